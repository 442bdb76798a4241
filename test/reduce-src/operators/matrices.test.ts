import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { entryOf, integerEntry, matrixOf, matrixText, rowsOf, ZERO_MATRIX } from "../../support/matrices.ts";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
const check = (property, numRuns = 4) => fc.assert(property, { numRuns });
function vanishes(text) {
  expect(reduce.value(text)).toMatch(ZERO_MATRIX);
}
const mostlyZero = (entry) => fc.oneof({ arbitrary: fc.constant("0"), weight: 5 }, entry);

// Between them, these take every route to a determinant or an inverse.
const KINDS = [
  ["small integers", integerEntry, 3],
  ["integers", integerEntry, 9],
  ["long integers", entryOf("1", "10^40"), 7],
  ["fractions", entryOf("1/3", "1/7"), 6],
  ["one variable", entryOf("1", "x"), 10],
  ["two variables", entryOf("1", "x", "y"), 6],
  ["four variables", mostlyZero(entryOf("x", "y", "z^2", "w")), 5],
  ["quotients", entryOf("1", "1/(x + 1)"), 4],
  ["many denominators", fc.nat(12).map((n) => `${1 + (n % 5)}/(x + ${n})`), 7],
  ["surds", entryOf("1", "sqrt 2", "i"), 6],
];

describe.each(KINDS)("a matrix of %s", (_, entry, order) => {
  const matrix = rowsOf(entry, order).map((rows) =>
    matrixText(rows.map((row, i) => row.map((u, j) => (i === j ? `${u} + 101` : u)))),
  );

  test("times its inverse is the identity", () => {
    check(
      fc.property(matrix, (m) => vanishes(`m := ${m}$ r := 1/m$ m*r - m^0`)),
      2,
    );
  });

  test("has the determinant that plain expansion in minors gives", () => {
    check(
      fc.property(matrix, (m) => {
        const plain = "lisp(mk!*sq detq matsm 'm where determinant_small!* = 99)";
        expect(reduce.value(`m := ${m}$ det m - ${plain}`)).toBe("0");
      }),
      2,
    );
  });
});

test("the determinant of a large band matrix", () => {
  reduce.run("matrix b(60, 60); for k := 1:60 do b(k, k) := x; for k := 2:60 do b(k, k - 1) := b(k - 1, k) := -1;");
  expect(reduce.value("sub(x = 2, det b)")).toBe("61");
});

describe.each([
  ["integers", integerEntry],
  ["polynomials", entryOf("1", "x")],
])("a product of thin matrices of %s", (_, entry) => {
  test("has a nullspace that makes up its rank", () => {
    check(
      fc.property(matrixOf(entry, 7, 3), matrixOf(entry, 3, 6), (a, b) => {
        expect(reduce.value(`m := ${a}*${b}$ basis := nullspace m$ rank m + length basis`)).toBe("6");
        vanishes("m*(for k := 1:length basis sum k*part(basis, k))");
      }),
    );
  });
});

test("relations among kernels lower the rank", () => {
  const rows = Array.from({ length: 6 }, (_, i) => Array.from({ length: 6 }, (_, j) => (i === j ? "sqrt 2" : i + j)));
  rows[5] = rows[4].map((u) => `sqrt 2*(${u})`);
  expect(reduce.value(`rank ${matrixText(rows)}`)).toBe("5");
  expect(reduce.run(`1/${matrixText(rows)};`)).toContain("Singular matrix");
});

describe("mateigen", () => {
  test("gives eigenvectors, and multiplicities that add up", () => {
    check(
      fc.property(matrixOf(entryOf("1"), 4), (m) => {
        reduce.value(`m := ${m}$ spaces := mateigen(m, s)`);
        expect(reduce.value("for each u in spaces sum deg(first u, s)*second u")).toBe("4");
        vanishes("for each u in spaces sum map(remainder(num(~v), first u), m*third u - s*third u)");
      }),
      8,
    );
  });

  test("tells apart eigenvalues that differ by i", () => {
    expect(reduce.value("for each u in mateigen(mat((i, 0), (0, 2*i)), s) collect first u")).toBe(
      "{ - i + s, - 2*i + s}",
    );
    expect(reduce.value("second first mateigen(mat((i + 1, 1), (-1, i - 1)), s)")).toBe("2");
  });
});

test.each([
  ["on rational;", "off rational;"],
  ["setmod 7$ on modular;", "off modular;"],
  ["setmod 12$ on modular;", "off modular;"],
  ["setmod(2^61 - 1)$ on modular;", "off modular;"],
])("a determinant with %s is the image of the integer one", (setting, restoring) => {
  check(
    fc.property(fc.oneof(matrixOf(integerEntry, 7), matrixOf(entryOf("1", "x"), 6)), (m) => {
      const gap = `m := ${m}/5$ d := det m$ ${setting} gap := det m - d$ ${restoring} gap`;
      expect(reduce.value(gap)).toBe("0");
    }),
    6,
  );
});

test("inverses in other domains", () => {
  check(
    fc.property(matrixOf(integerEntry, 6), (m) => {
      vanishes(`on rational; m := ${m}/3$ m := m + 50*m^0$ r := m*(1/m) - m^0$ off rational; r`);
      vanishes(`setmod 1000003$ on modular; m := ${m}$ m := m + 500*m^0$ r := m*(1/m) - m^0$ off modular; r`);
      expect(
        reduce.value(`on rounded; m := ${m}$ m := m + 60.5*m^0$ r := trace(m/m)$ off rounded; round(10^9*r)`),
      ).toBe("6000000000");
    }),
  );
});

test("a copy of a matrix has elements of its own", () => {
  expect(reduce.value("p := mat((1, 2))$ q := p$ q(1, 1) := 5$ p")).toBe("mat((1,2))");
});

test.each([
  ["p(2, 1)", "invalid as matrix element"],
  ["p*p", "Matrix mismatch"],
  ["det p", "Non square matrix"],
  ["p(1, 1) := {1}", "invalid as scalar"],
  ["matrix none(0, 2)", "invalid as positive integer"],
])("%s is refused, and changes nothing", (statement, message) => {
  expect(reduce.run(`p := mat((1, 2))$ ${statement};`)).toContain(message);
  expect(reduce.value("p")).toBe("mat((1,2))");
});

test.each(["off gcd", "on gcd"])("multiplies matrices of quotients as the sums of products do, under %s", (setting) => {
  const fresh = startReduce();
  const entry = fc
    .tuple(
      fc.constantFrom("0", "3", "x", "x + y", "x^2 - 1"),
      fc.constantFrom("1", "2", "x", "x + 1", "x + 1", "y - x"),
    )
    .map(([top, bottom]) => `(${top})/(${bottom})`);
  const entries = fc.array(entry, { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(entries, entries, (u, v) => {
      const plain = u.map((a, i) => `(${a})*(${v[i]})`).join(" + ");
      expect(fresh.value(`${setting}; trace(mat((${u}))*tp mat((${v}))) - (${plain})`)).toBe("0");
    }),
    { numRuns: 20 },
  );
});
