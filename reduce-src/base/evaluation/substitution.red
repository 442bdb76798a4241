% The operator sub: simultaneous replacement of kernels.
%
%   substitutions ::= ((kernel . expression) ...)
%
% An operator that binds a variable has a property subfunc(substitutions, form), which gives
% the substituted expression.

exports sub_value, subsq, subf, sub_prefix, sub_arguments, sub_unevaluated, sub_bound_variable;

fluid '(!*evallhseqp wtl!* !*sub2 mul!* standing_finishers!*);

put('sub, 'psopfn, 'subeval);
put('sub, 'rtypefn, 'sub_type);
put('sub, 'subfunc, 'sub_into_sub);

symbolic procedure sub_type arguments;
   arguments and getrtype lastcar arguments and 'yetunknowntype;

% The value of sub, from the list of its arguments.
symbolic procedure subeval arguments;
   begin scalar substitutions;
      if null arguments then rerror('alg, 26, "Error in sub operator");
      while cdr arguments do
         substitutions := nconc(substitutions, sub_equations pop arguments);
      return sub_value(sub_latest substitutions, aeval car arguments or 0)
   end;

% Of several substitutions for one kernel, the last counts.
symbolic procedure sub_latest substitutions;
   begin scalar seen := trie_make(), node, kept;
      for each item in reverse substitutions do
         if null trie_value(node := trie_child(seen, car item)) then <<
            trie_set_value(node, t);
            push(item, kept) >>;
      return kept
   end;

symbolic procedure sub_equations u;
   if eqexpr u then {sub_target cadr u . (aeval caddr u or 0)}
   else if eqcar(u, 'list) then for each item in cdr u join sub_equations item
   else begin scalar value;
      value := aeval u;
      if eqexpr value or eqcar(value, 'list) then return sub_equations value;
      msgpri("Syntax error:", prefix_of_value value, "invalid", nil, 'hold);
      rerror('alg, 26, "Error in sub operator")
   end;

% A name of another type that has no value, such as a vector, can be replaced too.
symbolic procedure sub_target u;
   if idp u and getrtype u and null variable_value u then u else !*a2k u;

% A value of any type under the substitutions ((kernel . prefix form) ...).
symbolic procedure sub_value(substitutions, value);
   if null substitutions or numberp value or stringp value then value
   else if eqcar(value, 'list) then
      'list . for each item in cdr value collect sub_value(substitutions, item)
   else if eqcar(value, 'equal) then
      {'equal, if !*evallhseqp then reval sub_value(substitutions, cadr value) else cadr value,
               sub_value(substitutions, caddr value)}
   else if type_method(value, 'subfn) then apply2(type_method(value, 'subfn), substitutions, value)
   else if getrtype value or list_any(substitutions, function(lambda u; getrtype cdr u)) then
      aeval sub_prefix(substitutions, reval value)
   else sub_scalar(substitutions, value);

symbolic procedure sub_scalar(substitutions, value);
   begin scalar !*sub2, mul!*;
      mul!* := standing_finishers!*;
      return value_of_quotient finish_quotient sub_current(simp value, substitutions)
   end;

% u is fully simplified, so a kernel that the substitutions leave alone needs no second look.
symbolic procedure sub_current(u, substitutions);
   if wtl!* then subsq(u, substitutions)
   else replace_kernels(u, function(lambda kernel; sub_kernel(substitutions, kernel)));

% The quotient u under the substitutions ((kernel . prefix form) ...).
symbolic procedure subsq(u, substitutions);
   replace_kernels(u, function(lambda kernel;
      sub_kernel(substitutions, kernel) or simp_kernel kernel));

% The same for a standard form; the result is a quotient.
symbolic procedure subf(u, substitutions); subsq(!*f2q u, substitutions);

% The same as subf.
symbolic procedure subf1(u, substitutions); subf(u, substitutions);

% The quotient that replaces a kernel, or nil if the substitutions do not touch it.
symbolic procedure sub_kernel(substitutions, kernel);
   (if not(changed eq kernel) then simp changed) where changed = sub_prefix(substitutions, kernel);

% The prefix form u after the substitutions, not simplified; u itself if nothing is replaced.
symbolic procedure sub_prefix(substitutions, u);
   begin scalar found;
      if null substitutions or numberp u then return u;
      if found := assoc(u, substitutions) then return cdr found;
      if atom u or idp car u and get(car u, 'dname) then return u;
      if car u eq '!*sq then return sub_prefix(substitutions, prepsq cadr u);
      if car u eq 'sqrt and (found := assoc({'expt, cadr u, '(quotient 1 2)}, substitutions)) then
         return cdr found;
      if idp car u and get(car u, 'subfunc) then
         return if sub_concerns(substitutions, u) then
            apply2(get(car u, 'subfunc), substitutions, u)
            else u;
      return sub_arguments(substitutions, u)
   end;

symbolic procedure sub_concerns(substitutions, u);
   list_any(substitutions, function(lambda item;
      smember(car item, u) or pairp car item or depends(u, car item)));

% An operator form with the substitutions made in its name and its arguments.
symbolic procedure sub_arguments(substitutions, u);
   begin scalar op, arguments, changed;
      op := sub_operator_name(substitutions, car u);
      arguments := for each old in cdr u collect
         (<<if not(new eq old) then changed := t; new>>) where new = sub_prefix(substitutions, old);
      return if changed or not(op eq car u) then op . arguments else u
   end;

% An operator can be renamed. Any other value for its name is meant for the variable.
symbolic procedure sub_operator_name(substitutions, op);
   begin scalar found;
      if pairp op then return sub_prefix(substitutions, op);
      found := not flagp(op, 'arithmetic) and assoc(op, substitutions);
      found := found and prefix_of_value cdr found;
      return if found and idp found then found else op
   end;

% Substitutions that cannot be made yet

% The value sub(..., form) as a kernel.
symbolic procedure sub_unevaluated(substitutions, form);
   mk!*sq mksq('sub . append(
      for each item in substitutions collect {'equal, car item, reval cdr item}, {form}), 1);

% Substitutes in a form whose operator binds the variable x, which is renamed if a value has it.
symbolic procedure sub_bound_variable(substitutions, form, x);
   begin scalar others, renamed;
      others := list_reject(substitutions, function(lambda item; car item = x));
      if list_any(others, function(lambda item;
            smember(car item, cadr form) and smember(x, prefix_of_value cdr item))) then <<
         renamed := x;
         while smember(renamed, {form, prefix_of_value('list . for each item in others
                                                       collect cdr item)}) do
            renamed := mkid(if idp renamed then renamed else 'x, '!_);
         others := (x . renamed) . others >>;
      return car form . sub_prefix(others, cadr form) . sub_prefix(others, caddr form)
         . for each bound in cdddr form collect sub_prefix(substitutions, bound)
   end;

% The outer substitutions act on the inner ones' values, and on what those leave of the body.
symbolic procedure sub_into_sub(substitutions, form);
   begin scalar inner, free;
      inner := for each equation in cdr reverse cdr form collect
         cadr equation . sub_prefix(substitutions, caddr equation);
      free := list_reject(substitutions, function(lambda item; assoc(car item, inner)));
      return sub_prefix(nconc(reversip inner, free), lastcar form)
   end;
