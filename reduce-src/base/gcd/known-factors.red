% Gcds with a polynomial whose factors are known. The denominators of a long computation are mostly
% products of the same few polynomials, so trial division by those replaces the gcd algorithm.
%
%   gcd_memory!* ::= (kernel order, table, irreducible form ...)
%   table        ::= from a form to its ((factor . multiplicity) ...), or to how often it was met

fluid '(kord!* dmode!* gcd_memory!* gcd_is_learning!*);

% A form is factored once it has been met this often, if it has at most this many terms.
inline procedure gcd_learning_count(); 3;
inline procedure gcd_largest_learned(); 40;

% The memory takes forms up to this size, and starts afresh beyond these numbers of them.
inline procedure gcd_largest_remembered(); 600;
inline procedure gcd_most_remembered(); 2000;
inline procedure gcd_most_known_factors(); 40;

% The cofactors of primitive forms over the integers, or nil if the factors of v are not known.
symbolic procedure gcd_by_known_factors(u, v);
   begin scalar factors, common, lower; integer count;
      factors := null dmode!* and not gcd_is_learning!* and not domainp u and not domainp v
         and termsf v <= gcd_largest_remembered() and form_integral u and form_integral v
         and gcd_is_low u and gcd_is_low v and gcd_known_factors v;
      if null factors then return nil;
      common := 1;
      for each entry in factors do <<
         count := 0;
         while count < cdr entry and (lower := form_trial_quotient(u, car entry)) do <<
            u := lower;
            count := count + 1 >>;
         common := multf(common, exptf(car entry, count)) >>;
      return {common, u, quotf(v, common)}
   end;

% A trial division of a sparse form of high degree may take very long to fail.
symbolic procedure gcd_is_low u; form_total_degree u <= gcd_largest_remembered();

symbolic procedure gcd_known_factors v;
   begin scalar table, known, split;
      if null gcd_memory!* or car gcd_memory!* neq kord!*
            or hashcount cadr gcd_memory!* > gcd_most_remembered()
            or length cddr gcd_memory!* > gcd_most_known_factors() then
         gcd_memory!* := {kord!*, mkhash(64, 3, 2)};
      table := cadr gcd_memory!*;
      known := gethash(v, table);
      if pairp known then return known;
      split := gcd_divide_by_known(v, cddr gcd_memory!*);
      if not domainp car split and gcd_learn(absf car split, table) then
         split := gcd_divide_by_known(v, cddr gcd_memory!*);
      if not domainp car split then return nil;
      puthash(v, table, cdr split);
      return cdr split
   end;

% (what is left of v . the factors taken out, with their multiplicities)
symbolic procedure gcd_divide_by_known(v, irreducibles);
   begin scalar found, lower; integer count;
      for each irreducible in irreducibles do <<
         count := 0;
         while lower := form_trial_quotient(v, irreducible) do <<v := lower; count := count + 1>>;
         if count > 0 then found := (irreducible . count) . found >>;
      return v . found
   end;

% Counts a meeting with v, and tells whether its factors have now become known.
symbolic procedure gcd_learn(v, table);
   begin scalar count, gcd_is_learning!*;
      if termsf v > gcd_largest_learned() or form_total_degree v > gcd_largest_learned() then
         return nil;
      count := (gethash(v, table) or 0) + 1;
      puthash(v, table, count);
      if count < gcd_learning_count() then return nil;
      gcd_is_learning!* := t;
      for each entry in cdr factor_over_integers v do
         rplacd(cdr gcd_memory!*, absf car entry . cddr gcd_memory!*);
      return t
   end;
