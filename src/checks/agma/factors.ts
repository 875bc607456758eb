/** The factors that a design may give in place of those that AGMA 2101 computes. */
import type { Side } from "../rating/mesh-state.ts";
import type { AgmaInput } from "./types.ts";

/** Those that ISO 6336 does not have. */
export const AGMA_FACTORS = {
  I: { min: 0.005, max: 50, level: "mesh" },
  K_H: { min: 1, max: 20, level: "mesh" },
  J: { min: 0.02, max: 2, level: "gear" },
  K_s: { min: 0.5, max: 5, level: "gear" },
  K_B: { min: 1, max: 10, level: "gear" },
  Z_N: { min: 0.3, max: 3, level: "gear" },
  Y_N: { min: 0.3, max: 4, level: "gear" },
} as const;

/** Those that mean the same in both. K_A is the overload factor. */
export const SHARED_FACTORS = ["K_A", "K_gamma", "K_V", "Z_E", "Z_W", "Y_M"] as const;

export type AgmaFactors = Readonly<
  Partial<Record<keyof typeof AGMA_FACTORS | (typeof SHARED_FACTORS)[number], number>>
>;

export const AGMA_FACTOR_NAMES: readonly string[] = [...SHARED_FACTORS, ...Object.keys(AGMA_FACTORS)];

export const givenFactor = (input: AgmaInput, side: Side, symbol: keyof AgmaFactors): number | undefined =>
  input.gears[side].factors?.[symbol] ?? input.factors?.[symbol];
