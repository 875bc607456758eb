/** The wear and the bending of a worm wheel in every load case, each reported from the case that is worst for it. */
import { leastBy, mostBy } from "../../../geometry/numeric.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import { TREATMENTS } from "../../catalog/materials.ts";
import type { Findings, Notes, Remedy, SymbolTable } from "../../checks/findings.ts";
import { from } from "../../checks/working.ts";
import type { WormInput, WormRating } from "../../checks/worm/agma.ts";
import { RATED_LIFE, rateWorm, restingFriction, wearOverLife } from "../../checks/worm/agma.ts";
import type { LoadCase } from "../../inputs/load-cases.ts";
import { byRegime, whileRunning } from "../../inputs/load-cases.ts";
import { materialOf } from "../../inputs/material.ts";
import { reportScrewMesh } from "../angular/screw-figures.ts";
import type { ScrewLoad } from "../angular/screw-mesh.ts";
import type { Motion } from "../stage.ts";
import { meanStressFactor } from "../teeth/rated-meshes.ts";
import type { BuiltWorm } from "./checks.ts";
import { frictionWay, ratingSymbols, ratingWorking } from "./figures.ts";
import { strengthenWorm } from "./remedies.ts";
import type { WormDesign } from "./schema.ts";

export interface Rated {
  readonly loadCase: LoadCase;
  readonly motion: Motion;
  readonly load: ScrewLoad;
  readonly input: WormInput;
  readonly rating: WormRating;
}

/** AGMA 6034 lets a worm gear bear three times its rating for a moment. */
const MOMENTARY = 3;

/**
 * The share of the wear rating that counts. For a worm that is not hardened and ground, Niemann and Winter lower the
 * flanks' stress to 0.75 in steel and 0.5 in iron, and the load goes with its square. Other metals count as iron.
 */
export function wormShareOf({ worm }: WormDesign): number {
  const { treatment } = materialOf(worm.material);
  if (TREATMENTS[treatment].surfaceHardened) return 1;
  return treatment.startsWith("through-hardened") ? 0.55 : 0.25;
}

const SAFETY = { unit: "", source: "AGMA 6134, with the application factor as its service factor" };
const SYMBOLS = {
  S_W: { name: "Safety against wear and pitting, on load", ...SAFETY },
  S_F: { name: "Safety against tooth breakage", ...SAFETY, formula: "Y_M·F_B/(K_A·F_t)" },
  S_Wst: {
    name: "Safety of the flanks at the peak load",
    ...SAFETY,
    mark: "estimate",
    formula: `${MOMENTARY}·K_worm·F_w/(K_peak·F_t)`,
  },
  S_Fst: { name: "Safety against breaking at once", ...SAFETY, formula: "F_Bst/(K_peak·F_t)" },
} satisfies SymbolTable;

