// Arithmetic on single residues. A word modulus is one whose products are exact in a double.
import { normalize } from "../../../lisp/data/integers.ts";
import type { Integer } from "../../../lisp/data/values.ts";

export const WORD_MODULUS_LIMIT = 2 ** 26;

export function isWord(modulus: Integer): modulus is number {
  return typeof modulus === "number" && modulus < WORD_MODULUS_LIMIT;
}

/** n modulo the word p, for |n| <= 2^53 - p. Faster than %, which calls out of line on doubles. */
export function reduceWord(n: number, p: number, reciprocal: number): number {
  const rest = (n - Math.floor(n * reciprocal) * p) | 0;
  return rest < 0 ? rest + p : rest >= p ? rest - p : rest;
}

export function reduceLong(n: bigint, modulus: bigint): bigint {
  const rest = n % modulus;
  return rest < 0n ? rest + modulus : rest;
}

export function reduce(n: Integer, modulus: Integer): Integer {
  if (typeof n === "number" && typeof modulus === "number") {
    if (n > 0 && n < modulus) return n;
    if (modulus < WORD_MODULUS_LIMIT && Math.abs(n) < 2 ** 52) return reduceWord(n, modulus, 1 / modulus);
    const rest = n % modulus;
    return rest < 0 ? rest + modulus : rest + 0;
  }
  return normalize(reduceLong(BigInt(n), BigInt(modulus)));
}

function invertWord(residue: number, p: number): number | null {
  let a = p | 0;
  let b = residue | 0;
  let s = 0;
  let t = 1;
  while (b !== 0) {
    const quotient = (a / b) | 0;
    const nextB = (a - Math.imul(quotient, b)) | 0;
    const nextT = (s - Math.imul(quotient, t)) | 0;
    a = b;
    b = nextB;
    s = t;
    t = nextT;
  }
  return a !== 1 ? null : s < 0 ? s + p : s;
}

/** The inverse of a residue, or null if it has none. */
export function invert(residue: Integer, modulus: Integer): Integer | null {
  if (residue === 1) return 1;
  if (isWord(modulus)) return invertWord(residue as number, modulus);
  let [a, b, s, t] = [BigInt(modulus), BigInt(residue), 0n, 1n];
  while (b !== 0n) {
    const quotient = a / b;
    [a, b, s, t] = [b, a - quotient * b, t, s - quotient * t];
  }
  return a === 1n ? reduce(s, modulus) : null;
}
