// Products of packed polynomials: term by term into a table, or as one product of long integers.
import type { Integer } from "../../../lisp/data/values.ts";
import { type Accumulator, accumulatorFor } from "./accumulators.ts";
import { kroneckerCost, kroneckerProduct, largestBitLength } from "./kronecker.ts";
import { MonomialTable } from "./monomial-table.ts";
import { lowestKey, span, spread, type Terms } from "./packing.ts";
import { reduce } from "./residues.ts";

/** The product, with its coefficients reduced if there is a modulus. */
export function multiplyTerms(a: Terms, b: Terms, modulus: Integer | null, poll: () => void): Terms {
  if (a.keys.length > b.keys.length) return multiplyTerms(b, a, modulus, poll);
  const factorBits = largestBitLength(a.coefficients);
  const sums = accumulatorFor(b.coefficients, factorBits, a.keys.length);
  const width = factorBits + largestBitLength(b.coefficients) + Math.log2(a.keys.length);
  const product: Terms = { keys: [], coefficients: [] };
  const emit = (key: number, sum: Integer): void => {
    const coefficient = modulus === null ? sum : reduce(sum, modulus);
    if (coefficient === 0) return;
    product.keys.push(key);
    product.coefficients.push(coefficient);
  };
  if (kroneckerCost(span(a) + span(b), width) < a.keys.length * b.keys.length * sums.cost) {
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
