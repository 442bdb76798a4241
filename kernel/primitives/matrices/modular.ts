// Exact linear algebra on integer matrices, by elimination modulo many word-sized primes and
// Chinese remaindering (von zur Gathen and Gerhard, Modern Computer Algebra, 5.5).

import type { Integer } from "../../../lisp/data/values.ts";

export type IntegerMatrix = readonly (readonly Integer[])[];

/** Called between primes, so that a long computation can be interrupted. */
export type Poll = () => void;

/** Below this, a product of two residues plus a residue is exact in a double. */
export const PRIME_LIMIT = 2 ** 26;

function* primes(): Generator<number, never> {
  for (let candidate = PRIME_LIMIT - 1; ; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) yield candidate;
  }
}

function reciprocal(value: number, prime: number): number {
  let [a, b, x, y] = [prime, value, 0, 1];
  while (b !== 0) {
    const quotient = Math.floor(a / b);
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  return x < 0 ? x + prime : x;
}

function residue(value: Integer, prime: number): number {
  const rest = typeof value === "number" ? value % prime : Number(value % BigInt(prime));
  return rest < 0 ? rest + prime : rest;
}

interface Image {
  /** The reduced echelon form, without its zero rows. */
  rows: Float64Array[];
  pivotColumns: number[];
  /** The input rows that gave the pivots. */
  pivotRows: number[];
  /** The product of the pivots, with the sign of the row exchanges. */
  determinant: number;
}

/** Adds `multiple` times `source` to `target`. Residues stay within one prime of zero. */
function addMultiple(target: Float64Array, multiple: number, source: Float64Array, from: number, prime: number): void {
  const inverse = 1 / prime;
  for (let j = from; j < target.length; j++) {
    const sum = target[j] + multiple * source[j];
    target[j] = sum - Math.floor(sum * inverse + 0.5) * prime;
  }
}

/** Gauss-Jordan elimination modulo a prime below PRIME_LIMIT. */
export function eliminate(matrix: IntegerMatrix, prime: number): Image {
  const rows = matrix.map((row) => new Float64Array(row.map((value) => residue(value, prime))));
  const origins = matrix.map((_, index) => index);
  const pivotColumns: number[] = [];
  let determinant = 1;
  for (let column = 0; column < rows[0].length; column++) {
    const rank = pivotColumns.length;
    const found = rows.findIndex((row, index) => index >= rank && row[column] !== 0);
    if (found < 0) continue;
    if (found !== rank) determinant = prime - determinant;
    const unscaled = rows[found];
    const pivot = residue(unscaled[column], prime);
    const monic = new Float64Array(unscaled.length);
    addMultiple(monic, reciprocal(pivot, prime), unscaled, column, prime);
    [rows[found], rows[rank]] = [rows[rank], monic];
    [origins[found], origins[rank]] = [origins[rank], origins[found]];
    determinant = (determinant * pivot) % prime;
    for (const row of rows) {
      if (row !== monic && row[column] !== 0) addMultiple(row, -row[column], monic, column, prime);
    }
    pivotColumns.push(column);
  }
  const rank = pivotColumns.length;
  return { rows: rows.slice(0, rank), pivotColumns, pivotRows: origins.slice(0, rank), determinant };
}

/** Hadamard's bound, in bits, on every minor of full height, with a bit for the sign. */
function boundInBits(matrix: IntegerMatrix): number {
  const rowBits = (row: readonly Integer[]): number => {
    const norm = row.reduce<bigint>((sum, value) => sum + BigInt(value) ** 2n, 0n);
    return norm.toString(2).length / 2;
  };
  return matrix.reduce((sum, row) => sum + rowBits(row), 2);
}

/** The integers of least magnitude with the given residues: one list of them for each prime. */
function reconstruct(moduli: readonly number[], images: readonly number[][]): bigint[] {
  const product = moduli.reduce((all, prime) => all * BigInt(prime), 1n);
  const cofactors = moduli.map((prime) => product / BigInt(prime));
  const scales = moduli.map((prime, k) => reciprocal(residue(cofactors[k], prime), prime));
  const half = product / 2n;
  return images[0].map((_, index) => {
    let sum = 0n;
    for (let k = 0; k < moduli.length; k++) {
      const digit = (images[k][index] * scales[k]) % moduli[k];
      if (digit !== 0) sum += cofactors[k] * BigInt(digit);
    }
    sum %= product;
    return sum > half ? sum - product : sum < -half ? sum + product : sum;
  });
}

/** Minors of `matrix`, from their values modulo primes. `minorsOf` may reject a prime. */
function liftMinors(
  matrix: IntegerMatrix,
  minorsOf: (image: Image, prime: number) => number[] | undefined,
  poll: Poll,
): bigint[] {
  const moduli: number[] = [];
  const images: number[][] = [];
  const source = primes();
  for (let missing = boundInBits(matrix); missing > 0; ) {
    poll();
    const prime = source.next().value;
    const minors = minorsOf(eliminate(matrix, prime), prime);
    if (!minors) continue;
    moduli.push(prime);
    images.push(minors);
    missing -= Math.log2(prime);
  }
  return reconstruct(moduli, images);
}

export function determinant(matrix: IntegerMatrix, poll: Poll): bigint {
  const value = (image: Image): number[] => [image.rows.length < matrix.length ? 0 : image.determinant];
  return liftMinors(matrix, value, poll)[0];
}

/** A reduced row echelon form, as integer rows over one positive denominator. */
export interface Echelon {
  denominator: bigint;
  rows: bigint[][];
}

/** The only combinations of independent `rows` that have a unit matrix in the `pivots` columns. */
function solveForPivots(rows: IntegerMatrix, pivots: readonly number[], poll: Poll): Echelon {
  const free = rows[0].map((_, column) => column).filter((column) => !pivots.includes(column));
  const permuted = rows.map((row) => [...pivots, ...free].map((column) => row[column]));
  const rank = pivots.length;
  const numerators = (image: Image, prime: number): number[] | undefined => {
    if (image.pivotColumns[rank - 1] !== rank - 1) return undefined;
    const minors = [image.determinant];
    for (const row of image.rows) {
      for (let j = rank; j < row.length; j++) minors.push((row[j] * image.determinant) % prime);
    }
    return minors;
  };
  const minors = liftMinors(permuted, numerators, poll);
  const sign = minors[0] < 0n ? -1n : 1n;
  const denominator = sign * minors[0];
  let next = 1;
  const solved = pivots.map((pivot) => {
    const row = rows[0].map(() => 0n);
    row[pivot] = denominator;
    for (const column of free) row[column] = sign * minors[next++];
    return row;
  });
  return { denominator, rows: solved };
}

function spans(echelon: Echelon, pivots: readonly number[], row: readonly Integer[]): boolean {
  const weights = pivots.map((pivot) => BigInt(row[pivot]));
  return row.every(
    (value, column) =>
      BigInt(value) * echelon.denominator ===
      echelon.rows.reduce((sum, basis, k) => sum + weights[k] * basis[column], 0n),
  );
}

/** One prime proposes the pivots; the result is checked, since that prime may have been unlucky. */
export function echelon(matrix: IntegerMatrix, poll: Poll): Echelon {
  for (const source = primes(); ; ) {
    const { pivotColumns, pivotRows } = eliminate(matrix, source.next().value);
    const independent = pivotRows.map((index) => matrix[index]);
    const result =
      independent.length === 0 ? { denominator: 1n, rows: [] } : solveForPivots(independent, pivotColumns, poll);
    const isStaircase = result.rows.every((row, k) => row.findIndex((value) => value !== 0n) === pivotColumns[k]);
    const isSpanned = (row: readonly Integer[], index: number): boolean =>
      pivotRows.includes(index) || spans(result, pivotColumns, row);
    if (isStaircase && matrix.every(isSpanned)) return result;
  }
}
