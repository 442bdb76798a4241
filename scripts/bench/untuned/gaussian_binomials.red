% Thousands of values stored in an operator: Gaussian binomial coefficients.
operator gb;
for n := 0:73 do <<
   gb(n,0) := 1; gb(n,n) := 1;
   for k := 1:n-1 do gb(n,k) := gb(n-1,k-1) + q^k*gb(n-1,k)>>;
write "check ", remainder(sub(q=2, for k := 0:73 sum gb(73,k)), 1000003);
end;
