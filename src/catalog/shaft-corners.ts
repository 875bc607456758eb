/** The undercuts, radii, chamfers and centre holes that a turner has tools for. Sizes are in mm. */
import { radians } from "../../geometry/numeric.ts";

/** DIN 509 form F: its radius, its depth into the seat and into the shoulder, and its width along the seat. */
export interface Undercut {
  readonly radius: number;
  readonly t_1: number;
  readonly t_2: number;
  readonly width: number;
}

/** At which it runs out into the seat, and into the shoulder. */
export const RUN_OUT = { seat: radians(15), shoulder: radians(8) };

/** Those that clear a sharp corner on the mating part, each from the least diameter that it is meant for. */
const UNDERCUTS: readonly (Undercut & { readonly over: number })[] = [
  { over: 80, radius: 1.2, t_1: 0.4, t_2: 0.3, width: 4 },
  { over: 18, radius: 0.8, t_1: 0.3, t_2: 0.2, width: 2.5 },
  { over: 3, radius: 0.4, t_1: 0.2, t_2: 0.1, width: 2 },
  { over: 1.6, radius: 0.2, t_1: 0.1, t_2: 0.1, width: 1 },
];

/** How far up the shoulder it reaches, from the seat. */
export const heightOfUndercut = ({ radius, t_1, t_2 }: Undercut): number =>
  radius * (1 + Math.tan(RUN_OUT.shoulder / 2)) - t_1 + t_2 / Math.tan(RUN_OUT.shoulder);

/** The largest that suits the diameter, and takes no more than this height of the shoulder and width of the seat. */
export const undercutFor = (diameter: number, height: number, width: number): Undercut | undefined =>
  UNDERCUTS.find((one) => diameter > one.over && heightOfUndercut(one) <= height && one.width <= width);

export const undercutDesignation = ({ radius, t_1 }: Undercut): string => `DIN 509-F${radius}×${t_1}`;

/** DIN 250, which serves for chamfers too. */
const RADII = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20];

/** Under the smallest, the size itself. */
export const radiusUpTo = (most: number): number => RADII.findLast((radius) => radius <= most + 1e-9) ?? most;

/** ISO 866 and DIN 332-1, form A: a pilot hole, and a cone of 60° out to its mouth. */
export interface CentreHole {
  readonly pilot: number;
  readonly mouth: number;
  readonly depth: number;
}

/** Each with the least shaft that gets it, which is our own choice. */
// prettier-ignore
const CENTRE_HOLES = [
  [180, 10, 21.2, 18.3], [100, 6.3, 13.2, 11.5], [50, 4, 8.5, 7.4], [30, 3.15, 6.7, 5.9], [20, 2.5, 5.3, 4.6],
  [14, 2, 4.25, 3.7], [10, 1.6, 3.35, 2.9], [6, 1, 2.12, 1.9],
] as const;

export function centreHoleFor(diameter: number): CentreHole | undefined {
  const row = CENTRE_HOLES.find(([least]) => diameter >= least);
  return row && { pilot: row[1], mouth: row[2], depth: row[3] };
}

export const centreHoleDesignation = ({ pilot, mouth }: CentreHole): string => `ISO 6411-A ${pilot}/${mouth}`;
