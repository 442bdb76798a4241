% What quotients cancel. With the switch gcd off, that is only what inspection and trial division
% find: numbers, powers of kernels, contents, and a primitive part that divides the other
% (Hearn, Non-modular computation of polynomial GCDs using trial division, 1979).

exports gcd_cancel, gcd_monomial_part;

fluid '(!*exp !*gcd !*sub2 asymplis!* dmode!* ncmp!*);

% The greatest common divisor of two standard forms.
symbolic procedure gcdf(u, v);
   if u eq 1 or v eq 1 then 1
   else if null u or null v then absf(u or v)
   else if domainp u then gcd_with_number(v, u)
   else if domainp v then gcd_with_number(u, v)
   else if !*gcd then gcdf!*(u, v)
   else begin scalar !*exp, !*sub2, asymplis!*;
      !*exp := t;
      return gcd_partial(u, v)
   end;

% A division is long from this product of the numbers of terms on.
inline procedure gcd_long_division_threshold(); 200000;

% {g, u/g, v/g} with the g of gcdf.
symbolic procedure gcd_cancel(u, v);
   if !*gcd then gcd_cofactors(u, v)
   else gcd_by_long_division(u, v) or gcd_divide_out(u, v, gcdf(u, v));

% The cofactors if v divides u and both are long; else nil. Finding v first would divide twice.
symbolic procedure gcd_by_long_division(u, v);
   begin scalar found;
      found := null dmode!* and null ncmp!* and packed_pays(u, v, gcd_long_division_threshold())
         and form_may_divide(v, u) and packed_quotient(u, v);
      return found and car found and gcd_normalize_cofactors {v, car found, 1}
   end;

% A common divisor of two forms other than zero.
symbolic procedure gcd_partial(u, v);
   if domainp u then gcd_with_number(v, u)
   else if domainp v then gcd_with_number(u, v)
   else if kernlp u then gcd_with_term(v, u)
   else if kernlp v then gcd_with_term(u, v)
   else if ncmp!* and (noncomfp u or noncomfp v) then gcd_noncommuting(u, v)
   else if form_trial_quotient(u, v) then gcd_normalize v
   else if form_trial_quotient(v, u) then gcd_normalize u
   else if mvar u eq mvar v then gcd_partial_same_kernel(u, v)
   else if ordop(mvar u, mvar v) then gcd_partial(gcd_partial_content u, v)
   else gcd_partial(u, gcd_partial_content v);

symbolic procedure gcd_with_term(u, term);
   multd(gcd_with_number(u, lnc term), gcd_monomial_part(u, term));

% The largest divisor of the monomial that divides every term of u.
symbolic procedure gcd_monomial_part(u, monomial);
   if domainp u or domainp monomial then 1
   else begin scalar kernel;
      kernel := mvar monomial;
      return if noncomp kernel then gcd_monomial_part(u, lc monomial)
             else form_monomial(kernel, max(0, form_lowest_degree(u, kernel, ldeg monomial)),
                                gcd_monomial_part(u, lc monomial))
   end;

% The least of bound and the degrees of the terms of u in a kernel, if that is positive.
symbolic procedure form_lowest_degree(u, kernel, bound);
   if null u or bound <= 0 then bound
   else if domainp u then 0
   else if mvar u eq kernel then form_lowest_degree(red u, kernel, min(bound, ldeg u))
   else form_lowest_degree(red u, kernel, form_lowest_degree(lc u, kernel, bound));

symbolic procedure gcd_partial_same_kernel(u, v);
   begin scalar left, right, common;
      left := gcd_lowest_power u .* gcd_partial_content u;
      right := gcd_lowest_power v .* gcd_partial_content v;
      common := form_monomial(mvar u, min(tdeg left, tdeg right), gcd_partial(tc left, tc right));
      left := form_monomial(mvar u, tdeg left, tc left);
      right := form_monomial(mvar u, tdeg right, tc right);
      if left eq 1 and right eq 1 then return 1;
      u := quotf(u, left);
      v := quotf(v, right);
      return if domainp u or domainp v then common
             else if form_trial_quotient(u, v) then multf(common, gcd_normalize v)
             else if form_trial_quotient(v, u) then multf(common, gcd_normalize u)
             else common
   end;

% The highest power of the main variable that divides u; its degree may be 0.
symbolic procedure gcd_lowest_power u; mvar u .** max(0, form_lowest_degree(u, mvar u, ldeg u));

% A common divisor of the coefficients of u in its main variable.
symbolic procedure gcd_partial_content u;
   begin scalar kernel, content;
      kernel := mvar u;
      content := lc u;
      u := red u;
      while u and not(content eq 1) do
         if form_led_by(u, kernel) then content := gcd_partial(content, tc pop u)
         else <<content := gcd_partial(content, u); u := nil>>;
      return content
   end;

% Only commuting factors cancel, unless the forms are the same.
symbolic procedure gcd_noncommuting(u, v);
   if u = v then absf u else gcd_partial(gcd_commuting_content u, gcd_commuting_content v);

symbolic procedure gcd_commuting_content u;
   if not noncomfp u then u
   else combine_pairwise(for each c in form_main_coefficients u collect gcd_commuting_content c,
                         function gcd_partial);

% (lowest power of the main variable or nil . content in it), with the content as gcdf finds it.
symbolic procedure comfac u;
   if domainp u then nil . u
   else begin scalar coefficients, degree;
      coefficients := form_main_coefficients u;
      degree := if noncomp mvar u then 0 else pdeg gcd_lowest_power u;
      return (if degree > 0 then mvar u .** degree)
         . list_fold(cdr coefficients, car coefficients, function gcdf)
   end;

symbolic procedure comfac!-to!-poly parts; if car parts then !*t2f parts else cdr parts;
