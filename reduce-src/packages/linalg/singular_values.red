% The singular value decomposition, by one-sided Jacobi rotations on long floats (Hestenes, J. SIAM
% 6, 1958), and the Moore-Penrose inverse.
%
%   pair ::= (column of a*v . column of v), lists of long floats

fluid '(dmode!* lf_bits!*);

global '(svd_guard_bits!* svd_most_sweeps!*);
svd_guard_bits!* := 40;
svd_most_sweeps!* := 100;

symbolic procedure svd_dot(u, v);
   list_fold(u, lf_from_integer 0, function(lambda(total, x); lf_add(total, lf_mul(x, pop v))));

symbolic procedure svd_scale(c, u); for each x in u collect lf_mul(c, x);

% c*u + s*v.
symbolic procedure svd_combine(c, u, s, v);
   for each x in u collect lf_add(lf_mul(c, x), lf_mul(s, pop v));

symbolic procedure svd_unit_vector(k, n);
   for i := 1:n collect lf_from_integer(if i = k then 1 else 0);

% Is |x| below 2^-bits times y?
symbolic procedure svd_negligible(x, y, bits);
   lf_zerop x or lf_lessp(lf_scale(lf_abs x, bits), y);

% Turns two pairs in place to make their columns orthogonal. Gives nil if they already are, or if
% one of them vanishes beside total, the sum of all squares.
symbolic procedure svd_rotate(p, q, total);
   begin scalar bits := lf_bits!* - svd_guard_bits!*/2, one := lf_from_integer 1,
         alpha := svd_dot(car p, car p), beta := svd_dot(car q, car q),
         gamma := svd_dot(car p, car q), zeta, tangent, c, s, turned;
      if svd_negligible(alpha, total, 2*bits) or svd_negligible(beta, total, 2*bits) or
         svd_negligible(gamma, lf_sqrt lf_mul(alpha, beta), bits) then return nil;
      zeta := lf_div(lf_sub(beta, alpha), lf_scale(gamma, 1));
      tangent := lf_div(one, lf_add(lf_abs zeta, lf_hypot(one, zeta)));
      c := lf_div(one, lf_hypot(one, tangent));
      s := lf_mul(c, if lf_minusp zeta then lf_neg tangent else tangent);
      turned := svd_combine(c, car p, lf_neg s, car q) . svd_combine(c, cdr p, lf_neg s, cdr q);
      setcar(q, svd_combine(s, car p, c, car q));
      setcdr(q, svd_combine(s, cdr p, c, cdr q));
      setcar(p, car turned);
      setcdr(p, cdr turned);
      return t
   end;

symbolic procedure svd_orthogonal_pairs columns;
   begin scalar pairs, total := lf_from_integer 0, moved := t, sweeps := 0, k := 0;
      pairs := for each u in columns collect u . svd_unit_vector(k := k + 1, length columns);
      for each u in columns do total := lf_add(total, svd_dot(u, u));
      while moved do <<
         if (sweeps := sweeps + 1) > svd_most_sweeps!* then linalg_error {"no convergence."};
         moved := nil;
         for each tail on pairs do
            for each other in cdr tail do if svd_rotate(car tail, other, total) then moved := t
      >>;
      return pairs
   end;

% ((singular value, left vector, right vector) ...) by falling value, for no more columns than rows.
% A value that is lost in the precision is zero.
symbolic procedure svd_triples columns;
   begin scalar triples, largest, basis;
      triples := sort(for each pair in svd_orthogonal_pairs columns collect
            {lf_sqrt svd_dot(car pair, car pair), car pair, cdr pair},
         function(lambda(u, v); lf_lessp(car v, car u)));
      largest := caar triples;
      return for each triple in triples collect
         begin scalar value := first triple, left := second triple;
            if svd_negligible(value, largest, rounded_bits() - 3) then <<
               value := lf_from_integer 0;
               left := svd_new_direction(basis, length left)
            >>;
            left := svd_scale(lf_div(lf_from_integer 1, lf_sqrt svd_dot(left, left)), left);
            basis := left . basis;
            return {value, left, third triple}
         end
   end;

% The longest part of a unit vector that is orthogonal to an orthonormal basis.
symbolic procedure svd_new_direction(basis, n);
   list_minimum(for k := 1:n collect list_fold(basis, svd_unit_vector(k, n), function(lambda(u, b);
         svd_combine(lf_from_integer 1, u, lf_neg svd_dot(u, b), b))),
      function(lambda u; -lf_to_float svd_dot(u, u)));

symbolic procedure svd_real q;
   (if z and lf_zerop clf_im z then clf_re z
    else linalg_error {"the matrix should contain only real numbers."})
      where z = linalg_approximation q;

symbolic procedure svd_quotient x; simp!* mk!*sq !*f2q clf_to_domain clf_from_real x;

% The grid with the given unit vectors as its columns.
symbolic procedure svd_grid vectors;
   grid_transpose grid_of_dense for each u in vectors collect for each x in u collect
      if svd_negligible(x, lf_from_integer 1, rounded_bits()) then nil ./ 1 else svd_quotient x;

symbolic procedure svd_decomposition a;
   if grid_height a < grid_width a then 'list . reverse cdr svd_decomposition grid_transpose a
   else begin scalar lf_bits!* := rounded_bits() + svd_guard_bits!*, triples;
      triples := svd_triples matrix_map(grid_to_dense grid_transpose a, function svd_real);
      return {'list, svd_grid for each triple in triples collect second triple,
         linalg_direct_sum for each triple in triples collect
            grid_diagonal(1, svd_quotient first triple),
         svd_grid for each triple in triples collect third triple}
   end;

linalg_define('svd, 'quotelist, '(matrix), 'svd_decomposition);

% Where an entry is inexact the singular values decide the rank; otherwise the inverse is exact.
symbolic procedure linalg_pseudo_inverse a;
   if linear_exact_domain() then svd_exact_inverse a
   else if list_every(grid_cells a, function(lambda cell; fixp numr cddr cell)) then
      grid_map(with_domain(nil, function(lambda(); svd_exact_inverse a)), function linalg_converted)
   else (grid_product(fourth parts,
         grid_product(grid_map(third parts, function invsq), grid_transpose second parts))
      where parts = svd_decomposition a);

% With a = c*f of full rank, f*(c* a f*)^-1 c*, a star after a name marking the adjoint.
symbolic procedure svd_exact_inverse a;
   begin scalar echelon := linear_echelon grid_all_rows a, c, f;
      if null echelon then return grid_transpose a;
      f := linalg_adjoint grid_of_rows(echelon, grid_width a);
      c := linalg_adjoint grid_select_columns(a,
         for each row in echelon collect row_first_column row);
      return grid_product(f, grid_product(grid_inverse grid_product(c, grid_product(a, f)), c))
   end;

linalg_define('pseudo_inverse, 'quotematrix, '(matrix), 'linalg_pseudo_inverse);
