import { describe, expect, test } from "vitest";
import { sprocketOf } from "../../geometry/profiles/sprocket.ts";
import { transformPoint } from "../../geometry/shapes/frame.ts";
import { CHAINS } from "../../src/catalog/chains.ts";
import { applyEdits, solve } from "../../src/index.ts";
import { turnedBy } from "../support/collision.ts";
import { designOf, refusal, resultsOf, sample } from "../support/designs.ts";
import { seeded } from "../support/random.ts";
import { deepestOverlap, expectBalance, expectClear, randomDuty, stageOf } from "../support/stage-parts.ts";

const expectNear = (value, expected, share) => expect(Math.abs(value / expected - 1), `${value}`).toBeLessThan(share);
const beltOf = (first, second, more) => ({
  kind: "belt",
  pulleys: [{ diameter: first }, { diameter: second }],
  ...more,
});
const chainOf = (first, second, more) => ({ kind: "chain", sprockets: [{ teeth: first }, { teeth: second }], ...more });
const ofStage = ({ missed }) => missed.filter((name) => name.startsWith("stage"));

describe("García Rivera's wind turbine", () => {
  const points = [
    { name: "max", speed: 2698.15, torque: 80.73 },
    { name: "mid", speed: 1865.94, torque: 38.61 },
    { name: "min", speed: 1290.42, torque: 18.47 },
  ];
  const sizes = {
    smallestDiameter: 180,
    largestDiameter: 260.3,
    beltLength: 1391.9,
    beltWidth: 69.85,
    beltHeight: 22,
    grooveAngle: 30,
  };
  const stage = { kind: "variator", outputSpeed: 1865.94, ratedPower: 22.37, ...sizes };
  const design = designOf(stage, { duty: { points } });

  test("the variator's geometry, and its two overloads", () => {
    const results = resultsOf(design);
    expectNear(results.value("stage1.belt1", "a"), 347.8, 0.001);
    expectNear(results.value("stage1.belt1", "theta"), 166.7, 0.001);
    expectNear(results.value("stage1.pulley1", "s"), 21.5, 0.002);
    expect(ofStage(results)).toEqual(["stage1.belt1 Belt power", "stage1.belt1 Belt speed"]);
  });

  test.each([
    [0, 180, 260.3, 25.43, 897, 116.73],
    [1, 221.6, 221.6, 21.65, 348, 38.61],
    [2, 260.3, 180, 17.59, 142, 12.77],
  ])("point %i", (point, driving, driven, speed, pull, torque) => {
    const { value } = resultsOf(designOf(stage, { duty: points.map(({ name: _name, ...load }) => load)[point] }));
    expectNear(value("stage1.pulley1", "d_min"), driving, 0.001);
    expectNear(value("stage1.pulley2", "d_min"), driven, 0.001);
    expectNear(value("stage1.belt1", "v"), speed, 0.001);
    expectNear(value("stage1.belt1", "F_t"), pull, 0.002);
    const built = stageOf(design, point);
    expectNear(built.motion.output.speed, 1865.94, 1e-9);
    expectNear(built.motion.output.torque, torque, 0.001);
    expectClear(built, [0, 1, 2], 0.02);
  });

  test("as the speed rises the balls fly out, stay on their links, and open the driving pulley", () => {
    const [fast, slow] = [0, 2].map((point) => {
      const { find } = stageOf(design, point);
      const arm = find("flyball1").part.shape.profile.segments[2].center[1];
      const [ball, linkEnd] = ["flyball1", "governorLink1"].map((key) =>
        transformPoint(find(key).place(0.4), [0, 0, arm]),
      );
      ball.forEach((value, axis) => expect(value).toBeCloseTo(linkEnd[axis], 9));
      return {
        radius: Math.hypot(ball[0], ball[1]),
        driving: find("cone1").place(0)[14],
        driven: find("cone2").place(0)[14],
      };
    });
    expect(fast.radius).toBeGreaterThan(slow.radius + 10);
    expect(fast.driving - slow.driving).toBeCloseTo(21.5, 1);
    expect(fast.driven - slow.driven).toBeCloseTo(21.5, 1);
  });

  test("beyond its range the output speed is not held, and the advice widens the range", () => {
    const narrow = designOf({ ...stage, largestDiameter: 230 }, { duty: { points } });
    const { status, value, fix } = resultsOf(narrow, {}).verdict("stage1", "Output speed");
    expect(status).toBe("fail");
    expect(value).toBeCloseTo(100 * ((2698.15 * 180) / 230 / 1865.94 - 1), 6);
    expect(resultsOf(applyEdits(narrow, fix)).verdict("stage1", "Output speed").status).toBe("pass");
  });

  const hubs = (first, second) => ({ inputHub: { bore: first }, outputHub: { bore: second } });
  const limiter = {
    kind: "limiter",
    slipTorque: 700,
    ratedTorque: 750,
    maxSpeed: 4300,
    outerDiameter: 125,
    ...hubs(35, 30),
  };
  const coupling = { kind: "coupling", ratedTorque: 90, outerDiameter: 87, gap: 4, ...hubs(20, 35) };
  test.each([
    [limiter, { torque: 698.26, speed: 311.94 }, 1.07, "Slip torque"],
    [coupling, { torque: 80.73, speed: 2698.15 }, 1.11, "Rated torque"],
  ])("the $kind passes as chosen, and fails under shocks or overspeed", (unit, duty, margin, underShock) => {
    const results = resultsOf(designOf(unit, { duty }));
    expect(results.value("stage1", "S_T")).toBeCloseTo(margin, 2);
    expect(ofStage(results)).toEqual([]);
    expect(ofStage(resultsOf(designOf(unit, { duty: { ...duty, applicationFactor: 1.25 } })))).toEqual([
      `stage1 ${underShock}`,
    ]);
    expect(ofStage(resultsOf(designOf(unit, { duty: { ...duty, speed: 9000 } })))).toEqual(["stage1 Rated speed"]);
  });
});

