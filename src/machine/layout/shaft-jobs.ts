/** What each shaft has to carry, whatever its size and wherever its stages come to stand. */
import { greatest, mostBy, sum, trimmed } from "../../../geometry/numeric.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import type { Material } from "../../catalog/materials.ts";
import type { Motor } from "../../catalog/motors.ts";
import { peakOn } from "../../checks/bearings/life.ts";
import type { Arrangement } from "../../checks/bearings/thrust.ts";
import { reversalFactor } from "../../checks/joints/key.ts";
import { isVertical, type PlacedPort } from "../../gearing/banks.ts";
import { sweepsOf } from "../../gearing/banks.ts";
import type { Gearing, MovingStage, ShaftLine } from "../../gearing/gearing.ts";
import { bearingOf } from "../../inputs/bearing.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { reversalsOf } from "../../inputs/load-cases.ts";
import { materialOf } from "../../inputs/material.ts";
import type { ShaftDesign } from "../../inputs/shafts.ts";
import type { Seat, SeatLoad } from "../../stages/stage.ts";
import { INPUT, OUTPUT } from "../../stages/stage.ts";
import { isFlooded } from "../oil.ts";
import { mountingOf } from "./construction.ts";
import type { Hollow } from "./hollow-bore.ts";
import { hollowOf } from "./hollow-bore.ts";
import { isLinked, unitIndexOf, unitsOf } from "./units.ts";

export type JointField = "inputJoint" | "outputJoint";

export interface Station {
  readonly seat: Seat;
  readonly stage: MovingStage;
  /** Of the stage, in the train. */
  readonly index: number;
  readonly port: PlacedPort;
  readonly field: JointField;
  /** In each load case. */
  readonly loads: readonly (readonly SeatLoad[])[];
}

/** Whether these parts put more on their shaft than torque and thrust. */
export function bendsShaft(stations: readonly Station[]): boolean {
  return stations.some(({ loads }) =>
    loads[0].some(({ force, moment }) => force[0] || force[1] || moment[0] || moment[1]),
  );
}

/** How a shaft is built in a compact drive, or between two plates. */
export interface Build {
  /**
   * In a "neck" it has both bearings to one side. A "crank" has its second in the output. A "flange" is a short, wide
   * output in a neck, and is "straddled" where its carrier lies between the bearings. An "arbor" runs in bushes.
   */
  readonly role: "neck" | "crank" | "flange" | "straddled" | "arbor";
  readonly arrangement: Arrangement;
  /** The journals that it may have, and the most that the bore of each bearing may be. */
  readonly sizes: readonly number[];
  readonly largest: readonly [number, number];
  /** The bearings of a bore that may go on either side, in the order in which they are tried. */
  readonly candidates: (bore: number, side: number) => readonly Bearing[];
  /** A spring preloads its two ball bearings. */
  readonly sprung?: boolean;
  /** It sits on this motor's shaft. */
  readonly motor?: Motor;
}

export interface ShaftJob {
  readonly line: ShaftLine;
  /** Among the shafts that have bearings. */
  readonly index: number;
  readonly build?: Build;
  readonly design: ShaftDesign;
  readonly path: FieldPath;
  /** Every seat on it, from the input. */
  readonly stations: readonly Station[];
  /** The train's input shaft is coupled at its start, and its output shaft at its finish. */
  readonly end?: "start" | "finish";
  /** It runs from one unit through a link into the next, and has a bearing in each. */
  readonly linked: boolean;
  /** The largest, with the application factor. */
  readonly torque: number;
  /** The peak load over that, and the largest thrust at the peak load. */
  readonly peak: number;
  readonly peakThrust: number;
  /** f_W of its keys. */
  readonly f_W: number;
  /** The design gives no place along z to anything. */
  readonly unplaced: boolean;
  /** Its corners have standard undercuts and radii, and its ends have centre holes. */
  readonly standardCorners: boolean;
  /** It is left free lengthwise, to follow a herringbone. */
  readonly floats: boolean;
  readonly material?: Material;
  readonly bearings: readonly [Bearing | undefined, Bearing | undefined];
  /** Whether the shaft goes into the open air before its first bearing, and after its second. */
  readonly sealed: readonly [boolean, boolean];
  readonly inPlummerBlocks: boolean;
  readonly hollow?: Hollow;
  /** Where the gearbox rides on this shaft, in N: its arm's force for each N·m of the shaft's torque, and its rough weight. */
  readonly riding?: { readonly armForce: number; readonly weight: number };
}

