// Products of packed polynomials: term by term into a table, or as one product of long integers.
import type { Integer } from "../../../lisp/data/values.ts";
import { type Accumulator, accumulatorFor } from "./accumulators.ts";
import { kroneckerProduct, largestBitLength } from "./kronecker.ts";
import { MonomialTable } from "./monomial-table.ts";
import type { Terms } from "./packing.ts";
import { reduce } from "./residues.ts";

/** Costs in products of doubles: finding a slot, and one digit and one bit of a Kronecker product. */
const LOOKUP_COST = 2;
const KRONECKER_DIGIT_COST = 500;
const KRONECKER_BIT_COST = 6;
/** A longer product could not be interrupted in good time. */
const KRONECKER_BITS_LIMIT = 2 ** 28;

/** The product, with its coefficients reduced if there is a modulus. */
export function multiplyTerms(a: Terms, b: Terms, modulus: Integer | null, poll: () => void): Terms {
  if (a.keys.length > b.keys.length) return multiplyTerms(b, a, modulus, poll);
  const factorBits = largestBitLength(a.coefficients);
  const sums = accumulatorFor(b.coefficients, factorBits, a.keys.length);
  const digits = span(a) + span(b);
  const bits = digits * (factorBits + largestBitLength(b.coefficients) + Math.log2(a.keys.length));
  const kroneckerCost = KRONECKER_DIGIT_COST * digits + KRONECKER_BIT_COST * bits;
  const product: Terms = { keys: [], coefficients: [] };
  const emit = (key: number, sum: Integer): void => {
    const coefficient = modulus === null ? sum : reduce(sum, modulus);
    if (coefficient === 0) return;
    product.keys.push(key);
    product.coefficients.push(coefficient);
  };
  if (bits < KRONECKER_BITS_LIMIT && kroneckerCost < a.keys.length * b.keys.length * (LOOKUP_COST + sums.cost)) {
    multiplyBySubstitution(a, b, emit);
  } else {
    multiplyByTable(a, b, sums, emit, poll);
  }
  return product;
}

/** Takes the terms of a product by falling key. */
type Emit = (key: number, sum: Integer) => void;

function multiplyByTable(a: Terms, b: Terms, sums: Accumulator, emit: Emit, poll: () => void): void {
  const table = new MonomialTable(a.keys[0] + b.keys[0] + 1, a.keys.length * b.keys.length);
  const row = Float64Array.from(b.keys);
  const slots = new Int32Array(row.length);
  for (let i = 0; i < a.keys.length; i++) {
    poll();
    table.locate(a.keys[i], row, slots);
    sums.add(a.coefficients[i], slots, table.keys.length);
  }
  const sorted = new Float64Array(table.keys).sort();
  for (let i = sorted.length - 1; i >= 0; i--) emit(sorted[i], sums.sum(table.slotOf(sorted[i])));
}

function multiplyBySubstitution(a: Terms, b: Terms, emit: Emit): void {
  const left = spread(a);
  const digits = kroneckerProduct(left, a === b ? left : spread(b));
  const lowest = lowestKey(a) + lowestKey(b);
  for (let i = digits.length - 1; i >= 0; i--) emit(lowest + i, digits[i]);
}

export function lowestKey({ keys }: Terms): number {
  return keys[keys.length - 1];
}

function span(terms: Terms): number {
  return terms.keys[0] - lowestKey(terms) + 1;
}

/** The coefficients of all keys from the lowest to the highest. */
function spread(terms: Terms): Integer[] {
  const digits = new Array<Integer>(span(terms)).fill(0);
  const lowest = lowestKey(terms);
  for (const [i, key] of terms.keys.entries()) digits[key - lowest] = terms.coefficients[i];
  return digits;
}
