// The engine's compiled form of the product's own scripts, which spares each start their parsing.
// Another version of Node rejects it, and then only starts more slowly.
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { readArchive, sectionText, textSection, writeArchive } from "../../lisp/fasl/archive.ts";
import type { ResourceReader } from "./resources.ts";

export const CODE_CACHE_RESOURCE = "code.cache";

export type ScriptRunner = (source: string, name: string) => unknown;

/** How a machine's thread comes by the product's files and runs its scripts. */
export interface Loader {
  readonly read: ResourceReader;
  readonly run: ScriptRunner;
}

export class CodeCache {
  private readonly file: string;
  private readonly entries = new Map<string, Uint8Array>();
  private readonly scripts: Map<string, vm.Script> | undefined;

  constructor(resources: string, read: ResourceReader, isRecording: boolean) {
    this.file = path.join(resources, CODE_CACHE_RESOURCE);
    this.scripts = isRecording ? new Map() : undefined;
    if (!fs.existsSync(this.file)) return;
    const [names, ...sections] = readArchive(read(CODE_CACHE_RESOURCE), CODE_CACHE_RESOURCE, true);
    for (const [i, name] of sectionText(names).split("\n").entries()) this.entries.set(name, sections[i]);
  }

  /** The product's scripts are known by names with a folder in them; those of a user's have none. */
  readonly run: ScriptRunner = (source, name) => {
    const script = new vm.Script(source, { filename: name, cachedData: this.entries.get(name) });
    this.entries.delete(name);
    if (name.includes("/") && !name.startsWith("packages/")) this.scripts?.set(name, script);
    return script.runInThisContext();
  };

  /** Saves all that has been compiled so far. */
  save(): void {
    const scripts = [...(this.scripts ?? [])];
    const names = textSection(scripts.map(([name]) => name).join("\n"));
    fs.writeFileSync(this.file, writeArchive([names, ...scripts.map(([, script]) => script.createCachedData())]));
  }
}
