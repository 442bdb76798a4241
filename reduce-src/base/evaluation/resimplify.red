% Rebuilding a standard form with its kernels replaced: the work of both resimp and sub.
%
%   images ::= an eq table from each kernel to (quotient . its powers so far), or to kept
%
% A form none of whose kernels change is returned as it is, if it still suits the switches.

exports resimp, replace_kernels, form_is_plain;

fluid '(dmode!* asymplis!* wtl!* ncmp!* !*exp !*mcd !*gcd !*factor !*sub2 subfg!*);

% A quotient simplified again, under the present values, rules and switches. A domain's property
% resimpfn may know a better way.
symbolic procedure resimp u;
   dmode!* and get(dmode!*, 'resimpfn) and apply1(get(dmode!*, 'resimpfn), u)
      or replace_kernels(u, function simp_kernel);

% The kernel k* stands for weights, which their kernels bring back with them.
symbolic procedure simp_kernel kernel; if kernel eq 'k!* then simp 1 else simp kernel;

% The quotient u with each kernel k replaced by the quotient image(k), or kept if that is nil.
symbolic procedure replace_kernels(u, image); replace_kernels_sharing(u, image, trie_make());

% Unexpanded sums nest and share their parts, so a trie keeps the quotient for each.
symbolic procedure replace_sum(u, image, sums);
   (trie_value node or trie_set_value(node, replace_kernels_sharing(!*f2q u, image, sums)))
      where node = trie_child(sums, u);

symbolic procedure replace_kernels_sharing(u, image, sums);
   begin scalar images, found, top, bottom;
      images := mkhash(16, 0, 2);
      found := note_images(numr u, image, images, sums, nil);
      found := note_images(denr u, image, images, sums, found);
      if list_every(found, function(lambda k; gethash(k, images) eq 'kept))
            and is_standard(u, found) then
         return u;
      !*sub2 := t;
      if null dmode!* and null ncmp!* and !*exp and !*mcd and form_is_plain numr u
            and form_is_plain denr u
            and list_every(found, function(lambda k; is_polynomial_image gethash(k, images))) then
         <<top := horner_quotient(numr u, images); bottom := horner_quotient(denr u, images)>>
      else <<
         top := rational_images_replace(numr u, images, found) or termwise_replace(numr u, images);
         bottom := rational_images_replace(denr u, images, found)
            or termwise_replace(denr u, images) >>;
      if bottom = '(1 . 1) then return top;
      return checked_quotient(top, if numr subs2 bottom then bottom else nil ./ 1)
   end;

% Enters the image of each kernel of u, and adds the kernels that are new to found.
symbolic procedure note_images(u, image, images, sums, found);
   begin scalar previous, value;
      while not domainp u do <<
         if not(mvar u eq previous) and null gethash(previous := mvar u, images) then <<
            value := if sfp previous then replace_sum(previous, image, sums)
               else apply1(image, previous);
            puthash(previous, images,
               if null value or kernp value and mvar numr value eq previous then 'kept
               else {value});
            found := previous . found >>;
         if not domainp lc u then found := note_images(lc u, image, images, sums, found);
         u := red u >>;
      return found
   end;

symbolic procedure is_polynomial_image entry; entry eq 'kept or is_fraction car entry;

% Whether u, with the given kernels, is what simplification would make of it now.
symbolic procedure is_standard(u, found);
   null dmode!* and !*exp and !*mcd and not !*factor
      and form_is_plain numr u and form_is_plain denr u
      and list_every(asymplis!*, function(lambda limit;
         max(form_degree(numr u, car limit), form_degree(denr u, car limit)) < cdr limit))
      and (null found or null cdr found or is_in_order(u, found))
      and (domainp denr u or domainp numr u or cancel u = u);

% Whether u has integer coefficients and positive exponents.
symbolic procedure form_is_plain u;
   <<while not domainp u and ldeg u > 0 and form_is_plain lc u do u := red u; atom u>>;

symbolic procedure is_in_order(u, found);
   begin scalar ranks; integer rank;
      ranks := mkhash(16, 0, 2);
      for each kernel in kernel_sort found do puthash(kernel, ranks, rank := rank + 1);
      return ranks_rise(numr u, 0, ranks) and ranks_rise(denr u, 0, ranks)
   end;

symbolic procedure ranks_rise(u, above, ranks);
   begin scalar rank;
      while not domainp u and (rank := gethash(mvar u, ranks)) > above
            and ranks_rise(lc u, rank, ranks) do <<
         above := rank - 1;
         u := red u >>;
      return domainp u
   end;

% The entry's quotient to the power n.
symbolic procedure image_power(entry, n);
   if n = 1 then car entry
   else begin scalar known;
      known := assoc(n, cdr entry);
      if known then return cdr known;
      known := if n > 0 then exptsq(car entry, n)
         else if n = -1 then checked_quotient(1 ./ 1, car entry)
         else exptsq(image_power(entry, -1), -n);
      rplacd(entry, (n . known) . cdr entry);
      return known
   end;

symbolic procedure kept_power power;
   if asymplis!* or cdr power < 0 then exptsq(!*k2q car power, cdr power)
   else !*p2q power;

symbolic procedure horner_quotient(u, images);
   fraction_cancel(value, denr value) where value = horner_replace(u, images);

% Images that are fractions, by Horner's rule in each kernel that changes. Gives a fraction.
symbolic procedure horner_replace(u, images);
   if domainp u then u ./ 1
   else begin scalar products, entry, kernel, total, degree;
      while not domainp u do <<
         kernel := mvar u;
         entry := gethash(kernel, images);
         degree := ldeg u;
         total := horner_replace(lc u, images);
         if entry eq 'kept then products := (kept_power lpow u . total) . products;
         u := red u;
         if not(entry eq 'kept) then <<
            while form_led_by(u, kernel) do <<
               total := fraction_dot {image_power(entry, degree - ldeg u) . total,
                                      '(1 . 1) . horner_replace(lc u, images)};
               degree := ldeg u;
               u := red u >>;
            products := (image_power(entry, degree) . total) . products >> >>;
      if null u and null cdr products then
         return multf(numr caar products, numr cdar products)
            ./ multf(denr caar products, denr cdar products);
      return fraction_dot reversip(('(1 . 1) . (u ./ 1)) . products)
   end;

symbolic procedure termwise_replace(u, images);
   begin scalar parts, entry;
      while not domainp u do <<
         entry := gethash(mvar u, images);
         parts := multsq(if entry eq 'kept then kept_power lpow u else image_power(entry, ldeg u),
                         termwise_replace(lc u, images)) . parts;
         u := red u >>;
      if u then parts := (if atom u then simp u else domain_resimp u) . parts;
      return if parts and null cdr parts then car parts else add_quotients reversip parts
   end;
