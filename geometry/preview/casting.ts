/** A casting's triangles. They close the solid, but a corner of one may lie on the side of another. */
import type { Patch } from "../shapes/carving.ts";
import { carved } from "../shapes/carving.ts";
import type { Facet } from "../shapes/facets.ts";
import { emptyMesh } from "../shapes/meshes.ts";
import type { Casting, Mesh, Point3 } from "../shapes/shape.ts";
import { added, cross, difference, dot, unit } from "../shapes/vectors.ts";
import type { Detail } from "./detail.ts";
import { SMOOTH_COSINE } from "./pitch.ts";

/** In mm. */
const SHORTEST_EDGE = 1e-3;

function normalAt({ plane, about }: Facet, point: Point3): Point3 {
  if (!about) return plane.normal;
  const out = difference(point, about.center);
  return unit(about.along ? added(out, about.along, -dot(out, about.along)) : out);
}

interface Crease {
  readonly direction: Point3;
  /** Each side of a piece adds 1 over its length, or −1 where it runs backwards. */
  readonly stops: { readonly point: Point3; readonly at: number; readonly change: number }[];
}

/** The sides that no other piece in the same plane shares. Each is taken from one of its two faces. */
function edgesOf(patches: readonly Patch[]): number[] {
  const faces = new Map<number, Map<number, Crease>>();
  for (const { facet, cut, pieces } of patches) {
    const { key, normal } = facet.plane;
    const creases = faces.get(key) ?? new Map<number, Crease>();
    faces.set(key, creases);
    for (const { points, sides } of pieces) {
      sides.forEach((side, i) => {
        if (!side || side.key <= key || Math.abs(dot(side.normal, normal)) > SMOOTH_COSINE) return;
        const crease = creases.get(side.key) ?? { direction: unit(cross(normal, side.normal)), stops: [] };
        creases.set(side.key, crease);
        const [from, to, change] = [points[i], points[(i + 1) % points.length], cut ? -1 : 1];
        crease.stops.push(
          { point: from, at: dot(from, crease.direction), change },
          { point: to, at: dot(to, crease.direction), change: -change },
        );
      });
    }
  }
  const edges: number[] = [];
  for (const { stops } of [...faces.values()].flatMap((creases) => [...creases.values()])) {
    let depth = 0;
    stops
      .sort((a, b) => a.at - b.at)
      .forEach((stop, i) => {
        if (depth !== 0 && stop.at - stops[i - 1].at > SHORTEST_EDGE) edges.push(...stops[i - 1].point, ...stop.point);
        depth += stop.change;
      });
  }
  return edges;
}

/** The angle of a chord that keeps within the tolerance, however small its circle. */
export const facetAngle = ({ relative }: Detail): number =>
  Math.PI / (2 * Math.ceil(Math.PI / 2 / Math.sqrt(16 * relative)));

export function castingMesh(shape: Casting, detail: Detail): Mesh {
  const patches = carved(shape, facetAngle(detail));
  let [corners, polygons] = [0, 0];
  for (const { pieces } of patches) {
    polygons += pieces.length;
    for (const { points } of pieces) corners += points.length;
  }
  const { positions, normals, indices } = emptyMesh(corners, corners - 2 * polygons, 0);
  let [coordinate, index] = [0, 0];
  for (const { facet, cut, pieces } of patches) {
    const sign = cut ? -1 : 1;
    for (const { points } of pieces) {
      const first = coordinate / 3;
      for (const point of points) {
        const normal = normalAt(facet, point);
        for (let k = 0; k < 3; k++, coordinate++) {
          positions[coordinate] = point[k];
          normals[coordinate] = sign * normal[k];
        }
      }
      for (let i = 2; i < points.length; i++) {
        indices[index++] = first;
        indices[index++] = first + (cut ? i : i - 1);
        indices[index++] = first + (cut ? i - 1 : i);
      }
    }
  }
  return { positions, normals, indices, edges: new Float32Array(edgesOf(patches)) };
}
