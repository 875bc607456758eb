/** The teeth of a planetary set: one centre distance for both meshes, and the conditions for assembling it. */
import { findRoot, mostBy, trimmed } from "../../../geometry/numeric.ts";
import {
  leastCenterDistance,
  referenceCenterDistance,
  shiftForCenterDistance,
} from "../../../geometry/profiles/center-distance.ts";
import { DesignError, refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import type { StageContext } from "../stage.ts";
import { GROUND, INPUT, OUTPUT } from "../stage.ts";
import type { ChainGear, ChainMesh, GearChain, Member } from "../teeth/gear-chain.ts";
import { coaxialMember, naturalCenterDistance, resolveChain } from "../teeth/gear-chain.ts";
import { toothSystem } from "../teeth/gear-spec.ts";
import type { ToothedStageDesign } from "../teeth/tooth-fields.ts";
import { leastShift, spareShift } from "../teeth/undercut.ts";
import type { MemberName, PlanetaryDesign } from "./schema.ts";
import type { ToothCounts } from "./tooth-counts.ts";
import { assemblyNumber, coaxialityError, nearestCounts, planetAngles, planetTurn } from "./tooth-counts.ts";

export const PLANET = "planet";
/** The body of a Wolfrom drive's carrier, which no shaft turns. */
const FREE_CARRIER = "carrier";
/** In modules: the most that a shift is moved to close the set, and that given shifts may miss closing it. */
const LARGEST_SOLVED_SHIFT = 1.5;
const LARGEST_MISS = 0.45;
/** The rings of a Wolfrom drive may differ by as many teeth as there are planets, which takes more. */
const LARGEST_OUTPUT_SHIFT = 2.6;

export interface GearSet {
  /** Those between the sun and the ring. */
  readonly counts: ToothCounts;
  /** The planet has two gears. */
  readonly stepped: boolean;
  readonly centerDistance: number;
  readonly chains: readonly GearChain[];
  readonly sun: ChainGear;
  /** The same gear twice on a simple planet. */
  readonly steps: readonly [ChainGear, ChainGear];
  readonly ring: ChainGear;
  /** The step that meets `ring`. In a Wolfrom drive the other meets `outputRing`, in the third mesh. */
  readonly ringStep: 0 | 1;
  readonly outputRing?: ChainGear;
  readonly meshes: readonly ChainMesh[];
  /** Of each planet: its place on the carrier, its turn against the first, and how far its second gear is set ahead. */
  readonly places: readonly { readonly angle: number; readonly turn: number; readonly offset: number }[];
  readonly uneven: boolean;
  readonly carrier: string;
  /** Between the tips of neighbouring planets. */
  readonly neighbourGap: number;
}

function bodyOf({ input, fixed, outputRing }: PlanetaryDesign, member: MemberName): string {
  if (outputRing && member === "carrier") return FREE_CARRIER;
  return member === input ? INPUT : member === fixed ? GROUND : OUTPUT;
}

function membersOf(design: PlanetaryDesign, context: StageContext): [Member, Member, Member, Member] {
  const member = coaxialMember(context);
  const { planet } = design;
  const sunSide = Array.isArray(planet)
    ? member("planet1", "planet", PLANET, ["planet", 0], planet[0])
    : member("planet1", "planet", PLANET, ["planet"], planet);
  return [
    member("sun", "sun", bodyOf(design, "sun"), ["sun"], design.sun),
    sunSide,
    Array.isArray(planet) && !design.outputRing
      ? member("planet1.ringSide", "planet", PLANET, ["planet", 1], planet[1])
      : sunSide,
    member("ring", "ring", bodyOf(design, "ring"), ["ring"], design.ring, true),
  ];
}

/** The centre distance that the given shifts ask for. The shifts that are left out follow from it. */
function centerDistanceOf(
  [sunMesh, ringMesh]: readonly ToothedStageDesign[],
  [sun, sunSide, ringSide, ring]: readonly Member[],
  context: StageContext,
): number {
  const given = (member: Member): boolean => member.design.shift !== undefined;
  if (!given(ring) || (given(sun) && given(sunSide))) return naturalCenterDistance(sunMesh, sun, sunSide, context);
  if (sunSide !== ringSide || !given(sun)) return naturalCenterDistance(ringMesh, ringSide, ring, context);
  const system = toothSystem(sunMesh);
  const sums = [sun.design.teeth + sunSide.design.teeth, ring.design.teeth - sunSide.design.teeth];
  const least = Math.max(...sums.map((teeth) => leastCenterDistance(system, teeth)));
  const wanted = (sun.design.shift ?? 0) + (ring.design.shift ?? 0);
  const missing = (a: number): number =>
    shiftForCenterDistance(system, sums[0], a) + shiftForCenterDistance(system, sums[1], a) - wanted;
  return findRoot(missing, least * (1 + 1e-9), 1.5 * least + 4 * sunMesh.module);
}

/** Shifts of the sun and the planet that lift either clear of undercut; nothing where neither needs one. */
function clearOfUndercut(design: PlanetaryDesign, { sun, sunSide }: ToothCounts): [number, number] | undefined {
  const [first, second] = [leastShift(design, sun, sunSide), leastShift(design, sunSide, sun)];
  if (first + second === 0) return undefined;
  // A larger centre distance would be still harder for a second ring to meet, so the planet gives way where it can.
  const spare = design.outputRing && second === 0 ? Math.min(first, spareShift(sunSide)) : 0;
  return [first, second - spare];
}

/** Refuses fields that cannot go together. */
function requireBuildable(design: PlanetaryDesign, { path }: StageContext): void {
  const { input, fixed, outputRing, herringbone, gap, helixAngle, planet } = design;
  const no = (field: string, why: string): never => refuse([...path, field], why);
  if (input === fixed) no("fixed", `"${fixed}" is also the input; hold another member`);
  if (outputRing && input !== "sun")
    no("input", `"${input}" is not allowed beside an output ring; a Wolfrom drive is driven by its "sun"`);
  if (outputRing && fixed !== "ring")
    no("fixed", `"${fixed}" is not allowed beside an output ring; a Wolfrom drive holds its "ring"`);
  if (!outputRing && design.outputMesh)
    no("outputMesh", "is given, but only a Wolfrom drive has one; give an output ring");
  if (!herringbone && gap) no("gap", `${gap} is given, but only a herringbone has a gap`);
  if (!herringbone) return;
  if (helixAngle === 0) no("helixAngle", "0 is not allowed on a herringbone; give an angle, usually 20 to 40°");
  if (Array.isArray(planet) || outputRing)
    no(
      "herringbone",
      "true is not allowed with stepped planets or a second ring: a ring's inner half would have no way in",
    );
  if (fixed !== "ring") no("herringbone", 'true needs the fixed member "ring", whose two halves the housing clamps');
}

/** The planet's second gear with the output ring. A plain planet has the same teeth at both rings. */
function outputChainOf(design: PlanetaryDesign, first: ChainGear, value: number, context: StageContext): GearChain[] {
  const { planet, outputRing, outputMesh } = design;
  if (!outputRing) return [];
  const member = coaxialMember(context);
  const step = Array.isArray(planet)
    ? member("planet1.outputSide", "planet", PLANET, ["planet", 1], planet[1])
    : member("planet1.outputSide", "planet", PLANET, ["planet"], { ...planet, shift: first.gear.spec.shift });
  const ring = member("outputRing", "output ring", OUTPUT, ["outputRing"], outputRing, true);
  const form = {
    ...design,
    module: outputMesh?.module ?? design.module,
    helixAngle: -(outputMesh?.helixAngle ?? design.helixAngle),
  };
  const turnDown = (why: string, nearest: number): never =>
    refuse([...context.path, "outputRing", "teeth"], `with ${outputRing.teeth}, ${why}; give ${nearest}`);
  const system = toothSystem(form);
  const closing = step.design.teeth + Math.round(value / referenceCenterDistance(system, 1));
  const standsStill = (teeth: number): boolean => teeth * first.design.teeth === design.ring.teeth * step.design.teeth;
  const nearest = standsStill(closing) ? closing - 1 : closing;
  const difference = outputRing.teeth - step.design.teeth;
  if (standsStill(outputRing.teeth)) turnDown("both rings have the same ratio, and the output stands still", nearest);
  if (
    difference <= 0 ||
    value <= leastCenterDistance(system, difference) ||
    Math.abs(shiftForCenterDistance(system, difference, value)) > LARGEST_OUTPUT_SHIFT
  )
    turnDown("the planets cannot mesh with both rings", nearest);
  // The step gives way as far as it can without undercut, since no shaper cuts a ring of great shift.
  const needed = shiftForCenterDistance(system, difference, value);
  const firstShift = Math.max(
    needed < 0 ? -needed : -needed / 2,
    leastShift(form, step.design.teeth, 0) || -spareShift(step.design.teeth),
  );
  const centerDistance = { value, field: ["centerDistance"] };
  return [resolveChain(form, [step, ring], context, { centerDistance, firstMesh: 3, firstShift })];
}

export function resolveGearSet(design: PlanetaryDesign, context: StageContext): GearSet {
  const { path } = context;
  requireBuildable(design, context);
  const members = membersOf(design, context);
  const [sun, sunSide, ringSide, ring] = members;
  const stepped = sunSide !== ringSide;
  const { planets, herringbone, spacing } = design;
  for (const key of ["module", "helixAngle"] as const) {
    if (!stepped && design.ringMesh?.[key] !== undefined)
      refuse(
        [...path, "ringMesh", key],
        `${design.ringMesh[key]} is given, but only a stepped planet has teeth of two kinds`,
      );
  }
  // Both steps have the same hand, so that their thrusts oppose.
  const ringMesh = {
    ...design,
    module: design.ringMesh?.module ?? design.module,
    helixAngle: -(design.ringMesh?.helixAngle ?? design.helixAngle),
  };
  const counts = {
    sun: sun.design.teeth,
    sunSide: sunSide.design.teeth,
    ringSide: ringSide.design.teeth,
    ring: ring.design.teeth,
  };
  const ringSystem = toothSystem(ringMesh);
  const moduleRatio = referenceCenterDistance(ringSystem, 1) / referenceCenterDistance(toothSystem(design), 1);
  const turnDown = (field: FieldPath, reason: string): never => {
    const words = (set: ToothCounts): string =>
      `${set.sun}/${set.sunSide}${stepped ? `+${set.ringSide}` : ""}/${set.ring}`;
    const nearest = nearestCounts(counts, { planets, stepped, moduleRatio }).map(words);
    const cure =
      nearest.length > 0
        ? `The nearest sets that can be assembled are ${nearest.join(", ")}`
        : "Use fewer planets, or a larger sun";
    return refuse([...path, ...field], `with sun/planet/ring ${words(counts)}, ${reason}. ${cure}`);
  };

  const notCoaxial = (): never => turnDown(["ring", "teeth"], "the planets cannot mesh with both the sun and the ring");
  const ringTeeth = counts.ring - counts.ringSide;
  if (ringTeeth <= 0) notCoaxial();
  const free = design.centerDistance === undefined && members.every((member) => member.design.shift === undefined);
  const shifts = free ? clearOfUndercut(design, counts) : undefined;
  const firstShift = shifts?.[0];
  const value = context.choose(["centerDistance"], design.centerDistance, () =>
    shifts
      ? naturalCenterDistance(design, sun, sunSide, context, shifts)
      : centerDistanceOf([design, ringMesh], members, context),
  );
  if (design.centerDistance === undefined) {
    const closes = (form: ToothedStageDesign, teeth: number, shifts: readonly (number | undefined)[]): boolean => {
      const system = toothSystem(form);
      if (value <= leastCenterDistance(system, teeth)) return false;
      const miss = Math.abs(shiftForCenterDistance(system, teeth, value) - (shifts[0] ?? 0) - (shifts[1] ?? 0));
      return miss <= (shifts.includes(undefined) ? LARGEST_SOLVED_SHIFT : LARGEST_MISS);
    };
    const inward = ringSide.design.shift === undefined ? undefined : -ringSide.design.shift;
    const sunCloses = closes(design, counts.sun + counts.sunSide, [sun.design.shift, sunSide.design.shift]);
    if (!sunCloses || !closes(ringMesh, ringTeeth, [ring.design.shift, inward])) {
      // Counts that close with little shift are not at fault.
      const shifted = members.filter((member) => member.design.shift);
      if (shifted.length === 0 || Math.abs(coaxialityError(counts, moduleRatio)) > 1) notCoaxial();
      const { field, design: own } = mostBy(shifted, (member) => Math.abs(member.design.shift ?? 0));
      const cause = "the planets cannot mesh with both the sun and the ring";
      throw new DesignError([{ path: [...path, ...field, "shift"], message: `with ${own.shift}, ${cause}`, cause }]);
    }
  }
  const uneven = !Number.isInteger(assemblyNumber(counts, planets));
  // Two planets that do not face each other would push the sun aside.
  if (uneven && (spacing !== "uneven" || planets < 3))
    turnDown(
      ["planets"],
      `${planets} like planets cannot be equally spaced${planets < 3 ? ", and two that do not face each other would push the sun aside" : ', unless the spacing is "uneven"'}`,
    );

  const centerDistance = { value, field: ["centerDistance"] };
  const inner = stepped
    ? [
        resolveChain(design, [sun, sunSide], context, { centerDistance, firstShift }),
        resolveChain(ringMesh, [ringSide, ring], context, { centerDistance, firstMesh: 2 }),
      ]
    : [resolveChain(design, [sun, sunSide, ring], context, { centerDistance, firstShift, herringbone })];
  const gears = inner.flatMap((chain) => chain.gears);
  const chains = [...inner, ...outputChainOf(design, gears[1], value, context)];
  const [second, outputRing] = chains[inner.length]?.gears ?? [gears[gears.length - 2]];
  const steps = [gears[1], second] as const;
  const angles = planetAngles(counts, planets);
  const nearest = Math.min(...angles.map((angle, i) => (angles[i + 1] ?? 2 * Math.PI) - angle));
  const neighbourGap = 2 * value * Math.sin(nearest / 2) - Math.max(...steps.map(({ gear }) => gear.tipDiameter));
  if (neighbourGap <= 0)
    turnDown(["planets"], `${planets} planets overlap their neighbours by ${trimmed(-neighbourGap)} mm`);
  const far = outputRing ? { ...counts, ringSide: second.design.teeth, ring: outputRing.design.teeth } : counts;
  return {
    counts,
    stepped: steps[0] !== steps[1],
    centerDistance: value,
    chains,
    sun: gears[0],
    steps,
    ring: gears[gears.length - 1],
    ringStep: outputRing ? 0 : 1,
    outputRing,
    // Each half of a herringbone's ring slides on from its own side.
    meshes: chains
      .flatMap((chain) => chain.meshes)
      .map((mesh) => Object.assign(mesh, { paths: planets, interlocked: herringbone && !mesh.pair.internal })),
    places: angles.map((angle) => ({ angle, ...planetTurn(far, angle) })),
    uneven,
    carrier: bodyOf(design, "carrier"),
    neighbourGap,
  };
}
