/** The room along z that bearings take in the walls and necks between compartments. */
import { greatest, sum } from "../../../geometry/numeric.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { type Bolt, keyArm } from "../../catalog/bolts.ts";
import { shaftCirclip } from "../../catalog/circlips.ts";
import { lockNutFor, threadLength } from "../../catalog/lock-nuts.ts";
import { plummerBlockFor } from "../../catalog/plummer-blocks.ts";
import { sealFor } from "../../catalog/seals.ts";
import { FRONT, NECK, REAR, SLOTS } from "./compartments.ts";
import { isPartedInPlane } from "./construction.ts";
import type { Site } from "./layout.ts";
import type { ShaftJob } from "./shaft-jobs.ts";
import { bendsShaft, hasNut } from "./shaft-jobs.ts";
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
} from "./sizing-rules.ts";
import { isInlet, isLinked } from "./units.ts";

/** Outside a bearing: first a circlip, a nut or a collar, then a seal or the plate of a cover. */
export function outboardOf(bearing: Bearing, job: ShaftJob, side: number): { retainer: number; cover: number } {
  const { sealed, design, build } = job;
  const { grooveWidth, land } = shaftCirclip(bearing.bore);
  const onShaft = hasNut(job, bearing, side) ? threadLength(lockNutFor(bearing.bore)) : grooveWidth + land;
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

export type Bearings = readonly [Bearing, Bearing];

/** From a bearing's face to that of its plummer block, and 1 mm more; 0 without one. */
function cheekOf({ inPlummerBlocks }: ShaftJob, { outer, width }: Bearing): number {
  const block = inPlummerBlocks ? plummerBlockFor(outer) : undefined;
  return block ? Math.ceil((block.width - width) / 2 + 1) : 0;
}

export function tailOf(job: ShaftJob, bearings: Bearings, side: number): number {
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
export interface Slots {
  readonly lengths: number[];
  readonly lips: number[];
}

/** A link's bearing has its own outboard side towards the gears. */
const facesInwards = (slot: number, side: number): boolean => slot % SLOTS === (side === 0 ? REAR : FRONT);

export function slotsOf(site: Site, bearings: readonly Bearings[]): Slots {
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
