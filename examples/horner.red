% A package that adds an operator to algebraic mode: horner(p, x) lists the coefficients of a
% polynomial in the order in which Horner's rule takes them, and horner(p, x, a) applies the rule.
%
%   faslout horner; in "examples/horner.red"$ faslend;
%   load_package horner;
%   horner(2x^3 - x + 5, x);       % {2,0,-1,5}
%   horner(2x^3 - x + 5, x, 2);    % 19

module horner;

create!-package('(horner), nil);

switch trhorner;

inline procedure horner_leads(form, kernel); not domainp form and mvar form eq kernel;

% The coefficients of a standard form whose main variable is the kernel, highest power first.
symbolic procedure horner_coefficients(form, kernel);
   begin scalar found;
      for degree := (if horner_leads(form, kernel) then ldeg form else 0) step -1 until 1 do
         if horner_leads(form, kernel) and ldeg form = degree then <<
            push(lc form, found);
            form := red form >>
         else push(nil, found);
      return reversip(form . found)
   end;

% The coefficients as values of algebraic mode.
symbolic procedure horner_values(expression, variable);
   begin scalar kernel, polynomial, old_order, forms;
      kernel := !*a2k variable;
      polynomial := simp!* expression;
      if depends(prepf denr polynomial, kernel) then typerr(reval expression, "polynomial");
      old_order := setkorder {kernel};
      forms := horner_coefficients(reorder numr polynomial, kernel);
      setkorder old_order;
      return for each form in forms collect
         mk!*sq quotsq(reorder form ./ 1, denr polynomial ./ 1)
   end;

symbolic procedure horner_operator arguments;
   begin scalar coefficients, total;
      if not(length arguments memq '(2 3)) then rederr "HORNER needs two or three arguments";
      coefficients := horner_values(first arguments, second arguments);
      if null cddr arguments then return 'list . coefficients;
      total := 0;
      for each coefficient in coefficients do <<
         total := aeval {'plus, {'times, total, third arguments}, coefficient};
         if !*trhorner then mathprint total >>;
      return total
   end;

put('horner, 'psopfn, 'horner_operator);

endmodule;

end;
