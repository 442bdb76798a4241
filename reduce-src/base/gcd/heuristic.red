% The heuristic gcd of small polynomials over the integers: the gcd of their values at a large
% point, read back as digits (Char, Geddes and Gonnet, GCDHEU, 1989).

% The values may have this many bits; beyond it the modular gcd is faster.
inline procedure gcd_heuristic_bits(); 1200;

% That has a stage for each kernel, unless its first image shows that there is nothing to find.
symbolic procedure gcd_heuristic_most_bits kernel_count;
   gcd_heuristic_bits() * 6 ** min(kernel_count - 1, 2);

inline procedure gcd_heuristic_attempts(); 4;

symbolic procedure gcd_heuristic_suits(u, v, degrees);
   begin scalar most, places, bits;
      most := gcd_heuristic_most_bits length degrees;
      places := for each entry in degrees product cdr entry + 1;
      if places >= most then return nil;
      bits := places * integer!-length(32 + max(form_height u, form_height v));
      return bits <= gcd_heuristic_bits() or bits <= most and gcd_seems_proper(u, v)
   end;

% {g, u/g, v/g} for primitive forms that are not numbers, or nil.
symbolic procedure gcd_heuristic(u, v);
   begin scalar x, point, g, found;
      x := if ordop(mvar u, mvar v) then mvar u else mvar v;
      point := 2 * min(form_height u, form_height v) + 29;
      for attempt := 1 : gcd_heuristic_attempts() do
         if null found then <<
            g := gcd_of_values(form_value_at(u, x, point), form_value_at(v, x, point));
            if g then <<
               g := gcd_from_digits(g, x, point);
               found := if domainp g then {1, u, v}
                        else gcd_verify(u, v, absf quotf(g, integer_content g))>>;
            point := (11 * point) / 4 + 2>>;
      return found
   end;

symbolic procedure gcd_of_values(u, v);
   if null u or null v then nil
   else if domainp u then form_content_with(v, abs u)
   else if domainp v then form_content_with(u, abs v)
   else begin scalar left, right, found;
      left := integer_content u;
      right := integer_content v;
      found := gcd_heuristic(quotf(u, left), quotf(v, right));
      return found and multd(gcdn(left, right), first found)
   end;

% u with the number n for x, which no kernel of u precedes.
symbolic procedure form_value_at(u, x, n);
   begin scalar value, gap;
      while form_led_by(u, x) do <<
         gap := ldeg u - degr(red u, x);
         value := multd(if gap = 1 then n else !:expt(n, gap), addf(value, lc u));
         u := red u>>;
      return addf(value, u)
   end;

% The polynomial in x whose coefficients are the balanced digits of u in the base.
symbolic procedure gcd_from_digits(u, x, base);
   begin scalar digit, found;
      integer degree;
      while u do <<
         digit := form_map_domain(u, function(lambda n; !*n2f image_balance(n, base)));
         if degree = 0 then found := digit
         else if digit then found := ((x .** degree) .* digit) .+ found;
         u := quotf(subtrf(u, digit), base);
         degree := degree + 1>>;
      return found
   end;
