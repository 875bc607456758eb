/** Solid finite elements of real parts: against CalculiX, the beam, and the published studies. */
import { describe, expect, test } from "vitest";
import { greatest } from "../../geometry/numeric.ts";
import { inverseOf, transformPoint } from "../../geometry/shapes/frame.ts";
import { pointOf } from "../../geometry/volume/surface-tree.ts";
import { sceneOf } from "../../src/analysis/solid/scene.ts";
import { isMade } from "../../src/analysis/solid/setting.ts";
import { EXAMPLE_NAMES } from "../../src/catalog/examples.ts";
import { analyzeSolid, analyzeTrain, readExample, solidDeck, solve } from "../../src/index.ts";
import { placeOf } from "../../src/stages/parts/movement.ts";
import { partsOf } from "../../src/train/parts.ts";
import { runCalculix } from "../support/calculix.ts";
import { designOf, pairOf } from "../support/designs.ts";
import { requireProgram } from "../support/freecad.ts";

const [trains, results] = [new Map(), new Map()];
const once = (known, key, make) => known.get(key) ?? known.set(key, make()).get(key);
const trainOf = (name) => once(trains, name, async () => solve(await readExample(name)));
const solidOf = (name, id) => once(results, `${name} ${id}`, async () => analyzeSolid(await trainOf(name), id));
const figureOf = ({ quantities }, symbol) => quantities.find((one) => one.symbol === symbol)?.value;
const nodeAt = ({ mesh, stress }, at) =>
  stress.findIndex((_, node) => pointOf(mesh.nodes, node).every((size, k) => size === at[k]));

describe.each([
  ["a keyed shaft", "helical-reducer", "shaft3"],
  ["a carrier", "servo-gearhead", "stage1.carrier"],
  ["a housing", "helical-reducer", "housing1"],
])("%s", (_, name, id) => {
  test("moves within 2 % of CalculiX, and its notch is within 5 %", async (context) => {
    requireProgram(context, "ccx");
    const ours = await solidOf(name, id);
    const theirs = await runCalculix(solidDeck(ours));
    const largest = greatest(theirs.moved, (moved) => Math.hypot(...moved));
    const apart = greatest([...theirs.moved.keys()], (node) =>
      Math.hypot(...theirs.moved[node].map((size, k) => size - ours.displacement[3 * node + k])),
    );
    expect(theirs.moved).toHaveLength(ours.stress.length);
    expect(apart / largest).toBeLessThan(0.02);
    expect(Math.abs(theirs.stress[nodeAt(ours, ours.clear.at)] / ours.clear.stress - 1)).toBeLessThan(0.05);
  });

  test("has reactions that balance its loads within 0.1 %", async () => {
    const { loads, supports, ...result } = await solidOf(name, id);
    const left = [0, 1, 2].map((k) => [...loads, ...supports].reduce((total, { force }) => total + force[k], 0));
    expect(Math.hypot(...left) / greatest(loads, ({ force }) => Math.hypot(...force))).toBeLessThan(1e-3);
    expect(figureOf(result, "e_balance")).toBeLessThan(0.1);
  });
});

test("CalculiX finds another answer on a deck of softer metal", async (context) => {
  requireProgram(context, "ccx");
  const ours = await solidOf("asymmetric-wind", "stage2.gear1");
  const bodies = ours.bodies.map((body) => ({
    ...body,
    material: { ...body.material, elasticModulus: 0.9 * body.material.elasticModulus },
  }));
  const { moved } = await runCalculix(solidDeck({ ...ours, bodies }));
  expect(greatest(moved, (one) => Math.hypot(...one)) / figureOf(ours, "u_solid")).toBeCloseTo(1 / 0.9, 2);
});

test("a shaft's bearings take what the beam's do, and its shoulder stands beside DIN 743's", async () => {
  const [train, result] = [await trainOf("helical-reducer"), await solidOf("helical-reducer", "shaft3")];
  const { solution } = train.machine.shafts[2].cases[0][0];
  result.supports.forEach(({ force }, side) =>
    expect(Math.hypot(force[0], force[1]) / solution.radial[side]).toBeCloseTo(1, 2),
  );
  expect(Math.abs(figureOf(result, "sigma_v_shoulder") / figureOf(result, "sigma_v_din") - 1)).toBeLessThan(0.25);
});

