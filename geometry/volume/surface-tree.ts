/** A tree of boxes over a surface's triangles, which finds the nearest point and tells metal from air. */
import type { Point3 } from "../shapes/shape.ts";
import { cross, difference, unit } from "../shapes/vectors.ts";
import type { Surface } from "./surface.ts";

export interface Foot {
  readonly point: Point3;
  readonly normal: Point3;
  readonly distance: number;
}

const LEAF = 6;
/** Along no axis and no diagonal, so that it grazes no edge of a part. */
const RAY = unit([0.8143, 0.4719, 0.3381]);

export const pointOf = (positions: ArrayLike<number>, i: number): Point3 => [
  positions[3 * i],
  positions[3 * i + 1],
  positions[3 * i + 2],
];

export const cornersOfTriangle = ({ positions, triangles }: Surface, t: number): Point3[] =>
  [0, 1, 2].map((k) => pointOf(positions, triangles[3 * t + k]));

/** Twice as long as the triangle's area. */
export const areaVector = ([a, b, c]: readonly Point3[]): Point3 => cross(difference(b, a), difference(c, a));

export class SurfaceTree {
  readonly surface: Surface;
  /** For each triangle in the tree's order: a corner, and the two sides that leave it. */
  private readonly sides: Float64Array;
  /** For each node: its low and high corner; and its first triangle, its count if it is a leaf, and its second child. */
  private readonly boxes: number[] = [];
  private readonly nodes: number[] = [];
  private readonly stack = new Int32Array(128);

  constructor(surface: Surface) {
    const { positions, triangles } = (this.surface = surface);
    const count = triangles.length / 3;
    const order = Int32Array.from({ length: count }, (_, t) => t);
    const middles = new Float64Array(3 * count);
    for (let i = 0; i < triangles.length; i++)
      for (let k = 0; k < 3; k++) middles[i - (i % 3) + k] += positions[3 * triangles[i] + k];
    const split = (from: number, to: number, depth: number): number => {
      const node = this.nodes.push(from, 0, 0) / 3 - 1;
      const box = this.boxes.push(Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity) - 6;
      const take = (k: number, low: number, high: number): void => {
        this.boxes[box + k] = Math.min(this.boxes[box + k], low);
        this.boxes[box + 3 + k] = Math.max(this.boxes[box + 3 + k], high);
      };
      const middle = to - from > LEAF && depth < 60 ? halve(order, middles, from, to) : from;
      if (middle > from && middle < to) {
        const children = [split(from, middle, depth + 1), split(middle, to, depth + 1)];
        this.nodes[3 * node + 2] = children[1];
        for (const child of children)
          for (let k = 0; k < 3; k++) take(k, this.boxes[6 * child + k], this.boxes[6 * child + 3 + k]);
        return node;
      }
      this.nodes[3 * node + 1] = to - from;
      for (let i = 3 * from; i < 3 * to; i++) {
        const corner = 3 * triangles[3 * order[Math.floor(i / 3)] + (i % 3)];
        for (let k = 0; k < 3; k++) take(k, positions[corner + k], positions[corner + k]);
      }
      return node;
    };
    split(0, count, 0);
    this.sides = new Float64Array(9 * count);
    order.forEach((t, i) => {
      for (let k = 0; k < 9; k++)
        this.sides[9 * i + k] =
          positions[3 * triangles[3 * t + Math.floor(k / 3)] + (k % 3)] -
          (k < 3 ? 0 : positions[3 * triangles[3 * t] + (k % 3)]);
    });
  }

  private squaredGap(node: number, x: number, y: number, z: number): number {
    const [b, at] = [this.boxes, 6 * node];
    const dx = Math.max(b[at] - x, x - b[at + 3], 0);
    const dy = Math.max(b[at + 1] - y, y - b[at + 4], 0);
    const dz = Math.max(b[at + 2] - z, z - b[at + 5], 0);
    return dx * dx + dy * dy + dz * dz;
  }

  /** The nearest point of the surface, if any is within `reach`. */
  nearest([x, y, z]: Point3, reach = Infinity): Foot | undefined {
    const { nodes, sides, stack } = this;
    let [best, found, bestU, bestV, top] = [reach * reach, -1, 0, 0, 1];
    stack[0] = 0;
    while (top > 0) {
      const node = stack[--top];
      if (this.squaredGap(node, x, y, z) >= best) continue;
      const second = nodes[3 * node + 2];
      if (second > 0) {
        const isNearer = this.squaredGap(node + 1, x, y, z) < this.squaredGap(second, x, y, z);
        stack[top++] = isNearer ? second : node + 1;
        stack[top++] = isNearer ? node + 1 : second;
        continue;
      }
      for (let i = 9 * nodes[3 * node], end = i + 9 * nodes[3 * node + 1]; i < end; i += 9) {
        const squared = squaredDistance(sides, i, x - sides[i], y - sides[i + 1], z - sides[i + 2]);
        if (squared < best) [best, found, bestU, bestV] = [squared, i, FOOT[0], FOOT[1]];
      }
    }
    if (found < 0) return undefined;
    const [corner, first, second] = [0, 1, 2].map((k) => pointOf(sides, found / 3 + k));
    const along = (k: number): number => corner[k] + bestU * first[k] + bestV * second[k];
    return { point: [along(0), along(1), along(2)], normal: unit(cross(first, second)), distance: Math.sqrt(best) };
  }

