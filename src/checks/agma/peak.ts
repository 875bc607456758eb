/** Teeth under the rare peak load. The standard's clause on yield is not followed, so this is an estimate. */
import type { Notes } from "../findings.ts";
import type { Side } from "../rating/mesh-state.ts";
import type { MeshSubjects } from "../rating/mesh-working.ts";
import type { PeakFigures } from "../rating/peak.ts";
import type { Ways, Working } from "../working.ts";
import type { AgmaFactors } from "./factors.ts";
import { rateAgma } from "./rate.ts";
import { agmaNotes } from "./scope.ts";
import type { AgmaInput } from "./types.ts";
import { agmaGearWorking } from "./working.ts";

/** The factors that are given for a long life do not hold for a moment. */
const atPeak = (factors?: AgmaFactors): AgmaFactors => ({
  ...factors,
  K_A: undefined,
  Y_M: undefined,
  Z_N: undefined,
  Y_N: undefined,
});

/** The mesh under `peak` times its nominal load, once: the level tops of the stress cycle curves are its limits. */
function lifted(input: AgmaInput, peak: number): AgmaInput {
  const [first, second] = input.gears.map((gear) => ({ ...gear, cycles: 1, Y_M: 1, factors: atPeak(gear.factors) }));
  const K_A = Math.max(peak, input.factors?.K_A ?? input.K_A);
  return { ...input, K_A, factors: atPeak(input.factors), gears: [first, second] };
}

export const agmaPeakFigures = (input: AgmaInput, peak: number): PeakFigures[] =>
  rateAgma(lifted(input, peak)).gears.map(({ sigma_H, sigma_F, S_H, S_F }) => ({
    sigma_Hst: sigma_H,
    sigma_Fst: sigma_F,
    S_Hst: S_H,
    S_Fst: S_F,
  }));

const ESTIMATE = {
  mark: "estimate",
  note: "The top of the stress cycle curve stands in for the standard's check on yield.",
} as const;

export function agmaPeakNotes(running: AgmaInput, peak: number, side: Side): Notes {
  const input = lifted(running, peak);
  const { S_H = ESTIMATE, S_F = ESTIMATE } = agmaNotes(input, rateAgma(input), side);
  return { S_Hst: S_H, S_Fst: S_F };
}

export function agmaPeakWorking(running: AgmaInput, peak: number, side: Side, subjects: MeshSubjects): Working {
  const input = lifted(running, peak);
  const rating = rateAgma(input);
  const { inputs, ways = {} } = agmaGearWorking(input, rating, side, subjects, 1);
  const { sigma_H, sigma_F, sigma_HG, sigma_FG } = rating.gears[side];
  const renamed = (way: Ways[string]): Ways[string] =>
    typeof way === "string" ? way.replace("K_o", "K_st").replaceAll(/sigma_[HF]G?/g, "$&st") : way;
  return {
    inputs: {
      ...inputs,
      K_st: ["The larger of the peak factor and K_o", input.K_A],
      sigma_Hst: ["Contact stress number at the peak load", sigma_H, "MPa"],
      sigma_Fst: ["Bending stress number at the peak load", sigma_F, "MPa"],
      sigma_HGst: ["Contact stress number permitted for up to 10⁴ cycles", sigma_HG, "MPa"],
      sigma_FGst: ["Bending stress number permitted for up to 10³ cycles", sigma_FG, "MPa"],
    },
    ways: Object.fromEntries(
      ["sigma_H", "sigma_F", "S_H", "S_F"].map((symbol) => [`${symbol}st`, renamed(ways[symbol])]),
    ),
  };
}
