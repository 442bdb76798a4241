// What the command's two threads tell each other.
import type { MessagePort } from "node:worker_threads";
import type { ThreadData } from "../session/thread.ts";
import type { Surroundings } from "./completion.ts";

export const COMMAND_PROGRAM = "threads/command.js";

// Later versions of V8 lack some flags, and complain of them on standard error.
const IS_NODE_20 = process.versions.node.startsWith("20.");

export const COMMAND_THREAD = {
  program: COMMAND_PROGRAM,
  // Lisp is many small recursive functions. Inlining fewer of them has optimised code ready much sooner.
  // Optimising is dear, so even a small function must earn it, and loops are not compiled twice.
  // The thread is idle only when it is about to end, which is no time to collect garbage.
  engineFlags: [
    "--max-inlined-bytecode-size-cumulative=300",
    ...(IS_NODE_20 ? ["--max-bytecode-size-for-early-opt=0", "--no-turbo-loop-peeling", "--no-minor-gc-task"] : []),
  ].join(" "),
};

export interface Options {
  readonly files: string[];
  readonly statements: string[];
  readonly isQuiet: boolean;
  readonly readsStartFile: boolean;
  /** False if no question may be asked, even on a terminal. */
  readonly mayAsk: boolean;
  /** Whether prompts and answers are marked for TeXmacs. */
  readonly servesTexmacs?: boolean;
  readonly log?: string;
  readonly maxMemoryMb?: number;
  /** If set, the command serves the notebook instead. */
  readonly webPort?: number;
  /** With either of these, the command registers its kernel with Jupyter, or is that kernel. */
  readonly installsKernel?: boolean;
  readonly connectionFile?: string;
}

export interface CommandData extends ThreadData {
  readonly options: Options;
  /** Those that exist, the preferred one first. */
  readonly startFiles: string[];
  /** On a terminal the main thread reads and writes for the machine, through this port. */
  readonly terminal?: MessagePort;
}

/** What the line editor is told with each prompt. */
export interface InputState extends Surroundings {
  readonly isWithinStatement: boolean;
}

/** The machine waits for the answer to each: a line, or nothing. */
export type TerminalRequest = { kind: "write"; text: string } | ({ kind: "read"; prompt: string } & InputState);

export const STATUS = { success: 0, error: 1, usage: 2, interrupted: 130, closedPipe: 141 } as const;

export function isBatch({ files, statements }: Options): boolean {
  return files.length + statements.length > 0;
}
