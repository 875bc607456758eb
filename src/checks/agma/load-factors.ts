/** The factors on the load in ANSI/AGMA 2101: dynamic, load distribution (by the empirical method) and rim thickness. */
import type { Enclosure } from "../../inputs/agma.ts";
import type { Side } from "../rating/mesh-state.ts";
import { rimThicknessOf, toothDepth } from "../rating/mesh-state.ts";
import { pinionOf } from "./pitting-geometry.ts";
import type { AgmaInput, FaceFigures } from "./types.ts";

/** Finer gears have no curve of their own, and take this one. */
export const FINEST_CURVE = 6;
/** ft/min in one m/s. */
const FEET_A_MINUTE = 196.85;

function dynamicCurve(A_v: number): { readonly B: number; readonly C: number; readonly grade: number } {
  const grade = Math.max(A_v, FINEST_CURVE);
  const B = 0.25 * (grade - 5) ** 0.667;
  return { B, C: 50 + 56 * (1 - B), grade };
}

export function dynamicFactor(A_v: number, v: number): number {
  const { B, C } = dynamicCurve(A_v);
  return (1 + Math.sqrt(FEET_A_MINUTE * v) / C) ** B;
}

/** In m/s: where the curve of K_V ends. */
export function speedLimit(A_v: number): number {
  const { C, grade } = dynamicCurve(A_v);
  return (C + 14 - grade) ** 2 / FEET_A_MINUTE;
}

/** A + B·b + C·b², with b in mm. */
export type Quadratic = readonly [number, number, number];

export const ALIGNMENT: Readonly<Record<Enclosure, Quadratic>> = {
  open: [0.247, 0.657e-3, -1.186e-7],
  commercial: [0.127, 0.622e-3, -1.69e-7],
  precision: [0.0675, 0.504e-3, -1.44e-7],
  "extra precision": [0.038, 0.402e-3, -1.27e-7],
};

/** What K_pf adds to its term in b/d. */
export const proportionTerms = (b: number): Quadratic =>
  b <= 25 ? [-0.025, 0, 0] : b <= 432 ? [-0.0375, 0.000492, 0] : [-0.1109, 0.000815, -3.53e-7];

/** In mm. The fits end here, and would fall again further on. */
export const WIDEST_FIT = 1020;
/** In pinion diameters. */
export const WIDEST_PROPORTION = 2;
/** Of the span: from this far off its middle, a pinion tilts with its shaft. */
export const OFF_CENTRE = 0.175;

export function faceFactors(input: AgmaInput): FaceFigures {
  const { faceWidth, workingDiameter } = input.pair;
  const { straddle } = input.gears[pinionOf(input)];
  const b = Math.min(faceWidth, WIDEST_FIT);
  const at = ([A, B, C]: Quadratic): number => A + B * b + C * b * b;
  const K_mc = input.corrected ? 0.8 : 1;
  const K_pf = Math.max(faceWidth / (10 * workingDiameter[pinionOf(input)]), 0.05) + at(proportionTerms(b));
  const K_pm = straddle && straddle.offset < OFF_CENTRE * straddle.span ? 1 : 1.1;
  const K_ma = at(ALIGNMENT[input.enclosure]);
  const K_e = input.adjusted ? 0.8 : 1;
  return { K_mc, K_pf, K_pm, K_ma, K_e, K_H: input.factors?.K_H ?? 1 + K_mc * (K_pf * K_pm + K_ma * K_e) };
}

/** m_B */
export const backupRatio = (input: AgmaInput, side: Side): number =>
  rimThicknessOf(input, side) / toothDepth(input.pair.gears[side]);

export const rimFactor = (m_B: number): number => (m_B < 1.2 ? 1.6 * Math.log(2.242 / Math.max(m_B, 0.001)) : 1);
