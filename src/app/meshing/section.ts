/** Cuts the solids of an angle drive with the plane that is normal to the teeth at the pitch point. */
import { radians } from "../../../geometry/numeric.ts";
import { compose, inverseOf } from "../../../geometry/shapes/frame.ts";
import { placeMesh } from "../../../geometry/shapes/meshes.ts";
import type { Mesh, Shape } from "../../../geometry/shapes/shape.ts";
import type { AngleSite } from "../../analysis/meshing/angle-site.ts";
import { instanceFor } from "../../analysis/meshing/site.ts";
import type { AssemblyData } from "../../assembly/assembly.ts";
import { standingAngle } from "../../assembly/stroke.ts";
import type { Region } from "../../export/drawings/slice.ts";
import { sliceOf } from "../../export/drawings/slice.ts";
import { placeOf } from "../../stages/parts/movement.ts";

/** Of each gear, in the site's frame, once the input has run through `run` degrees. */
export function normalSection(
  assembly: AssemblyData,
  site: AngleSite,
  run: number,
  meshOf: (shape: Shape) => Mesh | undefined,
): Region[] {
  const [back, angle] = [inverseOf(site.frame), radians(standingAngle(assembly, run))];
  return site.gears.map((gear) => {
    const instance = instanceFor(assembly, gear);
    const mesh = instance && meshOf(instance.part.shape);
    return mesh ? sliceOf(placeMesh(mesh, compose(back, placeOf(instance, angle)))) : [];
  });
}
