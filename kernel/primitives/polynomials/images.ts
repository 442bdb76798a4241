// Values of standard forms with integer coefficients modulo m, without building any form.
import { multiply } from "../../../lisp/data/arithmetic.ts";
import { itemsOf } from "../../../lisp/data/lists.ts";
import { Cons, type Integer, type Value } from "../../../lisp/data/values.ts";
import { isWord, reduce, reduceWord } from "./residues.ts";

/** Residues for some kernels, with their powers as far as they have been needed. */
export class Point {
  private readonly kernels: Value[];
  private readonly powers: Integer[][];
  private readonly modulus: Integer;

  /** From a list of pairs (kernel . residue). */
  constructor(bindings: Value, modulus: Integer) {
    const pairs = itemsOf(bindings) as Cons[];
    this.kernels = pairs.map((pair) => pair.car);
    this.powers = pairs.map((pair) => [1, pair.cdr as Integer]);
    this.modulus = modulus;
  }

  private times(a: Integer, b: Integer): Integer {
    const m = this.modulus;
    return isWord(m) ? reduceWord((a as number) * (b as number), m, 1 / m) : reduce(multiply(a, b) as Integer, m);
  }

  private power({ car: kernel, cdr: degree }: Cons): Integer {
    const powers = this.powers[this.kernels.indexOf(kernel)];
    while (powers.length <= (degree as number)) powers.push(this.times(powers[powers.length - 1], powers[1]));
    return powers[degree as number];
  }

  /** Calls `visit` for each term of the form, with its number, its degree in `kept`, and the value of its other powers. */
  scan(
    form: Value,
    kept: Value,
    visit: (n: Integer, degree: number, value: Integer) => void,
    value: Integer = 1,
  ): void {
    let rest = form;
    for (; rest instanceof Cons; rest = rest.cdr) {
      const term = rest.car as Cons;
      const power = term.car as Cons;
      if (power.car === kept) visit(term.cdr as Integer, power.cdr as number, value);
      else this.scan(term.cdr, kept, visit, this.times(value, this.power(power)));
    }
    if (rest !== null) visit(rest as Integer, 0, value);
  }

  evaluate(form: Value): Integer {
    const m = this.modulus;
    let short = 0;
    let long = 0n;
    this.scan(form, null, (n, _, value) => {
      const term = this.times(reduce(n, m), value);
      if (isWord(m)) short += term as number;
      else long += BigInt(term);
    });
    return reduce(isWord(m) ? short : long, m);
  }
}
