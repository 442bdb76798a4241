// Equations: each solution satisfies them, and no solution that is known otherwise is missing.
import Complex from "complex.js";
import { complex, isNumber, isReal, POWERS, type Point, valueAt } from "../complex.ts";
import { agreement, compared, isNear, shown, zeroNear } from "../numerics.ts";
import { combined, falseBecause, OPEN, type Problem, RIGHT, type Verdict } from "../problem.ts";
import type { Grammar, Random } from "../random.ts";
import { headOf, mentions, operandsOf, read, residual, type Term, withNamedConstants } from "../terms.ts";

const EQUATIONS = [
  ["P=0", "P*P=0", "P/P=Z", "L/L+Z/L=Z", "x^N=Z", "x^4+Z*x^2=Z", "a*x^2+Z*x=Z", "(x^2-N)/(x-Z)=L"],
  ["sqrt(L)=L", "sqrt(L)+Z*sqrt(L)=Z", "sqrt(P)=L", "L^Q=Z", "sqrt(x+sqrt(L))=N", "x^Q=Z*x^Q", "L*sqrt(L)=0"],
  ["abs(L)=L", "abs(L)+Z*abs(L)=Z", "abs(P)=N", "abs(abs(L)-N)=N", "x*abs(L)=Z", "sqrt(L^2)=L"],
  ["exp(L)=Z", "N^L=N^L+Z", "2^L=3^L", "exp(2*x)+Z*exp(x)=Z", "4^x+Z*2^x=Z", "L*exp(Z*x)=Z", "exp(L)=L", "x^x=N"],
  ["log(L)+Z*log(L)=Z", "log(L)+log(L)=log(N)", "log(x)^2+Z*log(x)=Z", "log(P)=log(L)", "x*log(x)=Q", "log(L)=L"],
  ["T=Q", "T=Z", "T=T", "T*T=0", "Z*T+Z*T=Z", "T^2=Q", "T^2+Z*T=Z", "T/L=0", "T*T=Q", "T/T=Z", "sin(L)=a"],
  ["H=Z", "H=Q", "Z*H+Z*H=Z", "asin(L)=Q", "acos(L)=Z", "atan(L)=Z", "asin(x)=acos(L)", "atan(L)+atan(L)=pi/4"],
];

const PARAMETERS: Point = { a: complex(0.7) };

/** The values of two arbitrary integers, up to a size. */
function branches(size: number, solution: Term): Point[] {
  const range = (name: string): Complex[] =>
    mentions(solution, name) ? Array.from({ length: 2 * size + 1 }, (_, k) => complex(k - size)) : [Complex.ZERO];
  return range("k0").flatMap((k0) => range("k1").map((k1) => ({ ...PARAMETERS, k0, k1 })));
}

/** The zeros in -6 to 6 at which `f` is real and changes sign. */
function realZeros(f: Term): Complex[] {
  const curve = (x: Complex): Complex => valueAt(f, { ...PARAMETERS, x }, POWERS[1]);
  const grid = Array.from({ length: 120 }, (_, k) => complex(k / 10 - 5.987));
  const values = grid.map(curve);
  const crosses = (k: number): boolean => isReal(values[k]) && values[k].re * values[k - 1].re < -1e-12;
  const zeros = grid.filter((_, k) => k > 0 && crosses(k)).map((x) => zeroNear(curve, x));
  const isDefined = (x: Complex): boolean => isNumber(curve(x.round(5))) && curve(x.add(1e-7)).abs() < 1e-4;
  return zeros.filter((x) => isReal(x) && x.abs() < 6 && isDefined(x));
}

function satisfies(f: Term, x: Term, branch: Point): Verdict {
  const verdict = agreement({}, (value) => [value(f, { ...branch, x: value(x, branch) }), Complex.ZERO]);
  // A root magnifies the rounding error at its branch point.
  const isNearly = valueAt(f, { ...branch, x: valueAt(x, branch) }).abs() < 1e-3;
  return verdict.status === "false" && !isNearly ? falseBecause(`x=${valueAt(x, branch)} ${verdict.detail}`) : RIGHT;
}

const NESTED: Grammar = {
  leaves: ["x", "x", "Z*x", "x+Z", "x^2", "Z"],
  unary: ["sqrt(U)", "exp(U)", "log(U)", "sin(U)", "cos(U)", "tan(U)", "atan(U)", "U^2", "1/U", "N^U", "cosh(U)"],
};

