% The definition of algebraic procedures.

symbolic procedure algebraic_procedure_code(name, type, parameters, body);
   begin scalar lisp_name;
      lisp_name := algebraic_function_name name;
      return {'progn,
         {'declare_algebraic_procedure, mkquote name, mkquote type, length parameters,
          mkquote lisp_name},
         {'de, lisp_name, parameters, if type eq 'integer then {'ieval, body} else body},
         mkquote name}
   end;

% Arguments arrive as values. Lisp code within the procedure expects them as prefix forms.
symbolic procedure with_prefix_parameters(procedure_tree, code);
   begin scalar conversions;
      for each name in nth(procedure_tree, 4) do
         if occurs_in_lisp(name, nth(procedure_tree, 5)) then
            conversions := {'setq, name, {'prefix_of_value, name}} . conversions;
      return if conversions then 'progn . reversip(code . conversions) else code
   end;

symbolic procedure occurs_in_lisp(name, tree);
   if atom tree then nil
   else if car tree eq 'symbolic or is_quoting_call tree then smemq(name, cdr tree)
   else occurs_in_lisp(name, car tree) or occurs_in_lisp(name, cdr tree);

% A procedure that has the name of one of the system's Lisp functions leaves that function alone.
symbolic procedure algebraic_function_name name;
   get(name, 'procedure_function)
      or (if getd name and not flagp(name, 'user_procedure)
          then intern string!-concat("algebraic ", id2string name)
          else name);

symbolic procedure declare_algebraic_procedure(name, type, count, lisp_name);
   <<if arrayp name or get(name, 'rtype) then typerr({gettype name, name}, "procedure");
     claim_name name;
     remprop(name, 'rtypefn);
     if lisp_name neq name then put(name, 'procedure_function, lisp_name);
     put(name, 'number!-of!-args, count);
     flag({name}, 'opfn);
     flag({name}, 'user_procedure);
     flag({name}, 'keeps_quotients);
     remflag({name}, 'noval);
     if get(type, 'result_rtypefn) then put(name, 'rtypefn, get(type, 'result_rtypefn))>>;

deflist('((matrixproc quotematrix) (listproc quotelist)), 'result_rtypefn);
