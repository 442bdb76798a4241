% Traces, by multiplying out in the exterior basis of the Clifford algebra (Hestenes and Sobczyk,
% Clifford Algebra to Geometric Calculus, chapter 1).
%
%   multivector ::= ((blade . coefficient) ...), each coefficient a standard quotient
%   blade       ::= vectors in alphabetical order, for their antisymmetrised product;
%                   a in front of them, for gamma-5 times that product
%
% A vector times a blade is their outer product plus their contraction. A quarter of the trace is
% the coefficient of the empty blade, and i eps(p,q,r,s) for the blade (a p q r s). The expression
% is multiplied out from the right as it is nested, so a common start of many words is met once,
% and a blade too long to vanish against the matrices still to come is dropped.

fluid '(ncmp!* gamma_dimension!* gamma_indices!*);

symbolic procedure gamma_is_traced kernel;
   gamma_is_matrix kernel and not flagp(gamma_line kernel, 'nospur);

% The lines are taken from the innermost, whose words are then not copied into coefficients.
symbolic procedure gamma_trace u;
   begin scalar matrices, lines;
      matrices := list_filter(kernels numr u, function noncomp);
      lines := list_unique for each kernel in matrices join
         if gamma_is_traced kernel then {gamma_line kernel};
      for each line in reverse lines do <<
         u := multsq(gamma_trace_line(numr u, line, matrices), 1 ./ denr u);
         matrices := list_reject(matrices, function(lambda kernel; gamma_is_on(kernel, line))) >>;
      return u
   end;

symbolic procedure gamma_is_on(kernel, line); gamma_is_matrix kernel and gamma_line kernel eq line;

symbolic procedure gamma_trace_line(u, line, matrices);
   begin scalar own, longest;
      own := list_filter(matrices, function(lambda kernel; gamma_is_on(kernel, line)));
      longest := if list_any(own, function(lambda kernel; 'a memq gamma_word kernel)) then 5 else 0;
      % With no other such kernels the coefficients commute, and their arithmetic is much faster.
      return (sum_quotients for each term in gamma_multivector(u, own, longest) collect
                 multsq(cdr term, gamma_blade_trace car term))
         where ncmp!* = own neq matrices
   end;

symbolic procedure gamma_blade_trace blade;
   if null blade then 1 ./ 1
   else if gamma_is_chiral car blade and length blade = 5 then multsq(simp 'i, gamma_eps cdr blade)
   else nil ./ 1;

% The form u in the blades of the line that these matrices are on, up to the given length.
symbolic procedure gamma_multivector(u, matrices, longest);
   begin scalar terms, scalars, word, inner;
      while not domainp u do <<
         if mvar u memq matrices then <<
            word := for i := 1:ldeg u join append(gamma_word mvar u, nil);
            if ldeg u < 0 then msgpri("Invalid divisor", mvar u, nil, nil, t);
            inner := gamma_multivector(lc u, matrices, longest + length word);
            for each tail on reverse word do
               inner := gamma_times_vector(car tail, inner, longest + length cdr tail);
            terms := nconc(inner, terms) >>
         else if form_any_kernel(lc u, function(lambda kernel; kernel memq matrices)) then
            for each term in gamma_multivector(lc u, matrices, longest) do
               terms := (car term . multsq(!*p2q lpow u, cdr term)) . terms
         else scalars := lt u . scalars;
         u := red u >>;
      scalars := nconc(reversip scalars, u);
      return gamma_collect(if scalars then (nil . !*f2q scalars) . terms else terms)
   end;

% Adds the coefficients of equal blades.
symbolic procedure gamma_collect terms;
   if null terms or null cdr terms then terms
   else begin scalar table, total;
      table := mkhash(16, 2, 2);
      for each term in terms do puthash(car term, table, cdr term . gethash(car term, table));
      return for each group in hashcontents table join
         if numr(total := sum_quotients cdr group) then {car group . total}
   end;

symbolic procedure gamma_times_vector(vector, multivector, longest);
   begin scalar terms;
      terms := for each term in multivector join
         for each part in gamma_times_blade(vector, car term) join
            if length car part <= longest and numr cdr part then
               {car part . multsq(cdr part, cdr term)};
      if gamma_is_index vector then
         terms := for each term in terms join gamma_close_index(vector, car term, cdr term);
      return gamma_collect terms
   end;

symbolic procedure gamma_times_blade(vector, blade);
   if blade and gamma_is_chiral car blade then
      if gamma_is_chiral vector then {cdr blade . (1 ./ 1)}
      else for each part in gamma_times_blade(vector, cdr blade) collect
         ('a . car part) . negsq cdr part
   else if gamma_is_chiral vector then {('a . blade) . (1 ./ 1)}
   else begin scalar parts, negated;
      parts := gamma_wedge(vector, blade, 1 ./ 1);
      for each other in blade do <<
         parts := (delq(other, blade) . gamma_signed(gamma_dot(vector, other), negated)) . parts;
         negated := not negated >>;
      return parts
   end;

symbolic procedure gamma_signed(u, negated); if negated then negsq u else u;

% The outer product, times the coefficient, as a list of one term or none.
symbolic procedure gamma_wedge(vector, blade, coefficient);
   if vector memq blade then nil
   else if null blade or orderp(vector, car blade) then {(vector . blade) . coefficient}
   else for each term in gamma_wedge(vector, cdr blade, negsq coefficient) collect
      (car blade . car term) . cdr term;

% Sums over an index as soon as it has occurred twice, which keeps the coefficients small.
symbolic procedure gamma_close_index(name, blade, coefficient);
   begin scalar test, others;
      test := function(lambda kernel; eqcar(kernel, 'cons) and name memq cdr kernel);
      return for each group in split_form(numr coefficient, test) join <<
         others := for each tensor in gamma_factors car group collect car delq(name, cdr tensor);
         gamma_close_term(name, others, blade, cdr group ./ denr coefficient) >>
   end;

% The term has the scalar product of the index with each of the others.
symbolic procedure gamma_close_term(name, others, blade, coefficient);
   if null others then {blade . coefficient}
   else if name memq others then
      gamma_close_term(name, delq(name, others), blade, multsq(simp gamma_dimension!*, coefficient))
   else if cdr others then
      gamma_close_term(name, cddr others, blade, multsq(gamma_dot(car others, cadr others), coefficient))
   else if name memq blade then gamma_replace(name, car others, blade, coefficient)
   else {blade . multsq(gamma_dot(name, car others), coefficient)};

symbolic procedure gamma_replace(old, new, blade, coefficient);
   if gamma_is_chiral car blade then
      for each term in gamma_replace(old, new, cdr blade, coefficient) collect
         ('a . car term) . cdr term
   else gamma_wedge(new, delq(old, blade), gamma_signed(coefficient, evenp list_position(old, blade)));