function requireComplete(
  { steps = [], start, supports = [], size, end, sleeves, spacers, circlips, lockNuts }: ShaftDesign,
  path: FieldPath,
  stations: readonly Station[],
  coupled: boolean,
  positions: readonly (number | undefined)[],
): void {
  if (end && !coupled) refuse([...path, "end"], "is given, but only the train's first and last shafts have an end");
  if (end?.thread !== undefined && (end.diameter ?? Infinity) <= end.thread)
    refuse(
      [...path, "end", "thread"],
      `M${end.thread} leaves no shoulder on the Ø${end.diameter} end; give a smaller thread`,
    );
  if (circlips && lockNuts) refuse([...path, "lockNuts"], "is given beside circlips; give only one of the two");
  if (sleeves?.length && spacers === false)
    refuse([...path, "spacers"], "false does not agree with the given spacers; leave it out");
  if (steps.length === 0) {
    if (sleeves?.length)
      refuse([...path, "sleeves"], "are given, but only a shaft with given steps can place its spacers");
    if (start !== undefined) refuse([...path, "start"], `${start} is given without the steps that begin there`);
    if (end?.position !== undefined)
      refuse(
        [...path, "end", "position"],
        `${end.position} is given, but only a shaft with given steps can place its end`,
      );
    return;
  }
  const because = "a shaft whose steps are given needs it";
  if (size !== undefined) refuse([...path, "size"], `${size} is given beside the steps; give only one of the two`);
  if (start === undefined) refuse([...path, "start"], `is missing; ${because}`);
  for (const i of [0, 1])
    if (supports[i]?.position === undefined) refuse([...path, "supports", i, "position"], `is missing; ${because}`);
  for (const { stage, index } of stations)
    if (positions[index] === undefined) refuse([...stage.path, "position"], `is missing; ${because}`);
  steps.forEach(({ bore = 0, diameter, endDiameter = diameter }, i) => {
    const least = Math.min(diameter, endDiameter);
    if (bore > 0.95 * least)
      refuse([...path, "steps", i, "bore"], `${bore} leaves no wall; give at most ${trimmed(0.95 * least)} mm`);
  });
}

/** Whether given steps run on well past a bearing with no stage there, as an axle's do. */
function runsOut(
  { steps = [], start = 0, supports = [] }: ShaftDesign,
  side: 0 | 1,
  stages: readonly number[],
): boolean {
  if (steps.length === 0) return false;
  const [bearing, sign] = [supports[side].position ?? 0, side === 0 ? -1 : 1];
  const tip = side === 0 ? start : start + sum(steps.map((step) => step.length));
  const thickest = Math.max(...steps.map((step) => step.diameter));
  return sign * (tip - bearing) > 1.5 * thickest && stages.every((z) => sign * (z - bearing) < 0);
}

/** The arm is taken to be as short as the gears allow, and the input's torque to add to the output's. */
function armForceOf(gearing: Gearing): number {
  const { design, shafts, ports } = gearing;
  const [unit] = unitsOf(gearing).slice(-1);
  const outlet = unit.inlet === undefined ? undefined : ports[unit.ports[0]].frame;
  const [first, last] = [shafts[0], shafts[shafts.length - 1]];
  const own = shafts.filter(({ bank }) => bank === last.bank);
  const side = (outlet?.[2] ?? sum(own.map(({ axis }) => axis[0] - last.axis[0]))) > 0 ? 1 : -1;
  const sweeps = unit.ports.flatMap((i) => (ports[i].casing === "none" ? [] : sweepsOf(ports[i], 0)));
  const arm =
    design.mounting?.arm ??
    greatest(sweeps, ({ center, diameter }) => side * (center[0] - last.axis[0]) + diameter / 2);
  return (1000 * (1 + Math.abs(first.drives[0].torque / last.drives[0].torque || 0))) / arm;
}

