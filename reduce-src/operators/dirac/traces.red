% Traces, by multiplying out in the exterior basis of the Clifford algebra (Hestenes and Sobczyk,
% Clifford Algebra to Geometric Calculus, chapter 1).
%
%   multivector ::= ((blade . coefficient) ...), each coefficient a standard quotient
%   blade       ::= vectors in alphabetical order, for their antisymmetrised product;
%                   a in front of them, for gamma-5 times that product
%
% A vector times a blade is their outer product plus their contraction. A quarter of the trace is
% the coefficient of the empty blade, and i eps(p,q,r,s) for the blade (a p q r s). A product is
% multiplied out from the right, and a blade too long to vanish against the factors still to come is
% dropped. A factor is a gamma matrix, or a sum that dirac_simp_product has kept in one piece.

fluid '(ncmp!* subfg!* gamma_dimension!* gamma_indices!*);
fluid '(dirac_dots!*);   % a trie from two vectors to their scalar product, for one trace

symbolic procedure dirac_is_traced kernel;
   dirac_is_matrix kernel and not flagp(dirac_line kernel, 'nospur);

% The line of a kernel whose trace is to be taken, or nil.
symbolic procedure dirac_traced_line kernel;
   if sfp kernel then dirac_sole_line kernel
   else dirac_is_traced kernel and dirac_line kernel;

% The line that all that does not commute in the form u is on, or nil.
symbolic procedure dirac_sole_line u;
   (lines and null cdr lines and car lines)
      where lines = list_unique mapcar(list_filter(kernels u, function noncomp),
                                       function dirac_traced_line);

% Takes the place of the usual product. Expanding n sums of matrices would give 2^n words.
symbolic procedure dirac_simp_product factors;
   if null factors or not subfg!* then simptimes factors
   else begin scalar total, value;
      total := 1 ./ 1;
      for each u in factors do <<
         value := simp u;
         if noncomfp numr value and red numr value and dirac_sole_line numr value then
            value := !*kk2f numr value ./ denr value;
         total := multsq(total, value) >>;
      return total
   end;

symbolic procedure dirac_trace u;
   <<for each line in list_unique mapcar(kernels numr u, function dirac_traced_line) do
        if line then
           u := dirac_map_products(u, function(lambda kernel; dirac_traced_line kernel eq line),
                                   function dirac_trace_product);
     u>>;

symbolic procedure dirac_trace_product factors;
   begin scalar multivector, longest, ncmp!*, dirac_dots!* := trie_make();
      factors := dirac_rotated factors;
      longest := (if smemq('a, factors) then 5 else 0) + for each u in factors sum dirac_degree u;
      multivector := {nil . (1 ./ 1)};
      for each u in reverse factors do <<
         longest := longest - dirac_degree u;
         multivector := dirac_times_factor(u, multivector, longest) >>;
      return add_quotients for each term in multivector collect
         multsq(cdr term, dirac_blade_trace car term)
   end;

% Open indices make coefficients long, so a trace is best started where they are: the longest run
% of factors with none is turned to the left end.
symbolic procedure dirac_rotated factors;
   begin scalar twice, start;
      twice := for each u in append(factors, factors) collect
         u . list_any(gamma_indices!*, function(lambda name; smemq(name, u)));
      start := list_minimum(for each tail on twice collect tail, function(lambda tail;
         -(list_position(t, for each entry in tail collect cdr entry and t) or 0)));
      return mapcar(list_take(append(start, twice), length factors), function car)
   end;

symbolic procedure dirac_is_factor kernel;
   dirac_is_matrix kernel or sfp kernel and form_any_kernel(kernel, function dirac_is_factor);

% The greatest number of gamma matrices in a term of the factor.
symbolic procedure dirac_degree kernel;
   if sfp kernel then dirac_form_degree kernel
   else if dirac_is_matrix kernel then length dirac_word kernel
   else 0;

symbolic procedure dirac_form_degree u;
   if domainp u then 0
   else max(ldeg u * dirac_degree mvar u + dirac_form_degree lc u, dirac_form_degree red u);

symbolic procedure dirac_blade_trace blade;
   if null blade then 1 ./ 1
   else if dirac_is_chiral car blade and length blade = 5 then multsq(simp 'i, dirac_eps cdr blade)
   else nil ./ 1;

% The product, without the blades that are longer than given.
symbolic procedure dirac_times_factor(kernel, multivector, longest);
   if sfp kernel then dirac_collect dirac_times_form(kernel, multivector, longest)
   else <<
      for each tail on reverse dirac_word kernel do
         multivector := dirac_times_vector(car tail, multivector, longest + length cdr tail);
      multivector >>;

symbolic procedure dirac_times_form(u, multivector, longest);
   if not form_any_kernel(u, function dirac_is_factor) then dirac_scale(u, multivector, longest)
   else nconc(dirac_times_term(lt u, multivector, longest),
              dirac_times_form(red u, multivector, longest));

symbolic procedure dirac_times_term(term, multivector, longest);
   if not dirac_is_factor tvar term then
      dirac_scale(!*p2f tpow term, dirac_times_form(tc term, multivector, longest), longest)
   else begin scalar degree;
      degree := dirac_degree tvar term;
      multivector := dirac_times_form(tc term, multivector, longest + tdeg term * degree);
      for i := tdeg term - 1 step -1 until 0 do
         multivector := dirac_times_factor(tvar term, multivector, longest + i * degree);
      return multivector
   end;

symbolic procedure dirac_scale(u, multivector, longest);
   u and for each term in multivector join
      if length car term <= longest then {car term . multsq(!*f2q u, cdr term)};

% Adds the coefficients of equal blades.
symbolic procedure dirac_collect terms;
   if null terms or null cdr terms and numr cdar terms then terms
   else begin scalar table, total;
      table := mkhash(16, 2, 2);
      for each term in terms do puthash(car term, table, cdr term . gethash(car term, table));
      return for each group in hashcontents table join
         if numr(total := add_quotients cdr group) then {car group . total}
   end;

symbolic procedure dirac_times_vector(vector, multivector, longest);
   dirac_collect for each term in multivector join
      if dirac_is_index vector then dirac_index_times_term(vector, term, longest)
      else dirac_vector_times_term(vector, term, longest);

symbolic procedure dirac_vector_times_term(vector, term, longest);
   if length car term <= longest + 1 then
      for each part in dirac_times_blade(vector, car term) join
         if length car part <= longest and numr cdr part then
            {car part . multsq(cdr part, cdr term)};

symbolic procedure dirac_times_blade(vector, blade);
   if blade and dirac_is_chiral car blade then
      if dirac_is_chiral vector then {cdr blade . (1 ./ 1)}
      else for each part in dirac_times_blade(vector, cdr blade) collect
         ('a . car part) . negsq cdr part
   else if dirac_is_chiral vector then {('a . blade) . (1 ./ 1)}
   else begin scalar parts, negated;
      parts := dirac_wedge(vector, blade, 1 ./ 1);
      for each other in blade do <<
         push(delq(other, blade) . dirac_signed(dirac_known_dot(vector, other), negated), parts);
         negated := not negated >>;
      return parts
   end;

symbolic procedure dirac_known_dot(p, q);
   (trie_value node or trie_set_value(node, dirac_dot(p, q)))
      where node = trie_child(trie_child(dirac_dots!*, p), q);

symbolic procedure dirac_signed(u, negated); if negated then negsq u else u;

% The outer product, times the coefficient, as a list of one term or none.
symbolic procedure dirac_wedge(vector, blade, coefficient);
   if vector memq blade then nil
   else if null blade or orderp(vector, car blade) then {(vector . blade) . coefficient}
   else for each term in dirac_wedge(vector, cdr blade, negsq coefficient) collect
      (car blade . car term) . cdr term;

% Sums over an index as soon as it occurs again, which keeps the coefficients small. With a scalar
% product of the index, its matrix is that of the other vector.
symbolic procedure dirac_index_times_term(name, term, longest);
   begin scalar test, others, coefficient;
      test := function(lambda kernel; eqcar(kernel, 'cons) and name memq cdr kernel);
      if not form_any_kernel(numr cdr term, test) then
         return dirac_index_times_blade(name, term, longest);
      return for each group in split_form(numr cdr term, test) join <<
         others := for each tensor in dirac_factors car group collect car delq(name, cdr tensor);
         coefficient := cdr group ./ denr cdr term;
         if length others = 1 and not(name memq others or name memq car term) then
            dirac_vector_times_term(car others, car term . coefficient, longest)
         else for each closed in dirac_close_term(name, others, car term, coefficient) join
            dirac_index_times_blade(name, closed, longest) >>
   end;

% In d dimensions, the matrix of an index takes it out of a blade with k other vectors as d - k.
symbolic procedure dirac_index_times_blade(name, term, longest);
   if not(name memq car term) then dirac_vector_times_term(name, term, longest)
   else if length car term <= longest + 1 then
      begin scalar blade := delq(name, car term), count;
         count := subtrsq(simp gamma_dimension!*, simp length delq('a, blade));
         return {blade . multsq(dirac_signed(count, evenp list_position(name, car term)), cdr term)}
      end;

% The term has the scalar product of the index with each of the others.
symbolic procedure dirac_close_term(name, others, blade, coefficient);
   if null others then {blade . coefficient}
   else if name memq others then
      dirac_close_term(name, delq(name, others), blade, multsq(simp gamma_dimension!*, coefficient))
   else if cdr others then
      dirac_close_term(name, cddr others, blade,
         multsq(dirac_known_dot(car others, cadr others), coefficient))
   else if name memq blade then dirac_replace(name, car others, blade, coefficient)
   else {blade . multsq(dirac_known_dot(name, car others), coefficient)};

symbolic procedure dirac_replace(old, new, blade, coefficient);
   if dirac_is_chiral car blade then
      for each term in dirac_replace(old, new, cdr blade, coefficient) collect
         ('a . car term) . cdr term
   else dirac_wedge(new, delq(old, blade),
      dirac_signed(coefficient, evenp list_position(old, blade)));
