import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** A folder with these files, which lasts until the end of the test. */
export function temporaryFolder(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "reduce-test-"));
  for (const [name, contents] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), contents);
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}
