/** Whether straight lines on the paper meet each other, or a box. */
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Box } from "../vector/page.ts";

type Piece = readonly [Point2, Point2];

export const piecesOf = (line: readonly Point2[]): Piece[] => line.slice(1).map((to, i) => [line[i], to]);

const sideOf = ([[ax, ay], [bx, by]]: Piece, [x, y]: Point2): number => (bx - ax) * (y - ay) - (by - ay) * (x - ax);

export const crosses = (a: Piece, b: Piece): boolean =>
  sideOf(a, b[0]) * sideOf(a, b[1]) < 0 && sideOf(b, a[0]) * sideOf(b, a[1]) < 0;

export function cuts(piece: Piece, { left, right, top, bottom }: Box): boolean {
  const [[ax, ay], [bx, by]] = piece;
  if (Math.max(ax, bx) < left || Math.min(ax, bx) > right || Math.max(ay, by) < top || Math.min(ay, by) > bottom)
    return false;
  const sides = [left, right].flatMap((x) => [top, bottom].map((y) => sideOf(piece, [x, y])));
  return Math.min(...sides) <= 0 && Math.max(...sides) >= 0;
}
