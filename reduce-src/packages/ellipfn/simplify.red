% The simplifier that all elliptic functions share.
%
% After the user's rules, the table of identities and the numerical value come the function's own
% rewritings. Each takes the call and gives an equal prefix form that is nearer to normal, or nil.

fluid '(subfg!*);

elliptic_declare '(
   (1 nome nome2mod nome2mod!' nome2!K nome2!K!' nome2k nome2k!')
   (2 lattice_e1 lattice_e2 lattice_e3 lattice_g2 lattice_g3 lattice_delta lattice_g
      eta1 eta2 eta3 eta_1 eta_2 eta_3)
   (3 theta1d theta2d theta3d theta4d));

symbolic procedure elliptic_simplify u;
   begin scalar value;
      if not subfg!* then return nil;
      if length cdr u neq (get(car u, 'number!-of!-args) or min(2, max(1, length cdr u))) then
         check_argument_count(car u, cdr u, get(car u, 'number!-of!-args) or 2);
      if value := function_by_rule u then return value;
      if value := identity_value(u, 'identities) then return simp value;
      if value := elliptic_rounded u then return value;
      value := list_any(get(car u, 'rewritings), function(lambda f; apply1(f, u)));
      return value and simp value
   end;

symbolic procedure elliptic_rewritings(names, rewritings);
   for each name in names do put(name, 'rewritings, rewritings);

symbolic procedure with_first_argument(u, z); car u . z . cddr u;

% The call u by the table of values at -x, if its first argument leads with a minus sign.
symbolic procedure elliptic_reflect u;
   leads_with_minus cadr u and elliptic_reflection u;

symbolic procedure elliptic_reflection u;
   (if get(car u, 'parity) then {'times, get(car u, 'parity), mirrored}
    else identity_value(mirrored, 'reflection))
      where mirrored = with_first_argument(u, {'minus, cadr u});

symbolic procedure elliptic_parity(sign, names); for each name in names do put(name, 'parity, sign);

% The functions of a modulus depend on its square alone.
symbolic procedure modulus_without_sign u;
   leads_with_minus lastcar u and reverse({'minus, lastcar u} . cdr reverse u);

% The prefix form z/i if that is free of i and z is not, else nil.
symbolic procedure imaginary_cofactor z;
   smemq('i, z) and ((not smemq('i, real) and real) where real = reval {'times, '(minus i), z});

% A table's row for a function of ~u and ~k.
symbolic procedure modulus_identity(name, value); {'replaceby, {name, '(!~ u), '(!~ k)}, value};
