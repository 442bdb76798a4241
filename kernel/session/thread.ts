// Starts a machine's thread, which has a deep stack, and watches over it.
import os from "node:os";
import { type TransferListItem, Worker } from "node:worker_threads";
import { Signals } from "./signals.ts";

const MEGABYTE = 2 ** 20;
/** Room for recursion some hundred thousand deep in algebraic mode, and millions in Lisp. */
const STACK_MB = 400;
const YOUNG_GENERATION_MB = 96;
const WATCH_INTERVAL_MS = 50;

export const LEAST_MEMORY_MB = 64;

/** What every machine's thread is told. */
export interface ThreadData {
  readonly signal: Int32Array;
  readonly maxMemoryMb: number;
}

export interface MachineThread {
  readonly worker: Worker;
  readonly signals: Signals;
}

export function startThread(
  script: string,
  data: object,
  memoryMb?: number,
  transferList: TransferListItem[] = [],
): MachineThread {
  const maxMemoryMb = memoryMb ?? Math.floor(os.totalmem() / MEGABYTE / 2);
  const signals = new Signals();
  const worker = new Worker(script, {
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
