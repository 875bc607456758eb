/** The machine round the gears: where each stage stands, its shafts with their bearings, and the oil. */
import { leastBy, sum } from "../../geometry/numeric.ts";
import type { Frame } from "../../geometry/shapes/frame.ts";
import { bearingService } from "../checks/bearings/check-bearing.ts";
import { meets } from "../checks/bearings/life.ts";
import { CHECKS } from "../checks/check-types.ts";
import { checksFrom, fails, isMet } from "../checks/findings.ts";
import { sumpTemperature } from "../checks/lubrication/heat.ts";
import type { RunningOil } from "../checks/lubrication/viscosity.ts";
import { oilOf, runningOil } from "../checks/lubrication/viscosity.ts";
import { bankFrames } from "../gearing/banks.ts";
import type { Gearing } from "../gearing/gearing.ts";
import { choose } from "../gearing/gearing.ts";
import type { Mounting, PartContext } from "../stages/stage.ts";
import { checkFitUp } from "./checks/check-fit-up.ts";
import { checkFitted } from "./checks/check-fitted.ts";
import { withLastingSeals } from "./checks/check-seals.ts";
import { encloseStack } from "./compact/housing.ts";
import { stackSite } from "./compact/site.ts";
import type { Enclosure } from "./housing/housing.ts";
import { isCasting, layOutHousing } from "./housing/housing.ts";
import { housingPlan } from "./housing/plan.ts";
import type { Construction } from "./layout/construction.ts";
import { constructionOf } from "./layout/construction.ts";
import { underGoverningCases } from "./layout/governing-cases.ts";
import type { Layout, Site, Variant } from "./layout/layout.ts";
import { openedJobs, siteOf } from "./layout/layout.ts";
import type { ShaftJob } from "./layout/shaft-jobs.ts";
import { shaftJobs } from "./layout/shaft-jobs.ts";
import { unitsOf } from "./layout/units.ts";
import { hottestRegime } from "./losses.ts";
import { chooseOil, isCased } from "./oil.ts";
import { clusterOf } from "./plates/cluster.ts";
import { enclosePlates } from "./plates/housing.ts";
import { platesSite } from "./plates/layout.ts";
import { seatingOf } from "./seating.ts";
import { recordChoices } from "./record-choices.ts";
import type { Choice } from "./shafts/fit-shaft.ts";
import { fitShaft, layoutWith } from "./shafts/fit-shaft.ts";
import type { FittedShaft } from "./shafts/fitted-shaft.ts";
import { jointSubject } from "./shafts/fitted-shaft.ts";
import { sizeShafts, verdictOn } from "./size-shafts.ts";
import { linkOf } from "./spindles/link.ts";
import { motorHubOf } from "./spindles/motor-hub.ts";
import type { Spindle } from "./spindles/spindle.ts";

export interface Built {
  readonly site: Site;
  readonly layout: Layout;
  /** Those that have bearings, and those that have none. */
  readonly shafts: readonly FittedShaft[];
  readonly spindles: readonly Spindle[];
}

export interface Housed extends Built {
  /** One for each unit, and the outside of them all in m². */
  readonly housings: readonly Enclosure[];
  readonly area: number;
}

interface Warm extends Housed {
  /** At the one temperature that teeth, bearings and seals are rated at. */
  readonly oil: RunningOil;
}

export interface Machine extends Mounting, Pick<PartContext, "bearingAt">, Warm {
  /** The ISO VG grade. */
  readonly viscosity: number;
  /** Of each bank, in the assembly. */
  readonly frames: readonly Frame[];
}

function spindleOf(job: ShaftJob, site: Site, layout: Layout): Spindle {
  if (job.end === "start") return motorHubOf(job, site, layout);
  return site.gearing.style.kind === "plates" ? clusterOf(job, site, layout) : linkOf(job, site, layout);
}

function fitAll(site: Site, choices: readonly Choice[]): Built {
  const layout = layoutWith(site, choices);
  const spindles = site.others.map((job) => spindleOf(job, site, layout));
  return { site, layout, spindles, shafts: site.jobs.map((job, i) => fitShaft(site, job, choices[i], layout)) };
}

/** Sizes on the governing load cases alone, unless the others then prove to miss a further check. */
function build(site: Site, oil: RunningOil): Built {
  const few = underGoverningCases(site);
  const choices = sizeShafts(few, oil);
  const built = fitAll(site, choices);
  if (few === site) return built;
  const missed = ({ shafts }: Built): number => sum(shafts.map((shaft) => verdictOn(shaft, site, oil).missed));
  return missed(built) > missed(fitAll(few, choices)) ? fitAll(site, sizeShafts(site, oil)) : built;
}

/** A shaft is squeezed where it has less than this share of its size. */
const NECKED = 0.8;

