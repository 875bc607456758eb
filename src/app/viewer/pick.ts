import { DoubleSide, Raycaster, Vector2, type Vector3 } from "three";
import { MeshBVH } from "three-mesh-bvh";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import type { Drawn } from "./assembly-scene.ts";
import { extentOf } from "./bounds.ts";
import { facesOf } from "./layer.ts";
import { sectionPlane } from "./materials.ts";
import { shotOf } from "./shot.ts";
import type { Stage } from "./stage.ts";

export interface Hit {
  readonly drawn: Drawn;
  /** In the part's own coordinates. */
  readonly point: Vector3;
  readonly millimetresPerPixel: number;
}

const trees = new WeakMap<Mesh, MeshBVH>();

/** The part under a pixel of the view. See-through parts are picked only where nothing solid lies behind them. */
export function pick({ assembly, camera, size, target }: Stage, x: number, y: number): Hit | null {
  const caster = new Raycaster();
  caster.setFromCamera(new Vector2((2 * x) / size.width - 1, 1 - (2 * y) / size.height), camera);
  // An orthographic camera also sees what is behind it.
  if (camera.near < 0) caster.ray.recast(camera.near);
  const millimetresPerPixel = shotOf(camera, target).height / size.height;
  const hits: (Hit & { distance: number })[] = [];

  for (const [i, { mesh, visible }] of assembly.drawn.entries()) {
    if (!visible) continue;
    const intoPart = assembly.placements[i].clone().invert();
    const ray = caster.ray.clone().applyMatrix4(intoPart);
    if (!ray.intersectsBox(extentOf(mesh).box)) continue;
    const tree = trees.get(mesh) ?? new MeshBVH(facesOf(mesh), { indirect: true });
    trees.set(mesh, tree);
    const plane = sectionPlane.clone().applyMatrix4(intoPart);
    const [first] = tree
      .raycast(ray, DoubleSide)
      .filter(({ point }) => plane.distanceToPoint(point) >= 0)
      .sort((a, b) => a.distance - b.distance);
    if (!first) continue;
    // A ray that first meets a face from behind came in through the section's cap.
    const inside = (first.face?.normal.dot(ray.direction) ?? 0) > 0;
    const distance = (inside ? ray.distanceToPlane(plane) : null) ?? first.distance;
    hits.push({ drawn: assembly.drawn[i], point: ray.at(distance, first.point), distance, millimetresPerPixel });
  }
  hits.sort((a, b) => a.distance - b.distance);
  return hits.find(({ drawn }) => drawn.finish !== "glass") ?? hits[0] ?? null;
}
