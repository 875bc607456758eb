/** Finds for each shaft the smallest journal that passes its checks, with the lightest bearings that last. */
import { clamp, greatest, leastBy, mostBy } from "../../geometry/numeric.ts";
import { distance } from "../../geometry/shapes/segments.ts";
import type { Bearing } from "../catalog/bearings.ts";
import { BEARING_BORES, bearingsOfBore, typicalBearing } from "../catalog/bearings.ts";
import { plummerBlockFor } from "../catalog/plummer-blocks.ts";
import { remembered } from "../catalog/remembered.ts";
import { stepUp } from "../catalog/shaft-sizes.ts";
import { bearingService } from "../checks/bearings/check-bearing.ts";
import type { BearingLoad } from "../checks/bearings/life.ts";
import { isLoadedEnough, meets, peakOn, reserveOf } from "../checks/bearings/life.ts";
import { CHECKS } from "../checks/check-types.ts";
import { checksFrom, fails, isMet } from "../checks/findings.ts";
import type { RunningOil } from "../checks/lubrication/viscosity.ts";
import { peakSpeed, shaftFor } from "../stages/elements/hub.ts";
import { checkFitted } from "./checks/check-fitted.ts";
import { lighterBearings } from "./corner-bearings.ts";
import { leastTube } from "./layout/hollow-bore.ts";
import type { Site } from "./layout/layout.ts";
import { cornerOn, type ShaftJob, wormOn } from "./layout/shaft-jobs.ts";
import { screwLand } from "./layout/sizing-rules.ts";
import type { Choice } from "./shafts/fit-shaft.ts";
import { arrangementOf, circlipHolds, fitShaft, layoutWith } from "./shafts/fit-shaft.ts";
import type { FittedShaft } from "./shafts/fitted-shaft.ts";
import { jointSubject } from "./shafts/fitted-shaft.ts";
import { givenStepAt } from "./shafts/given-outline.ts";
import { bearingLoads } from "./shafts/statics.ts";

/** A journal takes a standard bearing. Under Ø3 none is made, and it runs in a bush. */
const SIZES = [1, 1.5, 2, 2.5, ...BEARING_BORES];
/** The largest journal that gets a bush where no rolling bearing has room, and what that weighs against its size. */
const [LARGEST_BUSHED, BUSH] = [6, 50];
/** What a failed check weighs, where a warning weighs 1. */
const FAILURE = 100;
/** Sizes that are tried without any gain before the search gives up. */
const PATIENCE = 3;
/** A warning is not worth a shaft more than this many times thicker. */
const MOST_FOR_WARNINGS = 2;
const MOST_PASSES = 4;

/** Those that can locate a shaft, from the lightest, with thin sections last. An odd bore gets a bush. */
const candidatesOf = remembered((bore): readonly Bearing[] => {
  const locating = bearingsOfBore(bore).filter(
    ({ type }) => type === "ball" || type === "tapered" || type === "spherical",
  );
  const bush = typicalBearing("bush", { bore, outer: stepUp(bore), width: Math.ceil(bore) });
  return [
    ...locating.filter(({ thin }) => !thin),
    ...locating.filter(({ thin }) => thin),
    ...(locating.length === 0 || bore <= LARGEST_BUSHED ? [bush] : []),
  ];
});

/** Those for which a plummer block is made come first. */
const housedCandidatesOf = remembered((bore): readonly Bearing[] => {
  const isHoused = ({ outer, type }: Bearing): boolean => type !== "tapered" && plummerBlockFor(outer) !== undefined;
  return [...candidatesOf(bore).filter(isHoused), ...candidatesOf(bore).filter((bearing) => !isHoused(bearing))];
});

/** How large a bearing may be beside the other shafts. Until these are sized, the room is shared by their torques. */
function largestOuter(
  { jobs, bearingPositions, screwsBetween, walls }: Site,
  job: ShaftJob,
  side: number,
  choices: readonly Choice[],
  sized: number,
): number {
  if (job.build) return Infinity;
  const slot = bearingPositions[job.index].slots[side];
  let largest = Infinity;
  jobs.forEach((other, i) => {
    const { slots, extent } = bearingPositions[i];
    if (other === job || other.line.bank !== job.line.bank || slot < extent[0] || slot > extent[1]) return;
    const apart = distance(job.line.axis, other.line.axis);
    const land = screwsBetween && slots.includes(slot) ? screwLand(Math.max(...walls)) : 0;
    const room = Math.min(1.9 * apart - 2, 2 * (apart - land));
    const [own, theirs] = [job, other].map(({ torque }) => Math.cbrt(torque));
    const share = slots.includes(slot) ? clamp(own && theirs ? own / (own + theirs) : 0.5, 0.38, 0.62) : 0.7;
    const taken = slots.includes(slot)
      ? choices[i].bearings[slots.indexOf(slot)].outer
      : stepUp(stepUp(stepUp(choices[i].size)));
    largest = Math.min(largest, i < sized ? room - taken : share * room);
  });
  return largest;
}

