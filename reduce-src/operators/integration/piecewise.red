% Integrands with abs, sign or heaviside of a linear function. Each side of the break is
% integrated on its own, and the two are joined so that the antiderivative is continuous.

exports int_is_piecewise;

% The values on the positive and on the negative side, in terms of the argument u.
deflist('((abs (u (minus u))) (sign (1 -1)) (heaviside (1 0))), 'int_sides);

% Whether the kernel k, such as abs or sign, has another formula on each side of a point.
symbolic procedure int_is_piecewise k; pairp k and get(car k, 'int_sides);

symbolic procedure int_by_pieces(f, x);
   begin scalar k, u, sides, jump, offset;
      k := list_find(expr_all_kernels(f, x), function(lambda k;
         int_is_piecewise k and expr_is_linear(expr_argument k, x) and not smemq('i, k)));
      if null k or not(k memq kernels_sq f) and list_any(kernels_sq f, function(lambda other;
            eqcar(other, 'log) and cadr other = k)) then return nil;
      u := expr_argument k;
      sides := for each side in get(car k, 'int_sides) collect
         int_require(expr_substitute(f, {k . simp!* subst(cadr k, 'u, side)}, {x}), x);
      jump := expr_scale(subtrsq(first sides, second sides), 1, 2);
      offset := expr_attempt function(lambda(); expr_at(jump, x, expr_zero_of(numr u, x)));
      if offset and smemq('i, offset) and not smemq('i, f) then offset := nil;
      if offset then jump := expr_reduce subtrsq(jump, offset);
      return addsq(expr_scale(addsq(first sides, second sides), 1, 2),
                   if car k eq 'heaviside then
                      addsq(multsq(jump, subtrsq(expr_scale(!*k2q k, 2, 1), 1 ./ 1)),
                            offset or (nil ./ 1))
                   else multsq(if car k eq 'abs then quotsq(jump, u) else jump, !*k2q k))
   end;

% The sign of a polynomial is the product of those of its real linear factors.
symbolic procedure int_by_real_factors(f, x);
   begin scalar k, image;
      k := list_find(expr_varying_kernels(f, x), function(lambda k;
         int_is_sign_or_modulus k and expr_is_polynomial(expr_argument k, x)
            and expr_degree(expr_argument k, x) > 1));
      if null k then return nil;
      image := expr_apply('sign, upoly_lc upoly_from_sq(expr_argument k, x));
      if car k eq 'abs then image := multsq(image, expr_argument k);
      for each entry in expr_factors(numr expr_argument k, x) do <<
         if form_degree(car entry, x) > 1 and kernels car entry neq {x} then expr_give_up();
         if not evenp cdr entry then
            for each zero in pole_roots(car entry, x) or expr_give_up() do
               if not smemq('i, zero) then
                  image := multsq(image, expr_apply('sign, subtrsq(!*k2q x, zero))) >>;
      return int_agreement(image, !*k2q k, x) eq 'agrees
         and int_try(expr_replace(f, {k . image}), x)
   end;

symbolic procedure int_is_sign_or_modulus k;
   pairp k and car k memq '(abs sign) and not smemq('i, k);

% A periodic integrand with the modulus or the sign of a sine or cosine. The half periods are
% counted by floor, which makes the antiderivative continuous.
symbolic procedure int_by_half_periods(f, x);
   begin scalar k, wave, angle, sides, odd, ends, count;
      k := list_find(expr_varying_kernels(f, x), function(lambda k; int_is_sign_or_modulus k
         and (wave := kernp expr_argument k) and pairp wave and car wave memq '(sin cos)
         and expr_is_linear(expr_argument wave, x)));
      if null k then return nil;
      angle := quotsq(expr_argument wave, simp 'pi);
      if car wave eq 'cos then angle := addsq(angle, 1 ./ 2);
      sides := for each side in get(car k, 'int_sides) collect
         expr_replace(f, {k . simp!* subst(cadr k, 'u, side)});
      odd := int_require(expr_scale(subtrsq(first sides, second sides), 1, 2), x);
      if expr_at(odd, x, addsq(!*k2q x, quotsq(2 ./ 1, diffsq(angle, x)))) neq odd then return nil;
      ends := for n := 0:1 collect expr_at(odd, x, expr_zero_of(numr expr_shift(angle, -n), x));
      count := expr_apply('floor, angle);
      return add_quotients {
         int_require(expr_scale(add_quotients sides, 1, 2), x),
         multsq(expr_power(-1 ./ 1, count), subtrsq(odd, expr_scale(add_quotients ends, 1, 2))),
         multsq(subtrsq(second ends, first ends), count)}
   end;
