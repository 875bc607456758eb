import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { exactMesh } from "../../../geometry/occt/exact-mesh.ts";
import { asKeyedCylinder } from "../../../geometry/occt/keyways.ts";
import { loadKernel } from "../../../geometry/occt/load-node.ts";
import { buildSolid } from "../../../geometry/occt/solid.ts";
import { isPinnedBuild, loadOnce, patchGlue } from "../../../geometry/occt/start.ts";
import { FOR_FILE } from "../../../geometry/preview/detail.ts";
import { previewMesh } from "../../../geometry/preview/preview.ts";
import { frameAt } from "../../../geometry/shapes/frame.ts";
import { massProperties } from "../../../geometry/shapes/mass.ts";
import { cylinder } from "../../../geometry/shapes/primitives.ts";
import { circle } from "../../../geometry/shapes/segments.ts";
import { gearOf } from "../../support/gears.ts";
import { flankError, randomGearSpec } from "../../support/helicoid.ts";
import { boundsOf, foldedShare, leaksOf, volumeOf } from "../../support/meshes.ts";
import { seeded } from "../../support/random.ts";
import { BENCH_GEAR, gearShape, SHAPES, stack } from "../../support/shapes.ts";
import { measureSolid } from "../../support/solids.ts";

let kernel;
beforeAll(async () => {
  kernel = await loadKernel();
});

const expectNear = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const at = (shape, x = 0, z = 0) => ({ shape, frame: frameAt(x, 0, z) });

describe("every kind of shape", () => {
  it.each(Object.keys(SHAPES))("%s: a valid solid that agrees with its meshes and its mass", (name) => {
    const shape = SHAPES[name];
    const solid = measureSolid(kernel, shape);
    expect(solid.valid).toBe(true);
    expect(solid.solids).toBe(shape.members?.length ?? 1);

    const mesh = exactMesh(kernel, shape, { detail: FOR_FILE });
    expect(leaksOf(mesh)).toBe(0);
    expect(foldedShare(mesh)).toBeLessThan(1e-4);
    expectNear(volumeOf(mesh), solid.volume, 0.002);

    const [preview, mass] = [previewMesh(shape), massProperties(shape)];
    const bounds = boundsOf(mesh);
    boundsOf(preview).forEach((bound, i) => expect(Math.abs(bound - bounds[i])).toBeLessThan(0.05));
    // The least circle has 24 chords, which lose 1.1 % of its area. A thin ring and a bearing's balls are drawn with it.
    expectNear(volumeOf(preview), mass.volume, ["O-ring", "bearing"].includes(name) ? 0.015 : 0.005);
    if (mass.approximate) return expect(mass.volume).toBeGreaterThan(solid.volume);
    expectNear(mass.volume, solid.volume, 1e-4);
    expectNear(mass.polarMoment, solid.polarMoment, 1e-4);
    mass.centroid.forEach((value, axis) => expect(value).toBeCloseTo(solid.centroid[axis], 3));
  });

  it("cuts a keyway of the volume that its section gives", () => {
    // A slot 5 wide from x = 5 in a shaft of radius 8, over 15 of straight length and two round ends.
    const depth = (y) => Math.sqrt(64 - y * y) - 5;
    const strips = Array.from({ length: 2000 }, (_, i) => -2.5 + (i + 0.5) / 400);
    const removed = strips.reduce((total, y) => total + (depth(y) * (15 + 2 * Math.sqrt(6.25 - y * y))) / 400, 0);
    expectNear(massProperties(SHAPES.shaft).volume - measureSolid(kernel, SHAPES["keyed shaft"]).volume, removed, 1e-3);
  });

  it("builds a keyed cylinder without a boolean, to the solid that a boolean gives", () => {
    const direct = SHAPES["cylinder with two keyways"];
    const byBoolean = { ...direct, add: [at(stack([0, direct.add[0].shape]))] };
    expect([direct, byBoolean].map((shape) => Boolean(asKeyedCylinder(shape)))).toEqual([true, false]);
    const [ours, theirs] = [direct, byBoolean].map((shape) => measureSolid(kernel, shape, { check: false }));
    expectNear(ours.volume, theirs.volume, 1e-5);
    ours.centroid.forEach((value, axis) => expect(value).toBeCloseTo(theirs.centroid[axis], 3));
    // A keyway that runs out of the end is left to the boolean.
    expect(asKeyedCylinder({ ...direct, add: [at(cylinder(16, 27))] })).toBeUndefined();
  });

  it("writes bores and the lands of twisted teeth as cylinders", () => {
    const { surfaces } = measureSolid(kernel, gearShape({ teeth: 17, helixAngle: 25, holes: [circle(5)] }), {
      check: false,
    });
    expect(surfaces).toEqual({ Plane: 2, Cylinder: 2 * 17 + 2, BSplineSurface: 4 * 17 });
  });
});