test("the small wind drive's wheel of 50 teeth peaks at its keyway, and that is marked", async () => {
  const [train, result] = [await trainOf("asymmetric-wind"), await solidOf("asymmetric-wind", "stage2.gear1")];
  const { bore, keyway } = train.machine.joint("stage2.gear1");
  const wheel = partsOf(train, 0).instances.find(({ id }) => id === "stage2.gear1");
  const [x, y] = transformPoint(inverseOf(placeOf(wheel)), result.peak.at);
  expect(Math.hypot(x - bore / 2 - keyway.depth, Math.abs(y) - keyway.width / 2)).toBeLessThan(1);
  expect(result.quantities.find(({ symbol }) => symbol === "sigma_v_solid")).toMatchObject({
    mark: "outOfRange",
    note: expect.stringContaining("sharp corner"),
  });
});

test("the eccentric reducer's output peaks where its Ø12 end meets the shoulder", async () => {
  const [train, result] = [await trainOf("eccentric-reducer"), await solidOf("eccentric-reducer", "shaft2")];
  const shoulder = train.machine.shafts[1].shoulders.find(({ small }) => small === 12);
  expect(figureOf(result, "z_shoulder")).toBe(shoulder.z);
  // Its keyway ends within a key's width of the shoulder.
  expect(Math.abs(figureOf(result, "z_peak") - shoulder.z)).toBeLessThan(4);
});

describe("the load case", () => {
  const rough = (design, id) => analyzeSolid(solve({ ...design, format: 2 }), id, { fineness: 0.6 });
  const planets = {
    kind: "planetary",
    module: 1.5,
    faceWidth: 20,
    sun: { teeth: 21 },
    planet: { teeth: 30 },
    ring: { teeth: 81 },
  };

  test("is a load held at a standstill where that is the highest, and the safety counts K_γ", async () => {
    const spectrum = [
      { torque: 20, speed: 1000, share: 9 },
      { torque: 200, speed: 0, share: 1 },
    ];
    const result = await rough(designOf(planets, { duty: { spectrum } }), "stage1.carrier");
    expect(result.loadCase).toBe("spectrum case 2");
    expect(result.assumptions.join(" ")).toMatch(/the worst bears 1\.\d+ times/);
  });

  test("of a duty that reverses is the worse way, whichever is forward", async () => {
    const pair = pairOf({ teeth: 19 }, { teeth: 47 }, { helixAngle: 20 });
    const cover = (clockwise) =>
      rough(designOf(pair, { duty: { power: 4, speed: 1000, reversing: true, clockwise } }), "shaft2.cover1");
    const [one, other] = [await cover(true), await cover(false)];
    expect([one.loadCase, other.loadCase].toSorted()).toEqual(["forward", "reverse"]);
    expect(one.clear.stress / other.clear.stress).toBeCloseTo(1, 1);
  });

  test("loads both halves of a herringbone ring", async () => {
    const design = designOf(
      { ...planets, faceWidth: 40, helixAngle: 25, herringbone: true },
      { duty: { torque: 100, speed: 1000 } },
    );
    const { bodies, loads } = await analyzeSolid(solve({ ...design, format: 2 }), "stage1.ringHalf");
    expect(bodies.map(({ id }) => id)).toEqual(["stage1.ring", "stage1.ringHalf"]);
    expect(loads).toHaveLength(3);
  });

  test("presses a rack onto its bed, where a free bar would bend by 47 µm", async () => {
    expect(figureOf(await solidOf("rack-axis", "stage2.rack"), "u_solid")).toBeLessThan(0.002);
  });
});

