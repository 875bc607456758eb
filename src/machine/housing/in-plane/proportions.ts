/** The proportions of a housing that is parted in the plane of its shafts. They are our own, unless a source is named. */
import { radians } from "../../../../geometry/numeric.ts";

/** Of every wall that stands on the parting plane, so that the pattern comes out of its mould. */
export const DRAFT = radians(1);

export const SHELL = {
  /** In side gaps: round the gears, under them, and the radius of its inner edges. */
  toTips: 1,
  sump: 1.8,
  rounding: 1.1,
  /** The share of a side gap that the draft may take. */
  draftInGap: 0.4,
  /** In radians: a sloping top is worth having where it differs so much from the faces beside it. */
  leastSlope: 0.09,
  /** In radii of its edges. */
  shortestFace: 1,
};

/** In screw sizes. */
export const JOINT = {
  flange: 1.15,
  /** The lower half's is tapped. */
  tappedFlange: 1.5,
  thread: 1.5,
  pitch: 13,
  besideBore: 0.4,
  besideHead: 0.2,
  dowel: 0.85,
  /** In mm: how far the machined faces of the bosses stand out. */
  proud: 1,
};

/** In sizes of the foundation bolt, but for the span of the bolt rows, which is in centre heights. */
export const RAIL = {
  thickness: 1.3,
  edge: 1.3,
  fromWall: 1.3,
  endInset: 1.8,
  underFloor: 0.25,
  leastPitch: 2.5,
  threeHoles: 32,
  span: 0.7,
};

/** ISO 496: the heights of shafts, series R20. */
// prettier-ignore
export const CENTRE_HEIGHTS = [
  25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500,
  560, 630, 710, 800, 900, 1000, 1120, 1250, 1400, 1600,
];

/** In walls. */
export const RIB = { thickness: 0.8, shortest: 1.5, fromFace: 0.25 };

/** An inner bearing support: its eye in the bearing's radius, and its lugs in screw sizes. */
export const SUPPORT = {
  eye: 0.16,
  inGap: 0.6,
  screw: { plus: 2, share: 0.07 },
  lug: 1.5,
  lugHeight: 0.55,
  web: 0.5,
  width: 1.3,
};

/** A machined pad, in sizes of its thread. */
export const PAD = { diameter: 1.75, proud: 0.25, thread: 0.75, rimHeight: 0.6 };

/** The inspection cover: in its screws' size, and as shares of the face that it lies on. */
export const HATCH = {
  rim: 2.6,
  proud: 1,
  plate: 0.5,
  gasket: 0.125,
  least: 5,
  screw: 0.7,
  along: 0.62,
  longest: 1.6,
  pitch: 16,
};

/** A pinion's cartridge: its flange in screw sizes, and its shim as it is drawn, in mm. */
export const CARTRIDGE = { flange: 1, shim: 1 };

/** A cartridge's oil ports: their width in its bore, their length in the room between its bearings, their channels' depth in walls, and their relief in mm. */
export const PORT = { width: 0.25, length: 0.5, channel: 0.5, relief: 0.25 };

/** Cooling fins: in walls, but for the share of the box's length that they take, and the share of their faces that counts. */
export const FIN = { thickness: 0.6, height: 1.8, pitch: 2, along: 0.6, effective: 0.6 };
