// A notebook as a plain REDUCE file: a comment line starts each cell.

const MARK = "%% cell";
const ENDING = "end;";

/** With its last statement ended, so that it does not run into the next cell. */
export function terminated(cell: string): string {
  const code = cell.replace(/!.|"[^"]*"|%.*/g, (token) => (token.startsWith("%") ? "" : "x")).trim();
  if (code === "" || /[;$]$/.test(code)) return cell.trimEnd();
  return cell.trimEnd() + (/%.*$/.test(cell.trimEnd()) ? "\n;" : ";");
}

export function notebookText(cells: string[]): string {
  return [
    ...cells.filter((cell) => cell.trim() !== "").map((cell) => `${MARK}\n${terminated(cell)}\n`),
    `${ENDING}\n`,
  ].join("\n");
}

/** Any other REDUCE file is one cell. */
export function cellsOf(text: string): string[] {
  const [before, ...marked] = text.split(new RegExp(`^${MARK}[ \\t]*\\n`, "m"));
  if (marked.length === 0) return text.trim() === ENDING ? [] : [text.trimEnd()];
  marked.push((marked.pop() as string).replace(new RegExp(`\\n\\n${ENDING}\\s*$`), ""));
  return [before, ...marked].map((cell) => cell.trimEnd()).filter((cell) => cell !== "");
}
