/** Turns the order of compartments and slots into z, given the room that each shaft's bearings need. */
import { greatest, sum } from "../../../geometry/numeric.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { type Bolt, keyArm } from "../../catalog/bolts.ts";
import { shaftCirclip } from "../../catalog/circlips.ts";
import { lockNutFor, threadLength } from "../../catalog/lock-nuts.ts";
import { plummerBlockFor } from "../../catalog/plummer-blocks.ts";
import { sealFor } from "../../catalog/seals.ts";
import { sweepsOf } from "../../gearing/banks.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import { spanOf, type Stretch, widened } from "../stretch.ts";
import type { BearingPositions, Compartment } from "./compartments.ts";
import { bearingPositionsOf, compartmentsOf, FRONT, NECK, REAR, SLOTS } from "./compartments.ts";
import { type Construction, isPartedInPlane } from "./construction.ts";
import { cornerOf, laneOf, standOff, wheelReach } from "./corner.ts";
import type { ShaftJob } from "./shaft-jobs.ts";
import { bendsShaft } from "./shaft-jobs.ts";
import {
  BEARING_LIP,
  byDiameter,
  COVER_PLATE,
  flangeWidth,
  HOUSING_STOP,
  LINK,
  linkBolt,
  linkLength,
  NECK_SPREAD,
  partingBolt,
  SCREW_ROOM,
  SIDE_GAP,
  sleeveWall,
  WALL,
} from "./sizing-rules.ts";
import { isInlet, isLinked, sharesBox, unitIndexOf } from "./units.ts";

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

/** Outside a bearing: first a circlip, a nut or a collar, then a seal or the plate of a cover. */
export function outboardOf(bearing: Bearing, job: ShaftJob, side: number): { retainer: number; cover: number } {
  const { sealed, design, build } = job;
  const { grooveWidth, land } = shaftCirclip(bearing.bore);
  const onShaft = design.lockNuts ? threadLength(lockNutFor(bearing.bore)) : grooveWidth + land;
  const seal = sealFor(bearing.bore).width + 1;
  if (build) {
    // The housing has no cover here, but a shoulder or a retaining ring.
    const inHousing = build.role === "arbor" ? 0.5 : byDiameter(HOUSING_STOP, bearing.outer);
    return {
      retainer: Math.ceil(Math.max(inHousing, build.arrangement === "X" ? 0 : onShaft + (design.lockNuts ? 1 : 0))),
      cover: hasLipSeal(job, bearing, side) ? seal : 0,
    };
  }
  const plate = Math.ceil(byDiameter(COVER_PLATE, bearing.outer));
  return { retainer: Math.ceil(1 + onShaft), cover: sealed[side] ? Math.max(plate, seal) : plate };
}

/** A sealed bearing keeps grease in by itself, unless the design asks for a seal. */
export const hasLipSeal = ({ sealed, design }: ShaftJob, bearing: Bearing, side: number): boolean =>
  sealed[side] && (!bearing.sealed || (design.seal ?? design.sealType) !== undefined);

/** Inside a bearing, for the housing's shoulder. */
const lipOf = (bearing: Bearing): number => Math.ceil(byDiameter(BEARING_LIP, bearing.outer));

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

export type Bearings = readonly [Bearing, Bearing];

/** From a bearing's face to that of its plummer block, and 1 mm more; 0 without one. */
function cheekOf({ inPlummerBlocks }: ShaftJob, { outer, width }: Bearing): number {
  const block = inPlummerBlocks ? plummerBlockFor(outer) : undefined;
  return block ? Math.ceil((block.width - width) / 2 + 1) : 0;
}

function tailOf(job: ShaftJob, bearings: Bearings, side: number): number {
  const { retainer, cover } = outboardOf(bearings[side], job, side);
  return Math.max(retainer + cover, cheekOf(job, bearings[side]));
}

