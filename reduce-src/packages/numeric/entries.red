% The operators of NUMERIC, which load the package when they are first used.

switch trnumeric;

for each row in '((num_int num_int_operator) (bounds bounds_operator)
                  (chebyshev_eval chebyshev_eval_operator)
                  (num_odesolve num_odesolve_operator quotelist)
                  (num_solve num_solve_operator quotelist) (num_min num_min_operator quotelist)
                  (num_fit num_fit_operator quotelist)
                  (chebyshev_fit chebyshev_fit_operator quotelist)
                  (chebyshev_df chebyshev_df_operator quotelist)
                  (chebyshev_int chebyshev_int_operator quotelist)) do <<
   put(first row, 'psopfn, second row);
   flag({first row}, 'listargp);
   if cddr row then put(first row, 'rtypefn, third row);
   autoload('numeric, {second row})>>;
