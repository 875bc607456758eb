/** The stiffness and the stresses of ten-node tetrahedra, by four Gauss points. */
import { EDGES } from "../../../geometry/volume/complex.ts";
import type { VolumeMesh } from "../../../geometry/volume/quadratic.ts";
import { GAUSS_SLOPES, gradientsAt, TO_CORNER } from "../../../geometry/volume/quadratic.ts";
import type { Elastic } from "../fem/elasticity.ts";
import type { BlockMatrix } from "./blocks.ts";
import { blockAt, matrixFor } from "./blocks.ts";

/** Of each element. */
export type MaterialOf = (element: number) => Elastic;

const GAUSS_WEIGHT = 1 / 24;

function lameOf({ elasticModulus: E, poissonRatio: nu }: Elastic): [lambda: number, mu: number] {
  return [(E * nu) / ((1 + nu) * (1 - 2 * nu)), E / (2 + 2 * nu)];
}

export const volumeOfElement = (mesh: VolumeMesh, e: number): number =>
  GAUSS_SLOPES.reduce((total, slopes) => total + GAUSS_WEIGHT * gradientsAt(mesh, e, slopes), 0);

export function stiffnessOf(mesh: VolumeMesh, materialOf: MaterialOf): BlockMatrix {
  const { elements } = mesh;
  const matrix = matrixFor(elements, 10, mesh.nodes.length / 3);
  const { values } = matrix;
  const [all, products] = [new Float64Array(120), new Float64Array(9)];
  const gradients = GAUSS_SLOPES.map((_, g) => all.subarray(30 * g, 30 * g + 30));
  for (let e = 0; e < elements.length / 10; e++) {
    const [lambda, mu] = lameOf(materialOf(e));
    for (let g = 0; g < 4; g++) {
      const root = Math.sqrt(GAUSS_WEIGHT * gradientsAt(mesh, e, GAUSS_SLOPES[g], gradients[g]));
      for (let k = 30 * g; k < 30 * g + 30; k++) all[k] *= root;
    }
    for (let i = 0; i < 10; i++)
      for (let j = 0; j < 10; j++) {
        if (elements[10 * e + i] < elements[10 * e + j]) continue;
        for (let a = 0, p = 3 * i; a < 9; a += 3, p++)
          for (let b = 0, q = 3 * j; b < 3; b++, q++)
            products[a + b] =
              all[p] * all[q] + all[p + 30] * all[q + 30] + all[p + 60] * all[q + 60] + all[p + 90] * all[q + 90];
        const at = blockAt(matrix, elements[10 * e + i], elements[10 * e + j]);
        const trace = mu * (products[0] + products[4] + products[8]);
        for (let a = 0; a < 3; a++)
          for (let b = 0; b < 3; b++)
            values[at + 3 * a + b] += lambda * products[3 * a + b] + mu * products[3 * b + a] + (a === b ? trace : 0);
      }
  }
  return matrix;
}

/** The axes of the six stresses: xx, yy, zz, xy, yz, zx. */
const [ROWS, COLUMNS] = [
  [0, 1, 2, 0, 1, 2],
  [0, 1, 2, 1, 2, 0],
];

export function vonMises(s: ArrayLike<number>, at: number): number {
  const normal = (s[at] - s[at + 1]) ** 2 + (s[at + 1] - s[at + 2]) ** 2 + (s[at + 2] - s[at]) ** 2;
  return Math.sqrt(normal / 2 + 3 * (s[at + 3] ** 2 + s[at + 4] ** 2 + s[at + 5] ** 2));
}

/** Six stresses at each of the ten nodes of one element, carried out linearly from its Gauss points. */
function stressesIn(
  mesh: VolumeMesh,
  e: number,
  material: Elastic,
  moved: Float64Array,
  out: Float64Array,
  scratch: Float64Array,
): void {
  const [lambda, mu] = lameOf(material);
  for (let g = 0; g < 4; g++) {
    gradientsAt(mesh, e, GAUSS_SLOPES[g], scratch);
    for (let k = 0; k < 6; k++) {
      let strain = 0;
      for (let i = 0; i < 10; i++) {
        const node = 3 * mesh.elements[10 * e + i];
        strain +=
          moved[node + ROWS[k]] * scratch[3 * i + COLUMNS[k]] + moved[node + COLUMNS[k]] * scratch[3 * i + ROWS[k]];
      }
      out[6 * g + k] = strain / 2;
    }
    const swelling = out[6 * g] + out[6 * g + 1] + out[6 * g + 2];
    for (let k = 0; k < 6; k++) out[6 * g + k] = 2 * mu * out[6 * g + k] + (k < 3 ? lambda * swelling : 0);
  }
  for (let k = 0; k < 6; k++) {
    const all = TO_CORNER.all * (out[k] + out[6 + k] + out[12 + k] + out[18 + k]);
    for (let i = 0; i < 4; i++) out[6 * i + k] = all + TO_CORNER.own * out[6 * i + k];
    for (let i = 0; i < 6; i++) out[6 * (4 + i) + k] = (out[6 * EDGES[i][0] + k] + out[6 * EDGES[i][1] + k]) / 2;
  }
}

export interface Stresses {
  /** Six for each node: the mean of its elements'. */
  readonly tensors: Float64Array;
  /** For each node: von Mises of that mean, and how far its elements' own scatter about it (root mean square). */
  readonly stress: Float64Array;
  readonly scatter: Float64Array;
}

/** An element counts by its volume, so that a sliver's doubtful stress does not. Only those that `counts` are taken. */
export function stressesOf(
  mesh: VolumeMesh,
  materialOf: MaterialOf,
  moved: Float64Array,
  counts: (element: number) => boolean = () => true,
): Stresses {
  const count = mesh.nodes.length / 3;
  const [tensors, own, scratch] = [6 * count, 60, 30].map((length) => new Float64Array(length));
  const [weights, squares] = [new Float64Array(count), new Float64Array(count)];
  for (let e = 0; e < mesh.elements.length / 10; e++) {
    if (!counts(e)) continue;
    const volume = volumeOfElement(mesh, e);
    stressesIn(mesh, e, materialOf(e), moved, own, scratch);
    for (let i = 0; i < 10; i++) {
      const node = mesh.elements[10 * e + i];
      weights[node] += volume;
      squares[node] += volume * vonMises(own, 6 * i) ** 2;
      for (let k = 0; k < 6; k++) tensors[6 * node + k] += volume * own[6 * i + k];
    }
  }
  for (let i = 0; i < tensors.length; i++) tensors[i] /= weights[Math.floor(i / 6)] || 1;
  const stress = weights.map((_, node) => vonMises(tensors, 6 * node));
  // Von Mises is a norm, so this is the mean square of the differences between the tensors.
  const scatter = weights.map((weight, node) =>
    Math.sqrt(Math.max(0, squares[node] / (weight || 1) - stress[node] ** 2)),
  );
  return { tensors, stress, scatter };
}
