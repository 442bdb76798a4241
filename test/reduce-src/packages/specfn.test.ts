import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

describe("numerical values obey identities that their methods do not use", () => {
  const reduce = startReduce();
  reduce.value("load_package specfn2; on rounded, complex; precision 25; print_precision 15; 0");

  const order = fc.oneof(
    fc.integer({ min: -4, max: 6 }).map((n) => `(${n})`),
    fc.integer({ min: -20, max: 40 }).map((n) => `(${2 * n + 1}/16)`),
  );
  const size = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 200, max: 900 }));
  const positive = size.map((n) => `(${n}/8)`);
  const argument = fc.oneof(
    positive,
    fc.tuple(size, fc.integer({ min: -16, max: 16 })).map(([re, im]) => `(${re}/8+(${im})*i/8)`),
  );
  const isOne = (expression) => expect(reduce.value(`floor(10^15*norm(${expression} - 1))`)).toBe("0");

  test.each([
    [
      "J and Y",
      (n, z) => `(besselj(${n}+1,${z})*bessely(${n},${z}) - besselj(${n},${z})*bessely(${n}+1,${z}))*pi*${z}/2`,
    ],
    ["I and K", (n, z) => `(besseli(${n},${z})*besselk(${n}+1,${z}) + besseli(${n}+1,${z})*besselk(${n},${z}))*${z}`],
    ["Ai and Bi", (_n, z) => `(airy_ai(-${z})*airy_biprime(-${z}) - airy_aiprime(-${z})*airy_bi(-${z}))*pi`],
    [
      "M and U",
      (n, z) =>
        `(kummerm(1/4,${n}+5,${z})*kummeru(5/4,${n}+6,${z}) + kummeru(1/4,${n}+5,${z})*kummerm(5/4,${n}+6,${z})/(${n}+5))` +
        `*gamma(5/4)*${z}^(${n}+5)/(gamma(${n}+5)*e^${z})`,
    ],
  ])("the Wronskian of %s", (_name, wronskian) => {
    fc.assert(
      fc.property(order, positive, (n, z) => {
        isOne(wronskian(n, z));
      }),
      { numRuns: 6 },
    );
  });

  test("the duplication formula of the polylogarithm", () => {
    fc.assert(
      fc.property(fc.constantFrom("2", "3", "5/2"), fc.integer({ min: 1, max: 24 }), (s, n) => {
        const z = `(${n}/16+i/8)`;
        isOne(`(polylog(${s},${z}) + polylog(${s},-${z}))*2^(${s}-1)/polylog(${s},${z}^2)`);
      }),
      { numRuns: 4 },
    );
  });

  test("Euler's transformation of Gauss's function", () => {
    fc.assert(
      fc.property(order, argument, (a, w) => {
        const z = `(-${w})`;
        isOne(
          `hypergeometric({${a},1/4},{15/2},${z})/hypergeometric({15/2-${a},29/4},{15/2},${z})/(1-${z})^(29/4-${a})`,
        );
      }),
      { numRuns: 4 },
    );
  });
});

describe("exact values", () => {
  const reduce = startReduce();
  reduce.value("load_package specfn2; 0");

  test.each([
    ["besselj(5/2,x)", "x^2*y2 + x*y1 + (x^2 - 25/4)*y"],
    ["bessely(-7/2,x)", "x^2*y2 + x*y1 + (x^2 - 49/4)*y"],
    ["besseli(-5/2,x)", "x^2*y2 + x*y1 - (x^2 + 25/4)*y"],
    ["besselk(7/2,x)", "x^2*y2 + x*y1 - (x^2 + 49/4)*y"],
    ["hermitep(7,x)", "y2 - 2*x*y1 + 14*y"],
    ["laguerrep(5,a,x)", "x*y2 + (a + 1 - x)*y1 + 5*y"],
    ["jacobip(4,a,b,x)", "(1 - x^2)*y2 + (b - a - (a + b + 2)*x)*y1 + 4*(5 + a + b)*y"],
    ["legendrep(5,3,x)", "(1 - x^2)*y2 - 2*x*y1 + (30 - 9/(1 - x^2))*y"],
  ])("%s solves its equation", (f, equation) => {
    expect(reduce.value(`y := ${f}; y1 := df(y,x); y2 := df(y1,x); ${equation}`)).toBe("0");
  });

  test.each([0, 1, -2, 3])("the solid harmonic of degree 4 and order %i is harmonic", (m) => {
    const laplacian = "df(h,p,2) + df(h,q,2) + df(h,r,2)";
    expect(reduce.value(`h := solidharmonicy(4,${m},p,q,r,p^2+q^2+r^2); ${laplacian}`)).toBe("0");
  });

  test("Clebsch-Gordan coefficients and 6j symbols are normalized", () => {
    expect(reduce.value("for m := -2 : 2 sum clebsch_gordan({2,m},{3/2,1/2-m},{5/2,1/2})^2")).toBe("1");
    expect(reduce.value("for k := 0 : 5 sum (2*k+1)*5*sixjsymbol({3,2,k},{1,2,2})^2")).toBe("1");
  });

  test("a symbolic 3j symbol agrees with its numerical cases", () => {
    const symbolic = "sub(j=4, m=-1, threejsymbol({j+1,m},{j,-m-1},{2,1}))";
    expect(reduce.value(`${symbolic} - threejsymbol({5,-1},{4,0},{2,1})`)).toBe("0");
  });

  test("a closed form keeps the principal value of an inverse tangent", () => {
    expect(reduce.value("hypergeometric({1/2,1},{3/2},-tan(u)^2)")).toContain("atan(");
  });

  test("the two kinds of Stirling numbers are inverse", () => {
    expect(reduce.value("for m := 5 : 7 collect for k := 0 : 7 sum stirling1(7,k)*stirling2(k,m)")).toBe("{0,0,1}");
  });

  test("the derivative of Meijer's function agrees with that of its closed form", () => {
    const slope = "df(meijerg({{1,1}},{{1},0},x), x)";
    expect(reduce.value(`${slope} - meijerg({{0,1,1}},{{1},1,0},x)/x`)).toBe("0");
  });
});
