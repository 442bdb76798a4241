% Inequalities between rational functions of one variable. The real zeros and poles cut the line
% into points and open intervals, on each of which every function keeps its sign.
%
%   point ::= (long float value, prefix form to show, irreducible form that vanishes there)

fluid '(lf_bits!*);

inline procedure ineq_working_digits(); 60;
inline procedure ineq_shown_digits(); 6;

symbolic procedure ineq_univariate(conditions, x);
   begin scalar lf_bits!*, points, ranges, start, inside;
      lf_bits!* := lf_digits_to_bits ineq_working_digits();
      points := sort(
         for each f in list_unique for each c in conditions join
               for each entry in append(ineq_factors(numr cdr c, x), ineq_factors(denr cdr c, x))
                  collect car entry
            join ineq_real_zeros(f, x),
         function(lambda(u, v); lf_lessp(first u, first v)));
      inside := ineq_holds_betweenp(conditions, x, nil, points and car points);
      for each tail on points do
         begin scalar here := car tail, holds, after;
            holds := list_every(conditions, function(lambda c; ineq_holds_atp(c, x, here)));
            after := ineq_holds_betweenp(conditions, x, here, cdr tail and cadr tail);
            if inside and not(holds and after) then
               ranges := ineq_range(x, start, second here) . ranges
             else if holds and not inside and not after then
                ranges := ineq_range(x, second here, second here) . ranges;
            if not(inside and holds) then start := second here;
            inside := after
         end;
      if inside then ranges := ineq_range(x, start, nil) . ranges;
      return reversip ranges
   end;

symbolic procedure ineq_factors(f, x);
   f and solve_factors(f, x);

symbolic procedure ineq_real_zeros(f, x);
   if form_degree(f, x) = 1 then
      ({{clf_re numeric_value(value, nil), value, f}}
         where value = prepsq caar solve_polynomial(f, x))
    else for each root in solve_numeric_zeros(f, x, ineq_working_digits()) join
       if clf_realp car root then {{clf_re car root, ineq_rounded clf_re car root, f}};

% The number with few digits, as a rounded value.
symbolic procedure ineq_rounded z;
   begin scalar digits, scaled;
      digits := rounded_digits(lf_to_rounded z, ineq_shown_digits());
      scaled := compress explode2 second digits;
      return lf_to_rounded lf_mul(lf_from_integer(if first digits then -scaled else scaled),
         lf_power(lf_from_integer 10, cddr digits - string!-length second digits))
   end;

symbolic procedure ineq_holds_betweenp(conditions, x, low, high);
   begin scalar z;
      z := if low and high then lf_scale(lf_add(first low, first high), -1)
          else if low then lf_add(lf_scale(lf_abs first low, 1), lf_from_integer 1)
          else if high then lf_neg lf_add(lf_scale(lf_abs first high, 1), lf_from_integer 1)
          else lf_from_integer 0;
      return list_every(conditions, function(lambda c; ineq_holds_atp(c, x, {z, nil, nil})))
   end;

symbolic procedure ineq_holds_atp(condition, x, point);
   begin scalar top, bottom;
      top := ineq_sign(numr cdr condition, x, point);
      bottom := ineq_sign(denr cdr condition, x, point);
      return bottom neq 0 and apply2(car condition, top * bottom, 0)
   end;

symbolic procedure ineq_sign(f, x, point);
   if null f or third point and quotf(f, third point) then 0
    else lf_sign clf_re numeric_value(prepf f, {x . clf_from_real first point});
