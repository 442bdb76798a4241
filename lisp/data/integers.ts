// Algorithms on integers of any size.
import { fail } from "../errors.ts";
import type { Integer } from "./values.ts";

/** About 20 million digits. Beyond it one product could not be interrupted in good time. */
export const INTEGER_BITS_LIMIT = 2 ** 26;

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const SMALLEST_SAFE = -LARGEST_SAFE;

/** Scratch space for taking a float apart. */
const FLOAT_BITS = new DataView(new ArrayBuffer(8));

/** Scratch space. `BigInt` and `Number` call into the engine's runtime, which costs as much as a short product. */
const WORDS = new Int32Array(2);
const JOINED_WORDS = new BigInt64Array(WORDS.buffer);
const [LOW, HIGH] = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? [0, 1] : [1, 0];
const TABULATED = 256;
const SMALL_BIGINTS = Array.from({ length: 2 * TABULATED }, (_, i) => BigInt(i - TABULATED));

/** The one form that Lisp has for `n`. */
export function normalize(n: bigint): Integer {
  if (n > LARGEST_SAFE || n < SMALLEST_SAFE) return n;
  JOINED_WORDS[0] = n;
  return WORDS[HIGH] === WORDS[LOW] >> 31 ? WORDS[LOW] : WORDS[HIGH] * 2 ** 32 + (WORDS[LOW] >>> 0);
}

export function long(n: Integer): bigint {
  if (typeof n === "bigint") return n;
  if (n >= -TABULATED && n < TABULATED) return SMALL_BIGINTS[n + TABULATED];
  WORDS[LOW] = n;
  WORDS[HIGH] = Math.floor(n / 2 ** 32);
  return JOINED_WORDS[0];
}

export function integerTooLarge(): never {
  fail(`Number too large: an integer has at most ${INTEGER_BITS_LIMIT} bits`);
}

/** The number of bits of |n|. */
export function bitLength(n: Integer): number {
  if (typeof n === "number") {
    const size = Math.abs(n);
    return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
  }
  FLOAT_BITS.setFloat64(0, Number(n));
  const high = FLOAT_BITS.getInt32(0);
  // The exponent of the nearest float settles it, unless that is a power of two or infinite.
  if (high << 12 !== 0 || FLOAT_BITS.getInt32(4) !== 0) return ((high >> 20) & 0x7ff) - 1022;
  return longBitLength(n);
}

function longBitLength(n: bigint): number {
  const size = n < 0n ? -n : n;
  // asUintN costs nothing when it has nothing to cut, and a shift costs only what it keeps.
  let above = 64;
  while (BigInt.asUintN(above, size) !== size) above *= 4;
  let below = 0;
  let top = size;
  while (above - below > 960) {
    const middle = (above + below) >>> 1;
    const higher = top >> BigInt(middle - below);
    if (higher === 0n) above = middle;
    else {
      top = higher;
      below = middle;
    }
  }
  const dropped = Math.max(0, Math.floor(Math.log2(Number(top))) - 16);
  return below + dropped + bitLength(Number(top >> BigInt(dropped)));
}

/** `a % b` for safe integers, whose truncated quotient is exact. The engine's own goes bit by bit. */
export function safeRemainder(a: number, b: number): number {
  return a - Math.trunc(a / b) * b;
}

function smallGcd(first: number, second: number): number {
  let a = Math.abs(first);
  let b = Math.abs(second);
  while (b > 0x3fffffff || (a > 0x3fffffff && b !== 0)) {
    const remainder = safeRemainder(a, b);
    a = b;
    b = remainder;
  }
  if (b === 0) return a;
  // Apart from the loop above, so that the engine divides machine integers here.
  let x = a | 0;
  let y = b | 0;
  while (y !== 0) {
    const remainder = (x % y) | 0;
    x = y;
    y = remainder;
  }
  return x;
}

const LEHMER_BITS = 50;

