% Floats of eighty digits: Kepler's equation by Newton's method.
on rounded; precision 80;
total := 0$
for k := 1:898 do <<
   mean := k/100; u := mean;
   for iteration := 1:7 do u := u - (u - 3/10*sin u - mean)/(1 - 3/10*cos u);
   total := total + u>>;
v := fix(10^60*total)$
off rounded;
write "check ", remainder(v, 1000003);
end;
