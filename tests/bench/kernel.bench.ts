import { lineCurve, segmentCurve, splineCurve } from "../../geometry/occt/curves.ts";
import { exactMesh } from "../../geometry/occt/exact-mesh.ts";
import { loadKernel } from "../../geometry/occt/load-node.ts";
import { buildSolid } from "../../geometry/occt/solid.ts";
import { FOR_FILE } from "../../geometry/preview/detail.ts";
import { tessellate } from "../../geometry/preview/preview.ts";
import { frameAt } from "../../geometry/shapes/frame.ts";
import { massProperties } from "../../geometry/shapes/mass.ts";
import { cylinder } from "../../geometry/shapes/primitives.ts";
import { allSegments } from "../../geometry/shapes/segments.ts";
import { assemble, readExample, solve } from "../../src/index.ts";
import { BENCH_GEAR, gearShape } from "../support/shapes.ts";
import { medianTime, row } from "./measure.ts";

/** The usual way to a helical gear: sweep its outline along the axis, guided by a helix, and cut the bore. */
function sweepAndCut(oc, { outer, height }) {
  const progress = new oc.Message_ProgressRange_1();
  const wireOf = (curves) => {
    const wire = new oc.BRepBuilderAPI_MakeWire_1();
    for (const { handle, range } of curves) wire.Add_1(new oc.BRepBuilderAPI_MakeEdge_25(handle, 0, range).Edge());
    return wire.Wire();
  };
  const helix = [0, 1, 2, 3].map((i) => [
    60 * Math.cos((outer.twist[0] * i) / 3),
    60 * Math.sin((outer.twist[0] * i) / 3),
    (height * i) / 3,
  ]);
  const pipe = new oc.BRepOffsetAPI_MakePipeShell(wireOf([lineCurve(oc, [0, 0, 0], [0, 0, height])]));
  pipe.SetMode_5(wireOf([splineCurve(oc, helix, 1)]), false, oc.BRepFill_TypeOfContact.BRepFill_NoContact);
  pipe.Add_1(
    wireOf(allSegments(outer.loop).map((segment) => segmentCurve(oc, segment, ([x, y]) => [x, y, 0]))),
    false,
    false,
  );
  pipe.Build(progress);
  pipe.MakeSolid();
  const bore = buildSolid(oc, {
    kind: "group",
    members: [{ shape: cylinder(20, height + 2), frame: frameAt(0, 0, -1) }],
  });
  return new oc.BRepAlgoAPI_Cut_3(pipe.Shape(), bore, progress).Shape();
}

export default async function () {
  const previews = [];
  for (const name of ["metro-reducer", "wind-increaser"]) {
    const { parts } = assemble(solve(await readExample(name)));
    previews.push(
      row(
        `Preview of every part of ${name}, nothing cached`,
        await medianTime(() => parts.map(({ shape }) => tessellate(shape))),
        "ms",
        50,
      ),
    );
  }

  const kernel = await loadKernel();
  const gear = gearShape(BENCH_GEAR);
  const ring = gearShape({ teeth: 1000, helixAngle: 15, internal: true });
  const build = (how, shape, runs) =>
    medianTime(() => kernel.run("build", (oc) => void how(oc, shape)), { runs, warmups: 1 });
  const sweptVolume = kernel.run("sweep", (oc) => {
    const mass = new oc.GProp_GProps_1();
    oc.BRepGProp.VolumeProperties_1(sweepAndCut(oc, gear), mass, false, false, false);
    return mass.Mass();
  });
  if (Math.abs(sweptVolume / massProperties(gear).volume - 1) > 0.002) throw new Error("The sweep made another gear.");

  const swept = await build(sweepAndCut, gear, 3);
  const direct = await build(buildSolid, gear, 15);
  return [
    ...previews,
    row("Helical gear (mn 3, z 40): direct solid against sweep and boolean", swept / direct, "× faster", 20, "min"),
    row(
      "The same gear meshed for STL",
      await medianTime(() => exactMesh(kernel, gear, { detail: FOR_FILE })),
      "ms",
      400,
    ),
    row("Helical ring of 1000 teeth as an exact solid", await build(buildSolid, ring, 3), "ms", 1500),
  ];
}
