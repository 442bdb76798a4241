// Builds the translator, then the core image, then each package.
import fs from "node:fs";
import { bareMachine, boot } from "../../kernel/session/boot.ts";
import { ALL_PERMISSIONS, NodeHost } from "../../kernel/session/node-host.ts";
import { plainLoader } from "../../kernel/session/plain-loader.ts";
import { ListBuilder, listOf } from "../../lisp/data/lists.ts";
import type { Value } from "../../lisp/data/values.ts";
import { IMAGE_RESOURCE } from "../../lisp/fasl/archive.ts";
import { writeFasl } from "../../lisp/fasl/file.ts";
import { writeImage } from "../../lisp/fasl/image-writer.ts";
import { LIBRARY_INDEX, loadLibrary, markLoaded, packageResource } from "../../lisp/fasl/library.ts";
import { InputChannel, StringSink } from "../../lisp/io/channels.ts";
import { read } from "../../lisp/io/reader.ts";
import type { Machine } from "../../lisp/machine.ts";
import { digest, digestOfFiles, filesUnder, inProject, readText, writeFile } from "../project.ts";
import { fingerprint } from "./fingerprint.ts";
import { gatherFirstUnit } from "./first-unit.ts";
import { Linter } from "./linter.ts";
import { absentPackages, algebraFolders, type Folder, translatorFiles } from "./manifests.ts";
import { type Compiled, ModuleBuilder, moduleOf } from "./modules.ts";

const BOOTSTRAP = "rlisp/bootstrap.sl";
/** These modules bear on a translation only through properties, which the fingerprint covers. */
const COMMANDS = "rlisp/commands/";

function readForms(machine: Machine, file: string): Value {
  const channel = new InputChannel(file, readText(file));
  const forms = new ListBuilder();
  for (let form = read(machine, channel); form !== machine.endOfFile; form = read(machine, channel)) forms.add(form);
  return forms.finish();
}

function libraryIndex(machine: Machine, all: Folder[]): Value {
  const entriesOf = ({ loadName, aliases, loads }: Folder): string[][] =>
    [loadName, ...aliases].map((known) => [known, loadName, ...loads.map((other) => other.loadName)]);
  const entries = all.filter(({ isInImage, aliases }) => !isInImage || aliases.length > 0).flatMap(entriesOf);
  return listOf(entries.map((words) => listOf(words.map((word) => machine.intern(word)))));
}

export class SystemBuilder {
  readonly linter: Linter;
  readonly modules: ModuleBuilder;
  /** What the modules printed as they were loaded. */
  readonly output = new StringSink();
  private readonly host: NodeHost;
  private readonly compilerVersion = digestOfFiles([
    ...filesUnder("lisp/compiler"),
    "lisp/data/symbol.ts",
    "lisp/fasl/module.ts",
  ]);
  private readonly translatorVersion: string;

  constructor() {
    this.host = new NodeHost({ loader: plainLoader(inProject("dist")), output: this.output, allow: ALL_PERMISSIONS });
    this.linter = new Linter(this.newMachine());
    this.modules = new ModuleBuilder(this.linter);
    const sources = [BOOTSTRAP, ...translatorFiles().all].filter((file) => !file.startsWith(COMMANDS));
    this.translatorVersion = digest(this.compilerVersion, digestOfFiles(sources));
  }

  /** With names, only these packages and what they require are built. */
  build(names: string[]): void {
    const all = algebraFolders();
    const wanted = new Set(all.filter(({ loadName }) => names.length === 0 || names.includes(loadName)));
    for (const folder of all.toReversed()) if (wanted.has(folder)) for (const other of folder.loads) wanted.add(other);
    if (!this.buildImage(all)) return;
    for (const folder of all) if (!folder.isInImage && wanted.has(folder)) this.buildPackage(folder);
  }

  private newMachine(): Machine {
    const machine = bareMachine(this.host);
    machine.compiler.version = this.compilerVersion;
    // What a top-level form leaves in the image must be data, and compiled closures are not.
    machine.compiler.isEnabled = false;
    return machine;
  }