describe("the chains of the eccentric reducer", () => {
  const dutyOf = (applicationFactor) => ({ duty: { torque: 48.02, speed: 3.43, applicationFactor } });

  test("the installed one is too short for its centres", () => {
    const stage = chainOf(15, 30, { size: "12A", strands: 2, links: 52, centerDistance: 279.5 });
    const results = resultsOf(designOf(stage, dutyOf(1.3)));
    expect(results.value("stage1.chain", "a_taut")).toBeCloseTo(277.26, 1);
    expect(results.value("stage1.chain", "v")).toBeCloseTo(0.0163, 4);
    expectNear(results.value("stage1.chain", "P_d"), 0.0289, 0.005);
    expectNear(results.value("stage1.chain", "F_t"), 1048, 0.001);
    expect(ofStage(results)).toEqual([
      "stage1.chain Chain length",
      "stage1.chain Short centres",
      "stage1.sprocket1 Sprocket teeth",
    ]);
    expectClear(stageOf(designOf(stage, dutyOf(1.3))), [0, 0.1, 0.2, 0.3], 0.02);
  });

  test("the proposed one fits", () => {
    const results = resultsOf(
      designOf(chainOf(17, 38, { size: "08A", links: 72, centerDistance: 279.5 }), dutyOf(1.2)),
    );
    expect(results.value("stage1.chain", "a_taut")).toBeCloseTo(279.35, 1);
    expect(results.value("stage1.chain", "v")).toBeCloseTo(0.0123, 4);
    expect(3.43 / results.value("train", "i")).toBeCloseTo(1.5345, 4);
    expectNear(results.value("stage1.chain", "P_d"), 0.0233, 0.005);
    expectNear(results.value("stage1.chain", "F_t"), 1390, 0.001);
    expect(ofStage(results)).toEqual([]);
  });
});

test("a chain with little wrap still closes, each link a pitch long", () => {
  expectClear(stageOf(designOf(chainOf(9, 100, { size: "08B", links: 108 }))), [0.1, 0.5], 0.01);
});

test("every sprocket's tip lies within the limits of ISO 606", () => {
  for (const { pitch, roller } of CHAINS) {
    for (const teeth of [9, 13, 17, 38, 150]) {
      const { tipDiameter, pitchDiameter } = sprocketOf(teeth, pitch, roller);
      expect(tipDiameter).toBeGreaterThan(pitchDiameter + pitch * (1 - 1.6 / teeth) - roller);
      expect(tipDiameter).toBeLessThan(pitchDiameter + 1.25 * pitch - roller);
    }
  }
});

test("equal pulleys pull with 1.5 times the effective pull, and the marks ride at the belt's speed", () => {
  const design = designOf(beltOf(200, 200, { centerDistance: 500 }), { duty: { torque: 50, speed: 1000 } });
  const { value } = resultsOf(design);
  expect(value("stage1.belt1", "L")).toBeCloseTo(1000 + 200 * Math.PI, 9);
  expect(value("stage1.belt1", "F_shaft")).toBeCloseTo(750, 9);
  const { place } = stageOf(design).find("beltMark1");
  expect(place(4.5)[12] - place(4)[12]).toBeCloseTo(50, 9);
});

test("too few belts fail, and the advice is the number that would be chosen", () => {
  const duty = { duty: { power: 7.5, speed: 1450 } };
  const { fix } = resultsOf(designOf(beltOf(140, 280, { section: "SPZ", belts: 1 }), duty), {}).verdict(
    "stage1.belt1",
    "Belt power",
  );
  expect(fix[0].value).toBe(
    solve(designOf(beltOf(140, 280, { section: "SPZ" }), duty)).automatic.get("stages[0].belts"),
  );
});

