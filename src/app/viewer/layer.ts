import { BatchedMesh, BufferAttribute, BufferGeometry, Group, type Color, type Material, type Matrix4 } from "three";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import { MATERIALS } from "./materials.ts";

export type Finish = "metal" | "matte" | "glass";

export function facesOf({ positions, normals, indices }: Mesh): BufferGeometry {
  return new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("normal", new BufferAttribute(normals, 3))
    .setIndex(new BufferAttribute(indices, 1));
}

function edgesOf({ edges }: Mesh): BufferGeometry {
  return new BufferGeometry().setAttribute("position", new BufferAttribute(edges, 3));
}

/** Holds each distinct mesh once, and has an instance for each entry of `meshes`. */
function batch(meshes: readonly Mesh[], geometryOf: (mesh: Mesh) => BufferGeometry, material: Material): BatchedMesh {
  const geometries = new Map([...new Set(meshes)].map((mesh) => [mesh, geometryOf(mesh)]));
  let [vertices, indices] = [0, 0];
  for (const { attributes, index } of geometries.values()) {
    vertices += attributes.position.count;
    indices += index?.count ?? 0;
  }
  const batched = new BatchedMesh(meshes.length, vertices, indices, material);
  const ids = new Map([...geometries].map(([mesh, geometry]) => [mesh, batched.addGeometry(geometry)]));
  for (const mesh of meshes) batched.addInstance(ids.get(mesh) ?? 0);
  batched.frustumCulled = batched.perObjectFrustumCulled = batched.sortObjects = batched.matrixAutoUpdate = false;
  return batched;
}

/** All instances of one finish, whatever their shapes: one draw call for their faces, and one for their edges. */
export class Layer extends Group {
  readonly meshes: readonly Mesh[];
  /** For each of `meshes`, its index among the drawn instances. */
  members: readonly number[] = [];
  readonly #faces: BatchedMesh;
  readonly #edges: BatchedMesh;

  constructor(meshes: readonly Mesh[], finish: Finish) {
    super();
    this.meshes = meshes;
    this.#faces = batch(meshes, facesOf, MATERIALS[finish]);
    this.#faces.castShadow = this.#faces.receiveShadow = finish !== "glass";
    this.#edges = batch(meshes, edgesOf, finish === "glass" ? MATERIALS.glassEdge : MATERIALS.edge);
    // three batches only meshes, but it picks the primitive by these flags, and its line shader can be batched.
    Object.assign(this.#edges, { isMesh: false, isLine: true, isLineSegments: true });
    this.add(this.#faces, this.#edges);
  }

  paint(slot: number, colour: Color, visible: boolean): void {
    this.#faces.setColorAt(slot, colour);
    this.#faces.setVisibleAt(slot, visible);
    this.#edges.setVisibleAt(slot, visible);
  }

  place(slot: number, placement: Matrix4): void {
    this.#faces.setMatrixAt(slot, placement);
    this.#edges.setMatrixAt(slot, placement);
  }

  release(): void {
    this.removeFromParent();
    this.#faces.dispose();
    this.#edges.dispose();
  }
}
