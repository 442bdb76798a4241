% The output line. With nat on it has several rows, and is collected until it is full; with nat
% off, text goes straight out.
%
%   cell ::= (((first-column . next-column) . row) . atom); rows count upwards
%   box  ::= (width lowest-row highest-row . cells), the latest cell first
%
% pline!* holds the cells of the unfinished line, to which programs may add their own.
% posn!* and ycoord!* are the place of the next text, ymin!* and ymax!* the rows in use, and
% orig!* the indentation of the next line. While testing!-width!* holds a width, text is being laid
% out in a box, and what would start a new line sets overflowed!* instead. With canvas_plain!*,
% lines are filled without indentation; with canvas_endless!*, they are never broken.

exports cell_stop, cell_row, prin2!*, terpri!*, canvas_row_text, canvas_make_room;

fluid '(posn!* orig!* ycoord!* ymin!* ymax!* spare!* pline!* canvas_endless!*
   canvas_plain!* testing!-width!* overflowed!* outputhandler!* !*nat !*fort);

posn!* := orig!* := ycoord!* := ymin!* := ymax!* := spare!* := 0;

% Each command starts at the left margin, which a program may move.
put('orig!*, 'initl, 0);
initl!* := 'orig!* . initl!*;

% A cell of the output line, and its fields.
inline procedure cell_make(start, stop, row, text); ((start . stop) . row) . text;
inline procedure cell_start cell; caaar cell;
inline procedure cell_stop cell; cdaar cell;
inline procedure cell_row cell; cdar cell;
inline procedure cell_text cell; print_text cdr cell;

inline procedure cell_move(cell, right, up);
   <<setcar(caar cell, cell_start cell + right);
     setcdr(caar cell, cell_stop cell + right);
     setcdr(car cell, cell_row cell + up)>>;

inline procedure box_width box; car box;
inline procedure box_bottom box; cadr box;
inline procedure box_top box; caddr box;
inline procedure box_cells box; cdddr box;

symbolic procedure canvas_width(); testing!-width!* or linelength nil - spare!*;

symbolic procedure canvas_has_room width; posn!* + width <= canvas_width() or canvas_endless!*;

% The box that draw() fills, or nil if it is wider than width.
symbolic procedure canvas_box(width, draw);
   begin scalar testing!-width!*, overflowed!*, pline!*;
      integer posn!*, orig!*, ycoord!*, ymin!*, ymax!*;
      testing!-width!* := width;
      apply0 draw;
      return if not overflowed!* then posn!* . ymin!* . ymax!* . pline!*
   end;

% The box that draw() fills, if it would fit on a line of its own with margin columns to spare.
symbolic procedure canvas_line_box(margin, draw);
   canvas_box(canvas_width() - (if testing!-width!* then posn!* else orig!*) - margin, draw);

% Moves a box to some columns right of the present place and some rows above it. That uses it up.
symbolic procedure canvas_overlay(box, right, up);
   begin scalar last_cells;
      right := posn!* + right;
      up := ycoord!* + up;
      for each cells on box_cells box do <<cell_move(car cells, right, up); last_cells := cells>>;
      if last_cells then <<setcdr(last_cells, pline!*); pline!* := box_cells box>>;
      if up + box_bottom box < ymin!* then ymin!* := up + box_bottom box;
      if up + box_top box > ymax!* then ymax!* := up + box_top box
   end;

symbolic procedure box_copy box;
   box_width box . box_bottom box . box_top box . for each cell in box_cells box collect
      cell_make(cell_start cell, cell_stop cell, cell_row cell, cdr cell);

% Starts a new line unless this one has so many columns left.
symbolic procedure canvas_make_room width; if not canvas_has_room width then terpri!* t;

% Puts a box next on the line, or at the start of a new one.
symbolic procedure canvas_add_box(box, up);
   <<
      canvas_make_room box_width box;
      canvas_overlay(box, 0, up);
      posn!* := posn!* + box_width box
   >>;

symbolic procedure canvas_put text;
   begin scalar stop := posn!* + string!-length text;
      if !*nat or testing!-width!* then <<
         pline!* := cell_make(posn!*, stop, ycoord!*, text) . pline!*;
         if ycoord!* > ymax!* then ymax!* := ycoord!*
         else if ycoord!* < ymin!* then ymin!* := ycoord!*
      >>
      else write!-string text;
      posn!* := stop
   end;