test.each([
  [beltOf(100, 300, { centerDistance: 190 }), /centerDistance: at 190 the pulleys touch; give at least 205/],
  [beltOf(100, 300, { beltLength: 900 }), /beltLength: with 900 the pulleys touch/],
  [beltOf(100, 300, { beltLength: 2000, centerDistance: 400 }), /beltLength: 2000 does not suit/],
  [beltOf(50, 300, { section: "SPC" }), /pulleys\[0\].diameter: 50 leaves no hub/],
  [chainOf(17, 38, { links: 71 }), /links: 71 is odd/],
  [chainOf(17, 38, { links: 40 }), /links: with 40 the sprockets touch/],
  [chainOf(17, 38, { size: "08A", links: 72, centerDistance: 300 }), /links: 72 are too few.*give 76/],
  [chainOf(17, 38, { size: "08A", centerDistance: 3000 }), /centerDistance: 3000 needs 500 links/],
  [{ kind: "variator", beltWidth: 25, smallestDiameter: 80, largestDiameter: 300 }, /largestDiameter: the cones meet/],
  [{ kind: "coupling", outerDiameter: 40, inputHub: { bore: 30 } }, /inputHub.bore: 30 is too large/],
])("refuses %j", (stage, message) => expect(refusal(() => solve(designOf(stage)))).toMatch(message));

describe("100 random designs of each kind are clear and in balance", () => {
  const sweep = (seed, ranges, makeStage, more = () => {}) => {
    const random = seeded(seed);
    const make = () => {
      const { duty } = randomDuty(random, ranges);
      const points = [{ speed: duty.speed * random.between(0.4, 2.5), torque: duty.torque / 2 }];
      return stageOf(designOf(makeStage(random), { duty: { ...duty, points } }), random.integer(0, 1));
    };
    for (const built of sample(100, make, 200)) {
      const angle = random.between(0, 50);
      expectClear(built, [angle], 0.03);
      expectBalance(built);
      const [first, second] = built.stage.loads(built.motion);
      const [x, y] = built.stage.shafts[0].axis;
      const left = first.moment[2] + second.moment[2] + (x * second.force[1] - y * second.force[0]) / 1000;
      // A chain's ratio is that of its teeth, which is not quite that of its pitch circles.
      expect(
        Math.abs(left / Math.max(...[first, second].map(({ moment }) => Math.abs(moment[2])))),
        built.label,
      ).toBeLessThan(0.025);
      more(built, angle);
    }
  };
  const placed = (random) => ({ axisAngle: random.between(-180, 180) });
  const ranges = { torque: [1, 300], speed: [300, 3000] };

  test(
    "belts",
    () =>
      sweep(1, ranges, (random) =>
        beltOf(random.logBetween(50, 400), random.logBetween(50, 600), {
          ...placed(random),
          belts: random.integer(1, 3),
        }),
      ),
    60_000,
  );

  test(
    "variators",
    () =>
      sweep(2, ranges, (random) => ({
        kind: "variator",
        grooveAngle: random.between(22, 34),
        governor: random.chance(0.8),
        ...placed(random),
      })),
    60_000,
  );

  test.each(["coupling", "limiter"])(
    "%ss",
    (kind) =>
      sweep(3, { torque: [0.1, 1e4], speed: [10, 3000] }, (random) => ({
        kind,
        outerDiameter: random.chance(0.4) ? random.logBetween(20, 300) : undefined,
      })),
    60_000,
  );

  test(
    "chains, taut and slack, whose rollers fill their seats",
    () =>
      sweep(
        4,
        ranges,
        (random) => {
          const { name, pitch } = random.pick(CHAINS);
          const teeth = [random.integer(9, 25), random.integer(9, 35)];
          const centerDistance = pitch * ((teeth[0] + teeth[1]) / 6 + random.between(2, 6));
          const spread = random.chance(0.5)
            ? { centerDistance }
            : { links: 2 * Math.ceil(0.45 * (teeth[0] + teeth[1]) + 3) };
          return chainOf(...teeth, {
            size: name,
            strands: random.chance(0.85) ? 1 : random.integer(2, 3),
            ...spread,
            ...placed(random),
          });
        },
        ({ find, instances, stage, label }, angle) => {
          const sprocket = find("sprocket2");
          const turned = { ...sprocket, place: (at) => turnedBy(sprocket.place(at), 0.3 / sprocket.spin.symmetry) };
          const near = ({ place }) =>
            Math.hypot(...stage.shafts[0].axis.map((value, axis) => place(angle)[12 + axis] - value));
          const links = instances.filter(({ id }) => id.includes("innerLink")).sort((a, b) => near(a) - near(b));
          expect(deepestOverlap([turned, links[0]], [angle], 0.03).depth, label).toBeGreaterThan(0.1);
        },
      ),
    120_000,
  );
});
