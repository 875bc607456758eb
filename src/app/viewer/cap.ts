import { Color, Group, InstancedMesh, PlaneGeometry, Sphere, type Matrix4 } from "three";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import { extentOf } from "./bounds.ts";
import { CutOutline } from "./cut-outline.ts";
import { HATCHES } from "./hatching.ts";
import { facesOf } from "./layer.ts";
import { MATERIALS, sectionPlane } from "./materials.ts";

const square = new PlaneGeometry();
const [WHITE, BLACK] = [new Color("#fff"), new Color("#000")];
const ball = new Sphere();

/** The cut faces of the instances of one shape: two passes count the faces behind the plane, and mask a third. */
export class Cap extends Group {
  readonly #ball: Sphere;
  readonly #members: readonly number[];
  readonly #passes: readonly InstancedMesh[];
  readonly #outlines: readonly CutOutline[];

  /** `rank` keeps each cap's passes together, and `hatch` is one of `HATCHES`. */
  constructor(mesh: Mesh, members: readonly number[], colour: Color, rank: number, hatch: number) {
    super();
    const geometry = facesOf(mesh);
    const entering = new InstancedMesh(geometry, MATERIALS.entering, members.length);
    const leaving = new InstancedMesh(geometry, MATERIALS.leaving, members.length);
    leaving.instanceMatrix = entering.instanceMatrix;
    const face = new InstancedMesh(square, MATERIALS.caps[hatch], 1);
    const { shade } = HATCHES[hatch];
    face.setColorAt(0, colour.clone().lerp(shade > 0 ? WHITE : BLACK, Math.abs(shade)));
    this.#ball = extentOf(mesh).box.getBoundingSphere(new Sphere());
    this.#members = members;
    this.#passes = [entering, leaving, face];
    this.#passes.forEach((pass, i) => Object.assign(pass, { renderOrder: 1 + 3 * rank + i, frustumCulled: false }));
    this.#outlines = members.map(() => new CutOutline(mesh));
    this.add(...this.#passes, ...this.#outlines);
  }

  /** `spread` takes a unit square onto the section plane. */
  place(placements: readonly Matrix4[], spread: Matrix4): void {
    const [entering, leaving, face] = this.#passes;
    let crossed = 0;
    for (const [slot, i] of this.#members.entries()) {
      const outline = this.#outlines[slot];
      outline.visible = ball.copy(this.#ball).applyMatrix4(placements[i]).intersectsPlane(sectionPlane);
      if (!outline.visible) continue;
      entering.setMatrixAt(crossed++, placements[i]);
      outline.place(placements[i]);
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
    for (const { geometry } of this.#outlines) geometry.dispose();
  }
}
