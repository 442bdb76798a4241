import fc from "fast-check";
import { expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.value("load_package ncpoly; nc_setup({x, d}, {d*x - x*d = 1}); 0");

const small = fc.integer({ min: -3, max: 3 });
const operator = fc.tuple(small, small).map(([a, b]) => `(d + (${a})*x + (${b}))`);

test("products are associative", () => {
  fc.assert(
    fc.property(operator, operator, operator, (a, b, c) => {
      expect(reduce.value(`u := ${a}*${b}; v := ${b}*${c}; u*${c} - ${a}*v`)).toBe("0");
    }),
    { numRuns: 10 },
  );
});

test("factors multiply back, and a right factor divides", () => {
  fc.assert(
    fc.property(operator, operator, (a, b) => {
      expect(reduce.value(`u := ${a}*${b}; f := nc_factorize u; {length f, first f*second f - u}`)).toBe("{2,0}");
      expect(reduce.value(`second nc_divide(u, ${b})`)).toBe("0");
    }),
    { numRuns: 6 },
  );
});
