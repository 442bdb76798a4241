% Nonlinear equations y' = gradient. The methods take (gradient, y, x).

algebraic procedure ode_gradient(gradient, y, x);
   begin scalar solutions;
      solutions := ode_run_hook(odesolve_before_non1grad_hook, {gradient, y, x}, y, x);
      if solutions = {} then
         solutions := ode_first_success({ode_separable, ode_along_lines, ode_homogeneous,
            ode_shifted_homogeneous, ode_bernoulli}, {gradient, y, x});
      return solutions
   end;

% The methods that are tried after those for exact equations.
algebraic procedure ode_gradient_again(gradient, y, x);
   begin scalar solutions;
      solutions := ode_first_success({ode_riccati, ode_weighted, ode_linear_in_function},
         {gradient, y, x});
      if solutions = {} then
         solutions := ode_run_hook(odesolve_after_non1grad_hook, {gradient, y, x}, y, x);
      return solutions
   end;

algebraic procedure ode_separable(gradient, y, x);
   begin scalar f, rate;
      f := ode_part_in(gradient, x, y);
      if not freeof(gradient/f, x) then <<
         rate := ode_tidy(df(gradient, x)/gradient);
         if not freeof(rate, y) then return {};
         f := ode_growth(rate, x) >>;
      gradient := ode_tidy(gradient/f);
      return if freeof(gradient, x) then
         ode_implicit(int(1/gradient, y) - int(f, x) + ode_constant())
          else {}
   end;

% A function of y + k*x.
algebraic procedure ode_along_lines(gradient, y, x);
   begin scalar k, v;
      k := df(gradient, x)/df(gradient, y);
      if not freeof(k, {x, y}) then return {};
      v := ode_new();
      gradient := sub(y = v - k*x, gradient) + k;
      return if freeof(gradient, x) then
            ode_implicit(sub(v = y + k*x, int(1/gradient, v)) - x + ode_constant())
          else {}
   end;

algebraic procedure ode_homogeneous(gradient, y, x); ode_scaling(gradient, y, x, 1);

% With y = v*x^weight the variables may separate.
algebraic procedure ode_scaling(gradient, y, x, weight);
   begin scalar v, f;
      v := ode_new();
      f := sub(y = v*x^weight, gradient)*x^(1 - weight) - weight*v;
      return if freeof(f, x) then
            ode_implicit(x*sub(v = y/x^weight, ode_exp(-int(1/f, v), x)) + ode_constant())
          else {}
   end;

algebraic procedure ode_weighted(gradient, y, x);
   begin scalar weight;
      weight := (gradient + x*df(gradient, x))/(gradient - y*df(gradient, y));
      return if freeof(weight, {x, y}) then ode_scaling(gradient, y, x, weight) else {}
   end;

% Homogeneous about a point (a, b): (x - a)*g_x + (y - b)*g_y = 0.
algebraic procedure ode_shifted_homogeneous(gradient, y, x);
   begin scalar slope, centre_x, centre_y, u, v;
      slope := df(gradient, x)/df(gradient, y);
      centre_x := x + 1/df(slope, y);
      centre_y := y + (x - centre_x)*slope;
      if not freeof({centre_x, centre_y}, {x, y}) then return {};
      u := ode_new();
      v := ode_new();
      return for each solution in ode_substitute({u = x - centre_x, v = y - centre_y},
            ode_homogeneous(sub(x = u + centre_x, y = v + centre_y, gradient), v, u)) join
         ode_implicit first solution
   end;

% p*y + q*y^n
algebraic procedure ode_bernoulli(gradient, y, x);
   begin scalar excess, n, q, p;
      excess := y*df(gradient, y) - gradient;
      n := y*df(excess, y)/excess;
      if not freeof(n, {x, y}) or n = 1 then return {};
      q := excess/((n - 1)*y^n);
      p := (gradient - q*y^n)/y;
      return if freeof({p, q}, y) then
            {{y^(1 - n), ode_general ode_first_order_linear((n - 1)*p, (1 - n)*q, x)}}
          else {}
   end;

% a*y^2 + b*y + c, where y = -u'/(a*u) makes a linear equation for u.
algebraic procedure ode_riccati(gradient, y, x);
   begin scalar a, b, space, u;
      a := df(gradient, y, 2)/2;
      if a = 0 or not freeof(a, y) then return {};
      b := df(gradient, y) - 2*a*y;
      space := ode_linear_space({a*(gradient - a*y^2 - b*y), -b - df(a, x)/a, 1}, 0, x);
      if space = {} then return {};
      u := ode_constant()*first first space + second first space;
      return {{y, ode_tidy(-df(u, x)/(a*u))}}
   end;

% The equation may be of a known kind in a function of y that it holds.
algebraic procedure ode_linear_in_function(gradient, y, x);
   begin scalar v, f, solutions;
      v := ode_new();
      solutions := {};
      for each g in ode_functions_of(gradient, y, x) do
         if solutions = {} then <<
            f := ode_with_kernel(ode_tidy(gradient*df(g, y)), g, v);
            if freeof(f, y) then
               solutions := ode_substitute({v = g}, ode_solve(ode_jet(v, 1) - f, v, x)) >>;
      return solutions
   end;

% The kernels of u that are functions of y alone, but no radicals.
symbolic procedure ode_functions_of(u, y, x);
   'list . list_filter(kernels_sq simp!* u, function(lambda k;
      pairp k and depends(k, y) and not depends(k, x) and not solve_surdp k));

symbolic procedure ode_with_kernel(u, kernel, v);
   mk!*sq ode_rename(simp!* u, {!*a2k kernel . v});

symbolic operator ode_functions_of, ode_with_kernel;

% m + n*y' = 0, if it is exact, or becomes so with a factor in x, y, x*y, x + y or x^2 + y^2.
algebraic procedure ode_exact(m, n, y, x);
   begin scalar defect, v, rate, solutions, along;
      defect := ode_tidy(df(m, y) - df(n, x));
      if defect = 0 then return ode_potential(m, n, y, x);
      v := ode_new();
      solutions := {};
      for each trial in {{x, x = v}, {y, y = v}, {x*y, y = v/x}, {x + y, y = v - x},
            {x^2 + y^2, y = sqrt(v - x^2)}} do
         if solutions = {} and (along := n*df(first trial, x) - m*df(first trial, y)) neq 0 then <<
            rate := sub(second trial, ode_tidy(defect/along));
            if freeof(rate, {x, y}) then <<
               rate := sub(v = first trial, ode_growth(rate, v));
               solutions := ode_potential(rate*m, rate*n, y, x) >> >>;
      return solutions
   end;

algebraic procedure ode_potential(m, n, y, x);
   begin scalar f, remaining;
      f := int(m, x);
      remaining := ode_tidy(n - df(f, y));
      if freeof(remaining, x) then return ode_implicit(f + int(remaining, y) + ode_constant());
      f := int(n, y);
      remaining := ode_tidy(m - df(f, x));
      return if freeof(remaining, y) then
         ode_implicit(f + int(remaining, x) + ode_constant())
          else {}
   end;

% f is of the first degree in y'.
algebraic procedure ode_first_degree(f, y, x);
   begin scalar n, m, solutions;
      n := ode_slope_in(f, ode_jet(y, 1));
      if n = 0 then return {};
      m := f - n*ode_jet(y, 1);
      solutions := ode_gradient(-m/n, y, x);
      if solutions = {} then solutions := ode_first_success({ode_exact}, {m, n, y, x});
      if solutions = {} then solutions := ode_gradient_again(-m/n, y, x);
      return solutions
   end;
