// Random polynomials, as text in REDUCE's syntax.
import fc from "fast-check";

interface Shape {
  readonly variables: readonly string[];
  readonly degree?: number;
  readonly terms?: number;
  readonly bits?: number;
}

/** A polynomial that holds its first variable to one more than `degree`, so that it is never constant. */
export function polynomial({ variables, degree = 3, terms = 5, bits = 5 }: Shape): fc.Arbitrary<string> {
  const limit = 2n ** BigInt(bits);
  const exponents = fc.array(fc.nat(degree), { minLength: variables.length, maxLength: variables.length });
  const term = fc
    .tuple(fc.bigInt(-limit, limit), exponents)
    .map(([coefficient, powers]) => [`(${coefficient})`, ...powers.map((n, i) => `${variables[i]}^${n}`)].join("*"));
  const lead = fc.constantFrom(...["1", "-1", ...variables.slice(1)].map((c) => `${c}*${variables[0]}^${degree + 1}`));
  return fc
    .tuple(lead, fc.array(term, { minLength: terms, maxLength: terms }))
    .map(([first, rest]) => `(${[first, ...rest].join("+")})`);
}

/** The statements that enter and leave each domain with exact arithmetic, and a number that is peculiar to it. */
export const DOMAINS = [
  { name: "the integers", enter: "", leave: "", number: "6" },
  { name: "the rationals", enter: "on rational;", leave: "off rational;", number: "(2/3)" },
  { name: "the Gaussian integers", enter: "on complex;", leave: "off complex;", number: "(2+i)" },
  ...[2, 5, 32003, 2n ** 61n - 1n].map((p) => ({
    name: `the residues modulo ${p}`,
    enter: `setmod ${p}; on modular;`,
    leave: "off modular;",
    number: "3",
  })),
];
