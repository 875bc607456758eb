/** A plane curve as one polynomial span, in Bernstein's basis. */
import type { Point2 } from "../shapes/shape.ts";

const between = ([ax, ay]: Point2, [bx, by]: Point2, share: number): Point2 => [
  ax + share * (bx - ax),
  ay + share * (by - ay),
];

/** De Casteljau's algorithm. */
function bezierPoint(poles: readonly Point2[], t: number): Point2 {
  let row = poles;
  while (row.length > 1) row = row.slice(1).map((pole, i) => between(row[i], pole, t));
  return row[0];
}

/** The poles of the polynomial that meets `curve` at Chebyshev's extrema, ends included, by Neville's scheme. */
export function bezierThrough(curve: (t: number) => Point2, degree: number): Point2[] {
  const nodes = Array.from({ length: degree + 1 }, (_, i) => (1 - Math.cos((Math.PI * i) / degree)) / 2);
  let fits = nodes.map((t) => [curve(t)]);
  for (let order = 1; order <= degree; order++) {
    fits = fits.slice(1).map((later, i) => {
      const blendAt = (t: number): Point2[] =>
        later.map((pole, k) => between(fits[i][k], pole, (t - nodes[i]) / (nodes[i + order] - nodes[i])));
      // The blend is linear in t, which raises the degree by one.
      const [start, end] = [blendAt(0), blendAt(1)];
      return [start[0], ...end.map((pole, k) => between(start[k + 1] ?? pole, pole, (k + 1) / order))];
    });
  }
  return fits[0];
}

const SAMPLES = 32;

export function bezierFits(curve: (t: number) => Point2, degree: number, tolerance: number): boolean {
  const poles = bezierThrough(curve, degree);
  return Array.from({ length: SAMPLES }, (_, i) => (i + 0.5) / SAMPLES).every((t) => {
    const [[x, y], [trueX, trueY]] = [bezierPoint(poles, t), curve(t)];
    return Math.hypot(x - trueX, y - trueY) <= tolerance;
  });
}
