% Lists in algebraic mode: all standard tableaux, grown one cell at a time.
procedure grown(rows, above, n);
   if rows = {} then {{{n}}}
   else append(if length first rows < above then {append(first rows, {n}) . rest rows} else {},
               for each u in grown(rest rows, length first rows, n) collect first rows . u);
tableaux := {{}}$
for n := 1:11 do tableaux := for each u in tableaux join grown(u, n + 1, n);
write "check ", length tableaux + for each u in tableaux sum length u;
end;
