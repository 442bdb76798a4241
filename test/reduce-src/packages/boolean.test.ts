import fc from "fast-check";
import { expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.run("load_package boolean;");

const MEANINGS = { and: (p, q) => p && q, or: (p, q) => p || q, implies: (p, q) => !p || q, equiv: (p, q) => p === q };
const formulas = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    fc.nat(2).map((k) => ({ text: "abc"[k], holds: (bits) => ((bits >> k) & 1) === 1 })),
    tie("any").map((u) => ({ text: `(not ${u.text})`, holds: (bits) => !u.holds(bits) })),
    fc.tuple(tie("any"), fc.constantFrom(...Object.keys(MEANINGS)), tie("any")).map(([u, op, v]) => ({
      text: `(${u.text} ${op} ${v.text})`,
      holds: (bits) => MEANINGS[op](u.holds(bits), v.holds(bits)),
    })),
  ),
})).any;

test.each(["", ", and", ", full", ", and, full"])("the form boolean(u%s) has the truth table of u", (options) => {
  fc.assert(
    fc.property(formulas, ({ text, holds }) => {
      reduce.run(`clear a, b, c; form := boolean(${text}${options})$`);
      for (let bits = 0; bits < 8; bits++) {
        const value = reduce.value(`a := ${bits & 1}; b := ${(bits >> 1) & 1}; c := ${bits >> 2}; form`);
        expect(value).toBe(holds(bits) ? "1" : "0");
      }
    }),
    { numRuns: 15 },
  );
});
