/** A page as DXF of release 12, in the paper's millimetres. Its texts stay texts, and its lines lie on layers by kind. */
import { sum } from "../../../geometry/numeric.ts";
import { nearestOnChord } from "../../../geometry/shapes/flatten.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Page, Path, Text } from "./page.ts";
import { WHITE } from "./page.ts";
import { unmasked } from "./unmask.ts";

type Group = readonly [code: number, value: string | number];

/** Each with its colour number and its line type. */
const LAYERS = {
  THICK: [7, "CONTINUOUS"],
  THIN: [3, "CONTINUOUS"],
  CHAIN: [1, "CHAIN"],
  DASHED: [5, "DASHED"],
  TEXT: [7, "CONTINUOUS"],
} as const;
const LINE_TYPES = { CONTINUOUS: [], CHAIN: [7, -1.2, 0.3, -1.2], DASHED: [3, -1] };
/** In mm. */
const THICKEST_THIN = 0.25;
/** In mm on the paper: how far a line may stray where its corners are thinned out. */
const STRAY = 0.01;
/** A DXF measures the capitals, and a font the whole body. */
const CAPITALS = 0.72;
const ALIGNMENTS = { start: 0, middle: 1, end: 2 };

const written = (groups: readonly Group[]): string =>
  groups.map(([code, value]) => `${code}\n${typeof value === "number" ? Number(value.toFixed(3)) : value}\n`).join("");

/** All but plain ASCII goes by its code, and so do the signs that would start a command or a field. */
export const dxfString = (text: string): string =>
  text
    .replace(/\p{Cc}/gu, " ")
    .replace(
      /[^ -~]|[\\^]|%(?=[%<])/g,
      (sign) => `\\U+${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
    );

const table = (name: string, entries: readonly (readonly Group[])[]): Group[] => [
  [0, "TABLE"],
  [2, name],
  [70, entries.length],
  ...entries.flatMap((entry): Group[] => [[0, name], ...entry]),
  [0, "ENDTAB"],
];

// prettier-ignore
const TABLES = [
  ...table("LTYPE", Object.entries(LINE_TYPES).map(([name, dashes]): Group[] => [
    [2, name], [70, 0], [3, name], [72, 65], [73, dashes.length], [40, sum(dashes.map(Math.abs))],
    ...dashes.map((dash): Group => [49, dash]),
  ])),
  ...table("LAYER", Object.entries(LAYERS).map(([name, [colour, type]]) => [[2, name], [70, 0], [62, colour], [6, type]])),
  ...table("STYLE", [[[2, "STANDARD"], [70, 0], [40, 0], [41, 0.9], [50, 0], [71, 0], [42, 2.5], [3, "arial.ttf"], [4, ""]]]),
];

/** Without the corners that a mesh's facets leave along it (Douglas and Peucker). It may be closed, or double back. */
export function thinned(line: readonly Point2[]): readonly Point2[] {
  if (line.length < 3) return line;
  const [from, to] = [line[0], line[line.length - 1]];
  let [farthest, most] = [0, STRAY];
  line.forEach((corner, i) => {
    const { distance } = nearestOnChord(corner, from, to);
    if (distance > most) [farthest, most] = [i, distance];
  });
  if (farthest === 0) return [from, to];
  return [...thinned(line.slice(0, farthest + 1)), ...thinned(line.slice(farthest)).slice(1)];
}

function layerOf({ dash, width = 0 }: Path): keyof typeof LAYERS {
  if (dash) return dash.length > 2 ? "CHAIN" : "DASHED";
  return width > THICKEST_THIN ? "THICK" : "THIN";
}

export function dxfOf({ width, height, marks }: Page): string {
  const point = ([x, y]: Point2, index = 0): Group[] => [
    [10 + index, x],
    [20 + index, height - y],
  ];
  // prettier-ignore
  const stroke = (line: readonly Point2[], layer: string): Group[] =>
    line.length === 2
      ? [[0, "LINE"], [8, layer], ...point(line[0]), ...point(line[1], 1)]
      : [
          [0, "POLYLINE"], [8, layer], [66, 1], [10, 0], [20, 0], [70, 128],
          ...line.flatMap((corner): Group[] => [[0, "VERTEX"], [8, layer], ...point(corner)]),
          [0, "SEQEND"], [8, layer],
        ];
  // All that is filled on a sheet is convex: arrows, dots and the quarters of a circle.
  const filled = ([first, ...rest]: readonly Point2[]): Group[] =>
    rest
      .slice(1)
      .flatMap((last, i): Group[] => [[0, "SOLID"], [8, "THIN"], ...[first, rest[i], last, last].flatMap(point)]);
  const lines = (mark: Path): Group[] =>
    mark.lines.flatMap((line) => [
      ...(mark.fill && mark.fill !== WHITE ? filled(line) : []),
      ...(mark.stroke && line.length > 1 ? stroke(thinned(line), layerOf(mark)) : []),
    ]);
  // prettier-ignore
  const text = ({ text: words, at, size, anchor = "start", upright }: Text): Group[] => [
    [0, "TEXT"], [8, "TEXT"], ...point(at), [40, CAPITALS * size], [1, dxfString(words)], [41, 0.9], [50, upright ? 90 : 0],
    [72, ALIGNMENTS[anchor]], ...point(at, 1),
  ];
  const section = (name: string, content: string): string => `0\nSECTION\n2\n${name}\n${content}0\nENDSEC\n`;
  // prettier-ignore
  const header: Group[] = [
    [9, "$ACADVER"], [1, "AC1009"], [9, "$DWGCODEPAGE"], [3, "ANSI_1252"], [9, "$INSUNITS"], [70, 4], [9, "$MEASUREMENT"], [70, 1],
    [9, "$EXTMIN"], ...point([0, height]), [9, "$EXTMAX"], ...point([width, 0]),
  ];
  const entities = unmasked(marks).map((mark) =>
    written(mark.kind === "path" ? lines(mark) : mark.kind === "text" && mark.text ? text(mark) : []),
  );
  return `${section("HEADER", written(header))}${section("TABLES", written(TABLES))}${section("ENTITIES", entities.join(""))}0\nEOF\n`;
}
