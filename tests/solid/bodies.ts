/** Plain bodies whose stresses are known. */
import { IDENTITY } from "../../geometry/shapes/frame.ts";
import { loadManifold } from "../../geometry/volume/load-manifold.ts";
import { pointOf } from "../../geometry/volume/surface-tree.ts";
import { solveProblem } from "../../src/analysis/solid/adapt.ts";
import { ALL, holding } from "../../src/analysis/solid/regions.ts";

export const STEEL = { name: "Steel", elasticModulus: 200_000, poissonRatio: 0.3, density: 7800 };
const kernel = await loadManifold();

export const endAt = (z, looks) => ({
  name: "End",
  at: [0, 0, z],
  region: (point, normal) => Number(Math.abs(point[2] - z) < 1e-6 && looks * normal[2] > 0.99),
});

/** Held by the mean of its end at z = `from`, which is free to warp and to shrink. */
export function solveBody(shape, loads, { from = 0, ...options } = {}) {
  const supports = [{ ...endAt(from, -1), holds: holding(IDENTITY, [0, 0, from], ALL, ALL) }];
  const bodies = [{ id: "body", shape, frame: IDENTITY, material: STEEL }];
  const solved = solveProblem(kernel, { bodies, subjects: ["body"], loads, supports }, options);
  const nodes = Array.from(solved.stress, (stress, i) => ({
    stress,
    at: pointOf(solved.mesh.nodes, i),
    moved: pointOf(solved.moved, i),
    tensor: [...solved.tensors.subarray(6 * i, 6 * i + 6)],
  }));
  return { solved, nodes };
}
