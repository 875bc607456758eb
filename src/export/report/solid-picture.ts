/** A solid's stress on its magnified deformation, with its scale, its peaks and its loads. */
import { range } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { frameAt, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Mesh, Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { added } from "../../../geometry/shapes/vectors.ts";
import type { SolidResult } from "../../analysis/solid/result.ts";
import type { UnitSystem } from "../../units/units.ts";
import { scaleOf } from "../../units/units.ts";
import type { Callout } from "../stress/callouts.ts";
import { calloutsOf } from "../stress/callouts.ts";
import { bandOf, BANDS, BEYOND, BEYOND_FROM, cssOf, RISING } from "../stress/palette.ts";
import type { Sheet } from "../stress/skin.ts";
import { deformed, tripleAt } from "../stress/skin.ts";
import { COVER, isCovered, stagingOf } from "../stress/staging.ts";
import { figure, roughly } from "../text/numbers.ts";
import { widthOf } from "../text/widths.ts";
import type { Bitmap, Mark, Page } from "../vector/page.ts";
import { BLACK, label, outlineOf, path, ring, textBox, WHITE } from "../vector/page.ts";
import { Raster } from "../vector/raster.ts";
import { extentOf, seen, viewFrom } from "../vector/viewpoint.ts";
import { COLORS } from "./blocks.ts";

const [WIDTH, HEIGHT, SCALE_WIDTH, MARGIN, TEXT] = [180, 112, 24, 13, 2.5];
const PIXELS = 600_000;
const INKS = { load: "#c2410c", support: "#00705f", peak: BLACK, doubt: "#a21caf" };
const GHOST = "#aab1bb";

function meshOf(sheet: Sheet, factor: number, view: Frame): Mesh {
  const indices = Uint32Array.from(sheet.nodes.keys());
  const mesh = { positions: deformed(sheet, factor), normals: sheet.normals, indices, edges: new Float32Array() };
  return seen(mesh, view, frameAt(0, 0, 0));
}

function coloured({ columns, rows, owner, light, depth, pixel, value }: Raster, top: number): Bitmap {
  const rgb = new Uint8ClampedArray(3 * owner.length).fill(255);
  const breaks = (at: number, step: number): boolean =>
    !(Math.abs(depth[at - step] - 2 * depth[at] + depth[at + step]) < 6 * pixel);
  for (let at = 0; at < owner.length; at++) {
    if (owner[at] < 0) continue;
    const colour = value[at] > BEYOND_FROM * top ? BEYOND : bandOf(RISING, value[at] / (top || 1));
    const shade = (0.72 + 0.33 * Math.max(light[at], 0)) * (breaks(at, 1) || breaks(at, columns) ? 0.55 : 1);
    for (let channel = 0; channel < 3; channel++) rgb[3 * at + channel] = shade * colour[channel];
  }
  return { rgb: new Uint8Array(rgb.buffer), columns, rows };
}

function scaleMarks({ clear, stress }: SolidResult, units: UnitSystem): Mark[] {
  const [left, bottom, step] = [WIDTH - SCALE_WIDTH + 3, 92, 4.4];
  const { unit, show } = scaleOf("MPa", units);
  const swatch = (band: number, fill: string): Mark =>
    path({ fill }, outlineOf({ left, right: left + 4, top: bottom - (band + 1) * step, bottom: bottom - band * step }));
  const beside = (band: number, text: string): Mark => label(text, [left + 5.5, bottom - band * step + 0.9], TEXT);
  const isExceeded = stress.some((value) => value > BEYOND_FROM * clear.stress);
  return [
    label("Von Mises,", [left, 11], TEXT),
    label(unit, [left, 14.4], TEXT),
    ...RISING.map((colour, band) => swatch(band, cssOf(colour))),
    ...range(0, 5).map((k) => beside((k * BANDS) / 5, figure(Number(show((k * clear.stress) / 5).toPrecision(3))))),
    ...(isExceeded ? [swatch(BANDS + 0.6, cssOf(BEYOND)), beside(BANDS + 1.1, "not reliable")] : []),
  ];
}

function headOf(line: readonly Point2[]): Point2[] {
  const [[x0, y0], [x, y]] = line.slice(-2);
  const back = Math.atan2(y0 - y, x0 - x);
  return [
    [x, y],
    ...[-0.35, 0.35].map((turn): Point2 => [x + 2.2 * Math.cos(back + turn), y + 2.2 * Math.sin(back + turn)]),
  ];
}

function lineMarks({ kind, at, arrows, label: tag }: Callout): Mark[] {
  const triangle = [0, 1.3, -1.3, 0].map((dx): Point2 => [at[0] + dx, at[1] + 1.7 * Math.abs(dx)]);
  const lines = [...arrows, ...(kind === "support" ? [triangle] : kind === "load" ? [] : [ring(at, 1.6)])];
  const leaders = tag ? [tag.leader] : [];
  return [
    path({ stroke: WHITE, width: 0.8 }, ...lines, ...arrows.map(headOf)),
    path({ stroke: WHITE, width: 0.4 }, ...leaders),
    path({ stroke: INKS[kind], width: 0.4 }, ...lines),
    path({ stroke: INKS[kind], width: 0.18 }, ...leaders),
    path({ fill: INKS[kind] }, ...arrows.map(headOf)),
  ].filter((mark) => mark.lines.length > 0);
}

function textMarks({ kind, label: tag }: Callout): Mark[] {
  if (!tag) return [];
  const text = label(tag.text, [tag.at[0], tag.at[1] + 0.3 * TEXT], TEXT, { anchor: "middle", color: INKS[kind] });
  const { left, top, right, bottom } = textBox(text);
  return [
    path({ fill: WHITE }, outlineOf({ left: left - 0.5, top: top - 0.3, right: right + 0.5, bottom: bottom + 0.3 })),
    text,
  ];
}

export function solidPicture(result: SolidResult, units: UnitSystem): Page {
  const staging = stagingOf(result);
  const { part, neighbours, factor, eye } = staging;
  const view = viewFrom(eye, [0, 1, 0]);
  const [faces, creases, ghosts] = [part.faces, part.creases, neighbours.creases].map((one) =>
    meshOf(one, factor, view),
  );
  const { left, top, right, bottom } = extentOf([faces, ghosts]);
  const [width, height] = [WIDTH - SCALE_WIDTH, HEIGHT - 6];
  const scale = Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top));
  const onPage = ([x, y]: Point3): Point2 => [
    width / 2 + scale * (x - (left + right) / 2),
    height / 2 + scale * (y - (top + bottom) / 2),
  ];
  const raster = new Raster([{ mesh: faces, values: part.faces.stress }], PIXELS);
  const { pixel, columns, rows } = raster;
  const isOff = ([x, y]: Point3): boolean =>
    Math.min(x - raster.left, y - raster.top) < 2 * pixel ||
    x > raster.left + (columns - 3) * pixel ||
    y > raster.top + (rows - 3) * pixel;
  const shows = (point: Point3): boolean => isOff(point) || raster.shows(...point);
  const linesOf = ({ positions }: Mesh): Point2[][] =>
    Array.from({ length: positions.length / 6 }, (_, i) => [tripleAt(positions, 2 * i), tripleAt(positions, 2 * i + 1)])
      .filter((ends) => ends.every(shows))
      .map((ends) => ends.map(onPage));
  const callouts = calloutsOf(staging, factor, {
    project: (point) => onPage(transformPoint(view, point)),
    hides: ({ at, moved }) =>
      isCovered(deformed(part.faces, factor), added(at, moved, factor), eye, COVER * staging.radius),
    room: { left: 1, top: 3, right: width, bottom: height - 2 },
    lineHeight: 1.35 * TEXT,
    widthOf: (text) => widthOf(text, TEXT),
    format: (value, unit) => roughly(value, unit, units, 3),
  });
  const title = [
    `Deformation × ${factor}. Loads are orange, and supports with their reactions green.`,
    ghosts.positions.length > 0 && "Bonded parts are in outline.",
  ]
    .filter(Boolean)
    .join(" ");
  return {
    title,
    width: WIDTH,
    height: HEIGHT,
    marks: [
      {
        kind: "picture",
        bitmap: coloured(raster, result.clear.stress),
        at: onPage([raster.left - pixel / 2, raster.top - pixel / 2, 0]),
        width: scale * pixel * columns,
        height: scale * pixel * rows,
      },
      ...[
        { ...path({ stroke: "#1c2738", width: 0.1 }), lines: linesOf(creases) },
        { ...path({ stroke: GHOST, width: 0.12 }), lines: linesOf(ghosts) },
      ].filter(({ lines }) => lines.length > 0),
      ...callouts.flatMap(lineMarks),
      ...callouts.flatMap(textMarks),
      ...scaleMarks(result, units),
      label(title, [WIDTH / 2, HEIGHT - 2], TEXT, { anchor: "middle", color: COLORS.quiet }),
    ],
  };
}
