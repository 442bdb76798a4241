// The WebAssembly loops of one machine, loaded on first use, and the memory in which they work.
import type { Machine } from "../../lisp/machine.ts";

/** What the build makes of kernel/assembly. */
export const LOOPS_RESOURCE = "loops.wasm";

/** All take numbers and addresses. kernel/assembly describes them. */
type LoopName =
  | "accumulate"
  | "addProducts"
  | "advancePowers"
  | "combineRows"
  | "drain"
  | "forward"
  | "inverse"
  | "liftToModulus"
  | "liftToWords"
  | "loadResidues"
  | "prepareField"
  | "prepareLifting"
  | "prepareRoots"
  | "reduceByPivots"
  | "reduceRow"
  | "scaleRow";
export type Loops = Record<LoopName, (...numbers: number[]) => number>;

const PAGE_BYTES = 2 ** 16;
const CACHE_LINE_BYTES = 64;
/** A memory cannot shrink, so one that has grown beyond this is dropped after its job. */
const KEPT_BYTES = 2 ** 24;
/** A job that needs more takes the plain route, so that addresses are positive 32-bit integers. */
export const ARENA_BYTES_LIMIT = 2 ** 30;

/** The bytes of a row of so many doubles, in whole vectors. */
export function rowBytes(width: number): number {
  return 16 * Math.ceil(width / 2);
}

/** The memory of one instance, given out as a stack. Each allocation may replace the views. */
export class Arena {
  readonly loops: Loops;
  top = CACHE_LINE_BYTES;
  declare ints: Int32Array;
  declare doubles: Float64Array;
  declare signed: BigInt64Array;
  declare unsigned: BigUint64Array;
  private readonly memory: WebAssembly.Memory;
  private readonly machine: Machine;

  constructor(module: WebAssembly.Module, machine: Machine) {
    const { exports } = new WebAssembly.Instance(module);
    this.loops = exports as unknown as Loops;
    this.memory = exports.memory as WebAssembly.Memory;
    this.machine = machine;
    this.makeViews();
  }

  /** The address of so many zero bytes. */
  allocate(bytes: number): number {
    const address = this.top;
    const end = address + Math.ceil(bytes / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    const size = this.ints.byteLength;
    this.clear(address, Math.min(end, size) - address);
    if (end > size) {
      // Growing is slow, so it goes some way ahead.
      const pages = Math.ceil((end - size + Math.min(size, KEPT_BYTES / 4)) / PAGE_BYTES);
      this.machine.reserve(pages * PAGE_BYTES);
      this.memory.grow(pages);
      this.makeViews();
    }
    this.top = end;
    return address;
  }

  clear(address: number, bytes: number): void {
    this.ints.fill(0, address / 4, (address + bytes) / 4);
  }

  private makeViews(): void {
    const { buffer } = this.memory;
    this.ints = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.signed = new BigInt64Array(buffer);
    this.unsigned = new BigUint64Array(buffer);
  }
}

export class Workspace {
  readonly poll: () => void;
  private readonly machine: Machine;
  /** Null if the engine has no WebAssembly with SIMD, or no address space for its memory, or a notebook is offline. */
  private module: WebAssembly.Module | null | undefined;
  private arena: Arena | undefined;
  private readonly primesBelow = new Map<number, number>();

  constructor(machine: Machine) {
    this.machine = machine;
    this.poll = machine.poll;
  }

  /** The largest prime below a bound of some millions. Every job asks for the same ones, so they are kept. */
  primeBelow(bound: number): number {
    let prime = this.primesBelow.get(bound);
    for (let candidate = (bound - 2) | 1; prime === undefined; candidate -= 2) {
      let divisor = 3;
      while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
      if (divisor * divisor > candidate) prime = candidate;
    }
    this.primesBelow.set(bound, prime);
    return prime;
  }

  /** Loads the loops, so it is the last thing to ask. Without them every job takes its plain route. */
  isAvailable(): boolean {
    if (this.arena !== undefined || this.module === null) return this.module !== null;
    try {
      this.module ??= new WebAssembly.Module(this.machine.host.readResource(LOOPS_RESOURCE) as Uint8Array<ArrayBuffer>);
      this.arena = new Arena(this.module, this.machine);
    } catch {
      this.module = null;
    }
    return this.module !== null;
  }

  /** Runs a job, and frees what it allocated. Jobs may nest. */
  use<Result>(job: (arena: Arena) => Result): Result {
    this.arena ??= new Arena(this.module as WebAssembly.Module, this.machine);
    const { arena } = this;
    const { top } = arena;
    try {
      return job(arena);
    } finally {
      arena.top = top;
      if (top === CACHE_LINE_BYTES && arena.ints.byteLength > KEPT_BYTES) this.arena = undefined;
    }
  }
}
