/** Where a mesh can be believed, and where it must be finer. */
import { leastBy, mostBy, range } from "../../../geometry/numeric.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, difference } from "../../../geometry/shapes/vectors.ts";
import type { Crease } from "../../../geometry/volume/creases.ts";
import { gapBetween, PointTree } from "../../../geometry/volume/point-tree.ts";
import type { VolumeMesh } from "../../../geometry/volume/quadratic.ts";
import type { Refinement, Sizes } from "../../../geometry/volume/sizes.ts";
import { sizeAt } from "../../../geometry/volume/sizes.ts";
import { pointOf } from "../../../geometry/volume/surface-tree.ts";
import type { Solution } from "./statics.ts";

/** Why the stress at a node is not the part's. A node's doubt is its index here. */
export const DOUBTS = ["none", "load", "support", "sharp corner", "coarse fillet"] as const;
export type Doubt = (typeof DOUBTS)[number];

interface Hollow extends Pick<Crease, "radius" | "fillet"> {
  readonly at: Point3;
}

/** In sizes: how far a corner, or a fillet that is too small for the mesh, spoils the stress. */
const SPOILED = 0.6;
/** In finest details: how far a sharp corner does so at least, however fine the mesh is there. */
const BY_CORNER = 1.5;
/** In sizes: the least radius that the mesh follows. */
const FOLLOWED = 1.4;
/** A traction of these shares of the stress is part of its cause: on its own face, and nearby. */
const [TELLING_TRACTION, HEAVY_TRACTION] = [0.1, 0.25];
/** In radii of a fillet: the size of its elements, and how far they keep it. */
const [IN_FILLET, ROUND_FILLET] = [1 / 3, 0.9];
const MOST_FILLETS = 4;
/** A fillet that is expected to bear less than this share of the worst is left coarse. */
const WORTH_REFINING = 0.5;
/** Williams's exponent at a step: the stress that a coarse mesh finds there grows so with its fineness. */
const SINGULARITY = 1 / 3;

/** Points along the concave creases, close enough for the finest mesh. */
export function hollowsOf(creases: readonly Crease[], spacing: number): PointTree<Hollow> {
  const tree = new PointTree<Hollow>();
  for (const { points, radius, fillet } of creases.filter(({ concave }) => concave))
    points.slice(1).forEach((to, i) => {
      const count = Math.ceil(gapBetween(points[i], to) / Math.max(spacing, radius / 2));
      for (let k = 0; k < count; k++)
        tree.add({ at: added(points[i], difference(to, points[i]), (k + 0.5) / count), radius, fillet });
    });
  return tree;
}

export function doubtsOf(
  { nodes, elements }: VolumeMesh,
  { loaded, held }: Solution,
  stress: Float64Array,
  hollows: PointTree<Hollow>,
  sizes: Sizes,
): Uint8Array {
  // A fixed face ends in a singular edge, which spoils every element on it.
  const byFixed = new Uint8Array(stress.length);
  for (let e = 0; e < elements.length; e += 10) {
    const own = elements.subarray(e, e + 10);
    if (own.some((node) => held[node] === Infinity)) for (const node of own) byFixed[node] = 1;
  }
  // So does a heavy load, for as far as the first mesh could not tell its edge.
  const heavy = new PointTree<{ at: Point3; traction: number }>();
  const highest = stress.reduce((most, own) => Math.max(most, own));
  loaded.forEach(
    (traction, node) => traction > (HEAVY_TRACTION * highest) / 2 && heavy.add({ at: pointOf(nodes, node), traction }),
  );
  const doubtAt = (node: number): Doubt => {
    if (stress[node] === 0) return "none";
    const point = pointOf(nodes, node);
    const size = sizeAt(sizes, point);
    if (hollows.some(point, Math.max(SPOILED * size, BY_CORNER * sizes.finest), ({ radius }) => radius === 0))
      return "sharp corner";
    if (byFixed[node] || held[node] > TELLING_TRACTION * stress[node]) return "support";
    if (loaded[node] > TELLING_TRACTION * stress[node]) return "load";
    if (heavy.some(point, 2 * sizes.finest, ({ traction }) => traction > HEAVY_TRACTION * stress[node])) return "load";
    return hollows.some(point, SPOILED * size, ({ radius }) => radius < FOLLOWED * size) ? "coarse fillet" : "none";
  };
  return Uint8Array.from(stress, (_, node) => DOUBTS.indexOf(doubtAt(node)));
}

/** A ball round the worst place of each fillet that may govern, and one round the highest stress that is clear of all. */
export function refinementsFor(
  { nodes, faces, parents }: VolumeMesh,
  stress: Float64Array,
  doubts: Uint8Array,
  hollows: PointTree<Hollow>,
  sizes: Sizes,
): Refinement[] {
  // The mean over the edges at a corner, as a coarse mesh's single values are rough.
  const [totals, counts] = [stress.slice(), new Float64Array(stress.length).fill(1)];
  for (const node of new Set(faces))
    for (const corner of parents.subarray(2 * node, 2 * node + 2)) {
      totals[corner] += stress[node];
      counts[corner]++;
    }
  const worst = new Map<number, Hollow & { expected: number }>();
  for (const node of new Set(faces.filter((_, i) => i % 6 < 3))) {
    const point = pointOf(nodes, node);
    const size = sizeAt(sizes, point);
    const near =
      stress[node] > 0
        ? hollows.within(point, size / 3).filter(({ radius }) => radius > 0 && IN_FILLET * radius < size)
        : [];
    if (near.length === 0) continue;
    const hollow = leastBy(near, ({ at }) => gapBetween(at, point));
    const expected = (totals[node] / counts[node]) * Math.max(1, size / hollow.radius) ** SINGULARITY;
    if (expected > (worst.get(hollow.fillet)?.expected ?? 0)) worst.set(hollow.fillet, { expected, ...hollow });
  }
  const clear = mostBy(range(0, stress.length - 1), (node) => (doubts[node] === 0 ? stress[node] : 0));
  const fillets = [...worst.values()].sort((a, b) => b.expected - a.expected).slice(0, MOST_FILLETS);
  const highest = Math.max(stress[clear], fillets[0]?.expected ?? 0);
  const size = sizeAt(sizes, pointOf(nodes, clear));
  return [
    ...fillets
      .filter(({ expected }) => expected > WORTH_REFINING * highest)
      .map(({ at, radius }) => ({ at, radius: ROUND_FILLET * radius, size: IN_FILLET * radius })),
    ...(stress[clear] > WORTH_REFINING * highest ? [{ at: pointOf(nodes, clear), radius: size, size: size / 2 }] : []),
  ];
}
