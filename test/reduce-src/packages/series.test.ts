import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distance, expressions, isModerate, numericValues } from "../../support/elementary.ts";
import { startReduce } from "../../support/reduce.ts";

const RUNS = { numRuns: Number(process.env.RUNS ?? 25) };
const reduce = startReduce();
const { numeric, simplified } = numericValues(reduce);
const functions = expressions(["x", "x", "1", "2", "(x+1)"], undefined, 2);

const succeeds = (text) => !reduce.run(`${text}$`).includes("*****");

describe("taylor", () => {
  test("the coefficients are the derivatives", () => {
    fc.assert(
      fc.property(functions, (f) => {
        const formula = `for k := 0:3 sum sub(x=1/2, df(${f}, x, k))*(x - 1/2)^k/factorial k`;
        fc.pre(succeeds(`expected := ${formula}`));
        const series = simplified(`taylortostandard taylor(${f}, x, 1/2, 3)`, [0.9, 0]);
        fc.pre(isModerate(series));
        expect(distance(series, simplified("expected", [0.9, 0])), f).toBeLessThan(1e-8);
      }),
      RUNS,
    );
  });

  test.each([
    ["sqrt(x + x^2)/sin x", 0, 0.01],
    ["x^x", 0, 0.01],
    ["acos(1 - x)", 0, 0.01],
    ["gamma(x - 2)", 0, 0.01],
    ["dilog(x) + ei(x) + ci(x)", 0, 0.01],
    ["atanh(x)", 1, 0.99],
    ["lambert_w(x)", 0, 0.01],
    ["abs(x)*cos x", 0, -0.01],
    ["asinh(x) + acot(x)", "infinity", 100],
    ["sqrt(x^2 + x) + atan x", "-infinity", -100],
    ["psi(x) + si(x)", "infinity", 100],
    ["besselj(1, x) + bessely(0, x) + e^x*besselk(2, x)", "infinity", 100],
  ])("the series of %s at %s is close to it", (f, point, x) => {
    const series = simplified(`taylortostandard taylor(${f}, x, ${point}, 5)`, [x, 0]);
    expect(reduce.value(`taylortostandard taylor(${f}, x, ${point}, 5)`)).not.toContain("taylor");
    expect(distance(numeric(f, [x, 0]), series)).toBeLessThan(1e-8);
  });

  test("arithmetic on kernels agrees with expanding afterwards", () => {
    for (const template of ["x, 0, 4", "x, 0, 2, y, 0, 2", "{x, y}, 0, 3"]) {
      const [f, g] = ["e^(x + 2*y)", "2 + sin(x - y)"];
      for (const combine of [(u, v) => `(${u})*(${v})`, (u, v) => `(${u})/(${v})`, (u, v) => `log(${u}) - (${v})^2`]) {
        const late = `taylor(${combine(f, g)}, ${template})`;
        const early = combine(`taylor(${f}, ${template})`, `taylor(${g}, ${template})`);
        expect(reduce.value(`taylortostandard(${early}) - taylortostandard ${late}`), early).toBe("0");
      }
    }
  });

  test("derivative rules with a removable singularity give a series only if they determine it", () => {
    const local = startReduce();
    local.run(`operator p, q, r;
      let {df(p(~x), ~x) => (q(x) - 1)/x, df(q(~x), ~x) => q(x), df(r(~x), ~x) => 2*r(x)/x};
      let p(0) = 0, q(0) = 1, r(0) = 0;`);
    expect(local.value("taylor(p(x), x, 0, 3)")).toBe("taylor(x + 1/4*x**2 + 1/18*x**3,x,0,3)");
    expect(local.value("taylor(r(x), x, 0, 3)")).toBe("taylor(r(x),x,0,3)");
  });

  test("a series can be expanded further in another variable", () => {
    expect(reduce.value("taylor(taylor(e^(x + y), x, 0, 1), y, 0, 1)")).toBe("taylor(1 + y + x + y*x,x,0,1,y,0,1)");
  });

  test.each(["sin x", "x*e^x", "log(1 + x)/(1 - x)"])("the inverse series of %s inverts it", (f) => {
    const inverse = `taylortostandard inverse_taylor(${f}, x, y, 0, 6)`;
    expect(reduce.value(`taylortostandard taylor(sub(x = ${inverse}, ${f}), y, 0, 6)`)).toBe("y");
    expect(reduce.value(`${inverse} - taylortostandard implicit_taylor(${f} - y, y, x, 0, 0, 6)`)).toBe("0");
  });
});

