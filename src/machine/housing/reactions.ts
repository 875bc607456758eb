/** What the outside world puts on a gearbox, and so on its mounting. */
import { greatest, mostBy } from "../../../geometry/numeric.ts";
import {
  axisOf,
  compose,
  type Frame,
  IDENTITY,
  inverseOf,
  originOf,
  transformVector,
} from "../../../geometry/shapes/frame.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { added, cross, dot, scaled } from "../../../geometry/shapes/vectors.ts";
import type { ShaftLoad } from "../../checks/shafts/model.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import type { FittedShaft } from "../shafts/fitted-shaft.ts";
import { outsideLoads } from "../shafts/statics.ts";
import { middleOf } from "../stretch.ts";

/** A force in N, and its moment about the origin in N·mm. */
export interface Wrench {
  readonly force: Point3;
  readonly moment: Point3;
}

export const wrenchAt = (at: Point3, force: Point3): Wrench => ({ force, moment: cross(at, force) });

export const together = (a: Wrench, b: Wrench): Wrench => ({
  force: added(a.force, b.force),
  moment: added(a.moment, b.moment),
});

/** An outside load on a shaft at `axis`, times `factor`. */
export const wrenchOf = ({ z, force, moment }: ShaftLoad, axis: Point2, factor: number): Wrench =>
  together(wrenchAt([...axis, z], scaled(force, factor)), { force: [0, 0, 0], moment: scaled(moment, 1000 * factor) });

/** The same wrench, in the frame within which `frame` lies. */
export function movedWrench(frame: Frame, { force, moment }: Wrench): Wrench {
  const turned = transformVector(frame, force);
  return { force: turned, moment: added(transformVector(frame, moment), cross(originOf(frame), turned)) };
}

/** The force of a rack on the last shaft, which comes from outside the gearbox. Its torque is counted apart. */
function rackLoads({ job, hubSeats }: FittedShaft): Wrench[] {
  return hubSeats.flatMap((hubSeat) => {
    if (!hubSeat.station?.stage.stage.slides) return [];
    const { force } = mostBy(hubSeat.station.loads.flat(), (load) => Math.hypot(...load.force));
    return wrenchAt([...job.line.axis, middleOf(hubSeat)], force);
  });
}

/**
 * At the peak load, with the largest torque in either sense. The outside loads grow with it. They are those on `shafts`
 * up to the line `last`, and lie in that line's bank; `frames` places the banks where there are several.
 */
export function reactionsOf(
  { loadCases, shafts: lines }: Gearing,
  shafts: readonly FittedShaft[],
  last = lines[lines.length - 1],
  frames?: readonly Frame[],
): Wrench[] {
  const fromBank = (bank: number): Frame =>
    frames && bank !== last.bank ? compose(inverseOf(frames[last.bank]), frames[bank]) : IDENTITY;
  const torques = loadCases.map(({ index, peak }) =>
    scaled(
      added(scaled(axisOf(fromBank(0)), lines[0].drives[index].torque), [0, 0, -last.drives[index].torque]),
      1000 * peak,
    ),
  );
  const largest = mostBy(torques, (one) => dot(one, one));
  const torque = scaled(largest, largest[2] < 0 ? -1 : 1);
  const peak = greatest(loadCases, (loadCase) => loadCase.peak);
  const own = shafts.filter(({ job }) => job.line.index <= last.index);
  const loads = own.flatMap(({ job, hubSeats, beam }) =>
    outsideLoads(job, hubSeats, beam).map((load) =>
      movedWrench(fromBank(job.line.bank), wrenchOf(load, job.line.axis, peak)),
    ),
  );
  const racks = own.flatMap(rackLoads);
  return [1, -1].map((sense) =>
    [
      ...loads,
      ...racks.map(({ force, moment }) => ({
        force: scaled(force, sense * peak),
        moment: scaled(moment, sense * peak),
      })),
    ].reduce(together, { force: [0, 0, 0], moment: scaled(torque, sense) }),
  );
}
