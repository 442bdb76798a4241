% Undetermined coefficients, found with solve one after another.
operator c;
f := s*x^2/2 + for k := 3:95 sum c(k)*x^k$
residual := coeff(df(f,x,3) + f*df(f,x,2) + b*(1 - df(f,x)^2), x)$
for k := 3:95 do c(k) := rhs first solve(part(residual, k - 2), c(k));
write "check ", remainder(abs num sub(s=2, b=3, c(95)), 1000003);
end;
