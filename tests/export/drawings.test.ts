import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { roughMesh } from "../../geometry/preview/rough.ts";
import { makeGear } from "../../geometry/profiles/gear.ts";
import { sizeOverPins, spanOf } from "../../geometry/profiles/inspection.ts";
import { IDENTITY } from "../../geometry/shapes/frame.ts";
import { cylinder } from "../../geometry/shapes/primitives.ts";
import { circle } from "../../geometry/shapes/segments.ts";
import { EXAMPLES } from "../../src/catalog/examples.ts";
import { partsList, reportHtml } from "../../src/export/documents.ts";
import { matesOf } from "../../src/export/drawings/fits.ts";
import { shaftEndTable } from "../../src/export/drawings/interfaces.ts";
import { partSheet } from "../../src/export/drawings/part-sheet.ts";
import { hatching } from "../../src/export/drawings/slice.ts";
import { thicknessTolerance, toothTable } from "../../src/export/drawings/tooth-table.ts";
import { viewOf } from "../../src/export/drawings/view.ts";
import { itemsOf } from "../../src/export/parts-list/items.ts";
import { extentOf, viewFrom } from "../../src/export/vector/viewpoint.ts";
import { readExample } from "../../src/node/package-files.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { toothedLayers } from "../../src/stages/teeth/gear-shape.ts";
import { checkTrain } from "../../src/train/check.ts";
import { solve } from "../../src/train/train.ts";
import { gearwrightIn, run, scratchFolder } from "../support/command.ts";
import { designOf, pairOf } from "../support/designs.ts";
import { requireProgram } from "../support/freecad.ts";
import { randomMachine } from "../support/random-designs.ts";
import { seeded } from "../support/random.ts";
import { expectSound, wordsOf } from "./sheet-judge.ts";

/** Each takes seconds, so more are drawn only on request. */
const RANDOM_DESIGNS = 10;
const folder = scratchFolder();

