import { describe, expect, test } from "vitest";
import { sum } from "../../geometry/numeric.ts";
import { discOutline, leastConvexRadius, outlineCurvature } from "../../geometry/profiles/cycloid.ts";
import { flattenLoop } from "../../geometry/shapes/flatten.ts";
import { allSegments, pointOn } from "../../geometry/shapes/segments.ts";
import { applyEdits, check, readExample, solve } from "../../src/index.ts";
import { hertzPressure } from "../../src/stages/cycloidal/forces.ts";
import { turnedBy } from "../support/collision.ts";
import { designOf, refusal, resultsOf, sample } from "../support/designs.ts";
import { seeded } from "../support/random.ts";
import { deepestOverlap, expectBalance, expectClear, randomDuty, stageOf } from "../support/stage-parts.ts";

const driveOf = (fields, more = { duty: { torque: 1, speed: 1000 } }) =>
  designOf({ kind: "cycloidal", ...fields }, more);
const ELEVEN = { pins: 11, pinCircleDiameter: 80, pinDiameter: 10, eccentricity: 3, clearance: 0 };

describe("Król et al., 2019", () => {
  const material = { base: "18CrNiMo7-6", elasticModulus: 200_000 };
  const stage = {
    pins: 16,
    pinCircleDiameter: 128,
    pinDiameter: 7,
    eccentricity: 2.8,
    discWidth: 10,
    discs: 1,
    clearance: 0,
  };
  const output = { outputPins: 8, outputPinDiameter: 10, outputCircleDiameter: 60 };
  const design = driveOf({ ...stage, ...output, material }, { duty: { torque: 23.25 / 15, speed: 500 } });

  test("curvatures, and the published pressures at the published forces", () => {
    const { value } = resultsOf(design);
    const [tip, valley] = ["rho_tip", "rho_root"].map((symbol) => value("stage1.disc1", symbol));
    expect(tip).toBeCloseTo(11.661, 3);
    expect(valley).toBeCloseTo(-4.065, 3);
    const disc = { width: 10, material: { elasticModulus: 200_000, poissonRatio: 0.3 } };
    expect(Math.abs(hertzPressure(disc, 138.39, 1 / 3.5 + 1 / tip) - 424)).toBeLessThan(1);
    expect(Math.abs(hertzPressure(disc, 138.39, 1 / 3.5 + 1 / valley) - 139)).toBeLessThan(1);
    expect(Math.abs(hertzPressure(disc, 348.9, 1 / 5 - 1 / 8) - 303)).toBeLessThan(1);
  });

  test("without clearance, forces follow the rigid-disc rules", () => {
    const { value } = resultsOf(design);
    const forces = check(design, { advice: false }).plots.find(({ title }) => title.startsWith("Pin forces"));
    expect(Math.max(...forces.series[1].y)).toBeCloseTo(387.5, 1);
    // The published 4T/(e·z·N) takes Σ lever² at its mean; with 16 pins the sum dips below that as the crank turns.
    const lever = (angle) => (42 * Math.max(0, Math.sin(angle))) / Math.sqrt(1.49 - 1.4 * Math.cos(angle));
    const positions = Array.from({ length: 200 }, (_, step) =>
      Array.from({ length: 16 }, (_, pin) => lever(((pin + step / 200) * Math.PI) / 8)),
    );
    const squares = positions.map((levers) => sum(levers.map((each) => each ** 2)));
    expect((23_250 * 42) / (sum(squares) / 200)).toBeCloseTo(138.39, 2);
    const peak = Math.max(...positions.map((levers, step) => (23_250 * Math.max(...levers)) / squares[step]));
    expect(value("stage1.pin1", "F_max")).toBeCloseTo(peak, 1);
    expect(value("stage1.outputPin1", "F_max")).toBeCloseTo(387.5, 1);
    expect(Math.abs(value("stage1.disc1", "sigma_H") - 418.5)).toBeLessThan(1);
  });

  test("clearance puts the load on fewer pins", () => {
    const [tight, loose] = [0, 0.02].map((clearance) =>
      resultsOf(applyEdits(design, [{ path: ["stages", 0, "clearance"], value: clearance }])),
    );
    expect(loose.value("stage1.pin1", "n_loaded")).toBeLessThan(tight.value("stage1.pin1", "n_loaded"));
    expect(loose.value("stage1.pin1", "F_max")).toBeGreaterThan(1.5 * tight.value("stage1.pin1", "F_max"));
    expect(loose.quantity("stage1.disc1", "sigma_H").mark).toBe("estimate");
  });
});

