% Division of standard forms: exact, and with remainder.

exports zero_divisor_error, quotf, quotf1, quotf!-fail, quotfx, quotfd, form_monomial,
   form_join_rising, qremf, remf, form_trial_quotient, form_may_divide, monomial_divides;

% Raises the error of a division by zero.
symbolic procedure zero_divisor_error(); rerror('poly, 201, "Zero divisor");

% u/v if v divides u, else nil.
symbolic procedure quotf(u, v);
   if null v then zero_divisor_error()
   else if null u then nil
   else if domainp v then quotfd(u, v)
   else if domainp u then nil
   else if ncmp!* and noncomfp v then noncom_quotient(u, v)
   else quotf1(u, v);

% The exact quotient of two forms, or nil if v does not divide u.
symbolic procedure quotf1(u, v);
   begin scalar asymplis!*, !*sub2, found;
      found := u and packed_quotient(u, v);
      return if found then car found else u and form_quotient(u, v)
   end;

% As quotf, for a division that will probably fail.
symbolic procedure form_trial_quotient(u, v); form_may_divide(v, u) and quotf(u, v);

% Whether v can divide u, by their leading terms and their values where all kernels are 1.
symbolic procedure form_may_divide(v, u);
   if dmode!* or ncmp!* or domainp u or domainp v then t
   else monomial_divides(v, u) and begin scalar part, whole;
      part := form_sum_of_numbers v;
      whole := part and not(abs part eq 1) and form_sum_of_numbers u;
      return null whole or (if part eq 0 then whole eq 0 else remainder(whole, part) eq 0)
   end;

% The sum of the numbers of a form, or nil unless they are integers.
symbolic procedure form_sum_of_numbers u;
   begin scalar total := 0, inner;
      while total and not domainp u do <<
         inner := if atom lc u then lc u else form_sum_of_numbers lc u;
         total := inner and total + inner;
         u := red u>>;
      return total and atom u and total + !*d2n u
   end;

% Does the leading monomial of u divide that of v?
symbolic procedure monomial_divides(u, v);
   domainp u or not domainp v and
      (if mvar u eq mvar v then ldeg u <= ldeg v and monomial_divides(lc u, lc v)
       else monomial_divides(u, lc v));

% The quotient of a division that is known to be exact.
symbolic procedure quotf!-fail(u, v);
   u and (quotf(u, v) or rerror('poly, 202, "Division of polynomials is not exact"));

% The quotient of two standard forms, which must divide exactly.
symbolic procedure quotf!*(u, v); quotf!-fail(u, v);

% The quotient of two forms; an error unless it is exact.
symbolic procedure quotfx(u, v); quotf!-fail(u, v);

% The exact quotient of domain elements, or nil.
symbolic procedure form_divide_numbers(u, v);
   if atom u and atom v and null dmode!* then (if remainder(u, v) eq 0 then u / v)
   else domain_exact_quotient(u, v);

% u divided by the domain element d if that is exact, else nil.
symbolic procedure quotfd(u, d);
   if d eq 1 or null u then u
   else if domainp u then form_divide_numbers(u, d)
   else form_divide_terms(u, d);

symbolic procedure form_quotient(u, v);
   if domainp v then quotfd(u, v)
   else if domainp u then nil
   else if mvar u eq mvar v then form_long_division(u, v)
   else if ordop(mvar u, mvar v) then form_divide_terms(u, v)
   else nil;

% Divides each coefficient of u, whose main variable comes before all kernels of v.
symbolic procedure form_divide_terms(u, v);
   begin scalar head, cell, part;
      head := cell := nil . nil;
      repeat <<
         part := form_quotient(lc u, v);
         cell := form_attach(cell, lpow u .* part);
         u := red u>>
      until null part or domainp u or not(domainp v or not ordop(mvar v, mvar u));
      if part and u then part := setcdr(cell, form_quotient(u, v));
      return part and cdr head
   end;

% Can the leading term of u be reduced by that of v? A reciprocal leads only a monomial.
inline procedure form_reducible(u, v);
   form_led_by(u, mvar v) and ldeg u >= ldeg v and (ldeg v > 0 or null red v);

% The form coefficient * kernel^degree, where the coefficient holds only later kernels.
symbolic procedure form_monomial(kernel, degree, coefficient);
   if degree eq 0 or null coefficient then coefficient
   else !*t2f((kernel .** degree) .* coefficient);

symbolic procedure form_long_division(u, v);
   begin scalar parts, part, lower;
      lower := negf red v;
      while form_reducible(u, v) and (part := form_quotient(lc u, lc v)) do <<
         part := form_monomial(mvar v, ldeg u - ldeg v, part);
         parts := part . parts;
         u := addf(red u, form_times(part, lower))>>;
      return if null u then form_join_rising parts
   end;

% The sum of monomials in one kernel, given by rising degree.
symbolic procedure form_join_rising parts;
   begin scalar total;
      for each part in parts do total := addf(part, total);
      return total
   end;

% (quotient . remainder) in the main variable of v. Coefficients are divided in the same way,
% so over the integers the remainder may keep terms of high degree.
symbolic procedure qremf(u, v);
   if null v then zero_divisor_error()
   else begin scalar asymplis!*;
      return form_divide(u, v)
   end;

% The remainder of the division of two forms.
symbolic procedure remf(u, v); cdr qremf(u, v);

symbolic procedure form_divide(u, v);
   if null u or v eq 1 then u . nil
   else if domainp u then (if domainp v then !:divide(u, v) else nil . u)
   else if domainp v or not ordop(mvar v, mvar u) then form_divide_coefficients(u, v)
   else form_divide_leading(u, v);

symbolic procedure form_divide_coefficients(u, v);
   begin scalar quotients, remainders, parts;
      repeat <<
         parts := form_divide(lc u, v);
         if car parts then quotients := (lpow u .* car parts) . quotients;
         if cdr parts then remainders := (lpow u .* cdr parts) . remainders;
         u := red u>>
      until domainp u or not(domainp v or not ordop(mvar v, mvar u));
      parts := form_divide(u, v);
      return nconc(reversip quotients, car parts) . nconc(reversip remainders, cdr parts)
   end;

symbolic procedure form_divide_leading(u, v);
   begin scalar quotients, remainders, parts, part, lower;
      lower := negf red v;
      while form_reducible(u, v) do <<
         parts := form_divide(lc u, lc v);
         part := form_monomial(mvar v, ldeg u - ldeg v, car parts);
         quotients := part . quotients;
         remainders := form_monomial(mvar v, ldeg u, cdr parts) . remainders;
         u := addf(red u, form_product(part, lower))>>;
      return form_join_rising quotients . form_join_rising(u . remainders)
   end;
