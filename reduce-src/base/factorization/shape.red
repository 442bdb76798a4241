% The shape of a value under off exp and on factor: a product whose factors are kernels or sums
% held as kernels. Zero is always recognized.
%
%   product ::= (number (form . multiplicity) ...), the forms with sums as kernels

exports factor_shape_sq, shape_side, shape_form, shape_monomial;

fluid '(!*exp !*factor !*gcd !*mcd !*sub2 asymplis!* dmode!* form_expansions!* ncmp!*);
global '(current!-modulus);

% q as the switches want it.
symbolic procedure factor_shape_sq q;
   if !*exp or domainp numr q and domainp denr q then q
   else if ncmp!* and (noncomfp numr q or noncomfp denr q) then q
   else with_plain_forms function(lambda(); begin scalar top, bottom, factors, form_expansions!*;
      form_expansions!* := trie_make();
      top := shape_product numr q;
      if null top then return nil ./ 1;
      bottom := shape_product denr q or zero_divisor_error();
      factors := append(cdr top, for each entry in cdr bottom collect car entry . -cdr entry);
      if !*gcd or cdr top and cdr bottom then shape_refine factors;
      return canonsq(shape_form(car top . shape_side(factors, 1))
                        ./ shape_form(car bottom . shape_side(factors, -1)))
   end);

% The factors whose exponents have this sign, with the exponents made positive.
symbolic procedure shape_side(factors, sign);
   for each entry in factors join if sign * cdr entry > 0 then {car entry . (sign * cdr entry)};

% The product for u, or nil if u is zero.
symbolic procedure shape_product u;
   if domainp u then u and {u}
   else begin scalar monomial, found;
      monomial := monomial_content u;
      found := shape_sum quotf(u, monomial);
      for each entry in form_degrees monomial do
         found := found and shape_times(found,
            if sfp car entry then shape_product car entry else {1, !*k2f car entry . 1}, cdr entry);
      return found
   end;

% a*b^n, where b may be nil for zero.
symbolic procedure shape_times(a, b, n);
   b and multf(car a, exptf(car b, n))
      . append(cdr a, for each entry in cdr b collect car entry . (n * cdr entry));

% A sum without a common kernel is multiplied out unless that gives more terms, or factors.
symbolic procedure shape_sum u;
   if domainp u or form_has_reciprocals u then shape_single u
   else begin scalar expanded, found;
      expanded := form_expand u;
      if domainp expanded then return expanded and {expanded};
      if form_has_reciprocals expanded then return shape_single u;
      found := if !*factor and !*mcd and shape_can_factor() then fctrf expanded
               else if !*gcd and not(dmode!* memq '(!:rd!: !:cr!:)) then gcd_square_free expanded;
      if found and (cddr found or cdadr found > 1) then return found;
      return shape_nest(if termsf expanded > shape_terms u and 2 * termsf expanded >= shape_leaves u
                        then shape_inner_sums u
                        else expanded)
   end;

% u with each of its sums shaped in turn.
symbolic procedure shape_inner_sums u;
   if domainp u then u
   else addf(form_times(if sfp mvar u then exptf(shape_kernel mvar u, ldeg u) else !*p2f lpow u,
                        shape_inner_sums lc u),
             shape_inner_sums red u);

symbolic procedure shape_kernel u; (found and shape_monomial found) where found = shape_product u;

% The number of terms of u, where a multiple of a sum counts as that sum.
symbolic procedure shape_terms u;
   if domainp u then termsf u
   else shape_terms red u
      + (if sfp mvar u and ldeg u = 1 and domainp lc u then shape_terms mvar u else termsf lc u);

% The number of terms in all the innermost sums of u.
symbolic procedure shape_leaves u;
   if domainp u then termsf u
   else shape_leaves red u + (if sfp mvar u then shape_leaves mvar u else 0)
      + (if sfp mvar u and domainp lc u then 0 else shape_leaves lc u);

symbolic procedure shape_can_factor(); not(dmode!* eq '!:mod!:) or primep current!-modulus;

symbolic procedure shape_single u; if domainp u then {u} else {1, u . 1};

% The product for u by nesting alone, with its sums taken as variables: common kernels are taken
% out, and the coefficients become monomials for as long as that saves terms.
symbolic procedure shape_nest u;
   if domainp u then {u}
   else begin scalar monomial, number, common, nested;
      monomial := monomial_content u;
      number := form_numeric_factor u;
      common := number . for each entry in form_degrees monomial collect
         (if sfp car entry then car entry else !*k2f car entry) . cdr entry;
      u := quotf!-fail(u, multd(number, monomial));
      if domainp u then return shape_times(common, {u}, 1);
      nested := add_forms for each term in form_coefficients(u, mvar u) collect
         form_times(form_monomial(mvar u, car term, 1), shape_monomial shape_nest cdr term);
      nested := if termsf nested < termsf u then shape_nest nested else {1, u . 1};
      return shape_times(common, nested, 1)
   end;

% Splits the factors at their gcds, in place: those on opposite sides of the bar, or all under
% on gcd. The multiplicities below the bar are negative.
symbolic procedure shape_refine factors;
   begin scalar others, parts;
      while factors do <<
         others := cdr factors;
         while others do <<
            parts := (!*gcd or cdar factors * cdar others < 0)
               and shape_common(car factors, car others);
            if parts then <<
               nconc(others, {first parts . (cdar factors + cdar others)});
               setcar(factors, second parts . cdar factors);
               setcar(others, third parts . cdar others)>>;
            others := cdr others>>;
         factors := cdr factors>>
   end;

% The cofactors of two factors if they have a common one.
symbolic procedure shape_common(a, b);
   if cdr a = 0 or cdr b = 0 or domainp car a or domainp car b then nil
   else if car a = car b then {car a, 1, 1}
   else if kernlp car a and kernlp car b then nil
   else if not xnp(shape_kernels car a, shape_kernels car b) then nil
   else (if not domainp first parts then parts)
      where parts = gcd_cofactors(form_expand car a, form_expand car b);

symbolic procedure shape_kernels u;
   for each kernel in kernels u join if sfp kernel then shape_kernels kernel else {kernel};

% The product as a form. A lone sum need not be a kernel.
symbolic procedure shape_form found;
   (if domainp u or not sfp mvar u or red u or ldeg u neq 1 or lc u neq 1 then u else mvar u)
      where u = shape_monomial found;

% The product as a monomial, with each sum a kernel.
symbolic procedure shape_monomial found;
   list_fold(cdr found, car found, function(lambda(total, entry);
      form_times(total, exptf(shape_wrap car entry, cdr entry))));

symbolic procedure shape_wrap u;
   if domainp u or kernlp u then u
   else if minusf u then negf !*kk2f negf u
   else !*kk2f u;
