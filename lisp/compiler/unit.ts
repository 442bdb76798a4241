// A script of compiled functions, with the constants that it takes as parameters.
import type { CodeSupplier, Definition, Sym } from "../data/symbol.ts";
import type { Code, Value } from "../data/values.ts";
import type { Machine } from "../machine.ts";
import { Emitter, type Script } from "./emit.ts";
import type { Procedure } from "./tree.ts";

const NAME_PREFIX = "lisp$";
/** The name of a constant or a function cell in a script. */
const PARAMETER = /(?<![\w$])([kf])(\d+)\b/g;

/** The JavaScript name of a compiled function, by which backtraces and profiles know it. */
function scriptName(name: string): string {
  return NAME_PREFIX + name.replace(/\W/g, (character) => `$${character.charCodeAt(0).toString(16)}$`);
}

/** Undefined for a JavaScript function that is not compiled Lisp. */
export function lispName(name: string): string | undefined {
  if (!name.startsWith(NAME_PREFIX)) return undefined;
  const decode = (_: string, code: string): string => String.fromCharCode(Number.parseInt(code, 16));
  return name.slice(NAME_PREFIX.length).replace(/\$(\w+?)\$/g, decode);
}

/** Its parts are functions, so that an image need not decode what is never called. */
export interface Compilation {
  readonly name: string;
  readonly source: () => string;
  readonly constants: () => Value[];
  /** The fluids and globals that the script reads without looking whether they are bound. */
  readonly variables: () => Sym[];
  /** The names whose functions the product's code calls. The script is given their cells. */
  readonly callees: () => Sym[];
}

export class UnitWriter implements Script {
  readonly pollsOnEntry: boolean;
  readonly tailCallLimit: number | undefined;
  private readonly machine: Machine;
  private readonly constants = new Map<Value, string>();
  private readonly callees = new Map<Sym, string>();
  private readonly variables = new Set<Sym>();
  private readonly functions: string[] = [];

  constructor(machine: Machine, pollsOnEntry: boolean, tailCallLimit?: number) {
    this.machine = machine;
    this.pollsOnEntry = pollsOnEntry;
    this.tailCallLimit = tailCallLimit;
  }

  constant(value: Value): string {
    if (value === null) return "null";
    if (value === this.machine.t) return "T";
    if (typeof value === "number") return value < 0 ? `(${value})` : String(value);
    if (!this.constants.has(value)) this.constants.set(value, `k${this.constants.size}`);
    return this.constants.get(value) as string;
  }

  functionCell(name: Sym): string {
    if (this.machine.ownership.isServingUser) return this.constant(name);
    if (!this.callees.has(name)) this.callees.set(name, `f${this.callees.size}`);
    return this.callees.get(name) as string;
  }

  declared(symbol: Sym): string {
    this.variables.add(symbol);
    return this.constant(symbol);
  }

  /** Gives the function's number in the unit. */
  add(name: Sym, procedure: Procedure): number {
    return this.functions.push(`function ${scriptName(name.name)}${new Emitter(this, procedure, name).text()}`) - 1;
  }

  /** As `add`, for the function with this number in another of the product's compilations. */
  copy({ source, constants, variables, callees }: Compilation, index: number): number {
    const [values, declared, names] = [constants(), new Set<Value>(variables()), callees()];
    const renamed = (_: string, letter: string, digits: string): string => {
      if (letter === "f") return this.functionCell(names[Number(digits)]);
      const value = values[Number(digits)];
      return declared.has(value) ? this.declared(value as Sym) : this.constant(value);
    };
    // Each function has a line of its own.
    const text = source().split("\n")[index + 1].replace(/,$/, "");
    return this.functions.push(text.replace(PARAMETER, renamed)) - 1;
  }

  finish(name: string): Compilation {
    const parameters = [
      ...Object.keys(this.machine.compiler.runtime),
      ...this.constants.values(),
      ...this.callees.values(),
    ];
    const source = `(function(${parameters}){"use strict";return[\n${this.functions.join(",\n")}\n]})`;
    return {
      name,
      source: () => source,
      constants: () => [...this.constants.keys()],
      variables: () => [...this.variables],
      callees: () => [...this.callees.keys()],
    };
  }
}

export function instantiate(machine: Machine, compilation: Compilation): Code[] {
  const { name, source, constants, variables, callees } = compilation;
  for (const symbol of variables()) symbol.value ??= null;
  const factory = machine.host.evaluateScript(source(), name) as (...args: unknown[]) => Code[];
  const cells = callees().map((callee) => machine.ownership.cellOf(callee));
  return factory(...Object.values(machine.compiler.runtime), ...constants(), ...cells);
}

/** Supplies the definitions of one compilation, whose script it runs when the first is called. */
export class Unit implements CodeSupplier {
  readonly compilation: Compilation;
  private readonly machine: Machine;
  private readonly members: Sym[] = [];
  private functions: Code[] | undefined;

  constructor(machine: Machine, compilation: Compilation) {
    this.machine = machine;
    this.compilation = compilation;
  }

  enrol(symbol: Sym): void {
    if (this.functions === undefined) this.members.push(symbol);
    else this.link(symbol, this.functions);
  }

  supply(wanted: Definition): Code {
    this.functions ??= instantiate(this.machine, this.compilation);
    // Linking all at once lets each call site see one target only, which the engine can inline.
    for (const symbol of this.members.splice(0)) this.link(symbol, this.functions);
    return this.functions[wanted.index];
  }

  private link(symbol: Sym, functions: Code[]): void {
    if (symbol.definition?.supplier !== this) return;
    symbol.definition.code = functions[symbol.definition.index];
    symbol.link();
  }
}
