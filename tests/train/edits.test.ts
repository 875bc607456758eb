import { describe, expect, test } from "vitest";
import { shapeKey } from "../../geometry/shapes/hash.ts";
import { applyEdits, assemble, check, readExample, solve } from "../../src/index.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { isOfPlan } from "../../src/checks/check-types.ts";
import { checkUnproved, designOf, lookUp, pairOf, resultsOf } from "../support/designs.ts";

const shapesOf = (design, id) =>
  shapeKey(
    assemble(solve(design)).instances.find((instance) => instance.id === id || instance.aliases?.includes(id)).part
      .shape,
  );

describe("every input reaches the solid, and leaves nothing behind", () => {
  const form = [
    ["module", 2.75],
    ["faceWidth", 33],
    ["helixAngle", 9],
    ["pressureAngle", 22],
    ["coastAngle", 24],
    ["backlash", 0.3],
    ["rack", { dedendum: 1.35 }],
    ["rack", { tipRadius: 0.1 }],
  ];
  const ring = pairOf({ teeth: 20, shift: 0.4 }, { teeth: 60, shift: 0.5, internal: true });
  const herringbone = pairOf({ teeth: 20 }, { teeth: 60 }, { herringbone: true, helixAngle: 25 });
  test.each([
    ["parallel", STAGE_KINDS.parallel.starter, "gear2", ["gears", 1], 3],
    ["internal", ring, "gear2", ["gears", 1], 3],
    ["herringbone", herringbone, "gear2", ["gears", 1], 3],
    ["planetary", STAGE_KINDS.planetary.starter, "sun", ["sun"], undefined],
    ["eccentric", STAGE_KINDS.eccentric.starter, "fixedRing", ["fixedRing"], 1],
  ])("%s", (_name, stage, part, gearPath, moreTeeth) => {
    const design = designOf(stage);
    const before = shapesOf(design, `stage1.${part}`);
    const gear = gearPath.reduce((node, key) => node[key], stage);
    const own = [
      ["shift", (gear.shift ?? 0.6) + 0.07],
      ["thinning", 0.2],
      ...(moreTeeth ? [["teeth", gear.teeth + moreTeeth]] : []),
    ];
    for (const [path, value] of [
      ...form.map(([key, to]) => [[key], to]),
      ...own.map(([key, to]) => [[...gearPath, key], to]),
    ]) {
      expect(
        shapesOf(applyEdits(design, [{ path: ["stages", 0, ...path], value }]), `stage1.${part}`),
        `${path}`,
      ).not.toBe(before);
    }
    expect(shapesOf(design, `stage1.${part}`)).toBe(before);
  });
});

test("every kind of stage can follow every other that has an output shaft", () => {
  const kinds = Object.values(STAGE_KINDS);
  for (const { starter: first } of kinds.filter(({ endsTrain }) => !endsTrain)) {
    for (const { starter: second } of kinds) {
      const { value } = lookUp(checkUnproved(designOf([first, second], { duty: { power: 0.1, speed: 1400 } })));
      expect(value("train", "i")).toBeCloseTo(value("stage1", "i") * value("stage2", "i"), 6);
    }
  }
});

describe("advice, once taken, makes its check pass", () => {
  const overloaded = (stage, power) => designOf(stage, { duty: { power, speed: 1450 } });
  test.each([
    ["a helical pair", overloaded(STAGE_KINDS.parallel.starter, 70)],
    ["a soft, undercut pair", overloaded(pairOf({ teeth: 12 }, { teeth: 40 }, { material: "C45" }), 5)],
    ["a standard ring", overloaded(pairOf({ teeth: 18 }, { teeth: 60, internal: true }, { backlash: 0 }), 1)],
    ["a planetary set", overloaded(STAGE_KINDS.planetary.starter, 250)],
    ["the wind increaser", readExample("wind-increaser")],
  ])("%s", (_name, design) => {
    const { checks } = check(design);
    const failed = checks.filter(({ status, subject }) => status === "fail" && subject.startsWith("stage"));
    expect(failed.length).toBeGreaterThan(0);
    for (const { fix, name, subject } of failed) expect(fix, `${subject} ${name}`).toBeDefined();
    for (const { id, subject, name, fix } of checks.filter((one) => one.fix)) {
      const { missed } = lookUp((isOfPlan(id) ? check : checkUnproved)(applyEdits(design, fix), { advice: false }));
      expect(missed).not.toContain(`${subject} ${name}`);
    }
  });
});

describe("the loaded flank follows the power", () => {
  const stage = pairOf({ teeth: 20 }, { teeth: 50 }, { pressureAngle: 30, coastAngle: 20 });
  const flankAngle = ({ value }, mesh) => (Math.atan(value(mesh, "F_r") / value(mesh, "F_t")) * 180) / Math.PI;

  test("through every stage and in either direction", () => {
    for (const clockwise of [false, true]) {
      const results = resultsOf(designOf([stage, stage, stage], { duty: { power: 0.1, speed: 1000, clockwise } }));
      for (const k of [1, 2, 3]) expect(flankAngle(results, `stage${k}.mesh1`)).toBeCloseTo(30, 6);
    }
  });

  test("and a reversing duty rates the coast flank too", () => {
    const [once, both] = [false, true].map((reversing) =>
      resultsOf(designOf(stage, { duty: { power: 2, speed: 1000, reversing } })),
    );
    expect(both.verdict("stage1.gear1", "Pitting").loadCase).toBe("reverse");
    expect(both.value("stage1.gear1", "S_H")).toBeLessThan(0.95 * once.value("stage1.gear1", "S_H"));
    expect(once.quantity("stage1.gear1", "sigma_F0").mark).toBeDefined();
  });
});

test("the checks take the worst operating point", () => {
  const points = [
    { name: "light", torque: 5, speed: 3000 },
    { name: "heavy", torque: 40, speed: 200 },
  ];
  const [all, heavy] = [{ points }, { torque: 40, speed: 200 }].map((duty) =>
    resultsOf(
      designOf(pairOf({ teeth: 20 }, { teeth: 50 }), {
        duty,
        lubricant: { viscosity: 220 },
        shafts: [{ size: 20 }, { size: 30 }],
      }),
    ),
  );
  expect(all.verdict("stage1.gear1", "Bending")).toMatchObject({
    loadCase: "heavy",
    value: heavy.value("stage1.gear1", "S_F"),
  });
});

test("teeth are called oversized only when the tightest mesh of their stage is", () => {
  const oversized = (torque) =>
    resultsOf(
      designOf({ ...STAGE_KINDS.planetary.starter, factors: { K_Hbeta: 1.2 } }, { duty: { torque, speed: 365 } }),
    )
      .checks.filter(({ name }) => name === "Oversized teeth")
      .map(({ subject }) => subject);
  // At the higher torque the ring still has three times the safety that it needs.
  expect([oversized(30), oversized(200)]).toEqual([["stage1.mesh1"], []]);
});
