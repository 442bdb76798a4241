// Writes docs/reference/ and the lists in docs/compatibility.md from the help.md files.
// `npm run docs -- --check` changes nothing, and fails if one of them is out of date.
import fs from "node:fs";
import { helpPages } from "./build/help-index.ts";
import type { Page } from "./help.ts";
import { filesUnder, inProject, readText, writeFile } from "./project.ts";

const REFERENCE = "docs/reference";
const COMPATIBILITY = "docs/compatibility.md";
const MARK = "<!-- `npm run docs` writes the rest from the help.md files. -->";

const fileName = ({ name, isPackage }: Page): string => `${isPackage ? "packages" : "core"}/${name}.md`;

function index(pages: Page[]): string {
  const row = (page: Page): string =>
    `- [${page.title}](${fileName(page)}): ${page.sections
      .flatMap(({ names }) => names)
      .map((name) => `\`${name}\``)
      .join(" ")}`;
  const rows = (arePackages: boolean): string =>
    pages
      .filter(({ isPackage }) => isPackage === arePackages)
      .map(row)
      .join("\n");
  return `# Reference\n\n\`help NAME;\` shows the same text in a session.\n\n## Core\n\n${rows(false)}\n\n## Packages\n\n${rows(true)}\n`;
}

function compatibility(pages: Page[]): string {
  const section = (page: Page): string[] => {
    const notes = page.paragraphs.filter((paragraph) => /^(Covers|Lacks|Differs):/.test(paragraph));
    return notes.length === 0 ? [] : [`### [${page.title}](reference/${fileName(page)})`, ...notes];
  };
  const sections = (arePackages: boolean): string[] =>
    pages.filter(({ isPackage }) => isPackage === arePackages).flatMap(section);
  const [written] = readText(COMPATIBILITY).split(MARK);
  return `${[written + MARK, "## The core", ...sections(false), "## Packages", ...sections(true)].join("\n\n")}\n`;
}

const pages = helpPages();
const wanted = new Map([
  [`${REFERENCE}/README.md`, index(pages)],
  [COMPATIBILITY, compatibility(pages)],
  ...pages.map((page): [string, string] => [
    `${REFERENCE}/${fileName(page)}`,
    `<!-- Written by \`npm run docs\` from ${page.file}. -->\n${readText(page.file)}`,
  ]),
]);
const surplus = filesUnder(REFERENCE).filter((file) => !wanted.has(file));
const outdated = [...wanted].filter(([file, text]) => !fs.existsSync(inProject(file)) || readText(file) !== text);
if (!process.argv.includes("--check")) {
  for (const file of surplus) fs.rmSync(inProject(file));
  for (const [file, text] of outdated) writeFile(file, text);
} else if (surplus.length + outdated.length > 0) {
  console.error(`Out of date; run npm run docs: ${[...surplus, ...outdated.map(([file]) => file)].join(" ")}`);
  process.exitCode = 1;
}
