% One coefficient of a stored value that assignments have outdated. In the method of undetermined
% coefficients the others are the larger part by far, and are not wanted yet.

fluid '(asymplis!* dmode!* finishing_steps!* mul!* ncmp!* standing_finishers!* subfg!* term_rules!*
        wtl!* !*combineexpt !*combinelogs !*rationalize);

% The quotient of the coefficient of x^n in the value of u, or nil unless it can be had from the
% stored coefficient alone.
symbolic procedure parts_outdated_coefficient(u, x, n);
   begin scalar q;
      if idp u and subfg!* then u := variable_value u;
      if not eqcar(u, '!*sq) or sq_is_current u or not parts_terms_are_independent() then
         return nil;
      q := cadr u;
      return atom denr q and form_is_plain numr q and not(x eq 'i or pairp x)
         and list_every(kernels numr q, function(lambda k; k eq x or parts_stays_apart(k, x)))
         and cancel simp!* {'!*sq, form_coefficient(numr q, x, n) ./ denr q, nil}
   end;

% Whether no rule or switch lets the terms of a sum act on each other, or looks at a whole product.
symbolic procedure parts_terms_are_independent();
   fractions_are_in_use() and subfg!*
      and not(asymplis!* or wtl!* or ncmp!* or term_rules!* or get('expt, 'opmtch)
              or get('slash, 'opmtch) or finishing_steps!* or standing_finishers!* or !*combineexpt
              or !*combinelogs or !*rationalize);

% Whether no power of what the kernel now stands for can hold x.
symbolic procedure parts_stays_apart(kernel, x);
   begin scalar mul!*, q := not sfp kernel and simp kernel;
      return q and null mul!* and atom denr q and not form_any_kernel(numr q, function(lambda k;
         k eq x or pairp k and flagp(car k, 'reducible_powers)))
   end;
