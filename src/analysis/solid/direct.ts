/** The exact solution of a block matrix, as L·D·Lᵀ in the order of a nested dissection (George, 1973). */
import { leastBy } from "../../../geometry/numeric.ts";
import { structureOf } from "../fem/cholesky.ts";
import type { BlockMatrix } from "./blocks.ts";
import { invertBlock } from "./blocks.ts";

const SMALLEST_PART = 12;
/** Cuts are tried across each axis, at these shares of a part's nodes. */
const CUTS = [0.5, 0.36, 0.64];

/** For each node, its place in an order that keeps the factor sparse. `places` are their x, y and z. */
export function dissect({ starts, columns }: BlockMatrix, places: Float64Array): Int32Array {
  const count = starts.length - 1;
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (let row = 0; row < count; row++)
    for (const column of columns.subarray(starts[row], starts[row + 1] - 1)) {
      neighbours[row].push(column);
      neighbours[column].push(row);
    }
  const [ranks, stamps] = [new Int32Array(count), new Int32Array(count)];
  let [rank, stamp] = [0, 0];
  const order = (part: readonly number[]): void => {
    if (part.length > SMALLEST_PART) {
      const trials = [0, 1, 2].flatMap((axis) => {
        const sorted = part.toSorted((a, b) => places[3 * a + axis] - places[3 * b + axis]);
        return CUTS.slice(0, part.length > 200 ? 3 : 1).map((share) => {
          const [first, second] = [sorted.slice(0, share * part.length), sorted.slice(share * part.length)];
          stamp++;
          for (const node of second) stamps[node] = stamp;
          const cut = new Set(first.filter((node) => neighbours[node].some((other) => stamps[other] === stamp)));
          return { first, second, cut, cost: cut.size / Math.sqrt(share * (1 - share)) };
        });
      });
      const { first, second, cut } = leastBy(trials, ({ cost }) => cost);
      order(first.filter((node) => !cut.has(node)));
      order(second);
      part = [...cut];
    }
    for (const node of part) ranks[node] = rank++;
  };
  order([...ranks.keys()]);
  return ranks;
}

/** Takes Y·Lᵀ off each later block of the row that is being worked out. Y is its block at `at`. */
function passOn(work: Float64Array, at: number, l: Float64Array, rows: Int32Array, from: number, to: number): void {
  // prettier-ignore
  const y0 = work[at], y1 = work[at + 1], y2 = work[at + 2], y3 = work[at + 3], y4 = work[at + 4], y5 = work[at + 5],
    y6 = work[at + 6], y7 = work[at + 7], y8 = work[at + 8];
  for (let p = from; p < to; p++)
    for (let k = 9 * p, w = 9 * rows[p], end = w + 3; w < end; k += 3, w++) {
      const a = l[k];
      const b = l[k + 1];
      const c = l[k + 2];
      work[w] -= y0 * a + y1 * b + y2 * c;
      work[w + 3] -= y3 * a + y4 * b + y5 * c;
      work[w + 6] -= y6 * a + y7 * b + y8 * c;
    }
}

/** Returns the function that overwrites a right-hand side with its solution. */
export function factorise({ starts, columns, values }: BlockMatrix): (vector: Float64Array) => void {
  const count = starts.length - 1;
  // The lower triangle by rows is the upper one by columns.
  const { parent, first } = structureOf(starts, columns);
  const [rows, l] = [new Int32Array(first[count]), new Float64Array(9 * first[count])];
  const [inverses, work] = [new Float64Array(9 * count), new Float64Array(9 * count)];
  const [seen, reach, next] = [new Int32Array(count), new Int32Array(count), first.slice()];
  for (let row = 0; row < count; row++) {
    let top = count;
    seen[row] = row;
    for (let p = starts[row]; p < starts[row + 1]; p++) {
      let length = 0;
      for (let k = 0; k < 9; k++) work[9 * columns[p] + k] = values[9 * p + k];
      for (let i = columns[p]; seen[i] !== row; i = parent[i]) seen[(reach[length++] = i)] = row;
      while (length > 0) reach[--top] = reach[--length];
    }
    for (; top < count; top++) {
      const at = 9 * reach[top];
      const p = next[reach[top]]++;
      rows[p] = row;
      for (let i = 0; i < 9; i += 3)
        for (let j = 0; j < 3; j++)
          l[9 * p + i + j] =
            work[at + i] * inverses[at + j] +
            work[at + i + 1] * inverses[at + 3 + j] +
            work[at + i + 2] * inverses[at + 6 + j];
      passOn(work, at, l, rows, first[reach[top]], p + 1);
      for (let k = 0; k < 9; k++) work[at + k] = 0;
    }
    invertBlock(work, 9 * row, inverses, 9 * row);
    work.fill(0, 9 * row, 9 * row + 9);
  }

  return (x) => {
    for (let i = 0; i < count; i++) {
      // prettier-ignore
      const a = x[3 * i], b = x[3 * i + 1], c = x[3 * i + 2];
      for (let p = first[i], end = first[i + 1]; p < end; p++) {
        const r = 3 * rows[p];
        const k = 9 * p;
        x[r] -= l[k] * a + l[k + 1] * b + l[k + 2] * c;
        x[r + 1] -= l[k + 3] * a + l[k + 4] * b + l[k + 5] * c;
        x[r + 2] -= l[k + 6] * a + l[k + 7] * b + l[k + 8] * c;
      }
      for (let j = 0; j < 3; j++)
        x[3 * i + j] = inverses[9 * i + j] * a + inverses[9 * i + 3 + j] * b + inverses[9 * i + 6 + j] * c;
    }
    for (let i = count - 1; i >= 0; i--) {
      // prettier-ignore
      let a = 0, b = 0, c = 0;
      for (let p = first[i], end = first[i + 1]; p < end; p++) {
        const r = 3 * rows[p];
        const k = 9 * p;
        a += l[k] * x[r] + l[k + 3] * x[r + 1] + l[k + 6] * x[r + 2];
        b += l[k + 1] * x[r] + l[k + 4] * x[r + 1] + l[k + 7] * x[r + 2];
        c += l[k + 2] * x[r] + l[k + 5] * x[r + 1] + l[k + 8] * x[r + 2];
      }
      x[3 * i] -= a;
      x[3 * i + 1] -= b;
      x[3 * i + 2] -= c;
    }
  };
}
