% The refutation of an identity in one variable that holds by construction, but for the choice of
% branches. Between the points at which a branch changes, such an identity holds everywhere or
% nowhere, so each of those cells gets a sample.

exports decide_refutation;

fluid '(lf_bits!*);

% Compares the prefix forms g and f on the real line, with the listed parameters negative and the
% others positive as far as they may be. Gives the word differs if a ball proves that where f is
% real, partly if one does only elsewhere, agrees if none could, and nil if none could be compared.
% With no parameter listed, an f that is never real counts as real.
symbolic procedure decide_refutation(g, f, x, negative);
   decide_exactly function(lambda(); with_assumed_facts function(lambda facts;
      begin scalar outcomes, quantities, rounds;
         g := sample_formula exact_numbers g;
         f := sample_formula exact_numbers f;
         quantities := union(decide_branch_quantities f, decide_branch_quantities g);
         facts := list_fold(delete(x, sample_unknowns {'plus, g, f}), facts,
            function(lambda(facts, k);
               facts_if_possible(!*k2f k . {if k memq negative then -1 else 1}, facts)));
         rounds := if list_any(quantities, function(lambda u; delete(x, sample_unknowns u))) then 5
            else 1;
         for each point in list_unique for each p in sample_points({g, f}, facts, rounds) collect
               delete(assoc(x, p), p) do
            if not('differs memq outcomes) then
               push(agreement_on_line(g, f, agreement_points(quantities, x, point, facts),
                  negative),
                  outcomes);
         return agreement_worst outcomes
      end));

symbolic procedure agreement_worst outcomes;
   list_find('(differs partly agrees), function(lambda word; word memq outcomes));

symbolic procedure facts_if_possible(fact, facts);
   (if facts_are_possible facts_about(fact_form fact, more) then more else facts)
      where more = facts_with(fact, facts);

symbolic procedure agreement_on_line(g, f, points, is_real_only);
   begin scalar values, reals, outcome;
      values := agreement_values(f, points);
      reals := list_reject(values, function(lambda entry;
         interval_sign ball_im cdr entry memq '(1 -1)));
      outcome := agreement_at_all(g, f, reals or not is_real_only and values);
      if is_real_only or null reals or outcome neq 'agrees then return outcome;
      values := list_reject(values, function(lambda entry; entry memq reals));
      return if agreement_at_all(g, f, values) eq 'differs
            and not agreement_with_principal_roots(g, f, mapcar(values, function car)) then 'partly
         else 'agrees
   end;

% Where a formula is complex, its odd roots may as well be the principal ones, as in x^(1/6)^2.
symbolic procedure agreement_with_principal_roots(g, f, points);
   <<f := agreement_principal f;
     agreement_at_all(agreement_principal g, f, agreement_values(f, points)) eq 'agrees>>;

symbolic procedure agreement_principal u;
   if atom u then u
   else if car u eq 'expt and eqcar(caddr u, 'quotient) and fixp lastcar caddr u then
      {'expt, 'e, {'times, caddr u, {'log, agreement_principal cadr u}}}
   else car u . mapcar(cdr u, function agreement_principal);

% ((point . ball) ...) for the points at which f has a value.
symbolic procedure agreement_values(f, points);
   for each point in points join
      (z and {point . z}) where z = (sample_ball(f, point) where lf_bits!* = 64);

symbolic procedure agreement_at_all(g, f, values);
   begin scalar outcomes;
      while values and not('differs memq outcomes) do
         (push(agreement_at(g, car entry, f, cdr entry), outcomes)) where entry = pop values;
      return agreement_worst outcomes
   end;

% A ball that is wide beside the value says nothing.
symbolic procedure agreement_at(g, point, f, value);
   (z and (if ball_excludes_zero z then 'differs else 'agrees))
      where z = ball_refined(function(lambda(); (w and ball_sub(w, value))
            where w = sample_ball(g, point),
               value = if lf_bits!* <= 64 then value else sample_ball(f, point) or value),
         function(lambda z; ball_excludes_zero z
            or not lf_lessp(ball_reach value, lf_scale(ball_reach z, 30))), 600);

% The point with values of x added: one in each cell, and more where the cells are not known.
symbolic procedure agreement_points(quantities, x, point, facts);
   begin scalar cuts, q, is_open, values;
      for each u in quantities do <<
         q := decide_read sublis(for each p in point collect car p . {'quotient, cadr p, cddr p},
            u);
         for each v in {numr q, denr q} do
            if kernels v = {x} and ldeg v <= signs_highest_degree() then push(v, cuts)
            else if expr_occurs(x, prepf v) then is_open := t >>;
      values := if cuts then cell_samples cuts else '((29 . 37));
      if is_open then values := append(values, agreement_spread());
      facts := facts_linked({x}, facts, function decide_all_kernels);
      return list_filter(for each value in values collect (x . value) . point,
            function(lambda p; sample_obeys(p, facts)))
         or facts and for each p in sample_points({x}, facts, 4) collect union(p, point)
   end;

symbolic procedure agreement_spread();
   for each n in '(9 79 1011 1403 2347 4229 8089 30001 1000003) join {n . 1024, (-n - 130) . 1024};

% A ratio in each gap between the real roots of some forms, at no special place in it.
symbolic procedure cell_samples forms;
   begin scalar ends;
      ends := for each root in realalg_roots list_fold(forms, 1, function multf) collect
         realalg_interval(car root, 24);
      return list_map2(nil . ends, append(ends, '(nil)), function(lambda(left, right);
         sample_in_range((left and {cdr left}) . (right and {car right}), 0, 3)))
   end;
