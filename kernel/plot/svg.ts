// The parts of a picture that plane and space have in common.
import { schemeCategory10 } from "d3-scale-chromatic";
import { line } from "d3-shape";
import type { Layer, Point, Range, Scene } from "./scene.ts";

const [WIDTH, HEIGHT] = [720, 480];
const [LEGEND_ROW, LEGEND_SAMPLE, CHARACTER_WIDTH, LONGEST_LABEL] = [18, 28, 6.6, 48];
const FARTHEST_PIXEL = 1e6;

const STYLE = `
.reduce-plot{font:12px system-ui,sans-serif;--ink:#30343b;--paper:#fff;--rule:#e4e6ea}
@media (prefers-color-scheme:dark){.reduce-plot{--ink:#d5d9e0;--paper:#1b1e24;--rule:#343943}}
.reduce-plot text{fill:var(--ink)}.reduce-plot .paper{fill:var(--paper)}
.reduce-plot .rule{stroke:var(--rule)}.reduce-plot .frame{stroke:var(--ink)}`;

type Attributes = Record<string, string | number>;

/** Every text of the user's passes through here. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? +value.toFixed(2) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}${content === "" ? "/>" : `>${content}</${name}>`}`;
}

export function text(words: string, [x, y]: Point, attributes: Attributes = {}): string {
  return words === ""
    ? ""
    : element("text", { x, y, dy: "0.35em", "text-anchor": "middle", ...attributes }, escaped(words));
}

export function pathData(paths: Point[][]): string {
  const bounded = (pixel: number): number => Math.max(-FARTHEST_PIXEL, Math.min(FARTHEST_PIXEL, pixel));
  const draw = line<Point>(
    ([x]) => bounded(x),
    ([, y]) => bounded(y),
  ).digits(1);
  return paths.map((path) => draw(path) ?? "").join("");
}

export function stroke(paths: Point[][], style: "rule" | "frame"): string {
  return element("path", {
    d: pathData(paths),
    class: style,
    fill: "none",
    stroke: style === "rule" ? "#e4e6ea" : "#30343b",
  });
}

export function colourOf(layer: number): string {
  return schemeCategory10[layer % schemeCategory10.length];
}

/** Lines or dots, whose points are pixels. */
export function marks(kind: Layer["kind"], paths: Point[][], colour: string): string {
  if (kind === "dots")
    return element(
      "g",
      { fill: colour },
      paths
        .flat()
        .map(([cx, cy]) => element("circle", { cx, cy, r: 3 }))
        .join(""),
    );
  const ends = { "stroke-linejoin": "round", "stroke-linecap": "round" };
  return element("path", { d: pathData(paths), fill: "none", stroke: colour, "stroke-width": 1.8, ...ends });
}

/** A range with no length gets some. */
export function widened([low, high]: Range): Range {
  const margin = Math.abs(high - low) > 1e-12 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 1;
  return [low - margin, high + margin];
}

export function tickLabel(value: number): string {
  const size = Math.abs(value);
  const label =
    size !== 0 && (size >= 1e6 || size < 1e-4)
      ? Number(value.toPrecision(10)).toExponential()
      : String(Number(value.toPrecision(12)));
  return label.replace(/^-/, "−");
}

/** The area that is left between the title and the legend. */
export interface Canvas {
  readonly width: number;
  readonly top: number;
  readonly bottom: number;
}

function legendRows(layers: Layer[], width: number): { x: number; row: number; index: number; label: string }[] {
  let [x, row] = [LEGEND_SAMPLE, 0];
  return layers.flatMap(({ label: whole, kind }, index) => {
    if (whole === "" || kind === "facets") return [];
    const label = whole.length > LONGEST_LABEL ? `${whole.slice(0, LONGEST_LABEL - 1)}…` : whole;
    const length = 1.6 * LEGEND_SAMPLE + CHARACTER_WIDTH * label.length;
    if (x > LEGEND_SAMPLE && x + length > width) [x, row] = [LEGEND_SAMPLE, row + 1];
    x += length;
    return [{ x: x - length, row, index, label }];
  });
}

export function picture({ title, layers, size }: Scene, draw: (canvas: Canvas) => string): string {
  const [width, bottom] = [WIDTH * size[0], HEIGHT * size[1]];
  const entries = legendRows(layers, width);
  const height = bottom + LEGEND_ROW * ((entries.at(-1)?.row ?? -1) + 1) + 6;
  const legend = entries.map(({ x, row, index, label }) => {
    const y = bottom + LEGEND_ROW * (row + 0.5);
    const sample = marks(
      layers[index].kind,
      [
        [
          [x + 2, y],
          [x + LEGEND_SAMPLE - 8, y],
        ],
      ],
      colourOf(index),
    );
    return sample + text(label, [x + LEGEND_SAMPLE, y], { "text-anchor": "start" });
  });
  const content = [
    element("title", {}, escaped(title || `Plot of ${layers.map(({ label }) => label || "points").join(", ")}`)),
    element("style", {}, STYLE),
    element("rect", { width, height, class: "paper", fill: "#fff" }),
    text(title, [width / 2, 20], { "font-size": 15, "font-weight": 600 }),
    draw({ width, top: title === "" ? 16 : 40, bottom }),
    ...legend,
  ];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    class: "reduce-plot",
    role: "img",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  };
  return `${element("svg", root, content.join("\n"))}\n`;
}
