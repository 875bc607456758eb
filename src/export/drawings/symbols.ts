/** Tolerance frames (ISO 1101), datums (ISO 5459), and the symbols of surfaces (ISO 21920-1) and centre holes (ISO 6411). */
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { widthOf } from "../text/widths.ts";
import type { Mark, Style } from "../vector/page.ts";
import { BLACK, boundsOf, label, moved, outlineOf, path, ring } from "../vector/page.ts";

const LINE: Style = { stroke: BLACK, width: 0.25 };
const [SIZE, CELL] = [3, 5.6];

/** Ra, in µm, as we propose it for flat faces. */
export const FINISH = { shoulder: 1.6, joint: 1.6, boss: 3.2, feet: 6.3, general: 3.2, pad: 6.3 };

export type Characteristic = "run-out" | "position" | "parallelism" | "perpendicularity" | "flatness";

export interface Tolerance {
  readonly of: Characteristic;
  /** As it is written, with its Ø where the zone is a cylinder. */
  readonly zone: string;
  readonly datums: readonly string[];
}

/** What is said of one face, at the end of one leader. */
export interface Legend {
  readonly text?: string;
  /** On a size: the two points that it spans. */
  readonly spans?: readonly [Point2, Point2];
  readonly tolerances?: readonly Tolerance[];
  readonly datum?: string;
  /** Ra, in µm. */
  readonly finish?: number;
}

/** Lines through points that are given as x, y, x, y and so on. */
const strokes = (style: Style, ...lines: readonly number[][]): Mark =>
  path(style, ...lines.map((line) => line.flatMap((x, i): Point2[] => (i % 2 ? [] : [[x, line[i + 1]]]))));

/** Each about the middle of its cell. */
const SIGNS: Readonly<Record<Characteristic, readonly Mark[]>> = {
  "run-out": [strokes(LINE, [-1.3, 1.9, 0.6, -0.9]), strokes({ fill: BLACK }, [1.3, -1.9, 0.85, 0.1, -0.4, -0.75])],
  position: [path(LINE, ring([0, 0], 1.25)), strokes(LINE, [-2.1, 0, 2.1, 0], [0, -2.1, 0, 2.1])],
  parallelism: [strokes(LINE, [-1.7, 1.8, 0.3, -1.8], [-0.3, 1.8, 1.7, -1.8])],
  perpendicularity: [strokes(LINE, [-1.9, 1.7, 1.9, 1.7], [0, 1.7, 0, -1.9])],
  flatness: [strokes(LINE, [-2.1, 1.1, 0.9, 1.1, 2.1, -1.1, -0.9, -1.1, -2.1, 1.1])],
};

const cell = (left: number, width: number, middle: number): Mark =>
  path(LINE, outlineOf({ left, right: left + width, top: middle - CELL / 2, bottom: middle + CELL / 2 }));

const lettered = (text: string, left: number, width: number, middle: number): Mark[] => [
  cell(left, width, middle),
  label(text, [left + width / 2, middle + 0.36 * SIZE], SIZE, { anchor: "middle" }),
];

/** From x = 0, about y = 0. */
function frameOf({ of, zone, datums }: Tolerance): Mark[] {
  const marks = [cell(0, CELL, 0), ...moved(SIGNS[of], CELL / 2, 0)];
  let left = CELL;
  for (const text of [zone, ...datums]) {
    const width = Math.max(CELL - 1, widthOf(text, SIZE) + 2);
    marks.push(...lettered(text, left, width, 0));
    left += width;
  }
  return marks;
}

/** It stands on y = 0, from x = 0. */
const datumSign = (letter: string): Mark[] => [
  strokes({ fill: BLACK }, [CELL / 2 - 1.5, 0, CELL / 2 + 1.5, 0, CELL / 2, -2.4]),
  strokes(LINE, [CELL / 2, -2.4, CELL / 2, -3.6]),
  ...lettered(letter, 0, CELL, -3.6 - CELL / 2),
];

const TICK = [0, -3.3, 1.9, 0, 5.9, -7];

/** It stands on y = 0, from x = 0. With no roughness the face is left as it is cast. */
function surfaceSign(finish?: number): Mark[] {
  if (finish === undefined) return [strokes(LINE, TICK), path(LINE, ring([1.9, -2.2], 1.1))];
  const text = `Ra ${finish}`;
  return [
    strokes(LINE, [3.8, -3.3, ...TICK, 6.9 + widthOf(text, SIZE), -7]),
    // The stroke over the tick tells ISO 21920 from ISO 1302.
    strokes(LINE, [0.4, -4.2, 3.4, -4.2]),
    label(text, [6.4, -3.9], SIZE),
  ];
}

/** The finish of all faces that have none of their own, and in brackets the sign that some have. */
export function generalSurfaceSign(finish: number | undefined, others: boolean): Mark[] {
  const sign = surfaceSign(finish);
  if (!others) return sign;
  const bracketed = [label("(", [0, -1.2], 7), ...moved([strokes(LINE, TICK)], 3, 0), label(")", [9.2, -1.2], 7)];
  return [...sign, ...moved(bracketed, boundsOf(sign).right + 2, 0)];
}

/** A centre hole that stays in the finished part: a V that opens from a point of the axis, along x in the sense `way`. */
export const centreHoleSign = ([x, y]: Point2, way: number): Mark =>
  strokes(LINE, [x + 4.3 * way, y - 2.5, x, y, x + 4.3 * way, y + 2.5]);

/** From x = 0. Its leader joins it on y = 0: at the first frame, or at the line on which the rest stands. */
export function legendMarks({ text, spans, tolerances = [], datum, finish }: Legend, origin?: Point2): Mark[] {
  const frames = tolerances.flatMap((one, i) => moved(frameOf(one), 0, i * CELL));
  const shelf = frames.length > 0 ? -CELL / 2 : 0;
  const [dx, dy] = origin ?? [0, 0];
  const standing = [
    text === undefined ? [] : [label(text, [0, -1.1], 3.4)],
    datum === undefined ? [] : datumSign(datum),
    finish === undefined ? [] : surfaceSign(finish),
  ].filter((marks) => marks.length > 0);
  let right = 0;
  const upon = standing.flatMap((marks) => {
    const left = right + 1;
    right = left + boundsOf(marks).right + 0.5;
    return moved(marks, left, shelf);
  });
  const marks = moved([...upon, ...frames, ...(right > 0 ? [strokes(LINE, [0, shelf, right, shelf])] : [])], dx, dy);
  return marks.map((mark, i) => (i === 0 && spans && mark.kind === "text" ? { spans, ...mark } : mark));
}
