/** Meshes a problem's bodies, solves them, and does both again with finer elements where the stress is highest. */
import type { ManifoldToplevel } from "manifold-3d";
import { range, sum } from "../../../geometry/numeric.ts";
import { cellsOf, metalAt } from "../../../geometry/probe/cells.ts";
import { dot } from "../../../geometry/shapes/vectors.ts";
import { creasesOf } from "../../../geometry/volume/creases.ts";
import type { VolumeMesh } from "../../../geometry/volume/quadratic.ts";
import { quadraticMesh } from "../../../geometry/volume/quadratic.ts";
import type { Sizes } from "../../../geometry/volume/sizes.ts";
import { FINEST_SHARE, TURN } from "../../../geometry/volume/sizes.ts";
import type { Surface } from "../../../geometry/volume/surface.ts";
import { surfaceOf } from "../../../geometry/volume/surface.ts";
import { areaVector, cornersOfTriangle, pointOf, SurfaceTree } from "../../../geometry/volume/surface-tree.ts";
import { middleOfPoints, tetrahedraOf, TooManyPoints } from "../../../geometry/volume/tetrahedra.ts";
import { type Stresses, volumeOfElement } from "./elements.ts";
import { stressesOf } from "./elements.ts";
import { doubtsOf, hollowsOf, refinementsFor } from "./notches.ts";
import type { Body, Problem } from "./problem.ts";
import type { Solution } from "./statics.ts";
import { solveOn } from "./statics.ts";

export interface Solved extends Solution, Stresses {
  readonly mesh: VolumeMesh;
  /** For each element, the index of its body. */
  readonly bodies: Uint8Array;
  /** For each node, an index of `DOUBTS`. */
  readonly doubts: Uint8Array;
  readonly sizes: Sizes;
  /** Of the meshed bodies' true surface, in mm³. */
  readonly volume: number;
}

export interface MeshOptions {
  /** Elements are this many times finer than usual (1). */
  readonly fineness?: number;
  /** Of the equations, in the norm of energy. */
  readonly tolerance?: number;
  /** `done` runs from 0 to 1. */
  readonly onProgress?: (step: string, done: number) => void;
}

/** Of the elements' corners. With the middles of their edges, that is some 600,000 equations. */
export const MOST_POINTS = 30_000;
/** The corners that a part's surface gets, unless its walls are so thin that it needs more; and the most that those get it. */
const SURFACE_POINTS = { usual: 600, most: 3500 };
/** In mean thicknesses of the walls: the longest edge, and the finest detail. */
const OF_WALL = { size: 2.5, finest: 0.4 };
/** The share by which the volume of the mesh may miss that of the solid. */
const MOST_LOST = 0.05;
/** The first solution only has to find the notches. */
const TOLERANCE = { first: 3e-3, last: 3e-6 };

function measure(surface: Surface): { area: number; volume: number } {
  let [area, volume] = [0, 0];
  for (let t = 0; t < surface.triangles.length / 3; t++) {
    const corners = cornersOfTriangle(surface, t);
    const vector = areaVector(corners);
    area += Math.sqrt(dot(vector, vector)) / 2;
    volume += dot(vector, corners[0]) / 6;
  }
  return { area, volume };
}

function usualSizes({ area, volume }: ReturnType<typeof measure>, fineness: number): Sizes {
  const wall = (2 * volume) / area;
  const [coarsest, finest] = [SURFACE_POINTS.usual, SURFACE_POINTS.most].map((points) => Math.sqrt(area / points));
  const usual = Math.max(finest, Math.min(coarsest, OF_WALL.size * wall)) / fineness;
  // This is too few rather than too many, and known before anything is meshed.
  if (area / usual ** 2 + volume / usual ** 3 > MOST_POINTS) throw new TooManyPoints();
  return { usual, finest: Math.min(FINEST_SHARE * usual, OF_WALL.finest * wall), refinements: [] };
}

/** An element whose middle lies in no body, as at a rounded edge, takes that of the one before it. */
function bodiesOfElements({ nodes, elements }: VolumeMesh, bodies: readonly Body[]): Uint8Array {
  const cells = bodies.length > 1 ? bodies.map(({ shape, frame }) => cellsOf(shape, frame)) : [];
  let last = 0;
  return Uint8Array.from({ length: elements.length / 10 }, (_, e) => {
    const middle = middleOfPoints([0, 1, 2, 3].map((k) => pointOf(nodes, elements[10 * e + k])));
    const found =
      cells.length === 0 || metalAt(cells[last], middle) ? last : cells.findIndex((own) => metalAt(own, middle));
    return (last = found < 0 ? last : found);
  });
}

export function solveProblem(
  kernel: ManifoldToplevel,
  problem: Problem,
  { fineness = 1, tolerance = TOLERANCE.last, onProgress }: MeshOptions = {},
): Solved {
  onProgress?.("Cutting the solid", 0);
  const surface = surfaceOf(kernel, problem.bodies);
  const measured = measure(surface);
  const coarse = usualSizes(measured, fineness);
  const [tree, creases] = [new SurfaceTree(surface), creasesOf(surface, (2 * coarse.usual) / TURN)];
  const hollows = hollowsOf(creases, coarse.finest);
  const solveWith = (sizes: Sizes, within: number, [from, to]: readonly number[]): Solved => {
    onProgress?.("Meshing", from);
    const mesh = quadraticMesh(tetrahedraOf(tree, creases, sizes, MOST_POINTS), tree);
    const meshed = sum(range(0, mesh.elements.length / 10 - 1).map((e) => volumeOfElement(mesh, e)));
    if (!(Math.abs(meshed / measured.volume - 1) < MOST_LOST)) throw new RangeError("its mesh does not fill its solid");
    const bodies = bodiesOfElements(mesh, problem.bodies);
    const bodyOf = (e: number): Body => problem.bodies[bodies[e]];
    const onStep = (share: number): void => onProgress?.("Solving", from + ((1 + share) * (to - from)) / 2);
    onStep(0);
    const solution = solveOn(mesh, problem, bodyOf, within, onStep);
    const stresses = stressesOf(
      mesh,
      (e) => bodyOf(e).material,
      solution.moved,
      (e) => problem.subjects.includes(bodyOf(e).id),
    );
    const doubts = doubtsOf(mesh, solution, stresses.stress, hollows, sizes);
    return { mesh, bodies, doubts, sizes, volume: measured.volume, ...solution, ...stresses };
  };
  // A part's own weight is no load that its notches need be known under.
  if (problem.loads.length === 0) return solveWith(coarse, tolerance, [0.1, 1]);
  const first = solveWith(coarse, TOLERANCE.first, [0.1, 0.4]);
  const refinements = [
    ...refinementsFor(first.mesh, first.stress, first.doubts, hollows, coarse),
    ...[...problem.loads, ...problem.supports].flatMap(({ detail }) => detail ?? []),
  ].map((one) => ({ ...one, size: one.size / fineness }));
  return solveWith({ ...coarse, refinements }, tolerance, [0.4, 1]);
}
