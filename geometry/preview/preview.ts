import { LRUCache } from "lru-cache";
import { shapeKey } from "../shapes/hash.ts";
import { bytesOf } from "../shapes/meshes.ts";
import type { Mesh, Shape } from "../shapes/shape.ts";
import { castingMesh } from "./casting.ts";
import type { Detail } from "./detail.ts";
import { FOR_SCREEN, revolutionTolerance } from "./detail.ts";
import { extrusionSleeve } from "./extrusion.ts";
import { groupMesh } from "./group.ts";
import { loftSleeve } from "./loft.ts";
import { revolutionMesh } from "./revolution.ts";
import type { Sleeve } from "./sleeve.ts";
import { closeSleeve, sideBySide, sleeveOf, stackSleeves } from "./sleeve.ts";

const CACHE_BYTES = 64 * 2 ** 20;

const cache = new LRUCache<string, Mesh>({ maxSize: CACHE_BYTES, sizeCalculation: (mesh) => 1 + bytesOf(mesh) });

/**
 * A shape's triangles, without the kernel. A composite shows what it adds and not what it cuts.
 * Equal shapes get the same mesh, so do not change its arrays or transfer them to another thread.
 */
export function previewMesh(shape: Shape): Mesh {
  const key = shapeKey(shape);
  let mesh = cache.get(key);
  if (!mesh) cache.set(key, (mesh = tessellate(shape)));
  return mesh;
}

/** As `previewMesh`, but always afresh. */
export function tessellate(shape: Shape, detail: Detail = FOR_SCREEN): Mesh {
  switch (shape.kind) {
    case "extrusion":
    case "loft":
    case "stack":
      return closeSleeve(layerSleeve(shape, detail));
    case "revolution":
      return revolutionMesh(shape, detail);
    case "composite":
      return groupMesh(shape.add, detail, tessellate);
    case "group":
      return groupMesh(shape.members, detail, tessellate);
    case "casting":
      return castingMesh(shape, detail);
  }
}

function layerSleeve(shape: Shape, detail: Detail): Sleeve {
  switch (shape.kind) {
    case "extrusion":
      return extrusionSleeve(shape, detail);
    case "loft":
      return loftSleeve(shape, detail);
    case "stack":
      return stackSleeves(shape.layers.map((layer) => ({ sleeve: layerSleeve(layer.shape, detail), z: layer.z })));
    case "revolution":
      return sleeveOf(revolutionMesh(shape, detail), revolutionTolerance(shape, detail).around);
    case "group":
      return sideBySide(shape.members.map((member) => layerSleeve(member.shape, detail)));
    default: {
      // Its pieces overlap and its cuts are missing, so it keeps its own end faces and its neighbours keep theirs.
      const mesh = tessellate(shape, detail);
      const { bottom, top } = sleeveOf(mesh, 0);
      return { meshes: [mesh], bottom: { z: bottom.z, rings: [] }, top: { z: top.z, rings: [] } };
    }
  }
}
