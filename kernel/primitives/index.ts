// Tuned inner loops of the algebra, as Lisp functions.
import type { Machine } from "../../lisp/machine.ts";

const INSTALLERS: ((machine: Machine) => void)[] = [];

export function installPrimitives(machine: Machine): void {
  for (const install of INSTALLERS) install(machine);
}
