% Disjunctive normal forms of propositional formulas.
%
%   cover   ::= (cube ...), a disjunction
%   cube    ::= (literal ...), a conjunction, by rising variable
%   literal ::= the number of a variable, negative if it is negated
%
% Reference: W. V. Quine, A way to simplify truth functions, Amer. Math. Monthly 62 (1955).

% The conjunction of two cubes in a list, or nil if they contradict each other.
symbolic procedure bool_meet(u, v);
   if not list_any(u, function(lambda literal; -literal member v)) then
      {sort(append(union(u, v), nil), function(lambda(p, q); abs p < abs q))};

symbolic procedure bool_is_absorbed(cube, cover);
   list_any(cover, function(lambda other; subsetp(other, cube)));

symbolic procedure bool_add_cube(cover, cube);
   if bool_is_absorbed(cube, cover) then cover
   else cube . list_reject(cover, function(lambda other; subsetp(cube, other)));

symbolic procedure bool_either(u, v); list_fold(v, u, function bool_add_cube);

symbolic procedure bool_both(u, v);
   bool_either(nil, for each left in u join for each right in v join bool_meet(left, right));

% The consensus of two cubes in a list, if just one variable is opposed in them.
symbolic procedure bool_consensus(u, v);
   (opposed and bool_meet(delete(opposed, u), delete(-opposed, v)))
      where opposed = list_find(u, function(lambda literal; -literal member v));

symbolic procedure bool_prime_implicants cover;
   begin scalar waiting, cube;
      waiting := cover;
      while waiting do <<
         cube := pop waiting;
         if cube member cover then
            for each new in for each other in cover join bool_consensus(cube, other) do
               if not bool_is_absorbed(new, cover) then <<
                  cover := bool_add_cube(cover, new);
                  waiting := new . waiting >> >>;
      return cover
   end;

% What is left of the cover where the literal holds.
symbolic procedure bool_assume(cover, literal);
   for each cube in cover join if not(-literal member cube) then {delete(literal, cube)};

symbolic procedure bool_is_tautology cover;
   cover and (nil member cover or bool_is_tautology bool_assume(cover, caar cover)
                                  and bool_is_tautology bool_assume(cover, -caar cover));

% A cover of prime implicants, none of which is redundant. Long ones are dropped first.
symbolic procedure bool_minimal cover;
   <<cover := bool_prime_implicants cover;
     for each cube in sort(append(cover, nil), function(lambda(u, v); length u > length v)) do
        if bool_is_tautology list_fold(cube, delete(cube, cover), function bool_assume) then
           cover := delete(cube, cover);
     cover>>;

% The cover by cubes that hold each of the variables from n to last.
symbolic procedure bool_full(cover, n, last);
   if null cover then nil
   else if n > last then {nil}
   else for each literal in {n, -n} join
      for each cube in bool_full(bool_assume(cover, literal), n + 1, last) collect literal . cube;

% The order of printing: negated variables first, then by variable.
symbolic procedure bool_cube_before(u, v);
   if null u or null v then v
   else if car u = car v then bool_cube_before(cdr u, cdr v)
   else if minusp car u eq minusp car v then abs car u < abs car v
   else minusp car u;
