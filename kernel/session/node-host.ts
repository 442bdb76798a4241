// The host of a machine that runs in Node.
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import type { FileSystem, Host, Sink } from "../../lisp/host.ts";
import type { Loader } from "./code-cache.ts";
import { nodeFiles } from "./node-files.ts";
import { resourcesIn } from "./resources.ts";
import { Signals } from "./signals.ts";

/** What a session may reach outside itself. */
export interface Permissions {
  readonly files?: boolean;
  readonly processes?: boolean;
  readonly environment?: boolean;
}

export const ALL_PERMISSIONS: Permissions = { files: true, processes: true, environment: true };

export interface NodeHostOptions {
  /** The folder of the image and the packages. */
  readonly resources: string;
  readonly output: Sink;
  readonly errorOutput?: Sink;
  readonly readLine?: (prompt: string) => string | undefined;
  readonly isInteractive?: boolean;
  readonly allow?: Permissions;
  readonly loader?: Loader;
  readonly signals?: Signals;
  readonly maxMemoryMb?: number;
}

const MEGABYTE = 2 ** 20;
/** A heap that is fuller than this after a collection would soon be collected again and again. */
const LIVE_SHARE = 0.8;

function refuse(): never {
  throw new Error("this session is not allowed to");
}

const NO_FILES: FileSystem = {
  exists: () => false,
  read: refuse,
  openForWriting: refuse,
  replace: refuse,
  remove: refuse,
};

export class NodeHost implements Host {
  readonly output: Sink;
  readonly errorOutput: Sink;
  readonly files: FileSystem;
  readonly isInteractive: boolean;
  readonly signal: Int32Array;
  private readonly options: NodeHostOptions;
  private readonly signals: Signals;
  private readonly started = Date.now();
  private waited = 0;

  constructor(options: NodeHostOptions) {
    this.options = options;
    this.output = options.output;
    this.errorOutput = options.errorOutput ?? options.output;
    this.files = options.allow?.files ? nodeFiles : NO_FILES;
    this.isInteractive = options.isInteractive ?? false;
    this.signals = options.signals ?? new Signals();
    this.signal = this.signals.shared;
  }

  readLine(prompt: string): string | undefined {
    const before = Date.now();
    const line = this.options.readLine?.(prompt);
    this.waited += Date.now() - before;
    return line;
  }

  readResource(name: string): Uint8Array {
    return (this.options.loader?.read ?? resourcesIn(this.options.resources))(name);
  }

  evaluateScript(source: string, name: string): unknown {
    return this.options.loader?.run(source, name) ?? vm.runInThisContext(source, { filename: name });
  }

  environmentVariable(name: string): string | undefined {
    return this.options.allow?.environment && Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  }

  runCommand(command: string): number {
    if (!this.options.allow?.processes) refuse();
    const { spawnSync }: typeof import("node:child_process") = this.load("node:child_process");
    return spawnSync(command, { shell: true, stdio: "inherit" }).status ?? 1;
  }

  elapsedTime(): number {
    return Date.now() - this.started - this.waited;
  }

  attend(): string | undefined {
    const reason = this.signals.take();
    this.output.flush();
    return reason ?? (this.isMemoryFull() ? `Out of memory: the limit is ${this.options.maxMemoryMb} MB` : undefined);
  }

  private isMemoryFull(): boolean {
    const limit = (this.options.maxMemoryMb ?? Number.POSITIVE_INFINITY) * MEGABYTE;
    if (process.memoryUsage.rss() < limit) return false;
    const v8: typeof import("node:v8") = this.load("node:v8");
    const used = (): number => v8.getHeapStatistics().used_heap_size + v8.getHeapStatistics().external_memory;
    if (used() < limit) return false;
    v8.setFlagsFromString("--expose-gc");
    vm.runInNewContext("gc")();
    return used() > LIVE_SHARE * limit;
  }

  /** For the modules of Node that most sessions never need, and that are slow to start. */
  private load<Module>(name: string): Module {
    return createRequire(path.resolve(this.options.resources, "index.js"))(name);
  }
}
