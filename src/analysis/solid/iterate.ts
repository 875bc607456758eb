/**
 * Conjugate gradients on the ten-node elements. Each step is prepared by a Gauss-Seidel sweep, an exact solution on the
 * corner nodes alone, and a sweep back.
 */
import { clamp } from "../../../geometry/numeric.ts";
import type { VolumeMesh } from "../../../geometry/volume/quadratic.ts";
import type { BlockMatrix } from "./blocks.ts";
import { addBlock, invertBlock, matrixFor, multiply } from "./blocks.ts";
import { dissect, factorise } from "./direct.ts";

const MOST_STEPS = 1500;

/** The same problem on four-node elements. `parents` numbers their nodes, two for each fine one. */
function coarseOf(
  matrix: BlockMatrix,
  mesh: VolumeMesh,
): { parents: Int32Array; solve: (vector: Float64Array) => void; size: number } {
  const corners = [...mesh.parents.keys()].filter((i) => i % 2 === 0 && mesh.parents[i] === i / 2).map((i) => i / 2);
  const numbers = new Int32Array(mesh.parents.length / 2);
  const patternOf = (): BlockMatrix =>
    matrixFor(
      mesh.elements.filter((_, i) => i % 10 < 4).map((node) => numbers[node]),
      4,
      corners.length,
    );
  corners.forEach((node, i) => (numbers[node] = i));
  const ranks = dissect(
    patternOf(),
    Float64Array.from(corners.flatMap((node) => [...mesh.nodes.subarray(3 * node, 3 * node + 3)])),
  );
  corners.forEach((node, i) => (numbers[node] = ranks[i]));
  const [coarse, parents] = [patternOf(), mesh.parents.map((node) => numbers[node])];
  const { starts, columns, values } = matrix;
  const turned = new Float64Array(9);
  for (let row = 0; row < starts.length - 1; row++)
    for (let p = starts[row]; p < starts[row + 1]; p++) {
      const column = columns[p];
      const rows = parents[2 * row] === parents[2 * row + 1] ? 1 : 2;
      const others = parents[2 * column] === parents[2 * column + 1] ? 1 : 2;
      for (let i = 0; i < rows; i++)
        for (let j = 0; j < others; j++) {
          const a = parents[2 * row + i];
          const b = parents[2 * column + j];
          if (row !== column || a >= b) addBlock(coarse, a, b, values, 9 * p, 1 / (rows * others));
          if (row === column || a !== b) continue;
          for (let k = 0; k < 9; k++) turned[k] = values[9 * p + 3 * (k % 3) + Math.floor(k / 3)];
          addBlock(coarse, a, a, turned, 0, 1 / (rows * others));
        }
    }
  return { parents, solve: factorise(coarse), size: 3 * corners.length };
}

/** From x = 0, down the rows. Leaves in `left` what x leaves of the load. */
function sweepDown(
  { starts, columns, values: a }: BlockMatrix,
  d: Float64Array,
  load: Float64Array,
  x: Float64Array,
  left: Float64Array,
): void {
  for (let row = 0; row < starts.length - 1; row++) {
    const [r, q, end] = [3 * row, 9 * row, starts[row + 1] - 1];
    // prettier-ignore
    let s0 = load[r], s1 = load[r + 1], s2 = load[r + 2];
    for (let p = starts[row]; p < end; p++) {
      const c = 3 * columns[p];
      const k = 9 * p;
      s0 -= a[k] * x[c] + a[k + 1] * x[c + 1] + a[k + 2] * x[c + 2];
      s1 -= a[k + 3] * x[c] + a[k + 4] * x[c + 1] + a[k + 5] * x[c + 2];
      s2 -= a[k + 6] * x[c] + a[k + 7] * x[c + 1] + a[k + 8] * x[c + 2];
    }
    const x0 = (x[r] = d[q] * s0 + d[q + 1] * s1 + d[q + 2] * s2);
    const x1 = (x[r + 1] = d[q + 3] * s0 + d[q + 4] * s1 + d[q + 5] * s2);
    const x2 = (x[r + 2] = d[q + 6] * s0 + d[q + 7] * s1 + d[q + 8] * s2);
    left[r] = left[r + 1] = left[r + 2] = 0;
    for (let p = starts[row]; p < end; p++) {
      const c = 3 * columns[p];
      const k = 9 * p;
      left[c] -= a[k] * x0 + a[k + 3] * x1 + a[k + 6] * x2;
      left[c + 1] -= a[k + 1] * x0 + a[k + 4] * x1 + a[k + 7] * x2;
      left[c + 2] -= a[k + 2] * x0 + a[k + 5] * x1 + a[k + 8] * x2;
    }
  }
}

