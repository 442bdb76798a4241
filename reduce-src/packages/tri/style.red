% The style tri of the TeX printer: plain TeX, with the macros that help.md lists.

fluid '(hsize!* !*texbreak);

tex_define_style('tri, '((tex_open "\(") (tex_close "\)") (tex_times "\cdot ")
   (tex_name_function tri_name)));

deflist('((quotient tri_quotient) (expt tri_power) (int tri_integral) (list tri_list)
   (mat tri_matrix) (equal tri_relation) (setq tri_relation)), 'tri);

deflist('((log "\ln ") (asin "\asin ") (acos "\acos ") (atan "\atan ")), 'tri_name);

symbolic procedure tri_name name;
   tex_put(get(name, 'tri_name) or not(name memq tex_greek_letters()) and get(name, 'tex_name) or
      tex_escaped id2string name);

% A fraction cannot be broken, so one that is much too wide is written with a slash.
symbolic procedure tri_quotient(u, context);
   if !*texbreak and list_any(cdr u, function(lambda part;
      10 * tri_width tri_tree tex_tokens(part, 0, 'tri) > 11 * hsize!*))
      then tex_parenthesized('quotient, context, function(lambda(); tex_infix u))
   else tex_stacked(second u, third u, context);

symbolic procedure tri_power(u, context); tex_raised(second u, third u, context);

symbolic procedure tri_integral(u, context);
   if length u = 3 then tex_write {"\int {", {'tex_operand, second u}, "\,d", third u, "}"}
   else 'failed;

symbolic procedure tri_list(u, context);
   <<tex_put "\{"; tex_separated(cdr u, "\co ", 0); tex_put "\}">>;

symbolic procedure tri_matrix(u, context);
   <<
      tex_put "\pmatrix{";
      for each row in cdr u do <<tex_separated(row, "&", 0); tex_put "\cr ">>;
      tex_put "}"
   >>;

% The invisible brackets mark the right side, for indentation.
symbolic procedure tri_relation(u, context);
   tex_parenthesized(car u, context,
      function(lambda(); tex_write {second u, tex_operator car u, "\[", third u, "\]"}));
