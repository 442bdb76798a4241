// Elimination modulo a prime. A large matrix is taken row by row in WebAssembly, with reductions put off.
import type { Integer } from "../../../lisp/data/values.ts";
import { invert, reduce } from "../polynomials/residues.ts";
import { ARENA_BYTES_LIMIT, type Arena, rowBytes, type Workspace } from "../workspace.ts";

export type IntegerMatrix = readonly (readonly Integer[])[];

/** Below this, a product of two residues plus a residue is exact in a double. */
export const PRIME_LIMIT = 2 ** 26;

/** Below this, some hundred products can be added before a reduction. */
const LARGE_MATRIX_PRIME_LIMIT = 2 ** 24;
/** A matrix is large from this many rows and columns on. */
const LARGE_ORDER = 16;
/** The loops may read so many rows beyond those that they are given. */
export const SPARE_ROWS = 4;

export interface Image {
  /** The reduced echelon form, without its zero rows. */
  rows: Float64Array[];
  pivotColumns: number[];
  /** The input rows that gave the pivots. */
  pivotRows: number[];
  /** If the rows are independent, the determinant of the pivot columns. */
  determinant: number;
}

export function residueOf(value: Integer, prime: number): number {
  return reduce(value, prime) as number;
}

export function isLarge(matrix: IntegerMatrix, workspace: Workspace): boolean {
  const order = Math.min(matrix.length, matrix[0].length);
  return order >= LARGE_ORDER && order * rowBytes(matrix[0].length) < ARENA_BYTES_LIMIT && workspace.isAvailable();
}

/** The primes that suit the matrix, falling. */
export function* primesFor(matrix: IntegerMatrix, workspace: Workspace): Generator<number, never> {
  const limit = isLarge(matrix, workspace) ? LARGE_MATRIX_PRIME_LIMIT : PRIME_LIMIT;
  for (let prime = workspace.primeBelow(limit); ; prime = workspace.primeBelow(prime)) yield prime;
}

/** For a prime below PRIME_LIMIT. Entries of the rows are within one prime of zero. Without `wantsRows` there may be none. */
export function eliminate(matrix: IntegerMatrix, prime: number, workspace: Workspace, wantsRows = true): Image {
  return isLarge(matrix, workspace)
    ? workspace.use((arena) => eliminateByRows(matrix, prime, wantsRows, arena, workspace.poll))
    : eliminatePlainly(matrix, prime, workspace.poll);
}

/** Adds `multiple` times `source` to `target`. Residues stay within one prime of zero. */
function addMultiple(target: Float64Array, multiple: number, source: Float64Array, from: number, prime: number): void {
  const inverse = 1 / prime;
  for (let j = from; j < target.length; j++) {
    const sum = target[j] + multiple * source[j];
    target[j] = sum - Math.floor(sum * inverse + 0.5) * prime;
  }
}

function eliminatePlainly(matrix: IntegerMatrix, prime: number, poll: () => void): Image {
  const rows = matrix.map((row) => new Float64Array(row.map((value) => residueOf(value, prime))));
  const origins = matrix.map((_, index) => index);
  const pivotColumns: number[] = [];
  let determinant = 1;
  for (let column = 0; column < rows[0].length; column++) {
    poll();
    const rank = pivotColumns.length;
    const found = rows.findIndex((row, index) => index >= rank && row[column] !== 0);
    if (found < 0) continue;
    if (found !== rank) determinant = prime - determinant;
    const unscaled = rows[found];
    const pivot = residueOf(unscaled[column], prime);
    const monic = new Float64Array(unscaled.length);
    addMultiple(monic, invert(pivot, prime) as number, unscaled, column, prime);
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

function storeRow({ doubles, loops }: Arena, address: number, row: readonly Integer[], prime: number): void {
  for (let j = 0, at = address >> 3; j < row.length; j++, at++) {
    const value = row[j];
    doubles[at] = typeof value === "number" && Math.abs(value) < 2 ** 52 ? value : residueOf(value, prime);
  }
  loops.reduceRow(address, 0, rowBytes(row.length), prime);
}

function firstNonzero({ doubles }: Arena, address: number, width: number): number {
  let column = 0;
  while (column < width && doubles[(address >> 3) + column] === 0) column++;
  return column;
}

function eliminateByRows(
  matrix: IntegerMatrix,
  prime: number,
  wantsRows: boolean,
  arena: Arena,
  poll: () => void,
): Image {
  const { loops } = arena;
  const width = matrix[0].length;
  const bytes = rowBytes(width);
  const first = arena.allocate((Math.min(matrix.length, width) + SPARE_ROWS) * bytes);
  const columns = arena.allocate(4 * width);
  const pivots: { column: number; origin: number; address: number }[] = [];
  let determinant = 1;
  for (let origin = 0; origin < matrix.length && pivots.length < width; origin++) {
    poll();
    const address = first + pivots.length * bytes;
    storeRow(arena, address, matrix[origin], prime);
    loops.reduceByPivots(address, first, columns, pivots.length, bytes, prime);
    const column = firstNonzero(arena, address, width);
    if (column === width) continue;
    const pivot = residueOf(arena.doubles[(address >> 3) + column], prime);
    loops.scaleRow(address, invert(pivot, prime) as number, bytes, prime);
    const exchanges = pivots.reduce((count, earlier) => count + (earlier.column > column ? 1 : 0), 0);
    determinant = (determinant * (exchanges % 2 === 0 ? pivot : prime - pivot)) % prime;
    arena.ints[(columns >> 2) + pivots.length] = column;
    pivots.push({ column, origin, address });
  }
  for (let later = pivots.length - 1; wantsRows && later > 0; later--) {
    poll();
    const { address } = pivots[later];
    loops.reduceByPivots(address - bytes, address, columns + 4 * later, pivots.length - later, bytes, prime);
  }
  pivots.sort((a, b) => a.column - b.column);
  return {
    rows: wantsRows ? pivots.map(({ address }) => arena.doubles.slice(address >> 3, (address >> 3) + width)) : [],
    pivotColumns: pivots.map(({ column }) => column),
    pivotRows: pivots.map(({ origin }) => origin),
    determinant,
  };
}
