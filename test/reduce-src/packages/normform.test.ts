import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { entryOf, integerEntry, matrixOf, matrixText, rowsOf, ZERO_MATRIX } from "../../support/matrices.ts";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.run("load_package normform; procedure product_of r; second r*first r*third r;");
const check = (property, numRuns = 5) => fc.assert(property, { numRuns });
function vanishes(text) {
  expect(reduce.value(text)).toMatch(ZERO_MATRIX);
}

test("the Smith form of integers divides down its diagonal", () => {
  check(
    fc.property(matrixOf(entryOf("2", "6"), 3, 4), (m) => {
      vanishes(`r := smithex_int ${m}$ product_of r - ${m}`);
      expect(reduce.value("abs(det second r*det third r)")).toBe("1");
      expect(reduce.value("s := first r$ gcd(s(1,1), s(2,2)) + gcd(s(2,2), s(3,3)) - s(1,1) - s(2,2)")).toBe("0");
    }),
    15,
  );
});

test("the Smith form of polynomials has invertible factors", () => {
  check(
    fc.property(matrixOf(entryOf("1", "x", "x^2"), 3, 2), (m) => {
      vanishes(`r := smithex(${m}, x)$ product_of r - ${m}`);
      expect(reduce.value("df(det second r*det third r, x)")).toBe("0");
    }),
  );
});

// Each is its own rational Jordan form.
describe.each([
  "mat((2,0,0,0),(0,2,1,0),(0,0,2,1),(0,0,0,2))",
  "mat((0,-1,1,0),(1,0,0,1),(0,0,0,-1),(0,0,1,0))",
  "mat((y,0,0,0),(0,y,0,0),(0,0,0,2),(0,0,1,0))",
  "mat((sqrt(2),0,0,0),(0,sqrt(2),0,0),(0,0,sqrt(2),1),(0,0,0,sqrt(2)))",
  "mat((i,1,0,0),(0,i,1,0),(0,0,i,1),(0,0,0,i))",
])("a matrix similar to %s", (form) => {
  const triangular = rowsOf(integerEntry, 4).map((rows) =>
    matrixText(rows.map((row, i) => row.map((u, j) => (i < j ? u : Number(i === j))))),
  );
  const disguised = fc.tuple(triangular, triangular).map(([u, v]) => `p := ${u}*tp ${v}$ m := p*${form}/p`);

  test("has that form, and is similar to its other forms", () => {
    check(
      fc.property(disguised, (definition) => {
        expect(reduce.value(`${definition}$ first ratjordan m`)).toBe(form);
        for (const name of ["frobenius", "ratjordan", "jordan"]) vanishes(`product_of ${name} m - m`);
      }),
      2,
    );
  });
});

test("forms modulo a prime", () => {
  check(
    fc.property(matrixOf(integerEntry, 5), (m) => {
      vanishes(`setmod 3$ on modular; m := ${m}$ r := product_of ratjordan m - m$ off modular; r`);
    }),
    10,
  );
});

test("the names in a symbolic Jordan form stand for the roots", () => {
  reduce.value("m := mat((1, 2), (1, 1))$ r := jordansymbolic m");
  vanishes("sub(lambda11 = 1 + sqrt 2, lambda12 = 1 - sqrt 2, third r*first r*part(r, 4)) - m");
});
