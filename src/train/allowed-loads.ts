/** How much more the shafts' ends can take from outside, on the gearbox as it is built. */
import { range } from "../../geometry/numeric.ts";
import { compose, inverseOf } from "../../geometry/shapes/frame.ts";
import type { Finding } from "../checks/findings.ts";
import { checksFrom, fails, isMet } from "../checks/findings.ts";
import type { OutsideLoad } from "../inputs/shafts.ts";
import { checkFitted } from "../machine/checks/check-fitted.ts";
import { LEAST_CLAMPING, rateFace } from "../machine/housing/bolted-face.ts";
import { movedWrench, wrenchOf } from "../machine/housing/reactions.ts";
import { unitsOf } from "../machine/layout/units.ts";
import { seatingOf } from "../machine/seating.ts";
import { withOutsideLoad } from "../machine/shafts/fit-shaft.ts";
import type { FittedShaft } from "../machine/shafts/fitted-shaft.ts";
import { outsideLoads } from "../machine/shafts/statics.ts";
import { partsOf } from "./parts.ts";
import type { Train } from "./train.ts";

/** In N, each alone, beyond the loads that the design states. */
export interface AllowedLoads {
  /** The shaft's ID. */
  readonly shaft: string;
  readonly end: "input" | "output";
  /** At the middle of the end, in the worst of twelve directions. */
  readonly radial: number;
  /** In the worse sense. */
  readonly axial: number;
}

const DIRECTIONS = range(0, 11).map((step) => 30 * step);
/** The preferred numbers of R10 (ISO 3), from 1 N to 10 MN. */
const FORCES = range(0, 6).flatMap((decade) =>
  [10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80].map((step) => (step * 10 ** decade) / 10),
);

/** Those of the shaft with its bearings, and of the stages whose parts it carries and so tilts. */
function checksOn({ machine, design }: Train, shaft: FittedShaft): Finding[] {
  const shafts = machine.shafts.map((one) => (one.job.index === shaft.job.index ? shaft : one));
  const mounting = { ...machine, ...seatingOf({ shafts, spindles: machine.spindles }) };
  return checksFrom((findings) => {
    checkFitted(findings, shaft, design, machine.oil);
    for (const { stage, motions } of new Set(shaft.job.stations.map((station) => station.stage)))
      stage.check(motions, mounting, findings);
  });
}

/** What two loads need of a bolt together is at most the sum of what each needs alone. */
function boltsHold(train: Train, { job, hubSeats, beam }: FittedShaft, load: OutsideLoad): boolean {
  const { frames } = train.machine;
  const [force] = outsideLoads({ ...job, design: { ...job.design, loads: [load] } }, hubSeats, beam);
  return partsOf(train, 0).housings.every(({ faces }, unit) => {
    const { bank, hangs } = unitsOf(train)[unit];
    if (hangs && job.line.index > 0) return true;
    const wrench = movedWrench(
      compose(inverseOf(frames[bank]), frames[job.line.bank]),
      wrenchOf(force, job.line.axis, job.peak),
    );
    return faces.every((face) => LEAST_CLAMPING * (face.F_erf + rateFace(face, [wrench]).F_erf) <= face.F_V);
  });
}

/** The largest of `FORCES` at which every one of the trials holds, or 0. */
function largestFor(trials: readonly ((force: number) => boolean)[]): number {
  let best = FORCES.length - 1;
  for (const holds of trials) {
    if (best < 0 || holds(FORCES[best])) continue;
    let good = -1;
    while (best - good > 1) {
      const middle = Math.floor((good + best) / 2);
      if (holds(FORCES[middle])) good = middle;
      else best = middle;
    }
    best = good;
  }
  return FORCES[best] ?? 0;
}

function allowedOn(train: Train, shaft: FittedShaft): AllowedLoads {
  const { site, layout } = train.machine;
  const keyOf = ({ subject, id }: Finding): string => `${subject} ${id}`;
  const before = checksOn(train, shaft);
  const warned = new Set(before.filter((check) => !isMet(check)).map(keyOf));
  // A load that relieves a bearing does it no harm that the mesh alone might not.
  const isNoWorse = (check: Finding): boolean =>
    isMet(check) || (!fails(check) && (warned.has(keyOf(check)) || check.id === "bearing-minimum-load"));
  const holds = (load: OutsideLoad): boolean =>
    boltsHold(train, shaft, load) && checksOn(train, withOutsideLoad(site, layout, shaft, load)).every(isNoWorse);
  const isSound = !before.some(fails);
  return {
    shaft: shaft.job.line.id,
    end: shaft.job.line.index === 0 ? "input" : "output",
    radial: isSound ? largestFor(DIRECTIONS.map((angle) => (radial) => holds({ radial, angle }))) : 0,
    axial: isSound ? largestFor([1, -1].map((sense) => (force) => holds({ axial: sense * force }))) : 0,
  };
}

/**
 * The most that brings no new warning or failure, for each free end. There is none for an input under a motor's
 * flange, a crank or a gearbox on a torque arm: a load there goes on into other bearings, and must be stated.
 */
export function allowedLoads(train: Train): AllowedLoads[] {
  const { shafts, site } = train.machine;
  if (partsOf(train, 0).housings.some(({ arm }) => arm)) return [];
  return shafts
    .filter(({ job, hubSeats }) => hubSeats.some(({ station }) => !station) && job.build?.role !== "crank")
    .filter(({ job }) => job.line.index > 0 || !site.construction.motor)
    .map((shaft) => allowedOn(train, shaft));
}
