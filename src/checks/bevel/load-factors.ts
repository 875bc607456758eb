/** What raises the load on bevel teeth over the nominal one (ISO 10300-1:2023, clauses 7 to 9). */
import type { BevelPair } from "../../../geometry/angular/bevel-pair.ts";
import { clamp, sum, surfaceSpeed } from "../../../geometry/numeric.ts";
import { runningIn } from "../rating/material-behaviour.ts";
import type { BevelInput, LoadFactors } from "./types.ts";
import { PATTERN_SHARE, virtualGearsOf } from "./virtual-gears.ts";

/** Of the resonance ratio N: where the main resonance begins and ends, and where the supercritical range begins. */
export const RESONANCE = { start: 0.75, end: 1.25, beyond: 1.5 };

/** K_Hβ-be with no, one and both gears overhung. */
const MOUNTING_FACTORS: Readonly<Record<BevelInput["pattern"], readonly number[]>> = {
  "full load": [1, 1, 1],
  "light load": [1.05, 1.1, 1.25],
  sample: [1.2, 1.32, 1.5],
};

/** In N/(mm·µm): c_γ, and c′ as a share of it. */
const [MESH_STIFFNESS, SINGLE_SHARE] = [20, 0.7];
const LEAST_FORCE = 1e-9;

/** f_ptT in µm (ISO 17485:2006, 5.4.2). */
export const pitchToleranceOf = ({ gears, meanModule }: BevelPair, side: number, grade: number): number =>
  (0.003 * gears[side].meanDiameter + 0.3 * meanModule + 5) * Math.SQRT2 ** (grade - 4);

/** `errors` is b·c′·(f_pt − y_α)/(F_t·K_A). The coefficients are those of ISO 6336-1. */
function dynamicFactor(N: number, errors: number, eps_gamma: number): number {
  const overlapping = eps_gamma > 2;
  const fromErrors = errors * (0.32 + (overlapping ? 0.57 / (eps_gamma - 0.3) : 0.34));
  if (N <= RESONANCE.start) return 1 + N * (fromErrors + (overlapping ? 0.096 / (eps_gamma - 1.56) : 0.23));
  const resonant = 1 + fromErrors + (overlapping ? Math.max(0, 0.57 - 0.05 * eps_gamma) / (eps_gamma - 1.44) : 0.9);
  const beyond =
    errors * (0.47 + (overlapping ? 0.12 / (eps_gamma - 1.74) : 0.47)) +
    0.875 +
    0.125 * Math.sin(Math.PI * (clamp(eps_gamma, 1.5, 2.5) - 2));
  const nearness = clamp((RESONANCE.beyond - N) / (RESONANCE.beyond - RESONANCE.end), 0, 1);
  return Math.max(1, beyond + (resonant - beyond) * nearness);
}

/** K_F0: a small cutter keeps the contact from shifting under load. */
function curvatureFactor({ spec, meanCone, meanSpiral }: BevelPair): number {
  if (meanSpiral === 0 || spec.cutterRadius === undefined) return 1;
  return clamp(0.211 * (spec.cutterRadius / meanCone) ** (0.279 / Math.log10(Math.sin(meanSpiral))) + 0.789, 1, 1.15);
}

export function loadFactorsOf(input: BevelInput): LoadFactors {
  const { pair, gears, f_pt, factors: given = {} } = input;
  const { faceWidth, pressureAngle } = pair.spec;
  const { eps_gamma } = virtualGearsOf(pair);
  const [{ meanDiameter, teeth }] = pair.gears;
  const F_t = Math.max(LEAST_FORCE, (2000 * Math.abs(input.torque)) / meanDiameter);
  const v = surfaceSpeed(meanDiameter, input.speed);
  const K_A = given.K_A ?? input.K_A;
  const y_alpha = runningIn("profileRunningIn", gears[0].material, gears[1].material, f_pt, v);
  const c_gamma = MESH_STIFFNESS * Math.min(1, (F_t * K_A) / (100 * PATTERN_SHARE * faceWidth));
  const masses = pair.gears.map(
    (gear, i) =>
      (1e-9 * gears[i].material.density * Math.PI * gear.meanDiameter ** 2) / (8 * Math.cos(pressureAngle) ** 2),
  );
  const m_red = 1 / sum(masses.map((mass) => 1 / mass));
  const N = (Math.abs(input.speed) * Math.PI * teeth) / (30_000 * Math.sqrt(c_gamma / m_red));
  const misfit = (c_gamma * (f_pt - y_alpha) * faceWidth) / (F_t * K_A);
  const K_V = given.K_V ?? dynamicFactor(N, SINGLE_SHARE * misfit, eps_gamma);
  const K_be = MOUNTING_FACTORS[input.pattern][input.overhung];
  const [K_Hbeta, K_F0] = [given.K_Hbeta ?? 1.5 * K_be, curvatureFactor(pair)];
  const Q = misfit / (K_V * K_Hbeta);
  const shared =
    eps_gamma > 2 ? 0.9 + 0.4 * Q * Math.sqrt((2 * (eps_gamma - 1)) / eps_gamma) : (eps_gamma / 2) * (0.9 + 0.4 * Q);
  const K_Halpha = given.K_Halpha ?? Math.max(1, shared);
  return {
    F_t,
    v,
    K_A,
    f_pt,
    y_alpha,
    c_gamma,
    m_red,
    N,
    K_V,
    K_be,
    K_Hbeta,
    K_F0,
    K_Fbeta: given.K_Fbeta ?? K_Hbeta / K_F0,
    K_Halpha,
    K_Falpha: given.K_Falpha ?? K_Halpha,
  };
}
