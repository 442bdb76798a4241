% Rules for products of waves under truncation: the amplitude equation of van der Pol's oscillator.
let {sin(~p)*cos(~q) => (sin(p+q) + sin(p-q))/2, sin(~p)*sin(~q) => (cos(p-q) - cos(p+q))/2,
     cos(~p)*cos(~q) => (cos(p-q) + cos(p+q))/2, sin(~p)^2 => (1 - cos(2*p))/2, cos(~p)^2 => (1 + cos(2*p))/2};
let small^(10 + 1) = 0;
u := r*cos s$ rate := 0$ speed := 1$
procedure along f; rate*df(f,r) + speed*df(f,s);
for iteration := 1:10 do <<
   v := along u;
   res := along v + u - small*(1 - u^2)*v;
   rate := rate + coeffn(res, sin s, 1)/2;
   speed := speed + coeffn(res, cos s, 1)/(2*r);
   for k := 3 step 2 until 2*10 + 1 do
      u := u + (coeffn(res, cos(k*s), 1)*cos(k*s) + coeffn(res, sin(k*s), 1)*sin(k*s))/(k^2 - 1)>>;
write "check ", remainder(abs num sub(small=1, r=3, rate), 1000003);
end;
