% Linear equations with constant coefficients, and Euler's, which become such.
%
%   coefficients ::= those of y, y', ..., the last of them 1
%   space        ::= {basis, particular solution}, or {} for failure

fluid '(!*fullroots);

% {{root, multiplicity}, ...} of the polynomial with these coefficients, or {}.
symbolic procedure ode_characteristic_roots coefficients;
   begin scalar r, f, zeros, !*fullroots := t; integer degree;
      r := gensym();
      f := numr simp!*('plus . for each c in cdr coefficients collect
         {'times, c, {'expt, r, (degree := degree + 1) - 1}});
      zeros := solve_closed(f ./ 1, r);
      return 'list . if zeros neq 'failed then
         for each zero in sort(zeros, function(lambda(u, v);
            solve_precedes({car v}, {car u}))) collect
            {'list, mk!*sq car zero, cdr zero}
   end;

symbolic procedure ode_numericp u; is_numeric_constant u;

symbolic operator ode_characteristic_roots;

% {a, b} with root = a + b*i, where parameters count as real.
algebraic procedure ode_complex_parts root;
   begin scalar parts;
      if ode_numericp root then parts := {repart root, impart root};
      if parts = 0 or ode_mentions(parts, repart) or ode_mentions(parts, impart) then
         parts := {(root + sub(i = -i, root))/2, (root - sub(i = -i, root))/(2*i)};
      return parts
   end;

% The functions exp(root*s) as pairs {growth rate, oscillation}, with cos and sin for conjugates.
algebraic procedure ode_modes(coefficients, s);
   begin scalar roots, modes, parts, here, waves, mirror;
      roots := for each entry in ode_characteristic_roots coefficients collect
         append(entry, ode_complex_parts first entry);
      modes := {};
      while roots neq {} do <<
         here := first roots;
         roots := rest roots;
         parts := rest rest here;
         mirror := for each other in roots join
            if rest other = {second here, first parts, -second parts} then {other} else {};
         if mirror = {} or second parts = 0 then <<
            parts := {first here};
            waves := {1} >>
          else <<
            roots := for each other in roots join if other = first mirror then {} else {other};
            waves := ode_waves(second parts, s) >>;
         for k := second here - 1 step -1 until 0 do
            for each wave in waves do modes := {first parts, s^k*wave} . modes >>;
      return reverse modes
   end;

algebraic procedure ode_waves(frequency, s);
   if ode_negativep frequency then ode_waves(-frequency, s)
    else {cos(frequency*s), sin(frequency*s)};

algebraic procedure ode_constant_coefficients(coefficients, driver, x);
   begin scalar basis;
      if not freeof(coefficients, x) then return {};
      basis := for each mode in ode_modes(coefficients, x) collect exp(first mode*x)*second mode;
      if basis = {} then return {};
      driver := ode_forced_response(coefficients, driver, x);
      return {basis, first driver + ode_vary_parameters(basis, second driver, x)}
   end;

% Drivers made of powers, exponentials and waves

algebraic (ode_linearize := {
   sin(~u)*sin(~v) => (cos(u - v) - cos(u + v))/2, cos(~u)*cos(~v) => (cos(u - v) + cos(u + v))/2,
   sin(~u)*cos(~v) => (sin(u - v) + sin(u + v))/2,
   sin(~u)^2 => (1 - cos(2*u))/2, cos(~u)^2 => (1 + cos(2*u))/2,
   sinh(~u) => (exp u - exp(-u))/2, cosh(~u) => (exp u + exp(-u))/2});

% {power of x, growth rate, the sin or cos or 1} of a term, or {} if it has other factors.
symbolic procedure ode_classify_term(term, x);
   begin scalar q, waves, power, rate;
      q := simp!* term;
      waves := list_filter(kernels numr q, function(lambda k;
         pairp k and car k memq '(sin cos) and solve_line(simp second k, x)));
      power := form_degree(numr q, x);
      q := simp!* {'quotient, term, 'times . {'expt, x, power} . list_take(waves, 1)};
      rate := reval {'quotient, {'df, mk!*sq q, x}, mk!*sq q};
      return if depends(rate, x) then '(list)
          else {'list, power, rate, if waves then car waves else 1}
   end;

symbolic operator ode_classify_term;

% {the response to the terms of the driver that are of that kind, the other terms}
algebraic procedure ode_forced_response(coefficients, driver, x);
   begin scalar response, others, kind;
      if driver = 0 then return {0, 0};
      if freeof(den driver, x) or not ode_trigonometricp den driver then
         driver := (driver where ode_linearize);
      for each term in ode_terms(driver, x) do <<
         kind := ode_classify_term(term, x);
         if kind = {} then others := others + term
          else response := response + term/(x^first kind*third kind)
             *ode_wave_response(coefficients, first kind, second kind, third kind, x) >>;
      return {response, others}
   end;

% The u for which exp(rate*x)*u answers the driver exp(rate*x)*x^power*wave.
algebraic procedure ode_wave_response(coefficients, power, rate, wave, x);
   begin scalar angle, up, down;
      if wave = 1 then return ode_shifted_response(coefficients, rate, x^power, x);
      angle := part(wave, 1);
      up := ode_shifted_response(coefficients, rate + i*df(angle, x), x^power, x);
      down := ode_shifted_response(coefficients, rate - i*df(angle, x), x^power, x);
      return if wave = cos angle then (up + down)/2*cos angle + i*(up - down)/2*sin angle
          else (up + down)/2*sin angle - i*(up - down)/2*cos angle
   end;

% The polynomial u with P(D + shift) u = polynomial, where P has the coefficients.
algebraic procedure ode_shifted_response(coefficients, shift, polynomial, x);
   begin scalar d, shifted, resonance, correction, u;
      d := ode_new();
      for each c in reverse coefficients do shifted := shifted*(d + shift) + c;
      shifted := for each c in coeff(num shifted, d) collect c/den shifted;
      while first shifted = 0 do <<
         shifted := rest shifted;
         resonance := resonance + 1 >>;
      while polynomial neq 0 do <<
         correction := polynomial/first shifted;
         u := u + correction;
         polynomial := polynomial - ode_apply(shifted, correction, x) >>;
      for k := 1:resonance do u := int(u, x);
      return u
   end;

algebraic procedure ode_apply(coefficients, u, x);
   begin scalar total;
      for each c in coefficients do <<
         total := total + c*u;
         u := df(u, x) >>;
      return total
   end;

% Euler's equation, in powers of x + shift

algebraic procedure ode_euler(coefficients, driver, x);
   begin scalar n, base, s, d, falling, indicial, basis, scaled;
      n := length coefficients - 1;
      base := ode_factors den for each c in coefficients sum ode_new()*c;
      base := for each f in base join if freeof(f, x) then {} else {f};
      if length base neq 1 or ode_slope_in(first base, x) = 0
            or not freeof(df(first base, x), x) then
         return {};
      base := first base;
      s := ode_new();
      d := ode_new();
      falling := 1;
      for k := 0:n do <<
         scaled := part(coefficients, k + 1)*(base/df(base, x))^(n - k);
         indicial := indicial + scaled*falling;
         falling := falling*(d - k) >>;
      if not freeof(indicial, x) then return {};
      indicial := for each c in coeff(num indicial, d) collect c/den indicial;
      basis := for each mode in ode_modes(indicial, s) collect
         base^first mode*sub(s = log base, second mode);
      if basis = {} then return {};
      scaled := (base/df(base, x))^n;
      driver := ode_forced_response(indicial,
         sub(x = x + (exp s - base)/df(base, x), driver*scaled), s);
      driver := sub(s = log base, driver);
      return {basis, first driver + ode_vary_parameters(basis, second driver/scaled, x)}
   end;
