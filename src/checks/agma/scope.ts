/** Where AGMA 908 and 2101 do not apply, and which figures of a rating are given or estimated. */
import { degrees, trimmed } from "../../../geometry/numeric.ts";
import type { Mark, Notes } from "../findings.ts";
import type { Side } from "../rating/mesh-state.ts";
import { classOf, gradeOf, hardnessRange } from "./allowables.ts";
import type { AgmaFactors } from "./factors.ts";
import { AGMA_FACTOR_NAMES, givenFactor } from "./factors.ts";
import { backupRatio, FINEST_CURVE, speedLimit, WIDEST_FIT, WIDEST_PROPORTION } from "./load-factors.ts";
import { axialRatio, pinionOf } from "./pitting-geometry.ts";
import { bendingCurve, LAST_CYCLE } from "./strength-factors.ts";
import type { AgmaInput, AgmaRating } from "./types.ts";

export interface Fault {
  /** Follows "does not cover". */
  readonly what: string;
  /** What is done about it, as a sentence. */
  readonly instead: string;
  /** The figures that it spoils first. Once all of them are given, it is no fault. */
  readonly factors: readonly string[];
  /** Only this gear's. */
  readonly side?: Side;
}

/** °C, up to which the temperature factor is 1. */
const HOTTEST = 120;
const SIDES = [0, 1] as const;

function meshFaults(input: AgmaInput, { mesh }: AgmaRating): (Fault | false)[] {
  const { pair, flank, A_v, surroundings = 0 } = input;
  const { spec } = pair.gears[0];
  const ratio = pair[flank].transverseRatio;
  const angle = degrees(pair.gears[0][flank].normalAngle);
  const proportion = pair.faceWidth / pair.workingDiameter[pinionOf(input)];
  const fault = (what: string, instead: string, ...factors: string[]): Fault => ({ what, instead, factors });
  const continued = "Its formula is continued.";
  const geometry = "I and J are still worked out by its formulas.";
  return [
    spec.pressureAngle !== spec.coastAngle &&
      fault(
        "asymmetric teeth",
        "I is the loaded flank's, and J that of a symmetric tooth of the smaller angle.",
        "I",
        "J",
      ),
    ratio > 2 && fault(`a transverse contact ratio over 2 (${trimmed(ratio, 2)})`, geometry, "I", "J"),
    ratio < 1 &&
      axialRatio(input) <= 1 &&
      fault(`a transverse contact ratio under 1 (${trimmed(ratio, 2)})`, "The tip takes the whole load.", "I", "J"),
    pair.gears.some((gear) => gear[flank].undercut) &&
      fault("undercut teeth", "Contact is taken to run from tip to tip, though the undercut may shorten it.", "I", "J"),
    (angle < 14.5 - 1e-9 || angle > 25 + 1e-9) &&
      fault(`a pressure angle outside 14.5° to 25° (${trimmed(angle, 1)}°)`, "The fit of K_f is continued.", "J"),
    proportion > WIDEST_PROPORTION &&
      fault(`a face over 2 pinion diameters wide (${trimmed(proportion, 2)})`, continued, "K_H"),
    pair.faceWidth > WIDEST_FIT &&
      fault(`a face over ${WIDEST_FIT} mm wide`, "The fits are held at their ends.", "K_H"),
    input.gears.some(({ straddle }) => straddle && straddle.offset > straddle.span / 2) &&
      fault("an overhung pinion or gear", "K_H is still that of gears between bearings, and may be too low.", "K_H"),
    Boolean(input.overcrowned) &&
      fault(
        "a crowning that gathers the load in the middle of the face",
        "K_H takes no account of it, and is too low.",
        "K_H",
      ),
    mesh.v > speedLimit(A_v) &&
      fault(`a pitch line velocity over ${trimmed(speedLimit(A_v), 1)} m/s at A_v ${A_v}`, continued, "K_V"),
    surroundings > HOTTEST &&
      fault(`oil over ${HOTTEST} °C`, "The temperature factor is still taken as 1.", "sigma_HG", "sigma_FG"),
  ];
}

function gearFaults(input: AgmaInput, side: Side): (Fault | false)[] {
  const { material, cycles } = input.gears[side];
  const steel = classOf(material);
  const [softest, hardest] = steel ? hardnessRange(steel) : [0, Infinity];
  const fault = (what: string, instead: string, ...factors: string[]): Fault => ({ what, instead, factors, side });
  return [
    input.pair.gears[side].spec.internal &&
      fault("the J of a ring", "A rack's tooth of the same thickness, depth and corner stands in.", "J"),
    backupRatio(input, side) < 0.5 && fault("a rim under half a tooth's depth", "It may crack through.", "K_B"),
    cycles > LAST_CYCLE && fault("over 10¹⁰ cycles", "The curves' last lines are continued.", "Z_N", "Y_N"),
    (material.hardness < softest || material.hardness > hardest) &&
      fault(
        `${steel} steel of ${trimmed(material.hardness)} ${steel === "through-hardened" ? "HB" : "HV"}`,
        material.hardness < softest ? "The allowables fall with the hardness." : `Over ${hardest} HB earns nothing.`,
        "sigma_HP",
        "sigma_FP",
      ),
  ];
}

