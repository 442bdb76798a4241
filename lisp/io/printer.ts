// The written form of Lisp data.
import { decimalText } from "../data/integers.ts";
import { Sym } from "../data/symbol.ts";
import { Cons, Float, Handle, type Value } from "../data/values.ts";
import type { OutputChannel } from "./channels.ts";

export const DEFAULT_FLOAT_DIGITS = 6;

export interface PrintStyle {
  /** Whether `read` must be able to take the text back. */
  readonly escape: boolean;
  /** Whether capitals need an escape for that. */
  readonly foldsCase: boolean;
  readonly floatDigits: number;
  /** Called for each element, so that printing a circular list can be interrupted. */
  readonly poll: () => void;
}

/** As C's %g, but always with a point. */
export function floatText(x: number, digits: number): string {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? "NaN" : x > 0 ? "inf" : "minusinf";
  const trim = (decimal: string): string =>
    decimal.includes(".") ? decimal.replace(/(\.\d\d*?)0*$/, "$1") : `${decimal}.0`;
  const [mantissa, exponentText] = x.toExponential(digits - 1).split("e");
  const exponent = Number(exponentText);
  if (exponent >= -4 && exponent < digits) return trim(x.toFixed(digits - 1 - exponent));
  return `${trim(mantissa)}e${exponentText[0]}${exponentText.slice(1).padStart(2, "0")}`;
}

const NEEDS_NO_ESCAPE = /^[a-z][a-z\d_]*$/;

function escapedName(name: string, foldsCase: boolean): string {
  if (NEEDS_NO_ESCAPE.test(name)) return name;
  return name.replace(foldsCase ? /^[\d_]|[A-Z]|[^\p{L}\d_]/gu : /^[\d_]|[^\p{L}\d_]/gu, "!$&");
}

export function atomText(atom: Value, style: PrintStyle): string {
  if (atom instanceof Sym) return style.escape ? escapedName(atom.name, style.foldsCase) : atom.name;
  if (atom === null) return "nil";
  if (typeof atom === "string") return style.escape ? `"${atom.replaceAll('"', '""')}"` : atom;
  if (typeof atom === "bigint") return decimalText(atom, style.poll);
  if (atom instanceof Float) return floatText(atom.value, style.floatDigits);
  if (atom instanceof Handle) return `#<${atom.description}>`;
  return typeof atom === "function" ? "#<function>" : String(atom);
}

type TokenSink = (token: string, afterBlank: boolean) => void;

function emitTokens(value: Value, afterBlank: boolean, style: PrintStyle, emit: TokenSink): void {
  if (value instanceof Cons) {
    emit("(", afterBlank);
    let rest: Value = value;
    for (let isFirst = true; rest instanceof Cons; rest = rest.cdr, isFirst = false) {
      style.poll();
      emitTokens(rest.car, !isFirst, style, emit);
    }
    if (rest !== null) {
      emit(".", true);
      emitTokens(rest, true, style, emit);
    }
    emit(")", false);
  } else if (Array.isArray(value)) {
    emit("[", afterBlank);
    for (const [i, item] of value.entries()) {
      style.poll();
      emitTokens(item, i > 0, style, emit);
    }
    emit("]", false);
  } else emit(atomText(value, style), afterBlank);
}

/** The text of `value` on one line. */
export function valueText(value: Value, style: PrintStyle): string {
  if (!(value instanceof Cons || Array.isArray(value))) return atomText(value, style);
  let text = "";
  emitTokens(value, false, style, (token, afterBlank) => {
    text += afterBlank ? ` ${token}` : token;
  });
  return text;
}

export function excerptText(value: Value, style: PrintStyle, length: number): string {
  const enough = Symbol();
  let text = "";
  try {
    emitTokens(value, false, style, (token, afterBlank) => {
      if (text.length > length) throw enough;
      text += afterBlank ? ` ${token}` : token;
    });
  } catch (exception) {
    if (exception !== enough) throw exception;
    text += " ...";
  }
  return text;
}

/** Starts a new line before any token that would pass `lineLength`. */
export function printValue(value: Value, channel: OutputChannel, lineLength: number, style: PrintStyle): void {
  emitTokens(value, false, style, (token, afterBlank) => {
    const lineEnd = token.indexOf("\n");
    const width = (lineEnd < 0 ? token.length : lineEnd) + (afterBlank ? 1 : 0);
    const overflows = width > 0 && channel.column > 0 && channel.column + width > lineLength;
    channel.write(overflows ? `\n${token}` : afterBlank ? ` ${token}` : token);
  });
}
