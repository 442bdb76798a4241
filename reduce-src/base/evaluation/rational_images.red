% Putting rational functions into a long form. Their denominators are held as products of
% irreducible sums, each a kernel, which makes them fractions (polynomials/fractions.red). So the
% sums need no gcd, and the result is cancelled once, by trial division.

fluid '(asymplis!* ncmp!* wtl!*);

% The method takes forms from this many terms on, and factors denominators up to this size.
inline procedure rational_images_least_terms(); 20;
inline procedure rational_images_most_terms(); 300;
inline procedure rational_images_highest_degree(); 60;

% The quotient for u under the images (resimplify.red) of the kernels found, or nil if this method
% does not suit.
symbolic procedure rational_images_replace(u, images, found);
   begin scalar factored, entry;
      if not fractions_are_in_use() or ncmp!* or asymplis!* or wtl!* or not form_integral u
            or form_terms_up_to(u, rational_images_least_terms()) < rational_images_least_terms()
         then return nil;
      factored := mkhash(16, 0, 2);
      return list_every(found, function(lambda kernel; <<
            entry := gethash(kernel, images);
            if pairp entry then entry := rational_images_entry(car entry, u, kernel);
            entry and puthash(kernel, factored, entry) >>))
         and rational_images_cancel horner_replace(u, factored)
   end;

% The entry for the image q of a kernel, with its reciprocal if u needs that; or nil.
symbolic procedure rational_images_entry(q, u, kernel);
   begin scalar image, inverse;
      image := rational_images_factored q;
      if null image or not form_has_reciprocal_of(u, kernel) then return image and {image};
      inverse := numr q and rational_images_factored invsq q;
      return inverse and {image, (-1) . inverse}
   end;

symbolic procedure form_has_reciprocal_of(u, kernel);
   <<while not domainp u
           and not(if mvar u eq kernel then ldeg u < 0 else form_has_reciprocal_of(lc u, kernel)) do
        u := red u;
     not domainp u>>;

symbolic procedure rational_images_factored q;
   form_is_plain numr q and form_is_plain denr q and not form_has_sums denr q
      and termsf denr q <= rational_images_most_terms()
      and form_total_degree denr q <= rational_images_highest_degree()
      and numr q ./ shape_monomial fctrf denr q;

symbolic procedure rational_images_cancel q;
   begin scalar top := numr q, bottom, factor, lower, count;
      if null top then return nil ./ 1;
      bottom := lnc denr q;
      for each power in form_degrees denr q do <<
         factor := if sfp car power then car power else !*k2f car power;
         count := cdr power;
         while count > 0 and (lower := form_trial_quotient(top, factor)) do <<
            top := lower;
            count := count - 1 >>;
         bottom := multf(bottom, exptf(factor, count)) >>;
      factor := form_content_with(top, lnc denr q);
      return canonsq(quotfd(top, factor) ./ quotfd(bottom, factor))
   end;
