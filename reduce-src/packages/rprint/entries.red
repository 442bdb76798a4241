fluid '(command_observers!*);

switch pret;

autoload('rprint, '(rprint rprint_command rprint_string));

put('pret, 'simpfg,
    '((t (setq command_observers!* (union '(rprint_command) command_observers!*)))
      (nil (setq command_observers!* (delete 'rprint_command command_observers!*)))));
