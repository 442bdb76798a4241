// Kronecker substitution: a vector of integers as the signed digits of one long integer, so that
// the engine's fast multiplication does a convolution.
import { bitLength, normalize } from "../../../lisp/data/integers.ts";
import type { Integer } from "../../../lisp/data/values.ts";

/** Runs of digits up to this length are joined and split one digit at a time. */
const SHORT_RUN = 4;

/** What one digit and one bit of a result cost, in products of doubles. */
const DIGIT_COST = 500;
const BIT_COST = 6;
/** A longer product could not be interrupted in good time. */
const BITS_LIMIT = 2 ** 28;

/** The time of a product with so many digits of this width, in products of doubles. */
export function kroneckerCost(digits: number, width: number): number {
  return digits * width < BITS_LIMIT ? digits * (DIGIT_COST + BIT_COST * width) : Number.POSITIVE_INFINITY;
}

export function largestBitLength(values: readonly Integer[]): number {
  let short = 0;
  let highest = 0n;
  let lowest = 0n;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === "number") short = Math.max(short, Math.abs(value));
    else if (value > highest) highest = value;
    else if (value < lowest) lowest = value;
  }
  return Math.max(bitLength(short), bitLength(normalize(highest)), bitLength(normalize(lowest)));
}

export function joinDigits(digits: readonly Integer[], width: number, from = 0, to = digits.length): bigint {
  if (to - from <= SHORT_RUN) {
    let joined = 0n;
    for (let i = to - 1; i >= from; i--) joined = (joined << BigInt(width)) + BigInt(digits[i]);
    return joined;
  }
  const middle = (from + to) >>> 1;
  return (
    (joinDigits(digits, width, middle, to) << BigInt((middle - from) * width)) + joinDigits(digits, width, from, middle)
  );
}

/** Appends the `count` digits of n to `digits`, lowest first. Each must be below 2^(width - 1) in size. */
export function splitDigits(n: bigint, width: number, count: number, digits: Integer[] = []): Integer[] {
  if (n === 0n) {
    for (let i = 0; i < count; i++) digits.push(0);
  } else if (count === 1) {
    digits.push(normalize(n));
  } else {
    const lower = count >>> 1;
    const low = BigInt.asIntN(lower * width, n);
    const high = n >> BigInt(lower * width);
    splitDigits(low, width, lower, digits);
    splitDigits(low < 0n ? high + 1n : high, width, count - lower, digits);
  }
  return digits;
}

/** The coefficients of the product, lowest first. */
export function kroneckerProduct(a: readonly Integer[], b: readonly Integer[]): Integer[] {
  const width = largestBitLength(a) + largestBitLength(b) + bitLength(Math.min(a.length, b.length)) + 1;
  const left = joinDigits(a, width);
  return splitDigits(left * (a === b ? left : joinDigits(b, width)), width, a.length + b.length - 1);
}
