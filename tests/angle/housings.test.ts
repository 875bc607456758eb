/** The details of a corner's housing: its bearings, their oil, its screws and feet, and the way of a rack. */
import { vec3 } from "gl-matrix";
import { describe, expect, test } from "vitest";
import { closingNotes } from "../../src/export/drawings/fitting.ts";
import { assemble, solve } from "../../src/index.ts";
import { planAssembly } from "../../src/train/assembly-plan.ts";
import { partsOf } from "../../src/train/parts.ts";
import { checkUnproved, lookUp } from "../support/designs.ts";
import { toothless } from "../support/plain-solids.ts";
import { kernel, scoped, solidsWithin } from "../support/shrunk-solids.ts";
import { SWEEPS } from "../support/sweeps.ts";

const bevel = (module, first, second) => ({
  kind: "bevel",
  module,
  spiralAngle: -35,
  gears: [{ teeth: first }, { teeth: second }],
});
const worm = (module, starts, teeth, more = {}) => ({
  kind: "worm",
  module,
  worm: { starts },
  wheel: { teeth },
  ...more,
});
const of = (power, stages, more = {}) => ({ format: 2, duty: { power, speed: 1450 }, stages, ...more });
const [BEVEL, WORM] = [bevel(3, 17, 43), worm(4, 1, 40)];
const RACK = { kind: "rack", module: 3, faceWidth: 30, pinion: { teeth: 21 }, stroke: 1000 };
const rated = (design, options?) => lookUp(checkUnproved(design, options));

/** With Manifold: the boxes round the parts that `ids` matches, and those of them that reach into a given box. */
function measure(train, ids, box?) {
  const assembly = assemble(train);
  const frames = assembly.pose(0);
  return scoped((keep) => {
    const solidOf = solidsWithin(0.02, keep);
    const size = box && vec3.sub([], box.max, box.min);
    const probe = box && keep(keep(kernel.Manifold.cube(size)).translate(box.min));
    return assembly.instances.flatMap(({ id, part }, i) => {
      if (!ids.test(id)) return [];
      const solid = keep(solidOf(toothless(part.shape, 1)).transform(frames[i]));
      return !probe || keep(solid.intersect(probe)).volume() > 1e-3 ? { id, ...solid.boundingBox() } : [];
    });
  });
}
const struck = (train, ids, min, max) => measure(train, ids, { min, max }).map(({ id }) => id);

describe("a rack behind a corner", () => {
  const design = (rack) => of(2, [BEVEL, { ...RACK, ...rack }], { motor: "IEC 132 B5" });
  const inTheWay = (one) => {
    const train = solve(one);
    const [{ min, max }] = measure(train, /^stage2\.rack$/);
    return struck(train, /^(housing|shaft1)/, [min[0], min[1], min[2] - 500], [max[0], max[1], max[2] + 500]);
  };

  test("is set out past the motor's bell", () => {
    expect(rated(design({})).verdict("stage2.rack", "Rack clearance").status).toBe("pass");
    expect(inTheWay(design({}))).toEqual([]);
  });

  test("fails where its stated place takes it through the bell, and passes upright", () => {
    const position = solve(of(2, [BEVEL, RACK])).automatic.get("stages[1].position");
    expect(inTheWay(design({ position }))).not.toEqual([]);
    expect(rated(design({ position })).verdict("stage2.rack", "Rack clearance").status).toBe("fail");
    expect(rated(design({ position, axisAngle: 0 })).verdict("stage2.rack", "Rack clearance").status).toBe("pass");
  });
});

describe("the oil for the first shaft's bearings", () => {
  test("has a way from the box through a cartridge, on top and below", () => {
    const train = solve(of(5, [BEVEL]));
    const [{ min, max }] = measure(train, /^shaft1\.cartridge$/);
    const [first, second] = train.machine.shafts[0].supports;
    const z = (first.to + second.from) / 2;
    const sleeve = partsOf(train, 0).instances.find(({ id }) => id === "shaft1.cartridge").part.mating[0].diameter / 2;
    const walls = /^housing1\.(lower|upper)$|cartridge/;
    expect(struck(train, walls, [-1, -sleeve - 1, z - 1], [1, sleeve + 1, z + 1])).toEqual([]);
    for (const y of [-sleeve - 1, sleeve + 1])
      expect(struck(train, walls, [-1, y - 0.5, z], [1, y + 0.5, max[2] + 5])).toEqual([]);
    expect(struck(train, walls, [-sleeve, -1, min[2]], [sleeve, 1, max[2]])).toContain("shaft1.cartridge");
  });

  test.each([
    ["a worm above its wheel", of(0.75, [{ ...WORM, above: true }])],
    ["a slow bevel pinion", { ...of(0.5, [BEVEL]), duty: { power: 0.5, speed: 150 } }],
  ])("stands up to the rollers of %s", (_name, design) => {
    const { value, assumptions } = rated(design);
    for (const bearing of ["shaft1.bearing1", "shaft1.bearing2"])
      expect(value("train", "h_oil")).toBeGreaterThanOrEqual(-(value(bearing, "d") + value(bearing, "D")) / 4);
    expect(assumptions.join(" ")).toContain("The bearings of shaft 1 dip in the oil");
  });

  test("is asked for where the shaft stands on end", () => {
    const design = of(0.75, [WORM], { mounting: { position: "input up" } });
    expect(rated(design).missed).toContain("shaft1 Oil to the bearing");
    expect(rated({ ...design, lubricant: { spray: true } }).missed).not.toContain("shaft1 Oil to the bearing");
  });
});

