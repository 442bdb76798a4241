% The thorough search for the logarithms of an integral with square roots. The method is the
% core's, in integration/algebraic/torsion.red, which by itself tries only small multiples.

fluid '(!*algint torsion_largest_order!*);

global '(algint_usual_order!*);

algint_usual_order!* := torsion_largest_order!*;

% By Mazur's theorem no rational point of an elliptic curve has a higher finite order.
inline procedure algint_largest_order(); 12;

symbolic procedure algint_switch();
   <<torsion_largest_order!* := if !*algint then algint_largest_order() else algint_usual_order!*;
     rmsubs()>>;

!*algint := t;

algint_switch();
