import { describe, expect, test } from "vitest";
import { previewMesh } from "../../geometry/preview/preview.ts";
import { assemble } from "../../src/assembly/assemble.ts";
import { partsList, reportHtml } from "../../src/export/documents.ts";
import { writeDxfs } from "../../src/export/models/dxf.ts";
import { modelOf } from "../../src/export/models/model.ts";
import { checkTrain } from "../../src/train/check.ts";
import { oilVolume } from "../../src/train/oil-fill.ts";
import { partsOf } from "../../src/train/parts.ts";
import { solve } from "../../src/train/train.ts";
import { expectSound, faultsOf, near, sizesOn, wordsOf } from "../export/sheet-judge.ts";
import { SWEEPS } from "../support/sweeps.ts";
import { COMBINED, SINGLE } from "./papers-trains.ts";

const drawn = new Map();

/** The train, and its sheets by their IDs once the judge has passed them. */
function papersOf(design) {
  if (!drawn.has(design)) {
    const train = solve(design);
    drawn.set(design, { train, sheets: Object.fromEntries(expectSound(train).map((one) => [one.id, one])) });
  }
  return drawn.get(design);
}

const textOf = (sheet) => wordsOf(sheet).join(" ");
const anglesOn = (sheet) => wordsOf(sheet).flatMap((text) => (/^[\d.]+°$/.test(text) ? parseFloat(text) : []));
const sizeBefore = (sheet, words) => parseFloat(wordsOf(sheet).find((text) => text.endsWith(words)));

/** A part's vertices in the assembly. */
function pointsOf(train, id) {
  const assembly = assemble(train);
  const index = assembly.instances.findIndex((one) => one.id === id);
  const [{ positions: p }, f] = [previewMesh(assembly.instances[index].part.shape), assembly.pose(0)[index]];
  return Array.from({ length: p.length / 3 }, (_, i) =>
    [0, 1, 2].map((k) => f[k] * p[3 * i] + f[4 + k] * p[3 * i + 1] + f[8 + k] * p[3 * i + 2] + f[12 + k]),
  );
}

const endsOf = (points, k) =>
  [Math.min, Math.max].map((pick) => points.reduce((end, one) => pick(end, one[k]), points[0][k]));
const middleOf = (points, k) => endsOf(points, k).reduce((low, high) => (low + high) / 2);

