// Decides whether two answers printed with `off nat` have the same value.
//
// Rational expressions are compared exactly, modulo a large prime; the rest at complex sample
// points. An unknown operator is an arbitrary function of its arguments' values. The test can miss
// an equality (a branch cut, a renamed constant); it is no proof.

const UNORDERED = /solve|factor|root|groeb|eigen|nullspace|\bpf\b|basis|ideal|\bwu\b|union|intersect/i;
const LONGEST_RATIO = 1.5; // an answer much longer than the reference's is not simplified
const FLOAT = /\d+\.\d*(?:e ?[+-] ?\d+|e\d+)?/g;
const TOKEN = new RegExp(`${FLOAT.source}|\\d+|(?:!.|[a-z_])(?:!.|\\w)*|\\*\\*|:=|\\S`, "g");

/** `statement` is the input: it tells whether order and a constant of integration matter. */
export function sameValue(expected, actual, statement, tolerance) {
  const isError = (text) => /^(\*{5}|\+{3} Error)/m.test(text);
  if (isError(expected) || isError(actual)) return isError(expected) && isError(actual);
  const [want, got] = [expected, actual].map(bareValue);
  if (want === got) return true;
  if (got.length > want.length * LONGEST_RATIO + 12) return false;
  if (want.replace(FLOAT, "#") === got.replace(FLOAT, "#")) return sameDigits(want, got, tolerance);
  if (/\.\d{16}/.test(want)) return false;
  const rules = { unordered: UNORDERED.test(statement), variable: integrationVariable(statement), tolerance };
  try {
    return sameTree(parse(want), parse(got), rules);
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

function bareValue(text) {
  return text
    .replace(/^\*{3} .*$/gm, "")
    .replace(/\n/g, "")
    .replace(/\b(arbint)\(\d+\)/g, "$1(0)")
    .replace(/\btag_\d+/g, "tag")
    .trim()
    .toLowerCase();
}

/** Floats may differ in their last two digits, or by `tolerance` where a case states one. */
function sameDigits(want, got, tolerance) {
  const decimal = (text) => {
    const [, whole, fraction, exponent = "0"] = /(\d+)\.(\d*)(?:e(.*))?/.exec(text.replace(/ /g, ""));
    return { digits: BigInt(whole + fraction), scale: Number(exponent) - fraction.length };
  };
  const others = got.match(FLOAT);
  return want.match(FLOAT).every((text, i) => {
    const [a, b] = [decimal(text), decimal(others[i])];
    const scale = Math.min(a.scale, b.scale);
    const [x, y] = [a, b].map((n) => n.digits * 10n ** BigInt(n.scale - scale));
    const places = Math.max(String(a.digits).length, 12) - 2;
    const parts = tolerance ? BigInt(Math.round(1 / tolerance)) : 10n ** BigInt(places);
    return (x > y ? x - y : y - x) * parts <= x;
  });
}

/** `x` for a statement `int(f,x);` or `testint(f,x);`. */
function integrationVariable(statement) {
  let inside = /^\s*(?:test)?int\s*\((.*)\)\s*;\s*(?:%.*)?$/is.exec(statement)?.[1];
  if (inside === undefined) return undefined;
  while (/\([^()]*\)/.test(inside)) inside = inside.replace(/\([^()]*\)/g, "");
  const parts = inside.split(",");
  return parts.length === 2 ? parts[1].trim().toLowerCase() : undefined;
}

// A tree is a token, or [operator, ...operands].
function parse(text) {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;
  const take = (token) => tokens[at] === token && ++at;
  const sequence = (close) => {
    const items = [];
    while (!take(close)) {
      if (items.length > 0 && !take(",")) throw new SyntaxError(text);
      items.push(relation());
    }
    return items;
  };
  const infix = (operators, operand) => () => {
    let tree = operand();
    while (operators.includes(tokens[at])) tree = [tokens[at++], tree, operand()];
    return tree;
  };
  const primary = () => {
    if (take("{")) return ["list", ...sequence("}")];
    if (take("(")) {
      const items = sequence(")");
      return items.length === 1 ? items[0] : ["row", ...items];
    }
    const token = tokens[at++];
    if (!/^[\w!]/.test(token ?? "")) throw new SyntaxError(text);
    return take("(") ? [token, ...sequence(")")] : token;
  };
  const power = () => {
    if (take("-")) return ["-", "0", power()];
    const base = primary();
    return take("**") ? ["**", base, power()] : base;
  };
  const relation = infix(["=", ":="], infix(["+", "-"], infix(["*", "/"], power)));
  const results = ["row"];
  while (at < tokens.length) {
    results.push(relation());
    if (!take("$")) throw new SyntaxError(text);
  }
  return results;
}

const STRUCTURES = ["list", "row", "mat", "=", ":="];
const isStructure = (tree) => Array.isArray(tree) && STRUCTURES.includes(tree[0]);

function sameTree(a, b, rules) {
  if (!isStructure(a) && !isStructure(b)) return sameScalar(a, b, rules);
  if (!isStructure(a) || !isStructure(b) || a[0] !== b[0] || a.length !== b.length) return false;
  if (a[0] !== "list" || !rules.unordered) return a.every((item, i) => i === 0 || sameTree(item, b[i], rules));
  const unmatched = b.slice(1);
  return a.slice(1).every((item) => {
    const i = unmatched.findIndex((other) => sameTree(item, other, rules));
    return i >= 0 && unmatched.splice(i, 1);
  });
}

function hash(text) {
  let h = 2166136261;
  for (const c of `${text}.salt`) h = Math.imul(h ^ c.charCodeAt(0), 16777619) ^ (h >>> 15);
  return h >>> 0;
}

function sameScalar(a, b, { variable, tolerance = 1e-9 }) {
  if (!variable && isRational(a) && isRational(b)) return residue(a) === residue(b);
  return [1, 2].every((sample) => {
    const at = (tree, shift) => complexValue(tree, (name) => sampleValue(name, sample, name === variable ? shift : 0));
    const change = (tree) => (variable ? subtract(at(tree, 0.02), at(tree, 0)) : at(tree, 0));
    const [x, y] = [change(a), change(b)];
    return modulus(subtract(x, y)) <= (variable ? 1e-7 : tolerance) * Math.max(modulus(x), modulus(y));
  });
}

const PRIME = 2n ** 61n - 1n;
const reduced = (n) => ((n % PRIME) + PRIME) % PRIME;
const modularPower = (x, n) => (n === 0n ? 1n : reduced(modularPower(reduced(x * x), n / 2n) * (n % 2n ? x : 1n)));

function isRational(tree) {
  if (!Array.isArray(tree)) return tree !== "i" && !tree.includes(".");
  if (tree[0] === "**") return isRational(tree[1]) && /^\d+$/.test(tree[2]);
  return "+-*/".includes(tree[0]) && isRational(tree[1]) && isRational(tree[2]);
}

function residue(tree) {
  if (!Array.isArray(tree)) return /^\d/.test(tree) ? reduced(BigInt(tree)) : BigInt(hash(tree));
  if (tree[0] === "**") return modularPower(residue(tree[1]), BigInt(tree[2]));
  const [x, y] = [residue(tree[1]), residue(tree[2])];
  if (tree[0] === "/") return reduced(x * modularPower(y, PRIME - 2n));
  return reduced(tree[0] === "+" ? x + y : tree[0] === "-" ? x - y : x * y);
}

// A complex number is [re, im].
const [ONE, TWO, I] = [
  [1, 0],
  [2, 0],
  [0, 1],
];
const modulus = ([re, im]) => Math.hypot(re, im);
const add = (a, b) => [a[0] + b[0], a[1] + b[1]];
const subtract = (a, b) => [a[0] - b[0], a[1] - b[1]];
const times = (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const divide = (a, b) => times(a, [b[0], -b[1]]).map((part) => part / modulus(b) ** 2);
const exp = ([re, im]) => [Math.exp(re) * Math.cos(im), Math.exp(re) * Math.sin(im)];
const log = ([re, im]) => [Math.log(Math.hypot(re, im)), Math.atan2(Math.abs(im) < 1e-14 * Math.abs(re) ? 0 : im, re)];
const power = (a, b) => (modulus(a) === 0 ? a : exp(times(b, log(a))));
const sqrt = (z) => power(z, [0.5, 0]);
const sinh = (z) => divide(subtract(exp(z), divide(ONE, exp(z))), TWO);
const cosh = (z) => divide(add(exp(z), divide(ONE, exp(z))), TWO);
const tanh = (z) => divide(sinh(z), cosh(z));
const asinh = (z) => log(add(z, sqrt(add(times(z, z), ONE))));
const atanh = (z) => divide(subtract(log(add(ONE, z)), log(subtract(ONE, z))), TWO);
const circular = (f) => (z) => divide(f(times(I, z)), I);
const reciprocal = (f) => (z) => divide(ONE, f(z));
const cos = (z) => cosh(times(I, z));

const FUNCTIONS = new Map(
  Object.entries({
    "+": add,
    "-": subtract,
    "*": times,
    "/": divide,
    "**": power,
    exp,
    log,
    sqrt,
    sinh,
    cosh,
    tanh,
    asinh,
    atanh,
    cos,
    sin: circular(sinh),
    tan: circular(tanh),
    asin: circular(asinh),
    atan: circular(atanh),
    sec: reciprocal(cos),
    csc: reciprocal(circular(sinh)),
    cot: reciprocal(circular(tanh)),
    sech: reciprocal(cosh),
    csch: reciprocal(sinh),
    coth: reciprocal(tanh),
    acos: (z) => subtract([Math.PI / 2, 0], circular(asinh)(z)),
    acosh: (z) => log(add(z, times(sqrt(add(z, ONE)), sqrt(subtract(z, ONE))))),
    abs: (z) => [modulus(z), 0],
  }),
);
const CONSTANTS = new Map(Object.entries({ i: I, e: [Math.E, 0], pi: [Math.PI, 0] }));

const sampleValue = (name, sample, shift) => [0.3 + (hash(name + sample) % 9973) / 20000 + shift, 0];

function complexValue(tree, valueOfName) {
  if (!Array.isArray(tree))
    return /^\d/.test(tree) ? [Number(tree.replace(/ /g, "")), 0] : (CONSTANTS.get(tree) ?? valueOfName(tree));
  const operands = tree.slice(1).map((operand) => complexValue(operand, valueOfName));
  const known = FUNCTIONS.get(tree[0]);
  if (known?.length === operands.length) return known(...operands);
  const weight = (i) => sampleValue(tree[0], i + 3, 0);
  return operands.reduce((sum, z, i) => add(times(sum, weight(i)), divide(ONE, add(z, weight(i + 50)))), weight(99));
}
