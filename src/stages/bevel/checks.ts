/** Every figure and check of a bevel stage. */
import type { BevelPair } from "../../../geometry/angular/bevel-pair.ts";
import { toothLimits } from "../../../geometry/angular/bevel-pair.ts";
import { greatest, leastBy, mostBy, trimmed } from "../../../geometry/numeric.ts";
import { RESONANCE } from "../../checks/bevel/load-factors.ts";
import { bevelAtPeak, rateBevel } from "../../checks/bevel/rate-bevel.ts";
import { virtualGearsOf } from "../../checks/bevel/virtual-gears.ts";
import { MESH_SYMBOLS, meshNotes, meshWorking } from "../../checks/bevel/working.ts";
import type { Findings } from "../../checks/findings.ts";
import { setField, setTo, stepsBetween } from "../../checks/remedies.ts";
import { whileRunning } from "../../inputs/load-cases.ts";
import { checkContactRatio, checkPlay, checkToothEnds } from "../angular/form-checks.ts";
import { boreReach } from "../parts/bore.ts";
import type { Motion, Mounting, Stage, StageContext } from "../stage.ts";
import { usualBacklash } from "../teeth/gear-chain.ts";
import { checkGivenStrength } from "../teeth/strength-checks.ts";
import type { BevelBody } from "./bodies.ts";
import { reportForces, reportSizes } from "./figures.ts";
import { enlargeBevel, moveBevelShift, strengthenBevel } from "./remedies.ts";
import type { BevelDesign } from "./schema.ts";
import type { Rated, Ratings } from "./strength.ts";
import {
  byFlank,
  checkCaseDepth,
  checkFatigue,
  checkPeak,
  livesOf,
  meanRootDiameter,
  rate,
  safetiesOf,
} from "./strength.ts";
import { FACE, SIDES } from "./teeth.ts";

export interface BuiltBevel {
  /** Of the mesh. */
  readonly id: string;
  readonly design: BevelDesign;
  readonly pair: BevelPair;
  readonly bodies: readonly BevelBody[];
  /** How many of its gears are. */
  readonly overhung: number;
  readonly context: StageContext;
  readonly loads: Stage["loads"];
}

function checkForm(findings: Findings, { id, design, pair, bodies, context: { path } }: BuiltBevel): void {
  const { faceWidth } = pair.spec;
  const toeModule = (pair.meanModule * pair.innerCone) / pair.meanCone;
  for (const side of SIDES) {
    const { undercut, tipLand } = toothLimits(pair, side);
    const ends = { shift: pair.gears[side].meanShift, lacking: undercut, tipLand, module: toeModule };
    checkToothEnds(findings, bodies[side].id, ends, (by) => moveBevelShift(design, pair, path, side, by));
  }
  const { module } = pair.spec;
  checkPlay(findings, id, path, { backlash: design.backlash, usual: usualBacklash(module, pair.outerCone), module });
  const advice = "Use more teeth, or a larger spiral angle.";
  checkContactRatio(findings, id, "eps_gamma", virtualGearsOf(pair).eps_gamma, advice, () =>
    enlargeBevel(design, pair, path),
  );
  findings.check({
    subject: id,
    id: "face-width-over-cone-distance",
    value: faceWidth / pair.outerCone,
    limit: FACE.sound,
    bound: "max",
    severity: "warn",
    explain: () => "The small teeth at the toe add little, and break if the load shifts onto them.",
    remedies: () => [
      setField(
        [...path, "faceWidth"],
        stepsBetween(faceWidth, faceWidth / 2, faceWidth < 5 ? 0.1 : 1),
        "Narrow the face to # mm.",
      ),
    ],
  });
}

function checkResonance(findings: Findings, subject: string, cases: readonly Rated[]): void {
  const nearness = ({ rating: { mesh } }: Rated): number => Math.min(mesh.N / RESONANCE.start, RESONANCE.end / mesh.N);
  const { rating, loadCase } = mostBy(whileRunning(cases), nearness);
  const { N } = rating.mesh;
  findings.check({
    subject,
    id: "resonance",
    measure: "speed over the resonant one",
    symbol: "N",
    value: N,
    limit: N > 1 ? RESONANCE.end : RESONANCE.start,
    bound: N > 1 ? "min" : "max",
    severity: "warn",
    loadCase: loadCase.name,
    explain: () =>
      `The teeth meet at ${trimmed(N, 2)} of their natural frequency, and will hammer. Use fewer and larger teeth, or another speed.`,
  });
}

