% Many small calls of solve: where lines and circles meet conics.
count := 0$
for k := 1:256 do count := count + length solve({x^2 + 2*y^2 = k + 2, y = k*x + 1}, {x,y})
   + length solve({x^2 + y^2 = 25, (x - k)^2 + (y - 1)^2 = k^2}, {x,y});
write "check ", count;
end;
