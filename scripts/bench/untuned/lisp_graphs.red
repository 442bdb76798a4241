% Symbolic mode: breadth-first search in a graph that is kept on property lists.
symbolic procedure vertex k; intern compress append(explode 'v, explode k);
symbolic procedure eccentricity(start, mark);
   begin scalar front, next; integer depth;
      front := list start; put(start, 'seen, mark);
      while front do <<
         next := nil; depth := depth + 1;
         for each u in front do for each v in get(u, 'neighbours) do
            if get(v, 'seen) neq mark then <<put(v, 'seen, mark); next := v . next>>;
         front := next>>;
      return depth
   end;
symbolic for k := 0:2999 do
   put(vertex k, 'neighbours, for each j in list(k + 1, 7*k + 2, k*k + 3) collect vertex remainder(j, 3000));
write "check ", lisp for k := 1:3041 sum eccentricity(vertex remainder(k, 3000), k);
end;
