import { expect, test } from "vitest";
import { previewMesh } from "../../geometry/preview/preview.ts";
import { assemblyOf } from "../../src/assembly/assembly.ts";
import { boundsOf } from "../../src/export/print-kit/bed.ts";
import { printKit } from "../../src/export/print-kit/kit.ts";
import { assemblySheet } from "../../src/export/print-kit/sheet.ts";
import { exportPrintKit } from "../../src/export/solids.ts";
import { solve } from "../../src/train/train.ts";
import { clashesOf } from "../support/assembly-clash.ts";
import { leaksOf, readStl } from "../support/meshes.ts";
import { SWEEPS } from "../support/sweeps.ts";
import { BEVEL, COMBINED, RACK, SINGLE, trainOf } from "./papers-trains.ts";

/** The angles of the crank, in degrees, at which a rack is at the ends of its stroke. */
const strokeEnds = ({ instances }) =>
  instances.flatMap(({ movement: { kind, stroke, travel } }) =>
    kind === "slide" ? [-1, 1].map((end) => (end * 90 * stroke) / (Math.PI * travel.ratio)) : [],
  );

test.each(Object.entries({ ...SINGLE, ...(SWEEPS && COMBINED) }))("the model of %s turns freely", (_name, design) => {
  const original = solve(design);
  const { assembly, train, warnings } = printKit(original);
  expect(warnings.filter((text) => /too fine|larger than|cannot be printed/.test(text))).toEqual([]);
  for (const angle of [33, ...strokeEnds(assembly)]) expect(clashesOf(assembly, angle)).toEqual([]);
  expect(Math.max(...assembly.parts.flatMap(({ shape }) => boundsOf(previewMesh(shape)).size))).toBeLessThan(200.01);
  const ways = ({ machine }) => machine.frames.flatMap((frame) => frame.slice(8, 11));
  expect(ways(train)).toEqual(ways(original).map((one) => expect.closeTo(one, 6)));
  // Each pedestal reaches through the base, and fills its slot but for the play.
  const moved = assemblyOf(
    "",
    assembly.instances.map((one) =>
      one.part.type === "base"
        ? { ...one, movement: { ...one.movement, frame: one.movement.frame.with(12, 0.5) } }
        : one,
    ),
  );
  const standing = assembly.instances.filter(({ part }) => part.type === "bearing block").map(({ id }) => id);
  const caught = clashesOf(moved, 0, { only: ({ id }) => id.startsWith("stand.") }).flatMap(({ ids }) => ids);
  expect(standing.filter((id) => !caught.includes(id))).toEqual([]);
});

test("a rack lies in its guide, wherever the design has it", () => {
  const kit = printKit(solve(trainOf(0.5, { ...RACK, axisAngle: 90 })));
  expect(kit.replaced.join()).toMatch(/axis angle \(90°, now 270°\): the rack lies in a guide/);
  const between = (a, b) => [a, b].includes("stage1.rack") && [a, b].includes("stand.guide");
  const pushed = (k, by) =>
    clashesOf(
      assemblyOf(
        "",
        kit.assembly.instances.map(({ movement, ...one }) => ({
          ...one,
          movement:
            movement.kind === "slide"
              ? { ...movement, frame: movement.frame.with(k, movement.frame[k] + by) }
              : movement,
        })),
      ),
      0,
      { between },
    ).length;
  expect([pushed(13, -0.2), pushed(14, 0.3), pushed(14, -0.3), pushed(14, 0.1)]).toEqual([1, 1, 1, 0]);
  expect(assemblySheet(kit, new Map())).toMatch(/not rated in plastic[^]*feed the rack/);
});

test.runIf(SWEEPS)("a rack that would run into the crank gets a shorter stroke", () => {
  const rack = { ...RACK, module: 3, pinion: { teeth: 25 }, stroke: 500 };
  const { assembly, warnings } = printKit(solve(trainOf(0.1, { ...BEVEL, shaftAngle: 45 }, rack)));
  expect(warnings.join()).toMatch(/stroke is shortened/);
  const between = (a, b) => [a, b].includes("stage2.rack");
  for (const end of strokeEnds(assembly))
    for (const share of [1, 0.9, 0.8, 0.7]) expect(clashesOf(assembly, share * end, { between })).toEqual([]);
});

test.runIf(SWEEPS).each(Object.entries(SINGLE))("the files of %s are watertight", async (_name, design) => {
  const { files } = await exportPrintKit(solve(design));
  const solids = files.filter(({ name }) => name.endsWith(".stl"));
  expect(solids.length).toBeGreaterThan(8);
  expect(solids.filter(({ bytes }) => leaksOf(readStl(Buffer.from(bytes))) > 0).map(({ name }) => name)).toEqual([]);
  const sheet = new TextDecoder().decode(files.find(({ name }) => name === "assembly.html").bytes);
  expect(sheet.replace(/base64,[^"]+/g, "")).not.toMatch(/NaN|undefined/);
});
