import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startReduce } from "../support/reduce.ts";

const reduce = startReduce();

describe("symbolic mode", () => {
  test.each([
    ["an inline's argument is evaluated once", "inline procedure both u; u . u; k := 0; both(k := k + 1)", "(1 . 1)"],
    [
      "an inline's arguments are evaluated in order",
      "inline procedure swapped(u, v); v . u; k := 0; swapped(k := k + 1, k := 10*k)",
      "(10 . 1)",
    ],
    [
      "an inline captures no name",
      "inline procedure scaled u; for each x in '(1 2) collect u*x; (scaled x where x = 5)",
      "(5 10)",
    ],
    ["a redefined inline may call itself", "procedure both(u, v); if v then both(u, nil) else u; both(1, 2)", "1"],
    ["a loop starts from the outer variable of its name", "(for i := i:3 collect i) where i = 2", "(2 3)"],
    ["join leaves its parts whole", "s := '(1); for i := 1:2 join s; s", "(1)"],
    ["a local variable hides a command", "begin scalar order; order := 2; return order + 1 end", "3"],
    ["go to leaves a loop", "begin for i := 1:9 do if i = 2 then go to done; return 1; done: return 2 end", "2"],
  ])("%s", (_, text, value) => expect(reduce.value(`symbolic; ${text}`)).toBe(value));
});

describe("algebraic mode", () => {
  test.each([
    ["a procedure spares the system's function", "procedure append(u, v); u + v; append(1, 2) + df(x^2, x)", "2*x + 3"],
    ["a local variable holds a matrix", "begin scalar m; m := mat((1, 2)); m(1, 2) := 5; return m(1, 2) end", "5"],
    ["a local variable names an array", "begin scalar a; array a(2); a(1) := 7; return a(1) end", "7"],
    [
      "a rule keeps the value of a parameter",
      "operator f; procedure scale(c, x); let f(~x) => if x > 0 then c*x else 0; scale(3, 9); f 2",
      "6",
    ],
    ["no modulus reduces a counter", "on modular; setmod 3; n := for i := 1:7 collect 1; off modular; length n", "7"],
    [
      "a domain is in force in a procedure",
      "procedure square k; k*k; on modular; setmod 5; n := square 4; off modular; n",
      "1",
    ],
    [
      "counters are compared and added as integers under a modulus",
      "on modular; setmod 5; n := for k := 1:7 sum k; b := for k := 4:7 collect if k > 4 then k else 0; off modular; n . b",
      "{28,0,5,6,7}",
    ],
    ["calls that give no integers are added", "procedure half k; k/2; begin return half 1 + half y end", "(y + 1)/2"],
  ])("%s", (_, text, value) => expect(startReduce().value(text)).toBe(value));

  test("arithmetic on parameters agrees with substitution", () => {
    const { polynomial } = fc.letrec((tie) => ({
      polynomial: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("p", "q", "3", "94906267"),
        fc
          .tuple(tie("polynomial"), fc.constantFrom("+", "-", "*", "^2 - "), tie("polynomial"))
          .map((parts) => `(${parts.join("")})`),
      ),
    }));
    const argument = fc.oneof(fc.integer(), fc.constantFrom("y", "1/2"));
    reduce.run("algebraic;");
    fc.assert(
      fc.property(polynomial, argument, argument, (body, p, q) => {
        reduce.run(`procedure computed(p, q); ${body};`);
        expect(reduce.value(`computed(${p}, ${q}) - sub(p = ${p}, q = ${q}, ${body})`)).toBe("0");
      }),
      { numRuns: 60 },
    );
  });
});
