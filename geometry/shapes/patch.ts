/** Spline curves and surfaces in space. */
import type { Patch, Point3 } from "./shape.ts";
import { polesThrough, weightsAt } from "./spline.ts";

function weighted(poleAt: (i: number) => Point3, { first, weights }: ReturnType<typeof weightsAt>): Point3 {
  let [x, y, z] = [0, 0, 0];
  for (let i = 0; i < 4; i++) {
    const pole = poleAt(first + i);
    x += weights[i] * pole[0];
    y += weights[i] * pole[1];
    z += weights[i] * pole[2];
  }
  return [x, y, z];
}

export const curvePoint = (poles: readonly Point3[], t: number): Point3 =>
  weighted((i) => poles[i], weightsAt(poles.length, t));

/** The poles of the curve that runs from root to tip at the share `rise` of the patch. */
export function sectionOfPatch(patch: Patch, rise: number): Point3[] {
  const weights = weightsAt(patch[0].length, rise);
  return patch.map((column) => weighted((i) => column[i], weights));
}

function curveThrough(points: readonly Point3[]): Point3[] {
  const [xs, ys, zs] = [0, 1, 2].map((axis) => polesThrough(points.map((point) => point[axis])));
  return xs.map((x, i) => [x, ys[i], zs[i]]);
}

/** The patch through five or more evenly spaced sections, each of as many points from root to tip. */
export function patchThrough(sections: readonly (readonly Point3[])[]): Patch {
  const curves = sections.map(curveThrough);
  return curves[0].map((_, i) => curveThrough(curves.map((curve) => curve[i])));
}

export const radiusOf = ([x, y]: Point3): number => Math.sqrt(x * x + y * y);

/** The angle about z from one point to another, within half a turn. */
export const turnBetween = (from: Point3, to: Point3): number =>
  Math.atan2(from[0] * to[1] - from[1] * to[0], from[0] * to[0] + from[1] * to[1]);

export function turnedAboutZ([x, y, z]: Point3, angle: number): Point3 {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x * cos - y * sin, x * sin + y * cos, z];
}
