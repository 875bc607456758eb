import { expect, test } from "vitest";
import { exactMesh } from "../../geometry/occt/exact-mesh.ts";
import { loadKernel } from "../../geometry/occt/load-node.ts";
import { FOR_FILE } from "../../geometry/preview/detail.ts";
import { previewMesh } from "../../geometry/preview/preview.ts";
import { designOf } from "../support/designs.ts";
import { leaksOf, volumeOf } from "../support/meshes.ts";
import { measureSolid } from "../support/solids.ts";
import { stageOf } from "../support/stage-parts.ts";

test.each([
  { kind: "cycloidal", pins: 8, outputPins: 4 },
  {
    kind: "cycloidal",
    pins: 11,
    pinCircleDiameter: 100,
    pinDiameter: 7,
    eccentricity: 3.3,
    discs: 3,
    outputHub: { bore: 40 },
  },
  { kind: "belt", pulleys: [{ diameter: 63 }, { diameter: 250 }], belts: 2 },
  { kind: "variator" },
  { kind: "chain", sprockets: [{ teeth: 9 }, { teeth: 25 }], strands: 2 },
  { kind: "coupling" },
  { kind: "limiter" },
])(
  "every part of a $kind stage is a valid, watertight solid that its preview resembles",
  async (stage) => {
    const kernel = await loadKernel();
    for (const { id, role, shape } of new Set(stageOf(designOf(stage)).instances.map(({ part }) => part))) {
      if (role === "bearing") continue;
      const solid = measureSolid(kernel, shape);
      expect([solid.valid, solid.solids], id).toEqual([true, shape.members?.length ?? 1]);
      const mesh = exactMesh(kernel, shape, { detail: FOR_FILE });
      if (!shape.members) expect(leaksOf(mesh), id).toBe(0);
      expect(Math.abs(volumeOf(mesh) / solid.volume - 1), id).toBeLessThan(0.005);
      // The preview leaves a turned part's keyway uncut.
      expect(Math.abs(volumeOf(previewMesh(shape)) / solid.volume - 1), id).toBeLessThan(0.05);
    }
  },
  60_000,
);
