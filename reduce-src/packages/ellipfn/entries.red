% The operators of ELLIPFN that load the package when they are first used.

% A row is a count of arguments, or nil if that varies, and the names that take so many.
symbolic procedure elliptic_declare rows;
   for each row in rows do <<
      functions_declare(cdr row, car row, nil);
      for each name in cdr row do put(name, 'evaluated_simpfn, 'elliptic_simplify)>>;

elliptic_declare '(
   (nil elliptice)
   (1 elliptick elliptick!' elliptice!')
   (2 jacobisn jacobicn jacobidn jacobins jacobinc jacobind jacobisc jacobisd jacobics jacobicd
      jacobids jacobidc jacobiam jacobie jacobizeta ellipticf
      arcsn arccn arcdn arcns arcnc arcnd arcsc arcsd arccs arccd arcds arcdc
      elliptictheta1 elliptictheta2 elliptictheta3 elliptictheta4)
   (3 weierstrass weierstrass_prime weierstrasszeta weierstrass1 weierstrass1_prime weierstrasszeta1
      weierstrass_sigma weierstrass_sigma1 weierstrass_sigma2 weierstrass_sigma3));

autoload('ellipfn, '(elliptic_simplify));