interface Verdict {
  /** Checks missed, with a failure weighing more than any number of warnings. */
  readonly missed: number;
  /** By how much in all, which shows whether a thicker shaft is getting anywhere. */
  readonly shortfall: number;
  /** It has circlip grooves, and fails a check that they may be the cause of. */
  readonly grooved: boolean;
}

interface Trial extends Verdict {
  readonly choice: Choice;
}

export function verdictOn(shaft: FittedShaft, site: Site, oil: RunningOil): Verdict {
  const checks = checksFrom((findings) => checkFitted(findings, shaft, site.gearing.design, oil));
  let [missed, shortfall, grooved] = [0, 0, false];
  // A joint that is to get a longer hub is no reason for a thicker shaft.
  const waiting = shaft.hubSeats
    .filter((hubSeat) => hubSeat.wantedLength)
    .map((hubSeat) => jointSubject(shaft, hubSeat));
  for (const check of checks) {
    if (isMet(check) || CHECKS[check.id].cure !== "size" || waiting.includes(check.subject)) continue;
    grooved ||=
      fails(check) && shaft.circlips.length > 0 && (check.id === "shaft-fatigue" || check.id === "circlip-thrust");
    missed += check.severity === "warn" ? 1 : FAILURE;
    shortfall += check.value > 0 && check.limit > 0 ? Math.abs(Math.log(check.value / check.limit)) : 1;
  }
  return { missed, shortfall, grooved };
}

function boresOf(job: ShaftJob, size: number): number[] {
  return job.bearings.map((pinned, side) =>
    job.design.steps?.length
      ? givenStepAt(job, job.design.supports?.[side].position ?? 0, `bearing ${side + 1}`).diameter
      : (pinned?.bore ?? Math.min(size, job.build?.largest[side] ?? Infinity)),
  );
}

function optionsOf({ bearings, build, inPlummerBlocks }: ShaftJob, bore: number, side: number): readonly Bearing[] {
  if (bearings[side]) return [bearings[side]];
  return build?.candidates(bore, side) ?? (inPlummerBlocks ? housedCandidatesOf(bore) : candidatesOf(bore));
}

function firstChoice(job: ShaftJob, size: number): Choice {
  const [first, second] = boresOf(job, size).map((bore, side) => optionsOf(job, bore, side)[0]);
  return { size, bearings: [first, second] };
}

const isBushed = (job: ShaftJob, pair: Choice["bearings"]): boolean =>
  job.build?.role !== "arbor" && pair.some(({ type }, side) => type === "bush" && !job.bearings[side]);

/** A worm that is cut on its shaft goes in through a bearing's bore, which must be this wide. */
function wormPassage(job: ShaftJob, size: number): number {
  const worm = wormOn(job);
  return worm?.outer && worm.largestBore < stepUp(size) ? worm.outer + 1 : 0;
}

/** In mm·rpm, by the bore: tapered rollers are chosen for their stiffness alone only up to this speed. */
const BRISK = 130_000;

/** A gear that meshes round a corner is placed by shims, and opposed bearings then keep it there. */
const isSetLengthwise = (job: ShaftJob, size: number): boolean =>
  cornerOn(job) !== undefined && !job.floats && size * peakSpeed(job.line.drives) <= BRISK;