describe("gears", () => {
  it("random ones are valid, watertight, and within 0.005 modules of the helicoid", () => {
    const random = seeded(5);
    for (let i = 0; i < 24; i++) {
      const spec = randomGearSpec(random);
      const [gear, shape] = [gearOf(spec), gearShape(spec)];
      const mesh = exactMesh(kernel, shape, i % 2 ? { detail: FOR_FILE } : {});
      expect(flankError(mesh, spec, [gear.drive.formDiameter, gear.tipDiameter]), JSON.stringify(spec)).toBeLessThan(
        0.005,
      );
      expect(leaksOf(mesh)).toBe(0);
      expectNear(volumeOf(mesh), massProperties(shape).volume, 0.002);
      if (i % 4 > 0) continue;
      const solid = measureSolid(kernel, shape, { adaptive: true });
      expect(solid.valid, JSON.stringify(spec)).toBe(true);
      expectNear(solid.volume, massProperties(shape).volume, 1e-5);
    }
  });

  it("the judge of flanks notices a helix angle that is 0.1° out", () => {
    const mesh = exactMesh(kernel, gearShape(BENCH_GEAR));
    expect(mesh.indices.length / 3).toBeLessThan(15_000);
    expect(flankError(mesh, BENCH_GEAR, [124, 133])).toBeLessThan(0.005);
    expect(flankError(mesh, { ...BENCH_GEAR, helixAngle: 20.1 }, [124, 133])).toBeGreaterThan(0.005);
  });

  it.each([41, 42, 150])("z %i, whose root circle is near or outside the base circle, is one valid solid", (teeth) => {
    const solid = measureSolid(kernel, gearShape({ module: 2, teeth }));
    expect(solid).toMatchObject({ valid: true, solids: 1 });
    expect(Math.min(...solid.vertices.map(([x, y]) => 2 * Math.hypot(x, y)))).toBeCloseTo(2 * teeth - 5, 4);
  });

  it.each([0.001, 10, 30, -30, 45, 60])(
    "a herringbone of β %f° twists, has flat ends and keeps its bore",
    (helixAngle) => {
      const spec = { teeth: 15, faceWidth: 5, helixAngle, herringbone: true };
      const bored = measureSolid(kernel, gearShape({ ...spec, holes: [circle(4)] }));
      const whole = measureSolid(kernel, gearShape(spec), { check: false });
      expect(bored).toMatchObject({ valid: true, solids: 1 });
      expect(whole.volume - bored.volume).toBeCloseTo(62.832, 2);
      expect([...new Set(whole.vertices.map(([, , z]) => z))].sort()).toEqual([0, 2.5, 5]);

      // Σ e^(15iθ) over the corners of a section turns 15 times as far as the section does.
      const phaseAt = (height) => {
        const angles = whole.vertices.filter(([, , z]) => z === height).map(([x, y]) => 15 * Math.atan2(y, x));
        const tip = Math.max(...whole.vertices.map(([x, y]) => Math.hypot(x, y)));
        const atTip = whole.vertices.filter(([, , z]) => z === height).map(([x, y]) => Math.hypot(x, y) > tip - 1e-6);
        const total = (part) => angles.reduce((sum, angle, i) => sum + (atTip[i] ? part(angle) : 0), 0);
        return (Math.atan2(total(Math.sin), total(Math.cos)) / 15) * (180 / Math.PI);
      };
      const twist = (180 / Math.PI) * (5 / 15) * Math.sin((helixAngle * Math.PI) / 180);
      const beyondPitches = (angle) => angle - 24 * Math.round(angle / 24);
      expect(beyondPitches(phaseAt(2.5) - phaseAt(0) - twist)).toBeCloseTo(0, 4);
      expect(phaseAt(5)).toBeCloseTo(phaseAt(0), 6);
      if (helixAngle === 30) expect(phaseAt(2.5)).toBeCloseTo(9.549, 3);
    },
  );

  it.each([
    [60, 1],
    [200, 0.3],
    [45, 8],
  ])("a ring of z %i, m %f has the same section at β 0° and 0.001°", (teeth, module) => {
    for (const meshOf of [previewMesh, (shape) => exactMesh(kernel, shape, { detail: FOR_FILE })]) {
      const specs = [0, 0.001].map((helixAngle) => ({
        teeth,
        module,
        helixAngle,
        internal: true,
        faceWidth: 10 * module,
      }));
      const [spur, helical] = specs.map((spec) => meshOf(gearShape(spec)));
      expect(helical.positions.length).toBe(spur.positions.length);
      const gap = spur.positions.reduce((most, value, i) => Math.max(most, Math.abs(value - helical.positions[i])), 0);
      expect(gap).toBeLessThan(0.001 * module);
      const { drive, tipDiameter } = gearOf(specs[1]);
      expect(flankError(helical, specs[1], [drive.formDiameter, tipDiameter])).toBeLessThan(0.005);
    }
  });
});

