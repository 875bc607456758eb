import { Float32BufferAttribute, LineSegments, Plane, type Matrix4 } from "three";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import { MATERIALS, sectionPlane } from "./materials.ts";
import { slice } from "./slice.ts";

/** In radians and mm: the plane has not moved in the part. */
const SAME = 1e-7;

const seen = new Plane();

/** The line round one instance's cut face. It is found again only when the plane has moved through the part. */
export class CutOutline extends LineSegments {
  readonly #mesh: Mesh;
  readonly #plane = new Plane().setComponents(0, 0, 0, 0);

  constructor(mesh: Mesh) {
    super(undefined, MATERIALS.outline);
    this.#mesh = mesh;
    this.frustumCulled = this.matrixAutoUpdate = false;
  }

  place(placement: Matrix4): void {
    seen.copy(sectionPlane).applyMatrix4(this.matrix.copy(placement).invert());
    this.matrix.copy(placement);
    this.matrixWorldNeedsUpdate = true;
    if (seen.normal.distanceTo(this.#plane.normal) + Math.abs(seen.constant - this.#plane.constant) < SAME) return;
    const ends = slice(this.#mesh, this.#plane.copy(seen));
    if (ends.length > (this.geometry.attributes.position?.array.length ?? -1)) {
      this.geometry.dispose();
      this.geometry.setAttribute("position", new Float32BufferAttribute(2 * ends.length + 6, 3));
    }
    const { position } = this.geometry.attributes;
    position.array.set(ends);
    position.needsUpdate = true;
    this.geometry.setDrawRange(0, ends.length / 3);
  }
}
