% Lists, (list element ...), and the operators on them.
%
% An operator whose value is a list has the rtypefn quotelist, and either a psopfn or a
% listfn(arguments, prefixp). Arithmetic on lists is an error unless it is given a listfn.

exports elements_of_list, outdated_elements, outdated_element, getrlist, map_first_argument,
   dot_method, dot_type;

fluid '(dmode!* !*exp !*sqvar!* checked_lists!* subfg!*);

put('list, 'rtypefn, 'quotelist);
put('list, 'evfn, 'listeval);
put('list, 'listfn, 'evaluate_elements);
put('list, 'lengthfn, 'length);

% The value of an expression that is a list. With prefixp its items are prefix forms.
symbolic procedure listeval(u, prefixp);
   if atom u then
      if idp u and getrtype u eq 'list then
         evaluate_variable(u, variable_value u, prefixp)
      else typerr(u, "list")
   else if get(car u, 'listfn) then apply2(get(car u, 'listfn), cdr u, prefixp)
   else if get(car u, 'rtypefn) eq 'getrtypeor then illegal_list_operation()
   else if get(car u, 'rtypefn) eq 'getrtypecar and not get(car u, 'psopfn) then
      map_first_argument(u, prefixp)
   else if get(car u, 'psopfn) or flagp(car u, 'opfn) or arrayp car u then reval1(u, prefixp)
   else typerr(u, "list");

symbolic procedure illegal_list_operation(); rerror('alg, 1, "Illegal operation on lists");

% A list of values is its own value, and is not copied. A prefix form is always new, since Lisp
% programs alter those.
symbolic procedure evaluate_elements(items, prefixp);
   'list . if !*exp and not prefixp and are_values items then items
      else for each item in items collect reval1(item, prefixp) or 0;

symbolic procedure are_values items;
   begin scalar tail; integer count;
      if list_drop(items, longest_unrecorded_list()) and is_checked_list items then return t;
      tail := items;
      while tail and (if atom car tail then fixp car tail and null dmode!* else is_value car tail)
         do <<tail := cdr tail; count := count + 1>>;
      if null tail and count > longest_unrecorded_list() then record_checked_list items;
      return null tail
   end;

symbolic procedure is_value u;
   if atom u then fixp u and null dmode!*
   else if car u eq '!*sq then sq_is_current u
   else car u eq 'list and are_values cdr u;

% The last few long lists that were found to hold only values are recorded, so that a loop that
% takes one apart, or builds it, does not go through it at each step.
%
%   checked_lists!* ::= (mark of their generation . lists of elements, newest first)

inline procedure longest_unrecorded_list(); 20;

inline procedure recorded_list_count(); 12;

symbolic procedure is_checked_list items;
   checked_lists!* and items memq cdr checked_lists!* and car checked_lists!* eq current_mark();

symbolic procedure record_checked_list items;
   checked_lists!* := current_mark() . items . (checked_lists!* and car checked_lists!* eq !*sqvar!*
      and list_take(cdr checked_lists!*, recorded_list_count() - 1));

% Gives items, which differ from the other elements by one value at the front.
symbolic procedure checked_like(items, others);
   <<if others and is_checked_list others and (null items or is_value car items) then <<
        checked_lists!* := delq(others, checked_lists!*);
        record_checked_list others;
        record_checked_list items >>;
     items>>;

% The elements of the list that u evaluates to.
symbolic procedure elements_of_list u;
   (if eqcar(value, 'list) then cdr value else typerr(prefix_of_value value or 0, "list"))
      where value = reval1(u, nil);

% The elements of the list that u is or names, unless all are current values. As in REDUCE, taking
% one of them evaluates no other.
symbolic procedure outdated_elements u;
   <<if idp u and subfg!* and getrtype u eq 'list then u := variable_value u;
     eqcar(u, 'list) and not(!*exp and are_values cdr u) and cdr u>>;

% The value of one of those elements of u.
symbolic procedure outdated_element(u, item);
   (if idp u then expand_definition(u, item, function aeval) else reval1(item, nil)) or 0;

% The elements of the algebraic list that u evaluates to.
symbolic procedure getrlist u; elements_of_list u;

% The algebraic list of the items.
symbolic procedure makelist items; 'list . items;

symbolic procedure element_of_list(name, arguments, position);
   begin scalar items, tail;
      check_argument_count(name, arguments, 1);
      if tail := list_drop(outdated_elements car arguments, position - 1) then
         return outdated_element(car arguments, car tail);
      items := elements_of_list car arguments;
      tail := items;
      for k := 2:position do tail := tail and cdr tail;
      if null tail then msgpri("Expression", 'list . items, "does not have part", position, t);
      return car tail
   end;

symbolic procedure first_operator arguments; element_of_list('first, arguments, 1);

symbolic procedure second_operator arguments; element_of_list('second, arguments, 2);

symbolic procedure third_operator arguments; element_of_list('third, arguments, 3);

symbolic procedure rest_operator arguments;
   <<check_argument_count('rest, arguments, 1);
     (if items then 'list . checked_like(cdr items, items) else typerr('(list), "non-empty list"))
        where items = elements_of_list car arguments>>;

symbolic procedure reverse_operator arguments;
   <<check_argument_count('reverse, arguments, 1); 'list . reverse elements_of_list car arguments>>;

symbolic procedure append_operator arguments;
   if arguments and cdr arguments and null cddr arguments then
      'list . append(elements_of_list car arguments, elements_of_list cadr arguments)
   else 'list . for each u in arguments join append(elements_of_list u, nil);

deflist('((first first_operator) (second second_operator) (third third_operator)
          (rest rest_operator) (reverse reverse_operator) (append append_operator)), 'psopfn);

deflist('((first quoteunknown) (second quoteunknown) (third quoteunknown)
          (rest quotelist) (reverse quotelist) (append quotelist)), 'rtypefn);

% a . b puts a on the list b, or is the scalar product of two vectors.

% The dotfn of the operands if a . b is a scalar product, else nil.
symbolic procedure dot_method arguments;
   getrtype cadr arguments neq 'list
      and (type_method(car arguments, 'dotfn) or type_method(cadr arguments, 'dotfn));

% The type of a scalar product.
symbolic procedure dot_type arguments;
   type_method(car arguments, 'dottype) or type_method(cadr arguments, 'dottype);

symbolic procedure cons_type arguments;
   <<check_argument_count('cons, arguments, 2);
     if getrtype cadr arguments eq 'yetunknowntype then 'yetunknowntype
     else if dot_method arguments then dot_type arguments
     else 'list>>;

symbolic procedure evaluate_cons(arguments, prefixp);
   begin scalar head, tail;
      head := reval1(car arguments, prefixp) or 0;
      tail := reval1(cadr arguments, prefixp) or 0;
      if eqcar(tail, 'list) then
         return 'list . checked_like(head . cdr tail, not prefixp and cdr tail);
      typerr(prefix_of_value tail, "list")
   end;

symbolic procedure simp_cons arguments;
   (if method then apply1(method, arguments) else simp_typed('cons . arguments))
      where method = dot_method arguments;

put('cons, 'rtypefn, 'cons_type);
put('cons, 'listfn, 'evaluate_cons);
put('cons, 'simpfn, 'simp_cons);

% The value of a form such as df(u, x), whose rtypefn is getrtypecar, if u has components.
symbolic procedure map_first_argument(u, prefixp);
   map_elements(aeval cadr u, function(lambda item; reval1(car u . item . cddr u, prefixp)));
