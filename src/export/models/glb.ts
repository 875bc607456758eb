/** glTF 2.0 in one file: metres, y up, a material for each stock, and one animation of the gearbox running. */
import type { Accessor, Animation, Material, Node, vec3, vec4 } from "@gltf-transform/core";
import { ColorUtils, Document, MathUtils, WebIO } from "@gltf-transform/core";
import { range, sum } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, inverseOf } from "../../../geometry/shapes/frame.ts";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import type { AssemblyData } from "../../assembly/assembly.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance, Part } from "../../stages/parts/part.ts";
import type { Model } from "./model.ts";
import type { Epicycle } from "./motion-loop.ts";
import { epicycleOf, POSES_A_TURN, runOf } from "./motion-loop.ts";

/** For a turn of the fastest part. */
const SECONDS_A_TURN = 3;
/** Blender does not turn evenly between keys. With these it is 0.03° off at most. */
const KEYS_A_TURN = 12;
const HOUSING_OPACITY = 0.25;

const aboutZ = (angle: number): vec4 => [0, 0, Math.sin(angle / 2), Math.cos(angle / 2)];

function placementOf(frame: Frame): { translation: vec3; rotation: vec4 } {
  const [translation, rotation, scale]: [vec3, vec4, vec3] = [
    [0, 0, 0],
    [0, 0, 0, 1],
    [1, 1, 1],
  ];
  MathUtils.decompose([...frame] as never, translation, rotation, scale);
  return { translation, rotation };
}

function materialFor(document: Document, { material, role }: Part, seeThrough: boolean): Material {
  const clear = seeThrough && role === "housing";
  const name = clear ? `${material.name}, see-through` : material.name;
  const made = document
    .getRoot()
    .listMaterials()
    .find((one) => one.getName() === name);
  const color = ColorUtils.hexToFactor(Number.parseInt(material.color.slice(1), 16), [
    0,
    0,
    0,
    clear ? HOUSING_OPACITY : 1,
  ] as vec4);
  return (
    made ??
    document
      .createMaterial(name)
      .setBaseColorFactor(color)
      .setMetallicFactor(material.metallic ? 0.9 : 0)
      .setRoughnessFactor(material.metallic ? 0.4 : 0.7)
      .setAlphaMode(clear ? "BLEND" : "OPAQUE")
  );
}

class Animator {
  private readonly document: Document;
  private readonly legs: readonly number[];
  private readonly fastest: number;
  private readonly root: Node;
  private readonly carriers = new Map<string, Node>();
  private animation?: Animation;

  constructor(document: Document, root: Node, legs: readonly number[], fastest: number) {
    [this.document, this.root, this.legs, this.fastest] = [document, root, legs, fastest];
  }

  accessor(type: "SCALAR" | "VEC3" | "VEC4", array: Float32Array | Uint32Array): Accessor {
    const [buffer] = this.document.getRoot().listBuffers();
    return this.document
      .createAccessor()
      .setType(type)
      .setArray(array as Float32Array<ArrayBuffer>)
      .setBuffer(buffer);
  }

  /** Each leg ends on a key. `valueAt` takes the input's angle since the start. */
  private track(
    node: Node,
    path: "rotation" | "translation",
    keysATurn: number,
    valueAt: (angle: number) => number[],
  ): void {
    const keys = this.legs.flatMap((turns, leg) => {
      const before = this.legs.slice(0, leg);
      const [run, turned] = [sum(before.map(Math.abs)), sum(before)];
      const steps = Math.max(1, Math.ceil(keysATurn * Math.abs(turns)));
      return range(leg === 0 ? 0 : 1, steps).map((i) => ({
        seconds: (run + (Math.abs(turns) * i) / steps) * this.fastest * SECONDS_A_TURN,
        angle: 2 * Math.PI * (turned + (turns * i) / steps),
      }));
    });
    const values = keys.flatMap(({ angle }) => valueAt(angle));
    const sampler = this.document
      .createAnimationSampler()
      .setInput(
        this.accessor(
          "SCALAR",
          Float32Array.from(keys, ({ seconds }) => seconds),
        ),
      )
      .setOutput(this.accessor(path === "rotation" ? "VEC4" : "VEC3", Float32Array.from(values)));
    this.animation ??= this.document.createAnimation("Running");
    this.animation
      .addSampler(sampler)
      .addChannel(this.document.createAnimationChannel().setTargetNode(node).setTargetPath(path).setSampler(sampler));
  }