function trySize(
  site: Site,
  job: ShaftJob,
  { size, faced }: Omit<Choice, "bearings">,
  choices: readonly Choice[],
  limits: readonly number[],
  oil: RunningOil,
): Trial {
  const fit = (choice: Choice): FittedShaft =>
    fitShaft(site, job, choice, layoutWith(site, choices.with(job.index, choice)));
  const options = boresOf(job, size).map((bore, side) => optionsOf(job, bore, side));
  const alike = options[0] === options[1];
  const pairs = options[0].flatMap((first) =>
    (alike ? [first] : options[1]).map((second): Choice["bearings"] => [first, second]),
  );
  const suits = ([first, second]: Choice["bearings"]): boolean =>
    job.floats
      ? first.thrust !== "one way" && second.thrust !== "one way"
      : (first.thrust === "one way") === (second.thrust === "one way");
  const passed = wormPassage(job, size);
  const fits = (pair: Choice["bearings"]): boolean =>
    pair.every(({ outer }, side) => job.bearings[side] || (outer <= limits[side] && outer >= passed));
  const suited = pairs.some(suits) ? pairs.filter(suits) : pairs;
  const opposed =
    (circlipHolds(job, size) && !isSetLengthwise(job, size)) || job.design.arrangement || job.build
      ? []
      : suited.filter((pair) => pair[0].thrust === "one way" && fits(pair));
  const matched = opposed.length > 0 ? opposed : suited;
  const roomy = matched.filter(fits);
  const rolling = roomy.filter((pair) => !isBushed(job, pair));
  const fitting = rolling.length > 0 ? rolling : roomy;
  const service = bearingService(site.gearing.design, oil, job.design);

  let choice: Choice = {
    size,
    faced,
    bearings: fitting[0] ?? leastBy(matched, ([first, second]) => first.outer + second.outer),
  };
  let shaft = fit(choice);
  const loadsOn = (pair: Choice["bearings"]): ReturnType<typeof bearingLoads> =>
    bearingLoads(job, shaft.cases.flat(), arrangementOf(site, job, pair, faced), pair);
  // Back to back, each bearing's own thrust goes through a circlip.
  const isRetained = (pair: Choice["bearings"], loads: readonly BearingLoad[]): boolean =>
    arrangementOf(site, job, pair, faced) !== "O" ||
    circlipHolds(
      job,
      size,
      greatest(loads, (load) => peakOn(load, service) * load.axial),
    );
  const lasts = (pair: Choice["bearings"]): boolean =>
    loadsOn(pair).every(
      (loads, side) => job.bearings[side] || (meets(pair[side], loads, service) && isRetained(pair, loads)),
    );
  // The reactions hardly depend on the bearing, so the last solution picks the next to try.
  for (let from = 0; fitting.length > 1 && !lasts(choice.bearings);) {
    const next = fitting.findIndex((pair, i) => i > from && lasts(pair));
    const bearings =
      next < 0
        ? mostBy(fitting, (pair) =>
            Math.min(...loadsOn(pair).map((loads, side) => reserveOf(pair[side], loads, service))),
          )
        : fitting[next];
    choice = { size, faced, bearings };
    shaft = fit(choice);
    if (next < 0) break;
    from = next;
  }
  const rolls = (pair: Choice["bearings"]): boolean =>
    loadsOn(pair).every((loads, side) => isLoadedEnough(pair[side], loads, service));
  const lighter = lighterBearings(site, job, size, passed).filter((pair) =>
    pair.every(({ outer }, side) => outer <= limits[side]),
  );
  if (lighter.length > 0 && !rolls(choice.bearings)) {
    const usual = { choice, shaft };
    const found = lighter.some((bearings) => {
      shaft = usual.shaft;
      if (!lasts(bearings) || !rolls(bearings)) return false;
      // Their pressure centres lie elsewhere, so the reactions are found again.
      choice = { size, faced, bearings };
      shaft = fit(choice);
      return lasts(bearings) && rolls(bearings);
    });
    if (!found) ({ choice, shaft } = usual);
  }
  const { missed, shortfall, grooved } = verdictOn(shaft, site, oil);
  return {
    choice,
    shortfall,
    grooved,
    missed: missed + (fitting.length === 0 ? 10 * FAILURE : isBushed(job, choice.bearings) ? BUSH : 0),
  };
}

/** The smallest size near `start` that misses the fewest checks. */
function search(sizes: readonly number[], start: number, trial: (index: number) => Trial): Trial {
  let [best, at] = [trial(start), start];
  for (
    let i = start + 1, [least, idle] = [best.shortfall, 0];
    best.missed > 0 && i < sizes.length && idle < PATIENCE;
    i++
  ) {
    if (best.missed < BUSH && sizes[i] > MOST_FOR_WARNINGS * sizes[at]) break;
    const next = trial(i);
    idle = next.missed < best.missed || next.shortfall < least - 0.05 ? 0 : idle + 1;
    least = Math.min(least, next.shortfall);
    if (next.missed < best.missed) [best, at] = [next, i];
  }
  if (at > start) return best;
  for (let i = start - 1; i >= 0 && at - i <= (best.missed < FAILURE ? 1 : PATIENCE); i--) {
    const next = trial(i);
    const asGood = next.missed === best.missed && (best.missed < FAILURE || next.shortfall <= best.shortfall + 0.05);
    if (next.missed < best.missed || asGood) [best, at] = [next, i];
  }
  return best;
}