/** A drive that loads both flanks has one on which the pinion is drawn in, whichever its hand. */
function checkHand(
  findings: Findings,
  { design, pair, bodies, loads, context }: BuiltBevel,
  motions: readonly Motion[],
): void {
  const running = whileRunning(motions);
  if (design.spiralAngle === 0 || new Set(running.map(({ input }) => Math.sign(input.torque))).size > 1) return;
  const pinion = pair.gears[0].teeth <= pair.gears[1].teeth ? 0 : 1;
  const motion = mostBy(running, ({ input }) => Math.abs(input.torque));
  findings.check({
    subject: bodies[pinion].id,
    id: "spiral-hand",
    symbol: "F_a",
    value: (pinion === 0 ? -1 : 1) * loads(motion)[pinion].force[2],
    limit: 0,
    bound: "min",
    unit: "N",
    severity: "warn",
    loadCase: motion.loadCase.name,
    explain: () => "The thrust draws the pinion into its mesh, where play in its bearings takes up the backlash.",
    remedies: () => [
      setTo(
        [...context.path, "spiralAngle"],
        -design.spiralAngle,
        `Give the other hand, a spiral angle of ${-design.spiralAngle}°.`,
      ),
    ],
  });
}

/**
 * On teeth that yield like a bed of springs, a crowning C lifts the line load w in the middle to 1.5·∛(C·c_γ/(1.5·w))
 * times its mean. The rating allows K_Hβ for that, and any more comes out of its reserve.
 */
function checkCrowning(
  findings: Findings,
  { id, design, pair, context }: BuiltBevel,
  rated: Rated,
  reserve: number,
): void {
  if (design.crowning === 0) return;
  const { F_t, c_gamma, K_Hbeta, f_pt } = rated.rating.mesh;
  const yielding = (rated.input.K_A * F_t) / (pair.spec.faceWidth * c_gamma);
  const crowningAt = (peak: number): number => 1.5 * yielding * (peak / 1.5) ** 3;
  // As much as the teeth's own errors does no more harm than they do.
  const limit = Math.max(crowningAt(K_Hbeta), 2 * f_pt);
  findings.check({
    subject: id,
    id: "crowning-height",
    value: design.crowning,
    limit,
    bound: "max",
    unit: "µm",
    severity: design.crowning > crowningAt(K_Hbeta * reserve) ? "fail" : "warn",
    explain: () => "So high a crowning gathers the load in the middle of the face, more than the rating counts on.",
    remedies: () => [setTo([...context.path, "crowning"], Math.floor(limit), `Crown by ${Math.floor(limit)} µm.`)],
  });
}

export function checkBevel(
  findings: Findings,
  built: BuiltBevel,
  motions: readonly Motion[],
  mounting: Mounting,
): void {
  const { id, design, pair, bodies, context } = built;
  const { safety } = context.conditions;
  const cases = motions.map((motion) => rate(built, motion, mounting));
  const peaks = byFlank(cases).map((own): Rated => {
    const { input, loadCase } = mostBy(own, (one) => Math.abs(one.input.torque) * one.loadCase.peak);
    const lifted = bevelAtPeak(input, loadCase.peak);
    return { loadCase, input: lifted, rating: rateBevel(lifted) };
  });
  const materials = bodies.map(({ material }) => material);
  const ratings: Ratings = {
    built,
    subjects: { id, gears: bodies.map((body) => body.id) },
    lives: livesOf(cases, context),
    peaks,
    remedies: () => strengthenBevel(design, pair, context.path, materials),
  };
  const reserve = (rated: Rated): number =>
    -greatest(
      SIDES,
      (side) => -Math.min(safetiesOf(rated, side).S_H / safety.pitting, safetiesOf(rated, side).S_F / safety.bending),
    );
  const weakest = leastBy(ratings.lives, reserve);
  if (findings.wantsQuantities) {
    reportSizes(findings, built);
    reportForces(findings, built, motions);
    const { input, rating, loadCase } = weakest;
    const notes = {
      f_pt: design.pitchError === undefined ? undefined : ({ mark: "given" } as const),
      ...meshNotes(input, rating),
    };
    findings.report(id, MESH_SYMBOLS, rating.mesh, notes, () => ({
      loadCase: loadCase.name,
      ...meshWorking(input, rating, ratings.subjects),
    }));
  }
  checkForm(findings, built);
  checkHand(findings, built, motions);
  checkCrowning(findings, built, weakest, reserve(weakest));
  // An idle mesh has no stiffness in this method, and so no resonance that it could tell.
  const heaviest = greatest(cases, ({ rating }) => rating.mesh.F_t);
  checkResonance(
    findings,
    id,
    cases.filter(({ rating }) => rating.mesh.F_t > 1e-6 * heaviest),
  );
  bodies.forEach((body, side) => {
    const joint = mounting.joint(body.id);
    const rim = joint.bore === 0 ? Infinity : meanRootDiameter(body) / 2 - boreReach(joint);
    checkFatigue(findings, ratings, side, rim);
    checkPeak(findings, ratings, side);
    checkCaseDepth(findings, ratings, side);
    checkGivenStrength(findings, body.id, body.material, design.gears[side].material ?? design.material);
  });
}
