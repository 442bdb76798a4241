% plus_or_minus(tag) and root_of_unity(n, tag), which stand for any of their values, and the
% operators that list the cases.

for each name in '(plus_or_minus root_of_unity) do if null get(name, 'simpfn) then mkop name;

algebraic let plus_or_minus(~tag)^2 => 1;

symbolic procedure ode_unity_cases(u, op);
   begin scalar root := solve_find_operator(u, op);
      return if null root then {aeval u}
          else for each value in
                cdr solve_binomial(if op eq 'root_of_unity then ieval second root else 2, 1) join
             ode_unity_cases(subst(reval value, root, u), op)
   end;

symbolic procedure ode_expand_unity(u, op);
   'list . for each item in (if eqcar(u, 'list) then cdr u else {u}) join ode_unity_cases(item, op);

symbolic procedure expand_plus_or_minus u; ode_expand_unity(u, 'plus_or_minus);

symbolic procedure expand_roots_of_unity u;
   ode_expand_unity(reval expand_plus_or_minus u, 'root_of_unity);

symbolic operator expand_plus_or_minus, expand_roots_of_unity;
