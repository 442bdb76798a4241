% The operators of SPECFN2, which load the package when they are first used.

functions_declare('(hypergeometric meijerg), 3, nil);

deflist('((hypergeometric specfn2_simplify) (meijerg specfn2_simplify)), 'evaluated_simpfn);

autoload('specfn2, '(specfn2_simplify));
