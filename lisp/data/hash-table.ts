// Hash tables under `eq` or `equal`. Entries come out in the order in which they went in.
import { equal } from "./lists.ts";
import { Sym } from "./symbol.ts";
import { Cons, Float, Handle, type Value } from "./values.ts";

const SMALL_INTEGER_MASK = 0x3fffffff;
const DEEPEST_LEVEL_HASHED = 24;
const BIGINT_MODULUS = 1073741789n;

function mix(hash: number, item: number): number {
  const product = Math.imul(hash ^ item, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashText(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

function hashAtom(atom: Value): number {
  if (atom instanceof Sym) return hashText(atom.name);
  if (typeof atom === "number") return atom | 0;
  if (atom === null) return 7;
  if (typeof atom === "string") return hashText(atom);
  if (typeof atom === "bigint") return Number(atom % BIGINT_MODULUS);
  if (atom instanceof Float) return hashText(String(atom.value));
  return 11;
}

function hashTree(tree: Value, levels: number): number {
  if (levels === 0) return 13;
  let hash = 17;
  let rest = tree;
  for (; rest instanceof Cons; rest = rest.cdr) {
    const item = rest.car;
    hash = mix(hash, item instanceof Sym ? hashText(item.name) : hashTree(item, levels - 1));
  }
  if (!Array.isArray(rest)) return mix(hash, hashAtom(rest));
  return rest.reduce((sum: number, item) => mix(sum, hashTree(item, levels - 1)), hash);
}

/** The same small integer for values that are `equal`, in every run. */
export function structuralHash(value: Value): number {
  return hashTree(value, DEEPEST_LEVEL_HASHED) & SMALL_INTEGER_MASK;
}

export class HashTable extends Handle {
  readonly isStructural: boolean;
  readonly entries = new Map<Value, Value>();
  /** For each hash, the structured keys of `entries` that have it. */
  private readonly buckets = new Map<number, Value[]>();

  constructor(isStructural: boolean) {
    super();
    this.isStructural = isStructural;
  }

  get description(): string {
    return `hash table of ${this.entries.size}`;
  }

  get(key: Value): Value {
    const stored = this.needsBucket(key) ? findEqual(this.buckets.get(structuralHash(key)), key) : key;
    return stored === undefined ? null : (this.entries.get(stored) ?? null);
  }

  set(key: Value, value: Value): void {
    this.entries.set(this.needsBucket(key) ? this.register(key) : key, value);
  }

  delete(key: Value): boolean {
    if (!this.needsBucket(key)) return this.entries.delete(key);
    const hash = structuralHash(key);
    const bucket = this.buckets.get(hash);
    const stored = findEqual(bucket, key);
    if (bucket === undefined || stored === undefined) return false;
    if (bucket.length === 1) this.buckets.delete(hash);
    else bucket.splice(bucket.indexOf(stored), 1);
    return this.entries.delete(stored);
  }

  clear(): void {
    this.entries.clear();
    this.buckets.clear();
  }

  private needsBucket(key: Value): boolean {
    return this.isStructural && (key instanceof Cons || key instanceof Float || Array.isArray(key));
  }

  /** The stored key that equals `key`, which is `key` itself if there was none. */
  private register(key: Value): Value {
    const hash = structuralHash(key);
    const bucket = this.buckets.get(hash);
    const stored = findEqual(bucket, key);
    if (stored !== undefined) return stored;
    if (bucket === undefined) this.buckets.set(hash, [key]);
    else bucket.push(key);
    return key;
  }
}

function findEqual(bucket: Value[] | undefined, key: Value): Value | undefined {
  if (bucket === undefined) return undefined;
  for (let i = 0; i < bucket.length; i++) if (equal(bucket[i], key)) return bucket[i];
  return undefined;
}
