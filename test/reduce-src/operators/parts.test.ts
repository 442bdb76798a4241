import fc from "fast-check";
import { expect, test } from "vitest";
import { entryOf } from "../../support/matrices.ts";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
const polynomial = entryOf("1", "x", "x^3*y", "y^2/a", "x*sin(y)", "a*x^4");
const kernel = fc.constantFrom("x", "y", "sin(y)");

test("the coefficients give the polynomial back", () => {
  fc.assert(
    fc.property(polynomial, kernel, (p, x) => {
      const rebuilt = `for k := 0:deg(${p}, ${x}) sum part(coeff(${p}, ${x}), k + 1)*(${x})^k`;
      expect(reduce.value(`(${rebuilt}) - ${p}`)).toBe("0");
    }),
    { numRuns: 30 },
  );
});

test("a polynomial is its leading term and its reductum", () => {
  fc.assert(
    fc.property(polynomial, kernel, (p, x) => {
      expect(reduce.value(`lterm(${p}, ${x}) + reduct(${p}, ${x}) - ${p}`)).toBe("0");
      expect(reduce.value(`lcof(${p}, ${x})*lpower(${p}, ${x}) - lterm(${p}, ${x})`)).toBe("0");
    }),
    { numRuns: 30 },
  );
});

test("coefficients are found in products that are not expanded", () => {
  expect(reduce.value("off exp; c := coeffn((x + 1)^3*(x - y), x, 3)$ on exp; c")).toBe(" - y + 3");
});

test("a denominator that holds the variable is refused", () => {
  expect(reduce.run("coeff(1/(x + 1), x);")).toContain("invalid as polynomial");
});

test.each(["", "off mcd;", "operator op; noncom op;"])(
  "coefficients taken in place are those of the reordered form, after '%s'",
  (enter) => {
    const session = startReduce();
    session.run(`${enter} symbolic procedure routes_agree(p, x);
    begin scalar u := numr simp!* p, k := !*a2k x, wanted;
      wanted := form_leading_coefficients((reorder u where kord!* = {k}), k);
      return if form_coefficients(u, k) = wanted and null form_coefficient(u, k, 9)
        and list_every(wanted, function(lambda c; form_coefficient(u, k, car c) = cdr c)) then 1 else 0
    end;
    symbolic operator routes_agree;`);
    const terms = entryOf(
      "1",
      "x",
      "x^3*y",
      "a/y^2",
      "x*sin(y)",
      "z*y",
      enter.includes("op") ? "op(2)*op(1)*y" : "b*z",
    );
    fc.assert(
      fc.property(terms, terms, fc.constantFrom("a", "x", "y", "z", "w", "sin(y)"), (p, q, x) => {
        expect(session.value(`routes_agree((${p})*(${q}), ${x})`)).toBe("1");
      }),
      { numRuns: 60 },
    );
  },
);

test("taking one element of a list simplifies no other", () => {
  const session = startReduce();
  session.run("items := {x + 1, {y = x^2, 3}, 1/(x - 2), 5*x}$ x := 2$");
  const wanted = ["first items", "second items", "part(items, 2, 1)", "part(items, -1)", "length items"];
  expect(session.value(`{${wanted}}`)).toBe("{3,{y=4,3},y=4,10,4}");
  expect(session.run("third items;")).toContain("Zero divisor");
  expect(session.run("clear x; part(items, 5);")).toContain("does not have part 5");
});

test("a coefficient of an outdated value is that of the value as it is now", () => {
  const later = fc.constantFrom("3", "y/2", "x + 1", "sqrt x", "i", "1/y", "abs(x)", "sin x");
  fc.assert(
    fc.property(polynomial, later, fc.nat(4), (p, value, n) => {
      reduce.run(`clear b; stored := num(${p})*(b + x)^2/6$ b := ${value}$`);
      expect(reduce.value(`coeffn(stored, x, ${n})`)).toBe(reduce.value(`coeffn(stored + 0, x, ${n})`));
    }),
    { numRuns: 60 },
  );
});
