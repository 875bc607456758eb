import { Color, Group, InstancedMesh, PlaneGeometry, Sphere, type Matrix4 } from "three";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import { extentOf } from "./bounds.ts";
import { facesOf } from "./layer.ts";
import { MATERIALS, sectionPlane } from "./materials.ts";

const square = new PlaneGeometry();
const WHITE = new Color("#fff");
const ball = new Sphere();

/** The cut faces of the instances of one shape: two passes count the faces behind the plane, and mask a third. */
export class Cap extends Group {
  readonly #ball: Sphere;
  readonly #members: readonly number[];
  readonly #passes: readonly InstancedMesh[];

  /** `rank` keeps each cap's passes together, and alternates the hatching of neighbours. */
  constructor(mesh: Mesh, members: readonly number[], colour: Color, rank: number) {
    super();
    const geometry = facesOf(mesh);
    const entering = new InstancedMesh(geometry, MATERIALS.entering, members.length);
    const leaving = new InstancedMesh(geometry, MATERIALS.leaving, members.length);
    leaving.instanceMatrix = entering.instanceMatrix;
    const face = new InstancedMesh(square, MATERIALS.caps[rank % 2], 1);
    face.setColorAt(0, colour.clone().lerp(WHITE, 0.15));
    this.#ball = extentOf(mesh).box.getBoundingSphere(new Sphere());
    this.#members = members;
    this.#passes = [entering, leaving, face];
    this.#passes.forEach((pass, i) => Object.assign(pass, { renderOrder: 1 + 3 * rank + i, frustumCulled: false }));
    this.add(...this.#passes);
  }

  /** `spread` takes a unit square onto the section plane. */
  place(placements: readonly Matrix4[], spread: Matrix4): void {
    const [entering, leaving, face] = this.#passes;
    let crossed = 0;
    for (const i of this.#members) {
      if (ball.copy(this.#ball).applyMatrix4(placements[i]).intersectsPlane(sectionPlane))
        entering.setMatrixAt(crossed++, placements[i]);
    }
    this.visible = crossed > 0;
    entering.count = leaving.count = crossed;
    face.setMatrixAt(0, spread);
    entering.instanceMatrix.needsUpdate = face.instanceMatrix.needsUpdate = true;
  }

  release(): void {
    this.removeFromParent();
    this.#passes[0].geometry.dispose();
    for (const pass of this.#passes) pass.dispose();
  }
}
