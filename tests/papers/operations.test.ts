import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { operationsCsv, parseDesign, partsList, partsListCsv, readExample, solve } from "../../src/index.ts";
import { tessellate } from "../../geometry/preview/preview.ts";
import { FOR_SCREEN } from "../../geometry/preview/detail.ts";
import { toCsv } from "../../src/units/csv.ts";
import { designOf, pairOf, refusal } from "../support/designs.ts";
import { SWEEPS } from "../support/sweeps.ts";

const design = designOf([pairOf({ teeth: 19 }, { teeth: 57 })]);
const train = solve(design);
const listWith = (cost, more = {}) => partsList({ ...train, design: { ...train.design, ...more, cost } });
const ID = "stage1.gear2";
const itemIn = (list, id = ID) => list.items.find(({ part }) => part.id === id);
const onMachines = (hours) => Object.entries(hours).map(([machine, time]) => ({ name: machine, hours: time, machine }));
const machinesOf = (rates) => Object.entries(rates).map(([name, rate]) => ({ name, rate }));
const lists = new Map();
const example = (name) => lists.get(name) ?? lists.set(name, partsList(solve(readExample(name)))).get(name);
const namesOf = (item) => item.operations.map(({ name }) => name);

describe("published hours and rates", () => {
  const partWith = (rates, part, more) =>
    itemIn(
      partsList(
        solve({
          ...design,
          cost: { machines: machinesOf(rates), parts: [{ id: ID, heatTreatment: 0, ...part }], ...more },
        }),
      ),
    );

  test("the wind increaser's first wheel", () => {
    const operations = onMachines({ lathe: 1, mill: 4, grinder: 0.4, fitter: 6.4 });
    const rates = { lathe: 30, mill: 30, grinder: 60, fitter: 10 };
    const wheel = partWith(rates, { operations, blankMass: 2504.82, materialPrice: 6.2 }, { scrap: 3 });
    expect(wheel.each).toBeCloseTo(16_240.92, 2);
    expect(wheel.estimated).toBe(false);
  });

  test("the eccentric reducer's housing and planet", () => {
    const rates = { lathe: 27.5, mill: 32.5, "Gear cutter": 30 };
    expect(partWith(rates, { operations: onMachines({ lathe: 2, mill: 3.5 }) }).work).toBeCloseTo(168.75, 9);
    expect(partWith(rates, { operations: onMachines({ lathe: 1, "gear cutter": 2.5 }) }).work).toBeCloseTo(102.5, 9);
  });

  // Its rates are not published. The pinion's 78.30 € for 2.9 h imply 27 €/h.
  test("the metro reducer's first pinion", () => {
    const hours = { turn: 0.6, bore: 0.6, drill: 0.15, face: 0.2, keyway: 0.2, "cut teeth": 0.9, grind: 0.25 };
    const operations = Object.entries(hours).map(([name, time]) => ({ name, hours: time, rate: 27 }));
    const pinion = partWith({}, { operations, blankMass: 0 }, { scrap: 0 });
    expect(namesOf(pinion)).toEqual(Object.keys(hours));
    expect(pinion.each).toBeCloseTo(78.3, 9);
  });
});

test("a machine's rate changes its own operations and no others", () => {
  const [before, after] = [{}, { machines: machinesOf({ Lathe: 160 }) }].map((cost) => itemIn(listWith(cost)));
  const turning = before.operations.filter(({ machine }) => machine === "lathe");
  expect(turning.length).toBeGreaterThan(0);
  expect(after.work - before.work).toBeCloseTo(100 * turning.reduce((all, { hours }) => all + hours, 0), 9);
});

test("hours that are given as sums are shared out whole, even where none were estimated", () => {
  const cover = listWith({}).items.find(({ part }) => part.type === "cover").part.id;
  const given = { id: cover, labourHours: 2, machiningHours: 3, grindingHours: 0.5, heatTreatment: 7 };
  const item = itemIn(listWith({ parts: [given], labour: 10, machining: 30, grinding: 60 }), cover);
  expect([item.work, item.heatTreatment]).toEqual([expect.closeTo(140, 9), 7]);
});

