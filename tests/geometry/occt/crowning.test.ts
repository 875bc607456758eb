import { beforeAll, expect, test } from "vitest";
import { exactMesh } from "../../../geometry/occt/exact-mesh.ts";
import { loadKernel } from "../../../geometry/occt/load-node.ts";
import { FOR_FILE } from "../../../geometry/preview/detail.ts";
import { previewMesh } from "../../../geometry/preview/preview.ts";
import { massProperties } from "../../../geometry/shapes/mass.ts";
import { assemble, exportStep, solve } from "../../../src/index.ts";
import { designOf, pairOf, resultsOf } from "../../support/designs.ts";
import { readWithFreecad, requireProgram } from "../../support/freecad.ts";
import { gearOf } from "../../support/gears.ts";
import { flankError, randomGearSpec } from "../../support/helicoid.ts";
import { leaksOf } from "../../support/meshes.ts";
import { seeded } from "../../support/random.ts";
import { gearShape } from "../../support/shapes.ts";
import { measureSolid } from "../../support/solids.ts";

let kernel;
beforeAll(async () => {
  kernel = await loadKernel();
});

test("random crowned flanks follow the crowned helicoid in closed form, and not the plain one", () => {
  const random = seeded(11);
  for (let i = 0; i < 10; i++) {
    const plain = randomGearSpec(random);
    const spec = { ...plain, modifications: { crowning: random.between(0.02, 0.08) * plain.module } };
    const [gear, shape] = [gearOf(spec), gearShape(spec)];
    const flank = [gear.drive.formDiameter, gear.tipDiameter];
    for (const mesh of [previewMesh(shape), exactMesh(kernel, shape, { detail: FOR_FILE })]) {
      expect(flankError(mesh, spec, flank), JSON.stringify(spec)).toBeLessThan(0.005);
      expect(flankError(mesh, plain, flank)).toBeGreaterThan(0.01);
      expect(leaksOf(mesh)).toBe(0);
    }
  }
});

test.each([
  { teeth: 6, helixAngle: -20 },
  { teeth: 15, pressureAngle: 30, coastAngle: 20 },
  { teeth: 36, internal: true },
])("the crowned solid of %j is valid, and has the volume that its mass is worked out from", (spec) => {
  const [plain, crowned] = [{}, { crowning: 0.05 }].map((modifications) => gearShape({ ...spec, modifications }));
  const [before, after] = [
    measureSolid(kernel, plain, { check: false, adaptive: true }),
    measureSolid(kernel, crowned, { adaptive: true }),
  ];
  expect(after).toMatchObject({ valid: true, solids: 1 });
  const lost = massProperties(plain).volume - massProperties(crowned).volume;
  expect(lost).toBeGreaterThan(0);
  expect((before.volume - after.volume) / lost).toBeCloseTo(1, 2);
});

test("FreeCAD reads a crowned gear with a web as one valid solid, whose crown runs over the whole face", async (context) => {
  requireProgram(context, "freecadcmd");
  const assemblyOf = (body, crowning) =>
    assemble(
      solve(designOf(pairOf({ teeth: 17 }, { teeth: 32, body, modifications: { crowning } }, { helixAngle: 10 }))),
    );
  const volumeOf = (body, crowning) =>
    massProperties(assemblyOf(body, crowning).parts.find(({ id }) => id === "stage1.gear2").shape).volume;
  const lost = volumeOf("solid", 0) - volumeOf("solid", 40);
  expect((volumeOf("web", 0) - volumeOf("web", 40)) / lost).toBeCloseTo(1, 4);
  const [{ instances }] = await readWithFreecad([await exportStep(assemblyOf("web", 40), { part: "stage1.gear2" })]);
  expect(instances).toMatchObject([{ valid: true, solids: 1 }]);
  expect(Math.abs(instances[0].volume - volumeOf("web", 40))).toBeLessThan(0.05 * lost);
});

test("a crowning that would cross the flanks fails a check, and the solid stays sound", () => {
  const designWith = (crowning) => designOf(pairOf({ teeth: 17 }, { teeth: 20, modifications: { crowning } }));
  expect(resultsOf(designWith(20)).verdict("stage1.gear2", "Crowning").status).toBe("pass");
  expect(resultsOf(designWith(900)).verdict("stage1.gear2", "Crowning").status).toBe("fail");
  expect(measureSolid(kernel, gearShape({ teeth: 12, modifications: { crowning: 0.9 } })).valid).toBe(true);
});
