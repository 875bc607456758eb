/** Closes the cracks where two meshes follow the same curve with different corners, as a bore that runs on does. */
import { meshOf } from "../shapes/meshes.ts";
import { nearestOnRing, signedArea, type Ring } from "../shapes/rings.ts";
import type { Mesh, Point2 } from "../shapes/shape.ts";

type Fit = (mesh: Mesh) => Mesh;

/** A corner of the seam, and the corners of each mesh that move to it. */
interface Stitch {
  readonly point: Point2;
  readonly place: number;
  readonly below?: Point2;
  above?: Point2;
}

const nameOf = (x: number, y: number): string => `${Math.fround(x)} ${Math.fround(y)}`;

/** Gives each mesh the other's corners as well as its own. */
export function matchSeam(below: Ring, above: Ring, z: number): { fitBelow: Fit; fitAbove: Fit } {
  const lower = below.points;
  const sameWay = signedArea(lower) * signedArea(above.points) > 0;
  const stitches = lower.map((point, place): Stitch => ({ point, place, below: point }));
  const snap = Math.min(below.tolerance, above.tolerance) / 4;
  for (const point of sameWay ? above.points : above.points.toReversed()) {
    const { place } = nearestOnRing(point, lower);
    const nearest = stitches[Math.round(place) % lower.length];
    const isSame = Math.hypot(point[0] - nearest.point[0], point[1] - nearest.point[1]) < snap;
    if (isSame && !nearest.above) nearest.above = point;
    else stitches.push({ point, place, above: point });
  }
  stitches.sort((a, b) => a.place - b.place);
  return { fitBelow: fitTo(stitches, "below", z), fitAbove: fitTo(stitches, "above", z) };
}

function fitTo(stitches: readonly Stitch[], side: "below" | "above", z: number): Fit {
  const level = Math.fround(z);
  const stitchOf = new Map(
    stitches.flatMap((stitch, i) => (stitch[side] ? [[nameOf(...stitch[side]), i] as const] : [])),
  );

  /** The stitches that this side lacks between two of its corners, if those are neighbours. */
  const between = (from: number, to: number): Point2[] => {
    for (const step of [1, stitches.length - 1]) {
      const missing = [];
      let at = (from + step) % stitches.length;
      for (; !stitches[at][side]; at = (at + step) % stitches.length) missing.push(stitches[at].point);
      if (at === to) return missing;
    }
    return [];
  };

  return (mesh) => {
    const onSeam = new Map<number, number>();
    for (let i = 0; i < mesh.positions.length; i += 3) {
      if (mesh.positions[i + 2] !== level) continue;
      const stitch = stitchOf.get(nameOf(mesh.positions[i], mesh.positions[i + 1]));
      if (stitch !== undefined) onSeam.set(i / 3, stitch);
    }
    if (onSeam.size === 0) return mesh;
    const [positions, normals] = [Array.from(mesh.positions), Array.from(mesh.normals)];
    for (const [vertex, stitch] of onSeam) [positions[3 * vertex], positions[3 * vertex + 1]] = stitches[stitch].point;

    const indices: number[] = [];
    const split = (a: number, b: number, apex: number, sidesLeft: number): void => {
      if (sidesLeft === 0) return void indices.push(a, b, apex);
      const missing = onSeam.has(a) && onSeam.has(b) ? between(onSeam.get(a)!, onSeam.get(b)!) : [];
      if (missing.length === 0) return split(b, apex, a, sidesLeft - 1);
      const added = missing.map((point, i) => {
        const share = (i + 1) / (missing.length + 1);
        const normal = [0, 1, 2].map((axis) => normals[3 * a + axis] * (1 - share) + normals[3 * b + axis] * share);
        normals.push(...normal.map((component) => component / Math.hypot(...normal)));
        return positions.push(...point, z) / 3 - 1;
      });
      [a, ...added].forEach((from, i) => split(added[i] ?? b, apex, from, 2));
    };
    for (let i = 0; i < mesh.indices.length; i += 3)
      split(mesh.indices[i], mesh.indices[i + 1], mesh.indices[i + 2], 3);
    return meshOf({ positions, normals, indices, edges: mesh.edges });
  };
}
