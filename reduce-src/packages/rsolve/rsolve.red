% The rational or integer zeros of a polynomial in one variable: its simple roots modulo a prime,
% lifted by Newton's iteration (Loos, Computing rational zeros of integral polynomials by p-adic
% expansion, 1983).

fluid '(!*multiplicities !*trsolve dmode!* multiplicities!* root_multiplicities);

switch trsolve;

if not get('arbrat, 'simpfn) then mkop 'arbrat;

symbolic procedure rsolve_rational arguments; rsolve_operator(arguments, nil);
symbolic procedure rsolve_integer arguments; rsolve_operator(arguments, t);

inline procedure rsolve_options(); '(separate expand multiplicities together nomul noeqs);

symbolic procedure rsolve_operator(arguments, integers);
   begin scalar u, options, x, zeros;
      if null arguments or null car arguments then
         rerror('rsolve, 1, "r/i_solve called with no equations");
      u := rsolve_polynomial car arguments;
      options := cdr arguments;
      if options and not(car options memq rsolve_options()) then x := !*a2k pop options;
      for each option in options do
         if not(option memq rsolve_options()) then typerr(option, "optional r/i_solve argument");
      x := x or not domainp u and mvar u;
      zeros := if null u then x and {solve_arbitrary(if integers then 'arbint else 'arbrat) . 1}
               else if form_led_by(u, x) then
                  with_domain(nil, function(lambda(); with_plain_forms function(lambda();
                     list_filter(rsolve_zeros u, function(lambda zero;
                        not integers or denr car zero = 1)))));
      return rsolve_result(zeros, x, options)
   end;

symbolic procedure rsolve_polynomial u;
   begin scalar q, w;
      if getrtype u eq 'list then typerr(reval u, "univariate polynomial over Z");
      q := simp_expanded !*eqn2a reval u;
      w := form_has_plain_numbers numr q and form_clear_denominators numr q;
      if null w or not form_integral car w or length kernels car w > 1 then
         typerr(prepsq q, "univariate polynomial over Z");
      return car w
   end;

% ((quotient . multiplicity) ...).
symbolic procedure rsolve_zeros u;
   for each entry in cdr gcd_square_free u join
      for each zero in rsolve_simple_zeros car entry collect zero . cdr entry;

% The leading number times a zero is an integer below the bound, so its residue tells it.
symbolic procedure rsolve_simple_zeros u;
   begin scalar p, bound, candidate;
      p := 2;
      while remainder(lc u, p) = 0 or not dense_square_freep(dense_from_form(u, p), p) do
         p := nextprime p;
      if !*trsolve then prin2t bldmsg("Lifting the zeros modulo %w of a factor of degree %w", p, ldeg u);
      bound := 2 * (lc u + form_height u);
      return for r := 0 : p - 1 join
         if dense_evaluate(dense_from_form(u, p), r, p) = 0 then <<
            candidate := cancel(!*n2f rsolve_lift(u, r, p, bound) ./ lc u);
            if quotf(u, subtrf(multd(denr candidate, !*k2f mvar u), numr candidate)) then {candidate}>>
   end;

% The least residue of the leading number times the root that is r modulo m.
symbolic procedure rsolve_lift(u, r, m, bound);
   begin scalar f;
      while m <= bound do <<
         m := m * m;
         f := dense_from_form(u, m);
         r := mod(r - dense_evaluate(f, r, m)
                     * residue_inverse(dense_evaluate(dense_derivative(f, m), r, m), m), m)>>;
      return image_balance(lc u * r, m)
   end;

symbolic procedure rsolve_result(zeros, x, options);
   begin scalar style, value;
      style := list_find(reverse options, function(lambda option; not(option eq 'noeqs)))
         or (if !*multiplicities then 'expand else 'separate);
      root_multiplicities := multiplicities!* :=
         'list . if style eq 'separate then for each zero in zeros collect cdr zero;
      return 'list . for each zero in zeros join <<
         value := reval prepsq car zero;
         if not('noeqs memq options) then value := {'equal, x, value};
         if style eq 'together then {{'list, value, cdr zero}}
         else if style memq '(expand multiplicities) then nlist(value, cdr zero)
         else {value}>>
   end;
