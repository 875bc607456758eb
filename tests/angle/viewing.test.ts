/** What the page, the exports and `analyze` make of a train that turns a corner or ends in a rack. */
import { WebIO } from "@gltf-transform/core";
import { Matrix4, Quaternion, Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { previewMesh } from "../../geometry/preview/preview.ts";
import { nearestOnChord } from "../../geometry/shapes/flatten.ts";
import { inverseOf, originOf, transformPoint } from "../../geometry/shapes/frame.ts";
import { stressView } from "../../src/analysis/contact/view.ts";
import { instanceFor } from "../../src/analysis/meshing/site.ts";
import { normalSection } from "../../src/app/meshing/section.ts";
import { modelFor } from "../../src/app/solver/solving.ts";
import { withStage } from "../../src/app/solver/steps.ts";
import { cutOf, firstSection } from "../../src/app/state/outlook.ts";
import { swingOf } from "../../src/assembly/stroke.ts";
import { writeGlb } from "../../src/export/models/glb.ts";
import { modelOf } from "../../src/export/models/model.ts";
import { analyze, poseOf, proposeModifications, singleGear, solve } from "../../src/index.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { clashesOf } from "../support/assembly-clash.ts";

const PAIR = { kind: "parallel", module: 2, faceWidth: 25, gears: [{ teeth: 19 }, { teeth: 41 }] };
const RACK = { kind: "rack", module: 2, faceWidth: 20, helixAngle: 15, pinion: { teeth: 21 }, stroke: 200 };
const BEVEL = { kind: "bevel", module: 3, spiralAngle: 35, gears: [{ teeth: 17 }, { teeth: 43 }] };
const WORM = { kind: "worm", module: 4, worm: { starts: 2, diameter: 40 }, wheel: { teeth: 41 } };
const CROSSED = { kind: "crossed", module: 3, faceWidth: 25, gears: [{ teeth: 15 }, { teeth: 29 }] };
const DUTY = { power: 0.4, speed: 1450 };

const trainOf = (...stages) => ({ format: 2, duty: DUTY, stages });
const modelWith = (...stages) => modelFor({ kind: "gearbox", design: trainOf(...stages) }, 0, false);

describe("a train that ends in a rack", () => {
  const { assembly } = modelWith(PAIR, RACK);
  const rack = assembly.instances.findIndex(({ id }) => id === "stage2.rack");
  const travelAt = (angle) => poseOf(assembly, angle)[rack][12] - poseOf(assembly, 0)[rack][12];
  const perDegree = (Math.PI * 2 * 21) / Math.cos(Math.PI / 12) / 360 / (41 / 19);
  const end = 100 / perDegree;

  test("is linear within the stroke, and turns back at both ends", () => {
    expect(swingOf(assembly.instances)).toBeCloseTo(end, 6);
    const sense = Math.sign(travelAt(1));
    const shares = [0.4, 1, 1.25, 2, 3, 3.5, 4.4, -1.5, -403];
    expect(shares.map((share) => Math.round(sense * travelAt(share * end)) + 0)).toEqual([
      40, 100, 75, 0, -100, -50, 40, -50, 100,
    ]);
    const [out, back] = [0.7, 1.3].map((share) => poseOf(assembly, share * end).flat());
    expect(Math.max(...out.map((value, i) => Math.abs(value - back[i])))).toBeLessThan(1e-6);
  });

  test("keeps its teeth in mesh all the way", () => {
    const ids = ["stage2.pinion", "stage2.rack"].map((id) => instanceFor(assembly, id).id);
    const only = ({ id }) => ids.includes(id);
    for (const share of [1, 1.37, 3]) expect(clashesOf(assembly, share * end, { only })).toEqual([]);
    const frames = poseOf(assembly, 3 * end);
    const slipped = frames.with(rack, frames[rack].with(12, frames[rack][12] + 1));
    expect(clashesOf({ ...assembly, pose: () => slipped }, 0, { only })).toHaveLength(1);
  });

  test("takes a new stage before the rack", () => {
    const { starter } = STAGE_KINDS.planetary;
    expect(withStage([PAIR, RACK], starter)).toEqual([0, starter, 1]);
    expect(withStage([PAIR], starter)).toEqual([0, starter]);
  });
});

/** Where a player of glTF puts a node, in mm. */
function playedAt(animation, node, time) {
  const own = { translation: new Vector3(...node.getTranslation()), rotation: new Quaternion(...node.getRotation()) };
  for (const channel of animation.listChannels().filter((one) => one.getTargetNode() === node)) {
    const [times, values] = [channel.getSampler().getInput().getArray(), channel.getSampler().getOutput()];
    const i = Math.max(
      1,
      times.findIndex((one) => one >= time),
    );
    const [from, to] = [values.getElement(i - 1, []), values.getElement(i, [])];
    const share = (time - times[i - 1]) / (times[i] - times[i - 1]);
    if (channel.getTargetPath() === "rotation") own.rotation.fromArray(from).slerp(new Quaternion(...to), share);
    else own.translation.fromArray(from).lerp(new Vector3(...to), share);
  }
  const local = new Matrix4().compose(own.translation, own.rotation, new Vector3(1, 1, 1));
  return node.getParentNode() ? playedAt(animation, node.getParentNode(), time).multiply(local) : local;
}

test.each([0, 500])("the GLB runs to and fro as the poses do, from %i°", async (at) => {
  const { assembly } = singleGear({ kind: "rack", module: 2, length: 300, pinion: { teeth: 20 } });
  const model = modelOf(assembly, { at });
  const meshes = model.parts.map(({ shape }) => previewMesh(shape));
  const root = (await new WebIO().readBinary(await writeGlb(assembly, model, meshes, at))).getRoot();
  const [animation] = root.listAnimations();
  const seconds = animation.listSamplers()[0].getInput().getArray().at(-1);
  for (const share of [0, 0.11, 0.3, 0.52, 0.77, 0.999]) {
    const frames = assembly.pose(at + share * 4 * swingOf(assembly.instances));
    assembly.instances.forEach(({ id }, i) => {
      const node = root.listNodes().find((one) => one.getName() === id);
      playedAt(animation, node, share * seconds).elements.forEach((value, k) =>
        expect(value).toBeCloseTo(frames[i][k], 2),
      );
    });
  }
});

const distanceTo = (loops, point) =>
  Math.min(...loops.flatMap((loop) => loop.map((to, i) => nearestOnChord(point, loop.at(i - 1), to).distance)));

describe.each([
  ["bevel", [BEVEL, PAIR], 17],
  ["worm", [WORM], 2],
  ["crossed", [CROSSED], 15],
  ["rack", [BEVEL, RACK], (21 * 17) / 43],
])("the close-up of a %s mesh", (kind, stages, teethInATurn) => {
  const model = structuredClone(modelWith(...stages));
  const site = model.angleSites.at(-1);

  test("can be chosen, and steps by one tooth", () => {
    expect(model.train.stages.flatMap(({ closeUps }) => closeUps)).toContain(site.id);
    expect(site.pitch).toBeCloseTo(360 / teethInATurn, 9);
  });

  test("shows both flanks pass the pitch point together", () => {
    const meshes = new Map();
    const meshOf = (shape) => meshes.get(shape) ?? meshes.set(shape, previewMesh(shape)).get(shape);
    const misses = Array.from({ length: 24 }, (_, i) => {
      const regions = normalSection(model.assembly, site, (i / 24) * site.pitch, meshOf);
      return Math.max(...regions.map((loops) => distanceTo(loops, [0, 0]))) / site.module;
    });
    // A step is an eighth of a module, and the middle of a tooth is 0.7 from its flanks.
    expect(Math.min(...misses)).toBeLessThan(0.1);
    expect(Math.max(...misses)).toBeGreaterThan(0.5);
  });

  test("puts a force at the pitch point that holds the first gear's torque", () => {
    const index = model.assembly.instances.indexOf(instanceFor(model.assembly, site.gears[0]));
    const back = inverseOf(poseOf(model.assembly, 0)[index]);
    const at = originOf(site.frame);
    const [[x, y], [u, v]] = [at, at.map((one, k) => one + site.force[k])].map((point) => transformPoint(back, point));
    const torque = ((30_000 * DUTY.power) / (Math.PI * DUTY.speed)) * (kind === "rack" ? 43 / 17 : 1);
    expect(Math.abs(x * v - y * u) / 1000).toBeCloseTo(torque, 4);
  });
});

test("a parallel mesh beyond a corner is cut across its own shafts", () => {
  const model = modelWith(BEVEL, PAIR);
  expect(cutOf(model, null, "stage2.mesh1").away.map((one) => Math.round(Math.abs(one)))).toEqual([1, 0, 0]);
});

test("the section opens level through bevel gears, and upright through a worm and its wheel", () => {
  expect(firstSection(modelWith(BEVEL, PAIR))).toMatchObject({ axis: 1, position: 0 });
  expect(firstSection(modelWith(WORM))).toMatchObject({ axis: 0, position: expect.closeTo(0, 9) });
});

test.each([BEVEL, WORM, CROSSED, RACK])("the analysis says that it leaves out a $kind mesh", (stage) => {
  const design = trainOf(stage);
  const { assumptions, checks } = analyze(design, { advice: false });
  expect(assumptions.at(-1)).toMatch(/mesh of stage 1 is not analysed/);
  expect(checks.filter(({ id }) => id === "analysed")).toEqual([]);
  expect(proposeModifications(solve(design))).toEqual([]);
  expect(stressView(design, "stage1.mesh1").maps).toEqual([]);
});
