import { Box3, DirectionalLight, Group, Matrix4, Quaternion, Sphere, Vector3, type Color } from "three";
import { shapeKey } from "../../../geometry/shapes/hash.ts";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import type { Instance, PartRole } from "../../stages/part.ts";
import type { Section } from "../state/view-store.ts";
import { Batch, type Finish } from "./batch.ts";
import { extentOf, placedBox, unionOf } from "./bounds.ts";
import { planExplosion, shareTravelled, type Departure } from "./explode.ts";
import { GroundShadow } from "./ground-shadow.ts";
import { sectionPlane } from "./materials.ts";
import { lagAngle, nextLag } from "./strobe.ts";

/** An instance, as it is to be drawn. */
export interface Drawn {
  readonly instance: Instance;
  readonly mesh: Mesh;
  readonly finish: Finish;
  readonly colour: Color;
  readonly visible: boolean;
}

/** Small parts would double their draw calls for shadows that nobody sees. */
const CASTS_SHADOW = new Set<PartRole>(["gear", "shaft", "carrier", "belt", "housing"]);
const TOWARD_LIGHT = new Vector3(-0.25, 1, 0.55).normalize();
const FAR_AWAY = 1e7;
const Z_AXIS = new Vector3(0, 0, 1);
const turn = new Matrix4();
const ball = new Sphere();

/** The assembly as three.js objects. A mesh is uploaded once; frames only rewrite the instances' matrices. */
export class AssemblyScene extends Group {
  drawn: readonly Drawn[] = [];
  /** Where each instance stands in the picture, explosion included. */
  placements: readonly Matrix4[] = [];
  /** Round everything that is visible, explosion included. */
  readonly sphere = new Sphere();
  #batches = new Map<string, Batch>();
  #boxes: readonly Box3[] = [];
  #departures?: readonly Departure[];
  #lags: number[] = [];
  #litExplosion = NaN;
  #capPlacement: Matrix4 | null = null;
  readonly #ground = new GroundShadow();
  readonly #light = new DirectionalLight("#fff", 1.5);

