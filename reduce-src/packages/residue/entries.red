% The operators of RESIDUE load it on first use.

autoload('residue, '(residue_operator poleorder_operator));

deflist('((residue residue_operator) (poleorder poleorder_operator)), 'simpfn);
