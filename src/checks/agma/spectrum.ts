/** Teeth under a load spectrum, by Miner's rule on the stress cycle curves of ANSI/AGMA 2101. */
import { sum } from "../../../geometry/numeric.ts";
import type { SpectrumFigures } from "../rating/miner.ts";
import { givenFactor } from "./factors.ts";
import type { CycleCurve } from "./strength-factors.ts";
import { bendingCurve, cyclesAt, pittingCurve } from "./strength-factors.ts";
import type { AgmaInput, AgmaRating } from "./types.ts";

/** One class of load, rated as if it lasted the whole life, and the share of the life that it has. */
export interface AgmaClass {
  readonly input: AgmaInput;
  readonly rating: AgmaRating;
  readonly share: number;
}

interface Bin {
  readonly cycles: number;
  /** Its safety alone, over the whole life. */
  readonly alone: number;
  /** The stress cycle factor that it needs to reach a safety. */
  readonly needs: (safety: number) => number;
}

function damageSum(bins: readonly Bin[], curve: CycleCurve, safety: number): number {
  return sum(
    bins.map(({ cycles, needs }) => {
      const endured = cyclesAt(curve, needs(safety));
      return endured > 0 ? cycles / endured : Infinity;
    }),
  );
}

/** No curve's top is this many times its factor for any life. */
const WIDEST_GAIN = 8;

/** The factor on all stresses at which the damage sum reaches 1, and the sum at the `least` safety. */
function summed(bins: readonly Bin[], curve: CycleCurve | undefined, least: number): [number, number] {
  const worst = Math.min(...bins.map(({ alone }) => alone));
  // A given stress cycle factor leaves no curve to sum along.
  if (!curve || worst === 0) return [worst, Infinity];
  let [low, high] = [0, WIDEST_GAIN * worst];
  while (damageSum(bins, curve, high) <= 1) high *= 2;
  // The sum jumps where a class passes the top of the curve, so it is bisected.
  for (let step = 0; step < 45; step++) {
    const middle = (low + high) / 2;
    if (damageSum(bins, curve, middle) <= 1) low = middle;
    else high = middle;
  }
  return [low, damageSum(bins, curve, least)];
}

/** `classes` all load one flank of one mesh. */
export function agmaSpectrum(
  classes: readonly AgmaClass[],
  least: { readonly pitting: number; readonly bending: number },
): SpectrumFigures[] {
  const [{ input }] = classes;
  return ([0, 1] as const).map((side) => {
    const { material } = input.gears[side];
    const bins = classes.map(({ rating: { mesh, gears }, share }): Bin[] => {
      const { N_L, S_H, Z_N, S_F, Y_N, Y_M, sigma_F, sigma_FP, sigma_FG } = gears[side];
      const perFactor = (sigma_FP * Y_M) / mesh.Y_Z;
      const lostToFit = perFactor * Y_N - sigma_FG;
      return [
        { cycles: share * N_L, alone: S_H, needs: (safety) => (safety * Z_N) / S_H },
        { cycles: share * N_L, alone: S_F, needs: (safety) => (safety * sigma_F + lostToFit) / perFactor },
      ];
    });
    const modes = [
      ["Z_N", pittingCurve, least.pitting],
      ["Y_N", bendingCurve, least.bending],
    ] as const;
    const [[S_H, U_H], [S_F, U_F]] = modes.map(([factor, curveOf, safety], mode) =>
      summed(
        bins.map((both) => both[mode]),
        givenFactor(input, side, factor) === undefined ? curveOf(material, input.criticalService) : undefined,
        safety,
      ),
    );
    return { S_H, U_H, S_F, U_F };
  });
}
