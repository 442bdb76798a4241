import fc from "fast-check";
import { expect, test } from "vitest";
import { entryOf, matrixOf } from "../../support/matrices.ts";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.run("load_package sparse;");
const matrix = matrixOf(fc.oneof(fc.constant("0"), entryOf("1", "x")), 4);

test.each(["a*b - 2*tp a", "(a + 20*a^0)^(-2)*b/x", "sub(x = 2, a)", "map(~u + 1, a)"])(
  "%s is the same for sparse and dense matrices",
  (formula) => {
    fc.assert(
      fc.property(matrix, matrix, (a, b) => {
        const dense = reduce.value(`on gcd; a := ${a}$ b := ${b}$ ${formula}`);
        expect(reduce.value(`transmat a, b; r := ${formula}$ transmat r; r`)).toBe(dense);
      }),
      { numRuns: 5 },
    );
  },
);

test("a huge matrix costs only its entries", () => {
  reduce.value("sparse h(10^9, 10^9); h(10^9, 1) := x; h(1, 5) := 2; r := h*h + tp h");
  expect(reduce.value("{r(10^9, 5), r(5, 1), r(7, 7)}")).toBe("{2*x,2,0}");
});

test("elements may be assigned in any order, and cleared", () => {
  const index = fc.integer({ min: 1, max: 3 });
  fc.assert(
    fc.property(fc.array(fc.tuple(index, index, fc.integer({ min: 0, max: 2 }))), (steps) => {
      const assignments = steps.map(([i, j, n]) => `s(${i},${j}) := d(${i},${j}) := ${n}$`).join("");
      expect(reduce.value(`sparse s(3, 3); matrix d(3, 3); ${assignments} transmat s; s`)).toBe(reduce.value("d"));
    }),
    { numRuns: 20 },
  );
});
