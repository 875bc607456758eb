/** Units as for cylindrical gears: mm, N, N·m, rpm and MPa, with deviations in µm. Reported angles are in degrees. */
import type { BevelPair } from "../../../geometry/angular/bevel-pair.ts";
import type { GearFactors, MeshFactors } from "../rating/factors.ts";
import type { GearInput } from "../rating/types.ts";

/** How the contact pattern is checked (ISO 10300-1, the mounting factor). */
export const PATTERN_CHECKS = ["full load", "light load", "sample"] as const;

export type BevelFactors = Pick<
  MeshFactors & GearFactors,
  "K_A" | "K_V" | "K_Hbeta" | "K_Halpha" | "K_Fbeta" | "K_Falpha" | "Z_L" | "Z_V" | "Z_R" | "Z_NT" | "Y_NT"
>;

export interface BevelInput {
  readonly pair: BevelPair;
  /** Of the first gear. Their signs are ignored. */
  readonly torque: number;
  readonly speed: number;
  readonly K_A: number;
  /** Of the larger gear. */
  readonly f_pt: number;
  readonly pattern: (typeof PATTERN_CHECKS)[number];
  /** How many of the two gears have both bearings to one side. */
  readonly overhung: number;
  /** ν40 in mm²/s, and Rz. */
  readonly viscosity: number;
  readonly roughness: { readonly flank: number; readonly root: number };
  readonly gears: readonly Pick<GearInput, "material" | "cycles" | "Y_M" | "fitStress">[];
  readonly factors?: BevelFactors;
}

type Figures<Symbol extends string> = Readonly<Record<Symbol, number>>;

export type LoadFactors = Figures<
  | "F_t"
  | "v"
  | "K_A"
  | "f_pt"
  | "y_alpha"
  | "c_gamma"
  | "m_red"
  | "N"
  | "K_V"
  | "K_be"
  | "K_Hbeta"
  | "K_F0"
  | "K_Fbeta"
  | "K_Halpha"
  | "K_Falpha"
>;

export type BevelMeshFigures = LoadFactors & Figures<"Z_E" | "sigma_H0" | "Z_L" | "Z_V" | "Z_R">;

export type FlankFigures = Figures<"N_L" | "sigma_H" | "sigma_Hlim" | "Z_NT" | "Z_LVR" | "sigma_HG" | "S_H">;

export type RootForm = Figures<"s_Fn" | "rho_F" | "h_Fa" | "alpha_Fan" | "q_s" | "Y_Fa" | "Y_Sa" | "Y_BS">;

export type RootFigures = RootForm &
  Figures<
    "sigma_F0" | "sigma_F" | "sigma_Flim" | "Y_M" | "Y_NT" | "Y_deltarelT" | "Y_RrelT" | "Y_X" | "sigma_FG" | "S_F"
  >;

export interface BevelRating {
  readonly mesh: BevelMeshFigures;
  /** In the order of the pair's gears. */
  readonly gears: readonly (FlankFigures & RootFigures)[];
}
