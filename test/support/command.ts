// The real command, in a folder of its own that is also its home.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { temporaryFolder } from "./folder.ts";

export const COMMAND = [process.execPath, fileURLToPath(new URL("../../dist/reduce.cjs", import.meta.url))];

export function startProcess([program, ...args], { files = {}, env = {}, folder = temporaryFolder(files) } = {}) {
  const child = spawn(program, args, { cwd: folder, env: { ...process.env, HOME: folder, ...env } });
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      seen[name] += text;
    });
  }
  child.stdin.on("error", () => {});
  onTestFinished(() => child.kill("SIGKILL"));
  const ended = once(child, "close").then(([status]) => ({ ...seen, status, folder }));
  let position = 0;
  return {
    child,
    folder,
    ended,
    /** Waits for output that matches and comes after the last match, and gives all up to its end. */
    async until(pattern) {
      for (;;) {
        const match = pattern.exec(seen.stdout.slice(position));
        if (match !== null) {
          const start = position;
          position += match.index + match[0].length;
          return seen.stdout.slice(start, position);
        }
        if (child.stdout.readableEnded) throw new Error(`No ${pattern} in:\n${seen.stdout}${seen.stderr}`);
        await Promise.race([once(child.stdout, "data"), ended]);
      }
    },
  };
}

export function startCommand(args, options) {
  return startProcess([...COMMAND, ...args], options);
}

export function runCommand(args, { input = "", ...options } = {}) {
  const { child, ended } = startCommand(args, options);
  child.stdin.end(input);
  return ended;
}

/** The lines that are not blank. */
export const linesOf = (text) => text.split("\n").filter((line) => line.trim() !== "");
