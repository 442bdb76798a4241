import fc from "fast-check";
import { expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.value("load_package trigd; 0");

const names = ["sin", "cos", "tan", "cot", "sec", "csc"];
const rounded = (expression) => reduce.value(`on rounded, complex; r := ${expression}; off rounded, complex; r`);
const isSmall = (expression) => expect(rounded(`floor(10^9*norm(${expression}))`)).toBe("0");

test.each(names)("%sd keeps its value while the number in its argument comes within a right angle", (name) => {
  fc.assert(
    fc.property(fc.integer({ min: -3000, max: 3000 }), (n) => {
      const shifted = reduce.value(`${name}d(x + (${n}))`);
      expect(Number(shifted.match(/\d+/)?.[0] ?? 0)).toBeLessThan(90);
      isSmall(`sub(x = 0.3 + 7i, ${shifted}) - ${name}((0.3 + 7i + (${n}))*pi/180)`);
    }),
    { numRuns: 15 },
  );
});

test.each(names)("a%sd gives back the acute multiples of 15 degrees", (name) => {
  expect(reduce.value(`for n := 1:5 collect a${name}d ${name}d(15*n)`)).toBe("{15,30,45,60,75}");
});

test("a special value is known however its surds are written", () => {
  expect(reduce.value("{asind(1/sqrt 2), acotd(2 + sqrt 3), asecd(sqrt 6 + sqrt 2)}")).toBe("{45,15,75}");
});

test.each(names)("the derivatives of %sd and of its inverse are reciprocal", (name) => {
  const [direct, inverse] = [name, `a${name}`].map((f) => reduce.value(`df(${f}d x, x)`));
  isSmall(`sub(x = 37, ${direct})*sub(x = ${name}d 37, ${inverse}) - 1`);
});

test("atan2d takes real arguments only", () => {
  expect(reduce.value("atan2d(1 + i, 2)")).toBe("atan2d(i + 1,2)");
  expect(reduce.run("on rounded, complex; atan2d(1 + i, 2); off rounded, complex;")).toContain("real arguments only");
});
