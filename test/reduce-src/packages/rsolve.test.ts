import fc from "fast-check";
import { expect, it } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();

it("finds planted zeros with their multiplicities, and no others", () => {
  const zero = fc.tuple(fc.bigInt(-(10n ** 12n), 10n ** 12n), fc.integer({ min: 1, max: 6 }));
  fc.assert(
    fc.property(fc.array(zero, { minLength: 1, maxLength: 5 }), (zeros) => {
      const planted = zeros.map(([top, bottom]) => `(x - (${top})/${bottom})`).join("*");
      const found = `for each z in r_solve(${planted}*(x^2 - 2), x, expand, noeqs) product x - z`;
      expect(reduce.value(`(${found}) - ${planted}`)).toBe("0");
      const integers = zeros.filter(([top, bottom]) => top % BigInt(bottom) === 0n).length;
      expect(reduce.value(`length i_solve(${planted}, expand)`)).toBe(`${integers}`);
    }),
    { numRuns: 15 },
  );
});
