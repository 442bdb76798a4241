% A polynomial in local variables and in calls of procedures is computed by Lisp whenever these
% all turn out to be integers and no domain is on. Counting loops and recursions live on this.

fluid '(!*defn current_procedure!* shortcut_calls!*);

symbolic procedure has_integer_shortcut(u, vars);
   is_ring_operation u and not !*defn and not treesizep(u, 200) and is_integer_candidate(u, vars);

symbolic procedure is_ring_operation u;
   pairp u and (car u memq '(plus times) and cdr u
      or car u eq 'minus and length u = 2
      or car u eq 'difference and length u = 3
      or car u eq 'expt and length u = 3 and caddr u memq '(2 3 4));

symbolic procedure is_integer_candidate(u, vars);
   if atom u then fixp u or atsoc(u, vars)
   else if is_ring_operation u then
      list_every(cdr u, function(lambda operand; is_integer_candidate(operand, vars)))
   else idp car u and (car u eq current_procedure!* or flagp(car u, 'keeps_quotients));

symbolic procedure form_integer_shortcut(u, vars);
   begin scalar shortcut_calls!*, calls, names, inner, code;
      u := with_calls_named u;
      calls := reversip shortcut_calls!*;
      names := for each entry in calls collect car entry;
      inner := bind_variables(names, vars);
      code := {'cond,
         {'and . '(null dmode!*) . for each name in operand_names(u, nil) collect {'fixp, name}, u},
         {t, {'aeval, form_prefix(u, inner)}}};
      return if null calls then code
         else {'lambda, names, code} . for each entry in calls collect form_value(cdr entry, vars)
   end;

symbolic procedure with_calls_named u;
   if atom u then u
   else if is_ring_operation u then car u . mapcar(cdr u, function with_calls_named)
   else car push(intern bldmsg("*call%d*", length shortcut_calls!*) . u, shortcut_calls!*);

symbolic procedure operand_names(u, names);
   if fixp u then names
   else if atom u then union({u}, names)
   else list_fold(cdr u, names, function(lambda(known, operand); operand_names(operand, known)));
