/** Angle drives that must not pass on credit. */
import { expect, test } from "vitest";
import { applyEdits, check, solve } from "../../src/index.ts";
import { partsOf } from "../../src/train/parts.ts";
import { designOf } from "../support/designs.ts";

const WORM = { kind: "worm", module: 4, worm: { starts: 1, diameter: 40 }, wheel: { teeth: 40 } };
const BEVEL = { kind: "bevel", module: 3, spiralAngle: -35, gears: [{ teeth: 17 }, { teeth: 43 }] };
const PLANETARY = {
  kind: "planetary",
  module: 4,
  faceWidth: 50,
  sun: { teeth: 21 },
  planet: { teeth: 30 },
  ring: { teeth: 81 },
};

const drive = (duty, ...stages) => designOf(stages, { format: 2, duty: { speed: 1450, ...duty } });
const checked = (design) => check(design, { advice: false });
const figure = ({ quantities }, subject, symbol) =>
  quantities.find((one) => one.subject === subject && one.symbol === symbol).value;
const statusOf = (design, id) => checked(design).checks.find((one) => one.id === id)?.status;

test("a second housing does not cool a worm's box", () => {
  const [alone, joined] = [[WORM], [WORM, PLANETARY]].map((stages) => checked(drive({ power: 1.5 }, ...stages)));
  expect(figure(joined, "train", "theta_oil")).toBeGreaterThan(0.85 * figure(alone, "train", "theta_oil"));
  expect(joined.checks.find(({ id }) => id === "sump-temperature").status).toBe("fail");
});

test("the torques shown are those of the point that loads the output most", () => {
  const rated = checked(drive({ power: 0.75 }, WORM));
  const crawling = checked(drive({ power: 0.75, points: [{ torque: 5, speed: 30 }] }, WORM));
  expect(figure(crawling, "shaft2", "T")).toBeCloseTo(figure(rated, "shaft2", "T"), 6);
});

test.each([
  [{}, -35, "pass"],
  [{}, 35, "warn"],
  [{ clockwise: true }, -35, "warn"],
  [{ clockwise: true }, 35, "pass"],
  [{ reversing: true }, 35, undefined],
])("with %o and a spiral of %d°, the hand's check says %s", (duty, spiralAngle, status) => {
  expect(statusOf(drive({ power: 5, ...duty }, { ...BEVEL, spiralAngle }), "spiral-hand")).toBe(status);
});

test("the advice on the hand mends it", () => {
  const design = drive({ power: 5 }, { ...BEVEL, spiralAngle: 35 });
  const { fix } = check(design).checks.find(({ id }) => id === "spiral-hand");
  expect(statusOf(applyEdits(design, fix), "spiral-hand")).toBe("pass");
});

test.each([
  [8, "pass"],
  [30, "warn"],
  [400, "fail"],
])("a bevel pinion crowned by %d µm gets %s", (crowning, status) => {
  expect(statusOf(drive({ power: 2 }, { ...BEVEL, crowning }), "crowning-height")).toBe(status);
});

test.each([BEVEL, WORM])("a $kind stage warns of no backlash, and of far too much", (stage) => {
  const warnings = (backlash) =>
    checked(drive({ power: 0.5 }, { ...stage, backlash }))
      .checks.filter(({ id, status }) => ["backlash", "loose-mesh"].includes(id) && status === "warn")
      .map(({ id }) => id);
  expect([0, 0.1, 1.2].map(warnings)).toEqual([["backlash"], [], ["loose-mesh"]]);
});

test("a soft worm earns less against wear", () => {
  const [hard, soft, brass] = ["16MnCr5", "C45", "brass"].map((material) =>
    figure(checked(drive({ power: 0.75 }, { ...WORM, worm: { ...WORM.worm, material } })), "stage1.wheel", "S_W"),
  );
  expect(soft / hard).toBeCloseTo(0.55, 9);
  expect(brass / hard).toBeCloseTo(0.25, 9);
});

test.each([BEVEL, WORM])("the tables of a $kind stage give the backlash that their tolerances allow", (stage) => {
  const tables = partsOf(solve(drive({ power: 0.5 }, stage)), 0).ofStages.flatMap(({ part }) => part.toothData ?? []);
  const valuesOf = (name) => tables.map(({ rows }) => rows.find((row) => name.test(row.name)).value);
  const [[first, second], [least], [most]] = [/^Thinner/, /least$/, /backlash, most$/].map(valuesOf);
  expect(most - least).toBeCloseTo((first + second) * Math.cos(Math.PI / 9), 9);
});
