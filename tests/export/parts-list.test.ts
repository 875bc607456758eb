import { describe, expect, test } from "vitest";
import { cylinder } from "../../geometry/shapes/primitives.ts";
import { assemble } from "../../src/assembly/assemble.ts";
import { partsList, partsListCsv } from "../../src/export/documents.ts";
import { numbered } from "../../src/export/parts-list/items.ts";
import { readExample } from "../../src/node/package-files.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { massOf } from "../../src/stages/parts/part.ts";
import { checkTrain } from "../../src/train/check.ts";
import { solve } from "../../src/train/train.ts";
import { designOf, pairOf, refusal } from "../support/designs.ts";

const design = designOf([pairOf({ teeth: 19 }, { teeth: 57 })]);
const train = solve(design);
const listWith = (cost, more = {}) => partsList(solve({ ...design, ...more, cost }));
const sumOf = (list, name) => list.sums.find((one) => one.name.startsWith(name));
const free = partsList(train).items.map(({ part }) => ({ id: part.id, price: 0 }));
const extrasOf = (...amounts) => amounts.map((amount, i) => ({ name: `Line ${i}`, amount }));
const only = (...amounts) => ({ parts: free, assemblyHours: 0, extras: extrasOf(...amounts) });

describe("published budgets", () => {
  test("the metro reducer's sums", () => {
    const list = listWith({ ...only(306.33, 1284.15, 778.2, 2805.65, 122.04, 6324), overhead: 13, profit: 6, tax: 21 });
    expect(sumOf(list, "Works cost").amount).toBeCloseTo(11_620.36, 1);
    expect(sumOf(list, "Price before tax").amount).toBeCloseTo(13_828.23, 1);
    expect(list.price).toBeCloseTo(16_732.16, 1);
    expect(list.sums.some(({ estimated }) => estimated)).toBe(false);
  });

  test("the wind increaser's first gear, and its sums", () => {
    const gear = {
      id: "stage1.gear2",
      blankMass: 2504.82,
      labourHours: 6.4,
      machiningHours: 5,
      grindingHours: 0.4,
      heatTreatment: 0,
    };
    const list = listWith({
      ...only(60_887.54 - 16_240.92),
      parts: [...free.filter(({ id }) => id !== gear.id), gear],
      alloySteel: 6.2,
      labour: 10,
      machining: 30,
      grinding: 60,
      scrap: 3,
      overhead: 15,
      profit: 6,
      tax: 21,
    });
    const item = list.items.find(({ part }) => part.id === gear.id);
    expect(item.each).toBeCloseTo(16_240.92, 2);
    expect(item.estimated).toBe(false);
    expect(sumOf(list, "Price before tax").amount).toBeCloseTo(73_673.92, 1);
    expect(list.price).toBeCloseTo(89_145.44, 1);
  });

  test("the eccentric reducer's sums, with its material line corrected", () => {
    const list = listWith({ ...only(22.15, 45.7, 565, 13.74, 75), overhead: 0, profit: 7, tax: 21 });
    expect(list.price).toBeCloseTo(934.24, 2);
  });
});

test("holds every instance once, and with its bearings as modelled weighs what the check says", () => {
  const hub = solve(readExample("hub-planetary"));
  const { items, mass } = partsList(hub);
  const ids = (instances) => instances.map(({ id }) => id).sort();
  expect(ids(items.flatMap(({ instances }) => instances))).toEqual(ids(assemble(hub).instances));
  expect(items.find(({ part }) => part.id === "stage1.planet1").quantity).toBe(3);
  const weighed = checkTrain(hub, { advice: false }).quantities.find(
    ({ subject, symbol }) => subject === "train" && symbol === "mass",
  );
  const lighter = items.reduce((all, item) => all + item.quantity * (item.mass - massOf(item.part)), 0);
  expect(items.filter((item) => item.mass !== massOf(item.part)).every(({ part }) => part.bearing)).toBe(true);
  expect((mass - lighter) / weighed.value).toBeCloseTo(1, 6);
  for (const item of items) {
    expect(item.estimated).toBe(true);
    expect(item.each).toBeGreaterThan(0);
    if (!item.bought) expect(item.blank.mass).toBeGreaterThan(item.mass);
  }
});

test("leaves out the marks on a belt", () => {
  const belt = solve(designOf([{ kind: "belt", ...STAGE_KINDS.belt.starter }]));
  const marks = (instances) => instances.filter(({ id }) => id.includes("beltMark")).length;
  expect(marks(assemble(belt).instances)).toBeGreaterThan(0);
  expect(marks(partsList(belt).items.flatMap(({ instances }) => instances))).toBe(0);
});

test("refuses a price for a part that is not there", () => {
  expect(refusal(() => listWith({ parts: [{ id: "stage1.gaer2", price: 1 }] }))).toMatch(
    /cost\.parts\[0\]\.id.*nearest is "stage1.gear2"/,
  );
});

test("the CSV has even rows, and no text in it can run as a formula", () => {
  const name = `=1+1 <b>Größe</b> 'Ø' 齿轮 ../x, "so"`;
  const csv = partsListCsv(listWith({ extras: [{ name: "@SUM(1)", amount: 5 }] }, { name }));
  expect(csv[0]).toBe("\uFEFF");
  const rows = csv
    .slice(1)
    .trimEnd()
    .split("\r\n")
    .map((row) =>
      [...`${row},`.matchAll(/("(?:[^"]|"")*"|[^,"]*),/g)].map(([, cell]) =>
        cell.replace(/^"|"$/g, "").replaceAll('""', '"'),
      ),
    );
  expect(new Set(rows.map((row) => row.length))).toEqual(new Set([rows[0].length]));
  expect(rows.flat()).toContain(`'${name}`);
  expect(rows.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
});

test("rings whose widths differ only by rounding are one item", () => {
  const ring = (id, width) => ({
    id,
    part: {
      id,
      name: "Ring",
      role: "fastener",
      material: { name: "Steel", density: 7850 },
      shape: cylinder(70, width, 62),
    },
  });
  const items = numbered([ring("a", 0.1 + 0.2), ring("b", 0.3), ring("c", 0.31)]);
  expect(items.map(({ quantity }) => quantity)).toEqual([2, 1]);
});
