// What the library hands to its callers.

/** The outcome of one statement. */
export interface Result {
  /** All that the statement printed, as the terminal shows it, without blank lines around it. */
  readonly text: string;
  /** The value on one line, as REDUCE reads it. Empty if the statement has none. */
  readonly linear: string;
  /** The value in LaTeX, without delimiters. Empty if the statement has no algebraic value. */
  readonly latex: string;
  /** The last plot that the statement drew. */
  readonly svg?: string;
}

export interface Failure {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

/** A statement failed, or was stopped. The session keeps its values. */
export class ReduceError extends Error implements Failure {
  override readonly name = "ReduceError";
  /** The place in the evaluated text, both counted from 1. */
  readonly line: number;
  readonly column: number;
  /** The results of the statements before the one that failed. */
  readonly results: Result[];

  constructor({ message, line, column }: Failure, results: Result[]) {
    super(message);
    this.line = line;
    this.column = column;
    this.results = results;
  }
}
