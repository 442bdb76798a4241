// Traces against explicit 4 by 4 matrices, in the Dirac representation.
import fc from "fast-check";
import { expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const VECTORS = { p: [1, 2, 0, -1], q: [3, -1, 2, 2], r: [0, 1, 4, -2], s: [2, 0, -3, 5], k: [-1, 1, 1, 3] };
const NAMES = Object.keys(VECTORS);
const METRIC = [1, -1, -1, -1];
const AXES = [0, 1, 2, 3];

const reduce = startReduce();
const choices = (items, count) =>
  count === 0
    ? [[]]
    : items.flatMap((item, i) => choices(items.slice(i + 1), count - 1).map((rest) => [item, ...rest]));
const dot = (a, b) => AXES.reduce((sum, i) => sum + METRIC[i] * VECTORS[a][i] * VECTORS[b][i], 0);
reduce.value(`
  gam0 := mat((1,0,0,0),(0,1,0,0),(0,0,-1,0),(0,0,0,-1))$ gam1 := mat((0,0,0,1),(0,0,1,0),(0,-1,0,0),(-1,0,0,0))$
  gam2 := mat((0,0,0,-i),(0,0,i,0),(0,i,0,0),(-i,0,0,0))$ gam3 := mat((0,0,1,0),(0,0,0,-1),(-1,0,0,0),(0,1,0,0))$
  ma := i*gam0*gam1*gam2*gam3$ unit := gam0^2$
  ${NAMES.map((name) => `m${name} := ${AXES.map((i) => `(${METRIC[i] * VECTORS[name][i]})*gam${i}`).join(" + ")}$`).join("\n")}
  vector ${NAMES}; index u, v;
  values := {${[
    ...[...choices(NAMES, 2), ...NAMES.map((name) => [name, name])].map(([a, b]) => `${a}.${b} => ${dot(a, b)}`),
    ...choices(NAMES, 4).map((four) => `eps(${four}) => det mat(${four.map((name) => `(${VECTORS[name]})`)})`),
  ]}}$`);

const name = fc.constantFrom(...NAMES);
const factor = fc.oneof(
  name.map((x) => [`g(l,${x})`, `m${x}`]),
  name.map((x) => [`(g(l,${x}) + m)`, `(m${x} + m*unit)`]),
  fc.tuple(name, name).map(([x, y]) => [`g(l,2*${x} - ${y})`, `(2*m${x} - m${y})`]),
  fc.constantFrom(["g(l,a)", "ma"], ["(1 - g(l,a))", "(unit - ma)"]),
);
const withIndex = (index) =>
  fc.oneof(
    fc.constant([`g(l,${index})`, `@${index}`]),
    name.map((x) => [`(g(l,${index}) + ${x}.${index})`, `(@${index} + unit*trace(m${x}*@${index})/4)`]),
  );
const product = fc
  .tuple(
    fc.array(factor, { minLength: 1, maxLength: 6 }),
    fc.tuple(...["u", "u", "v", "v"].map(withIndex)),
    fc.constantFrom(0, 2, 4),
  )
  .chain(([factors, indices, count]) =>
    fc.shuffledSubarray([...factors, ...indices.slice(0, count)], { minLength: factors.length + count }),
  );

function explicitTrace(factors) {
  let terms = [factors.map(([, matrix]) => matrix).join("*")];
  for (const index of ["@u", "@v"]) {
    terms = terms.flatMap((term) =>
      term.includes(index) ? AXES.map((i) => `(${METRIC[i]})*${term.replaceAll(index, `gam${i}`)}`) : [term],
    );
  }
  return reduce.value(`trace(${terms.join(" + ")})/4`);
}

test.each([
  ["at once", (text) => `y := ${text}$`],
  ["after nospur", (text) => `nospur l; y := ${text}$ spur l; y := y$`],
])("a trace taken %s agrees with the matrices", (_, assignment) => {
  fc.assert(
    fc.property(product, (factors) => {
      reduce.value(assignment(factors.map(([text]) => text).join("*")));
      expect(reduce.value("y where values")).toBe(explicitTrace(factors));
    }),
    { numRuns: 40 },
  );
});

test.each([
  ["p.u*q.u*r.u*s.u", "Index u occurs more than twice"],
  ["1/g(l,p,q)", "not allowed in a denominator"],
])("%s is refused", (input, message) => {
  expect(reduce.run(input)).toContain(message);
});
