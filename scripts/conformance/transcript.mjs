// Runs a case and splits its transcript into answers.
//
// `in "file";` echoes the file and prints each statement's output after it. A line that continues
// the source is echo; the lines between two echoes are one answer. An answer's key is the number of
// terminators (; or $) echoed before it, so two transcripts of one file line up by key.
import { run } from "../product.mjs";

const NOISE =
  /^\s*(Time:|Realtime:|Total time taken|Number of garbage|CRACK needed|time for init|time to formulate|Step \d)|cpu time|^[*+]{3} .* (already defined as operator|redefined|compiled\b.*)$/;
const PROMPTS = /^(\d+[:*] )+/;
const WRAPPED_ECHO = 60; // an echo this long may have been cut by the line length
const RESYNC_LINES = 30; // how far ahead a lost echo is looked for

const squeeze = (text) => text.replace(/\s+/g, "").toLowerCase();
const terminators = (text) => text.replace(/[^;$]/g, "").length;

/** The transcript of a case: two-dimensional, or with `off nat` throughout if `linear`. */
export async function transcribe(command, testCase, linear = false) {
  const source = sourceFor(testCase, linear);
  const input = [
    "off int$ on errcont$ linelength 80$",
    testCase.load ? `load_package ${testCase.load}$` : "",
    `random_new_seed ${testCase.seed ?? 1}$`,
    linear ? "off nat$" : "",
    'in "case.tst";',
    "bye;\n",
  ].join("\n");
  return run(command, { input, files: { "case.tst": source }, seconds: testCase.seconds ?? 60 });
}

/** The case's text as it is run: the echo stays on, and so does `off nat` if `linear`. */
export function sourceFor({ source }, linear = false) {
  const echoed = source.replace(/\boff\s+echo\s*([;$])/gi, "on echo$1").replace(/\boff\s+echo\s*,/gi, "off ");
  return linear ? echoed.replace(/\bon\s+nat\s*([;$])/gi, "off nat$1") : echoed;
}

/** Map from key to { text, line, statement } for every statement that printed something. */
export function answersOf(source, transcript) {
  const lines = source.split("\n");
  const squeezed = lines.map(squeeze);
  const stream = squeezed.join("");
  const starts = [0];
  for (const line of squeezed) starts.push(starts.at(-1) + line.length);
  const boundaries = new Set(starts);

  let position = 0;
  let lineIndex = 0;
  let key = 0;
  const advance = (to) => {
    key += terminators(stream.slice(position, to));
    position = to;
    while (starts[lineIndex + 1] < position) lineIndex++;
  };
  const echoEnd = (text, width) => {
    const end = position + text.length;
    const whole = boundaries.has(end) || /[;$]$/.test(text) || width >= WRAPPED_ECHO;
    if (whole && stream.startsWith(text, position)) return end;
    if (text.length < 6 || !/;|^%|^comment/.test(text)) return undefined;
    const ahead = squeezed.slice(lineIndex + 1, lineIndex + RESYNC_LINES).indexOf(text);
    return ahead < 0 ? undefined : starts[lineIndex + ahead + 2];
  };

  const answers = new Map();
  let echo = [];
  for (const raw of transcript.split("\n")) {
    if (position >= stream.length) break;
    const line = (position === 0 ? raw.replace(PROMPTS, "") : raw).trimEnd();
    if (line === "") continue;
    const end = echoEnd(squeeze(line), line.length);
    if (end !== undefined) {
      if (/[;$]\s*$/.test(echo.at(-1) ?? "") && !/^\s/.test(line)) echo = [];
      if (!/^\s*%/.test(line)) echo.push(line);
      advance(end);
    } else if (position > 0 && !NOISE.test(line)) {
      const earlier = answers.get(key);
      if (earlier) earlier.text += `\n${line}`;
      else answers.set(key, { text: line, line: lineIndex + 1, statement: echo.join("\n") });
      echo = [];
    }
  }
  return answers;
}
