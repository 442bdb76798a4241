% Nonlinear equations of higher order, reduced by their symmetries. The methods take (f, y, x).

fluid '(!*precise
   ode_initial_values!*);   % {y, number of the last constant before, substitutions} or nil

% Solves the equations that the solutions become with these substitutions.
algebraic procedure ode_solve_reduced(solutions, v, values, y, x);
   begin scalar equations;
      equations := for each solution in ode_solved_for(solutions, v) collect
         if length solution = 2 then sub(values, ode_relation solution) else 0;
      return if 0 member equations then {} else ode_solve_all(ode_fix_constants(equations, y), y, x)
   end;

% Initial values settle the constants of a first integral at once, which may make it solvable.
symbolic procedure ode_fix_constants(equations, y);
   if null ode_initial_values!* or first ode_initial_values!* neq y then equations
    else 'list . for each f in cdr equations join begin scalar !*precise := t, fits;
       fits := protected!-call function(lambda();
          (if ode_orders(u, y) then 0
           else ode_fit({'list, u}, ode_constants(f, second ode_initial_values!*)))
             where u = reval {'sub, third ode_initial_values!*, f});
       return if null fits or car fits = 0 then {f}
           else for each fit in cdar fits collect aeval {'sub, fit, f}
    end;

symbolic operator ode_fix_constants;

% y and perhaps its lowest derivatives are missing.
algebraic procedure ode_reduce_order(f, y, x);
   begin scalar least, v;
      least := ode_least_order(f, y);
      if least = 0 or least = ode_order(f, y) then return {};
      v := ode_new();
      f := sub(for k := least:ode_order(f, y) collect ode_jet(y, k) = ode_jet(v, k - least), f);
      return ode_solve_reduced(ode_solve(f, v, x), v, {v = ode_jet(y, least)}, y, x)
   end;

% x is missing, so y' is a function p of y.
algebraic procedure ode_autonomous(f, y, x);
   begin scalar p, s, derivative, values;
      if ode_order(f, y) < 2 or not freeof(f, x) then return {};
      p := ode_new();
      s := ode_new();
      derivative := p;
      values := {y = s};
      for k := 1:ode_order(f, y) do <<
         values := (ode_jet(y, k) = derivative) . values;
         derivative := p*ode_total_derivative(derivative, p, s) >>;
      return ode_solve_reduced(ode_solve(sub(values, f), p, s), p, {p = ode_jet(y, 1), s = y}, y, x)
   end;

% f is the derivative of an expression of lower order.
algebraic procedure ode_first_integral(f, y, x);
   begin scalar integral, part_, n;
      n := ode_order(f, y);
      if n < 2 then return {};
      while n > 0 and (part_ := ode_slope_in(f, ode_jet(y, n))) neq 0 do <<
         part_ := int(part_, ode_jet(y, n - 1));
         integral := integral + part_;
         f := ode_tidy(f - ode_total_derivative(part_, y, x));
         n := if ode_order(f, y) < n then ode_order(f, y) else 0 >>;
      return if ode_order(f, y) >= 0 then {}
          else ode_solve(integral + int(f, x) + ode_constant(), y, x)
   end;

% Solutions for v in s, as solutions for y = new_y(v, s), where v = old_v and s = old_s.
algebraic procedure ode_change_back(solutions, new_y, v, s, old_v, old_s, y);
   for each solution in solutions join
      if length solution = 3 then {}
       else if first solution = v then {{y, sub(s = old_s, sub(v = second solution, new_y))}}
       else ode_implicit sub(v = old_v, s = old_s, ode_relation solution);

% The weight p for which x -> a*x, y -> a^p*y multiplies f by a constant, in a list.
symbolic procedure ode_weight(f, y, x);
   begin scalar p, degree, jets, scaled, solutions;
      p := gensym();
      degree := gensym();
      jets := for each k in ode_orders(f, y) collect k . ode_jet(y, k);
      scaled := numr simp!*('plus . {'times, x, {'df, f, x}} . {'minus, {'times, degree, f}}
         . for each jet in jets collect
            {'times, {'difference, p, car jet}, cdr jet, {'df, f, cdr jet}});
      solutions := linear_solve_sparse(linear_rows_of_forms(
         for each term in split_form(scaled, function(lambda k; depends(k, x) or ode_orders(k, y)))
            collect cdr term, {degree, p}), 2);
      return 'list . (solutions and {mk!*sq second car solutions})
   end;

symbolic operator ode_weight;

% With x = exp(s) and y = x^p*v the equation is autonomous.
algebraic procedure ode_scale_invariant(f, y, x);
   begin scalar weight, v, s;
      if ode_order(f, y) < 2 or freeof(f, x) or (weight := ode_weight(f, y, x)) = {} then return {};
      weight := first weight;
      v := ode_new();
      s := ode_new();
      f := ode_change(f, y, x, exp(weight*s)*v, exp s, v, s);
      return ode_change_back(ode_solve(f/ode_part_in(f, s, v), v, s), exp(weight*s)*v, v, s,
         y/x^weight, log x, y)
   end;

% f is homogeneous in y and its derivatives, so y = exp(v) leaves v out.
algebraic procedure ode_equidimensional(f, y, x);
   begin scalar v, degree;
      if ode_order(f, y) < 2 then return {};
      degree := (for k := 0:ode_order(f, y) sum ode_jet(y, k)*df(f, ode_jet(y, k)))/f;
      if not numberp degree then return {};
      v := ode_new();
      return ode_change_back(ode_solve(ode_change(f, y, x, exp v, x, v, x)/exp(degree*v), v, x),
         exp v, v, x, log y, x, y)
   end;

% The equation may be simpler in x + k, which stands in a coefficient.
algebraic procedure ode_shift(f, y, x);
   begin scalar z, s, v;
      z := ode_part_in(df(f, ode_jet(y, ode_order(f, y))), x, y);
      if ode_order(f, y) < 2 or (z := ode_centred(z, x)) = x then return {};
      s := ode_new();
      v := ode_new();
      return ode_change_back(ode_solve(ode_change(f, y, x, v, x + s - z, v, s), v, s),
         v, v, s, y, z, y)
   end;
