// Third pass: nests the segments of a prog in blocks and loops, so that a jump forward leaves a
// block and a jump back repeats a loop.
import type { Jump, Prog } from "./tree.ts";

export type Layout =
  | { kind: "segment"; index: number }
  /** `before` is a block that ends where segment `label`, the first of `after`, starts. */
  | { kind: "block"; label: number; before: Layout; after: Layout }
  | { kind: "loop"; label: number; body: Layout };

export function isBackward(jump: Jump): boolean {
  return jump.to <= jump.from;
}

/** Undefined if some jump leads into the middle of a loop. */
export function layOut(prog: Prog): Layout | undefined {
  return layOutRange(0, prog.segments.length, prog.jumps);
}

/** `jumps` are those that nothing around the segments from `start` up to `end` provides for. */
function layOutRange(start: number, end: number, jumps: Jump[]): Layout | undefined {
  for (let label = end - 1; label > start; label--) {
    if (jumps.some(({ from, to }) => to < label && from >= label)) continue;
    if (jumps.some(({ from, to }) => from < label && to > label)) return undefined;
    const earlier = jumps.filter(({ to }) => to < label);
    const later = jumps.filter(({ from }) => from >= label);
    const before = layOutRange(start, label, earlier);
    const after = layOutRange(label, end, later);
    return before && after && { kind: "block", label, before, after };
  }
  if (jumps.length === 0) return { kind: "segment", index: start };
  const inner = jumps.filter(({ to }) => to !== start);
  const body = layOutRange(start, end, inner);
  return body && { kind: "loop", label: start, body };
}
