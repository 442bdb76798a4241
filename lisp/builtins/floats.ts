// Machine floats: conversions and elementary functions.
import { fromDouble, toDouble } from "../data/arithmetic.ts";
import { Cons, Float, isInteger } from "../data/values.ts";
import { fail } from "../errors.ts";
import type { Machine } from "../machine.ts";
import { asSmallInteger } from "./checks.ts";

const ELEMENTARY = "sqrt cbrt exp log log10 log2 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh";
const MOST_DIGITS = 17;

/** x * 2^n, in steps, since 2^n alone may be out of range. */
function scale(x: number, n: number): number {
  const bounded = Math.max(-2200, Math.min(2200, n));
  const third = Math.trunc(bounded / 3);
  return x * 2 ** third * 2 ** third * 2 ** (bounded - 2 * third);
}

/** The exponent that leaves a fraction of size from 1/2 up to 1. */
function binaryExponent(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return 0;
  const estimate = Math.floor(Math.log2(Math.abs(x))) + 1;
  const fraction = Math.abs(scale(x, -estimate));
  return estimate + (fraction >= 1 ? 1 : fraction < 0.5 ? -1 : 0);
}

export function installFloats(machine: Machine): void {
  for (const name of ELEMENTARY.split(" ")) {
    const fn = Math[name as "sqrt"];
    machine.define(name, (x) => {
      const result = fn(toDouble(x, name));
      return Number.isNaN(result) ? fail(x, "is out of range for", name) : new Float(result);
    });
  }
  const roundings = {
    fix: Math.trunc,
    floor: Math.floor,
    ceiling: Math.ceil,
    round: (x: number): number => Math.sign(x) * Math.round(Math.abs(x)),
  };
  for (const [name, round] of Object.entries(roundings)) {
    machine.define(name, (x) => (isInteger(x) ? x : fromDouble(round(toDouble(x, name)), name)));
  }
  machine.define("atan2", (y, x) => new Float(Math.atan2(toDouble(y, "atan2"), toDouble(x, "atan2"))));
  machine.define("hypot", (x, y) => new Float(Math.hypot(toDouble(x, "hypot"), toDouble(y, "hypot"))));
  machine.define("float", (x) => (x instanceof Float ? x : new Float(toDouble(x, "float"))));
  machine.define("finitep", (x) => machine.bool(isInteger(x) || (x instanceof Float && Number.isFinite(x.value))));
  machine.define("ldexp", (x, n) => new Float(scale(toDouble(x, "ldexp"), asSmallInteger(n, "ldexp"))));
  machine.define("frexp", (x) => {
    const double = toDouble(x, "frexp");
    const exponent = binaryExponent(double);
    return new Cons(exponent, new Float(scale(double, -exponent)));
  });
  machine.define("float-digits", (digits) => {
    const old = machine.streams.floatDigits;
    machine.streams.floatDigits = Math.max(1, Math.min(MOST_DIGITS, asSmallInteger(digits, "float-digits")));
    return old;
  });
}
