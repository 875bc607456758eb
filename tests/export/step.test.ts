import { expect, it, vi } from "vitest";
import { bezierFits } from "../../geometry/brep/bezier.ts";
import { loadKernel } from "../../geometry/occt/load-node.ts";
import { frameAt, IDENTITY } from "../../geometry/shapes/frame.ts";
import { cylinder } from "../../geometry/shapes/primitives.ts";
import { polar } from "../../geometry/shapes/segments.ts";
import { Records } from "../../geometry/step/records.ts";
import { modelOf } from "../../src/export/models/model.ts";
import { partMeshes } from "../../src/export/models/part-meshes.ts";
import { stepOf, writeStep } from "../../src/export/models/step.ts";
import { assemble, readExample, solve } from "../../src/index.ts";
import { readWithFreecad, requireProgram } from "../support/freecad.ts";
import { BENCH_GEAR, gearShape, stack } from "../support/shapes.ts";

const textOf = (bytes) => new TextDecoder().decode(bytes);

const modelOfShapes = (...shapes) => ({
  name: "Parts",
  parts: shapes.map((shape, i) => ({ id: `part${i}`, name: `Part ${i}`, shape, color: "#808080" })),
  instances: shapes.map((_, part) => ({ id: `part${part}`, part, frame: IDENTITY })),
});

it("writes a helical gear without the kernel, in a third of the 20,000 points that it once had", async () => {
  const load = vi.fn();
  const text = textOf(await stepOf(load, modelOfShapes(gearShape(BENCH_GEAR))));
  expect(load).not.toHaveBeenCalled();
  expect(text.match(/ADVANCED_FACE/g)).toHaveLength(6 * 40 + 4);
  expect(text.match(/CARTESIAN_POINT/g).length).toBeLessThan(20_000 / 3);
});

it("follows a small turn with one span, and knows when it cannot", () => {
  const fits = (turn, degree) => bezierFits((t) => polar(60, turn * t), degree, 2.5e-6);
  expect([fits(0.17, 3), fits(0.17, 4), fits(3, 5)]).toEqual([false, true, false]);
});

it("spells numbers as reals, shares equal poles, and refuses one that is nowhere", () => {
  const out = new Records();
  const points = [
    [-0.0000004, 1200, -0.0305],
    [9.9999996, -3.000001, 123456.7890123],
    [0, 1200.0000001, -0.0305],
  ];
  expect(points.map((point) => out.pole(point))).toEqual(["#1", "#2", "#1"]);
  out.direction([3e-9, -1e-17, -1]);
  expect(textOf(out.bytes()).split("\n")).toEqual([
    "#1=CARTESIAN_POINT('',(0.,1200.,-0.0305));",
    "#2=CARTESIAN_POINT('',(10.,-3.000001,123456.789012));",
    "#3=DIRECTION('',(0.000000003000,0.,-1.));",
    "",
  ]);
  expect(() => out.pole([NaN, 0, 0])).toThrow("NaN");
});

it("after an edit, builds and meshes only the part that changed", async () => {
  const real = await loadKernel();
  const kernel = { ...real, run: vi.fn(real.run) };
  const pin = (length) => stack([0, cylinder(11, 3)], [3, cylinder(7, length)]);
  const tasks = (model) => {
    kernel.run.mockClear();
    writeStep(kernel, model);
    partMeshes(kernel, model, "file");
    return kernel.run.mock.calls.map(([task]) => task);
  };
  expect(tasks(modelOfShapes(pin(10), pin(20)))).toHaveLength(4);
  expect(tasks(modelOfShapes(pin(10), pin(21)))).toEqual(["build part1", "mesh part1"]);
});

it("puts a gear with its shaft, and the housing apart", () => {
  const { instances } = modelOf(assemble(solve(readExample("wind-increaser"))));
  const within = (id) => instances.find((one) => one.id === id).subassembly;
  expect(["stage1.gear2", "shaft2.bearing1", "housing1.lower"].map(within)).toEqual([
    "Shaft 2 assembly",
    "Shaft 2 assembly",
    "Housing 1 assembly",
  ]);
});

it("FreeCAD finds the sub-assemblies, the names, the IDs and a hollow", async (context) => {
  requireProgram(context, "freecadcmd");
  const hollow = {
    kind: "composite",
    add: [{ shape: cylinder(20, 10), frame: IDENTITY }],
    cut: [{ shape: cylinder(10, 4), frame: frameAt(0, 0, 3) }],
  };
  const model = modelOfShapes(cylinder(10, 4), hollow);
  model.instances[0].subassembly = "Shaft 1 assembly";
  const [{ instances }] = await readWithFreecad([writeStep(await loadKernel(), model)]);
  expect(instances).toMatchObject([
    { name: "part0", within: "Shaft 1 assembly", valid: true, volume: expect.closeTo(100 * Math.PI, 3) },
    { name: "part1", within: null, valid: true, volume: expect.closeTo(900 * Math.PI, 3) },
  ]);
  expect(textOf(writeStep(await loadKernel(), model))).toContain("PRODUCT('part1','Part 1 (part1)'");
});
