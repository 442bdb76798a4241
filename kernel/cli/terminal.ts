// The line editor: history, completion, colour, and the time that a long statement has taken.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";
import type { MessagePort } from "node:worker_threads";
import { INTERRUPTED, type Signals } from "../session/signals.ts";
import type { TerminalRequest } from "./protocol.ts";

const HISTORY_LENGTH = 1000;
const QUIET_MS = 2000;
const CLOCK_INTERVAL_MS = 250;
const ERASE_LINE = "\r\x1b[K";
const STYLES = { prompt: 1, clock: 2, error: 31, warning: 33 };

const isCapable = (): boolean => process.env.TERM !== "dumb";
const historyFile = (): string => path.join(os.homedir(), ".reduce_history");

function styled(text: string, style: keyof typeof STYLES): string {
  return process.env.NO_COLOR || !isCapable() || text === "" ? text : `\x1b[${STYLES[style]}m${text}\x1b[0m`;
}

/** A session works without its history, so a file that cannot be read or written is no error. */
function quietly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Node 20 appends pasted text to the line, wherever the cursor is, while it has this property off. */
function pasteAtCursor(editor: readline.Interface): void {
  let isTyping = true;
  Object.defineProperty(editor, "isCompletionEnabled", {
    get: () => isTyping || editor.cursor < editor.line.length,
    set: (value: boolean) => {
      isTyping = value;
    },
  });
}

class Terminal {
  private readonly port: MessagePort;
  private readonly signals: Signals;
  private readonly editor: readline.Interface;
  private readonly typedAhead: string[] = [];
  private names: string[] = [];
  private isAwaitingLine = false;
  private isClosed = false;
  private isAtMargin = true;
  private showsClock = false;
  private busySince = Date.now();

  constructor(port: MessagePort, signals: Signals) {
    this.port = port;
    this.signals = signals;
    const saved = quietly(() => fs.readFileSync(historyFile(), "utf8")) ?? "";
    this.editor = readline.createInterface({
      input: process.stdin,
      output: process.stdout,
      terminal: isCapable(),
      prompt: "",
      history: saved.split("\n").filter(Boolean).reverse(),
      historySize: HISTORY_LENGTH,
      completer: (line: string) => this.completions(line),
    });
    pasteAtCursor(this.editor);
    this.editor.on("history", (lines) =>
      quietly(() => fs.writeFileSync(historyFile(), `${lines.toReversed().join("\n")}\n`, { mode: 0o600 })),
    );
    this.editor.on("line", (line) => {
      this.typedAhead.push(`${line}\n`);
      this.passLine();
    });
    this.editor.on("close", () => {
      this.isClosed = true;
      this.passLine();
    });
    this.editor.on("SIGINT", () => this.interrupt());
    port.on("message", (request: TerminalRequest) => this.serve(request));
    if (isCapable()) setInterval(() => this.showClock(), CLOCK_INTERVAL_MS).unref();
  }

  private serve(request: TerminalRequest): void {
    if (this.showsClock) process.stdout.write(ERASE_LINE);
    this.showsClock = false;
    if (request.kind === "write") {
      process.stdout.write(
        request.text.replace(/^\*{3}(\*\*)? .*/gm, (line, more) => styled(line, more ? "error" : "warning")),
      );
      this.isAtMargin = request.text.endsWith("\n");
      this.answer(undefined);
      return;
    }
    this.names = request.names;
    this.isAwaitingLine = true;
    if (!this.isAtMargin) process.stdout.write("\n");
    this.isAtMargin = true;
    this.editor.setPrompt(styled(request.prompt, "prompt"));
    if (this.typedAhead.length === 0 && !this.isClosed) this.editor.prompt(true);
    this.passLine();
  }

  private answer(line: string | undefined): void {
    this.port.postMessage(line);
    this.signals.answer();
  }

  private passLine(): void {
    if (!this.isAwaitingLine || (this.typedAhead.length === 0 && !this.isClosed)) return;
    this.isAwaitingLine = false;
    this.busySince = Date.now();
    this.editor.setPrompt("");
    this.answer(this.typedAhead.shift());
  }

  /** Ctrl-C clears the line. On an empty one it ends the statement, whether running or half typed. */
  private interrupt(): void {
    this.typedAhead.length = 0;
    if (this.isAwaitingLine && this.editor.line !== "") {
      this.editor.write(null, { ctrl: true, name: "e" });
      this.editor.write(null, { ctrl: true, name: "u" });
      return;
    }
    this.signals.raise(INTERRUPTED);
    if (!this.isAwaitingLine) return;
    process.stdout.write("\n");
    this.typedAhead.push("\n");
    this.passLine();
  }

  private completions(line: string): [string[], string] {
    const word = /[\p{L}\d_]*$/u.exec(line)?.[0] ?? "";
    return [word === "" ? [] : this.names.filter((name) => name.startsWith(word.toLowerCase())), word];
  }

  private showClock(): void {
    const elapsed = Date.now() - this.busySince;
    if (this.isAwaitingLine || !this.isAtMargin || elapsed < QUIET_MS) return;
    process.stdout.write(ERASE_LINE + styled(`${Math.floor(elapsed / 1000)} s (Ctrl-C interrupts)`, "clock"));
    this.showsClock = true;
  }
}

export function serveTerminal(port: MessagePort, signals: Signals): void {
  new Terminal(port, signals);
}
