% The integral of a function of one number over a finite range.
%
%   estimate ::= {value, bound for its error, integral of the absolute value}
%
% Adaptive Gauss-Lobatto panels serve smooth integrands and those with trouble inside the range;
% the tanh-sinh rule of Takahasi and Mori serves singularities at its ends.

fluid '(approx_floats!* lf_bits!*);

inline procedure estimate_value estimate; first estimate;
inline procedure estimate_error estimate; second estimate;
inline procedure estimate_mass estimate; third estimate;

symbolic procedure estimate_within(estimate, relative);
   estimate and not approx_lessp(approx_mul(relative, estimate_mass estimate),
                                 estimate_error estimate);

% Errors are compared in proportion, since a rule that misses a peak finds everything small.
symbolic procedure estimate_better(u, v);
   if null v or u and approx_lessp(approx_mul(estimate_error u, estimate_mass v),
                                   approx_mul(estimate_error v, estimate_mass u)) then u
   else v;

% The better of two estimates if they agree, and else the first, which has looked more closely.
symbolic procedure estimate_reconciled(u, v);
   if u and v and approx_lessp(approx_mul(4, approx_add(estimate_error u, estimate_error v)),
                               approx_abs approx_sub(estimate_value u, estimate_value v))
      and estimate_within(u, 0.01) then u
   else estimate_better(u, v);

% The splits that the first attempt with panels may make.
inline procedure quadrature_quick_splits(); 12;

% The best estimate that this many splits allow, or nil if the integrand is undefined somewhere.
symbolic procedure quadrature(f, low, high, goal, splits);
   begin scalar best;
      best := expr_outcome function(lambda();
         quadrature_by_panels(f, low, high, goal, quadrature_quick_splits()));
      if estimate_within(best, goal) then return best;
      best := estimate_better(best, quadrature_by_tanh_sinh(f, low, high, goal));
      if estimate_within(best, goal) then return best;
      return estimate_better(best, expr_outcome function(lambda();
         quadrature_by_panels(f, low, high, goal, splits)))
   end;

% Gauss-Lobatto panels. The ends are among the nodes, so that no jump can hide beside them.

% Pairs (node . weight) on the range from 0 to 1. The rule of the last precision is kept.
symbolic procedure quadrature_rule();
   begin scalar known, n, at_end;
      known := get('quadrature_rule, 'known);
      if known and car known = approx_bits() then return cdr known;
      n := 2 * (approx_bits() / 12) + 3;
      at_end := approx_div(1, n * (n + 1));
      known := (0 . at_end) . (1 . at_end) . for k := 1 : n - 1 collect
         quadrature_node(n, k, at_end);
      put('quadrature_rule, 'known, approx_bits() . known);
      return known
   end;

% The k-th zero of P'(n, x), by Newton's method on (1 - x^2) P'(n, x).
symbolic procedure quadrature_node(n, k, at_end);
   begin scalar x, both;
      x := cos(!!pii * float k / float n);
      for j := 1 : integer!-length approx_bits() + 2 do <<
         both := legendre_with_slope(n, x);
         x := approx_add(x, approx_div(approx_mul(approx_sub(1, approx_mul(x, x)), cdr both),
                                       approx_mul(n * (n + 1), car both)))>>;
      return approx_half approx_sub(1, x) . approx_div(at_end, approx_mul(car both, car both))
   end;

% An end where f is undefined counts as zero; splitting then makes its weight vanish.
symbolic procedure quadrature_sample(f, low, high, node);
   if fixp node then expr_outcome function(lambda(); apply1(f, if node = 0 then low else high)) or 0
   else apply1(f, approx_add(low, approx_mul(approx_sub(high, low), node)));

