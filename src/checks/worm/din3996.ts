/**
 * DIN 3996 as a second opinion on a worm's flanks, root and losses. Its formulas come from a transcription that no
 * published result confirms, and its wear is left out, so all that it gives is an estimate.
 */
import type { WormPair } from "../../../geometry/angular/worm-pair.ts";
import { clamp, degrees } from "../../../geometry/numeric.ts";
import type { SymbolTable } from "../findings.ts";
import { from } from "../working.ts";

/** A centrifugally cast bronze: its limits in MPa, and its factor on friction. */
export interface WheelAlloy {
  readonly sigma_Hlim: number;
  readonly tau_Flim: number;
  readonly Y_W: number;
  readonly elasticModulus: number;
}

export const CUSN12: WheelAlloy = { sigma_Hlim: 425, tau_Flim: 92, Y_W: 1, elasticModulus: 88_300 };

/** In an oil bath: μ_0T = base + share/(v_g + shift)^exponent, up to `most`; and the oil's factor on pitting. */
const OILS = {
  mineral: { base: 0.033, share: 0.079, shift: 0.2, exponent: 1.55, most: 0.1, Z_oil: 0.89 },
  PAO: { base: 0.027, share: 0.0056, shift: 0.15, exponent: 1.63, most: 0.096, Z_oil: 0.94 },
  polyglycol: { base: 0.024, share: 0.0032, shift: 0.1, exponent: 1.71, most: 0.094, Z_oil: 1 },
};
export type WormOil = keyof typeof OILS;
export const isWormOil = (kind: string): kind is WormOil => kind in OILS;

export interface DinInput {
  readonly pair: WormPair;
  readonly alloy: WheelAlloy;
  /** Of the worm's steel, in MPa. */
  readonly elasticModulus: number;
  readonly oil: WormOil;
  /** The worm's rpm, the wheel's nominal N·m, and the hours. */
  readonly n_1: number;
  readonly T_2: number;
  readonly K_A: number;
  readonly life: number;
}

const estimate = (name: string, unit: string, how: string): SymbolTable[string] => ({
  name,
  unit,
  source: "DIN 3996, for a ground worm of Ra 0.5",
  mark: "estimate",
  ...from("model", how),
});

export const DIN_SYMBOLS = {
  mu_zm: estimate(
    "Friction of the teeth, by DIN 3996",
    "",
    "the oil's basic friction, times factors of size, form and bronze",
  ),
  eta_z: estimate("Efficiency of the teeth, by DIN 3996", "", "that friction on the lead angle"),
  eta_DIN: estimate(
    "Efficiency of the whole stage, by DIN 3996",
    "",
    "less its losses idling, in opposed bearings and in two seals",
  ),
  sigma_Hm: estimate(
    "Mean contact stress",
    "MPa",
    "the wheel's torque times the application factor, on the centre distance",
  ),
  S_Hm: estimate(
    "Safety against pitting, by DIN 3996",
    "",
    "the bronze's limit for this speed, size, oil and life, over that stress",
  ),
  tau_F: estimate("Shear stress at the wheel's root", "MPa", "the tangential force on the root of an unworn tooth"),
  S_tau: estimate("Safety of the root, by DIN 3996", "", "the bronze's limit in shear over that stress"),
} satisfies SymbolTable;

/** `P_V0`, `P_VLP` and `P_VD` are the losses idling, in the bearings and in the seals, in W. */
export type DinRating = Record<keyof typeof DIN_SYMBOLS | "P_V0" | "P_VLP" | "P_VD" | "p_m", number>;

export function rateByDin({ pair, alloy, elasticModulus, oil, n_1, T_2, K_A, life }: DinInput): DinRating {
  const { spec, centerDistance: a, diameterFactor: q, leadAngle: gamma } = pair;
  const { module: m_x, starts: z_1, teeth: z_2, shift: x, faceWidth: b_2, diameter: d_1, pressureAngle } = spec;
  const [u, d_m2] = [z_2 / z_1, 2 * a - d_1];
  const v_g = (Math.PI * d_1 * n_1) / (60_000 * Math.cos(gamma));
  const { base, share, shift, exponent, most, Z_oil } = OILS[oil];

  const h =
    0.018 +
    q / (7.86 * (q + z_2)) +
    1 / z_2 +
    x / 110 -
    u / 36_300 +
    b_2 / (370.4 * m_x) -
    Math.sqrt(2 * q - 1) / 213.9;
  const mu_0 = Math.min(most, base + share / (v_g + shift) ** exponent);
  const mu_zm = mu_0 * alloy.Y_W * Math.sqrt(100 / clamp(a, 65, 250)) * Math.sqrt(0.07 / h);
  const eta_z = Math.tan(gamma) / Math.tan(gamma + Math.atan(mu_zm));
  const P_2 = (T_2 * Math.PI * n_1) / (30 * u);
  const [P_V0, P_VLP, P_VD] = [
    0.89e-4 * a * n_1 ** (4 / 3),
    (0.03 * P_2 * a ** 0.44 * u) / d_m2,
    2 * 11.78e-6 * d_1 ** 2 * n_1,
  ];

  const p_m =
    0.1794 +
    (0.2389 * a) / d_1 +
    0.0761 * x * Math.abs(x) ** 3.18 +
    0.0536 * q -
    0.00369 * z_2 -
    0.01136 * degrees(pressureAngle) +
    (44.9814 * (x + 0.005657) * (z_1 / q) ** 2.6872) / z_2;
  const E_red = 2 / ((1 - 0.3 ** 2) / elasticModulus + (1 - 0.35 ** 2) / alloy.elasticModulus);
  const sigma_Hm = (4 / Math.PI) * Math.sqrt((1000 * p_m * K_A * T_2 * E_red) / a ** 3);
  const [Z_h, Z_u] = [Math.min(1.6, (25_000 / life) ** (1 / 6)), Math.min(1, (u / 20.5) ** (1 / 6))];
  const sigma_HG = alloy.sigma_Hlim * Math.sqrt(5 / (4 + v_g)) * Math.sqrt(3000 / (2900 + a)) * Z_oil * Z_h * Z_u;

  const s_f2 =
    1.06 * ((Math.PI * m_x) / 2 + ((d_m2 - pair.wheel.rootDiameter) * Math.tan(pressureAngle)) / Math.cos(gamma));
  const tau_F = (1.45 * 2000 * K_A * T_2) / (d_m2 * b_2 * s_f2 * Math.cos(gamma));
  return {
    mu_zm,
    eta_z,
    P_V0,
    P_VLP,
    P_VD,
    p_m,
    sigma_Hm,
    tau_F,
    eta_DIN: P_2 / (P_2 / eta_z + P_V0 + P_VLP + P_VD),
    S_Hm: sigma_HG / sigma_Hm,
    S_tau: alloy.tau_Flim / tau_F,
  };
}