describe("misalignment", () => {
  test("a softer housing gives more, by the ratio of the moduli, and grey iron needs twice the safety", async () => {
    const design = (material) =>
      designOf(pairOf({ teeth: 19 }, { teeth: 47 }, { helixAngle: 20 }), {
        format: 2,
        duty: { power: 4, speed: 1000 },
        housing: { material, wall: 6 },
      });
    const [steel, iron] = [
      await analyzeSolid(solve(design("cast steel")), "housing1", { fineness: 0.6 }),
      await analyzeSolid(solve(design("grey iron")), "housing1", { fineness: 0.6 }),
    ];
    expect(iron.misalignments["stage1.mesh1"] / steel.misalignments["stage1.mesh1"]).toBeCloseTo(210 / 118, 1);
    expect(figureOf(iron, "S_solid") / figureOf(steel, "S_solid")).toBeCloseTo(250 / 240, 1);
    expect([steel, iron].map(({ checks: [{ id, limit }] }) => [id, limit])).toEqual([
      ["solid-yield", 1],
      ["solid-yield", 2],
    ]);
  });

  test("an overhung pin tilts its planet away from the load, against both its meshes", async () => {
    const { misalignments } = await solidOf("servo-gearhead", "stage1.carrier");
    expect(Object.keys(misalignments)).toEqual(["stage1.mesh1", "stage1.mesh2"]);
    expect(Math.abs(misalignments["stage1.mesh1"])).toBeGreaterThan(0.01);
  });

  test("spoils the loaded contact of a mesh that was in line", () => {
    const train = solve(
      designOf(pairOf({ teeth: 19 }, { teeth: 47 }), {
        duty: { power: 4, speed: 1000 },
        shafts: [{ loads: [{ radial: 1500, angle: 90 }] }],
      }),
    );
    const factor = (gap) =>
      figureOf(analyzeTrain(train, { advice: false, misalignments: { "stage1.mesh1": gap } }), "K_Hbeta_contact");
    const [low, middle, high] = [-5, 0, 5].map(factor);
    expect(Math.min(low, high)).toBeGreaterThan(middle + 0.3);
    expect(() => analyzeTrain(train, { advice: false, misalignments: { "stage2.mesh1": 1 } })).toThrow(
      /misalignments: "stage2.mesh1" is no mesh/,
    );
  });
});

test.each([
  ["nothing", {}, /solid: "nothing" is no part.*shaft1/],
  ["shaft1.bearing1", {}, /solid: .* not a part that is made/],
  ["shaft1", { point: 7 }, /^point: /],
  ["housing1", { fineness: 10 }, /fineness: .* more than 30000 corner nodes/],
])("%s with %o is refused before anything is meshed", async (id, options, message) => {
  const steps = [];
  await expect(
    analyzeSolid(await trainOf("helical-reducer"), id, { ...options, onProgress: (step) => steps.push(step) }),
  ).rejects.toThrow(message);
  expect(steps).not.toContain("Meshing");
});

/** One part of each way of being loaded and held, or with THOROUGH all of every example. */
const SOME = {
  "cycloidal-drive": ["stage1.disc1", "stage1.outputPin1"],
  "servo-gearhead": ["stage2.planet1", "stage1.ring", "stage1.washer1"],
  "worm-hoist": ["stage1.wheel", "shaft2.cover1", "shaft2.bearing1Shim"],
  "asymmetric-wind": ["shaft2.block1", "stage5.pulley1"],
};

describe.each(process.env.THOROUGH ? EXAMPLE_NAMES : Object.keys(SOME))("in %s", async (name) => {
  const all = sceneOf(await trainOf(name), 0).instances.flatMap((one) =>
    isMade(one) && one.part.id === one.id ? one.id : [],
  );
  test.each(process.env.THOROUGH ? all : SOME[name])("%s meshes and solves", async (id) => {
    const result = await analyzeSolid(await trainOf(name), id);
    expect(result.quantities.filter(({ value }) => !Number.isFinite(value))).toEqual([]);
    expect(result.peak.stress).toBeGreaterThan(0);
    expect(figureOf(result, "e_balance")).toBeLessThan(0.1);
  });
});