test.each([
  [{ name: "Turn", hours: 0, rate: 30 }, "hours"],
  [{ name: "Turn", hours: -1, rate: 30 }, "hours"],
  [{ name: "Turn", rate: 30 }, "hours"],
  [{ name: "Turn", hours: 1, rate: -30 }, "rate"],
  [{ name: "Turn", hours: 1 }, "rate"],
  [{ name: "Turn", hours: 1, rate: 30, machine: "lathe" }, "rate"],
  [{ name: "Turn", hours: 1, machine: "laithe" }, 'machine.*"lathe"'],
  [{ name: "Turn", hours: 1, machine: "constructor" }, "machine"],
  [{ name: " ", hours: 1, rate: 30 }, "name"],
])("refuses the operation %j", (operation, field) => {
  const cost = { parts: [{ id: ID, operations: [operation] }] };
  expect(refusal(() => parseDesign({ ...design, cost }))).toMatch(
    new RegExp(`^cost.parts\\[0].operations\\[0].${field}`),
  );
});

test.each([
  [{ machines: machinesOf({ lathe: -1 }) }, "machines[0].rate"],
  [{ machines: machinesOf({ lathe: 1, LATHE: 2 }) }, "machines[1].name"],
  [{ machines: machinesOf({ laithe: 1 }) }, "machines[0].name"],
  [{ parts: [{ id: ID, price: 5, operations: onMachines({ lathe: 1 }) }] }, "parts[0].price"],
  [{ parts: [{ id: ID, machiningHours: 5, operations: onMachines({ lathe: 1 }) }] }, "parts[0].machiningHours"],
  [{ parts: [{ id: "shaft1.bearing1", operations: onMachines({ lathe: 1 }) }] }, "parts[0].operations"],
])("refuses the cost %j", (cost, field) => {
  expect(refusal(() => partsList(solve({ ...design, cost })))).toContain(`cost.${field}`);
});

/** Whether a part's fine mesh lies within the bar or the plate that is ordered for it. */
function liesWithin({ shape }, form) {
  const { positions } = tessellate(shape, FOR_SCREEN);
  const along = (k) => positions.filter((_, i) => i % 3 === k);
  const spans = [0, 1, 2].map(
    (k) => along(k).reduce((a, b) => Math.max(a, b)) - along(k).reduce((a, b) => Math.min(a, b)),
  );
  const sizes = form.match(/[\d.]+/g).map(Number);
  const sorted = (some) => some.toSorted((a, b) => a - b);
  if (!form.startsWith("Ø")) return sorted(spans).every((span, k) => span <= sorted(sizes)[k] + 0.01);
  const y = along(1);
  return along(0).every((x, i) => 2 * Math.hypot(x, y[i]) <= sizes[0]) && spans[2] <= sizes.at(-1);
}

test.each(["servo-gearhead", "worm-hoist", ...(SWEEPS ? ["conveyor-reducer", "rack-axis", "cycloidal-drive"] : [])])(
  "each made part of %s lies within its stock, and its work is the sum of its operations",
  (name) => {
    const made = example(name).items.filter(({ bought }) => !bought);
    for (const { part, blank, operations, work, heatTreatment } of made) {
      if (blank.stock !== "casting") expect(liesWithin(part, blank.form), `${part.id} in ${blank.form}`).toBe(true);
      if (blank.stock === "round bar") expect(blank.form).toMatch(/^Ø([3-8]|[1-3][02468]|\d+[05]) /);
      expect(operations.every((one) => one.estimated && one.cost > 0)).toBe(true);
      expect(operations.reduce((all, { cost }) => all + cost, 0)).toBeCloseTo(work + heatTreatment, 9);
    }
    expect(liesWithin(made.find(({ part }) => part.role === "shaft").part, "Ø8 × 500")).toBe(false);
  },
);

