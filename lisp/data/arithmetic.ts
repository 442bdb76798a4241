// Generic arithmetic. Compiled code handles safe integers itself and comes here for the rest.
import { fail, typeMismatch } from "../errors.ts";
import { bitLength, INTEGER_BITS_LIMIT, integerTooLarge, long, normalize, safeRemainder } from "./integers.ts";
import { Float, type Integer, isInteger, type Numeric, type Value } from "./values.ts";

const MAX = Number.MAX_SAFE_INTEGER;

/** To compare a product with these is cheaper than to measure it. */
const MODERATE = 1n << 4096n;
const MINUS_MODERATE = -MODERATE;

export function toDouble(x: Value, operation: string): number {
  if (x instanceof Float) return x.value;
  if (!isInteger(x)) typeMismatch(x, "number", operation);
  const double = Number(x);
  if (!Number.isFinite(double)) fail("Argument to", operation, "is too large for a float");
  return double;
}

/** `x` is a double with no fraction. */
export function fromDouble(x: number, operation: string): Integer {
  if (!Number.isFinite(x)) typeMismatch(new Float(x), "finite", operation);
  return Math.abs(x) <= MAX ? x + 0 : BigInt(x);
}

export function add(a: Value, b: Value): Numeric {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a + b) <= MAX) return a + b;
  if (isInteger(a) && isInteger(b)) return normalize(long(a) + long(b));
  return new Float(toDouble(a, "plus") + toDouble(b, "plus"));
}

export function subtract(a: Value, b: Value): Numeric {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a - b) <= MAX) return a - b;
  if (isInteger(a) && isInteger(b)) return normalize(long(a) - long(b));
  return new Float(toDouble(a, "difference") - toDouble(b, "difference"));
}

export function multiply(a: Value, b: Value): Numeric {
  // Adding zero turns -0 into 0.
  if (typeof a === "number" && typeof b === "number" && Math.abs(a * b) <= MAX) return a * b + 0;
  if (typeof a === "bigint" && typeof b === "bigint") {
    const product = a * b;
    const isLong = product > MODERATE || product < MINUS_MODERATE;
    if (isLong && BigInt.asIntN(INTEGER_BITS_LIMIT, product) !== product) integerTooLarge();
    return product;
  }
  if (!isInteger(a) || !isInteger(b)) return new Float(toDouble(a, "times") * toDouble(b, "times"));
  if (a === 0 || b === 0) return 0;
  return a === 1 ? b : b === 1 ? a : long(a) * long(b);
}

export function negate(a: Value): Numeric {
  if (typeof a === "number") return 0 - a;
  return typeof a === "bigint" ? -a : new Float(-toDouble(a, "minus"));
}

/** Integers divide towards zero. */
export function quotient(a: Value, b: Value): Numeric {
  if (!isInteger(a) || !isInteger(b)) return new Float(toDouble(a, "quotient") / toDouble(b, "quotient"));
  if (b === 0) fail("Attempt to divide by 0 in quotient");
  if (typeof a === "number") return typeof b === "number" ? Math.trunc(a / b) + 0 : 0;
  return b === 1 ? a : normalize(a / long(b));
}

/** Has the sign of the dividend. */
export function remainder(a: Value, b: Value): Numeric {
  if (!isInteger(a) || !isInteger(b)) return new Float(toDouble(a, "remainder") % toDouble(b, "remainder"));
  if (b === 0) fail("Attempt to divide by 0 in remainder");
  if (typeof a === "number") return typeof b === "number" ? safeRemainder(a, b) : a;
  return normalize(a % long(b));
}

function comparable(x: Value, operation: string): Integer {
  if (isInteger(x)) return x;
  return x instanceof Float ? x.value : typeMismatch(x, "number", operation);
}

export function less(a: Value, b: Value): boolean {
  if (a instanceof Float && b instanceof Float) return a.value < b.value;
  return comparable(a, "comparison") < comparable(b, "comparison");
}

export function lessOrEqual(a: Value, b: Value): boolean {
  if (a instanceof Float && b instanceof Float) return a.value <= b.value;
  return comparable(a, "comparison") <= comparable(b, "comparison");
}

export function greater(a: Value, b: Value): boolean {
  if (a instanceof Float && b instanceof Float) return a.value > b.value;
  return comparable(a, "comparison") > comparable(b, "comparison");
}

export function greaterOrEqual(a: Value, b: Value): boolean {
  if (a instanceof Float && b instanceof Float) return a.value >= b.value;
  return comparable(a, "comparison") >= comparable(b, "comparison");
}

export function isNegative(x: Value): boolean {
  if (typeof x === "number") return x < 0;
  return typeof x === "bigint" ? x < 0n : x instanceof Float && x.value < 0;
}

export function power(base: Value, exponent: Value): Numeric {
  if (!isInteger(base) || !isInteger(exponent)) {
    return new Float(toDouble(base, "expt") ** toDouble(exponent, "expt"));
  }
  if (exponent === 0 || base === 1) return 1;
  if (base === -1) return remainder(exponent, 2) === 0 ? 1 : -1;
  if (exponent < 0) return quotient(1, base === 0 ? 0 : 2);
  if (base === 0 || exponent === 1) return base;
  if (typeof base === "number" && exponent < 64) {
    let result = base;
    for (let i = 1; i < exponent && Math.abs(result) <= MAX; i++) result *= base;
    if (Math.abs(result) <= MAX) return result;
  }
  const bits = typeof base === "number" ? Math.log2(Math.abs(base)) : bitLength(base);
  if (bits * Number(exponent) >= INTEGER_BITS_LIMIT) integerTooLarge();
  return normalize(long(base) ** long(exponent));
}

const LONGEST_SHORT_SHIFT = 63;
const POWERS_OF_TWO = Float64Array.from(
  { length: 2 * LONGEST_SHORT_SHIFT + 1 },
  (_, i) => 2 ** (i - LONGEST_SHORT_SHIFT),
);

/** n * 2^count, rounded down. */
export function shift(n: Integer, count: number): Integer {
  if (typeof n === "number" && Math.abs(count) <= LONGEST_SHORT_SHIFT) {
    const shifted = Math.floor(n * POWERS_OF_TWO[count + LONGEST_SHORT_SHIFT]);
    if (Math.abs(shifted) <= MAX) return shifted;
  }
  if (count >= INTEGER_BITS_LIMIT && n !== 0) integerTooLarge();
  return normalize(count < 0 ? long(n) >> long(-count) : long(n) << long(count));
}