test.each(Object.entries({ ...SINGLE, ...(SWEEPS && COMBINED) }))("the papers of %s are sound", (_name, design) => {
  const { train, sheets } = papersOf(design);
  expect(textOf(sheets.section ?? sheets.section1)).toMatch(/Stage \d: .*backlash/);
  const report = reportHtml(train, checkTrain(train, { advice: false })).replace(/base64,[^"]+/g, "");
  expect(report).toContain("Shaft angle");
  expect(report).not.toMatch(/NaN|undefined/);
});

test("the judge finds a mounting distance that is written wrongly", () => {
  const sheet = papersOf(SINGLE.bevel).sheets["stage1.gear2"];
  const marks = sheet.marks.map((one) =>
    one.spans && one.text.endsWith("mounting distance") ? { ...one, text: "50" } : one,
  );
  expect(faultsOf({ ...sheet, marks })).toEqual([expect.stringMatching(/"50" spans/)]);
});

describe("a bevel pair", () => {
  test("is mounted from its backs to where the shafts really cross", () => {
    const { train, sheets } = papersOf(SINGLE.bevel);
    const [pinion, wheel] = ["stage1.gear1", "stage1.gear2"].map((id) => pointsOf(train, id));
    const crossing = middleOf(pointsOf(train, "shaft2.bearing1"), 2);
    expect(sizeBefore(sheets["stage1.gear1"], "mounting distance")).toBeCloseTo(crossing - endsOf(pinion, 2)[0], 1);
    expect(sizeBefore(sheets["stage1.gear2"], "mounting distance")).toBeCloseTo(endsOf(wheel, 0)[1], 2);
    expect(Object.keys(sheets).filter((id) => id.startsWith("section"))).toEqual(["section"]);
  });

  test("has the blank of the Gleason system", () => {
    const { sheets } = papersOf(SINGLE.bevel);
    const pitch = Math.atan(17 / 43);
    const addenda = [1.7 - 0.46 - 0.39 * (17 / 43) ** 2, 0.46 + 0.39 * (17 / 43) ** 2].map((share) => 3 * share);
    const cone = 51 / 2 / Math.sin(pitch);
    [pitch, Math.PI / 2 - pitch].forEach((angle, i) => {
      const sheet = sheets[`stage1.gear${i + 1}`];
      expect(near(sizesOn(sheet), 3 * [17, 43][i] + 2 * addenda[i] * Math.cos(angle))).toBe(true);
      const toCrown = cone * Math.cos(angle) - addenda[i] * Math.sin(angle);
      expect(near(sizesOn(sheet), sizeBefore(sheet, "mounting distance") - toCrown)).toBe(true);
      const face = angle + Math.atan((3 * 1.888 - addenda[1 - i]) / cone);
      // The views come first on a sheet, and its tables after them.
      expect(anglesOn(sheet).slice(0, 2)).toEqual([face, angle].map((one) => expect.closeTo((180 * one) / Math.PI, 1)));
    });
  });

  test("has the bore of its cartridge in both halves", () => {
    const { sheets } = papersOf(SINGLE.bevel);
    const [sleeve] = /Ø\d+(?= h6)/.exec(textOf(sheets["shaft1.cartridge"]));
    for (const half of ["lower", "upper"]) expect(textOf(sheets[`housing1.${half}`])).toContain(`${sleeve} H7`);
  });
});

describe("a worm drive", () => {
  test("has its throat and its centre distance on the wheel and on the housing", () => {
    const { sheets } = papersOf(SINGLE.worm);
    const rim = sheets["stage1.wheel"];
    expect(sizeBefore(rim, "centre distance")).toBe((40 + 4 * 41) / 2);
    expect(wordsOf(rim)).toEqual(expect.arrayContaining([`R${40 / 2 - 4}`, `Ø${4 * 43} h9`]));
    expect(near(sizesOn(sheets.shaft1), 40 + 2 * 4)).toBe(true);
    expect(near(sizesOn(sheets["housing1.lower"]), 102)).toBe(true);
    expect([sheets.section1, sheets.section2].map((one) => /axis of shaft (\d)/.exec(textOf(one))[1])).toEqual([
      "1",
      "2",
    ]);
  });

  test("has a rim that fits its hub, whose holes are tapped", () => {
    const { sheets } = papersOf(SINGLE.worm);
    const [seat] = /Ø\d+(?= k6)/.exec(textOf(sheets["stage1.hub"]));
    expect(textOf(sheets["stage1.wheel"])).toContain(`${seat} H7`);
    expect(textOf(sheets["stage1.hub"])).toMatch(/\d× M\d/);
  });

  test("stands at the heights of its solids, and turns as they do", () => {
    const { train, sheets } = papersOf(SINGLE.worm);
    const [floor] = endsOf(pointsOf(train, "housing1.lower"), 1);
    const words = wordsOf(sheets.installation);
    const [input, output] = ["to the input side", "to the left"].map((way) => words.slice(words.indexOf(way) + 1));
    expect(Number(input[0])).toBeCloseTo(-floor, 3);
    expect(Number(output[0])).toBeCloseTo(102 - floor, 3);
    const assembly = assemble(train);
    const index = assembly.instances.findIndex(({ id }) => id === "shaft2");
    const [before, after] = [0, 10].map((angle) => assembly.pose(angle)[index]);
    // Its end looks along +x, from where a turn about +x is anticlockwise.
    const aboutX = before[1] * after[2] - before[2] * after[1];
    expect([input[1], output[1]]).toEqual(["clockwise", aboutX > 0 ? "anticlockwise" : "clockwise"]);
  });

  test("is costed with a ring of bronze, and its outlines are marked as blanks", () => {
    const { train } = papersOf(SINGLE.worm);
    const { blank, mass, heatTreatment } = partsList(train).items.find(({ part }) => part.id === "stage1.wheel");
    expect([blank.form, heatTreatment]).toEqual([expect.stringMatching(/^Ø\d+\/Ø\d+ × /), 0]);
    expect(blank.mass / mass).toBeGreaterThan(1);
    expect(blank.mass / mass).toBeLessThan(2);
    const blanks = writeDxfs(modelOf(assemble(train))).filter(({ bytes }) =>
      /blank/.test(new TextDecoder().decode(bytes)),
    );
    expect(blanks.map(({ name }) => name)).toContain("stage1.wheel.dxf");
    expect(blanks.map(({ name }) => name)).not.toContain("stage1.hub.dxf");
  });
});

test("a helical rack is a whole number of pitches long, and its mate has a gear's table", () => {
  const { sheets } = papersOf(SINGLE.rack);
  const pitch = (2 * Math.PI) / Math.cos(Math.PI / 12);
  const sizes = sizesOn(sheets["stage1.rack"]);
  expect(near(sizes, pitch)).toBe(true);
  expect(near(sizes, pitch * Math.round(Math.max(...sizes) / pitch))).toBe(true);
  expect(textOf(sheets["stage1.pinion"] ?? sheets.shaft1)).toMatch(/Span over.*rack's back/);
  expect(textOf(sheets.assembly)).toContain(`moves ${Number((21 * pitch).toFixed(3))} for each turn`);
});

test("crossed gears say that their flanks are not rated", () => {
  expect(textOf(papersOf(SINGLE.crossed).sheets["stage1.gear2"])).toMatch(/not rated.*Shaft angle Σ 90°/);
});

test.runIf(SWEEPS)("linked units each have their own oil, and the link two spigots", () => {
  const { train, sheets } = papersOf(COMBINED["two worms"]);
  const fills = [...textOf(sheets.assembly).matchAll(/housing \d with about ([\d.]+) l/g)].map(([, one]) =>
    Number(one),
  );
  expect(fills).toHaveLength(2);
  expect((fills[0] + fills[1]) / oilVolume(train)).toBeCloseTo(1, 1);
  expect(wordsOf(sheets["shaft2.link"]).filter((text) => text === "Spigot")).toHaveLength(2);
});

test.runIf(SWEEPS)("an output flange is placed from the input's axis, and is not taken for a link", () => {
  const { train, sheets } = papersOf({ ...SINGLE.bevel, mounting: { kind: "flange" } });
  const [{ subject }] = partsOf(train, 0).housings[0].faces;
  const points = pointsOf(train, subject);
  const middle = middleOf(points, 2);
  const radii = points.map(([, y, z]) => Math.hypot(y, z - middle));
  const widest = radii.reduce((a, b) => Math.max(a, b));
  const [, face] = endsOf(
    points.filter((_, i) => radii[i] > widest - 0.5),
    0,
  );
  // The sizes run from the end of the output, to the face and on to the input's axis.
  const [, tip] = endsOf(pointsOf(train, "shaft2"), 0);
  for (const size of [tip - face, tip]) expect(near(sizesOn(sheets.installation), Number(size.toFixed(2)))).toBe(true);
  expect(textOf(sheets[subject])).not.toContain("other spigot");
});
