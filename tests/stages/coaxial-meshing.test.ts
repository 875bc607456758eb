import { describe, expect, test } from "vitest";
import { gcd } from "../../geometry/numeric.ts";
import { applyEdits, assemble, readExample, solve } from "../../src/index.ts";
import { EXAMPLE_NAMES } from "../../src/catalog/examples.ts";
import { measuredRatio } from "../support/collision.ts";
import { designOf, refusal, resultsOf, sample } from "../support/designs.ts";
import { expectMeshing, soundGears } from "../support/meshing.ts";
import { seeded } from "../support/random.ts";
import { RANDOM_STAGES } from "../support/random-designs.ts";

const ROLES = ["sun", "carrier", "ring"].flatMap((input) =>
  ["sun", "carrier", "ring"].filter((fixed) => fixed !== input).map((fixed) => ({ input, fixed })),
);
const setOf = (sun, planet, ring, more) => ({
  kind: "planetary",
  module: 2,
  faceWidth: 20,
  sun: { teeth: sun },
  planet: Array.isArray(planet) ? planet.map((teeth) => ({ teeth })) : { teeth: planet },
  ring: { teeth: ring },
  ...more,
});

/** Speeds read from the poses are the solver's, and the torques on the stage balance. */
function expectMotion({ stages: [{ stage, motions }] }, { instances }) {
  const [{ input, output, speedOf }] = motions;
  for (const { part, body } of stage.seats) {
    expect(measuredRatio(instances.find(({ id }) => id === part)) * input.speed).toBeCloseTo(speedOf(body), 5);
  }
  expect((output.torque * output.speed) / (input.torque * input.speed)).toBeCloseTo(1, 9);
}

describe("teeth interleave, with exactly their backlash", () => {
  test("100 planetary sets, simple and stepped, with any member fixed or driving", () => {
    const random = seeded(11);
    const make = () => {
      const stage = {
        ...RANDOM_STAGES.planetary(random, { torque: random.logBetween(1, 1e4) }),
        ...random.pick(ROLES),
      };
      return soundGears(designOf(stage, { duty: { torque: 1, speed: 100, clockwise: random.chance(0.5) } }));
    };
    for (const gears of sample(100, make)) {
      const other = `planet${random.integer(1, gears.design.stages[0].planets)}`;
      expectMotion(
        gears,
        expectMeshing(gears, random.between(0.05, 0.95), (ids) => [ids.map((id) => id.replace("planet1", other))]),
      );
    }
  });

  test("100 eccentric reducers, with tooth differences from 1", () => {
    const random = seeded(12);
    const make = () => {
      const [first, second, difference] = [random.integer(30, 45), random.integer(30, 45), random.integer(1, 5)];
      const form = {
        module: random.logBetween(0.5, 5),
        rack: { addendum: 0.8, tipRadius: 0.2 },
        coastAngle: random.pick([20, 20, 24]),
      };
      const rings = { fixedRing: { teeth: first + difference }, outputRing: { teeth: second + difference } };
      return soundGears(
        designOf({
          kind: "eccentric",
          faceWidth: 8 * form.module,
          ...form,
          planet: [{ teeth: first }, { teeth: second }],
          ...rings,
        }),
      );
    };
    const sets = sample(100, make);
    expect(sets.some(({ meshes: [{ pair }] }) => pair.gears[1].spec.teeth - pair.gears[0].spec.teeth === 1)).toBe(true);
    for (const gears of sets) expectMotion(gears, expectMeshing(gears, random.between(0.05, 0.95)));
  });

  test.each(EXAMPLE_NAMES.filter((name) => !name.endsWith("measured")))(
    "%s, whose shafts turn as the solver says",
    (name) => {
      const train = solve(readExample(name));
      const { instances } = expectMeshing(train);
      for (const { id, drives, bodies } of train.shafts) {
        // A sun that sits on the motor's own shaft stands for that shaft.
        const part = [id, bodies[0].stage.stage.seats[0].part].flatMap((one) =>
          instances.filter((instance) => instance.id === one),
        )[0];
        expect(measuredRatio(part)).toBeCloseTo(drives[0].speed / train.points[0].speed, 6);
      }
    },
  );
});

