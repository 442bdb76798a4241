// Operations that must keep the value of an expression.
import Complex from "complex.js";
import type { Point } from "../complex.ts";
import { agreement, COMPLEX_POINTS, REAL_POINTS } from "../numerics.ts";
import { combined, falseBecause, type Problem, type Verdict } from "../problem.ts";
import { ARITHMETIC, type Grammar, type Random } from "../random.ts";
import { mentions, operandsOf, read, type Term } from "../terms.ts";

const ALL_POINTS = [...REAL_POINTS, ...COMPLEX_POINTS];

function sameValue(answer: Term, text: string, points: Point[]): Verdict {
  const original = read(text);
  return combined(points.map((point) => agreement(point, (value, at) => [value(answer, at), value(original, at)])));
}

const POWERS_AND_LOGARITHMS: Grammar = {
  leaves: ["x", "x", "y", "Z*x", "x+Z", "x^2", "x*y", "Z", "N", "Q", "pi", "Z+sqrt(N)", "Z+Z*i"],
  unary: ["sqrt(U)", "sqrt(U^2)", "U^Q", "U^Z", "abs(U)", "log(U)", "exp(U)", "exp(Q*log(U))", "N^U", "-U", "sign(U)"],
  binary: [...ARITHMETIC, "U^V", "log(U)+log(V)", "sqrt(U)*sqrt(V)", "abs(U*V)", "log(U/V)"],
};

/** REDUCE takes variables to be real unless `precise_complex` is on. */
export function simplification(random: Random): Problem {
  const input = random.expression(POWERS_AND_LOGARITHMS, random.integer(2, 3));
  const withSwitch = random.pick([undefined, undefined, "precise_complex"]);
  return { input, withSwitch, judge: (answer) => sameValue(answer, input, withSwitch ? ALL_POINTS : REAL_POINTS) };
}

const ANGLES = ["x", "x", "y", "2*x", "Z*x", "x/2", "x+y", "x-y", "x+Z*pi/N", "Z*pi/6-x"];
const applied = (names: string[]): string[] => names.flatMap((name) => ANGLES.map((angle) => `${name}(${angle})`));
const CIRCULAR = applied(["sin", "cos", "sin", "cos", "tan", "cot", "sec", "csc"]);
const HYPERBOLIC = applied(["sinh", "cosh", "tanh", "coth", "sech", "exp"]);
const OPTIONS = [
  "",
  "",
  "",
  "sin",
  "cos",
  "tan",
  "expand",
  "combine",
  "compact",
  "expon",
  "hyp",
  "trig",
  "keepalltrig",
];

export function trigonometricSimplification(random: Random): Problem {
  const leaves = random.pick([CIRCULAR, CIRCULAR, HYPERBOLIC, [...CIRCULAR, ...HYPERBOLIC]]);
  const text = random.expression({ leaves, unary: ["U^2", "U+Z", "Z*U", "1-U^2"] }, 2);
  const option = random.pick(OPTIONS);
  return {
    input: `trigsimp(${text}${option && `,${option}`})`,
    judge: (answer) => sameValue(answer, text, ALL_POINTS),
  };
}

/** The factors multiply back, and are no fewer than those that were multiplied. */
export function factorization(random: Random): Problem {
  const variables = random.pick([["x"], ["x", "y"], ["x", "y", "a"]]);
  const factor = (): string =>
    random.fill(["x^4+P", "Z*x^4*y+P", "(x^4+P)^2", "x^(N*N)+Z", "x^(2*N)-y^(2*N)"], {
      P: () => random.polynomial(variables, 3, 3),
    });
  const factors = random.several(1, 3, factor);
  const text = factors.map((part) => `(${part})`).join("*");
  function judge(answer: Term): Verdict {
    const powers = operandsOf(answer).map(operandsOf);
    const count = powers.reduce((n, [base, exponent]) => n + (mentions(base, "x", "y") ? Number(exponent) : 0), 0);
    if (count < factors.length) return falseBecause("too few factors");
    const original = read(text);
    const check = (point: Point): Verdict =>
      agreement(point, (value, at) => [
        powers.reduce((product, operands) => product.mul(value({ operator: "pow", operands }, at)), Complex.ONE),
        value(original, at),
      ]);
    return combined(ALL_POINTS.map(check));
  }
  return { input: `factorize(${text})`, withSwitch: random.pick([undefined, undefined, undefined, "complex"]), judge };
}
