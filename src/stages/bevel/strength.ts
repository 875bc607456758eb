/** The strength of bevel teeth in every load case. Each gear is reported from the case that is worst for it. */
import { greatest, leastBy, mostBy, trimmed } from "../../../geometry/numeric.ts";
import { pitchToleranceOf } from "../../checks/bevel/load-factors.ts";
import { rateBevel } from "../../checks/bevel/rate-bevel.ts";
import type { BevelInput, BevelRating } from "../../checks/bevel/types.ts";
import { virtualGearsOf } from "../../checks/bevel/virtual-gears.ts";
import type { Subjects } from "../../checks/bevel/working.ts";
import { FLANK_SYMBOLS, gearNotes, gearWorking, ROOT_SYMBOLS } from "../../checks/bevel/working.ts";
import type { Findings, Remedy } from "../../checks/findings.ts";
import { hoopStress } from "../../checks/joints/press-fit.ts";
import { caseDepthUnder, CASES, chosenCaseDepth, deepestCase } from "../../checks/rating/case-depth.ts";
import { reducedModulus } from "../../checks/rating/flank-heat.ts";
import type { SpectrumFigures } from "../../checks/rating/miner.ts";
import { MINER_SYMBOLS, sumOverClasses } from "../../checks/rating/miner.ts";
import type { LoadCase } from "../../inputs/load-cases.ts";
import { byRegime } from "../../inputs/load-cases.ts";
import type { Motion, Mounting, StageContext } from "../stage.ts";
import { CASE_SYMBOLS } from "../teeth/flank-checks.ts";
import { PEAK_SYMBOLS } from "../teeth/peak-checks.ts";
import { meanStressFactor, NO_OIL } from "../teeth/rated-meshes.ts";
import type { BevelBody } from "./bodies.ts";
import type { BuiltBevel } from "./checks.ts";

export interface Rated {
  readonly loadCase: LoadCase;
  readonly input: BevelInput;
  readonly rating: BevelRating;
  /** Where the case stands for all that load its flank in a spectrum. These safeties replace the rating's. */
  readonly spectrum?: readonly SpectrumFigures[];
}

export interface Ratings {
  readonly built: BuiltBevel;
  readonly subjects: Subjects;
  /** Each point, and each flank's sum over a spectrum; and each flank's highest peak. */
  readonly lives: readonly Rated[];
  readonly peaks: readonly Rated[];
  readonly remedies: () => Remedy[];
}

export const meanRootDiameter = ({ blank }: BevelBody): number => blank.toeRoot[0] + blank.heelRoot[0];

export function rate(
  { design, pair, bodies, overhung, context }: BuiltBevel,
  motion: Motion,
  mounting: Mounting,
): Rated {
  const [{ duty }, { oil }, { loadCase }] = [context.conditions, mounting, motion];
  const wheel = pair.gears[0].teeth > pair.gears[1].teeth ? 0 : 1;
  const input: BevelInput = {
    pair,
    torque: motion.input.torque,
    speed: motion.input.speed,
    K_A: duty.applicationFactor,
    f_pt: design.pitchError ?? pitchToleranceOf(pair, wheel, design.quality),
    pattern: design.pattern,
    overhung,
    viscosity: oil.kind === "none" ? NO_OIL : oil.grade,
    roughness: design.roughness,
    factors: design.factors,
    gears: [motion.input, motion.output].map(({ speed }, side) => {
      const { pressure, bore } = mounting.joint(bodies[side].id);
      return {
        material: bodies[side].material,
        cycles: 60 * Math.abs(speed) * duty.life,
        Y_M: meanStressFactor(loadCase.opposed),
        fitStress: pressure && hoopStress(pressure, bore, meanRootDiameter(bodies[side])),
      };
    }),
  };
  return { loadCase, input, rating: rateBevel(input) };
}

export const byFlank = (cases: readonly Rated[]): Rated[][] =>
  [true, false]
    .map((driving) => cases.filter(({ loadCase }) => loadCase.driving === driving))
    .filter((own) => own.length > 0);

export function livesOf(cases: readonly Rated[], { conditions }: StageContext): Rated[] {
  return byRegime(cases, ({ loadCase }) => loadCase).flatMap((regime) => {
    if (!regime[0].loadCase.spectrum) return regime;
    return byFlank(regime).map((own): Rated => {
      const classes = own.map(({ input, loadCase }) => ({
        gears: input.gears.map(({ material, cycles }) => ({ material, cycles: cycles * loadCase.share })),
        safetiesAt: (cycles: number) =>
          rateBevel({ ...input, gears: input.gears.map((gear) => ({ ...gear, cycles })) }).gears,
      }));
      return {
        ...mostBy(own, ({ input }) => Math.abs(input.torque)),
        spectrum: sumOverClasses(classes, conditions.safety),
      };
    });
  });
}

export const safetiesOf = ({ rating, spectrum }: Rated, side: number): Record<"S_H" | "S_F", number> =>
  (spectrum ?? rating.gears)[side];

