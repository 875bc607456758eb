/** Loads and holds one mesh, and solves it. */
import { Matrix, solve } from "ml-matrix";
import { greatest, mostBy, range } from "../../../geometry/numeric.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, cross, difference, dot, scaled, unit } from "../../../geometry/shapes/vectors.ts";
import { gapBetween } from "../../../geometry/volume/point-tree.ts";
import type { VolumeMesh } from "../../../geometry/volume/quadratic.ts";
import { pointOf } from "../../../geometry/volume/surface-tree.ts";
import type { Wrench } from "../../machine/housing/reactions.ts";
import { together } from "../../machine/housing/reactions.ts";
import type { BlockMatrix } from "./blocks.ts";
import { multiply } from "./blocks.ts";
import { stiffnessOf, volumeOfElement } from "./elements.ts";
import { addTo, dotOf, iterate } from "./iterate.ts";
import type { Body, Problem } from "./problem.ts";
import type { Spot, WeighedSpot } from "./spread.ts";
import { nodalForces, resultantOf, spotsIn, spotsOf, tractionsOn } from "./spread.ts";

export interface Solution {
  readonly spots: readonly Spot[];
  /** Three for each node: the loads, and the displacements. */
  readonly forces: Float64Array;
  readonly moved: Float64Array;
  /** The nodes that are fixed, or else the six sums of displacements that are held at 0. */
  readonly fixed: readonly number[];
  readonly means: readonly Float64Array[];
  /** Of each support, from the elements' own forces. */
  readonly reactions: readonly Wrench[];
  /** What loads and reactions leave unbalanced, as a share of the loads. */
  readonly imbalance: number;
  /** For each node: the highest traction of a load, and of a support, on its faces. A fixed one's is infinite. */
  readonly loaded: Float64Array;
  readonly held: Float64Array;
}

/** A fixed node is tied to the ground by a spring this many times as stiff as it is itself. */
const RIGID = 1e9;
/** Of an element's weight, at a corner and at the middle of an edge. */
const WEIGHT_SHARES = { corner: -1 / 20, middle: 1 / 5 };

const sixOf = ({ force, moment }: Wrench): number[] => [...force, ...moment];
const times = ({ force, moment }: Wrench, factor: number): Wrench => ({
  force: scaled(force, factor),
  moment: scaled(moment, factor),
});
const NONE: Wrench = { force: [0, 0, 0], moment: [0, 0, 0] };
const directionOf = (force: Point3): Point3 | undefined => (dot(force, force) > 1e-18 ? unit(force) : undefined);

/** Returns the spring's stiffness. */
function fix({ starts, values }: BlockMatrix, node: number, axis: number): number {
  const at = 9 * (starts[node + 1] - 1) + 4 * axis;
  const spring = RIGID * values[at];
  values[at] += spring;
  return spring;
}

/** Six freedoms of three corners that lie far apart, which stop a balanced body from drifting and nothing more. */
function pinsOf({ nodes, parents }: VolumeMesh): [node: number, axis: number][] {
  const corners = range(0, nodes.length / 3 - 1).filter((node) => parents[2 * node] === node);
  const at = (node: number): Point3 => pointOf(nodes, node);
  const first = mostBy(corners, (node) => gapBetween(at(node), at(corners[0])));
  const second = mostBy(corners, (node) => gapBetween(at(node), at(first)));
  const along = difference(at(second), at(first));
  const across = (node: number): Point3 => cross(along, difference(at(node), at(first)));
  const third = mostBy(corners, (node) => Math.hypot(...across(node)));
  const mainAxis = (vector: Point3): number => mostBy([0, 1, 2], (k) => Math.abs(vector[k]));
  return [0, 1, 2].flatMap((k): [number, number][] => [
    [first, k],
    ...(k === mainAxis(along) ? [] : [[second, k] as [number, number]]),
    ...(k === mainAxis(across(third)) ? [[third, k] as [number, number]] : []),
  ]);
}

function addWeight(mesh: VolumeMesh, bodyOf: (element: number) => Body, gravity: Point3, forces: Float64Array): void {
  for (let e = 0; e < mesh.elements.length / 10; e++) {
    const mass = 1e-9 * bodyOf(e).material.density * volumeOfElement(mesh, e);
    for (let i = 0; i < 10; i++)
      for (let k = 0; k < 3; k++)
        forces[3 * mesh.elements[10 * e + i] + k] +=
          mass * gravity[k] * (i < 4 ? WEIGHT_SHARES.corner : WEIGHT_SHARES.middle);
  }
}

