/** Every figure and check of a bevel stage. */
import type { BevelPair } from "../../../geometry/angular/bevel-pair.ts";
import { toothLimits } from "../../../geometry/angular/bevel-pair.ts";
import { greatest, leastBy, mostBy, trimmed } from "../../../geometry/numeric.ts";
import { RESONANCE } from "../../checks/bevel/load-factors.ts";
import { bevelAtPeak, rateBevel } from "../../checks/bevel/rate-bevel.ts";
import { virtualGearsOf } from "../../checks/bevel/virtual-gears.ts";
import { MESH_SYMBOLS, meshNotes, meshWorking } from "../../checks/bevel/working.ts";
import type { Findings } from "../../checks/findings.ts";
import { setField, stepsBetween } from "../../checks/remedies.ts";
import { whileRunning } from "../../inputs/load-cases.ts";
import { checkContactRatio, checkToothEnds } from "../angular/form-checks.ts";
import { boreReach } from "../parts/bore.ts";
import type { Motion, Mounting, Stage, StageContext } from "../stage.ts";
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
  if (findings.wantsQuantities) {
    reportSizes(findings, built);
    reportForces(findings, built, motions);
    const reserve = (rated: Rated): number =>
      -greatest(
        SIDES,
        (side) => -Math.min(safetiesOf(rated, side).S_H / safety.pitting, safetiesOf(rated, side).S_F / safety.bending),
      );
    const { input, rating, loadCase } = leastBy(ratings.lives, reserve);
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
