/** The factors on the strength in ANSI/AGMA 2101: stress cycles, reliability and the ratio of hardness. */
import type { Material } from "../../catalog/materials.ts";
import type { Side } from "../rating/mesh-state.ts";
import { isRack } from "../rating/mesh-state.ts";
import { brinellOf, classOf } from "./allowables.ts";
import { pinionOf } from "./pitting-geometry.ts";
import type { AgmaInput } from "./types.ts";

/** factor·N^(−exponent) */
export type Power = readonly [factor: number, exponent: number];

/** Level up to `first` cycles, `short` from there to the knee, and `long` beyond. */
export interface CycleCurve {
  readonly first: number;
  readonly knee: number;
  readonly short: Power;
  readonly long: Power;
}

/** The figures end here. Further on, their last line is continued. */
export const LAST_CYCLE = 1e10;

const STEEP_PITTING: Power = [2.466, 0.056];

/** Z_N. A metal of no class takes the flattest curves. */
export function pittingCurve(material: Material, critical = false): CycleCurve {
  const flat = (classOf(material) ?? "nitrided") === "nitrided";
  return {
    first: 1e4,
    knee: 1e7,
    short: flat ? [1.249, 0.0138] : STEEP_PITTING,
    long: critical ? STEEP_PITTING : [1.4488, 0.023],
  };
}

/** A steel between the curves of 160, 250 and 400 HB takes the lower. An induction-hardened one goes by its core. */
function shortBending(material: Material): Power {
  const steel = classOf(material);
  if (steel === "carburized") return [6.1514, 0.1192];
  if (steel === "nitrided") return [3.517, 0.0817];
  const HB = steel ? brinellOf(material) : 0;
  return HB >= 400 ? [9.4518, 0.148] : HB >= 250 ? [4.9404, 0.1045] : [2.3194, 0.0538];
}

/** Y_N */
export function bendingCurve(material: Material, critical = false): CycleCurve {
  return { first: 1e3, knee: 3e6, short: shortBending(material), long: critical ? [1.6831, 0.0323] : [1.3558, 0.0178] };
}

export function cycleFactor({ first, knee, short, long }: CycleCurve, cycles: number): number {
  const [factor, exponent] = cycles > knee ? long : short;
  return factor * Math.max(cycles, first) ** -exponent;
}

/** The inverse: how long a stress lasts that needs this factor. Above the curve's top, not at all. */
export function cyclesAt(curve: CycleCurve, needed: number): number {
  if (needed > cycleFactor(curve, 0)) return 0;
  const [short, long] = [curve.short, curve.long].map(([factor, exponent]) => (factor / needed) ** (1 / exponent));
  return long > curve.knee ? long : Math.min(short, curve.knee);
}

export const USUAL_RELIABILITY = 99;

/** Y_Z. A reliability between the table's rows takes the higher. */
export const reliabilityFactor = (percent = USUAL_RELIABILITY): number =>
  percent <= 90 ? 0.85 : percent <= 99 ? 1 : percent <= 99.9 ? 1.25 : 1.5;

/** The figure of Z_W ends at this gear ratio. */
export const MOST_HARDENING_RATIO = 20;
const RZ_PER_RA = 6;

/** How the pinion work-hardens a softer wheel. */
export type Hardening =
  | { readonly by: "nothing"; readonly Z_W: 1 }
  | { readonly by: "hardness"; readonly Z_W: number; readonly ratio: number }
  | { readonly by: "case"; readonly Z_W: number; readonly Ra: number };

/** A rack has no gear ratio, and earns nothing by one. */
export function hardeningOf(input: AgmaInput, side: Side): Hardening {
  const [{ material }, pinion] = [input.gears[side], input.gears[1 - side]];
  const [own, mate] = [input.pair.gears[side], input.pair.gears[1 - side]];
  const mateClass = classOf(pinion.material);
  if (side !== pinionOf(input) && classOf(material) === "through-hardened" && mateClass) {
    const ratio = pinion.material.hardness / material.hardness;
    const Ra = (pinion.roughness ?? input.roughness).flank / RZ_PER_RA;
    const u = Math.min(own.spec.teeth / mate.spec.teeth, MOST_HARDENING_RATIO);
    if (mateClass === "through-hardened" && ratio >= 1.2 && !isRack(own))
      return { by: "hardness", ratio, Z_W: 1 + (0.00898 * Math.min(ratio, 1.7) - 0.00829) * (u - 1) };
    if (mateClass !== "through-hardened" && Ra <= 1.6 && material.hardness <= 400)
      return { by: "case", Ra, Z_W: 1 + 0.00075 * (450 - material.hardness) * Math.exp(-0.448 * Ra) };
  }
  return { by: "nothing", Z_W: 1 };
}
