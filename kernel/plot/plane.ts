// Curves and points in the plane.
import { scaleLinear } from "d3-scale";
import type { Range, Scene } from "./scene.ts";
import { type Canvas, colourOf, element, marks, stroke, text, tickLabel, widened } from "./svg.ts";

const MARGIN = { left: 72, right: 20, bottom: 46 };
const PIXELS_PER_TICK = 64;

/** Stretches one of the ranges until both have the same scale. */
function squared(ranges: Range[], lengths: number[]): Range[] {
  const unit = Math.max(...ranges.map(([low, high], i) => (high - low) / lengths[i]));
  return ranges.map(([low, high], i) => [(low + high - unit * lengths[i]) / 2, (low + high + unit * lengths[i]) / 2]);
}

export function drawPlane({ axes, layers, isSquare }: Scene, canvas: Canvas): string {
  const [left, right, top, bottom] = [
    MARGIN.left,
    canvas.width - MARGIN.right,
    canvas.top,
    canvas.bottom - MARGIN.bottom,
  ];
  const [width, height] = [right - left, bottom - top];
  const given = axes.map(({ range }) => widened(range));
  const ranges = isSquare ? squared(given, [width, height]) : given;
  const [x, y] = [scaleLinear(ranges[0], [left, right]), scaleLinear(ranges[1], [bottom, top])];
  const [xTicks, yTicks] = [x.ticks(width / PIXELS_PER_TICK), y.ticks(height / PIXELS_PER_TICK)];
  const grid = [
    ...xTicks.map((tick) => [
      [x(tick), top],
      [x(tick), bottom],
    ]),
    ...yTicks.map((tick) => [
      [left, y(tick)],
      [right, y(tick)],
    ]),
  ];
  const drawn = layers.map(({ kind, paths }, i) =>
    marks(
      kind,
      paths.map((path) => path.map(([u, v]) => [x(u), y(v)])),
      colourOf(i),
    ),
  );
  return [
    stroke(grid, "rule"),
    stroke(
      [
        [
          [left, top],
          [left, bottom],
          [right, bottom],
        ],
      ],
      "frame",
    ),
    ...xTicks.map((tick) => text(tickLabel(tick), [x(tick), bottom + 13])),
    ...yTicks.map((tick) => text(tickLabel(tick), [left - 7, y(tick)], { "text-anchor": "end" })),
    text(axes[0].label, [(left + right) / 2, bottom + 33], { "font-style": "italic" }),
    text(axes[1].label, [0, 0], {
      "font-style": "italic",
      transform: `translate(14 ${(top + bottom) / 2}) rotate(-90)`,
    }),
    // An inner picture clips what passes its edges.
    element("svg", { x: left, y: top, width, height, viewBox: `${left} ${top} ${width} ${height}` }, drawn.join("\n")),
  ].join("\n");
}
