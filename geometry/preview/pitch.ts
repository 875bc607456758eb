import { tangentOn } from "../shapes/flatten.ts";
import { emptyMesh } from "../shapes/meshes.ts";
import { rotate } from "../shapes/segments.ts";
import type { Loop, Mesh, Point2, Point3 } from "../shapes/shape.ts";

/** A point of one pitch. On the pitch's far seam it is the `next` pitch's point, so that seams match to the last bit. */
export interface Node {
  readonly point: Point3;
  readonly next?: boolean;
}

/** A sector of a mesh, to be repeated about z. */
export interface Pitch {
  readonly vertices: { readonly node: Node; readonly normal: Point3 }[];
  readonly indices: number[];
  /** Sharp edges, as pairs. */
  readonly edges: Node[];
}

/** Faces that meet at more than 5° show an edge. */
export const SMOOTH_COSINE = Math.cos(Math.PI / 36);

export function startsAtCorner({ segments, repeat = 1 }: Loop, index: number): boolean {
  const before = rotate(tangentOn(segments.at(index - 1)!, 1), index === 0 ? (-2 * Math.PI) / repeat : 0);
  const after = tangentOn(segments[index], 0);
  return before[0] * after[0] + before[1] * after[1] < SMOOTH_COSINE;
}

function turnsOf(repeat: number): { cos: number[]; sin: number[] } {
  const angles = Array.from({ length: repeat + 1 }, (_, i) => (2 * Math.PI * (i % repeat)) / repeat);
  // Quarter turns are exact, so that a point on an axis is the same point from whichever side it was reached.
  const snap = (value: number): number => (Math.abs(value) < 1e-15 ? 0 : value);
  return { cos: angles.map((angle) => snap(Math.cos(angle))), sin: angles.map((angle) => snap(Math.sin(angle))) };
}

function writeTurned(target: Float32Array, nodes: readonly Node[], repeat: number): void {
  const { cos, sin } = turnsOf(repeat);
  const stride = 3 * nodes.length;
  nodes.forEach(({ point, next }, i) => {
    const x = point[0];
    const y = point[1];
    const z = point[2];
    for (let at = 3 * i, turn = next ? 1 : 0; at < target.length; at += stride, turn++) {
      target[at] = x * cos[turn] - y * sin[turn];
      target[at + 1] = x * sin[turn] + y * cos[turn];
      target[at + 2] = z;
    }
  });
}

export function repeatPitch({ vertices, indices, edges }: Pitch, repeat: number): Mesh {
  const mesh = emptyMesh(vertices.length * repeat, (indices.length / 3) * repeat, (edges.length / 2) * repeat);
  writeTurned(
    mesh.positions,
    vertices.map(({ node }) => node),
    repeat,
  );
  writeTurned(
    mesh.normals,
    vertices.map(({ normal }) => ({ point: normal })),
    repeat,
  );
  writeTurned(mesh.edges, edges, repeat);
  for (let copy = 0, at = 0; copy < repeat; copy++) {
    for (let i = 0; i < indices.length; i++) mesh.indices[at++] = indices[i] + copy * vertices.length;
  }
  return mesh;
}

/** A level row of a pitch all the way round, with the very coordinates that `repeatPitch` gives it. */
export function repeatRow(row: readonly Point3[], repeat: number): Point2[] {
  const { cos, sin } = turnsOf(repeat);
  const points: Point2[] = [];
  for (let turn = 0; turn < repeat; turn++) {
    for (const point of row) {
      points.push([point[0] * cos[turn] - point[1] * sin[turn], point[0] * sin[turn] + point[1] * cos[turn]]);
    }
  }
  return points;
}
