fluid '(command_consumer!*);

autoload('pretty, '(prettyprint show_translation));

put('defn, 'simpfg, '((t (setq command_consumer!* 'show_translation))
                      (nil (stop_consumer 'show_translation))));