describe("the kernel", () => {
  it("stops growing over repeated builds", () => {
    const build = (teeth) => {
      kernel.run("build", (oc) => void buildSolid(oc, gearShape({ ...BENCH_GEAR, teeth })));
      // Where a large block lands shows any growth, long before the memory itself must grow.
      return kernel.run("allocate", (oc) => oc._malloc(2 ** 20));
    };
    const [address, size] = [build(40), kernel.heapBytes()];
    exactMesh(kernel, SHAPES["keyed shaft"]);
    for (let i = 0; i < 200; i++) expect(build(20 + (i % 30))).toBe(address);
    expect(kernel.heapBytes()).toBe(size);
  });

  it("names the part and the reason when it fails, and works afterwards", () => {
    const mesh = (add, cut) => () => exactMesh(kernel, { kind: "composite", add, cut }, { name: "shaft2" });
    const rod = cylinder(10, 20);
    expect(mesh([at(rod), at(rod, 50)], [])).toThrow("Could not mesh shaft2: joining its pieces gave 2 solids");
    expect(mesh([at(rod)], [at(cylinder(30, 2), 0, 9)])).toThrow("cutting it gave 2 solids");
    expect(mesh([at(rod)], [at(rod, 50)])).toThrow("its cuts removed nothing");
    expect(mesh([at(cylinder(-1, 5))], [])).toThrow(/^Could not mesh shaft2: OpenCascade reports \w+/);
    expect(measureSolid(kernel, rod).volume).toBeCloseTo(500 * Math.PI, 4);
  });

  it("keeps the name of a trap, by which the page knows to start a new kernel", () => {
    const trap = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
    expect(() => kernel.run("mesh", trap)).toThrow(
      expect.objectContaining({ name: "RuntimeError", message: "Could not mesh: unreachable" }),
    );
  });

  it("lets OpenCascade catch its own exceptions", () => {
    const faults = kernel.run("round", (oc) => {
      const { TopAbs_EDGE, TopAbs_SHAPE } = oc.TopAbs_ShapeEnum;
      const box = new oc.BRepPrimAPI_MakeBox_2(10, 10, 10).Shape();
      const fillet = new oc.BRepFilletAPI_MakeFillet(box, oc.ChFi3d_FilletShape.ChFi3d_Rational);
      // A radius larger than the box throws deep inside, where it is caught and counted.
      fillet.Add_2(50, oc.TopoDS.Edge_1(new oc.TopExp_Explorer_2(box, TopAbs_EDGE, TopAbs_SHAPE).Current()));
      fillet.Build(new oc.Message_ProgressRange_1());
      return fillet.NbFaultyContours();
    });
    expect(faults).toBe(1);
  });

  it("lets a JavaScript error pass through OpenCascade, also after a failed job", () => {
    const write = (oc) => {
      const open = vi.spyOn(oc.FS, "open").mockImplementation(() => {
        throw new TypeError("no disk");
      });
      try {
        oc.BRepTools.Write_3(new oc.BRepPrimAPI_MakeBox_2(1, 1, 1).Shape(), "/box", new oc.Message_ProgressRange_1());
      } finally {
        open.mockRestore();
      }
    };
    expect(() => kernel.run("aim", (oc) => new oc.gp_Dir_4(0, 0, 0))).toThrow("zero norm");
    expect(() => kernel.run("write", write)).toThrow("Could not write: no disk");
  });

  it("patches the pinned build for speed, and leaves another its own bindings", () => {
    const glue = readFileSync("node_modules/opencascade.js/dist/opencascade.full.js", "utf8");
    const another = glue.replace('["Et"]', '["Xy"]');
    expect([glue, another].map(isPinnedBuild)).toEqual([true, false]);
    expect([glue, another].map((text) => patchGlue(text).includes("bindClass"))).toEqual([true, false]);
    expect(() => patchGlue("var Module;")).toThrow("not a build of opencascade.js");
  });

  it("loads once, but again after a failure", async () => {
    let attempts = 0;
    const load = loadOnce(async () => (++attempts === 1 ? Promise.reject(new Error("offline")) : kernel));
    await expect(load()).rejects.toThrow("offline");
    await Promise.all([load(), load()]);
    expect(attempts).toBe(2);
  });
});
