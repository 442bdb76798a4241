% The rational solutions of the equations for the unknown coefficients of factors. Most unknowns
% can be eliminated by substitution, so Groebner bases are left for the few that remain.
%
%   point ::= ((unknown . standard quotient) ...), with zero for any unknown that is free

fluid '(gb_assumed!*);

symbolic procedure nc_rational_points(forms, unknowns);
   begin scalar choice, smallest, factors;
      forms := sort(list_unique list_reject(forms, function null),
         function(lambda(f, g); termsf f < termsf g));
      if list_any(forms, function(lambda f; null intersection(kernels f, unknowns))) then
         return nil;
      if null forms then return {for each x in unknowns collect x . (nil ./ 1)};
      choice := list_any(forms, function(lambda f; nc_linear_unknown(f, unknowns)));
      smallest := car forms;
      if choice and termsf car choice <= termsf smallest then
         return nc_points_by_substitution(choice, forms, unknowns);
      factors := for each entry in cdr fctrf smallest join
         if intersection(kernels car entry, unknowns) then {car entry};
      return if cdr factors or form_total_degree car factors < form_total_degree smallest then
            list_unique for each f in factors join nc_rational_points(f . cdr forms, unknowns)
          else if choice then nc_points_by_substitution(choice, forms, unknowns)
          else nc_points_by_chains(forms, unknowns)
   end;

% (f . x) for an unknown x that stands in f only with a constant coefficient.
symbolic procedure nc_linear_unknown(f, unknowns);
   list_any(intersection(kernels f, unknowns), function(lambda x;
      form_degree(f, x) = 1 and null intersection(kernels cdar form_coefficients(f, x), unknowns)
         and f . x));

symbolic procedure nc_points_by_substitution(choice, forms, unknowns);
   begin scalar x := cdr choice, value := caar solve_irreducible(car choice, cdr choice);
      return for each point in nc_rational_points(
            for each f in forms collect numr solve_substitute(f ./ 1, {x . value}),
            delete(x, unknowns)) collect
         (x . solve_substitute(value, point)) . point
   end;

symbolic procedure nc_points_by_chains(forms, unknowns);
   begin scalar gb_assumed!*, ring;
      ring := gb_ring(
         solve_order_unknowns(forms, intersection(unknowns, kernels_of_forms forms)), 'lex);
      return for each chain in solve_chains(forms, nil, ring) join
         nc_points_of_chain(chain,
            for each x in unknowns join if null assoc(x, chain) then {x . (nil ./ 1)})
   end;

symbolic procedure nc_points_of_chain(chain, point);
   if null chain then {point}
    else begin scalar x := caar chain, f := numr solve_substitute(cdar chain ./ 1, point);
       return f and for each entry in solve_factors(f, x) join
          if form_degree(car entry, x) = 1 then
             nc_points_of_chain(cdr chain, (x . caar solve_irreducible(car entry, x)) . point)
    end;
