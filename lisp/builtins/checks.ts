// Argument checks that the built-in functions share.
import { Sym } from "../data/symbol.ts";
import { Cons, type Integer, isInteger, type Value } from "../data/values.ts";
import { typeMismatch } from "../errors.ts";

export function asPair(x: Value, operation: string): Cons {
  return x instanceof Cons ? x : typeMismatch(x, "dotted-pair", operation);
}

export function asSymbol(x: Value, operation: string): Sym {
  return x instanceof Sym ? x : typeMismatch(x, "id", operation);
}

export function asInteger(x: Value, operation: string): Integer {
  return isInteger(x) ? x : typeMismatch(x, "integer", operation);
}

export function asSmallInteger(x: Value, operation: string): number {
  return typeof x === "number" ? x : typeMismatch(x, "small integer", operation);
}

/** A string, or the name of an identifier. */
export function asText(x: Value, operation: string): string {
  if (typeof x === "string") return x;
  return x === null ? "nil" : x instanceof Sym ? x.name : typeMismatch(x, "string", operation);
}
