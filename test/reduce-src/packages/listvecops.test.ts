import fc from "fast-check";
import { expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.run("load_package listvecops;");

test("arithmetic goes element by element", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(20), fc.nat(20)), { maxLength: 6 }), (pairs) => {
      reduce.run(`u := {${pairs.map(([a]) => a)}}$ v := {${pairs.map(([, b]) => b)}}$`);
      expect(reduce.value("u*v + 2*u^2 + 1")).toBe(`{${pairs.map(([a, b]) => a * b + 2 * a * a + 1)}}`);
      expect(reduce.value("u *. v")).toBe(String(pairs.reduce((total, [a, b]) => total + a * b, 0)));
    }),
    { numRuns: 25 },
  );
});

test("assigning to an element changes that variable alone, also a local one", () => {
  expect(reduce.value("u := {1, 2}; v := u; v _ 1 := x; {u, v}")).toBe("{{1,2},{x,2}}");
  expect(reduce.value("begin scalar w; w := {1, {2}}; w _ 2 _ 1 := 5; return w end")).toBe("{1,{5}}");
});

test("lists of different lengths are refused", () => {
  expect(() => reduce.value("{1, 2} + {1}")).toThrow("different lengths");
});