/** A shaft that has to squeeze past another stage's gear is better off with a wall between the two. */
function squeezed({ shafts }: Pick<Machine, "shafts">): number {
  const automatic = shafts.filter(({ job }) => !job.design.steps?.length);
  const checks = checksFrom((findings) => automatic.forEach((shaft) => checkFitUp(findings, shaft, () => [])));
  const necked = automatic.filter(({ rooms, size, job }) =>
    rooms.some(
      ({ diameter, what }) => diameter < NECKED * size && job.stations.every(({ stage }) => stage.id !== what),
    ),
  );
  return necked.length + checks.filter((check) => !isMet(check) && CHECKS[check.id].category === "fit-up").length;
}

function failures(shafts: readonly FittedShaft[], { design }: Gearing, oil: RunningOil): number {
  const checks = checksFrom((findings) => shafts.forEach((shaft) => checkFitted(findings, shaft, design, oil)));
  // A joint that is to get a longer hub is no fault of the arrangement.
  const waiting = shafts.flatMap((one) =>
    one.hubSeats.flatMap((hubSeat) => (hubSeat.wantedLength ? jointSubject(one, hubSeat) : [])),
  );
  return checks.filter((check) => fails(check) && !waiting.includes(check.subject)).length;
}

/**
 * The ports whose walls have no room for bearings that would carry the next stage's overhung crank. In a neck, as in a
 * geared motor, these may be as large as they need. Nothing is moved where the design gives any place.
 */
function crampedPorts({ site, shafts }: Pick<Machine, "site" | "shafts">, oil: RunningOil): number[] {
  const { compartments, gearing } = site;
  const placed = [...gearing.design.stages, ...site.jobs.flatMap(({ design }) => design.supports ?? [])];
  if (placed.some(({ position }) => position !== undefined)) return [];
  return shafts.flatMap((shaft) => {
    const [first, second] = shaft.job.stations;
    const cranked = second?.loads[0].some(({ turning }) => turning);
    const straddled =
      cranked &&
      compartments.some((compartment) => compartment.straddled && compartment.ports.includes(first.port.index));
    return straddled && failures([shaft], gearing, oil) > 0 ? [first.port.index] : [];
  });
}

/** Each looks at the best layout so far, and may name another that is worth building. */
const ALTERNATIVES: readonly ((best: Built, oil: RunningOil) => Variant | undefined)[] = [
  ({ site, shafts }, oil) =>
    site.screwsBetween && shafts.some((shaft) => verdictOn(shaft, site, oil).missed > 0)
      ? { apart: false, tight: true }
      : undefined,
  (best) =>
    best.site.compartments.length < best.site.gearing.ports.length && squeezed(best) > 0
      ? { apart: true, tight: !best.site.screwsBetween }
      : undefined,
  (best, oil) => {
    const overhung = crampedPorts(best, oil);
    return overhung.length > 0 ? { apart: true, overhung } : undefined;
  },
];

/** The site of a compact drive or of two plates, which have only one layout. */
function ownSite(gearing: Gearing, jobs: readonly ShaftJob[], construction: Construction): Site | undefined {
  const { style } = gearing;
  if (style.kind === "cast") return undefined;
  return style.kind === "compact"
    ? stackSite(gearing, style, jobs, construction)
    : platesSite(gearing, jobs, construction);
}

/** The layout with the fewest faults, in which a failed check counts twice. */
function arrange(gearing: Gearing, jobs: readonly ShaftJob[], construction: Construction, oil: RunningOil): Built {
  const own = ownSite(gearing, jobs, construction);
  if (own) return build(own, oil);
  // A screw between two bearings is not worth a warning on either.
  const warned = ({ site, shafts }: Built): number =>
    Number(site.construction.partings.some(Boolean) && shafts.some((shaft) => verdictOn(shaft, site, oil).missed > 0));
  const score = (one: Built): number => 2 * failures(one.shafts, gearing, oil) + squeezed(one) + warned(one) / 2;
  return ALTERNATIVES.reduce(
    (best, propose) => {
      const other = propose(best, oil);
      return other ? leastBy([best, build(siteOf(gearing, jobs, construction, other), oil)], score) : best;
    },
    build(siteOf(gearing, jobs, construction, { apart: false }), oil),
  );
}

const choicesOf = (shafts: readonly FittedShaft[]): Choice[] =>
  shafts.map(({ size, supports, arrangement }) => ({
    size,
    faced: arrangement === "X",
    bearings: [supports[0].bearing, supports[1].bearing],
  }));

function enclosuresOf(built: Built): Enclosure[] {
  const { gearing } = built.site;
  const { kind } = gearing.style;
  if (kind !== "cast") return [kind === "compact" ? encloseStack(built) : enclosePlates(built)];
  return unitsOf(gearing).map((_, unit) => layOutHousing(housingPlan(built, unit)));
}

