% From standard forms and quotients to prefix forms, and the checked conversions between the
% representations.
%
% A form becomes a flat sum of products. A product holds its number, then its exponentials
% with like bases merged, then its other powers. A negative term is (minus product).

exports prepsq, prefix_quotient, prepf, prefix_sum, prefix_term, prepd, prefix_factors,
   prefix_power, prefix_multiple, sqchk, replus, retimes, negnumberchk, !*q2a, prefix_of_value,
   !*a2k, !*a2kwoweight;

fluid '(subfg!* wtl!* dmode!* ncmp!* !*intstr !*uncached);

switch intstr;

% The prefix form of a standard quotient.
symbolic procedure prepsq u;
   if null numr u then 0
   else if denr u = 1 then prepf numr u
   else prefix_quotient(prepf numr u, prepf denr u);

% The prefix form top/bottom, or top alone over 1.
symbolic procedure prefix_quotient(top, bottom);
   if bottom = 1 then top else {'quotient, top, bottom};

% The prefix form of a standard form.
symbolic procedure prepf u; prefix_sum(u, nil);

% The same with each kernel k written as spell(k), unless that function is nil.
symbolic procedure prefix_sum(u, spell); replus reversip prefix_terms(u, spell, nil, nil, nil);

% Puts the terms of u on the front of terms. Each is multiplied by what stands above it, innermost
% first: powers of exponentials, and other factors, which the terms share.
symbolic procedure prefix_terms(u, spell, exponentials, others, terms);
   begin scalar kernel;
      while not domainp u do <<
         kernel := if spell then apply1(spell, mvar u) else mvar u;
         terms := if prefix_is_exponential kernel then
               prefix_terms(lc u, spell, (kernel .** ldeg u) . exponentials, others, terms)
            else prefix_terms(lc u, spell, exponentials,
                              prefix_add_factor(kernel, ldeg u, others), terms);
         u := red u >>;
      return if u then prefix_add_term(prefix_term(u, prefix_join(exponentials, others)), terms)
         else terms
   end;

% A number may itself be written as a sum.
symbolic procedure prefix_add_term(term, terms);
   if eqcar(term, 'plus) then nconc(reverse cdr term, terms) else term . terms;

% The prefix form of a domain element times some factors, with any minus sign outside.
symbolic procedure prefix_term(number, factors);
   if atom number then
      if number < 0 then {'minus, prefix_term(-number, factors)}
      else retimes(if number = 1 then factors else number . factors)
   else if !:minusp number then {'minus, prefix_term(!:minus number, factors)}
   else if factors and !:onep number then retimes factors
   else retimes(prepd number . factors);

% The prefix form of a domain element.
symbolic procedure prepd u;
   if atom u then (if null u then 0 else if u < 0 then {'minus, -u} else u)
   else if !:minusp u then {'minus, prepd !:minus u}
   else apply1(get(car u, 'prepfn), u);

% The prefix factors of a product of powers.
symbolic procedure prefix_factors powers;
   begin scalar exponentials, others;
      for each power in powers do
         if prefix_is_exponential car power then exponentials := power . exponentials
         else others := prefix_add_factor(car power, pdeg power, others);
      return prefix_join(exponentials, others)
   end;

symbolic procedure prefix_is_exponential kernel;
   eqcar(kernel, 'expt) and not(ncmp!* and noncomp kernel);

% The kernel k* that carries weights is left out.
symbolic procedure prefix_add_factor(kernel, n, factors);
   if kernel eq 'k!* then factors else prefix_power(sqchk kernel, n) . factors;

symbolic procedure prefix_join(exponentials, others);
   if exponentials then nconc(prefix_exponentials exponentials, reverse others) else reverse others;

% The prefix form of a power, with sqrt for the exponent 1/2.
symbolic procedure prefix_power(base, exponent);
   if exponent = 1 then base
   else if exponent = '(quotient 1 2) then {'sqrt, base}
   else {'expt, base, exponent};

% Powers of one symbolic base add their exponents; numbers with one exponent multiply.
symbolic procedure prefix_exponentials powers;
   begin scalar by_base, by_exponent, base, exponent, group;
      for each power in powers do <<
         base := cadr car power;
         exponent := prefix_multiple(caddr car power, cdr power);
         if not(fixp base and base > 0) then
            if group := assoc(base, by_base) then rplacd(group, exponent . cdr group)
            else by_base := {base, exponent} . by_base
         else if group := assoc(exponent, by_exponent) then rplacd(group, base * cdr group)
         else by_exponent := (exponent . base) . by_exponent >>;
      return nconc(
         for each group in reversip by_base join
            ((if total neq 0 then {prefix_power(car group, total)})
               where total = prefix_exponent_sum cdr group),
         for each group in reversip by_exponent collect prefix_power(cdr group, car group))
   end;

% The prefix form of an exponent times the integer n.
symbolic procedure prefix_multiple(exponent, n);
   if n = 1 then exponent
   else if n > 0 and idp exponent then {'times, n, exponent}
   else if n > 0 and eqcar(exponent, 'quotient) and cadr exponent = 1 and fixp caddr exponent then
      prefix_quotient(n / common, caddr exponent / common) where common = gcdn(n, caddr exponent)
   else prefix_exponent {'times, n, exponent};

symbolic procedure prefix_exponent_sum exponents;
   if cdr exponents then prefix_exponent('plus . exponents) else car exponents;

% Collects terms, but gives no variable its value: conversion must not evaluate.
symbolic procedure prefix_exponent u; reval_without_mod u where subfg!* = nil;

% The prefix form of a kernel. Its operator may choose that, through the property prepfn2(kernel).
symbolic procedure sqchk u;
   if atom u then u
   else if sfp u then prepf u
   else if get(car u, 'prepfn2) then apply1(get(car u, 'prepfn2), u)
   else u;

% The prefix form of the sum of some terms.
symbolic procedure replus terms;
   if null terms then 0 else if cdr terms then 'plus . terms else car terms;

% The product of the factors, with their signs drawn out in front.
symbolic procedure retimes factors;
   if null factors then 1
   else if null cdr factors then car factors
   else begin scalar negative, kept;
      for each u in factors do <<
         if eqcar(u, 'minus) then <<negative := not negative; u := cadr u>>;
         if eqcar(u, 'times) then for each inner in cdr u do kept := inner . kept
         else if u neq 1 then kept := u . kept >>;
      kept := if null kept then 1 else if cdr kept then 'times . reversip kept else car kept;
      return if negative then {'minus, kept} else kept
   end;

% (minus n) as the number -n; anything else as it is.
symbolic procedure negnumberchk u;
   if eqcar(u, 'minus) and numberp cadr u then -cadr u else u;

% The prefix form that reval gives for a quotient.
symbolic procedure !*q2a u; negnumberchk(if !*intstr then prepsq!* u else prepsq u);

% The prefix form of a standard quotient, as reval gives it.
symbolic procedure prepsqxx u; !*q2a u;

symbolic procedure !*f2a u; !*q2a !*f2q u;

% A value with every !*sq in it written out.
symbolic procedure prefix_of_value u;
   if atom u then u
   else if car u eq '!*sq then !*q2a cadr u
   else if idp car u and get(car u, 'dname) or not listp u then u
   else for each item in u collect prefix_of_value item;

% The standard form of a quotient, which must be a polynomial.
symbolic procedure !*q2f u;
   if denr u = 1 then numr u else typerr(prepsq u, "polynomial");

% The standard form of a prefix form, which must be a polynomial.
symbolic procedure !*a2f u; !*q2f simp!* u;

symbolic procedure !*q2k u;
   if kernp u then mvar numr u else typerr(prepsq u, "kernel");

% The kernel that u evaluates to; anything else is an error.
symbolic procedure !*a2k u;
   if wtl!* then (!*a2k prefix_of_value u where wtl!* = nil, !*uncached = t)
   else (if kernp value then mvar numr value else typerr(prefix_of_value u, "kernel"))
      where value = simp!* u;

% The kernel that u evaluates to, without its weight.
symbolic procedure !*a2kwoweight u; !*a2k u;
