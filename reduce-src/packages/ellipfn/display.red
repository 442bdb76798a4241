% The names of the textbooks, in two dimensions and in TeX. Linear output keeps the operators' own
% names, so that it can be read back.

fluid '(!*nat);

symbolic procedure elliptic_display(name, short, tex);
   <<put(name, 'short_name, short);
     put(name, 'prifn, 'elliptic_print);
     put(name, 'tex_name, tex);
     put(name, 'tex_printer, 'elliptic_tex)>>;

for each name in jacobi_names() do
   (elliptic_display(name, short, bldmsg("\mathrm{%w}", short)))
      where short = mkid(first get(name, 'glaisher_letters), second get(name, 'glaisher_letters));

for j := 1:4 do elliptic_display(theta_name j, mkid('theta, j), bldmsg("\vartheta_{%w}", j));

for j := 1:3 do <<
   elliptic_display(mkid('lattice_e, j), mkid('e, j), bldmsg("e_{%w}", j));
   put(mkid('weierstrass_sigma, j), 'tex_name, bldmsg("\sigma_{%w}", j))>>;

put('weierstrass_sigma, 'tex_name, "\sigma ");

for each row in '(
      (jacobiam am "\mathrm{am}") (jacobie !E_j "\mathcal{E}") (jacobizeta !Z "\mathrm{Z}")
      (elliptick !K "\mathrm{K}") (elliptick!' !K!' "\mathrm{K}'") (ellipticf !F "\mathrm{F}")
      (elliptice !E "\mathrm{E}") (elliptice!' !E!' "\mathrm{E}'")
      (weierstrass !P_w "\wp ") (weierstrass_prime !P_w!' "\wp'")
      (weierstrasszeta zeta_w "\zeta_{w}")
      (weierstrass1 !P_w "\wp ") (weierstrass1_prime !P_w!' "\wp'")
      (weierstrasszeta1 zeta_w "\zeta_{w}")
      (lattice_g2 g2 "g_{2}") (lattice_g3 g3 "g_{3}") (lattice_delta !Delta "\Delta ")
      (lattice_g !G "\mathrm{G}")) do
   elliptic_display(first row, second row, third row);

flag('(weierstrass1 weierstrass1_prime weierstrasszeta1), 'of_invariants);

% A bar sets the invariants apart from the argument.
symbolic procedure displayed_arguments(u, juxtapose, bar);
   if flagp(car u, 'of_invariants) and length u = 4 then
      {{juxtapose, second u, bar, third u}, fourth u}
   else cdr u;

symbolic procedure elliptic_print u;
   if not !*nat then 'failed
   else print_application(get(car u, 'short_name), displayed_arguments(u, 'print_juxtaposed, "|"));

symbolic procedure elliptic_tex(u, context);
   <<tex_put get(car u, 'tex_name); tex_arguments displayed_arguments(u, 'tex_literal, "\mid ")>>;
