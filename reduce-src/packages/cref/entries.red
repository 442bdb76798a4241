switch cref;

autoload('cref, '(cref_start cref_finish));

put('cref, 'simpfg, '((t (cref_start)) (nil (cref_finish))));
