// Limits, against precise values at three points that come ever nearer.
import type { Decimal } from "decimal.js";
import { complex, valueAt } from "../complex.ts";
import { compared, isNear } from "../numerics.ts";
import { preciseValue, Real } from "../precise.ts";
import { combined, falseBecause, OPEN, type Problem, RIGHT, UNCHECKED, type Verdict } from "../problem.ts";
import type { Grammar, Random } from "../random.ts";
import { mentions, read, type Term } from "../terms.ts";

const FUNCTIONS: Grammar = {
  leaves: ["x", "x", "Z*x", "x+Z", "x^2", "1/x", "x^2+Z*x", "sin(x)", "exp(x)-1", "1-cos(x)", "log(x)", "1+Z/x"],
  unary: [
    "sin(U)",
    "cos(U)",
    "tan(U)",
    "exp(U)",
    "log(U)",
    "sqrt(U)",
    "abs(U)",
    "atan(U)",
    "tanh(U)",
    "U^Z",
    "U^Q",
    "asin(U)",
    "sinh(U)",
    "cot(U)",
    "sign(U)",
  ],
  binary: ["U/V", "U/V", "U/V", "U*V", "U-V", "U+V", "U^V", "(1+U)^(1/V)", "sqrt(U^2+V)-x", "(U-V)/x^N"],
};

const DISTANCES = ["1.3e-4", "1.7e-8", "1.1e-12"];

/** Where the values tend: a number, an infinity, or NaN if they show neither. */
function trend([far, near, nearest]: Decimal[]): number {
  const [first, second] = [near.sub(far).abs(), nearest.sub(near).abs()];
  if (second.lt(1e-6) && second.lte(first.div(20))) return nearest.toNumber();
  const isGrowing = near.div(far).gt(30) && nearest.div(near).gt(30) && nearest.abs().gt(1e4);
  return isGrowing ? nearest.s * Number.POSITIVE_INFINITY : Number.NaN;
}

function judgeSide(f: Term, answer: Term, points: Decimal[], mayDifferInSign: boolean): Verdict {
  const expected = trend(points.map((x) => preciseValue(f, { x })));
  if (Number.isNaN(expected)) return UNCHECKED;
  const found = valueAt(answer, { infinity: complex(1) });
  const isInfinite = mentions(answer, "infinity");
  if (!isInfinite && Number.isFinite(expected)) return compared(found, complex(expected), `x=${points[2]}`, 1e-4);
  const isRight = isInfinite && !Number.isFinite(expected) && (mayDifferInSign || found.re * expected > 0);
  return isRight ? RIGHT : falseBecause(`tends to ${expected} at x=${points[2]}`);
}

/** Complex values too, where floating point shows the function to be continuous. */
function judgeByContinuity(f: Term, answer: Term, target: number, directions: number[]): Verdict {
  const value = valueAt(f, { x: complex(target) });
  const isApproached = (h: number): boolean => isNear(valueAt(f, { x: complex(target + h) }), value, 1e-5);
  const isContinuous = directions.every((direction) => [1e-7, 1e-9].every((h) => isApproached(direction * h)));
  return isContinuous ? compared(valueAt(answer, {}), value, `x=${target}`) : UNCHECKED;
}

export function limit(random: Random): Problem {
  const text = random.expression(FUNCTIONS, random.integer(1, 3));
  const target = random.pick(["0", "0", "0", "1", "-1", "infinity", "infinity", "-infinity"]);
  const isInfinite = target.endsWith("infinity");
  const side = isInfinite ? "" : random.pick(["", "!+", "!-"]);
  const directions = target === "infinity" || side === "!+" ? [1] : isInfinite || side === "!-" ? [-1] : [1, -1];
  const approach = (direction: number): Decimal[] =>
    DISTANCES.map((h) => (isInfinite ? Real.div(direction, h) : Real.mul(direction, h).add(target)));
  function judge(answer: Term): Verdict {
    if (mentions(answer, "limit")) return OPEN;
    const continuous = judgeByContinuity(read(text), answer, Number(target), directions);
    if (continuous !== UNCHECKED) return continuous;
    // As in REDUCE, `infinity` is also the limit at a pole that changes sign.
    return combined(
      directions.map((direction) => judgeSide(read(text), answer, approach(direction), directions.length > 1)),
    );
  }
  return { input: `limit${side}(${text},x,${target})`, judge };
}
