import { describe, expect, test } from "vitest";
import { axisOf, originOf, transformPoint, transformVector } from "../../geometry/shapes/frame.ts";
import { added, cross, difference, dot, scaled } from "../../geometry/shapes/vectors.ts";
import { applyEdits, DesignError, solve } from "../../src/index.ts";
import { fieldName } from "../../src/inputs/design-error.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { placeOf } from "../../src/stages/parts/movement.ts";
import { partsOf } from "../../src/train/parts.ts";
import { designOf, refusal } from "../support/designs.ts";
import { seeded } from "../support/random.ts";
import { seedsOf } from "../support/sweeps.ts";
import { aloneOn, ANGLE_KINDS, randomAngleStage } from "./designs.ts";

const size = (vector) => Math.hypot(...vector);
const watts = ({ torque, speed }) => (torque * speed * Math.PI) / 30;
const starter = (kind, more) => ({ ...STAGE_KINDS[kind].starter, ...more });

/** Each seat's load as a force in N and a moment in N·mm about the pitch point, in the stage's frame. */
function wrenchesOf(stage, loads) {
  return [stage, ...(stage.outlet ? [stage.outlet] : [])].map(({ seats: [seat], frame }) => {
    const { force, moment } = loads.find(({ part }) => part === seat.part);
    const middle = [0, 0, seat.z + seat.length / 2];
    const [at, pull, turn] = frame
      ? [transformPoint(frame, middle), transformVector(frame, force), transformVector(frame, moment)]
      : [middle, force, moment];
    return { force: pull, moment: added(scaled(turn, 1000), cross(difference(at, stage.angleMesh.pitchPoint), pull)) };
  });
}

/** What does not balance, as a share of the force, of its moment at a module's distance, and of the torques. */
function imbalanceOf(stage, motion, loads = stage.loads(motion)) {
  const wrenches = wrenchesOf(stage, loads);
  const scale = size(wrenches[0].force);
  const [first, second] = loads.map(({ moment }) => moment[2]);
  return Math.max(
    ...wrenches.map(({ moment }) => size(moment) / (scale * stage.angleMesh.module)),
    Math.abs(first / motion.input.torque + 1),
    ...(stage.outlet
      ? [size(added(wrenches[0].force, wrenches[1].force)) / scale, Math.abs(second / motion.output.torque - 1)]
      : []),
  );
}

/** In mm/s: the first gear's speed at the pitch point over the second's. */
function slidingOf({ outlet, angleMesh: { pitchPoint } }, { input, output }) {
  const moving = (axis, through, speed) => cross(scaled(axis, (speed * Math.PI) / 30), difference(pitchPoint, through));
  return difference(
    moving([0, 0, 1], [0, 0, 0], input.speed),
    moving(axisOf(outlet.frame), originOf(outlet.frame), output.speed),
  );
}

/** Both directions of rotation and, where the teeth let it, of power. */
function everyWay(kind, seed) {
  const { stage, duty } = randomAngleStage(kind, seeded(seed));
  const points = [{ torque: -duty.torque / 2, speed: duty.speed }];
  return aloneOn(stage, { ...duty, reversing: true, points });
}

describe.each(ANGLE_KINDS)("a seeded %s stage", (kind) => {
  test("puts one force on both gears at the pitch point, with the torques of the train", () => {
    for (const seed of seedsOf(12, 100)) {
      const { stage, motions } = everyWay(kind, seed);
      expect(motions).toHaveLength(4);
      for (const motion of motions) expect(imbalanceOf(stage, motion), `seed ${seed}`).toBeLessThan(1e-9);
    }
  });

  test("presses the gears apart, and drags along the teeth only by its friction", () => {
    for (const seed of seedsOf(12, 100)) {
      const { stage, motions, figures } = everyWay(kind, seed);
      const { pitchPoint, alongTeeth } = stage.angleMesh;
      for (const motion of motions) {
        const [{ force }] = wrenchesOf(stage, stage.loads(motion));
        const along = dot(force, alongTeeth);
        const normal = added(force, alongTeeth, -along);
        expect(Math.abs(along) / size(normal)).toBeCloseTo(figures.mesh1.mu ?? 0, 9);
        if (kind !== "bevel") expect(dot(normal, [pitchPoint[0], pitchPoint[1], 0])).toBeLessThan(0);
      }
    }
  });
});