  /** The bootstrap translates a subset of Rlisp, in which the translator is written that translates itself. */
  private translator(): (Compiled | undefined)[] {
    const { bootstrap, all } = translatorFiles();
    const version = digest(this.translatorVersion, digestOfFiles(all));
    const keyOf = (file: string): string => digest(version, file);
    const cached = all.map((file) => this.modules.cached(file, keyOf(file)));
    if (!cached.includes(undefined)) return cached;
    const machine = this.newMachine();
    const step = (file: string, translator: string, key?: string): Compiled | undefined => {
      const compiled = this.linter.faults.size > 0 ? undefined : this.modules.compile(machine, file, translator, key);
      if (compiled !== undefined) this.modules.load(machine, compiled);
      return compiled;
    };
    machine.define("read_bootstrap", (_path) => readForms(machine, BOOTSTRAP));
    step(BOOTSTRAP, "read_bootstrap");
    for (const file of bootstrap) step(file, "boot_translate_file");
    return all.map((file) => step(file, "translate_file", keyOf(file)));
  }

  private add(machine: Machine, compiled: Compiled | undefined): Compiled | undefined {
    if (compiled === undefined) return undefined;
    this.linter.add(compiled.file, compiled.facts);
    this.modules.load(machine, compiled);
    return compiled;
  }

  private buildModule(machine: Machine, file: string): Compiled | undefined {
    if (!fs.existsSync(inProject(file))) {
      this.linter.fault(file, "there is no such file");
      return undefined;
    }
    const source = readText(file);
    const key = digest(this.translatorVersion, file, source, fingerprint(machine, source));
    return this.add(
      machine,
      this.modules.cached(file, key) ?? this.modules.compile(machine, file, "translate_file", key),
    );
  }

  private buildImage(all: Folder[]): boolean {
    const translator = this.translator();
    if (translator.length === 0 || translator.includes(undefined)) return false;
    const machine = this.newMachine();
    for (const compiled of translator) this.add(machine, compiled);
    for (const { files, isInImage } of all) if (isInImage) for (const file of files) this.buildModule(machine, file);
    for (const { entries } of all) if (entries !== undefined) this.buildModule(machine, entries);
    this.linter.checkCalls(machine, true);
    machine.defineVariable(LIBRARY_INDEX, "global", libraryIndex(machine, all));
    for (const { loadName, isInImage } of all) if (isInImage) markLoaded(machine, machine.intern(loadName));
    machine.call(
      "flag",
      listOf(absentPackages().map((name) => machine.intern(name))),
      machine.intern("absent_package"),
    );
    this.modules.attempt(machine, IMAGE_RESOURCE, "", () => machine.call("finish_image"));
    if (this.linter.faults.size === 0)
      this.modules.attempt(machine, IMAGE_RESOURCE, "", () => gatherFirstUnit(machine));
    const image = this.modules.attempt(machine, IMAGE_RESOURCE, "", () => writeImage(machine));
    if (image !== undefined) writeFile(`dist/${IMAGE_RESOURCE}`, image);
    return image !== undefined;
  }

  /** Each package is built in a machine of its own, so that it sees only what it requires. */
  private buildPackage({ loadName, files, loads }: Folder): void {
    const machine = boot(this.host);
    machine.ownership.isServingUser = false;
    for (const other of loads) {
      this.modules.attempt(machine, loadName, ` in loading ${other.name}`, () =>
        loadLibrary(machine, machine.intern(other.loadName)),
      );
    }
    markLoaded(machine, machine.intern(loadName));
    const compiled = files.map((file) => this.buildModule(machine, file)).filter((one) => one !== undefined);
    this.linter.checkCalls(machine, false);
    const modules = compiled.map((one) => moduleOf(machine, one));
    writeFile(`dist/${packageResource(loadName)}`, writeFasl(machine, modules, false));
  }
}
