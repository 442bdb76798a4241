autoload('editor, '(ed editdef));

rlistat '(ed editdef);
