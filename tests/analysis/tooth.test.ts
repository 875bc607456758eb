import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nodesOn } from "../../src/analysis/fem/mesh.ts";
import { toothModel } from "../../src/analysis/index.ts";
import { rootFormOf } from "../../src/checks/rating/root-form.ts";
import { run, scratchFolder } from "../support/command.ts";
import { sample } from "../support/designs.ts";
import { requireProgram } from "../support/freecad.ts";
import { gearOf } from "../support/gears.ts";
import { seeded } from "../support/random.ts";
import { STEEL } from "./models.ts";

const folder = scratchFolder();
const RATIO = 1.65;

function loaded(gear, body = {}, scale = 1) {
  const model = toothModel(gear, "drive", STEEL, body, scale);
  return { ...model, ...model.load(model.outerSingleContact(gear.tipDiameter, RATIO)) };
}
const off = (value, expected) => Math.abs(value / expected - 1);

/** CalculiX's peak principal stress in the fillet, and its displacement of one node along x. */
async function calculix(name, { mesh, forces }, probe) {
  const deck = [
    "*NODE, NSET=NALL",
    ...mesh.nodes.map(([x, y], i) => `${i + 1}, ${x.toExponential(10)}, ${y.toExponential(10)}, 0`),
    "*ELEMENT, TYPE=CPE6, ELSET=EALL",
    ...mesh.elements.map((element, i) => [i, ...element].map((n) => n + 1).join(", ")),
    `*MATERIAL, NAME=STEEL\n*ELASTIC\n${STEEL.elasticModulus}, ${STEEL.poissonRatio}`,
    "*SOLID SECTION, ELSET=EALL, MATERIAL=STEEL\n1.\n*BOUNDARY",
    ...nodesOn(mesh, "held").map((node) => `${node + 1}, 1, 2`),
    "*STEP\n*STATIC\n*CLOAD",
    ...[...forces].flatMap((force, i) =>
      force ? [`${(i >> 1) + 1}, ${(i % 2) + 1}, ${force.toExponential(10)}`] : [],
    ),
    "*NODE FILE, OUTPUT=2D\nU\n*EL FILE\nS\n*END STEP\n",
  ];
  writeFileSync(join(folder, `${name}.inp`), deck.join("\n"));
  expect((await run("ccx", [name], folder)).stdout).toContain("Job finished");
  const results = readFileSync(join(folder, `${name}.frd`), "utf8");
  const block = (title) =>
    new Map(
      results
        .split(` -4  ${title}`)[1]
        .split("\n -3")[0]
        .split("\n")
        .filter((line) => line.startsWith(" -1"))
        .map((line) => [Number(line.slice(3, 13)) - 1, line.slice(13).match(/.{12}/g).map(Number)]),
    );
  const stresses = block("STRESS");
  const peaks = nodesOn(mesh, "fillet").map((node) => {
    const [x, y, , shear] = stresses.get(node);
    return (x + y) / 2 + Math.hypot((x - y) / 2, shear);
  });
  return { stress: Math.max(...peaks), moved: block("DISP").get(probe)[0] };
}

const TEETH = [
  ["standard", { teeth: 25 }],
  ["asymmetric", { teeth: 17, pressureAngle: 30, coastAngle: 20, rack: { tipRadius: 0.3 } }],
  ["internal", { teeth: 72, internal: true }],
];

test.for(TEETH)("the %s tooth agrees with CalculiX, which is given a finer mesh", async ([name, spec], context) => {
  requireProgram(context, "ccx");
  const [ours, finer] = [1, 0.8].map((scale) => loaded(gearOf(spec), {}, scale));
  const corner = ({ mesh }) => nodesOn(mesh, "flank").at(-1);
  const theirs = await calculix(name, finer, corner(finer));
  expect(off(ours.rootStress, theirs.stress)).toBeLessThan(0.02);
  expect(off(ours.displacements[2 * corner(ours)], theirs.moved)).toBeLessThan(0.02);
});

test.each(TEETH)("halving the elements moves the %s tooth's root stress by under a hundredth", (_, spec) => {
  expect(off(loaded(gearOf(spec)).rootStress, loaded(gearOf(spec), {}, 0.5).rootStress)).toBeLessThan(0.01);
});

test.each([17, 25, 50, 100, 150])("a standard gear of %i teeth is within 15 per cent of ISO 6336-3", (teeth) => {
  const gear = gearOf({ teeth });
  const { Y_F, Y_S } = rootFormOf(gear, "drive", "ISO 6336:2019", RATIO);
  expect(off(loaded(gear).rootStress / Math.cos(gear.spec.pressureAngle), Y_F * Y_S)).toBeLessThan(0.15);
});

test("the load is normal to the flank, on a ring too", () => {
  for (const [, spec] of TEETH) {
    const gear = gearOf(spec);
    const { load } = toothModel(gear, "drive", STEEL, {}, 3);
    const [low, high] = [-1e-4, 1e-4].map((step) => load(gear.diameter + step));
    const along = low.direction[0] * (high.at[0] - low.at[0]) + low.direction[1] * (high.at[1] - low.at[1]);
    expect(Math.abs(along)).toBeLessThan(1e-7);
  }
});

test("a thin rim and a keyway make a tooth give more, and a very thin rim stresses it more", () => {
  const gear = gearOf({ teeth: 30 });
  const bodies = [{}, { rim: 4, keyway: { width: 6, depth: 2.8 } }, { rim: 0.6 }];
  const [solid, keyed, thin] = bodies.map((body) => loaded(gear, body));
  expect([solid, keyed, thin].map(({ support }) => support)).toEqual(["solid", "keyway", "thin rim"]);
  expect(keyed.give).toBeGreaterThan(1.2 * solid.give);
  expect(thin.give).toBeGreaterThan(keyed.give);
  expect(thin.rootStress).toBeGreaterThan(solid.rootStress);
});

test("any gear is meshed, and its stress falls in proportion to its size", () => {
  const random = seeded(7);
  const gears = sample(16, () => {
    const internal = random.chance(0.3);
    const spec = {
      internal,
      teeth: Math.round(random.logBetween(internal ? 30 : 7, 900)),
      shift: random.between(-0.4, 0.6),
      helixAngle: random.pick([0, 0, 12, 35]),
      pressureAngle: random.pick([14.5, 20, 28]),
      coastAngle: 20,
      rack: { tipRadius: random.pick([0.1, 0.25, 0.38]) },
    };
    try {
      return [gearOf(spec), gearOf({ ...spec, module: 8 })];
    } catch {
      return undefined;
    }
  });
  for (const [small, large] of gears) {
    expect(off(loaded(small, {}, 2).rootStress, 8 * loaded(large, {}, 2).rootStress)).toBeLessThan(0.03);
  }
});
