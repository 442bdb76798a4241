% Breaks a formula into lines of the page, and lays out its TeX source.
%
% A line may end before a sign or after a slash, anywhere but within braces. The breaks are chosen
% together (after Knuth and Plass, Software: Practice and Experience 11, 1981), to make the sum
% of the squares of the lines' slack least.
%
%   piece ::= (width, indentation of a line that starts with it . tokens)

fluid '(hsize!* tolerance!* !*texindent tri_pieces!*);

symbolic procedure tri_pieces nodes;
   begin scalar tri_pieces!* := {{0, 0}};
      tri_add_nodes(nodes, 0);
      return reversip for each piece in tri_pieces!* collect
         car piece . cadr piece . reversip cddr piece
   end;

symbolic procedure tri_add_nodes(nodes, depth);
   begin scalar previous;
      for each node in nodes do <<
         if previous member '("/" "\co ") or node member '("+" "-") and previous and
            not(stringp previous and tri_opens previous) then
               tri_pieces!* := {0, depth * tri_points 5} . tri_pieces!*;
         if pairp node and car node member '("\(" "\[" "\{") then
            tri_add_nodes(node, if car node = "\[" then depth else depth + 1)
         else tri_extend_piece node;
         previous := node
      >>
   end;

symbolic procedure tri_extend_piece node;
   begin scalar piece := car tri_pieces!*;
      setcar(piece, car piece + tri_node_width node);
      setcdr(cdr piece, append(reverse tri_flattened node, cddr piece))
   end;

symbolic procedure tri_flattened node;
   if stringp node then {node} else for each inner in node join tri_flattened inner;

% The tokens with the line breaks put in.
symbolic procedure tri_broken tokens;
   begin scalar pieces := list2vector tri_pieces tri_tree tokens, starts;
      starts := tri_line_starts pieces;
      return for k := 0:upbv pieces join
         append(if starts and car starts = k then tri_break_tokens cadr getv(pieces, pop starts),
            cddr getv(pieces, k))
   end;

symbolic procedure tri_break_tokens indentation;
   "\nl " . if !*texindent and indentation > 0 then {bldmsg("\off{%w}", indentation)};

% The numbers of the pieces that start the second and later lines.
%
%   plan ::= (cost . starts), for the pieces from one on
symbolic procedure tri_line_starts pieces;
   begin scalar n := upbv pieces + 1, plans := mkvect(upbv pieces + 1), width, next, cost, best;
      putv(plans, n, {0});
      for k := n - 1 step -1 until 0 do <<
         best := nil;
         width := if !*texindent then cadr getv(pieces, k) else 0;
         next := k;
         repeat <<
            width := width + car getv(pieces, next);
            next := next + 1;
            cost := car getv(plans, next) + tri_line_cost(width, pieces, next);
            if null best or cost < car best then
               best := cost . if next < n then next . cdr getv(plans, next)
         >> until next = n or width + car getv(pieces, next) > tri_widest_line();
         putv(plans, k, best)
      >>;
      return cdr getv(plans, 0)
   end;

% The tolerance lets the spaces of a line shrink, by a quarter of the line at most.
symbolic procedure tri_widest_line(); hsize!* + (hsize!* * min(tolerance!*, 1000)) / 4000;

% A break costs more the deeper it lies. One between a slash and a long divisor is always taken.
symbolic procedure tri_line_cost(width, pieces, next);
   begin scalar slack := hsize!* - width, before := lastcar getv(pieces, next - 1), after;
      if next > upbv pieces then return slack**2;
      after := getv(pieces, next);
      if before = "/" and cadr after = 0 and caddr after = "\(" then
         return slack**2 - hsize!* ** 2;
      return slack**2 + (hsize!*/4)**2 + (20 * cadr after)**2
   end;

% The source has a line for each term, indented to where its group was opened.
symbolic procedure tri_print_source tokens;
   begin scalar column := 0, indents := {0}, previous, bracket;
      for each token in tokens do <<
         bracket := token member '("\)" "\]" "\}");
         if previous and (bracket or tri_parts_lines(previous, token)) then <<
            terpri();
            column := if bracket then car indents - 2 else car indents;
            write!-string print_blanks column
         >>;
         write!-string token;
         column := column + string!-length token;
         if tri_opens token then
            indents := (if token member '("^{" "_{") then car indents + 2 else column) . indents
         else if tri_closes token and cdr indents then indents := cdr indents;
         previous := token
      >>;
      terpri()
   end;

symbolic procedure tri_parts_lines(previous, token);
   previous member '("\)" "\]" "}{" "," "\nl " "\cr ") or
      not tri_opens previous and token member '("+" "-" "\(" "\[" "\frac{" "\sqrt{");
