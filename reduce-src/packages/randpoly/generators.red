% Procedures without arguments, as values: an identifier that is defined as an algebraic procedure.

symbolic procedure generator_define(name, body);
   <<putd(name, 'expr, {'lambda, nil, {'aeval, mkquote body}});
     flag({name}, 'opfn);
     put(name, 'number!-of!-args, 0);
     put(name, 'generator_body, body);
     name>>;

symbolic procedure proc_operator arguments;
   <<check_argument_count('proc, arguments, 1); generator_define(gensym(), car arguments)>>;

symbolic procedure rand_operator arguments;
   begin scalar range, name;
      if length arguments neq 2 then check_argument_count('rand, arguments, 1);
      range := random_range setting_argument('rand, {first arguments});
      name := if cdr arguments then second arguments else gensym();
      if not idp name then typerr(name, "procedure name");
      return generator_define(name, {'random, {'!*interval!*, car range, cdr range}})
   end;

% The procedure that u stands for, or nil.
symbolic procedure generator_of u;
   (idp name and getd name and flagp(name, 'opfn) and name) where name = reval u;

symbolic procedure generator_argument(name, arguments);
   <<check_argument_count(name, arguments, 1);
     generator_of car arguments or typerr(reval car arguments, "procedure")>>;

symbolic procedure evalproc_operator arguments; aeval {generator_argument('evalproc, arguments)};

symbolic procedure showproc_operator arguments;
   <<mathprint {'proc, get(name, 'generator_body) or {name}}; nil>>
      where name = generator_argument('showproc, arguments);

deflist('((proc proc_operator) (rand rand_operator) (evalproc evalproc_operator)
          (showproc showproc_operator)), 'psopfn);
