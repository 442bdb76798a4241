% Text with places where lines may break (after Oppen, Prettyprinting, TOPLAS 2, 1980).
%
%   text ::= nil | string | (text ...)
%          | (group indent text ...)     its breaks go to its first column plus the indent
%          | (break gap outdent)         a new line whenever the group does not fit, else the gap
%          | (fill gap)                  a new line only if what follows does not fit

symbolic procedure layout_group(indent, texts); 'group . indent . texts;

symbolic procedure layout_separated(texts, separator);
   texts and car texts . for each text in cdr texts join {separator, text};

symbolic procedure layout_flat text;
   if null text then nil
   else if stringp text then {text}
   else if car text memq '(break fill) then {cadr text}
   else for each part in (if car text eq 'group then cddr text else text) join layout_flat part;

symbolic procedure layout_string text;
   list_fold(layout_flat text, "", function string!-concat);

% The room that is left after the text on one line. It stops counting once that is negative.
symbolic procedure layout_room(text, room);
   if null text or room < 0 then room
   else if stringp text then room - string!-length text
   else if car text memq '(break fill) then layout_room(cadr text, room)
   else <<
      if car text eq 'group then text := cddr text;
      while text and room >= 0 do room := layout_room(pop text, room);
      room >>;

symbolic procedure layout_fits text; layout_room(text, linelength nil - posn() - 2) >= 0;

symbolic procedure layout_write(text, margin);
   if null text then nil
   else if stringp text then write!-string text
   else if car text neq 'group then layout_write_parts(text, margin)
   else if layout_fits text then for each piece in layout_flat text do write!-string piece
   else layout_write_parts(cddr text, min(posn() + cadr text, linelength nil / 2));

symbolic procedure layout_write_parts(texts, margin);
   for each tail on texts do
      if eqcar(car tail, 'break) then <<terpri(); spaces max(0, margin - caddar tail)>>
      else if not eqcar(car tail, 'fill) then layout_write(car tail, margin)
      else if null cdr tail or layout_fits {car tail, cadr tail} then write!-string cadar tail
      else <<terpri(); spaces margin>>;
