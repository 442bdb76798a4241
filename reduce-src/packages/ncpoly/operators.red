% Bases, division and reduction in a left or right ideal of the algebra that is set up.

fluid '(nc_variables!* nc_direction!* groebner_mode!*);

deflist('((nc_groebner nc_basis) (nc_preduce nc_remainder) (nc_divide nc_division)
          (nc_compact nc_compact_form)),
   'psopfn);

% The table whose ring multiplies by monomials on the side of the ideals.
symbolic procedure nc_table_for(ordering, direction);
   begin scalar table;
      if null nc_variables!* then rederr "Set up the algebra with nc_setup first";
      table := nc_make_table gb_ring(nc_variables!*, ordering);
      for each entry in cadr table do
         if cdr entry and gb_lead cdr entry >= caar entry + cdar entry then
            rederr "The term order does not put each product before its commutator";
      putv(car table, 8, function(lambda(monomial, p);
         nc_multiply_marked(monomial, p, direction, table)));
      return table
   end;

symbolic procedure nc_multiply_marked(monomial, p, direction, table);
   begin scalar marker := gb_marker car table, times, marked;
      times := function(lambda q;
         if direction eq 'left then nc_product({monomial . 1}, q, table)
          else nc_product(q, {monomial . 1}, table));
      marked := for each term in p join if car term < 0 then {(car term - marker) . cdr term};
      return append(apply1(times, list_take(p, length p - length marked)),
         for each term in apply1(times, marked) collect (car term + marker) . cdr term)
   end;

% Gives work(evaluated arguments, table), in the order of torder.
symbolic procedure nc_call(name, count, arguments, work);
   groebner_call(name, count, count, arguments, function(lambda arguments;
      apply2(work, arguments,
         nc_table_for(groebner_mode_rows(groebner_mode!*, length nc_variables!*),
            nc_direction!*))));

symbolic procedure nc_polynomial(u, table);
   nc_from_form(numr groebner_quotient u, table);

symbolic procedure nc_polynomials(u, table);
   list_reject(for each item in groebner_items u collect nc_polynomial(item, table), function null);

symbolic procedure nc_basis arguments;
   nc_call('nc_groebner, 1, arguments, function(lambda(u, table);
      groebner_basis_prefix(groebner_complete(nc_polynomials(first u, table), car table),
         car table)));

symbolic procedure nc_remainder arguments;
   nc_call('nc_preduce, 2, arguments, function(lambda(u, table);
      groebner_prefix(
         gb_reduce(nc_polynomial(first u, table), nc_polynomials(second u, table), car table),
         1, car table)));

% {quotient, remainder} of a constant multiple of p by q. The marked terms collect the quotient.
symbolic procedure nc_divide_polynomials(p, q, ring);
   begin scalar terms;
      terms := gb_reduce(p, {append(q, {gb_marker ring . -1})}, ring);
      return {for each term in terms join
            if car term < 0 then {(car term - gb_marker ring) . cdr term},
         list_filter(terms, function(lambda term; car term >= 0))}
   end;

symbolic procedure nc_division arguments;
   nc_call('nc_divide, 2, arguments, function(lambda(u, table);
      'list . for each p in nc_divide_polynomials(nc_polynomial(first u, table),
            nc_polynomial(second u, table) or rederr "Zero divisor", car table) collect
         groebner_prefix(p, 1, car table)));

% The polynomial by powers of the last variable, with its coefficients in factors.
symbolic procedure nc_compact_form arguments;
   nc_call('nc_compact, 1, arguments, function(lambda(u, table);
      begin scalar names, last, q, terms;
         names := for each kernel in nc_variables!* collect nc_name kernel . kernel;
         last := lastcar names;
         q := groebner_quotient first u;
         terms := for each entry in reverse form_coefficients(
               gb_to_form(nc_from_form(numr q, table),
                  gb_ring(for each name in names collect car name, gb_weights car table)),
               car last) collect
            nc_compact_term(cdr entry, car last, car entry);
         terms := sublis(names, if terms then groebner_sum terms else 0);
         return if denr q = 1 then terms else {'quotient, terms, prepf denr q}
      end));

% Factors that are polynomials in one variable each commute as their variables do.
symbolic procedure nc_compact_term(f, x, degree);
   begin scalar factored, factors;
      factored := if length intersection(kernels f,
            for each kernel in nc_variables!* collect nc_name kernel) > 1 then {1, f . 1}
          else fctrf f;
      factors := for each entry in append(cdr factored, {!*k2f x . degree}) join
         if cdr entry = 1 then {prepf car entry}
          else if cdr entry > 1 then {{'expt, prepf car entry, cdr entry}};
      if null factors or car factored neq 1 then factors := prepf car factored . factors;
      return if cdr factors then 'times . factors else car factors
   end;
