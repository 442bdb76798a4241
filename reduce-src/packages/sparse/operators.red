% The operators of LINALG, under the names that give sparse results.

symbolic procedure sparse_define(name, type, kinds, fn);
   linalg_declare(name, if type eq 'quotematrix then 'sparse_type else type,
      {kinds, fn, 'sparse_value});

symbolic procedure sparse_define_like(name, dense_name);
   (sparse_define(name, get(dense_name, 'rtypefn), first definition, second definition))
      where definition = get(dense_name, 'linalg_definition);

for each name in '(add_columns add_rows add_to_columns add_to_rows augment_columns band_matrix
      block_matrix char_matrix char_poly cholesky coeff_matrix companion convert copy_into diagonal
      extend find_companion get_columns get_rows hermitian_tp hessian jordan_block lu_decom
      make_identity matrix_augment matrix_stack minor mult_columns mult_rows pivot pseudo_inverse
      remove_columns remove_rows row_dim rows_pivot stack_rows sub_matrix svd swap_columns
      swap_entries swap_rows) do
   sparse_define_like(mkid('sp, name), name);

for each names in '((spcol_dim column_dim) (spjacobian mat_jacobian) (spswap_cols swap_columns)) do
   sparse_define_like(first names, second names);

% Each vector is a column matrix, which may stand in a list of its own.
symbolic procedure sparse_gram_schmidt vectors;
   begin scalar rows;
      rows := grid_transpose linalg_augment for each u in vectors collect
         linalg_grid if eqcar(u, 'list) and length u = 2 then second u else u;
      return 'list . for each row in linalg_orthonormal grid_all_rows rows collect
         grid_transpose grid_of_rows({row}, grid_width rows)
   end;

sparse_define('spgram_schmidt, 'quotelist, '((rest any)), 'sparse_gram_schmidt);

symbolic procedure sparse_eigen(matrix, x);
   'list . for each space in cdr eigen_operator {matrix, x} collect
      {'list, second space, third space, sparse_grid fourth space};

sparse_define('spmateigen, 'quotelist, '(any any), 'sparse_eigen);

symbolic procedure sparsematp u; eqcar(aeval u, 'sparsemat);

flag('(sparsematp), 'boolean);
flag('(sparsematp), 'opfn);
