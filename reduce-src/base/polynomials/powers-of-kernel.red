% A standard form as a polynomial in any one of its kernels. Taking out the powers of a commuting
% kernel leaves the other terms in order, so nothing is sorted or added.

exports form_coefficients, form_coefficient, form_from_coefficients, form_reflect;

% Pairs (degree . coefficient) of u in any kernel, by falling degree, without zero coefficients.
symbolic procedure form_coefficients(u, kernel);
   if form_led_by(u, kernel) then form_leading_coefficients(u, kernel)
   else if ncmp!* and noncomfp u then
      form_leading_coefficients((reorder u where kord!* = kernel . kord!*), kernel)
   else u and (form_inner_coefficients(u, kernel) or {0 . u});

% The same, where no other kernel of u precedes this one.
symbolic procedure form_leading_coefficients(u, kernel);
   begin scalar pairs;
      while form_led_by(u, kernel) do <<pairs := (ldeg u . lc u) . pairs; u := red u>>;
      if null u then return reversip pairs;
      if null pairs or caar pairs > 0 then return reversip((0 . u) . pairs);
      return sort_by_falling_degree((0 . u) . pairs)
   end;

symbolic procedure sort_by_falling_degree pairs; sort(pairs, function(lambda(p, q); car p > car q));

% The same, or nil if u is free of the kernel.
symbolic procedure form_inner_coefficients(u, kernel);
   begin scalar table, inner, is_found;
      if form_led_by(u, kernel) then return form_leading_coefficients(u, kernel);
      table := degree_table_make();
      while not domainp u and not(mvar u eq kernel) do <<
         if inner := not domainp lc u and form_inner_coefficients(lc u, kernel) then <<
            is_found := t;
            for each p in inner do degree_table_attach(table, car p, !*t2f(lpow u .* cdr p)) >>
         else degree_table_attach(table, 0, !*t2f lt u);
         u := red u >>;
      if domainp u and not is_found then return nil;
      for each p in form_leading_coefficients(u, kernel) do
         degree_table_attach(table, car p, cdr p);
      return sort_by_falling_degree cdr table
   end;

% Forms under construction: (a trie from degrees to last cells . ((degree . form) ...)).
symbolic procedure degree_table_make(); {trie_make()};

% Puts the form u behind what the degree has. Only the last may have more than one term.
symbolic procedure degree_table_attach(table, degree, u);
   begin scalar node := trie_child(car table, degree);
      if trie_value node then setcdr(trie_value node, u)
      else setcdr(table, (degree . u) . cdr table);
      trie_set_value(node, u)
   end;

% The coefficient of kernel^n in u.
symbolic procedure form_coefficient(u, kernel, n);
   if ncmp!* and noncomfp u then (p and cdr p) where p = assoc(n, form_coefficients(u, kernel))
   else form_commuting_coefficient(u, kernel, n);

symbolic procedure form_commuting_coefficient(u, kernel, n);
   if domainp u then n = 0 and u
   else begin scalar terms, inner;
      while not domainp u and not(mvar u eq kernel) do <<
         if inner := form_commuting_coefficient(lc u, kernel, n) then
            terms := (if inner eq lc u then lt u else lpow u .* inner) . terms;
         u := red u >>;
      while form_led_by(u, kernel) and ldeg u neq n do u := red u;
      inner := if form_led_by(u, kernel) then lc u else n = 0 and u;
      return if terms then nconc(reversip terms, inner) else inner
   end;

% The form with the pairs (degree . coefficient) in a kernel.
symbolic procedure form_from_coefficients(pairs, kernel);
   add_forms for each p in pairs collect form_times(form_monomial(kernel, car p, 1), cdr p);

% u with -x for the kernel x.
symbolic procedure form_reflect(u, x);
   form_from_coefficients(for each p in form_coefficients(u, x) collect
      car p . (if evenp car p then cdr p else negf cdr p), x);
