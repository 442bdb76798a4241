// The examples of chapters 1 to 3 of the User's Manual, through `npm start`.
import { execSync } from "node:child_process";
import { expect, test } from "vitest";
import { linesOf } from "../support/command.ts";

const FACTORIAL = "815915283247897734345611269596115894272000000000";
const truth = (condition) => `if ${condition} then 1 else 0`;

/** Statements, and the last one's value under `off nat`. */
const EXAMPLES = [
  ["{-2, 5396, +32}", "{-2,5396,32}"],
  ["lisp length explode(2^2000)", "603"],
  ["{32., +32.0, 0.32E2, 320.E-1}", "{32,32,32,32}"],
  ["on rounded; 12345.6", "12345.6"],
  ["scientific_notation 5$ 123456.7", "1.234567e+5"],
  ["scientific_notation {3,2}$ {1234.5, 0.001}", "{1.2345e+3,1.0e-3}"],
  [
    "{e, pi, catalan, euler_gamma, golden_ratio, khinchin}",
    "{2.71828182846,3.14159265359,0.915965594177,0.577215664902,1.61803398875,2.68545200107}",
  ],
  ["off rounded; ALPHA + Alpha + alpha", "3*alpha"],
  ["a + az + p1 + q23p + a_very_long_variable", "a + a_very_long_variable + az + p1 + q23p"],
  ["{2ab3c, 2E12, 2e3c}", "{2*ab3c,2000000000000,2000*c}"],
  ["2ebc", /^\*{5} /],
  [".5", /^\*{5} /],
  ["lisp mapcar('(light!-years d!*!*n good! morning !$sign !5goldrings), 'idp)", "(t t t t t)"],
  ["{log(e), i^2, infinity + infinity, nil + 1}", "{1,-1,2*infinity,1}"],
  ['write "A String", "", "a""b", """"', 'A Stringa"b"'],
  ["1 + comment a remark with end and >> in it; 2 % and; another\n", "3"],
  ["operator q, b; {cos(u), df(x^2,x), q(v+w)}", "{cos(u),2*x,q(v + w)}"],
  ["{cos y, cos (-y), log cos y, log cos (a+c)}", "{cos(y),cos(y),log(cos(y)),log(cos(a + c))}"],
  ["{cos a*c, cos y + 3}", "{cos(a)*c,cos(y) + 3}"],
  ["+(a,c,d)", "a + c + d"],
  ["x^3 - 2*y/(2*z^2 - df(x,z))", "(x**3*z**2 - y)/z**2"],
  ["(p^2 + m^2)^(1/2)*log (y/m)", "sqrt(m**2 + p**2)*log(y/m)"],
  ["array arr(5); arr(5) + b(i,r)", "b(i,r)"],
  ["w + (c:=x+y) + z", "w + x + y + z"],
  ["clear c; {37 * 999, (x + 3)^2 - x^2 - 6*x}", "{36963,9}"],
  ["j := 1/3$ k := 16/9$ k - 7/3 - j + 2/3 + 2*j^2", "0"],
  [truth("j<1 and (j>0 or x=-2)"), "1"],
  [truth("numberp x and x neq 0"), "0"],
  [truth("fixp 4 and evenp 4 and primep 7 and freeof(x, y) and ordp(x, y)"), "1"],
  [truth("numberp x and numberp y and x>y"), "0"],
  ["procedure polynomialp(u,x); if den(u)=1 and deg(u,x)>=1 then 1 else 0", "polynomialp"],
  [truth("polynomialp(z^2,z) and not polynomialp(z^2,y)"), "1"],
  ["{lhs(a+d=c), rhs(a+d=c)}", "{a + d,c}"],
  ["off evallhseqp; v := 2$ v = v", "v=2"],
  ["on evallhseqp; v = v", "2=2"],
];

const start = (args, input) => execSync(`npm start --silent -- --no-rcfile ${args}`, { input, encoding: "utf8" });

test("chapter 1", () => {
  const lines = linesOf(start("examples/introduction.red")).map((line) => line.trimEnd());
  const expected = [
    "x  + 2*x*y + 2*x*z + y  + 2*y*z + z",
    FACTORIAL,
    "u := x  + 2*x*y + 2*x*z + y  + 2*y*z + z",
    "2*(x + y + z)",
    "y*(2*x + y + 2*z)",
    "[ a*d - b*c    a*d - b*c ]",
    "a*d - b*c",
    " - (cos(2*a) + sin(2*b))",
    "      ans=(-4.0*cos(x)*log(x)*x**2-4.0*cos(x)*log(x)*x+3.0*cos(x)*log",
    "a",
  ];
  expect([...new Set(lines.filter((line) => expected.includes(line)))]).toEqual(expected);
  expect(lines.filter((line) => line === FACTORIAL)).toHaveLength(2);
});

test("chapters 2 and 3", () => {
  const input = `off nat$ linelength 200$\n${EXAMPLES.map(([statements]) => `${statements};\nlisp prin2t "@"$\n`).join("")}`;
  const answers = start("-q", input).split("@");
  for (const [i, [statements, expected]] of EXAMPLES.entries()) {
    const answer = answers[i].replace(/,\s+/g, ",").trim().split("\n").at(-1).replace(/\$$/, "");
    expect.soft(answer, statements)[expected instanceof RegExp ? "toMatch" : "toBe"](expected);
  }
});
