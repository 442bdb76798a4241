% Roots as decimal numbers: each is given the fewest digits, from a least count on, that tell it
% clearly from the others.
%
%   shown ::= {real part, imaginary part, root}, where the parts are ratios

fluid '(lf_bits!* !:prec!:);

inline procedure shown_re shown; first shown;
inline procedure shown_im shown; second shown;
inline procedure shown_root shown; third shown;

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
    root};

% The digits that put two units of the last place between a root and every other root, but for its
% conjugate. Nil stands for a distance that is not yet known.
symbolic procedure roots_digits_apart(root, found);
   begin scalar z, nearest, gap, lf_bits!*;
      lf_bits!* := 32;
      z := root_value root;
      if clf_zerop z then return 1;
      for each other in found do if not(other eq root or roots_are_conjugate(root, other)) then <<
         gap := clf_sub(z, root_value other);
         if null nearest or clf_zerop gap or lf_lessp(clf_norm gap, clf_norm nearest) then
            nearest := gap>>;
      if null nearest then return 1;
      return not clf_zerop nearest
         and max(roots_leading_place clf_re z, roots_leading_place clf_im z)
                - roots_leading_place lf_scale(clf_abs nearest, -1) + 1
   end;

symbolic procedure roots_are_conjugate(u, v);
   root_piece u eq root_piece v and piece_is_real root_piece u
      and not disc_apart(root_value u . root_error u, clf_conj root_value v . root_error v);

symbolic procedure roots_leading_place x;
   if lf_zerop x then -(2**40) else cddr rounded_digits('!:rd!: . x, 8);

% The roots as they are shown, or nil if that takes more digits than the limit.
symbolic procedure roots_tell_apart(found, digits, limit);
   (list_every(needed, function(lambda n; n and n <= limit))
      and list_map2(found, needed, function(lambda(root, n); roots_show(root, max(n, digits)))))
      where needed = for each root in found collect roots_digits_apart(root, found);

% The distinct roots of a univariate form, in their standard order.
symbolic procedure roots_shown(f, digits);
   begin scalar pieces, limit, shown;
      pieces := roots_pieces f;
      limit := digits;
      while pieces and null shown do <<
         shown := roots_tell_apart(
            roots_of_pieces(pieces, lf_digits_to_bits(limit + roots_guard_digits())),
            digits, limit);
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
symbolic procedure roots_allow_digits(digits, asked);
   if digits > precision 0 then precision_raise digits
   else if digits > max(asked, precision_of_floats()) and digits < precision 0 then
      lprim {"input of these values may require precision >=", digits};

% The digits of a root without final zeros.
symbolic procedure shown_length shown;
   max(roots_written_digits shown_re shown, roots_written_digits shown_im shown);

% The significant digits of a ratio that is a decimal fraction, else 0.
symbolic procedure roots_written_digits x;
   (if remainder(scale, cdr x) eq 0 then length decimal_trim explode(abs car x * (scale / cdr x))
    else 0) where scale = 10 ** (integer!-length cdr x - 1);

% For solve: pairs (root . multiplicity) at the present precision, or nil if f has other kernels.
symbolic procedure roots_with_multiplicities(f, kernel);
   kernels f = {kernel} and
      for each shown in roots_shown(roots_univariate mk!*sq(f ./ 1), precision 0) collect
         (clf_to_domain root_value shown_root shown) . shown_multiplicity shown;
