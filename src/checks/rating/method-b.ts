/** ISO 6336 method B, in the editions of 2006 and 2019. */
import { bendingStrengthOf, deepToothFactor, helixFactor, loadSharingFactor, rimFactor, rootWidth } from "./bending.ts";
import { nominalContactOf, singleContactFactor } from "./contact-stress.ts";
import { dynamicsOf } from "./dynamic-factor.ts";
import { faceLoadOf, rootFaceFactor, transverseFactors } from "./load-distribution.ts";
import { runningIn } from "./material-behaviour.ts";
import type { MeshState, Side } from "./mesh-state.ts";
import { givenForGear, safetyOf, tolerancedDiameter } from "./mesh-state.ts";
import type { Film } from "./pitting-strength.ts";
import { filmOf, pittingStrengthOf } from "./pitting-strength.ts";
import { rootFormOf } from "./root-form.ts";
import { isRelieved, stiffnessOf } from "./stiffness.ts";
import { tolerances1995, tolerances2013 } from "./tolerances.ts";
import type { GearFigures, MeshFigures, MeshRating } from "./types.ts";

/** f_ZCa of ISO 6336-2:2019, table 3. It is 1 only for flanks that were analysed, which a design says by giving it. */
const FLANK_FACTOR = { unmodified: 1.2, relieved: 1.07 };

export function rateByMethodB(state: MeshState): MeshRating {
  const film = filmOf(state);
  const mesh = meshFiguresOf(state, film);
  return { mesh, gears: [gearFiguresOf(state, 0, mesh, film), gearFiguresOf(state, 1, mesh, film)] };
}

function meshFiguresOf(state: MeshState, film: Film): MeshFigures {
  const { input, given, module, helixWidth, v } = state;
  const [first] = input.pair.gears;
  const current = input.method === "ISO 6336:2019";
  const tolerancesOf = current ? tolerances2013 : tolerances1995;
  const ofFirst = tolerancesOf(input.quality, module, tolerancedDiameter(input, 0), helixWidth);
  const ofSecond = tolerancesOf(input.quality, module, tolerancedDiameter(input, 1), helixWidth);
  const f_pb = Math.max(ofFirst.pitch, ofSecond.pitch) * Math.cos(first[input.flank].transverseAngle);
  const f_falpha = Math.max(ofFirst.profileForm, ofSecond.profileForm);
  const y_alpha = runningIn("profileRunningIn", input.gears[0].material, input.gears[1].material, f_pb, v);
  const y_f = runningIn("profileRunningIn", input.gears[0].material, input.gears[1].material, f_falpha, v);

  const contact = nominalContactOf(state);
  const stiffness = stiffnessOf(state);
  const dynamics = dynamicsOf(state, stiffness, f_pb - y_alpha, f_falpha - y_f);
  const face = faceLoadOf(state, dynamics.K_V, stiffness.c_gamma_beta, ofFirst.helixSlope, ofSecond.helixSlope);
  // A form deviation larger than the base pitch deviation takes its place.
  const error = Math.max(f_pb - y_alpha, f_falpha - y_f);
  const mismatch = (stiffness.c_gamma_alpha * error) / (state.lineLoad * dynamics.K_V * face.K_Hbeta);
  const transverse = transverseFactors(state, mismatch, contact.Z_eps);
  const f_ZCa = state.eps_beta > 0 ? FLANK_FACTOR[isRelieved(state) ? "relieved" : "unmodified"] : 1;
  // Spelt out because spreading the parts costs more than computing them.
  return {
    F_t: state.F_t,
    v,
    K_A: state.K_A,
    K_gamma: state.K_gamma,
    c_th: stiffness.c_th,
    C_R: stiffness.C_R,
    c_prime: stiffness.c_prime,
    c_gamma_alpha: stiffness.c_gamma_alpha,
    c_gamma_beta: stiffness.c_gamma_beta,
    f_pb,
    f_falpha,
    y_alpha,
    m_red: dynamics.m_red,
    n_E1: dynamics.n_E1,
    N: dynamics.N,
    K_V: dynamics.K_V,
    f_sh: face.f_sh,
    f_ma: face.f_ma,
    F_betax: face.F_betax,
    F_betay: face.F_betay,
    K_Hbeta: face.K_Hbeta,
    K_Fbeta: rootFaceFactor(state, face.K_Hbeta),
    K_Halpha: transverse.K_Halpha,
    K_Falpha: transverse.K_Falpha,
    Z_H: contact.Z_H,
    Z_E: contact.Z_E,
    Z_eps: contact.Z_eps,
    Z_beta: contact.Z_beta,
    sigma_H0: contact.sigma_H0,
    f_ZCa: current ? (given.f_ZCa ?? f_ZCa) : undefined,
    Z_L: film.Z_L,
    Z_V: film.Z_V,
    Z_R: film.Z_R,
    Y_beta: helixFactor(state),
    Y_DT: deepToothFactor(state),
  };
}

