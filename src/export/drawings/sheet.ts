/** Sheets of ISO 5457 with a title block after ISO 7200, at the scales of ISO 5455. */
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Box, Mark, Page } from "../vector/page.ts";
import { boundsOf, label, moved, outlineOf, path, ring } from "../vector/page.ts";
import type { Table } from "../vector/table.ts";
import { edgesOf, headOf, rowOf } from "../vector/table.ts";
import { widthOf, wrapped } from "../vector/text.ts";
import { CHAIN, THICK, THIN } from "./draft.ts";

const SIZES = [
  { name: "A3", width: 420, height: 297 },
  { name: "A2", width: 594, height: 420 },
  { name: "A1", width: 841, height: 594 },
  { name: "A0", width: 1189, height: 841 },
];
export const SCALES = [
  50,
  20,
  10,
  5,
  2,
  1,
  ...[2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000].map((times) => 1 / times),
];

/** The tables and the title block share a column on the right. */
const [COLUMN, TITLE_HEIGHT, CLEAR] = [130, 40, 6];

export const scaleText = (scale: number): string => (scale >= 1 ? `${scale}:1` : `1:${Math.round(1 / scale)}`);

export interface SheetPlan {
  /** Names the file. */
  readonly id: string;
  readonly title: string;
  readonly item?: { readonly number: number; readonly quantity: number; readonly material: string };
  readonly mass: number;
  /** The size of the main view, at full size. */
  readonly box: Box;
  readonly draw: (scale: number) => Mark[];
  readonly tables: readonly Table[];
  readonly notes: readonly string[];
  /** It starts from A2. */
  readonly large?: boolean;
}

export interface Sheet extends Page {
  readonly id: string;
  readonly scale: number;
}

type Size = (typeof SIZES)[number];
const frameOf = ({ width, height }: Pick<Size, "width" | "height">): Box => ({
  left: 20,
  top: 10,
  right: width - 10,
  bottom: height - 10,
});

/** Tables from the top, and notes just over the title block. They run on into further columns to the left. */
function margin({ tables, notes }: SheetPlan, size: Size): { marks: Mark[]; columns: number; gap: Point2 } {
  const frame = frameOf(size);
  const lines = notes.flatMap((note, i) =>
    wrapped(note, COLUMN - 10, (text) => widthOf(text, 2.9)).map((text, j) => ({
      text,
      number: j === 0 && `${i + 1}.`,
    })),
  );
  const floor = frame.bottom - TITLE_HEIGHT - 3 - 4 * lines.length;
  const marks: Mark[] = lines.flatMap(({ text, number }, i) => [
    ...(number ? [label(number, [frame.right - COLUMN, floor + 4 * i + 3], 2.9)] : []),
    label(text, [frame.right - COLUMN + 6, floor + 4 * i + 3], 2.9),
  ]);
  let [columns, y] = [1, frame.top];
  for (const table of tables.filter(({ rows }) => rows.length > 0)) {
    for (const cells of [headOf(table), ...table.rows]) {
      const { marks: texts, height } = rowOf(table, cells, COLUMN, 2.8);
      if (y + height > floor - 3) [columns, y] = [columns + 1, frame.top];
      const rules = edgesOf(table, COLUMN).map((x): Point2[] => [
        [x, 0],
        [x, height],
      ]);
      const box = outlineOf({ left: 0, top: 0, right: COLUMN, bottom: height });
      marks.push(...moved([path(THIN, box, ...rules), ...texts], frame.right - columns * COLUMN, y));
      y += height;
    }
    y += 5;
  }
  return { marks, columns, gap: columns > 1 ? [floor, floor] : [y, floor] };
}

