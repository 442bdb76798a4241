% Printing large results: a quotient with calls and roots, in both forms.
p := (1 + a*exp x + sqrt(b)*cos(x + y) - c/z)^32$
p;
off nat; p; on nat;
order z, c; off allfac; p;
write "check ", length num p;
end;
