/** The contact stress that a flank endures (ISO 6336-2, method B). */
import { clamp } from "../../../geometry/numeric.ts";
import { TREATMENTS } from "../../catalog/materials.ts";
import type { GearFactors } from "./factors.ts";
import { atLife, BEHAVIOURS, lifeFactor, staticShare } from "./material-behaviour.ts";
import type { MeshState, Side } from "./mesh-state.ts";

/** The oil film's factors for long life. */
export interface Film {
  readonly Z_L: number;
  readonly Z_V: number;
  readonly Z_R: number;
}

interface PittingStrength {
  readonly Z_NT: number;
  readonly Z_LVR: number;
  readonly Z_W: number;
  readonly Z_X: number;
  readonly sigma_HG: number;
}

export function flankRoughness({ input }: MeshState, side: Side): number {
  // A mirror finish earns no more than the best ground one.
  return Math.max(0.5, (input.gears[side].roughness ?? input.roughness).flank);
}

/** ρ_red at the pitch point. */
export function relativeRadius({ contact }: MeshState): number {
  return (contact.pitchRoll[0] * contact.pitchRoll[1]) / contact.lineOfAction;
}

/** `sigma_Hlim` is that of the softer material, and `Rz10` the mean roughness referred to a radius of 10 mm. */
export function filmFactors(
  sigma_Hlim: number,
  viscosity: number,
  v: number,
  Rz10: number,
  given: Partial<Film>,
): Film {
  const limit = clamp(sigma_Hlim, 850, 1200);
  const C_ZL = 0.83 + (0.08 * (limit - 850)) / 350;
  const C_Zv = C_ZL + 0.02;
  return {
    Z_L: given.Z_L ?? C_ZL + (4 * (1 - C_ZL)) / (1.2 + 134 / viscosity) ** 2,
    Z_V: given.Z_V ?? C_Zv + (2 * (1 - C_Zv)) / Math.sqrt(0.8 + 32 / v),
    // The standard's curves begin at Rz10 = 1.
    Z_R: given.Z_R ?? (3 / Math.max(1, Rz10)) ** (0.32 - 0.0002 * limit),
  };
}

export function filmOf(state: MeshState): Film {
  const { gears, viscosity } = state.input;
  const Rz10 = ((flankRoughness(state, 0) + flankRoughness(state, 1)) / 2) * Math.cbrt(10 / relativeRadius(state));
  const softer = Math.min(gears[0].material.sigma_Hlim, gears[1].material.sigma_Hlim);
  return filmFactors(softer, viscosity, state.v, Rz10, state.given);
}

/** Z_W: what a through-hardened steel flank gains from a harder mate. */
function workHardening(state: MeshState, side: Side, share: number): number {
  const { input } = state;
  const other = side === 0 ? 1 : 0;
  const { treatment, hardness } = input.gears[side].material;
  const mate = input.gears[other].material;
  if (!treatment.startsWith("through-hardened")) return 1;
  if (TREATMENTS[mate.treatment].surfaceHardened) {
    const hardRoughness = flankRoughness(state, other);
    const Rz_H =
      (hardRoughness * (10 / relativeRadius(state)) ** 0.33 * (hardRoughness / flankRoughness(state, side)) ** 0.66) /
      ((input.viscosity * state.v) / 1500) ** 0.33;
    const softness = (470 - clamp(hardness, 130, 470)) / 340;
    const reference = Math.max(1, (1 + 0.2 * softness) * (3 / clamp(Rz_H, 3, 16)) ** 0.15);
    return atLife(reference, 1 + 0.05 * softness, share);
  }
  const hardnessRatio = mate.hardness / hardness;
  if (side === state.pinion || hardnessRatio < 1.2 || !mate.treatment.startsWith("through-hardened")) return 1;
  const u = Math.min(20, input.pair.gears[side].spec.teeth / input.pair.gears[other].spec.teeth);
  return atLife(1 + (0.00898 * Math.min(hardnessRatio, 1.7) - 0.00829) * (u - 1), 1, share);
}

export function pittingStrengthOf(state: MeshState, side: Side, film: Film, given: GearFactors): PittingStrength {
  const { material, cycles } = state.input.gears[side];
  const life = BEHAVIOURS[material.treatment].pittingLife;
  const share = staticShare(life, cycles);
  const Z_NT = given.Z_NT ?? lifeFactor(life, cycles);
  const Z_LVR = atLife(film.Z_L * film.Z_V * film.Z_R, 1, share);
  const Z_W = given.Z_W ?? workHardening(state, side, share);
  const Z_X = given.Z_X ?? 1;
  return { Z_NT, Z_LVR, Z_W, Z_X, sigma_HG: material.sigma_Hlim * Z_NT * Z_LVR * Z_W * Z_X };
}
