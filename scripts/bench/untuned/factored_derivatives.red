% Derivatives of a rational function kept in factored form.
on factor;
f := (x^2 - a^2)^2*(x + b)/((x - 1)^2*(x + a*b))$
total := 0$
for k := 1:19 do <<f := df(f,x); total := total + sub(x=2, a=3, b=1, f)>>;
off factor;
write "check ", remainder(abs num total, 1000003);
end;
