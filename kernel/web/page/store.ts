// What the browser keeps: the notebooks and the file area.
//
// A notebook is a JSON list of its cells' texts in local storage, which can be written while a page closes.
import { createStore, del, entries, set } from "idb-keyval";
import type { Files } from "../protocol.ts";

const NOTEBOOK = "reduce.notebook.";
const LAST_OPENED = "reduce.last-opened";
const fileStore = createStore("reduce-files", "files");

/** Undefined where the browser refuses storage, or has no room. */
function stored<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}

export function notebookNames(): string[] {
  const keys = stored((storage) => Object.keys(storage)) ?? [];
  return keys.flatMap((key) => (key.startsWith(NOTEBOOK) ? [key.slice(NOTEBOOK.length)] : [])).sort();
}

export function freeName(wanted: string): string {
  const taken = new Set(notebookNames());
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
  return name;
}

export function lastOpened(): string | undefined {
  return notebookNames().find((name) => name === stored((storage) => storage.getItem(LAST_OPENED)));
}

export function loadNotebook(name: string): string[] {
  return stored((storage) => JSON.parse(storage.getItem(NOTEBOOK + name) ?? "[]")) ?? [];
}

export function saveNotebook(name: string, cells: string[]): boolean {
  const save = (storage: Storage): boolean => {
    storage.setItem(NOTEBOOK + name, JSON.stringify(cells));
    storage.setItem(LAST_OPENED, name);
    return true;
  };
  return stored(save) ?? false;
}

export function deleteNotebook(name: string): void {
  stored((storage) => storage.removeItem(NOTEBOOK + name));
}

export async function loadFiles(): Promise<Files> {
  return new Map(await entries<string, Uint8Array>(fileStore).catch(() => []));
}

export function saveFile(name: string, bytes: Uint8Array | undefined): Promise<void> {
  return bytes === undefined ? del(name, fileStore) : set(name, bytes, fileStore);
}
