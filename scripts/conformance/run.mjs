#!/usr/bin/env node
// Scores a REDUCE against the recorded transcripts. test/conformance/README.md explains the grades.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { inParallel, productCommand } from "../product.mjs";
import { answersOf, sourceFor, transcribe } from "./transcript.mjs";
import { sameValue } from "./value.mjs";

const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: "string", default: fileURLToPath(new URL("../../test/conformance/cases", import.meta.url)) },
    command: { type: "string" },
    show: { type: "string", default: "0" },
    same: { type: "string", default: "0" },
    right: { type: "string", default: "0" },
    each: { type: "string", default: "0" },
    json: { type: "string" },
  },
});
const command = options.command?.split(" ") ?? productCommand();
const read = (file) => readFileSync(join(options.cases, file), "utf8");

function selectedCases() {
  const index = JSON.parse(read("index.json"));
  const within = (name, word) => name === word || name.startsWith(`${word}/`);
  const unknown = wanted.find((word) => !Object.keys(index).some((name) => within(name, word)));
  if (unknown) throw new Error(`no suite or case named ${unknown}`);
  return Object.entries(index)
    .filter(([name]) => wanted.length === 0 || wanted.some((word) => within(name, word)))
    .map(([name, settings]) => ({ name, source: read(`${name}.tst`), unscored: [], ...settings }));
}

async function linearAnswers(testCase) {
  const source = sourceFor(testCase, true);
  if (!existsSync(join(options.cases, `${testCase.name}.lin`))) return [new Map(), new Map()];
  const { output } = await transcribe(command, testCase, true);
  return [answersOf(source, read(`${testCase.name}.lin`)), answersOf(source, output)];
}

async function score(testCase) {
  const { output, stopped, ms } = await transcribe(command, testCase);
  const expected = answersOf(sourceFor(testCase), read(`${testCase.name}.rlg`));
  const actual = answersOf(sourceFor(testCase), output);
  const keys = [...new Set([...expected.keys(), ...actual.keys()])]
    .filter((key) => !testCase.unscored.includes(key))
    .sort((a, b) => a - b);
  const different = keys.filter((key) => expected.get(key)?.text !== actual.get(key)?.text);
  const worthComparing = different.some((key) => expected.has(key) && actual.has(key));
  const [wantLinear, gotLinear] = worthComparing ? await linearAnswers(testCase) : [new Map(), new Map()];
  const isEqual = (key) => {
    const [want, got] = [wantLinear.get(key), gotLinear.get(key)];
    if (!want || !got || want.text === got.text) return false; // the same linear text: the layout is at fault
    return sameValue(want.text, got.text, want.statement, testCase.tolerance);
  };
  const differences = different.map((key) => ({
    ...(expected.get(key) ?? actual.get(key)),
    want: expected.get(key)?.text ?? "(nothing)",
    got: actual.get(key)?.text ?? "(nothing)",
    grade: isEqual(key) ? "equal" : "wrong",
  }));
  const equal = differences.filter(({ grade }) => grade === "equal").length;
  return {
    name: testCase.name,
    total: keys.length,
    same: keys.length - different.length,
    equal,
    stopped,
    ms,
    differences,
  };
}

const percent = (part, total) => (100 * part) / total;
const rightPercent = ({ same, equal, total }) => percent(same + equal, total);

function summary(result) {
  const { name, total, same } = result;
  const rates = `same ${percent(same, total).toFixed(1).padStart(5)}%  right ${rightPercent(result).toFixed(1).padStart(5)}%`;
  return `${name.padEnd(28)} ${String(total).padStart(5)} answers  ${rates}`;
}

function report(result) {
  console.log(`${summary(result)}  ${(result.ms / 1000).toFixed(1)} s${result.stopped ? "  TIMED OUT" : ""}`);
  const clip = (text) => text.split("\n").slice(0, 16).join("\n");
  const wrongFirst = result.differences.toSorted((a, b) => b.grade.localeCompare(a.grade));
  for (const { line, grade, statement, want, got } of wrongFirst.slice(0, Number(options.show))) {
    console.log(
      `\n--- ${result.name}.tst:${line} ${grade}\n${clip(statement)}\n- expected\n${clip(want)}\n- got\n${clip(got)}\n`,
    );
  }
  return result;
}

const results = await inParallel(selectedCases(), 2, async (testCase) => report(await score(testCase)));
const sum = (field) => results.reduce((total, result) => total + result[field], 0);
const all = { name: "all", total: sum("total"), same: sum("same"), equal: sum("equal") };
const weak = results.filter((result) => rightPercent(result) < Number(options.each));
if (options.json) {
  const counts = results.map(({ name, total, same, equal }) => [name, { total, same, equal }]);
  writeFileSync(options.json, `${JSON.stringify(Object.fromEntries(counts), null, 1)}\n`);
}
console.log(
  summary(all) + (weak.length > 0 ? `  below ${options.each}%: ${weak.map(({ name }) => name).join(" ")}` : ""),
);
const holds = percent(all.same, all.total) >= Number(options.same) && rightPercent(all) >= Number(options.right);
process.exitCode = holds && weak.length === 0 ? 0 : 1;
