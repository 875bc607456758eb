/** A shaft's loads and its bearings' forces, as the beam has them, at the input angle 0. */
import { mostBy } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, frameAt, transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import { rotate } from "../../../geometry/shapes/segments.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { shareThrust } from "../../checks/bearings/thrust.ts";
import { type ShaftSolution, solveShaft } from "../../checks/shafts/beam.ts";
import type { ShaftLoad } from "../../checks/shafts/model.ts";
import type { Wrench } from "../../machine/housing/reactions.ts";
import { movedWrench, wrenchOf } from "../../machine/housing/reactions.ts";
import type { FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { pilotLoads, shaftLoads } from "../../machine/shafts/statics.ts";
import { turningsOf } from "../../train/parts.ts";
import type { Scene } from "./scene.ts";

export interface LoadedShaft {
  /** On its axis, and at rest. */
  readonly frame: Frame;
  readonly solution: ShaftSolution;
  readonly loads: readonly { readonly z: number; readonly wrench: Wrench }[];
  /** What each bearing puts on its housing, and where. */
  readonly bearings: readonly { readonly at: Point3; readonly force: Point3; readonly thrust: number }[];
}

/** Where a load goes round the shaft, it is taken from the side that is worst for the bearings. */
export function loadedShaft({ train, loadCase }: Scene, shaft: FittedShaft): LoadedShaft {
  const { job, hubSeats, beam, arrangement, supports } = shaft;
  const { site, layout, frames } = train.machine;
  const [{ index, seat }] = job.stations;
  const angle = turningsOf(train, loadCase)[index](seat.body).start;
  const turned = ([x, y, z]: Point3): Point3 => [...rotate([x, y], angle), z];
  const ways = shaftLoads(job, hubSeats, beam, train.banks[job.line.bank].down, pilotLoads(site, job, layout))[
    loadCase
  ].map((way) => {
    const loads = way.map(({ z, force, moment, turning }): ShaftLoad =>
      turning ? { z, force: turned(force), moment: turned(moment) } : { z, force, moment },
    );
    return { loads, solution: solveShaft(beam, loads) };
  });
  const { loads, solution } = mostBy(ways, (way) => way.solution.radial[0] + way.solution.radial[1]);
  const frame = compose(frames[job.line.bank], frameAt(...job.line.axis, 0));
  const axial = shareThrust(arrangement, [supports[0].bearing, supports[1].bearing], solution.radial, solution.thrust);
  const senses =
    arrangement === "X" ? [-1, 1] : arrangement === "O" ? [1, -1] : [1, 1].map(() => Math.sign(solution.thrust));
  return {
    frame,
    solution,
    loads: loads.map((load) => ({ z: load.z, wrench: movedWrench(frame, wrenchOf(load, [0, 0], 1)) })),
    bearings: solution.reactions.map(([x, y], side) => {
      const thrust = senses[side] * axial[side];
      return {
        at: transformPoint(frame, [0, 0, beam.supports[side]]),
        force: transformVector(frame, [-x, -y, thrust]),
        thrust,
      };
    }),
  };
}
