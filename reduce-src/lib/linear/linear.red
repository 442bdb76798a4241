% Linear systems over standard quotients: echelon form, solutions, nullspace and rank.
%
% Dense systems go to modular arithmetic if their entries are rational numbers or polynomials in few
% kernels, and otherwise to fraction-free elimination. Sparse ones, and those with many
% denominators, go to Gaussian elimination, which keeps rows sparse and in lowest terms.

exports linear_echelon, linear_exact_domain, linear_constant, linear_rows_as_forms,
   gauss_make_monic, gauss_subtract, linear_solve_sparse, linear_solve, linear_basis,
   linear_nullspace_sparse, linear_nullspace, linear_rank, linear_sparse_rows, linear_rows_of_forms;

fluid '(asymplis!* dmode!* ncmp!* term_rules!* current!-modulus);

global '(linear_modular_rows!* linear_dense_share!* linear_few_kernels!*);
linear_modular_rows!* := 6;   % fewer rows than this are not worth packing
linear_dense_share!* := 4;    % a matrix is dense if one entry in so many is not zero
linear_few_kernels!* := 2;    % with no more kernels, minors are likely to be dense polynomials

% The reduced row echelon form of sparse rows: by rising pivot column, each pivot 1.
symbolic procedure linear_echelon rows;
   for each row in matrix_with_expansion function(lambda expand;
         linear_echelon_expanded for each row in rows join
            ((if r then {r}) where r = linear_prepare_row(row, expand)))
      collect row_map(row, function matrix_restore);

symbolic procedure linear_prepare_row(row, expand);
   row_map(row, function(lambda q; row_nonzero matrix_simplify apply1(expand, q)));

symbolic procedure linear_echelon_expanded rows;
   begin scalar forms, found;
      if null rows or not linear_dense rows or not linear_exact_domain() then
         return gauss_echelon rows;
      if found := linear_echelon_modulo rows then return cdr found;
      if linear_prefers_gauss rows or linear_has_many_denominators rows then
         return gauss_echelon rows;
      forms := mapcar(linear_rows_as_forms rows, function linear_primitive_row);
      if found := linear_echelon_over_minor forms then return found;
      return bareiss_echelon(forms, function(lambda f; matrix_simplify !*f2q f))
   end;

% The row without a polynomial that divides all of its forms, as it would all minors.
symbolic procedure linear_primitive_row row;
   begin scalar content;
      content := null dmode!* and null ncmp!* and gcd_list mapcar(row, function cdr);
      return if domainp content or not decide_is_divisor matrix_simplify !*f2q content then row
         else row_map(row, function(lambda f; quotf!-fail(f, content)))
   end;

symbolic procedure linear_dense rows;
   linear_dense_share!* * rows_entry_count rows >= length rows * rows_width rows;