test("teeth are cut by their own process, hardened, and then ground", () => {
  const route = (name, id) => namesOf(itemIn(example(name), id)).join("; ");
  expect(route("servo-gearhead", "stage1.ring")).toMatch(
    /^Saw; Turn; Drill; Shape the internal.*Carburise.*Grind the teeth; Deburr/,
  );
  expect(route("servo-gearhead", "shaft2")).toMatch(/Shape the spline; Hob the teeth; Carburise/);
  expect(route("worm-hoist", "shaft1")).toMatch(/keyway; Mill the worm's thread; Carburise.*Grind the thread/);
  expect(route("worm-hoist", "stage1.wheel")).toMatch(
    /^Turn; Drill; Screw it to its hub; Hob the teeth radially[^;]*; Deburr/,
  );
  expect(route("worm-hoist", "housing1.lower")).toMatch(/^Mill the joint.*Drill and tap; Bore/);
});

test("more and wider teeth take longer to cut", () => {
  const hobbing = (list) => itemIn(list).operations.find(({ name }) => name === "Hob the teeth").hours;
  const larger = partsList(solve(designOf([pairOf({ teeth: 19 }, { teeth: 114 })])));
  expect(hobbing(larger) / hobbing(listWith({}))).toBeGreaterThan(1.5);
});

test("a bearing has its maker's mass, and one that we sized is marked", () => {
  const bearing = (name) => example("servo-gearhead").items.find(({ part }) => part.designation?.startsWith(name));
  expect(bearing("6002")).toMatchObject({ mass: 0.03, massFrom: "catalogue" });
  expect(bearing("Roller cage").massFrom).toBe("estimate");
});

test("oil and sealant are listed and counted, but add no estimate to a budget that is whole", () => {
  const [oil, sealant] = listWith({ oil: 10.78 }).supplies;
  expect([oil.name, sealant.name]).toEqual(["Oil", "Sealant"]);
  expect(oil.total).toBeCloseTo(10.78 * oil.amount, 9);
  const whole = { parts: listWith({}).items.map(({ part }) => ({ id: part.id, price: 0 })), assemblyHours: 0 };
  const worksOf = (cost) => listWith(cost).sums.find(({ name }) => name === "Works cost").amount;
  expect([worksOf(whole), worksOf({ ...whole, oil: 10.78 })]).toEqual([0, oil.total]);
  expect(partsListCsv(listWith(whole))).toMatch(/"Oil".*oil ISO VG \d+, [\d.]+ m?l".*"not counted"/);
});

test.each([partsListCsv, operationsCsv])(
  "%o says the same with either decimal mark, and keeps text as text",
  (write) => {
    const operations = [{ name: '=1+1; "a", 2.5', hours: 1.25, rate: 27.5 }];
    const list = listWith({ parts: [{ id: ID, operations }] }, { name: '=1+1; "a", 2.5' });
    const cells = (decimal, delimiter) => Papa.parse(write(list, { decimal }).trimEnd(), { delimiter }).data;
    const [point, comma] = [cells("point", ","), cells("comma", ";")];
    expect(new Set(comma.map((row) => row.length))).toEqual(new Set([point[0].length]));
    expect(comma.flat()).toContain(`'=1+1; "a", 2.5`);
    const isNumber = (cell) => /^[\d.]+$/.test(cell);
    const numbers = point
      .flat()
      .flatMap((cell, i) => (isNumber(cell) ? [[cell.replace(".", ","), comma.flat()[i]]] : []));
    expect(numbers.filter(([cell]) => cell.includes(",")).length).toBeGreaterThan(20);
    expect(numbers.filter(([wanted, found]) => wanted !== found)).toEqual([]);
  },
);

test("a negative number is no formula, and an unknown decimal mark is refused", () => {
  expect(toCsv([[-1.5, "-1.5"]], { decimal: "comma" })).toBe(`-1,5;"'-1.5"\r\n`);
  expect(refusal(() => toCsv([[1]], { decimal: "," }))).toMatch(/^decimal/);
});