function isGiven(input: AgmaInput, side: Side, symbol: string): boolean {
  if (symbol === "sigma_HP" || symbol === "sigma_FP") return input.gears[side].material[symbol] !== undefined;
  const name = symbol === "K_o" ? "K_A" : symbol;
  return AGMA_FACTOR_NAMES.includes(name) && givenFactor(input, side, name as keyof AgmaFactors) !== undefined;
}

/** What puts a mesh outside the standards, and that no given factor makes good. */
export function agmaFaults(input: AgmaInput, rating: AgmaRating): Fault[] {
  return [...meshFaults(input, rating), ...SIDES.flatMap((side) => gearFaults(input, side))]
    .filter((fault) => fault !== false)
    .filter(({ factors, side }) =>
      (side === undefined ? SIDES : [side]).some((one) => factors.some((symbol) => !isGiven(input, one, symbol))),
    );
}

/** The safeties that each factor enters. Any other enters both. */
const SAFETY_OF: Readonly<Record<string, string | undefined>> = {
  I: "S_H",
  Z_N: "S_H",
  sigma_HP: "S_H",
  sigma_HG: "S_H",
  J: "S_F",
  K_B: "S_F",
  Y_N: "S_F",
  sigma_FP: "S_F",
  sigma_FG: "S_F",
};

/** AGMA 908 loads a spur tooth below its tip only where the teeth bend by more than their pitch errs. */
function doubtOnSharing(input: AgmaInput, { mesh }: AgmaRating): string | false {
  const { pitchError, tipLoaded, pair } = input;
  if (!pitchError || tipLoaded || pair.gears[0].spec.helixAngle !== 0) return false;
  const bending = mesh.F_t / pair.faceWidth / pitchError.c_prime;
  return (
    pitchError.f_pb > bending &&
    `The teeth are taken to share the load, but their pitch may err by ${trimmed(pitchError.f_pb, 1)} µm and they bend by only ${trimmed(bending, 1)} µm. Set agma.tipLoaded to rate them without sharing.`
  );
}

/** In mm. */
const LARGE_MODULE = 5;

function estimatesOf(input: AgmaInput, rating: AgmaRating, side: Side): [symbol: string, note: string | false][] {
  const { material, cycles, fitStress } = input.gears[side];
  const [steel, { Y_M }] = [classOf(material), rating.gears[side]];
  const flattest = !steel && "The standard's curves are for steel, so this metal takes the flattest of them.";
  const unshared = doubtOnSharing(input, rating);
  const isLarge = input.pair.gears[side].spec.module > LARGE_MODULE && rating.gears[side].K_s === 1;
  return [
    ["J", unshared],
    ["S_F", unshared],
    [
      "K_s",
      isLarge &&
        "The standard sets no value, and asks for more than 1 on large teeth. Give K_s from your own experience.",
    ],
    ["K_V", input.A_v < FINEST_CURVE && `Finer gears have no curve, so that of A_v ${FINEST_CURVE} is taken.`],
    [
      "K_pm",
      !input.gears[pinionOf(input)].straddle && "The pinion has no span of its own, so it counts as off centre.",
    ],
    ["K_H", input.planetary !== undefined && "The empirical method is for fixed shafts, and not for a carrier."],
    ["K_gamma", rating.mesh.K_gamma > 1 && "AGMA 2101 has no such factor, so the one used under ISO 6336 is taken."],
    ["I", input.pair.internal && "No published case checks the formula for a ring."],
    ["Z_N", flattest],
    ["Y_N", flattest],
    [
      "Y_N",
      steel === "induction-hardened" &&
        cycles < bendingCurve(material).knee &&
        "This steel has no short-life curve of its own, so it takes that of its core.",
    ],
    ["sigma_FP", steel === "nitrided" && gradeOf(material) === 3 && "Grade 3 has no line, and takes that of grade 2."],
    ["Y_M", Y_M > 0.7001 && Y_M < 1 && "The standard gives only 0.7, for a load that is fully reversed."],
    ["sigma_FG", Boolean(fitStress) && "The standard has no rule for a press fit, so that of ISO 6336-3 is taken."],
  ];
}

/** On the figures of the mesh, and of the gear at `side`. */
export function agmaNotes(input: AgmaInput, rating: AgmaRating, side: Side): Notes {
  const notes: Record<string, { mark: Mark; note?: string }> = {};
  for (const symbol of [...AGMA_FACTOR_NAMES, "K_o", "sigma_HP", "sigma_FP"])
    if (isGiven(input, side, symbol)) notes[symbol] = { mark: "given" };
  const add = (mark: Mark, symbol: string, note: string): void => {
    const earlier = notes[symbol];
    if (earlier?.mark !== "given") notes[symbol] = { mark, note: earlier ? `${earlier.note} ${note}` : note };
  };
  for (const [symbol, note] of estimatesOf(input, rating, side)) if (note) add("estimate", symbol, note);
  for (const { what, instead, factors, side: own = side } of agmaFaults(input, rating)) {
    if (own !== side) continue;
    const spoilt = factors.filter((symbol) => !isGiven(input, side, symbol));
    const safeties = new Set(spoilt.flatMap((symbol) => SAFETY_OF[symbol] ?? ["S_H", "S_F"]));
    for (const symbol of [...spoilt, ...safeties]) add("outOfRange", symbol, `AGMA does not cover ${what}. ${instead}`);
  }
  return notes;
}
