// Sample points, numerical calculus, and the comparison of two values.
import Complex from "complex.js";
import { complex, isNumber, POWERS, type Point, valueAt } from "./complex.ts";
import { falseBecause, RIGHT, UNCHECKED, type Verdict } from "./problem.ts";
import type { Term } from "./terms.ts";

export type Curve = (z: Complex) => Complex;
export type Evaluator = (term: Term, point: Point) => Complex;

const pointOf = (x: Complex, y: Complex, a: Complex): Point => ({ x, y, a });

export const REAL_POINTS: Point[] = [
  [0.37, 0.81, 1.3],
  [1.73, -0.59, 0.7],
  [-0.43, 1.27, -1.6],
  [-1.91, -2.23, 0.6],
  [4.19, 2.41, -0.45],
  [-3.67, -0.29, -2.2],
].map(([x, y, a]) => pointOf(complex(x), complex(y), complex(a)));

export const COMPLEX_POINTS: Point[] = [
  pointOf(complex(0.41, 0.33), complex(0.7, -0.2), complex(1.3)),
  pointOf(complex(-0.83, 0.61), complex(-1.1, 0.9), complex(0.7)),
  pointOf(complex(-1.37, -2.11), complex(0.3, -1.7), complex(-0.6)),
];

export const isNear = (u: Complex, v: Complex, tolerance = 1e-6): boolean =>
  u.sub(v).abs() <= tolerance * (1 + Math.min(u.abs(), v.abs()));

export const shown = (point: Point): string =>
  Object.entries(point)
    .map(([name, value]) => `${name}=${value.round(6)}`)
    .join(", ");

export function compared(found: Complex, expected: Complex, where: string, tolerance = 1e-5): Verdict {
  if (!isNumber(found) || !isNumber(expected)) return UNCHECKED;
  if (isNear(found, expected, tolerance)) return RIGHT;
  return falseBecause(`[${where}] ${found.round(6)} should be ${expected.round(6)}`);
}

/**
 * Compares the two values that `sides` gives at a point, under either meaning of an odd root.
 * A difference counts only if it stays when the point moves a little, which rounding error does not.
 */
export function agreement(point: Point, sides: (value: Evaluator, point: Point) => [Complex, Complex]): Verdict {
  const moved = Object.fromEntries(Object.entries(point).map(([name, z]) => [name, z.mul(1 + 1e-10)]));
  const verdicts = POWERS.map((pow) => {
    const value: Evaluator = (term, at) => valueAt(term, at, pow);
    const [found, expected] = sides(value, point);
    const verdict = compared(found, expected, shown(point));
    if (verdict.status !== "false") return verdict;
    const [foundNearby, expectedNearby] = sides(value, moved);
    const noise = found.sub(foundNearby).abs() + expected.sub(expectedNearby).abs();
    return noise < 1e-4 * found.sub(expected).abs() && expected.abs() + found.abs() < 1e9 ? verdict : UNCHECKED;
  });
  return verdicts.find(({ status }) => status !== "false") ?? verdicts[0];
}

/** By central differences along the real axis, at two widths. NaN where they disagree. */
export function derivative(f: Curve, z: Complex): Complex {
  const slope = (h: number): Complex =>
    f(z.add(h))
      .sub(f(z.sub(h)))
      .div(2 * h);
  const [wide, middle, narrow] = [4e-3, 2e-3, 1e-3].map(slope);
  const [rough, fine] = [middle.mul(4).sub(wide).div(3), narrow.mul(4).sub(middle).div(3)];
  return isNear(rough, fine) && f(z).abs() < 1e7 ? fine : Complex.NAN;
}

/** A zero near `start`, by the secant method, or NaN. */
export function zeroNear(f: Curve, start: Complex): Complex {
  let [last, z] = [start.add(1e-3), start];
  for (let step = 0; step < 40 && isNumber(z) && !isNear(z, last, 1e-13) && !f(z).isZero(); step++) {
    [last, z] = [
      z,
      z.sub(
        f(z)
          .mul(z.sub(last))
          .div(f(z).sub(f(last))),
      ),
    ];
  }
  return isNumber(z) && f(z).abs() < 1e-10 ? z : Complex.NAN;
}

/** Takahasi and Mori's tanh-sinh rule between finite ends, at two widths. NaN where they disagree. */
export function quadrature(f: Curve, from: number, to: number): Complex {
  function estimate(step: number, reach: number): Complex {
    let total = Complex.ZERO;
    for (let t = step / 2 - reach; t < reach; t += step) {
      const s = (Math.PI / 2) * Math.sinh(t);
      const gap = (to - from) / (1 + Math.exp(2 * Math.abs(s)));
      const weight = ((to - from) * Math.PI * Math.cosh(t)) / (4 * Math.cosh(s) ** 2);
      total = total.add(f(complex(t < 0 ? from + gap : to - gap)).mul(weight * step));
    }
    return total;
  }
  const fine = estimate(1 / 32, 3);
  return isNear(estimate(1 / 20, 2.9), fine) ? fine : Complex.NAN;
}
