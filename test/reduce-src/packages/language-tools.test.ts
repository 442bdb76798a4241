import { expect, test } from "vitest";
import { linesOf } from "../../support/command.ts";
import { startReduce } from "../../support/reduce.ts";

const lines = (reduce, text) => linesOf(reduce.run(text)).map((line) => line.trim());

test("cref lists callers, non-local variables and wrong counts", () => {
  const listing = lines(
    startReduce(),
    `on cref; lisp fluid '(depth);
     symbolic procedure outer x; begin scalar depth; return inner(x, 1) . missing x end;
     symbolic procedure inner x; stray := car x . depth;
     off cref;`,
  );
  expect(listing).toEqual(
    expect.arrayContaining([
      "*** inner called with 2 instead of 1 arguments in outer",
      "Entry points: outer",
      "Undefined functions: missing",
      "Undeclared variables: stray",
      "Bound in: outer",
      "Set by: inner",
    ]),
  );
});

test("resetreduce forgets the user's rules and keeps the system's and the packages'", () => {
  const reduce = startReduce();
  reduce.value("load_package rtrace; operator f; array a(2); m := mat((1)); depend y, x; on complex, div");
  reduce.value("let sin(~u) => 0, df(cos(~u), ~u) => 1, x*y = 2, f(1) = 3; resetreduce");
  expect(reduce.value("{sin x, x*y, df(y, x), df(cos x, x), m, f(1), a(1), x/2}")).toBe(
    "{sin(x),x*y,0, - sin(x),m,f(1),a(1),x/2}",
  );
});

test("rtrace reports calls, assignments and rules, and then stops", () => {
  const reduce = startReduce();
  reduce.value("load_package rtrace; operator f; r := {f(~x) => x^2 when x > 1}; trrl r");
  reduce.value("procedure g u; begin scalar v; v := f u; return v + 1 end; rtrst g");
  expect(lines(reduce, "g 3;")).toEqual([
    "Enter (1) g",
    "u:  3$",
    "Rule r.1: f(3) => 3**2$",
    "v := 9$",
    "Leave (1) g = 10$",
    "10",
  ]);
  expect(lines(reduce, "unrtr g$ untrrl r; g 4;")).toEqual(["17"]);
});

test.each([
  ["for each x in '(a 3 9 b) when numberp x maximize x", "9"],
  ["for each x in '(1 2 a) every numberp x", "nil"],
  ["for each x in '(a 2 3) some (numberp x and x)", "2"],
  ["for i := 1:9 until i*i > 20 unless i = 2 collect i", "(1 3 4)"],
  ["for each x in '((a b c) (b c d)) intersection x", "(b c)"],
  ["while n < 5 with n, s initially <<n := 1; s := 0>> do <<s := s + n; n := n + 1>> returns s", "10"],
  ["repeat l := 'a . l with l until length l = 2 returns l", "(a a)"],
])("Rlisp 88: %s", (loop, value) => {
  expect(startReduce().value(`on rlisp88; ${loop}`)).toBe(value);
});

test("off rlisp88 brings back Rlisp", () => {
  expect(startReduce().value("on rlisp88; off rlisp88; array v(1); v(1) := 3; for i := 1:2 sum v(1)-i")).toBe("3");
});