describe("dimensions equal the model, never collide and stay on the sheet", () => {
  test.each(EXAMPLES.map(({ name }) => name))("%s", (name) => expectSound(solve(readExample(name))));

  test.each(Array.from({ length: RANDOM_DESIGNS }, (_, i) => i + 1))("random design %i", (seed) => {
    const train = solve(randomMachine(seeded(seed)));
    expectSound(train);
    expect(reportHtml(train, checkTrain(train, { advice: false })).replace(/base64,[^"]+/g, "")).not.toMatch(
      /NaN|undefined/,
    );
  });
});

test("a tube's section is hatched over its true area, and a ring behind it is hidden", () => {
  const tube = { shape: cylinder(60, 40, 20), frame: IDENTITY, toothings: [] };
  const { caps } = viewOf([{ ...tube, cut: "always" }], viewFrom([0, 1, 0], [1, 0, 0], [0, 1e-3, 0]), true);
  const stroke = hatching(caps[0].hatched, 0.1, 1).reduce(
    (total, [a, b]) => total + Math.hypot(a[0] - b[0], a[1] - b[1]),
    0,
  );
  expect((0.1 * stroke) / (2 * 20 * 40)).toBeCloseTo(1, 2);
  const behind = { ...tube, shape: cylinder(50, 5, 30), frame: IDENTITY.with(14, 45) };
  const radii = viewOf([tube, behind], viewFrom([0, 0, -1], [0, 1, 0]), true)
    .lines.flat()
    .map((point) => Math.round(Math.hypot(...point)));
  expect(new Set(radii)).toEqual(new Set([10, 30]));
});

test("a bearing block far from the input's axis can be pictured", () => {
  const layers = [38, 31].map((radius, i) => ({ shape: cylinder(2 * radius, 8, 55), z: 8 * i }));
  const shape = {
    kind: "composite",
    add: [{ shape: { kind: "stack", layers }, frame: IDENTITY.with(12, 2000) }],
    cut: [],
  };
  const { top, bottom } = extentOf([roughMesh(shape)]);
  expect(bottom - top).toBeCloseTo(76, 0);
});

test("wheels of every kind have their data, and a block is drawn about its own shaft", () => {
  const geared = pairOf({ teeth: 21 }, { teeth: 90, body: "spokes" }, { helixAngle: 25, herringbone: true, gap: 5 });
  const train = solve(designOf([STAGE_KINDS.belt.starter, geared, STAGE_KINDS.chain.starter]));
  const { items } = partsList(train);
  const mates = matesOf(
    train,
    items.flatMap(({ instances }) => instances),
  );
  const [pulley, wheel, sprocket, block] = [/pulley1/, /gear2/, /sprocket1/, /shaft4.block/].map((id) =>
    partSheet(
      train,
      items.find(({ part }) => id.test(part.id)),
      mates,
    )
      .tables.flatMap(({ rows }) => rows)
      .join("\n"),
  );
  expect(pulley).toMatch(/ISO 4184\nPitch diameter,d,140/);
  expect(sprocket).toMatch(/ISO 606[^]*Teeth,z,19/);
  expect(wheel).toContain("25°, left then right-hand");
  expect(block).toMatch(/^Ø\d+ H7,.*Bearing/);
  expect(block).not.toContain("about");
});

test("a hub on flats has its size across them", () => {
  const shafts = [{ outputJoint: { kind: "D-shaped" } }, { inputJoint: { kind: "hexagonal" } }];
  const train = solve(designOf([pairOf({ teeth: 40, bore: 30 }, { teeth: 50, bore: 40 })], { shafts }));
  const sizes = itemsOf(train)
    .filter(({ part }) => part.role === "gear")
    .map((item) =>
      wordsOf({ marks: partSheet(train, item, matesOf(train, [])).draw(1) }).filter((text) => /^[\d.]+ H9$/.test(text)),
    );
  // The flats stand at 0.8 and 0.88 of the radius.
  expect(sizes).toEqual([["27 H9"], ["35.2 H9"]]);
});

test("a shaft end with two keys says so", () => {
  const shafts = [{ inputJoint: { kind: "key", count: 2 } }];
  const { rows } = shaftEndTable(solve(designOf([pairOf({ teeth: 20 }, { teeth: 40 })], { shafts })));
  expect(rows.map((row) => row[3].split(" DIN")[0])).toEqual(["Two keys", "Key"]);
});

describe("the table of a gear", () => {
  const valueOf = ({ rows }, start) => rows.find(([name]) => name.startsWith(start))[2];

  test.each([false, true])("has the limits of a gear that is cut thinner by the tolerance (ring: %s)", (internal) => {
    const train = solve(designOf([pairOf({ teeth: 20 }, { teeth: 70, internal }, { helixAngle: internal ? 0 : 12 })]));
    const gear = train.meshes[0].pair.gears[1];
    const thin = makeGear({ ...gear.spec, thinning: gear.spec.thinning + thicknessTolerance(gear) });
    const table = toothTable(train, { id: "stage1.gear2", gear }, []);
    const limits = (of) =>
      [gear, thin]
        .map(of)
        .sort((a, b) => a - b)
        .map((size) => size.toFixed(3))
        .join(" to ");
    expect(valueOf(table, "Span")).toBe(limits((one) => spanOf(one, spanOf(gear).teeth).length));
    expect(valueOf(table, "Size")).toBe(limits((one) => sizeOverPins(one, sizeOverPins(gear).pin).size));
  });

  test("offers no span that is wider than a herringbone's helix, and nor does the check", () => {
    const design = designOf([
      pairOf({ teeth: 25 }, { teeth: 78 }, { module: 4, helixAngle: 28, faceWidth: 100, herringbone: true }),
    ]);
    const train = solve(design);
    const spans = train.meshes[0].members.map((member) => valueOf(toothTable(train, member, []), "Span"));
    expect(spans).toEqual([expect.stringMatching(/^43\./), "cannot be measured"]);
    const marks = checkTrain(train, { advice: false })
      .quantities.filter(({ symbol }) => symbol === "W")
      .map(({ mark }) => mark);
    expect(marks).toEqual([undefined, "outOfRange"]);
  });

  test("gives the flank modifications, and the run-out of its grade", () => {
    const modified = { teeth: 25, modifications: { tipRelief: 12, crowning: 8, helixCorrection: -5 } };
    const train = solve(designOf([pairOf(modified, { teeth: 50 }, { module: 4, quality: 7 })]));
    const [first, second] = train.meshes[0].members.map((member) => toothTable(train, member, []));
    expect(valueOf(first, "Tip relief")).toMatch(/^0\.012, linear from Ø10[2-6]\.\d+$/);
    expect([valueOf(first, "Crowning"), valueOf(first, "Helix correction")]).toEqual(["0.008", "0.005, left-hand"]);
    expect(valueOf(second, "Flank modifications")).toBe("none");
    // 0.9 · (0.2 + 5.5 + 2.8 + 12) · 2 µm
    expect(valueOf(first, "Run-out")).toBe("0.037");
  });

  test.each([
    [28, 20],
    [20, 28],
  ])("names the side of the %i° drive flank", (pressureAngle, coastAngle) => {
    const train = solve(
      designOf([pairOf({ teeth: 24 }, { teeth: 80, internal: true }, { pressureAngle, coastAngle })]),
    );
    const sides = train.meshes[0].members.flatMap((member) =>
      [1, -1].map((driveSide) => {
        const [{ shape }] = toothedLayers(member, { driveSide, loops: [circle(300)] });
        const band = {
          gear: member.gear,
          wall: [shape.outer, ...shape.holes].find(({ teeth }) => teeth),
          from: 0,
          to: 1,
        };
        return valueOf(toothTable(train, member, [band]), "Drive flank").split(" ")[0];
      }),
    );
    // Anticlockwise from +z is clockwise on the datum face, and a ring's tooth lies across from its space.
    expect(sides).toEqual(["clockwise", "anticlockwise", "anticlockwise", "clockwise"]);
  });
});

test("the command writes sheets, a list and a PDF that poppler renders, with the name as text", async (context) => {
  requireProgram(context, "pdftoppm");
  const name = "=1+1 <b>Größe</b> 'Ø' 齿轮 ../x";
  writeFileSync(join(folder, "d.json"), JSON.stringify({ ...designOf([pairOf({ teeth: 19 }, { teeth: 57 })]), name }));
  expect((await gearwrightIn(folder)("drawings", "d.json", "--out", "out")).status).toBe(0);
  const files = readdirSync(join(folder, "out"));
  expect(files).toEqual(expect.arrayContaining(["01-assembly.svg", "drawings.pdf", "parts-list.csv"]));
  expect(readFileSync(join(folder, "out/01-assembly.svg"), "utf8")).toContain(
    "=1+1 &lt;b&gt;Größe&lt;/b&gt; &#39;Ø&#39; 齿轮 ../x</text>",
  );
  expect(readFileSync(join(folder, "out/01-assembly.svg"), "utf8").replace(/<path.*/g, "")).toMatch(
    /The feet have \d holes[^]*Shaft end[^]*Input[^]*Key DIN 6885/,
  );
  expect(await run("pdftoppm", ["-r", "10", "out/drawings.pdf", "page"], folder)).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(readdirSync(folder).filter((file) => file.startsWith("page")).length).toBe(
    files.filter((file) => /^\d.*\.svg$/.test(file)).length,
  );
  expect((await run("pdftotext", ["-l", "1", "out/drawings.pdf", "-"], folder)).stdout).toContain(name);
});
