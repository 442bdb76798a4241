// Builds dist/: `npm run build [-- PACKAGE...]`. It reports on standard error only.
import fs from "node:fs";
import { bundle } from "./build/bundles.ts";
import { writeHelpIndex } from "./build/help-index.ts";
import { SystemBuilder } from "./build/system.ts";
import { buildNotebook } from "./build/web.ts";
import { digestOfFiles, filesUnder, inProject, readText, writeFile } from "./project.ts";

const SOURCES = ["lisp", "rlisp", "reduce-src", "kernel", "scripts", "examples/notebooks"];
const STAMP = "dist/tools/built";

async function main(packageNames: string[]): Promise<void> {
  const sources = digestOfFiles(["package.json", ...SOURCES.flatMap(filesUnder)]);
  if (fs.existsSync(inProject(STAMP)) && readText(STAMP) === sources) return;
  fs.rmSync(inProject(STAMP), { force: true });
  const started = Date.now();
  const bundling = bundle();
  const system = new SystemBuilder();
  Error.stackTraceLimit = 40;
  system.build(packageNames);
  writeHelpIndex();
  await bundling;
  if (packageNames.length === 0) await buildNotebook();
  const { faults } = system.linter;
  for (const fault of faults) console.error(fault);
  const seconds = ((Date.now() - started) / 1000).toFixed(1);
  console.error(`Compiled ${system.modules.compiledCount} modules in ${seconds} s, with ${faults.size} faults.`);
  if (faults.size > 0) process.exitCode = 1;
  else if (packageNames.length === 0) writeFile(STAMP, sources);
}

await main(process.argv.slice(2));
