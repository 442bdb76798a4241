// LLL reduction of short integer rows, with their Gram-Schmidt data in doubles
// (Schnorr and Euchner, Lattice basis reduction, 1994). The rows themselves stay exact.

const LOVASZ_FACTOR = 0.99;
const SIZE_REDUCED = 0.51;
/** Below this size, entries and the row operations on them are exact. */
const EXACT_LIMIT = 2 ** 52;
/** A row that so many passes do not reduce has outrun the precision. */
const PASS_LIMIT = 30;

/** After a larger step, the components of a row have lost too many digits to be kept. */
const SAFE_STEP = 2 ** 10;

export interface Reduced {
  readonly rows: Float64Array[];
  /** The squared lengths of the orthogonalized rows. */
  readonly squares: number[];
}

function dot(a: Float64Array, b: Float64Array): number {
  let even = 0;
  let odd = 0;
  let i = 1;
  for (; i < a.length; i += 2) {
    even += a[i - 1] * b[i - 1];
    odd += a[i] * b[i];
  }
  return even + odd + (i === a.length ? a[i - 1] * b[i - 1] : 0);
}

/** target -= factor * source, on the first `count` entries. */
function subtractRow(target: Float64Array, factor: number, source: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) target[i] -= factor * source[i];
}

class Reduction implements Reduced {
  readonly rows: Float64Array[];
  readonly squares: number[] = [];
  private readonly orthogonal: Float64Array[];
  /** The components of each row along the earlier orthogonalized rows. */
  private readonly components: Float64Array[];
  /** The length of each shortened row. */
  private readonly lengths: number[] = [];

  constructor(rows: Float64Array[]) {
    this.rows = rows;
    this.orthogonal = rows.map((row) => new Float64Array(row.length));
    this.components = rows.map((_, k) => new Float64Array(k));
  }

  private orthogonalize(k: number): void {
    const rest = this.orthogonal[k];
    const components = this.components[k];
    rest.set(this.rows[k]);
    for (let j = 0; j < k; j++) {
      components[j] = dot(rest, this.orthogonal[j]) / this.squares[j];
      subtractRow(rest, components[j], this.orthogonal[j], rest.length);
    }
    this.squares[k] = dot(rest, rest);
  }

  /** Takes the earlier rows out of row k. False if doubles do not suffice. */
  shorten(k: number): boolean {
    const row = this.rows[k];
    const components = this.components[k];
    for (let pass = 0; pass < PASS_LIMIT; pass++) {
      this.orthogonalize(k);
      let largestStep = 0;
      let sizeBound = Math.sqrt(dot(row, row));
      for (let j = k - 1; j >= 0; j--) {
        if (Math.abs(components[j]) <= SIZE_REDUCED) continue;
        const step = Math.round(components[j]);
        largestStep = Math.max(largestStep, Math.abs(step));
        sizeBound += Math.abs(step) * this.lengths[j];
        subtractRow(row, step, this.rows[j], row.length);
        subtractRow(components, step, this.components[j], j);
        components[j] -= step;
      }
      if (!(sizeBound < EXACT_LIMIT)) return false;
      this.lengths[k] = Math.sqrt(dot(row, row));
      if (largestStep <= SAFE_STEP) return true;
    }
    return false;
  }

  /** Moves row k before the rows that are too long to precede it, and gives its new place. */
  sink(k: number): number {
    let square = this.squares[k];
    let place = k;
    for (; place > 0; place--) {
      square += this.components[k][place - 1] ** 2 * this.squares[place - 1];
      if (square >= LOVASZ_FACTOR * this.squares[place - 1]) break;
    }
    if (place < k) this.rows.splice(place, 0, ...this.rows.splice(k, 1));
    return place;
  }
}

/** Reduces independent rows in place. Null if doubles do not suffice. */
export function reduceLattice(rows: Float64Array[], poll: () => void): Reduced | null {
  const reduction = new Reduction(rows);
  for (let k = 0; k < rows.length; ) {
    poll();
    if (!reduction.shorten(k)) return null;
    const place = reduction.sink(k);
    k = place < k ? place : k + 1;
  }
  return reduction;
}
