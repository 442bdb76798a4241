% The operators of FPS load it on first use.

autoload('fps, '(simp_fps simp_simplede));

switch tracefps;

share fps_search_depth;

fps_search_depth := 5;

deflist('((fps simp_fps) (simplede simp_simplede) (infsum simpiden)), 'simpfn);

flag('(infsum), 'full);

% The summand is printed with its common factors taken out, and the index is bound.
symbolic procedure infsum_print u;
   if length u neq 5 then 'failed else print_application('infsum, prepsq!* simp!* cadr u . cddr u);

symbolic procedure infsum_substitute(substitutions, u);
   if length u neq 5 then sub_arguments(substitutions, u)
   else sub_bound_variable(substitutions, u, third u);

put('infsum, 'prifn, 'infsum_print);
put('infsum, 'subfunc, 'infsum_substitute);