describe("automatic bearings", () => {
  const BOXES = [
    of(0.75, [WORM]),
    of(5, [BEVEL], { motor: "IEC 132 B5" }),
    of(0.75, [bevel(1.5, 22, 23)]),
    of(0.1, [worm(1.5, 2, 41)]),
    of(3, [bevel(3, 17, 35)], { motor: "IEC 100 B5" }),
    of(11, [worm(12, 1, 40)], { motor: "IEC 160 B5" }),
    of(50, [bevel(6, 22, 23)]),
  ];
  test.each(SWEEPS ? BOXES : BOXES.slice(0, 4))(
    "have their minimum load, in a box that goes together: %#",
    (design) => {
      expect(rated(design).missed.filter((name) => name.includes("bearing"))).toEqual([]);
      const { steps, loose } = planAssembly(solve(design));
      expect([...steps.flatMap(({ way, parts }) => (way ? [] : parts)), ...loose]).toEqual([]);
    },
  );

  test("of a bevel pinion lie between a collar and a nut, and are rated with the preload on the sheet", () => {
    const train = solve(of(5, [BEVEL]));
    const { nuts, circlips, steps, supports } = train.machine.shafts[0];
    expect(nuts.map(({ to }) => to)).toEqual([supports[0].from]);
    expect(circlips.filter(({ station }) => !station)).toEqual([]);
    expect(steps.find(({ from }) => from === supports[1].to).diameter).toBeGreaterThan(supports[1].bearing.bore);
    const { value } = rated(train.written);
    const preload = value("shaft1", "F_pre");
    expect(value("shaft1.bearing1", "F_a") + value("shaft1.bearing2", "F_a")).toBeCloseTo(2 * preload, 6);
    expect(closingNotes(train).filter((note) => note.startsWith("Set shaft 1"))).toEqual([
      expect.stringContaining(`preload of ${preload} N`),
    ]);
  });

  test("of a small worm have their spring behind the one that the thrust relieves", () => {
    for (const hand of ["left", "right"]) {
      const design = of(0.1, [{ ...worm(1.5, 2, 41), worm: { starts: 2, hand } }]);
      const [spring] = partsOf(solve(design), 0).instances.filter(({ id }) => id.endsWith("Spring"));
      expect(spring.part.designation).toContain(`, ${rated(design).value(spring.id.replace("Spring", ""), "F_a")} N`);
    }
  });
});

test("a lone tapered bearing fails where the thrust leaves it", () => {
  const shafts = [{ supports: [{ bearing: "6206" }, { bearing: "32206" }] }];
  const statuses = ["right", "left"].map((hand) => {
    const design = of(0.5, [{ ...WORM, worm: { starts: 1, diameter: 40, hand } }], { shafts });
    return rated(design).verdict("shaft1.bearing2", "Bearing seating").status;
  });
  expect(statuses).toEqual(["pass", "fail"]);
});

test("a foot's bolt goes in from above", () => {
  const train = solve(of(5, [BEVEL]));
  const [{ at, diameter }] = partsOf(train, 0).housings[0].footHoles;
  const [x, y, z] = vec3.transformMat4([], at, train.machine.frames[1]);
  const half = 0.7 * diameter;
  expect(struck(train, /^housing1\.(lower|upper)$/, [x - half, y / 2, z - half], [x + half, 200, z + half])).toEqual(
    [],
  );
});

test("a hung unit's drain stays above the floor, and each wheel belongs to the bank of its shaft", () => {
  const train = solve(of(0.1, [worm(2, 2, 31), worm(4, 2, 41)]));
  const [drain, lower] = [/^housing1\.drain$/, /^housing2\.lower$/].map((id) => measure(train, id)[0].min[1]);
  expect(drain).toBeGreaterThan(lower);
  const { instances } = partsOf(train, 0);
  expect([1, 2].map((stage) => instances.find(({ id }) => id === `stage${stage}.wheel`).bank)).toEqual([1, 2]);
});
