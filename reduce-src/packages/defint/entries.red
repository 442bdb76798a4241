% DEFINT loads when int is first given limits.

autoload('defint, '(defint_simplify));

put('int, 'definitefn, 'defint_simplify);
