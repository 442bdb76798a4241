// Starts a machine's thread, which has a deep stack, and watches over it.
import os from "node:os";
import path from "node:path";
import { type MessagePort, type TransferListItem, Worker } from "node:worker_threads";
import { Signals } from "./signals.ts";

const MEGABYTE = 2 ** 20;
/** Room for recursion some hundred thousand deep in algebraic mode, and millions in Lisp. */
const STACK_MB = 400;
const YOUNG_GENERATION_MB = 96;
const WATCH_INTERVAL_MS = 50;

export const THREAD_ENTRY = "thread.cjs";
export const SESSION_PROGRAM = "threads/session.js";
export const LEAST_MEMORY_MB = 64;

/** What every machine's thread is told. */
export interface ThreadData {
  /** The bundle that the thread runs. */
  readonly program: string;
  /** They hold for the whole process, so only the command has any. */
  readonly engineFlags?: string;
  /** Brings files that the parent has read ahead. */
  readonly resourcePort?: MessagePort;
  /** The build sets this, to have the thread write the code cache when its program ends. */
  readonly recordsCode?: boolean;
  readonly signal: Int32Array;
  readonly maxMemoryMb: number;
}

export interface MachineThread {
  readonly worker: Worker;
  readonly signals: Signals;
}

/** `resources` is the folder of the built product. */
export function startThread<Data extends Pick<ThreadData, "program">>(
  resources: string,
  data: Data,
  memoryMb?: number,
  transferList: TransferListItem[] = [],
): MachineThread {
  const maxMemoryMb = memoryMb ?? Math.floor(os.totalmem() / MEGABYTE / 2);
  const signals = new Signals();
  const worker = new Worker(path.join(resources, THREAD_ENTRY), {
    workerData: { ...data, signal: signals.shared, maxMemoryMb } satisfies ThreadData,
    transferList,
    execArgv: [],
    // Left alone, the worker's streams would make the process's pipes non-blocking.
    stdout: true,
    stderr: true,
    // The engine's own limit ends the thread, so it lies well beyond the one that ends a statement.
    resourceLimits: {
      stackSizeMb: STACK_MB,
      maxYoungGenerationSizeMb: YOUNG_GENERATION_MB,
      maxOldGenerationSizeMb: 4 * maxMemoryMb + 1024,
    },
  });
  const watch = setInterval(() => {
    if (signals.hasOutput || process.memoryUsage.rss() > maxMemoryMb * MEGABYTE) signals.raise();
  }, WATCH_INTERVAL_MS).unref();
  worker.once("exit", () => clearInterval(watch));
  return { worker, signals };
}
