/** The teeth under the peak load. */
import { leastBy, mostBy } from "../../../geometry/numeric.ts";
import { agmaPeakFigures, agmaPeakNotes, agmaPeakWorking } from "../../checks/agma/peak.ts";
import { AGMA_PEAK_SOURCE, resourced } from "../../checks/agma/symbols.ts";
import type { Remedy, SymbolTable } from "../../checks/findings.ts";
import { Findings } from "../../checks/findings.ts";
import type { PeakFigures } from "../../checks/rating/peak.ts";
import { peakFigures, peakWorking } from "../../checks/rating/peak.ts";
import type { Conditions } from "../../inputs/conditions.ts";
import type { ChainGear } from "./gear-chain.ts";
import type { Rated } from "./rated-meshes.ts";

const STATIC = "ISO 6336-2 and -3, static strength";
export const PEAK_SYMBOLS = {
  K_peak: {
    name: "Peak load over the nominal one",
    unit: "",
    source: "The duty",
    origin: "design",
    how: "the duty's peak factor",
  },
  sigma_Hst: { name: "Contact stress at the peak load", unit: "MPa", source: STATIC },
  S_Hst: { name: "Safety against crushing the flank", unit: "", source: STATIC },
  sigma_Fst: { name: "Root stress at the peak load", unit: "MPa", source: STATIC },
  S_Fst: { name: "Safety against breaking at once", unit: "", source: STATIC },
} satisfies SymbolTable;

const AGMA_PEAK_SYMBOLS = resourced(PEAK_SYMBOLS, PEAK_SYMBOLS.S_Hst, AGMA_PEAK_SOURCE);

interface Peak {
  readonly rated: Rated;
  readonly gears: readonly PeakFigures[];
}

/** Of one mesh's cases, the highest peak on each flank. */
export function peaksOf(cases: readonly Rated[]): Peak[] {
  return (["drive", "coast"] as const).flatMap((flank) => {
    const own = cases.filter(({ load }) => load.flank === flank);
    if (own.length === 0) return [];
    const rated = mostBy(own, ({ load }) => Math.abs(load.torque) * load.motion.loadCase.peak);
    const { peak } = rated.load.motion.loadCase;
    return [{ rated, gears: rated.agma ? agmaPeakFigures(rated.agma.input, peak) : peakFigures(rated.input, peak) }];
  });
}

/** A dented flank still runs, so it is given no reserve beyond 1. A root keeps the design's least safety. */
export function checkPeak(
  findings: Findings,
  member: ChainGear,
  peaks: readonly Peak[],
  safety: Conditions["safety"],
  remedies: (worst: Rated) => Remedy[],
): void {
  const own = peaks.flatMap(({ rated, gears }) => {
    const side = rated.mesh.members.indexOf(member);
    return side < 0 ? [] : [{ rated, figures: gears[side] }];
  });
  const modes = [
    ["pitting-at-peak-load", "S_Hst", "sigma_Hst", Math.min(1, safety.pitting), "dent or crack the flanks"],
    ["bending-at-peak-load", "S_Fst", "sigma_Fst", safety.bending, "break the teeth"],
  ] as const;
  for (const [id, symbol, stress, limit, harm] of modes) {
    const { rated, figures } = leastBy(own, (one) => one.figures[symbol] ?? Infinity);
    const { name, peak } = rated.load.motion.loadCase;
    const value = figures[symbol];
    if (value === undefined) continue;
    const { agma, mesh } = rated;
    const side = mesh.members[0] === member ? 0 : 1;
    findings.report<string>(
      member.id,
      agma ? AGMA_PEAK_SYMBOLS : PEAK_SYMBOLS,
      { K_peak: symbol === "S_Fst" ? peak : undefined, [stress]: figures[stress], [symbol]: value },
      agma && findings.wantsQuantities ? agmaPeakNotes(agma.input, peak, side) : {},
      () => ({
        loadCase: name,
        ...(agma ? agmaPeakWorking(agma.input, peak, side, mesh) : peakWorking(rated.input, peak, side, mesh.id)),
      }),
    );
    findings.check({
      subject: member.id,
      id,
      symbol,
      value,
      limit,
      bound: "min",
      loadCase: name,
      explain: () => `The peak load may ${harm}.`,
      remedies: () => remedies(rated),
    });
  }
}
