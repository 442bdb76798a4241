% Turning on the switch algint loads ALGINT.

autoload('algint, '(algint_switch));

switch algint, tra;

put('algint, 'simpfg, '((t (algint_switch)) (nil (algint_switch))));
