/** V-belts and their grooves. Sizes in mm. */
export interface WedgeSection {
  readonly name: (typeof WEDGE_NAMES)[number];
  readonly datumWidth: number;
  readonly height: number;
  /** mm² and kg/m, as is usual among makers. */
  readonly area: number;
  readonly mass: number;
  /** Of the groove, above and below the datum line. */
  readonly above: number;
  readonly below: number;
  /** From groove to groove, and from the last to the pulley's face. */
  readonly pitch: number;
  readonly edge: number;
  readonly smallestPulley: number;
  /** Pulleys up to this have grooves of 34°, and larger ones of 38°. */
  readonly steepUpTo: number;
  /** The length to which power ratings refer. */
  readonly ratedLength: number;
}

export const WEDGE_NAMES = ["SPZ", "SPA", "SPB", "SPC"] as const;

/** Narrow V-belts of ISO 4184, in the grooves of ISO 4183. */
// prettier-ignore
export const WEDGE_SECTIONS: readonly WedgeSection[] = [
  [8.5, 8, 56, 0.074, 2, 9, 12, 8, 63, 80, 1600],
  [11, 10, 93, 0.123, 2.75, 11, 15, 10, 90, 118, 2500],
  [14, 13, 159, 0.195, 3.5, 14, 19, 12.5, 140, 190, 3550],
  [19, 18, 278, 0.377, 4.8, 19, 25.5, 17, 224, 315, 5600],
].map(([datumWidth, height, area, mass, above, below, pitch, edge, smallestPulley, steepUpTo, ratedLength], i) => (
  { name: WEDGE_NAMES[i], datumWidth, height, area, mass, above, below, pitch, edge, smallestPulley, steepUpTo, ratedLength }
));

/** Nominal widths and heights of the wide variable-speed belts of ISO 1604. */
// prettier-ignore
export const WIDE_SECTIONS: readonly (readonly [width: number, height: number])[] = [
  [16, 6], [20, 7], [25, 8], [31.5, 10], [40, 13], [50, 16], [63, 20], [80, 26], [100, 32],
];

const R20 = [100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000];

/** The least number of the series R20 of ISO 3, which the datum lengths of ISO 4184 follow, that is at least `value`. */
export function preferredAtLeast(value: number): number {
  const scale = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number(((R20.find((step) => step * scale >= value * (1 - 1e-12)) ?? 1000) * scale).toPrecision(6));
}
