// Makes `x.car` and `x.cdr` checked at no cost to pairs.
//
// Compiled code takes pairs apart by plain property access, which is the smallest and fastest
// code in every tier of the engine. Every other kind of value inherits accessors that raise the
// Lisp error; nil raises the engine's TypeError, which `interpretException` translates.
// The accessors are not enumerable, hold no state, and exist only in the realm that runs Lisp.
import { typeMismatch } from "../errors.ts";
import { Sym } from "./symbol.ts";
import { Float, Handle, type Value } from "./values.ts";

const ATOM_CLASSES = [Sym, Float, Handle, Number, BigInt, String, Array, Function];

export function installAtomTraps(): void {
  for (const field of ["car", "cdr"]) {
    function trap(this: Value): never {
      typeMismatch(this, "dotted-pair", field);
    }
    for (const { prototype } of ATOM_CLASSES) {
      if (!Object.hasOwn(prototype, field)) Object.defineProperty(prototype, field, { get: trap, set: trap });
    }
  }
}
