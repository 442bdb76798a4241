import fc from "fast-check";

const PIECES = [...`()[]{}'"!.,;$%#\\\`~\n\0\u2028\ud800é`, "<<", ">>", ":=", "end", "1e999", "0x", "-"];

/** One of the texts, with a few parts cut out or replaced. */
export function mutationOf(texts) {
  const edit = fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom("", ...PIECES));
  return fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 4 })).map(([text, edits]) =>
    edits.reduce((edited, [place, cut, piece]) => {
      const at = place % (edited.length + 1);
      return edited.slice(0, at) + piece + edited.slice(at + cut);
    }, text),
  );
}
