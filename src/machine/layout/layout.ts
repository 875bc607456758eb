/** Turns the order of compartments and slots into z, given the room that each shaft's bearings need. */
import { greatest } from "../../../geometry/numeric.ts";
import { sweepsOf } from "../../gearing/banks.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import { type Stretch } from "../stretch.ts";
import type { BearingPositions, Compartment } from "./compartments.ts";
import { bearingPositionsOf, compartmentsOf, FRONT, NECK, REAR, SLOTS } from "./compartments.ts";
import { type Construction } from "./construction.ts";
import { cornerRoom } from "./corner-room.ts";
import { leastStartOf } from "./rack-room.ts";
import type { ShaftJob } from "./shaft-jobs.ts";
import { byDiameter, SIDE_GAP, WALL } from "./sizing-rules.ts";
import { type Bearings, slotsOf, tailOf } from "./slots.ts";
import { unitIndexOf } from "./units.ts";

/** What stays the same while the shafts are sized. */
export interface Site {
  readonly gearing: Gearing;
  readonly construction: Construction;
  /** Neighbouring bearings leave room between them for a screw of the parting flange. */
  readonly screwsBetween: boolean;
  /** Of the shafts that have bearings, and of those that float, sit on the motor or turn on a pin. */
  readonly jobs: readonly ShaftJob[];
  readonly others: readonly ShaftJob[];
  /** Takes the place of `layOut`, in a style other than the cast one. */
  readonly layOut?: (site: Site, bearings: readonly Bearings[]) => Layout;
  readonly compartments: readonly Compartment[];
  readonly bearingPositions: readonly BearingPositions[];
  /** For each compartment: from a turning face to a wall or to the next stage, and the thickness of its casing. */
  readonly sideGaps: readonly number[];
  readonly walls: readonly number[];
  /** By a corner's inlet port: how far its box reaches from the crossing, back and onwards, once that is known. */
  readonly reaches?: ReadonlyMap<number, readonly number[]>;
}

/** A hollow shaft runs right through where its first bearing lies in the front wall, with nothing else on its axis. */
export const openedJobs = (jobs: readonly ShaftJob[], compartments: readonly Compartment[]): ShaftJob[] =>
  jobs.map((job) => {
    if (!job.hollow) return job;
    const front = compartments.findIndex(({ ports }) => ports.includes(job.stations[0].port.index));
    return (front === 0 || compartments[front].turns) && compartments[front].straddled
      ? { ...job, hollow: { ...job.hollow, through: true }, sealed: [true, true] }
      : job;
  });

/** How a layout differs from the usual one. */
export interface Variant {
  readonly apart: boolean;
  /** The shafts of these ports have both their bearings to one side. */
  readonly overhung?: readonly number[];
  readonly tight?: boolean;
}

export function siteOf(
  gearing: Gearing,
  jobs: readonly ShaftJob[],
  construction: Construction,
  { apart, overhung = [], tight = false }: Variant,
): Site {
  const compartments = compartmentsOf(gearing, jobs, { apart, interleaved: construction.interleaved }).map(
    (compartment) =>
      compartment.ports.some((i) => overhung.includes(i)) && !compartment.turns
        ? { ...compartment, straddled: false }
        : compartment,
  );
  const largest = compartments.map((compartment) =>
    Math.max(...compartment.ports.flatMap((i) => sweepsOf(gearing.ports[i], 0).map((sweep) => sweep.diameter))),
  );
  // A housing that is parted in the plane has one wall round all its stages.
  const units = compartments.map(({ ports }) => unitIndexOf(gearing, ports[0]));
  const walled = largest.map((own, c) =>
    construction.partings[units[c]]
      ? Math.max(
          ...largest.filter(
            (_, k) => units[k] === units[c] && gearing.ports[compartments[k].ports[0]].casing !== "none",
          ),
        )
      : own,
  );
  const opened = openedJobs(jobs, compartments);
  return {
    gearing,
    construction,
    screwsBetween: construction.partings.some(Boolean) && !tight,
    jobs: opened,
    others: [],
    compartments,
    bearingPositions: opened.map((job) => bearingPositionsOf(job, compartments)),
    sideGaps: largest.map((diameter) => Math.ceil(byDiameter(SIDE_GAP, diameter))),
    walls: walled.map((diameter) => gearing.design.housing?.wall ?? Math.ceil(byDiameter(WALL, diameter))),
  };
}

export interface Layout {
  /** z at which each port begins, in its bank. */
  readonly starts: readonly number[];
  /** The inner faces of each compartment. */
  readonly chambers: readonly (readonly [number, number])[];
  /** z at which each shaft's two bearings begin. */
  readonly supports: readonly (readonly [number, number])[];
  /** The faces of the whole housing, beyond which the shaft ends lie. */
  readonly faces: readonly [number, number];
  /** The same for each bank, where the train turns a corner. */
  readonly bankFaces?: readonly (readonly [number, number])[];
  /** Where a crank's two bearings bear. */
  readonly crankSupports?: readonly [number, number];
  /** Where a part sits on the motor's shaft: the motor's face, and the inner face of the wall that the part passes. */
  readonly motor?: { readonly face: number; readonly wall: number };
}

