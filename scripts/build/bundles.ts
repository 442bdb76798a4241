// The JavaScript of the product, bundled into dist/ with the libraries that it uses.
import fs from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { COMMAND_PROGRAM } from "../../kernel/cli/protocol.ts";
import { CSV_RESOURCE } from "../../kernel/primitives/csv.ts";
import { MARKUP_RESOURCE } from "../../kernel/primitives/markup.ts";
import { PLOT_RESOURCE } from "../../kernel/primitives/plot.ts";
import { ATOMIC_RESOURCE } from "../../kernel/session/node-files.ts";
import { BROWSER_ENTRY, NODE_ENTRY } from "../../kernel/session/packed/files.ts";
import { SESSION_PROGRAM, THREAD_ENTRY } from "../../kernel/session/thread.ts";
import { inProject } from "../project.ts";

/** That module is written when all else is built. */
const PACKED: BuildOptions = { format: "esm", external: ["./product.js"] };
/** Less text to read at every start, with the names that a profile shows. */
const COMPACT: BuildOptions = { minifyWhitespace: true, minifySyntax: true };
const FOR_BROWSERS: BuildOptions = { platform: "browser", target: "es2022" };

function bundleOne(source: string, name: string, options: BuildOptions = {}): Promise<unknown> {
  const forNode: BuildOptions = {
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
  };
  return build({
    ...forNode,
    entryPoints: [inProject(source)],
    outfile: inProject("dist", name),
    logLevel: "error",
    ...options,
  });
}

/** A script that is one expression: a function of these parameters that gives the module's exports. */
function asFunction(parameters: string, ending = ""): BuildOptions {
  return {
    format: "iife",
    globalName: "exported",
    banner: { js: `(function (${parameters}) {` },
    footer: { js: `return exported; })${ending}` },
  };
}

// What runs at every start imports Node's modules by their members' names. A default import would have
// the bundle copy all members.
export async function bundle(): Promise<void> {
  await Promise.all([
    bundleOne("kernel/cli/main.ts", "reduce.cjs", { banner: { js: "#!/usr/bin/env node" } }),
    // The other build of yargs breaks the lines of --help within words.
    bundleOne("kernel/cli/extras.ts", "extras.cjs", { alias: { yargs: inProject("node_modules/yargs/index.cjs") } }),
    bundleOne("kernel/jupyter/index.ts", "jupyter.cjs", { external: ["zeromq"] }),
    bundleOne("kernel/session/atomic.ts", ATOMIC_RESOURCE),
    bundleOne("kernel/session/index.ts", "index.js", { format: "esm" }),
    bundleOne("kernel/session/packed/node.ts", "packed/node.js", PACKED),
    bundleOne("kernel/session/packed/node-thread.ts", NODE_ENTRY),
    bundleOne("kernel/session/packed/browser.ts", "packed/browser.js", { ...PACKED, ...FOR_BROWSERS }),
    bundleOne("kernel/session/packed/browser-thread.ts", BROWSER_ENTRY, { ...FOR_BROWSERS, format: "iife" }),
    bundleOne("kernel/session/thread-entry.ts", THREAD_ENTRY),
    bundleOne("kernel/cli/command.ts", COMMAND_PROGRAM, { ...asFunction("require, __dirname"), ...COMPACT }),
    bundleOne("kernel/session/worker.ts", SESSION_PROGRAM, asFunction("require, __dirname")),
    bundleOne("kernel/markup/index.ts", MARKUP_RESOURCE, { ...asFunction("", "()"), minify: true }),
    bundleOne("kernel/csv/index.ts", CSV_RESOURCE, { ...asFunction("", "()"), platform: "browser", minify: true }),
    bundleOne("kernel/plot/index.ts", PLOT_RESOURCE, { ...asFunction("", "()"), minify: true }),
    bundleOne("test/support/machine.ts", "tools/machine.mjs", { format: "esm" }),
  ]);
  fs.chmodSync(inProject("dist/reduce.cjs"), 0o755);
}