describe("limit", () => {
  test("the limit of a difference quotient is the derivative", () => {
    fc.assert(
      fc.property(functions, (f) => {
        fc.pre(succeeds(`slope := sub(x=1/2, df(${f}, x))`));
        const value = simplified(`limit((${f} - sub(x=1/2, ${f}))/(x - 1/2), x, 1/2)`, [0, 0]);
        expect(distance(simplified("slope", [0, 0]), value), f).toBeLessThan(1e-8);
      }),
      RUNS,
    );
  });

  // Most of these are examples of chapter 8 of Gruntz's thesis.
  test.each([
    ["e^x*(e^(1/x + e^(-x) + e^(-x^2)) - e^(1/x - e^(-e^x)))", "1"],
    ["e^(e^(e^x))/e^(e^(e^(x - e^(-e^(e^x)))))", "1"],
    ["x*log x*log(x*e^x - x^2)^2/log log(x^2 + 2*e^(e^(3*x^3*log x)))", "1/3"],
    ["(e^(x*e^(-x)/(e^(-x) + e^(-2*x^2/(x + 1)))) - e^x)/x", " - e**2"],
    ["(3^x + 5^x)^(1/x)", "5"],
    ["(erf(x - e^(-e^x)) - erf x)*e^(e^x)*e^(x^2)", "( - 2)/sqrt(pi)"],
    ["(gamma(x + 1/gamma x) - gamma x)/log x", "1"],
    ["binomial(2*x, x)*sqrt x/4^x", "sqrt(pi)/pi"],
    ["sin(sqrt(x + 1)) - sin sqrt x", "0"],
    ["x*(2 + sin x)", "infinity"],
    ["e^((i - 1)*x)", "0"],
    ["ei(-1/x) + log x", "euler_gamma"],
    ["a*x", "sign(a)*infinity"],
    ["log(-1 - i/x)", " - i*pi"],
  ])("%s at infinity", (f, expected) => expect(reduce.value(`limit(${f}, x, infinity)`)).toBe(expected));

  test.each([
    ["sin x", "infinity"],
    ["x*sin(x)^2", "infinity"],
    ["tan(x)/x", "infinity"],
    ["1/(x*sin x)", "infinity"],
    ["e^(-a*x)", "infinity"],
    ["abs(x)/x", "0"],
    ["e^(1/x)", "0"],
    ["floor x", "1"],
  ])("%s has no limit at %s", (f, point) => expect(reduce.value(`limit(${f}, x, ${point})`)).toMatch(/^limit\(/));
});

test("the residues of a rational function add up to zero", () => {
  const poles = fc.array(fc.constantFrom("0", "1", "-2", "i", "a"), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(poles, fc.nat(4), (points, degree) => {
      const f = `(x^${degree} + 3)/(${points.map((p) => `(x - (${p}))`).join("*")})`;
      const residues = [...new Set(points), "infinity"].map((p) => `residue(${f}, x, ${p})`);
      expect(reduce.value(residues.join(" + ")), f).toBe("0");
    }),
    RUNS,
  );
});

test("a power series extends to any order, and composes with its inverse to the identity", () => {
  reduce.run("s := ps(tan x, x, 0)$");
  expect(reduce.value("pstruncate(s, 15) - taylortostandard taylor(tan x, x, 0, 15)")).toBe("0");
  expect(reduce.value("pstruncate(pscompose(psreverse s, s), 9)")).toBe("x");
  expect(reduce.value("pstruncate(df(pssum(n = 1, 1/n, x, 0, n), x), 3)")).toBe("x**3 + x**2 + x + 1");
});

test.each([
  "asin(x)^2",
  "e^x*cos(2*x)",
  "x/(1 - x - x^2)",
  "log(1 + x + x^2)",
  "(1 + x)^(2/3)",
  "sqrt(1 + x) + sqrt(1 - x)",
  "e^(asin x)",
  "cos(x)^3",
  "besselj(1, 2*x)",
  "(1 + x)*e^x",
  "1/((1 - x)^2*(2 + x))",
  "(1 + sqrt(1 + x))^(1/3)",
])("the formal series of %s sums to it", (f) => {
  const closed = reduce.value(`fps(${f}, x)`);
  expect(closed).toContain("infsum");
  const partial = `(${closed}) where infsum(~u, ~k, ~low, infinity) => (for n := low:12 sum sub(k = n, u))`;
  reduce.value(`partial := (${partial})`);
  expect(distance(numeric(f, [0.1, 0]), simplified("partial", [0.1, 0]))).toBeLessThan(1e-9);
});

describe("rataprx", () => {
  const local = startReduce();
  local.run("load_package rataprx;");

  test("a periodic expansion reads back", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -999, max: 999 }),
        fc.integer({ min: 1, max: 200 }),
        fc.integer({ min: 2, max: 16 }),
        (n, d, base) => {
          expect(local.value(`periodic2rational rational2periodic(${n}/${d}, ${base}) - (${n}/${d})`)).toBe("0");
        },
      ),
      RUNS,
    );
  });

  test("a Pade approximant agrees with the function to the sum of its degrees", () => {
    fc.assert(
      fc.property(fc.constantFrom("e^x", "log(2 + x)", "sqrt(1 + a*x)"), fc.nat(3), fc.nat(3), (f, n, d) => {
        expect(local.value(`taylortostandard taylor(pade(${f}, x, 0, ${n}, ${d}) - ${f}, x, 0, ${n + d})`)).toBe("0");
      }),
      { numRuns: 12 },
    );
  });

  test.each(["cf_unit_numerators", "cf_unit_denominators", "cf_remove_fractions"])(
    "%s keeps the convergents",
    (name) => {
      local.run("c := cfrac(atan x, x, 4)$");
      expect(local.value(`cf_convergents ${name} c`)).toBe(local.value("cf_convergents c"));
    },
  );
});

test("on rounded does not move an irrational point off its pole", () => {
  const local = startReduce();
  expect(local.value("on rounded; {residue(tan x, x, pi/2), poleorder(1/(x^2 - 2), x, sqrt 2)}")).toBe("{-1,1}");
  expect(local.value("sub(x = pi/2 + 1/4, taylortostandard taylor(tan x, x, pi/2, 0))")).toMatch(/^ - 4(\.0)?$/);
});
