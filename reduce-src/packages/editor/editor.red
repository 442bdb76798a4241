% The string editor behind ed and editdef.
%
%   buffer ::= (characters before the pointer, last first . characters from the pointer on)

fluid '(crbuflis!* inputbuflis!* statcounter !*mode semic!*);

symbolic procedure ed arguments;
   edit_and_run history_entry(if arguments then ieval carx(arguments, 'ed) else statcounter - 1,
                              crbuflis!*);

symbolic procedure editdef names;
   begin scalar name, entry;
      name := carx(names, 'editdef);
      entry := list_find(inputbuflis!*, function(lambda entry; editor_defines(caddr entry, name)));
      if entry then return edit_and_run history_entry(car entry, crbuflis!*);
      if not(idp name and getd name and pairp cdr getd name) then
         rederr {name, "has no definition that can be edited"};
      edit_and_run string!-concat(rprint_string('de . name . cddr getd name), ";")
   end;

symbolic procedure editor_defines(tree, name);
   eqcar(tree, 'procedure) and cadr tree eq name
      or eqcar(tree, 'algebraic) and editor_defines(cadr tree, name);

% The edited text takes the place of the ed command in the history.
symbolic procedure edit_and_run text;
   <<prin2t text;
     text := editor_session(nil . explode2 text);
     with_source(nil, open!-string(text, "the edited text"), function run_command);
     nil>>;

symbolic procedure editor_text buffer; list2string reverse_onto(car buffer, cdr buffer);

symbolic procedure editor_session buffer;
   begin scalar commands, command;
      repeat <<
         while null commands do commands := editor_read_commands();
         command := lower_case pop commands;
         if command eq 'q then error1()
         else if command neq 'e then commands := editor_obey(command, commands, buffer) >>
      until command eq 'e;
      prin2t editor_text buffer;
      return editor_text buffer
   end;

symbolic procedure editor_read_commands();
   (if line eq 'end_of_input then '(q) else line) where line = read_terminal_line "> ";

% Changes the buffer, and gives the commands that are left. A failure drops them.
symbolic procedure editor_obey(command, rest, buffer);
   begin scalar argument;
      if command memq '(c f k) and rest then argument := {pop rest}
      else if command memq '(i s) then <<
         while rest and id2int car rest neq 27 do push(pop rest, argument);
         argument := reversip argument;
         rest := rest and cdr rest >>;
      if editor_apply(command, argument, buffer) then return rest;
      lprim {"The editor cannot do", list2string(command . argument)}
   end;

symbolic procedure editor_apply(command, argument, buffer);
   if command eq 'b then editor_set(buffer, nil, explode2 editor_text buffer)
   else if command memq '(x ! ) then editor_move(buffer, cdr buffer and 1, t)
   else if command eq 'd then editor_move(buffer, cdr buffer and 1, nil)
   else if command eq 'c then
      argument and cdr buffer and editor_set(buffer, car buffer, car argument . cddr buffer)
   else if command memq '(f s k) then
      editor_move(buffer, argument and editor_distance(argument, cdr buffer, 0), command neq 'k)
   else if command eq 'i then editor_set(buffer, reverse_onto(argument, car buffer), cdr buffer)
   else if command eq 'p then prin2t list2string cdr buffer
   else if command eq '!? then <<for each line in editor_help() do prin2t line; t>>;

symbolic procedure editor_set(buffer, before, after); rplacd(rplaca(buffer, before), after);

% Passes characters, which are kept or deleted.
symbolic procedure editor_move(buffer, count, keeps);
   count and editor_set(buffer,
      if keeps then reverse_onto(list_take(cdr buffer, count), car buffer) else car buffer,
      list_drop(cdr buffer, count));

symbolic procedure editor_distance(wanted, characters, passed);
   if list_take(characters, length wanted) = wanted then passed
   else characters and editor_distance(wanted, cdr characters, passed + 1);

symbolic procedure editor_help();
   '("b             go to the beginning"
     "c CHAR        change the next character to CHAR"
     "d             delete the next character"
     "e             stop editing and run the text"
     "f CHAR        go to the next CHAR"
     "i TEXT ESC    insert TEXT"
     "k CHAR        delete up to the next CHAR"
     "p             print from here on"
     "q             give up"
     "s TEXT ESC    go to the next TEXT"
     "x or blank    go one character on");
