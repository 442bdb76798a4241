% The parts of polynomials and quotients: coefficients, degrees, leading terms, num and den.
% A polynomial in x may have any denominator that is free of x, or with ratarg on, any at all.

exports coeff1;

fluid '(!*exp !*factor !*mcd alglist!* ncmp!*);

switch ratarg;

global '(high_pow low_pow hipow!* lowpow!*);
share high_pow, low_pow, hipow!*, lowpow!*;

% The expanded quotient of u, which must be a polynomial in the kernel x.
symbolic procedure parts_polynomial(u, x);
   begin scalar q;
      q := simp!* u;
      if not !*exp then q := parts_expanded q;
      if not(!*ratarg or domainp denr q) and depends(prepf denr q, x) then
         typerr(prepsq q, "polynomial");
      return q
   end;

% (denominator (degree . form) ...): the terms of u in the kernel x, by falling degree.
symbolic procedure parts_split(u, x);
   (denr q . form_coefficients(numr q, x)) where q = parts_polynomial(u, x);

symbolic procedure parts_expanded q;
   begin scalar !*exp := t, !*factor, alglist!* := nil . nil;
      return simp prepsq q
   end;

symbolic procedure parts_value(f, denominator);
   mk!*sq matrix_restore if null f or denominator = 1 then !*f2q f else cancel(f ./ denominator);

symbolic procedure parts_degree split; if cdr split then caadr split else 0;

% The degree of the form f in x. It is negative only if all terms hold reciprocals.
symbolic procedure parts_form_degree(f, x);
   if !*mcd and not ncmp!* then form_degree(f, x) else parts_degree(1 . form_coefficients(f, x));

symbolic procedure parts_coefficient(q, x, degree);
   parts_value(form_coefficient(numr q, x, degree), denr q);

% Declares an operator of the given number of arguments, which reach fn unevaluated.
symbolic procedure parts_operator(name, count, fn);
   <<
      put(name, 'parts_function, fn);
      put(name, 'number!-of!-args, count);
      put(name, 'simpfn, 'parts_simp);
      flag({name}, 'full)
   >>;

symbolic procedure parts_simp u;
   <<
      parts_check_count(car u, cdr u, get(car u, 'number!-of!-args));
      simp apply(get(car u, 'parts_function), cdr u)
   >>;

symbolic procedure parts_check_count(name, arguments, count);
   if length arguments neq count then
      rerror('parts, 1, {name, "called with", length arguments,
         if length arguments = 1 then "argument" else "arguments", "instead of", count});

put('coeff, 'psopfn, 'coeffeval);
put('coeff, 'rtypefn, 'quotelist);

symbolic procedure coeffeval arguments;
   <<
      parts_check_count('coeff, arguments, 2);
      coeff1(first arguments, second arguments, nil)
   >>;

% The list of u's coefficients in x, from the constant term up; also sets high_pow and low_pow.
% With an array's name, stores them there and gives the degree.
symbolic procedure coeff1(u, x, name);
   begin scalar split, terms, values;
      split := parts_split(u, !*a2k x);
      terms := cdr split;
      high_pow := hipow!* := parts_degree split;
      low_pow := lowpow!* := if terms then car lastcar terms else 0;
      if low_pow < 0 then typerr(reval u, "polynomial");
      for degree := high_pow step -1 until 0 do
         values := (if terms and caar terms = degree then parts_value(cdr pop terms, car split)
            else 0) . values;
      if null name then return 'list . values;
      for degree := 0:high_pow do setk({name, degree}, pop values);
      return high_pow
   end;

% The coefficient of the nth power of x in a prefix form, as a value.
symbolic procedure coeffn(u, x, n);
   begin scalar degree, found;
      degree := reval_without_mod n;
      if not fixp degree or degree < 0 then typerr(degree, "COEFFN index");
      x := !*a2k x;
      if found := parts_outdated_coefficient(u, x, degree) then return mk!*sq found;
      return parts_coefficient(parts_polynomial(u, x), x, degree)
   end;

% The degree of a prefix form in x.
symbolic procedure deg(u, x);
   parts_form_degree(numr parts_polynomial(u, kernel), kernel) where kernel = !*a2k x;

% The leading coefficient of a prefix form in x, as a value.
symbolic procedure lcof(u, x);
   begin scalar kernel := !*a2k x, q := parts_polynomial(u, kernel);
      return parts_coefficient(q, kernel, parts_form_degree(numr q, kernel))
   end;

symbolic procedure lpower(u, x); aeval {'expt, x, deg(u, x)};

symbolic procedure lterm(u, x); parts_select_terms(u, !*a2k x, function(lambda terms; {car terms}));

symbolic procedure reduct(u, x); parts_select_terms(u, !*a2k x, function cdr);

symbolic procedure parts_select_terms(u, x, select);
   (if null cdr split then 0
    else parts_value(form_from_coefficients(apply1(select, cdr split), x), car split))
      where split = parts_split(u, x);

symbolic procedure mainvar u;
   begin scalar f;
      f := numr simp!* u;
      while not domainp f and sfp mvar f do f := mvar f;
      return if domainp f then 0 else mvar f
   end;

% The numerator of a prefix form, as a value.
symbolic procedure num u; mk!*sq !*f2q numr simp!* u;

% The denominator of a prefix form, as a value.
symbolic procedure den u; mk!*sq !*f2q denr simp!* u;

symbolic procedure totaldeg(u, variables);
   begin scalar value;
      value := reval variables;
      return parts_total_degree(expnd numr simp!* u,
         for each x in (if eqcar(value, 'list) then cdr value else {value}) collect !*a2k x)
   end;

symbolic procedure parts_total_degree(f, variables);
   begin scalar highest := 0;
      while not domainp f do <<
         highest := max(highest,
            parts_total_degree(lc f, variables) + if mvar f memq variables then ldeg f else 0);
         f := red f
      >>;
      return highest
   end;

% Degrees are integers in every domain, so they do not pass through the simplifier.
put('deg, 'psopfn, 'parts_deg);
put('totaldeg, 'psopfn, 'parts_totaldeg);

symbolic procedure parts_deg arguments;
   <<parts_check_count('deg, arguments, 2); deg(first arguments, second arguments)>>;

symbolic procedure parts_totaldeg arguments;
   <<parts_check_count('totaldeg, arguments, 2); totaldeg(first arguments, second arguments)>>;

for each name in '(mainvar num den) do parts_operator(name, 1, name);
for each name in '(lcof lpower lterm reduct) do parts_operator(name, 2, name);
parts_operator('coeffn, 3, 'coeffn);

% The value is only arranged for showing: it is expanded again wherever it is used.
symbolic procedure parts_horner arguments;
   <<
      parts_check_count('horner, arguments, 1);
      prepsq!* parts_expanded simp!* car arguments where !*horner = t
   >>;

put('horner, 'psopfn, 'parts_horner);

% Many programs have a procedure of this name.
flag('(horner), 'cleared);
