% Brings a function of limit_x!* into the form that Gruntz's algorithm needs: exponentials are
% limit_exp, and every other function has a series where its argument goes. Functions with jumps
% are replaced by what they are near infinity.

fluid '(limit_real_only!*);

symbolic procedure limit_prepare u;
   if atom u or not limit_varies u then u
   else if get(car u, 'limit_method) then apply1(get(car u, 'limit_method), u)
   else if series_definition u then limit_prepare series_definition u
   else if car u memq '(df int sub) then limit_fail()
   else limit_prepare_call limit_prepare_arguments u;

symbolic procedure limit_prepare_arguments u;
   car u . for each v in cdr u collect limit_prepare v;

symbolic procedure limit_prepare_call u;
   begin scalar varying, behaviour, value;
      varying := list_filter(cdr u, function limit_varies);
      if null varying then return u;
      if cdr varying then limit_fail();
      behaviour := limit_behaviour(car varying, nil);
      if limit_oscillates car varying and not(car u memq '(sin cos atan sinh cosh tanh erf))
            and limit_oscillates cdr behaviour then
         limit_fail();
      if limit_trend car varying neq -1 then
         return if value := series_near(u, limit_point behaviour) then limit_prepare value else u;
      if car varying neq lastcar u then limit_fail();
      return limit_prepare_far(u, cdr behaviour)
   end;

symbolic procedure limit_point behaviour;
   if car behaviour = 1 then 0 else negnumberchk cdr behaviour;

% The call u, whose last argument grows in the direction of the given constant.
symbolic procedure limit_prepare_far(u, direction);
   begin scalar sign, value;
      if get(car u, 'periodic) and periodic_half_turn get(car u, 'periodic) eq 'pi then <<
         if has_imaginary_part cadr u then limit_fail();
         value := identity_value(u, 'by_sine_and_cosine);
         return if value then limit_prepare value else limit_oscillation u >>;
      sign := limit_constant_sign direction;
      if null sign and (limit_oscillates direction or has_imaginary_part direction)
            and null get(car u, 'periodic) then
         limit_fail();
      value := identity_value(append(u, {sign or {'sign, direction}}), 'series_far);
      return if value then limit_prepare value else limit_fail()
   end;

% Powers and logarithms

% On the side of a point where a function is not real, its limit does not count.
symbolic procedure limit_require_positive u;
   if limit_real_only!* and limit_known_sign u = -1 then limit_fail();

symbolic procedure limit_prepare_log u;
   <<u := limit_prepare cadr u;
     limit_require_positive u;
     if eqcar(u, 'limit_exp) then cadr u else {'log, u}>>;

symbolic procedure limit_prepare_sqrt u; limit_prepare_power {'expt, cadr u, '(quotient 1 2)};

symbolic procedure limit_prepare_power u;
   begin scalar base, exponent;
      base := limit_prepare cadr u;
      exponent := caddr u;
      if base eq 'e then return limit_prepare {'limit_exp, exponent};
      if not limit_varies exponent then <<
         if not is_real_power(-1, reval exponent) then limit_require_positive base;
         return {'expt, base, exponent} >>;
      if limit_known_sign base = -1 then <<
         limit_require_positive base;
         base := {'plus, '(times i pi), limit_log_of {'minus, base}} >>
      else base := limit_log_of base;
      return limit_prepare {'limit_exp, {'times, exponent, base}}
   end;

% The logarithms of rational numbers are split, so that their quotients can be compared.
symbolic procedure limit_log_of u;
   if limit_varies u then {'log, u}
   else if has_imaginary_part u and is_numeric_constant u then
      {'plus, {'repart, {'log, u}}, {'times, 'i, {'impart, {'log, u}}}}
   else prepsq(logarithm_expand {'log, reval u} or simp {'log, u});

% An imaginary part of the exponent that grows makes the exponential oscillate.
symbolic procedure limit_prepare_exp u;
   begin scalar exponent, conjugate, real, imaginary;
      exponent := limit_prepare cadr u;
      if not smemq('i, exponent) then return {'limit_exp, exponent};
      conjugate := subst('(minus i), 'i, exponent);
      real := limit_prepare reval {'quotient, {'plus, exponent, conjugate}, 2};
      imaginary := limit_prepare reval {'quotient, {'difference, exponent, conjugate}, '(times 2 i)};
      if limit_trend imaginary neq -1 then return {'limit_exp, exponent};
      if smemq('i, real) or smemq('i, imaginary) then limit_fail();
      return {'times, {'limit_exp, real}, {'plus, limit_oscillation {'cos, imaginary},
                                                  {'times, 'i, limit_oscillation {'sin, imaginary}}}}
   end;

% Functions with jumps or corners

symbolic procedure limit_prepare_sign u;
   (limit_known_sign argument or limit_symbolic_sign argument) where argument = limit_prepare cadr u;

symbolic procedure limit_symbolic_sign u;
   (if null constant or limit_oscillates constant or has_imaginary_part u then limit_fail()
    else {'sign, constant})
      where constant = cdr limit_behaviour(u, t);

symbolic procedure limit_prepare_abs u;
   begin scalar argument;
      argument := limit_prepare cadr u;
      if smemq('i, argument) then
         return {'expt, {'times, argument, limit_prepare subst('(minus i), 'i, cadr u)},
                 '(quotient 1 2)};
      if eqcar(argument, 'limit_bounded) then
         return {'quotient, {'plus, 1, limit_oscillation u}, 2};
      return {'times, limit_prepare_sign u, argument}
   end;

symbolic procedure limit_prepare_extremum u;
   list_fold(cddr u, limit_prepare cadr u, function(lambda(best, v);
      (if limit_sign {'difference, other, best} = (if car u eq 'max then 1 else -1) then other
       else best) where other = limit_prepare v));

% A step function near a point has the value that it has a little way towards the argument.
symbolic procedure limit_prepare_step u;
   begin scalar argument, point;
      argument := limit_prepare cadr u;
      if limit_trend argument = -1 then return {'plus, argument, limit_oscillation u};
      point := limit_of argument;
      if not is_numeric_constant point then limit_fail();
      if fixp reval {'times, 2, point} then
         point := {'plus, point, {'quotient, limit_sign {'difference, argument, point}, 4}};
      return reval {car u, point}
   end;

symbolic procedure limit_prepare_atan2 u;
   begin scalar y, x, angle;
      y := limit_prepare cadr u;
      x := limit_prepare caddr u;
      if limit_sign x = 0 then return {'times, limit_sign y, '(quotient pi 2)};
      angle := limit_prepare {'atan, {'quotient, y, x}};
      return if limit_sign x > 0 then angle
         else {if limit_sign y < 0 then 'difference else 'plus, angle, 'pi}
   end;

for each name in '(plus difference minus times quotient series_integral series_sum) do
   put(name, 'limit_method, 'limit_prepare_arguments);

for each name in '(floor ceiling fix round) do put(name, 'limit_method, 'limit_prepare_step);

deflist('((log limit_prepare_log) (sqrt limit_prepare_sqrt) (expt limit_prepare_power)
          (exp limit_prepare_exp) (limit_exp limit_prepare_exp) (sign limit_prepare_sign)
          (abs limit_prepare_abs) (max limit_prepare_extremum) (min limit_prepare_extremum)
          (atan2 limit_prepare_atan2)), 'limit_method);
