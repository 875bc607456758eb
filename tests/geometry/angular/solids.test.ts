import { beforeAll, expect, test } from "vitest";
import { exactMesh } from "../../../geometry/occt/exact-mesh.ts";
import { loadKernel } from "../../../geometry/occt/load-node.ts";
import { stepFile } from "../../../geometry/occt/step.ts";
import { FOR_FILE } from "../../../geometry/preview/detail.ts";
import { IDENTITY } from "../../../geometry/shapes/frame.ts";
import { massProperties } from "../../../geometry/shapes/mass.ts";
import { readWithFreecad, requireProgram } from "../../support/freecad.ts";
import { leaksOf, volumeOf } from "../../support/meshes.ts";
import { measureSolid } from "../../support/solids.ts";
import { SWEEPS } from "../../support/sweeps.ts";
import { PARTS } from "./parts.ts";

let kernel;
beforeAll(async () => {
  kernel = await loadKernel();
});

const QUICK = /spiral pinion on|crown gear|ZI worm|narrow|rack/;

test.each(Object.entries(PARTS).filter(([name]) => SWEEPS || QUICK.test(name)))(
  "a %s is one valid solid of its own mass, with a watertight STL",
  (_name, shape) => {
    const [solid, mass] = [measureSolid(kernel, shape), massProperties(shape)];
    expect(solid).toMatchObject({ valid: true, solids: 1 });
    expect(solid.volume / mass.volume).toBeCloseTo(1, 3);
    expect(solid.polarMoment / mass.polarMoment).toBeCloseTo(1, 3);
    solid.centroid.forEach((value, k) => expect(value).toBeCloseTo(mass.centroid[k], 1));
    const mesh = exactMesh(kernel, shape, { detail: FOR_FILE });
    expect(leaksOf(mesh)).toBe(0);
    expect(Math.abs(volumeOf(mesh) / solid.volume - 1)).toBeLessThan(0.002);
  },
);

test("a bevel gear has two smooth faces on each side of a tooth, and all else is a true cone, plane or cylinder", () => {
  const { surfaces } = measureSolid(kernel, PARTS["spiral pinion with a keyway"], { check: false });
  expect(surfaces).toEqual({ BSplineSurface: 4 * 14, Cone: 2 * 14 + 4, Plane: 2 + 3, Cylinder: 1 });
});

test.runIf(SWEEPS)("FreeCAD reads each as one valid solid of that volume", async (context) => {
  requireProgram(context, "freecadcmd");
  const parts = Object.entries(PARTS).map(([id, shape]) => ({ id, shape, color: "#808080" }));
  const instances = parts.map(({ id }, part) => ({ id, part, frame: IDENTITY }));
  const [read] = await readWithFreecad([stepFile(kernel, { name: "angle drives", parts, instances }, () => {})]);
  expect(read.instances).toHaveLength(parts.length);
  for (const { name, valid, solids, volume } of read.instances) {
    expect.soft({ valid, solids }, name).toEqual({ valid: true, solids: 1 });
    expect.soft(volume / massProperties(PARTS[name]).volume, name).toBeCloseTo(1, 3);
  }
});
