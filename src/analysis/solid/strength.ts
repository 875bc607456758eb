/** The static safety of a solved carrier or housing, which no other method rates. */
import { greatest, trimmed } from "../../../geometry/numeric.ts";
import { findMaterial, isIron, sizeFactors } from "../../catalog/materials.ts";
import type { Findings, Notes, SymbolTable } from "../../checks/findings.ts";
import { SAFETY_FACTOR } from "../../checks/findings.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { ratingsOf } from "../../train/refinements.ts";
import { noteOn, SYMBOLS as STRESSES } from "./figures.ts";
import type { Peak } from "./result.ts";
import { extentAboutAxis, type Scene } from "./scene.ts";

const SYMBOLS = {
  S_solid: {
    name: "Static safety in the worst notch, at the peak load",
    unit: "",
    source: "Von Mises's criterion",
    mark: "estimate",
    formula: "R_limit/(K_peak·K_gamma·sigma_v_clear)",
  },
} satisfies SymbolTable;

/**
 * The safeties under which it warns and fails, which are our own. Yield in a notch alone only warns, and at 0.6 the
 * section round it would yield too. Grey iron cracks without yielding, and its castings scatter.
 */
const DUCTILE = { name: "Yield strength, in a blank of its size", verb: "yields", warns: 1, fails: 0.6 };
const BRITTLE = { name: "Tensile strength, as grey iron does not yield", verb: "may crack", warns: 2, fails: 1 };

function strengthOf(part: Instance, yieldStrength: number): typeof DUCTILE & { R_limit: number } {
  const known = findMaterial(part.part.material.name);
  if (known?.treatment === "grey iron") return { ...BRITTLE, R_limit: known.tensileStrength };
  // DIN 743-2:2012, the technological size factor K_1.
  const K_1 = known && !isIron(known) ? sizeFactors(known, extentAboutAxis(part).outer)[1] : 1;
  return { ...DUCTILE, R_limit: K_1 * yieldStrength };
}

/** The solid's planets share the load evenly. This is how much more the rating gives the worst of those that load these parts. */
export function sharingFactor({ train, loads }: Scene, parts: readonly Instance[]): number {
  const stages = parts.flatMap((one) => (one.owner.kind === "stage" && loads.has(one) ? [one.owner.index] : []));
  const meshes = [...new Set(stages)].flatMap((index) => ratingsOf(train.stages[index], train.machine));
  return greatest([1, ...meshes.map(({ worst }) => worst.rating.mesh.K_gamma)], (factor) => factor);
}

function noteOnSafety({ peak, clear }: Record<"peak" | "clear", Peak>, allowed: number): Notes[string] {
  const place = peak.doubt === "sharp corner" ? "corner" : "contact";
  const notes = [
    peak.doubt !== "none" &&
      peak.stress > allowed &&
      `It leaves out the marked peak, which would pass the strength. A real ${place} may give way there.`,
    noteOn(clear)?.note,
  ].filter(Boolean);
  return notes.length > 0 ? { mark: "estimate", note: notes.join(" ") } : undefined;
}

export function checkStrength(
  findings: Findings,
  scene: Scene,
  { subject, parts, yieldStrength }: { subject: string; parts: readonly Instance[]; yieldStrength: number },
  peaks: Record<"peak" | "clear", Peak>,
): void {
  const { name: loadCase, peak: K_peak } = scene.train.loadCases[scene.loadCase];
  const { name, verb, warns, fails, R_limit } = strengthOf(parts[0], yieldStrength);
  const K_gamma = sharingFactor(scene, parts);
  const { stress, at } = peaks.clear;
  const allowed = R_limit / (K_peak * K_gamma);
  const S_solid = allowed / stress;
  findings.report(subject, SYMBOLS, { S_solid }, { S_solid: noteOnSafety(peaks, allowed) }, () => ({
    loadCase,
    inputs: {
      R_limit: [name, R_limit, "MPa"],
      K_peak: ["Peak load over the nominal one", K_peak],
      K_gamma: ["Load on the worst planet over an even share", K_gamma],
      sigma_v_clear: [STRESSES.sigma_v_clear.name, stress, "MPa"],
    },
  }));
  findings.check({
    subject,
    id: "solid-yield",
    symbol: "S_solid",
    measure: SAFETY_FACTOR,
    value: S_solid,
    limit: warns,
    bound: "min",
    severity: S_solid < fails ? "fail" : "warn",
    loadCase,
    explain: () =>
      `At the peak load it ${verb} at (${at.map((size) => trimmed(size, 1)).join(", ")}). Use a stronger material, or more of it there.`,
  });
}
