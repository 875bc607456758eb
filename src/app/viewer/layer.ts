import {
  BatchedMesh,
  BufferAttribute,
  BufferGeometry,
  Group,
  Sphere,
  type Color,
  type Material,
  type Matrix4,
} from "three";
import { sum } from "../../../geometry/numeric.ts";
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

/** Room for the shapes that edits bring, as a multiple of what is needed at first. */
const ROOM = 2;

function sizeOf(geometries: readonly BufferGeometry[]): [vertices: number, indices: number] {
  return [
    sum(geometries.map(({ attributes }) => attributes.position.count)),
    sum(geometries.map(({ index }) => index?.count ?? 0)),
  ];
}

/** Holds each distinct mesh once, and has an instance for each entry of `meshes`. */
class Batch extends BatchedMesh {
  readonly #ids = new Map<Mesh, number>();
  readonly #geometryOf: (mesh: Mesh) => BufferGeometry;

  constructor(meshes: readonly Mesh[], geometryOf: (mesh: Mesh) => BufferGeometry, material: Material) {
    const [vertices, indices] = sizeOf([...new Set(meshes)].map(geometryOf));
    super(meshes.length, ROOM * vertices, ROOM * indices, material);
    this.#geometryOf = geometryOf;
    this.frustumCulled = this.perObjectFrustumCulled = this.sortObjects = this.matrixAutoUpdate = false;
    // Nothing is culled, but three would still measure every vertex to sort by depth.
    this.boundingSphere = new Sphere();
    this.hold(meshes);
  }

  /** Uploads only the meshes that are new. Returns false when there is no room for them. */
  hold(meshes: readonly Mesh[]): boolean {
    const wanted = new Set(meshes);
    const fresh = [...wanted].filter((mesh) => !this.#ids.has(mesh));
    const geometries = fresh.map(this.#geometryOf);
    if (meshes.length !== this.maxInstanceCount) return false;
    for (const [mesh, id] of this.#ids) {
      if (wanted.has(mesh)) continue;
      this.deleteGeometry(id);
      this.#ids.delete(mesh);
    }
    const [vertices, indices] = sizeOf(geometries);
    const hasRoom = (): boolean => vertices <= this.unusedVertexCount && indices <= this.unusedIndexCount;
    // Closing the gaps is much quicker than new buffers.
    if (!hasRoom()) this.optimize();
    if (!hasRoom()) return false;
    fresh.forEach((mesh, i) => this.#ids.set(mesh, this.addGeometry(geometries[i])));
    // Deleting a geometry frees the slots of its instances, and three fills those from the lowest.
    while (this.instanceCount < meshes.length) this.addInstance(this.#ids.get(meshes[0]) ?? 0);
    // Painting shows each again, and that change makes three list its draws afresh.
    meshes.forEach((mesh, slot) => this.setGeometryIdAt(slot, this.#ids.get(mesh) ?? 0).setVisibleAt(slot, false));
    return true;
  }
}

/** All instances of one finish, whatever their shapes: one draw call for their faces, and one for their edges. */
export class Layer extends Group {
  /** For each slot, its index among the drawn instances. */
  members: readonly number[] = [];
  readonly #faces: Batch;
  readonly #edges: Batch;

  constructor(meshes: readonly Mesh[], finish: Finish) {
    super();
    this.#faces = new Batch(meshes, facesOf, MATERIALS[finish]);
    this.#faces.castShadow = this.#faces.receiveShadow = finish !== "glass";
    this.#edges = new Batch(meshes, edgesOf, finish === "glass" ? MATERIALS.glassEdge : MATERIALS.edge);
    // three batches only meshes, but it picks the primitive by these flags, and its line shader can be batched.
    Object.assign(this.#edges, { isMesh: false, isLine: true, isLineSegments: true });
    this.add(this.#faces, this.#edges);
  }

  hold(meshes: readonly Mesh[]): boolean {
    return this.#faces.hold(meshes) && this.#edges.hold(meshes);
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
