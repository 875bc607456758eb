import { expect, it } from "vitest";
import { sum } from "../../../geometry/numeric.ts";
import { shaftCirclip } from "../../../src/catalog/circlips.ts";
import { interferenceOf, limitsOf } from "../../../src/catalog/fits.ts";
import { keySectionFor } from "../../../src/catalog/keys.ts";
import { sealFor } from "../../../src/catalog/seals.ts";
import { checkName, Findings, isMet } from "../../../src/checks/findings.ts";
import { checkKey, leastKeyLength } from "../../../src/checks/joints/key.ts";
import { checkPressFit, lightestFit, ratePressFit } from "../../../src/checks/joints/press-fit.ts";
import { checkHeat } from "../../../src/checks/lubrication/check-heat.ts";
import { checkOil, oiledMesh } from "../../../src/checks/lubrication/check-oil.ts";
import { sumpTemperature } from "../../../src/checks/lubrication/heat.ts";
import { runningOil } from "../../../src/checks/lubrication/viscosity.ts";
import { checkAxle } from "../../../src/checks/shafts/axle.ts";
import { solveShaft } from "../../../src/checks/shafts/beam.ts";
import { checkShaft } from "../../../src/checks/shafts/check-shaft.ts";
import { eccentricShaft, METRO_AXLE, shaftOf, steel } from "../../reference/elements-models.ts";
import { seeded } from "../../support/random.ts";
import { pairOf } from "../rating/meshes.ts";

function run(check, input) {
  const findings = new Findings();
  check(findings, "part", input);
  const missed = findings.checks.filter((spec) => !isMet(spec));
  return { findings, missed: missed.map(checkName), advice: missed.map((spec) => spec.explain()).join(" ") };
}

it("balances any loads, and obeys Maxwell's reciprocal theorem", () => {
  const { between } = seeded(7);
  for (let i = 0; i < 50; i++) {
    const shaft = shaftOf(
      steel("C45"),
      [between(0, 80), between(150, 300)],
      0,
      ...[90, 170, 300].map((to) => [between(10, 60), to]),
    );
    const vector = () => [between(-900, 900), between(-900, 900), 0];
    const loads = [0, 1, 2].map(() => ({ z: between(0, 300), force: vector(), moment: vector() }));
    const { reactions } = solveShaft(shaft, loads);
    const all = [...loads, ...reactions.map((force, k) => ({ z: shaft.supports[k], force, moment: [0, 0] }))];
    expect(sum(all.map(({ force }) => force[0]))).toBeCloseTo(0, 6);
    expect(sum(all.map(({ z, force, moment }) => z * force[0] + 1000 * moment[1]))).toBeCloseTo(0, 5);
    expect(sum(all.map(({ z, force, moment }) => -z * force[1] + 1000 * moment[0]))).toBeCloseTo(0, 5);
    const influence = (from, to) =>
      solveShaft(shaft, [{ z: from.z, force: [1e3, 0, 0], moment: [0, 0, 0] }]).deflection(to.z);
    expect(influence(loads[0], loads[1])).toBeCloseTo(influence(loads[1], loads[0]), 9);
  }
});

it("finds the eccentric reducer's Ø12 shoulder weakest, and cures it with Ø15", () => {
  const [thin, thick] = [12, 15].map((end) => {
    const { shaft, solution, notches } = eccentricShaft(1068, end);
    const rules = { torqueCycle: "pulsating" };
    return run(checkShaft, {
      shaft,
      cases: [{ solution, speed: 3.4 }],
      notches: Object.values(notches),
      rules,
      leastFatigue: 2,
    });
  });
  expect(thin.advice).toContain("the Ø12 shoulder at z = 46");
  expect(thick.missed).toEqual([]);
  const plots = thin.findings.plots[0]();
  expect(Math.min(...plots.at(-1).series[0].y)).toBe(thin.findings.checks[1].value);
  expect(plots.flatMap(({ series }) => series[0].y).every(Number.isFinite)).toBe(true);
});

it("fails an axle that is too thin", () => {
  const axleOf = (diameter) =>
    run(checkAxle, { axle: METRO_AXLE, journalAt: -759.5, notches: [{ kind: "plain", z: 140.5, diameter }] });
  expect([150, 110].map((diameter) => axleOf(diameter).missed)).toEqual([[], ["Axle stress"]]);
});

