/** The shafts of a compact drive: which of them have bearings, and of what kind. */
import type { Bearing, BearingType } from "../../catalog/bearings.ts";
import { BEARING_BORES, bearingsOfBore, compactBearings, typicalBearing, withSeals } from "../../catalog/bearings.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import type { Motor } from "../../catalog/motors.ts";
import { remembered } from "../../catalog/remembered.ts";
import { roundDiameterWithin, stepUp } from "../../catalog/shaft-sizes.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import type { Compact } from "../../gearing/style.ts";
import { refuse } from "../../inputs/design-error.ts";
import { valueAt } from "../../inputs/edit.ts";
import type { Junction, Pilot } from "../../stages/stacking.ts";
import type { Construction } from "../layout/construction.ts";
import type { Site } from "../layout/layout.ts";
import { bareSite } from "../layout/layout.ts";
import type { Build, ShaftJob, Station } from "../layout/shaft-jobs.ts";
import { layOutStack } from "./layout.ts";

const locates = ({ type }: Bearing): boolean => type === "ball" || type === "tapered" || type === "spherical";

const slimOf = (bore: number, type: BearingType): Bearing[] =>
  compactBearings().filter((one) => one.bore === bore && one.type === type);

/** For a shaft, from the lightest of the usual series, with thin sections last. */
function forShaft(bore: number): Bearing[] {
  const listed = bearingsOfBore(bore).filter(locates);
  return [...listed.filter(({ thin }) => !thin), ...listed.filter(({ thin }) => thin), ...slimOf(bore, "ball")];
}

/** For a wide journal, from the thinnest. Crossed rollers take the place of a pair. */
function forFlange(bore: number, crossed: boolean): Bearing[] {
  const listed = bearingsOfBore(bore).filter(locates);
  const thin = listed.filter((one) => one.thin).sort((a, b) => a.outer - b.outer);
  const others = listed.filter((one) => !one.thin && one.type !== "spherical").sort((a, b) => a.outer - b.outer);
  return [...thin, ...(crossed ? slimOf(bore, "crossed") : []), ...others];
}

function forPilot(bore: number, { outer, width }: Pilot): Bearing[] {
  const fitting = forShaft(bore)
    .filter((one) => one.outer <= outer && one.width <= width)
    .sort((a, b) => a.outer - b.outer);
  return fitting.length > 0 ? fitting : [typicalBearing("bush", { bore, outer: stepUp(bore), width })];
}

const between = (least: number, most = Infinity): number[] => {
  const sizes = BEARING_BORES.filter((bore) => bore >= least && bore <= most);
  return sizes.length > 0
    ? sizes
    : [BEARING_BORES.find((bore) => bore >= least) ?? BEARING_BORES[BEARING_BORES.length - 1]];
};

/** The smallest flange, in mm, and as a share of its carrier: overhung, and round a carrier between bearings. */
const FLANGE = { least: 20, overhung: 0.55, straddled: 0.9 };

/** A crank's front journal is at least this share of its necks, however little it is loaded. */
const JOURNAL = 0.6;

function buildOf(
  job: ShaftJob,
  { design }: Gearing,
  { stackings, straddled, plastic }: Compact,
  motor: Motor | undefined,
): Build {
  const { seat, stage, index } = job.stations.findLast(({ port }) => port.casing !== "none") as Station;
  const { pilot } = stage.stage;
  const sealed = !LUBRICANTS[design.lubricant.kind ?? "mineral"].liquid;
  const listed = (choices: (bore: number, side: number) => Bearing[]): Build["candidates"] => {
    const sides = [0, 1].map((side) =>
      remembered((bore) =>
        choices(bore, side).map((one) => (sealed && !(pilot && side === 1 && seat.passes) ? withSeals(one) : one)),
      ),
    );
    return (bore, side) => sides[seat.passes ? side : 0](bore);
  };
  // A spring would give way under a thrust from outside.
  const isPushed = job.design.loads?.some(({ axial }) => axial) ?? false;
  const usual = { largest: [Infinity, Infinity], sprung: !plastic && !isPushed } as const;
  if (seat.passes !== undefined && pilot) {
    const largest = BEARING_BORES.findLast((bore) => bore <= pilot.bore) ?? roundDiameterWithin(pilot.bore);
    return {
      ...usual,
      role: "crank",
      arrangement: "X",
      sizes: between(Math.max(stackings[index].leastJournal, JOURNAL * seat.passes), seat.passes),
      largest: [Infinity, largest],
      candidates: listed((bore, side) =>
        side === 1 ? forPilot(bore, pilot) : plastic ? forFlange(bore, false).concat(forShaft(bore)) : forShaft(bore),
      ),
      motor: job.end === "start" ? motor : undefined,
    };
  }
  if (job.end !== "finish" || stackings[index].output !== "flange")
    return {
      ...usual,
      role: "neck",
      arrangement: job.floats ? "floating" : "O",
      sizes: BEARING_BORES,
      candidates: listed(forShaft),
    };
  return {
    ...usual,
    role: straddled ? "straddled" : "flange",
    arrangement: straddled ? "X" : "O",
    sizes: between(Math.max(FLANGE.least, (straddled ? FLANGE.straddled : FLANGE.overhung) * (seat.outer ?? 0))),
    candidates: listed((bore) => forFlange(bore, !straddled && !plastic)),
  };
}

/** A stated ball bearing is sealed as ours would be, and keeps its name and any stated speed. */
function statedBearings({ bearings, design, path }: ShaftJob, build: Build, sealed: boolean): ShaftJob["bearings"] {
  const [first, second] = bearings.map((bearing, side) => {
    if (!bearing || !sealed || (build.role === "crank" && side === 1)) return bearing;
    const hasSpeed = valueAt(design, ["supports", side, "bearing", "speedLimit"]) !== undefined;
    return {
      ...withSeals(bearing),
      designation: bearing.designation,
      ...(hasSpeed && { speedLimit: bearing.speedLimit }),
    };
  });
  const crossed = [first, second].find((bearing) => bearing?.type === "crossed");
  if (!crossed) return [first, second];
  if (build.role !== "flange" || (first && second && first.designation !== second.designation))
    refuse(
      [...path, "supports"],
      `${crossed.designation} carries an overhung output flange by itself; give "flange" as the mounting's output, and no second bearing`,
    );
  return [crossed, crossed];
}

export function stackSite(
  gearing: Gearing,
  style: Compact,
  all: readonly ShaftJob[],
  construction: Construction,
): Site {
  const { stackings, plastic } = style;
  const sealed = !LUBRICANTS[gearing.design.lubricant.kind ?? "mineral"].liquid;
  const junctionOf = ({ line }: ShaftJob): Junction => stackings[line.index]?.input ?? stackings[line.index - 1].output;
  const isBare = (job: ShaftJob): boolean =>
    junctionOf(job) === "link" || (junctionOf(job) === "motor" && job.stations[0].seat.passes === undefined);
  const jobs = all
    .filter((job) => !isBare(job))
    .map((job, index): ShaftJob => {
      const build = buildOf(job, gearing, style, construction.motor);
      // A printed crank needs the motor's shaft for a core, and a shaft end is always of steel.
      const isPrinted = build.role === "flange" || build.role === "straddled" || build.motor !== undefined;
      return {
        ...job,
        index,
        build,
        bearings: statedBearings(job, build, sealed),
        material: job.material ?? (isPrinted ? plastic : undefined),
        standardCorners: job.standardCorners && !(isPrinted && plastic),
      };
    });
  return bareSite(gearing, construction, jobs, all.filter(isBare), layOutStack);
}
