import { Box3, Vector3, type Matrix4 } from "three";
import type { Mesh } from "../../../geometry/shapes/shape.ts";

interface Extent {
  readonly box: Box3;
  /** The farthest that any point lies from the z axis. */
  readonly radius: number;
}

const extents = new WeakMap<Mesh, Extent>();

export function extentOf(mesh: Mesh): Extent {
  let extent = extents.get(mesh);
  if (!extent) {
    const { positions } = mesh;
    let square = 0;
    for (let i = 0; i < positions.length; i += 3) square = Math.max(square, positions[i] ** 2 + positions[i + 1] ** 2);
    extent = { box: new Box3().setFromArray(positions), radius: Math.sqrt(square) };
    extents.set(mesh, extent);
  }
  return extent;
}

/** The box round a placed mesh. A turned wheel's own box would be √2 too large, so its cylinder trims that. */
export function placedBox(mesh: Mesh, placement: Matrix4): Box3 {
  const { box, radius } = extentOf(mesh);
  const ends = [box.min.z, box.max.z].map((z) => new Vector3(0, 0, z).applyMatrix4(placement));
  const across = placement.elements.slice(8, 11).map((along) => radius * Math.sqrt(Math.max(0, 1 - along ** 2)));
  const cylinder = new Box3().setFromPoints(ends).expandByVector(new Vector3(...across));
  return box.clone().applyMatrix4(placement).intersect(cylinder);
}

export function unionOf(boxes: readonly Box3[]): Box3 {
  return boxes.reduce((union, box) => union.union(box), new Box3());
}

export function cornersOf({ min, max }: Box3): Vector3[] {
  return [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))));
}
