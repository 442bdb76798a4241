// Between Lisp lists and arrays, and structural equality.
import { Cons, Float, type Value } from "./values.ts";

export function listOf(items: readonly Value[], tail: Value = null): Value {
  let list = tail;
  for (let i = items.length - 1; i >= 0; i--) list = new Cons(items[i], list);
  return list;
}

/** The elements of `list`. An atom at its end is ignored. */
export function itemsOf(list: Value): Value[] {
  const items: Value[] = [];
  for (let rest = list; rest instanceof Cons; rest = rest.cdr) items.push(rest.car);
  return items;
}

/** Builds a list from its front. */
export class ListBuilder {
  private readonly head = new Cons(null, null);
  private last = this.head;

  add(item: Value): void {
    const cell = new Cons(item, null);
    this.last.cdr = cell;
    this.last = cell;
  }

  /** Joins `list` on destructively. */
  splice(list: Value): void {
    this.last.cdr = list;
    while (this.last.cdr instanceof Cons) this.last = this.last.cdr;
  }

  finish(tail: Value = null): Value {
    this.last.cdr = tail;
    return this.head.cdr;
  }
}

export function eqn(a: Value, b: Value): boolean {
  return a === b || (a instanceof Float && b instanceof Float && a.value === b.value);
}

export function equal(a: Value, b: Value): boolean {
  return a === b || (typeof a === "object" && typeof b === "object" && equalStructures(a, b));
}

function equalStructures(first: Value, second: Value): boolean {
  let a = first;
  let b = second;
  while (a instanceof Cons) {
    if (!(b instanceof Cons) || !equal(a.car, b.car)) return false;
    a = a.cdr;
    b = b.cdr;
    if (a === b) return true;
  }
  if (!Array.isArray(a)) return eqn(a, b);
  const other = b;
  return Array.isArray(other) && a.length === other.length && a.every((item, i) => equal(item, other[i]));
}
