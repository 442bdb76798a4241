% ODESOLVE loads when odesolve or dsolve is first used.

autoload('odesolve, '(ode_evaluate));

for each name in '(odesolve dsolve) do <<
   put(name, 'psopfn, 'ode_evaluate);
   put(name, 'rtypefn, 'quotelist) >>;
