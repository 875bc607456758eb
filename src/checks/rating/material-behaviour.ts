/** What ISO 6336 makes depend on the class of material: life curves, notch sensitivity, size and running-in. */
import { clamp } from "../../../geometry/numeric.ts";
import type { Material, Treatment } from "../../catalog/materials.ts";

/** A life factor is `peak` up to `staticCycles`, 1 at `kneeCycles` and 0.85 at 10¹⁰, straight on log-log axes. */
export interface LifeCurve {
  readonly peak: number;
  readonly staticCycles: number;
  readonly kneeCycles: number;
}

interface Behaviour {
  /** Z_NT, where no pitting is allowed (ISO 6336-2), and Y_NT (ISO 6336-3). */
  readonly pittingLife: LifeCurve;
  readonly bendingLife: LifeCurve;
  /** ρ′ in mm */
  readonly slipLayer: (yieldStrength: number) => number;
  /** Y_δrelT for static stress */
  readonly staticNotch: (Y_S: number, yieldStrength: number) => number;
  /** Y_RrelT */
  readonly rootSurface: (Rz: number) => number;
  /** Y_X */
  readonly size: (module: number) => number;
  /** y_β for a misalignment, and y_α for a pitch or profile deviation, at pitch-line speed v (ISO 6336-1). */
  readonly helixRunningIn: RunningIn;
  readonly profileRunningIn: RunningIn;
}

type RunningIn = (deviation: number, v: number, sigma_Hlim: number) => number;

export const LAST_CYCLE = 1e10;
const LAST_LIFE_FACTOR = 0.85;

const curve = (peak: number, staticCycles: number, kneeCycles: number): LifeCurve => ({
  peak,
  staticCycles,
  kneeCycles,
});

/** 1 for static stress, 0 from the knee on: the exponent that blends each factor's static and reference values. */
export function staticShare({ staticCycles, kneeCycles }: LifeCurve, cycles: number): number {
  if (cycles >= kneeCycles) return 0;
  return Math.log(kneeCycles / Math.max(cycles, staticCycles)) / Math.log(kneeCycles / staticCycles);
}

export function lifeFactor(life: LifeCurve, cycles: number): number {
  if (cycles < life.kneeCycles) return life.peak ** staticShare(life, cycles);
  const fall = Math.log(Math.min(cycles, LAST_CYCLE) / life.kneeCycles) / Math.log(LAST_CYCLE / life.kneeCycles);
  return LAST_LIFE_FACTOR ** fall;
}

export function atLife(reference: number, staticValue: number, share: number): number {
  return share === 0 ? reference : reference * (staticValue / reference) ** share;
}

/** Yield strength and ρ′ of steels that are not surface-hardened. */
const SLIP_LAYERS = [
  [300, 0.0833],
  [400, 0.0445],
  [500, 0.0281],
  [600, 0.0194],
  [800, 0.0064],
  [1000, 0.0014],
] as const;

function slipLayerByStrength(yieldStrength: number): number {
  const strength = clamp(yieldStrength, 300, 1000);
  let upper = 1;
  while (SLIP_LAYERS[upper][0] < strength) upper++;
  const [from, to] = [SLIP_LAYERS[upper - 1], SLIP_LAYERS[upper]];
  return from[1] + ((to[1] - from[1]) * (strength - from[0])) / (to[0] - from[0]);
}

/** Above 5 m/s, and again above 10, an oil film limits what wears away. */
const wearable = (deviation: number, v: number): number => Math.min(deviation, v > 10 ? 40 : v > 5 ? 80 : Infinity);

const THROUGH_HARDENED: Behaviour = {
  pittingLife: curve(1.6, 1e5, 5e7),
  bendingLife: curve(2.5, 1e4, 3e6),
  slipLayer: slipLayerByStrength,
  staticNotch: (Y_S, yieldStrength) => {
    const support = 0.82 * (300 / yieldStrength) ** 0.25;
    return (1 + support * (Y_S - 1)) / (1 + support);
  },
  rootSurface: (Rz) => (Rz < 1 ? 1.12 : 1.674 - 0.529 * (Rz + 1) ** 0.1),
  size: (module) => clamp(1.03 - 0.006 * module, 0.85, 1),
  helixRunningIn: (deviation, v, sigma_Hlim) => Math.min(1, 320 / sigma_Hlim) * wearable(deviation, v),
  profileRunningIn: (deviation, v, sigma_Hlim) => Math.min(1, 160 / sigma_Hlim) * wearable(deviation, v),
};

const CASE_HARDENED: Behaviour = {
  ...THROUGH_HARDENED,
  bendingLife: curve(2.5, 1e3, 3e6),
  slipLayer: () => 0.003,
  staticNotch: (Y_S) => 0.44 * Y_S + 0.12,
  size: (module) => clamp(1.05 - 0.01 * module, 0.8, 1),
  helixRunningIn: (deviation) => Math.min(0.15 * deviation, 6),
  profileRunningIn: (deviation) => Math.min(0.075 * deviation, 3),
};

const NITRIDED: Behaviour = {
  ...CASE_HARDENED,
  pittingLife: curve(1.3, 1e5, 2e6),
  bendingLife: curve(1.6, 1e3, 3e6),
  slipLayer: () => 0.1005,
  staticNotch: (Y_S) => 0.2 * Y_S + 0.6,
  rootSurface: (Rz) => (Rz < 1 ? 1.025 : 4.299 - 3.259 * (Rz + 1) ** 0.0058),
};

export const BEHAVIOURS: Readonly<Record<Treatment, Behaviour>> = {
  // A mesh with a plastic gear is rated by plastic.ts, which reads none of this.
  thermoplastic: THROUGH_HARDENED,
  "through-hardened carbon steel": THROUGH_HARDENED,
  "through-hardened alloy steel": THROUGH_HARDENED,
  // Pearlitic, as the catalogue's grades are.
  "nodular iron": THROUGH_HARDENED,
  "case-hardened": CASE_HARDENED,
  // Hardened round the root as well as on the flank.
  "induction-hardened": CASE_HARDENED,
  // The standard omits these four. They are taken as brittle, and so earn little for a short life.
  "bearing steel": NITRIDED,
  "sintered steel": NITRIDED,
  brass: NITRIDED,
  bronze: NITRIDED,
  nitrided: NITRIDED,
  nitrocarburised: { ...NITRIDED, pittingLife: curve(1.1, 1e5, 2e6), bendingLife: curve(1.1, 1e3, 3e6) },
  "grey iron": {
    ...NITRIDED,
    slipLayer: () => 0.31,
    staticNotch: () => 1,
    size: (module) => clamp(1.075 - 0.015 * module, 0.7, 1),
    helixRunningIn: (deviation, v) => 0.55 * wearable(deviation, v),
    profileRunningIn: (deviation, v) => 0.275 * wearable(deviation, v),
  },
};

/** A pair runs in by the mean of its two materials' allowances. */
export function runningIn(
  kind: "helixRunningIn" | "profileRunningIn",
  first: Material,
  second: Material,
  deviation: number,
  v: number,
): number {
  const ofFirst = BEHAVIOURS[first.treatment][kind](deviation, v, first.sigma_Hlim);
  return (ofFirst + BEHAVIOURS[second.treatment][kind](deviation, v, second.sigma_Hlim)) / 2;
}
