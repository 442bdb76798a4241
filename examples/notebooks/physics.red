%% cell
% The squared amplitude of e+ e- -> mu+ mu-, with the electron's mass neglected.
mass p1 = 0, p2 = 0, k1 = m, k2 = m;
mshell p1, p2, k1, k2;
index mu, nu;

%% cell
g(electron, p2, mu, p1, nu) * (g(muon, k1) + m)*g(muon, mu)*(g(muon, k2) - m)*g(muon, nu);

%% cell
% In Mandelstam's variables.
let p1.p2 = s/2, p1.k1 = (m^2 - tt)/2, p2.k2 = (m^2 - tt)/2, p1.k2 = (m^2 - u)/2, p2.k1 = (m^2 - u)/2;
ws;

end;
