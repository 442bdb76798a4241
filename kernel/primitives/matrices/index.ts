// The Lisp functions for integer matrices. A matrix is a list of sparse rows, ((column . entry) ...),
// with columns counted from 1.
import { normalize } from "../../../lisp/data/integers.ts";
import { itemsOf, listOf } from "../../../lisp/data/lists.ts";
import { Cons, type Integer, isInteger, type Value } from "../../../lisp/data/values.ts";
import { fail } from "../../../lisp/errors.ts";
import type { Machine } from "../../../lisp/machine.ts";
import { determinant, echelon } from "./modular.ts";

function denseRow(row: Value, width: number): Integer[] {
  const entries = new Array<Integer>(width).fill(0);
  for (const cell of itemsOf(row)) {
    if (!(cell instanceof Cons && typeof cell.car === "number" && cell.car <= width && isInteger(cell.cdr))) {
      fail(cell, "invalid as entry of an integer matrix");
    }
    entries[cell.car - 1] = cell.cdr;
  }
  return entries;
}

function sparseRow(entries: readonly bigint[]): Value {
  return listOf(entries.flatMap((entry, index) => (entry === 0n ? [] : [new Cons(index + 1, normalize(entry))])));
}

export function installMatrices(machine: Machine): void {
  machine.define("integer_matrix_determinant", (list) => {
    const rows = itemsOf(list);
    const matrix = rows.map((row) => denseRow(row, rows.length));
    return normalize(determinant(matrix, machine.poll));
  });

  // Gives (denominator . rows) of the reduced echelon form.
  machine.define("integer_matrix_echelon", (list, width) => {
    const matrix = itemsOf(list).map((row) => denseRow(row, Number(width)));
    const { denominator, rows } = echelon(matrix, machine.poll);
    return new Cons(normalize(denominator), listOf(rows.map(sparseRow)));
  });
}
