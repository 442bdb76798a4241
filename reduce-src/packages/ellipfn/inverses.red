% The inverses of Jacobi's functions, with the principal values of NIST DLMF 22.15, but for arccs,
% which is odd.

symbolic procedure inverse_name name;
   mkid(mkid('arc, first letters), second letters) where letters = get(name, 'glaisher_letters);

identities_install('identities, unevaluated(
   arcsn(0, ~k) => 0, arcsc(0, ~k) => 0, arcsd(0, ~k) => 0,
   arccn(1, ~k) => 0, arcnc(1, ~k) => 0, arcdn(1, ~k) => 0, arcnd(1, ~k) => 0,
   arccd(1, ~k) => 0, arcdc(1, ~k) => 0,
   arcsn(~x, 0) => asin(x), arccn(~x, 0) => acos(x), arcns(~x, 0) => acsc(x),
   arcnc(~x, 0) => asec(x),
   arcsc(~x, 0) => atan(x), arcsd(~x, 0) => asin(x), arccd(~x, 0) => acos(x),
   arccs(0, ~k) => elliptick(k), arccs(~x, 0) => atan(1/x),
   arcds(~x, 0) => acsc(x), arcdc(~x, 0) => asec(x),
   arcsn(~x, 1) => atanh(x), arccn(~x, 1) => asech(x), arcdn(~x, 1) => asech(x),
   arcns(~x, 1) => acoth(x), arcnc(~x, 1) => acosh(x), arcnd(~x, 1) => acosh(x),
   arcsc(~x, 1) => asinh(x), arcsd(~x, 1) => asinh(x),
   arccs(~x, 1) => acsch(x), arcds(~x, 1) => acsch(x),
   arcsn(1, ~k) => elliptick(k), arcns(1, ~k) => elliptick(k),
   arccn(0, ~k) => elliptick(k), arccd(0, ~k) => elliptick(k)));

elliptic_parity(-1, '(arcsn arcns arcsc arccs arcsd arcds));

for each name in '(arccn arcnc arccd arcdc) do identities_install('reflection,
   {modulus_identity(name, {'difference, '(times 2 (elliptick k)), {name, 'u, 'k}})});

identities_install('inverse_slope, unevaluated(
   arcsn() => 1/(sqrt(1 - u^2)*sqrt(1 - k^2*u^2)),
   arccd() => -1/(sqrt(1 - u^2)*sqrt(1 - k^2*u^2)),
   arcns() => -1/(sqrt(u^2 - 1)*sqrt(u^2 - k^2)),
   arcdc() => 1/(sqrt(u^2 - 1)*sqrt(u^2 - k^2)),
   arccn() => -1/(sqrt(1 - u^2)*sqrt(1 - k^2 + k^2*u^2)),
   arcnc() => 1/(sqrt(u^2 - 1)*sqrt(k^2 + (1 - k^2)*u^2)),
   arcdn() => -1/(sqrt(1 - u^2)*sqrt(u^2 - 1 + k^2)),
   arcnd() => 1/(sqrt(u^2 - 1)*sqrt(1 - (1 - k^2)*u^2)),
   arcsc() => 1/(sqrt(1 + u^2)*sqrt(1 + (1 - k^2)*u^2)),
   arccs() => -1/(sqrt(1 + u^2)*sqrt(u^2 + 1 - k^2)),
   arcsd() => 1/(sqrt(1 - (1 - k^2)*u^2)*sqrt(1 + k^2*u^2)),
   arcds() => -1/(sqrt(u^2 - 1 + k^2)*sqrt(u^2 + k^2))));

% The derivative by the modulus follows from that of the direct function.
for each name in jacobi_names() do
   begin scalar inverse, slope;
      inverse := inverse_name name;
      slope := identity_value({inverse}, 'inverse_slope);
      elliptic_rewritings({inverse}, '(modulus_without_sign elliptic_reflect));
      identities_install('identities,
         {{'replaceby, {name, {inverse, '(!~ u), '(!~ k)}, '(!~ k)}, 'u}});
      identities_install('derivatives, {modulus_identity(inverse, {'list, slope, {'times, -1, slope,
         identity_instance(jacobi_by_modulus name, {'u . {inverse, 'u, 'k}})}})})
   end;
