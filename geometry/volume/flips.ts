/** Replaces flat tetrahedra by better ones on the same corners (after Shewchuk, 2002). */
import type { Point3 } from "../shapes/shape.ts";
import { dot } from "../shapes/vectors.ts";
import type { Complex } from "./complex.ts";
import { EDGES, FACES, orientation } from "./complex.ts";
import { gapBetween } from "./point-tree.ts";
import { areaVector } from "./surface-tree.ts";

const LARGEST_RING = 7;

/** The least sine of its six dihedral angles, which is negative if it is inside out. A long, thin wedge scores well. */
export function qualityOf(points: readonly Point3[]): number {
  const volume = orientation(points[0], points[1], points[2], points[3]);
  if (volume <= 0) return -1;
  const areas = FACES.map(([a, b, c]) => {
    const vector = areaVector([points[a], points[b], points[c]]);
    return Math.sqrt(dot(vector, vector));
  });
  const product = areas[0] * areas[1] * areas[2] * areas[3];
  let least = Infinity;
  for (const [a, b] of EDGES)
    least = Math.min(least, (volume * gapBetween(points[a], points[b]) * areas[a] * areas[b]) / product);
  return least;
}

interface Change {
  readonly old: readonly number[];
  readonly made: readonly number[];
  readonly quality: number;
}

/** The tetrahedra round an edge, and the corners round it, in turn. Nothing where it lies on the surface. */
function ringOf(
  mesh: Complex,
  start: number,
  a: number,
  b: number,
  isMetal: (t: number) => boolean,
): [number[], number[]] | undefined {
  let [from, to] = mesh.cornersOf(start).filter((corner) => corner !== a && corner !== b);
  if (orientation(mesh.points[a], mesh.points[b], mesh.points[from], mesh.points[to]) < 0) [from, to] = [to, from];
  const [ring, corners]: number[][] = [[], []];
  for (let t = start; ring.length < LARGEST_RING;) {
    ring.push(t);
    corners.push(from);
    t = mesh.neighbours[mesh.corners.indexOf(from, 4 * t)];
    if (t === start) return [ring, corners];
    if (!isMetal(t)) break;
    [from, to] = [to, mesh.cornersOf(t).reduce((total, corner) => total + corner) - a - b - to];
  }
  return undefined;
}

/** The best way to do without an edge, by Klincsek's triangulation of the ring round it. */
function withoutEdge({ points }: Complex, a: number, b: number, [old, ring]: [number[], number[]]): Change {
  const known = new Map<number, Omit<Change, "old">>();
  const between = (i: number, j: number): Omit<Change, "old"> => {
    let best = known.get(LARGEST_RING * i + j) ?? (j - i < 2 ? { made: [], quality: Infinity } : undefined);
    if (best) return best;
    best = { made: [], quality: -Infinity };
    for (let k = i + 1; k < j; k++) {
      const pair = [
        [a, ring[i], ring[k], ring[j]],
        [ring[i], ring[k], ring[j], b],
      ];
      const own = Math.min(...pair.map((corners) => qualityOf(corners.map((corner) => points[corner]))));
      if (own <= Math.max(0, best.quality)) continue;
      const [before, after] = [between(i, k), between(k, j)];
      const quality = Math.min(own, before.quality, after.quality);
      if (quality > best.quality) best = { made: [...pair.flat(), ...before.made, ...after.made], quality };
    }
    known.set(LARGEST_RING * i + j, best);
    return best;
  };
  return { old, ...between(0, ring.length - 1) };
}

/** Three in place of two that share a face. */
function withoutFace(mesh: Complex, t: number, k: number): Change {
  const [own, other] = [mesh.cornersOf(t), mesh.neighbours[4 * t + k]];
  const apex = mesh.corners[mesh.neighbours.indexOf(t, 4 * other)];
  const three = FACES[k].map((moved) => own.with(moved, apex));
  const quality = Math.min(...three.map((corners) => qualityOf(corners.map((corner) => mesh.points[corner]))));
  return { old: [t, other], made: three.flat(), quality };
}

/** Mends what it can of the metal's tetrahedra under the quality `wanted`, and adds the new ones to `metal`. */
export function flipSlivers(mesh: Complex, metal: boolean[], wanted: number): void {
  const isMetal = (t: number): boolean => t >= 0 && metal[t];
  const qualities: number[] = [];
  const rated = (t: number): number => (qualities[t] ??= qualityOf(mesh.pointsOf(t)));
  for (let t = 0; t < mesh.alive.length; t++)
    qualities.push(mesh.alive[t] && metal[t] ? qualityOf(mesh.pointsOf(t)) : 1);
  for (let t = 0; t < mesh.alive.length; t++) {
    if (!mesh.alive[t] || rated(t) >= wanted) continue;
    const corners = mesh.cornersOf(t);
    const changes = [
      ...EDGES.flatMap(([i, j]) => {
        const ring = ringOf(mesh, t, corners[i], corners[j], isMetal);
        return ring ? withoutEdge(mesh, corners[i], corners[j], ring) : [];
      }),
      ...FACES.flatMap((_, k) => (isMetal(mesh.neighbours[4 * t + k]) ? withoutFace(mesh, t, k) : [])),
    ];
    const [best] = changes
      .filter(({ old, quality }) => quality > 1.05 * Math.max(0, Math.min(...old.map(rated))))
      .sort((a, b) => b.quality - a.quality);
    if (best) for (let made = mesh.replace(best.old, best.made); made < mesh.alive.length; made++) metal[made] = true;
  }
}
