% A first session: the examples of chapter 1 of the REDUCE User's Manual.
% Run it with: reduce examples/introduction.red

(x+y+z)^2;

% Integers have any size.
for i := 1:40 product i;
factorial 40;

% A variable keeps a result, and ws is the last one.
u := (x+y+z)^2;
df(ws,x);
int(ws,y);

% Matrices.
matrix m(2,2);
m := mat((a,b),(c,d));
1/m;
2*m - u*m^2;
det(m);

% Rules, in which ~ marks a variable that stands for anything.
(sin(a+b)+cos(a+b))*(sin(a-b)-cos(a-b))
   where cos(~x)*cos(~y) => (cos(x+y)+cos(x-y))/2,
         cos(~x)*sin(~y) => (sin(x+y)-sin(x-y))/2,
         sin(~x)*sin(~y) => (cos(x-y)-cos(x+y))/2;

% Output as FORTRAN.
on fort;
df(log(x)*(sin(x)+cos(x))/sqrt(x),x,2);
off fort;

% Lisp lies underneath.
symbolic car '(a);

end;