it("gives the shortest key that passes, and warns of one that overhangs", () => {
  const joint = { diameter: 40, section: keySectionFor(40), torque: 400, strength: 490 };
  expect(leastKeyLength(joint)).toBe(45);
  expect(run(checkKey, { ...joint, length: 40 }).missed).toEqual(["Key pressure"]);
  expect(run(checkKey, { ...joint, length: 45, hubLength: 40 }).missed).toEqual(["Key length"]);
});

it("gives the published fits, circlips and seals", () => {
  expect(interferenceOf(9, "H7/p6")).toMatchObject({ least: 0, most: 24 });
  expect(interferenceOf(7, "H7/n6")).toMatchObject({ least: -5, most: 19 });
  expect(limitsOf(85, "p6")).toMatchObject({ lower: 37, upper: 59 });
  // As ISO 286-2 lists them.
  expect([3, 8, 20, 60].map((size) => limitsOf(size, "R7"))).toMatchObject([
    { lower: -20, upper: -10 },
    { lower: -28, upper: -13 },
    { lower: -41, upper: -20 },
    { lower: -60, upper: -30 },
  ]);
  expect(limitsOf(130, "K6")).toMatchObject({ lower: -21, upper: 4 });
  expect(interferenceOf(40, "H7/q6")).toBeUndefined();
  const grooves = [75, 120, 105].map(shaftCirclip).map((clip) => `${clip.grooveDiameter}×${clip.grooveWidth}`);
  expect(grooves).toEqual(["72×2.65", "116×4.15", "101×4.15"]);
  const names = [shaftCirclip(6), shaftCirclip(55), sealFor(30)].map(({ designation }) => designation);
  expect(names).toEqual(["DIN 471 6×0.7", "DIN 471 55×2", "DIN 3760 A 30×42×7"]);
  expect([shaftCirclip(112.5), sealFor(700), limitsOf(600, "s6")].every(({ estimated }) => estimated)).toBe(true);
});

it("presses a hub as Lamé has it, and picks the lightest fit that holds", () => {
  const joint = {
    diameter: 60,
    length: 70,
    hubDiameter: 120,
    hub: steel("42CrMo4"),
    shaft: steel("C45"),
    torque: 1500,
  };
  const { p_min } = ratePressFit({ ...joint, roughness: 0 }, { least: 60, most: 60 });
  expect(p_min).toBeCloseTo((206_000 * 0.001 * (1 - 0.25)) / 2, 6);
  expect(lightestFit(joint)).toBe("H7/u6");
  expect(run(checkPressFit, { ...joint, interference: interferenceOf(60, "H7/s6") })).toMatchObject({
    missed: ["Fit slip", "Fit at peak load"],
    advice: "Use the fit H7/u6. Use the fit H7/u6.",
  });
  expect(lightestFit({ ...joint, torque: 20_000 })).toBeUndefined();
});

it("warns of thin oil, thick oil, splash at speed and a hot sump", () => {
  const pair = pairOf({ module: 10, faceWidth: 94, helixAngle: 20 }, { teeth: 17 }, { teeth: 35 });
  const oil = (torque, speed, grade) =>
    run(checkOil, { grade, meshes: [{ ...oiledMesh(pair, torque, speed, 1.5), subject: "mesh" }] });
  expect(oil(828, 3460, 680).missed).toEqual(["Splash lubrication", "Oil thickness"]);
  // The method asks for VG 680 here, but an ordinary oil is charged in the ratings instead.
  expect(oil(7907, 362, 68).advice).toContain("needs ISO VG 150 or more");
  expect([320, 680].flatMap((grade) => oil(7907, 362, grade).missed)).toEqual([]);
  const balance = { lossAt: () => 1800, area: 1, transfer: 18, ambient: 20, cooler: 0 };
  const heat = run(checkHeat, { ...balance, power: 50, oil: runningOil("mineral", 220, sumpTemperature(balance)) });
  expect(heat.findings.checks[0].value).toBeCloseTo(120, 6);
  expect(heat.advice).toContain("take away 0.45 kW");
});
