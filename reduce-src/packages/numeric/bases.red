% Families of functions to fit with: each operator gives those of orders 0 to n.

% Calls make with the quotient for the variable, the order and any further quotients.
symbolic procedure base_list(name, arguments, count, make);
   begin scalar n;
      check_argument_count(name, arguments, count);
      n := reval_without_mod second arguments;
      if not fixp n or n < 0 then typerr(n, "non-negative integer");
      return 'list . for each u in apply(make, aeval first arguments . n . cddr arguments) collect
         aeval u
   end;

% The polynomials with p(0) = 1 and p(k) = next(k, p(k - 1), p(k - 2)), where p(-1) = 0.
symbolic procedure base_by_recurrence(n, next);
   begin scalar found;
      found := {1, 0};
      for k := 1 : n do found := aeval apply3(next, k, first found, second found) . found;
      return cdr reversip found
   end;

% a x p - b q, over c
symbolic procedure base_step(a, x, p, b, q, c);
   {'quotient, {'difference, {'times, a, x, p}, {'times, b, q}}, c};

symbolic procedure monomial_base_operator arguments;
   base_list('monomial_base, arguments, 2, function(lambda(x, n);
      1 . for k := 1 : n collect {'expt, x, k}));

symbolic procedure trigonometric_base_operator arguments;
   base_list('trigonometric_base, arguments, 2, function(lambda(x, n);
      1 . for k := 1 : n join {{'sin, {'times, k, x}}, {'cos, {'times, k, x}}}));

symbolic procedure bernstein_base_operator arguments;
   base_list('bernstein_base, arguments, 2, function(lambda(x, n);
      for k := 0 : n collect
         'times . integer_binomial(n, k) . append(nlist(x, k), nlist({'difference, 1, x}, n - k))));

% With two more arguments, the polynomials are orthogonal on the range between them.
symbolic procedure legendre_base_operator arguments;
   if length arguments = 4 then
      legendre_base_operator {
         {'quotient, {'difference, {'times, 2, first arguments}, 'plus . cddr arguments},
                     {'difference, fourth arguments, third arguments}}, second arguments}
   else base_list('legendre_base, arguments, 2, function(lambda(x, n);
      base_by_recurrence(n, function(lambda(k, p, q); base_step(2*k - 1, x, p, k - 1, q, k)))));

% A third argument is the parameter of the generalized polynomials.
symbolic procedure laguerre_base_operator arguments;
   if length arguments = 2 then laguerre_base_operator append(arguments, '(0))
   else base_list('laguerre_base, arguments, 3, function(lambda(x, n, a);
      base_by_recurrence(n, function(lambda(k, p, q);
         base_step(1, {'plus, 2*k - 1, a, {'minus, x}}, p, {'plus, k - 1, a}, q, k)))));

symbolic procedure hermite_base_operator arguments;
   base_list('hermite_base, arguments, 2, function(lambda(x, n);
      base_by_recurrence(n, function(lambda(k, p, q); base_step(2, x, p, 2*k - 2, q, 1)))));

symbolic procedure chebyshev_base_t_operator arguments;
   base_list('chebyshev_base_t, arguments, 2, function(lambda(x, n);
      base_by_recurrence(n, function(lambda(k, p, q); base_step(min(k, 2), x, p, 1, q, 1)))));

symbolic procedure chebyshev_base_u_operator arguments;
   base_list('chebyshev_base_u, arguments, 2, function(lambda(x, n);
      base_by_recurrence(n, function(lambda(k, p, q); base_step(2, x, p, 1, q, 1)))));

symbolic procedure gegenbauer_base_operator arguments;
   base_list('gegenbauer_base, arguments, 3, function(lambda(x, n, a);
      base_by_recurrence(n, function(lambda(k, p, q);
         base_step({'times, 2, {'plus, k - 1, a}}, x, p, {'plus, k - 2, a, a}, q, k)))));
