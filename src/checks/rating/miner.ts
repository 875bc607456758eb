/** Teeth under a load spectrum, by the Palmgren-Miner rule (ISO 6336-6:2019, clauses 4 and 5). */
import { sum } from "../../../geometry/numeric.ts";
import type { SymbolTable } from "../findings.ts";
import type { LifeCurve } from "./material-behaviour.ts";
import { BEHAVIOURS, LAST_CYCLE } from "./material-behaviour.ts";
import { rateMesh } from "./rate-mesh.ts";
import type { GearInput, MeshInput } from "./types.ts";

/** One class of load: its cycles, and the safeties that it would have at the three corners of the S-N curve. */
interface StressBin {
  readonly cycles: number;
  readonly atStatic: number;
  readonly atKnee: number;
  readonly atLast: number;
}

export type SpectrumFigures = Readonly<Record<"S_H" | "S_F" | "U_H" | "U_F", number>>;

const SOURCE = "ISO 6336-6, Palmgren-Miner rule";
export const MINER_SYMBOLS = {
  S_H: {
    name: "Safety against pitting: the factor on every stress of the spectrum that uses up the life",
    unit: "",
    source: SOURCE,
    origin: "iteration",
    how: "the factor at which the damage of all classes of load adds up to 1",
  },
  U_H: {
    name: "Damage sum for pitting, at the least safety",
    unit: "",
    source: SOURCE,
    origin: "table",
    how: "the S-N curve at each class of load, summed",
  },
  S_F: {
    name: "Safety against breakage: the factor on every stress of the spectrum that uses up the life",
    unit: "",
    source: SOURCE,
    origin: "iteration",
    how: "the factor at which the damage of all classes of load adds up to 1",
  },
  U_F: {
    name: "Damage sum for bending, at the least safety",
    unit: "",
    source: SOURCE,
    origin: "table",
    how: "the S-N curve at each class of load, summed",
  },
} satisfies SymbolTable;

/** No life curve has its knee later. */
const LATEST_KNEE = 5e7;

/** U = Σ n/N with every stress raised by `safety`. Below the end of the curve a stress does no damage. */
export function damageSum(bins: readonly StressBin[], { staticCycles, kneeCycles }: LifeCurve, safety: number): number {
  const along = (from: number, to: number, first: number, last: number): number =>
    first * (last / first) ** (Math.log(safety / from) / Math.log(to / from));
  const endured = ({ atStatic, atKnee, atLast }: StressBin): number => {
    if (safety <= atLast) return Infinity;
    if (safety <= atKnee) return along(atKnee, atLast, kneeCycles, LAST_CYCLE);
    return safety <= atStatic ? along(atStatic, atKnee, staticCycles, kneeCycles) : 0;
  };
  return sum(bins.map((bin) => bin.cycles / endured(bin)));
}

/** The factor on all stresses at which the damage sum reaches 1. */
export function spectrumSafety(bins: readonly StressBin[], curve: LifeCurve): number {
  let low = Math.min(...bins.map(({ atLast }) => atLast));
  let high = Math.min(...bins.map((bin) => Math.max(bin.atStatic, bin.atKnee)));
  // The sum jumps where a class crosses an end of the curve, so it is bisected.
  while (high - low > 1e-10 * high) {
    const middle = (low + high) / 2;
    if (damageSum(bins, curve, middle) <= 1) low = middle;
    else high = middle;
  }
  return low;
}

/** One mesh under one class of load: its gears with that class's own cycles, and their safeties after any number. */
export interface LoadClass {
  readonly gears: readonly Pick<GearInput, "material" | "cycles">[];
  readonly safetiesAt: (cycles: number) => readonly Readonly<Record<"S_H" | "S_F", number>>[];
}

type LeastSafeties = { readonly pitting: number; readonly bending: number };

/** Each of `classes` is one mesh under one class of load, with that class's own cycles and load factors. */
export const rateSpectrum = (classes: readonly MeshInput[], least: LeastSafeties): SpectrumFigures[] =>
  sumOverClasses(
    classes.map((input) => ({
      gears: input.gears,
      safetiesAt: (cycles) =>
        rateMesh({
          ...input,
          gears: [
            { ...input.gears[0], cycles },
            { ...input.gears[1], cycles },
          ],
        }).gears,
    })),
    least,
  );

export function sumOverClasses(classes: readonly LoadClass[], least: LeastSafeties): SpectrumFigures[] {
  const corners = classes.map(({ safetiesAt }) => [1, LATEST_KNEE, LAST_CYCLE].map((cycles) => safetiesAt(cycles)));
  return classes[0].gears.map(({ material }, side) => {
    const rate = (symbol: "S_H" | "S_F", curve: LifeCurve, required: number): number[] => {
      const backToKnee = Math.log(LAST_CYCLE / curve.kneeCycles) / Math.log(LAST_CYCLE / LATEST_KNEE);
      const bins = corners.map((ratings, i): StressBin => {
        const [atStatic, late, atLast] = ratings.map((gears) => gears[side][symbol]);
        const atKnee = atLast && atLast * (late / atLast) ** backToKnee;
        return { cycles: classes[i].gears[side].cycles, atStatic, atKnee, atLast };
      });
      return [spectrumSafety(bins, curve), damageSum(bins, curve, required)];
    };
    const { pittingLife, bendingLife } = BEHAVIOURS[material.treatment];
    const [[S_H, U_H], [S_F, U_F]] = [rate("S_H", pittingLife, least.pitting), rate("S_F", bendingLife, least.bending)];
    return { S_H, U_H, S_F, U_F };
  });
}
