import fc from "fast-check";
import { expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.value("load_package randpoly; 0");

test("a dense polynomial has each monomial once", () => {
  expect(reduce.value("randpoly({x, y, z}, dense, degree=2, coeffs=proc 1)")).toBe(
    "x**2 + x*y + x*z + x + y**2 + y*z + y + z**2 + z + 1",
  );
});

test("a sparse one has the terms and the degrees that were asked for", () => {
  fc.assert(
    fc.property(fc.nat(3), fc.nat(4), fc.integer({ min: 1, max: 9 }), (lowest, more, terms) => {
      const highest = lowest + more;
      const available = ((highest + 1) * (highest + 2) - lowest * (lowest + 1)) / 2;
      reduce.value(`p := randpoly({x, y}, ord=${lowest}, degree=${highest}, terms=${terms}, coeffs=proc 1)`);
      expect(reduce.value("sub(x=1, y=1, p)")).toBe(String(Math.min(terms, available)));
      const [low, high] = ["low_pow", "high_pow"].map((end) => Number(reduce.value(`coeff(sub(y=x, p), x); ${end}`)));
      expect(low >= lowest && high <= highest).toBe(true);
    }),
    { numRuns: 20 },
  );
});

test("a bad option is refused", () => {
  expect(reduce.run("randpoly(x, degree=-1);")).toContain("invalid as optional randpoly argument");
});
