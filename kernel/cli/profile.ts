// REDUCE_PROFILE=1: where a run spends its time, by Lisp function.
import type { Profiler } from "node:inspector";
import { lispName } from "../../lisp/compiler/unit.ts";

const SAMPLING_MICROSECONDS = 500;
const ROWS = 30;

function table(title: string, counts: Map<string, number>, total: number): string {
  const rows = [...counts].sort((a, b) => b[1] - a[1]).slice(0, ROWS);
  return `${title}\n${rows.map(([name, count]) => `${((100 * count) / total).toFixed(1).padStart(6)}%  ${name}\n`).join("")}`;
}

function report({ nodes }: Profiler.Profile): string {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const [own, inclusive] = [new Map<string, number>(), new Map<string, number>()];
  const open = new Set<string>();
  function visit({ callFrame, hitCount = 0, children = [] }: Profiler.ProfileNode): number {
    const lisp = lispName(callFrame.functionName);
    const name = lisp ?? `[${callFrame.functionName || `closure in ${callFrame.url.split("/").slice(-2).join("/")}`}]`;
    const isOutermost = lisp !== undefined && !open.has(name);
    if (isOutermost) open.add(name);
    const total = children.reduce((sum, id) => sum + visit(byId.get(id) as Profiler.ProfileNode), hitCount);
    own.set(name, (own.get(name) ?? 0) + hitCount);
    if (isOutermost && open.delete(name)) inclusive.set(name, (inclusive.get(name) ?? 0) + total);
    return total;
  }
  const total = visit(nodes[0]);
  return table("Time in the function itself", own, total) + table("Time with what it calls", inclusive, total);
}

/** Starts sampling, and gives the function that stops it and makes the report. */
export function startProfile(): () => string {
  const { Session }: typeof import("node:inspector") = require("node:inspector");
  const session = new Session();
  session.connect();
  session.post("Profiler.enable");
  session.post("Profiler.setSamplingInterval", { interval: SAMPLING_MICROSECONDS });
  session.post("Profiler.start");
  return () => {
    let text = "";
    session.post("Profiler.stop", (_, { profile }) => {
      text = report(profile);
    });
    return text;
  };
}
