% The package's other operators, and the procedures that evaluate them.

deflist('((torder_compile groebner_name_matrix)
          (gvars groebner_kernels_list)
          (groepostproc groebner_solve)
          (glexconvert groebner_lex_convert)
          (groebner_walk groebner_to_lex)
          (dd_groebner groebner_graded_basis)
          (idealquotient groebner_ideal_quotient)
          (saturation groebner_saturation)
          (preduce groebner_preduce)
          (greduce groebner_greduce)
          (greduce_orders groebner_shortest_remainder)
          (groebnert groebner_named_basis)
          (preducet groebner_named_remainder)
          (gdimension groebner_dimension)
          (gindependent_sets groebner_independent_sets)
          (gzerodim!? groebner_zero_count)
          (hilbertpolynomial groebner_hilbert_polynomial)
          (gsort groebner_sort)
          (gsplit groebner_split)
          (gspoly groebner_s_polynomial)),
   'psopfn);
