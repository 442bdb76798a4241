% The tests to which conditions of algebraic mode are translated. Their arguments are values.

exports boolvalue!*, revalx, evalequal, aminusp!:, evalgreaterp, evalnumberp, evalmember;

fluid '(dmode!*);

% Whether an algebraic value counts as true: any but 0 and nil, unless its operator, or the variable
% that it is, has a truthfn(prefix form).
symbolic procedure boolvalue!* u;
   if null u or numberp u then u and u neq 0
   else if eqcar(u, '!*sq) then (not idp kernel or null kernel or boolvalue!* kernel)
      where kernel = kernp cadr u
   else (null test or apply1(test, u)) where test = get(if atom u then u else car u, 'truthfn);

% The argument of a Lisp predicate: a prefix form, in which a whole number is an integer.
symbolic procedure revalx u;
   if fixp u then u
   else (if dmode!* and value then integer_if_whole value else value) where value = reval u;

% Whether two algebraic values are equal after simplification.
symbolic procedure evalequal(u, v);
   if fixp u and fixp v and null dmode!* then u = v
   else if stringp u or stringp v then u = v
   else if eqcar(u, 'list) and eqcar(v, 'list) and (null cdr u or null cdr v) then cdr u eq cdr v
   else if getrtype u or getrtype v then equal_structures(aeval u, aeval v)
   else u eq v or null numr simp!* {'difference, u, v};

symbolic procedure equal_structures(u, v);
   if null getrtype u then null getrtype v and evalequal(u, v)
   else if getrtype u neq getrtype v then nil
   else if car u eq 'list or car u eq 'equal then equal_elements(cdr u, cdr v)
   else reval u = reval v;

symbolic procedure equal_elements(u, v);
   <<while u and v and evalequal(car u, car v) do <<u := cdr u; v := cdr v>>; null u and null v>>;

symbolic procedure evalneq(u, v); not evalequal(u, v);

% Has u - v one of the signs? Unless that is known, either way, it is an error to ask.
symbolic procedure compare_values(u, v, wanted);
   begin scalar gap, signs;
      gap := simp!* {'difference, u, v};
      if null numr gap then return 0 memq wanted and t;
      if pairp numr gap and flagp(car numr gap, 'varying) then typerr(prepsq gap, "number");
      if is_real_number gap then return (if !:minusp numr gap then -1 else 1) memq wanted and t;
      signs := (if sign then {sign} else assumed_signs gap)
         where sign = sign_of_constant prepsq gap;
      return if signs and subsetp(signs, wanted) then t
         else if signs and not xnp(signs, wanted) then nil
         else typerr(mk!*sq gap, "number")
   end;

symbolic procedure is_real_number u;
   domainp numr u and domainp denr u and (atom numr u or not smemq('i, prepd numr u));

% Whether one value is greater than another. Both must be numbers.
symbolic procedure evalgreaterp(u, v);
   if fixp u and fixp v then u > v else compare_values(u, v, '(1));

symbolic procedure evalgeq(u, v);
   if fixp u and fixp v then u >= v else compare_values(u, v, '(0 1));

symbolic procedure evallessp(u, v);
   if fixp u and fixp v then u < v else compare_values(u, v, '(-1));

symbolic procedure evalleq(u, v);
   if fixp u and fixp v then u <= v else compare_values(u, v, '(-1 0));

% Whether a value is a number.
symbolic procedure evalnumberp u;
   numberp u or pairp u and null getrtype u and
      ((domainp numr value and domainp denr value) where value = simp!* u);

symbolic procedure ratnump u;
   fixp u or pairp u and null getrtype u and
      ((fixp(numr value or 0) and fixp denr value or eqcar(numr value, '!:rn!:))
         where value = simp!* u);

symbolic procedure evalevenp u; (fixp n and evenp n) where n = revalx u;

% Whether a value is equal to an element of the list v.
symbolic procedure evalmember(u, v);
   list_any(elements_of_list v, function(lambda item; evalequal(u, item)));

flag('(fixp ordp ratnump), 'boolean);

deflist('((equal evalequal) (neq evalneq) (greaterp evalgreaterp) (geq evalgeq) (lessp evallessp)
          (leq evalleq) (numberp evalnumberp) (evenp evalevenp) (member evalmember)), 'boolfn);

% Unlike the other tests, these two also have values: t or nil.
deflist('((freeof freeof_operator) (evenp evenp_operator)), 'psopfn);

symbolic procedure freeof_operator arguments;
   <<check_argument_count('freeof, arguments, 2);
     freeof(reval first arguments, reval second arguments) and t>>;

symbolic procedure evenp_operator arguments;
   <<check_argument_count('evenp, arguments, 1); evalevenp first arguments and t>>;

% Whether a loop has passed its bound.
symbolic procedure aminusp!: u;
   begin scalar value;
      if value := integer_value u then return value < 0;
      value := simp!* reval_without_mod u where dmode!* = if dmode!* neq '!:mod!: then dmode!*;
      if is_real_number value then return !:minusp numr value;
      msgpri(nil, mk!*sq value, "invalid in FOR statement", nil, 'hold);
      typerr(prefix_of_value u, "arithmetic expression")
   end;
