% Proofs that nothing happens inside a range: that an expression has no zero there, and that no
% complex argument crosses a branch cut.

symbolic procedure proof_end point; pairp point and point;

symbolic procedure proof_signs(q, range, x);
   decide_signs_between(q, x, proof_end range_lower range, proof_end range_upper range);

symbolic procedure proof_throughout(u, range, x, test);
   decide_throughout(u, x, proof_end range_lower range, proof_end range_upper range, test);

% The range with its lower end first, or nil if that is open.
symbolic procedure proof_rising range;
   (if sign = -1 then range else sign = 1 and range_upper range . range_lower range)
      where sign = defint_compare(range_lower range, range_upper range);

% A range is halved this often to get away from a zero at its end, which may have this order.
inline procedure proof_most_halvings(); 3;
inline procedure proof_highest_order(); 4;

% Is the quotient q proved to have no zero inside the range?
symbolic procedure proof_of_no_zero(q, range, x);
   (rising and proof_by_halves(q, rising, x, proof_most_halvings()))
      where rising = proof_rising range;

symbolic procedure proof_by_halves(q, range, x, halvings);
   proof_signs(q, range, x) = '(-1 1) or proof_of_sign(q, range, x, proof_highest_order())
      or proof_throughout(prepsq q, range, x, function ball_excludes_zero)
      or halvings > 0 and null defint_parameters({q, range_lower range, range_upper range}, x)
         and ((expr_attempt function(lambda(); decide_nonzero endpoint_value(q, x, middle))
                  and proof_by_halves(q, range_lower range . middle, x, halvings - 1)
                  and proof_by_halves(q, middle . range_upper range, x, halvings - 1))
               where middle = defint_middle range);

% The sign that q has all over the range, or nil. A function that moves away from zero keeps it.
symbolic procedure proof_of_sign(q, range, x, order);
   begin scalar signs, slope;
      signs := proof_signs(q, range, x);
      if null signs or null cdr signs then return signs and car signs neq 0 and car signs;
      if order < proof_highest_order()
            and proof_throughout(prepsq q, range, x, function ball_excludes_zero) then
         return proof_is_continuous(q, range, x) and defint_sign_on(q, range, x);
      slope := order > 0 and proof_is_continuous(q, range, x)
         and proof_of_sign(expr_derivative(q, x), range, x, order - 1);
      return slope and (if proof_end_sign(q, x, range_lower range) member {0, slope} then slope
         else proof_end_sign(q, x, range_upper range) member {0, -slope} and -slope)
   end;

symbolic procedure proof_end_sign(q, x, point);
   (value and decide_sign value) where value = endpoint_regular(q, x, point);

symbolic procedure proof_is_continuous(q, range, x);
   list_every(zeros_sources(q, x), function(lambda u;
      proof_signs(!*f2q u, range, x) member '((1) (-1))));

% Branch cuts

% These have no cut on the real line. Their cuts are where one of these is negative.
identities_install('imaginary_cuts, unevaluated(
   atan(~z) => {1 + i*z, 1 - i*z}, acot(~z) => {1 + i*z, 1 - i*z}, asinh(~z) => {1 + i*z, 1 - i*z},
   acsch(~z) => {1 + i/z, 1 - i/z}));

% Is the antiderivative proved to cross no cut on a range without breaks? A real argument may run
% along a cut. Parameters count as real.
symbolic procedure proof_of_no_crossing(integral, range, x);
   list_every(expr_all_kernels(integral, x), function(lambda k;
      atom k or flagp(car k, 'expr_opaque) or int_is_piecewise k
         or list_every(cdr k, function(lambda u; proof_is_real(u, range, x)))
         or list_every(proof_cut_quantities k, function(lambda u; proof_avoids_cut(u, range, x)))));

symbolic procedure proof_cut_quantities k;
   (if listed then cdr listed else decide_call_quantities k)
      where listed = identity_value(k, 'imaginary_cuts);

% No root or logarithm changes its branch in such a range, so one point tells.
symbolic procedure proof_is_real(u, range, x);
   not smemq('i, u) and (null decide_branch_quantities u
      or ((null z or ball_is_real z)
            where z = ball_value_at(subst(prepsq defint_middle range, x, u), nil, 128)));

symbolic procedure proof_avoids_cut(u, range, x);
   not depends(u, x)
      or proof_throughout(u, range, x, function(lambda z; not ball_meets_cut z))
      or begin scalar parts;
            parts := decide_with_real(expr_variables u, function(lambda(); complex_parts simp!* u));
            return null numr cdr parts
               or proof_of_no_zero(cdr parts, range, x) and proof_ends_off_cut(parts, range, x)
               or proof_signs(car parts, range, x) member '((1) (0 1))
         end;

% The value on a cut is the limit from above, so an end must not reach it from below.
symbolic procedure proof_ends_off_cut(parts, range, x);
   defint_sign_on(cdr parts, range, x) = 1
      or list_every({range_lower range, range_upper range}, function(lambda point;
            (null height or decide_nonzero height
                or proof_end_sign(car parts, x, point) member '(0 1))
               where height = pairp point and endpoint_regular(cdr parts, x, point)));

% Where the integrand is complex, the antiderivative may have taken other odd roots.
symbolic procedure proof_holds_where_complex(integral, f, range, x);
   proof_is_real(prepsq f, range, x)
      or decide_assuming(proof_range_facts(proof_rising range or expr_give_up(), x),
            function(lambda();
               decide_refutation(prepsq expr_derivative(integral, x), prepsq f, x, nil)))
         eq 'agrees;

symbolic procedure proof_range_facts(range, x);
   for each side in {range_lower range . '(1), range_upper range . '(-1)} join
      if pairp car side then {subtrsq(!*k2q x, car side) . cdr side};
