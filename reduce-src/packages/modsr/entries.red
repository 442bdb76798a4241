% MODSR loads when one of its operators is first used, or when solve meets a modular equation.

fluid '(solve_modular!*);

autoload('modsr, '(modsr_roots_operator modsr_solve_operator modsr_for_solve));

put('m_roots, 'psopfn, 'modsr_roots_operator);
put('m_solve, 'psopfn, 'modsr_solve_operator);
put('m_roots, 'rtypefn, 'quotelist);
put('m_solve, 'rtypefn, 'quotelist);

solve_modular!* := 'modsr_for_solve;