/** Two bearings in a neck stand further apart when they have a moment to take. */
function neckLength(job: ShaftJob, bearings: Bearings): number {
  const bent = job.design.loads?.length || bendsShaft(job.stations);
  const between = Math.max(
    Math.ceil((bent ? NECK_SPREAD.bent : NECK_SPREAD.plain) * bearings[0].bore + 2),
    cheekOf(job, bearings[0]) + cheekOf(job, bearings[1]),
  );
  return tailOf(job, bearings, 0) + bearings[0].width + between + bearings[1].width + tailOf(job, bearings, 1);
}

/** Along z, for each slot: its bearings with all that lies on their far side, and the lips towards the gears. */
interface Slots {
  readonly lengths: number[];
  readonly lips: number[];
}

/** A link's bearing has its own outboard side towards the gears. */
const facesInwards = (slot: number, side: number): boolean => slot % SLOTS === (side === 0 ? REAR : FRONT);

function slotsOf(site: Site, bearings: readonly Bearings[]): Slots {
  const { gearing, jobs, compartments, bearingPositions, sideGaps, walls } = site;
  const lengths = Array.from({ length: (compartments.length + 1) * SLOTS }, () => 0);
  const lips = lengths.slice();
  jobs.forEach((job, i) => {
    const { slots } = bearingPositions[i];
    slots.forEach((slot, side) => {
      const bearing = bearings[i][side];
      if (slot % SLOTS === NECK) return void (lengths[slot] = Math.max(lengths[slot], neckLength(job, bearings[i])));
      const { retainer, cover } = outboardOf(bearing, job, side);
      const [lip, tail] = facesInwards(slot, side)
        ? [Math.max(lipOf(bearing), retainer + (job.sealed[side] ? cover : 0)), retainer]
        : [lipOf(bearing), tailOf(job, bearings[i], side)];
      [lengths[slot], lips[slot]] = [Math.max(lengths[slot], bearing.width + tail), Math.max(lips[slot], lip)];
    });
    if (!job.linked) return;
    const { size } = linkBoltOf(job, bearings[i]);
    lengths[slots[0] - REAR + NECK] = linkLength(size);
    for (const slot of [slots[0], slots[0] - REAR + FRONT])
      lengths[slot] = Math.max(lengths[slot], Math.ceil(LINK.boss * size - lips[slot]));
  });
  // The flange that holds the halves together runs along each outer wall, and the covers lie beyond it.
  const portOf = (c: number): number => compartments[c].ports[0];
  const isOpen = (c: number): boolean => !compartments[c] || gearing.ports[portOf(c)].casing === "none";
  const isApart = (c: number): boolean =>
    isOpen(c - 1) || isOpen(c) || compartments[c].turns || isLinked(gearing, portOf(c));
  compartments.forEach(({ straddled }, c) => {
    if (isOpen(c) || !straddled || !isPartedInPlane(site, portOf(c)) || isInlet(gearing.ports, portOf(c))) return;
    const outer = [...(isApart(c) ? [c * SLOTS + FRONT] : []), ...(isApart(c + 1) ? [(c + 1) * SLOTS + REAR] : [])];
    for (const slot of outer)
      lengths[slot] = Math.max(
        lengths[slot],
        Math.ceil(flangeWidth(walls[c]) + partingBolt(walls[c]).size - lips[slot]),
      );
  });
  // Between two partitions, the screws of a casing's flange face the next casing, and a key needs room before that.
  compartments.forEach(({ straddled, lanes, ports }, c) => {
    if (isOpen(c - 1) || isOpen(c + 1) || gearing.ports[ports[0]].casing !== "split" || isPartedInPlane(site, ports[0]))
      return;
    const { size } = partingBolt(walls[c]);
    const half = sum(lanes.map((lane) => greatest(lane, (i) => gearing.ports[i].length))) / 2 + sideGaps[c];
    const [front, rear] = [c * SLOTS + FRONT, (c + 1) * SLOTS + REAR];
    const wall = straddled ? Math.max(lengths[front] + lips[front], lengths[rear] + lips[rear]) : walls[c];
    const short =
      SCREW_ROOM.before * size + Math.max(SCREW_ROOM.shank * size + 1, keyArm(size)) + walls[c] - half - wall;
    if (short > 0)
      lengths[lengths[front] + lips[front] >= lengths[rear] + lips[rear] ? front : rear] += 2 * Math.ceil(short);
  });
  return { lengths, lips };
}