export function checkFatigue(
  findings: Findings,
  { built, subjects, lives, remedies }: Ratings,
  side: number,
  rim: number,
): void {
  const { safety, duty } = built.context.conditions;
  const subject = subjects.gears[side];
  const modes = [
    ["pitting", "S_H", "U_H", FLANK_SYMBOLS, safety.pitting, "flanks will pit"],
    ["bending", "S_F", "U_F", ROOT_SYMBOLS, safety.bending, "teeth may break"],
  ] as const;
  for (const [id, symbol, damage, table, limit, harm] of modes) {
    const worst = leastBy(lives, (rated) => safetiesOf(rated, side)[symbol]);
    const { input, rating, loadCase, spectrum } = worst;
    if (findings.wantsQuantities) {
      const figures = { ...rating.gears[side], ...(spectrum && { [symbol]: undefined }) };
      const notes = gearNotes(input, rating, side, rim);
      findings.report<string>(subject, table, figures, notes, () => ({
        loadCase: loadCase.name,
        ...gearWorking(input, rating, side, subjects, duty.life),
      }));
      const summed = spectrum?.[side];
      if (summed) {
        const share = Number.isFinite(summed[damage]) ? summed[damage] : undefined;
        findings.report(subject, MINER_SYMBOLS, { [symbol]: summed[symbol], [damage]: share }, notes);
      }
    }
    const flank = loadCase.driving === loadCase.reversed ? `, ${loadCase.driving ? "drive" : "coast"} flanks` : "";
    findings.check({
      subject,
      id,
      symbol,
      value: safetiesOf(worst, side)[symbol],
      limit,
      bound: "min",
      loadCase: spectrum ? `${loadCase.spectrum}${flank}` : loadCase.name,
      explain: () => `The ${harm} within the life.`,
      remedies,
    });
  }
}

/** As on parallel gears, a dented flank is given no reserve beyond 1. */
export function checkPeak(findings: Findings, { built, subjects, peaks, remedies }: Ratings, side: number): void {
  const { safety, duty } = built.context.conditions;
  const subject = subjects.gears[side];
  const modes = [
    ["pitting-at-peak-load", "H", Math.min(1, safety.pitting), "dent or crack the flanks"],
    ["bending-at-peak-load", "F", safety.bending, "break the teeth"],
  ] as const;
  for (const [id, mode, limit, harm] of modes) {
    const { input, rating, loadCase } = leastBy(peaks, (one) => one.rating.gears[side][`S_${mode}`]);
    const [figures, symbol, stress] = [rating.gears[side], `S_${mode}st`, `sigma_${mode}st`];
    const values = {
      K_peak: mode === "F" ? loadCase.peak : undefined,
      [stress]: figures[`sigma_${mode}`],
      [symbol]: figures[`S_${mode}`],
    };
    findings.report(subject, PEAK_SYMBOLS, values, {}, () => ({
      loadCase: loadCase.name,
      inputs: {
        K_st: ["The larger of the peak factor and K_A", input.K_A],
        sigma_F0: ["Nominal root stress", figures.sigma_F0, "MPa"],
        sigma_Gst: ["Stress limit for one cycle", figures[`sigma_${mode}G`], "MPa"],
        ...gearWorking(input, rating, side, subjects, duty.life).inputs,
      },
      ways: {
        sigma_Hst: "sigma_H0·√(K_st·K_V·K_Hbeta·K_Halpha)",
        sigma_Fst: "sigma_F0·K_st·K_V·K_Fbeta·K_Falpha",
        [symbol]: `sigma_Gst/${stress}`,
      },
    }));
    const value = figures[`S_${mode}`];
    const explain = (): string => `The peak load may ${harm}.`;
    findings.check({ subject, id, symbol, value, limit, bound: "min", loadCase: loadCase.name, explain, remedies });
  }
}

export function checkCaseDepth(
  findings: Findings,
  { built: { pair, bodies }, lives, remedies }: Ratings,
  side: number,
): void {
  const { id: subject, material } = bodies[side];
  if (!CASES[material.treatment]) return;
  const contact = {
    radius: virtualGearsOf(pair).rho_rel,
    modulus: reducedModulus(bodies.map((body) => body.material)),
  };
  const needed = greatest(lives, (rated) =>
    caseDepthUnder(material, contact, {
      sigma_H: rated.rating.gears[side].sigma_H,
      S_H: Math.max(1, safetiesOf(rated, side).S_H),
    }),
  );
  const value = chosenCaseDepth(material, pair.meanModule, needed);
  findings.report(subject, CASE_SYMBOLS, { CHD: value, CHD_req: needed });
  findings.check({
    subject,
    id: "case-depth",
    symbol: "CHD",
    value,
    limit: needed,
    bound: "min",
    unit: "mm",
    explain: () =>
      `The core would give way under so thin a case, and these teeth can be hardened to at most ${trimmed(deepestCase(material, pair.meanModule), 2)} mm.`,
    remedies,
  });
}
