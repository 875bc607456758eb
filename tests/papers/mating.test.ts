import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../src/catalog/examples.ts";
import { limitsOf } from "../../src/catalog/fits.ts";
import { conventionOf } from "../../src/export/drawings/convention.ts";
import { installationSheet } from "../../src/export/drawings/installation.ts";
import { assemblySteps } from "../../src/export/instructions/steps.ts";
import { facesOf } from "../../src/export/operations/faces.ts";
import { itemOf, itemsOf } from "../../src/export/parts-list/items.ts";
import { partsList } from "../../src/index.ts";
import { unlessRefused } from "../../src/inputs/design-error.ts";
import { readExample } from "../../src/node/package-files.ts";
import { solve } from "../../src/train/train.ts";
import { randomAngleTrain } from "../angle/trains.ts";
import { randomMachine } from "../support/random-designs.ts";
import { seeded } from "../support/random.ts";
import { seedsOf, SWEEPS } from "../support/sweeps.ts";
import { drawersOf } from "./part-plans.ts";

const once =
  (make, made = new Map()) =>
  (...keys) =>
    made.get(keys.join()) ?? made.set(keys.join(), make(...keys)).get(keys.join());
const exampleOf = once((name) => solve(readExample(name)));
const drawers = once((name) => drawersOf(exampleOf(name)));
const planOf = once((name, id) => drawers(name).get(id)().plan);
const stepsOf = once((name) => assemblySteps(exampleOf(name)));
const listOf = once((name) => partsList(exampleOf(name)));
const toldIn = (name) =>
  stepsOf(name)
    .flatMap(({ text, notes }) => [text, ...notes.map((one) => one.text)])
    .join("\n");
const numbersIn = (text) => text.match(/−?[\d.]*\d/g).map((one) => Number(one.replace("−", "-")));
const rowsOf = ({ tables }, title) =>
  tables.filter(({ columns }) => columns[0].title === title).flatMap(({ rows }) => rows);
const total = (sizes) => sizes.reduce((a, b) => a + b, 0);
const [C, G, W] = ["conveyor-reducer", "servo-gearhead", "worm-hoist"];

/** The least and the most of a length, as its sheet gives them. */
function lengthOn(name, id, purpose) {
  const [size, limits] = rowsOf(planOf(name, id), "Length").find((row) => purpose.test(row.join("|")));
  return numbersIn(limits)
    .map((by) => Number(size) + by)
    .toReversed();
}