describe("the outline", () => {
  test("11 pins give 10 lobes, and one turn back for ten turns in", () => {
    const built = stageOf(driveOf(ELEVEN));
    const radii = flattenLoop(built.find("disc1").part.shape.outer.loop, 0.01).map((point) => Math.hypot(...point));
    expect(radii.filter((radius, i) => radius > 35 && radii.at(i - 1) <= 35)).toHaveLength(10);
    expect(built.instances.filter(({ id }) => /\.pin\d/.test(id))).toHaveLength(11);
    expect(built.motion.input.speed / built.motion.output.speed).toBeCloseTo(-10, 12);
    expectClear(
      built,
      Array.from({ length: 24 }, (_, i) => i * 2.63),
      0.004,
    );
  });

  test("the limits of curvature, in closed form and by search", () => {
    expect(leastConvexRadius({ pins: 11, radius: 40, eccentricity: 3 })).toBeCloseTo(8.936, 3);
    const random = seeded(1);
    for (let i = 0; i < 50; i++) {
      const pins = random.integer(4, 100);
      const path = {
        pins,
        radius: 50,
        eccentricity: (random.between(0.1, 0.95) * 50) / pins,
        pinRadius: 0,
        clearance: 0,
      };
      const sharpest = Math.max(
        ...Array.from({ length: 2001 }, (_, step) => outlineCurvature(path, (step * Math.PI) / 2000)),
      );
      expect(sharpest * leastConvexRadius(path)).toBeCloseTo(1, 3);
    }
  });

  test.each([0.3, 0.7, 0.95])(
    "at K = %d the spline keeps one pin radius and the clearance from the pin's path",
    (k) => {
      const cycloid = { pins: 12, radius: 60, eccentricity: 5 * k, pinRadius: 4, clearance: 0.03 };
      const path = Array.from({ length: 30_000 }, (_, i) => (i - 5000) * 3e-5).map((t) => [
        60 * Math.cos(t) - 5 * k * Math.cos(12 * t),
        60 * Math.sin(t) - 5 * k * Math.sin(12 * t),
      ]);
      const [lobe, next] = allSegments(discOutline(cycloid));
      for (let t = 0; t <= 1; t += 1 / 37) {
        const [x, y] = pointOn(lobe, t);
        expect(path.reduce((least, [px, py]) => Math.min(least, Math.hypot(px - x, py - y)), Infinity)).toBeCloseTo(
          4.03,
          3,
        );
      }
      pointOn(lobe, 1).forEach((value, axis) => expect(value).toBeCloseTo(pointOn(next, 0)[axis], 9));
    },
  );

  test.each([
    [{ pins: 50, pinCircleDiameter: 100, eccentricity: 1.571 }, /eccentricity: 1.571 .*less than 1 mm/],
    [{ ...ELEVEN, eccentricity: 3.5 }, /pinDiameter: 10 undercuts.* 4.289 mm/],
    [{ pins: 30, pinCircleDiameter: 100, pinDiameter: 11, eccentricity: 0.5 }, /pinDiameter: 11 .*touch.*10.453/],
    [{ ...ELEVEN, outputCircleDiameter: 60, outputPinDiameter: 5 }, /outputCircleDiameter: .*break through/],
    [{ ...ELEVEN, outputPins: 20, outputPinDiameter: 5 }, /outputPins: 20 holes.*at most 14/],
    [{ ...ELEVEN, inputHub: { bore: 40 } }, /inputHub.bore: 40 is too large/],
  ])("refuses %j", (fields, message) => expect(refusal(() => solve(driveOf(fields)))).toMatch(message));
});

function randomDrive(random) {
  const pins = random.integer(5, 45);
  const radius = random.logBetween(30, 300);
  const eccentricity = radius * Math.min(0.06, random.between(0.35, 0.9) / pins);
  const stage = {
    kind: "cycloidal",
    pins,
    pinCircleDiameter: 2 * radius,
    eccentricity,
    pinDiameter: eccentricity * random.between(2, 6),
    discs: random.integer(1, 3),
    clearance: eccentricity * random.pick([0, 0.005, 0.03]),
    outputPins: random.chance(0.5) ? random.integer(3, 9) : undefined,
  };
  // A chain before it makes the crank start at an odd angle.
  const before = random.chance(0.3)
    ? [{ kind: "chain", sprockets: [{ teeth: 17 }, { teeth: 23 }], axisAngle: 33 }]
    : [];
  const torque = (radius / 20) ** 3 / pins;
  return {
    stage,
    built: stageOf(
      designOf([...before, stage], randomDuty(random, { torque: [torque, 8 * torque], speed: [100, 3000] })),
    ),
  };
}

