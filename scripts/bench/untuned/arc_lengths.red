% A table of quadratures: arc lengths and a diffraction integral.
load_package numeric;
on rounded;
total := for k := 1:63 sum
   num_int(sqrt(1 + k/10*cos(x)^2), x=(0 .. 3)) + num_int(cos(x^2 + k*x/20), x=(0 .. 4))$
write "check ", round(100*total);
end;
