/**
 * A hardened worm on a bronze wheel, by ANSI/AGMA 6134-C21 and by its inch forerunner 6034-B92. The factors are
 * empirical: lengths in mm, sliding speeds in m/s and speeds in rpm.
 */
import type { WormPair } from "../../../geometry/angular/worm-pair.ts";
import type { LubricantKind } from "../../catalog/lubricants.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import type { Casting } from "../../catalog/materials.ts";
import { DRY_FRICTION } from "../lubrication/losses.ts";

export const WORM_STANDARDS = ["AGMA 6134", "AGMA 6034"] as const;
export type WormStandard = (typeof WORM_STANDARDS)[number];

/** AGMA 6034, at a sliding speed of 0. */
export const STATIC_FRICTION = 0.15;
export const FEET_A_MINUTE = 196.85;

/** Z_w on the wear rating and Z_μ on the friction. The standard has none for grease, which we take as a poor oil. */
const OILS: Readonly<Record<LubricantKind, { Z_w: number; Z_mu: number }>> = {
  mineral: { Z_w: 1, Z_mu: 1 },
  PAO: { Z_w: 1.1, Z_mu: 0.85 },
  polyglycol: { Z_w: 1.21, Z_mu: 0.65 },
  grease: { Z_w: 1, Z_mu: LUBRICANTS.grease.friction },
  none: { Z_w: 1, Z_mu: 1 },
};

export const oilFactors = (standard: WormStandard, kind: LubricantKind): { Z_w: number; Z_mu: number } =>
  OILS[standard === "AGMA 6034" && LUBRICANTS[kind].liquid ? "mineral" : kind];

export const restingFriction = (kind: LubricantKind): number => (kind === "none" ? DRY_FRICTION : STATIC_FRICTION);

export function wormFriction(standard: WormStandard, kind: LubricantKind, v_g: number): number {
  if (kind === "none") return DRY_FRICTION;
  const { Z_mu } = oilFactors(standard, kind);
  if (standard === "AGMA 6134") return Z_mu * (0.01087 + 0.13528 * Math.exp(-1.43941 * v_g ** 0.3475));
  const feet = FEET_A_MINUTE * v_g;
  return (
    Z_mu * (feet <= 10 ? 0.124 * Math.exp(-0.074 * feet ** 0.645) : 0.012 + 0.103 * Math.exp(-0.11 * feet ** 0.45))
  );
}

/** A − B·log10(d_2): large castings are coarser. */
export const CASTINGS: Readonly<Record<Casting, readonly [A: number, B: number]>> = {
  sand: [1859.1, 476.55],
  chill: [2052.01, 455.83],
  centrifugal: [1503.81, 179.75],
};

export const effectiveWidth = ({ spec, worm }: WormPair): number =>
  Math.min(spec.faceWidth, (2 * worm.workingDiameter) / 3);

/** K_m. Its curves begin at a ratio of 3, and are held level below; the last one ends at 0, and is held at 0.1. */
export function ratioFactor(standard: WormStandard, ratio: number): number {
  const u = Math.max(3, ratio);
  if (u > 76) return Math.max(0.1, 1.1483 - 0.00658 * u);
  if (u > 20) return 0.0107 * Math.sqrt(5145 + 56 * u - u * u);
  return standard === "AGMA 6034"
    ? 0.46 + 0.02 * Math.sqrt(40 * u - u * u - 76)
    : 0.303 - 33 / u ** 6 - 0.0112 * u + 0.2475 * Math.log(u);
}

/** K_v */
export function velocityFactor(v_g: number): number {
  if (v_g <= 3.556) return 0.659 * Math.exp(-0.21654 * v_g);
  return v_g <= 15.24 ? 0.652 * v_g ** -0.571 : 1.0983 * v_g ** -0.774;
}

/** K_n, at the wheel's speed. */
export function speedFactor(n_2: number): number {
  if (n_2 < 1) return 0.626 + 0.2863 * Math.exp(-2.4726 * n_2);
  return 1 / (n_2 <= 200 ? 1.3776 + 0.163 * n_2 ** 0.4003 : 1.9236 + 0.05128 * n_2 ** 0.5123);
}

export interface WormInput {
  readonly pair: WormPair;
  readonly standard: WormStandard;
  readonly casting: Casting;
  readonly oil: LubricantKind;
  readonly v_g: number;
  /** Of the wheel, without its sign. */
  readonly n_2: number;
}

/** `F_w` and `F_B` are the tangential forces on the wheel that it bears, against wear and against bending. */
export type WormRating = Readonly<
  Record<"b_e" | "K_s" | "K_m" | "K_v" | "Z_w" | "F_w" | "l_f" | "K_n" | "F_B", number>
>;

/** In MPa: the stress that the bending rating allows a bronze. */
export const ROOT_STRENGTH = 69;

export function rateWorm({ pair, standard, casting, oil, v_g, n_2 }: WormInput): WormRating {
  const { centerDistance: a, wheel, spec } = pair;
  const [A, B] = CASTINGS[casting];
  const b_e = effectiveWidth(pair);
  const K_s = Math.max(1, Math.min(1000, 720 + a ** 3 / 1580.24, A - B * Math.log10(wheel.diameter)));
  const [K_m, K_v, K_n] = [ratioFactor(standard, spec.teeth / spec.starts), velocityFactor(v_g), speedFactor(n_2)];
  const { Z_w } = oilFactors(standard, oil);
  const acrossRoot = 2 * a - wheel.rootDiameter;
  const l_f = acrossRoot * Math.asin(b_e / acrossRoot);
  return {
    b_e,
    K_s,
    K_m,
    K_v,
    Z_w,
    F_w: (K_s * K_m * K_v * b_e * Z_w * wheel.diameter ** 0.8) / 75.948,
    l_f,
    K_n,
    F_B: 3.6 * ROOT_STRENGTH * K_n * pair.normalModule * l_f,
  };
}

/** In mm: how far the worm may bend away from its wheel. */
export const allowedDeflection = (module: number): number => 0.025 * Math.sqrt(Math.PI * module);

/** In hours: the life that the wear rating stands for. */
export const RATED_LIFE = 25_000;
/** ISO/TS 14521's life factor on stress is the sixth root of the life, and at most 1.6. A force goes with its square. */
const [WEAR_EXPONENT, MOST_BRIEF_GAIN] = [3, 1.6 ** 2];

/**
 * The safety against wear over a life of `hours`, from each case's share of it and its safety as if it lasted
 * `RATED_LIFE`. A shorter life earns nothing. AGMA has neither a life curve nor a spectrum, so this is an estimate.
 */
export function wearOverLife(cases: readonly { share: number; safety: number }[], hours: number): number {
  const damage = cases.reduce((total, { share, safety }) => total + share * safety ** -WEAR_EXPONENT, 0);
  const least = cases.reduce((lowest, { safety }) => Math.min(lowest, safety), Infinity);
  return Math.min((damage * Math.max(1, hours / RATED_LIFE)) ** (-1 / WEAR_EXPONENT), MOST_BRIEF_GAIN * least);
}
