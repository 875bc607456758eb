/** The name, unit and source of each figure of an AGMA rating, in the order of the calculation. */
import type { SymbolInfo, SymbolTable } from "../findings.ts";
import { MINER_SYMBOLS } from "../rating/miner.ts";
import type { AgmaMeshFigures, FlankFigures, RootFigures } from "./types.ts";

const STANDARD = "ANSI/AGMA 2101-E25";
const rated = (name: string, unit = ""): SymbolInfo => ({ name, unit, source: STANDARD });
const shaped = (name: string, unit = ""): SymbolInfo => ({ name, unit, source: "AGMA 908-B89" });

export const AGMA_MESH_SYMBOLS: SymbolTable<keyof AgmaMeshFigures> = {
  F_t: rated("Transmitted tangential load", "N"),
  v: rated("Pitch line velocity", "m/s"),
  K_o: rated("Overload factor"),
  K_gamma: { name: "Mesh load factor", unit: "", source: "The sharing of the load among planets" },
  A_v: rated("Transmission accuracy number"),
  K_V: rated("Dynamic factor"),
  K_mc: rated("Lead correction factor"),
  K_pf: rated("Pinion proportion factor"),
  K_pm: rated("Pinion proportion modifier"),
  K_ma: rated("Mesh alignment factor"),
  K_e: rated("Mesh alignment correction factor"),
  K_H: rated("Load distribution factor"),
  Z_E: rated("Elastic coefficient", "√MPa"),
  rho_1: shaped("Radius of curvature of the pinion's profile", "mm"),
  rho_2: shaped("Radius of curvature of the gear's profile", "mm"),
  m_N: shaped("Load sharing ratio"),
  C_psi: shaped("Helical overlap factor"),
  I: shaped("Geometry factor for pitting resistance"),
  Y_Z: rated("Reliability factor"),
};

export const AGMA_FLANK_SYMBOLS: SymbolTable<keyof FlankFigures> = {
  N_L: rated("Stress cycles"),
  K_s: rated("Size factor"),
  sigma_H: rated("Contact stress number", "MPa"),
  sigma_HP: rated("Allowable contact stress number", "MPa"),
  Z_N: rated("Stress cycle factor for pitting resistance"),
  Z_W: rated("Hardness ratio factor"),
  sigma_HG: rated("Contact stress number permitted at a safety of 1", "MPa"),
  S_H: rated("Safety factor for pitting resistance"),
};

export const AGMA_ROOT_SYMBOLS: SymbolTable<keyof RootFigures> = {
  alpha_L: shaped("Load angle", "°"),
  s_F: shaped("Tooth thickness at the critical section", "mm"),
  h_F: shaped("Height of the Lewis parabola", "mm"),
  rho_F: shaped("Least radius of the fillet", "mm"),
  K_f: shaped("Stress correction factor"),
  C_h: shaped("Helical factor"),
  K_psi: shaped("Helix angle factor"),
  Y: shaped("Tooth form factor"),
  J: shaped("Geometry factor for bending strength"),
  K_B: rated("Rim thickness factor"),
  sigma_F: rated("Bending stress number", "MPa"),
  sigma_FP: rated("Allowable bending stress number", "MPa"),
  Y_M: rated("Reverse loading factor"),
  Y_N: rated("Stress cycle factor for bending strength"),
  sigma_fit: { name: "Hoop stress at the root from the press fit", unit: "MPa", source: "Lamé's thick ring" },
  sigma_FG: rated("Bending stress number permitted at a safety of 1", "MPa"),
  S_F: rated("Safety factor for bending strength"),
};

/** `table` with another source for each of its figures that has `from`'s. */
export function resourced(table: SymbolTable, from: SymbolInfo, source: string): SymbolTable {
  return Object.fromEntries(
    Object.entries(table).map(([symbol, info]) => [symbol, info.source === from.source ? { ...info, source } : info]),
  );
}

export const AGMA_MINER_SYMBOLS = resourced(
  MINER_SYMBOLS,
  MINER_SYMBOLS.S_H,
  `Miner's rule, on the curves of ${STANDARD}`,
);
export const AGMA_PEAK_SOURCE = `The tops of the stress cycle curves of ${STANDARD}`;
