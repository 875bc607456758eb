/** Parallel keys. Sizes in mm. */
export interface KeySection {
  /** For shafts above the previous row's diameter, up to and including this one. */
  readonly upTo: number;
  readonly width: number;
  readonly height: number;
  /** t1 and t2 */
  readonly shaftDepth: number;
  readonly hubDepth: number;
}

const sections = (rows: readonly (readonly number[])[]): KeySection[] =>
  rows.map(([upTo, width, height, shaftDepth, hubDepth]) => ({ upTo, width, height, shaftDepth, hubDepth }));

/** DIN 6885-1 (ISO/R 773), from Ø6. */
// prettier-ignore
const DIN_6885 = sections([
  [8, 2, 2, 1.2, 1], [10, 3, 3, 1.8, 1.4], [12, 4, 4, 2.5, 1.8], [17, 5, 5, 3, 2.3], [22, 6, 6, 3.5, 2.8],
  [30, 8, 7, 4, 3.3], [38, 10, 8, 5, 3.3], [44, 12, 8, 5, 3.3], [50, 14, 9, 5.5, 3.8], [58, 16, 10, 6, 4.3],
  [65, 18, 11, 7, 4.4], [75, 20, 12, 7.5, 4.9], [85, 22, 14, 9, 5.4], [95, 25, 14, 9, 5.4], [110, 28, 16, 10, 6.4],
  [130, 32, 18, 11, 7.4], [150, 36, 20, 12, 8.4], [170, 40, 22, 13, 9.4], [200, 45, 25, 15, 10.4],
  [230, 50, 28, 17, 11.4], [260, 56, 32, 20, 12.4], [290, 63, 32, 20, 12.4], [330, 70, 36, 22, 14.4],
  [380, 80, 40, 25, 15.4], [440, 90, 45, 28, 17.4], [500, 100, 50, 31, 19.5],
]);

/** ISO 2491, thin keys, from Ø12. */
// prettier-ignore
const ISO_2491 = sections([
  [17, 5, 3, 1.8, 1.4], [22, 6, 4, 2.5, 1.8], [30, 8, 5, 3, 2.3], [38, 10, 6, 3.5, 2.8], [44, 12, 6, 3.5, 2.8],
  [50, 14, 6, 3.5, 2.8], [58, 16, 7, 4, 3.3], [65, 18, 7, 4, 3.3], [75, 20, 8, 5, 3.3], [85, 22, 9, 5.5, 3.8],
  [95, 25, 9, 5.5, 3.8], [110, 28, 10, 6, 4.3], [130, 32, 11, 7, 4.4], [150, 36, 12, 7.5, 4.9],
]);

export const KEY_STANDARDS = ["DIN 6885", "ISO 2491"] as const;
export type KeyStandard = (typeof KEY_STANDARDS)[number];

// prettier-ignore
export const KEY_LENGTHS: readonly number[] = [
  6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140, 160, 180, 200,
  220, 250, 280, 320, 360, 400, 450, 500,
];

/** Undefined outside the standard's range: Ø6 to Ø500, or Ø12 to Ø150 for thin keys. */
export function keySectionFor(diameter: number, standard: KeyStandard = "DIN 6885"): KeySection | undefined {
  const [least, table] = standard === "ISO 2491" ? [12, ISO_2491] : [6, DIN_6885];
  return diameter < least ? undefined : table.find((section) => diameter <= section.upTo);
}

/** The longest standard key that fits in `room`, if any does. */
export function keyLengthWithin(room: number): number | undefined {
  return KEY_LENGTHS.filter((length) => length <= room).at(-1);
}

/** The largest bore whose keyway stays inside a circle of `diameter`. */
export function largestKeyedBore(diameter: number): number {
  const fits = DIN_6885.map(({ upTo, width, hubDepth }, i) => {
    const bore = Math.min(upTo, Math.sqrt(Math.max(0, diameter ** 2 - width ** 2)) - 2 * hubDepth);
    return bore >= 6 && (i === 0 || bore > DIN_6885[i - 1].upTo) ? bore : 0;
  });
  const keyless = diameter > 550 ? 0.9 * diameter : Math.min(5.99, diameter);
  return Math.max(...fits, keyless);
}
