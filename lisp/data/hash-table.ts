// Hash tables under `eq` or `equal`. Entries come out in the order in which they went in.
import { equal, following } from "./lists.ts";
import { hashText, Sym } from "./symbol.ts";
import { Cons, Float, Handle, type Value } from "./values.ts";

const SMALL_INTEGER_MASK = 0x3fffffff;
const LARGE_VALUE_STEPS = 2 ** 14;
const LARGE_PART_STEPS = 2 ** 8;
const BIGINT_MODULUS = 1073741789n;

function mix(hash: number, item: number): number {
  const product = Math.imul(hash ^ item, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Scratch space for taking a float apart. */
const FLOAT_BITS = new DataView(new ArrayBuffer(8));

function hashFloat(x: number): number {
  // Adding zero turns -0 into 0, which is equal to it.
  FLOAT_BITS.setFloat64(0, x + 0);
  return mix(FLOAT_BITS.getInt32(0), FLOAT_BITS.getInt32(4));
}

function hashAtom(atom: Value): number {
  if (atom instanceof Sym) return atom.hash;
  if (typeof atom === "number") return atom | 0;
  if (atom === null) return 7;
  if (typeof atom === "string") return hashText(atom);
  if (typeof atom === "bigint") return Number(atom % BIGINT_MODULUS);
  if (atom instanceof Float) return hashFloat(atom.value);
  return 11;
}

/** Gives the same small integer for values that are `equal`, in every run. All of a value counts. */
export class Hasher {
  private readonly poll: () => void;
  private steps = 0;
  /** The hashes of the large parts of a large value, so that a part which it shares is walked once. */
  private known: Map<Value, number> | undefined;

  constructor(poll: () => void) {
    this.poll = poll;
  }

  hash(value: Value): number {
    this.steps = 0;
    this.known = undefined;
    const hash = this.hashTree(value) & SMALL_INTEGER_MASK;
    this.known = undefined;
    return hash;
  }

  private hashTree(tree: Value): number {
    let hash = this.known?.get(tree);
    if (hash !== undefined) return hash;
    const start = this.steps;
    let rest = tree;
    let length = 0;
    for (hash = 17; rest instanceof Cons; rest = following(rest, length++)) {
      const item = rest.car;
      hash = mix(hash, item instanceof Sym ? item.hash : this.hashTree(item));
    }
    if (Array.isArray(rest)) {
      for (let i = 0; i < rest.length; i++) hash = mix(hash, this.hashTree(rest[i]));
      length += rest.length;
    } else hash = mix(hash, hashAtom(rest));
    this.steps += length;
    if (this.steps > LARGE_VALUE_STEPS) this.remember(tree, hash, this.steps - start);
    return hash;
  }

  private remember(tree: Value, hash: number, cost: number): void {
    this.poll();
    if (cost < LARGE_PART_STEPS) return;
    this.known ??= new Map();
    this.known.set(tree, hash);
  }
}

export class HashTable extends Handle {
  readonly isStructural: boolean;
  readonly entries = new Map<Value, Value>();
  /** For each hash, the structured keys of `entries` that have it. Many tables never get any. */
  private buckets: Map<number, Value[]> | undefined;
  private readonly hasher: Hasher;
  private readonly poll: () => void;

  constructor(isStructural: boolean, poll: () => void) {
    super();
    this.hasher = new Hasher(poll);
    this.poll = poll;
    this.isStructural = isStructural;
  }

  get description(): string {
    return `hash table of ${this.entries.size}`;
  }

  get(key: Value): Value {
    const stored = this.needsBucket(key) ? this.findEqual(this.buckets?.get(this.hasher.hash(key)), key) : key;
    return stored === undefined ? null : (this.entries.get(stored) ?? null);
  }

  set(key: Value, value: Value): void {
    this.entries.set(this.needsBucket(key) ? this.register(key) : key, value);
  }

  delete(key: Value): boolean {
    if (!this.needsBucket(key)) return this.entries.delete(key);
    const hash = this.hasher.hash(key);
    const bucket = this.buckets?.get(hash);
    const stored = this.findEqual(bucket, key);
    if (bucket === undefined || stored === undefined) return false;
    if (bucket.length === 1) this.buckets?.delete(hash);
    else bucket.splice(bucket.indexOf(stored), 1);
    return this.entries.delete(stored);
  }

  clear(): void {
    this.entries.clear();
    this.buckets = undefined;
  }

  private needsBucket(key: Value): boolean {
    return this.isStructural && (key instanceof Cons || key instanceof Float || Array.isArray(key));
  }

  /** The stored key that equals `key`, which is `key` itself if there was none. */
  private register(key: Value): Value {
    const hash = this.hasher.hash(key);
    this.buckets ??= new Map();
    const bucket = this.buckets.get(hash);
    const stored = this.findEqual(bucket, key);
    if (stored !== undefined) return stored;
    if (bucket === undefined) this.buckets.set(hash, [key]);
    else bucket.push(key);
    return key;
  }

  private findEqual(bucket: Value[] | undefined, key: Value): Value | undefined {
    if (bucket === undefined) return undefined;
    for (let i = 0; i < bucket.length; i++) if (equal(bucket[i], key, this.poll)) return bucket[i];
    return undefined;
  }
}