export function layOut(site: Site, bearings: readonly Bearings[]): Layout {
  const { gearing, jobs, compartments, bearingPositions, sideGaps, walls } = site;
  const slots = slotsOf(site, bearings);
  const { lengths, lips } = slots;
  const corners = compartments.map(({ turns }, c) => (turns ? cornerRoom(site, bearings, c - 1, slots) : undefined));
  const depthOf = (slot: number): number => lengths[slot] + lips[slot];
  const gapLength = (gap: number): number =>
    [REAR, NECK, FRONT].reduce((total, slot) => total + lengths[gap * SLOTS + slot] + lips[gap * SLOTS + slot], 0);

  // A compartment whose walls hold no bearings still has walls, or else needs room for the heads of its neighbours' screws.
  const margins = compartments.map((compartment, c) => sideGaps[c] + (compartment.straddled ? 0 : walls[c]));
  const starts: number[] = [];
  const outer: [number, number][] = [];
  const chambers = compartments.map((compartment, c): [number, number] => {
    const [first] = compartment.ports;
    const [corner, ahead] = [corners[c], corners[c + 1]];
    let next = c === 0 ? 0 : outer[c - 1][1] + gapLength(c) + (ahead ? -ahead.inlet.from : margins[c]);
    // A new bank has a z of its own, which starts anew.
    if (corner) next = 0;
    // A rack's pinion takes its bearing out with it, so that it overhangs no more than usual.
    const short = c > 0 ? leastStartOf(site, gearing.ports[first], starts, outer[0][0] - gapLength(0)) - next : 0;
    if (short > 0) {
      const slot = bearingPositions[jobs.length - 1].slots[1];
      (slot % SLOTS === NECK ? lengths : lips)[slot] += Math.ceil(short);
      next += Math.ceil(short);
    }
    let [from, to] = [Infinity, -Infinity];
    const stretchOf = (i: number): Stretch =>
      corner && i === first ? corner.lane : { from: 0, to: gearing.ports[i].length };
    for (const lane of corner?.reversed ? compartment.lanes.toReversed() : compartment.lanes) {
      const widest = greatest(lane, (i) => stretchOf(i).to - stretchOf(i).from);
      for (const i of lane) {
        const [{ length, position }, own] = [gearing.ports[i], stretchOf(i)];
        starts[i] =
          position === undefined ? next + (widest - (own.to - own.from)) / 2 - own.from : position - length / 2;
        [from, to] = [Math.min(from, starts[i] + own.from), Math.max(to, starts[i] + own.to)];
      }
      next = to + sideGaps[c];
    }
    if (ahead) return (outer[c] = [starts[first] + ahead.inlet.from, starts[first] + ahead.inlet.to]);
    if (corner)
      [from, to] = [
        Math.min(from, starts[first] + corner.least.from + sideGaps[c]),
        Math.max(to, starts[first] + corner.least.to - sideGaps[c]),
      ];
    outer[c] = [from - margins[c], to + margins[c]];
    return [from - sideGaps[c], to + sideGaps[c]];
  });

  const slotStart = (slot: number): number => {
    const gap = Math.floor(slot / SLOTS);
    const depth = (kind: number): number => depthOf(gap * SLOTS + kind);
    if (slot % SLOTS === FRONT) return outer[gap][0] - depth(FRONT);
    if (slot % SLOTS === REAR) return outer[gap - 1][1];
    return gap === 0 ? outer[0][0] - depth(FRONT) - depth(NECK) : outer[gap - 1][1] + depth(REAR);
  };
  const supports = jobs.map((job, i): [number, number] => {
    const [first, second] = bearingPositions[i].slots.map((slot, side) => {
      const { width } = bearings[i][side];
      const pinned = job.design.supports?.[side]?.position;
      if (pinned !== undefined) return pinned - width / 2;
      const [start, tail] = [slotStart(slot), tailOf(job, bearings[i], side)];
      if (slot % SLOTS === NECK) return side === 0 ? start + tail : start + lengths[slot] - tail - width;
      return slot % SLOTS === FRONT ? start + lengths[slot] - width : start + lips[slot];
    });
    return [first, second];
  });
  const facesOf = (own: readonly number[]): readonly [number, number] => [
    Math.min(...own.map((c) => outer[c][0])) - (corners[own[0]] ? depthOf(own[0] * SLOTS + FRONT) : gapLength(own[0])),
    Math.max(...own.map((c) => outer[c][1])) + gapLength(own[own.length - 1] + 1),
  ];
  const bankFaces = gearing.banks.map((_, bank) =>
    facesOf(compartments.flatMap(({ ports }, c) => (gearing.ports[ports[0]].bank === bank ? c : []))),
  );
  return { starts, chambers, supports, faces: [bankFaces[0][0], bankFaces[bankFaces.length - 1][1]], bankFaces };
}

/** The site of a style that has no compartments. */
export function bareSite(
  gearing: Gearing,
  construction: Construction,
  jobs: readonly ShaftJob[],
  others: readonly ShaftJob[],
  own: Site["layOut"],
): Site {
  const compartments = gearing.ports.map(({ index }) => ({ ports: [index], straddled: false, lanes: [[index]] }));
  const sideGaps = gearing.ports.map(({ sweeps }) =>
    Math.ceil(
      byDiameter(
        SIDE_GAP,
        greatest(sweeps, ({ diameter }) => diameter),
      ),
    ),
  );
  return {
    gearing,
    construction,
    screwsBetween: false,
    jobs,
    others,
    layOut: own,
    compartments,
    bearingPositions: [],
    sideGaps,
    walls: [],
  };
}