describe("100 random drives", () => {
  const random = seeded(2);
  const drives = sample(100, () => randomDrive(random));

  test("nothing overlaps through a turn of the output, and the discs touch their pins within the backlash", () => {
    for (const { stage, built } of drives) {
      const { eccentricity, pins, clearance } = stage;
      const angles = [0, 1].map(() => random.between(0, 2 * Math.PI * (pins - 1)));
      expectClear(built, angles, 0.002 * eccentricity);
      expectBalance(built);
      const disc = built.find(`disc${stage.discs}`);
      const turn = (random.pick([-1, 1]) * (1.25 * clearance + 0.03 * eccentricity)) / (eccentricity * (pins - 1));
      const turned = { ...disc, place: (angle) => turnedBy(disc.place(angle), turn) };
      const ringPins = built.instances.filter(({ id }) => /\.pin\d/.test(id));
      expect(
        deepestOverlap([turned, ...ringPins], [angles[0]], 0.002 * eccentricity).depth,
        built.label,
      ).toBeGreaterThan(0.01 * eccentricity);
    }
  }, 120_000);

  test("pin forces act on pins, hold each disc in balance, and leave the crank the input torque", () => {
    for (const { stage, built } of drives) {
      const { motion, turning, instances, label } = built;
      const angle = random.between(0, 100);
      const contacts = built.stage.contacts(motion, turning, angle);
      const pins = instances
        .filter(({ part }) => part.role === "pin")
        .map(({ place, part }) => [place(angle), part.shape.outer.loop.segments[0].radius]);
      const torqueAbout = ([x, y], some) =>
        some.reduce((total, { at, force }) => total + (at[0] - x) * force[1] - (at[1] - y) * force[0], 0) / 1000;
      for (const { at, force } of contacts) {
        const pushed = ([frame, radius]) =>
          [0, 1].every(
            (axis) => Math.abs(frame[12 + axis] + (radius * force[axis]) / Math.hypot(...force) - at[axis]) < 1e-6,
          );
        expect(pins.some(pushed), label).toBe(true);
      }
      for (let i = 1; i <= stage.discs; i++) {
        const disc = built.find(`disc${i}`);
        const own = contacts.filter(({ part }) => part === disc.id);
        expect(torqueAbout(disc.place(angle).slice(12), own) / motion.output.torque, label).toBeCloseTo(0, 8);
      }
      expect(torqueAbout([0, 0], contacts) / motion.input.torque, label).toBeCloseTo(-1, 8);
    }
  });
});

test("the load on a single disc's crank is the largest that its pins give", () => {
  const { stage, motion, turning } = stageOf(driveOf({ ...ELEVEN, discs: 1 }));
  const totals = Array.from({ length: 400 }, (_, i) => {
    const contacts = stage.contacts(motion, turning, 0.157 * i);
    return Math.hypot(...[0, 1].map((axis) => contacts.reduce((total, { force }) => total + force[axis], 0)));
  });
  const reported = Math.hypot(...stage.loads(motion)[0].force);
  expect(reported / Math.max(...totals)).toBeGreaterThan(0.999);
  expect(reported / Math.max(...totals)).toBeLessThan(1.05);
});

test("the example is 29:1, passes every check, and is clear through a turn", () => {
  const design = readExample("cycloidal-drive");
  const results = resultsOf(design);
  expect(results.value("train", "i")).toBeCloseTo(-29, 12);
  expect(results.value("stage1.carrier", "n")).toBeCloseTo(-2000 / 29, 9);
  expect(results.missed).toEqual([]);
  expectClear(
    stageOf(design),
    Array.from({ length: 12 }, (_, i) => i * 15.3),
    0.002,
  );
});

test("an overloaded drive fails, and its advice mends it", () => {
  const design = driveOf(ELEVEN, { duty: { torque: 25, speed: 100 } });
  const { status, fix } = resultsOf(design, {}).verdict("stage1.disc1", "Pitting");
  expect(status).toBe("fail");
  expect(resultsOf(applyEdits(design, fix)).verdict("stage1.disc1", "Pitting").status).toBe("pass");
});
