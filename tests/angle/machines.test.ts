/** Whole gearboxes that turn a corner or end on a rack. */
import { vec3 } from "gl-matrix";
import { describe, expect, test } from "vitest";
import { loadKernel } from "../../geometry/occt/load-node.ts";
import { assemblyOf } from "../../src/assembly/assembly.ts";
import { modelOf } from "../../src/export/models/model.ts";
import { writeStep } from "../../src/export/models/step.ts";
import { assemble, exportStl, readExample, solve } from "../../src/index.ts";
import { planAssembly } from "../../src/train/assembly-plan.ts";
import { expectProved } from "../assembly/sweep.ts";
import { clashesOf } from "../support/assembly-clash.ts";
import { refusal, resultsOf } from "../support/designs.ts";
import { readWithFreecad, requireProgram } from "../support/freecad.ts";
import { leaksOf, readStl } from "../support/meshes.ts";
import { fillWithOil, pointsInOil } from "../support/oil-judge.ts";
import { seeded } from "../support/random.ts";
import { SWEEPS, seedsOf } from "../support/sweeps.ts";
import { THOROUGH } from "../support/thorough.ts";
import { randomAngleTrain } from "./trains.ts";

const EXAMPLES = ["worm-hoist", "rack-axis", "bevel-helical"];
const BEVEL = { kind: "bevel", module: 3, spiralAngle: -35, gears: [{ teeth: 17 }, { teeth: 43 }] };
const WORM = { kind: "worm", module: 4, worm: { starts: 2, diameter: 40 }, wheel: { teeth: 41 } };
const pair = (module) => ({
  kind: "parallel",
  module,
  helixAngle: 12,
  faceWidth: 15 * module,
  gears: [{ teeth: 23 }, { teeth: 60 }],
});
const of = (power, ...stages) => ({ format: 2, duty: { power, speed: 1450 }, stages });
const OTHERS = {
  "a worm after a helical pair": of(0.4, pair(1.5), WORM),
  "a worm above its wheel, before a helical pair": of(0.7, { ...WORM, above: true, side: "right" }, pair(3)),
  "a bevel pair at 60°": of(2, { ...BEVEL, shaftAngle: 60 }),
};
const DESIGNS = { ...Object.fromEntries(EXAMPLES.map((name) => [name, readExample(name)])), ...OTHERS };
const some = (names) => (SWEEPS ? names : names.slice(0, 1));
const madeOf = ({ instances }) =>
  instances.filter(({ part }, i) => !part.designation && instances.findIndex((one) => one.part === part) === i);

test.each(EXAMPLES)("the example %s passes with no warning", (name) => {
  expect(resultsOf(DESIGNS[name]).missed).toEqual([]);
});

test.each(some(Object.keys(DESIGNS)))("%s can be put together, and no two of its parts overlap", (name) => {
  expect(expectProved(DESIGNS[name], name)).toEqual([]);
  expect(clashesOf(assemble(solve(DESIGNS[name])), 137).map(({ ids }) => ids.join(" in "))).toEqual([]);
});

// The gearhead is greased, and its sealed bearings close it.
test.each(some(Object.keys(DESIGNS).filter((name) => name !== "rack-axis")))("%s holds its oil", (name) => {
  const train = solve(DESIGNS[name]);
  const { value } = resultsOf(DESIGNS[name]);
  const surface = train.machine.housings.length === 1 ? { up: [0, 1, 0], level: value("train", "h_oil") } : undefined;
  const { closed, litres } = fillWithOil(assemble(train), pointsInOil(train), surface);
  expect(closed).not.toContain(false);
  if (surface) expect(Math.abs(value("train", "V_oil") / litres - 1)).toBeLessThan(0.05);
});

test("an oblique cartridge that is as wide as its box does not break out of the wall", () => {
  const train = solve(
    of(
      0.4,
      { ...BEVEL, module: 1.25, spiralAngle: 35, shaftAngle: 60, gears: [{ teeth: 23 }, { teeth: 27 }] },
      pair(0.8),
    ),
  );
  expect(fillWithOil(assemble(train), pointsInOil(train)).closed).not.toContain(false);
});

