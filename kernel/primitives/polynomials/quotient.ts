// Exact division of packed polynomials. The products of the quotient's terms with the divisor
// gather in a table, and a heap of its keys gives the next term of the remainder.
import { multiply, subtract } from "../../../lisp/data/arithmetic.ts";
import { bitLength, normalize } from "../../../lisp/data/integers.ts";
import type { Integer } from "../../../lisp/data/values.ts";
import { accumulatorFor } from "./accumulators.ts";
import { largestBitLength } from "./kronecker.ts";
import { MonomialTable } from "./monomial-table.ts";
import type { Terms } from "./packing.ts";
import { lowestKey } from "./product.ts";
import { invert, reduce } from "./residues.ts";

/** A quotient's coefficients seldom have more bits than this above the difference of the operands'. */
const QUOTIENT_SPARE_BITS = 3;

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
  const difference = largestBitLength(dividend.coefficients) - largestBitLength(divisor.coefficients);
  let bits = modulus === null ? Math.max(0, difference) + QUOTIENT_SPARE_BITS : bitLength(modulus);
  for (; ; bits *= 2) {
    const quotient = divideWithin(division, bits);
    if (quotient !== "overflow") return quotient;
  }
}

function divideWithin({ dividend, divisor, modulus, admits, poll }: Division, bits: number): Terms | null | "overflow" {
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
