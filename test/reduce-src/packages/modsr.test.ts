import fc from "fast-check";
import { expect, it } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
const coefficient = fc.integer({ min: -9, max: 9 });
const residues = (m) => Array.from({ length: m }, (_, r) => r);

it("m_roots finds the roots that a search finds", () => {
  fc.assert(
    fc.property(fc.array(coefficient, { minLength: 4, maxLength: 4 }), fc.integer({ min: 2, max: 400 }), (cs, m) => {
      const roots = residues(m).filter((x) => cs.reduce((value, c) => value * x + c, 0) % m === 0);
      const text = cs.reduce((value, c) => `(${value})*x + (${c})`, "0");
      expect(reduce.value(`m_roots(${text}, ${m})`)).toBe(`{${roots}}`);
    }),
    { numRuns: 40 },
  );
});

it("m_solve finds the solutions that a search finds", () => {
  fc.assert(
    fc.property(coefficient, coefficient, fc.constantFrom(8, 12, 37, 49, 90), (a, b, m) => {
      const solutions = residues(m).flatMap((x) =>
        residues(m)
          .filter((y) => (x * x + a * y * y - 5) % m === 0 && (x * y + 2 * x - b) % m === 0)
          .map((y) => `{x=${x},y=${y}}`),
      );
      const found = reduce.value(`setmod ${m}; m_solve({x^2 + (${a})*y^2 = 5, x*y + 2*x = (${b})}, {x, y})`);
      expect(found).toBe(`{${solutions}}`);
    }),
    { numRuns: 15 },
  );
});
