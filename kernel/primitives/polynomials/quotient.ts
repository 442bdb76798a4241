// Exact division of packed polynomials. The products of the quotient's terms with the divisor
// gather in a table, and a heap of its keys gives the next term of the remainder. If that goes on
// for long, one division of long integers takes over.
import { multiply, subtract } from "../../../lisp/data/arithmetic.ts";
import { bitLength, normalize } from "../../../lisp/data/integers.ts";
import type { Integer } from "../../../lisp/data/values.ts";
import { accumulatorFor } from "./accumulators.ts";
import { joinDigits, kroneckerCost, largestBitLength, splitDigits } from "./kronecker.ts";
import { MonomialTable } from "./monomial-table.ts";
import { lowestKey, span, spread, type Terms } from "./packing.ts";
import { invert, reduce } from "./residues.ts";

/** A quotient's coefficients seldom have more bits than this above the difference of the operands'. */
const QUOTIENT_SPARE_BITS = 3;

/** A long division takes as long as this many products. */
const KRONECKER_DIVISION_FACTOR = 3;
/** Most divisions that fail do so early, so the table gets this share of that time first. */
const TABLE_SHARE = 0.05;

export interface Division {
  readonly dividend: Terms;
  readonly divisor: Terms;
  /** Its gcd with the divisor's leading coefficient is 1. */
  readonly modulus: Integer | null;
  /** Can the remainder of an exact division have this leading key? */
  admits(key: number): boolean;
  poll(): void;
}

/** The quotient, or null if the division is not exact. */
export function divideTerms(division: Division): Terms | null {
  const { dividend, divisor, modulus } = division;
  const dividendBits = largestBitLength(dividend.coefficients);
  const divisorBits = largestBitLength(divisor.coefficients);
  let bits = modulus === null ? Math.max(0, dividendBits - divisorBits) + QUOTIENT_SPARE_BITS : bitLength(modulus);
  const width = 2 * QUOTIENT_SPARE_BITS + bits + divisorBits + bitLength(divisor.keys.length);
  let budget = modulus === null ? KRONECKER_DIVISION_FACTOR * kroneckerCost(span(dividend), width) : Infinity;
  for (;;) {
    let quotient = divideByTable(division, bits, budget);
    if (quotient === "slow") {
      quotient = divideBySubstitution(division, width);
      budget = Infinity;
    }
    if (quotient !== "overflow") return quotient;
    bits *= 2;
  }
}

/** The digits of the quotient are the answer only if they are too small to have carried in the product. */
function divideBySubstitution({ dividend, divisor, admits }: Division, width: number): Terms | null | "overflow" {
  const whole = joinDigits(spread(dividend), width);
  const part = joinDigits(spread(divisor), width);
  const long = whole / part;
  if (long * part !== whole) return null;
  const digits = splitDigits(long, width, span(dividend) - span(divisor) + 1);
  const productBits =
    largestBitLength(digits) + largestBitLength(divisor.coefficients) + bitLength(divisor.keys.length);
  if (productBits >= width) return "overflow";
  const quotient: Terms = { keys: [], coefficients: [] };
  const lowest = lowestKey(dividend) - lowestKey(divisor);
  for (let i = digits.length - 1; i >= 0; i--) {
    if (digits[i] === 0) continue;
    if (!admits(lowest + i + divisor.keys[0])) return null;
    quotient.keys.push(lowest + i);
    quotient.coefficients.push(digits[i]);
  }
  return quotient;
}

/** Gives up if a coefficient has more bits, or if the rate so far points beyond the budget. */
function divideByTable(division: Division, bits: number, budget: number): Terms | null | "overflow" | "slow" {
  const { dividend, divisor, modulus, admits, poll } = division;
  const row = Float64Array.from(divisor.keys.slice(1));
  const slots = new Int32Array(row.length);
  const sums = accumulatorFor(divisor.coefficients.slice(1), bits, row.length);
  const table = new MonomialTable(dividend.keys[0] + 1, dividend.keys.length * Math.sqrt(row.length));
  const pending = new KeyHeap();
  const divide = coefficientDivider(divisor.coefficients[0], modulus);
  const lowest = lowestKey(dividend) - lowestKey(divisor);
  const quotient: Terms = { keys: [], coefficients: [] };
  for (let next = 0; next < dividend.keys.length || pending.top >= 0; ) {
    const key = Math.max(next < dividend.keys.length ? dividend.keys[next] : -1, pending.top);
    let rest = next < dividend.keys.length && dividend.keys[next] === key ? dividend.coefficients[next++] : 0;
    if (pending.top === key) {
      pending.removeTop();
      rest = subtract(rest, sums.sum(table.slotOf(key))) as Integer;
    }
    const coefficient = rest === 0 ? 0 : divide(rest);
    if (coefficient === 0) continue;
    const shift = key - divisor.keys[0];
    if (coefficient === null || shift < lowest || !admits(key)) return null;
    if (bitLength(coefficient) > bits) return "overflow";
    const spent = quotient.keys.length * row.length * sums.cost;
    const done = (dividend.keys[0] - key) / (span(dividend) - span(divisor) + 1);
    if (spent > budget * Math.max(done, TABLE_SHARE)) return "slow";
    poll();
    quotient.keys.push(shift);
    quotient.coefficients.push(coefficient);
    const known = table.keys.length;
    table.locate(shift, row, slots);
    sums.add(coefficient, slots, table.keys.length);
    for (let slot = known; slot < table.keys.length; slot++) pending.add(table.keys[slot]);
  }
  return quotient;
}

/** The function that divides by `lead`, and gives null if that leaves a remainder. */
function coefficientDivider(lead: Integer, modulus: Integer | null): (n: Integer) => Integer | null {
  if (modulus !== null) {
    const inverse = invert(reduce(lead, modulus), modulus) as Integer;
    return (n) => reduce(multiply(reduce(n, modulus), inverse) as Integer, modulus);
  }
  const long = BigInt(lead);
  return (n) => {
    if (typeof n === "number" && typeof lead === "number") return n % lead === 0 ? n / lead : null;
    const quotient = BigInt(n) / long;
    return quotient * long === BigInt(n) ? normalize(quotient) : null;
  };
}

class KeyHeap {
  private readonly keys: number[] = [];

  /** The largest key, or -1 if there is none. */
  get top(): number {
    return this.keys.length > 0 ? this.keys[0] : -1;
  }

  add(key: number): void {
    const keys = this.keys;
    let place = keys.length;
    for (; place > 0 && keys[(place - 1) >> 1] < key; place = (place - 1) >> 1) keys[place] = keys[(place - 1) >> 1];
    keys[place] = key;
  }

  removeTop(): void {
    const keys = this.keys;
    const key = keys.pop() as number;
    if (keys.length === 0) return;
    let place = 0;
    for (let child = 1; child < keys.length; child = 2 * place + 1) {
      if (child + 1 < keys.length && keys[child + 1] > keys[child]) child++;
      if (keys[child] <= key) break;
      keys[place] = keys[child];
      place = child;
    }
    keys[place] = key;
  }
}
