% Solutions of u'' = r*u, with r rational, whose logarithmic derivative is rational: the first case
% of Kovacic, "An algorithm for solving second order linear homogeneous differential equations"
% (1986).
%
%   choice ::= {its part of the logarithmic derivative, its part of the degree of a polynomial}

inline procedure ode_most_poles(); 6;
inline procedure ode_highest_polynomial(); 40;

% {{pole, order}, ...}, or 0 if they are too many or have no closed form.
symbolic procedure ode_poles(r, x);
   begin scalar zeros := solve_closed(denr simp!* r ./ 1, x);
      return if zeros = 'failed or length zeros > ode_most_poles() then 0
          else 'list . for each zero in zeros collect {'list, mk!*sq car zero, cdr zero}
   end;

symbolic procedure ode_small_degreep n; fixp n and n >= 0 and n <= ode_highest_polynomial();

symbolic operator ode_poles;

% The Taylor coefficients of sqrt(f) at z = 0, up to that of z^n.
algebraic procedure ode_root_series(f, z, n);
   begin scalar series;
      series := {solve_radical(sub(z = 0, f), 2)};
      for k := 1:n do <<
         f := df(f, z)/k;
         series := append(series,
            {(sub(z = 0, f) - for j := 2:k sum part(series, j)*part(series, k + 2 - j))
               /(2*first series)}) >>;
      return series
   end;

algebraic procedure ode_exponents b;
   begin scalar root;
      root := solve_radical(1 + 4*b, 2);
      return if root = 0 then {1/2} else {(1 + root)/2, (1 - root)/2}
   end;

algebraic procedure ode_choices_at_pole(r, x, pole, order);
   begin scalar z, series, half, principal;
      if order = 1 then return {{1/(x - pole), -1}};
      if not evenp order then return {};
      z := ode_new();
      r := sub(x = pole + z, r)*z^order;
      if order = 2 then
         return for each alpha in ode_exponents sub(z = 0, r) collect {alpha/(x - pole), -alpha};
      half := order/2;
      series := ode_root_series(r, z, half - 1);
      principal := for k := 1:half - 1 sum part(series, k)/(x - pole)^(half + 1 - k);
      return for each side in {1, -1} collect
         {side*principal + (half/2 + side*part(series, half))/(x - pole),
          -half/2 - side*part(series, half)}
   end;

algebraic procedure ode_choices_at_infinity(r, x);
   begin scalar z, degree, series, half, principal;
      degree := deg(num r, x) - deg(den r, x);
      if degree < -2 then return {{0, 0}, {0, 1}};
      if not evenp degree then return {};
      z := ode_new();
      r := sub(x = 1/z, r)*z^degree;
      if degree = -2 then return for each alpha in ode_exponents sub(z = 0, r) collect {0, alpha};
      half := degree/2;
      series := ode_root_series(r, z, half + 1);
      principal := for k := 0:half sum part(series, k + 1)*x^(half - k);
      return for each side in {1, -1} collect {side*principal, side*part(series, half + 2) - half/2}
   end;

% A list of solutions {polynomial, w}, each standing for polynomial*exp(int(w, x)).
algebraic procedure ode_kovacic(r, x);
   begin scalar poles, choices, polynomial;
      if not ode_rationalp(r, x) or (poles := ode_poles(r, x)) = 0 then return {};
      choices := ode_choices_at_infinity(r, x);
      for each pole in poles do
         choices := for each here in ode_choices_at_pole(r, x, first pole, second pole) join
            for each choice in choices collect
               {first choice + first here, second choice + second here};
      return for each choice in choices join
         if ode_small_degreep second choice
               and (polynomial := ode_polynomial_solution(
                  {df(first choice, x) + (first choice)^2 - r, 2*first choice, 1},
                  second choice, x)) neq 0
            then {{polynomial, first choice}} else {}
   end;

% A polynomial of at most this degree that the operator with these coefficients annuls, or 0.
symbolic procedure ode_polynomial_solution(coefficients, degree, x);
   begin scalar unknowns, general, residual, basis;
      unknowns := for k := 0:degree collect gensym();
      general := 'plus . for k := 0:degree collect {'times, nth(unknowns, k + 1), {'expt, x, k}};
      residual := numr simp!* ode_apply(coefficients, aeval general, x);
      basis := cdr linear_solve_sparse(
         linear_rows_of_forms(for each term in form_coefficients(residual, x) collect cdr term,
            unknowns),
         degree + 1);
      return if basis then
         mk!*sq(numr solve_substitute(simp general, pair(unknowns, car basis)) ./ 1)
          else 0
   end;

symbolic operator ode_polynomial_solution;
