% Turning on the switch algint loads ALGINT.

autoload('algint, '(algint_switch));

switch algint;

put('algint, 'simpfg, '((t (algint_switch)) (nil (algint_switch))));
