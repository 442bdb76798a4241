% The printer of prefix forms: two-dimensional with nat on, linear with nat off.
%
% An operator may print its own forms, through the property prifn, called with the form while p!*!*
% holds the precedence of its context, or pprifn, called with both. Either may return the word
% failed, having printed nothing, to have the form printed in the usual way.
% With nat on, identifiers are offered in the same way to any function in print_name_handler!*.

exports maprin, maprint, print_application, inprint, print_linear_string, print_parenthesized,
   print_by_hook, print_in_one_piece;

fluid '(print_quotes_strings!* obrkp!* p!*!* print_operand_handler!* print_name_handler!*);

obrkp!* := t;   % nil among arguments, where the switch list does not break sums

% Adds a prefix form to the line being printed.
symbolic procedure maprin u;
   if outputhandler!* then apply2(outputhandler!*, 'maprin, u) else <<maprint(u, 0); u>>;

% Prints u as the operand of an operator with the given precedence, or on its own if that is 0.
symbolic procedure maprint(u, context);
   if overflowed!* or null u then nil
   else if print_operand_handler!* then apply2(print_operand_handler!*, u, context)
   else if !*fort then fortran_put_expression(u, context)
   else if atom u then print_atom(u, context)
   else if car u eq '!*sq then print_quotient_value(cadr u, context)
   else if not idp car u then print_application(car u, cdr u)
   else if print_by_hook(u, context) then nil
   else if get(car u, 'dname) then print_domain_element(u, context)
   else if print_is_infix u then print_infix(car u, cdr u, context)
   else if car u memq '(plus times) and cdr u then maprint(cadr u, context)
   else print_application(car u, cdr u);

% Has the operator print its own form, and tells whether it did.
symbolic procedure print_by_hook(u, context);
   begin scalar hook;
      if print_current_style() and (hook := get(car u, print_style!*)) and
         apply2(hook, u, context) neq 'failed then return t;
      if (hook := get(car u, 'pprifn)) and apply2(hook, u, context) neq 'failed then return t;
      if flagp(car u, 'print!-indexed) and cdr u then
         return print_subscripted(car u, cdr u) neq 'failed;
      return (hook := get(car u, 'prifn)) and (apply1(hook, u) where p!*!* = context) neq 'failed
   end;

symbolic procedure print_atom(u, context);
   if numberp u and u < 0 and context > print_precedence 'minus then
      print_enclosed("(", function(lambda(); prin2!* u), ")")
   else if vectorp u then print_sequence("[", vector2list u, "]")
   else if stringp u and print_quotes_strings!* then prin2!* prin1!-text u
   else if not idp u then prin2!* u
   else if !*nat and print_name_handler!* and apply1(print_name_handler!*, u) neq 'failed then nil
   else if get(u, 'oldnam) then print_alias get(u, 'oldnam)
   else prin2!* if !*nat then print_styled('style_name, u) or u else prin1!-text u;

symbolic procedure print_alias name;
   prin2!* if idp name and not !*nat then bldmsg("%p", name) else name;

symbolic procedure print_domain_element(u, context);
   (if form = u then prin2!* u else maprint(form, context)) where form = prepd u;

put('!:rd!:, 'pprifn, 'print_rounded);

symbolic procedure print_rounded(u, context);
   if !:minusp u then maprint({'minus, !:minus u}, context) else prin2!* rounded_string u;

symbolic procedure print_quotient_value(q, context);
   if !*pri then print_aligned(prepsq!* q, context)
   else begin scalar canvas_plain!* := t;
      if denr q = 1 then return print_aligned(arrange_as_stored numr q, context);
      print_parenthesized('quotient, context, function(lambda(); <<
         maprint(arrange_as_stored numr q, print_precedence 'times);
         prin2!* " / ";
         maprint(arrange_as_stored denr q, print_precedence 'times)
      >>))
   end;

% Later lines start below u, if what stands before it is short.
symbolic procedure print_aligned(u, context);
   if !*nat and posn!* < 20 then (maprint(u, context) where orig!* = posn!*)
   else maprint(u, context);

symbolic procedure print_enclosed(opening, draw, closing);
   <<
      prin2!* opening;
      canvas_indented function(lambda(); <<apply0 draw; prin2!* closing>>)
   >>;

% Calls draw(), between parentheses if a form headed by op needs them in the context.
symbolic procedure print_parenthesized(op, context, draw);
   if print_needs_parentheses(op, context) then print_enclosed("(", draw, ")") else apply0 draw;

% Prints an operator with its arguments in parentheses. The property call_name spells an operator,
% but not a variable of the same name.
symbolic procedure print_application(op, arguments);
   <<if idp op and get(op, 'call_name) then print_alias get(op, 'call_name) else maprint(op, 0);
     print_sequence("(", arguments, ")")>>;

symbolic procedure print_sequence(opening, items, closing);
   begin scalar obrkp!*, canvas_plain!* := print_operand_handler!*;
      print_enclosed(opening, function(lambda(); inprint('!*comma!*, 0, items)), closing)
   end;

symbolic procedure print_infix(op, operands, context);
   print_parenthesized(op, context,
      function(lambda(); inprint(op, print_precedence op, operands)));

% Prints the operands with op between them, each in the context of the given precedence.
symbolic procedure inprint(op, context, operands);
   if operands then begin scalar is_plain_sum := op eq 'plus and print_has_plain_terms();
      print_unsplit function(lambda(); maprint(car operands, context));
      while (operands := cdr operands) and not overflowed!* do
         if not(is_plain_sum and print_plain_term car operands) then
            print_later_operand(op, context, car operands)
   end;

% A unary operator takes the place of the operator that is its property alt: a - b, not a + -b.
put('minus, 'alt, 'plus);

% A comma ends a line, as does the slash of a fraction too wide to stack. Other operators start one.
symbolic procedure print_later_operand(op, context, u);
   if op eq '!*comma!* then <<
      prin2!* ",";
      print_unsplit function(lambda(); maprint(u, context))
   >>
   else if pairp u and idp car u and get(car u, 'alt) eq op then
      print_later_operand(car u, print_precedence car u, cadr u)
   else if op eq 'quotient and !*ratpri and not !*list then <<oprin op; maprint(u, context)>>
   else <<
      if op memq '(plus minus) and print_lists_terms() then terpri!* t;
      print_unsplit function(lambda(); <<oprin op; maprint(u, context)>>)
   >>;

symbolic procedure print_unsplit draw;
   if !*nosplit and !*nat then print_in_one_piece draw else apply0 draw;

% What draw() prints goes to a new line if that keeps it in one piece.
symbolic procedure print_in_one_piece draw;
   begin scalar box := not(testing!-width!* or canvas_plain!*) and canvas_line_box(0, draw);
      if box then canvas_add_box(box, 0) else apply0 draw
   end;

symbolic procedure print_lists_terms(); !*list and obrkp!*;

% Prints an infix operator with its blanks.
symbolic procedure oprin op;
   begin scalar symbol := get(op, 'prtch), is_tight;
      if op eq '!*comma!* then symbol := ","
      else if op eq 'minus then symbol := "-";
      is_tight := symbol and not flagp(op, 'spaced);
      symbol := print_styled('style_sign, op) or symbol;
      if !*fort or is_tight or
         op memq '(plus minus) and print_lists_terms() then return prin2!*(symbol or op);
      prin2!* " ";
      prin2!*(symbol or op);
      prin2!* " "
   end;

put('plus, 'pprifn, 'print_sum);
put('difference, 'pprifn, 'print_sum);

symbolic procedure print_sum(u, context);
   if not print_is_infix u then 'failed
   else print_parenthesized(car u, context,
      function(lambda();
         if car u eq 'plus then inprint('plus, print_precedence 'plus, print_terms u)
         else inprint('minus, print_precedence 'minus, cdr u)));

put('minus, 'pprifn, 'print_negation);

symbolic procedure print_negation(u, context);
   if length u neq 2 then 'failed
   else print_parenthesized('minus, context,
      function(lambda(); <<oprin 'minus; maprint(cadr u, print_precedence 'minus)>>));

% The tilde of a free variable.
put('!~, 'prifn, 'print_free_variable);

symbolic procedure print_free_variable u;
   <<prin2!* "~"; maprint(cadr u, print_precedence 'expt)>>;

% Decimal literals, as they stand in rules that have not been applied.
put('!:dn!:, 'pprifn, 'print_decimal);

symbolic procedure print_decimal(u, context);
   maprint(print_decimal_value u, context);

symbolic procedure print_decimal_value u; with_domain('!:rd!:, function(lambda(); prepsq simp u));

% The value on one line, in a form that reads back.
symbolic procedure print_linear_string value;
   begin scalar !*nat, !*fort, !*list, outputhandler!*, print_operand_handler!*,
         testing!-width!*, overflowed!*, pline!*, canvas_endless!* := t,
         print_quotes_strings!* := t;
      integer posn!*, orig!*;
      return with!-output!-to!-string function(lambda(); maprint(value, 0))
   end;
