/** Sizes that grow with a diameter, in mm. They are our own rules, unless a source is named. */
import { type Bolt, boltOfAtLeast, keyArm } from "../../catalog/bolts.ts";
import { boltUpTo } from "../../catalog/bolts.ts";

/** `plus + share · d + root · √d` */
export interface Rule {
  readonly plus?: number;
  readonly share?: number;
  readonly root?: number;
}

export const byDiameter = ({ plus = 0, share = 0, root = 0 }: Rule, diameter: number): number =>
  plus + share * diameter + root * Math.sqrt(diameter);

/** From a turning face to a wall, by the largest gear. */
export const SIDE_GAP: Rule = { root: 0.5, share: 0.008 };
/** A foundry's rule of thumb: 8 mm round a Ø200 gear, and 20 mm round a Ø1000 one. */
export const WALL: Rule = { root: 0.45, share: 0.005 };
/** By the bearing's outside: its cover's plate, and the housing's shoulder inside it. */
export const COVER_PLATE: Rule = { plus: 1.5, share: 0.05 };
export const BEARING_LIP: Rule = { plus: 0.5, share: 0.025 };
/** In a compact drive, by the bearing's outside: the shoulder, or the groove and land of a retaining ring, beyond it. */
export const HOUSING_STOP: Rule = { plus: 1, share: 0.05 };
/** Between two bearings in a neck, in bores. */
export const NECK_SPREAD = { bent: 1.5, plain: 0.4 };

/** The screws between halves that are parted in the plane of the shafts, by the wall. */
export const partingBolt = (wall: number): Bolt => boltUpTo(1.15 * wall);

/** From the inside of the wall to the edge of those screws' flange. */
export function flangeWidth(wall: number): number {
  const { headDiameter, size } = partingBolt(wall);
  return wall + headDiameter + 0.7 * size;
}

/** Between two bearings' bores, for such a screw to pass. */
export const screwLand = (wall: number): number => partingBolt(wall).hole + 0.8 * partingBolt(wall).size;

/** In screw sizes: the flange and the head that stand before a key, and the screw that is to be drawn. */
export const SCREW_ROOM = { before: 2.5, shank: 3 };

/** The wall of a pinion's cartridge, by its bearings' outside. */
export const SLEEVE: Rule = { plus: 2.5, share: 0.06 };
export const sleeveWall = (outer: number): number => Math.ceil(byDiameter(SLEEVE, outer));

/** In screw sizes: a link's two flanges with their heads, its longest screw, and a wall that takes the threads. */
export const LINK = { flanges: 3.6, screw: 3.8, boss: 2.5 };

/** Between the two walls that a link joins, so that a key reaches each screw and it can be drawn. */
export const linkLength = (size: number): number =>
  Math.ceil(LINK.flanges * size + Math.max(keyArm(size), LINK.screw * size + 2) + 2);

/** In N·m: the torque that the six screws of a link hold, for each mm² of their size squared and mm of their radius. */
const LINK_GRIP = 0.09;

/** With room for the weight that hangs on it. The face is rated once that is known. */
export const linkBolt = (outer: number, torque: number): Bolt =>
  boltOfAtLeast(Math.max(2 + 0.05 * outer, Math.sqrt(torque / (LINK_GRIP * 0.6 * outer))));
