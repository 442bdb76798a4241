// Taylor series: what is left of the function must be of a higher order.
import Complex from "complex.js";
import { valueAt } from "../complex.ts";
import { compared, isNear } from "../numerics.ts";
import { preciseValue, Real } from "../precise.ts";
import { combined, falseBecause, OPEN, type Problem, RIGHT, UNCHECKED, type Verdict } from "../problem.ts";
import type { Grammar, Random } from "../random.ts";
import { headOf, mentions, operandsOf, read, subterms, type Term } from "../terms.ts";

const FUNCTIONS: Grammar = {
  leaves: ["x", "x", "Z*x", "x+Z", "x^2", "1+Z*x", "x^2+Z*x", "sin(x)", "cos(x)", "exp(x)"],
  unary: [
    ...["sin", "cos", "tan", "cot", "exp", "log", "sqrt", "atan", "asin", "acos", "sinh", "tanh", "asinh"].map(
      (name) => `${name}(U)`,
    ),
    ...[
      "U^Z",
      "U^Q",
      "(1+U)^Q",
      "log(1+U)",
      "(1+x)^U",
      "abs(U)",
      "atanh(U)",
      "acosh(U)",
      "erf(U)",
      "gamma(U)",
      "sec(U)",
      "coth(U)",
    ],
  ],
};

const NODES = 24;

/** The coefficient of a power in a Laurent series, by Cauchy's integral over a circle. */
function coefficient(f: Term, centre: number, power: number, radius: number): Complex {
  let total = Complex.ZERO;
  for (let node = 0; node < NODES; node++) {
    const offset = new Complex({ abs: radius, arg: (2 * Math.PI * (node + 0.5)) / NODES });
    total = total.add(valueAt(f, { x: offset.add(centre) }).div(offset.pow(power)));
  }
  return total.div(NODES);
}

/** Decides nothing unless two circles show the function to be analytic around the centre. */
function judgeOnCircles(f: Term, series: Term, centre: number, order: number): Verdict {
  const powers = Array.from({ length: order + 3 }, (_, k) => k - 2);
  const expected = powers.map((power) => coefficient(f, centre, power, 0.1));
  if (!powers.every((power, k) => isNear(expected[k], coefficient(f, centre, power, 0.06)))) return UNCHECKED;
  return combined(
    powers.map((power, k) => compared(coefficient(series, centre, power, 0.1), expected[k], `x^${power}`)),
  );
}

/** A remainder is relative to a factor such as `e^(1/x)` or `1/sin(1/x)` that stands beside the series. */
function hasEssentialFactor(series: Term): boolean {
  const varying = (part: Term): Term[] => operandsOf(part).slice(headOf(part) === "pow" ? 1 : 0);
  const isEssential = (part: Term): boolean =>
    ["pow", "sin", "cos"].includes(headOf(part)) && varying(part).some((u) => mentions(u, "x"));
  return subterms(series).some(isEssential);
}

/** For series with roots or logarithms, which hold to the right of the centre. */
function judgeFromRight(f: Term, series: Term, centre: number, order: number): Verdict {
  const [near, nearer] = [new Real(1e-4), new Real(1e-7)].map((h) => {
    const point = { x: Number.isFinite(centre) ? h.add(centre) : h.pow(-1) };
    return preciseValue(f, point).sub(preciseValue(series, point)).abs().div(h.pow(order));
  });
  if (!near.isFinite() || !nearer.isFinite()) return UNCHECKED;
  return nearer.lt(1e-9) || nearer.lt(near.mul(0.9)) ? RIGHT : falseBecause(`the remainder is not o(x^${order})`);
}

export function taylorSeries(random: Random): Problem {
  const text = random.expression(FUNCTIONS, random.integer(1, 3));
  const centre = random.pick([0, 0, 0, 0, 1, -1, Number.POSITIVE_INFINITY]);
  const order = random.integer(1, 4);
  function judge(series: Term): Verdict {
    if (mentions(series, "taylor")) return OPEN;
    if (hasEssentialFactor(series)) return UNCHECKED;
    const verdict = Number.isFinite(centre) ? judgeOnCircles(read(text), series, centre, order) : UNCHECKED;
    if (verdict === RIGHT) return verdict;
    // A pole very near the centre lies within both circles, so precise values have the last word.
    const precise = judgeFromRight(read(text), series, centre, order);
    return precise === UNCHECKED ? verdict : precise;
  }
  return { input: `taylortostandard(taylor(${text},x,${`${centre}`.toLowerCase()},${order}))`, judge };
}
