% Estimated widths of typeset text, in scaled points, after the Computer Modern fonts at 10 pt.

global '(tri_item_widths!*);
tri_item_widths!* := mkhash(64, 3, 2);

inline procedure tri_points n; 65536*n;

% Widths in tenths of a point; a sign's includes the space around it.
for each entry in '(("+" 122) ("-" 122) ("\cdot " 72) ("=" 133) (":=" 161) ("\(" 39) ("\)" 39)
      ("\[" 0) ("\]" 0) ("," 45) ("\co " 45) ("/" 50) ("&" 100) ("\ln " 83) ("\sqrt{" 83)
      ("\int {" 100) ("\,d" 69) ("\partial " 57)) do
   puthash(first entry, tri_item_widths!*, tri_points second entry / 10);

symbolic procedure tri_item_width text;
   gethash(text, tri_item_widths!*) or
      if tri_opens text or tri_closes text then 0
      else if flagp(intern text, 'tri_symbol) then tri_points 6
      else for each c in explode2 text sum
         if digit c then tri_points 5 else if liter c then tri_points 21 / 4 else 0;

symbolic procedure tri_opens text;
   text member '("\(" "\[" "\{") or text neq "}{" and lastcar explode2 text eq '!{;

symbolic procedure tri_closes text; text member '("\)" "\]" "\}" "}");

% The tokens as a tree.
%
%   node ::= token | (opening-token node ... closing-token)
symbolic procedure tri_tree tokens;
   begin scalar stack := {nil};
      for each token in tokens do
         if tri_opens token then stack := {token} . stack
         else if tri_closes token and cdr stack then
            stack := (reversip(token . car stack) . cadr stack) . cddr stack
         else setcar(stack, token . car stack);
      return reversip car stack
   end;

symbolic procedure tri_width nodes; for each node in nodes sum tri_node_width node;

symbolic procedure tri_node_width node;
   if stringp node then tri_item_width node
   else if car node member '("^{" "_{") then (4 * tri_width node) / 5
   else if car node = "\frac{" then
      (max(tri_width node - bottom, bottom) where bottom = tri_width("}{" member node))
   else tri_width node;
