% The check of answers that are right by construction but for their branches: an answer that is
% wrong in sign on part of the line is the usual fault of a substitution. Its derivative must be
% the integrand on the whole real line, also where that is complex.

% The candidate, or nil if it is not an antiderivative of f. Parameters are taken to be positive.
symbolic procedure int_verified(candidate, f, x);
   begin scalar slope, outcome;
      if null candidate then return nil;
      slope := expr_derivative(candidate, x);
      outcome := int_agreement(slope, f, x);
      return if outcome eq 'agrees then candidate
         else outcome eq 'partly
            and int_with_branch_factor(candidate, expr_reduce quotsq(f, slope), x)
   end;

% A change of branch often leaves a factor that is constant between the cuts.
symbolic procedure int_with_branch_factor(candidate, ratio, x);
   null numr expr_derivative(ratio, x) and expr_reduce multsq(candidate, ratio);

% A word of decide_refutation, or nil.
symbolic procedure int_agreement(g, f, x);
   begin scalar gap;
      gap := expr_reduce subtrsq(g, f);
      if null numr int_without_dilogs(gap, x) then return 'agrees;
      return decide_refutation(prepsq g, prepsq f, x, nil) or decide_is_zero gap and 'agrees
   end;

% The derivative of a trilogarithm is not spelled with dilog.
symbolic procedure int_without_dilogs(q, x);
   expr_replace(q, for each k in expr_varying_kernels(q, x) join
      if eqcar(k, 'dilog) then {k . simp!* {'polylog, 2, {'difference, 1, cadr k}}});