/** A corner's input is first laid out by a guess at its box, and then again by the box itself. */
function enclosed(rough: Built): { built: Built; housings: Enclosure[] } {
  const housings = enclosuresOf(rough);
  const inlets = housings.filter(isCasting).flatMap(({ shells }) => shells[0]?.inlet ?? []);
  if (inlets.length === 0) return { built: rough, housings };
  const reaches = new Map(inlets.map((inlet) => [inlet.port, inlet.reaches]));
  const built = fitAll({ ...rough.site, reaches }, choicesOf(rough.shafts));
  return { built, housings: enclosuresOf(built) };
}

/** With its housing, and the oil at the temperature at which that sheds what is lost. */
function warmedUp(rough: Built, start: RunningOil): Warm {
  const { built, housings } = enclosed(rough);
  const { gearing } = built.site;
  const area = sum(housings.map((housing) => housing.area));
  const found = gearing.design.lubricant.temperature === undefined && isCased(gearing);
  const oil = found
    ? runningOil(start.kind, start.grade, sumpTemperature(hottestRegime({ housings, area, ...built }, start)))
    : start;
  return { housings, area, oil, ...built };
}

/** K that bearings are sized beyond the balance, since larger ones lose a little more. */
export const WARMTH_IN_HAND = 5;
const MOST_REHEATS = 2;

/** The bearings are chosen for the usual temperature, and again where the oil proves too hot for them. */
function sizedForItsHeat(
  gearing: Gearing,
  jobs: readonly ShaftJob[],
  construction: Construction,
  start: RunningOil,
): Warm {
  const shortLived = ({ shafts, oil }: Warm, inOil = oil): number =>
    sum(
      shafts.map(({ job, supports }) => {
        const service = bearingService(gearing.design, inOil, job.design);
        return supports.filter(({ bearing, loads }, side) => !job.bearings[side] && !meets(bearing, loads, service))
          .length;
      }),
    );
  const misses = ({ shafts, site, oil }: Warm): number =>
    sum(shafts.map((shaft) => verdictOn(shaft, site, oil).missed));
  let [sizedAt, best] = [start, warmedUp(arrange(gearing, jobs, construction, start), start)];
  for (let round = 0; round < MOST_REHEATS; round++) {
    if (best.oil.temperature <= sizedAt.temperature || shortLived(best) <= shortLived(best, sizedAt)) break;
    sizedAt = runningOil(start.kind, start.grade, best.oil.temperature + WARMTH_IN_HAND);
    const next = warmedUp(arrange(gearing, jobs, construction, sizedAt), start);
    if (misses(next) >= misses(best)) break;
    best = next;
  }
  return best;
}

/** Parted across the shafts after all, where bearings among the gears leave no room for the screws of their caps. */
function housed(gearing: Gearing, jobs: readonly ShaftJob[], oil: RunningOil): Warm {
  const construction = constructionOf(gearing);
  const usual = sizedForItsHeat(gearing, jobs, construction, oil);
  const cramped = usual.housings.map(
    (housing) =>
      isCasting(housing) &&
      !housing.plan.inlet &&
      housing.shells.some(({ supports }) => supports.some((one) => one.cramped)),
  );
  const isFree = gearing.design.housing?.split === undefined && jobs.every(({ unplaced }) => unplaced);
  if (!isFree || !cramped.includes(true)) return usual;
  const partings = construction.partings.map((parting, unit) => (cramped[unit] ? undefined : parting));
  return sizedForItsHeat(gearing, jobs, { ...construction, partings, parting: partings.at(-1) }, oil);
}

/** `like` is a machine whose shafts and bearings already suit this gearing, and are kept. */
export function solveMachine(gearing: Gearing, like?: Machine): Machine {
  const jobs = shaftJobs(gearing);
  const start = oilOf(gearing.design, chooseOil(gearing));
  const kept = like && choicesOf(like.shafts);
  const refitted = (before: Machine, choices: readonly Choice[]): Warm => {
    // A stack's housing follows its screws, so it is laid out again.
    const own = ownSite(gearing, jobs, before.site.construction);
    if (own) return warmedUp(fitAll(own, choices), start);
    return {
      ...before,
      ...fitAll({ ...before.site, gearing, jobs: openedJobs(jobs, before.site.compartments) }, choices),
    };
  };
  const warm = like && kept ? refitted(like, kept) : housed(gearing, jobs, start);
  const { site, layout, housings, area, oil } = warm;
  const built = {
    site,
    layout,
    shafts: warm.shafts.map((shaft) => withLastingSeals(shaft, oil)),
    spindles: warm.spindles.map((one) => withLastingSeals(one, oil)),
  };
  recordChoices(site, layout, built.shafts);
  if (isCased(gearing))
    choose(gearing.automatic, ["lubricant", "temperature"], gearing.design.lubricant.temperature, () =>
      Number(oil.temperature.toFixed(1)),
    );

  return {
    ...built,
    housings,
    area,
    frames: bankFrames(gearing.setting.frame, gearing.ports, layout.starts),
    oil,
    viscosity: oil.grade,
    open: gearing.style.kind === "plates",
    ...seatingOf(built),
  };
}
