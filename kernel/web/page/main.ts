// The notebook's page: its toolbar, its file area and its start.
import "katex/dist/katex.css";
import "./style.css";
import { decodeText } from "../../../lisp/io/text.ts";
import type { HelpEntry } from "../../primitives/help.ts";
import type { Files } from "../protocol.ts";
import { button, byId, make, onFilesPicked, saveAs } from "./dom.ts";
import { cellsOf, notebookText } from "./format.ts";
import { reduceLanguage } from "./language.ts";
import { Notebook } from "./notebook.ts";
import { NotebookSession } from "./session.ts";
import * as store from "./store.ts";

const FIRST_EXAMPLE = "tour";
const RELOADED = "reduce.reloaded";

function notify(message: string): void {
  byId("notice").replaceChildren(
    message,
    button("×", "Dismiss", () => byId("notice").replaceChildren()),
  );
}

class Page {
  private readonly files: Files;
  private readonly examples: Record<string, string>;
  private readonly session: NotebookSession;
  private readonly notebook: Notebook;
  private name = "";

  constructor(files: Files, help: HelpEntry[], examples: Record<string, string>) {
    this.files = files;
    this.examples = examples;
    this.session = new NotebookSession(files, {
      onState: (isBusy) => {
        byId("state").textContent = isBusy ? "Working" : "Ready";
        byId<HTMLButtonElement>("stop").disabled = !isBusy;
      },
      onFile: (name, bytes) => this.keepFile(name, bytes),
      onLoss: notify,
    });
    this.notebook = new Notebook(
      byId("cells"),
      this.session,
      reduceLanguage(help, () => this.session.names),
      () => this.save(),
    );
  }

  start(): void {
    const actions: Record<string, () => void> = {
      "run-all": () => this.notebook.runAll(),
      stop: () => this.session.stop(),
      restart: () => this.restart(),
      new: () => this.open(store.freeName("Untitled"), []),
      import: () => byId("import-file").click(),
      download: () => saveAs(`${this.name}.red`, notebookText(this.notebook.texts)),
      delete: () => this.delete(),
      upload: () => byId("upload-file").click(),
      "show-files": () => byId<HTMLDialogElement>("files").showModal(),
    };
    for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
    if (!this.session.canInterrupt)
      byId("stop").title = "Stops by restarting: this browser cannot keep the session's values here";
    byId("name").addEventListener("change", () => this.rename(byId<HTMLInputElement>("name").value.trim()));
    byId("choice").addEventListener("change", () => this.choose(byId<HTMLSelectElement>("choice").value));
    onFilesPicked(byId("import-file"), (name, bytes) =>
      this.open(store.freeName(name.replace(/\.\w+$/, "")), cellsOf(decodeText(bytes))),
    );
    onFilesPicked(byId("upload-file"), (name, bytes) => this.changeFile(name, bytes));
    addEventListener(
      "keydown",
      ({ key, ctrlKey, metaKey }) => key === "." && (ctrlKey || metaKey) && this.session.stop(),
    );
    // Another tab has changed this notebook.
    addEventListener(
      "storage",
      ({ key }) => key?.endsWith(`.${this.name}`) && this.notebook.show(store.loadNotebook(this.name)),
    );
    const last = store.lastOpened();
    this.choose(last === undefined ? `example:${FIRST_EXAMPLE}` : `saved:${last}`);
    this.listFiles();
  }

  private restart(): void {
    this.session.restart();
    notify("The session was restarted, with no values.");
  }

  private save(): void {
    if (!store.saveNotebook(this.name, this.notebook.texts))
      notify("This browser could not save the notebook. Download it to keep it.");
  }

  private open(name: string, cells: string[]): void {
    this.notebook.show(cells);
    this.adopt(name);
  }

  private adopt(name: string): void {
    this.name = name;
    this.save();
    byId<HTMLInputElement>("name").value = name;
    document.title = `${name} – REDUCE`;
    const group = (label: string, kind: string, names: string[]): HTMLElement =>
      make("optgroup", { label }, ...names.map((one) => make("option", { value: `${kind}:${one}` }, one)));
    byId("choice").replaceChildren(
      make("option", { value: "", disabled: true, selected: true }, "Open…"),
      group("Your notebooks", "saved", store.notebookNames()),
      group("Examples", "example", Object.keys(this.examples)),
    );
  }

  private choose(choice: string): void {
    const name = choice.slice(choice.indexOf(":") + 1);
    if (choice.startsWith("saved:")) this.open(name, store.loadNotebook(name));
    else this.open(store.freeName(name), cellsOf(this.examples[name]));
  }

  private rename(wanted: string): void {
    const old = this.name;
    this.name = wanted === "" || wanted === old ? old : store.freeName(wanted);
    if (this.name !== old && store.saveNotebook(this.name, this.notebook.texts)) store.deleteNotebook(old);
    this.adopt(this.name);
  }

  private delete(): void {
    if (!confirm(`Delete the notebook “${this.name}” from this browser?`)) return;
    store.deleteNotebook(this.name);
    const [other = "Untitled"] = store.notebookNames();
    this.choose(`saved:${other}`);
  }

  private changeFile(name: string, bytes: Uint8Array | undefined): void {
    this.session.putFile(name, bytes);
    this.keepFile(name, bytes);
  }

  private keepFile(name: string, bytes: Uint8Array | undefined): void {
    if (bytes === undefined) this.files.delete(name);
    else this.files.set(name, bytes);
    store.saveFile(name, bytes).catch(() => notify(`This browser could not save ${name}. Download it to keep it.`));
    this.listFiles();
  }

  private listFiles(): void {
    const row = ([name, bytes]: [string, Uint8Array]): HTMLElement =>
      make(
        "li",
        {},
        make("span", { className: "name" }, name),
        make("span", { className: "size" }, `${bytes.length.toLocaleString("en")} bytes`),
        button("Download", `Download ${name}`, () => saveAs(name, bytes)),
        button("Delete", `Delete ${name}`, () => this.changeFile(name, undefined)),
      );
    byId("file-list").replaceChildren(...[...this.files].sort(([a], [b]) => a.localeCompare(b)).map(row));
    byId("show-files").textContent = this.files.size > 0 ? `Files (${this.files.size})` : "Files";
  }
}

/** On a host that does not send the isolation headers, reloads once under the worker that adds them. */
async function reloadsForIsolation(): Promise<boolean> {
  try {
    if (crossOriginIsolated || sessionStorage.getItem(RELOADED) !== null) return false;
    sessionStorage.setItem(RELOADED, "yes");
    if (!(await navigator.serviceWorker.register("isolation.js"))) return false;
    await navigator.serviceWorker.ready;
    location.reload();
    return true;
  } catch {
    return false;
  }
}

async function main(): Promise<void> {
  if (await reloadsForIsolation()) return;
  const [help, examples] = await Promise.all(
    ["help.json", "examples.json"].map(async (name) => (await fetch(name)).json()),
  );
  new Page(await store.loadFiles(), help, examples).start();
}

main().catch(() => notify("The notebook could not load. It must be served over HTTP, for example by reduce --web."));
