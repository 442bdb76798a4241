import { describe, expect, it } from "vitest";
import { complex, isNumber, valueAt } from "../../../scripts/hunt/complex.ts";
import { derivative, integral } from "../../../scripts/hunt/numerics.ts";
import { read } from "../../../scripts/hunt/terms.ts";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
const parameters = { a: complex(1.7), b: complex(0.6), n: complex(1.3) };

function curve(text: string) {
  const term = read(text);
  return (x: ReturnType<typeof complex>) => valueAt(term, { ...parameters, x });
}

function expectSlopes(slope: ReturnType<typeof curve>, integrand: string, points: number[]): void {
  for (const x of points.map((point) => complex(point))) {
    expect(isNumber(slope(x))).toBe(true);
    expect(slope(x).sub(curve(integrand)(x)).abs()).toBeLessThan(1e-5);
  }
}

describe("an elementary antiderivative has the right slope on each branch", () => {
  it.each([
    ["sin(x)^2/(a + a*sin(x))^(3/2)", [0.4, 2.2, -2.9, 7]],
    ["sqrt(cos(x))*sqrt(1 + cos(x))", [0.4, -1.1, 7]],
    ["(b*sec(x))^(3/2)*sin(x)^3", [0.4, -0.7]],
    ["sqrt(3 + sec(x)^2)", [0.4, 2.6, -0.7]],
    ["x*sqrt(1 - sin(x))", [0.4, 2.6, -3]],
    ["1/((x + 2)^2*(x + 5))^(1/3)", [0.4, -3]],
    ["1/((x + 2)*(8 - x^3)^(1/3))", [0.4, -3]],
    ["sqrt(x^2 + x + 3)/(x^4 + 4)", [0.4, -3]],
    ["x^2/(a + b*log(2*x^n))", [0.9, 2.2]],
    ["cos(x)/(x^2 + 9)", [0.4, 3]],
    ["x/acosh(3*x)", [0.4, 0.7]],
    ["((-3*x)^(-3/2))^(2/3)", [-0.4, 0.7]],
    ["((1 - x)^(3/2))^(2/3)", [0.4, 2.5]],
  ])("%s", (integrand, points) => {
    const antiderivative = curve(reduce.value(`int(${integrand}, x)`));
    expectSlopes((x) => derivative(antiderivative, x), integrand, points);
  });
});

describe("an antiderivative in polylogarithms differentiates back", () => {
  it.each([
    "x^2*tan(3*x)",
    "x*cos(x)^3/(3 + sin(x))",
    "x*sech(2*x)",
    "log(a*cos(x))",
    "atan(2*x)^2/(x + 3)",
    "log(x + 1)*log(x + 2)/x",
    "log(b*x^n)^2/(x^2 + 4)",
    "log(x)/(x*(2 + x^n))",
    "asin(x)^2/x^2",
  ])("%s", (integrand) => {
    expect(reduce.value(`r := int(${integrand}, x)`)).toMatch(/polylog|dilog/);
    // The polylogarithms cancel in the slope, so another function may stand for them.
    const slope = reduce.value("df(r, x)").replaceAll(/polylog\(\d,/g, "sin(");
    expectSlopes(curve(slope), integrand, [0.3, 0.8]);
  });
});

describe("an antiderivative is continuous where the integrand is", () => {
  it.each([
    ["x*abs(x^3 - 2*x)", -2, 3, [-Math.SQRT2, 0, Math.SQRT2]],
    ["abs(cos(x))*(2 + sin(x))", -2, 5, [-Math.PI / 2, Math.PI / 2, 1.5 * Math.PI]],
    ["sqrt(1 + sec(x))", -1, 1.25, []],
  ])("%s", (integrand, from, to, kinks) => {
    reduce.run(`r := int(${integrand}, x)$ on rounded, complex;`);
    const found = Number(reduce.value(`repart(sub(x = ${to}, r) - sub(x = ${from}, r))`));
    reduce.run("off rounded, complex;");
    expect(found).toBeCloseTo(integral(curve(integrand), from, to, kinks).re, 5);
  });
});

it("leaves elliptic integrals unevaluated", () => {
  expect(reduce.value("int(sqrt(2 + sin(x)), x)")).toBe("int(sqrt(sin(x) + 2),x)");
});

it("keeps an answer free of odd roots of negative numbers if the integrand is", () => {
  expect(reduce.value("int(1/((x + 3)^4*(x - 2)^2)^(1/3), x)")).toMatch(/abs\(/);
});

it("takes decimal exponents", () => {
  expect(reduce.value("int(7*x^2.5, x)")).toBe("2*sqrt(x)*x**3");
});
