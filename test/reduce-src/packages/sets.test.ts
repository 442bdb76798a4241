import fc from "fast-check";
import { expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.run("load_package sets;");
const lists = fc.array(fc.nat(8), { maxLength: 8 });
const canonical = (items) => `{${[...new Set(items)].sort().join(",")}}`;

test("the operations agree with their definitions", () => {
  fc.assert(
    fc.property(lists, lists, (u, v) => {
      expect(reduce.value(`{${u}} union {${v}}`)).toBe(canonical([...u, ...v]));
      expect(reduce.value(`{${u}} intersect {${v}}`)).toBe(canonical(u.filter((k) => v.includes(k))));
      expect(reduce.value(`{${u}} \\ {${v}}`)).toBe(canonical(u.filter((k) => !v.includes(k))));
      expect(reduce.value(`evalb({${u}} subset_eq {${v}})`)).toBe(String(u.every((k) => v.includes(k))));
    }),
    { numRuns: 40 },
  );
});

test("a stored set follows the values of its names", () => {
  expect(reduce.value("both := s union {1}; s := {2}; both")).toBe("{1,2}");
});

test("named sets are compared only where that is decided", () => {
  expect(reduce.value("evalb(a intersect b subset a union b)")).toBe("true");
  expect(reduce.value("evalb(a \\ (b union c) set_eq (a \\ b) \\ c)")).toBe("true");
  expect(() => reduce.value("evalb(a subset_eq b)")).toThrow("Cannot evaluate");
});
