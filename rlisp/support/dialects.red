% Small functions that programs written for CSL or PSL count on.

symbolic procedure putc(name, property, value); put(name, property, value);

symbolic procedure get!*(u, property); idp u and get(u, property);

symbolic procedure flagp!*!*(u, property); idp u and flagp(u, property);

symbolic procedure posintegerp u; fixp u and u > 0;

symbolic procedure mkcopy u; copy u;

symbolic procedure adjoin(item, items); if item member items then items else item . items;

symbolic procedure reversip2(items, tail); nconc(reversip items, tail);

symbolic procedure stable!-sort(items, precedes); sort(items, precedes);

symbolic procedure flatsizec u; length explode2 u;

symbolic procedure mapobl fn; for each name in oblist() do apply1(fn, name);

inline procedure izerop n; n = 0;

inline procedure ionep n; n = 1;

inline procedure iminusp n; n < 0;

inline procedure igetv(vector, index); getv(vector, index);

inline procedure iputv(vector, index, value); putv(vector, index, value);