/** In N/mm³ of the cylinders that a stage sweeps: steel, and for parallel gears 2.5 times as much in shafts and housing. */
const SWEPT_WEIGHT = { split: 3.5 * 77e-6, round: 1.5 * 77e-6, none: 0 };

/** The shafts are sized before there is a housing to weigh. */
const roughWeightOf = ({ ports }: Gearing): number =>
  sum(
    ports.flatMap(({ casing, sweeps }) =>
      sweeps.map(({ diameter, length }) => (SWEPT_WEIGHT[casing] * Math.PI * diameter ** 2 * length) / 4),
    ),
  );

/** The output shaft of a gearbox that rides on it. A railway axle's own rating holds its link's force. */
function ridden(job: ShaftJob, gearing: Gearing): ShaftJob {
  const kind = mountingOf(gearing);
  if ((kind !== "shaft" && kind !== "link") || job.design.axle) return job;
  const riding = { armForce: armForceOf(gearing), weight: roughWeightOf(gearing) };
  if (kind === "link") return { ...job, riding };
  for (const key of ["end", "outputJoint"] as const)
    if (Object.keys(job.design[key] ?? {}).length > 0)
      refuse(
        [...job.path, key],
        'is given, but a hollow shaft has no end; give its "bore" and "fixing" under the mounting',
      );
  return { ...job, riding, hollow: hollowOf(gearing.design.mounting ?? {}, job) };
}

export function shaftJobs(gearing: Gearing): ShaftJob[] {
  const { design, shafts, stages, loadCases } = gearing;
  const pinned = design.shafts ?? [];
  if (pinned.slice(shafts.length).some((shaft) => Object.keys(shaft).length > 0)) {
    refuse(["shafts"], `a list of ${pinned.length} is not allowed; this train has ${shafts.length} shafts`);
  }
  const loads = stages.map(({ stage, motions }) => motions.map((motion) => stage.loads(motion)));
  const positions = design.stages.map((stage) => stage.position);
  const blocks = design.housing?.blocks ?? ((design.format ?? 1) > 1 ? "bought" : "cast");
  const floating: boolean[] = [];
  const places = [...positions, ...pinned.flatMap(({ supports = [] }) => supports.map(({ position }) => position))];
  const jobs = shafts.map((line): ShaftJob => {
    const own = pinned[line.index] ?? {};
    const path = ["shafts", line.index];
    const stations = line.bodies.flatMap(({ stage, body }) => {
      const index = stages.indexOf(stage);
      return stage.ports.flatMap((port) =>
        port.seats
          .filter((seat) => seat.body === body)
          .map((seat): Station => ({
            seat,
            stage,
            index,
            port,
            field: body === INPUT ? "outputJoint" : "inputJoint",
            loads: loads[index].map((all) => all.filter((load) => load.part === seat.part)),
          })),
      );
    });
    const isLast = line.index === shafts.length - 1 && !stages[stages.length - 1].stage.slides;
    const end = line.index === 0 ? "start" : isLast ? "finish" : undefined;
    const { port } = stations[stations.length - 1];
    const linked = stations[0].port !== port && isLinked(gearing, port.index);
    requireComplete(own, path, stations, end !== undefined, positions);
    const [first, second] = [0, 1].map((i) => {
      const bearing = own.supports?.[i]?.bearing;
      return bearing === undefined ? undefined : bearingOf(bearing, [...path, "supports", i, "bearing"]);
    });
    const pushed =
      own.loads?.some(({ axial }) => axial) ||
      stations.some((station) => station.loads[0].some(({ force }) => force[2] !== 0));
    // Of two shafts that herringbone teeth join, the first floats if it can, and otherwise the second.
    const follows = stations.some(
      ({ seat, field }) =>
        seat.selfCentring && (field === "outputJoint" || seat.body !== OUTPUT || !floating[line.index - 1]),
    );
    floating.push(own.arrangement === undefined ? follows && !pushed : own.arrangement === "floating");
    const middles = stations.map(({ index }) => positions[index] ?? 0);
    const opensOn = (field: JointField): boolean =>
      stations.some((station) => station.field === field && station.port.casing === "none");
    const heaviest = mostBy(loadCases, ({ index }) => Math.abs(line.drives[index].torque));
    const torque = design.duty.applicationFactor * Math.abs(line.drives[heaviest.index].torque);
    const peakOf = (load: (c: number) => number): number =>
      greatest(
        loadCases,
        (loadCase) => peakOn({ loadCase }, { peak: own.peakFactor }) * Math.abs(load(loadCase.index)),
      );
    const outsideThrust = sum((own.loads ?? []).map(({ axial = 0 }) => axial));
    const thrustIn = (c: number): number =>
      outsideThrust + sum(stations.flatMap((station) => station.loads[c].map(({ force }) => force[2])));
    return {
      line,
      index: line.index,
      design: own,
      path,
      stations,
      unplaced: places.every((z) => z === undefined),
      floats: floating[line.index],
      end,
      linked,
      standardCorners: (design.format ?? 1) > 1 && !(own.material && materialOf(own.material).plastic),
      torque,
      peak: peakOf((c) => line.drives[c].torque) / torque || 1,
      peakThrust: peakOf(thrustIn),
      f_W: reversalFactor(reversalsOf(design.duty), heaviest.opposed),
      material: own.material === undefined ? undefined : materialOf(own.material),
      bearings: [first, second],
      inPlummerBlocks: blocks === "bought" && stations.every(({ port }) => port.casing === "none"),
      sealed: [
        // On end, or out of a flooded box, the oil would run through the link.
        end === "start" ||
          opensOn("inputJoint") ||
          runsOut(own, 0, middles) ||
          (linked &&
            (isVertical(gearing.banks[line.bank].down) ||
              isFlooded(gearing, unitsOf(gearing)[unitIndexOf(gearing, port.index - 1)]))),
        end === "finish" || opensOn("outputJoint") || runsOut(own, 1, middles),
      ],
    };
  });
  return jobs.with(-1, ridden(jobs[jobs.length - 1], gearing));
}