export function checkStrength(
  findings: Findings,
  built: BuiltWorm,
  cases: readonly Rated[],
  note: Notes[string],
): void {
  const { id, gears, design, teeth, mesh, context } = built;
  const { duty, safety, lubricant } = context.conditions;
  const [K_A, subject, { kind = "mineral" }] = [duty.applicationFactor, gears[1], lubricant];
  const remedies = (): Remedy[] => strengthenWorm(design, teeth.pair, context.path, kind);
  const forceOf = ({ load }: Rated): number => load.F_t[1];
  const K_worm = wormShareOf(design);
  const wearOf = (rated: Rated): number => (K_worm * rated.rating.F_w) / (K_A * forceOf(rated));
  const bendingOf = (rated: Rated): number =>
    (meanStressFactor(rated.loadCase.opposed) * rated.rating.F_B) / (K_A * forceOf(rated));
  const atRest = rateWorm({ ...cases[0].input, n_2: 0 }).F_B;
  const peakOf = (rated: Rated): number => rated.loadCase.peak * forceOf(rated);

  const running = whileRunning(cases);
  const lives = byRegime(running, ({ loadCase }) => loadCase).map((regime) => ({
    rated: leastBy(regime, wearOf),
    value: wearOverLife(
      regime.map((one) => ({ share: one.loadCase.share, safety: wearOf(one) })),
      duty.life,
    ),
  }));
  const worn = leastBy(lives, ({ value }) => value);
  const [bent, struck] = [leastBy(running, bendingOf), mostBy(cases, peakOf)];
  const dented = leastBy(cases, (rated) => rated.rating.F_w / peakOf(rated));

  if (findings.wantsQuantities) {
    const table = ratingSymbols(design.standard);
    const { l_f, K_n, F_B } = bent.rating;
    const { b_e, K_s, K_m, K_v, Z_w, F_w } = worn.rated.rating;
    const { motion, load, input } = worn.rated;
    const given = design.friction === undefined ? undefined : ({ mark: "given" } as const);
    const friction = {
      source: design.standard,
      way: frictionWay(input),
      note: given ?? (LUBRICANTS[kind].liquid ? undefined : note),
    };
    reportScrewMesh(findings, {
      id,
      gears,
      mesh,
      isWorm: true,
      motion,
      load,
      resting: restingFriction(kind),
      friction,
    });
    for (const [rated, values] of [
      [worn.rated, { b_e, K_s, K_m, K_v, Z_w, F_w }],
      [bent, { l_f, K_n, F_B }],
    ] as const)
      findings.report(id, table, values, { F_w: note, F_B: note }, () => ({
        loadCase: rated.loadCase.name,
        ...ratingWorking(built, rated.input),
      }));
  }

  const { spectrum } = worn.rated.loadCase;
  const isAged = spectrum !== undefined || duty.life > RATED_LIFE;
  const aged = { mark: "estimate", note: "AGMA has no life curve, so that of ISO/TS 14521 is used." } as const;
  const modes = [
    [
      "tooth-wear",
      "S_W",
      worn.rated,
      worn.value,
      safety.pitting,
      "The wheel's flanks will wear and pit within the life.",
    ],
    ["bending", "S_F", bent, bendingOf(bent), safety.bending, "The wheel's teeth may break within the life."],
    [
      "pitting-at-peak-load",
      "S_Wst",
      dented,
      (MOMENTARY * K_worm * dented.rating.F_w) / peakOf(dented),
      Math.min(1, safety.pitting),
      "The peak load may crush the wheel's flanks.",
    ],
    [
      "bending-at-peak-load",
      "S_Fst",
      struck,
      atRest / peakOf(struck),
      safety.bending,
      "The peak load may break the wheel's teeth.",
    ],
  ] as const;
  for (const [check, symbol, rated, value, limit, harm] of modes) {
    const loadCase = (symbol === "S_W" && spectrum) || rated.loadCase.name;
    findings.report(
      subject,
      SYMBOLS,
      { [symbol]: value },
      { S_W: note ?? (isAged ? aged : undefined), S_F: note },
      () => ({
        loadCase,
        inputs: {
          F_t: ["Tangential force on the wheel", forceOf(rated), "N"],
          F_w: ["Force that the wheel bears against wear", rated.rating.F_w, "N", id],
          F_B: ["Force that the wheel bears against bending", rated.rating.F_B, "N", id],
          F_Bst: ["Force that the wheel bears against bending at rest", atRest, "N"],
          K_worm: ["Share that counts: 1 with a hardened worm", K_worm],
          K_A: ["Application factor", K_A],
          K_peak: ["Peak load over the nominal one", rated.loadCase.peak],
          Y_M: ["Mean stress factor, for a load on both flanks", meanStressFactor(rated.loadCase.opposed)],
          L_h: ["Life", duty.life, "h"],
        },
        ways: {
          S_W: spectrum
            ? from("model", "the wear of all cases, each by its share and the cube of its load")
            : `K_worm·F_w/(K_A·F_t)${isAged ? `·(${RATED_LIFE}/L_h)^(1/3)` : ""}`,
        },
      }),
    );
    findings.check({ subject, id: check, symbol, value, limit, bound: "min", loadCase, explain: () => harm, remedies });
  }
}
