% The operators of FPS load it on first use.

autoload('fps, '(simp_fps simp_simplede));

switch tracefps;

share fps_search_depth;

fps_search_depth := 5;

deflist('((fps simp_fps) (simplede simp_simplede) (infsum simpiden)), 'simpfn);

flag('(infsum), 'full);
