import { beforeAll, describe, expect, it } from "vitest";
import { loadKernel } from "../../geometry/occt/load-node.ts";
import { stepString } from "../../geometry/step/records.ts";
import { frameAt, frameOfAxes } from "../../geometry/shapes/frame.ts";
import { assemblyOf } from "../../src/assembly/assembly.ts";
import { EXAMPLES } from "../../src/catalog/examples.ts";
import { modelOf } from "../../src/export/models/model.ts";
import { writeStep } from "../../src/export/models/step.ts";
import { writeStls } from "../../src/export/models/stl.ts";
import { assemble, readExample, solve } from "../../src/index.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { designOf } from "../support/designs.ts";
import { readWithAdmesh, readWithFreecad, requireProgram } from "../support/freecad.ts";
import { randomGearSpec } from "../support/helicoid.ts";
import { leaksOf, readStl, volumeOf } from "../support/meshes.ts";
import { seeded } from "../support/random.ts";
import { gearShape, SHAPES } from "../support/shapes.ts";
import { atMost } from "../support/thorough.ts";

const AWKWARD = "=1+1 <b>Größe</b> 'Ø' 齿轮 ../x";

let kernel;
beforeAll(async () => {
  kernel = await loadKernel();
});

function modelOfShapes(shapes) {
  const parts = Object.entries(shapes).map(([id, shape]) => ({ id, name: id, shape, color: "#b87333" }));
  const instances = parts.map(({ id }, part) => ({ id, part, frame: frameAt(150 * part, 40, -7, part) }));
  const again = { id: "again", part: 0, frame: frameOfAxes([5, 200, 9], [0, 1, 0], [1, 0, 0]) };
  return { name: AWKWARD, parts, instances: [...instances, again] };
}

/** FreeCAD finds every instance by name, valid, and as large as its STL, which is watertight. */
async function expectSoundFiles(model) {
  const reading = readWithFreecad([writeStep(kernel, model)]);
  const stls = writeStls(kernel, model).map(({ bytes }) => readStl(bytes));
  stls.forEach((stl, i) => expect(leaksOf(stl), model.instances[i].id).toBe(0));
  const [read] = await reading;
  expect(read).toMatchObject({ name: model.name, parts: model.parts.length });
  expect(read.instances.map(({ name }) => name).sort()).toEqual(model.instances.map(({ id }) => id).sort());
  model.instances.forEach(({ id, part, frame }, i) => {
    const found = read.instances.find(({ name }) => name === id);
    const { shape } = model.parts[part];
    expect(found, id).toMatchObject({ valid: true, solids: shape.members?.length ?? 1 });
    expect(Math.abs(found.volume / volumeOf(stls[i]) - 1), id).toBeLessThan(0.002);
    frame.forEach((value, k) => expect(found.frame[k], id).toBeCloseTo(value, 6));
  });
}

describe("STEP", () => {
  it("is ASCII in mm, with each part once, coloured, and the instances named", () => {
    const steps = [];
    const model = modelOfShapes({ shaft: SHAPES.shaft });
    const text = new TextDecoder().decode(writeStep(kernel, model, ({ done, total }) => steps.push(done / total)));
    expect(text).toMatch(/^[\n -~]*$/);
    expect(text).toContain("SI_UNIT(.MILLI.,.METRE.)");
    expect(text.match(/MANIFOLD_SOLID_BREP/g)).toHaveLength(1);
    expect([...text.matchAll(/USAGE_OCCURRENCE\('\d+','(\w+)'/g)].map(([, name]) => name)).toEqual(["shaft", "again"]);
    const color = text.match(/COLOUR_RGB\('',([^)]+)\)/)[1].split(",");
    expect(color.map((value) => Math.round(255 * value))).toEqual([0xb8, 0x73, 0x33]);
    expect(steps).toEqual([0, 1]);
  });

  it("escapes text as ISO 10303-21 says", () => {
    expect(stepString("a'b\\c\nØ齿🔩$&")).toBe("'a''b\\\\c \\X2\\00D89F7F\\X0\\\\X4\\0001F529\\X0\\$&'");
  });

  it("names the part that cannot be built", () => {
    const model = modelOfShapes({ shaft3: { ...SHAPES.sprocket, height: 0 } });
    expect(() => writeStep(kernel, model)).toThrow("Could not build shaft3: an extrusion has a height of 0");
  });

  it("reads back in FreeCAD for random gears, from the finest module to the coarsest", async (context) => {
    requireProgram(context, "freecadcmd");
    const random = seeded(21);
    const gears = Array.from({ length: 4 }, (_, i) => [`gear${i}`, gearShape(randomGearSpec(random))]);
    const extremes = [0.1, 50].map((module) => [
      `m${module}`,
      gearShape({ module, teeth: 11, helixAngle: 25, faceWidth: 9 * module }),
    ]);
    await expectSoundFiles(modelOfShapes(Object.fromEntries([...gears, ...extremes])));
  });

  it("reads back in FreeCAD for every kind of shape", async (context) => {
    requireProgram(context, "freecadcmd");
    const steep = gearShape({ teeth: 7, helixAngle: 45, faceWidth: 40 });
    await expectSoundFiles(modelOfShapes({ ...SHAPES, steep, z150: gearShape({ module: 2, teeth: 150 }) }));
  });
});

it("admesh finds nothing to repair in the STL of any kind of shape", async (context) => {
  requireProgram(context, "admesh");
  const model = modelOfShapes(SHAPES);
  const files = writeStls(kernel, model);
  expect(files[0].name).toBe("spur-gear.stl");
  for (const [i, { name, bytes }] of files.entries()) {
    const bodies = model.parts[model.instances[i].part].shape.members?.length ?? 1;
    expect(await readWithAdmesh(bytes), name).toEqual({
      disconnected: 0,
      degenerate: 0,
      reversed: 0,
      backwards: 0,
      bodies,
    });
  }
});

it.for(atMost(1, EXAMPLES).map(({ name }) => name))(
  "the example %s exports soundly",
  { timeout: 600_000 },
  async (name, context) => {
    requireProgram(context, "freecadcmd");
    await expectSoundFiles(modelOf(assemble(solve(readExample(name))), { at: 17 }));
  },
);

it("a chain and a belt export soundly", async (context) => {
  requireProgram(context, "freecadcmd");
  const { instances } = assemble(solve(designOf([STAGE_KINDS.belt.starter, STAGE_KINDS.chain.starter])));
  const firsts = instances.filter(({ id, part }) => id.startsWith("stage") && id === part.id);
  await expectSoundFiles(modelOf(assemblyOf("Drives", firsts)));
});
