// Tuned inner loops of the algebra, as Lisp functions.
import type { Machine } from "../../lisp/machine.ts";
import { installMatrices } from "./matrices/index.ts";

export function installPrimitives(machine: Machine): void {
  installMatrices(machine);
}
