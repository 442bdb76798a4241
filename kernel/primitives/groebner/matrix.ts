// The matrices of F4: their layout, which does not depend on the prime, and their reduction.
import { Echelon, type Row } from "./echelon.ts";
import type { Monomials } from "./monomials.ts";

/** A monomial multiple of a numbered polynomial. */
export interface Multiple {
  polynomial: number;
  columns: Int32Array;
}

export interface Matrix {
  /** The monomial of each column, largest first. */
  monomials: Int32Array;
  reducers: Multiple[];
  rows: Multiple[];
  /** Whether the rows keep their leading terms and do not reduce each other. */
  tailsOnly: boolean;
}

export interface Request {
  /** Polynomials to reduce as they are. */
  whole: number[];
  /** Halves of S-polynomials: a polynomial, and the leading monomial of its multiple. */
  halves: [number, number][];
  basis: number[];
  tailsOnly: boolean;
}

/** Symbolic preprocessing: adds a multiple of the basis for every column that has one. */
export function layOut(table: Monomials, supports: Int32Array[], request: Request): Matrix {
  const monomials: number[] = [];
  let columnOf = new Int32Array(0);
  const multiple = (polynomial: number, lead: number): Multiple => {
    const columns = table.shift(supports[polynomial], lead);
    if (columnOf.length < table.count) {
      const larger = new Int32Array(2 * table.count);
      larger.set(columnOf);
      columnOf = larger;
    }
    for (let k = 0; k < columns.length; k++) {
      if (columnOf[columns[k]] === 0) columnOf[columns[k]] = monomials.push(columns[k]);
    }
    return { polynomial, columns };
  };

  const rows = request.whole.map((polynomial) => multiple(polynomial, supports[polynomial][0]));
  const reducers: Multiple[] = [];
  const halvesAt = new Map<number, number[]>();
  for (const [polynomial, lead] of request.halves) {
    const earlier = halvesAt.get(lead) ?? [];
    if (earlier.includes(polynomial)) continue;
    (earlier.length === 0 ? reducers : rows).push(multiple(polynomial, lead));
    halvesAt.set(lead, [...earlier, polynomial]);
  }
  const basis = request.basis.toSorted((a, b) => supports[a].length - supports[b].length);
  const leads = basis.map((polynomial) => supports[polynomial][0]);
  for (const monomial of monomials) {
    if (halvesAt.has(monomial)) continue;
    let k = 0;
    while (k < leads.length && !table.divides(leads[k], monomial)) k++;
    if (k < leads.length) reducers.push(multiple(basis[k], monomial));
  }

  monomials.sort((a, b) => table.compare(b, a));
  for (let column = 0; column < monomials.length; column++) columnOf[monomials[column]] = column;
  for (const { columns } of [...reducers, ...rows]) {
    for (let k = 0; k < columns.length; k++) columns[k] = columnOf[columns[k]];
  }
  if (!request.tailsOnly) rows.sort((a, b) => b.columns[0] - a.columns[0] || a.columns.length - b.columns.length);
  return { monomials: Int32Array.from(monomials), reducers, rows, tailsOnly: request.tailsOnly };
}

export interface Reduction {
  results: Row[];
  /** The matrix without the rows that came to zero and the reducers that were not used. */
  essential: Matrix;
}

export function reduceMatrix(matrix: Matrix, coefficients: Int32Array[], prime: number, poll: () => void): Reduction {
  const echelon = new Echelon(matrix.monomials.length, prime);
  const rowOf = ({ polynomial, columns }: Multiple): Row => ({ columns, values: coefficients[polynomial] });
  for (const reducer of matrix.reducers) echelon.addPivot(rowOf(reducer));
  const results: Row[] = [];
  const rows = matrix.rows.filter((row) => {
    poll();
    const result = echelon.reduce(rowOf(row), matrix.tailsOnly ? row.columns[0] + 1 : 0);
    if (result === undefined) return false;
    echelon.addPivot(result);
    results.push(result);
    return true;
  });
  if (!matrix.tailsOnly) {
    const lowestFirst = [...results.keys()].sort((a, b) => results[b].columns[0] - results[a].columns[0]);
    for (const k of lowestFirst) {
      results[k] = echelon.reduce(results[k], results[k].columns[0] + 1) as Row;
      echelon.addPivot(results[k]);
    }
  }
  const reducers = matrix.reducers.filter(({ columns }) => echelon.used[columns[0]] === 1);
  return { results, essential: { ...matrix, reducers, rows } };
}