function gearFiguresOf(state: MeshState, side: Side, mesh: MeshFigures, film: Film): GearFigures {
  const { input, contact } = state;
  const gear = input.pair.gears[side];
  const { material, cycles, roughness = input.roughness } = input.gears[side];
  const given = givenForGear(input, side);
  const overload = mesh.K_A * mesh.K_gamma * mesh.K_V;

  const Z_B = given.Z_B ?? singleContactFactor(state, side, mesh.f_ZCa ?? 1);
  const sigma_H = Z_B * mesh.sigma_H0 * Math.sqrt(overload * mesh.K_Hbeta * mesh.K_Halpha);
  const pitting = pittingStrengthOf(state, side, film, given);

  // Where contact is interrupted the load reaches the very tip, whether that is on the involute's path or not.
  const form =
    state.eps_alpha < 1
      ? rootFormOf(gear, input.flank, input.method)
      : rootFormOf(gear, input.flank, input.method, state.eps_alphan, contact.activeTipDiameter[side]);
  const f_eps = input.method === "ISO 6336:2019" ? loadSharingFactor(state) : undefined;
  const Y_F = given.Y_F ?? form.Y_F * (f_eps ?? 1);
  const Y_S = given.Y_S ?? form.Y_S;
  const Y_B = given.Y_B ?? rimFactor(input, side);
  const sigma_F0 =
    (mesh.F_t / (rootWidth(state, side) * state.module)) * Y_F * Y_S * mesh.Y_beta * Y_B * (mesh.Y_DT ?? 1);
  const sigma_F = sigma_F0 * overload * mesh.K_Fbeta * mesh.K_Falpha;
  const root = { module: state.module, Rz: roughness.root };
  const bending = bendingStrengthOf(input.gears[side], root, form.q_s, Y_S, given);
  return {
    N_L: cycles,
    Z_B,
    sigma_H,
    sigma_Hlim: material.sigma_Hlim,
    Z_NT: pitting.Z_NT,
    Z_LVR: pitting.Z_LVR,
    Z_W: pitting.Z_W,
    Z_X: pitting.Z_X,
    sigma_HG: pitting.sigma_HG,
    S_H: safetyOf(state, pitting.sigma_HG, sigma_H),
    z_n: form.z_n,
    s_Fn: form.s_Fn,
    h_Fe: form.h_Fe,
    rho_F: form.rho_F,
    alpha_Fen: form.alpha_Fen,
    q_s: form.q_s,
    f_eps,
    Y_F,
    Y_S,
    Y_B,
    sigma_F0,
    sigma_F,
    sigma_Flim: material.sigma_Flim,
    Y_M: bending.Y_M,
    Y_NT: bending.Y_NT,
    Y_deltarelT: bending.Y_deltarelT,
    Y_RrelT: bending.Y_RrelT,
    Y_X: bending.Y_X,
    sigma_fit: input.gears[side].fitStress,
    sigma_FG: bending.sigma_FG,
    S_F: safetyOf(state, bending.sigma_FG, sigma_F),
  };
}
