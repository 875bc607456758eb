import { arcSteps, segmentStops, tangentOn } from "../shapes/flatten.ts";
import { pointOn, polar } from "../shapes/segments.ts";
import type { Mesh, Point3, Revolution } from "../shapes/shape.ts";
import { revolutionTolerance, type Detail } from "./detail.ts";
import { repeatPitch, SMOOTH_COSINE, type Pitch } from "./pitch.ts";

/** A point nearer than this lies on the axis. */
const ON_AXIS = 1e-7;

export function revolutionMesh(shape: Revolution, detail: Detail): Mesh {
  const { segments } = shape.profile;
  const { around, along, radius } = revolutionTolerance(shape, detail);
  // An even count, like that of the two half circles of an extruded cylinder.
  const repeat = 2 * arcSteps(radius, Math.PI, around);
  const pitch: Pitch = { vertices: [], indices: [], edges: [] };

  segments.forEach((segment, index) => {
    const following = segments[(index + 1) % segments.length];
    let wasOnAxis = false;
    for (const t of segmentStops(segment, along)) {
      const [r, z] = t === 1 ? pointOn(following, 0) : pointOn(segment, t);
      const isOnAxis = r < ON_AXIS;
      const point: Point3 = [isOnAxis ? 0 : r, 0, z];
      const [dr, dz] = tangentOn(segment, t);
      const c = pitch.vertices.length;
      pitch.vertices.push(
        { node: { point }, normal: [dz, 0, -dr] },
        { node: { point, next: true }, normal: [...polar(dz, (2 * Math.PI) / repeat), -dr] },
      );
      if (t > 0 && !wasOnAxis) pitch.indices.push(c - 2, c - 1, c + 1);
      if (t > 0 && !isOnAxis) pitch.indices.push(c - 2, c + 1, c);
      if (t === 1 && !isOnAxis) {
        const [nextDr, nextDz] = tangentOn(following, 0);
        if (dr * nextDr + dz * nextDz < SMOOTH_COSINE) pitch.edges.push({ point }, { point, next: true });
      }
      wasOnAxis = isOnAxis;
    }
  });
  return repeatPitch(pitch, repeat);
}