% Whether the numbers of the present domain are exact.
symbolic procedure linear_exact_domain(); not(dmode!* memq '(!:rd!: !:cr!:));

% Whether a quotient is a number.
symbolic procedure linear_constant q; domainp numr q and domainp denr q;

% The rows with their denominators cleared, as rows of forms.
symbolic procedure linear_rows_as_forms rows;
   for each row in rows collect cdr row_as_forms row;

symbolic procedure linear_can_pack rows;
   dmode!* memq '(nil !:rn!:) and null ncmp!* and rows_every(rows, function form_integral);

% Numbers of a domain gain nothing from having their denominators cleared, unless they are rational.
symbolic procedure linear_prefers_gauss rows;
   dmode!* and not(dmode!* eq '!:rn!:) and rows_every(rows, function linear_constant);

inline procedure linear_many_denominators(); 6;

% Whether most rows are rational functions of free variables with many different denominators.
% Clearing those gives minors far larger than the quotients that they stand for.
symbolic procedure linear_has_many_denominators rows;
   null dmode!* and null term_rules!* and null asymplis!*
      and 2 * length list_filter(rows, function row_has_many_denominators) > length rows
      and rows_every(rows, function(lambda q;
         list_every(kernels_sq q, function(lambda k; idp k and not(k eq 'i)))));

symbolic procedure row_has_many_denominators row;
   length list_unique(for each cell in row join if not kernlp denr cdr cell then {denr cdr cell})
      >= linear_many_denominators();

% The rows of forms with integers in place of their residues.
symbolic procedure linear_lifted rows;
   for each row in rows collect row_map(row, function(lambda f; car packed_operand f));

symbolic procedure linear_can_lift rows;
   dmode!* eq '!:mod!: and null ncmp!* and rows_every(rows, function packed_operand);

% (determinant of the pivots . echelon form) for residues modulo a small prime; else nil.
symbolic procedure linear_echelon_modulo rows;
   begin scalar forms, found;
      if not(dmode!* eq '!:mod!:) or length rows < linear_modular_rows!* or
         not rows_every(rows, function gauss_is_number) then return nil;
      forms := linear_rows_as_forms rows;
      found := linear_can_lift forms and primep current!-modulus and
         packed_echelon_modulo(linear_lifted forms, rows_width rows, current!-modulus);
      return found and !*d2q car found . for each row in cdr found collect
         row_map(row, function !*d2q)
   end;

symbolic procedure linear_kernels rows;
   kernel_sort kernels_of_forms for each row in rows join for each cell in row collect cdr cell;

% Gives nil also if a relation among the kernels makes the pivots' minor vanish.
symbolic procedure linear_echelon_over_minor rows;
   begin scalar kernels := linear_kernels rows, found, divisor;
      found := length rows >= linear_modular_rows!* and length kernels <= linear_few_kernels!*
            and linear_can_pack rows and packed_echelon(rows, rows_width rows, kernels)
         or adjugate_echelon(rows, kernels);
      if null found then return nil;
      if null kernels then return linear_integer_quotients(cdr found, car found);
      divisor := matrix_simplify !*f2q car found;
      return decide_is_divisor divisor and
         bareiss_divide(cdr found, divisor, function(lambda f; matrix_simplify !*f2q f))
   end;

% The rows over the divisor. One gcd with the product of all entries finds what any of them shares
% with it, and that is usually short.
symbolic procedure linear_integer_quotients(rows, divisor);
   begin scalar shared := 1;
      for each row in rows do
         for each cell in cdr row do shared := remainder(shared * cdr cell, divisor);
      shared := gcdn(shared, divisor);
      return for each row in rows collect (row_first_column row . (1 ./ 1)) .
         row_map(cdr row, function(lambda n; linear_fraction(n, divisor, gcdn(n, shared))))
   end;

symbolic procedure linear_fraction(top, bottom, common);
   if null dmode!* or bottom = common then (top/common) ./ (bottom/common)
   else ('!:rn!: . (top/common) . (bottom/common)) ./ 1;

% Gaussian elimination. Rows wait in a vector under their first column.
symbolic procedure gauss_echelon rows;
   begin scalar width, waiting, pivot_row, pivot_rows;
      width := rows_width rows;
      waiting := mkvect width;
      for each row in reverse rows do gauss_enqueue(waiting, row);
      for column := 1:width do
         if getv(waiting, column) then <<
            rows := getv(waiting, column);
            pivot_row := gauss_choose_pivot rows;
            rows := delete(pivot_row, rows);
            pivot_row := gauss_make_monic pivot_row;
            for each row in rows do
               gauss_enqueue(waiting, gauss_subtract(cdr row, row_first_entry row, cdr pivot_row));
            pivot_rows := pivot_row . pivot_rows
         >>;
      return gauss_back_substitute(pivot_rows, width)
   end;

symbolic procedure gauss_enqueue(waiting, row);
   if null row then nil
   else if decide_is_divisor row_first_entry row then
      putv(waiting, row_first_column row, row . getv(waiting, row_first_column row))
   else gauss_enqueue(waiting, cdr row);

% Among rounded numbers the largest pivot, for stability; else the one that spreads least.
symbolic procedure gauss_choose_pivot rows;
   if null cdr rows then car rows
   else if not linear_exact_domain() and
      list_every(rows, function(lambda row; linear_constant row_first_entry row))
      then list_minimum(rows, function(lambda row; -gauss_magnitude row_first_entry row))
   else list_minimum(rows, function(lambda row;
      length row * (termsf numr row_first_entry row + termsf denr row_first_entry row)));

% Roughly the binary logarithm of a constant's absolute value.
symbolic procedure gauss_magnitude q;
   lf_magnitude clf_abs domain_to_clf numr q - lf_magnitude clf_abs domain_to_clf denr q;

% A sparse row divided by its first entry.
symbolic procedure gauss_make_monic row;
   (row_first_column row . (1 ./ 1)) .
      row_map(cdr row, function(lambda q;
         row_nonzero matrix_simplify field_divide(q, row_first_entry row)));

inline procedure gauss_is_number q; denr q eq 1 and domainp numr q;

% row - multiple*other.
symbolic procedure gauss_subtract(row, multiple, other);
   row_merge(row, other, function(lambda(a, b);
      if null b then a
      else if gauss_is_number b and gauss_is_number multiple and (null a or gauss_is_number a) then
         row_nonzero !*f2q !:difference(a and numr a, !:times(numr multiple, numr b))
      else row_nonzero matrix_simplify
         field_subtract(a or (nil ./ 1), field_multiply(multiple, b))));

% Clears the pivot columns of monic rows, which come by falling pivot.
symbolic procedure gauss_back_substitute(rows, width);
   begin scalar by_pivot, reduced, tail, other;
      by_pivot := mkvect width;
      for each row in rows do <<
         tail := list_reject(cdr row, function(lambda cell; getv(by_pivot, car cell)));
         for each cell in cdr row do
            if other := getv(by_pivot, car cell) then
               tail := gauss_subtract(tail, cdr cell, cdr other);
         reduced := (car row . tail) . reduced;
         putv(by_pivot, row_first_column row, car reduced)
      >>;
      return reduced
   end;

% Columns 1 to n hold the coefficients and column n + 1 the right sides. Gives nil if there is no
% solution, else (particular solution . basis of the nullspace), all of them dense.
symbolic procedure linear_solve_sparse(rows, n);
   begin scalar echelon;
      echelon := linear_echelon rows;
      if echelon and row_first_column lastcar echelon > n then return nil;
      return linear_dense_row(linear_pivot_values(echelon, n + 1), n) . linear_basis(echelon, n)
   end;

% As linear_solve_sparse, for dense rows and a list of their right sides.
symbolic procedure linear_solve(rows, right_sides);
   linear_solve_sparse(
      list_map2(rows, right_sides, function(lambda(row, b); linear_sparse_row append(row, {b}))),
      if rows then length car rows else 0);

% A column of an echelon form, as a sparse row indexed by the pivots.
symbolic procedure linear_pivot_values(echelon, column);
   for each row in echelon join
      ((if q then {row_first_column row . q}) where q = row_entry(row, column));

% One vector for each free column, which is 1 there and 0 in the other free columns.
symbolic procedure linear_basis(echelon, n);
   begin scalar pending := echelon;
      return for column := 1:n join
         if pending and row_first_column car pending = column then <<pending := cdr pending; nil>>
         else {linear_dense_row(
            nconc(row_map(linear_pivot_values(echelon, column), function negsq),
               {column . (1 ./ 1)}),
            n)}
   end;

% A basis of the solutions of sparse homogeneous rows in n unknowns.
symbolic procedure linear_nullspace_sparse(rows, n); linear_basis(linear_echelon rows, n);

% A basis of the solutions of dense homogeneous rows.
symbolic procedure linear_nullspace rows;
   if rows then linear_nullspace_sparse(linear_sparse_rows rows, length car rows);

% The rank of dense rows.
symbolic procedure linear_rank rows; length linear_echelon linear_sparse_rows rows;

% Dense rows as sparse ones.
symbolic procedure linear_sparse_rows rows; for each row in rows collect linear_sparse_row row;

% The rows, for linear_solve_sparse, of the equations form = 0; or the word nonlinear.
symbolic procedure linear_rows_of_forms(forms, unknowns);
   begin scalar columns, n := 0;
      columns := mkhash(16, 0, 2);
      for each unknown in unknowns do puthash(unknown, columns, n := n + 1);
      return catch('linear_rows_of_forms,
         for each f in forms collect
            row_map(linear_row_of_form(f, columns, n + 1), function(lambda c; !*f2q c)))
   end;

symbolic procedure linear_row_of_form(f, columns, last_column);
   begin scalar row, column, inner, power;
      while not domainp f do <<
         column := gethash(mvar f, columns);
         inner := linear_row_of_form(lc f, columns, last_column);
         power := !*p2f lpow f;
         if null column then inner := row_map(inner, function(lambda c; multf(power, c)))
         else if ldeg f = 1 and row_first_column inner = last_column then inner := {column . lc f}
         else throw('linear_rows_of_forms, 'nonlinear);
         row := row_merge(inner, row, function addf);
         f := red f
      >>;
      return if f then row_merge({last_column . negf f}, row, function addf) else row
   end;
