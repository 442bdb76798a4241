% A sequence of assignments as a graph in which equal expressions are one node.
%
%   value ::= (node . integer coefficient)
%   node  ::= (number kind . parts)
%   kind  ::= sum, with parts that are values
%           | product, with parts (node . positive exponent); the empty product is 1
%           | (call operator version), with parts that are its arguments' values
%           | (leaf form versions), without parts
%
% A name's version counts the assignments to it so far, so that a node has one value throughout.

fluid '(scope_nodes!* scope_versions!* scope_opaque_arrays!* !*vectorc);

inline procedure scope_number node; car node;
inline procedure scope_kind node; cadr node;
inline procedure scope_parts node; cddr node;

symbolic procedure scope_node(kind, parts);
   begin scalar key;
      key := kind . for each part in parts collect scope_number car part . cdr part;
      return gethash(key, scope_nodes!*)
         or puthash(key, scope_nodes!*, hashcount scope_nodes!* . kind . parts)
   end;

symbolic procedure scope_constant n; scope_node('product, nil) . n;

symbolic procedure scope_is_one node; scope_kind node eq 'product and null scope_parts node;

symbolic procedure scope_scaled(value, n); car value . (n * cdr value);

% Sorts parts by their nodes, and adds the numbers of equal ones.
symbolic procedure scope_merged parts;
   begin scalar merged;
      for each part in sort(append(parts, nil), function(lambda(u, v);
            scope_number car u > scope_number car v)) do
         if merged and caar merged eq car part then
            merged := (car part . (cdar merged + cdr part)) . cdr merged
         else push(part, merged);
      return list_reject(merged, function(lambda part; cdr part = 0))
   end;

% A sum and its negative share a node.
symbolic procedure scope_sum values;
   begin scalar sign;
      values := scope_merged values;
      if null values then return scope_constant 0;
      if null cdr values then return car values;
      sign := if cdr(if scope_is_one caar values then cadr values else car values) < 0 then -1
         else 1;
      return scope_node('sum, for each value in values collect scope_scaled(value, sign)) . sign
   end;

% powers is a list of (value . exponent).
symbolic procedure scope_product powers;
   begin scalar coefficient, parts;
      coefficient := for each power in powers product cdar power ** cdr power;
      if coefficient = 0 then return scope_constant 0;
      parts := scope_merged for each power in powers join
         if not scope_is_one caar power then {caar power . cdr power};
      return (if length parts = 1 and cdar parts = 1 then caar parts
         else scope_node('product, parts))
         . coefficient
   end;

symbolic procedure scope_monomial parts;
   scope_product for each part in parts collect (car part . 1) . cdr part;

symbolic procedure scope_factors node;
   if scope_kind node eq 'product then scope_parts node else {node . 1};

% As scope_product, but the factors of a factor become its own.
symbolic procedure scope_flat_product powers;
   scope_product for each power in powers join
      (scope_constant cdar power . cdr power) . for each part in scope_factors caar power collect
         (car part . 1) . (cdr part * cdr power);

symbolic procedure scope_flat_sum values;
   scope_sum for each value in values join
      if scope_kind car value eq 'sum and abs cdr value = 1 then
         for each part in scope_parts car value collect scope_scaled(part, cdr value)
      else {value};

symbolic procedure scope_version name; gethash(name, scope_versions!*) or 0;

symbolic procedure scope_call(op, values); scope_node({'call, op, scope_version op}, values) . 1;

symbolic procedure scope_leaf u; scope_node({'leaf, u, scope_versions_in u}, nil) . 1;

symbolic procedure scope_versions_in u;
   if atom u then scope_version u
   else car u neq '!:dn!: and mapcar(u, function scope_versions_in);

symbolic procedure scope_is_opaque name;
   !*vectorc and gentran_is_array name or name memq scope_opaque_arrays!*;

symbolic procedure scope_value u;
   if fixp u then scope_constant u
   else if atom u or car u eq '!:dn!: or scope_is_opaque car u then scope_leaf u
   else if car u eq 'plus then scope_flat_sum mapcar(cdr u, function scope_value)
   else if car u eq 'minus then scope_scaled(scope_value cadr u, -1)
   else if car u eq 'difference then scope_value {'plus, cadr u, {'minus, caddr u}}
   else if car u eq 'times then scope_flat_product for each x in cdr u collect scope_value x . 1
   else if car u eq 'recip then scope_value {'quotient, 1, cadr u}
   else if car u eq 'quotient then scope_quotient(scope_value cadr u, scope_value caddr u)
   else if car u eq 'expt then scope_power(cadr u, caddr u)
   else scope_call(car u, mapcar(cdr u, function scope_value));

symbolic procedure scope_quotient(top, bottom);
   if cdr bottom < 0 then scope_scaled(scope_quotient(top, scope_scaled(bottom, -1)), -1)
   else if cdr top < 0 then scope_scaled(scope_quotient(scope_scaled(top, -1), bottom), -1)
   else scope_call('quotient, {top, bottom});

% x^(p/q) is a whole power of x times a whole power of its root.
symbolic procedure scope_power(base, exponent);
   if base eq 'e and scope_version 'e = 0 then scope_value {'exp, exponent}
   else if fixp exponent and exponent >= 0 then
      if exponent = 0 then scope_constant 1 else scope_flat_product {scope_value base . exponent}
   else if eqcar(exponent, 'minus) and fixp cadr exponent then
      scope_value {'recip, {'expt, base, cadr exponent}}
   else if eqcar(exponent, 'quotient) and list_every(cdr exponent, function posintegerp) then
      scope_flat_product {scope_value base . (cadr exponent / caddr exponent),
                          scope_root(base, caddr exponent)
                             . remainder(cadr exponent, caddr exponent)}
   else scope_call('expt, {scope_value base, scope_value exponent});

symbolic procedure scope_root(base, degree);
   if degree = 2 then scope_value {'sqrt, base}
   else scope_call('expt, {scope_value base, scope_leaf {'quotient, 1, degree}});

% A program is a list of (target value subscript-value ...).
symbolic procedure scope_program assignments;
   for each u in assignments collect
      prog1(cadr u . scope_value caddr u
               . (pairp cadr u and not scope_is_opaque caadr u
                  and mapcar(cdadr u, function scope_value)),
            puthash(scope_target_name cadr u, scope_versions!*,
                    1 + scope_version scope_target_name cadr u));

symbolic procedure scope_target_name target; if atom target then target else car target;

% The nodes of a program, each after its parts, and how often each is used: (nodes . table).
symbolic procedure scope_survey program;
   begin scalar survey;
      survey := nil . mkhash(64, 0, 2);
      for each statement in program do
         for each value in cdr statement do scope_visit(car value, survey);
      return reversip car survey . cdr survey
   end;

symbolic procedure scope_visit(node, survey);
   if puthash(node, cdr survey, 1 + (gethash(node, cdr survey) or 0)) = 1 then <<
      for each part in scope_parts node do scope_visit(car part, survey);
      rplaca(survey, node . car survey) >>;

% The program with each node replaced by the value that the function gives for it, and so on in the
% parts of that. The function gives nil to keep a node.
symbolic procedure scope_rewrite(program, change);
   (for each statement in program collect
       car statement . for each value in cdr statement collect scope_rewritten(value, change, done))
      where done = mkhash(64, 0, 2);

symbolic procedure scope_rewritten(value, change, done);
   scope_scaled(gethash(car value, done)
                   or puthash(car value, done,
                              scope_rebuilt(apply1(change, car value) or car value . 1, change,
                                            done)),
                cdr value);

symbolic procedure scope_rebuilt(value, change, done);
   begin scalar kind, parts;
      kind := scope_kind car value;
      parts := for each part in scope_parts car value collect
         if kind eq 'product then scope_rewritten(car part . 1, change, done) . cdr part
         else scope_rewritten(part, change, done);
      return scope_scaled(if kind eq 'product then scope_product parts
                          else if kind eq 'sum then scope_sum parts
                          else scope_node(kind, parts) . 1,
                          cdr value)
   end;
