% Determinants. Denominators are cleared row by row. Dense matrices of integers, and large ones of
% polynomials in few kernels, then go to modular arithmetic; other numbers, and rows with many
% denominators, to Gaussian elimination; and the rest to expansion by minors (Gentleman and Johnson,
% ACM TOMS 2, 1976), or if there are too many of those, to fraction-free elimination.

exports detq, determinant_of_rows;

fluid '(dmode!* ncmp!* current!-modulus);

global '(determinant_small!* determinant_large!* determinant_most_minors!*);
determinant_small!* := 4;             % up to this order, plain minors are best for any entries
determinant_large!* := 10;            % from this order, minors are too many for one kernel
determinant_most_minors!* := 200000;  % expansion gives up when it has to keep more than these

% The determinant of a list of rows of standard quotients.
symbolic procedure detq m;
   if not matrix_square m then rerror('matrix, 2, "Non square matrix")
   else determinant_of_rows linear_sparse_rows m;

% The determinant of n sparse rows with columns 1 to n.
symbolic procedure determinant_of_rows rows;
   matrix_restore matrix_with_expansion function(lambda expand;
      determinant_expanded for each row in rows collect linear_prepare_row(row, expand));

symbolic procedure determinant_expanded rows;
   begin scalar divisor := 1, cleared, found;
      if nil memq rows then return nil ./ 1;
      if linear_dense rows and (found := linear_echelon_modulo rows) then
         return if length cdr found = length rows then car found else nil ./ 1;
      if determinant_prefers_gauss rows then return determinant_by_gauss rows;
      rows := for each row in rows collect <<
         cleared := row_as_forms row;
         divisor := multf(divisor, car cleared);
         cdr cleared
      >>;
      return matrix_simplify
         field_divide(matrix_simplify !*f2q determinant_of_forms rows, !*f2q divisor)
   end;

symbolic procedure determinant_prefers_gauss rows;
   length rows > determinant_small!* and (not(dmode!* eq '!:mod!:) or primep current!-modulus) and
      if linear_dense rows then linear_prefers_gauss rows and flagp(dmode!*, 'field)
         or linear_has_many_denominators rows
      else rows_every(rows, function linear_constant);

symbolic procedure determinant_of_forms rows;
   begin scalar limit := determinant_most_minors!*, kernels, can_pack, found;
      if length rows <= determinant_small!* or not linear_exact_domain() or ncmp!* then
         return car minors_determinant(rows, nil);
      if linear_can_lift rows then return determinant_of_lifted linear_lifted rows;
      kernels := linear_kernels rows;
      can_pack := linear_can_pack rows;
      if linear_dense rows and (null kernels or
         length kernels <= linear_few_kernels!*
            and length rows >= determinant_large!* + 2 * length cdr kernels)
         then found := can_pack and packed_determinant_by_primes(rows, kernels)
      else if kernels then
         found := can_pack and packed_determinant_by_minors(rows, kernels, limit)
            or minors_determinant(rows, limit);
      return if found then car found else bareiss_determinant rows
   end;

% Over the integers nothing has to be divided, so the modulus need not be a prime.
symbolic procedure determinant_of_lifted rows;
   packed_result((determinant_of_forms rows where dmode!* = nil), 1, 1);

symbolic procedure determinant_by_gauss rows;
   begin scalar result := 1 ./ 1, column := 0, candidates, pivot_row, monic;
      while rows and numr result do <<
         column := column + 1;
         candidates := list_filter(rows, function(lambda row; row_entry(row, column)));
         if null candidates then result := nil ./ 1
         else <<
            pivot_row := gauss_choose_pivot candidates;
            result := if linear_constant row_first_entry pivot_row and linear_constant result
               then multsq(result, row_first_entry pivot_row)
               else field_multiply(result, row_first_entry pivot_row);
            if evenp list_position(pivot_row, rows) then result := negsq result;
            monic := cdr gauss_make_monic pivot_row;
            rows := for each row in delete(pivot_row, rows) collect
               if row_entry(row, column) then gauss_subtract(cdr row, row_first_entry row, monic)
               else row
         >>
      >>;
      return result
   end;
