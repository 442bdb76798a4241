% The special functions of the core: the gamma function and its relatives, zeta, and the
% integrals that integration leads to. Their numeric values are in special_values.red.

functions_declare('(gamma), nil, 'gamma_simplify);
functions_declare('(psi), 1, 'psi_simplify);
functions_declare('(polygamma), 2, 'polygamma_simplify);
functions_declare('(zeta), 1, 'zeta_simplify);
functions_declare('(pochhammer), 2, 'pochhammer_simplify);
functions_declare('(binomial), 2, 'binomial_simplify);
functions_declare('(ibeta), 3, 'ibeta_simplify);
functions_declare('(beta igamma polylog), 2, nil);
functions_declare('(erf erfc erfi ei li si ci shi chi fresnel_s fresnel_c dilog lambert_w), 1, nil);

flag('(erf si shi fresnel_s fresnel_c), 'odd);
flag('(gamma psi polygamma zeta pochhammer binomial erf ei si shi fresnel_s fresnel_c),
     'realvalued);
flag('(gamma psi zeta erf si shi fresnel_s fresnel_c), 'selfconjugate);
flag('(ci chi dilog lambert_w igamma), 'real_on_positives);

identities_install('identities, unevaluated(
   beta(~a, ~b) => gamma(a)*gamma(b)/gamma(a + b),
   gamma(1, ~x) => e^(-x), gamma(~a, 0) => gamma(a),
   erfc(~x) => 1 - erf(x), erfi(~x) => -i*erf(i*x), li(~x) => ei(log(x)),
   igamma(1, ~x) => 1 - e^(-x), igamma(1/2, ~x) => erf(sqrt(x)),
   psi(1) => -euler_gamma, psi(1/2) => -euler_gamma - 2*log(2),
   polygamma(0, ~x) => psi(x), zeta(1) => infinity,
   dilog(0) => pi^2/6, dilog(1) => 0, dilog(2) => -pi^2/12, dilog(1/2) => pi^2/12 - log(2)^2/2,
   polylog(~n, 0) => 0, polylog(0, ~x) => x/(1 - x), polylog(1, ~x) => -log(1 - x),
   polylog(2, 1) => pi^2/6,
   lambert_w(0) => 0, lambert_w((-1)/e) => -1));

% The product of x, x + 1, ..., x + n - 1.
symbolic procedure rising_factorial(x, n);
   product_quotients for k := 0:n - 1 collect addsq(x, simp k);

% With a second argument it is the upper incomplete function.
symbolic procedure gamma_simplify u;
   begin scalar ratio, n;
      if not(length u member '(2 3)) then check_argument_count('gamma, cdr u, 1);
      if cddr u then return nil;
      ratio := prefix_ratio cadr u;
      if null ratio or cdr ratio > 2 then return nil;
      n := car ratio;
      if cdr ratio = 1 then return n > 0 and simp factorial(n - 1);
      if n < 0 then
         return simp {'quotient, 'pi,
            {'times, {'sin, {'times, 'pi, cadr u}}, {'gamma, {'difference, 1, cadr u}}}};
      return simp {'quotient, {'times, range!-product((n + 1) / 2, n - 1), '(sqrt pi)}, 2 ** (n - 1)}
   end;

% The sum of 1/(x + k)^power for k from 0 to n - 1.
symbolic procedure harmonic_sum(x, n, power);
   sum_quotients for k := 0:n - 1 collect integer_power(addsq(x, simp k), -power);

% The recurrence brings a whole or half argument down to 1 or 1/2, and removes a whole number
% that is added to a symbolic one.
symbolic procedure psi_simplify u;
   begin scalar ratio, x; integer steps;
      ratio := prefix_ratio cadr u;
      if ratio then (if cdr ratio = 2 or cdr ratio = 1 and car ratio > 0 then
         steps := floor_quotient(car ratio - 1, cdr ratio))
      else if eqcar(cadr u, 'plus) and fixp lastcar cadr u then steps := lastcar cadr u;
      if steps = 0 then return nil;
      x := simp {'difference, cadr u, steps};
      return addsq(simp {'psi, prepsq x}, if steps > 0 then harmonic_sum(x, steps, 1)
         else negsq harmonic_sum(simp cadr u, -steps, 1))
   end;

symbolic procedure polygamma_simplify u;
   (fixp n and n > 0 and fixp x and x > 0
      and multsq(simp(-(-1) ** n * factorial n),
                 subtrsq(simp {'zeta, n + 1}, harmonic_sum(simp 1, x - 1, n + 1))))
      where n = cadr u, x = caddr u;

symbolic procedure bernoulli_prefix n; {'quotient, car b, cdr b} where b = bernoulli_number n;

symbolic procedure zeta_simplify u;
   (if not fixp n then nil
    else if n = 0 then simp '(quotient -1 2)
    else if n < 0 then simp {'quotient, bernoulli_prefix(1 - n), n - 1}
    else evenp n and simp {'quotient,
       {'times, -(-1) ** (n / 2), bernoulli_prefix n, {'expt, '(times 2 pi), n}}, 2 * factorial n})
      where n = cadr u;

symbolic procedure pochhammer_simplify u;
   (if fixp k then k >= 0 and rising_factorial(simp a, k)
    else if prefix_ratio k then nil
    else if fixp a and a > 0 then
       simp {'quotient, {'factorial, {'plus, a - 1, k}}, factorial(a - 1)}
    else if a = '(quotient 1 2) then simp identity_instance(
       car unevaluated(factorial(2*k)/(4^k*factorial(k))), {'k . k}))
      where a = cadr u, k = caddr u;

symbolic procedure binomial_simplify u;
   (if not(prefix_ratio n and prefix_ratio k) then nil
    else if fixp k and k < 0 then nil ./ 1
    else if fixp k and fixp n and n >= 0 then simp(if k > n then 0 else integer_binomial(n, k))
    else if fixp k then quotsq(rising_factorial(simp {'plus, n, 1 - k}, k), simp factorial k)
    else if fixp reval {'difference, n, k} then simp {'binomial, n, {'difference, n, k}}
    else simp identity_instance(car unevaluated(gamma(n + 1)/(gamma(k + 1)*gamma(n - k + 1))),
       {'n . n, 'k . k}))
      where n = cadr u, k = caddr u;

% For whole parameters the function is a tail of the binomial distribution.
symbolic procedure ibeta_simplify u;
   (fixp a and fixp b and a > 0 and b > 0
      and sum_quotients for j := a:a + b - 1 collect
         multsq(simp {'times, integer_binomial(a + b - 1, j), {'expt, x, j}},
                exptsq(simp {'difference, 1, x}, a + b - 1 - j)))
      where a = second u, b = third u, x = fourth u;
