% Terms that oscillate. Each becomes a constant limit_bounded(n) of which only the range, from -1
% to 1, is known; a limit exists only if it does not depend on them.
%
%   range ::= (low . high), Lisp floats

fluid '(limit_known!*);

put('limit_bounded, 'simpfn, 'simpiden);
flag('(limit_bounded), 'full);

symbolic procedure limit_oscillates u; smemq('limit_bounded, u);

symbolic procedure limit_oscillation u;
   gethash(u, limit_known!*)
      or puthash(u, limit_known!*, {'limit_bounded, hashcount limit_known!*});

symbolic procedure limit_constant_sign c;
   if not limit_oscillates c then sign_of c
   else (range and (if car range > 1.0e-9 then 1 else if cdr range < -1.0e-9 then -1))
      where range = range_of c;

% The range of a prefix form, or nil.
symbolic procedure range_of u;
   if not limit_oscillates u then (x and (x . x)) where x = constant_value u
   else if car u eq 'limit_bounded then '(-1.0 . 1.0)
   else begin scalar ranges;
      ranges := for each v in cdr u collect range_of v;
      if nil memq ranges then return nil;
      return if car u eq 'plus then list_fold(cdr ranges, car ranges, function range_add)
         else if car u eq 'times then list_fold(cdr ranges, car ranges, function range_multiply)
         else if car u eq 'minus then range_multiply('(-1.0 . -1.0), car ranges)
         else if car u eq 'quotient then range_divide(car ranges, cadr ranges)
         else if car u eq 'expt then range_power(u, car ranges, cadr ranges)
   end;

symbolic procedure range_add(p, q); (car p + car q) . (cdr p + cdr q);

symbolic procedure range_spanning values; apply('min, values) . apply('max, values);

symbolic procedure range_multiply(p, q);
   range_spanning {car p * car q, car p * cdr q, cdr p * car q, cdr p * cdr q};

symbolic procedure range_divide(p, q);
   car q * cdr q > 0 and range_multiply(p, (1 / cdr q) . (1 / car q));

symbolic procedure range_power(u, base, exponent);
   if fixp caddr u and caddr u > 0 then
      range_spanning((car base ** caddr u) . (cdr base ** caddr u)
         . (car base * cdr base < 0 and {0.0}))
   else if car base > 0 then
      (exp car range . exp cdr range)
         where range = range_multiply(exponent, log car base . log cdr base);
