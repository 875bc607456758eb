/** Every figure and check of a worm stage. The bronze wheel is what wears and breaks. */
import { mostBy, trimmed } from "../../../geometry/numeric.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import { TREATMENTS } from "../../catalog/materials.ts";
import type { Findings, Notes, Remedy, SymbolTable } from "../../checks/findings.ts";
import { roundValuesBetween, setField, setTo, stepsBetween } from "../../checks/remedies.ts";
import { from, inMetric } from "../../checks/working.ts";
import { allowedDeflection, rateWorm } from "../../checks/worm/agma.ts";
import { CUSN12, DIN_SYMBOLS, isWormOil, rateByDin } from "../../checks/worm/din3996.ts";
import { materialOf } from "../../inputs/material.ts";
import { checkContactRatio, checkPlay, checkToothEnds } from "../angular/form-checks.ts";
import type { ScrewMesh, ScrewRunning } from "../angular/screw-mesh.ts";
import type { Motion, Mounting, StageContext } from "../stage.ts";
import { usualBacklash } from "../teeth/gear-chain.ts";
import type { Wheel } from "./bodies.ts";
import { peakOnWheel } from "./bodies.ts";
import { reportSizes } from "./figures.ts";
import { enlargeWorm, hardenWorm } from "./remedies.ts";
import { LEAST_SLIP_SAFETY, RIM_FRICTION, slipTorqueOf } from "./rim.ts";
import type { WormDesign } from "./schema.ts";
import { type Rated, wormShareOf } from "./strength.ts";
import { checkStrength } from "./strength.ts";
import type { WormTeeth } from "./teeth.ts";

export interface BuiltWorm extends Pick<ScrewRunning, "loadOf"> {
  /** Of the mesh, and of the worm and the wheel. */
  readonly id: string;
  readonly gears: readonly string[];
  readonly design: WormDesign;
  readonly teeth: WormTeeth;
  readonly wheel: Wheel;
  readonly mesh: ScrewMesh;
  readonly context: StageContext;
}

const SYMBOLS = {
  f_worm: {
    name: "Deflection of the worm",
    unit: "mm",
    source: "The shaft as a beam on its bearings",
    ...from("model", "at the middle of the thread, under the load times the application factor"),
  },
  f_allowed: { name: "Deflection that is allowed", unit: "mm", source: "AGMA 6134", ...inMetric("0.025·√(π·m_x)") },
  S_rim: {
    name: "Safety against the rim's slipping at the peak load",
    unit: "",
    source: "Friction under the screws' preload, after VDI 2230",
    formula: `${RIM_FRICTION}·screws·F_V·d_bc/({2000|24}·T_peak)`,
  },
} satisfies SymbolTable;

/** Why AGMA's ratings do not hold for this stage. */
function faultsOf({ design, context }: BuiltWorm, cases: readonly Rated[]): string[] {
  const { kind = "mineral" } = context.conditions.lubricant;
  const { treatment, name } = materialOf(design.worm.material);
  return [
    TREATMENTS[treatment].surfaceHardened
      ? ""
      : `a worm of ${name}, which is not hardened (the safety against wear counts ${100 * wormShareOf(design)} % of the rating, by estimate)`,
    LUBRICANTS[kind].liquid ? "" : kind === "none" ? "dry teeth" : "grease, which cools the flanks poorly",
    design.wheel.teeth < 3 * design.worm.starts ? "a ratio under 3" : "",
    cases.some(({ load }) => load.v_g > 30) ? "sliding at over 30 m/s" : "",
    cases.some(({ motion }) => Math.abs(motion.input.speed) > 3600) ? "a worm at over 3600 rpm" : "",
  ].filter(Boolean);
}

function rangeNote({ teeth: { pair } }: BuiltWorm, faults: readonly string[]): Notes[string] {
  const [least, most] = [0.5, 0.935].map((share) => share * pair.centerDistance ** 0.875);
  const { workingDiameter } = pair.worm;
  const proportions =
    workingDiameter < least || workingDiameter > most
      ? [`a worm outside Ø${trimmed(least, 1)} to Ø${trimmed(most, 1)}`]
      : [];
  const all = [...faults, ...proportions];
  return all.length > 0 ? { mark: "outOfRange", note: `The standard does not cover ${all.join("; ")}.` } : undefined;
}

function checkDeflection(
  findings: Findings,
  built: BuiltWorm,
  cases: readonly Rated[],
  { deflection }: Mounting,
): void {
  if (!deflection) return;
  const { id, gears, design, teeth, context } = built;
  const { module } = teeth.pair.spec;
  const bent = cases.map(({ loadCase }) => ({ loadCase, nominal: deflection(gears[0], loadCase) }));
  const { loadCase, nominal } = mostBy(bent, (one) => one.nominal);
  const [f_worm, f_allowed] = [context.conditions.duty.applicationFactor * nominal, allowedDeflection(module)];
  findings.report(gears[0], SYMBOLS, { f_worm, f_allowed }, {}, () => ({
    loadCase: loadCase.name,
    inputs: { m_x: ["Axial module", module, "mm", id] },
  }));
  findings.check({
    subject: gears[0],
    id: "worm-deflection",
    symbol: "f_worm",
    value: f_worm,
    limit: f_allowed,
    bound: "max",
    unit: "mm",
    loadCase: loadCase.name,
    explain: () =>
      "The worm bends away from its wheel, and loads one end of the teeth. Thicken it, or bring its bearings closer.",
    remedies: () => enlargeWorm(design, teeth.pair, context.path),
  });
}