/** Up the rows again. `left` starts as the load, and is used up. */
function sweepUp(
  { starts, columns, values: a }: BlockMatrix,
  d: Float64Array,
  x: Float64Array,
  left: Float64Array,
): void {
  for (let row = starts.length - 2; row >= 0; row--) {
    const [r, q, end] = [3 * row, 9 * row, starts[row + 1] - 1];
    // prettier-ignore
    let s0 = left[r], s1 = left[r + 1], s2 = left[r + 2];
    // Backwards like the rows, so that the matrix streams from memory in one direction.
    for (let p = end - 1, first = starts[row]; p >= first; p--) {
      const c = 3 * columns[p];
      const k = 9 * p;
      s0 -= a[k] * x[c] + a[k + 1] * x[c + 1] + a[k + 2] * x[c + 2];
      s1 -= a[k + 3] * x[c] + a[k + 4] * x[c + 1] + a[k + 5] * x[c + 2];
      s2 -= a[k + 6] * x[c] + a[k + 7] * x[c + 1] + a[k + 8] * x[c + 2];
    }
    const x0 = (x[r] = d[q] * s0 + d[q + 1] * s1 + d[q + 2] * s2);
    const x1 = (x[r + 1] = d[q + 3] * s0 + d[q + 4] * s1 + d[q + 5] * s2);
    const x2 = (x[r + 2] = d[q + 6] * s0 + d[q + 7] * s1 + d[q + 8] * s2);
    for (let p = starts[row]; p < end; p++) {
      const c = 3 * columns[p];
      const k = 9 * p;
      left[c] -= a[k] * x0 + a[k + 3] * x1 + a[k + 6] * x2;
      left[c + 1] -= a[k + 1] * x0 + a[k + 4] * x1 + a[k + 7] * x2;
      left[c + 2] -= a[k + 2] * x0 + a[k + 5] * x1 + a[k + 8] * x2;
    }
  }
}

export function dotOf(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function addTo(target: Float64Array, source: Float64Array, times: number): void {
  for (let i = 0; i < target.length; i++) target[i] += times * source[i];
}

/** Until the error of the energy norm is `tolerance` of the whole. `onStep` is told the share of the way that is done. */
export function iterate(
  matrix: BlockMatrix,
  mesh: VolumeMesh,
  load: Float64Array,
  tolerance: number,
  onStep?: (share: number) => void,
): Float64Array {
  const { parents, solve, size } = coarseOf(matrix, mesh);
  const inverses = new Float64Array(3 * load.length);
  for (let row = 0; row < load.length / 3; row++)
    invertBlock(matrix.values, 9 * (matrix.starts[row + 1] - 1), inverses, 9 * row);
  const [moved, guess, heading, work] = [0, 1, 2, 3].map(() => new Float64Array(load.length));
  const [residual, coarse] = [load.slice(), new Float64Array(size)];
  const correct = (target: Float64Array, left: Float64Array): void => {
    coarse.fill(0);
    for (let i = 0; i < parents.length; i++)
      for (let k = 0; k < 3; k++) coarse[3 * parents[i] + k] += left[3 * (i >> 1) + k] / 2;
    solve(coarse);
    for (let i = 0; i < parents.length; i++)
      for (let k = 0; k < 3; k++) target[3 * (i >> 1) + k] += coarse[3 * parents[i] + k] / 2;
  };
  const prepare = (): number => {
    sweepDown(matrix, inverses, residual, guess, work);
    correct(guess, work);
    work.set(residual);
    sweepUp(matrix, inverses, guess, work);
    return dotOf(residual, guess);
  };
  const first = prepare();
  for (let [step, now, before] = [0, first, Infinity]; now > tolerance ** 2 * first; step++) {
    if (step > MOST_STEPS) throw new RangeError("its equations do not converge");
    for (let i = 0; i < heading.length; i++) heading[i] = guess[i] + (now / before) * heading[i];
    multiply(matrix, heading, work);
    const length = now / dotOf(heading, work);
    addTo(moved, heading, length);
    addTo(residual, work, -length);
    [before, now] = [now, prepare()];
    onStep?.(clamp(Math.log(now / first) / Math.log(tolerance ** 2), 0, 1));
  }
  // What is left then has no resultant, which a single support would have to take.
  correct(moved, residual);
  return moved;
}
