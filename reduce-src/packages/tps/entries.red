% The operators that make a series load TPS on first use.

autoload('tps, '(simp_ps simp_pstaylor simp_pssum psexplim_operator));

deflist('((ps simp_ps) (pstaylor simp_pstaylor) (pssum simp_pssum)), 'simpfn);

put('psexplim, 'psopfn, 'psexplim_operator);
