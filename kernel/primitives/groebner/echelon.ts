/** A sparse row: rising columns and their residues. */
export interface Row {
  columns: Int32Array;
  values: Int32Array;
}

export function inverseModulo(a: number, prime: number): number {
  let [r, nextR, s, nextS] = [prime, a, 0, 1];
  while (nextR !== 0) {
    const q = Math.floor(r / nextR);
    [r, nextR, s, nextS] = [nextR, r - q * nextR, nextS, s - q * nextS];
  }
  return s < 0 ? s + prime : s;
}

/** Monic pivot rows modulo a prime below 2^26, and the reduction of other rows by them. */
export class Echelon {
  /** The columns whose pivots have been used. */
  readonly used: Uint8Array;
  private readonly pivots: (Row | undefined)[];
  /** The row at work. Its entries are reduced only when more products would not be exact. */
  private readonly dense: Float64Array;
  private readonly survivors: Int32Array;
  private readonly prime: number;

  constructor(width: number, prime: number) {
    this.prime = prime;
    this.pivots = new Array(width).fill(undefined);
    this.dense = new Float64Array(width);
    this.survivors = new Int32Array(width);
    this.used = new Uint8Array(width);
  }

  addPivot(row: Row): void {
    this.pivots[row.columns[0]] = row;
  }

  /** The monic remainder of a row, or undefined for zero. Columns before `from` are left alone. */
  reduce(row: Row, from: number): Row | undefined {
    const { dense, pivots, prime, survivors, used } = this;
    const headroom = Math.floor((2 ** 53 - 2 * prime) / (prime * prime));
    let additions = 0;
    let count = 0;
    for (let k = 0; k < row.columns.length; k++) dense[row.columns[k]] = row.values[k];
    for (let column = row.columns[0]; column < dense.length; column++) {
      if (dense[column] === 0) continue;
      const residue = residueOf(dense[column], prime);
      const pivot = pivots[column];
      dense[column] = 0;
      if (residue === 0) continue;
      if (pivot === undefined || column < from) {
        dense[column] = residue;
        survivors[count++] = column;
        continue;
      }
      used[column] = 1;
      addMultiple(dense, prime - residue, pivot.columns, pivot.values);
      if (++additions % headroom === 0) {
        for (let c = column + 1; c < dense.length; c++) dense[c] = residueOf(dense[c], prime);
      }
    }
    return count === 0 ? undefined : this.takeMonic(survivors.slice(0, count));
  }

  private takeMonic(columns: Int32Array): Row {
    const { dense, prime } = this;
    const inverse = inverseModulo(dense[columns[0]], prime);
    const values = new Int32Array(columns.length);
    for (let k = 0; k < columns.length; k++) {
      values[k] = residueOf(dense[columns[k]] * inverse, prime);
      dense[columns[k]] = 0;
    }
    return { columns, values };
  }
}

/** Much quicker than `%` on doubles. */
export function residueOf(n: number, prime: number): number {
  const residue = n - Math.floor(n / prime) * prime;
  return residue < 0 ? residue + prime : residue;
}

function addMultiple(dense: Float64Array, factor: number, columns: Int32Array, values: Int32Array): void {
  let k = 1;
  for (const end = columns.length - 3; k < end; k += 4) {
    dense[columns[k]] += factor * values[k];
    dense[columns[k + 1]] += factor * values[k + 1];
    dense[columns[k + 2]] += factor * values[k + 2];
    dense[columns[k + 3]] += factor * values[k + 3];
  }
  for (; k < columns.length; k++) dense[columns[k]] += factor * values[k];
}
