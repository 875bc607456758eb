/** A pair of each kind of angle drive, with other teeth at each run so that nothing is cached. */
import { loadKernel } from "../../geometry/occt/load-node.ts";
import { buildSolid } from "../../geometry/occt/solid.ts";
import { previewMesh } from "../../geometry/preview/preview.ts";
import { solve } from "../../src/index.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { partsOf } from "../../src/train/parts.ts";
import { withOtherTeeth } from "./edits.ts";
import { medianTime, row } from "./measure.ts";

export default async function measure() {
  const [kernel, rows] = [await loadKernel(), []];
  for (const kind of ["bevel", "worm", "crossed", "rack"]) {
    const design = {
      format: 2,
      duty: { power: 0.5, speed: 1000 },
      stages: [STAGE_KINDS[kind].starter],
      housing: { none: true },
    };
    const shapesOf = (i) =>
      partsOf(solve(withOtherTeeth(design, i)), 0).ofStages.flatMap(({ part }) =>
        part.role === "gear" ? part.shape : [],
      );
    const previewing = await medianTime((i) => shapesOf(i).forEach((shape) => previewMesh(shape)), { warmups: 5 });
    const building = await medianTime(
      (i) => kernel.run("build", (oc) => shapesOf(i).forEach((shape) => buildSolid(oc, shape))),
      { runs: 3, warmups: 1 },
    );
    rows.push(
      row(`A ${kind} pair: from an edit to its preview`, previewing, "ms", 100),
      row(`A ${kind} pair as exact solids, kernel loaded`, building, "ms", 2000),
    );
  }
  return rows;
}
