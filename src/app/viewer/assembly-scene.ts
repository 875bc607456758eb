import { Box3, DirectionalLight, Group, Matrix4, Quaternion, Sphere, Vector3, type Color, type Object3D } from "three";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import { swingOf, toAndFro } from "../../assembly/stroke.ts";
import type { Travel } from "../../machine/assembly/explosion.ts";
import { offsetAt } from "../../machine/assembly/explosion.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Ride } from "../state/motion.ts";
import { placedBox, unionOf } from "./bounds.ts";
import { Cap } from "./cap.ts";
import { GroundShadow } from "./ground-shadow.ts";
import { hatchesFor } from "./hatching.ts";
import type { Finish } from "./layer.ts";
import { Layer } from "./layer.ts";
import { sectionPlane } from "./materials.ts";
import type { Cut } from "../state/outlook.ts";
import { lagAngle, nextLag } from "./strobe.ts";

/** An instance, as it is to be drawn. */
export interface Drawn {
  readonly instance: Instance;
  readonly mesh: Mesh;
  readonly finish: Finish;
  readonly colour: Color;
  readonly visible: boolean;
  /** Its moves in the exploded view. */
  readonly travels: readonly Travel[];
}

/** What is shown and framed while the instances are not. */
interface StandIn {
  readonly object: Object3D;
  readonly box: Box3;
}

const FINISHES = ["metal", "matte", "glass"] as const;
const TOWARD_LIGHT = new Vector3(0.25, 1, -0.55).normalize();
/** In radii of the whole. */
const OFF_FACES = 2e-4;
const FAR_AWAY = 1e7;
const Z_AXIS = new Vector3(0, 0, 1);
const turn = new Matrix4();

/** The assembly as three.js objects. A mesh is uploaded once; frames only rewrite the instances' matrices. */
export class AssemblyScene extends Group {
  drawn: readonly Drawn[] = [];
  /** Where each instance stands in the picture, explosion included. */
  placements: readonly Matrix4[] = [];
  /** Round everything that is visible, explosion included. */
  readonly sphere = new Sphere();
  /** Takes the assembly to the picture: the identity, unless the view rides on a carrier. */
  readonly viewpoint = new Matrix4();
  readonly #layers = new Map<Finish, Layer>();
  #standIn?: StandIn;
  #caps?: readonly Cap[];
  #boxes: readonly Box3[] = [];
  #lags: number[] = [];
  #swing = Infinity;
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

  show(drawn: readonly Drawn[]): void {
    for (const finish of FINISHES) {
      const members = drawn.flatMap((item, i) => (item.finish === finish ? [i] : []));
      const meshes = members.map((i) => drawn[i].mesh);
      let layer = this.#layers.get(finish);
      if (!layer?.hold(meshes)) {
        layer?.release();
        this.#layers.delete(finish);
        if (meshes.length === 0) continue;
        this.#layers.set(finish, (layer = new Layer(meshes, finish)));
        this.add(layer);
      }
      layer.members = members;
      for (const [slot, i] of members.entries()) layer.paint(slot, drawn[i].colour, drawn[i].visible);
    }
    this.#dropCaps();

    this.drawn = drawn;
    this.#swing = swingOf(drawn.map(({ instance }) => instance));
    this.placements = drawn.map(({ instance }) => new Matrix4().fromArray(placeOf(instance)));
    this.#boxes = drawn.map(({ mesh }, i) => placedBox(mesh, this.placements[i]));
    this.#lags = drawn.map(() => 0);
    this.#litExplosion = NaN;
  }

  standIn(standIn: StandIn | undefined): void {
    this.#standIn?.object.removeFromParent();
    this.#standIn = standIn;
    if (standIn) this.add(standIn.object);
    this.#litExplosion = NaN;
  }

