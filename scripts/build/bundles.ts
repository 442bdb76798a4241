// The JavaScript of the product, bundled into dist/.
import fs from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { PLOT_RESOURCE } from "../../kernel/primitives/plot.ts";
import { inProject } from "../project.ts";

const FOR_NODE: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "error",
};

export async function bundle(): Promise<void> {
  const commonJs = (source: string, name: string, options: BuildOptions = {}): Promise<unknown> =>
    build({
      ...FOR_NODE,
      format: "cjs",
      entryPoints: [inProject(source)],
      outfile: inProject("dist", name),
      ...options,
    });
  await Promise.all([
    commonJs("kernel/cli/main.ts", "reduce.cjs", { banner: { js: "#!/usr/bin/env node" } }),
    commonJs("kernel/cli/extras.ts", "extras.cjs"),
    commonJs("kernel/cli/command.ts", "command.cjs"),
    commonJs("kernel/session/worker.ts", "session.cjs"),
    commonJs("kernel/session/index.ts", "index.js", { format: "esm" }),
    commonJs("kernel/plot/index.ts", PLOT_RESOURCE, {
      format: "iife",
      packages: "bundle",
      globalName: "plotter",
      banner: { js: "(() => {" },
      footer: { js: "return plotter; })()" },
    }),
    commonJs("test/support/machine.ts", "tools/machine.mjs", { format: "esm" }),
  ]);
  fs.chmodSync(inProject("dist/reduce.cjs"), 0o755);
}
