// The tree that analysis hands to the emitter. Variables and jumps are resolved in it.
import type { Sym } from "../data/symbol.ts";
import type { Value } from "../data/values.ts";
import type { Operation } from "./operations.ts";

export interface Variable {
  readonly symbol: Sym;
  /** `local` is a JavaScript variable; the others are the value cell, which for `unchecked` is never unbound. */
  readonly storage: "local" | "unchecked" | "checked";
  isCaptured: boolean;
}

export interface Procedure {
  readonly parameters: Variable[];
  readonly body: Node;
}

/** A jump from within segment `from` of a prog to the start of segment `to`. */
export interface Jump {
  readonly from: number;
  readonly to: number;
}

/** The statements of a prog, cut at its labels. */
export interface Prog {
  readonly segments: Node[][];
  readonly jumps: Jump[];
}

export type Node =
  | { kind: "constant"; value: Value }
  | { kind: "variable"; variable: Variable }
  | { kind: "assign"; variable: Variable; value: Node }
  | { kind: "if"; test: Node; consequent: Node; alternative: Node }
  | { kind: "or"; first: Node; second: Node }
  | { kind: "sequence"; nodes: Node[] }
  | { kind: "bind"; variables: Variable[]; values: Node[]; body: Node }
  | { kind: "prog"; prog: Prog }
  | { kind: "go"; prog: Prog; jump: Jump }
  | { kind: "return"; prog: Prog; value: Node }
  | { kind: "protect"; body: Node; cleanup: Node }
  | { kind: "closure"; procedure: Procedure }
  | { kind: "call"; callee: Sym; args: Node[] }
  | { kind: "operation"; operation: Operation; args: Node[] };

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

export const NIL: Node = { kind: "constant", value: null };

export function isNil(node: Node): boolean {
  return node.kind === "constant" && node.value === null;
}

/** The nodes directly under `node`, within its own procedure. */
export function children(node: Node): Node[] {
  switch (node.kind) {
    case "assign":
    case "return":
      return [node.value];
    case "if":
      return [node.test, node.consequent, node.alternative];
    case "or":
      return [node.first, node.second];
    case "sequence":
      return node.nodes;
    case "bind":
      return [...node.values, node.body];
    case "prog":
      return node.prog.segments.flat();
    case "protect":
      return [node.body, node.cleanup];
    case "call":
    case "operation":
      return node.args;
    default:
      return [];
  }
}
