/** Interned exponent vectors: a monomial is its index in a hashed table. */
export class Monomials {
  count = 0;
  private exponents: Int32Array;
  private hashes = new Int32Array(256);
  /** Bits that a multiple must also have set, which rejects most divisors at once. */
  private masks = new Int32Array(256);
  private slots = new Int32Array(1024).fill(-1);
  private readonly multipliers: Int32Array;
  private readonly scratch: Int32Array;
  private readonly quotient: Int32Array;
  private readonly variables: number;
  private readonly weights: number[][];
  /** For each monomial, its degree by each row of weights. */
  private readonly degrees: number[] = [];

  constructor(variables: number, weights: number[][]) {
    this.variables = variables;
    this.weights = weights;
    this.exponents = new Int32Array(256 * variables);
    this.scratch = new Int32Array(variables);
    this.quotient = new Int32Array(variables);
    this.multipliers = Int32Array.from({ length: variables }, (_, i) => scramble(i + 1));
  }

  of(exponents: number[]): number {
    this.scratch.set(exponents);
    return this.intern(exponents.reduce((hash, e, i) => (hash + Math.imul(e, this.multipliers[i])) | 0, 0));
  }

  exponentsOf(m: number): number[] {
    return Array.from(this.exponents.subarray(m * this.variables, (m + 1) * this.variables));
  }

  /** The terms times the quotient that takes the first of them to `lead`. */
  shift(terms: Int32Array, lead: number): Int32Array {
    const { variables, scratch, quotient } = this;
    const first = terms[0];
    for (let i = 0; i < variables; i++) {
      quotient[i] = this.exponents[lead * variables + i] - this.exponents[first * variables + i];
    }
    const hashShift = this.hashes[lead] - this.hashes[first];
    const shifted = new Int32Array(terms.length);
    for (let k = 0; k < terms.length; k++) {
      const { exponents } = this;
      const at = terms[k] * variables;
      for (let i = 0; i < variables; i++) scratch[i] = exponents[at + i] + quotient[i];
      shifted[k] = this.intern((this.hashes[terms[k]] + hashShift) | 0);
    }
    return shifted;
  }

  divides(a: number, b: number): boolean {
    if ((this.masks[a] & ~this.masks[b]) !== 0) return false;
    const { exponents, variables } = this;
    for (let i = 0; i < variables; i++) if (exponents[a * variables + i] > exponents[b * variables + i]) return false;
    return true;
  }

  /** Positive if `a` is the larger in the term order. */
  compare(a: number, b: number): number {
    const { degrees, exponents, variables } = this;
    const rows = this.weights.length;
    for (let r = 0; r < rows; r++) {
      const difference = degrees[a * rows + r] - degrees[b * rows + r];
      if (difference !== 0) return difference;
    }
    for (let i = 0; i < variables; i++) {
      const difference = exponents[a * variables + i] - exponents[b * variables + i];
      if (difference !== 0) return difference;
    }
    return 0;
  }

  private intern(hash: number): number {
    const { slots, hashes, exponents, scratch, variables } = this;
    const last = slots.length - 1;
    for (let slot = hash & last; ; slot = (slot + 1) & last) {
      const m = slots[slot];
      if (m < 0) return this.add(hash, slot);
      if (hashes[m] !== hash) continue;
      let i = 0;
      while (i < variables && exponents[m * variables + i] === scratch[i]) i++;
      if (i === variables) return m;
    }
  }

  private add(hash: number, slot: number): number {
    const { scratch, variables } = this;
    const m = this.count++;
    this.slots[slot] = m;
    this.hashes[m] = hash;
    this.exponents.set(scratch, m * variables);
    for (let bit = 0; bit < 32; bit++) {
      if (scratch[bit % variables] > Math.floor(bit / variables)) this.masks[m] |= 1 << bit;
    }
    for (const row of this.weights) this.degrees.push(row.reduce((sum, weight, i) => sum + weight * scratch[i], 0));
    if (this.count === this.hashes.length) this.grow();
    return m;
  }

  private grow(): void {
    this.exponents = doubled(this.exponents);
    this.hashes = doubled(this.hashes);
    this.masks = doubled(this.masks);
    this.slots = new Int32Array(2 * this.slots.length).fill(-1);
    const last = this.slots.length - 1;
    for (let m = 0; m < this.count; m++) {
      let slot = this.hashes[m] & last;
      while (this.slots[slot] >= 0) slot = (slot + 1) & last;
      this.slots[slot] = m;
    }
  }
}

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}

function scramble(n: number): number {
  const mixed = Math.imul(n, 0x9e3779b1);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return again ^ (again >>> 13);
}
