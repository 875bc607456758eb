/** Parts as they lie on a printer's bed. */
import { frameAt, frameOfAxes } from "../../../geometry/shapes/frame.ts";
import { meshOf, placeMesh } from "../../../geometry/shapes/meshes.ts";
import type { Mesh, Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { cross, difference } from "../../../geometry/shapes/vectors.ts";

const ON_BED = 1e-3;
const SPACING = 4;

export function boundsOf({ positions }: Mesh): { low: number[]; size: number[] } {
  const [low, high] = [
    [Infinity, Infinity, Infinity],
    [-Infinity, -Infinity, -Infinity],
  ];
  positions.forEach((value, i) => {
    [low[i % 3], high[i % 3]] = [Math.min(low[i % 3], value), Math.max(high[i % 3], value)];
  });
  return { low, size: high.map((value, axis) => value - low[axis]) };
}

function trianglesOf({ positions, indices }: Mesh): Point3[][] {
  const corner = (i: number): Point3 => [
    positions[3 * indices[i]],
    positions[3 * indices[i] + 1],
    positions[3 * indices[i] + 2],
  ];
  return Array.from({ length: indices.length / 3 }, (_, i) => [corner(3 * i), corner(3 * i + 1), corner(3 * i + 2)]);
}

const normalOf = ([a, b, c]: readonly Point3[]): Point3 => cross(difference(b, a), difference(c, a));

/** On whichever end has the larger face, with its corner at the origin. */
export function laidFlat(mesh: Mesh): Mesh {
  const [upright, turned] = [mesh, placeMesh(mesh, frameOfAxes([0, 0, 0], [1, 0, 0], [0, 0, -1]))].map((one) => {
    const [x, y, z] = boundsOf(one).low;
    return placeMesh(one, frameAt(-x, -y, -z));
  });
  const footprint = (one: Mesh): number =>
    trianglesOf(one).reduce(
      (area, triangle) => area - (triangle.every(([, , z]) => z < ON_BED) ? normalOf(triangle)[2] : 0),
      0,
    );
  return footprint(turned) > 1.01 * footprint(upright) ? turned : upright;
}

/** The parts of a triangle below and above a level, as triangles. Neighbours cut their common edge at the same point. */
function splitAt(triangle: readonly Point3[], level: number): Point3[][] {
  return [-1, 1].flatMap((side) => {
    const kept = triangle.flatMap((from, i): Point3[] => {
      const to = triangle[(i + 1) % 3];
      const [low, high] = from[2] < to[2] ? [from, to] : [to, from];
      const share = (level - low[2]) / (high[2] - low[2]);
      const crossing: Point3[] =
        low[2] < level && level < high[2]
          ? [[low[0] + share * (high[0] - low[0]), low[1] + share * (high[1] - low[1]), level]]
          : [];
      return side * (from[2] - level) > 0 ? [from, ...crossing] : crossing;
    });
    return kept.slice(2).map((corner, i) => [kept[0], kept[i + 1], corner]);
  });
}

/** Draws the walls in towards the bed, since the first layer spreads. */
export function chamfered(mesh: Mesh, size: number): Mesh {
  // Off any round height, so that no corner lies on the level.
  const level = size * 1.0137;
  const triangles = trianglesOf(mesh).flatMap((triangle) => splitAt(triangle, level));
  const outward = new Map<string, [number, number]>();
  for (const triangle of triangles) {
    const feet = triangle.filter(([, , z]) => z < ON_BED);
    const [x, y] = normalOf(triangle);
    const length = Math.hypot(x, y);
    if (feet.length !== 2 || length === 0) continue;
    for (const foot of feet) {
      const [sumX, sumY] = outward.get(String(foot)) ?? [0, 0];
      outward.set(String(foot), [sumX + x / length, sumY + y / length]);
    }
  }
  const positions = triangles.flat().flatMap((corner) => {
    const [x, y] = outward.get(String(corner)) ?? [0, 0];
    const length = Math.hypot(x, y) || 1;
    return [corner[0] - (size * x) / length, corner[1] - (size * y) / length, corner[2]];
  });
  return meshOf({
    positions,
    normals: positions.map(() => 0),
    indices: Array.from({ length: 3 * triangles.length }, (_, i) => i),
    edges: [],
  });
}

/** Rows of footprints, the deepest first. Each gets its plate and its corner; one too large for the bed gets a plate to itself. */
export function packPlates(sizes: readonly (readonly number[])[], bed: number): { plate: number; at: Point2 }[] {
  const places: { plate: number; at: Point2 }[] = [];
  let [plate, x, y, rowDepth] = [0, 0, 0, 0];
  for (const i of [...sizes.keys()].sort((a, b) => sizes[b][1] - sizes[a][1])) {
    const [width, depth] = sizes[i];
    if (x > 0 && x + width > bed) [x, y, rowDepth] = [0, y + rowDepth + SPACING, 0];
    if (y > 0 && (y + depth > bed || width > bed)) [plate, x, y, rowDepth] = [plate + 1, 0, 0, 0];
    places[i] = { plate, at: [x, y] };
    [x, rowDepth] = [x + width + SPACING, Math.max(rowDepth, depth)];
  }
  return places;
}
