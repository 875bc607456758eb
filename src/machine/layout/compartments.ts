/**
 * The order of things along z. Stages stand in compartments, and bearings in the gaps between compartments. A gap has up to three
 * slots: the rear wall of the compartment before, a neck for shafts whose parts are all overhung, and the next compartment's front wall.
 */
import { IDENTITY } from "../../../geometry/shapes/frame.ts";
import { distance } from "../../../geometry/shapes/segments.ts";
import type { PlacedPort } from "../../gearing/banks.ts";
import { sweepsOf } from "../../gearing/banks.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import { shaftFor } from "../../stages/elements/hub.ts";
import type { Port } from "../../stages/stage.ts";
import { type ShaftJob, wormOn } from "./shaft-jobs.ts";
import { byDiameter, SIDE_GAP } from "./sizing-rules.ts";
import { isInlet, isLinked, OFF_PLANE, offsetOf } from "./units.ts";

export interface Compartment {
  /** Indices among the train's ports. */
  readonly ports: readonly number[];
  /** Its shafts have a bearing on either side of it. */
  readonly straddled: boolean;
  /** Its ports in order along z. Those of one lane stand side by side. */
  readonly lanes: readonly (readonly number[])[];
  /** It begins with the wheel of a corner, and so begins a bank. */
  readonly turns?: boolean;
}

export const [REAR, NECK, FRONT] = [0, 1, 2];
export const SLOTS = 3;

/** A shaft's place in that order, as `gap · SLOTS + slot`. */
export interface BearingPositions {
  readonly slots: readonly [number, number];
  /** From and to where it reaches. */
  readonly extent: readonly [number, number];
}

const isStraddled = ({ casing, seats }: Port): boolean =>
  casing === "split" && seats.every((seat) => seat.reach === "through");

/** Before a shaft is sized, its radius is taken as this share of the diameter for its torque, and this many mm more. */
const GUESSED_RADIUS = { share: 0.65, spare: 3 };

/** Whether every shaft of these stages can run from wall to wall, past the gears and bearings of the others. */
function shareWalls(members: readonly number[], ports: readonly PlacedPort[], jobs: readonly ShaftJob[]): boolean {
  const inside = jobs.filter(({ stations }) => stations.some(({ port }) => members.includes(port.index)));
  const radius = (job: ShaftJob): number => GUESSED_RADIUS.share * shaftFor(job.torque) + GUESSED_RADIUS.spare;
  return inside.every((job) => {
    const foreign = members.filter((index) => job.stations.every((station) => station.port.index !== index));
    const strangers = inside.filter((other) => Math.abs(other.line.index - job.line.index) > 1);
    return (
      foreign.every((index) =>
        sweepsOf(ports[index], 0).every(
          ({ center, diameter }) => distance(center, job.line.axis) - diameter / 2 >= radius(job),
        ),
      ) && strangers.every((other) => distance(other.line.axis, job.line.axis) >= 2 * (radius(job) + radius(other)))
    );
  });
}

/** More lanes would make the shafts long and limp. */
const [MOST_LANES, MOST_STAGES] = [3, 5];

/** The first lane in which a stage clears the others by a side gap, or else a new one. */
function withLane(lanes: Compartment["lanes"], index: number, ports: readonly PlacedPort[]): Compartment["lanes"] {
  const clears = (other: number): boolean =>
    other < index - 1 &&
    // A worm's far bearing stands in its wheel's lane.
    Math.abs(offsetOf(ports[other].frame ?? IDENTITY)) < OFF_PLANE &&
    sweepsOf(ports[other], 0).every((a) =>
      sweepsOf(ports[index], 0).every(
        (b) =>
          distance(a.center, b.center) - (a.diameter + b.diameter) / 2 >=
          byDiameter(SIDE_GAP, Math.min(a.diameter, b.diameter)) / 2,
      ),
    );
  const free = lanes.findIndex((lane) => lane.every(clears));
  return free < 0 ? [...lanes, [index]] : lanes.with(free, [...lanes[free], index]);
}

/** With `apart`, no two stages share a compartment. */
export function compartmentsOf(
  gearing: Gearing,
  jobs: readonly ShaftJob[],
  { apart, interleaved }: { readonly apart: boolean; readonly interleaved: boolean },
): Compartment[] {
  const { ports } = gearing;
  const compartments: Compartment[] = [];
  ports.forEach((port, i) => {
    const [last, straddled] = [compartments.at(-1), isStraddled(port)];
    const isWalledOff = port.frame !== undefined || isInlet(ports, i) || isLinked(gearing, i);
    if (!apart && !isWalledOff && straddled && last?.straddled) {
      const [joined, lanes] = [[...last.ports, i], interleaved ? withLane(last.lanes, i, ports) : [...last.lanes, [i]]];
      if (lanes.length <= MOST_LANES && joined.length <= MOST_STAGES && shareWalls(joined, ports, jobs))
        return void (compartments[compartments.length - 1] = { ...last, ports: joined, lanes });
    }
    compartments.push({ ports: [i], straddled, lanes: [[i]], turns: i > 0 && isInlet(ports, i - 1) });
  });
  return compartments;
}

export function bearingPositionsOf(job: ShaftJob, compartments: readonly Compartment[]): BearingPositions {
  const { stations, end, hollow, linked } = job;
  const own = stations.map(({ port }) =>
    compartments.findIndex((compartment) => compartment.ports.includes(port.index)),
  );
  const straddled = own.filter((compartment) => compartments[compartment].straddled);
  const last = stations[stations.length - 1];
  const before = last.field === "outputJoint" || (!end && last.seat.reach === "before");
  const neck = (own[own.length - 1] + (before ? 0 : 1)) * SLOTS + NECK;
  // On either side of a link, each gear is overhung by as little as it can be. A worm keeps its far bearing.
  const link = own[own.length - 1] * SLOTS;
  const slots: BearingPositions["slots"] = linked
    ? [link + REAR, wormOn(job) ? link + SLOTS + REAR : link + FRONT]
    : straddled.length > 0
      ? [straddled[0] * SLOTS + FRONT, (straddled[straddled.length - 1] + 1) * SLOTS + REAR]
      : [neck, neck];
  const reached = [...slots, ...own.map((compartment) => compartment * SLOTS + FRONT + 1 / 2)];
  return {
    slots,
    extent: [
      end === "start" || hollow?.through ? -Infinity : Math.min(...reached),
      end === "finish" ? Infinity : Math.max(...reached),
    ],
  };
}