test.each(["bevel", "worm", "crossed"])("a %s stage loses just the power that its teeth's sliding takes", (kind) => {
  for (const seed of seedsOf(12, 100)) {
    const { stage, motions, oil } = everyWay(kind, seed);
    for (const motion of motions) {
      const sliding = slidingOf(stage, motion);
      const rubbed = -dot(wrenchesOf(stage, stage.loads(motion))[0].force, sliding) / 1000;
      const power = Math.abs(watts(motion.input));
      // The flanks neither part nor pass through each other.
      expect(size(cross(sliding, stage.angleMesh.alongTeeth))).toBeLessThan(1e-7);
      expect((watts(motion.input) - watts(motion.output)) / power).toBeCloseTo(rubbed / power, 9);
      if (kind !== "bevel") expect(stage.loss(motion, oil)).toBeCloseTo(rubbed / power, 9);
    }
  }
});

test("the balance finds a thrust that has lost its moment", () => {
  const { stage, motions } = everyWay("worm", 1);
  const centred = stage.loads(motions[0]).map((load) => ({ ...load, moment: [0, 0, load.moment[2]] }));
  expect(imbalanceOf(stage, motions[0], centred)).toBeGreaterThan(1);
});

test.each(["bevel", "worm", "crossed"])("a %s stage turns to the side that is asked for", (kind) => {
  for (const [side, x] of Object.entries({ left: 1, right: -1 })) {
    const { frame, heading } = aloneOn(starter(kind, { side }), { torque: 5, speed: 900 }).stage.outlet;
    expect(size(difference(axisOf(frame), [x, 0, 0]))).toBeLessThan(1e-12);
    expect(transformVector(frame, [0, 1, 0])[1]).toBeCloseTo(1, 12);
    expect(transformVector(frame, [Math.cos(heading), 0, 0])[2]).toBeCloseTo(1, 12);
  }
});

test("a right-hand worm that turns counter-clockwise is pushed ahead, as a screw is", () => {
  const thrust = (hand) => {
    const { stage, motions } = aloneOn(starter("worm", { worm: { hand } }), { torque: 5, speed: 900 });
    return Math.sign(stage.loads(motions[0])[0].force[2]);
  };
  expect(["right", "left"].map(thrust)).toEqual([1, -1]);
});

test("a rack keeps pace with its pinion, and is long enough for its stroke", () => {
  const train = solve(designOf(starter("rack", { stroke: 500 }), { format: 2, duty: { torque: 10, speed: 100 } }));
  const rack = partsOf(train, 0).ofStages.find(({ id }) => id === "stage1.rack");
  const [start, later] = [0, 2 * Math.PI].map((angle) => originOf(placeOf(rack, angle)));
  expect(difference(later, start).map((one) => Number(one.toFixed(9)) + 0)).toEqual([
    Number((Math.PI * 42).toFixed(9)),
    0,
    0,
  ]);
  const length = rack.part.toothData.rows.find(({ name }) => name === "Teeth").value * 2 * Math.PI;
  expect(Math.min(-start[0], start[0] + length)).toBeGreaterThan(500 / 2 + 2 * Math.PI);
  expect(rack.movement.stroke).toBe(500);
});

test("a large worm wheel is a rim on a hub, and a small one is solid", () => {
  const keysOf = (module) =>
    partsOf(
      solve(
        designOf({ kind: "worm", module, wheel: { teeth: 40 } }, { duty: { torque: module ** 3 / 10, speed: 900 } }),
      ),
      0,
    )
      .ofStages.map(({ part }) => `${part.id} ${part.material.family}`)
      .filter((key, i, all) => all.indexOf(key) === i);
  expect(keysOf(1.5)).toEqual(["stage1.worm alloy steel", "stage1.wheel bronze"]);
  expect(keysOf(5).slice(1)).toEqual(["stage1.wheel bronze", "stage1.hub cast iron", "stage1.screw1 carbon steel"]);
});