% (P(n, x) . P'(n, x))
symbolic procedure legendre_with_slope(n, x);
   begin scalar earlier, latest, next;
      earlier := 1;
      latest := x;
      for k := 2 : n do <<
         next := approx_div(approx_sub(approx_mul(2*k - 1, approx_mul(x, latest)),
                                       approx_mul(k - 1, earlier)), k);
         earlier := latest;
         latest := next>>;
      return latest . approx_div(approx_mul(n, approx_sub(earlier, approx_mul(x, latest))),
                                 approx_sub(1, approx_mul(x, x)))
   end;

% A panel is {value, error, mass, low, high}.
symbolic procedure quadrature_panel(f, low, high);
   begin scalar width, term, total, mass;
      width := approx_sub(high, low);
      total := mass := 0;
      for each node in quadrature_rule() do <<
         term := approx_mul(cdr node, quadrature_sample(f, low, high, car node));
         total := approx_add(total, term);
         mass := approx_add(mass, approx_abs term)>>;
      return {approx_mul(width, total), nil, approx_mul(approx_abs width, mass), low, high}
   end;

% The two parts of a panel, each with the change that splitting made for its error. They are unequal
% so that the two sides of a pole cannot cancel.
symbolic procedure quadrature_split(f, panel);
   begin scalar low, high, middle, parts, change;
      low := fourth panel;
      high := lastcar panel;
      middle := approx_add(low, approx_mul(0.484375, approx_sub(high, low)));
      parts := {quadrature_panel(f, low, middle), quadrature_panel(f, middle, high)};
      change := approx_abs approx_sub(estimate_value panel,
         approx_add(estimate_value first parts, estimate_value second parts));
      for each part in parts do setcar(cdr part, change);
      return parts
   end;

% Is the panel too narrow for its nodes to be told apart?
symbolic procedure quadrature_exhausted panel;
   not approx_lessp(approx_mul(approx_two_to(10 - approx_bits()), approx_abs fourth panel),
                    approx_abs approx_sub(lastcar panel, fourth panel));

symbolic procedure estimate_total panels;
   {approx_sum for each p in panels collect estimate_value p,
    approx_sum for each p in panels collect estimate_error p,
    approx_sum for each p in panels collect estimate_mass p};

% Whether a small error has hardly fallen since there were half as many panels. It is then the
% rounding of the integrand, which no splitting removes.
symbolic procedure quadrature_has_stalled(total, earlier, goal);
   estimate_within(total, approx_mul(10000, goal))
      and approx_lessp(estimate_error earlier, approx_mul(2, estimate_error total));

% In every round the panels whose errors are above the mean are split.
symbolic procedure quadrature_by_panels(f, low, high, goal, splits);
   begin scalar panels, total, mean, before, earlier; integer earlier_count;
      panels := quadrature_split(f, quadrature_panel(f, low, high));
      earlier := total := estimate_total panels;
      while splits > 0 and splits neq before and not estimate_within(total, goal) do <<
         before := splits;
         mean := approx_div(estimate_error total, length panels + 1);
         panels := for each p in panels join
            if approx_lessp(estimate_error p, mean) or quadrature_exhausted p then {p}
            else <<splits := splits - 1; quadrature_split(f, p)>>;
         total := estimate_total panels;
         if length panels >= 2 * earlier_count then <<
            if earlier_count > 16 and quadrature_has_stalled(total, earlier, goal) then splits := 0;
            earlier := total;
            earlier_count := length panels>> >>;
      numeric_trace("Gauss-Lobatto panels: value and error ", list_take(total, 2));
      return total
   end;

% Tanh-sinh

% (sum . sum of absolute values . last term) over t = first, first + stride, ..., towards one end.
% The nodes are measured from that end. The last term says how much the tail may hold.
symbolic procedure tanh_sinh_side(f, edge, width, first_t, stride, negligible);
   begin scalar time, growth, decay, offset, x, term, total, mass, small, at_edge, half_pi;
      half_pi := approx_half approx_pi();
      at_edge := quadrature_sample(f, edge, edge, 0);
      time := first_t;
      total := mass := term := small := 0;
      while small < 2 and approx_lessp(time, 10) do <<
         growth := approx_exp time;
         decay := approx_exp approx_mul(half_pi, approx_sub(approx_div(1, growth), growth));
         offset := approx_div(approx_mul(width, decay), approx_add(1, decay));
         x := approx_add(edge, offset);
         if approx_zerop approx_sub(x, edge) then small := 2
         else <<
            term := approx_mul(apply1(f, x), approx_div(
               approx_mul(approx_abs offset, approx_add(growth, approx_div(1, growth))),
               approx_add(1, decay)));
            total := approx_add(total, term);
            mass := approx_add(mass, approx_abs term);
            small := if approx_lessp(time, 2) or approx_lessp(approx_mul(negligible, mass),
                           approx_norm {term, approx_mul(offset, at_edge)}) then 0
                     else small + 1;
            time := approx_add(time, stride)>> >>;
      return {total, approx_abs term, mass}
   end;

% The estimate with steps that are halved until two results agree, or nil.
symbolic procedure quadrature_by_tanh_sinh(f, low, high, goal);
   expr_outcome function(lambda(); begin scalar width, h, sides, sums, scale, value, best, levels;
      width := approx_sub(high, low);
      h := 1;
      sums := {0, 0, 0};
      levels := integer!-length approx_bits() + 1;
      for level := 0 : levels do if level < 4 or not estimate_within(best, goal) then <<
         sides := for each side in {{low, width, 0}, {high, approx_neg width, 1}} collect
            tanh_sinh_side(f, first side, second side, if level = 0 then third side else h,
                           if level = 0 then 1 else approx_mul(2, h), approx_mul(goal, 0.001));
         sums := estimate_total({first sums, 0, third sums} . sides);
         scale := approx_mul(h, approx_half approx_pi());
         value := approx_mul(if approx_minusp width then approx_neg scale else scale, first sums);
         best := {value,
                  approx_add(second sums,
                             approx_abs approx_sub(value, if best then car best else 0)),
                  approx_mul(scale, third sums)};
         h := approx_half h>>;
      numeric_trace("tanh-sinh rule: value and error ", list_take(best, 2));
      return best
   end);
