% Taking common factors out of the terms of sums: Horner's rule, led by the most frequent factor.
%
%   term ::= (coefficient . factors), with the factors as in a product node

symbolic procedure scope_factor program;
   (scope_rewrite(program, function(lambda node;
       scope_kind node eq 'sum and gethash(node, uses)
          and scope_factored_sum for each part in scope_parts node collect
             cdr part . scope_own_factors(car part, uses))))
      where uses = cdr scope_survey program;

symbolic procedure scope_factored_sum terms;
   begin scalar values, best, having;
      while best := scope_most_frequent_factor terms do <<
         having := list_filter(terms, function(lambda term; atsoc(best, cdr term)));
         terms := list_reject(terms, function(lambda term; atsoc(best, cdr term)));
         push(scope_factored_group having, values) >>;
      return scope_sum_by_coefficients append(values, for each term in terms collect
         scope_scaled(scope_monomial cdr term, car term))
   end;

% The node that most terms have as a factor, if two do.
symbolic procedure scope_most_frequent_factor terms;
   begin scalar counts, best, most, count;
      counts := mkhash(16, 0, 2);
      most := 1;
      for each term in terms do for each part in cdr term do
         if (count := puthash(car part, counts, 1 + (gethash(car part, counts) or 0))) > most then
            <<
            best := car part;
            most := count >>;
      return best
   end;

symbolic procedure scope_factored_group terms;
   begin scalar common, inverse;
      common := cdar terms;
      for each term in cdr terms do
         common := for each part in common join
            if atsoc(car part, cdr term) then
               {car part . min(cdr part, cdr atsoc(car part, cdr term))};
      inverse := for each part in common collect car part . -cdr part;
      return scope_product(
         (scope_factored_sum(for each term in terms collect
             car term . scope_merged append(inverse, cdr term)) . 1)
         . for each part in common collect (car part . 1) . cdr part)
   end;

% 3a - 3b + c is 3(a - b) + c. A constant term needs no multiplication, and stays.
symbolic procedure scope_sum_by_coefficients values;
   begin scalar groups, size;
      for each value in values do <<
         size := if scope_is_one car value then 1 else abs cdr value;
         if null assoc(size, groups) then push({size}, groups);
         push(car value . (cdr value / size), cdr assoc(size, groups)) >>;
      return scope_sum for each group in groups join
         if car group = 1 then cdr group else {scope_scaled(scope_sum cdr group, car group)}
   end;