describe("impossible input names its field and a value that works:", () => {
  const gears = (first, second = { teeth: 40 }) => ({ gears: [first, second] });
  const lowering = { duty: { torque: 2, speed: 60, points: [{ torque: -1, speed: 60 }] } };
  const straight = (more) => ({ kind: "bevel", module: 3, ...gears({ teeth: 20 }), ...more });
  test.each([
    ["a face longer than its cone", straight({ faceWidth: 70 }), "faceWidth", /too long/],
    ["an undercut bevel pinion", straight(gears({ teeth: 9, shift: 0 })), "gears[0].shift", /undercut/],
    ["a pointed bevel pinion", straight(gears({ teeth: 12, shift: 0.85 })), "gears[0].shift", /pointed/],
    [
      "shifts that do not cancel",
      straight(gears({ teeth: 20, shift: 0.3 }, { teeth: 40, shift: 0.1 })),
      "gears[1].shift",
      /cancel/,
    ],
    ["a crown gear", straight({ shaftAngle: 125 }), "shaftAngle", /pitch angle/],
    ["a tiny cutter", straight({ spiralAngle: 35, cutterRadius: 12 }), "cutterRadius", /curl/],
    ["a blunt tool", straight(gears({ teeth: 20, toolRadius: 3 })), "gears[0].toolRadius", /does not fit/],
    ["a bore through the teeth", straight(gears({ teeth: 20, bore: 40 })), "gears[0].bore", /no wall/],
    ["an undercut worm wheel", starter("worm", { wheel: { teeth: 12, shift: -0.2 } }), "wheel.shift", /undercut/],
    ["a pointed worm wheel", starter("worm", { wheel: { teeth: 16, shift: 1.6 } }), "wheel.shift", /point/],
    ["a worm with no core", starter("worm", { worm: { diameter: 15 } }), "worm.diameter", /no core/],
    [
      "a wheel wider than its worm",
      starter("worm", { wheel: { teeth: 41, faceWidth: 80 } }),
      "wheel.faceWidth",
      /wider/,
    ],
    ["centres that do not suit", starter("worm", { centerDistance: 160 }), "centerDistance", /does not meet its wheel/],
    [
      "crossed gears that are parallel",
      starter("crossed", gears({ teeth: 15 }, { teeth: 30, helixAngle: -45 })),
      "gears[1].helixAngle",
      /cross at only/,
    ],
    ["a rack with no back", starter("rack", { bar: { height: 4 } }), "bar.height", /no metal/],
  ])("%s", (_, stage, field, words) => {
    const design = designOf(stage, { format: 2, duty: { torque: 2, speed: 500 } });
    const { path, message, fix } = problemOf(design);
    expect(fieldName(path)).toBe(`stages[0].${field}`);
    expect(message).toMatch(words);
    expect(solve(applyEdits(design, fix)).stages).toHaveLength(1);
  });

  function problemOf(design) {
    try {
      solve(design);
    } catch (error) {
      if (error instanceof DesignError) return error.problems[0];
      throw error;
    }
    throw new Error("The input was accepted");
  }

  test("a self-locking worm driven from its wheel", () => {
    const design = designOf(starter("worm", { worm: { starts: 1, diameter: 80 } }), lowering);
    const { path, message } = problemOf(design);
    expect(fieldName(path)).toBe("stages[0].worm.starts");
    expect(message).not.toContain("It builds with");
    const starts = Number(message.match(/self-lock.*give at least (\d) starts/)[1]);
    const withStarts = (value) => applyEdits(design, [{ path, value }]);
    expect(solve(withStarts(starts)).stages).toHaveLength(1);
    expect(refusal(() => solve(withStarts(starts - 1)))).toMatch(/self-lock/);
  });

  test.each([
    ["a rack that is not last", [starter("rack"), starter("parallel")], /stages\[0\]\.kind: .*as stages\[1\]/],
    ["a plastic bevel gear", straight({ material: "POM" }), /stages\[0\]\.material: .*"42CrMo4"/],
    [
      "a steel worm wheel",
      starter("worm", { wheel: { teeth: 41, material: "C45" } }),
      /wheel\.material: .*"chill-cast bronze"/,
    ],
    ["a herringbone rack", starter("rack", { herringbone: true }), /stages\[0\]\.herringbone: is not a known field/],
  ])("%s", (_, stages, words) => expect(refusal(() => solve(designOf(stages)))).toMatch(words));
});
