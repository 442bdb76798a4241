% The usual term of a sum in natural form: a product of numbers, names and simple calls, with
% natural numbers for exponents. Its two rows are made as strings, which gives what the general
% printer would, without a box and a cell for each sign.

fluid '(print_name_handler!*);

% Whether no switch, handler or property changes how such terms look.
symbolic procedure print_has_plain_terms();
   !*nat and !*nosplit
      and not(!*fort or !*list or canvas_plain!* or outputhandler!* or print_operand_handler!*
              or print_name_handler!* or print_style!*)
      and get('times, 'prtch) eq '!* and not flagp('times, 'spaced) and print_is_unhooked 'times
      and get('expt, 'pprifn) eq 'print_power and get('plus, 'prtch) eq '!+
      and flagp('plus, 'spaced) and flagp('minus, 'spaced) and get('minus, 'alt) eq 'plus;

symbolic procedure print_is_unhooked op;
   not(get(op, 'pprifn) or get(op, 'prifn) or flagp(op, 'print!-indexed));

% Prints u as a later term of a sum, if it is such a product and fits on a line; else gives nil.
symbolic procedure print_plain_term u;
   if eqcar(u, 'minus) then print_plain_factors(" - ", print_term_factors cadr u, "")
   else print_plain_factors(" + ", print_term_factors u, "");

symbolic procedure print_term_factors u;
   if eqcar(u, 'times) and cdr u and cddr u then cdr u else {u};

% base and raised are the rows so far.
symbolic procedure print_plain_factors(base, factors, raised);
   begin scalar u := car factors, exponent, text, gap;
      if eqcar(u, 'expt) and length u = 3 and fixp caddr u and caddr u >= 0 then <<
         exponent := prin2!-text caddr u;
         u := cadr u >>;
      if null(text := print_factor_text u) then return nil;
      base := string!-concat(base, text);
      gap := if exponent then string!-length exponent else 0;
      if exponent then
         raised := string!-concat(raised, print_blanks(string!-length base - string!-length raised),
                                  exponent);
      if null cdr factors then return canvas_put_two_rows(base, raised, string!-length base + gap);
      base := string!-concat(base, print_blanks gap, "*");
      return print_plain_factors(base, cdr factors, raised)
   end;

% The text of a natural number, a name, or a call with those for arguments; else nil.
symbolic procedure print_factor_text u;
   if atom u then print_plain_atom_text u
   else if idp car u and cdr u and print_is_unhooked car u
         and not(get(car u, 'dname) or get(car u, 'call_name) or print_precedence car u
                 or car u eq '!*sq) then
      begin scalar text := print_plain_atom_text car u, before := "(", argument;
         for each item in cdr u do <<
            argument := text and print_plain_atom_text item;
            text := argument and string!-concat(text, before, argument);
            before := "," >>;
         return text and string!-concat(text, ")")
      end;

symbolic procedure print_plain_atom_text u;
   if fixp u then u >= 0 and prin2!-text u
   else u and idp u and not get(u, 'oldnam) and id2string u;
