// Runs every example of the help pages, the README and the docs.
import fs from "node:fs";
import { expect, test } from "vitest";
import { examplesOf, parsePage } from "../../scripts/help.ts";
import { startReduce } from "../support/reduce.ts";

const under = (folder, pattern) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .filter((file) => pattern.test(file));
const helpFiles = ["rlisp", "reduce-src"].flatMap((folder) => under(folder, /\/help\.md$/));
const guides = ["README.md", ...under("docs", /^docs\/[^/]+\.md$/)].filter((file) =>
  /^```reduce$/m.test(fs.readFileSync(file, "utf8")),
);

test.each([...helpFiles, ...guides])("the examples of %s", (file) => {
  const markdown = fs.readFileSync(file, "utf8");
  const page = parsePage(file, markdown);
  const reduce = startReduce();
  reduce.machine.intern("plot_display*").value = () => null;
  if (page.isPackage) reduce.value(`load_package ${page.name}`);
  for (const { statements, expected } of examplesOf(markdown)) {
    const value = reduce.value(statements);
    if (expected !== undefined) expect.soft(value.trim(), statements).toBe(expected);
  }
});

test.each(helpFiles)("each entry of %s has an example", (file) => {
  const { sections } = parsePage(file, fs.readFileSync(file, "utf8"));
  expect(sections.filter(({ body }) => !body.includes("```")).map(({ names }) => names[0])).toEqual([]);
});
