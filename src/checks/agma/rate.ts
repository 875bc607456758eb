/** Pitting resistance and bending strength of one mesh under one load, by ANSI/AGMA 2101-E25. */
import { surfaceSpeed } from "../../../geometry/numeric.ts";
import { besideFit } from "../rating/bending.ts";
import { reducedModulus } from "../rating/flank-heat.ts";
import type { Side } from "../rating/mesh-state.ts";
import { allowablesOf } from "./allowables.ts";
import { bendingGeometry } from "./bending-geometry.ts";
import type { AgmaFactors } from "./factors.ts";
import { givenFactor } from "./factors.ts";
import { backupRatio, dynamicFactor, faceFactors, rimFactor } from "./load-factors.ts";
import { pinionOf, pittingGeometry } from "./pitting-geometry.ts";
import { bendingCurve, cycleFactor, hardeningOf, pittingCurve, reliabilityFactor } from "./strength-factors.ts";
import type { AgmaInput, AgmaMeshFigures, AgmaRating } from "./types.ts";

/** Keeps an idle mesh from dividing by zero. */
const LEAST_FORCE = 1e-9;

function meshFigures(input: AgmaInput): AgmaMeshFigures {
  const { pair, A_v, factors: given = {} } = input;
  const [diameter] = pair.workingDiameter;
  const v = surfaceSpeed(diameter, input.speed);
  const geometry = pittingGeometry(input);
  return {
    F_t: Math.max((2000 * Math.abs(input.torque)) / diameter, LEAST_FORCE),
    v,
    K_o: given.K_A ?? input.K_A,
    K_gamma: given.K_gamma ?? input.K_gamma,
    A_v,
    K_V: given.K_V ?? dynamicFactor(A_v, v),
    Z_E: given.Z_E ?? Math.sqrt(reducedModulus(input.gears.map(({ material }) => material)) / Math.PI),
    Y_Z: reliabilityFactor(input.reliability),
    ...faceFactors(input),
    ...geometry,
    I: given.I ?? geometry.I,
  };
}

function gearFigures(input: AgmaInput, side: Side, mesh: AgmaMeshFigures): AgmaRating["gears"][number] {
  const { pair, criticalService } = input;
  const gear = input.gears[side];
  const { material, cycles } = gear;
  const given = (symbol: keyof AgmaFactors): number | undefined => givenFactor(input, side, symbol);
  const allowables = allowablesOf(material);
  if (!allowables) throw new Error(`AGMA 2101 has no allowable stresses for ${material.name}`);
  const [sigma_HP, sigma_FP] = allowables;
  const touches = pair[input.flank].pathLength > 0;

  const K_s = given("K_s") ?? 1;
  const lineLoad = (mesh.F_t * mesh.K_o * mesh.K_gamma * mesh.K_V * K_s * mesh.K_H) / pair.faceWidth;
  const sigma_H = mesh.Z_E * Math.sqrt(lineLoad / (pair.workingDiameter[pinionOf(input)] * mesh.I));
  const Z_N = given("Z_N") ?? cycleFactor(pittingCurve(material, criticalService), cycles);
  const Z_W = given("Z_W") ?? hardeningOf(input, side).Z_W;
  const sigma_HG = (sigma_HP * Z_N * Z_W) / mesh.Y_Z;

  const form = bendingGeometry(input, side, mesh);
  const J = given("J") ?? form.J;
  const K_B = given("K_B") ?? rimFactor(backupRatio(input, side));
  const sigma_F = (lineLoad * K_B) / (pair.gears[side].transverseModule * J);
  const Y_M = given("Y_M") ?? gear.Y_M ?? 1;
  const Y_N = given("Y_N") ?? cycleFactor(bendingCurve(material, criticalService), cycles);
  const sigma_FG = besideFit((sigma_FP * Y_M * Y_N) / mesh.Y_Z, gear, form.K_f);
  return {
    N_L: cycles,
    K_s,
    sigma_H,
    sigma_HP,
    Z_N,
    Z_W,
    sigma_HG,
    S_H: touches ? sigma_HG / sigma_H : 0,
    ...form,
    J,
    K_B,
    sigma_F,
    sigma_FP,
    Y_M,
    Y_N,
    sigma_fit: gear.fitStress,
    sigma_FG,
    S_F: touches ? sigma_FG / sigma_F : 0,
  };
}

/** Both materials must have allowables. `agmaFaults` names what lies outside the standard. */
export function rateAgma(input: AgmaInput): AgmaRating {
  const mesh = meshFigures(input);
  return { mesh, gears: [gearFigures(input, 0, mesh), gearFigures(input, 1, mesh)] };
}
