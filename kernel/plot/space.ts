// Curves and surfaces in space, in parallel projection. Facets are painted from the back to the front.
import { scaleLinear } from "d3-scale";
import { interpolateViridis } from "d3-scale-chromatic";
import type { Point, Scene } from "./scene.ts";
import { type Canvas, colourOf, element, marks, pathData, stroke, text, tickLabel, widened } from "./svg.ts";

const MARGIN = { sides: 70, bottom: 34 };
const HEIGHT_OF_BOX = 0.8;
const [TICKS, TICK_DISTANCE, LABEL_DISTANCE] = [5, 18, 46];
const SIDES = [-1, 1];

/** From a point of the box, whose coordinates run from -1 to 1, to its pixel and its nearness. */
type Camera = (point: Point) => Point;

function cameraFor([tilt, turn]: Scene["view"], { width, top, bottom }: Canvas): Camera {
  const [a, b] = [(tilt * Math.PI) / 180, (turn * Math.PI) / 180];
  function rotate([x, y, z]: Point): Point {
    const away = y * Math.cos(b) - x * Math.sin(b);
    const up = z * HEIGHT_OF_BOX;
    return [
      x * Math.cos(b) + y * Math.sin(b),
      away * Math.cos(a) + up * Math.sin(a),
      up * Math.cos(a) - away * Math.sin(a),
    ];
  }
  const corners = SIDES.flatMap((x) => SIDES.flatMap((y) => SIDES.map((z) => rotate([x, y, z]))));
  const extent = (axis: number): number => Math.max(...corners.map((corner) => corner[axis]));
  const height = bottom - MARGIN.bottom - top;
  const [across, upwards] = [(width / 2 - MARGIN.sides) / extent(0), height / 2 / extent(1)];
  return (point) => {
    const [x, y, nearness] = rotate(point);
    return [width / 2 + x * Math.min(across, 1.3 * upwards), top + height / 2 - y * upwards, nearness];
  };
}

function replaced(point: Point, axis: number, value: number): Point {
  return point.with(axis, value);
}

/** The grid on the three far walls of the box, and each axis along an edge of its outline. */
function drawBox({ axes }: Scene, ticks: [value: number, place: number][][], camera: Camera): string {
  const far = axes.map((_, axis) => (camera(replaced([0, 0, 0], axis, 1))[2] > 0 ? -1 : 1));
  const sideEdges = [replaced(far, 0, -far[0]), replaced(far, 1, -far[1])];
  const edges = [sideEdges[1], sideEdges[0], sideEdges[camera(sideEdges[0])[0] < camera(sideEdges[1])[0] ? 0 : 1]];
  return axes
    .flatMap(({ label }, axis) => {
      const [first, second] = [0, 1, 2].filter((other) => other !== axis);
      const onEdge = (place: number): Point => camera(replaced(edges[axis], axis, place));
      const bend = (place: number): Point[] =>
        [replaced(far, first, -far[first]), far, replaced(far, second, -far[second])].map((corner) =>
          camera(replaced(corner, axis, place)),
        );
      const [middle, centre] = [onEdge(0), camera([0, 0, axis === 2 ? 0 : far[2]])];
      const outwards =
        axis === 2
          ? [-1.3, 0]
          : [0, 1].map(
              (i) => (middle[i] - centre[i]) / (Math.hypot(middle[0] - centre[0], middle[1] - centre[1]) || 1),
            );
      const beside = ([x, y]: Point, distance: number): Point => [
        x + outwards[0] * distance,
        y + outwards[1] * distance,
      ];
      return [
        stroke([-1, 1, ...ticks[axis].map(([, place]) => place)].map(bend), "rule"),
        stroke([SIDES.map(onEdge)], "frame"),
        ...ticks[axis].map(([value, place]) => text(tickLabel(value), beside(onEdge(place), TICK_DISTANCE))),
        text(label, beside(middle, LABEL_DISTANCE), { "font-style": "italic" }),
      ];
    })
    .join("\n");
}

function mean(points: Point[], axis: number): number {
  return points.reduce((sum, point) => sum + point[axis], 0) / points.length;
}

function drawFacets(facets: Point[][], camera: Camera): string {
  const seen = facets.map((facet) => ({ corners: facet.map(camera), height: mean(facet, 2) }));
  const painted = seen
    .sort((a, b) => mean(a.corners, 2) - mean(b.corners, 2))
    .map(({ corners, height }) =>
      element("path", { d: `${pathData([corners])}Z`, fill: interpolateViridis((height + 1) / 2) }),
    );
  return element(
    "g",
    { stroke: "#000", "stroke-opacity": 0.25, "stroke-width": 0.5, "stroke-linejoin": "round" },
    painted.join(""),
  );
}

export function drawSpace(scene: Scene, canvas: Canvas): string {
  const scales = scene.axes.map(({ range }) => scaleLinear(widened(range), SIDES).clamp(true));
  const camera = cameraFor(scene.view, canvas);
  const inBox = (path: Point[]): Point[] =>
    path.map((point) => scales.map((scale, axis) => scale(point[axis] ?? scale.domain()[0])));
  const lines = (kinds: string[]): string[] =>
    scene.layers.map(({ kind, paths }, i) =>
      kinds.includes(kind)
        ? marks(
            kind,
            paths.map((path) => inBox(path).map(camera)),
            colourOf(i),
          )
        : "",
    );
  const facets = scene.layers.flatMap(({ kind, paths }) => (kind === "facets" ? paths.map(inBox) : []));
  const ticks = scales.map((scale) => scale.ticks(TICKS).map((value): [number, number] => [value, scale(value)]));
  return [
    drawBox(scene, ticks, camera),
    ...lines(["floor"]),
    drawFacets(facets, camera),
    ...lines(["lines", "dots"]),
  ].join("\n");
}
