import type { Plane } from "three";
import type { Mesh } from "../../../geometry/shapes/shape.ts";

/** The line along which `plane` cuts the mesh, as the x, y and z of both ends of each piece. */
export function slice({ positions, indices }: Pick<Mesh, "positions" | "indices">, plane: Plane): number[] {
  const { x, y, z } = plane.normal;
  const heights = new Float32Array(positions.length / 3);
  for (let i = 0; i < heights.length; i++)
    heights[i] = x * positions[3 * i] + y * positions[3 * i + 1] + z * positions[3 * i + 2] + plane.constant;
  const ends: number[] = [];
  for (let first = 0; first < indices.length; first += 3) {
    const isBehind = heights[indices[first]] < 0;
    if (isBehind === heights[indices[first + 1]] < 0 && isBehind === heights[indices[first + 2]] < 0) continue;
    for (let side = 0; side < 3; side++) {
      const from = indices[first + side];
      const to = indices[first + ((side + 1) % 3)];
      if (heights[from] < 0 === heights[to] < 0) continue;
      const share = heights[from] / (heights[from] - heights[to]);
      for (let axis = 0; axis < 3; axis++)
        ends.push((1 - share) * positions[3 * from + axis] + share * positions[3 * to + axis]);
    }
  }
  return ends;
}
