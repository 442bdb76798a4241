import fc from "fast-check";
import { expect, test } from "vitest";
import { expressions } from "../../support/expressions.ts";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
const formulas = expressions(["x", "y", "z"]);

test("an assignment acts on stored values as sub does, and clear takes it back", () => {
  fc.assert(
    fc.property(formulas, expressions(["y", "z"]), (u, v) => {
      const before = reduce.value(`stored := ${u}`);
      const substituted = reduce.value(`sub(x = ${v}, stored)`);
      expect(reduce.value(`x := ${v}; stored`)).toBe(substituted);
      expect(reduce.value("clear x; stored")).toBe(before);
    }),
    { numRuns: 40 },
  );
});

test("sub replaces all variables at once", () => {
  fc.assert(
    fc.property(formulas, (u) => {
      expect(reduce.value(`sub(x = y, y = z, z = x, sub(y = x, z = y, x = z, ${u})) - (${u})`)).toBe("0");
    }),
    { numRuns: 40 },
  );
});

test("an antisymmetric operator takes the sign of each exchange", () => {
  reduce.run("operator skew; antisymmetric skew;");
  fc.assert(
    fc.property(formulas, formulas, formulas, (a, b, c) => {
      expect(reduce.value(`skew(${a}, ${b}, ${c}) + skew(${c}, ${b}, ${a})`)).toBe("0");
      expect(reduce.value(`skew(${a}, ${b}, ${c}) - skew(${b}, ${c}, ${a})`)).toBe("0");
    }),
    { numRuns: 20 },
  );
});

test("a linear operator is linear", () => {
  reduce.run("operator lin; linear lin;");
  fc.assert(
    fc.property(formulas, formulas, (u, v) => {
      expect(reduce.value(`lin(a*(${u}) + (${v})/b, x) - a*lin(${u}, x) - lin(${v}, x)/b`)).toBe("0");
    }),
    { numRuns: 20 },
  );
});

test("a long list follows the values of its variables", () => {
  reduce.run("long := for k := 1:100 collect w + k$ tail := rest long$ longer := w . long$ w := 1$");
  expect(reduce.value("{first long, first tail, first longer, for each k in tail sum k}")).toBe("{2,3,1,5148}");
  expect(reduce.value("clear w; first rest tail")).toBe("w + 3");
});

test("a substituted value is outdated like any other", () => {
  expect(reduce.value("kept := sub(x = w, x + 1); w := 2; kept")).toBe("3");
  reduce.run("clear w;");
});

test("operator values can be set and cleared in any order", () => {
  reduce.run("operator table; for k := 1:50 do table(k) := k; clear table(1), table(50); table(51) := 51;");
  expect(reduce.value("for k := 1:51 sum table(k)")).toBe("table(50) + table(1) + 1275");
});

test.each([
  ["array huge(10^10)", "would have more than"],
  ["array small(2); small(3)", "Array out of bounds"],
  ["fresh := fresh + 1", "improperly defined in terms of itself"],
  ["sub(x = 1, 1/(x - 1))", "Zero divisor"],
  ["first 3", "invalid as list"],
  ["{1} + 1", "Illegal operation on lists"],
  ["pi := 3", "reserved identifier"],
])("%s is refused", (input, message) => {
  expect(() => reduce.value(input)).toThrow(message);
  expect(reduce.value("x + x")).toBe("2*x");
});

test("whole numbers from arrays, min, max and remainder are those of the simplifier", () => {
  const reduce = startReduce();
  reduce.value("array a(2, 3); for j := 0:2 do for k := 0:3 do a(j, k) := 5*j - 3*k; 0");
  fc.assert(
    fc.property(fc.nat(2), fc.nat(3), fc.integer({ min: -20, max: 20 }), (j, k, n) => {
      const u = `max(a(${j}, ${k}), ${n}) + 2*min(${n}, ${k}) + remainder(${n}, ${j + 1})`;
      expect(reduce.value(u)).toBe(reduce.value(`sub(x = 0, x + ${u})`));
    }),
  );
  expect(reduce.run("a(3, 0);")).toContain("Array out of bounds");
  expect(reduce.value("procedure max(u, v); 7; max(1, 2)")).toBe("7");
});

const rational = fc.constantFrom("1/(a + 1)", "a/(2 - 2*a^2)", "(a + b)/(a - 1)^2", "b/(6*a)", "a - 1", "0", "y");

test("rational functions put into a long polynomial give what the same arithmetic on them gives", () => {
  const long = (x, y, z) => `((${x}) + 2*(${y})*(${z}) - 1)^4*((${x})^2 - 3*(${z}) + 2)`;
  fc.assert(
    fc.property(rational, rational, rational, (x, y, z) => {
      const substituted = reduce.value(`sub(x = ${x}, y = ${y}, z = ${z}, ${long("x", "y", "z")})`);
      const direct = reduce.value(`on gcd; ${long(x, y, z)}`);
      reduce.run("off gcd;");
      expect(substituted).toBe(direct);
    }),
    { numRuns: 40 },
  );
});

test("a long sum of reciprocals from off mcd comes over one denominator", () => {
  const text = "(1/x + y/(x + 1) + 2/(x^2 - 1) + z)^5";
  const late = reduce.value(`off mcd; stored := ${text}$ on mcd; stored`);
  expect(reduce.value(`${late} - ${text}`)).toBe("0");
  expect(reduce.value("den stored - x^5*(x^2 - 1)^5")).toBe("0");
});
