/** A sheet's paper, conventions and DXF. */
import { expect, test } from "vitest";
import { distance } from "../../geometry/shapes/segments.ts";
import { sheetOf } from "../../src/export/drawings/sheet.ts";
import { dxfOf, dxfString, thinned } from "../../src/export/vector/dxf.ts";
import { BLACK, label, outlineOf, path, WHITE } from "../../src/export/vector/page.ts";
import { unmasked } from "../../src/export/vector/unmask.ts";
import { drawingFiles, drawingSheets } from "../../src/export/documents.ts";
import { solve } from "../../src/index.ts";
import { designOf, pairOf, refusal } from "../support/designs.ts";
import { readWithFreecad, requireProgram } from "../support/freecad.ts";
import { wordsOn } from "../support/sheets.ts";

const NAME = "Jig %%c ^J \\P 50%\n0\nEOF";
const train = solve(designOf(pairOf({ teeth: 19 }, { teeth: 47 }), { format: 2, name: NAME }));
const sheets = drawingSheets(train);
const lengthOf = (marks) =>
  marks
    .flatMap(({ stroke, lines = [] }) => (stroke ? lines : []))
    .reduce((total, line) => total + line.slice(1).reduce((own, to, i) => own + distance(line[i], to), 0), 0);

test("FreeCAD reads a sheet's DXF, with its frame, its lines and its texts", async (context) => {
  requireProgram(context, "freecadcmd");
  const some = sheets.filter(({ id }) => ["section", "shaft2", "stage1.gear2", "installation"].includes(id));
  const read = await readWithFreecad(some.map(dxfOf), "sheet.dxf");
  expect(read).toHaveLength(4);
  some.forEach((sheet, i) => {
    // The outer line of the border runs 15 mm from the left edge, and 5 mm from the others.
    expect(read[i].size[0]).toBeCloseTo(sheet.width - 20, 2);
    expect(read[i].size[1]).toBeCloseTo(sheet.height - 10, 2);
    expect(read[i].length / lengthOf(unmasked(sheet.marks))).toBeCloseTo(1, 1);
    expect(read[i].texts).toHaveLength(wordsOn(sheet).filter(Boolean).length);
    expect(read[i].texts).toContain(sheet.id);
  });
});

test("a name stays one line of text in a DXF", () => {
  expect(dxfString(NAME)).toBe("Jig \\U+0025%c \\U+005EJ \\U+005CP 50% 0 EOF");
  expect(dxfString("Ø20 ±0.1")).toBe("\\U+00D820 \\U+00B10.1");
  const lines = dxfOf({ width: 100, height: 100, marks: [label(NAME, [0, 0], 3)] }).split("\n");
  expect(lines.filter((line) => line === "EOF")).toHaveLength(1);
  expect(lines.filter((line, i) => i % 2 === 0 && !/^\d*$/.test(line))).toEqual([]);
});

test("a line loses its needless corners, but neither its closure nor a turn back", () => {
  const points = (text) => text.split(" ").map((point) => point.split(",").map(Number));
  expect(thinned(points("0,0 1,0.004 2,0 2,1 2,2 0,0"))).toEqual(points("0,0 2,0 2,2 0,0"));
  expect(thinned(points("0,0 3,0 5,0 2,0"))).toEqual(points("0,0 5,0 2,0"));
});

test("a white fill cuts away the lines under it, and not those over it", () => {
  const line = (y) =>
    path({ stroke: BLACK }, [
      [0, y],
      [10, y],
    ]);
  const marks = unmasked([
    line(1),
    path({ fill: WHITE }, outlineOf({ left: 2, right: 5, top: 0, bottom: 3 })),
    line(2),
  ]);
  expect(marks.map((mark) => lengthOf([mark]))).toEqual([7, 0, 10]);
});

test.each([
  [20, 297, 5],
  [100, 297, 1],
  [1000, 420, 0.2],
])("a square of %d mm gets a sheet %d wide, at a scale of %d", (side, width, scale) => {
  const box = (times) => ({ left: 0, top: 0, right: times * side, bottom: times * side });
  const plan = { id: "a", title: "A", mass: 1, box: box(1), tables: [], notes: [], large: side > 500 };
  const sheet = sheetOf("", { ...plan, draw: (times) => [path({ stroke: BLACK }, outlineOf(box(times)))] }, "1");
  expect([sheet.width, sheet.scale]).toEqual([width, scale]);
});

test("inches, the third angle and the revision reach every sheet", () => {
  const others = drawingSheets(train, { units: "inch", projection: "third", revision: "C2" });
  for (const sheet of others) expect(wordsOn(sheet)).toEqual(expect.arrayContaining(["in", "Mass, lb", "C2"]));
  const planAbove = (all) => {
    const { marks } = all.find(({ id }) => id === "installation");
    const heightOf = (text) => marks.find((mark) => mark.text === text && mark.size > 3).at[1];
    const balloon = marks.find((mark) => mark.size === 4.2);
    return heightOf("Input") < balloon.at[1];
  };
  expect([sheets, others].map(planAbove)).toEqual([false, true]);
});

test.each([
  [{ units: "feet" }, "units"],
  [{ projection: "second" }, "projection"],
  [{ revision: "far too long" }, "revision"],
])("the option %o is refused by its name", (options, field) => {
  expect(refusal(() => drawingFiles(train, undefined, options))).toMatch(new RegExp(`^${field}: `));
});
