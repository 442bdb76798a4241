// The data of Standard Lisp.
//
// nil is null. An integer is a number while it is safe and a bigint only beyond that, so each
// has one form and === compares them. Strings and vectors are JavaScript's own.
import type { Sym } from "./symbol.ts";

export type Integer = number | bigint;
export type Numeric = Integer | Float;
export type List = Cons | null;
export type Value = null | Sym | Cons | Numeric | string | Value[] | Code | Handle;

/** A function pointer. One that Lisp can see checks its own argument count. */
export type Code = (...args: Value[]) => Value;

export class Cons {
  declare car: Value;
  declare cdr: Value;

  constructor(car: Value, cdr: Value) {
    this.car = car;
    this.cdr = cdr;
  }
}

export class Float {
  declare readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/** A value with no written form: a channel, a hash table, a primitive's packed data. */
export abstract class Handle {
  abstract get description(): string;
}

export function isInteger(value: Value): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export function isNumeric(value: Value): value is Numeric {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Float;
}