describe("fits pair up", () => {
  /** In µm. A size with no class has ISO 2768-m, which is never under 0.1 mm. */
  const limits = ({ diameter, fit }) => (fit ? limitsOf(diameter, fit) : { lower: -100, upper: 100 });

  /** Each part comes from one end. A spacer must slide all the way; a bearing or a hub must meet no size without limits. */
  function misfits(train, facesOn = facesOf) {
    const items = itemsOf(train);
    return train.machine.shafts.flatMap(({ job, steps, spacers, supports, hubSeats, nuts, circlips }) => {
      const faces = facesOn(train, itemOf(items, job.line.id)).filter(
        ({ hole, tapped, from, to }) => !hole && !tapped && to > from,
      );
      const faultsOf = (rider, bore, isFree) => {
        const ways = [({ from }) => from < rider.to - 0.01, ({ to }) => to > rider.from + 0.01]
          .filter((isOnWay) => steps.filter(isOnWay).every(({ diameter }) => diameter < bore + 0.001))
          .map((isOnWay) =>
            faces.filter((face) => isOnWay(face) && Math.abs(face.diameter - bore) < 0.001 && !isFree(face)),
          );
        return ways.some((way) => way.length === 0)
          ? []
          : ways.flat().map(({ fit }) => `${job.line.id} Ø${bore} ${fit}`);
      };
      const bare = steps.filter(({ from, to, diameter }) => {
        const own = faces.filter((face) => face.diameter === diameter && face.from < to && face.to > from);
        const named = [...own, ...nuts, ...circlips, ...hubSeats.filter(({ integral }) => integral)];
        const covered = total(named.map((one) => Math.max(0, Math.min(to, one.to) - Math.max(from, one.from))));
        return own.some(({ fit }) => fit) && covered < to - from - 0.01;
      });
      return [
        ...bare.map(({ diameter }) => `${job.line.id} Ø${diameter} is named in part only`),
        ...spacers.flatMap((spacer, i) => {
          const bore = facesOn(train, itemOf(items, `${job.line.id}.spacer${i + 1}`)).find(({ hole }) => hole);
          return faultsOf(spacer, spacer.bore, (face) => limits(face).upper <= limits(bore).lower);
        }),
        ...supports.flatMap((one) => faultsOf(one, one.bearing.bore, ({ fit }) => fit)),
        ...hubSeats.flatMap((one) =>
          one.station && !one.integral && !one.spline ? faultsOf(one, one.diameter, ({ fit }) => fit) : [],
        ),
      ];
    });
  }

  test.each(SWEEPS ? EXAMPLES.map(({ name }) => name) : [C, G, W])("on %s", (name) => {
    expect(misfits(exampleOf(name))).toEqual([]);
  });

  test.each(seedsOf(3, 15))("on seeded design %i", (seed) => {
    const random = seeded(2900 + seed);
    const design = () =>
      seed % 3 === 2 ? randomAngleTrain(random) : { ...randomMachine(random), format: 1 + (seed % 3) };
    expect(misfits([1, 2, 3, 4].reduce((found) => found ?? unlessRefused(() => solve(design())), undefined))).toEqual(
      [],
    );
  });

  test("and the judge finds a spacer on a press fit's size", () => {
    const tight = (...of) => facesOf(...of).map((face) => (face.fit === "f8" ? { ...face, fit: "u5" } : face));
    expect(misfits(exampleOf(C), tight)).toContain("shaft2 Ø56 u5");
  });

  test("a thrust washer clears its recess, and a clevis pin its holes", () => {
    expect(rowsOf(planOf(G, "housing1.adapter"), "Size").join()).toContain("Ø50 H11");
    expect(rowsOf(planOf(G, "stage1.thrustWasher"), "Size").join()).toContain("Ø50 f8");
    for (const id of ["housing1.torqueArm", "housing1.lower"])
      expect(rowsOf(planOf(W, id), "Ref.").join()).toContain("Ø10 H11");
    expect(toldIn(W)).toMatch(/Push the pin of the arm.*\n.*split pin/);
  });

  test("R7, E8 and D8 are as ISO 286-2 lists them", () => {
    expect(["E8", "D8"].map((fit) => limitsOf(150, fit))).toMatchObject([
      { upper: 148, lower: 85 },
      { upper: 208, lower: 145 },
    ]);
    expect([6, 25, 100].map((size) => limitsOf(size, "R7"))).toMatchObject([
      { upper: -11, lower: -23 },
      { upper: -20, lower: -41 },
      { upper: -38, lower: -73 },
    ]);
  });
});