/** Lehmer's algorithm: Euclid's steps run on the leading bits (Knuth, TAOCP vol. 2, 4.5.2 L). */
function longGcd(larger: bigint, smaller: bigint, poll: () => void): Integer {
  // A content, or a common denominator, often divides the other number.
  let u = smaller;
  let v = larger % smaller;
  if (v === 0n) return smaller;
  let bits = bitLength(u);
  while (v > LARGEST_SAFE) {
    poll();
    const shift = long(bits - LEHMER_BITS);
    let x = Number(u >> shift);
    let y = Number(v >> shift);
    let [a, b, c, d] = [1, 0, 0, 1];
    while (y + c !== 0 && y + d !== 0) {
      const quotient = Math.floor((x + a) / (y + c));
      if (quotient !== Math.floor((x + b) / (y + d))) break;
      const [nextC, nextD, nextY] = [a - quotient * c, b - quotient * d, x - quotient * y];
      a = c;
      b = d;
      x = y;
      c = nextC;
      d = nextD;
      y = nextY;
    }
    const next = b === 0 ? u % v : long(c) * u + long(d) * v;
    u = b === 0 ? v : long(a) * u + long(b) * v;
    v = next;
    const leading = Number(u >> shift);
    bits = leading > 0 ? bits - LEHMER_BITS + bitLength(leading) : bitLength(u);
  }
  return v === 0n ? normalize(u) : smallGcd(Number(v), Number(u % v));
}

export function gcd(a: Integer, b: Integer, poll: () => void = () => {}): Integer {
  if (typeof a === "number") {
    if (typeof b === "number") return smallGcd(a, b);
    if (a === 1) return 1;
    return a === 0 ? normalize(b < 0n ? -b : b) : smallGcd(a, normalize(b % long(a)) as number);
  }
  if (typeof b === "number") return gcd(b, a);
  const u = a < 0n ? -a : a;
  const v = b < 0n ? -b : b;
  return u > v ? longGcd(u, v, poll) : longGcd(v, u, poll);
}

/** The floor of the square root of n >= 0: one Newton step from the root of the upper half. */
export function integerSquareRoot(n: bigint): bigint {
  let root: bigint;
  if (n <= LARGEST_SAFE) root = BigInt(Math.floor(Math.sqrt(Number(n))));
  else {
    const quarter = BigInt((bitLength(n) - 1) >> 2);
    const estimate = (integerSquareRoot(n >> (2n * quarter)) + 1n) << quarter;
    root = (estimate + n / estimate) >> 1n;
  }
  while (root * root > n) root--;
  return root;
}

/** base^exponent modulo m, in [0, m), for exponent >= 0 and m > 0. */
export function modularPower(base: bigint, exponent: bigint, m: bigint, poll: () => void): bigint {
  const reduced = ((base % m) + m) % m;
  let power = 1n % m;
  for (const bit of exponent.toString(2)) {
    poll();
    power = (power * power) % m;
    if (bit === "1") power = (power * reduced) % m;
  }
  return power;
}

/** low * (low + 1) * ... * high, in halves, so that the long products are balanced. */
export function rangeProduct(low: number, high: number, poll: () => void): bigint {
  if (high - low < 8) {
    let product = 1n;
    for (let factor = low; factor <= high; factor++) product *= BigInt(factor);
    return product;
  }
  poll();
  const middle = low + Math.floor((high - low) / 2);
  return rangeProduct(low, middle, poll) * rangeProduct(middle + 1, high, poll);
}

/** The engine converts this many digits in a few hundredths of a second. */
const DIGITS_AT_ONCE = 2 ** 17;

/** The decimal text of n. A very long one is made in halves, between which it can be interrupted. */
export function decimalText(n: bigint, poll: () => void): string {
  const digits = Math.floor(bitLength(n) * Math.log10(2));
  if (digits <= 2 * DIGITS_AT_ONCE) return String(n);
  if (n < 0n) return `-${decimalText(-n, poll)}`;
  const powers = [10n ** BigInt(DIGITS_AT_ONCE)];
  while (DIGITS_AT_ONCE * 2 ** powers.length <= digits) {
    poll();
    powers.push(powers[powers.length - 1] ** 2n);
  }
  function padded(part: bigint, level: number): string {
    poll();
    if (level < 0) return String(part).padStart(DIGITS_AT_ONCE, "0");
    const high = part / powers[level];
    poll();
    return padded(high, level - 1) + padded(part - high * powers[level], level - 1);
  }
  return padded(n, powers.length - 1).replace(/^0+/, "");
}
