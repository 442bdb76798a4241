% Linear systems with constant coefficients. Euclid's algorithm on the operators makes them
% triangular, and then each equation has one new unknown.

% The values of the dependent variables, or {}.
algebraic procedure ode_system(equations, ys, x);
   begin scalar pivots, values, space, f;
      if not ode_constant_systemp(equations, ys, x) then return {};
      pivots := {};
      for each y in reverse ys do <<
         equations := ode_isolate(equations, y, ys, x);
         if equations = {} or ode_order(first equations, y) < 0 then equations := {1}
          else <<
            pivots := first equations . pivots;
            equations := rest equations >> >>;
      if (for each g in equations sum if g = 0 then 0 else 1) > 0 then return {};
      values := {};
      for each y in ys do
         if values neq 0 then <<
            f := first pivots;
            pivots := rest pivots;
            for k := 1:length values do f := ode_insert(f, part(ys, k), part(values, k), x);
            space := ode_linear_parts(f, y);
            space := ode_linear_space(first space, second space, x);
            values := if space = {} then 0 else append(values, {ode_general space}) >>;
      return if values = 0 then {} else values
   end;

symbolic procedure ode_constant_systemp(equations, ys, x);
   list_every(cdr equations, function(lambda f; list_every(cdr ys, function(lambda y;
      list_every(ode_orders(f, y), function(lambda k;
         (not depends(c, x) and not list_any(cdr ys, function(lambda z; ode_orders(c, z))))
            where c = reval {'df, f, ode_jet(y, k)}))))));

% Equivalent equations, of which only the first holds y.
algebraic procedure ode_isolate(equations, y, ys, x);
   begin scalar pivot, others, smaller;
      others := {};
      for each f in equations do <<
         while ode_order(f, y) >= 0 do
            if ode_order(pivot, y) < 0 or ode_order(f, y) < ode_order(pivot, y) then <<
               smaller := f;
               f := pivot;
               pivot := smaller >>
             else f := ode_cancel(f, pivot, y, ys, x);
         if f neq 0 then others := f . others >>;
      return pivot . reverse others
   end;

% f less the multiple of a derivative of the pivot that has its highest derivative of y.
algebraic procedure ode_cancel(f, pivot, y, ys, x);
   begin scalar top;
      top := ode_jet(y, ode_order(f, y));
      while freeof(pivot, top) do
         pivot := df(pivot, x)
            + for each z in ys sum (ode_total_derivative(pivot, z, x) - df(pivot, x));
      return f - df(f, top)/df(pivot, top)*pivot
   end;

% f with an expression in x for y.
algebraic procedure ode_insert(f, y, value, x);
   sub(for k := 0:ode_order(f, y) collect ode_jet(y, k) = df(value, x, k), f);
