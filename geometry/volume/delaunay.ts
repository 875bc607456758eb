/**
 * A Delaunay tetrahedralisation that grows point by point (Bowyer and Watson, 1981). Each point has a small weight, so
 * that four points on one circle, which turned parts are full of, make no flat element (Cheng and others, 2000).
 */
import type { Box3 } from "../shapes/box.ts";
import type { Point3 } from "../shapes/shape.ts";
import { added, difference, scaled } from "../shapes/vectors.ts";
import { Complex, orientation } from "./complex.ts";

/** The corners of the first tetrahedron, in diagonals of the box. They are the first four points. */
// prettier-ignore
const FAR: readonly Point3[] = [[-6, -6, -6], [18, -6, -6], [-6, 18, -6], [-6, -6, 18]];
export const FIRST_POINT = FAR.length;

export class Delaunay extends Complex {
  private readonly weights = FAR.map(() => 0);
  private readonly seen: number[] = [];

  constructor({ low, high }: Box3) {
    super();
    const [middle, size] = [scaled(added(low, high), 1 / 2), Math.hypot(...difference(high, low))];
    this.points.push(...FAR.map((corner) => added(middle, corner, size)));
    this.replace([], [0, 1, 2, 3]);
  }

  /** The orientation of a tetrahedron with one corner moved to a point. */
  private moved(t: number, k: number, point: Point3): number {
    const { points: p, corners: c } = this;
    const at = 4 * t;
    return orientation(
      k === 0 ? point : p[c[at]],
      k === 1 ? point : p[c[at + 1]],
      k === 2 ? point : p[c[at + 2]],
      k === 3 ? point : p[c[at + 3]],
    );
  }

  private isBroken(t: number, point: Point3, weight: number): boolean {
    let power = 0;
    for (let k = 0; k < 4; k++) {
      const corner = this.corners[4 * t + k];
      const at = this.points[corner];
      const squared = (at[0] - point[0]) ** 2 + (at[1] - point[1]) ** 2 + (at[2] - point[2]) ** 2;
      power += (squared - this.weights[corner] + weight) * this.moved(t, k, point);
    }
    return power > 0;
  }

  private locate(point: Point3, start: number): number {
    for (let [t, steps] = [start, 0]; t >= 0 && steps < this.alive.length + 4; steps++) {
      let k = 0;
      while (k < 4 && this.moved(t, (k + steps) & 3, point) >= 0) k++;
      if (k === 4) return t;
      t = this.neighbours[4 * t + ((k + steps) & 3)];
    }
    return -1;
  }

  /** The point always gets the next number, but is left out of the mesh where rounding would turn an element over. */
  insert(point: Point3, weight: number, near = this.alive.length - 1): boolean {
    const vertex = this.points.push(point) - 1;
    this.weights.push(weight);
    while (this.seen.length < this.alive.length) this.seen.push(0);
    const first = this.locate(point, near);
    if (first < 0 || !this.isBroken(first, point, weight)) return false;
    const [cavity, made]: number[][] = [[first], []];
    this.seen[first] = vertex;
    for (const t of cavity)
      for (let k = 0; k < 4; k++) {
        const other = this.neighbours[4 * t + k];
        if (other >= 0 && Math.abs(this.seen[other]) !== vertex) {
          this.seen[other] = this.isBroken(other, point, weight) ? vertex : -vertex;
          if (this.seen[other] > 0) cavity.push(other);
        }
        if (other >= 0 && this.seen[other] === vertex) continue;
        if (this.moved(t, k, point) <= 0) return false;
        for (let i = 0; i < 4; i++) made.push(i === k ? vertex : this.corners[4 * t + i]);
      }
    this.replace(cavity, made);
    return true;
  }
}
