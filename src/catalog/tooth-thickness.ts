/** DIN 3967, tolerance series 25: T_sn in µm up to each reference diameter. */
const THICKNESS_TOLERANCES = [
  [10, 20],
  [50, 30],
  [125, 40],
  [280, 50],
  [560, 60],
  [1000, 80],
  [1600, 100],
  [2500, 130],
  [4000, 160],
  [6300, 200],
  [Infinity, 250],
];

/** In mm. Fine teeth, which the standard does not cover, get at most a twentieth of the module. */
export function thicknessToleranceAt(diameter: number, module: number): number {
  const [, microns] = THICKNESS_TOLERANCES.find(([upTo]) => diameter <= upTo) as number[];
  return Math.min(microns / 1000, module / 20);
}
