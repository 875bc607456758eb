import type { Frame } from "./frame.ts";
import type { Mesh } from "./shape.ts";

function transformed(values: Float32Array, frame: Frame, shift: 0 | 1): Float32Array {
  const result = new Float32Array(values.length);
  for (let axis = 0; axis < 3; axis++) {
    const [a, b, c, d] = [frame[axis], frame[4 + axis], frame[8 + axis], shift * frame[12 + axis]];
    for (let i = 0; i < values.length; i += 3)
      result[i + axis] = a * values[i] + b * values[i + 1] + c * values[i + 2] + d;
  }
  return result;
}

export function placeMesh({ positions, normals, indices, edges }: Mesh, frame: Frame): Mesh {
  return {
    positions: transformed(positions, frame, 1),
    normals: transformed(normals, frame, 0),
    indices,
    edges: transformed(edges, frame, 1),
  };
}

/** The meshes as one, in arrays of its own. */
export function mergeMeshes(meshes: readonly Mesh[]): Mesh {
  const length = (field: keyof Mesh): number => meshes.reduce((total, mesh) => total + mesh[field].length, 0);
  const merged = emptyMesh(length("positions") / 3, length("indices") / 3, length("edges") / 6);
  let [coordinate, corner, edge] = [0, 0, 0];
  for (const { positions, normals, indices, edges } of meshes) {
    merged.positions.set(positions, coordinate);
    merged.normals.set(normals, coordinate);
    merged.edges.set(edges, edge);
    const first = coordinate / 3;
    for (let i = 0; i < indices.length; i++) merged.indices[corner++] = indices[i] + first;
    coordinate += positions.length;
    edge += edges.length;
  }
  return merged;
}

export function emptyMesh(vertices: number, triangles: number, edges: number): Mesh {
  return {
    positions: new Float32Array(3 * vertices),
    normals: new Float32Array(3 * vertices),
    indices: new Uint32Array(3 * triangles),
    edges: new Float32Array(6 * edges),
  };
}

export function meshOf({ positions, normals, indices, edges }: Record<keyof Mesh, ArrayLike<number>>): Mesh {
  return {
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    indices: new Uint32Array(indices),
    edges: new Float32Array(edges),
  };
}

export const bytesOf = (mesh: Mesh): number =>
  mesh.positions.byteLength + mesh.normals.byteLength + mesh.indices.byteLength + mesh.edges.byteLength;
