// Kronecker substitution for a matrix of packed polynomials: each entry becomes one long integer, in such a
// way that every minor of the integer matrix can be read back as the polynomial minor.
import { bitLength } from "../../../lisp/data/integers.ts";
import { splitDigits } from "../polynomials/kronecker.ts";
import type { Terms } from "../polynomials/packing.ts";

export class Substitution {
  /** The bits of one coefficient. */
  readonly width: number;
  private readonly range: number;

  /** All keys of all minors are below `range`. */
  constructor(rows: readonly (readonly Terms[])[], range: number) {
    this.range = range;
    // Hadamard's bound with each entry's sum of absolute coefficients (Goldstein and Graham, SIAM Review 16, 1974).
    const size = ({ coefficients }: Terms): bigint =>
      coefficients.reduce<bigint>((sum, c) => sum + BigInt(c < 0 ? -c : c), 0n);
    const squareBits = (row: readonly Terms[]): number =>
      bitLength(row.reduce((sum, entry) => sum + size(entry) ** 2n, 1n));
    this.width = Math.ceil(rows.reduce((bits, row) => bits + squareBits(row), 0) / 2) + 2;
  }

  /** The length of a minor's integer. */
  get bits(): number {
    return this.width * this.range;
  }

  toInteger({ keys, coefficients }: Terms): bigint {
    return keys.reduce((sum, key, k) => sum + (BigInt(coefficients[k]) << BigInt(key * this.width)), 0n);
  }

  toTerms(n: bigint): Terms {
    const digits = splitDigits(n, this.width, this.range);
    const keys = digits.flatMap((digit, key) => (digit === 0 ? [] : [key])).reverse();
    return { keys, coefficients: keys.map((key) => digits[key]) };
  }
}
