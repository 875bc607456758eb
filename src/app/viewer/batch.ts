import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DynamicDrawUsage,
  Group,
  InstancedBufferGeometry,
  InstancedMesh,
  LineSegments,
  Matrix4,
  PlaneGeometry,
  type Material,
} from "three";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import { MATERIALS } from "./materials.ts";

export type Finish = "metal" | "matte" | "glass";

const capGeometry = new PlaneGeometry();
const WHITE = new Color("#fff");

/** All instances of one shape in one finish: a draw call for their faces, and one for their edges. */
export class Batch extends Group {
  readonly mesh: Mesh;
  readonly faces: InstancedMesh;
  /** Indices into the assembly's instances. */
  members: readonly number[] = [];
  readonly #edges: LineSegments;
  /** Two passes that count faces behind the section plane, and the cap that they mask. */
  readonly #sectionPasses: InstancedMesh[];
  readonly #cap: InstancedMesh;

  constructor(mesh: Mesh, finish: Finish, count: number) {
    super();
    this.mesh = mesh;
    const geometry = new BufferGeometry()
      .setAttribute("position", new BufferAttribute(mesh.positions, 3))
      .setAttribute("normal", new BufferAttribute(mesh.normals, 3))
      .setIndex(new BufferAttribute(mesh.indices, 1));
    this.faces = new InstancedMesh(geometry, MATERIALS[finish], count);
    this.faces.instanceMatrix.setUsage(DynamicDrawUsage);
    this.faces.receiveShadow = finish !== "glass";

    const lines = new InstancedBufferGeometry();
    lines.setAttribute("position", new BufferAttribute(mesh.edges, 3));
    lines.setAttribute("instanceMatrix", this.faces.instanceMatrix);
    lines.instanceCount = count;
    this.#edges = new LineSegments(lines, finish === "glass" ? MATERIALS.glassEdge : MATERIALS.edge);

    const counting = (material: Material): InstancedMesh =>
      Object.assign(new InstancedMesh(geometry, material, count), { instanceMatrix: this.faces.instanceMatrix });
    this.#cap = new InstancedMesh(capGeometry, MATERIALS.caps[0], 1);
    this.#sectionPasses = [counting(MATERIALS.entering), counting(MATERIALS.leaving), this.#cap];

    this.add(this.faces, this.#edges, ...this.#sectionPasses);
    for (const child of this.children) child.frustumCulled = child.matrixAutoUpdate = false;
  }

  /** `rank` keeps each batch's section passes together, and alternates the hatching of neighbours. */
  paint(colours: readonly Color[], rank: number): void {
    colours.forEach((colour, i) => this.faces.setColorAt(i, colour));
    this.#cap.setColorAt(0, colours[0].clone().lerp(WHITE, 0.15));
    for (const { instanceColor } of [this.faces, this.#cap]) if (instanceColor) instanceColor.needsUpdate = true;
    this.#cap.material = MATERIALS.caps[rank % 2];
    this.#sectionPasses.forEach((pass, i) => (pass.renderOrder = 1 + 3 * rank + i));
  }

  /** `placement` takes a unit square onto the section plane; null where the plane misses these instances. */
  cap(placement: Matrix4 | null): void {
    for (const pass of this.#sectionPasses) pass.visible = placement !== null;
    if (!placement) return;
    this.#cap.setMatrixAt(0, placement);
    this.#cap.instanceMatrix.needsUpdate = true;
  }

  release(): void {
    this.removeFromParent();
    this.faces.geometry.dispose();
    this.#edges.geometry.dispose();
    for (const mesh of [this.faces, ...this.#sectionPasses]) mesh.dispose();
  }
}
