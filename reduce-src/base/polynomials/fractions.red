% Polynomials over a denominator of one term. Their sums need no gcd of polynomials, and are
% cancelled once, at the end.
%
%   fraction ::= form ./ monomial with a positive integer coefficient, in any terms

exports fractions_are_in_use, is_fraction, fraction_dot, fraction_cancel, fraction_sum_of_products;

fluid '(!*exp !*mcd asymplis!* dmode!* ncmp!*);

% Whether the switches let quotients be worked on as fractions.
inline procedure fractions_are_in_use(); null dmode!* and !*exp and !*mcd;

% Whether the quotient u is a fraction.
inline procedure is_fraction u; denr u eq 1 or is_fraction_denominator denr u;

symbolic procedure is_fraction_denominator u;
   if atom u then u > 0
   else null asymplis!* and null ncmp!* and not domainp u and null red u and not sfp mvar u
      and ldeg u > 0 and is_fraction_denominator lc u;

% The sum of u * v over the pairs (u . v) of fractions, as a fraction.
symbolic procedure fraction_dot pairs;
   begin scalar denominators, common;
      denominators := for each item in pairs collect multf(denr car item, denr cdr item);
      common := 1;
      for each d in denominators do common := fraction_lcm(common, d);
      return add_products(for each item in pairs collect
         fraction_scaled(numr car item, numr cdr item, form_quotient(common, pop denominators)))
            ./ common
   end;

symbolic procedure fraction_lcm(u, v);
   if u eq 1 then v
   else if form_quotient(u, v) then u
   else multf(u, form_quotient(v, fraction_gcd(u, v)));

symbolic procedure fraction_gcd(u, v);
   if atom u and atom v then gcdn(u, v) else multd(gcdn(lnc u, lnc v), monomial_gcd(u, v));

% The pair of factors, with the shorter one multiplied by the monomial. Its kernels may be sums.
symbolic procedure fraction_scaled(u, v, monomial);
   if monomial eq 1 then u . v
   else if form_has_sums monomial then
      (if form_is_shorter(u, v) then multf(scale, u) . v else u . multf(scale, v))
         where scale = form_expand monomial
   else if domainp u or not domainp v and form_is_shorter(u, v) then form_times(monomial, u) . v
   else u . form_times(monomial, v);

symbolic procedure form_is_shorter(u, v);
   (n < form_terms_up_to(v, n + 1)) where n = form_terms_up_to(u, 100);

% The quotient for a fraction, where only a divisor of the monomial shared can cancel.
symbolic procedure fraction_cancel(u, shared);
   if null numr u then nil ./ 1
   else if shared eq 1 then u
   else if not form_integral numr u then cancel u
   else (form_quotient(numr u, common) ./ form_quotient(denr u, common))
      where common = multd(form_content_with(numr u, lnc shared),
         gcd_monomial_part(numr u, shared));

% The quotient for the sum of u * v over the pairs (u . v) of fractions.
symbolic procedure fraction_sum_of_products pairs;
   fraction_cancel(total, denr total) where total = fraction_dot pairs;

% The sum of two fractions in lowest terms (Knuth, TAOCP vol. 2, 4.5.1).
symbolic procedure fraction_add(u, v);
   begin scalar shared, left, right;
      shared := fraction_gcd(denr u, denr v);
      left := form_quotient(denr u, shared);
      right := form_quotient(denr v, shared);
      return fraction_cancel(
         add_products {numr u . right, numr v . left} ./ multf(left, denr v), shared)
   end;
