import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startLisp } from "../support/lisp.ts";

const LABELS = ["l1", "l2", "l3"];
const variable = fc.constantFrom("a", "b", "c", "dyn");
const form = (...parts) =>
  fc.tuple(...parts.map((x) => (typeof x === "string" ? fc.constant(x) : x))).map((x) => `(${x.join(" ")})`);
const several = (item, maxLength) => fc.array(item, { maxLength }).map((items) => items.join(" "));
const integer = fc.oneof(
  fc.integer({ min: -3, max: 5 }).map(String),
  fc.constantFrom("9007199254740991", "-9007199254740991", "9007199254740992", "4294967296", "94906267"),
);
const datum = fc.oneof(integer, fc.constantFrom("nil", "t", "'p", "'(1 2 3)", "'((p . 1) q)", "1.5", '"s"'));

/** `jumps` allows go and return. Each go spends fuel, so every program ends. */
function expression(depth, jumps) {
  if (depth === 0) return fc.oneof(variable, variable, integer, datum);
  const [x, plain] = [memo(depth - 1, jumps), memo(depth - 1, false)];
  const number = fc.oneof(integer, form("num", x), form("num", x), variable);
  const statements = several(memo(depth - 1, true), 2);
  return fc.oneof(
    memo(0, false),
    form(fc.constantFrom("plus", "times", "difference", "quotient", "remainder", "lessp", "geq"), number, number),
    form(fc.constantFrom("add1", "sub1", "minus", "zerop", "minusp"), number),
    form(fc.constantFrom("atom", "null", "idp", "fixp", "numberp", "pairp", "stringp", "prin1"), x),
    form(fc.constantFrom("car", "cdr"), form("cons", x, x)),
    form(fc.constantFrom("cons", "equal", "neq", "list", "eqcar"), x, x),
    form(fc.constantFrom("and", "or", "progn", "list"), several(x, 3)),
    form("cond", form(x, x), form(x), form("t", x)),
    form("cond", form(x, x)),
    form("setq", variable, x),
    form(form("lambda", form(variable), x), x),
    form("apply1", form("function", form("lambda", form(variable), plain)), x),
    form("catch 'out", plain, form("cond", form(plain, form("throw 'out", plain)))),
    form("unwind!-protect", x, form("prin1", plain)),
    form("peek"),
    form("prog", form(variable), statements, "l1", statements, "l2", statements, "l3", statements),
    ...(jumps
      ? [form("cond", form("(burn)", form("go", fc.constantFrom(...LABELS)))), form("cond", form(x, form("return", x)))]
      : []),
  );
}

const arbitraries = new Map();
function memo(depth, jumps) {
  const key = `${depth} ${jumps}`;
  if (!arbitraries.has(key)) arbitraries.set(key, expression(depth, jumps));
  return arbitraries.get(key);
}

const PRELUDE = `(fluid '(dyn fuel))
  (de burn () (greaterp (setq fuel (sub1 fuel)) 0)) (de peek () dyn) (de num (x) (cond ((numberp x) x) (t 7)))`;

test("random programs give the same value, output and error compiled and interpreted", () => {
  const machines = [startLisp({ compiles: false }), startLisp(), startLisp()];
  for (const lisp of machines) lisp.run(PRELUDE);
  machines[2].run("(setq !*comp t)");
  const body = fc.oneof(
    memo(4, false),
    form("prog ()", "l1", memo(3, true), memo(3, true), "l2", memo(3, true), "l3", memo(3, true)),
  );
  fc.assert(
    fc.property(body, (text) => {
      const [interpreted, ...compiled] = machines.map((lisp) =>
        [`(de f (a b c) (list ${text} a b c)) (setq fuel 6) (setq dyn 'top) (f 2 -1 '(x))`, "dyn"].map(lisp.run),
      );
      expect(compiled).toEqual([interpreted, interpreted]);
    }),
    { numRuns: 1500 },
  );
});

describe.each([
  ["with comp off", ""],
  ["with comp on", "(setq !*comp t)"],
])("compiled code %s", (_, setting) => {
  test.each([
    ["(de f (x) (car x)) (f nil)", "***** nil not dotted-pair for car"],
    ["(de f (x) (cdr x)) (f 12)", "***** 12 not dotted-pair for cdr"],
    ["(de f (x) (rplaca x 1)) (f 'a)", "***** a not dotted-pair for car"],
    ["(de f (x) (lessp x 1)) (f nil)", "***** nil not number for comparison"],
    ["(de f (x y) (times x y)) (list (f 0 -5) (f 4294967296 4294967296))", "(0 18446744073709551616)"],
    ["(de f (x) (g x)) (f 1)", "***** g is an undefined function"],
    ["(de f (x) (cons x)) (f 1)", "***** cons called with 1 argument instead of 2"],
    ["(de f () (g)) (de g () 1) (f) (de g () 2) (f)", "2"],
    ["(de f (n s) (cond ((zerop n) s) (t (f (sub1 n) (plus s n))))) (f 1000000 0)", "500000500000"],
    ["(de f (a b c d e g h i) (list i a)) (de k () (f 1 2 3 4 5 6 7 8)) (k)", "(8 1)"],
    ["(de f (n) (function (lambda (x) (plus x n)))) (apply1 (f 3) 4)", "7"],
    ["(de f () (function (lambda (x) x))) (apply2 (f) 1 2)", "***** lambda called with 2 arguments instead of 1"],
    ["(fluid '(v)) (de f (v) (car 1)) (setq v 5) (errorset '(f 6) nil nil) v", "5"],
    ["(de f (x) (g)) (de g () x) (de h (x) (g)) (h 3)", "3"],
    ["(df q (u) u) (de f () (q a b)) (f)", "(a b)"],
    [
      '(de constructor (!_!_proto!_!_) (list !_!_proto!_!_ \'!`!$!{x!} "*/ \u2028")) (constructor 1)',
      '(1 !`!$!{x!} "*/ \u2028")',
    ],
  ])("%s", (program, expected) => {
    expect(startLisp().run(`${setting} ${program}`)).toBe(expected);
  });
});

describe("a definition made with comp off", () => {
  test.each([
    ["shows its variables to eval", "(de f (x) (eval 'x)) (f 4)", "4"],
    ["sees a later free use of its variable", "(de g () 0) (de f (x) (g)) (f 1) (de g () x) (f 2)", "2"],
    [
      "sees a later fluid declaration",
      "(de f (x) (g)) (de g () (boundp 'x)) (f 1) (fluid '(x)) (de g () x) (f 2)",
      "2",
    ],
    ["sees a later macro", "(de f () (m 1)) (errorset '(f) nil nil) (dm m (u) ''late) (f)", "late"],
    ["fails only where a bad jump is reached", "(de f (x) (cond (x (go away)) (t 1))) (f nil)", "1"],
    ["ends a runaway tail recursion", "(de f (x) (f x)) (f 1)", "***** Recursion too deep: the stack is exhausted"],
  ])("%s", (_, program, expected) => {
    expect(startLisp().run(program)).toBe(expected);
  });
});
