switch rlisp88;

autoload('rlisp88, '(rlisp88_enter rlisp88_leave));

put('rlisp88, 'simpfg, '((t (rlisp88_enter)) (nil (rlisp88_leave))));
