% What the series packages need at the poles: a shift of the pole to 0, and the expansion there
% (NIST DLMF 23.9).

identities_install('series_definition,
   for each name in subsidiary_names() collect in_basic_functions name);

% The last parameter of a sum says which function of the Laurent coefficients of P it takes.
identities_install('about_zero, unevaluated(
   weierstrass1(~u, ~g, ~h) => series_sum(weierstrass_coefficient, u^2, g, h, 2)/u^2,
   weierstrass1_prime(~u, ~g, ~h) => series_sum(weierstrass_coefficient, u^2, g, h, 3)/u^3,
   weierstrasszeta1(~u, ~g, ~h) => series_sum(weierstrass_coefficient, u^2, g, h, 1)/u,
   weierstrass(~u, ~a, ~b) => weierstrass1(u, lattice_g2(a, b), lattice_g3(a, b)),
   weierstrass_prime(~u, ~a, ~b) => weierstrass1_prime(u, lattice_g2(a, b), lattice_g3(a, b)),
   weierstrasszeta(~u, ~a, ~b) => weierstrasszeta1(u, lattice_g2(a, b), lattice_g3(a, b)),
   weierstrass_sigma(~u, ~a, ~b) =>
      u*e^series_sum(weierstrass_coefficient, u^2, lattice_g2(a, b), lattice_g3(a, b), 0)));

% The call u in other terms, given the point that its first argument tends to; or nil.
symbolic procedure elliptic_near(u, point);
   if point = 0 then identity_value(u, 'about_zero)
   else get(car u, 'period_shift) and apply2(get(car u, 'period_shift), u, point);

for each name in '(jacobisn jacobicn jacobidn weierstrass weierstrass_prime weierstrasszeta
                   weierstrass_sigma weierstrass1 weierstrass1_prime weierstrasszeta1) do
   put(name, 'series_near_first, 'elliptic_near);

% The coefficients of u^2 P(u) in u^2, from the n-th down, as quotients.
symbolic procedure laurent_coefficients(n, g2, g3);
   begin scalar known, inner;
      known := for each c in {{'quotient, g3, 28}, {'quotient, g2, 20}, 0, 1} collect simp c;
      for m := 4:n do <<
         inner := list_take(cdr known, m - 3);
         known := multsq(simp {'quotient, 3, (2 * m + 1) * (m - 3)},
            sum_quotients list_map2(inner, reverse inner, function multsq)) . known>>;
      return list_drop(known, max(0, 3 - n))
   end;

% The n-th coefficient of log(sigma/u), zeta, P or P', by the order 0 to 3 of the pole.
symbolic procedure weierstrass_coefficient(n, parameters);
   {'times, prepsq car laurent_coefficients(n, first parameters, second parameters),
      nth({if n = 0 then 0 else {'recip, 2 * n * (1 - 2 * n)}, {'recip, 1 - 2 * n}, 1, 2 * n - 2},
          third parameters + 1)};