  /** By the number of times that a ray from the point leaves the metal, less those that it enters. */
  contains([x, y, z]: Point3): boolean {
    const { nodes, sides: s, boxes: b, stack } = this;
    const [rx, ry, rz] = RAY;
    let [exits, top] = [0, 1];
    stack[0] = 0;
    while (top > 0) {
      const node = stack[--top];
      const at = 6 * node;
      const enters = Math.max((b[at] - x) / rx, (b[at + 1] - y) / ry, (b[at + 2] - z) / rz, 0);
      if (enters > Math.min((b[at + 3] - x) / rx, (b[at + 4] - y) / ry, (b[at + 5] - z) / rz) + 1e-9) continue;
      if (nodes[3 * node + 2] > 0) {
        stack[top++] = node + 1;
        stack[top++] = nodes[3 * node + 2];
      }
      // Möller and Trumbore, 1997.
      for (let i = 9 * nodes[3 * node], end = i + 9 * nodes[3 * node + 1]; i < end; i += 9) {
        const px = ry * s[i + 8] - rz * s[i + 7];
        const py = rz * s[i + 6] - rx * s[i + 8];
        const pz = rx * s[i + 7] - ry * s[i + 6];
        const determinant = s[i + 3] * px + s[i + 4] * py + s[i + 5] * pz;
        const tx = x - s[i];
        const ty = y - s[i + 1];
        const tz = z - s[i + 2];
        const u = (tx * px + ty * py + tz * pz) / determinant;
        if (!(u >= 0 && u <= 1)) continue;
        const qx = ty * s[i + 5] - tz * s[i + 4];
        const qy = tz * s[i + 3] - tx * s[i + 5];
        const qz = tx * s[i + 4] - ty * s[i + 3];
        const v = (rx * qx + ry * qy + rz * qz) / determinant;
        if (v >= 0 && u + v <= 1 && (s[i + 6] * qx + s[i + 7] * qy + s[i + 8] * qz) / determinant > 0)
          exits -= Math.sign(determinant);
      }
    }
    return exits > 0;
  }
}

/** Parts `order` at the middle of the longest extent, and returns where its second half starts. */
function halve(order: Int32Array, middles: Float64Array, from: number, to: number): number {
  let [axis, widest, cut] = [0, -1, 0];
  for (let k = 0; k < 3; k++) {
    let [low, high] = [Infinity, -Infinity];
    for (let i = from; i < to; i++) {
      low = Math.min(low, middles[3 * order[i] + k]);
      high = Math.max(high, middles[3 * order[i] + k]);
    }
    if (high - low > widest) [axis, widest, cut] = [k, high - low, (low + high) / 2];
  }
  let next = from;
  for (let i = from; i < to; i++) {
    const triangle = order[i];
    if (middles[3 * triangle + axis] >= cut) continue;
    order[i] = order[next];
    order[next++] = triangle;
  }
  return next;
}

/** Where `squaredDistance` leaves the nearest point, as shares of the two sides. */
const FOOT = new Float64Array(2);

const withinSide = (share: number): number => (share > 0 ? (share < 1 ? share : 1) : 0);

/** To the triangle at `i`, from a point that is given from its first corner. */
function squaredDistance(s: Float64Array, i: number, x: number, y: number, z: number): number {
  const aa = s[i + 3] * s[i + 3] + s[i + 4] * s[i + 4] + s[i + 5] * s[i + 5];
  const ab = s[i + 3] * s[i + 6] + s[i + 4] * s[i + 7] + s[i + 5] * s[i + 8];
  const bb = s[i + 6] * s[i + 6] + s[i + 7] * s[i + 7] + s[i + 8] * s[i + 8];
  const pa = x * s[i + 3] + y * s[i + 4] + z * s[i + 5];
  const pb = x * s[i + 6] + y * s[i + 7] + z * s[i + 8];
  const determinant = aa * bb - ab * ab;
  let least = Infinity;
  // Within the face, or else on one of its three sides.
  for (let side = 0; side < 4; side++) {
    let u = side === 0 ? (bb * pa - ab * pb) / determinant : side === 1 ? withinSide(pa / aa) : 0;
    let v = side === 0 ? (aa * pb - ab * pa) / determinant : side === 2 ? withinSide(pb / bb) : 0;
    if (side === 0 && !(u >= 0 && v >= 0 && u + v <= 1)) continue;
    if (side === 3) u = 1 - (v = withinSide((pb - pa + aa - ab) / (aa - 2 * ab + bb)));
    const dx = x - u * s[i + 3] - v * s[i + 6];
    const dy = y - u * s[i + 4] - v * s[i + 7];
    const dz = z - u * s[i + 5] - v * s[i + 8];
    const squared = dx * dx + dy * dy + dz * dz;
    if (squared >= least) continue;
    least = squared;
    FOOT[0] = u;
    FOOT[1] = v;
    if (side === 0) break;
  }
  return least;
}
