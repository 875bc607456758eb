/** The factors of the root stress other than the tooth's form, and the stress that a root endures (ISO 6336-3). */
import { clamp, degrees, radians } from "../../../geometry/numeric.ts";
import type { GearFactors } from "./factors.ts";
import { atLife, BEHAVIOURS, lifeFactor, staticShare } from "./material-behaviour.ts";
import type { MeshState, Side } from "./mesh-state.ts";
import { MOST_CONTACT_RATIO, rimThicknessOf, toothDepth } from "./mesh-state.ts";
import { isRelieved } from "./stiffness.ts";
import type { GearInput, MeshInput } from "./types.ts";

interface BendingStrength {
  readonly Y_M: number;
  readonly Y_NT: number;
  readonly Y_deltarelT: number;
  readonly Y_RrelT: number;
  readonly Y_X: number;
  readonly sigma_FG: number;
}

/** The stress correction factor of the test gears on which σ_Flim was measured. */
export const Y_ST = 2;
export const STEEPEST_HELIX = radians(30);
/** The largest q_s that the standard covers. */
export const SHARPEST_NOTCH = 8;

/** Y_β */
export function helixFactor({ input, given, helixAngle, eps_beta }: MeshState): number {
  const angle = Math.min(helixAngle, STEEPEST_HELIX);
  const oblique = 1 - (Math.min(eps_beta, 1) * degrees(angle)) / 120;
  return given.Y_beta ?? (input.method === "ISO 6336:2019" ? oblique / Math.cos(angle) ** 3 : oblique);
}

/** f_ε of the 2019 edition: the relief that neighbouring teeth give. */
export function loadSharingFactor({ eps_alphan, eps_beta }: MeshState): number {
  if (eps_beta === 0) return eps_alphan < 2 ? 1 : 0.7;
  const overlap = Math.min(eps_beta, 1);
  return Math.sqrt((1 - overlap) / (eps_alphan < 2 ? 1 : 2) + overlap / Math.min(eps_alphan, MOST_CONTACT_RATIO));
}

/** Y_DT: only deep teeth of grade 4 or better, relieved to match their load, earn it. */
export function deepToothFactor(state: MeshState): number {
  const { input, given, eps_alphan } = state;
  const earned = input.quality <= 4 && isRelieved(state) && eps_alphan > 2.05;
  return given.Y_DT ?? (earned ? clamp(2.366 - 0.666 * eps_alphan, 0.7, 1) : 1);
}

/** s_R in tooth depths, or on a ring in modules: the two measures of Y_B. */
export function backupRatio(input: MeshInput, side: Side): number {
  const gear = input.pair.gears[side];
  return rimThicknessOf(input, side) / (gear.spec.internal ? gear.spec.module : toothDepth(gear));
}

/** Y_B */
export function rimFactor(input: MeshInput, side: Side): number {
  const ratio = Math.max(1e-3, backupRatio(input, side));
  if (input.pair.gears[side].spec.internal) return ratio >= 3.5 ? 1 : Math.max(1, 1.15 * Math.log(8.324 / ratio));
  return ratio >= 1.2 ? 1 : 1.6 * Math.log(2.242 / ratio);
}

/** The root of the wider gear carries load for up to one module past each end of the contact. */
export function rootWidth({ input, width, module }: MeshState, side: Side): number {
  return clamp(input.pair.gears[side].spec.faceWidth, width, width + 2 * module);
}

/** 2·M/(1 + M), with the mean stress sensitivity M = 0.4 of ISO 6336-3, annex B. */
const MEAN_STRESS_COST = 0.57;

/** ISO 6336-3, 5.3: a press fit's hoop stress is a mean stress in the root's notch, and lowers what that endures. */
export function besideFit(strength: number, { fitStress = 0 }: GearInput, Y_S: number): number {
  return Math.max(0.01 * strength, strength - MEAN_STRESS_COST * Y_S * fitStress);
}

export function bendingStrengthOf(
  gear: GearInput,
  { module, Rz }: { readonly module: number; readonly Rz: number },
  q_s: number,
  Y_S: number,
  given: GearFactors,
): BendingStrength {
  const { material, cycles } = gear;
  const behaviour = BEHAVIOURS[material.treatment];
  const share = staticShare(behaviour.bendingLife, cycles);
  // Relative stress gradients χ* of this root and of the test gear's, whose q_s is 2.5.
  const slipLayer = behaviour.slipLayer(material.yieldStrength);
  const gradient = (1 + 2 * Math.min(q_s, SHARPEST_NOTCH)) / 5;
  const notch = (1 + Math.sqrt(slipLayer * gradient)) / (1 + Math.sqrt(slipLayer * 1.2));
  // The standard's curves of static notch support end at Y_S = 4.
  const staticNotch = share > 0 ? behaviour.staticNotch(Math.min(Y_S, 4), material.yieldStrength) : 1;

  const Y_M = given.Y_M ?? gear.Y_M ?? 1;
  const Y_NT = given.Y_NT ?? lifeFactor(behaviour.bendingLife, cycles);
  const Y_deltarelT = given.Y_deltarelT ?? atLife(notch, staticNotch, share);
  const Y_RrelT = given.Y_RrelT ?? atLife(behaviour.rootSurface(Rz), 1, share);
  const Y_X = given.Y_X ?? atLife(behaviour.size(module), 1, share);
  const unfitted = material.sigma_Flim * Y_ST * Y_M * Y_NT * Y_deltarelT * Y_RrelT * Y_X;
  const sigma_FG = besideFit(unfitted, gear, Y_S);
  return { Y_M, Y_NT, Y_deltarelT, Y_RrelT, Y_X, sigma_FG };
}
