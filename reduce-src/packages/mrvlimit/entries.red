% The operator mrv_limit loads MRVLIMIT on first use.

autoload('mrvlimit, '(simp_mrv_limit));

put('mrv_limit, 'simpfn, 'simp_mrv_limit);
flag('(mrv_limit), 'full);
put('mrv_limit, 'subfunc, 'limit_substitution);
put('mrv_limit, 'dfform, 'limit_derivative);
