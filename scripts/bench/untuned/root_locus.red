% The roots of a polynomial of degree 16 as a gain grows.
load_package roots;
p := for k := 1:16 product (x + k)$
total := 0$
for gain := 1:62 do total := total + length roots(p + 10^6*gain^3*(x^2 + x + 2));
write "check ", total;
end;
