% Local search for a shorter polynomial. A neighbour of a polynomial is what remains when one of its
% terms is cancelled by a monomial multiple of the relation.
%
%   term  ::= (exponents . number), with one exponent for each variable
%   table ::= from exponents to numbers

symbolic procedure compact_terms(u, variables);
   for each group in split_form(u, function(lambda kernel; kernel)) collect
      (for each x in variables collect (if power then pdeg power else 0)
         where power = atsoc(x, car group)) . cdr group;

% Moves to the shortest neighbour of u for as long as that is shorter.
symbolic procedure compact_descend(u, relation, variables);
   begin scalar pattern, table, move;
      pattern := compact_terms(relation, variables);
      table := mkhash(64, 3, 2);
      for each term in compact_terms(u, variables) do puthash(car term, table, cdr term);
      while move := compact_best_move(table, pattern) do
         for each term in move do
            if cdr term then puthash(car term, table, cdr term) else remhash(car term, table);
      return sum_forms for each term in hashcontents table collect
         multd(cdr term, product_forms for each power in pair(variables, car term) collect
            exptf(!*k2f car power, cdr power))
   end;

% The changed terms of the best neighbour, or nil if none is shorter.
symbolic procedure compact_best_move(table, pattern);
   begin scalar best, move, saved; integer most;
      for each term in hashcontents table do
         for each pivot in pattern do
            if move := compact_move(term, pivot, table, pattern) then <<
               saved := for each changed in move sum
                  if null cdr changed then 1 else if gethash(car changed, table) then 0 else -1;
               if saved > most then <<most := saved; best := move>> >>;
      return best
   end;

symbolic procedure compact_move(term, pivot, table, pattern);
   begin scalar shift, multiplier, exponents;
      shift := for each degrees in pair(car term, car pivot) collect car degrees - cdr degrees;
      multiplier := not list_any(shift, function minusp) and quotf(cdr term, cdr pivot);
      return multiplier and for each part in pattern collect <<
         exponents := for each degrees in pair(car part, shift) collect car degrees + cdr degrees;
         exponents . subtrf(gethash(exponents, table), multf(multiplier, cdr part)) >>
   end;
