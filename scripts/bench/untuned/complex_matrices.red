% Complex rational coefficients: powers of a matrix with a parameter.
on complex, rational;
m := mat((1/2, i*z, 1 - i), (z/3, i/4, 2), (i, 1/5, z - i))$
p := m$
for k := 2:48 do p := p*m;
v := sub(z=2, trace p)$
off complex, rational;
write "check ", remainder(abs sub(i=1, num v), 1000003);
end;
