% resetreduce: back to the values, rules, orderings and switches that a session starts with.

fluid '(initial_term_rules!* asymplis!* wtl!* depl!* kord!* ordl!* factors!* ws);
fluid '(inputbuflis!* resultbuflis!* crbuflis!*);

symbolic procedure resetreduce();
   <<for each name in oblist() do if flagp(name, 'switch) then reset_switch name;
     for each name in oblist() do if reset_has_state name or get(name, 'initial_state) then
        reset_name name;
     set_rule_table(nil, initial_term_rules!*);
     asymplis!* := wtl!* := depl!* := kord!* := ordl!* := factors!* := nil;
     ws := inputbuflis!* := resultbuflis!* := crbuflis!* := nil;
     precision 12;
     rmsubs();
     nil>>;

% The switches that direct the reading of the input stay as they are.
symbolic procedure reset_switch name;
   (if entry and not(name memq '(echo int errcont)) and cdr entry neq eval switch_variable name then
       onoff(name, cdr entry))
      where entry = atsoc('switch, get(name, 'initial_state));

symbolic procedure reset_name name;
   <<if arrayp name then clear_array name;
     if get(name, 'simpfn) eq 'simpiden and not flagp(name, 'initial_operator) then
        clear_operator name;
     for each property in 'kvalue_index . reset_properties() do remprop(name, property);
     for each entry in get(name, 'initial_state) do
        if car entry neq 'switch then
           put(name, car entry, if car entry eq 'kvalue then copy cdr entry else cdr entry)>>;
