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

/** Undefined outside the standard's range of Ø6 to Ø500. */
export function keySectionFor(diameter: number): KeySection | undefined {
  return diameter < 6 ? undefined : DIN_6885.find((section) => diameter <= section.upTo);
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
