% The operator num_int: integrals over finite and infinite ranges, in any number of variables.

fluid '(numeric_iterations!*);

symbolic procedure num_int_operator arguments;
   numeric_with_settings('num_int, arguments and cdr arguments, function(lambda settings;
      num_int_result(car arguments, settings)));

symbolic procedure num_int_result(u, settings);
   begin scalar best;
      best := num_int_estimate(u, settings, function num_int_by_any_rule);
      % Beside an end other than zero, only longer numbers can come close to a singularity.
      if null cdr settings and not estimate_within(best, numeric_goal()) then
         best := estimate_better(best, approx_with_bits(4 * approx_bits(), function(lambda();
            num_int_estimate(u, settings, function quadrature_by_tanh_sinh))));
      if null best then rerror('numeric, 2, "Cannot numerically evaluate integral");
      if not estimate_within(best, numeric_limit()) then
         rerror('numeric, 3, "The integral does not converge to the requested accuracy");
      return approx_prefix(estimate_value best,
         approx_max(estimate_error best,
                    approx_mul(estimate_mass best, approx_two_to(1 - approx_bits()))))
   end;

symbolic procedure num_int_by_any_rule(f, low, high, goal);
   quadrature(f, low, high, goal, max(2000, 50 * (numeric_iterations!* or 0)));

% The limits of a variable may depend on the variables before it.
symbolic procedure num_int_estimate(u, settings, rule);
   begin scalar outer, limits;
      limits := for each setting in settings collect <<
         outer := car setting . outer;
         for each v in numeric_range setting collect num_int_limit(v, cdr outer)>>;
      u := numeric_compile(u, outer);
      return approx_try function(lambda(); num_int_nested(u, limits, nil, numeric_goal(), rule))
   end;

% A compiled limit, or the sign of an infinite one.
symbolic procedure num_int_limit(u, outer);
   (if value eq 'infinity then 1 else if value = '(minus infinity) then -1
    else numeric_compile(u, outer)) where value = reval u;

% The errors of the inner integrals are added to that of the outer one, at their worst proportion.
symbolic procedure num_int_nested(f, limits, point, goal, rule);
   begin scalar worst, largest, integrand, found;
      worst := largest := 0;
      integrand :=
         if null cdr limits then function(lambda x; apply1(f, x . point))
         else function(lambda x; begin scalar inner;
            inner := num_int_nested(f, cdr limits, x . point, goal, rule) or approx_undefined();
            worst := approx_max(worst, estimate_error inner);
            largest := approx_max(largest, estimate_mass inner);
            return estimate_value inner
         end);
      found := num_int_range(integrand, first car limits, second car limits, point,
                             approx_mul(goal, 8 ** length cdr limits), rule);
      if null found or approx_zerop largest then return found;
      return {estimate_value found,
              approx_add(estimate_error found,
                         approx_mul(estimate_mass found, approx_div(worst, largest))),
              estimate_mass found}
   end;

symbolic procedure num_int_range(f, low, high, point, goal, rule);
   if fixp low and fixp high then
      (if low = high then {0, 0, 0}
       else (left and right and estimate_total {left, right})
          where left = num_int_range(f, low, numeric_constant 0, point, goal, rule),
                right = num_int_range(f, numeric_constant 0, high, point, goal, rule))
   else if fixp high then num_int_to_infinity(f, apply1(low, point), high, high, goal, rule)
   else if fixp low then num_int_to_infinity(f, apply1(high, point), low, -low, goal, rule)
   else apply4(rule, f, apply1(low, point), apply1(high, point), goal);

% Substitutes x = edge + direction (1 - s)/s, for s from 0 to 1.
symbolic procedure num_int_to_infinity(f, edge, direction, sign, goal, rule);
   apply4(rule, function(lambda s;
      approx_div(apply1(f,
                        approx_add(edge, approx_mul(direction, approx_div(approx_sub(1, s), s)))),
                 approx_mul(sign, approx_mul(s, s)))), 0, 1, goal);
