/** Minutes at the machine, from feeds and speeds that are usual in a jobbing shop. All are our estimates. Sizes in mm. */
import { clamp, sum } from "../../../geometry/numeric.ts";
import type { MaterialFamily } from "../../catalog/materials.ts";
import { hobDiameter } from "../drawings/tool-room.ts";
import type { Hole, TeethToCut } from "./features.ts";

/** How much faster than plain steel it is cut. */
export const MACHINABILITY: Readonly<Record<MaterialFamily, number>> = {
  "carbon steel": 1,
  "alloy steel": 0.7,
  "cast iron": 1.2,
  "cast steel": 0.8,
  aluminium: 3,
  bronze: 1.5,
  "moulded plastic": 4,
  "printed plastic": 4,
  elastomer: 4,
  other: 1,
};

/** To load, clamp and unload a piece of that many kg. */
export const handling = (mass: number): number => 1 + Math.sqrt(mass);

/** A band saw parts 30 cm² a minute. */
export const sawing = (section: number): number => section / 3000;

/** A larger piece goes on a stronger machine: 0.4 cm³ a minute for each mm of its size, from 5 to 300. */
export const roughing = (volume: number, size: number): number => volume / (1000 * clamp(0.4 * size, 5, 300));

/** 100 cm² a minute on a lathe or under a face mill, 30 under an end mill or a boring bar, and 10 on a grinder. */
export const finishing = (area: number): number => area / 10_000;
export const contouring = (area: number): number => area / 3000;
export const grinding = (area: number): number => area / 1000;

export const drilling = (holes: readonly Hole[], tapped: number): number =>
  sum(holes.map(({ depth }) => 0.5 + depth / 80)) + tapped;

/** Three cuts, and the gauging. */
export const boring = (bores: readonly Hole[]): number =>
  sum(bores.map(({ diameter, depth }) => 3 + 3 * contouring(Math.PI * diameter * depth)));

/** Of keyways, or of the teeth of a spline, end to end. */
export const slotting = (lengths: readonly number[], feed: number): number => sum(lengths.map((one) => 3 + one / feed));

/** The process for each kind of teeth, and how long it takes beside hobbing. */
export const TOOTH_CUTTING: Readonly<Record<TeethToCut["kind"], { readonly name: string; readonly slower: number }>> = {
  external: { name: "Hob the teeth", slower: 1 },
  internal: { name: "Shape the internal teeth", slower: 2.5 },
  herringbone: { name: "Shape the herringbone teeth", slower: 3 },
  cluster: { name: "Shape the teeth beside the shoulder", slower: 2.5 },
  bevel: { name: "Generate the bevel teeth", slower: 3 },
  worm: { name: "Mill the worm's thread", slower: 1 },
  "worm wheel": { name: "Hob the teeth radially, with a hob like the worm", slower: 2 },
  rack: { name: "Mill the rack's teeth", slower: 1.5 },
  lobes: { name: "Mill the toothed outline", slower: 1.5 },
};

/** Two cuts of a single-start hob at 60 m/min and 1.5 mm a turn of the work, with its run-in. */
export function toothCutting({ kind, count, module, length }: TeethToCut): number {
  const hob = hobDiameter(module);
  const [speed, runIn] = [60_000 / (Math.PI * hob), Math.sqrt(2.25 * module * hob)];
  return (TOOTH_CUTTING[kind].slower * 2 * count * (length + runIn)) / (1.5 * speed);
}

/** Six strokes through each space at 1.5 m/min, with indexing and dressing. */
export const toothGrinding = ({ count, module, length }: TeethToCut): number =>
  count * (0.15 + (6 * (length + 8 * module)) / 1500);
