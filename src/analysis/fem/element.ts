/** The isoparametric six-node triangle. */
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Formulation } from "./elasticity.ts";

/** The six shape functions at a place in the unit triangle, and their derivatives. */
export interface Sample {
  readonly n: readonly number[];
  readonly du: readonly number[];
  readonly dv: readonly number[];
}

export function sampleAt(u: number, v: number): Sample {
  const w = 1 - u - v;
  return {
    n: [w * (2 * w - 1), u * (2 * u - 1), v * (2 * v - 1), 4 * w * u, 4 * u * v, 4 * v * w],
    du: [1 - 4 * w, 4 * u - 1, 0, 4 * (w - u), 4 * v, -4 * v],
    dv: [1 - 4 * w, 0, 4 * v - 1, -4 * u, 4 * u, 4 * (w - v)],
  };
}

/** Each weighs a sixth. */
export const GAUSS_POINTS = [sampleAt(1 / 6, 1 / 6), sampleAt(2 / 3, 1 / 6), sampleAt(1 / 6, 2 / 3)];
export const AT_NODES = [0, 1, 0, 0.5, 0.5, 0].map((u, i) => sampleAt(u, [0, 0, 1, 0, 0.5, 0.5][i]));

/** The three shape functions of an edge, from its start (0) to its end (1). */
export const alongEdge = (t: number): number[] => [(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)];

/** Writes the strains of each of the element's unit displacements, and returns the Jacobian times the thickness. */
export function strainsAt(
  into: Float64Array,
  { n, du, dv }: Sample,
  element: readonly number[],
  nodes: readonly Point2[],
  { strains, weight, freedoms, moduli }: Formulation,
): number {
  let x = 0;
  let xu = 0;
  let xv = 0;
  let yu = 0;
  let yv = 0;
  for (let i = 0; i < 6; i++) {
    const node = nodes[element[i]];
    x += n[i] * node[0];
    xu += du[i] * node[0];
    xv += dv[i] * node[0];
    yu += du[i] * node[1];
    yv += dv[i] * node[1];
  }
  const jacobian = xu * yv - xv * yu;
  for (let i = 0; i < 6; i++) {
    const dx = (yv * du[i] - yu * dv[i]) / jacobian;
    strains(into, i * freedoms * moduli.length, n[i], dx, (xu * dv[i] - xv * du[i]) / jacobian, x);
  }
  return jacobian * weight(x);
}
