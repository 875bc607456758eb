import { LRUCache } from "lru-cache";
import { exactMesh } from "../../../geometry/occt/exact-mesh.ts";
import type { Kernel } from "../../../geometry/occt/kernel.ts";
import { FOR_FILE, FOR_SCREEN } from "../../../geometry/preview/detail.ts";
import { shapeKey } from "../../../geometry/shapes/hash.ts";
import { bytesOf } from "../../../geometry/shapes/meshes.ts";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import type { Model, OnProgress } from "./model.ts";

const CACHE_BYTES = 96 * 2 ** 20;

const cache = new LRUCache<string, Mesh>({ maxSize: CACHE_BYTES, sizeCalculation: (mesh) => 1 + bytesOf(mesh) });

/**
 * The exact mesh of each of a model's parts: fine enough to print, or to look at. They are kept, so that after an edit
 * only the changed parts are meshed: do not change their arrays or transfer them.
 */
export function partMeshes(
  kernel: Kernel,
  { parts }: Model,
  purpose: "file" | "screen",
  onProgress?: OnProgress,
): Mesh[] {
  const total = parts.length;
  const meshes = parts.map(({ id, shape }, done) => {
    onProgress?.({ done, total, step: `Meshing ${id}` });
    const key = `${purpose} ${shapeKey(shape)}`;
    const mesh =
      cache.get(key) ?? exactMesh(kernel, shape, { name: id, detail: purpose === "file" ? FOR_FILE : FOR_SCREEN });
    cache.set(key, mesh);
    return mesh;
  });
  onProgress?.({ done: total, total, step: "Done" });
  return meshes;
}
