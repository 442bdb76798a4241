import fc from "fast-check";
import { expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();

test("a cubic is positive between its first two zeros and beyond the third", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(20), { minLength: 3, maxLength: 3 }), (zeros) => {
      const [a, b, c] = zeros.toSorted((u, v) => u - v);
      expect(reduce.value(`ineq_solve((x - ${a})*(x - ${b})*(x - ${c}) > 0, x)`)).toBe(
        `{x=(${a} .. ${b}),x=(${c} .. infinity)}`,
      );
    }),
    { numRuns: 15 },
  );
});

test("a linear system is feasible exactly if its bounds do not cross", () => {
  fc.assert(
    fc.property(fc.nat(9), fc.nat(9), fc.nat(18), (a, b, c) => {
      const ranges = reduce.value(`ineq_solve({x >= ${a}, y >= ${b}, x + y <= ${c}}, {x, y})`);
      expect(ranges === "{}").toBe(a + b > c);
    }),
    { numRuns: 20 },
  );
});
