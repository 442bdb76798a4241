% SUM loads when sum or prod is first used.

autoload('sum, '(sum_evaluate prod_evaluate sum_substitute));

switch trsum;

for each name in '(sum prod) do <<mkop name; put(name, 'subfunc, 'sum_substitute)>>;

put('sum, 'evaluated_simpfn, 'sum_evaluate);
put('prod, 'evaluated_simpfn, 'prod_evaluate);