// Each casting takes the kernel many seconds. The two further worm boxes are much like the hoist's.
test.for(some(THOROUGH ? Object.keys(DESIGNS) : [...EXAMPLES, "a bevel pair at 60°"]))(
  "every made part of %s reads back in FreeCAD as one valid solid",
  async (name, context) => {
    requireProgram(context, "freecadcmd");
    const made = madeOf(assemble(solve(DESIGNS[name])));
    const [read] = await readWithFreecad([writeStep(await loadKernel(), modelOf(assemblyOf(name, made)))]);
    expect(read.instances).toHaveLength(made.length);
    expect(read.instances.flatMap(({ solids, valid }, i) => (solids === 1 && valid ? [] : made[i].id))).toEqual([]);
  },
);

test.each(some(EXAMPLES))("every made part of %s is a watertight STL", async (name) => {
  const files = await exportStl(assemblyOf(name, madeOf(assemble(solve(DESIGNS[name])))));
  expect(files.length).toBeGreaterThan(5);
  expect(files.filter(({ bytes }) => leaksOf(readStl(bytes)) > 0).map((file) => file.name)).toEqual([]);
});

test("at most 2 % of seeded gearboxes have a part with no way in, or a loose one", () => {
  const seeds = seedsOf(4, 50);
  const failing = seeds.filter((seed) => {
    const { steps, loose } = planAssembly(solve(randomAngleTrain(seeded(seed))));
    return loose.length > 0 || steps.some(({ way }) => !way);
  });
  expect(failing.length / seeds.length, `seeds ${failing}`).toBeLessThanOrEqual(0.02);
});

describe("the bearings of a corner's two shafts", () => {
  test.each([
    ["bevel", of(3, BEVEL)],
    ["oblique bevel", of(3, { ...BEVEL, shaftAngle: 70, side: "right" })],
    ["worm", of(1, WORM)],
    [
      "crossed",
      of(0.3, {
        kind: "crossed",
        module: 3,
        faceWidth: 25,
        gears: [
          { teeth: 15, helixAngle: 35 },
          { teeth: 29, helixAngle: 25 },
        ],
      }),
    ],
  ])("of a %s pair balance the torques on its ends in three dimensions", (_name, design) => {
    const { machine } = solve({ ...design, duty: { ...design.duty, reversing: true } });
    for (const c of [0, 1]) {
      const [force, moment] = [
        [0, 0, 0],
        [0, 0, 0],
      ];
      for (const { job, beam, cases } of machine.shafts) {
        const frame = machine.frames[job.line.bank];
        const turned = (vector) => vec3.sub([], vec3.transformMat4([], vector, frame), frame.slice(12, 15));
        const { reactions, thrust } = cases[c][0].solution;
        beam.supports.forEach((z, i) => {
          const own = turned([...reactions[i], i === 0 ? -thrust : 0]);
          vec3.add(force, force, own);
          vec3.add(moment, moment, vec3.cross([], vec3.transformMat4([], [0, 0, z], frame), own));
        });
        vec3.add(moment, moment, turned([0, 0, (job.end === "start" ? 1000 : -1000) * job.line.drives[c].torque]));
      }
      const largest = Math.abs(1000 * machine.shafts[1].job.line.drives[c].torque);
      expect(vec3.length(force)).toBeLessThan(1e-6 * largest);
      expect(vec3.length(moment)).toBeLessThan(1e-6 * largest);
    }
  });
});

test("a linked shaft has a bearing in each housing, and only the last housing stands", () => {
  const { instances } = assemble(solve(OTHERS["a worm after a helical pair"]));
  expect(instances.filter(({ stands }) => stands).map(({ id }) => id)).toEqual(["housing2.lower"]);
  const hosts = (end) =>
    new Set(
      instances.flatMap(({ id, fixedTo }) => (id.startsWith(`shaft2.link${end}Screw`) ? fixedTo.split(".")[0] : [])),
    );
  expect([1, 2].map(hosts)).toEqual([new Set(["housing1"]), new Set(["housing2"])]);
});

test("a corner cannot be parted across its shafts", () => {
  expect(refusal(() => solve({ ...of(3, BEVEL), housing: { split: "across" } }))).toMatch(
    /^housing\.split: .*"in plane"/,
  );
});
