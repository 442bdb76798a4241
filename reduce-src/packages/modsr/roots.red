% The roots of a polynomial modulo any number: modulo each prime, lifted to its power digit by
% digit, and joined by Chinese remaindering.

fluid '(dmode!*);

% A longer list of solutions is refused.
inline procedure modsr_solution_limit(); 2000000;

symbolic procedure modsr_check_count n;
   if n > modsr_solution_limit() then rerror('modsr, 1, "Too many modular solutions to list");

symbolic procedure modsr_residues m; <<modsr_check_count m; for r := 0 : m - 1 collect r>>;

% The roots of an integer form in one kernel modulo p^n.
symbolic procedure modsr_power_roots(u, p, n);
   begin scalar m, roots, f, slope;
      roots := modsr_prime_roots(dense_from_form(u, p), p);
      slope := dense_derivative(dense_from_form(u, p), p);
      m := p;
      for k := 2 : n do <<
         f := dense_from_form(u, m * p);
         roots := for each r in roots join
            for each digit in modsr_digits(dense_evaluate(f, r, m * p) / m,
                                           dense_evaluate(slope, remainder(r, p), p), p)
               collect r + m * digit;
         modsr_check_count length roots;
         m := m * p>>;
      return roots
   end;

% The d with value + slope*d = 0 modulo p.
symbolic procedure modsr_digits(value, slope, p);
   if slope neq 0 then {mod(-value * residue_inverse(slope, p), p)}
   else if value = 0 then modsr_residues p;

symbolic procedure modsr_prime_roots(f, p);
   if dense_zerop f then modsr_residues p
   else if dense_degree f > 0 then <<
      f := dense_gcd(f,
         dense_subtract(dense_power_mod(dense_variable(), p, f, p), dense_variable(), p), p);
      if dense_degree f > 0 then
         for each linear in finite_split(f, 1, p) collect mod(-getv(linear, 0), p)>>;

% The solutions modulo m, as sorted lists of values, given those modulo p^n by solve(p, n).
symbolic procedure modsr_by_prime_powers(m, width, solve);
   begin scalar found, modulus, local, power, inverse;
      found := {nlist(0, width)};
      modulus := 1;
      for each entry in integer_factors m do <<
         local := found and apply2(solve, car entry, cdr entry);
         modsr_check_count(length found * length local);
         power := car entry^cdr entry;
         inverse := residue_inverse(modulus, power);
         found := for each old in found join
            for each new in local collect
               for each a in old collect a + modulus * mod((pop new - a) * inverse, power);
         modulus := modulus * power>>;
      return sort(found, function modsr_precedes)
   end;

symbolic procedure modsr_precedes(a, b);
   a and (car a < car b or car a = car b and modsr_precedes(cdr a, cdr b));

% An equation or expression as a form over the integers. Its denominator must be a unit.
symbolic procedure modsr_integer_form(u, m);
   begin scalar q;
      q := simp_expanded !*eqn2a u;
      if not domainp denr q or not form_has_plain_numbers numr q and not(dmode!* eq '!:mod!:) then
         typerr(prepsq q, "polynomial");
      if dmode!* eq '!:mod!: then return image_of(numr q, m, nil);
      u := form_clear_denominators numr q;
      if not form_integral car u then typerr(prepsq q, "polynomial over the integers");
      residue_inverse(cdr u * denr q, m);
      return image_of(car u, m, nil)
   end;

symbolic procedure modsr_roots_operator arguments;
   <<check_argument_count('m_roots, arguments, 2);
     with_domain(nil, function(lambda(); begin scalar m, u;
        m := reval second arguments;
        if not fixp m or m < 1 then typerr(m, "modulus");
        u := modsr_integer_form(first arguments, m);
        if length kernels u > 1 then typerr(prepf u, "univariate polynomial");
        return 'list . for each values in modsr_by_prime_powers(m, 1, function(lambda(p, n);
              for each r in modsr_power_roots(u, p, n) collect {r}))
           collect car values
     end))>>;