/** The index of `size`, or of the largest below it for which a bearing has room. */
function startAt(size: number, outer: number): number {
  return Math.max(
    0,
    SIZES.findLastIndex(
      (bore) =>
        bore <= size &&
        candidatesOf(bore).some(
          (bearing) => bearing.outer <= outer && (bearing.type !== "bush" || bore < BEARING_BORES[0]),
        ),
    ),
  );
}

function pinnedSize(job: ShaftJob): number | undefined {
  const bores = job.design.steps?.length
    ? boresOf(job, 0)
    : job.bearings.flatMap((bearing) => (bearing ? [bearing.bore] : []));
  // A crank's second bearing is the smaller, and says nothing of the rest.
  if (job.build?.role === "crank") return job.design.size ?? job.bearings[0]?.bore;
  return job.design.size ?? (bores.length > 0 ? Math.min(...bores) : undefined);
}

function firstGuess(job: ShaftJob): number {
  const mesh = Math.max(
    ...job.stations.map(({ loads }) => Math.max(0, ...loads[0].map(({ force }) => Math.hypot(...force)))),
  );
  const wanted = Math.max(
    0.85 * shaftFor(job.torque),
    0.4 * Math.sqrt(mesh),
    job.hollow ? leastTube(job.hollow) : 0,
    wormPassage(job, shaftFor(job.torque)) / 3,
  );
  const sizes = job.build?.sizes ?? BEARING_BORES;
  return sizes.find((size) => size >= wanted) ?? sizes[sizes.length - 1];
}

/** All that the other shafts can change for this one: where its parts lie between its bearings, and the room for these. */
function surroundings(site: Site, job: ShaftJob, choices: readonly Choice[], limits: readonly number[]): string {
  const { starts, supports } = layoutWith(site, choices);
  const [first, second] = supports[job.index];
  const ample = Math.max(...candidatesOf(choices[job.index].size).map(({ outer }) => outer));
  const places = [second, ...job.stations.map(({ port }) => starts[port.index])].map((z) =>
    Math.round(1000 * (z - first)),
  );
  return [...places, ...limits.map((limit) => Math.floor(Math.min(limit, ample)))].join();
}

export function sizeShafts(site: Site, oil: RunningOil): Choice[] {
  const { jobs } = site;
  const choices = jobs.map((job) => firstChoice(job, pinnedSize(job) ?? firstGuess(job)));
  const isGiven = (job: ShaftJob): boolean => job.bearings.every(Boolean);
  if (jobs.every(isGiven)) return choices;
  // A given shaft that does not suit its parts is refused before any time is spent on the others.
  jobs.forEach((job, i) => {
    if (isGiven(job) && job.design.steps?.length) fitShaft(site, job, choices[i], layoutWith(site, choices));
  });
  const sizedIn: string[] = [];
  // Each shaft's bearings move the walls a little for the others, so the round is repeated until nothing changes.
  for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
    changed = false;
    jobs.forEach((job, i) => {
      if (isGiven(job)) return;
      const limits = [0, 1].map((side) => largestOuter(site, job, side, choices, pass === 0 ? i : jobs.length));
      if (sizedIn[i] === surroundings(site, job, choices, limits)) return;
      const [{ size }, sizes] = [choices[i], job.build?.sizes ?? SIZES];
      const best = (faced?: boolean): Trial => {
        const trial = (one: number): Trial => trySize(site, job, { size: one, faced }, choices, limits, oil);
        return pinnedSize(job) === undefined
          ? search(sizes, job.build ? sizes.indexOf(size) : startAt(size, Math.min(...limits)), (index) =>
              trial(sizes[index]),
            )
          : trial(size);
      };
      const usual = best();
      const mayFace =
        usual.grooved && !job.floats && !job.build && (job.design.arrangement ?? job.design.circlips) === undefined;
      choices[i] = (
        mayFace ? leastBy([usual, best(true)], ({ missed }) => Math.floor(missed / FAILURE)) : usual
      ).choice;
      sizedIn[i] = surroundings(site, job, choices, limits);
      changed = true;
    });
  }
  return choices;
}
