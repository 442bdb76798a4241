% part and arglength, which see an expression as it would be printed.

exports part_position, part_missing;

% The top level of a value as printed. Parts below it may still be standard quotients.
symbolic procedure part_exposed u; if eqcar(u, '!*sq) then prepsq!* cadr u else u;

symbolic procedure part_index u;
   (if fixp n then n else msgpri("Invalid argument", u, "to part", nil, t))
      where n = reval_without_mod u;

% The position that index stands for among the operator (0) and arguments of u, or nil.
symbolic procedure part_position(u, index);
   if atom u or get(car u, 'dname) then nil
   else if index >= 0 then (if list_drop(u, index) then index)
   else if -index < length u then length u + index;

put('part, 'psopfn, 'part_operator);
put('part, 'rtypefn, 'part_type);
put('part, 'setqfn, 'setpart!*);

symbolic procedure part_type arguments;
   if arguments and getrtype car arguments then 'yetunknowntype;

symbolic procedure part_operator arguments;
   if null arguments then rerror('parts, 2, "part called with no arguments")
   else begin scalar items, index;
      items := cdr arguments and outdated_elements car arguments;
      if null items then return part_select(aeval car arguments, cdr arguments);
      index := part_index cadr arguments;
      return if index = 0 or abs index > length items then
            part_select(aeval car arguments, index . cddr arguments)
         else part_select(
            outdated_element(car arguments, nth(items, part_position('list . items, index))),
            cddr arguments)
   end;

% An operator with the property partop, fn(form, index), takes its forms apart itself.
symbolic procedure part_select(value, indices);
   begin scalar u, index, position;
      if null indices then
         return if eqcar(value, '!*sq) or getrtype value then value else reval value;
      u := part_exposed value;
      index := part_index car indices;
      if pairp u and get(car u, 'partop) then
         return part_select(apply2(get(car u, 'partop), u, index), cdr indices);
      position := part_position(u, index);
      if null position then return part_missing(u, index, nil);
      if position = 0 and null cdr indices then return car u;
      return part_select(nth(u, position + 1), cdr indices)
   end;

% Reports that u has no such part: an error if fatal, else a warning. Gives 0.
symbolic procedure part_missing(u, index, fatal);
   <<msgpri("Expression", u, "does not have part", index, fatal); 0>>;

put('setpart!*, 'psopfn, 'part_assignment);
put('setpart!*, 'rtypefn, 'part_type);

symbolic procedure part_assignment arguments;
   part_replace(aeval car arguments, reverse cdr reverse cdr arguments, lastcar arguments);

symbolic procedure part_replace(value, indices, replacement);
   begin scalar u, index, position;
      if null indices then return reval replacement;
      u := part_exposed value;
      index := part_index car indices;
      position := part_position(u, index);
      if null position then part_missing(u, index, t);
      return append(list_take(u, position),
         part_replace(nth(u, position + 1), cdr indices, replacement) . list_drop(u, position + 1))
   end;

put('arglength, 'psopfn, 'part_arglength);

symbolic procedure part_arglength arguments;
   <<parts_check_count('arglength, arguments, 1); arglength car arguments>>;

% The number of an expression's operands, or -1 for an atom.
symbolic procedure arglength u;
   (if atom form or get(car form, 'dname) then -1 else length cdr form)
      where form = part_exposed aeval u;