export const linkBoltOf = ({ torque, peak }: ShaftJob, [first, second]: Bearings): Bolt =>
  linkBolt(Math.min(first.outer, second.outer), peak * torque);

/** What a corner asks of its two compartments, each measured from the start of its own port. */
interface CornerRoom {
  /** The inner faces of the bosses on the input's axis. */
  readonly inlet: Stretch;
  /** The wheel's lane, and the least that its compartment must hold. */
  readonly lane: Stretch;
  readonly least: Stretch;
  /** The lanes of the later stages lie on the side of the apex, which would otherwise be empty. */
  readonly reversed: boolean;
}

/** `c` is the compartment of the first gear. Its slots are lengthened until their covers lie outside the box. */
function cornerRoom(site: Site, bearings: readonly Bearings[], c: number, { lengths, lips }: Slots): CornerRoom {
  const { gearing, jobs, compartments, sideGaps, walls, reaches } = site;
  const [inlet, outlet] = [0, 1].map((k) => gearing.ports[compartments[c].ports[0] + k]);
  const [first, second] = [inlet, outlet].map((port) =>
    jobs.findIndex(({ stations }) => stations.some((one) => one.port === port)),
  );
  const corner = cornerOf(inlet, outlet);
  const [gap, wall, [crossing, across]] = [sideGaps[c + 1], walls[c + 1], corner.crossing];
  const [own, other] = [first, second].map((i) => greatest(bearings[i], ({ outer }) => outer) / 2);
  const sleeve = own + (corner.skew ? 0 : sleeveWall(2 * own));
  const inner = [1, -1].map((way, side) =>
    Math.max(
      wheelReach(corner, outlet, way) + gap,
      (side === 0 ? crossing : inlet.length - crossing) + sideGaps[c],
      corner.skew ? 0 : standOff(corner, sleeve + wall, other + wall),
    ),
  );
  const wanted = reaches?.get(inlet.index) ?? inner.map((one) => one + (corner.skew ? wall : flangeWidth(wall)));
  const [front, rear] = [c * SLOTS + FRONT, (c + 1) * SLOTS + REAR];
  const shortOf = (slot: number, side: number): number =>
    Math.max(
      0,
      Math.ceil(
        wanted[side] -
          inner[side] -
          lips[slot] -
          lengths[slot] +
          (lengths[slot] && tailOf(jobs[first], bearings[first], side)),
      ),
    );
  if (jobs[first].linked) lengths[front] += Math.max(0, Math.ceil(wanted[0] - inner[0] - lips[front] - lengths[front]));
  else if (corner.skew) lips[front] += shortOf(front, 0);
  else lengths[c * SLOTS + NECK] += shortOf(c * SLOTS + NECK, 0);
  // Where the box runs on for later stages, the far bearing stands inside it.
  const isShared = sharesBox(gearing, inlet.index);
  if (corner.skew && !isShared) lips[rear] += shortOf(rear, 1);
  const [before, beyond] = [sleeve, corner.skew ? sleeve : Math.max(0, standOff(corner, other + wall, sleeve))];
  const least = { from: across - Math.ceil(before), to: across + Math.ceil(beyond) };
  return {
    inlet: { from: crossing - inner[0], to: crossing + inner[1] },
    // A worm's far bearing then stands in a pedestal, beside the later stages.
    lane:
      corner.skew && isShared
        ? spanOf([laneOf(corner, outlet), widened(least, Math.ceil(wall - gap / 2))])
        : laneOf(corner, outlet),
    least,
    reversed: !corner.skew,
  };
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
