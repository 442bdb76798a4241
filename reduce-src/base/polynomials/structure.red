% Degrees and contents of standard forms, and change of the kernel order.

exports degr, form_degree, form_total_degree, termsf, form_terms_up_to, kernlp, form_map_domain,
   form_any_number, form_integral, integer_content, form_content_with, monomial_content,
   monomial_gcd, form_make_monic, reorder, reorder_sq;

% The degree of u in a kernel that no other kernel of u precedes.
symbolic procedure degr(u, kernel); if form_led_by(u, kernel) then ldeg u else 0;

% The degree of u in any kernel.
symbolic procedure form_degree(u, kernel);
   begin integer degree;
      while not domainp u and not(mvar u eq kernel) do <<
         degree := max(degree, form_degree(lc u, kernel));
         u := red u>>;
      return max(degree, degr(u, kernel))
   end;

% The highest sum of the exponents of a term.
symbolic procedure form_total_degree u;
   begin integer degree;
      while not domainp u do <<
         degree := max(degree, ldeg u + form_total_degree lc u);
         u := red u>>;
      return degree
   end;

% The number of monomials.
symbolic procedure termsf u;
   begin integer count;
      while not domainp u do <<count := count + termsf lc u; u := red u>>;
      return if u then count + 1 else count
   end;

% The same, but the count may stop once it has reached enough.
symbolic procedure form_terms_up_to(u, enough);
   begin integer count;
      while not domainp u and count < enough do <<
         count := count + (if atom lc u then 1 else form_terms_up_to(lc u, enough - count));
         u := red u>>;
      return if u then count + 1 else count
   end;

% The coefficient of u if u is a monomial, else nil.
symbolic procedure kernlp u; if domainp u then u else if red u then nil else kernlp lc u;

% u with each of its numbers d replaced by the domain element convert(d).
symbolic procedure form_map_domain(u, convert);
   begin scalar head, cell, coefficient;
      head := cell := nil . nil;
      while not domainp u do <<
         coefficient := form_map_domain(lc u, convert);
         if coefficient then cell := form_attach(cell, lpow u .* coefficient);
         u := red u>>;
      if u then setcdr(cell, apply1(convert, u));
      return cdr head
   end;

% Has u a number for which the test holds?
symbolic procedure form_any_number(u, test);
   if domainp u then u and apply1(test, u)
   else form_any_number(lc u, test) or form_any_number(red u, test);

% Whether all the numbers of a form are plain integers.
symbolic procedure form_integral u;
   if domainp u then atom u else form_integral lc u and form_integral red u;

% The gcd of the numbers of u, or 1 if they are not all integers.
symbolic procedure integer_content u; form_content_with(u, 0);

% The gcd of an integer and the numbers of u, or 1 if they are not all integers.
symbolic procedure form_content_with(u, content);
   if null u or content eq 1 then content
   else if atom u then gcdn(u, content)
   else if atom car u then 1
   else form_content_with(red u, form_content_with(lc u, content));

% The product of the kernel powers that divide every term of u.
symbolic procedure monomial_content u;
   if domainp u then 1
   else begin scalar common;
      common := form_lowest_term u;
      while not domainp u and not(common eq 1) do <<
         common := monomial_gcd(common, (lpow u .* monomial_content lc u) .+ nil);
         u := red u>>;
      return common
   end;

% The last monomial of u, with coefficient 1.
symbolic procedure form_lowest_term u;
   if domainp u then 1
   else if red u then form_lowest_term red u
   else !*t2f(lpow u .* form_lowest_term lc u);

% The common positive powers of two monomials, but for noncommuting ones.
symbolic procedure monomial_gcd(u, v);
   if domainp u or domainp v then 1
   else if noncomp mvar u then monomial_gcd(lc u, v)
   else if noncomp mvar v then monomial_gcd(u, lc v)
   else if mvar u eq mvar v then
      form_monomial(mvar u, max(0, min(ldeg u, ldeg v)), monomial_gcd(lc u, lc v))
   else if ordop(mvar u, mvar v) then monomial_gcd(lc u, v)
   else monomial_gcd(u, lc v);

% u divided by its leading number; the domain is a field.
symbolic procedure form_make_monic u; u and quotfd(u, lnc u);

% Is u sorted by the present kernel order?
symbolic procedure form_ordered u;
   if domainp u then t
   else if sfp mvar u and not form_ordered mvar u then nil
   else if not domainp lc u and (ordop(mvar lc u, mvar u) or not form_ordered lc u) then nil
   else if domainp red u or ordpp(lpow u, lpow red u) then form_ordered red u
   else nil;

% u, made under any kernel order, in the present one.
symbolic procedure reorder u;
   if form_ordered u then u
   else begin scalar asymplis!*, !*sub2;
      return form_rebuild u
   end;

symbolic procedure form_rebuild u;
   if domainp u then u
   else begin scalar parts, power;
      repeat <<
         power := !*p2f(if sfp mvar u then mksp(form_rebuild mvar u, ldeg u) else lpow u);
         parts := (if ncmp!* then noncom_product(power, form_rebuild lc u)
                   else form_times(power, form_rebuild lc u)) . parts;
         u := red u>>
      until domainp u;
      return add_forms reversip(u . parts)
   end;

% A quotient made under any kernel order, in the present one.
symbolic procedure reorder_sq u; reorder numr u ./ reorder denr u;
