% Large products, powers and exact quotients, by the primitives on packed exponents. They take
% integers; rational and modular coefficients are brought to integers and back.

exports packed_product, packed_quotient, packed_operand, packed_result, binomial_power;

fluid '(!*mcd !*sub2 asymplis!* dmode!*);
global '(current!-modulus);

% Packing pays from this many products of terms on, if each operand has a few terms.
inline procedure packed_product_threshold(); 1500;
inline procedure packed_shortest_operand(); 8;

% The same for the terms of a dividend times those of the divisor.
inline procedure packed_quotient_threshold(); 800;

% Products in more kernels than this are too sparse to gain.
inline procedure packed_most_kernels(); 60;

symbolic procedure packed_pays(u, v, threshold);
   begin scalar enough, n;
      if form_terms_up_to(u, packed_shortest_operand()) < packed_shortest_operand() then return nil;
      enough := threshold / packed_shortest_operand() + 1;
      n := form_terms_up_to(v, enough);
      return n >= packed_shortest_operand() and n * form_terms_up_to(u, enough) >= threshold
   end;

% The list of the product, or nil to leave it to the plain route.
symbolic procedure packed_product(u, v);
   begin scalar left, right, found;
      if not packed_pays(u, v, packed_product_threshold()) then return nil;
      if dmode!* memq '(!:gi!: !:crn!:) then return complex_product(u, v);
      left := packed_operand u;
      right := if v eq u then left else left and packed_operand v;
      if null right then return nil;
      found := packed_multiply(car left, car right, packed_kernels(u, v), packed_modulus(),
                               asymplis!*);
      if null found then return null dmode!* and !*mcd and product_in_halves(u, v);
      !*sub2 := t;
      return {packed_result(car found, 1, cdr left * cdr right)}
   end;

% For forms with too many kernels to pack: the halves of one of them have fewer.
symbolic procedure product_in_halves(u, v);
   begin scalar half;
      if length kernels_of_forms {u, v} > packed_most_kernels() then return nil;
      if not ordop(mvar u, mvar v) then return product_in_halves(v, u);
      if null red u then return {form_times(!*p2f lpow u, form_product(lc u, v))};
      half := (length u + 1) / 2;
      return {addf(form_product(list_take(u, half), v), form_product(list_drop(u, half), v))}
   end;

% By three products over the integers.
symbolic procedure complex_product(u, v);
   begin scalar left, right, a, b, c, d, real, cross, mixed, whole;
      if form_any_number(u, function complex_foreign)
            or form_any_number(v, function complex_foreign)
         then return nil;
      left := form_clear_denominators u;
      right := if v eq u then left else form_clear_denominators v;
      a := gaussian_part(car left, nil);
      b := gaussian_part(car left, t);
      c := gaussian_part(car right, nil);
      d := gaussian_part(car right, t);
      begin scalar dmode!*;
         real := multf(a, c);
         cross := multf(b, d);
         mixed := if b or d then subtrf(multf(addf(a, b), addf(c, d)), addf(real, cross));
         real := subtrf(real, cross)
      end;
      whole := (addf(real, multd('(!:gi!: 0 . 1), mixed)) where dmode!* = '!:gi!:);
      return {if dmode!* eq '!:gi!: then whole else gaussian_form_over(whole, cdr left * cdr right)}
   end;

symbolic procedure complex_foreign d;
   pairp d and not(car d eq '!:gi!: or dmode!* eq '!:crn!: and car d memq '(!:rn!: !:crn!:));

symbolic procedure gaussian_part(u, imaginary);
   form_map_domain(u, function(lambda d;
      if atom d then (if not imaginary then d) else !*n2f if imaginary then cddr d else cadr d));

% The list of the quotient, which is nil if v does not divide u; or nil for the plain route.
symbolic procedure packed_quotient(u, v);
   begin scalar left, right, content, found;
      % Most trial divisions fail at the first term.
      if not(monomial_divides(v, u) and packed_pays(u, v, packed_quotient_threshold())) then
         return nil;
      left := packed_operand u;
      right := left and domain_invertible lnc v and packed_operand v;
      if null right then return nil;
      % By Gauss's lemma a quotient over the rationals is integral if the divisor is primitive.
      content := if dmode!* eq '!:rn!: then integer_content car right else 1;
      found := packed_divide(car left, (quotfd(car right, content) where dmode!* = nil),
                             packed_kernels(u, v), packed_modulus());
      return found and {packed_result(car found, cdr right, cdr left * content)}
   end;

symbolic procedure packed_kernels(u, v); kernel_sort kernels_of_forms {u, v};

symbolic procedure packed_modulus(); if dmode!* eq '!:mod!: then current!-modulus;

% (w . n) with u = w/n and w over the integers, or nil if the numbers of u do not allow it.
symbolic procedure packed_operand u;
   if null dmode!* then (if form_integral u then u . 1)
   else if not(dmode!* memq '(!:rn!: !:mod!:)) then nil
   else if form_any_number(u, function(lambda d; pairp d and not(car d eq dmode!*))) then nil
   else if dmode!* eq '!:rn!: then form_clear_denominators u
   else (w and w . 1) where w = image_of(u, current!-modulus, nil);

% The integer form w times the fraction top/bottom, in the present domain.
symbolic procedure packed_result(w, top, bottom);
   if dmode!* eq '!:mod!: then form_map_domain(w, function domain_integer)
   else if top = bottom then w
   else form_map_domain(w, function(lambda n; !:quotient(n * top, bottom)));

% u^n by the binomial theorem on the leading term, or nil. Where the reductum has kernels of its
% own, no terms of the result meet, whereas squaring would form each of them many times.
symbolic procedure binomial_power(u, n);
   if n = 2 and not form_terms_are_separate u then nil
   else if not(dmode!* memq '(nil !:rn!: !:mod!: !:gi!: !:crn!:)) then nil
   else if form_led_by(red u, mvar u) and red red u then
      (if cdr kernels u then power_by_repetition(u, n))
   else begin scalar lead, leads, power, binomial, separate, parts;
      lead := !*t2f lt u;
      leads := {1};
      for k := 1 : n do push(multf(lead, car leads), leads);
      power := binomial := 1;
      separate := form_terms_are_separate red u;
      for k := 0 : n do <<
         push(multf(multd(domain_integer binomial, pop leads), power), parts);
         binomial := (binomial * (n - k)) / (k + 1);
         if k < n then power := if separate then exptf(red u, k + 1) else multf(red u, power)>>;
      return add_forms reversip parts
   end;

% Is each term of u a monomial with a main variable of its own?
symbolic procedure form_terms_are_separate u;
   domainp u or kernlp lc u and not form_led_by(red u, mvar u) and form_terms_are_separate red u;

% In several kernels a power has so many terms that the short factor is the cheap one.
symbolic procedure power_by_repetition(u, n);
   begin scalar power;
      power := u;
      for k := 2 : n do power := multf(u, power);
      return power
   end;
