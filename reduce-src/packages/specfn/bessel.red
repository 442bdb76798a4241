% Exact transformations of the Bessel and Hankel functions (NIST DLMF 10.4, 10.16, 10.27, 10.39).

fluid '(dmode!*);

% Half orders up to this one are written in elementary functions.
inline procedure bessel_highest_half(); 50;

symbolic procedure bessel_simplify u;
   begin scalar order_ratio;
      order_ratio := prefix_ratio second u;
      if prefix_integer second u then order_ratio := prefix_integer second u . 1;
      return order_ratio
         and (if cdr order_ratio = 1 then bessel_whole(car u, car order_ratio, third u)
              else bessel_fractional(u, order_ratio))
   end;

for each name in '(besselj bessely besseli besselk) do
   put(name, 'function_method, 'bessel_simplify);

symbolic procedure bessel_is_regular name; name eq 'besselj or name eq 'besseli;

symbolic procedure bessel_whole(name, n, z);
   if n < 0 then
      simp {'times, if name memq '(besselj bessely) then (-1) ** (-n) else 1, {name, -n, z}}
   else if z = 0 then
      simp(if bessel_is_regular name then (if n = 0 then 1 else 0) else {name, 0, 0})
   else bessel_is_regular name and prefix_is_number z and leads_with_minus z
      and simp {'times, (-1) ** n, {name, n, {'minus, z}}};

symbolic procedure bessel_fractional(u, order_ratio);
   if third u = 0 then bessel_is_regular car u and car order_ratio > 0 and !*n2q 0
   else if cdr order_ratio = 2 and abs car order_ratio < 2 * bessel_highest_half() then
      bessel_half(car u, car order_ratio, third u)
   else if car u eq 'bessely then
      specfn_formula(unevaluated((besselj(n, z)*cos(n*pi) - besselj(-n, z))/sin(n*pi)), '(n z),
                     cdr u)
   else car u eq 'besselk
      and specfn_formula(unevaluated(pi*(besseli(-n, z) - besseli(n, z))/(2*sin(n*pi))), '(n z),
                         cdr u);

% Rows of the common factor, the values for the orders -1/2 and 1/2 without it, and the signs in
% f(n + 1) = s f(n - 1) + t (2 n/z) f(n).
for each row in unevaluated(
      besselj(sqrt(2/(pi*z)), cos(z), sin(z), -1, 1),
      bessely(sqrt(2/(pi*z)), sin(z), -cos(z), -1, 1),
      besseli(1/(sqrt(2)*sqrt(pi)*sqrt(z)), e^z + e^(-z), e^z - e^(-z), 1, -1),
      besselk(sqrt(pi/(2*z))*e^(-z), 1, 1, 1, 1)) do
   put(car row, 'half_orders, cdr row);

% The function of the order twice/2, by the recurrence upwards or downwards.
symbolic procedure bessel_half(name, twice, z);
   begin scalar row, lower, upper, slope, next;
      row := for each u in get(name, 'half_orders) collect simp identity_instance(u, {'z . z});
      lower := second row;
      upper := third row;
      slope := quotsq(lastcar row, simp z);
      for k := 1 step 2 until twice - 2 do <<
         next := addsq(multsq(fourth row, lower), multsq(multsq(simp k, slope), upper));
         lower := upper;
         upper := next>>;
      for k := -1 step -2 until twice + 2 do <<
         next := multsq(fourth row, subtrsq(upper, multsq(multsq(simp k, slope), lower)));
         upper := lower;
         lower := next>>;
      return multsq(first row, if twice > 0 then upper else lower)
   end;

% Under on complex, Hankel functions are written in Bessel functions.
symbolic procedure hankel_simplify u;
   domain_is_complex() and not domain_is_rounded()
      and simp {if car u eq 'hankel1 then 'plus else 'difference,
                'besselj . cdr u, {'times, 'i, 'bessely . cdr u}};

deflist('((hankel1 hankel_simplify) (hankel2 hankel_simplify)), 'function_method);
