// Random expressions, as REDUCE input.
import fc from "fast-check";

/** Sums, products and small powers of integers and the given atoms. */
export function expressions(atoms: string[]) {
  const leaf = fc.oneof(fc.constantFrom(...atoms), fc.constantFrom(...atoms), fc.constantFrom("1", "2", "(-3)"));
  return fc.letrec<{ any: string }>((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.tuple(tie("any"), fc.constantFrom("+", "-", "*"), tie("any")).map((parts) => `(${parts.join(" ")})`),
      fc.tuple(tie("any"), fc.constantFrom("+", "*"), tie("any")).map((parts) => `(${parts.join(" ")})`),
      fc.tuple(leaf, leaf, fc.constantFrom(2, 3)).map(([u, v, n]) => `((${u} + ${v})^${n})`),
    ),
  })).any;
}
