%% cell
% Curves are left open at their poles.
plot(tan x, 1/x, x = (-5 .. 5));

%% cell
plot(point(sin(3u), sin(4u)), u = (0 .. 2pi), title = "A Lissajous figure");

%% cell
plot(x^3 + y^3 - 3x*y = {0, 1, 2}, x = (-2.5 .. 2.5), y = (-2.5 .. 2.5));

%% cell
plot(cos sqrt(x^2 + y^2), x = (-6 .. 6), y = (-6 .. 6));

%% cell
load_package turtle;
draw {home(), for k := 1:36 collect {forward 100, leftturn 170}};

end;
