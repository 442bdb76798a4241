% Roots as decimal numbers: each is given the fewest digits, from a least count on, that tell it
% from all others.
%
%   shown ::= {real part, imaginary part, digits, root}, where the parts are ratios

fluid '(lf_bits!* !:prec!:);

inline procedure shown_re shown; first shown;
inline procedure shown_im shown; second shown;
inline procedure shown_digits shown; third shown;
inline procedure shown_root shown; fourth shown;

inline procedure roots_guard_digits(); 6;

% x to this many digits, as a ratio. It is rounded twice, so that exact halves all go one way.
symbolic procedure roots_decimal(x, digits);
   if lf_zerop x then 0 . 1
   else begin scalar parts, text, n, exponent;
      parts := rounded_digits('!:rd!: . x, digits + roots_guard_digits() - 1);
      text := second parts;
      n := compress explode2 text;
      exponent := cddr parts - string!-length text;
      if string!-length text > digits then <<
         n := nearest_quotient(n, 10 ** (string!-length text - digits));
         exponent := cddr parts - digits>>;
      if first parts then n := -n;
      return if exponent < 0 then ratio_make(n, 10 ** (-exponent)) else (n * 10 ** exponent) . 1
   end;

symbolic procedure roots_show(root, digits);
   {roots_decimal(clf_re root_value root, digits), roots_decimal(clf_im root_value root, digits),
    digits, root};

% The roots as they are shown, or nil if that takes more digits than the limit.
symbolic procedure roots_tell_apart(found, digits, limit);
   if digits > limit then nil
   else begin scalar counts, all, alike, settled;
      counts := mkhash(16, 2, 2.0);
      all := for each root in found collect roots_show(root, digits);
      for each s in all do
         puthash(shown_re s . shown_im s, counts, 1 + (gethash(shown_re s . shown_im s, counts) or 0));
      for each s in all do
         if gethash(shown_re s . shown_im s, counts) > 1 then alike := shown_root s . alike
         else settled := s . settled;
      return if null alike then settled
             else (more and nconc(settled, more))
                where more = roots_tell_apart(alike, digits + 1, limit)
   end;

% The distinct roots of a univariate form, in their standard order.
symbolic procedure roots_shown(f, digits);
   begin scalar pieces, limit, shown;
      pieces := roots_pieces f;
      limit := digits;
      while pieces and null shown do <<
         shown := roots_tell_apart(
            roots_of_pieces(pieces, lf_digits_to_bits(limit + roots_guard_digits())), digits, limit);
         limit := 2 * limit>>;
      return sort(shown, function(lambda(u, v); roots_precede(u, v, pieces)))
   end;

% The root zero comes first, then the square-free factors by falling multiplicity, and in each its
% real factor. Within those the real parts rise; of conjugate roots the upper comes first.
symbolic procedure roots_precede(u, v, pieces);
   begin scalar p, q;
      p := root_piece shown_root u;
      q := root_piece shown_root v;
      return
         if roots_group p neq roots_group q then p memq pieces and q memq (p memq pieces) and t
         else if shown_re u neq shown_re v then ratio_lessp(shown_re u, shown_re v)
         else if not piece_is_real p then ratio_lessp(shown_im u, shown_im v)
         else if shown_im u = ratio_negate shown_im v then car shown_im u > 0
         else ratio_lessp(roots_ratio_abs shown_im u, roots_ratio_abs shown_im v)
   end;

symbolic procedure roots_group piece;
   {null red piece_form piece, piece_multiplicity piece, piece_is_real piece};

symbolic procedure roots_ratio_abs u; abs car u . cdr u;

symbolic procedure shown_multiplicity shown; piece_multiplicity root_piece shown_root shown;

% The root as a rounded number of the present precision.
symbolic procedure shown_element shown;
   cr_normalize cr_make(real_from_ratio(car shown_re shown, cdr shown_re shown),
                        real_from_ratio(car shown_im shown, cdr shown_im shown));

% The root as a prefix form: a fraction under on ratroot, else rounded whatever the mode.
symbolic procedure shown_prefix shown;
   if !*ratroot then
      reval {'plus, rational_prefix('!:rn!: . shown_re shown),
                    {'times, 'i, rational_prefix('!:rn!: . shown_im shown)}}
   else prepd shown_element shown;

% Raises the precision so that these digits can be printed.
symbolic procedure roots_allow_digits digits;
   if digits > precision 0 then precision_raise digits;

% For solve: pairs (root . multiplicity) at the present precision, or nil if f has other kernels.
symbolic procedure roots_with_multiplicities(f, kernel);
   kernels f = {kernel} and
      for each shown in roots_shown(roots_univariate mk!*sq(f ./ 1), precision 0) collect
         (clf_to_domain root_value shown_root shown) . shown_multiplicity shown;
