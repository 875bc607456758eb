/** Tetrahedra that know their neighbours, and can be replaced a few at a time. */
import type { Point3 } from "../shapes/shape.ts";

/** The corners of the face opposite each corner, counter-clockwise as seen from outside. */
export const FACES = [
  [1, 2, 3],
  [0, 3, 2],
  [0, 1, 3],
  [0, 2, 1],
] as const;
/** In the order of the middle nodes of a ten-node element. */
export const EDGES = [
  [0, 1],
  [1, 2],
  [0, 2],
  [0, 3],
  [1, 3],
  [2, 3],
] as const;

/** So that three corners fit into one number. */
export const MOST_CORNERS = 2 ** 17;

export const edgeKey = (a: number, b: number): number => Math.min(a, b) * MOST_CORNERS + Math.max(a, b);

/** Six times the volume. */
export function orientation(a: Point3, b: Point3, c: Point3, d: Point3): number {
  const ux = b[0] - a[0];
  const uy = b[1] - a[1];
  const uz = b[2] - a[2];
  const vx = c[0] - a[0];
  const vy = c[1] - a[1];
  const vz = c[2] - a[2];
  return (
    (uy * vz - uz * vy) * (d[0] - a[0]) + (uz * vx - ux * vz) * (d[1] - a[1]) + (ux * vy - uy * vx) * (d[2] - a[2])
  );
}

export class Complex {
  readonly points: Point3[] = [];
  /** Four for each tetrahedron. A neighbour lies opposite its corner, and is −1 where there is none. */
  readonly corners: number[] = [];
  readonly neighbours: number[] = [];
  /** Numbers are never used again, so whatever is known of a tetrahedron stays true. */
  readonly alive: boolean[] = [];

  cornersOf(t: number): number[] {
    return this.corners.slice(4 * t, 4 * t + 4);
  }

  pointsOf(t: number): Point3[] {
    return this.cornersOf(t).map((corner) => this.points[corner]);
  }

  private faceKey(t: number, k: number): number {
    const a = this.corners[4 * t + ((k + 1) & 3)];
    const b = this.corners[4 * t + ((k + 2) & 3)];
    const c = this.corners[4 * t + ((k + 3) & 3)];
    const [low, high] = [Math.min(a, b, c), Math.max(a, b, c)];
    return (low * MOST_CORNERS + (a + b + c - low - high)) * MOST_CORNERS + high;
  }

  /** Puts tetrahedra with these corners, four by four, in place of others that fill the same room. Returns the first. */
  replace(old: readonly number[], corners: readonly number[]): number {
    const { neighbours, alive } = this;
    const [keys, sides, first]: [number[], number[], number] = [[], [], alive.length];
    for (const t of old) alive[t] = false;
    for (const t of old)
      for (let k = 0; k < 4; k++) {
        const other = neighbours[4 * t + k];
        if (other < 0 || !alive[other]) continue;
        keys.push(this.faceKey(t, k));
        sides.push(neighbours.indexOf(t, 4 * other));
      }
    for (const corner of corners) {
      this.corners.push(corner);
      neighbours.push(-1);
    }
    for (let t = first; 4 * t < neighbours.length; t++) {
      alive.push(true);
      for (let k = 0; k < 4; k++) {
        const key = this.faceKey(t, k);
        const found = keys.indexOf(key);
        if (found < 0) {
          keys.push(key);
          sides.push(4 * t + k);
          continue;
        }
        neighbours[4 * t + k] = sides[found] >> 2;
        neighbours[sides[found]] = t;
        keys[found] = keys[keys.length - 1];
        sides[found] = sides[sides.length - 1];
        keys.pop();
        sides.pop();
      }
    }
    return first;
  }
}
