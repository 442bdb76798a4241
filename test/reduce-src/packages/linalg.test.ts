import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { entryOf, integerEntry, matrixOf, rowsOf, ZERO_MATRIX } from "../../support/matrices.ts";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.run("load_package linalg; procedure size m; trace(m*tp m);");
const check = (property, numRuns = 8) => fc.assert(property, { numRuns });
function vanishes(text) {
  expect(reduce.value(text)).toMatch(ZERO_MATRIX);
}
const deficient = fc.tuple(matrixOf(integerEntry, 4, 2), matrixOf(integerEntry, 2, 3)).map(([a, b]) => `${a}*${b}`);

test("LU factors multiply back", () => {
  check(
    fc.property(matrixOf(entryOf("1", "i"), 4), (m) => {
      fc.pre(reduce.value(`m := ${m}$ det m`) !== "0");
      vanishes("lu := lu_decom m$ first lu*second lu - convert(m, third lu)");
    }),
  );
});

test("Cholesky factors multiply back", () => {
  check(
    fc.property(matrixOf(integerEntry, 3), (m) =>
      vanishes(`m := ${m}*tp ${m} + ${m}^0$ c := cholesky m$ first c*second c - m`),
    ),
  );
});

test("the pseudo-inverse has Penrose's four properties", () => {
  check(
    fc.property(deficient, (m) => {
      reduce.value(`m := ${m}$ p := pseudo_inverse m`);
      for (const law of ["m*p*m - m", "p*m*p - p", "m*p - tp(m*p)", "p*m - tp(p*m)"]) vanishes(law);
    }),
  );
});

test.each([12, 40])("singular values give the matrix back at precision %i", (digits) => {
  check(
    fc.property(fc.oneof(deficient, matrixOf(integerEntry, 3, 5)), (m) => {
      reduce.value(`precision ${digits}$ on rounded; m := ${m}$ s := svd m`);
      const errors = "size(first s*second s*tp third s - m) + size(tp first s*first s - (second s)^0)";
      expect(reduce.value(`small := if ${errors} < 10^(${8 - 2 * digits}) then 1$ off rounded; small`)).toBe("1");
    }),
    4,
  );
  reduce.run("precision 12$");
});

test("the triangular adjoint makes the matrix triangular", () => {
  check(
    fc.property(matrixOf(entryOf("1", "x"), 3), (m) => {
      expect(reduce.value(`m := ${m}$ u := triang_adjoint m*m$ {u(2,1), u(3,1), u(3,2), u(3,3) - det m}`)).toBe(
        "{0,0,0,0}",
      );
    }),
  );
});

describe("simplex", () => {
  test("a problem and its dual have the same value", () => {
    const positive = fc.integer({ min: 1, max: 9 });
    const form = (factors, name) => factors.map((n, k) => `${n}*${name}${k}`).join("+");
    check(
      fc.property(rowsOf(positive, 4, 3), rowsOf(positive, 1, 4), rowsOf(positive, 1, 3), (a, [b], [c]) => {
        const limits = a.map((row, i) => `${form(row, "x")} <= ${b[i]}`);
        const needs = c.map(
          (least, j) =>
            `${form(
              a.map((row) => row[j]),
              "y",
            )} >= ${least}`,
        );
        expect(reduce.value(`first simplex(max, ${form(c, "x")}, {${limits}})`)).toBe(
          reduce.value(`first simplex(min, ${form(b, "y")}, {${needs}})`),
        );
      }),
      20,
    );
  });

  test("does not cycle on Beale's problem", () => {
    const limits = "{x1/4 - 60*x2 - x3/25 + 9*x4 <= 0, x1/2 - 90*x2 - x3/50 + 3*x4 <= 0, x3 <= 1}";
    expect(reduce.value(`first simplex(max, 3*x1/4 - 150*x2 + x3/50 - 6*x4, ${limits})`)).toBe("1/20");
  });

  test("takes repeated equations, and constraints from a variable", () => {
    expect(reduce.value("given := {x + y = 2, 2*x + 2*y = 4, x >= 1}$ simplex(min, x - y, given)")).toBe(
      "{0,{x=1,y=1}}",
    );
  });
});

test.each([
  ["simplex(max, x, {x >= 1})", "unbounded"],
  ["simplex(max, x, {x <= -1})", "no feasible solution"],
  ["simplex(max, x*y, {x <= 1})", "not linear"],
  ["cholesky mat((1, 2), (2, 1))", "not positive definite"],
  ["lu_decom mat((1, 2), (2, 4))", "singular"],
  ["svd mat((x))", "real numbers"],
  ["swap_rows(mat((1, 2)), 1, 2)", "out of range"],
  ["gram_schmidt({1, 2}, {2, 4})", "not linearly independent"],
  ["row_dim 3", "should be a matrix"],
])("%s is refused", (statement, message) => {
  expect(reduce.run(`${statement};`)).toContain(message);
});
