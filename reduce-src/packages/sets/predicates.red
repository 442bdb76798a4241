% Inclusion and equality of sets. Sets with names are compared as formulas of propositional logic:
% u is included in v if that is so whatever sets the names stand for.

% The named sets and the elements that occur in u, added to (names . elements).
symbolic procedure sets_parts(u, found);
   if sets_is_explicit u then car found . union(cdr u, cdr found)
   else if pairp u and car u memq '(union intersection setdiff) then
      list_fold(cdr u, found, function(lambda(parts, v); sets_parts(v, parts)))
   else union({u}, car found) . cdr found;

% Whether u has the element, given the named sets that have it.
symbolic procedure sets_has(u, element, holders);
   if sets_is_explicit u then element member cdr u
   else if eqcar(u, 'union) then list_any(cdr u, function(lambda v; sets_has(v, element, holders)))
   else if eqcar(u, 'intersection) then
      list_every(cdr u, function(lambda v; sets_has(v, element, holders)))
   else if eqcar(u, 'setdiff) then
      sets_has(cadr u, element, holders) and not sets_has(caddr u, element, holders)
   else u member holders;

% The element nil stands for all that are not mentioned.
symbolic procedure sets_is_included(u, v);
   if sets_is_explicit u and sets_is_explicit v then null cdr sets_filter(u, v, nil)
   else (list_every(nil . cdr parts,
                    function(lambda element; sets_follows(u, v, element, car parts, nil))))
      where parts = sets_parts(u, sets_parts(v, nil . nil));

symbolic procedure sets_follows(u, v, element, names, holders);
   if null names then not sets_has(u, element, holders) or sets_has(v, element, holders)
   else sets_follows(u, v, element, cdr names, holders)
      and sets_follows(u, v, element, cdr names, car names . holders);

% An inclusion that does not always hold is false if the opposite one does, and else undecided.
symbolic procedure sets_inclusion(op, u, v);
   <<u := sets_value u;
     v := sets_value v;
     if sets_is_included(u, v) then op eq 'subset_eq or not sets_is_included(v, u)
     else if sets_is_explicit u and sets_is_explicit v or sets_is_included(v, u) then nil
     else msgpri("Cannot evaluate", {op, u, v}, "as Boolean-valued set expression", nil, t)>>;

symbolic procedure sets_subset_eq(u, v); sets_inclusion('subset_eq, u, v);

symbolic procedure sets_subset(u, v); sets_inclusion('subset, u, v);

symbolic procedure sets_equal(u, v);
   (sets_is_included(left, right) and sets_is_included(right, left))
      where left = sets_value u, right = sets_value v;

deflist('((subset_eq sets_subset_eq) (subset sets_subset) (set_eq sets_equal)), 'boolfn);

symbolic procedure sets_evalb arguments;
   <<check_argument_count('evalb, arguments, 1);
     if condition_holds car arguments then 'true else 'false>>;

put('evalb, 'psopfn, 'sets_evalb);
