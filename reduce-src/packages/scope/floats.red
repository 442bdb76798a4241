% Under on rounded, floats that agree to the precision are one number, so that they can be shared.

symbolic procedure scope_at_precision u;
   if atom u then u
   else if car u eq '!:dn!: then scope_rounded_decimal u
   else if car u eq 'times and list_any(cdr u, function scope_is_real_factor) then
      'times . mapcar(cdr u, function scope_coefficient_at_precision)
   else mapcar(u, function scope_at_precision);

symbolic procedure scope_rounded_decimal u;
   (if excess <= 0 then u else '!:dn!: . nearest_quotient(cadr u, 10 ** excess) . (cddr u + excess))
      where excess = length explode abs cadr u - precision 0;

% Beside such a factor a whole float can be an integer without changing the product's type.
symbolic procedure scope_is_real_factor u;
   not scope_is_number u and gentran_type u neq 'integer;

symbolic procedure scope_coefficient_at_precision u;
   (if eqcar(u, '!:dn!:) and rounded neq u and cddr rounded <= 0
         and remainder(cadr rounded, 10 ** (-cddr rounded)) = 0 then
       cadr rounded / 10 ** (-cddr rounded)
    else rounded)
      where rounded = scope_at_precision u;
