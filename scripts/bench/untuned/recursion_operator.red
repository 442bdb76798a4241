% Derivatives of unknown functions: the flows of the KdV hierarchy, and their squares.
depend u, x;
procedure raised f; df(f,x,3) + 4*u*df(f,x) + 2*df(u,x)*f;
f := u$ total := 0$
for k := 1:17 do <<f := raised f; total := total + length f>>;
write "check ", total;
end;
