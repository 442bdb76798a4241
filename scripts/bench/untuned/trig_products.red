% trigsimp: products and powers of waves turned into sums, and back.
load_package trigsimp;
total := 0$
for n := 2:32 do <<
   u := trigsimp(cos(x)^n*sin(2*x + y)*cos(n*y), combine);
   total := total + length num u + length num trigsimp(u, expand)>>;
write "check ", total;
end;
