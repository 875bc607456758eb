import { describe, expect, test } from "vitest";
import { loadKernel } from "../../geometry/occt/load-node.ts";
import { assemblyOf } from "../../src/assembly/assembly.ts";
import { drawingSheets } from "../../src/export/documents.ts";
import { modelOf } from "../../src/export/models/model.ts";
import { writeStep } from "../../src/export/models/step.ts";
import { assemble, check, readExample, sizeGearbox, solve } from "../../src/index.ts";
import { expectProved } from "../assembly/sweep.ts";
import { clashesOf } from "../support/assembly-clash.ts";
import { refusal, resultsOf } from "../support/designs.ts";
import { readWithFreecad, requireProgram } from "../support/freecad.ts";
import { seeded } from "../support/random.ts";
import { SWEEPS, seedsOf } from "../support/sweeps.ts";
import { KINDS, LONG_PLANETARY, randomDrive, STEPPER_TRAIN, WOLFROM } from "./designs.ts";

const second = (design) => ({ ...design, format: 2 });
const DRIVES = {
  "long planetary": second(LONG_PLANETARY),
  "stepper train": second(STEPPER_TRAIN),
  "10/23/56 Wolfrom": second(WOLFROM),
  ...Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, randomDrive(kind, seeded(1)).design])),
};
const EXAMPLES = ["servo-gearhead", "printed-actuator", "cycloidal-drive", "hub-planetary", "eccentric-reducer"];
const ALL = { ...Object.fromEntries(EXAMPLES.map((name) => [name, readExample(name)])), ...DRIVES };
const some = (names, count) => (SWEEPS ? names : names.slice(0, count));

describe("sizes", () => {
  test("size finds a gearhead for 30 N·m within 110 mm, Ø75 and 1.4 kg", async () => {
    const duty = { power: 0.377, speed: 3000, reversing: true };
    const [best] = (await sizeGearbox({ duty, ratio: 25, motor: "NEMA 23" })).designs;
    const { value, checks } = resultsOf(best.design);
    expect(checks.filter(({ status }) => status === "fail")).toEqual([]);
    expect(value("train", "length")).toBeLessThanOrEqual(110);
    expect(Math.max(value("train", "width"), value("train", "height"))).toBeLessThanOrEqual(75);
    expect(value("train", "mass")).toBeLessThanOrEqual(1.4);
  });

  test("a long planetary train is within 280 mm and 30 kg, and the racing hub under 4.5 kg", () => {
    const { value } = resultsOf(DRIVES["long planetary"]);
    expect(value("train", "length")).toBeLessThanOrEqual(280);
    expect(value("train", "mass")).toBeLessThanOrEqual(30);
    expect(resultsOf(readExample("hub-planetary")).value("train", "mass")).toBeLessThan(4.5);
  });

  test.each([
    ["wolfrom", 100, (stage) => stage.outputRing.teeth > 0],
    ["compound", 100, (stage) => stage.outputRing.pins > 0],
    ["held-pins", 30, (stage) => stage.fixed === "outputPins"],
    ["herringbone", 5, (stage) => stage.herringbone],
    ["uneven", 5, (stage) => (stage.sun.teeth + stage.ring.teeth) % stage.planets !== 0],
  ])("size searches the kind %s", async (kind, ratio, isOfKind) => {
    const [best] = (await sizeGearbox({ duty: { power: 0.2, speed: 1500 }, ratio, kinds: [kind] })).designs;
    expect(best.design.stages.every(isOfKind)).toBe(true);
    expect(Math.abs(Math.abs(best.ratio) / ratio - 1)).toBeLessThanOrEqual(0.02);
    expect(check(best.design).checks.filter(({ status }) => status === "fail")).toEqual([]);
  });
});

test.each(EXAMPLES.slice(0, 3))("%s passes with no warning", (name) => {
  expect(resultsOf(readExample(name)).missed).toEqual([]);
});

test("a stepper's moulded train turns, greased, on pins between two plates", () => {
  const train = solve(DRIVES["stepper train"]);
  const { value, checks } = resultsOf(DRIVES["stepper train"]);
  expect([train.style.kind, train.machine.oil.kind]).toEqual(["plates", "grease"]);
  expect(checks.filter(({ status }) => status === "fail")).toEqual([]);
  expect(value("train", "eta")).toBeGreaterThan(0.5);
  expect(assemble(train).parts.filter(({ bearing }) => bearing && bearing.type !== "bush")).toEqual([]);
});

test("only a member that floats earns the lower K_γ", () => {
  const factor = (format) =>
    check({ ...LONG_PLANETARY, format }).quantities.find(({ symbol }) => symbol === "K_gamma").value;
  expect(factor(2)).toBeLessThan(factor(1));
});

