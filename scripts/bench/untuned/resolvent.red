% The inverse of a matrix with parameters: the response of a chain of masses.
n := 13$
matrix m(n,n);
for j := 1:n do <<
   m(j,j) := 2*stiff + j - w*mass_;
   if j < n then m(j,j+1) := m(j+1,j) := -stiff>>;
m(1,n) := m(n,1) := -1$
r := 1/m$
write "check ", remainder(abs num sub(stiff=2, w=3, mass_=5, trace r), 1000003);
end;
