/** Spreads a force and a moment over a patch of the mesh's surface, as forces at its nodes. */
import { Matrix, pseudoInverse } from "ml-matrix";
import { greatest, sum } from "../../../geometry/numeric.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, cross, difference, dot, scaled, unit } from "../../../geometry/shapes/vectors.ts";
import { gapBetween } from "../../../geometry/volume/point-tree.ts";
import type { VolumeMesh } from "../../../geometry/volume/quadratic.ts";
import { pointOf } from "../../../geometry/volume/surface-tree.ts";
import type { Wrench } from "../../machine/housing/reactions.ts";
import type { Patch } from "./problem.ts";

/** One of the three Gauss points of an outer face. */
export interface Spot {
  readonly face: number;
  readonly at: Point3;
  readonly normal: Point3;
  readonly area: number;
  /** The share of each of the face's six nodes. */
  readonly shares: readonly number[];
}

export interface WeighedSpot extends Spot {
  readonly weight: number;
}

const RULE = [0, 1, 2].map((near) => {
  const [a, b, c] = [0, 1, 2].map((k) => (k === near ? 2 / 3 : 1 / 6));
  return {
    shares: [a * (2 * a - 1), b * (2 * b - 1), c * (2 * c - 1), 4 * a * b, 4 * b * c, 4 * c * a],
    first: [1 - 4 * a, 4 * b - 1, 0, 4 * (a - b), 4 * c, -4 * c],
    second: [1 - 4 * a, 0, 4 * c - 1, -4 * b, 4 * b, 4 * (a - c)],
  };
});

export function spotsOf({ nodes, faces }: VolumeMesh): Spot[] {
  const spots: Spot[] = [];
  for (let face = 0; face < faces.length / 6; face++) {
    const points = [0, 1, 2, 3, 4, 5].map((i) => pointOf(nodes, faces[6 * face + i]));
    const blend = (weights: readonly number[]): Point3 =>
      points.reduce<Point3>((total, point, i) => added(total, point, weights[i]), [0, 0, 0]);
    for (const { shares, first, second } of RULE) {
      const vector = cross(blend(first), blend(second));
      spots.push({ face, shares, at: blend(shares), normal: unit(vector), area: Math.sqrt(dot(vector, vector)) / 6 });
    }
  }
  return spots;
}

/** Fewer could not carry a moment about every axis. */
const FEWEST_SPOTS = 9;

export function spotsIn(spots: readonly Spot[], { region, at }: Patch): WeighedSpot[] {
  const own = spots.flatMap((spot) => {
    const weight = region(spot.at, spot.normal);
    return weight > 0 ? { weight, ...spot } : [];
  });
  if (own.length >= FEWEST_SPOTS) return own;
  const nearest = spots
    .map((spot) => ({ spot, gap: gapBetween(spot.at, own[0]?.at ?? at) }))
    .sort((a, b) => a.gap - b.gap);
  return nearest.slice(0, 2 * FEWEST_SPOTS).map(({ spot }) => ({ weight: 1, ...spot }));
}

const total = (vectors: readonly Point3[]): Point3 => vectors.reduce((all, one) => added(all, one), [0, 0, 0]);

/**
 * The traction at each spot, in MPa. With `pushed`, the force along that direction is a pressure that follows the
 * cosine. All the rest is spread as by a rigid body on springs, so that the sum is exactly the wrench.
 */
export function tractionsOn(spots: readonly WeighedSpot[], { force, moment }: Wrench, pushed?: Point3): Point3[] {
  const pressures = spots.map(({ normal, weight }) =>
    scaled(normal, pushed ? weight * Math.min(0, dot(normal, pushed)) : 0),
  );
  const push = total(pressures.map((one, i) => scaled(one, spots[i].area)));
  const pressed = pressures.map((one) => scaled(one, dot(push, force) / (dot(push, push) || 1)));
  const area = sum(spots.map((spot) => spot.weight * spot.area));
  const middle = scaled(total(spots.map((spot) => scaled(spot.at, spot.weight * spot.area))), 1 / area);
  const arms = spots.map(({ at }) => difference(at, middle));
  const forces = pressed.map((one, i) => scaled(one, spots[i].area));
  const even = scaled(difference(force, total(forces)), 1 / area);
  const about = difference(
    difference(moment, cross(middle, force)),
    total(forces.map((one, i) => cross(arms[i], one))),
  );
  const inertia = [0, 1, 2].map((i) =>
    [0, 1, 2].map((j) =>
      sum(arms.map((arm, k) => spots[k].weight * spots[k].area * (Number(i === j) * dot(arm, arm) - arm[i] * arm[j]))),
    ),
  );
  const scale = greatest(inertia.flat(), Math.abs);
  const [x, y, z] = pseudoInverse(new Matrix(inertia).div(scale))
    .mmul(Matrix.columnVector([...about]))
    .div(scale)
    .to1DArray();
  return arms.map((arm, i) => added(pressed[i], added(even, cross([x, y, z], arm)), spots[i].weight));
}

/** Three for each node of the mesh. */
export function nodalForces(
  { nodes, faces }: VolumeMesh,
  spots: readonly Spot[],
  tractions: readonly Point3[],
): Float64Array {
  const forces = new Float64Array(nodes.length);
  spots.forEach(({ face, shares, area }, s) =>
    shares.forEach((share, i) => {
      for (let k = 0; k < 3; k++) forces[3 * faces[6 * face + i] + k] += share * area * tractions[s][k];
    }),
  );
  return forces;
}

export function resultantOf(nodes: Float64Array, forces: Float64Array): Wrench {
  let [force, moment]: Point3[] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (let node = 0; node < nodes.length / 3; node++) {
    if (!forces[3 * node] && !forces[3 * node + 1] && !forces[3 * node + 2]) continue;
    const own = pointOf(forces, node);
    [force, moment] = [added(force, own), added(moment, cross(pointOf(nodes, node), own))];
  }
  return { force, moment };
}
