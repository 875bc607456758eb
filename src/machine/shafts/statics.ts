/** A shaft's loads in each load case, and what they put on its bearings. */
import { radians, sum } from "../../../geometry/numeric.ts";
import { polar, rotate } from "../../../geometry/shapes/segments.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { scaled } from "../../../geometry/shapes/vectors.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { meanDiameter } from "../../catalog/bearings.ts";
import type { BearingLoad } from "../../checks/bearings/life.ts";
import type { Arrangement } from "../../checks/bearings/thrust.ts";
import { shareThrust } from "../../checks/bearings/thrust.ts";
import type { ShaftSolution } from "../../checks/shafts/beam.ts";
import { solveShaft } from "../../checks/shafts/beam.ts";
import type { ShaftCase } from "../../checks/shafts/check-shaft.ts";
import type { Shaft, ShaftLoad } from "../../checks/shafts/model.ts";
import { isVertical } from "../../gearing/banks.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { LoadCase } from "../../inputs/load-cases.ts";
import type { Layout, Site } from "../layout/layout.ts";
import type { ShaftJob } from "../layout/shaft-jobs.ts";
import { bendsShaft, isCrossed } from "../layout/shaft-jobs.ts";
import { middleOf, spanOf } from "../stretch.ts";
import type { HubSeat } from "./fitted-shaft.ts";
import { thickestOver } from "./fitted-shaft.ts";
import { nutPreload, springPreload } from "./preload.ts";

/** The directions in which a load that goes round is set against the others. */
const CIRCLING_STEPS = 8;

const turnedBy = ([x, y, z]: Point3, angle: number): Point3 => [...rotate([x, y], angle), z];

export function outsideLoads({ design, path }: ShaftJob, hubSeats: readonly HubSeat[], { steps }: Shaft): ShaftLoad[] {
  const end = hubSeats.find((hubSeat) => !hubSeat.station);
  return (design.loads ?? []).map(({ radial = 0, angle = 0, axial = 0, moment = 0, position }, i) => {
    const field = [...path, "loads", i, "position"];
    const z =
      position ?? (end ? middleOf(end) : refuse(field, "is missing; this shaft has no end for the load to act on"));
    if (design.steps?.length && (z < steps[0].from || z > steps[steps.length - 1].to))
      refuse(field, `${z} lies beyond the shaft`);
    return { z, force: [...polar(radial, radians(angle)), axial], moment: [...polar(moment, radians(angle + 90)), 0] };
  });
}

/** Of steel, in N/mm³. */
const SPECIFIC_WEIGHT = 77e-6;
/** A carrier with its planets, or a ring cup, fills about this share of its casing. */
const FILLED = 0.3;

/** Weight is slight beside a mesh's force, and counts only on end, or on an automatic shaft that nothing else bends. */
export function weightsOn(
  { design, stations }: ShaftJob,
  hubSeats: readonly HubSeat[],
  { steps }: Shaft,
  down: Point3,
): ShaftLoad[] {
  if (!isVertical(down) && (design.steps?.length || bendsShaft(stations))) return [];
  const weight = (z: number, diameter: number, length: number): ShaftLoad => ({
    z,
    force: scaled(down, SPECIFIC_WEIGHT * (Math.PI / 4) * diameter ** 2 * length),
    moment: [0, 0, 0],
  });
  const carried = hubSeats.flatMap(({ station, ...hubSeat }) => {
    if (!station) return [];
    const { seat, port } = station;
    if (seat.outer !== undefined) return [weight(middleOf(hubSeat), seat.outer, seat.length)];
    return [
      weight(
        hubSeat.from - seat.z + port.length / 2,
        port.anchor?.bore ?? port.sweeps[0].diameter,
        FILLED * port.length,
      ),
    ];
  });
  const whole = spanOf(steps);
  return [weight(middleOf(whole), thickestOver(steps, whole) / 1.1, whole.to - whole.from), ...carried];
}

/** For each load case: what a crank's pilot bearing puts on the output that holds it, by the law of the lever. */
export function pilotLoads(
  { jobs }: Site,
  job: ShaftJob,
  { starts, crankSupports, faces }: Layout,
): (ShaftLoad[] | undefined)[] {
  const crank = jobs[job.index - 1];
  if (crank?.build?.role !== "crank" || !crankSupports) return [];
  const [front, z] = crankSupports;
  const onPilot = (
    at: number,
    [x, y]: readonly number[],
    [mx, my]: readonly number[],
    turning?: boolean,
  ): ShaftLoad => ({
    z,
    force: [(x * (at - front) + 1000 * my) / (z - front), (y * (at - front) - 1000 * mx) / (z - front), 0],
    moment: [0, 0, 0],
    turning,
  });
  // The end of the crank is not sized yet, and is taken to be as long as the crank's span.
  const outside = (crank.design.loads ?? []).map(
    ({ radial = 0, angle = 0, moment = 0, position = faces[0] - (z - front) / 2 }) =>
      onPilot(position, polar(radial, radians(angle)), polar(moment, radians(angle + 90))),
  );
  return crank.line.drives.map((_, c) => [
    ...outside,
    ...crank.stations.flatMap(({ seat, port, loads }) =>
      loads[c].map(({ force, moment }) => onPilot(starts[port.index] + seat.z + seat.length / 2, force, moment, true)),
    ),
  ]);
}

