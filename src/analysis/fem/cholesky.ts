/** Sparse Cholesky factorisation, row by row along the elimination tree. */

/** The upper triangle by columns. An entry may come several times, and is then summed. */
export interface SparseMatrix {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
}

/** Each column's parent in the elimination tree, and where its entries start in the factor. */
export function structureOf(starts: Int32Array, rows: Int32Array): { parent: Int32Array; first: Int32Array } {
  const size = starts.length - 1;
  const parent = new Int32Array(size).fill(-1);
  const seen = new Int32Array(size);
  const first = new Int32Array(size + 1);
  for (let k = 0; k < size; k++) {
    seen[k] = k;
    for (let p = starts[k]; p < starts[k + 1]; p++) {
      for (let i = rows[p]; seen[i] !== k; i = parent[i]) {
        if (parent[i] < 0) parent[i] = k;
        first[i + 1]++;
        seen[i] = k;
      }
    }
  }
  for (let k = 0; k < size; k++) first[k + 1] += first[k];
  return { parent, first };
}

/** Returns the function that overwrites a right-hand side with its solution. */
export function factorise(matrix: SparseMatrix): (vector: Float64Array) => void {
  const size = matrix.starts.length - 1;
  const { parent, first } = structureOf(matrix.starts, matrix.rows);
  const [rows, values] = [new Int32Array(first[size]), new Float64Array(first[size])];
  const [diagonal, work] = [new Float64Array(size), new Float64Array(size)];
  const [seen, reach, next] = [new Int32Array(size), new Int32Array(size), first.slice()];

  const eliminate = (k: number): number => {
    let top = size;
    seen[k] = k;
    for (let p = matrix.starts[k]; p < matrix.starts[k + 1]; p++) {
      let length = 0;
      work[matrix.rows[p]] += matrix.values[p];
      for (let i = matrix.rows[p]; seen[i] !== k; i = parent[i]) seen[(reach[length++] = i)] = k;
      while (length > 0) reach[--top] = reach[--length];
    }
    let pivot = work[k];
    work[k] = 0;
    for (; top < size; top++) {
      const i = reach[top];
      const entry = work[i] / diagonal[i];
      const end = next[i]++;
      work[i] = 0;
      for (let p = first[i]; p < end; p++) work[rows[p]] -= values[p] * entry;
      rows[end] = k;
      values[end] = entry;
      pivot -= entry * entry;
    }
    return pivot;
  };
  for (let k = 0; k < size; k++) {
    diagonal[k] = Math.sqrt(eliminate(k));
    if (!(diagonal[k] > 0)) throw new RangeError("the finite-element model is not held in place");
  }

  return (vector) => {
    for (let i = 0; i < size; i++) {
      const x = (vector[i] /= diagonal[i]);
      if (x !== 0) for (let p = first[i], end = first[i + 1]; p < end; p++) vector[rows[p]] -= values[p] * x;
    }
    for (let i = size - 1; i >= 0; i--) {
      let x = vector[i];
      for (let p = first[i], end = first[i + 1]; p < end; p++) x -= values[p] * vector[rows[p]];
      vector[i] = x / diagonal[i];
    }
  };
}
