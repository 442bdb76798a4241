// The first script of a machine's thread. It runs the thread's real program through the code cache.
import fs from "node:fs";
import path from "node:path";
import { workerData } from "node:worker_threads";
import { CodeCache, type ScriptRunner } from "./code-cache.ts";
import type { ThreadData } from "./thread.ts";

/** The value of a program's bundle. */
type Program = (load: NodeJS.Require, folder: string) => { main(runScript: ScriptRunner): void };

const { program, engineFlags, recordsCode = false }: ThreadData = workerData;
// Set any earlier, they would cost this thread the cached code of Node's own modules.
if (engineFlags !== undefined) require("node:v8").setFlagsFromString(engineFlags);
const cache = new CodeCache(__dirname, recordsCode);
const bundle = cache.run(fs.readFileSync(path.join(__dirname, program), "utf8"), program) as Program;
bundle(require, __dirname).main(cache.run);
if (recordsCode) cache.save();
