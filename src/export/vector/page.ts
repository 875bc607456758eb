/** What SVG and PDF are both written from. Millimetres from the top left, with y downwards. */
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { widthOf } from "../text/widths.ts";

export interface Style {
  /** Colours are `#rrggbb`. */
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  /** By the even-odd rule. A filled path is closed. */
  readonly fill?: string;
}

export interface Path extends Style {
  readonly kind: "path";
  readonly lines: readonly (readonly Point2[])[];
}

export interface Text {
  readonly kind: "text";
  readonly text: string;
  /** On the baseline. */
  readonly at: Point2;
  readonly size: number;
  readonly anchor?: "start" | "middle" | "end";
  /** Reads from the right-hand edge. */
  readonly upright?: boolean;
  readonly bold?: boolean;
  readonly color?: string;
  /** On a dimension: the two points that it spans. */
  readonly spans?: readonly [Point2, Point2];
}

export interface Bitmap {
  readonly columns: number;
  readonly rows: number;
  /** Row by row, three bytes to a pixel. */
  readonly rgb: Uint8Array;
}

export interface Picture {
  readonly kind: "picture";
  readonly bitmap: Bitmap;
  readonly at: Point2;
  readonly width: number;
  readonly height: number;
}

export type Mark = Path | Text | Picture;

export interface Page {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const BLACK = "#000000";
export const WHITE = "#ffffff";
export const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };

export const path = (style: Style, ...lines: Path["lines"]): Path => ({ kind: "path", lines, ...style });

export function label(text: string, at: Point2, size: number, more: Partial<Text> = {}): Text {
  return { kind: "text", text, at, size, ...more };
}

export function outlineOf({ left, top, right, bottom }: Box): Point2[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ];
}

export function ring([x, y]: Point2, radius: number): Point2[] {
  const steps = Math.min(180, Math.ceil(16 * Math.sqrt(radius)) + 8);
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = (2 * Math.PI * i) / steps;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

export function boxRound(lines: Path["lines"]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const line of lines) {
    for (const { 0: x, 1: y } of line) {
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
    }
  }
  return { left, top, right, bottom };
}

export function textBox({ text, at: [x, y], size, anchor = "start", upright }: Text): Box {
  const width = widthOf(text, size);
  const [before, above, below] = [ANCHOR_SHARES[anchor] * width, 0.78 * size, 0.18 * size];
  return upright
    ? { left: x - above, right: x + below, top: y + before - width, bottom: y + before }
    : { left: x - before, right: x - before + width, top: y - above, bottom: y + below };
}

export function boundsOf(marks: readonly Mark[]): Box {
  return boxRound(
    marks.flatMap((mark): Path["lines"] => {
      if (mark.kind === "path") return mark.lines;
      return [
        mark.kind === "text"
          ? outlineOf(textBox(mark))
          : [mark.at, [mark.at[0] + mark.width, mark.at[1] + mark.height]],
      ];
    }),
  );
}

export function moved(marks: readonly Mark[], dx: number, dy: number): Mark[] {
  const move = ([x, y]: Point2): Point2 => [x + dx, y + dy];
  return marks.map((mark) => {
    if (mark.kind === "path") return { ...mark, lines: mark.lines.map((line) => line.map(move)) };
    const spans = mark.kind === "text" && mark.spans && { spans: [move(mark.spans[0]), move(mark.spans[1])] as const };
    return { ...mark, at: move(mark.at), ...spans };
  });
}

/** A coordinate as the files hold it. */
export const rounded = (value: number): number => Math.round(100 * value) / 100;
