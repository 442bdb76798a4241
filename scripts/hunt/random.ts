// Seeded choices, and random expressions as REDUCE input.
import { create, randomDependencies } from "mathjs";

export interface Grammar {
  /** Templates, as are the two others. */
  readonly leaves: string[];
  /** Each holds U for an expression. */
  readonly unary: string[];
  /** Each holds U and V. */
  readonly binary?: string[];
}

export const ARITHMETIC = ["U+V", "U-V", "U*V", "U*V", "U/V"];

export class Random {
  private readonly uniform: () => number;

  constructor(seed: string) {
    this.uniform = create({ randomDependencies }, { randomSeed: seed }).random;
  }

  integer(least: number, greatest: number): number {
    return least + Math.floor(this.uniform() * (greatest - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.integer(0, items.length - 1)];
  }

  several<Item>(least: number, greatest: number, make: () => Item): Item[] {
    return Array.from({ length: this.integer(least, greatest) }, make);
  }

  /**
   * One of the templates, with its capitals filled in: N is a positive integer, Z an integer that is not zero and
   * Q a fraction. `parts` gives the meanings of other capitals. Each occurrence is drawn anew.
   */
  fill(templates: string[], parts: Record<string, () => string> = {}): string {
    const meanings: typeof parts = {
      N: () => `${this.integer(1, 4)}`,
      Z: () => `${this.pick([-3, -2, -1, -1, 1, 1, 2, 3])}`,
      Q: () => this.pick(["1/2", "-1/2", "3/2", "1/3", "2/3", "-1/3", "1/4", "-3/2"]),
      ...parts,
    };
    return this.pick(templates).replace(/[A-Z]/g, (capital) => {
      const text = meanings[capital]();
      return /^\w+$/.test(text) ? text : `(${text})`;
    });
  }

  expression(grammar: Grammar, depth: number): string {
    if (depth <= 0) return this.fill(grammar.leaves);
    const operand = (): string => this.expression(grammar, depth - this.pick([1, 1, 2]));
    return this.fill(this.pick([grammar.unary, grammar.binary ?? ARITHMETIC]), { U: operand, V: operand });
  }

  polynomial(variables: string[], terms: number, degree: number): string {
    const monomial = (): string => ["Z", ...this.several(1, degree, () => this.pick(variables))].join("*");
    return this.fill([[...this.several(1, terms, monomial), this.pick(["Z", "Z", ...variables])].join("+")]);
  }
}
