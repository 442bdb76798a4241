% Directives to the scanner: #if, #elif, #else, #endif, #define and #eval take Lisp data.

% While text is skipped, a directive is only a token.
fluid '(skipping_text!* command_tokens!* ifl!*);

symbolic procedure directive_if();
   if skipping_text!* then <<read_datum(); '!#if>>
   else <<if not eval read_datum() then skip_to_true_branch(); read_token()>>;

symbolic procedure directive_elif();
   if skipping_text!* then '!#elif else <<read_datum(); skip_to_endif(); read_token()>>;

symbolic procedure directive_else();
   if skipping_text!* then '!#else else <<skip_to_endif(); read_token()>>;

symbolic procedure directive_endif(); if skipping_text!* then '!#endif else read_token();

symbolic procedure skip_to_true_branch();
   if skip_branch() eq '!#elif and not eval read_datum() then skip_to_true_branch();

symbolic procedure skip_to_endif(); while skip_branch() neq '!#endif do nil;

% Gives the directive that ends the branch.
symbolic procedure skip_branch();
   begin scalar skipping_text!*, command_tokens!*, token;
      skipping_text!* := t;
      repeat <<
         token := read_token();
         if token eq '!#if then skip_to_endif();
         if token eq '!*eof!* then rederr "End-of-file read before #endif" >>
      until token memq '(!#elif !#else !#endif);
      return token
   end;

symbolic procedure directive_define();
   begin scalar name, value;
      name := read_datum();
      value := read_datum();
      if not skipping_text!* then define_names {name . value};
      return read_token()
   end;

symbolic procedure directive_eval();
   <<(if not skipping_text!* then eval form) where form = read_datum(); read_token()>>;

symbolic procedure current_line_token(); noted_token input!-line();

symbolic procedure current_file_token(); noted_token(if ifl!* then car ifl!* else "Terminal");

deflist('((!#if directive_if) (!#elif directive_elif) (!#else directive_else)
          (!#endif directive_endif) (!#define directive_define) (!#eval directive_eval)
          (!_!_line!_!_ current_line_token) (!_!_file!_!_ current_file_token)),
        'token_handler);