% Puts a text and the row above it next on the line, or at the start of a new one. Gives nil if no
% line has room for their width.
symbolic procedure canvas_put_two_rows(base, raised, width);
   if (if testing!-width!* then posn!* else orig!*) + width <= canvas_width() then <<
      canvas_make_room width;
      if raised neq "" then <<
         push(cell_make(posn!*, posn!* + string!-length raised, ycoord!* + 1, raised), pline!*);
         ymax!* := max(ymax!*, ycoord!* + 1) >>;
      width := posn!* + width;
      canvas_put base;
      posn!* := width >>;

% Prints an atom, on a new line if this one is too short.
symbolic procedure prin2!* u;
   if outputhandler!* then apply2(outputhandler!*, 'prin2!*, u)
   else if !*fort then fortran_put print_text u
   else begin scalar text := print_text u;
      if canvas_has_room string!-length text then canvas_put text
      else if testing!-width!* then overflowed!* := t
      else if stringp u and string!-search(id2string !$eol!$, u) then canvas_put text
      else if !*nat and fixp u then canvas_put_broken text
      else <<
         if pline!* or posn!* > orig!* then terpri!* t;
         if canvas_has_room string!-length text then canvas_put text else canvas_put_broken text
      >>
   end;

% Breaks text over lines, with a backslash at each break.
symbolic procedure canvas_put_broken text;
   begin scalar size := string!-length text, start := 0, room;
      while not canvas_has_room(size - start + 2) and size - start > 1 do <<
         room := max(canvas_width() - 2 - posn!*, if posn!* > orig!* then 0 else 1);
         if room > 0 then canvas_put string!-concat(substring(text, start, start + room), "\");
         start := start + room;
         terpri!* t
      >>;
      canvas_make_room(size - start);
      canvas_put substring(text, start, size)
   end;

% Ends the line. With nat on, leave_blank asks for an empty line below it.
symbolic procedure terpri!* leave_blank;
   if outputhandler!* then apply2(outputhandler!*, 'terpri, leave_blank)
   else if testing!-width!* then overflowed!* := t
   else if !*fort then fortran_end_line()
   else begin
      if pline!* then canvas_flush()
      else if not !*nat and (leave_blank or posn!* > 0) then terpri();
      if !*nat and leave_blank then terpri();
      posn!* := if !*nat then orig!* else 0;
      ymin!* := ymax!* := ycoord!*
   end;

symbolic procedure canvas_flush();
   begin scalar cells := pline!*;
      pline!* := nil;
      for each row in canvas_rows(cells, ymin!*, ymax!*) do <<write!-string row; terpri()>>
   end;

% The text of each row, from the top down. A row that holds a cell is never left out.
symbolic procedure canvas_rows(cells, bottom, top);
   begin scalar rows;
      for each cell in cells do <<
         if cell_row cell > top then top := cell_row cell;
         if cell_row cell < bottom then bottom := cell_row cell
      >>;
      rows := mkvect(top - bottom);
      for each cell in cells do
         putv(rows, top - cell_row cell, cell . getv(rows, top - cell_row cell));
      return for k := 0:top - bottom collect canvas_row_text getv(rows, k)
   end;

% The text of the cells of one row, which are given from left to right.
symbolic procedure canvas_row_text cells;
   begin scalar text := "", column := 0;
      for each cell in cells do <<
         if cell_start cell > column then
            text := string!-concat(text, print_blanks(cell_start cell - column));
         text := string!-concat(text, cell_text cell);
         column := cell_stop cell + (if column > cell_start cell then column - cell_start cell
            else 0)
      >>;
      return text
   end;

% Calls draw() with later lines indented to the present column, or only a little further than now
% if that would leave too little of the line.
symbolic procedure canvas_indented draw;
   if not !*nat or testing!-width!* or canvas_plain!* then apply0 draw
   else (apply0 draw where orig!* = canvas_indentation());

symbolic procedure canvas_indentation();
   if posn!* < 18 then posn!*
   else if orig!* + 3 < canvas_width() then orig!* + 3 else orig!*;

% A command that fails or is interrupted leaves no unfinished line for the next one.
put('algebraic, 'after_failure, 'canvas_discard);

symbolic procedure canvas_discard();
   <<pline!* := nil; posn!* := orig!* := ycoord!* := ymin!* := ymax!* := 0>>;
