// The engine's compiled form of the product's own scripts, which spares each start their parsing.
// Another version of Node rejects it, and then only starts more slowly.
//
// The file holds the length of its index, the index, and the code. A run reads only what it uses.
// The index has a line for each script: its name, where its code starts after the index, and its length.
import { existsSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext, Script } from "node:vm";
import type { ResourceReader } from "./resources.ts";

export const CODE_CACHE_RESOURCE = "code.cache";
const LENGTH_BYTES = 4;

export type ScriptRunner = (source: string, name: string) => unknown;

/** How a machine's thread comes by the product's files and runs its scripts. */
export interface Loader {
  readonly read: ResourceReader;
  readonly run: ScriptRunner;
  readonly load: NodeJS.Require;
}

/** Runs scripts, from their cached code if the folder has any. */
export function cachedRunner(resources: string): ScriptRunner {
  const file = join(resources, CODE_CACHE_RESOURCE);
  if (!existsSync(file)) return (source, filename) => runInThisContext(source, { filename });
  const descriptor = openSync(file, "r");
  function read(start: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, start));
  }
  const indexLength = read(0, LENGTH_BYTES).readUInt32LE();
  const index = read(LENGTH_BYTES, indexLength).toString();
  return (source, filename) => {
    const line = index.indexOf(`\n${filename}\t`) + 1;
    const [, start, length] = index.slice(line, index.indexOf("\n", line)).split("\t").map(Number);
    const cachedData = line > 0 ? read(LENGTH_BYTES + indexLength + start, length) : undefined;
    return new Script(source, { filename, cachedData }).runInThisContext();
  };
}

/** The engine would leave each function uncompiled until its first call. */
function wholeCode(sources: [name: string, source: string][]): [string, Buffer][] {
  const v8: typeof import("node:v8") = require("node:v8");
  v8.setFlagsFromString("--no-lazy");
  const scripts = sources.map(([filename, source]) => new Script(source, { filename }));
  v8.setFlagsFromString("--lazy");
  return scripts.map((script, i) => [sources[i][0], script.createCachedData()]);
}

/** Saves all of the modules' code, and what has run of the thread's program by the end of `use`. */
export function recordCode(
  resources: string,
  program: string,
  modules: [name: string, source: string][],
  use: (run: ScriptRunner) => void,
): void {
  const codes = wholeCode(modules);
  const scripts = new Map<string, Script>();
  use((source, filename) => {
    const script = new Script(source, { filename });
    scripts.set(filename, script);
    return script.runInThisContext();
  });
  codes.push([program, (scripts.get(program) as Script).createCachedData()]);
  let index = "\n";
  let end = 0;
  for (const [name, { length }] of codes) {
    index += `${name}\t${end}\t${length}\n`;
    end += length;
  }
  const text = Buffer.from(index);
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(text.length);
  writeFileSync(join(resources, CODE_CACHE_RESOURCE), Buffer.concat([length, text, ...codes.map(([, code]) => code)]));
}
