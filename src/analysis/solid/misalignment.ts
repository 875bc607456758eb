/** How a housing's or a carrier's deformation tilts the gears of each mesh against each other. */
import { axisOf, originOf } from "../../../geometry/shapes/frame.ts";
import { added, cross, difference, dot, unit } from "../../../geometry/shapes/vectors.ts";
import type { Wrench } from "../../machine/housing/reactions.ts";
import { wrenchAt } from "../../machine/housing/reactions.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import { seatOf } from "../contact/model.ts";
import { toothForce } from "../meshing/forces.ts";
import { instanceFor } from "../meshing/site.ts";
import type { Solved } from "./adapt.ts";
import { dotOf } from "./iterate.ts";
import type { Patch, Problem } from "./problem.ts";
import { couple } from "./regions.ts";
import type { Scene } from "./scene.ts";
import { nodalForces, spotsIn, tractionsOn } from "./spread.ts";
import { boresOf } from "./standing-parts.ts";

/** The mean movement of a patch along a unit wrench, by the work that this would do. */
function gauge({ mesh, spots, moved }: Solved, patch: Patch, wrench: Wrench): number {
  const own = spotsIn(spots, patch);
  return dotOf(nodalForces(mesh, own, tractionsOn(own, wrench)), moved);
}

/** In µm, for each cylindrical mesh of which the model holds a shaft's two bearings or a planet's pin. */
export function misalignmentsOf(scene: Scene, { bodies, loads }: Problem, solved: Solved): Record<string, number> {
  const isModelled = ({ id }: { id: string }): boolean => bodies.some((body) => body.id === id);
  const bores = boresOf(scene).filter(({ holders }) => holders.some(isModelled));
  const entries = scene.sites.flatMap((site): [string, number][] => {
    const axis = axisOf(site.bank);
    const { force } = toothForce(site, 0);
    if (dot(force, force) === 0) return [];
    const push = unit(added(force, axis, -dot(force, axis)));
    const slopes = site.gears.map((gear): number | undefined => {
      const instance = instanceFor(scene, gear);
      const centre = instance?.movement.kind === "orbit" ? originOf(placeOf(instance)) : undefined;
      const pin =
        centre &&
        loads.find(({ name, at }) => name === "Planet" && Math.hypot(...cross(difference(at, centre), axis)) < 1e-3);
      if (pin) return gauge(solved, pin, couple(cross(axis, push)));
      const own = bores.filter(({ shaft }) => shaft === seatOf(scene.train, gear)?.shaft.job.line.id);
      const span = own.length === 2 ? dot(difference(own[1].at, own[0].at), axis) : 0;
      if (Math.abs(span) < 1e-6) return undefined;
      const [first, second] = own.map((bore) => gauge(solved, bore, wrenchAt(bore.at, push)));
      return (second - first) / span;
    });
    const isPlanetary = site.gears.some((gear) => instanceFor(scene, gear)?.movement.kind === "orbit");
    // A housing tilts both shafts of a pair, and a carrier only the planet.
    const isKnown = isPlanetary
      ? bores.length === 0 && slopes.some((slope) => slope !== undefined)
      : !slopes.includes(undefined);
    return isKnown ? [[site.id, 1000 * site.pair.faceWidth * ((slopes[0] ?? 0) - (slopes[1] ?? 0))]] : [];
  });
  return Object.fromEntries(entries);
}