test("the output's backlash is the teeth's, through the ratios that follow them", () => {
  const loose = (backlash) => {
    const design = readExample("servo-gearhead");
    return { ...design, stages: [design.stages[0], { ...design.stages[1], backlash }] };
  };
  const [tight, slack] = [0.03, 0.08].map((backlash) => resultsOf(loose(backlash)).value("train", "j_out"));
  // Both meshes open, and the carrier moves half as far as a planet's rim does.
  const expected = ((0.05 / (0.8 * (17 + 25) * 0.5)) * 180 * 60) / Math.PI;
  expect((slack - tight) / expected).toBeCloseTo(1, 0.7);
});

test("a moment on the output flange shortens the life of its bearing", () => {
  const life = (moment) =>
    resultsOf({
      ...readExample("cycloidal-drive"),
      shafts: [{}, { supports: [{ bearing: "RB 7013" }], loads: [{ radial: 500, moment }] }],
    }).checks.find(({ subject, id }) => subject === "shaft2.bearing1" && id === "bearing-life").value;
  expect(life(400)).toBeLessThan(life(100) / 5);
});

test("what a compact drive cannot have is refused by its field, or is built as a casting", () => {
  const footed = { ...DRIVES["long planetary"], mounting: { kind: "feet" } };
  expect(solve(footed).style.kind).toBe("cast");
  expect(refusal(() => solve({ ...footed, housing: { style: "compact" } }))).toMatch(/housing\.style.*mounting\.kind/);
  expect(refusal(() => solve({ ...DRIVES["long planetary"], housing: { size: 40 } }))).toMatch(
    /housing\.size: 40 .* at least \d+ mm/,
  );
});

test.each(some(Object.keys(DRIVES), 2))("the %s drive can be put together, and no two of its parts overlap", (name) => {
  expect(expectProved(DRIVES[name], name)).toEqual([]);
  const assembly = assemble(solve(DRIVES[name]));
  expect(clashesOf(assembly, 137).map(({ ids }) => ids.join(" in "))).toEqual([]);
});

test.each(Object.keys(KINDS))("seeded %s drives have a way in for every part", (kind) => {
  for (const seed of seedsOf(1, 10)) {
    const { design } = randomDrive(kind, seeded(100 + seed));
    const missed = check(design, { advice: false }).checks.filter(
      ({ id, status }) => status === "fail" && ["way-in", "screw-access", "held-in-place"].includes(id),
    );
    expect(missed, JSON.stringify(design)).toEqual([]);
  }
});

test.for(some(Object.keys(ALL), 1))(
  "every made part of %s reads back in FreeCAD as one valid solid",
  async (name, context) => {
    requireProgram(context, "freecadcmd");
    const { instances } = assemble(solve(ALL[name]));
    const made = instances.filter(
      ({ part }, i) => !part.designation && instances.findIndex((one) => one.part === part) === i,
    );
    const [read] = await readWithFreecad([writeStep(await loadKernel(), modelOf(assemblyOf(name, made)))]);
    expect(read.instances).toHaveLength(made.length);
    expect(
      read.instances
        .flatMap(({ solids, valid }, i) => (solids === 1 && valid ? [] : `${made[i].id} ${solids} ${valid}`))
        .join(),
    ).toBe("");
  },
);

test("a motor's shaft that does not reach under the collar is refused, with a length that does", () => {
  const on = (shaftLength) => ({ ...readExample("servo-gearhead"), motor: { base: "NEMA 23", shaftLength } });
  const [, least] = /motor\.shaftLength: 3 is too short.* at least (\d+) mm/.exec(refusal(() => solve(on(3))));
  expect(solve(on(Number(least))).style.kind).toBe("compact");
});

test("half a herringbone ring and an odd planet have their teeth on their sheets", () => {
  const ring = { ...KINDS.herringbone(seeded(1)).stage, material: "18CrNiMo7-6" };
  const wordsOn = (design, id) =>
    drawingSheets(solve(design))
      .find((sheet) => sheet.id === id)
      .marks.flatMap(({ text }) => text ?? [])
      .join(" ");
  expect(wordsOn({ format: 2, duty: { torque: 1, speed: 1000 }, stages: [ring] }, "stage1.ringHalf")).toMatch(
    /Number of teeth/,
  );
  expect(wordsOn({ ...WOLFROM, format: 2 }, "stage1.planet2")).toMatch(/Mark it "2".*Number of teeth/);
});

test("the small train's sheets can be drawn", () => {
  expect(drawingSheets(solve({ ...STEPPER_TRAIN, format: 2 })).map(({ id }) => id)).toContain("shaft2");
});