export function equation(random: Random): Problem {
  const text = random.fill(random.pick([...EQUATIONS, ["U=Z", "U=Q", "U=0"], ["U=Z", "U=V"]]), {
    U: () =>
      random.fill(["V*x", "V+x", "sqrt(V+x)", "log(V*x)", "V/(x+Z)", "exp(V)-exp(x)"], {
        V: () => random.expression(NESTED, 1),
      }),
    V: () => random.expression(NESTED, 1),
    L: () => random.fill(["x", "x+Z", "Z*x+Z", "Z*x"]),
    P: () => random.polynomial(["x"], 2, 3),
    T: () =>
      random.fill([
        `${random.pick(["sin", "cos", "sin", "cos", "tan", "cot"])}(${random.pick(["x", "x", "2*x", "N*x", "x+Z"])})`,
      ]),
    H: () => `${random.pick(["sinh", "cosh", "tanh"])}(${random.pick(["x", "x", "2*x"])})`,
  });
  const f = residual(read(text));
  function judge(answer: Term): Verdict {
    const solutions = operandsOf(answer).map((solution) => withNamedConstants(operandsOf(solution)[1], "k"));
    const explicit = solutions.filter((x) => !mentions(x, "root_of"));
    const verdicts = explicit.flatMap((x) => branches(1, x).map((branch) => satisfies(f, x, branch)));
    if (explicit.length < solutions.length) return verdicts.length > 0 ? combined(verdicts) : OPEN;
    const values = explicit.flatMap((x) => branches(16, x).map((branch) => valueAt(x, branch)));
    const missing = realZeros(f).find((zero) => !values.some((x) => isNear(x, zero, 1e-4)));
    return combined([...verdicts, missing ? falseBecause(`lacks x=${missing}`) : RIGHT]);
  }
  return { input: `solve(${text},x)`, judge };
}

/** The point that an equation or a list of equations gives. */
function pointOf(solution: Term, constants: Point): Point {
  const equations = (headOf(solution) === "list" ? operandsOf(solution) : [solution]).map(operandsOf);
  return Object.fromEntries(equations.map(([name, value]) => [name, valueAt(value, constants)]));
}

/** The left sides, with `f` for a circular function. */
const PERIODIC_SYSTEMS = [
  ["f(N*x)", "f(N*x)"],
  ["f(x)", "f(y)", "f(x+y)"],
  ["f(x)", "f(Z*x+Z*y)"],
  ["f(x)+f(y)", "x+Z*y"],
  ["f(x)*f(y)", "f(N*x)"],
];

/** Equations in circular functions that hold at chosen multiples of pi/12. Each branch must satisfy them all. */
export function periodicSystem(random: Random): Problem {
  const angle = (): string => random.fill(["Z*pi/6", "Z*pi/4", "N*pi/3", "0", "pi"]);
  const planted = `x=${angle()},y=${angle()}`;
  const lefts = random
    .pick(PERIODIC_SYSTEMS)
    .map((template) => random.fill([template]).replace(/f/g, () => random.pick(["sin", "cos", "tan"])));
  const unknowns = lefts.some((left) => left.includes("y")) ? ["x", "y"] : ["x"];
  const point = pointOf(read(`{${planted}}`), {});
  function judge(answer: Term): Verdict {
    if (mentions(answer, "root_of", "arbcomplex")) return OPEN;
    const solutions = operandsOf(answer).map((solution) => withNamedConstants(solution, "k"));
    const points = (size: number): Point[] =>
      solutions.flatMap((solution) => branches(size, solution).map((branch) => pointOf(solution, branch)));
    const reached = points(7);
    if (reached.some((at) => unknowns.some((name) => !at[name] || !isNumber(at[name])))) return OPEN;
    const isMissing = !reached.some((at) => unknowns.every((name) => isNear(at[name], point[name])));
    if (isMissing) return falseBecause(`lacks ${planted}`);
    const sides = lefts.map(read);
    return combined(
      points(1).flatMap((at) => sides.map((f) => compared(valueAt(f, at), valueAt(f, point), shown(at)))),
    );
  }
  const equations = lefts.map((left) => `${left}=sub(${planted},${left})`);
  return { input: `solve({${equations}},{${unknowns}})`, judge };
}

/** Two polynomial equations that vanish at a chosen point. */
export function system(random: Random): Problem {
  const planted: Point = { x: complex(random.integer(-2, 3)), y: complex(random.integer(-2, 3)) };
  const texts = random.several(2, 2, () => {
    const left = random.polynomial(["x", "y"], 3, 2);
    return `${left}=${valueAt(read(left), planted).re}`;
  });
  const residuals = texts.map((text) => residual(read(text)));
  function judge(answer: Term): Verdict {
    const isIsolated = !mentions(answer, "arbcomplex");
    const constants = { c0: complex(0.3, 0.8), c1: complex(-1.7) };
    const points = operandsOf(answer).map((solution) => pointOf(withNamedConstants(solution, "c"), constants));
    const verdicts = points.flatMap((point) =>
      residuals.map((f) => agreement(point, (value, at) => [value(f, at), Complex.ZERO])),
    );
    const isMissing = isIsolated && !points.some(({ x, y }) => x && y && isNear(x, planted.x) && isNear(y, planted.y));
    return isMissing ? falseBecause(`lacks ${shown(planted)}`) : combined(verdicts);
  }
  return { input: `solve({${texts}},{x,y})`, judge };
}
