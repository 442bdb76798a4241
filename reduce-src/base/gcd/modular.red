% The gcd from images modulo primes: Brown's interpolation in two variables, sparse lifting beyond,
% and trial division at the end. The coefficients are integers, Gaussian integers or modular.

fluid '(dmode!*);
global '(current!-modulus);

% How many random points are tried in a finite field, which may be too small to have a good one.
inline procedure gcd_point_attempts(); 8;

% u and v have the same kernels, and no number or kernel divides either. Gives {g, u/g, v/g} where
% the cofactors have no common factor that holds the main variable, or nil in too small a field.
symbolic procedure gcd_modular(u, v);
   if dmode!* eq '!:mod!: then gcd_in_finite_field(u, v, current!-modulus)
   else gcd_by_remaindering(u, v);

symbolic procedure gcd_in_finite_field(u, v, p);
   begin scalar found, image;
      for attempt := 1 : gcd_point_attempts() do
         if null found and (image := gcd_image(u, v, p, nil)) then
            found := gcd_verify(u, v, form_map_domain(image, function domain_integer));
      return found
   end;

% {g, u/g, v/g} if g divides both.
symbolic procedure gcd_verify(u, v, g);
   begin scalar left, right;
      left := quotf(u, g);
      right := left and quotf(v, g);
      return right and {g, left, right}
   end;

% The images are scaled to a multiple of the gcd's leading number. One of lower degree shows that
% the earlier ones were unlucky; so does a modulus beyond all need.
symbolic procedure gcd_by_remaindering(u, v);
   begin scalar lead, p, images, degree, parts, modulus, limit, found;
      lead := gcd_numbers(lnc u, lnc v);
      repeat <<
         p := image_next_prime p;
         images := gcd_scaled_images(u, v, lead, p);
         if images and (null degree or car images < degree) then <<
            degree := car images;
            parts := nil>>;
         if images and car images = degree then <<
            if null parts then <<parts := for each image in cdr images collect nil; modulus := 1>>;
            parts := for each image in cdr images collect
               image_combine(pop parts, modulus, image, p);
            modulus := modulus * p;
            if degree = 0 then found := {1, u, v}
            else if image_settled(parts, modulus) then
               found := gcd_verify(u, v, gcd_assemble parts);
            if null found and modulus > (limit := limit or image_factor_bound u) then
               parts := nil>> >>
      until found;
      return found
   end;

% The primitive form with this real part and, if there are two parts, this imaginary part.
symbolic procedure gcd_assemble parts;
   gcd_normalize quotf(g, gcd_numeric_content g)
      where g = addf(car parts, cdr parts and multd('(!:gi!: 0 . 1), cadr parts));

% (degree . images of the real and any imaginary part of the gcd with this leading number), or nil.
symbolic procedure gcd_scaled_images(u, v, lead, p);
   begin scalar root, one, other, half;
      if dmode!* then root := image_root_of_minus_one p;
      one := gcd_scaled_image(u, v, lead, p, root);
      if null one or null root then return one and {degr(one, mvar u), one};
      other := gcd_scaled_image(u, v, lead, p, p - root);
      if null other or degr(one, mvar u) neq degr(other, mvar u) then return nil;
      half := (p + 1) / 2;
      return {degr(one, mvar u), multd(half, addf(one, other)),
              multd(half * (p - root), subtrf(one, other))} where dmode!* = nil
   end;

symbolic procedure gcd_scaled_image(u, v, lead, p, root);
   begin scalar scale, image;
      scale := image_of(lead, p, root);
      image := scale and gcd_image(u, v, p, root);
      return image and image_scale(image, scale, p)
   end;

% The monic image of the part of the gcd that has no content in the main variable, or nil.
% Its degree in that variable is never too low.
symbolic procedure gcd_image(u, v, p, root);
   begin scalar x, degrees, point, stages, left, right, start, lifted;
      x := mvar u;
      degrees := {ldeg u, ldeg v};
      point := gcd_random_point(u, p);
      if dmode!* then <<u := image_of(u, p, root); v := image_of(v, p, root)>>;
      left := image_at_point(u, x, point, p);
      right := image_at_point(v, x, point, p);
      if dense_degree left < first degrees or dense_degree right < second degrees then return nil;
      start := dense_gcd(left, right, p);
      if dense_degree start = 0 then return 1;
      if null point then return dense_to_form(start, x);
      stages := for each w in {u, v} collect image_stages(image_of(w, p, nil), point, p);
      lifted := lift_sparsely(stages, {start}, x, point, p, function(lambda(inputs, known, value);
         gcd_of_rows(first inputs, second inputs, dense_degree start, p)));
      return lifted and car lifted
   end;

symbolic procedure gcd_random_point(u, p);
   for each kernel in cdr kernel_sort kernels u collect kernel . image_random p;

% Whether forms over the integers in the same kernels share a factor at a random point.
symbolic procedure gcd_seems_proper(u, v);
   begin scalar p := image_next_prime nil, point := gcd_random_point(u, p);
      return dense_degree dense_gcd(image_at_point(u, mvar u, point, p),
                                    image_at_point(v, mvar u, point, p), p) > 0
   end;

% The list of the gcd of a and b, of the given degree in the first variable and up to a factor in
% the second; or nil. Newton interpolation stops when a further value changes nothing.
symbolic procedure gcd_of_rows(a, b, degree, p);
   begin scalar lead, rows, vanishing, value, spare, image, next, state;
      integer misses;
      lead := dense_gcd(lastcar a, lastcar b, p);
      rows := nlist(dense_zero(), degree + 1);
      vanishing := dense_one();
      value := image_random p;
      spare := p;
      while null state do <<
         value := remainder(value + 1, p);
         spare := spare - 1;
         if dense_evaluate(lead, value, p) neq 0 then <<
            image := dense_gcd(dense_evaluate_rows(a, value, p),
                               dense_evaluate_rows(b, value, p), p);
            if dense_degree image = degree then <<
               image := dense_scale(image, dense_evaluate(lead, value, p), p);
               next := gcd_newton_step(rows, vanishing, value, image, p);
               if next eq rows then state := 'done;
               rows := next;
               vanishing := dense_multiply(vanishing, dense_linear(value, p), p)>>
            else misses := misses + 1>>;
         if null state and (spare = 0 or misses > gcd_point_attempts()) then state := 'failed>>;
      return if state eq 'done then {rows}
   end;

% The rows, corrected by a multiple of vanishing so that they are image at the value.
symbolic procedure gcd_newton_step(rows, vanishing, value, image, p);
   begin scalar excess;
      integer n;
      excess := dense_subtract(image, dense_evaluate_rows(rows, value, p), p);
      if dense_zerop excess then return rows;
      excess := dense_scale(excess, residue_inverse(dense_evaluate(vanishing, value, p), p), p);
      return for each row in rows collect <<
         n := n + 1;
         dense_add_multiple(row, dense_coefficient(excess, n - 1), vanishing, p)>>
   end;
