% The prefix form in which a standard quotient is printed, as the declarations order and factor
% and the switches allfac, div, rat, horner and pri arrange it.

exports order, prepsq!*, arrange_kernel, arrange_by_horner;

fluid '(ordl!* factors!* kord!* ncmp!* dmode!* asymplis!* wtl!* subfg!* !*sub2 !*exp !*mcd);

% The command order: these kernels are printed first.
symbolic procedure order names;
   if names member '(nil (nil) (0)) then ordl!* := nil
   else for each kernel in arrange_kernels names do
      ordl!* := append(delete(kernel, ordl!*), {kernel});

symbolic procedure factor names;
   for each kernel in arrange_kernels names do
      factors!* := append(delete(kernel, factors!*), {kernel});

symbolic procedure remfac names;
   for each kernel in arrange_kernels names do
      if kernel memq factors!* then factors!* := delete(kernel, factors!*)
      else msgpri(nil, kernel, "not found", nil, nil);

rlistat '(order factor remfac);

symbolic procedure arrange_kernels names;
   for each u in names join
      if idp u and get(u, 'simpfn) and not get(u, 'avalue) then {u}
      else if getrtype u eq 'list then arrange_kernels cdr reval u
      else {!*a2kwoweight u};

symbolic procedure arrange_is_factored kernel;
   kernel memq factors!* or pairp kernel and car kernel memq factors!*;

% The kernels that are printed before all others: the factored ones, then the ordered ones.
symbolic procedure arrange_leading_kernels q;
   begin scalar kord!* := ordl!*, factored;
      if null factors!* then return ordl!*;
      factored := union(list_filter(kernels_sq q, function arrange_is_factored), factors!*);
      return append(kernel_sort factored, ordl!*)
   end;

% The prefix form of a quotient, arranged as the output switches and declarations ask.
symbolic procedure prepsq!* q;
   begin scalar kord!*, asymplis!*, !*sub2;
      if null numr q then return 0;
      kord!* := arrange_leading_kernels q;
      q := reorder_sq q;
      if !*horner then q := arrange_by_horner numr q ./ arrange_by_horner denr q;
      return if (!*rat or !*div) and factors!* then arrange_separate_quotients(numr q, denr q)
         else arrange_quotient(numr q, denr q, nil)
   end;

