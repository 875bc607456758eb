/** Boxes along the axes. */
import type { Frame } from "./frame.ts";
import { transformPoint } from "./frame.ts";
import type { Point3 } from "./shape.ts";
import { added, difference, scaled } from "./vectors.ts";

export interface Box3 {
  readonly low: Point3;
  readonly high: Point3;
}

export function boxRoundPoints(points: readonly Point3[]): Box3 {
  const low: [number, number, number] = [Infinity, Infinity, Infinity];
  const high: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let k = 0; k < 3; k++) {
      if (point[k] < low[k]) low[k] = point[k];
      if (point[k] > high[k]) high[k] = point[k];
    }
  }
  return { low, high };
}

export const boxRoundBoxes = (boxes: readonly Box3[]): Box3 =>
  boxRoundPoints(boxes.map(({ low }) => low).concat(boxes.map(({ high }) => high)));

/** Whether they overlap by more than `depth`. With a negative depth, coming that near is enough. */
export const boxesMeet = (a: Box3, b: Box3, depth = 0): boolean =>
  a.low[0] < b.high[0] - depth &&
  b.low[0] < a.high[0] - depth &&
  a.low[1] < b.high[1] - depth &&
  b.low[1] < a.high[1] - depth &&
  a.low[2] < b.high[2] - depth &&
  b.low[2] < a.high[2] - depth;

export const movedBox = ({ low, high }: Box3, by: Point3): Box3 => ({ low: added(low, by), high: added(high, by) });

/** All that the box passes through as it moves. */
export const sweptBox = ({ low, high }: Box3, [x, y, z]: Point3): Box3 => ({
  low: [low[0] + Math.min(0, x), low[1] + Math.min(0, y), low[2] + Math.min(0, z)],
  high: [high[0] + Math.max(0, x), high[1] + Math.max(0, y), high[2] + Math.max(0, z)],
});

export function placedBox({ low, high }: Box3, frame: Frame): Box3 {
  const half = scaled(difference(high, low), 1 / 2);
  const middle = transformPoint(frame, added(low, half));
  const along = (k: number): number =>
    Math.abs(frame[k]) * half[0] + Math.abs(frame[4 + k]) * half[1] + Math.abs(frame[8 + k]) * half[2];
  const reach: Point3 = [along(0), along(1), along(2)];
  return { low: difference(middle, reach), high: added(middle, reach) };
}

export const boxHolds = ({ low, high }: Box3, [x, y, z]: Point3): boolean =>
  x >= low[0] && x <= high[0] && y >= low[1] && y <= high[1] && z >= low[2] && z <= high[2];