/** For each load case, the loads in each direction that is looked at. */
export function shaftLoads(
  job: ShaftJob,
  hubSeats: readonly HubSeat[],
  beam: Shaft,
  down: Point3,
  pilot: readonly (ShaftLoad[] | undefined)[] = [],
): ShaftLoad[][][] {
  const outside = [...outsideLoads(job, hubSeats, beam), ...weightsOn(job, hubSeats, beam, down)];
  return job.line.drives.map(({ torque }, c) => {
    const [steady, circling]: ShaftLoad[][] = [[...outside], []];
    for (const hubSeat of hubSeats) {
      const z = middleOf(hubSeat);
      if (!hubSeat.station)
        steady.push({ z, force: [0, 0, 0], moment: [0, 0, job.end === "start" ? torque : -torque] });
      for (const load of hubSeat.station?.loads[c] ?? [])
        (load.circling ? circling : steady).push({ z, force: load.force, moment: load.moment, turning: load.turning });
    }
    // What turns with the crank goes round the output.
    for (const { turning, ...load } of pilot[c] ?? []) (turning ? circling : steady).push(load);
    // Which way the arm will stand is not known, so its force is taken from every side.
    if (job.riding) {
      const [{ armForce, weight }, z] = [job.riding, middleOf(hubSeats[0])];
      circling.push({ z, force: [armForce * Math.abs(torque) + weight / 2, 0, 0], moment: [0, 0, 0] });
      steady.push({ z, force: scaled(down, -weight), moment: [0, 0, 0] });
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
      const holder = ({ first: 0, second: 1, X: undefined, floating: undefined, O: backwards ? 1 : 0 } as const)[
        arrangement
      ];
      return { solution: solveShaft(beam, all, holder), speed: job.line.drives[c].speed, loadCase: loadCases[c] };
    }),
  );
}

/** Makers add the moment to the radial load, as 2·M over the pitch diameter. */
function onCrossedRollers(
  bearing: Bearing,
  { reactions, radial, thrust }: ShaftSolution,
): Record<"radial" | "axial", number[]> {
  const [[x1, y1], [x2, y2]] = reactions;
  const turning = radial.map((whole, i) => whole - Math.hypot(...reactions[i]));
  const force = Math.hypot(x1 + x2, y1 + y2) + Math.abs(turning[0] - turning[1]);
  const moment = ((Math.hypot(x1 - x2, y1 - y2) + sum(turning)) * bearing.width) / 4;
  const load = force + (2 * moment) / meanDiameter(bearing);
  return { radial: [load, load], axial: [Math.abs(thrust), Math.abs(thrust)] };
}

export function bearingLoads(
  job: ShaftJob,
  cases: readonly ShaftCase[],
  arrangement: Arrangement,
  bearings: readonly [Bearing, Bearing],
): [BearingLoad[], BearingLoad[]] {
  const [factor, preload] = [job.design.bearingFactor ?? 1, springPreload(job, arrangement, bearings)];
  const rigid = nutPreload(job, arrangement, bearings, cases);
  const both: [BearingLoad[], BearingLoad[]] = [[], []];
  for (const { solution, speed, loadCase } of cases) {
    const { radial, axial } = isCrossed(job, bearings)
      ? onCrossedRollers(bearings[0], solution)
      : { radial: solution.radial, axial: shareThrust(arrangement, bearings, solution.radial, solution.thrust) };
    const gained = rigid && Math.max(0, rigid - (factor * (axial[0] + axial[1])) / 2);
    // A pilot bearing's outer ring turns with the output.
    const piloted =
      job.build?.role === "crank"
        ? job.stations[job.stations.length - 1].stage.motions[loadCase?.index ?? 0].output.speed
        : 0;
    for (const i of [0, 1])
      both[i].push({
        radial: factor * radial[i],
        axial: factor * axial[i] + preload + gained,
        speed: Math.abs(speed - i * piloted),
        loadCase,
      });
  }
  return both;
}