describe("lengths add up", () => {
  test.each([
    ["stage1", "stage1.carrier"],
    ["stage2", "shaft3"],
  ])("to the end float that the steps ask of the planets of %s", (stage, carrier) => {
    const [gap, planet, washer] = [carrier, `${stage}.planet1`, `${stage}.washer1`].map((id) =>
      lengthOn(G, id, /End float/),
    );
    const float = [0, 1].map((k) => Number((gap[k] - planet[1 - k] - 2 * washer[1 - k]).toFixed(3)));
    expect(float).toEqual([0.1, 0.3]);
    expect(lengthOn(G, `${stage}.pin1`, /Shorter/)[1]).toBeLessThan(lengthOn(G, carrier, /Room for the pins/)[0]);
    expect(toldIn(G)).toMatch(/takes up to [\d.]+ kN\. Support .*\n.*end float of 0\.1 to 0\.3 mm/);
  });

  test.each([
    // The widths of both tapered bearings, with their limits by ISO 492.
    ["shaft1", [], [50, 50.4]],
    ["shaft2", ["shaft2.spacer1", "stage1.gear2"], [58.5, 58.9]],
    ["shaft3", ["shaft3.spacer1", "stage2.gear2"], [134.6, 135.4]],
  ])("to a gap that the shim of %s can fill", (shaft, riders, bearings) => {
    const links = [shaft, `${shaft}.cover1`, `${shaft}.cover2`, ...riders].map((id) => lengthOn(C, id, /end play/i));
    const housing = lengthOn(C, "housing1.lower", /covers/);
    const play = numbersIn(new RegExp(`Set shaft ${shaft.at(-1)} .* end play of (\\S+ to \\S+),`).exec(toldIn(C))[1]);
    const needed = [0, 1].map((k) => housing[k] - total([...links, bearings, play].map((one) => one[1 - k])));
    const [least, most] = numbersIn(
      /call for (\S+ to \S+)/.exec(planOf(C, `${shaft}.bearing1Shim`).notes.join(" "))[1],
    );
    expect(needed[0]).toBeGreaterThanOrEqual(least);
    expect(needed[1]).toBeLessThanOrEqual(most);
    expect(least).toBeGreaterThan(0.1);
  });

  test.each([W, "bevel-helical"])("and the wheel of %s has a shim on each side", (name) => {
    const ids = itemsOf(exampleOf(name)).flatMap(({ instances }) => instances.map(({ id }) => id));
    expect(ids).toEqual(expect.arrayContaining(["shaft2.bearing1Shim", "shaft2.bearing2Shim"]));
    expect(toldIn(name)).toContain("shims behind its two bearings");
  });
});

describe("the plan of work agrees with the sheets", () => {
  const routeOf = (name, id) =>
    listOf(name)
      .items.find(({ part }) => part.id === id)
      .operations.map((one) => `${one.name} (${one.detail})`)
      .join("; ");

  test.each(["adapter", "spacer1", "outputCover"])("in the holes of the gearhead's %s", (key) => {
    // A counterbore is part of its hole.
    const rows = rowsOf(planOf(G, `housing1.${key}`), "Ref.").filter(
      ([tag, size]) => tag[0] === "H" && size !== "8× Ø6",
    );
    const count = total(rows.map(([, size]) => Number(/^(\d+)×/.exec(size)?.[1] ?? 1)));
    expect(routeOf(G, `housing1.${key}`)).toContain(`(${count} holes`);
  });

  test.each([
    [C, "shaft2", /Shape the teeth/, /Shape the 21 teeth: Ø65 stands 6 away/],
    [C, "shaft1", /keyway \(56 mm\); Hob the teeth/, /^(?!.*Shape).*Lead-in/],
    [G, "shaft2", /Shape the spline/, /Shape the spline.*runs true to A/s],
    [G, "shaft1", /Slit the sleeve/, /Slit the sleeve/],
    [W, "shaft2", /keyway \(50 mm\); Slot the keyway in the bore \(159 mm\)/, /Quench and temper.* 330 HB/],
    [W, "stage1.wheel", /Screw it to its hub.*Hob/, /CuSn12-C-GM/],
    [G, "stage1.ring", /Carburise.*Grind the seats/, /case-hardened/],
  ])("on %s, %s", (name, id, route, notes) => {
    expect(routeOf(name, id)).toMatch(route);
    expect(planOf(name, id).notes.join(" ")).toMatch(notes);
  });
});

test.each([
  [C, /M16×1\.5.*513 from left to right by 80 onward, and 21 thick.*ends are 17 apart/s],
  [G, /M5, tapped 10 deep.*may stand 11\.5 to 21\.3/s],
  [W, /8 × 7 × 45.*free eye is 28 wide/s],
])("the installation sheet of %s says what the machine must fit", (name, words) => {
  const { tables, notes } = installationSheet(exampleOf(name), itemsOf(exampleOf(name)), conventionOf());
  expect([...tables.flatMap(({ rows }) => rows.flat()), ...notes].join("\n")).toMatch(words);
});

test("in inches a keyway has its limits, and its key stays metric", () => {
  const { plan } = drawersOf(exampleOf(C), conventionOf({ units: "inch" })).get("shaft3")();
  expect(rowsOf(plan, "Length").at(-1).join("|")).toMatch(/^0\.86614 N9\|0 \/ −0\.00205\|.*DIN 6885 A 22×14×160/);
  expect(plan.notes.join(" ")).toContain("µm");
});
