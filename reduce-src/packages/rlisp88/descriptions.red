% Active comments, and describe, which shows them.
%
% With saveactives on, a /* comment */ before or in a definition is kept as the property
% active_comment of the names defined: (text line file).

switch saveactives = on;

fluid '(crbuf!* ifl!*);

symbolic procedure rlisp88_defined_names tree;
   if atom tree then nil
   else if car tree memq '(procedure rlisp88_record module) then {cadr tree}
   else if car tree memq '(fluid global) and eqcar(cadr tree, 'quote) then cadadr tree
   else if car tree eq 'define then for each entry in cdr tree collect car entry;

symbolic procedure rlisp88_save_comment(mode, tree);
   begin scalar text, start, finish;
      if not(!*saveactives and rlisp88_defined_names tree) then return nil;
      text := list2string reverse crbuf!*;
      start := string!-search("/*", text);
      finish := string!-search("*/", text);
      if not(start and finish) then return nil;
      for each name in rlisp88_defined_names tree do <<
         if eqcar(tree, 'module) then flag({name}, 'module_name);
         put(name, 'active_comment,
             {substring(text, start + 2, finish), input!-line(), ifl!* and car ifl!*}) >>
   end;

symbolic procedure describe u;
   <<if u and idp u then describe_name u
     else if rlisp88_is_described_record u then describe_record u
     else describe_line(
        if null u then '("nil is a constant")
        else if pairp u then '("A dotted-pair or list")
        else if vectorp u then {"A vector with ", upbv u + 1, " elements"}
        else if fixp u then '("A fixed number")
        else if floatp u then '("A floating-point number")
        else if stringp u then '("A string")
        else '("A code-pointer"));
     nil>>;

symbolic procedure describe_line words; <<for each word in words do prin2 word; terpri()>>;

symbolic procedure rlisp88_is_described_record u;
   vectorp u and upbv u >= 0 and idp getv(u, 0) and flagp(getv(u, 0), 'record_type);

symbolic procedure describe_record u;
   <<describe_line {"A ", getv(u, 0), " record with "};
     for k := 1:upbv u do printf("   %d: %p%n", k, getv(u, k))>>;

symbolic procedure describe_name name;
   begin scalar saved;
      saved := get(name, 'active_comment);
      if flagp(name, 'record_type) then <<
         describe_line {name, " is a record constructor with the following fields"};
         for each field in get(name, 'record_fields) do
            printf("   %p := %p%n", car field, cdr field) >>
      else if getd name then <<
         describe_line(name . describe_function name);
         if saved then describe_line("Function ends on line " . describe_place saved) >>
      else if get(name, 'newnam) then
         printf("%w is a constant defined as %p%n", name, get(name, 'newnam))
      else if fluidp name or globalp name then
         describe_line("Identifier '" . name . "' is " . (if fluidp name then "fluid" else "global")
                       . (saved and " defined line " . describe_place saved))
      else if flagp(name, 'module_name) then describe_line {name, " is a module"}
      else describe_line {"Don't know anything about ", bldmsg("%p", name)};
      if saved then describe_comment explode2 car saved
   end;

symbolic procedure describe_place saved; cadr saved . (caddr saved and {" in file ", caddr saved});

symbolic procedure describe_function name;
   if car getd name eq 'macro then '(" is a MACRO")
   else {if get(name, 'smacro) then " is an SMACRO"
         else if car getd name eq 'fexpr then " is a FEXPR"
         else " is an EXPR",
         if count = 1 then " with one argument"
         else if count then bldmsg(" with %d arguments", count)
         else ""}
      where count = function_arity name;

% The comment's lines lose the indentation that its second line has.
symbolic procedure describe_comment characters;
   begin scalar margin, blanks;
      blanks := describe_blanks characters;
      while characters do <<
         for each character in describe_first_line list_drop(characters, blanks) do prin2 character;
         terpri();
         characters := list_drop(!$eol!$ memq characters, 1);
         margin := margin or describe_blanks characters;
         blanks := min(margin, describe_blanks characters) >>
   end;

symbolic procedure describe_blanks characters;
   if eqcar(characters, '! ) then 1 + describe_blanks cdr characters else 0;

symbolic procedure describe_first_line characters;
   list_take(characters, length characters - length(!$eol!$ memq characters));
