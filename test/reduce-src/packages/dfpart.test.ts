import fc from "fast-check";
import { expect, test } from "vitest";
import { expressions } from "../../support/expressions.ts";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.run("load_package dfpart; generic_function f(x, y);");

test("a total derivative holds for every choice of the function", () => {
  const inner = expressions(["w", "sin(w)"]);
  fc.assert(
    fc.property(expressions(["x", "y"]), inner, inner, (body, u, v) => {
      const direct = `df(sub(x = ${u}, y = ${v}, ${body}), w, 2)`;
      expect(reduce.value(`sub(f = ${body}, df(f(${u}, ${v}), w, 2)) - ${direct}`)).toBe("0");
    }),
    { numRuns: 15 },
  );
});

test("a function of a generic form varies with its arguments", () => {
  expect(reduce.value("df(sin f(), x) - cos(f())*dfp(f(x, y), x)")).toBe("0");
});
