% Splitting an assignment whose right side is too long, by way of temporary variables.

% The assignment's target, and the statements made for it so far, last first.
fluid '(gentran_segment_target!* gentran_segments!* maxexpprintlen!* !*msg);

symbolic procedure gentran_token_length tokens;
   if stringp tokens then string!-length tokens
   else for each part in tokens sum gentran_token_length part;

symbolic procedure gentran_length u;
   gentran_token_length gentran_tokens(u, gentran_context gentran_segment_target!*)
      where !*msg = nil;

% A long chain shows without being translated that u is too long.
symbolic procedure gentran_is_too_long u;
   gentran_has_long_chain u or gentran_length u > maxexpprintlen!*;

symbolic procedure gentran_has_long_chain u;
   pairp u and car u memq '(plus minus times quotient)
      and (length u > maxexpprintlen!* + 1 or list_any(cdr u, function gentran_has_long_chain));

symbolic procedure gentran_segment_all assignments;
   for each statement in assignments join gentran_segment(cadr statement, caddr statement);

symbolic procedure gentran_segment(gentran_segment_target!*, value);
   begin scalar gentran_segments!*;
      value := gentran_shorten value;
      for each statement in gentran_segments!* do unmarkvar cadr statement;
      return reversip({'assign, gentran_segment_target!*, value} . gentran_segments!*)
   end;

% Assigns the value to the variable, or to a new one. The temporaries in the value are free again.
symbolic procedure gentran_set_aside(value, variable);
   <<for each statement in gentran_segments!* do
        if cadr statement neq variable and smemq(cadr statement, value) then
           unmarkvar cadr statement;
     variable := variable or gentran_temporary_for gentran_segment_target!*;
     push({'assign, variable, value}, gentran_segments!*);
     variable>>;

% An expression of the same value that is short enough, as far as arithmetic can be split.
symbolic procedure gentran_shorten u;
   if atom u or not gentran_is_too_long u then u
   else if car u memq '(plus times) then gentran_shorten_chain(car u, cdr u)
   else if car u eq 'difference then gentran_shorten {'plus, cadr u, {'minus, caddr u}}
   else if car u memq '(minus quotient recip) or gentran_is_intrinsic u then
      gentran_shorten_operands(u, length cdr u)
   else if car u eq 'expt then gentran_shorten_operands(u, 1)
   else u;

% Only the given number of operands may be moved: an exponent must keep its type.
symbolic procedure gentran_shorten_operands(u, count);
   <<u := append(u, nil);
     for each tail on cdr u do
        if (count := count - 1) >= 0 then setcar(tail, gentran_shorten car tail);
     for each tail on cdr u do
        if pairp car tail and (car u neq 'expt or tail eq cdr u) and gentran_is_too_long u then
           setcar(tail, gentran_set_aside(car tail, nil));
     u>>;

symbolic procedure gentran_shorten_chain(op, operands);
   begin scalar total, taken, size; integer used;
      for each operand in operands do <<
         operand := gentran_shorten operand;
         size := gentran_length {op, 'x, operand} - 1;
         if taken and used + size > maxexpprintlen!* + 1 and taken neq {total} then <<
            total := gentran_set_aside(gentran_chain(op, taken), total);
            taken := {total};
            used := gentran_length total + 1 >>;
         push(operand, taken);
         used := used + size >>;
      return gentran_chain(op, taken)
   end;

symbolic procedure gentran_chain(op, reversed);
   if cdr reversed then op . reverse reversed else car reversed;
