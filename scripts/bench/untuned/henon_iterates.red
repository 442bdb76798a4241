% Polynomials substituted into polynomials: iterates of a plane map, and their Jacobian.
u := x$ v := y$
for k := 1:4 do <<w := sub(x=u, y=v, 1 - a*x^2 + y); v := b*u; u := w>>;
total := 0$
for k := 1:62 do total := total + length sub(x=x+k*y, a=b-1, df(u,x)*df(v,y) - df(u,y)*df(v,x) + u*v);
write "check ", total;
end;
