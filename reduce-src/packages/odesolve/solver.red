% The general solver: it factorizes an equation and offers each factor to the methods.

fluid '(!*odesolve_fast !*trode ode_depth!* ode_interchanged!*);

ode_depth!* := 0;

inline procedure ode_greatest_depth(); 7;

symbolic procedure ode_solve(f, y, x);
   if ode_depth!* > ode_greatest_depth() then '(list)
    else <<
      if !*trode then ode_show("Solving ", {'equal, ode_from_jets(reval f, {y . y}, x), 0});
      ode_solve_hooked(aeval {'num, f}, y, x) where ode_depth!* = ode_depth!* + 1 >>;

symbolic procedure ode_show(label, u);
   << writepri(label, 'first); writepri(mkquote u, 'last) >>;

symbolic operator ode_solve;

algebraic procedure ode_solve_hooked(f, y, x);
   begin scalar solutions;
      solutions := ode_run_hook(odesolve_before_hook, {f, y, x}, y, x);
      if solutions = {} then
         solutions := ode_first_success({ode_linear, ode_by_factors}, {f, y, x});
      if solutions = {} then solutions := ode_run_hook(odesolve_after_hook, {f, y, x}, y, x);
      return solutions
   end;

% The solutions of all the equations, or {} if one is not solved.
algebraic procedure ode_solve_all(equations, y, x);
   begin scalar solutions, found;
      solutions := {};
      while equations neq {} and (found := ode_solve(first equations, y, x)) neq {} do <<
         solutions := append(solutions, found);
         equations := rest equations >>;
      return if equations = {} then solutions else {}
   end;

algebraic procedure ode_linear(f, y, x);
   begin scalar space;
      space := ode_linear_parts(f, y);
      if space neq {} then space := ode_hooked_space(space, y, x);
      return if space = {} then {} else {{y, ode_general space}}
   end;

% A factor without derivatives is a solution as it stands; one without y is ignored.
algebraic procedure ode_by_factors(f, y, x);
   begin scalar factors, solutions;
      if ode_order(f, y) < 0 then return {};
      factors := for each g in ode_factors f join if ode_order(g, y) < 0 then {} else {g};
      if ode_order(f, y) = 0 then return for each g in factors join ode_implicit g;
      solutions := if length factors = 1 and ode_linear_parts(first factors, y) = {} then
            ode_nonlinear(first factors, y, x)
          else if length factors = 1 and ode_linear_parts(f, y) neq {} then {}
          else ode_solve_all(factors, y, x);
      return if solutions = {} and freeof(f/first factors, {x, y}) then {}
          else if solutions = {} then ode_first_success({ode_first_integral}, {f, y, x})
          else solutions
   end;

algebraic procedure ode_nonlinear(f, y, x);
   begin scalar arguments, solutions;
      arguments := {f, y, x, ode_order(f, y)};
      solutions := ode_run_hook(odesolve_before_non_hook, arguments, y, x);
      if solutions = {} then
         solutions := ode_first_success(
            if ode_order(f, y) = 1 then
               {ode_first_degree, ode_clairaut, ode_by_simple_branches, ode_solvable_for_y,
                ode_solvable_for_x}
             else {ode_reduce_order},
            {f, y, x});
      if solutions = {} and not lisp !*odesolve_fast then
         solutions := ode_first_success({ode_autonomous, ode_first_integral, ode_scale_invariant,
            ode_equidimensional, ode_shift, ode_by_branches, ode_interchange}, {f, y, x});
      if solutions = {} then solutions := ode_run_hook(odesolve_after_non_hook, arguments, y, x);
      return solutions
   end;

% Takes x as a function of y.
symbolic procedure ode_interchange(f, y, x);
   if ode_interchanged!* or not ode_written_outp(reval f, reval x) then '(list)
    else ode_solve_interchanged(f, y, x) where ode_interchanged!* = t;

% Whether nothing in u varies with x by a declaration.
symbolic procedure ode_written_outp(u, x); not depends(subst(gensym(), x, u), x);

algebraic procedure ode_solve_interchanged(f, y, x);
   begin scalar v, s;
      v := ode_new();
      s := ode_new();
      return for each solution in ode_substitute({v = x, s = y},
            ode_solve(ode_change(f, y, x, s, v, v, s), v, s)) collect
         if length solution = 3 then {second solution, first solution, third solution} else solution
   end;
