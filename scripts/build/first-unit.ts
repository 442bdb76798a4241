// Gathers the functions that nearly every run calls into one script.
//
// They lie in some sixty modules, and running a module's script restores every identifier that any
// of its functions mentions. That would take longer than a short run itself.
import { boot } from "../../kernel/session/boot.ts";
import { NodeHost } from "../../kernel/session/node-host.ts";
import { plainLoader } from "../../kernel/session/plain-loader.ts";
import { Unit, UnitWriter } from "../../lisp/compiler/unit.ts";
import { Definition } from "../../lisp/data/symbol.ts";
import type { Code } from "../../lisp/data/values.ts";
import { Exit } from "../../lisp/errors.ts";
import { writeImage } from "../../lisp/fasl/image-writer.ts";
import { StringSink } from "../../lisp/io/channels.ts";
import type { Machine } from "../../lisp/machine.ts";
import { inProject, writeFile } from "../project.ts";

const SAMPLE_FILE = "dist/tools/first-statements.red";
const SAMPLE = `% What any script does.
  u := (x + 2*y)^2 - 3*z/2;
  write "value ", sub(x = 1, df(u^3, x)) - for k := 1:3 sum k*y;
  end;`;

/** The names of the compiled functions that a machine calls in reading, obeying and answering the sample. */
function namesCalled(image: Uint8Array): Set<string> {
  writeFile(SAMPLE_FILE, SAMPLE);
  const path = inProject(SAMPLE_FILE).replaceAll('"', '""');
  const lines = [`off int$ on comp$ linelength 80$ in "${path}"$ bye;\n`];
  const loader = { ...plainLoader(inProject("dist")), read: () => image };
  const machine = boot(
    new NodeHost({ loader, output: new StringSink(), readLine: () => lines.pop(), allow: { files: true } }),
  );
  const called = new Set<string>();
  for (const symbol of machine.allSymbols()) {
    const { name, definition } = symbol;
    if (!(definition?.supplier instanceof Unit) || definition.kind !== "expr") continue;
    const supply = (): Code => {
      called.add(name);
      return definition.ready();
    };
    machine.ownership.replace(symbol, new Definition(name, "expr", definition.arity, { supply }));
  }
  machine.call("top_run_file", inProject(SAMPLE_FILE));
  try {
    machine.call("top_loop");
  } catch (exception) {
    if (!(exception instanceof Exit)) throw exception;
  }
  machine.call("top_finish");
  return called;
}

/** Gives those functions of the finished `machine` copies of their code, in a unit of their own. */
export function gatherFirstUnit(machine: Machine): void {
  const writer = new UnitWriter(machine, false);
  const copies = [...namesCalled(writeImage(machine))].map((name) => {
    const symbol = machine.intern(name);
    const old = symbol.definition as Definition;
    return { symbol, old, index: writer.copy((old.supplier as Unit).compilation, old.index) };
  });
  const unit = new Unit(machine, writer.finish("first"));
  for (const { symbol, old, index } of copies) {
    machine.ownership.replace(symbol, new Definition(old.name, old.kind, old.arity, unit, index));
  }
}
