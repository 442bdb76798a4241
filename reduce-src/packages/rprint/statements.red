% The text of each kind of statement, from its parse tree or from the Lisp that means the same.

symbolic procedure rprint_statement u; rprint_text(u, 0);

% A heading, and a statement that goes below it if there is no room beside it.
symbolic procedure rprint_headed(heading, body);
   layout_group(3, {heading, '(break " " 0), rprint_statement body});

symbolic procedure rprint_group u;
   layout_group(2, {"<<", layout_separated(mapcar(cdr u, function rprint_statement),
                                           '(";" (break " " 0))), ">>"});

symbolic procedure rprint_conditional u;
   layout_group(1, layout_separated(for each tail on cdr u collect
      {if tail neq cdr u then "else ", rprint_clause(car tail, tail eq cdr u, cdr tail)},
      '(break " " 0)));

% A branch that could take the next else is put in a group.
symbolic procedure rprint_clause(clause, is_first, has_else);
   begin scalar branch;
      branch := if null cdr clause then car clause
         else if cddr clause then 'progn . cdr clause
         else cadr clause;
      if has_else and rprint_ends_in_conditional branch then branch := {'progn, branch};
      return if car clause eq t and not is_first and not has_else then rprint_statement branch
         else rprint_headed({"if ", rprint_statement car clause, " then"}, branch)
   end;

symbolic procedure rprint_ends_in_conditional u;
   eqcar(u, 'cond) or pairp u and car u memq '(setq return while for foreach lambda forall)
      and rprint_ends_in_conditional lastcar u;

symbolic procedure rprint_prog u;
   rprint_block('rblock . (for each name in cadr u collect {name, 'scalar, nil})
      . for each item in cddr u collect if atom item then {'!*label!*, item} else item);

symbolic procedure rprint_block u;
   layout_group(3, {"begin", rprint_declarations cadr u,
      for each tail on cddr u collect
         if eqcar(car tail, '!*label!*) then {'(break " " 2), rprint_atom cadar tail, ":"}
         else {'(break " " 0), rprint_statement car tail, if cdr tail then ";"},
      '(break " " 3), "end"});

symbolic procedure rprint_declarations entries;
   begin scalar type, variables;
      if null entries then return nil;
      type := cadar entries;
      while entries and cadar entries eq type do <<
         push(if caddar entries then {'setq, caar entries, caddar entries} else caar entries,
              variables);
         pop entries >>;
      return {" ", rprint_command_text(type . reversip variables), ";", rprint_declarations entries}
   end;

symbolic procedure rprint_return u; {"return", if cadr u then {" ", rprint_statement cadr u}};

symbolic procedure rprint_go u; {"go to ", rprint_atom cadr u};

symbolic procedure rprint_while u;
   rprint_headed({"while ", rprint_statement cadr u, " do"}, caddr u);

symbolic procedure rprint_repeat u;
   layout_group(0, {rprint_headed("repeat", cadr u), '(break " " 0), "until ",
                    rprint_statement caddr u});

symbolic procedure rprint_counting_loop u;
   begin scalar range;
      range := for each part in caddr u collect rprint_text(part, get('setq, 'infix) + 1);
      return rprint_headed(
         {"for ", rprint_atom cadr u, " := ", first range,
          if cadr caddr u = 1 then ":" else {" step ", second range, " until "},
          third range, " ", rprint_atom nth(u, 4)},
         nth(u, 5))
   end;

symbolic procedure rprint_list_loop u;
   rprint_headed({bldmsg("for each %p %p ", cadr u, caddr u),
                  rprint_text(nth(u, 4), get('setq, 'infix) + 1), " ", rprint_atom nth(u, 5)},
                 nth(u, 6));

symbolic procedure rprint_for_all u;
   rprint_headed({"for all ", rprint_sequence cadr u,
                  if caddr u then {" such that ", rprint_statement caddr u}},
                 nth(u, 4));

symbolic procedure rprint_where u;
   layout_group(3, {rprint_text(cadr u, get('setq, 'infix) + 1), '(fill " "),
                    {"where ", rprint_sequence cddr u}});

symbolic procedure rprint_where_operand u; rprint_parenthesized(rprint_where u, t);

symbolic procedure rprint_parameters names;
   if length names = 1 then {" ", rprint_atom car names} else rprint_arguments names;

symbolic procedure rprint_body forms; if cdr forms then 'progn . forms else car forms;

symbolic procedure rprint_lambda u;
   rprint_headed({"lambda", rprint_parameters cadr u, ";"}, rprint_body cddr u);

symbolic procedure rprint_procedure u;
   rprint_definition(nil, cadr u, caddr u, nth(u, 4), nth(u, 5));

symbolic procedure rprint_lisp_definition u;
   rprint_definition("symbolic ", cadr u,
                     cdr atsoc(car u, '((de . expr) (dm . macro) (df . fexpr))),
                     caddr u, rprint_body cdddr u);

symbolic procedure rprint_definition(prefix, name, type, parameters, body);
   rprint_headed({prefix,
                  if type eq 'expr then "procedure "
                  else if type memq '(matrixproc listproc) then bldmsg("%w ", type)
                  else bldmsg("%w procedure ", type),
                  rprint_atom name, rprint_parameters parameters, ";"},
                 body);

symbolic procedure rprint_mode u;
   if eqcar(cadr u, 'procedure) then
      rprint_definition(bldmsg("%w ", car u), cadadr u, third cadr u, fourth cadr u, nth(cadr u, 5))
   else {rprint_atom car u, " ", rprint_text(cadr u, rprint_tightest())};

symbolic procedure rprint_define u;
   rprint_command_text(car u . for each entry in cdr u collect
      if cdr entry then {'equal, car entry, cdr entry} else car entry);

deflist('((progn rprint_group) (rblock rprint_block) (prog rprint_prog) (symbolic rprint_mode)
          (algebraic rprint_mode) (where rprint_where_operand)),
        'rprint_operand);

deflist('((cond rprint_conditional) (return rprint_return) (go rprint_go) (while rprint_while)
          (repeat rprint_repeat) (for rprint_counting_loop) (foreach rprint_list_loop)
          (forall rprint_for_all) (lambda rprint_lambda) (procedure rprint_procedure)
          (de rprint_lisp_definition) (dm rprint_lisp_definition) (df rprint_lisp_definition)
          (define rprint_define) (switch rprint_define)),
        'rprint_form);

% A statement that is part of a rule, within an answer.
symbolic procedure rprint_in_answer u;
   for each piece in layout_flat rprint_text(prefix_of_value u, rprint_tightest()) do prin2!* piece;
