// Pseudo-random numbers, from the generator xoshiro128** of Blackman and Vigna.
import { greater } from "../data/arithmetic.ts";
import { bitLength, normalize } from "../data/integers.ts";
import { Float, type Integer, isNumeric } from "../data/values.ts";
import { typeMismatch } from "../errors.ts";
import type { Machine } from "../machine.ts";
import { asInteger } from "./checks.ts";

const WORD = 2 ** 32;

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

class Generator {
  private readonly state = new Int32Array(4);

  constructor() {
    this.seed(1);
  }

  seed(seed: number): void {
    for (let i = 0; i < 4; i++) {
      const mixed = Math.imul(seed + (i + 1) * 0x9e3779b9, 0x85ebca6b);
      this.state[i] = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) ^ (mixed >>> 16);
    }
  }

  word(): number {
    const s = this.state;
    const result = Math.imul(rotate(Math.imul(s[1], 5), 7), 9) >>> 0;
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotate(s[3], 11);
    return result;
  }

  fraction(): number {
    return ((this.word() >>> 11) * WORD + this.word()) / 2 ** 53;
  }

  below(bound: Integer): Integer {
    if (typeof bound === "number" && bound <= WORD) return Math.floor(this.fraction() * bound);
    const words = Array.from({ length: Math.ceil(bitLength(bound) / 32) + 2 }, () => this.word());
    const digits = words.map((word) => word.toString(16).padStart(8, "0")).join("");
    return normalize(BigInt(`0x${digits}`) % BigInt(bound));
  }
}

export function installRandom(machine: Machine): void {
  const generator = new Generator();
  machine.define("random", (bound) => {
    if (!isNumeric(bound) || !greater(bound, 0)) typeMismatch(bound, "positive", "random");
    return bound instanceof Float ? new Float(generator.fraction() * bound.value) : generator.below(bound);
  });
  machine.define("random-seed", (seed) => {
    generator.seed(Number(BigInt.asUintN(32, BigInt(asInteger(seed, "random-seed")))));
    return null;
  });
}