function checkRim(findings: Findings, { gears, wheel: { rim }, context }: BuiltWorm, motions: readonly Motion[]): void {
  if (!rim) return;
  const peak = peakOnWheel(motions);
  const S_rim = slipTorqueOf(rim) / peak;
  findings.report(gears[1], SYMBOLS, { S_rim }, {}, () => ({
    inputs: {
      screws: [`Screws of M${rim.bolt.size}`, rim.count],
      F_V: ["Preload of each", rim.preload, "N"],
      d_bc: ["Bolt circle", rim.boltCircle, "mm"],
      T_peak: ["Peak torque on the wheel", peak, "N·m"],
    },
  }));
  findings.check({
    subject: gears[1],
    id: "rim-slip",
    symbol: "S_rim",
    value: S_rim,
    limit: LEAST_SLIP_SAFETY,
    bound: "min",
    explain: () => "The screws for which there is room cannot keep the rim from slipping on its hub.",
    remedies: () => [setTo([...context.path, "wheel", "rim"], false, "Make the wheel of solid bronze.", 1.1)],
  });
}

function checkForm(findings: Findings, { id, gears, design, teeth: { pair }, context: { path } }: BuiltWorm): void {
  const { spec, wheel } = pair;
  const moveShift = (by: number): Remedy =>
    setField(
      [...path, "wheel", "shift"],
      stepsBetween(spec.shift, spec.shift + by, 0.01),
      "Set the wheel's shift to #.",
    );
  const ends = {
    shift: spec.shift,
    lacking: wheel.leastShift - spec.shift,
    tipLand: wheel.tipLand,
    module: spec.module,
  };
  checkToothEnds(findings, gears[1], ends, moveShift);
  checkPlay(findings, id, path, {
    backlash: design.backlash,
    usual: usualBacklash(spec.module, pair.centerDistance),
    module: spec.module,
  });
  checkContactRatio(findings, id, "eps_alpha", pair.contactRatio, "Use more teeth, or less shift.", () => [
    moveShift(-0.8),
  ]);
  // The wheel's tips meet the worm's here, and a shorter thread leaves out teeth that the rating counts on.
  const reach = pair.centerDistance - pair.worm.tipDiameter / 2;
  const needed = Math.sqrt(Math.max(0, wheel.diameter ** 2 - 4 * reach ** 2));
  findings.check({
    subject: gears[0],
    id: "thread-length",
    symbol: "b",
    value: spec.length,
    limit: needed,
    bound: "min",
    unit: "mm",
    severity: spec.length < Math.PI * spec.module * pair.contactRatio ? "fail" : "warn",
    explain: () => "The thread ends within the field of contact, so fewer teeth carry than the rating counts on.",
    remedies: () => [
      setField(
        [...path, "worm", "length"],
        roundValuesBetween(spec.length, 2 * needed),
        "Lengthen the thread to # mm.",
      ),
    ],
  });
}

/** In the heaviest running case. The standard has limits only for bronze that is cast centrifugally. */
function reportSecondOpinion(
  findings: Findings,
  { id, design, teeth, wheel, context }: BuiltWorm,
  cases: readonly Rated[],
): void {
  const {
    lubricant: { kind: oil = "mineral" },
    duty,
  } = context.conditions;
  const running = cases.filter(({ motion }) => motion.input.speed * motion.output.torque !== 0);
  if (wheel.bronze.casting !== "centrifugal" || !isWormOil(oil) || running.length === 0) return;
  const { motion, loadCase } = mostBy(running, (one) => Math.abs(one.motion.output.torque));
  const { mu_zm, eta_z, eta_DIN, sigma_Hm, S_Hm, tau_F, S_tau } = rateByDin({
    pair: teeth.pair,
    alloy: CUSN12,
    elasticModulus: materialOf(design.worm.material).elasticModulus,
    oil,
    n_1: Math.abs(motion.input.speed),
    T_2: Math.abs(motion.output.torque),
    K_A: duty.applicationFactor,
    life: duty.life,
  });
  const figures = { mu_zm, eta_z, eta_DIN, sigma_Hm, S_Hm, tau_F, S_tau };
  // Far from the usual proportions its fitted formulas have no root.
  if (Object.values(figures).every(Number.isFinite))
    findings.report(id, DIN_SYMBOLS, figures, {}, () => ({ loadCase: loadCase.name }));
}

export function checkWorm(findings: Findings, built: BuiltWorm, motions: readonly Motion[], mounting: Mounting): void {
  const { id, design, teeth, wheel, loadOf, context } = built;
  const { kind: oil = "mineral" } = context.conditions.lubricant;
  const cases = motions.map((motion): Rated => {
    const load = loadOf(motion);
    const input = {
      pair: teeth.pair,
      standard: design.standard,
      casting: wheel.bronze.casting ?? "sand",
      oil,
      v_g: load.v_g,
      n_2: Math.abs(motion.output.speed),
    };
    return { loadCase: motion.loadCase, motion, load, input, rating: rateWorm(input) };
  });
  if (findings.wantsQuantities) reportSizes(findings, built);
  const faults = faultsOf(built, cases);
  checkForm(findings, built);
  checkStrength(findings, built, cases, rangeNote(built, faults));
  checkDeflection(findings, built, cases, mounting);
  checkRim(findings, built, motions);
  if (findings.wantsQuantities) reportSecondOpinion(findings, built, cases);
  if (faults.length > 0)
    findings.check({
      subject: id,
      id: "outside-the-method",
      measure: "conditions that it does not cover",
      value: faults.length,
      limit: 0,
      bound: "max",
      severity: "warn",
      explain: () => `${design.standard} does not cover ${faults.join("; ")}. The ratings may be too high.`,
      remedies: () => [hardenWorm(context.path), setTo(["lubricant", "kind"], "mineral", "Use mineral oil.")],
    });
}
