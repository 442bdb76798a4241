// Fills the code cache by running the command on everyday statements.
import { once } from "node:events";
import { COMMAND_THREAD, type Options } from "../../kernel/cli/protocol.ts";
import { startThread } from "../../kernel/session/thread.ts";
import { inProject } from "../project.ts";

const STATEMENTS = `
  out "${inProject("dist/tools/warm-up.txt").replaceAll('"', '""')}";
  off int; on comp; linelength 80; in "${inProject("examples/introduction.red").replaceAll('"', '""')}";
  procedure square u; u^2; operator ff; let ff(~u) => u + 1 when numberp u;
  for k := 1:3 do write "value ", sub(x = k, df((x + 1)^3, x)) + square ff k;
  (x^2 - 1)/(x - 1) + sin(x)^2/sqrt 8; factorize(x^4 - 1); int(1/(x^2 - 1), x); solve(x^2 = 2, x);
  lisp for each u in '(a b) collect {u};
  on rounded; pi/2;`;

export async function warmUp(): Promise<void> {
  const options: Options = { files: [], statements: [STATEMENTS], isQuiet: true, readsStartFile: false, mayAsk: false };
  await once(startThread(inProject("dist"), { ...COMMAND_THREAD, recordsCode: true, options }).worker, "exit");
}
