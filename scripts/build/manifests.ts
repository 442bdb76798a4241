// The Rlisp sources, in the order that their folders' manifests give.
import fs from "node:fs";
import { inProject, readText } from "../project.ts";

interface Manifest {
  readonly folders?: string[];
  readonly bootstrap?: string[];
  readonly modules?: string[];
  readonly requires?: string[];
  readonly aliases?: string[];
  readonly entries?: string;
}

export interface Package {
  readonly name: string;
  readonly files: string[];
  readonly requires: string[];
  readonly aliases: string[];
  /** The module that goes into the image, to load the package on first use. */
  readonly entries: string | undefined;
}

function manifestOf(folder: string): Manifest {
  const file = `${folder}/manifest.json`;
  return fs.existsSync(inProject(file)) ? JSON.parse(readText(file)) : {};
}

function filesOf(folder: string, modules: string[] = []): string[] {
  return modules.map((module) => `${folder}/${module}.red`);
}

export function translatorFiles(): { bootstrap: string[]; all: string[] } {
  const { bootstrap, modules } = manifestOf("rlisp");
  return { bootstrap: filesOf("rlisp", bootstrap), all: filesOf("rlisp", modules) };
}

export function coreFolders(): string[] {
  return (manifestOf("reduce-src/core").folders ?? []).map((name) => `reduce-src/core/${name}`);
}

export function coreFiles(): string[] {
  return coreFolders().flatMap((folder) => filesOf(folder, manifestOf(folder).modules));
}

/** Each package comes after those that it requires. */
export function packages(): Package[] {
  const root = "reduce-src/packages";
  const sorted = new Map<string, Package>();
  function visit(name: string, dependants: string[]): void {
    const folder = `${root}/${name}`;
    const { modules, requires = [], aliases = [], entries } = manifestOf(folder);
    if (dependants.includes(name)) throw new Error(`packages require each other: ${dependants.join(", ")}`);
    if (sorted.has(name) || modules === undefined) return;
    for (const required of requires) visit(required, [...dependants, name]);
    sorted.set(name, {
      name,
      files: filesOf(folder, modules),
      requires,
      aliases,
      entries: entries && `${folder}/${entries}.red`,
    });
  }
  if (fs.existsSync(inProject(root))) for (const name of fs.readdirSync(inProject(root)).sort()) visit(name, []);
  return [...sorted.values()];
}
