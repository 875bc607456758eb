/** Pitting and bending of bevel gears, by method B1 of ISO 10300-2 and -3:2023. The strengths are those of ISO 6336. */
import { bendingStrengthOf } from "../rating/bending.ts";
import { reducedModulus } from "../rating/flank-heat.ts";
import { atLife, BEHAVIOURS, lifeFactor, staticShare } from "../rating/material-behaviour.ts";
import { filmFactors } from "../rating/pitting-strength.ts";
import { loadFactorsOf } from "./load-factors.ts";
import type { BevelInput, BevelRating } from "./types.ts";
import { virtualGearsOf } from "./virtual-gears.ts";

/** Z_KP: what bevel gears have been found to bear over cylindrical ones. */
export const BEVEL_FACTOR = 1.2;
/** In µm. A mirror finish earns no more than the best ground one. */
export const SMOOTHEST = 0.5;

/** A soft wheel is given no credit for the work hardening by a hard pinion. */
export function rateBevel(input: BevelInput): BevelRating {
  const { pair, gears, roughness, factors: given = {} } = input;
  const { faceWidth, pressureAngle } = pair.spec;
  const { l_bm, rho_rel, Z_LS, Z_MB, Y_eps, roots } = virtualGearsOf(pair);
  const loads = loadFactorsOf(input);
  const { F_t, K_A, K_V } = loads;
  const Z_E = Math.sqrt(reducedModulus(gears.map(({ material }) => material)) / Math.PI);
  const normalForce = F_t / (Math.cos(pressureAngle) * Math.cos(pair.meanSpiral));
  const sigma_H0 = Z_MB * Z_LS * Z_E * Math.sqrt(normalForce / (l_bm * rho_rel));
  const sigma_H = sigma_H0 * Math.sqrt(K_A * K_V * loads.K_Hbeta * loads.K_Halpha);
  const softer = Math.min(...gears.map(({ material }) => material.sigma_Hlim));
  const Rz10 = Math.max(SMOOTHEST, roughness.flank) * Math.cbrt(10 / rho_rel);
  const film = filmFactors(softer, input.viscosity, loads.v, Rz10, given);
  return {
    mesh: { Z_E, sigma_H0, ...film, ...loads },
    gears: gears.map((gear, side) => {
      const { sigma_Hlim, sigma_Flim, treatment } = gear.material;
      const life = BEHAVIOURS[treatment].pittingLife;
      const Z_NT = given.Z_NT ?? lifeFactor(life, gear.cycles);
      const Z_LVR = atLife(film.Z_L * film.Z_V * film.Z_R, 1, staticShare(life, gear.cycles));
      const sigma_HG = BEVEL_FACTOR * sigma_Hlim * Z_NT * Z_LVR;
      const root = roots[side];
      const sigma_F0 = (F_t * root.Y_Fa * root.Y_Sa * Y_eps * root.Y_BS * Z_LS ** 2) / (faceWidth * pair.meanModule);
      const sigma_F = sigma_F0 * K_A * K_V * loads.K_Fbeta * loads.K_Falpha;
      const strength = bendingStrengthOf(
        gear,
        { module: pair.meanModule, Rz: roughness.root },
        root.q_s,
        root.Y_Sa,
        given,
      );
      return {
        N_L: gear.cycles,
        sigma_H,
        sigma_Hlim,
        Z_NT,
        Z_LVR,
        sigma_HG,
        S_H: sigma_HG / sigma_H,
        sigma_F0,
        sigma_F,
        sigma_Flim,
        S_F: strength.sigma_FG / sigma_F,
        ...root,
        ...strength,
      };
    }),
  };
}

/** The pair under `peak` times its nominal load, once. Given factors of the load still hold, and those of a life do not. */
export function bevelAtPeak(input: BevelInput, peak: number): BevelInput {
  const { K_A = input.K_A, K_V, K_Hbeta, K_Halpha, K_Fbeta, K_Falpha } = input.factors ?? {};
  return {
    ...input,
    K_A: Math.max(K_A, peak),
    factors: { K_V, K_Hbeta, K_Halpha, K_Fbeta, K_Falpha },
    gears: input.gears.map(({ material, fitStress }) => ({ material, fitStress, cycles: 1 })),
  };
}