describe("a planetary set", () => {
  test.each(ROLES)("has Willis's ratio with the $input driving and the $fixed held", (roles) => {
    const weights = { sun: 24, ring: 72, carrier: -96 };
    const output = Object.keys(weights).find((member) => member !== roles.input && member !== roles.fixed);
    expect(resultsOf(designOf(setOf(24, 24, 72, roles))).value("train", "i")).toBeCloseTo(
      -weights[output] / weights[roles.input],
      12,
    );
  });

  test("counts cycles against the carrier, and bends its planets both ways", () => {
    const { value } = resultsOf(designOf(setOf(24, 24, 72), { duty: { power: 5, speed: 1000, life: 100 } }));
    expect(value("stage1.sun", "N_L")).toBeCloseTo(3 * 750 * 6000, 3);
    expect(value("stage1.planet1", "N_L")).toBeCloseTo(750 * 6000, 3);
    expect(value("stage1.ring", "N_L")).toBeCloseTo(3 * 250 * 6000, 3);
    expect(["sun", "planet1"].map((gear) => value(`stage1.${gear}`, "Y_M"))).toEqual([1, 0.7]);
    expect(value("stage1.mesh1", "K_gamma")).toBe(1.23);
  });

  test.each([
    [setOf(20, 30, 80), /planets: .*3 like planets cannot be equally spaced/],
    [setOf(20, 30, 88), /ring\.teeth: .*cannot mesh with both/],
    [setOf(18, [51, 21], 90, { planets: 4, module: 0.95 }), /planets: .*overlap their neighbours/],
    [setOf(19, [49, 22], 90), /planets: .*cannot be equally spaced/],
  ])("that cannot be assembled is refused with counts that can: %#", (stage, reason) => {
    const message = refusal(() => solve(designOf(stage)));
    expect(message).toMatch(reason);
    const offers = [...message.split("nearest")[1].matchAll(/(\d+)\/(\d+)(?:\+(\d+))?\/(\d+)/g)];
    expect(offers.length).toBeGreaterThan(0);
    for (const [, sun, large, small, ring] of offers) {
      const offered = { ...stage, ...setOf(+sun, small ? [+large, +small] : +large, +ring) };
      expect(solve(designOf(offered)).meshes).toHaveLength(2);
    }
  });

  test("has a timing hole only where its planets are stepped", () => {
    const holes = (stage) => {
      const { shape } = assemble(solve(designOf(stage))).parts.find(({ id }) => id === "stage1.planet1");
      return (shape.layers?.[0].shape ?? shape).holes.length;
    };
    expect(gcd(51, 21)).toBe(3);
    expect([holes(setOf(24, 24, 72)), holes(setOf(18, [51, 21], 90))]).toEqual([1, 2]);
  });
});

describe("an eccentric reducer", () => {
  const reducer = readExample("eccentric-reducer-measured");
  const withMeshEfficiency = (meshEfficiency) =>
    resultsOf({ ...reducer, stages: [{ ...reducer.stages[0], efficiency: undefined, meshEfficiency }] });

  test("loses most of its power in circulation, and self-locks", () => {
    const [good, poor] = [0.99835, 0.995].map(withMeshEfficiency);
    expect(good.value("stage1", "eta_mesh")).toBeCloseTo(0.58, 2);
    expect(poor.value("stage1", "eta_mesh")).toBeCloseTo(0.313, 3);
    expect([good, poor].map(({ value }) => value("stage1", "self_locking"))).toEqual([0, 1]);
  });

  test("says when its meshes disagree, and which shift mends it", () => {
    const { verdict } = resultsOf(reducer, { advice: true });
    const agreement = ["stage1", "Meshes agree on the eccentricity"];
    const { advice, fix } = verdict(...agreement);
    expect(advice).toMatch(/outputRing to 0\.2836|outputSide to 0\.2664/);
    for (const edits of [fix, [{ path: ["stages", 0, "planet", 1, "shift"], value: 0.2664 }]])
      expect(resultsOf(applyEdits(reducer, edits)).verdict(...agreement).status).toBe("pass");
    expect(verdict("stage1.mesh2", "Loose mesh").advice).toMatch(/outputRing to 0\.2836/);
    expect(verdict("stage1.mesh2", "Contact ratio").status).toBe("fail");
  });

  test("whose output would stand still is refused", () => {
    const stage = {
      ...reducer.stages[0],
      planet: [{ teeth: 40 }, { teeth: 80 }],
      fixedRing: { teeth: 44 },
      outputRing: { teeth: 88 },
    };
    expect(refusal(() => solve(designOf(stage)))).toMatch(/outputRing\.teeth: .*stands still/);
  });
});
