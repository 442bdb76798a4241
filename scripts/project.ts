// Where the project's files are.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** Filled in by run.mjs. */
declare const PROJECT_ROOT: string;

export function inProject(...parts: string[]): string {
  return path.join(PROJECT_ROOT, ...parts);
}

export function readText(file: string): string {
  return fs.readFileSync(inProject(file), "utf8");
}

/** The files under `folder`, as sorted paths from the project's root. */
export function filesUnder(folder: string): string[] {
  if (!fs.existsSync(inProject(folder))) return [];
  const entries = fs.readdirSync(inProject(folder), { withFileTypes: true });
  return entries
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`]))
    .sort();
}

export function digest(...texts: string[]): string {
  return createHash("sha256").update(texts.join("\0")).digest("hex").slice(0, 24);
}

export function digestOfFiles(files: string[]): string {
  return digest(...files, ...files.map(readText));
}

/** Replaces the file in one step, so that no reader sees half of it. */
export function writeFile(file: string, contents: string | Uint8Array): void {
  const target = inProject(file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(`${target}.${process.pid}`, contents);
  fs.renameSync(`${target}.${process.pid}`, target);
}
