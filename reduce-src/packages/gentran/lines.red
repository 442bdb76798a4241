% Lines of generated code: indentation, labels, continuation and case.

% gentran_depth!* counts the levels of indentation.
fluid '(gentran_target!* gentran_depth!* !*fortupper tablen!*);

% The settings for a line's length, its least useful length, and the indentation of all lines.
deflist('((fortran (fortlinelen!* minfortlinelen!* fortcurrind!*))
          (ratfor (ratlinelen!* minratlinelen!* ratcurrind!*))
          (c (clinelen!* minclinelen!* ccurrind!*))
          (pascal (pasclinelen!* minpasclinelen!* pasccurrind!*))),
        'gentran_line_settings);

symbolic procedure gentran_line_setting position;
   ieval eval nth(get(gentran_target!*, 'gentran_line_settings), position);

symbolic procedure gentran_margin();
   (if gentran_target!* eq 'fortran then 6 else 0)
      + max(0, min(gentran_line_setting 3 + tablen!* * (gentran_depth!* or 0),
                   gentran_line_setting 1 - gentran_line_setting 2));

symbolic procedure gentran_indented action;
   apply0 action where gentran_depth!* = (gentran_depth!* or 0) + 1;

symbolic procedure gentran_tab column; write!-string list2string nlist('! , column - posn());

% FORTRAN is written in one case, but for what stands in quotes.
symbolic procedure gentran_cased text;
   begin scalar is_quoted;
      if not gentran_is_fortran() then return text;
      return list2string for each character in explode2 text collect <<
         if character memq '(!' !") then is_quoted := not is_quoted;
         if is_quoted then character
         else if !*fortupper then string!-upcase character
         else string!-downcase character >>
   end;

symbolic procedure gentran_line tokens; gentran_labelled_line(nil, tokens);

symbolic procedure gentran_labelled_line(label, tokens);
   <<fresh_line();
     if label then write!-string bldmsg("%w ", label);
     gentran_tab gentran_margin();
     gentran_put(tokens, gentran_line_setting 1);
     terpri()>>;

symbolic procedure gentran_put(tokens, width);
   if not stringp tokens then for each part in tokens do gentran_put(part, width)
   else <<
      if posn() + string!-length tokens > width and posn() > gentran_margin() + 1 then
         gentran_continue();
      gentran_put_token(gentran_cased tokens, width) >>;

% Fixed-form FORTRAN ignores what lies past the end of a line, so a longer token is split.
symbolic procedure gentran_put_token(text, width);
   if gentran_target!* neq 'fortran or posn() + string!-length text <= width or posn() >= width then
      write!-string text
   else (<<write!-string substring(text, 0, room);
           terpri();
           write!-string "     .";
           gentran_put_token(substring(text, room, string!-length text), width)>>)
      where room = width - posn();

symbolic procedure gentran_continue();
   <<if gentran_target!* eq 'ratfor then write!-string "_";
     terpri();
     if gentran_target!* eq 'fortran then write!-string "     .";
     gentran_tab(gentran_margin() + 1)>>;

symbolic procedure gentran_write_literal u;
   for each item in cdr u do
      if item eq 'cr!* then terpri()
      else if item eq 'tab!* then gentran_tab gentran_margin()
      else if atom item then write!-string gentran_cased bldmsg("%w", item)
      else gentran_put(gentran_tokens(item, 'neutral), gentran_line_setting 1);

symbolic procedure gentran_write_expression u;
   gentran_put(gentran_tokens(cadr u, 'real), gentran_line_setting 1);

% Each language has the property gentran_writers, which pairs kinds of statement with functions.
symbolic procedure gentran_write u;
   if car u eq 'literal then gentran_write_literal u
   else if car u eq 'expression then gentran_write_expression u
   else apply1(cdr(atsoc(car u, get(gentran_target!*, 'gentran_writers))
                      or rederr {car u, "CANNOT BE TRANSLATED into", gentran_target!*}), u);

symbolic procedure gentran_write_indented u; gentran_indented function(lambda(); gentran_write u);

symbolic procedure gentran_write_declarations entries;
   entries and gentran_write('declarations . entries);

% The entries to be declared now: all that wait, if declarations are wanted.
symbolic procedure gentran_due_entries(); !*gendecs and gentran_take_entries();

% In languages whose labels are numbers, each name of a label has one.
symbolic procedure gentran_label_number name;
   if fixp name then name
   else get(name, 'gentran_label) or put(name, 'gentran_label, gentran_new_label());

symbolic procedure gentran_assignment_tokens(u, mark);
   {gentran_element_tokens cadr u, mark, gentran_tokens(caddr u, gentran_context cadr u)};

symbolic procedure gentran_item_tokens items;
   gentran_separated(for each item in items collect gentran_tokens(item, 'neutral), ",");