  /** Boxes round the visible instances, or round those of `ids`, at a given input angle and explosion. */
  boxes(explosion: number, only?: { ids: ReadonlySet<string>; inputAngle: number }): Box3[] {
    if (this.#standIn) return [this.#standIn.box.clone()];
    return this.drawn.flatMap(({ instance, mesh, visible, travels }, i) => {
      if (only ? !only.ids.has(instance.id) : !visible) return [];
      const box = only
        ? placedBox(
            mesh,
            turn
              .fromArray(placeOf(instance, (toAndFro(only.inputAngle, this.#swing).angle * Math.PI) / 180))
              .premultiply(this.viewpoint),
          )
        : this.#boxes[i].clone();
      return box.translate(new Vector3(...offsetAt(travels, explosion)));
    });
  }

  /** `inputStep` is how many degrees the input has run since the last frame; a still picture is exact. */
  pose(run: number, inputStep: number, explosion: number, ride?: Ride): void {
    const inputAngle = toAndFro(run, this.#swing).angle;
    // A pinion that was held back would leave the teeth of its rack.
    const step = this.#swing === Infinity ? inputStep : 0;
    if (explosion !== this.#litExplosion) this.#relight(explosion);
    this.viewpoint.identity();
    if (ride) this.viewpoint.fromArray(ride.frame(0)).multiply(turn.fromArray(ride.frame(inputAngle)).invert());
    for (const layer of this.#layers.values()) {
      for (let slot = 0; slot < layer.members.length; slot++) {
        const placement = this.#place(layer.members[slot], inputAngle, step, explosion, ride?.ratio ?? 0);
        layer.place(slot, ride ? placement.premultiply(this.viewpoint) : placement);
      }
    }
    if (!this.#capPlacement) return;
    for (const cap of (this.#caps ??= this.#makeCaps())) cap.place(this.placements, this.#capPlacement);
  }

  #makeCaps(): Cap[] {
    const groups = new Map<Mesh, number[]>();
    this.drawn.forEach(({ mesh, visible }, i) => visible && groups.set(mesh, [...(groups.get(mesh) ?? []), i]));
    const hatches = hatchesFor([...groups.values()].map((members) => members.map((i) => this.#boxes[i])));
    const caps = [...groups].map(
      ([mesh, members], rank) => new Cap(mesh, members, this.drawn[members[0]].colour, rank, hatches[rank]),
    );
    for (const cap of caps) this.add(cap);
    return caps;
  }

  #dropCaps(): void {
    for (const cap of this.#caps ?? []) cap.release();
    this.#caps = undefined;
  }

  cut(cut: Cut | null): void {
    if (!cut) {
      sectionPlane.set(Z_AXIS, FAR_AWAY);
      this.#capPlacement = null;
      this.#dropCaps();
      return;
    }
    sectionPlane.normal.set(...cut.away).negate();
    // Just short of its place, so that a housing's joint face in that plane does not flicker through the cut.
    sectionPlane.constant = cut.distance - OFF_FACES * this.sphere.radius;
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

  #place(i: number, inputAngle: number, inputStep: number, explosion: number, ridden: number): Matrix4 {
    const { instance, travels } = this.drawn[i];
    const { spin } = instance;
    const placement = this.placements[i].fromArray(placeOf(instance, (inputAngle * Math.PI) / 180));
    if (spin && spin.symmetry > 0) {
      const turns = (inputStep / 360) * (spin.ratio - ridden);
      this.#lags[i] = nextLag(this.#lags[i], turns, spin.symmetry);
      if (this.#lags[i] > 0) placement.multiply(turn.makeRotationZ(lagAngle(this.#lags[i], turns, spin.symmetry)));
    }
    if (explosion > 0) {
      const offset = offsetAt(travels, explosion);
      for (let axis = 0; axis < 3; axis++) placement.elements[12 + axis] += offset[axis];
    }
    return placement;
  }

  #relight(explosion: number): void {
    this.#litExplosion = explosion;
    const boxes = this.boxes(explosion);
    const whole = unionOf(boxes);
    this.#ground.paint(this.#standIn ? [] : boxes, whole);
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
