/** Judges of two meshes, with three-mesh-bvh, which shares nothing with the solids. */
import { BufferAttribute, BufferGeometry, Matrix4, Vector3 } from "three";
import { MeshBVH } from "three-mesh-bvh";
import { FOR_FILE } from "../../../geometry/preview/detail.ts";
import { tessellate } from "../../../geometry/preview/preview.ts";

/** The triangles of a shape's STL. `keep` picks those that matter by any of their corners, which saves most of the time. */
export function treeOf(shape, keep = () => true) {
  const { positions, indices } = tessellate(shape, FOR_FILE);
  const kept = new Uint8Array(positions.length / 3).map((_, i) =>
    keep(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]),
  );
  const chosen = [];
  for (let i = 0; i < indices.length; i += 3)
    if (kept[indices[i]] || kept[indices[i + 1]] || kept[indices[i + 2]])
      chosen.push(indices[i], indices[i + 1], indices[i + 2]);
  const geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3));
  return new MeshBVH(geometry.setIndex(new BufferAttribute(new Uint32Array(chosen), 1)));
}

export const distanceTo = (tree, point) => tree.closestPointToPoint(new Vector3(...point)).distance;

export const aboutX = (angle) => new Matrix4().makeRotationX(angle);
export const aboutY = (angle) => new Matrix4().makeRotationY(angle);
export const aboutZ = (angle) => new Matrix4().makeRotationZ(angle);
export const moved = (x, y, z) => new Matrix4().makeTranslation(x, y, z);

/** The last of the moves is made first. */
export const product = (...moves) => moves.reduce((all, move) => all.multiply(move), new Matrix4());

const [normal, edge] = [new Vector3(), new Vector3()];

/** Whether the second triangle lies wholly on one side of the first's plane, which spares most pairs the full test. */
function isAside({ a, b, c }, other) {
  normal.subVectors(b, a).cross(edge.subVectors(c, a));
  const level = normal.dot(a);
  const [p, q, r] = [normal.dot(other.a) - level, normal.dot(other.b) - level, normal.dot(other.c) - level];
  return p * q > 0 && p * r > 0;
}

/** Whether any triangle of one cuts any of the other, each in its place. */
export function overlap([first, second], [firstPlace, secondPlace]) {
  const between = product(firstPlace.clone().invert(), secondPlace);
  return first.bvhcast(second, between, {
    intersectsTriangles: (a, b) => !isAside(a, b) && !isAside(b, a) && a.intersectsTriangle(b),
  });
}
