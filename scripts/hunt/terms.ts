// Expressions in REDUCE's linear notation, as trees.
import * as math from "mathjs";

/** A numeral, a name, or an operator with its operands. Lists have the operator `list`. */
export type Term = string | { readonly operator: string; readonly operands: Term[] };

function fromNode(node: math.MathNode): Term {
  if (math.isParenthesisNode(node)) return fromNode(node.content);
  if (math.isOperatorNode(node)) return { operator: node.fn, operands: node.args.map(fromNode) };
  if (math.isFunctionNode(node)) return { operator: node.fn.name, operands: node.args.map(fromNode) };
  if (math.isConstantNode(node)) return String(node.value);
  return node.toString();
}

export function read(text: string): Term {
  const spelled = text
    .replace(/![+-]?/g, "")
    .toLowerCase()
    .replaceAll("**", "^")
    .replaceAll("=", "==")
    .replaceAll("{", "list(")
    .replaceAll("}", ")")
    // As strings, long integers keep their digits.
    .replace(/\b\d{16,}\b/g, '"$&"');
  return fromNode(math.parse(spelled));
}

export const operandsOf = (term: Term): Term[] => (typeof term === "string" ? [] : term.operands);

export const headOf = (term: Term): string => (typeof term === "string" ? term : term.operator);

export function subterms(term: Term): Term[] {
  return [term, ...operandsOf(term).flatMap(subterms)];
}

export function mentions(term: Term, ...names: string[]): boolean {
  return subterms(term).some((part) => names.includes(headOf(part)));
}

/** The left side less the right side of an equation. Any other term stands for itself. */
export function residual(term: Term): Term {
  return headOf(term) === "equal" ? { operator: "subtract", operands: operandsOf(term) } : term;
}

/** Replaces each arbitrary constant, such as `arbint(17)`, by `prefix` and its position among them, from 0. */
export function withNamedConstants(term: Term, prefix: string): Term {
  const seen: string[] = [];
  function rename(part: Term): Term {
    if (typeof part === "string") return part;
    if (!part.operator.startsWith("arb")) return { ...part, operands: part.operands.map(rename) };
    const key = JSON.stringify(part);
    if (!seen.includes(key)) seen.push(key);
    return `${prefix}${seen.indexOf(key)}`;
  }
  return rename(term);
}
