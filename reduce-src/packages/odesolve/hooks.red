% The hooks by which users add methods. A hook is a function of that name, or a variable that holds
% the name of one or a list of such names.

fluid '(depl!*);

symbolic procedure ode_hook_functions hook;
   list_filter(if getd hook then {hook}
       else if boundp hook then ((if atom names then {names} else names) where names = eval hook),
      function(lambda name; name and idp name and getd name));

% What the first function of the hook that gives anything gives, else {}. While it runs, y depends
% on x and the arguments have df in them.
symbolic procedure ode_run_hook(hook, arguments, y, x);
   begin scalar functions, result;
      if null(functions := ode_hook_functions hook) then return '(list);
      result := begin scalar depl!* := {y, x} . depl!*;
         forget_results();
         arguments := for each u in cdr arguments collect reval ode_from_jets(u, {y . y}, x);
         return list_any(functions, function(lambda name;
            (value and reval value) where value = apply(name, arguments)))
      end;
      forget_results();
      return if null result then '(list)
          else if hook memq '(odesolve_before_lin_hook odesolve_after_lin_hook) then
             {'list, second result, if cddr result then third result else 0}
          else 'list . for each u in cdr result collect
             if eqexpr u then 'list . cdr u
              else {'list, third second u, third third u, fourth u}
   end;

symbolic operator ode_run_hook;