  constructor() {
    super();
    this.#light.castShadow = true;
    this.#light.shadow.mapSize.setScalar(1536);
    this.#light.shadow.radius = 3;
    this.add(this.#ground, this.#light, this.#light.target);
    this.cut(null);
  }

  get batches(): Iterable<Batch> {
    return this.#batches.values();
  }

  show(drawn: readonly Drawn[]): void {
    const groups = new Map<string, number[]>();
    drawn.forEach(({ instance, finish, visible }, i) => {
      const key = `${shapeKey(instance.part.shape)} ${finish}`;
      if (visible) groups.set(key, [...(groups.get(key) ?? []), i]);
    });
    const batches = new Map<string, Batch>();
    for (const [key, members] of groups) {
      const { mesh, finish, instance } = drawn[members[0]];
      let batch = this.#batches.get(key);
      if (batch?.mesh === mesh && batch.members.length === members.length) this.#batches.delete(key);
      else this.add((batch = new Batch(mesh, finish, members.length)));
      batch.members = members;
      batch.faces.castShadow = finish !== "glass" && CASTS_SHADOW.has(instance.part.role);
      batch.paint(
        members.map((i) => drawn[i].colour),
        batches.size,
      );
      batches.set(key, batch);
    }
    for (const stale of this.#batches.values()) stale.release();
    this.#batches = batches;

    this.drawn = drawn;
    this.placements = drawn.map(({ instance }) => new Matrix4().fromArray(instance.place(0)));
    this.#boxes = drawn.map(({ mesh }, i) => placedBox(mesh, this.placements[i]));
    this.#lags = drawn.map(() => 0);
    this.#departures = undefined;
    this.#litExplosion = NaN;
  }

  /** Boxes round the visible instances, or round those of `ids`, at a given input angle and explosion. */
  boxes(explosion: number, only?: { ids: ReadonlySet<string>; inputAngle: number }): Box3[] {
    return this.drawn.flatMap(({ instance, mesh, visible }, i) => {
      if (only ? !only.ids.has(instance.id) : !visible) return [];
      const box = only
        ? placedBox(mesh, new Matrix4().fromArray(instance.place((only.inputAngle * Math.PI) / 180)))
        : this.#boxes[i].clone();
      if (explosion === 0) return box;
      const departure = this.#plan()[i];
      return box.translate(departure.offset.clone().multiplyScalar(shareTravelled(departure, explosion)));
    });
  }

  /** `inputStep` is how many degrees the input has run since the last frame; a still picture is exact. */
  pose(inputAngle: number, inputStep: number, explosion: number): void {
    if (explosion !== this.#litExplosion) this.#relight(explosion);
    for (const batch of this.#batches.values()) {
      let crossed = false;
      for (let slot = 0; slot < batch.members.length; slot++) {
        const placement = this.#place(batch.members[slot], inputAngle, inputStep, explosion);
        batch.faces.setMatrixAt(slot, placement);
        if (this.#capPlacement && !crossed) {
          crossed = extentOf(batch.mesh)
            .box.getBoundingSphere(ball)
            .applyMatrix4(placement)
            .intersectsPlane(sectionPlane);
        }
      }
      batch.faces.instanceMatrix.needsUpdate = true;
      batch.cap(crossed ? this.#capPlacement : null);
    }
  }

  cut(section: Section | null): void {
    if (!section) {
      sectionPlane.set(Z_AXIS, FAR_AWAY);
      this.#capPlacement = null;
      return;
    }
    const side = section.flipped ? 1 : -1;
    sectionPlane.normal.set(0, 0, 0).setComponent(section.axis, side);
    sectionPlane.constant = -side * section.position;
    this.#capPlacement = new Matrix4();
    this.#spreadCap();
  }

  #spreadCap(): void {
    this.#capPlacement?.compose(
      sectionPlane.projectPoint(this.sphere.center, new Vector3()),
      new Quaternion().setFromUnitVectors(Z_AXIS, sectionPlane.normal),
      new Vector3().setScalar(3 * this.sphere.radius),
    );
  }

  #plan(): readonly Departure[] {
    return (this.#departures ??= planExplosion(
      this.drawn.map(({ instance }) => instance),
      this.#boxes,
    ));
  }

  #place(i: number, inputAngle: number, inputStep: number, explosion: number): Matrix4 {
    const { place, spin } = this.drawn[i].instance;
    const placement = this.placements[i].fromArray(place((inputAngle * Math.PI) / 180));
    if (spin && spin.symmetry > 0) {
      this.#lags[i] = inputStep === 0 ? 0 : nextLag(this.#lags[i], spin, inputStep);
      if (this.#lags[i] > 0) placement.multiply(turn.makeRotationZ(lagAngle(this.#lags[i], spin)));
    }
    if (explosion > 0) {
      const departure = this.#plan()[i];
      const share = shareTravelled(departure, explosion);
      for (let axis = 0; axis < 3; axis++) placement.elements[12 + axis] += share * departure.offset.getComponent(axis);
    }
    return placement;
  }

  #relight(explosion: number): void {
    this.#litExplosion = explosion;
    const boxes = this.boxes(explosion);
    const whole = unionOf(boxes);
    this.#ground.paint(boxes, whole);
    if (whole.isEmpty()) return;
    const { center, radius } = whole.getBoundingSphere(this.sphere);
    const { shadow, position, target } = this.#light;
    target.position.copy(center);
    position.copy(center).addScaledVector(TOWARD_LIGHT, 2 * radius);
    Object.assign(shadow.camera, {
      left: -radius,
      right: radius,
      top: radius,
      bottom: -radius,
      near: radius / 2,
      far: 3.5 * radius,
    });
    shadow.camera.updateProjectionMatrix();
    shadow.normalBias = 0.005 * radius;
    this.#spreadCap();
  }
}
