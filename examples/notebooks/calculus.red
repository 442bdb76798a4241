%% cell
% Limits, series and sums.
limit((1 + a/x)^x, x, infinity);
taylor(tan x, x, 0, 7);
sum(k^3, k, 1, n);

%% cell
% A definite integral, exactly and as a number.
int(x^2*exp(-x^2), x, 0, infinity);
num_int(x^2*exp(-x^2), x = (0 .. 10));

%% cell
% A driven oscillator.
depend y, x;
odesolve(df(y, x, 2) + 4y = sin x, y, x);

end;
