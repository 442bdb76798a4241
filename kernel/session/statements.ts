// Runs a text statement by statement, for the library and the notebook alike.
import { Sym } from "../../lisp/data/symbol.ts";
import { Cons, type Value } from "../../lisp/data/values.ts";
import { Abort, Exit } from "../../lisp/errors.ts";
import type { StringSink } from "../../lisp/io/channels.ts";
import type { Machine } from "../../lisp/machine.ts";
import type { Failure } from "./results.ts";

export interface Ending {
  readonly failure?: Failure;
  /** Whether the text ended the session, as `bye;` does. */
  readonly hasQuit?: boolean;
}

/** Leaves the loop over the statements. */
class Stop {
  readonly failure: Failure;

  constructor(failure: Failure) {
    this.failure = failure;
  }
}

export function withoutBlankLines(text: string): string {
  return text.replace(/^\s*\n/, "").trimEnd();
}

/** The output of a failed statement, cut where its last message starts. */
export function splitAtMessage(printed: string): [before: string, message: string] {
  const at = printed.lastIndexOf("***** ");
  return at < 0
    ? [printed, "The statement failed"]
    : [printed.slice(0, at), printed.slice(at + "***** ".length).trim()];
}

/** What a printing function makes of a value, or nothing if it cannot print it. */
export function rendering(machine: Machine, printer: string, value: Value): string {
  const result = machine.call("protected-call", () => machine.call(printer, value));
  return result instanceof Cons && typeof result.car === "string" ? result.car : "";
}

/** Stops at the first statement that fails, whose output but for the message stays in `output`. */
export function runStatements(
  machine: Machine,
  output: StringSink,
  text: string,
  onSuccess: (value: Value, isAlgebraic: boolean) => void,
): Ending {
  let place = { line: 1, column: 1 };
  function afterStatement(value: Value, mode: Value, line: Value, column: Value, failed: Value): Value {
    place = { line: Number(line), column: Number(column) };
    if (failed !== null) {
      const [before, message] = splitAtMessage(output.take());
      output.write(before);
      throw new Stop({ message, ...place });
    }
    onSuccess(value, mode instanceof Sym && mode.name === "algebraic");
    return null;
  }
  try {
    machine.call("top_evaluate_string", text, afterStatement);
    return {};
  } catch (exception) {
    if (exception instanceof Stop) return { failure: exception.failure };
    if (exception instanceof Abort) return { failure: { message: exception.message, ...place } };
    if (exception instanceof Exit) return { hasQuit: true };
    throw exception;
  }
}
