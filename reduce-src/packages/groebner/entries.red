% The operators of GROEBNER that load it on first use.

autoload('groebner, '(groebner_torder groebner_basis groebner_factorized groebner_solve));

put('torder, 'psopfn, 'groebner_torder);
put('groebner, 'psopfn, 'groebner_basis);
put('groebnerf, 'psopfn, 'groebner_factorized);
put('groesolve, 'psopfn, 'groebner_solve);
