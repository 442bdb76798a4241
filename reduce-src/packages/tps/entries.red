% The operators of TPS load it on first use.

switch psprintorder = on;

for each name in '(ps pstaylor pssum psreverse pscompose pschangevar pscopy psdepvar psexpansionpt
      psfunction psorder psterm pstruncate) do <<
   autoload('tps, {mkid('simp_, name)});
   put(name, 'simpfn, mkid('simp_, name)) >>;

autoload('tps, '(psexplim_operator psordlim_operator));

deflist('((psexplim psexplim_operator) (psordlim psordlim_operator)), 'psopfn);
