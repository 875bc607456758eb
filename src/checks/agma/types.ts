/** Units: mm, N, N·m, rpm, MPa; roughness in µm; reported angles in degrees. Symbols are those of the metric edition. */
import type { Enclosure } from "../../inputs/agma.ts";
import type { GearInput, MeshInput } from "../rating/types.ts";
import type { AgmaFactors } from "./factors.ts";

/** Where a gear sits on its shaft. Beyond half the span it is overhung. */
export interface Straddle {
  /** S: between the bearings. */
  readonly span: number;
  /** S_1: from the middle of the span to the middle of the gear. */
  readonly offset: number;
}

export interface AgmaGear extends Omit<GearInput, "factors"> {
  /** Left out, it is not known. */
  readonly straddle?: Straddle;
  /** These win over the mesh's. */
  readonly factors?: AgmaFactors;
}

type Shared = "pair" | "flank" | "torque" | "speed" | "K_A" | "K_gamma" | "roughness" | "herringbone" | "surroundings";

export interface AgmaInput extends Pick<MeshInput, Shared | "planetary"> {
  readonly A_v: number;
  readonly enclosure: Enclosure;
  /** Crowned, or corrected in lead, by enough to count. */
  readonly corrected: boolean;
  /** Crowned so high that only the middle of the face bears. */
  readonly overcrowned?: boolean;
  /** The base pitch deviation in µm, and the stiffness of a pair of teeth in N/(mm·µm), as ISO 6336-1 has them. */
  readonly pitchError?: { readonly f_pb: number; readonly c_prime: number };
  readonly adjusted?: boolean;
  readonly tipLoaded?: boolean;
  /** In % (99). */
  readonly reliability?: number;
  readonly criticalService?: boolean;
  readonly factors?: AgmaFactors;
  readonly gears: readonly [AgmaGear, AgmaGear];
}

type Figures<Symbol extends string> = Readonly<Record<Symbol, number>>;

export type FaceFigures = Figures<"K_mc" | "K_pf" | "K_pm" | "K_ma" | "K_e" | "K_H">;
export type PittingGeometry = Figures<"rho_1" | "rho_2" | "m_N" | "C_psi" | "I">;
export type BendingGeometry = Figures<"s_F" | "h_F" | "rho_F" | "alpha_L" | "K_f" | "C_h" | "K_psi" | "Y" | "J">;

export type AgmaMeshFigures = Figures<"F_t" | "v" | "K_o" | "K_gamma" | "A_v" | "K_V" | "Z_E" | "Y_Z"> &
  FaceFigures &
  PittingGeometry;

export type FlankFigures = Figures<"N_L" | "K_s" | "sigma_H" | "sigma_HP" | "Z_N" | "Z_W" | "sigma_HG" | "S_H">;
export type RootFigures = BendingGeometry &
  Figures<"K_B" | "sigma_F" | "sigma_FP" | "Y_M" | "Y_N" | "sigma_FG" | "S_F"> & { readonly sigma_fit?: number };

export interface AgmaRating {
  readonly mesh: AgmaMeshFigures;
  /** In the order of the pair's gears. */
  readonly gears: readonly (FlankFigures & RootFigures)[];
}
