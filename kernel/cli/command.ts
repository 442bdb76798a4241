// The machine's thread of the `reduce` command.
import path from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { dateText } from "../../lisp/builtins/system.ts";
import { Abort, Exit } from "../../lisp/errors.ts";
import type { Sink } from "../../lisp/host.ts";
import type { Machine } from "../../lisp/machine.ts";
import { version } from "../../package.json";
import { boot, completions, shutDown } from "../session/boot.ts";
import type { Loader } from "../session/code-cache.ts";
import { BufferedSink, nodeFiles, writeAll } from "../session/node-files.ts";
import { ALL_PERMISSIONS, NodeHost } from "../session/node-host.ts";
import { INTERRUPTED, Signals } from "../session/signals.ts";
import { type Console, ConsoleSink, PipeConsole, TerminalConsole } from "./console.ts";
import { startProfile } from "./profile.ts";
import { type CommandData, isBatch, type Options, STATUS } from "./protocol.ts";

/** In a batch run an interrupt ends the whole run. */
class BatchHost extends NodeHost {
  override attend(): string | undefined {
    const reason = super.attend();
    if (reason !== INTERRUPTED) return reason;
    this.output.write(`\n***** ${reason}\n`);
    throw new Exit(STATUS.interrupted);
  }
}

function openLog(file: string): Sink {
  try {
    return nodeFiles.openForWriting(file, false);
  } catch (error) {
    writeAll(2, `reduce: cannot write "${file}": ${(error as Error).message}\n`);
    throw new Exit(STATUS.usage);
  }
}

function createHost(
  { options, terminal, signal, maxMemoryMb }: CommandData,
  loader: Loader,
  names: () => string[],
): NodeHost {
  const signals = new Signals(signal);
  const log = options.log === undefined ? undefined : openLog(options.log);
  const console: Console = terminal
    ? new TerminalConsole(terminal, signals, () => output, names)
    : new PipeConsole(() => output, signals);
  const output = new ConsoleSink((text) => {
    console.write(text);
    log?.write(text);
    log?.flush();
  }, signals);
  const errorOutput = new BufferedSink((text) => writeAll(2, text));
  errorOutput.write = (text) => {
    output.flush();
    writeAll(2, text);
  };
  function readLine(prompt: string): string | undefined {
    const line = console.readLine(prompt);
    if (log !== undefined) output.flush();
    log?.write(`${terminal ? prompt : ""}${line ?? ""}`);
    return line;
  }
  const isInteractive = terminal !== undefined && options.mayAsk;
  const settings = {
    resources: __dirname,
    loader,
    allow: ALL_PERMISSIONS,
    output,
    errorOutput,
    readLine,
    isInteractive,
    signals,
    maxMemoryMb,
  };
  return isBatch(options) ? new BatchHost(settings) : new NodeHost(settings);
}

function startFile(): string | undefined {
  const home = process.env.HOME ?? process.env.USERPROFILE ?? ".";
  return [path.join(home, ".reducerc"), path.join(home, "reduce.rc"), "reduce.rc"].find(nodeFiles.exists);
}

/** An interrupt or a lack of memory may also strike between two statements. */
function converse(machine: Machine): void {
  for (;;) {
    try {
      machine.call("top_loop");
      return;
    } catch (exception) {
      if (!(exception instanceof Abort)) throw exception;
      machine.streams.announce(`***** ${exception.message}`);
    }
  }
}

function work(machine: Machine, options: Options): void {
  const isQuiet = options.isQuiet || isBatch(options);
  machine.intern("top_quiet*").value = machine.bool(isQuiet);
  if (!isQuiet) machine.streams.announce(`Reduce (reduce-cas ${version}, JavaScript), ${dateText(new Date())} ...`);
  const start = options.readsStartFile ? startFile() : undefined;
  for (const file of start === undefined ? options.files : [start, ...options.files])
    machine.call("top_run_file", file);
  for (const text of options.statements) machine.call("top_evaluate_string", text, () => null);
  if (!isBatch(options)) converse(machine);
}

function statusOf(body: () => number): number {
  try {
    return body();
  } catch (exception) {
    if (exception instanceof Exit) return exception.status;
    throw exception;
  }
}

function runCommand(data: CommandData, loader: Loader): number {
  const host = createHost(data, loader, () => completions(machine));
  const machine: Machine = boot(host);
  const stopProfile = process.env.REDUCE_PROFILE ? startProfile() : undefined;
  const status = statusOf(() => {
    work(machine, data.options);
    return STATUS.success;
  });
  const hasFailed = !shutDown(machine) || machine.intern("top_failed*").value !== null;
  if (machine.streams.terminalOutput.column > 0) host.output.write("\n");
  host.output.flush();
  if (stopProfile !== undefined) host.errorOutput.write(stopProfile());
  return status === STATUS.success && hasFailed && isBatch(data.options) ? STATUS.error : status;
}

export function main(loader: Loader): void {
  parentPort?.postMessage(statusOf(() => runCommand(workerData, loader)));
}