/** The symbol for first-angle projection, ISO 5456-2. */
function projectionSymbol(): Mark[] {
  return [
    path(
      { ...THIN, width: 0.3 },
      [
        [0, -1.5],
        [6, -3],
        [6, 3],
        [0, 1.5],
        [0, -1.5],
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

function titleBlock(
  owner: string,
  { id, title, item, mass }: SheetPlan,
  scale: number,
  size: Size,
  sheet: string,
): Mark[] {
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
    ...cell(0, 0, 130, "Gearbox", owner),
    ...cell(1, 0, 108, "Title", title, 4.8),
    ...moved(projectionSymbol(), 112, 15),
    ...cell(2, 0, 16, "Item", `${item?.number ?? "–"}`),
    ...cell(2, 16, 32, "Quantity", `${item?.quantity ?? 1}`),
    ...cell(2, 32, 72, "Material", item?.material ?? "See the parts list"),
    ...cell(2, 72, 96, "Mass, kg", `${Number(mass.toPrecision(3))}`),
    ...cell(2, 96, 130, "Approved, date", ""),
    ...cell(3, 0, 56, "Drawing number", id),
    ...cell(3, 56, 72, "Units", "mm"),
    ...cell(3, 72, 96, "Scale", scaleText(scale)),
    ...cell(3, 96, 108, "Size", size.name),
    ...cell(3, 108, 130, "Sheet", sheet),
    path(THICK, outlineOf({ left: 0, top: 0, right: COLUMN, bottom: TITLE_HEIGHT })),
  ];
}

/** The frame, with centring marks and the grid of 50 mm fields. */
function border(size: Size): Mark[] {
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

interface Fit {
  readonly size: Size;
  readonly scale: number;
  /** The share of the free width or height that the views take. Above 1 they do not fit. */
  readonly fill: number;
  /** The same for the main view without its dimensions. */
  readonly presence: number;
  readonly columns: number;
  readonly marks: () => Mark[];
}

function fitOn(plan: SheetPlan, size: Size, draw: SheetPlan["draw"]): Fit {
  const frame = frameOf(size);
  const { marks, columns, gap } = margin(plan, size);
  // Beside the tables, or else across the whole sheet between the tables and the notes.
  const rooms = [
    { ...frame, right: frame.right - columns * COLUMN },
    { ...frame, top: gap[0], bottom: gap[1] },
  ];
  const fillOf = (box: Box, room: Box): number =>
    Math.max(
      (box.right - box.left) / Math.max(1, room.right - room.left - 2 * CLEAR),
      (box.bottom - box.top) / Math.max(1, room.bottom - room.top - 2 * CLEAR),
    );
  const roomAt = (scale: number): Box | undefined =>
    rooms.find((room) => scale * fillOf(plan.box, room) < 1 && fillOf(boundsOf(draw(scale)), room) <= 1);
  const scale = SCALES.find(roomAt) ?? SCALES[SCALES.length - 1];
  const [box, room] = [boundsOf(draw(scale)), roomAt(scale) ?? rooms[0]];
  const [dx, dy] = [room.left + room.right - box.left - box.right, room.top + room.bottom - box.top - box.bottom];
  return {
    size,
    scale,
    columns,
    fill: fillOf(box, room),
    presence: scale * fillOf(plan.box, rooms[0]),
    marks: () => [...moved(draw(scale), dx / 2, dy / 2), ...marks],
  };
}

/** Takes the smallest sheet that holds the tables, or the next where a reduced view would be lost on it. */
export function sheetOf(owner: string, plan: SheetPlan, number: string): Sheet {
  const drawn = new Map<number, Mark[]>();
  const draw = (scale: number): Mark[] => drawn.get(scale) ?? (drawn.set(scale, plan.draw(scale)).get(scale) as Mark[]);
  const sizes = SIZES.slice(plan.large ? 1 : 0);
  let fit = fitOn(plan, sizes[0], draw);
  sizes.slice(1).forEach((size, i) => {
    const cramped = fit.fill > 1 || fit.columns > 1;
    const lost = fit.scale < 1 && fit.presence < (i > 0 ? 0.1 : plan.large ? 1 : 0.55);
    if (!cramped && !lost) return;
    const larger = fitOn(plan, size, draw);
    if (cramped || larger.scale > fit.scale) fit = larger;
  });
  const { size, scale } = fit;
  const { right, bottom } = frameOf(size);
  const block = moved(titleBlock(owner, plan, scale, size, number), right - COLUMN, bottom - TITLE_HEIGHT);
  return {
    id: plan.id,
    title: `${owner}: ${plan.title}`,
    scale,
    width: size.width,
    height: size.height,
    marks: [...fit.marks(), ...block, ...border(size)],
  };
}

/** Adds `more` to the right of `marks` or below them, keeping the two in line. */
export function beside(marks: readonly Mark[], more: readonly Mark[], where: "right" | "below"): Mark[] {
  if (marks.length === 0 || more.length === 0) return [...marks, ...more];
  const [first, second] = [boundsOf(marks), boundsOf(more)];
  return [
    ...marks,
    ...(where === "right"
      ? moved(more, first.right + 12 - second.left, 0)
      : moved(more, 0, first.bottom + 12 - second.top)),
  ];
}

/** Puts a heading over a view, centred on `x`. */
export function captioned(marks: readonly Mark[], text: string, x: number): Mark[] {
  return [...marks, label(text, [x, boundsOf(marks).top - 4], 4.8, { anchor: "middle" })];
}
