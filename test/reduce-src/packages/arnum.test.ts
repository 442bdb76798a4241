import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const coefficient = fc.integer({ min: -5, max: 5 });

describe.each([
  ["a^3 - a - 1", "a", "a^2"],
  ["3*a^2 - 2, b^2 - a", "a", "b"],
  ["i^2 + 1, a^2 - 3", "i", "a*i"],
])("the field of %s", (polynomials, first, second) => {
  const reduce = startReduce();
  reduce.run(`defpoly ${polynomials};`);
  const element = fc.tuple(coefficient, coefficient).map(([m, n]) => `(${m}+(${n})*${first}+${second})`);

  test("the defining polynomials vanish", () => {
    expect(reduce.value(`for each p in {${polynomials}} sum p^2`)).toBe("0");
  });

  test("every number has an inverse without a denominator", () => {
    fc.assert(
      fc.property(element, (u) => {
        expect(reduce.value(`v := 1/${u}; {den v, v*${u}}`)).toBe("{1,1}");
      }),
      { numRuns: 10 },
    );
  });

  test("planted factors are found", () => {
    fc.assert(
      fc.property(element, (u) => {
        expect(reduce.value(`length factorize((x - ${u})*(x + ${u} + 1/2)*(x^3 - 7))`)).toBe("3");
      }),
      { numRuns: 3 },
    );
  });
});

test.each(["x^3 - 3*x + 1", "x^4 - 2", "(x^2 - 2)^2*(x^2 + 1)", "x^2 - 4"])("%s splits into its roots", (p) => {
  expect(startReduce().value(`(for each r in split_field(${p}) product x - r) - (${p})`)).toBe("0");
});

test("a reducible polynomial is refused, and the field stays", () => {
  const reduce = startReduce();
  expect(reduce.run("defpoly a^2 - 2; defpoly b^2 - 1;")).toContain("invalid as irreducible polynomial");
  expect(reduce.value("a^2")).toBe("2");
});
