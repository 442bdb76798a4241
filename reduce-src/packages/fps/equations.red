% Linear differential equations with polynomial coefficients, and the recurrences that they give
% for the coefficients of a series (Koepf, Power series in computer algebra, 1992).
%
%   equation   ::= (form ...), the coefficients of f, f', f'', ...
%   recurrence ::= ((shift . form in fps_index!*) ...), by rising shift: the sum of
%                  form(n)*a(n + shift) is zero

% A function of order n in terms of the two orders below it, and of the two above it.
identities_install('contiguous, unevaluated(
   besselj(~n, ~z) => {2*(n - 1)*besselj(n - 1, z)/z - besselj(n - 2, z),
                       2*(n + 1)*besselj(n + 1, z)/z - besselj(n + 2, z)},
   bessely(~n, ~z) => {2*(n - 1)*bessely(n - 1, z)/z - bessely(n - 2, z),
                       2*(n + 1)*bessely(n + 1, z)/z - bessely(n + 2, z)},
   besseli(~n, ~z) => {besseli(n - 2, z) - 2*(n - 1)*besseli(n - 1, z)/z,
                       besseli(n + 2, z) + 2*(n + 1)*besseli(n + 1, z)/z},
   besselk(~n, ~z) => {besselk(n - 2, z) + 2*(n - 1)*besselk(n - 1, z)/z,
                       besselk(n + 2, z) - 2*(n + 1)*besselk(n + 1, z)/z}));

% The quotient u with only two neighbouring orders of each such function, so that its kernels
% are independent.
symbolic procedure fps_two_orders u;
   replace_kernels(u, function(lambda k;
      begin scalar relations, offset;
         relations := pairp k and identity_value(k, 'contiguous);
         if null relations then return nil;
         offset := rational_coefficient(simp!* cadr k, nil);
         offset := floor_quotient(car offset, cdr offset);
         return (offset < 0 or offset > 1)
            and fps_two_orders simp(if offset > 1 then second relations else third relations)
      end));

% The equation of least order that the quotient f satisfies in x, or nil. Its coefficients are
% polynomials in x, or constants.
symbolic procedure fps_equation(f, x, constant);
   begin scalar derivatives, found; integer depth;
      depth := ieval 'fps_search_depth;
      derivatives := {fps_two_orders f};
      while null found and length derivatives <= depth do <<
         derivatives := fps_two_orders subs2!* diffsq(car derivatives, x) . derivatives;
         found := fps_dependence(reverse derivatives,
            function(lambda k; depends(k, x) and (constant or k neq x))) >>;
      return found
   end;

% Forms without a common factor, and without kernels that pass the test, that combine the
% quotients to zero; or nil.
symbolic procedure fps_dependence(quotients, test);
   begin scalar common, columns, monomials, basis;
      common := list_fold(quotients, 1, function(lambda(m, u); lcm(m, denr u)));
      columns := for each u in quotients collect
         fps_coordinates(subs2!* !*f2q multf(numr u, quotf1(common, denr u)), test);
      monomials := list_unique for each column in columns join
         for each entry in column collect car entry;
      basis := linear_nullspace for each monomial in monomials collect
         for each column in columns collect
            (if entry then cdr entry else nil ./ 1) where entry = assoc(monomial, column);
      return basis and fps_primitive car basis
   end;

% The quotient u as pairs (product of functions of x . rational coefficient).
symbolic procedure fps_coordinates(u, test);
   for each part in split_form(numr u, test) collect car part . field_quotient(cdr part, denr u);

symbolic procedure fps_primitive quotients;
   begin scalar common, forms;
      common := list_fold(quotients, 1, function(lambda(m, u); lcm(m, denr u)));
      forms := for each u in quotients collect multf(numr u, quotf1(common, denr u));
      common := gcd_list list_filter(forms, function(lambda u; u));
      if minusf lastcar forms then common := negf common;
      return for each u in forms collect u and quotf1(u, common)
   end;

% x^j times the k-th derivative contributes (n + s)(n + s - 1)...(n + s - k + 1)*a(n + s) for the
% shift s = k - j.
symbolic procedure fps_recurrence(equation, x);
   begin scalar recurrence, entry, shift; integer k;
      for each coefficient in equation do <<
         for each term in form_coefficients(coefficient, x) do <<
            shift := k - car term;
            entry := assoc(shift, recurrence) or car(recurrence := {shift} . recurrence);
            setcdr(entry, addf(cdr entry, multf(cdr term, product_forms for j := 0:k - 1 collect
               addf(!*k2f 'fps_index!*, !*n2f(shift - j))))) >>;
         k := k + 1 >>;
      return sort(list_filter(recurrence, function(lambda entry; cdr entry)),
         function(lambda(p, q); car p < car q))
   end;

symbolic procedure fps_equation_prefix(equation, x, y);
   begin integer k;
      return replus for each coefficient in equation collect <<
         k := k + 1;
         {'times, prepf coefficient, {'df, y, x, k - 1}} >>
   end;

symbolic procedure simp_simplede arguments;
   begin scalar f, x, y, equation;
      if length arguments neq 3 then check_argument_count('simplede, arguments, 2);
      f := reval first arguments;
      x := !*a2k second arguments;
      y := !*a2k(if cddr arguments then third arguments else 'y);
      equation := with_series_switches function(lambda(); fps_equation(simp!* f, x, nil));
      if null equation then return mksq('simplede . revlis arguments, 1);
      depend1(y, x, t);
      return simp fps_equation_prefix(equation, x, y)
   end;
