% Factorization of forms modulo a prime. The form is monic, square-free and primitive in its main
% variable.

global '(current!-modulus);

% How many random points are tried before the field is taken to be too small.
inline procedure modular_point_attempts(); 12;

symbolic procedure modular_factors u;
   begin scalar p, found;
      p := current!-modulus;
      if null cdr kernels u then
         return for each f in finite_factors(dense_from_form(image_of(u, p, nil), p), p) collect
            modular_form dense_to_form(f, mvar u);
      for attempt := 1 : modular_point_attempts() do found := found or modular_by_lifting(u, p);
      return found or modular_by_substitution u
   end;

symbolic procedure modular_form image; form_map_domain(image, function domain_integer);

% An image in one variable splits too far, so the image in two says which factors belong together.
symbolic procedure modular_by_lifting(u, p);
   begin scalar image, point, stages, start, parts;
      image := image_of(u, p, nil);
      point := for each y in cdr kernel_sort kernels u collect y . image_random p;
      stages := image_stages(image, point, p);
      start := dense_monic(dense_from_form(first stages, p), p);
      if dense_degree start < ldeg u or not dense_square_freep(start, p) then return nil;
      parts := modular_bivariate(second stages, finite_factors(start, p), car point, p);
      if null cdr parts then return {u};
      if cdr point then
         parts := for each w in multivariate_lift_image(image,
               for each part in parts collect dense_from_form(
                  image_substitute(image_of(part, p, nil), caar point, cdar point, p), p),
               point, p)
            collect modular_form w;
      return multivariate_verify(u, for each part in parts collect gcd_normalize part)
   end;

% The factors of an image in two kernels that hold the first, from its factors at the binding.
symbolic procedure modular_bivariate(image, starts, binding, p);
   begin scalar x, y, rows;
      x := mvar image;
      y := car binding;
      rows := car lift_rows_at({lift_sums(lift_terms(image, x, y, nil, p), 1, p)}, 0, p);
      return factor_by_all_subsets(modular_form image, hensel_series(rows, starts, cdr binding, p),
         function(lambda(ignored, subset);
            modular_from_rows(hensel_rows(subset, lastcar rows, cdr binding, p), x, y)))
   end;

symbolic procedure modular_from_rows(rows, x, y);
   begin integer degree;
      return form_join_rising reversip for each row in rows collect
         form_monomial(x, (degree := degree + 1) - 1, modular_form dense_to_form(row, y))
   end;

% Kronecker's method: every kernel becomes a power of the first, so far apart that no terms meet.
symbolic procedure modular_by_substitution u;
   begin scalar x, strides, stride, parts;
      x := mvar u;
      stride := 1;
      for each entry in form_degrees u do <<
         push(car entry . stride, strides);
         stride := stride * (cdr entry + 1)>>;
      parts := for each entry in cdr fctrf kronecker_pack(u, strides, x) join
         nlist(car entry, cdr entry);
      return for each w in factor_by_all_subsets(u, parts, function(lambda(ignored, subset);
            kronecker_unpack(product_forms subset, strides)))
         collect gcd_normalize w
   end;

symbolic procedure kronecker_pack(u, strides, x);
   if domainp u then u
   else addf(multf(form_monomial(x, ldeg u * cdr atsoc(mvar u, strides), 1),
                   kronecker_pack(lc u, strides, x)),
             kronecker_pack(red u, strides, x));

% The strides are falling.
symbolic procedure kronecker_unpack(u, strides);
   sum_forms for each term in form_coefficients(u, mvar u) collect begin scalar degree, monomial;
      degree := car term;
      monomial := cdr term;
      for each entry in strides do <<
         monomial := multf(form_monomial(car entry, degree / cdr entry, 1), monomial);
         degree := remainder(degree, cdr entry)>>;
      return monomial
   end;
