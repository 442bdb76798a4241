// The value cell. Binding is shallow: the old value waits in the binder's frame.
import { Sym } from "./data/symbol.ts";
import type { Value } from "./data/values.ts";
import { fail, typeMismatch } from "./errors.ts";

export function symbolValue(symbol: Sym): Value {
  const { value } = symbol;
  return value === undefined ? fail(symbol, "is an unbound variable") : value;
}

/** `name`, if it may be assigned or bound. */
export function asVariable(name: Value, operation: string): Sym {
  if (name === null || (name instanceof Sym && name.scope === "constant")) fail("Cannot change t or nil");
  return name instanceof Sym ? name : typeMismatch(name, "id", operation);
}

export function withBindings<Result>(symbols: Sym[], values: Value[], body: () => Result): Result {
  const saved = symbols.map((symbol) => symbol.value);
  try {
    for (const [i, symbol] of symbols.entries()) symbol.value = values[i] ?? null;
    return body();
  } finally {
    for (let i = symbols.length - 1; i >= 0; i--) symbols[i].value = saved[i];
  }
}