% powers*top/bottom, where powers is a list, the latest kernel first.
symbolic procedure arrange_quotient(top, bottom, powers);
   begin scalar divisor;
      if !*div and bottom neq 1 then <<
         divisor := arrange_common_factor bottom;
         top := arrange_divide(top, divisor);
         bottom := arrange_divide(bottom, divisor)
      >>;
      if bottom = 1 then return arrange_sum(top, powers);
      if powers and not !*allfac then
         return arrange_product(1, reverse powers, arrange_quotient(top, bottom, nil));
      top := arrange_sum(top, powers);
      bottom := arrange_sum(bottom, nil);
      return if eqcar(top, 'minus) and arrange_leads_with_sign(cadr top, bottom)
         then {'minus, {'quotient, cadr top, bottom}}
         else {'quotient, top, bottom}
   end;

% Whether the minus sign of a fraction stands before it, and not in its numerator.
symbolic procedure arrange_leads_with_sign(top, bottom);
   !*div and not fixp bottom
      or !*rat and factors!* and !*allfac and (arrange_has_sum top or arrange_has_sum bottom);

symbolic procedure arrange_has_sum u;
   eqcar(u, 'plus) or eqcar(u, 'times) and list_any(cdr u, function arrange_has_sum);

% f as a list of (powers of factored kernels, the latest first . coefficient).
symbolic procedure arrange_groups(f, powers);
   begin scalar groups, reciprocals;
      while not domainp f and arrange_is_factored mvar f do <<
         if ldeg f > 0 then groups := arrange_groups(lc f, lpow f . powers) . groups
         else reciprocals := arrange_groups(lc f, lpow f . powers) . reciprocals;
         f := red f
      >>;
      if f then groups := {powers . f} . groups;
      return for each found in reversip nconc(reciprocals, groups) join found
   end;

symbolic procedure arrange_sum(f, powers);
   arrange_plus for each group in arrange_groups(f, powers) collect
      arrange_group(cdr group, reverse car group);

% With rat or div on, each group of terms has the denominator to itself.
symbolic procedure arrange_separate_quotients(top, bottom);
   begin scalar moved, q;
      moved := 1 . list_filter(arrange_common_powers bottom,
         function(lambda power; arrange_is_factored car power));
      bottom := arrange_divide(bottom, moved);
      return arrange_plus for each group in arrange_groups(top, nil) collect <<
         q := cancel(cdr group ./ bottom);
         arrange_quotient(numr q, denr q,
            reverse arrange_common_powers arrange_divide(arrange_monomial car group, moved))
      >>
   end;

symbolic procedure arrange_plus terms;
   if terms and null cdr terms then car terms
   else replus for each term in terms join
      if eqcar(term, 'plus) then append(cdr term, nil) else {term};

% powers*f, with the factors that all terms of f share drawn out if allfac is on.
symbolic procedure arrange_group(f, powers);
   begin scalar common;
      if not(!*allfac or kernlp f) then return arrange_product(1, powers, arrange_terms f);
      common := arrange_common_factor f;
      return arrange_product(car common, append(powers, cdr common),
         arrange_terms arrange_divide(f, common))
   end;

symbolic procedure arrange_product(number, powers, rest);
   if number = 1 and null powers then rest
   else if rest = 1 then prefix_term(number, arrange_factors powers)
   else prefix_term(number, append(arrange_factors powers, {rest}));

% f as a flat sum of products.
symbolic procedure arrange_terms f;
   prefix_sum(f, (ordl!* or factors!*) and function arrange_kernel);

symbolic procedure arrange_factors powers;
   prefix_factors if null ordl!* and null factors!* then powers
      else for each power in powers collect arrange_kernel car power .** cdr power;

% The arguments of a kernel are arranged too, if they hold something ordered or factored.
symbolic procedure arrange_kernel kernel;
   if atom kernel or sfp kernel then kernel
   else car kernel . for each u in cdr kernel collect
      if pairp u and car u memq '(plus minus times quotient) and
         list_any(append(ordl!*, factors!*), function(lambda declared; smember(declared, u)))
         then arrange_argument u
      else u;

symbolic procedure arrange_argument u;
   begin scalar kord!*, subfg!*, wtl!*, !*exp := t;
      return prepsq!* simp u
   end;

%   common factor ::= (domain element . powers)

symbolic procedure arrange_common_factor f; arrange_common_number f . arrange_common_powers f;

% Over an exact field, the leading number, unless its tag is flagged varying. Else the number
% that all terms have, or the gcd.
symbolic procedure arrange_common_number f;
   if domainp f then f
   else if pairp lnc f and flagp(car lnc f, 'varying) then 1
   else if dmode!* and flagp(dmode!*, 'field) and not arrange_is_rounded() then lnc f
   else begin scalar common;
      common := arrange_common_number lc f;
      while (f := red f) and common neq 1 do <<
         common := arrange_number_gcd(common, arrange_common_number(if domainp f then f else lc f));
         if domainp f then f := '(nil)
      >>;
      return common
   end;

symbolic procedure arrange_number_gcd(a, b);
   if a = b then a
   else if arrange_is_rounded() then 1
   else if fixp a and fixp b then gcdn(a, b)
   else if dmode!* eq '!:gi!: then gcdn(gaussian_content a, gaussian_content b)
   else 1;

symbolic procedure arrange_is_rounded(); dmode!* memq '(!:rd!: !:cr!:);

% The lowest powers of the commuting kernels that occur in every term of f.
symbolic procedure arrange_common_powers f;
   if domainp f then nil
   else begin scalar common;
      common := arrange_leading_powers f;
      while common and red f do <<
         f := red f;
         common := if not domainp f then arrange_shared_powers(common, arrange_leading_powers f)
      >>;
      return common
   end;

symbolic procedure arrange_leading_powers f;
   if ncmp!* and noncomp mvar f then arrange_common_powers lc f
   else lpow f . arrange_common_powers lc f;

symbolic procedure arrange_shared_powers(u, v);
   for each power in u join
      ((if other then {car power .** min(cdr power, cdr other)}) where other = atsoc(car power, v));

symbolic procedure arrange_monomial powers;
   list_fold(powers, 1, function(lambda(f, power); !*t2f(power .* f)));

% f over a common factor, which may leave fractions and negative powers.
symbolic procedure arrange_divide(f, common);
   begin scalar number := car common, !*exp := t;
      if number neq 1 then
         f := form_map_domain(f, function(lambda d; arrange_divide_number(d, number)));
      for each power in cdr common do f := multf(!*p2f(car power .** -cdr power), f);
      return f
   end;

symbolic procedure arrange_divide_number(a, b);
   if a = b then 1
   else if not fixp b or dmode!* eq '!:mod!: then !:quotient(a, b)
   else if eqcar(a, '!:gi!:) and remainder(gaussian_content a, b) = 0 then !:quotient(a, b)
   else if fixp a and remainder(a, b) = 0 then a/b
   else !:times(a, mkrn(1, b));

% f nested by Horner's rule, its inner sums being kernels.
symbolic procedure arrange_by_horner f;
   begin scalar !*exp, kernel, degree, nested;
      if domainp f then return f;
      kernel := mvar f;
      degree := ldeg f;
      while form_led_by(f, kernel) do <<
         if nested then nested := multf(nested, !*p2f(kernel .** (degree - ldeg f)));
         nested := addf(nested, product_wrap arrange_by_horner lc f);
         degree := ldeg f;
         f := red f
      >>;
      return addf(multf(nested, !*p2f(kernel .** degree)), arrange_by_horner f)
   end;

% With pri off: f as it is stored, each power times its coefficient.
symbolic procedure arrange_as_stored f;
   begin scalar terms;
      while not domainp f do <<
         terms := (if kernlp lc f then prepf !*t2f lt f
            else {'times, prepf !*p2f lpow f, arrange_as_stored lc f}) . terms;
         f := red f
      >>;
      return replus reversip if f then prepd f . terms else terms
   end;
