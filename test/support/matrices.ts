// Random matrices, as REDUCE input.
import fc from "fast-check";

export const integerEntry = fc.integer({ min: -9, max: 9 }).map((n) => `(${n})`);

/** Small integer combinations of the given monomials. */
export const entryOf = (...monomials) =>
  fc
    .tuple(...monomials.map(() => fc.integer({ min: -3, max: 3 })))
    .map((factors) => `(${factors.map((n, k) => `(${n})*${monomials[k]}`).join("+")})`);

export const rowsOf = (entry, height, width = height) =>
  fc.array(fc.array(entry, { minLength: width, maxLength: width }), { minLength: height, maxLength: height });

export const matrixText = (rows) => `mat(${rows.map((row) => `(${row})`)})`;

export const matrixOf = (entry, height, width = height) => rowsOf(entry, height, width).map(matrixText);

export const ZERO_MATRIX = /^mat\([(),0]+\)$/;
