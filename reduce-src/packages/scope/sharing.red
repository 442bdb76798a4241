% Finding what sums or products have in common: the pair of terms or factors that occurs most often
% becomes a node, again and again (the greedy method of Paar, and of Hosangadi, Fallah and Kastner).
%
%   pair ::= (kind (node . n) (node . m)), where n : m is the ratio of two terms, and 1 : 1 for
% factors

fluid '(!*ftch);

symbolic procedure scope_share(program, kind);
   begin scalar chosen;
      while chosen := scope_choose_pairs scope_count_pairs(car scope_survey program, kind) do
         program := scope_rewrite(program, function(lambda node;
            scope_kind node eq kind and scope_with_pairs(node, chosen)));
      return program
   end;

% A list of (count . pair). Only parts that two rows have can be in a repeated pair of terms.
symbolic procedure scope_count_pairs(nodes, kind);
   begin scalar rows, uses, counts, parts;
      rows := list_filter(nodes, function(lambda node; scope_kind node eq kind));
      uses := mkhash(64, 0, 2);
      counts := mkhash(64, 3, 2);
      for each row in rows do for each part in scope_parts row do
         puthash(car part, uses, 1 + (gethash(car part, uses) or 0));
      for each row in rows do <<
         parts := list_filter(scope_parts row, function(lambda part;
            kind eq 'product or gethash(car part, uses) > 1));
         for each tail on parts do
            if kind eq 'sum then scope_count_term_pairs(car tail, cdr tail, counts)
            else scope_count_factor_pairs(car tail, cdr tail, counts) >>;
      return mapcar(hashcontents counts, function cdr)
   end;

symbolic procedure scope_count_term_pairs(part, others, counts);
   for each other in others do
      (scope_count(counts, {'sum, car part . (cdr part / common), car other . (cdr other / common)},
                   1)
         where common = gcdn(cdr part, cdr other) * (if cdr part < 0 then -1 else 1));

symbolic procedure scope_count_factor_pairs(part, others, counts);
   <<if cdr part > 1 and !*ftch then
        scope_count(counts, {'product, car part . 1, car part . 1}, cdr part / 2);
     for each other in others do
        scope_count(counts, {'product, car part . 1, car other . 1}, min(cdr part, cdr other))>>;

symbolic procedure scope_count(counts, pair, n);
   begin scalar key, entry;
      key := {scope_number caadr pair, scope_number caaddr pair, cdadr pair, cdaddr pair};
      entry := gethash(key, counts) or puthash(key, counts, 0 . pair);
      rplaca(entry, car entry + n)
   end;

% Pairs without a node in common, all nearly as frequent as the best: a table from each one's first
% node to it, or nil.
symbolic procedure scope_choose_pairs entries;
   begin scalar chosen, taken, best;
      entries :=
         sort(list_filter(entries, function(lambda entry; car entry > 1)), function greaterpcar);
      if null entries then return nil;
      chosen := mkhash(16, 0, 2);
      taken := mkhash(16, 0, 2);
      best := caar entries;
      for each entry in entries do
         if 4 * car entry > 3 * best
               and not list_any(cddr entry, function(lambda part; gethash(car part, taken))) then <<
            for each part in cddr entry do puthash(car part, taken, t);
            puthash(caaddr entry, chosen, cdr entry) >>;
      return chosen
   end;

symbolic procedure scope_with_pairs(node, chosen);
   begin scalar parts, pair;
      parts := scope_parts node;
      for each part in scope_parts node do
         if pair := gethash(car part, chosen) then
            parts := if car pair eq 'sum then scope_with_term_pair(parts, cadr pair, caddr pair)
                     else scope_with_factor_pair(parts, caadr pair, caaddr pair);
      return if scope_kind node eq 'sum then scope_sum parts else scope_monomial parts
   end;

symbolic procedure scope_with_term_pair(parts, left, right);
   begin scalar u, v;
      u := atsoc(car left, parts);
      v := atsoc(car right, parts);
      if null v or cdr u * cdr right neq cdr v * cdr left then return parts;
      return scope_scaled(scope_sum {left, right}, cdr u / cdr left) . delq(u, delq(v, parts))
   end;

symbolic procedure scope_with_factor_pair(parts, left, right);
   begin scalar count;
      if null atsoc(right, parts) then return parts;
      count := if left eq right then cdr atsoc(left, parts) / 2
               else min(cdr atsoc(left, parts), cdr atsoc(right, parts));
      return scope_merged((left . -count) . (right . -count)
         . (car scope_monomial {left . 1, right . 1} . count) . parts)
   end;

% Lets products share their coefficients too, by making these factors like any other.
symbolic procedure scope_coefficients_as_factors program;
   begin scalar uses;
      uses := cdr scope_survey program;
      program := for each statement in program collect
         car statement . scope_with_number_factor(cadr statement, uses) . cddr statement;
      return scope_rewrite(program, function(lambda node;
         scope_kind node eq 'sum and scope_sum for each part in scope_parts node collect
            scope_with_number_factor(part, uses)))
   end;

symbolic procedure scope_with_number_factor(value, uses);
   if abs cdr value <= 1 or scope_is_one car value then value
   else scope_scaled(scope_monomial(scope_leaf abs cdr value . scope_own_factors(car value, uses)),
                     if cdr value < 0 then -1 else 1);

% The factors of a product that nothing else uses.
symbolic procedure scope_own_factors(node, uses);
   if gethash(node, uses) = 1 or scope_is_one node then scope_factors node else {node . 1};
