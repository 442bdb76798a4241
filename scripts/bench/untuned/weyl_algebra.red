% Rules for noncommuting operators: powers of a differential operator, put in order.
operator xx, dd; noncom xx, dd;
let dd(~j)*xx(~j) => xx(j)*dd(j) + 1;
l := dd(1)^2 + a*xx(1)*dd(1) + b*xx(1)^2$
p := 1$
for k := 1:22 do p := l*p;
write "check ", length p;
end;
