% Factorization of integers: trial division, Pollard's rho method, then elliptic curves.
%
%   factors ::= ((prime . multiplicity) ...), rising

exports integer_factors, zfactor, integer_small_factors, integer_divisors;

inline procedure integer_trial_bound(); 4096;

% Rho finds factors of up to about twice the digits of this; larger ones are left to curves.
inline procedure integer_rho_steps(); 65536;

% The factors of a positive integer.
symbolic procedure integer_factors n;
   begin scalar found, last;
      found := reversip integer_small_factors(n, integer_trial_bound());
      if null found or caar found < integer_trial_bound()^2 then return reversip found;
      last := car pop found;
      for each p in sort(integer_large_primes last, function lessp) do
         if found and caar found = p then setcdr(car found, cdar found + 1) else push(p . 1, found);
      return reversip found
   end;

% The factors of any integer as REDUCE lists them: a sign first, then the primes, falling.
symbolic procedure zfactor n;
   if n = 0 or n = 1 then {n . 1}
   else if n < 0 then (-1 . 1) . reversip integer_factors(-n)
   else reversip integer_factors n;

% The factors up to the bound, then what is left, which may be composite. A sign comes first.
symbolic procedure integer_small_factors(n, bound);
   begin scalar found, p, count;
      if n < 0 then <<push(-1 . 1, found); n := -n>>;
      p := 2;
      while p <= bound and p * p <= n do <<
         count := 0;
         while remainder(n, p) = 0 do <<n := n / p; count := count + 1>>;
         if count > 0 then push(p . count, found);
         p := p + (if p = 2 then 1 else if remainder(p, 6) = 1 then 4 else 2)>>;
      if n > 1 then push(n . 1, found);
      return reversip found
   end;

% The positive divisors of n, rising.
symbolic procedure integer_divisors n;
   begin scalar divisors;
      divisors := {1};
      for each entry in integer_factors abs n do
         divisors := for k := 0 : cdr entry join for each d in divisors collect d * car entry^k;
      return sort(divisors, function lessp)
   end;

% The primes of n, with repetitions; it has no small ones.
symbolic procedure integer_large_primes n;
   if primep n then {n}
   else (nconc(integer_large_primes d, integer_large_primes(n / d))
      where d = integer_perfect_root n or integer_rho n or integer_curve_divisor n);

symbolic procedure integer_perfect_root n;
   list_any(primes_below(integer!-length n / 10 + 1), function(lambda k;
      (if root^k = n then root) where root = integer_root(n, k)));

% A proper divisor, or nil (Brent, An improved Monte Carlo factorization algorithm, 1980).
symbolic procedure integer_rho n;
   begin scalar fast, slow, gathered, divisor, batch;
      integer steps, lap;
      fast := slow := 2;
      gathered := divisor := lap := 1;
      while divisor = 1 and steps < integer_rho_steps() do <<
         if steps >= lap then <<slow := fast; lap := 2 * steps>>;
         batch := min(1 + steps / 8, 128);
         for k := 1 : batch do <<
            fast := remainder(fast * fast + 1, n);
            gathered := remainder(gathered * (fast - slow), n)>>;
         steps := steps + batch;
         divisor := gcdn(gathered, n)>>;
      return if divisor > 1 and divisor < n then divisor
   end;
