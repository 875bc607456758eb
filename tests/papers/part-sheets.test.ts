import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../src/catalog/examples.ts";
import { conventionOf } from "../../src/export/drawings/convention.ts";
import { moved } from "../../src/export/vector/page.ts";
import { unlessRefused } from "../../src/inputs/design-error.ts";
import { readExample } from "../../src/node/package-files.ts";
import { solve } from "../../src/train/train.ts";
import { randomAngleTrain } from "../angle/trains.ts";
import { randomMachine } from "../support/random-designs.ts";
import { seeded } from "../support/random.ts";
import { seedsOf, SWEEPS } from "../support/sweeps.ts";
import { drawersOf, faultsOfPart } from "./part-plans.ts";

const AMERICAN = conventionOf({ units: "inch", projection: "third" });
const faultsOf = (train, convention) =>
  [...drawersOf(train, convention).values()].flatMap((draw) => faultsOfPart(draw()));

const trains = new Map();
const exampleOf = (name) => trains.get(name) ?? trains.set(name, solve(readExample(name))).get(name);
const sheetOf = (name, id, convention) => drawersOf(exampleOf(name), convention).get(id)();
const textsOn = ({ marks }) => marks.flatMap(({ text }) => text ?? []);
const rowsOn = ({ plan }) => plan.tables.flatMap(({ rows }) => rows);

/** In turn: the first format, the second, and a train that turns a corner. */
function seededTrain(seed) {
  const random = seeded(1900 + seed);
  const design = () =>
    seed % 3 === 2 ? randomAngleTrain(random) : { ...randomMachine(random), format: 1 + (seed % 3) };
  return [1, 2, 3, 4].reduce((found) => found ?? unlessRefused(() => solve(design())), undefined);
}

describe("every machined face is fixed, every dimension is true, and nothing collides", () => {
  test.each(SWEEPS ? EXAMPLES.map(({ name }) => name) : ["servo-gearhead", "worm-hoist"])("on %s", (name) => {
    expect(faultsOf(exampleOf(name))).toEqual([]);
  });

  test.each(seedsOf(3, 30))("on seeded design %i, in inches if that is odd", (seed) => {
    expect(faultsOf(seededTrain(seed), seed % 2 ? AMERICAN : undefined)).toEqual([]);
  });
});

describe("the judges find", () => {
  const without = (sheet, pattern) => ({ ...sheet, marks: sheet.marks.filter(({ text }) => !pattern.test(text)) });

  test.each([
    [/^Ø29$/, /"cylinder","diameter":29,/],
    [/^151\.5$/, /"flat"/],
    [/^DIN 509/, /"cylinder","diameter":24.6,/],
    [/^R\d/, /"torus"/],
    [/^ISO 6411/, /"cone"/],
    [/× 45°$/, /"cone"/],
    [/ N9$/, /"side"/],
  ])("a shaft that lacks %s", (text, face) => {
    expect(faultsOfPart(without(sheetOf("worm-hoist", "shaft1"), text)).join()).toMatch(face);
  });

  test("a hole that is listed in the wrong place, and one that no view shows", () => {
    const sheet = sheetOf("worm-hoist", "housing1.lower");
    const isDowel = (row) => row[2]?.includes("Dowel");
    const shifted = (row) =>
      row.with(
        2,
        row[2].replace(/[\d.]+/, (x) => `${Number(x) + 0.1}`),
      );
    const tables = sheet.plan.tables.map((table) => ({
      ...table,
      rows: table.rows.map((row) => (isDowel(row) ? shifted(row) : row)),
    }));
    expect(faultsOfPart({ ...sheet, plan: { ...sheet.plan, tables } }).join()).toMatch(/nothing fixes .*"cylinder"/);
    expect(faultsOfPart(without(sheet, /^H1\b/))).toEqual(["housing1.lower: no view shows H1"]);
  });

  test("millimetres on a sheet in inches", () => {
    expect(faultsOfPart({ ...sheetOf("worm-hoist", "shaft2.spacer1"), unit: 25.4 }).join()).toMatch(/" spans /);
  });

  test("texts and leaders that meet", () => {
    const sheet = sheetOf("worm-hoist", "shaft1");
    const faults = faultsOfPart({ ...sheet, marks: [...sheet.marks, ...moved(sheet.marks, 1.5, 1)] }).join();
    for (const fault of [/" meets "/, /a leader strikes/, /leaders cross/]) expect(faults).toMatch(fault);
  });
});

describe("a checker finds", () => {
  test("a solid shaft uncut, on its two bearing seats, with its standard details", () => {
    const texts = textsOn(sheetOf("worm-hoist", "shaft1"));
    // IT6 of Ø25 is 13 µm.
    expect(texts).toEqual(
      expect.arrayContaining(["A", "B", "A–B", "0.013", "Ra 0.8", "ISO 6411-A 2.5/5.3", "DIN 509-F0.4×0.2"]),
    );
    expect(texts).not.toContain("N–N");
  });

  test("the feet of a casing under its axes, where its solid has them", () => {
    const [, size, mouths, runs] = rowsOn(sheetOf("conveyor-reducer", "housing1.lower")).find((row) =>
      row[2].endsWith("Foot"),
    );
    expect([size, runs]).toEqual(["4× Ø17.5", "+y"]);
    expect(mouths.match(/,\s−200,/g)).toHaveLength(4);
  });

  test.each([
    ["worm-hoist", "shaft1"],
    ["worm-hoist", "stage1.wheel"],
    ["bevel-helical", "stage1.gear2"],
    ["rack-axis", "stage2.rack"],
    ["servo-gearhead", "stage1.ring"],
  ])("a tolerance on the thickness and chamfers in the table of %s, %s", (name, id) => {
    expect(rowsOn(sheetOf(name, id)).join("\n")).toMatch(/(?=.*T_sn,0\.0[2-6])(?=.*ends 0\.\d+ × 45°)/s);
  });

  test("one hardness for each face of a soft planet in which rollers run", () => {
    const design = readExample("servo-gearhead");
    const stages = design.stages.map((stage) => ({ ...stage, material: "C55E" }));
    const { plan } = drawersOf(solve({ ...design, stages })).get("stage1.planet1")();
    expect(plan.notes.join(" ")).toMatch(
      /at least 210 HB\..* Then induction-harden the raceways alone.* 655 to 755 HV, SHD 0\.5 to/,
    );
    expect(plan.notes.join(" ")).not.toContain("HRC");
  });

  test("the face view on the other side in the third angle, and only the module in millimetres", () => {
    const [first, third] = [undefined, AMERICAN].map((one) => sheetOf("servo-gearhead", "stage1.ring", one));
    const sideOf = ({ marks }) =>
      Math.sign(marks.find(({ text }) => text === "N").at[0] - marks.find(({ text }) => text === "N–N").at[0]);
    expect([first, third].map(sideOf)).toEqual([1, -1]);
    const [metric, inch] = [first, third].map((sheet) =>
      Object.fromEntries(rowsOn(sheet).map(([name, , value]) => [name, value])),
    );
    expect(inch["Normal module"]).toBe(`${metric["Normal module"]} mm`);
    for (const name of ["Face width", "Reference diameter", "Tip diameter", "Run-out of the teeth"])
      expect(25.4 * inch[name]).toBeCloseTo(Number(metric[name]), 2);
  });
});
