% Coordinate systems, and the operators that depend on them. The present system is in the vectors
% coords and hfactors; a named one is its name's property coordinate_system.

global '(!*csystems);

symbolic procedure avector_frame(); avector_components 'coords . avector_components 'hfactors;

symbolic procedure coordinates names; avector_coordinates names;

symbolic procedure avector_coordinates names;
   <<check_argument_count('coordinates, names, 3);
     for each name in names do
        if not idp name or stored_value name then typerr(name, "coordinate");
     setk('coords, aeval('avec . names));
     nil>>;

rlistat '(coordinates);

symbolic procedure avector_scale_factors arguments;
   <<setk('hfactors, aeval('avec . arguments)); nil>>;

put('scalefactors, 'psopfn, 'avector_scale_factors);

symbolic procedure avector_name_system(name, frame);
   <<put(name, 'coordinate_system, frame);
     if not(name memq !*csystems) then !*csystems := append(!*csystems, {name});
     name>>;

symbolic procedure putcsystem name;
   avector_name_system(name, cdr reval 'coords . cdr reval 'hfactors);

symbolic procedure getcsystem name;
   begin scalar frame;
      frame := get(name, 'coordinate_system) or typerr(name, "coordinate system");
      avector_coordinates car frame;
      avector_scale_factors cdr frame;
      return car frame
   end;

avector_name_system('cartesian, '((x y z) 1 1 1));
avector_name_system('spherical, '((r theta phi) 1 r (times r (sin theta))));
avector_name_system('cylindrical, '((r z phi) 1 1 r));

typelet('coords, '(avec x y z), 'avector, t, 'avector);
setk('hfactors, '(avec 1 1 1));
setk('volintorder, '(avec 0 1 2));

% Derivatives

symbolic procedure avector_argument(name, arguments);
   <<check_argument_count(name, arguments, 1); aeval car arguments>>;

symbolic procedure avector_gradient arguments;
   'avec . vfield_gradient(evaluate_scalar(avector_argument('grad, arguments), nil),
                           avector_frame());

symbolic procedure avector_divergence arguments;
   vfield_divergence(avector_components avector_argument('div, arguments), avector_frame());

symbolic procedure avector_curl arguments;
   'avec . vfield_curl(avector_components avector_argument('curl, arguments), avector_frame());

symbolic procedure avector_laplacian arguments;
   (if eqcar(u, 'avec) then 'avec . vfield_vector_laplacian(cdr u, avector_frame())
    else vfield_laplacian(u, avector_frame())) where u = avector_argument('delsq, arguments);

% Integrals

% Applies a function to a scalar, or to each component of a vector.
symbolic procedure avector_map(u, fn);
   if eqcar(u, 'avec) then map_elements(u, fn) else apply1(fn, u);

symbolic procedure avector_definite_integral arguments;
   <<check_argument_count('defint, arguments, 4);
     avector_map(aeval car arguments,
                 function(lambda u; apply(function vfield_definite_integral, u . cdr arguments)))>>;

symbolic procedure avector_volume_integral arguments;
   begin scalar subscripts;
      check_argument_count('volintegral, arguments, 3);
      subscripts := for each k in avector_components 'volintorder collect ieval k + 1;
      if setdiff('(1 2 3), subscripts) then rederr "volintorder must hold 0, 1 and 2";
      return avector_map(aeval car arguments, function(lambda u;
         vfield_volume_integral(u, avector_components cadr arguments,
                                avector_components caddr arguments, subscripts, avector_frame())))
   end;

symbolic procedure avector_line_element arguments;
   vfield_line_element(avector_components car arguments, avector_components cadr arguments,
                       caddr arguments, avector_frame());

symbolic procedure avector_line_integral arguments;
   <<check_argument_count('lineint, arguments, 3);
     aeval {'int, avector_line_element arguments, caddr arguments}>>;

symbolic procedure avector_definite_line_integral arguments;
   <<check_argument_count('deflineint, arguments, 5);
     apply(function vfield_definite_integral, avector_line_element arguments . cddr arguments)>>;

deflist('((grad avector_gradient) (div avector_divergence) (curl avector_curl)
          (delsq avector_laplacian) (defint avector_definite_integral)
          (volintegral avector_volume_integral) (lineint avector_line_integral)
          (deflineint avector_definite_line_integral)), 'psopfn);

deflist('((grad avector_type) (curl avector_type) (delsq quoteunknown) (defint quoteunknown)
          (volintegral quoteunknown)), 'rtypefn);
