// The image: the state of every identifier, from which a session starts without running a form.
import { LambdaSource } from "../compiler/compiler.ts";
import { Unit } from "../compiler/unit.ts";
import { itemsOf } from "../data/lists.ts";
import { Definition, type FunctionKind, type Scope, type Sym } from "../data/symbol.ts";
import type { Cons, Value } from "../data/values.ts";
import { fail, LispError } from "../errors.ts";
import type { Machine } from "../machine.ts";
import { integerSection, readArchive, sectionIntegers, sectionText, textSection, writeArchive } from "./archive.ts";
import { restoreCode, type StoredCode, storeCode } from "./file.ts";
import { type Graph, GraphWriter, readGraph } from "./graph.ts";
import { Autoloader } from "./library.ts";

export const IMAGE_RESOURCE = "core.image";

const SCOPES: Scope[] = ["undeclared", "implicit", "fluid", "global", "constant"];
const KINDS: FunctionKind[] = ["expr", "fexpr", "macro"];
const [UNCHANGED, COMPILED, LAMBDA, AUTOLOADED, COPIED_BUILT_IN] = [0, 1, 2, 3, 4];

/** A record has: identifier, scope, is bound, value, properties; then origin, kind, arity, source, index. */
const RECORD_LENGTH = 10;

interface Contents {
  readonly compiler: string;
  readonly gensymCount: number;
  readonly objects: Graph["objects"];
  readonly units: StoredCode[];
}

class ImageWriter {
  readonly graph: GraphWriter;
  readonly units: Unit[] = [];
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
    this.graph = new GraphWriter(machine);
  }

  record(symbol: Sym): number[] {
    const { graph } = this;
    try {
      const { scope, value, properties } = symbol;
      const state = [SCOPES.indexOf(scope), Number(value !== undefined), graph.add(value ?? null)];
      return [
        graph.add(symbol),
        ...state,
        graph.add(properties.length > 0 ? properties : null),
        ...this.definition(symbol),
      ];
    } catch (exception) {
      throw exception instanceof LispError ? new LispError([...exception.words, "but is held by", symbol]) : exception;
    }
  }

  private definition({ definition, name }: Sym): number[] {
    if (definition === undefined || (definition.isBuiltIn && definition.name === name)) return [UNCHANGED, 0, 0, 0, 0];
    const [origin, source] = this.origin(definition);
    return [origin, KINDS.indexOf(definition.kind), definition.arity, source, definition.index];
  }

  private origin({ supplier, name }: Definition): [number, number] {
    if (supplier === undefined) return [COPIED_BUILT_IN, this.graph.add(this.machine.intern(name))];
    if (supplier instanceof LambdaSource) return [LAMBDA, this.graph.add(supplier.lambda)];
    if (supplier instanceof Autoloader) return [AUTOLOADED, this.graph.add(supplier.packageName)];
    if (!(supplier instanceof Unit)) fail("A closure cannot be saved in a file");
    if (!this.units.includes(supplier)) this.units.push(supplier);
    return [COMPILED, this.units.indexOf(supplier)];
  }
}

function hasState(symbol: Sym): boolean {
  const { value, properties, definition } = symbol;
  return (
    value !== undefined ||
    properties.length > 0 ||
    (definition !== undefined && !(definition.isBuiltIn && definition.name === symbol.name))
  );
}

export function writeImage(machine: Machine): Uint8Array {
  const writer = new ImageWriter(machine);
  const { graph, units } = writer;
  const records: number[] = [];
  const stored: StoredCode[] = [];
  for (const symbol of machine.symbols.values()) if (hasState(symbol)) graph.add(symbol);
  // Each record may bring more identifiers, uninterned ones among them, to the end of this list.
  for (const symbol of graph.symbols) {
    if (hasState(symbol)) records.push(...writer.record(symbol));
    if (stored.length < units.length) stored.push(storeCode(graph, units[stored.length].compilation));
  }
  const { objects, pairs } = graph.finish();
  const contents: Contents = {
    compiler: machine.compiler.version,
    gensymCount: machine.gensymCount,
    objects,
    units: stored,
  };
  const scripts = units.map(({ compilation }) => textSection(compilation.source()));
  return writeArchive([
    textSection(JSON.stringify(contents)),
    integerSection(pairs),
    integerSection(Int32Array.from(records)),
    ...scripts,
  ]);
}

export function loadImage(machine: Machine, bytes: Uint8Array): void {
  const [json, pairs, table, ...scripts] = readArchive(bytes, IMAGE_RESOURCE, true);
  const contents: Contents = JSON.parse(sectionText(json));
  const resolve = readGraph(machine, { objects: contents.objects, pairs: sectionIntegers(pairs) });
  const units = contents.units.map((stored, i) => new Unit(machine, restoreCode(stored, scripts[i], resolve)));
  machine.compiler.version = contents.compiler;
  machine.gensymCount = contents.gensymCount;

  function otherDefinition(symbol: Sym, origin: number, kind: FunctionKind, source: Value): Definition | undefined {
    if (origin === AUTOLOADED) return new Autoloader(machine, source as Sym).definitionFor(symbol.name);
    if (origin === COPIED_BUILT_IN) return (source as Sym).definition;
    const arity = itemsOf(itemsOf(source)[1]).length;
    return new Definition(symbol.name, kind, arity, new LambdaSource(machine.compiler, symbol, source as Cons));
  }

  const records = sectionIntegers(table);
  for (let at = 0; at < records.length; at += RECORD_LENGTH) {
    const symbol = resolve(records[at]) as Sym;
    symbol.scope = SCOPES[records[at + 1]];
    if (records[at + 2] === 1) symbol.value = resolve(records[at + 3]);
    symbol.properties = (resolve(records[at + 4]) as Value[] | null) ?? symbol.properties;
    const origin = records[at + 5];
    const kind = KINDS[records[at + 6]];
    if (origin === COMPILED) {
      const unit = units[records[at + 8]];
      symbol.define(new Definition(symbol.name, kind, records[at + 7], unit, records[at + 9]));
      unit.enrol(symbol);
    } else if (origin !== UNCHANGED) symbol.define(otherDefinition(symbol, origin, kind, resolve(records[at + 8])));
  }
}
