% The Smith normal form over a Euclidean ring: the integers, or the polynomials in one kernel.
%
% Ring elements are standard quotients. A ring is that kernel, or nil for the integers.
% The work keeps a = left*m*right; m, right and the transpose of left are vectors of rows.

fluid '(dmode!*);

symbolic procedure smith_size(ring, q); if ring then form_degree(numr q, ring) else abs numr q;

% The unit by which q differs from a monic polynomial or a positive integer.
symbolic procedure smith_unit(ring, q);
   if ring then upoly_lc upoly_from_sq(q, ring) else (if numr q < 0 then -1 else 1) ./ 1;

% a/b if that is in the ring, else nil.
symbolic procedure smith_quotient(ring, a, b);
   (if (ring and not form_contains(denr q, ring)) or denr q = 1 then q)
      where q = matrix_simplify field_divide(a, b);

% {g, u, v} with u*a + v*b = g, the gcd.
symbolic procedure smith_extended_gcd(ring, a, b);
   if null ring then for each n in smith_integer_gcd(numr a, numr b) collect !*n2q n
   else for each p in upoly_extended_gcd(upoly_from_sq(a, ring), upoly_from_sq(b, ring)) collect
      upoly_to_sq(p, ring);

symbolic procedure smith_integer_gcd(a, b);
   if b = 0 then (if a < 0 then {-a, -1, 0} else {a, 1, 0})
   else ({first found, third found, second found - (a/b) * third found}
      where found = smith_integer_gcd(b, remainder(a, b)));

inline procedure smith_entry(rows, i, j); nth(getv(rows, i), j);

symbolic procedure smith_rows m; list2vector(nil . m);

symbolic procedure smith_matrix rows; cdr vector2list rows;

symbolic procedure smith_transpose rows; smith_rows tp1 smith_matrix rows;

% Replaces the rows k and i by a*k + b*i and c*k + d*i.
symbolic procedure smith_mix(rows, k, i, a, b, c, d);
   begin scalar u := getv(rows, k), v := getv(rows, i);
      putv(rows, k, normform_combine(a, u, b, v));
      putv(rows, i, normform_combine(c, u, d, v))
   end;

symbolic procedure normform_combine(a, u, b, v);
   list_map2(u, v, function(lambda(p, q);
      matrix_simplify field_add(field_multiply(a, p), field_multiply(b, q))));

% That operation on m, with a*d - b*c = 1, and the one that makes up for it on the factor.
symbolic procedure smith_operate(m, factor, k, i, a, b, c, d);
   <<smith_mix(m, k, i, a, b, c, d); smith_mix(factor, k, i, d, negsq c, negsq b, a)>>;

symbolic procedure smith_swap(m, factor, k, i);
   if i neq k then for each rows in {m, factor} do
      smith_mix(rows, k, i, nil ./ 1, 1 ./ 1, 1 ./ 1, nil ./ 1);

% Makes the entries below the pivot at k, k zero. Gives nil if they already were.
symbolic procedure smith_clear_column(ring, m, factor, k);
   begin scalar changed, a, b, q, found;
      for i := k + 1:upbv m do
         if numr(b := smith_entry(m, i, k)) then <<
            changed := t;
            a := smith_entry(m, k, k);
            if q := smith_quotient(ring, b, a) then
               smith_operate(m, factor, k, i, 1 ./ 1, nil ./ 1, negsq q, 1 ./ 1)
            else <<
               found := smith_extended_gcd(ring, a, b);
               smith_operate(m, factor, k, i, second found, third found,
                  negsq smith_quotient(ring, b, first found), smith_quotient(ring, a, first found))
            >>
         >>;
      return changed
   end;

% The places (i . j) of the entries from row k and column k on that pass the test.
symbolic procedure smith_places(m, k, test);
   for i := k:upbv m join
      for j := k:length getv(m, i) join if apply1(test, smith_entry(m, i, j)) then {i . j};

% {s, left, right} with left*s*right = a.
symbolic procedure smith_form(ring, a);
   begin scalar m := smith_rows a, left := smith_rows matrix_identity length a,
         right := smith_rows matrix_identity matrix_width a, k := 1, places, place;
      while places := smith_places(m, k, function row_nonzero) do <<
         place := list_minimum(places,
            function(lambda u; smith_size(ring, smith_entry(m, car u, cdr u))));
         smith_swap(m, left, k, car place);
         m := smith_transpose m;
         smith_swap(m, right, k, cdr place);
         m := smith_isolate_pivot(ring, smith_transpose m, left, right, k);
         smith_normalize_pivot(ring, m, right, k);
         k := k + 1
      >>;
      return {smith_matrix m, tp1 smith_matrix left, smith_matrix right}
   end;

% m with row and column k cleared, and with a pivot that divides all later entries.
symbolic procedure smith_isolate_pivot(ring, m, left, right, k);
   begin scalar unsettled, places;
      repeat <<
         smith_clear_column(ring, m, left, k);
         m := smith_transpose m;
         unsettled := smith_clear_column(ring, m, right, k);
         m := smith_transpose m;
         places := not unsettled and smith_places(m, k + 1,
            function(lambda q; null smith_quotient(ring, q, smith_entry(m, k, k))));
         if places then smith_operate(m, left, k, caar places, 1 ./ 1, 1 ./ 1, nil ./ 1, 1 ./ 1)
      >> until not(unsettled or places);
      return m
   end;

symbolic procedure smith_normalize_pivot(ring, m, right, k);
   begin scalar unit := smith_unit(ring, smith_entry(m, k, k));
      putv(m, k, car matrix_scale(field_reciprocal unit, {getv(m, k)}));
      putv(right, k, car matrix_scale(unit, {getv(right, k)}))
   end;

% The operators

% Calls work(m) on the exact, expanded matrix that u evaluates to.
symbolic procedure normform_exactly(u, work);
   begin scalar m := matsm u;
      return with_domain(if linear_exact_domain() then dmode!*, function(lambda();
         matrix_with_expansion function(lambda expand;
            apply1(work, matrix_map(m, function(lambda q; simp!* prepsq q))))))
   end;

symbolic procedure normform_value m; aeval('mat . matrix_map(m, function prepsq));

symbolic procedure normform_values matrices;
   'list . for each m in matrices collect normform_value m;

symbolic procedure normform_every(m, test);
   list_every(m, function(lambda row; list_every(row, test)));

symbolic procedure normform_is_integer q; denr q = 1 and atom numr q;

symbolic procedure smith_polynomial_operator arguments;
   begin scalar x;
      check_argument_count('smithex, arguments, 2);
      x := !*a2k second arguments;
      return normform_values normform_exactly(first arguments, function(lambda m; <<
         if not normform_every(m, function(lambda q; not depends(prepf denr q, x))) then
            rerror('normform, 1, {"The entries of the matrix must be polynomials in", x});
         if normform_every(m, function normform_is_integer) then
            lprim "All entries are integers: smithex_int gives the form over the integers";
         smith_form(x, m)
      >>))
   end;

symbolic procedure smith_integer_operator arguments;
   normform_values with_domain(nil, function(lambda();
      normform_exactly(matrix_only_argument(arguments, 'smithex_int), function(lambda m;
         if normform_every(m, function normform_is_integer) then smith_form(nil, m)
         else rerror('normform, 2, "The matrix has entries that are not integers. Try smithex.")))));

deflist('((smithex smith_polynomial_operator) (smithex_int smith_integer_operator)), 'psopfn);
deflist('((smithex quotelist) (smithex_int quotelist)), 'rtypefn);
