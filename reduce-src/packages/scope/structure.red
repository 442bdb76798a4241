% Two ways to prepare assignments: Horner's rule, and names for the parts that they are built from.

fluid '(!*exp !*factor scope_taken!* scope_code!* scope_names!*);

symbolic procedure scope_horner(assignments, variables);
   for each u in assignments collect {'assign, cadr u, scope_horner_expression(caddr u, variables)};

symbolic procedure scope_horner_expression(u, variables);
   begin scalar !*exp, !*factor, value, order;
      !*exp := t;
      value := simp!* u;
      order := list_unique append(mapcar(variables, function !*a2k), kernels_sq value);
      u := scope_horner_form(numr value, order);
      return gentran_prefix
         if denr value = 1 then u else {'quotient, u, scope_horner_form(denr value, order)}
   end;

symbolic procedure scope_horner_form(form, kernels);
   begin scalar result, higher;
      if domainp form then return prepf form;
      for each entry in form_coefficients(form, car kernels) do <<
         result := if null higher then scope_horner_form(cdr entry, cdr kernels)
            else scope_joined('plus, {scope_horner_form(cdr entry, cdr kernels),
                                      scope_horner_step(result, car kernels, higher - car entry)});
         higher := car entry >>;
      return scope_horner_step(result, car kernels, higher)
   end;

symbolic procedure scope_horner_step(u, kernel, degree);
   if degree = 0 then u
   else if eqcar(u, 'minus) then {'minus, scope_horner_step(cadr u, kernel, degree)}
   else scope_joined('times,
                     delete(1, {if degree = 1 then kernel else {'expt, kernel, degree}, u}));

% Each sum or call that is part of something else gets a name, before its first use.
symbolic procedure scope_structure assignments;
   begin scalar scope_taken!*, scope_code!*, scope_names!*;
      scope_taken!* := scope_name_table assignments;
      scope_names!* := mkhash(64, 3, 2);
      for each u in assignments do <<
         push({'assign, cadr u, scope_with_named_parts caddr u}, scope_code!*);
         for each entry in hashcontents scope_names!* do
            if smemq(scope_target_name cadr u, car entry) then remhash(car entry, scope_names!*) >>;
      return reversip scope_code!*
   end;

symbolic procedure scope_with_named_parts u;
   if atom u or car u eq '!:dn!: then u else car u . mapcar(cdr u, function scope_named_part);

symbolic procedure scope_named_part u;
   begin scalar name;
      u := scope_with_named_parts u;
      if atom u or car u memq '(!:dn!: minus times quotient expt) then return u;
      if name := gethash(u, scope_names!*) then return name;
      push({'assign, name := scope_new_name(), u}, scope_code!*);
      return puthash(u, scope_names!*, name)
   end;
