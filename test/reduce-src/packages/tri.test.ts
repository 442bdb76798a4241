import { expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.run("load_package tri;");
const formula = (statements) =>
  reduce.run(statements).replace(/\\(displaylines\{\\qdd|[Nn]l|off\{\d+\})|\\cr\}|[\s$]/g, "");

test("an answer is a displayed formula", () => {
  expect(reduce.run("on tex; alpha^2/sqrt(x); off tex;")).toBe("$$\n\\frac{\\alpha ^{2}}{\n      \\sqrt{x}}\n$$\n");
});

test("breaking adds nothing but breaks, and more of them on a narrow page", () => {
  const breaks = (width) =>
    reduce.run(`texsetbreak(${width}, 10); on texindent; (x + y + z)^6; off tex;`).split("\\nl").length;
  expect(breaks(60)).toBeGreaterThan(2 * breaks(150) - 2);
  expect(formula("on texindent; x*(x + y + z)^6; off tex;")).toBe(`${formula("on tex; x*(x + y + z)^6; off tex;")}}`);
});

test("errors stay plain text", () => {
  expect(reduce.run("on tex; first x; off tex;").trim()).toBe("***** x invalid as list");
});
