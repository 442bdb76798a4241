% The inverse Laplace transform: residues for rational functions, the shift theorems, a table,
% and the rules for derivatives and products.
%
% A factor exp(-tau*p) delays the function. While ldelay is on, only a constant is given the
% factor one(t - tau): any other function of t - tau is understood to be zero before tau.

fluid '(!*ldelay !*lhyp !*ltrig !*precise invlap_table!*);

% invlap_formula image, function;   in terms of a constant a, of p, and of the time x.
symbolic procedure invlap_formula arguments; push(arguments, invlap_table!*);

rlistat '(invlap_formula);

symbolic procedure invlap_of(f, p);
   (if value then prepsq value
    else 'plus . 0 . for each group in invlap_groups(f, p) collect
       int_attempt function(lambda(); invlap_delayed(cdr group, car group, p))
          or laplace_unknown('invlap, multsq(cdr group, int_apply('exp, car group)), p))
      where value = laplace_by_rule('invlap, f, p);

% f as terms (exponent . g), which stand for g*exp(exponent), one for each exponent and each set of
% kernels in g.
symbolic procedure invlap_groups(f, p);
   begin scalar parts, groups;
      groups := int_collect for each term in int_terms(f, p) collect <<
         parts := int_exponential_factor(term, p);
         if not int_is_constant(diffsq(cdr parts, p), p) then parts := term . (nil ./ 1);
         (cdr parts . kernel_sort delete(p, int_varying_kernels(car parts, p))) . car parts >>;
      return for each group in groups collect caar group . cdr group
   end;

symbolic procedure invlap_delayed(g, exponent, p);
   begin scalar time, delay, later, terms;
      time := laplace_variable();
      delay := negsq diffsq(exponent, p);
      if int_looks_negative delay then int_give_up();
      terms := invlap_terms(multsq(g, int_apply('exp, int_at(exponent, p, nil ./ 1))), p);
      later := subtrsq(!*k2q time, delay);
      return 'plus . 0 . for each term in terms collect
         if int_is_zero delay then prepsq term
         else {'times, invlap_shift(term, later),
               if smemq('delta, term) or !*ldelay and not int_is_constant(term, time) then 1
               else {'one, prepsq later}}
   end;

symbolic procedure invlap_shift(term, later);
   prefix_of_value sub_prefix({laplace_variable() . prepsq later}, prepsq term);

% The inverse of g, as a list of terms.
symbolic procedure invlap_terms(g, p);
   if int_is_rational(g, p) then invlap_rational(g, p) else {invlap_irrational(g, p)};

symbolic procedure invlap_rational(g, p);
   begin scalar expansion, time;
      time := laplace_variable();
      expansion := pole_expansion(g, p);
      return append(
         for each term in car expansion collect
            multsq(cdr term, simp!* {'df, {'delta, time}, time, car term}),
         for each pole in cdr expansion collect invlap_pole(pole, p))
   end;

symbolic procedure invlap_pole(pole, p);
   begin scalar residue;
      residue := pole_residue(pole, !*k2q laplace_variable(), p);
      return int_clear_i sum_quotients for each root in pole_roots(pole_factor pole, p)
         or int_give_up()
         collect multsq(int_rationalize upoly_evaluate(residue, root), invlap_exponential root)
   end;

% exp(root*t), in waves as far as the switches ask.
symbolic procedure invlap_exponential root;
   begin scalar parts, angle;
      parts := upoly_from_sq(multsq(int_clear_i root, !*k2q laplace_variable()), 'i);
      angle := multsq(simp 'i, upoly_coefficient(parts, 1));
      return product_quotients(special_constant(angle, !*ltrig and wave_circular())
         . for each term in invlap_summands upoly_coefficient(parts, 0) collect
              special_constant(term, !*lhyp and wave_hyperbolic()))
   end;

symbolic procedure invlap_summands q;
   for each term in split_form(numr q, function(lambda k; t)) collect
      field_quotient(multf(form_of_powers car term, cdr term), denr q);

% Functions that are not rational

symbolic procedure invlap_irrational(g, p);
   begin scalar parts;
      parts := int_constant_factor(g, p);
      return multsq(car parts,
         list_any('(invlap_by_rule invlap_by_powers invlap_by_table invlap_by_derivative
                    invlap_by_convolution), function(lambda method;
            int_attempt function(lambda(); apply2(method, cdr parts, p)))) or int_give_up())
   end;

symbolic procedure invlap_by_rule(g, p); laplace_by_rule('invlap, g, p);

symbolic procedure invlap_whole(g, p);
   sum_quotients for each group in int_term_groups(g, p) join invlap_terms(group, p);

% base^exponent for the one fractional power in g, and the rational rest: (base exponent rest).
symbolic procedure invlap_one_power(g, p);
   begin scalar powers, terms;
      powers := delete(p, int_varying_kernels(g, p));
      terms := int_laurent_terms(g, powers);
      if null terms or cdr terms or not list_every(powers, function(lambda k;
            int_is_power k and cadr k = cadr car powers and not depends(caddr k, p))) then
               int_give_up();
      return {int_argument car powers,
              sum_quotients for each power in caar terms collect
                 int_scale(int_exponent car power, cdr power, 1),
              cdar terms}
   end;

% Powers of one linear function give powers of t, and those of a quadratic Bessel functions.
symbolic procedure invlap_by_powers(g, p);
   begin scalar !*precise, shape, base, lead, centre, square, rest;
      shape := invlap_one_power(g, p);
      if not int_is_polynomial(first shape, p) or int_degree(first shape, p) > 2 then return nil;
      base := upoly_from_sq(first shape, p);
      lead := int_power(upoly_lc base, second shape);
      base := upoly_monic base;
      centre := int_scale(upoly_coefficient(base, upoly_degree base - 1), -1, upoly_degree base);
      rest := int_at(third shape, p, addsq(!*k2q p, centre));
      square := upoly_degree base = 2 and upoly_evaluate(base, centre);
      return product_quotients {lead, int_apply('exp, multsq(centre, !*k2q laplace_variable())),
         if square then invlap_bessel(rest, square, negsq second shape, p)
         else sum_quotients for each term in int_laurent_terms(rest, {p}) or int_give_up() collect
            multsq(cdr term,
                   invlap_power negsq hyper_plus(second shape, int_degree_among(p, car term)))}
   end;

% The inverse of p^(-order).
symbolic procedure invlap_power order;
   if int_looks_negative order then int_give_up()
   else quotsq(int_power(!*k2q laplace_variable(), hyper_plus(order, -1)),
               int_apply('gamma, order));

% The inverse of rest/(p^2 + square)^order, if rest is a constant times a power of that quadratic.
symbolic procedure invlap_bessel(rest, square, order, p);
   begin scalar n, rate, time;
      n := int_degree(rest, p) / 2;
      rest := quotsq(rest, exptsq(addsq(int_square !*k2q p, square), n));
      order := hyper_plus(order, -n);
      if not int_is_constant(rest, p) or int_looks_negative order then int_give_up();
      rate := int_sqrt(if int_looks_negative square then negsq square else square);
      time := !*k2q laplace_variable();
      n := subtrsq(order, 1 ./ 2);
      return product_quotients {
         rest, gammas_quotient({1 ./ 2}, {order}),
            int_power(quotsq(time, int_scale(rate, 2, 1)), n),
         simp!* {if int_looks_negative square then 'besseli else 'besselj, prepsq n,
                 prepsq multsq(rate, time)}}
   end;

invlap_formula exp(-a*sqrt(p)), a*exp(-a^2/(4*x))/(2*sqrt(pi)*x^(3/2));
invlap_formula exp(-a*sqrt(p))/sqrt(p), exp(-a^2/(4*x))/sqrt(pi*x);
invlap_formula exp(-a*sqrt(p))/p, 1 - erf(a/(2*sqrt(x)));
invlap_formula exp(-a/p)/p, besselj(0, 2*sqrt(a*x));
invlap_formula exp(-a/p)/sqrt(p), cos(2*sqrt(a*x))/sqrt(pi*x);
invlap_formula exp(-a/p)/p^(3/2), sin(2*sqrt(a*x))/sqrt(pi*a);
invlap_formula 1/(sqrt(p) + a), 1/sqrt(pi*x) - a*exp(a^2*x)*(1 - erf(a*sqrt(x)));
invlap_formula log(p)/p, -log(x) - euler_gamma;

% The constant a of a formula is read off the exponent, or off a sum in the denominator.
symbolic procedure invlap_by_table(g, p);
   begin scalar !*precise, a, values, ratio;
      a := cdr int_exponential_factor(g, p);
      a := if numr a then negsq int_at(a, p, 1 ./ 1) else invlap_offset(denr g, p);
      if int_looks_negative a then return nil;
      values := {'a . mk!*sq a, 'p . p, 'x . laplace_variable()};
      return list_any(invlap_table!*, function(lambda formula; <<
         ratio := int_reduce quotsq(g, simp!* subla(values, first formula));
         int_is_constant(ratio, p) and multsq(ratio, simp!* subla(values, second formula)) >>))
   end;

symbolic procedure invlap_offset(u, p);
   (if length terms = 2 then quotsq(second terms, int_at(first terms, p, 1 ./ 1)) else 1 ./ 1)
      where terms = int_terms(!*f2q u, p);

% Logarithms and arctangents that vanish at infinity have rational derivatives.
symbolic procedure invlap_by_derivative(g, p);
   begin scalar slope;
      slope := int_derivative(g, p);
      return int_is_rational(slope, p) and endpoint_limit(g, p, 'infinity, -1) = (nil ./ 1)
         and negsq quotsq(invlap_whole(slope, p), !*k2q laplace_variable())
   end;

% A rational function times something known.
symbolic procedure invlap_by_convolution(g, p);
   begin scalar terms, other, rational, u, value;
      terms := int_laurent_terms(g, delete(p, int_varying_kernels(g, p)));
      if null terms or cdr terms then return nil;
      other := int_monomial caar terms;
      rational := cdar terms;
      if int_degree(rational, p) >= 0 then return nil;
      u := int_symbol('s, 1);
      value := multsq(
         int_at(invlap_irrational(other, p), laplace_variable(), !*k2q u),
         int_at(invlap_whole(rational, p), laplace_variable(),
                subtrsq(!*k2q laplace_variable(), !*k2q u)));
      value := defint_integral(value, (nil ./ 1) . !*k2q laplace_variable(), u);
      return value and not smemq('infinity, value) and value
   end;
