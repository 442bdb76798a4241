% Eigenvalues and eigenvectors. An eigenvalue is known by its irreducible polynomial, and its
% eigenvectors come from fraction-free elimination modulo that polynomial.

fluid '(kord!*);

put('mateigen, 'psopfn, 'eigen_operator);
put('mateigen, 'rtypefn, 'quotelist);

symbolic procedure eigen_operator arguments;
   begin scalar m, x;
      if length arguments neq 2 then rerror('matrix, 4, "Wrong number of arguments to mateigen");
      m := matsm first arguments;
      x := !*a2k second arguments;
      if not matrix_square m then rerror('matrix, 2, "Non square matrix");
      if smember(x, matrix_map(m, function prepsq)) then
         rerror('matrix, 6, {"The eigenvalue variable", x, "occurs in the matrix"});
      return 'list . for each space in eigen_spaces(m, x) collect
         {'list, aeval prepf first space, second space, eigen_general_vector third space}
   end;

% ((factor multiplicity basis) ...), the factors being those of the characteristic polynomial and
% the entries of the basis vectors prefix forms.
symbolic procedure eigen_spaces(m, x);
   matrix_with_expansion function(lambda expand; eigen_spaces_expanded(matrix_map(m, expand), x));

symbolic procedure eigen_spaces_expanded(m, x);
   begin scalar kord!* := x . delete(x, kord!*), rows;
      m := matrix_characteristic_matrix(matrix_map(m, function reorder_sq), x);
      rows := linear_rows_as_forms linear_sparse_rows m;
      return for each pair in reverse cdr fctrf numr detq m join
         if mvar car pair eq x then
            {{car pair, cdr pair, eigen_basis(rows, car pair, x)}}
   end;

symbolic procedure eigen_basis(rows, polynomial, x);
   begin scalar modulus, echelon;
      modulus := upoly_from_form(polynomial, x);
      echelon := bareiss_echelon(rows, function(lambda f;
         matrix_simplify upoly_to_sq(upoly_remainder(upoly_from_form(f, x), modulus), x)));
      return matrix_map(linear_basis(echelon, length rows), function prepsq)
   end;

% The column that combines the basis vectors with new arbitrary constants.
symbolic procedure eigen_general_vector basis;
   begin scalar constants;
      constants := for each ignored in basis collect prepf makearbcomplex();
      return 'mat . for each row in tp1 basis collect
         {aeval('plus . list_map2(row, constants, function(lambda(a, c); {'times, a, c})))}
   end;
