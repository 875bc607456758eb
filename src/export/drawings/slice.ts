/** Cuts meshes with the plane z = 0 of a view, and hatches what is cut. */
import { difference, FillRule, union } from "clipper2-ts";
import type { Mesh, Point2 } from "../../../geometry/shapes/shape.ts";

export type Region = readonly (readonly Point2[])[];

/** Clipper works in whole numbers: these many to the mm. */
const GRID = 1e4;

/** Closed loops that wind once round the material. */
function loopsOf({ positions: p, indices }: Mesh): { x: number; y: number }[][] {
  const meeting = (before: number, behind: number): { x: number; y: number } => {
    const t = p[before + 2] / (p[before + 2] - p[behind + 2]);
    const [x, y] = [0, 1].map((k) => Math.round(GRID * (p[before + k] + t * (p[behind + k] - p[before + k]))));
    return { x, y };
  };
  const keyOf = ({ x, y }: { x: number; y: number }): string => `${x} ${y}`;
  const onward = new Map<string, { x: number; y: number }[]>();
  for (let t = 0; t < indices.length; t += 3) {
    let from, to;
    for (let k = 0; k < 3; k++) {
      const a = 3 * indices[t + k];
      const b = 3 * indices[t + ((k + 1) % 3)];
      if (p[a + 2] < 0 && p[b + 2] >= 0) from = meeting(a, b);
      if (p[a + 2] >= 0 && p[b + 2] < 0) to = meeting(b, a);
    }
    if (from && to) onward.set(keyOf(from), [...(onward.get(keyOf(from)) ?? []), to]);
  }
  const loops = [];
  for (const starts of onward.values()) {
    while (starts.length > 0) {
      const loop = [];
      for (let next = starts.pop(); next; next = onward.get(keyOf(next))?.pop()) loop.push(next);
      loops.push(loop);
    }
  }
  return loops;
}

export function sliceOf(solid: Mesh, tools: readonly Mesh[] = []): Region {
  const loops = loopsOf(solid);
  if (loops.length === 0) return [];
  const left = difference(union(loops, FillRule.NonZero), tools.flatMap(loopsOf), FillRule.NonZero);
  return left.map((loop) => loop.map(({ x, y }) => [x / GRID, y / GRID]));
}

/** Lines at 45°, rising to the right when `slope` is 1. */
export function hatching(region: Region, pitch: number, slope: number): Point2[][] {
  const step = pitch * Math.SQRT2;
  const crossings = new Map<number, number[]>();
  for (const loop of region) {
    loop.forEach(([x0, y0], i) => {
      const [x1, y1] = loop[(i + 1) % loop.length];
      const [u0, u1] = [(y0 + slope * x0) / step, (y1 + slope * x1) / step];
      for (let k = Math.ceil(Math.min(u0, u1)); k < Math.max(u0, u1); k++) {
        crossings.set(k, [...(crossings.get(k) ?? []), x0 + ((x1 - x0) * (k - u0)) / (u1 - u0)]);
      }
    });
  }
  return [...crossings].flatMap(([k, xs]) => {
    const points = xs.sort((a, b) => a - b).map((x): Point2 => [x, k * step - slope * x]);
    return points.flatMap((point, i) => (i % 2 === 1 ? [[points[i - 1], point]] : []));
  });
}
