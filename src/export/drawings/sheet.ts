/** Lays views, tables and notes out on the sheet that suits them, at a scale of ISO 5455. */
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { widthOf, wrapped } from "../text/widths.ts";
import type { Box, Mark, Page } from "../vector/page.ts";
import { boundsOf, label, moved, outlineOf, path } from "../vector/page.ts";
import type { Table } from "../vector/table.ts";
import { edgesOf, headOf, rowOf } from "../vector/table.ts";
import type { Size, Title } from "./border.ts";
import { border, COLUMN, frameOf, SIZES, TITLE_HEIGHT, titleBlock } from "./border.ts";
import { type Convention, USUAL } from "./convention.ts";
import { THIN } from "./draft.ts";

/** The standard allows scales between its own. Without 1:2.5 and 1:4, a view might fill only a sixth of its room. */
export const SCALES = [
  50,
  20,
  10,
  5,
  2,
  1,
  ...[2, 2.5, 4, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000].map((times) => 1 / times),
];

const [CLEAR, BETWEEN] = [6, 12];
/** On the paper, in mm: the least that the main view should measure, at full size or larger, when reduced, and if `large`. */
const LEAST_VIEW = { enlarged: 40, reduced: 75, large: 105 };
/** The same for each item that is pointed at. */
const FOR_EACH_BALLOON = 6;

export interface SheetPlan extends Title {
  /** The size of the main view, at full size. */
  readonly box: Box;
  readonly draw: (scale: number) => Mark[];
  readonly tables: readonly Table[];
  readonly notes: readonly string[];
  /** It is full of detail, and needs more paper to be read. */
  readonly large?: boolean;
  readonly balloons?: number;
}

export interface Sheet extends Page {
  readonly id: string;
  readonly scale: number;
}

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

interface Fit {
  readonly size: Size;
  readonly scale: number;
  /** The share of the free width or height that the views take. Above 1 they do not fit. */
  readonly fill: number;
  readonly columns: number;
  readonly marks: () => Mark[];
}

/** The first of a falling row of scales that fits, found by halving: a whole gearbox is slow to draw. */
function firstOf(scales: readonly number[], fits: (scale: number) => unknown): number | undefined {
  let [low, high] = [0, scales.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (fits(scales[middle])) high = middle;
    else low = middle + 1;
  }
  return scales[low];
}

/** `boundsAt` gives the box round all that is drawn at a scale. */
function fitOn(plan: SheetPlan, size: Size, boundsAt: (scale: number) => Box): Fit {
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
    rooms.find((room) => scale * fillOf(plan.box, room) < 1 && fillOf(boundsAt(scale), room) <= 1);
  const largest = 1 / Math.min(...rooms.map((room) => fillOf(plan.box, room)));
  const free = Array.from({ length: 60 }, (_, i) => largest * 0.96 ** (i + 1));
  const scale = (plan.unscaled ? firstOf(free, roomAt) : SCALES.find(roomAt)) ?? SCALES[SCALES.length - 1];
  const [box, room] = [boundsAt(scale), roomAt(scale) ?? rooms[0]];
  const [dx, dy] = [room.left + room.right - box.left - box.right, room.top + room.bottom - box.top - box.bottom];
  return {
    size,
    scale,
    columns,
    fill: fillOf(box, room),
    marks: () => [...moved(plan.draw(scale), dx / 2, dy / 2), ...marks],
  };
}

function isLegible({ box, large, balloons = 0 }: SheetPlan, { scale, fill, columns, size }: Fit): boolean {
  const usual = scale >= 1 ? LEAST_VIEW.enlarged : large ? LEAST_VIEW.large : LEAST_VIEW.reduced;
  const least = Math.max(usual, FOR_EACH_BALLOON * balloons);
  const isShown = scale === SCALES[0] || scale * Math.max(box.right - box.left, box.bottom - box.top) >= least;
  return fill <= 1 && isShown && (columns === 1 || 2 * columns * COLUMN < size.width);
}

/** Takes the smallest sheet that holds the tables, and on which the views can be read. */
export function sheetOf(owner: string, plan: SheetPlan, number: string, convention = USUAL): Sheet {
  const known = new Map<number, Box>();
  const boundsAt = (scale: number): Box =>
    known.get(scale) ?? (known.set(scale, boundsOf(plan.draw(scale))).get(scale) as Box);
  let fit = fitOn(plan, SIZES[0], boundsAt);
  for (const size of SIZES.slice(1)) if (!isLegible(plan, fit)) fit = fitOn(plan, size, boundsAt);
  const { size, scale } = fit;
  const { right, bottom } = frameOf(size);
  const block = moved(titleBlock(owner, plan, scale, size, number, convention), right - COLUMN, bottom - TITLE_HEIGHT);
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
      ? moved(more, first.right + BETWEEN - second.left, 0)
      : moved(more, 0, first.bottom + BETWEEN - second.top)),
  ];
}

/** Views from the left and from above go to the right and below in the first angle, and opposite in the third. */
export function projectedRound(
  front: readonly Mark[],
  { left = [], above = [] }: Partial<Record<"left" | "above", readonly Mark[]>>,
  { projection }: Convention,
): Mark[] {
  if (projection === "first") return beside(beside(front, left, "right"), above, "below");
  const row = [
    ...front,
    ...(left.length > 0 ? moved(left, boundsOf(front).left - BETWEEN - boundsOf(left).right, 0) : []),
  ];
  return [...row, ...(above.length > 0 ? moved(above, 0, boundsOf(row).top - BETWEEN - boundsOf(above).bottom) : [])];
}

/** Puts a heading over a view, centred on `x`. */
export function captioned(marks: readonly Mark[], text: string, x: number): Mark[] {
  return [...marks, label(text, [x, boundsOf(marks).top - 4], 4.8, { anchor: "middle" })];
}