/** Whether one set of crossed rollers stands for both its bearings. */
export const isCrossed = ({ build }: ShaftJob, [{ type }]: readonly Bearing[]): boolean =>
  build?.role === "flange" && type === "crossed";

/** Its station whose gear meshes round a corner, and so must be set lengthwise. */
export const cornerOn = ({ stations }: ShaftJob): Station | undefined =>
  stations.findLast(({ stage, port }) => stage.stage.outlet !== undefined && port.casing !== "none");

/** The seat of a worm, or of a crossed gear, that lies out of the parting plane between two bores. */
export function wormOn({ stations }: ShaftJob): Seat | undefined {
  const { seat, stage, port } = stations[stations.length - 1];
  return stage.stage.outlet && !port.frame && port.casing !== "none" && seat.reach === "through" ? seat : undefined;
}

/** A bevel pinion's shaft whose bearings lie between a collar behind the pinion and a nut. A groove's play would move it. */
export function isClamped({ stations, design, linked }: ShaftJob): boolean {
  const { seat, stage, port } = stations[stations.length - 1];
  const isPinion =
    stage.stage.outlet !== undefined && !port.frame && port.casing !== "none" && seat.reach !== "through";
  return isPinion && !linked && !design.steps?.length && (design.lockNuts ?? !design.circlips);
}

/** Whether a lock nut holds this bearing, in place of a circlip. */
export function hasNut(job: ShaftJob, { paired }: Pick<Bearing, "paired">, side: number): boolean {
  const { lockNuts, circlips, steps } = job.design;
  if (lockNuts !== undefined || circlips || steps?.length) return lockNuts ?? false;
  return isClamped(job) ? side === 0 : paired !== undefined && wormOn(job) !== undefined;
}
