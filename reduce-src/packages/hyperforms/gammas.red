% Quotients of products of gamma functions, in their simplest terms.

% The largest whole difference of two arguments that is multiplied out.
inline procedure gamma_longest_shift(); 200;

% The product of the gammas of the quotients above over that of those below.
symbolic procedure gamma_quotient(above, below);
   begin scalar factor, other, kept;
      factor := 1 ./ 1;
      if list_any(above, function hyper_is_pole) then int_give_up();
      if list_any(below, function hyper_is_pole) then return nil ./ 1;
      for each u in above do
         if other := gamma_partner(u, below) then <<
            below := delete(other, below);
            factor := multsq(factor, gamma_shift(other, hyper_difference(u, other))) >>
         else push(u, kept);
      return int_reduce multsq(factor, quotsq(gamma_product kept, gamma_product below))
   end;

symbolic procedure gamma_partner(u, others);
   list_find(others, function(lambda v;
      (gap and abs gap <= gamma_longest_shift()) where gap = hyper_difference(u, v)));

% gamma(u + n)/gamma(u).
symbolic procedure gamma_shift(u, n);
   if n < 0 then invsq gamma_shift(hyper_plus(u, n), -n)
   else product_quotients for k := 0:n - 1 collect hyper_plus(u, k);

% Pairs that the reflection formula joins become sines.
symbolic procedure gamma_product arguments;
   begin scalar total, u, mirror, other;
      total := 1 ./ 1;
      while arguments do <<
         u := pop arguments;
         mirror := subtrsq(1 ./ 1, u);
         other := not int_as_integer u and gamma_partner(mirror, arguments);
         if other then arguments := delete(other, arguments);
         total := multsq(total,
            if null other then gamma_value u
            else quotsq(multsq(simp 'pi, gamma_shift(mirror, hyper_difference(other, mirror))),
                        int_apply('sin, multsq(simp 'pi, u)))) >>;
      return total
   end;

% gamma(u). If u holds the regulator of a limit, it is first moved off any pole.
symbolic procedure gamma_value u;
   begin scalar centre;
      centre := int_as_integer int_replace(u, {gamma_regulator() . (nil ./ 1)});
      return if centre and centre <= 0 then
            quotsq(int_apply('gamma, hyper_plus(u, 1 - centre)), gamma_shift(u, 1 - centre))
         else int_apply('gamma, u)
   end;

symbolic procedure gamma_regulator(); int_symbol('epsilon, 0);
