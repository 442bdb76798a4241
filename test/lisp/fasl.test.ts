import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/folder.ts";
import { startLisp } from "../support/lisp.ts";

const MODULE = `'((fluid '(depth))
  (dm twice (u) (list 'plus (cadr u) (cadr u)))
  (de peek () (list depth '(1.5 "s" [v] 123456789012345678901234567890)))
  (de dive (depth) (cons (twice depth) (peek)))
  (put 'dive 'loaded t))`;
const ANSWER = '(t 4 2 (1.5 "s" [v] 123456789012345678901234567890))';

function writtenModule() {
  const file = path.join(temporaryFolder(), "module.fasl");
  startLisp().run(`(write!-fasl "${file}" ${MODULE})`);
  return file;
}

const use = (file, lisp = startLisp()) => lisp.run(`(load!-fasl "${file}") (cons (get 'dive 'loaded) (dive 2))`);

test("a module loads into another machine", () => {
  expect(use(writtenModule())).toBe(ANSWER);
});

test("a module of another compiler is compiled again from its forms", () => {
  const lisp = startLisp();
  lisp.machine.compiler.version = "a later one";
  expect(use(writtenModule(), lisp)).toBe(ANSWER);
});

test("a module stored in format 1 loads", () => {
  expect(use("test/lisp/stored/format-1.fasl")).toBe(ANSWER);
});

test.each([
  ["cut short", (bytes) => bytes.subarray(0, -9), "the file is truncated"],
  ["cut within its header", (bytes) => bytes.subarray(0, 15), "the file is truncated"],
  ["damaged", (bytes) => bytes.fill(0, 90, 95), "the file is damaged"],
  ["of a later format", (bytes) => bytes.fill("9", 12, 13), "its format, version 9, is of a later release"],
  ["foreign", () => "\x7fELF".repeat(40), "it is not a module of this REDUCE; compile its source with faslout"],
])("a module that is %s is refused", (_, damage, cause) => {
  const file = writtenModule();
  fs.writeFileSync(file, damage(fs.readFileSync(file)));
  expect(use(file)).toBe(`***** Cannot load "${file}": ${cause}`);
});

test("a module that fails to compile leaves the earlier file whole", () => {
  const file = writtenModule();
  expect(startLisp().run(`(write!-fasl "${file}" '((de f () (go away))))`)).toBe(
    "***** away is not a known label in f",
  );
  expect(use(file)).toBe(ANSWER);
});
