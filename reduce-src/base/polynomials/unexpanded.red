% Forms that hold sums as kernels: products under off exp, and reciprocals under off mcd.

exports product_wrap, form_numeric_factor, form_has_sums, form_expand, expnd;

% A caller that expands the same forms often binds this to a trie, which keeps the results.
fluid '(form_expansions!*);

% u as a monomial. A sum becomes a kernel once its sign and common factors are taken out.
symbolic procedure product_wrap u;
   if domainp u then u
   else if null red u then
      (if domainp lc u or noncomfp u then u else form_times(!*p2f lpow u, product_wrap lc u))
   else if noncomfp u then u
   else begin scalar common;
      common := multd(form_numeric_factor u, monomial_content u);
      return form_times(common, !*kk2f quotf1(u, common))
   end;

% The number to take out of a sum, so that its multiples share one kernel.
symbolic procedure form_numeric_factor u;
   if domain_is_field() or not atom lnc u and flagp(car lnc u, 'field) then lnc u
   else if minusf u then -integer_content u
   else integer_content u;

% Whether a form has an unexpanded sum as a kernel.
symbolic procedure form_has_sums u; form_any_kernel(u, function sfp);

% u with its sums multiplied out. Their reciprocals remain.
symbolic procedure form_expand u;
   if not form_has_sums u then u
   else if null form_expansions!* then form_expand_sums u
   else (trie_value node or trie_set_value(node, form_expand_sums u))
      where node = trie_child(form_expansions!*, u);

symbolic procedure form_expand_sums u;
   begin scalar parts, !*exp;
      !*exp := t;
      while not domainp u do <<
         parts := multf(form_expand_power(mvar u, ldeg u), form_expand lc u) . parts;
         u := red u>>;
      return add_forms reversip(u . parts)
   end;

symbolic procedure form_expand_power(kernel, degree);
   if sfp kernel and degree > 0 then exptf(form_expand kernel, degree)
   else !*p2f(kernel .** degree);

% A form with its unexpanded sums multiplied out.
symbolic procedure expnd u; form_expand u;

% 1/u as a form with negative degrees.
symbolic procedure form_reciprocal u;
   if domainp u then domain_reciprocal u
   else if red u then
      if not(!*exp or noncomfp u) then form_reciprocal product_wrap u
      else if minusf u then negf form_reciprocal negf u
      else !*p2f mksp(u, -1)
   else multf(form_reciprocal lc u,
              if !*exp then form_expand_power(mvar u, -ldeg u) else !*p2f(mvar u .** -ldeg u));
