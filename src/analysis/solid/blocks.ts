/** Symmetric sparse matrices of 3 × 3 blocks, of which only those on and left of the diagonal are kept. */

export interface BlockMatrix {
  /** For each row: where its blocks start. Their columns rise, so its last is the diagonal one. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  /** Nine for each block, row by row. */
  readonly values: Float64Array;
}

/** An empty matrix that joins all nodes of each element. `elements` has `each` nodes for each of them. */
export function matrixFor(elements: Int32Array, each: number, count: number): BlockMatrix {
  const first = new Int32Array(count + 2);
  for (const node of elements) first[node + 2]++;
  for (let i = 2; i < first.length; i++) first[i] += first[i - 1];
  const around = new Int32Array(elements.length);
  elements.forEach((node, i) => (around[first[node + 1]++] = i - (i % each)));
  const [starts, seen, found] = [new Int32Array(count + 1), new Int32Array(count).fill(-1), [] as number[]];
  for (let row = 0; row < count; row++) {
    for (let p = first[row]; p < first[row + 1]; p++)
      for (let i = around[p]; i < around[p] + each; i++) {
        const column = elements[i];
        if (column > row || seen[column] === row) continue;
        seen[column] = row;
        found.push(column);
      }
    starts[row + 1] = found.length;
  }
  const columns = Int32Array.from(found);
  for (let row = 0; row < count; row++) columns.subarray(starts[row], starts[row + 1]).sort();
  return { starts, columns, values: new Float64Array(9 * columns.length) };
}

/** Where a block's values start. */
export function blockAt({ starts, columns }: BlockMatrix, row: number, column: number): number {
  let [low, high] = [starts[row], starts[row + 1] - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  return 9 * low;
}

/** Adds a multiple of the block at `from` in `source`, which lies in that row and column of the whole matrix. */
export function addBlock(
  matrix: BlockMatrix,
  row: number,
  column: number,
  source: Float64Array,
  from: number,
  times: number,
): void {
  const at = blockAt(matrix, Math.max(row, column), Math.min(row, column));
  for (let i = 0; i < 3; i++)
    for (let j = 0; j < 3; j++)
      matrix.values[at + (row >= column ? 3 * i + j : 3 * j + i)] += times * source[from + 3 * i + j];
}

/** Writes A·x into `out`. */
export function multiply({ starts, columns, values: a }: BlockMatrix, x: Float64Array, out: Float64Array): void {
  for (let row = 0; row < starts.length - 1; row++) {
    const x0 = x[3 * row];
    const x1 = x[3 * row + 1];
    const x2 = x[3 * row + 2];
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    for (let p = starts[row], end = starts[row + 1]; p < end; p++) {
      const c = 3 * columns[p];
      const k = 9 * p;
      s0 += a[k] * x[c] + a[k + 1] * x[c + 1] + a[k + 2] * x[c + 2];
      s1 += a[k + 3] * x[c] + a[k + 4] * x[c + 1] + a[k + 5] * x[c + 2];
      s2 += a[k + 6] * x[c] + a[k + 7] * x[c + 1] + a[k + 8] * x[c + 2];
      out[c] += a[k] * x0 + a[k + 3] * x1 + a[k + 6] * x2;
      out[c + 1] += a[k + 1] * x0 + a[k + 4] * x1 + a[k + 7] * x2;
      out[c + 2] += a[k + 2] * x0 + a[k + 5] * x1 + a[k + 8] * x2;
    }
    // This also takes back what the diagonal block has just added a second time.
    out[3 * row] = s0;
    out[3 * row + 1] = s1;
    out[3 * row + 2] = s2;
  }
}

/** Writes the inverse of the symmetric block at `from` in `source` to `to` in `target`. */
export function invertBlock(source: Float64Array, from: number, target: Float64Array, to: number): void {
  const [a, b, c, , d, e, , , f] = source.subarray(from, from + 9);
  const cofactors = [d * f - e * e, c * e - b * f, b * e - c * d, a * f - c * c, b * c - a * e, a * d - b * b];
  const determinant = a * cofactors[0] + b * cofactors[1] + c * cofactors[2];
  if (!(determinant > 0 && a > 0)) throw new RangeError("the finite-element model is not held in place");
  [0, 1, 2, 1, 3, 4, 2, 4, 5].forEach((i, k) => (target[to + k] = cofactors[i] / determinant));
}
