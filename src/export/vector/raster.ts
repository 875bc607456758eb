/** A depth buffer, from which come both shaded pictures and the visibility of lines. */
import { clamp } from "../../../geometry/numeric.ts";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import { extentOf } from "./viewpoint.ts";

/** A mesh in a view's coordinates. */
export interface Body {
  readonly mesh: Mesh;
  /** What lies before z = 0 is cut away. */
  readonly cut?: boolean;
  /** One for each vertex, to be spread over the pixels. */
  readonly values?: ArrayLike<number>;
}

const MARGIN = 3;

export class Raster {
  /** Side of a pixel, and the place of the first one's centre. */
  readonly pixel: number;
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly depth: Float32Array;
  /** For each pixel: the index of its body or −1, and how squarely the light falls on it. */
  readonly owner: Int32Array;
  readonly light: Float32Array;
  /** Empty unless a body has values. */
  readonly value: Float32Array;

  /** The picture has about `count` pixels. */
  constructor(bodies: readonly Body[], count: number) {
    const { left, top, right, bottom } = extentOf(bodies.map(({ mesh }) => mesh));
    const [width, height] = [right - left, bottom - top];
    this.pixel = Math.max(Math.sqrt((width * height) / count), Math.max(width, height) / (3 * Math.sqrt(count)));
    [this.left, this.top] = [left - MARGIN * this.pixel, top - MARGIN * this.pixel];
    [this.columns, this.rows] = [width, height].map((side) => Math.ceil(side / this.pixel) + 2 * MARGIN + 1);
    this.depth = new Float32Array(this.columns * this.rows).fill(Infinity);
    this.owner = new Int32Array(this.depth.length).fill(-1);
    this.light = new Float32Array(this.depth.length);
    this.value = new Float32Array(bodies.some(({ values }) => values) ? this.depth.length : 0);
    bodies.forEach((body, i) => this.paint(body, i));
  }

  private paint({ mesh: { positions: p, normals: n, indices }, cut, values }: Body, body: number): void {
    const { pixel, left, top, columns, depth, owner, light, value } = this;
    const lit = (v: number): number => -0.35 * n[v] - 0.55 * n[v + 1] - 0.76 * n[v + 2];
    const nearest = cut ? 0 : -Infinity;
    for (let t = 0; t < indices.length; t += 3) {
      const a = 3 * indices[t],
        b = 3 * indices[t + 1],
        c = 3 * indices[t + 2];
      const x0 = (p[a] - left) / pixel,
        y0 = (p[a + 1] - top) / pixel;
      const x1 = (p[b] - p[a]) / pixel,
        y1 = (p[b + 1] - p[a + 1]) / pixel;
      const x2 = (p[c] - p[a]) / pixel,
        y2 = (p[c + 1] - p[a + 1]) / pixel;
      const area = x1 * y2 - x2 * y1;
      // A face that is turned away is hidden by its own solid, unless that is cut open.
      if (cut ? Math.abs(area) < 1e-6 : area > -1e-6) continue;
      const z1 = p[b + 2] - p[a + 2],
        z2 = p[c + 2] - p[a + 2];
      const l0 = lit(a),
        l1 = lit(b) - l0,
        l2 = lit(c) - l0;
      const last = y0 + Math.max(0, y1, y2);
      for (let row = Math.ceil(y0 + Math.min(0, y1, y2)); row <= last; row++) {
        const y = row - y0;
        const first = crossing(y, 0, 0, x1, y1),
          second = crossing(y, 0, 0, x2, y2),
          third = crossing(y, x1, y1, x2, y2);
        const one = Number.isNaN(first) ? second : first;
        const other = Number.isNaN(third) ? second : third;
        const middle = Number.isNaN(second) ? one : second;
        const end = x0 + Math.max(one, other, middle) + 1e-4;
        for (let column = Math.ceil(x0 + Math.min(one, other, middle) - 1e-4); column <= end; column++) {
          const u = ((column - x0) * y2 - y * x2) / area;
          const v = (y * x1 - (column - x0) * y1) / area;
          const z = p[a + 2] + u * z1 + v * z2;
          const at = row * columns + column;
          if (z >= depth[at] || z < nearest) continue;
          depth[at] = z;
          owner[at] = body;
          light[at] = l0 + u * l1 + v * l2;
          if (values) value[at] = (1 - u - v) * values[a / 3] + u * values[b / 3] + v * values[c / 3];
        }
      }
    }
  }

  /** A point on an edge shows if any pixel round it lies as deep. */
  shows(x: number, y: number, z: number): boolean {
    const { pixel, columns, depth } = this;
    const at = Math.round((y - this.top) / pixel) * columns + Math.round((x - this.left) / pixel);
    const least = z - 1.5 * pixel;
    for (let row = at - columns; row <= at + columns; row += columns) {
      if (depth[row - 1] >= least || depth[row] >= least || depth[row + 1] >= least) return true;
    }
    return false;
  }
}

/** Where an edge meets the level `y`; NaN if it does not. Rounding must not carry a level edge beyond its ends. */
function crossing(y: number, xa: number, ya: number, xb: number, yb: number): number {
  return ya === yb || (y - ya) * (y - yb) > 1e-9 ? NaN : xa + (xb - xa) * clamp((y - ya) / (yb - ya), 0, 1);
}
