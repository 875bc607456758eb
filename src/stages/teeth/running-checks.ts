/** How a metal mesh runs: resonance, load factors that are out of hand, and lead corrections that do not suit it. */
import { leastBy, mostBy, trimmed } from "../../../geometry/numeric.ts";
import type { CheckId } from "../../checks/check-types.ts";
import { Findings } from "../../checks/findings.ts";
import { RESONANCE_END, resonanceStart } from "../../checks/rating/dynamic-factor.ts";
import { peakInput } from "../../checks/rating/peak.ts";
import { hasPlastic } from "../../checks/rating/plastic.ts";
import { rateMesh } from "../../checks/rating/rate-mesh.ts";
import type { MeshRating } from "../../checks/rating/types.ts";
import type { Rated } from "./rated-meshes.ts";
import { correctLead, finerQuality } from "./strength-remedies.ts";
import type { ToothedStage } from "./tooth-remedies.ts";

/** Beyond these a load factor says that the mesh is badly laid out, whatever its safeties. Our own figures. */
const [MOST_K_V, MOST_K_HBETA] = [2, 3];
/** A crowning this many times the misalignment that it is for leaves the ends of the face idle. */
const MOST_CROWNING = 2;

/** In µm. */
export const mostUsefulCrowning = ({ mesh: { f_sh = 0, f_ma = 0 } }: MeshRating): number =>
  MOST_CROWNING * (1.33 * f_sh + f_ma);
/** With a pitting safety over this the teeth are so lightly loaded that their errors, not the layout, set the factors. */
const IDLING = 2;

function checkResonance(findings: Findings, stage: ToothedStage, cases: readonly Rated[]): boolean {
  const [{ mesh }] = cases;
  const fastest = mostBy(cases, ({ load }) => Math.abs(load.speed));
  // The hand method has no resonance ratio, so it is scaled from method B's in one case.
  const scale =
    fastest.rating.mesh.N === undefined
      ? (rateMesh(peakInput(fastest.input, 1)).mesh.N ?? 0) / Math.abs(fastest.load.speed)
      : 0;
  const ratios = cases.map(({ rating: { mesh: figures }, load }) => ({
    load,
    N: figures.N ?? scale * Math.abs(load.speed),
    start: resonanceStart((figures.F_t * figures.K_A * figures.K_gamma) / mesh.pair.faceWidth),
  }));
  const { load, N, start } = mostBy(ratios, (one) => Math.min(one.N / one.start, RESONANCE_END / one.N));
  const above = N > 1;
  findings.check({
    subject: mesh.id,
    id: "resonance",
    measure: "speed over the resonant one",
    symbol: "N",
    value: N,
    limit: above ? RESONANCE_END : start,
    bound: above ? "min" : "max",
    severity: "warn",
    loadCase: load.motion.loadCase.name,
    explain: () =>
      `The teeth meet at ${trimmed(N, 2)} of their natural frequency, and will hammer. ${stage.design.helixAngle === 0 ? "Use helical teeth, fewer" : "Use fewer"} and larger teeth, or another speed.`,
  });
  return N > start && N < RESONANCE_END;
}

/** `all` are the cases of one mesh. */
export function checkRunning(findings: Findings, stage: ToothedStage, all: readonly Rated[]): void {
  const cases = all.filter(({ load }) => !load.motion.loadCase.standstill);
  if (cases.length === 0 || hasPlastic(cases[0].input)) return;
  const resonant = checkResonance(findings, stage, cases);
  const heaviest = leastBy(cases, ({ rating: { gears } }) => Math.min(gears[0].S_H, gears[1].S_H));
  const { mesh, input, rating, load } = heaviest;
  const { K_V, K_Hbeta, f_sh = 0, f_ma = 0, v } = rating.mesh;
  const warn = (
    id: CheckId,
    symbol: string | undefined,
    value: number,
    limit: number,
    explain: () => string,
    unit = "",
  ): void =>
    findings.check({
      subject: mesh.id,
      id,
      symbol,
      value,
      limit,
      bound: "max",
      unit,
      severity: "warn",
      loadCase: load.motion.loadCase.name,
      explain,
      remedies: () => (unit ? [] : [...correctLead(stage, input), ...finerQuality(stage)]),
    });
  // AGMA has load factors of its own, which these limits are not for.
  if (!heaviest.agma && rating.gears.some(({ S_H }) => S_H < IDLING)) {
    if (input.factors?.K_V === undefined)
      warn("dynamic-factor", "K_V", K_V, MOST_K_V, () =>
        resonant
          ? "The mesh runs in resonance."
          : `At ${trimmed(v, 1)} m/s the errors of quality ${input.quality} add much to the load.`,
      );
    if (input.factors?.K_Hbeta === undefined)
      warn(
        "face-load-factor",
        "K_Hbeta",
        K_Hbeta,
        MOST_K_HBETA,
        () =>
          `Part of the face carries no load, as ${1.33 * f_sh > f_ma ? `the pinion and the shafts give by ${trimmed(f_sh, 1)} µm` : `quality ${input.quality} lets the helices differ by ${trimmed(f_ma, 1)} µm`}.`,
      );
  }
  const { lead } = input;
  if (!lead || lead.unsized || rating.mesh.f_sh === undefined) return;
  if (lead.crowning > 0)
    warn(
      "crowning-height",
      undefined,
      lead.crowning,
      mostUsefulCrowning(rating),
      () => "So high a crowning gathers the load in the middle of the face, which the rating does not count.",
      "µm",
    );
  if (lead.helix !== 0)
    warn(
      "helix-correction",
      undefined,
      Math.abs(lead.steady * K_V + lead.helix),
      Math.max(1, Math.abs(lead.steady * K_V)),
      () => "It leaves the flanks further out of line than they would be without it. Reverse it, or make it smaller.",
      "µm",
    );
}