/** Moves the body as a whole, until the held means are 0. */
function settle(
  nodes: Float64Array,
  moved: Float64Array,
  holds: readonly Wrench[],
  means: readonly Float64Array[],
): void {
  const motion = solve(
    new Matrix(holds.map(sixOf)),
    Matrix.columnVector(means.map((mean) => -dotOf(mean, moved))),
  ).to1DArray();
  const [shift, turn] = [pointOf(motion, 0), pointOf(motion, 1)];
  for (let node = 0; node < nodes.length / 3; node++)
    moved.set(added(added(pointOf(moved, node), shift), cross(turn, pointOf(nodes, node))), 3 * node);
}

function imbalanceOf(nodes: Float64Array, loads: readonly Wrench[], reactions: readonly Wrench[]): number {
  const origin = pointOf(nodes, 0);
  const size = greatest(range(0, nodes.length / 3 - 1), (node) => gapBetween(pointOf(nodes, node), origin));
  const measure = ({ force, moment }: Wrench): number =>
    Math.hypot(...force, ...scaled(difference(moment, cross(origin, force)), 1 / size));
  return measure([...loads, ...reactions].reduce(together, NONE)) / (greatest(loads, measure) || 1);
}

export function solveOn(
  mesh: VolumeMesh,
  { loads, supports, gravity }: Problem,
  bodyOf: (element: number) => Body,
  tolerance: number,
  onStep?: (share: number) => void,
): Solution {
  const { nodes, faces } = mesh;
  const [spots, forces] = [spotsOf(mesh), new Float64Array(nodes.length)];
  const [loaded, held] = [0, 1].map(() => new Float64Array(nodes.length / 3));
  const nodesOf = ({ face }: Spot): Int32Array => faces.subarray(6 * face, 6 * face + 6);
  const spread = (own: readonly WeighedSpot[], wrench: Wrench, pushed?: Point3, marks?: Float64Array): Float64Array => {
    const tractions = tractionsOn(own, wrench, pushed);
    if (marks)
      own.forEach((spot, i) =>
        nodesOf(spot).forEach((node) => (marks[node] = Math.max(marks[node], Math.hypot(...tractions[i])))),
      );
    return nodalForces(mesh, own, tractions);
  };
  if (gravity) addWeight(mesh, bodyOf, gravity, forces);
  const applied = [resultantOf(nodes, forces), ...loads.map(({ wrench }) => wrench)];
  for (const load of loads)
    addTo(
      forces,
      spread(spotsIn(spots, load), load.wrench, load.pressed ? directionOf(load.wrench.force) : undefined, loaded),
      1,
    );

  const matrix = stiffnessOf(mesh, (e) => bodyOf(e).material);
  const patches = supports.map((support) => spotsIn(spots, support));
  const holds = supports.flatMap((support) => support.holds ?? []);
  const [balanced, means, fixed]: [Float64Array, Float64Array[], number[]] = [forces.slice(), [], []];
  if (holds.length > 0) {
    const sizes = solve(
      new Matrix(holds.map(sixOf)).transpose(),
      Matrix.columnVector(sixOf(times(applied.reduce(together), -1))),
    ).to1DArray();
    supports.forEach(({ holds: own = [], pressed }, s) => {
      const reaction = own.map((one, i) => times(one, sizes[means.length + i])).reduce(together, NONE);
      const pushed = pressed ? directionOf(reaction.force) : undefined;
      addTo(balanced, spread(patches[s], reaction, pushed, held), 1);
      means.push(...own.map((one) => spread(patches[s], one, pushed)));
    });
  } else for (const node of new Set(patches.flat().flatMap((spot) => [...nodesOf(spot)]))) fixed.push(node);
  for (const node of fixed) held[node] = Infinity;
  const ties = holds.length > 0 ? pinsOf(mesh) : fixed.flatMap((node) => [0, 1, 2].map((k) => [node, k]));
  const springs = ties.map(([node, axis]) => fix(matrix, node, axis));

  const moved = iterate(matrix, mesh, balanced, tolerance, onStep);
  const unbalanced = new Float64Array(nodes.length);
  multiply(matrix, moved, unbalanced);
  ties.forEach(([node, axis], i) => (unbalanced[3 * node + axis] -= springs[i] * moved[3 * node + axis]));
  addTo(unbalanced, forces, -1);
  if (holds.length > 0) settle(nodes, moved, holds, means);
  // A node that two supports share counts for the first.
  const reactions = patches.map((own) => {
    const taken = new Float64Array(nodes.length);
    for (const node of new Set(own.flatMap((spot) => [...nodesOf(spot)]))) {
      taken.set(pointOf(unbalanced, node), 3 * node);
      unbalanced.fill(0, 3 * node, 3 * node + 3);
    }
    return resultantOf(nodes, taken);
  });
  return {
    spots,
    forces,
    moved,
    fixed,
    means,
    reactions,
    imbalance: imbalanceOf(nodes, applied, reactions),
    loaded,
    held,
  };
}
