// Translates, compiles and loads one Rlisp source, or takes it from the cache.
import fs from "node:fs";
import { messageOf } from "../../lisp/builtins/control.ts";
import { itemsOf } from "../../lisp/data/lists.ts";
import type { Value } from "../../lisp/data/values.ts";
import { interpretException, LispError } from "../../lisp/errors.ts";
import { readFasl, writeFasl } from "../../lisp/fasl/file.ts";
import { compileModule, loadModule, type Module, withoutRedefinitionNotices } from "../../lisp/fasl/module.ts";
import type { Machine } from "../../lisp/machine.ts";
import { inProject, readText, writeFile } from "../project.ts";
import { type Facts, type Linter, record } from "./linter.ts";

const FORM_EXCERPT_LENGTH = 120;

export interface Compiled {
  readonly file: string;
  /** A fasl of the one module. Loading may change a module's constants, so each use reads it anew. */
  readonly fasl: Uint8Array;
  readonly facts: Facts;
}

export function moduleOf(machine: Machine, { fasl, file }: Compiled): Module {
  return readFasl(machine, fasl, file, true)[0];
}

export class ModuleBuilder {
  compiledCount = 0;
  private readonly linter: Linter;

  constructor(linter: Linter) {
    this.linter = linter;
  }

  cached(file: string, key: string): Compiled | undefined {
    if (!fs.existsSync(inProject(`.cache/${key}.json`))) return undefined;
    return {
      file,
      fasl: fs.readFileSync(inProject(`.cache/${key}.fasl`)),
      facts: JSON.parse(readText(`.cache/${key}.json`)),
    };
  }

  /** `translator` names the Lisp function from a path to forms. Without a key nothing is cached. */
  compile(machine: Machine, file: string, translator: string, key?: string): Compiled | undefined {
    return this.attempt(machine, file, "", () => {
      const facts: Facts = { defined: [], calls: [], undeclared: [] };
      const forms = itemsOf(withoutRedefinitionNotices(machine, () => machine.call(translator, inProject(file))));
      const name = file.replace(/^reduce-src\/|\.\w+$/g, "");
      const fasl = writeFasl(machine, [compileModule(machine, name, forms, (...use) => record(facts, ...use))], false);
      this.compiledCount++;
      if (key !== undefined) {
        writeFile(`.cache/${key}.fasl`, fasl);
        writeFile(`.cache/${key}.json`, JSON.stringify(facts));
      }
      return { file, fasl, facts };
    });
  }

  load(machine: Machine, compiled: Compiled): void {
    const evaluate = (form: Value): Value => {
      const place = ` in ${machine.streams.excerpt(form, FORM_EXCERPT_LENGTH)}`;
      return this.attempt(machine, compiled.file, place, () => machine.evaluate(form)) ?? null;
    };
    withoutRedefinitionNotices(machine, () => loadModule(machine, moduleOf(machine, compiled), evaluate));
  }

  attempt<Result>(machine: Machine, file: string, place: string, action: () => Result): Result | undefined {
    try {
      return action();
    } catch (raised) {
      const exception = interpretException(raised);
      const isSilent = exception instanceof LispError && exception.words.length === 0;
      const message = isSilent
        ? machine.streams.text(machine.intern("emsg*").value ?? null, false)
        : messageOf(machine, exception);
      if (message === undefined) throw raised;
      const callers = (exception as Error).stack?.match(/(?<=lisp\$)[\w$]+/g) ?? [];
      this.linter.fault(
        file,
        `${message}${place}${callers.length > 0 ? ` (from ${callers.slice(0, 6).join(", ")})` : ""}`,
      );
      return undefined;
    }
  }
}
