/** Sheets of ISO 5457, with a title block after ISO 7200. */
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { scaleOf } from "../../units/units.ts";
import { widthOf, wrapped } from "../text/widths.ts";
import type { Box, Mark } from "../vector/page.ts";
import { label, moved, outlineOf, path, ring } from "../vector/page.ts";
import type { Convention } from "./convention.ts";
import { CHAIN, THICK, THIN } from "./draft.ts";

export const SIZES = [
  { name: "A4", width: 297, height: 210 },
  { name: "A3", width: 420, height: 297 },
  { name: "A2", width: 594, height: 420 },
  { name: "A1", width: 841, height: 594 },
  { name: "A0", width: 1189, height: 841 },
];

export type Size = (typeof SIZES)[number];
export const frameOf = ({ width, height }: Pick<Size, "width" | "height">): Box => ({
  left: 20,
  top: 10,
  right: width - 10,
  bottom: height - 10,
});

/** The tables and the title block share a column on the right. */
export const [COLUMN, TITLE_HEIGHT] = [130, 40];

export const scaleText = (scale: number): string => (scale >= 1 ? `${scale}:1` : `1:${Number((1 / scale).toFixed(1))}`);

export interface Title {
  /** Names the file. */
  readonly id: string;
  readonly title: string;
  readonly item?: { readonly number: number; readonly quantity: number; readonly material: string };
  readonly mass: number;
  /** A picture with nothing to measure, which is drawn as large as fits. */
  readonly unscaled?: boolean;
}

/** ISO 5456-2: the circles stand at the cone's wide end in the first angle, and at its narrow end in the third. */
function projectionSymbol({ projection }: Convention): Mark[] {
  const [far, near] = projection === "first" ? [1.5, 3] : [3, 1.5];
  return [
    path(
      { ...THIN, width: 0.3 },
      [
        [0, -far],
        [6, -near],
        [6, near],
        [0, far],
        [0, -far],
      ],
      ring([11.5, 0], 3),
      ring([11.5, 0], 1.5),
    ),
    path(
      { ...CHAIN, dash: [3, 0.6, 0.2, 0.6] },
      [
        [-1, 0],
        [15.5, 0],
      ],
      [
        [11.5, -4],
        [11.5, 4],
      ],
    ),
  ];
}

export function titleBlock(
  owner: string,
  { id, title, item, mass, unscaled }: Title,
  scale: number,
  size: Size,
  sheet: string,
  convention: Convention,
): Mark[] {
  const weight = scaleOf("kg", convention.units);
  const cell = (row: number, left: number, right: number, caption: string, value: string, most = 3.4): Mark[] => {
    const room = right - left - 3;
    const lettering = Math.max(2.2, Math.min(most, (0.99 * room) / widthOf(value, 1)));
    const [first, ...rest] = wrapped(value.replace(/\s+/g, " "), room, (text) => widthOf(text, lettering));
    return [
      path(THIN, outlineOf({ left, right, top: 10 * row, bottom: 10 * row + 10 })),
      label(caption, [left + 1.2, 10 * row + 2.7], 2),
      label(rest.length > 0 ? `${[...first].slice(0, -2).join("")}…` : first, [left + 1.2, 10 * row + 8.2], lettering),
    ];
  };
  return [
    ...cell(0, 0, 82, "Gearbox", owner),
    ...cell(0, 82, 96, "Revision", convention.revision),
    ...cell(0, 96, 130, "Change, date", ""),
    ...cell(1, 0, 108, "Title", title, 4.8),
    ...moved(projectionSymbol(convention), 112, 15),
    ...cell(2, 0, 16, "Item", `${item?.number ?? "–"}`),
    ...cell(2, 16, 32, "Quantity", `${item?.quantity ?? 1}`),
    ...cell(2, 32, 72, "Material", item?.material ?? "See the parts list"),
    ...cell(2, 72, 96, `Mass, ${weight.unit}`, `${Number(weight.show(mass).toPrecision(3))}`),
    ...cell(2, 96, 130, "Approved, date", ""),
    ...cell(3, 0, 56, "Drawing number", id),
    ...cell(3, 56, 72, "Units", scaleOf("mm", convention.units).unit),
    ...cell(3, 72, 96, "Scale", unscaled ? "None" : scaleText(scale)),
    ...cell(3, 96, 108, "Size", size.name),
    ...cell(3, 108, 130, "Sheet", sheet),
    path(THICK, outlineOf({ left: 0, top: 0, right: COLUMN, bottom: TITLE_HEIGHT })),
  ];
}

/** The frame, with centring marks and the grid of 50 mm fields. */
export function border(size: Size): Mark[] {
  const frame = frameOf(size);
  const { left, top, right, bottom } = frame;
  const marks: Mark[] = [
    path({ ...THICK, width: 0.7 }, outlineOf(frame)),
    path(THIN, outlineOf({ left: left - 5, top: top - 5, right: right + 5, bottom: bottom + 5 })),
  ];
  for (const across of [true, false]) {
    const [from, to, length] = across ? [left, right, size.width] : [top, bottom, size.height];
    const count = 2 * Math.round((to - from) / 100);
    const stops = Array.from({ length: count + 1 }, (_, i) =>
      i === 0 ? from : i === count ? to : length / 2 + 50 * (i - count / 2),
    );
    const point = (along: number, out: number): Point2 => (across ? [along, out] : [out, along]);
    for (const edge of across ? [top - 5, bottom] : [left - 5, right]) {
      stops.slice(1).forEach((stop, i) => {
        const [x, y] = point((stops[i] + stop) / 2, edge + 2.5);
        marks.push(label(across ? `${i + 1}` : "ABCDEFGHJKLMNPQRS"[i], [x, y + 1.1], 3, { anchor: "middle" }));
        if (i + 1 < count)
          marks.push(path(2 * (i + 1) === count ? THICK : THIN, [point(stop, edge), point(stop, edge + 5)]));
      });
    }
  }
  return marks;
}
