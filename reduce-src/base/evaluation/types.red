% The type of an unevaluated expression: nil for a scalar, else list, equation, matrix and so on.
%
% A variable has its type as the property rtype; an operator has a property rtypefn, which is
% given the arguments. The type yetunknowntype says that only evaluation can tell.
% Properties of a type:
%   evfn(expression, prefixp)       evaluates an expression of the type
%   lengthfn(arguments), subfn(substitutions, value), mapfn(value, function)
%   getelemfn(form), setelemfn(form, value)      for a variable with subscripts
%   typeletfn(variable, value, type, setp, type of value)     replaces the usual assignment
%   dotfn(arguments)                the scalar product a . b
%   dottype                         the type of a . b, if that need not be a scalar
% Flags of a type whose values are (operator component ...):
%   dominant      its evfn takes arithmetic that mixes it with other types
%   list_like     functions of one argument and depend apply to each component
%
% A package sets dynamic_types!* if its type mixes freely with scalars. The types of operands are
% then looked at wherever a scalar is wanted, a function of a list_like type has that type, and
% procedures may return any type.

exports getrtype, shared_value, getrtypecar, getrtypeor, resolve_types, type_method;

fluid '(dynamic_types!*);

% The type of an expression, such as list or matrix; nil for a scalar.
symbolic procedure getrtype u;
   if pairp u then
      if not idp car u then nil
      else (if finder then apply1(finder, cdr u) else dynamic_types!* and dynamic_type u)
         where finder = get(car u, 'rtypefn)
   else if not idp u then nil
   else if flagp(u, 'share) then getrtype shared_value u
   else variable_type u;

% A type may have an rtypefn of its own, which decides for the variables that have it.
symbolic procedure variable_type name;
   (type and if get(type, 'rtypefn) then apply1(get(type, 'rtypefn), nil) else type)
      where type = get(name, 'rtype);

symbolic procedure dynamic_type u;
   if flagp(car u, 'opfn) then 'yetunknowntype
   else get(car u, 'simpfn) and pairp cdr u and null cddr u and not flagp(car u, 'listargp)
      and (flagp(type, 'list_like) and type) where type = (pairp cdr u and getrtype cadr u);

% The value of a variable that both modes share, or nil if it has none but itself.
symbolic procedure shared_value name;
   if boundp name then (if value neq name then value) where value = eval name;

% The type of the first of some arguments.
symbolic procedure getrtypecar arguments; arguments and getrtype car arguments;

% The first type among the arguments, unless one of them is not yet known.
symbolic procedure getrtypeor arguments;
   begin scalar found, type;
      for each u in arguments do
         if not fixp u and (type := getrtype u) and found neq 'yetunknowntype
               and (null found or flagp(type, 'dominant)) then
            found := type;
      return found
   end;

symbolic procedure quotelist ignored; 'list;

symbolic procedure quotematrix ignored; 'matrix;

symbolic procedure quoteequation ignored; 'equation;

symbolic procedure quoteunknown ignored; 'yetunknowntype;

for each name in '(plus difference minus times quotient recip expt) do
   put(name, 'rtypefn, 'getrtypeor);

% u with the parts whose type is not yet known replaced by their values.
symbolic procedure resolve_types u;
   if pairp u and flagp(car u, 'keeps_quotients) then aeval u or 0
   else if not(getrtype u eq 'yetunknowntype) then u
   else if atom u or get(car u, 'psopfn) or flagp(car u, 'opfn) or arrayp car u then aeval u or 0
   else car u . for each argument in cdr u collect resolve_types argument;

symbolic procedure evaluate_unknown_type(u, prefixp);
   (if getrtype resolved eq 'yetunknowntype then evaluate_scalar(resolved, prefixp)
    else reval1(resolved, prefixp)) where resolved = resolve_types u;

put('yetunknowntype, 'evfn, 'evaluate_unknown_type);
flag('(yetunknowntype), 'dominant);

% The function that the type of value has for the given job, or nil.
symbolic procedure type_method(value, job);
   (type and get(type, job)) where type = getrtype value;

put('length, 'psopfn, 'length_operator);

symbolic procedure length_operator arguments;
   begin scalar value, method;
      if length arguments neq 1 then
         rerror('alg, 11, "LENGTH called with wrong number of arguments");
      value := car arguments;
      if idp value and outdated_elements value then return length outdated_elements value;
      if not(idp value and arrayp value) then value := aeval value or 0;
      if idp value and arrayp value then return 'list . get(value, 'dimension);
      if method := type_method(value, 'lengthfn) then return apply1(method, cdr value);
      if atom value then return 1;
      if getrtype value then return length cdr value;
      value := simp value;
      if null numr value then return 1;
      return termsf numr value + (if denr value = 1 then 0 else termsf denr value)
   end;
