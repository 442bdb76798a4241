import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const reduce = startReduce();
reduce.run("operator f;");

const factor = fc.constantFrom("x", "y^2", "alpha^11", "z", "sin(x + 1)", "f(y, -z/2)", "e^x", "z^(1/3)", "10^9");
const term = fc.tuple(fc.integer({ min: -40, max: 40 }), fc.array(factor, { maxLength: 3 }));
const sum = fc
  .array(term, { minLength: 1, maxLength: 9 })
  .map((terms) => `(${terms.map(([n, factors]) => [`(${n})`, ...factors].join("*")).join("+")})`);
const expression = fc.oneof(
  sum,
  fc.tuple(sum, fc.constantFrom("6", "2*x*z", "(3*x*y - x)", "(y + z)^2")).map(([top, bottom]) => `${top}/(${bottom})`),
);
const lines = (text) => text.split("\n").filter((line) => line.trim() !== "");

describe("linear output reads back", () => {
  test.each([
    ["", ""],
    ["off allfac;", "on allfac;"],
    ["on div;", "off div;"],
    ["on horner;", "off horner;"],
    ["on revpri, list;", "off revpri, list;"],
    ["off pri;", "on pri;"],
    ["order z, y; factor x, sin;", "order nil; remfac x, sin;"],
    ["factor x, z; on rat;", "remfac x, z; off rat;"],
    ["factor x; on rat, div; off allfac;", "remfac x; off rat, div; on allfac;"],
  ])("with %j", (setting, restoring) => {
    fc.assert(
      fc.property(expression, (u) => {
        const printed = reduce.run(`original := ${u}$ ${setting} off nat; copy := original; on nat; ${restoring}`);
        expect(reduce.value(`${printed} copy - original`)).toBe("0");
      }),
      { numRuns: 15 },
    );
  });
});

describe("two-dimensional output", () => {
  test("stays within the line length, whatever that is", () => {
    fc.assert(
      fc.property(expression, expression, fc.integer({ min: 24, max: 90 }), (u, v, width) => {
        const printed = reduce.run(
          `linelength ${width}$ r := ${u}; {${u}, f(${v})}; mat((${u}, ${v})); linelength 80$`,
        );
        expect(Math.max(...lines(printed).map((line) => line.length))).toBeLessThanOrEqual(width);
      }),
      { numRuns: 30 },
    );
  });

  test("loses no character in breaking lines", () => {
    const characters = (text) => [...text.replace(/[\s\\]/g, "")].sort().join("");
    fc.assert(
      fc.property(sum, (u) => {
        const at = (width) =>
          characters(reduce.run(`linelength ${width}$ off ratpri; ${u}; on ratpri; linelength 80$`));
        expect(at(30)).toBe(at(5000));
      }),
      { numRuns: 20 },
    );
  });

  test("indents an answer below its label", () => {
    expect(lines(reduce.run("linelength 24$ r := a + b + c + d + g + h + k; linelength 80$"))).toEqual([
      "r := a + b + c + d + g",
      "      + h + k",
    ]);
  });

  test("an operator's printer may decline", () => {
    reduce.run(`operator ket;
      symbolic procedure print_ket u; if cddr u then 'failed else <<prin2!* "|"; maprin cadr u; prin2!* ">">>;
      lisp put('ket, 'prifn, 'print_ket);`);
    expect(reduce.value("{ket x, ket(x, y)}")).toBe("{|x>,ket(x,y)}");
  });

  test("an error in an operator's printer leaves later answers whole", () => {
    reduce.run(`operator bad; symbolic procedure print_bad u; rederr "no";
      lisp put('bad, 'prifn, 'print_bad); r := x^2 + 1/f(bad y);`);
    expect(lines(reduce.run("x + 1;"))).toEqual(["x + 1"]);
  });

  test("so does an error halfway through a write statement", () => {
    reduce.run('write "lost", 1/0;');
    expect(lines(reduce.run("x + 1;"))).toEqual(["x + 1"]);
  });
});

describe("FORTRAN", () => {
  const fortran = (u, cards) =>
    reduce.run(`on fort; off period; card_no := ${cards}$ res := ${u}; off fort; on period;`);

  test("statements compute the value, within card_no cards each", () => {
    fc.assert(
      fc.property(expression, fc.integer({ min: 2, max: 4 }), (u, cards) => {
        const printed = fortran(`(${u})^2`, cards);
        expect(Math.max(...lines(printed).map((line) => line.length))).toBeLessThan(70);
        const statements = printed.trim().split(/\n {6}/);
        expect(Math.max(...statements.map((statement) => lines(statement).length))).toBeLessThanOrEqual(cards + 1);
        const input = statements.map((statement) => `${statement.replace(/\n {5}\. /g, "").replace("=", ":=")}$`);
        const names = input.map((statement) => statement.split(":=")[0]);
        expect(reduce.value(`${input.join("")} gap := res - (${u})^2$ clear ${names}; gap`)).toBe("0");
      }),
      { numRuns: 10 },
    );
  });

  test("a width that leaves no room is refused", () => {
    expect(reduce.run("fort_width := 3$ on fort; x; off fort; fort_width := 70$")).toContain("invalid as fort_width");
  });
});

describe("LaTeX", () => {
  const latex = (u) => {
    reduce.value(`shown := ${u}`);
    return reduce.machine.call("print_latex_string", reduce.machine.call("aeval", reduce.machine.intern("shown")));
  };

  test.each([
    ["-alpha^2/(2*x1)", "-\\frac{\\alpha ^{2}}{2\\,x_{1}}"],
    ["sqrt(x + 1) - x^(1/3)", "\\sqrt{x+1}-\\sqrt[3]{x}"],
    ["{abs x = 1/2}", "\\left\\{\\left|x\\right|=\\frac{1}{2}\\right\\}"],
    ["mat((1, x), (y, 0))", "\\begin{pmatrix}1&x\\\\ y&0\\end{pmatrix}"],
    ["df(f(x), x, 2)", "\\frac{\\partial ^{2}f\\left(x\\right)}{\\partial x^{2}}"],
  ])("of %s", (u, expected) => {
    expect(latex(u)).toBe(expected);
  });

  test("renders in KaTeX, odd names included", () => {
    const name = fc.string({ minLength: 1, maxLength: 5 }).map((text) => `q${[...text].map((c) => `!${c}`).join("")}`);
    fc.assert(
      fc.property(expression, name, (u, odd) => {
        expect(katex.renderToString(latex(`{${u}, ${odd}^2, factorial(x + 1)^x}`))).toContain("katex");
      }),
      { numRuns: 40 },
    );
  });
});

test.each([30, 47, 80])("plain terms are printed as the general printer would, in %i columns", (width) => {
  const [quick, general] = [startReduce(), startReduce()];
  general.run("symbolic put('times, 'prifn, function(lambda u; 'failed));");
  for (const session of [quick, general]) session.run(`operator f; linelength ${width};`);
  fc.assert(
    fc.property(expression, fc.constantFrom("1", "f(x, 2)^12", "(1 + sin(y)^3)"), (u, v) => {
      expect(quick.run(`${u}*${v};`)).toBe(general.run(`${u}*${v};`));
    }),
    { numRuns: 80 },
  );
});
