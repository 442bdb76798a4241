autoload('trigsimp, '(trigsimp_operator trigfactorize_operator triggcd_operator));

deflist('((trigsimp trigsimp_operator) (trigfactorize trigfactorize_operator)
          (triggcd triggcd_operator)), 'psopfn);

deflist('((trigsimp quoteunknown) (trigfactorize quotelist)), 'rtypefn);
