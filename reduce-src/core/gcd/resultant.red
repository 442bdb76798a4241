% The resultant: a small determinant when there are many parameters, else subresultants.

fluid '(!*bezout);

switch bezout;

% Up to this order, expansion by minors beats the divisions of the subresultant algorithm.
inline procedure resultant_bezout_order(); 9;

symbolic procedure gcd_resultant(u, v, x);
   if null u or null v then nil
   else with_plain_forms function(lambda();
      resultant_of_terms(form_coefficients(u, x), form_coefficients(v, x),
                         length kernels_of_forms {u, v} - 1));

symbolic procedure resultant_of_terms(a, b, parameters);
   if terms_degree a < terms_degree b then
      ((if evenp(terms_degree a * terms_degree b) then swapped else negf swapped)
         where swapped = resultant_of_terms(b, a, parameters))
   else if terms_degree b = 0 then exptf(terms_lead b, terms_degree a)
   else if terms_degree a <= resultant_bezout_order() and (!*bezout or parameters > 1) then
      resultant_determinant resultant_bezout_rows(a, b)
   else car terms_subresultants(a, b);

% The hybrid Bezout matrix: the multiples of b below the degree of a, then the combinations of a
% and b whose leading terms cancel.
symbolic procedure resultant_bezout_rows(a, b);
   begin scalar gap, row, lead_a, lead_b;
      gap := terms_degree a - terms_degree b;
      return append(
         for shift := 0 : gap - 1 collect terms_add_multiple(nil, 1, shift, b),
         for k := 0 : terms_degree b - 1 collect <<
            lead_a := terms_coefficient(a, terms_degree a - k);
            lead_b := terms_coefficient(b, terms_degree b - k);
            row := terms_add_multiple(terms_add_multiple(nil, 1, 1, row), lead_a, gap, b);
            row := terms_add_multiple(row, negf lead_b, 0, a)>>)
   end;

symbolic procedure resultant_determinant rows;
   car determinant_by_minors(
      for each row in rows collect for each term in reverse row collect (car term + 1) . cdr term,
      nil);