  private spin(node: Node, rate: number): void {
    if (Math.abs(rate) > 1e-12)
      this.track(node, "rotation", KEYS_A_TURN * Math.abs(rate), (angle) => aboutZ(rate * angle));
  }

  private carrier({ axis, orbit }: Epicycle): Node {
    const key = [...axis.map((value) => value.toFixed(5)), orbit].join();
    if (!this.carriers.has(key)) {
      const { translation, rotation } = placementOf(axis);
      const node = this.document.createNode(`Axis ${this.carriers.size + 1}`);
      const seat = this.document.createNode(`${node.getName()} seat`).setTranslation(translation).setRotation(rotation);
      this.root.addChild(seat.addChild(node));
      this.spin(node, orbit);
      this.carriers.set(key, node);
    }
    return this.carriers.get(key) as Node;
  }

  add(node: Node, instance: Instance, motion: Epicycle | undefined, start: number): void {
    const place = (angle: number): Frame => placeOf(instance, angle);
    const { translation, rotation } = placementOf(
      motion?.orbit ? compose(inverseOf(motion.axis), place(start)) : place(start),
    );
    const placed = motion?.spin ? this.document.createNode(`${node.getName()} seat`).addChild(node) : node;
    placed.setTranslation(translation).setRotation(rotation);
    (motion?.orbit ? this.carrier(motion) : this.root).addChild(placed);
    if (motion) return this.spin(node, motion.spin);
    const slides = instance.movement.kind === "slide";
    for (const path of slides ? (["translation"] as const) : (["translation", "rotation"] as const))
      this.track(
        node,
        path,
        slides ? 0 : POSES_A_TURN * this.fastest,
        (angle) => placementOf(place(start + angle))[path],
      );
  }
}

/** `model` picks the instances, and `meshes` are those of its parts. The animation begins `at` degrees of the input. */
export function writeGlb(assembly: AssemblyData, model: Model, meshes: readonly Mesh[], at = 0): Promise<Uint8Array> {
  const document = new Document();
  document.createBuffer();
  document.getRoot().getAsset().generator = "Gearwright";
  const root = document.createNode(model.name).setScale([0.001, 0.001, 0.001]);
  document.getRoot().setDefaultScene(document.createScene(model.name).addChild(root));

  const byId = new Map(assembly.instances.map((instance) => [instance.id, instance]));
  const instances = model.instances.map(({ id }) => byId.get(id) as Instance);
  const ratios = [...new Set(assembly.instances.flatMap(({ spin }) => (spin?.ratio ? [spin.ratio] : [])))];
  const motions = instances.map(epicycleOf);
  const { start, legs } = runOf(assembly.instances, instances, at);
  const animator = new Animator(document, root, legs, Math.max(1, ...ratios.map(Math.abs)));
  const shared = meshes.map(({ positions, normals, indices }, i) => {
    const { part } = instances[model.instances.findIndex((instance) => instance.part === i)];
    const primitive = document
      .createPrimitive()
      .setAttribute("POSITION", animator.accessor("VEC3", positions))
      .setAttribute("NORMAL", animator.accessor("VEC3", normals))
      .setIndices(animator.accessor("SCALAR", indices))
      .setMaterial(materialFor(document, part, instances.length > 1));
    return document.createMesh(part.name).addPrimitive(primitive);
  });
  instances.forEach((instance, i) =>
    animator.add(
      document.createNode(instance.id).setMesh(shared[model.instances[i].part]),
      instance,
      motions[i],
      start,
    ),
  );
  return new WebIO().writeBinary(document);
}
