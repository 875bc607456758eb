/** A shaft's loads in each load case, and what they put on its bearings. */
import { radians } from "../../geometry/numeric.ts";
import { polar, rotate } from "../../geometry/shapes/segments.ts";
import type { Point3 } from "../../geometry/shapes/shape.ts";
import type { Bearing } from "../catalog/bearings.ts";
import type { BearingLoad } from "../checks/bearings/life.ts";
import type { Arrangement } from "../checks/bearings/thrust.ts";
import { shareThrust } from "../checks/bearings/thrust.ts";
import { solveShaft } from "../checks/shafts/beam.ts";
import type { ShaftCase } from "../checks/shafts/check-shaft.ts";
import type { Shaft, ShaftLoad } from "../checks/shafts/model.ts";
import { refuse } from "../design/design-error.ts";
import type { LoadCase } from "../design/duty.ts";
import type { ShaftJob } from "./shaft-jobs.ts";
import type { Hold } from "./shaft-types.ts";
import { middleOf } from "./shaft-types.ts";

/** The directions in which a load that goes round is set against the others. */
const CIRCLING_STEPS = 8;

const turnedBy = ([x, y, z]: Point3, angle: number): Point3 => [...rotate([x, y], angle), z];

function outsideLoads({ design, path }: ShaftJob, holds: readonly Hold[], { steps }: Shaft): ShaftLoad[] {
  const end = holds.find((hold) => !hold.station);
  return (design.loads ?? []).map(({ radial = 0, angle = 0, axial = 0, position }, i) => {
    const field = [...path, "loads", i, "position"];
    const z =
      position ?? (end ? middleOf(end) : refuse(field, "is missing; this shaft has no end for the load to act on"));
    if (design.steps?.length && (z < steps[0].from || z > steps[steps.length - 1].to))
      refuse(field, `${z} lies beyond the shaft`);
    return { z, force: [...polar(radial, radians(angle)), axial], moment: [0, 0, 0] };
  });
}

/** For each load case, the loads in each direction that is looked at. */
export function shaftLoads(job: ShaftJob, holds: readonly Hold[], beam: Shaft): ShaftLoad[][][] {
  const outside = outsideLoads(job, holds, beam);
  return job.line.drives.map(({ torque }, c) => {
    const [steady, circling]: ShaftLoad[][] = [[...outside], []];
    for (const hold of holds) {
      const z = middleOf(hold);
      if (!hold.station) steady.push({ z, force: [0, 0, 0], moment: [0, 0, job.end === "start" ? torque : -torque] });
      for (const load of hold.station?.loads[c] ?? [])
        (load.circling ? circling : steady).push({ z, force: load.force, moment: load.moment, turning: load.turning });
    }
    if (circling.length === 0 || steady.every(({ force }) => !force[0] && !force[1])) return [[...steady, ...circling]];
    return Array.from({ length: CIRCLING_STEPS }, (_, i) => {
      const angle = (2 * Math.PI * i) / CIRCLING_STEPS;
      return [
        ...steady,
        ...circling.map(({ z, force, moment }) => ({
          z,
          force: turnedBy(force, angle),
          moment: turnedBy(moment, angle),
        })),
      ];
    });
  });
}

export function solveCases(
  job: ShaftJob,
  beam: Shaft,
  loads: readonly ShaftLoad[][][],
  arrangement: Arrangement,
  loadCases: readonly LoadCase[],
): ShaftCase[][] {
  return loads.map((directions, c) =>
    directions.map((all) => {
      const backwards = all.reduce((thrust, { force }) => thrust + force[2], 0) < 0;
      const holder = ({ first: 0, second: 1, X: undefined, O: backwards ? 1 : 0 } as const)[arrangement];
      return { solution: solveShaft(beam, all, holder), speed: job.line.drives[c].speed, loadCase: loadCases[c].name };
    }),
  );
}

export function bearingLoads(
  job: ShaftJob,
  cases: readonly ShaftCase[],
  arrangement: Arrangement,
  bearings: readonly [Bearing, Bearing],
): [BearingLoad[], BearingLoad[]] {
  const factor = job.design.bearingFactor ?? 1;
  const both: [BearingLoad[], BearingLoad[]] = [[], []];
  for (const { solution, speed, loadCase } of cases) {
    const axial = shareThrust(arrangement, bearings, solution.radial, solution.thrust);
    for (const i of [0, 1])
      both[i].push({ radial: factor * solution.radial[i], axial: factor * axial[i], speed: Math.abs(speed), loadCase });
  }
  return both;
}
