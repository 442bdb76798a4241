% Residues and the orders of poles, from the Laurent series at the point.

% The series of a function that is meromorphic at the place, up to the given order.
symbolic procedure laurent_series(u, place, order);
   begin scalar s;
      s := series_at(u, place, order);
      if atom s or not within_bound(order, series_precision s)
            or list_any(series_terms s, function(lambda term;
               not fixp car term or occurs_free(car place, prepsq cdr term))) then
         rerror('residue, 1, "taylor fails");
      return with_series_switches function(lambda(); series_normalize s)
   end;

symbolic procedure residue_place(name, arguments);
   <<check_argument_count(name, arguments, 3); !*a2k second arguments . reval third arguments>>;

% At infinity the residue is minus the coefficient of 1/z.
symbolic procedure residue_operator arguments;
   begin scalar place, side, exponent;
      place := residue_place('residue, arguments);
      side := place_side cdr place;
      exponent := if side then 1 else -1;
      return multsq(simp(if side then -side else 1),
         series_coefficient(laurent_series(reval car arguments, place, exponent), exponent))
   end;

symbolic procedure poleorder_operator arguments;
   (simp(if series_terms s then max(0, -series_order s) else 0))
      where s = laurent_series(reval car arguments, residue_place('poleorder, arguments), 0);
