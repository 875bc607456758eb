/** Every check of one shaft with its bearings and joints. The sizing runs the same ones. */
import { greatest, leastBy, mostBy, trimmed } from "../../../geometry/numeric.ts";
import type { BearingType } from "../../catalog/bearings.ts";
import { BEARING_BORES, bearingsOfBore } from "../../catalog/bearings.ts";
import { bearingService, checkBearing } from "../../checks/bearings/check-bearing.ts";
import type { Findings, Remedy } from "../../checks/findings.ts";
import type { RunningOil } from "../../checks/lubrication/viscosity.ts";
import { RELEASE_PREMIUM, setField } from "../../checks/remedies.ts";
import { checkAxle } from "../../checks/shafts/axle.ts";
import type { ShaftInput } from "../../checks/shafts/check-shaft.ts";
import { checkShaft } from "../../checks/shafts/check-shaft.ts";
import type { Notch } from "../../checks/shafts/model.ts";
import { releaseShaft } from "../../design/release.ts";
import type { Conditions } from "../../inputs/conditions.ts";
import type { Edit } from "../../inputs/edit.ts";
import type { ShaftJob } from "../layout/shaft-jobs.ts";
import type { FittedHubSeat, FittedShaft } from "../shafts/fitted-shaft.ts";
import { bearingsOn, jointSubject } from "../shafts/fitted-shaft.ts";
import { jointService } from "../shafts/joints.ts";
import { middleOf } from "../stretch.ts";
import { checkSeating } from "./bearing-setting.ts";
import { checkFitUp } from "./check-fit-up.ts";
import { checkFlange } from "./check-flange.ts";
import { checkJoint } from "./check-joint.ts";
import { checkMotorSeat } from "./check-motor-seat.ts";
import { checkPlasticShaft } from "./check-plastic-shaft.ts";
import { checkSocket } from "./check-socket.ts";

/** Makers' limits on the tilt between the rings, in radians. */
const BEARING_TILT: Readonly<Record<BearingType, number>> = {
  ball: 0.0029,
  angular: 0.0012,
  cylindrical: 0.0012,
  tapered: 0.0009,
  spherical: 0.026,
  needle: 0.0005,
  crossed: 0.0005,
  bush: 0.001,
};
/** Usual limits under a gear: deflection in modules (of 1 mm at least), and slope in mrad. */
const GEAR_DEFLECTION = 0.01;
const GEAR_SLOPE = 0.5;
/** From here on the next few sizes run off the end of the catalogue. */
const LARGEST_JOURNALS = 800;
/** In mm: the gap that a carrier's tilt may open across the teeth that it guides. Our own limit. */
const GUIDED_GAP = 0.02;
/** kg/mm³ */
const STEEL_DENSITY = 7.85e-6;

/** Good enough for the critical speed: a solid disc for a gear, and for anything else a hub and half of what it sweeps. */
function massOn({ station, from, to, diameter }: FittedHubSeat): number {
  if (!station) return 0;
  const { seat, port } = station;
  const disc = (outer: number): number => STEEL_DENSITY * (Math.PI / 4) * outer ** 2 * (to - from);
  if (seat.outer !== undefined && Number.isFinite(seat.outer)) return disc(seat.outer);
  return disc(1.6 * diameter) + 0.15 * disc(Math.min(...port.sweeps.map((sweep) => sweep.diameter)));
}

/** Ways to a thicker shaft, at a notch where one is named. */
function thicken({ job, size, steps, hubSeats }: FittedShaft, notch?: Notch): Remedy[] {
  const { design, path } = job;
  const bored = hubSeats.flatMap(({ station }) =>
    station?.seat.bore === undefined ? [] : [{ path: [...station.seat.path, "bore"] }],
  );
  const release = (edits: Edit[], what: string): Remedy => ({
    values: edits.length > 0 && !design.axle ? [0] : [],
    edits: () => edits,
    say: () => `Let ${what} be sized automatically.`,
    premium: RELEASE_PREMIUM,
  });
  const own = release(releaseShaft(design, path), "the shaft and its bearings");
  const withBores = release([...own.edits(0), ...bored], "the shaft, its bearings and the bores of its parts");
  const fallback = [own, ...(bored.length > 0 ? [{ ...withBores, beyond: own }] : [])];
  if (!design.steps?.length) {
    const sizes = BEARING_BORES.filter((bore) => bore > size).slice(0, 12);
    return design.size === undefined
      ? fallback
      : [setField([...path, "size"], sizes, "Thicken the journals to Ø#."), ...fallback];
  }
  if (!notch) return fallback;
  const touching = steps.filter(({ from, to }) => from - 1e-6 <= notch.z && notch.z <= to + 1e-6);
  const step = leastBy(touching.length > 0 ? touching : steps, ({ diameter }) => diameter);
  const bores = hubSeats.flatMap(({ station, ...hubSeat }) =>
    station?.seat.bore !== undefined && step.from <= middleOf(hubSeat) && middleOf(hubSeat) <= step.to
      ? [station.seat.path]
      : [],
  );
  const thicker = setField(
    [...path, "steps", steps.indexOf(step), "diameter"],
    BEARING_BORES.filter((bore) => bore > step.diameter).slice(0, 12),
    `Thicken the Ø${step.diameter} step to Ø#.`,
  );
  return [
    {
      ...thicker,
      edits: (value) => [...thicker.edits(value), ...bores.map((seat) => ({ path: [...seat, "bore"], value }))],
    },
    ...fallback,
  ];
}

function otherBearings(shaft: FittedShaft, side: number): Remedy[] {
  const { job, supports } = shaft;
  const { bore, C, thrust } = supports[side].bearing;
  const stronger = job.bearings[side]
    ? bearingsOfBore(bore)
        .filter((bearing) => bearing.C > C && bearing.thrust === thrust)
        .sort((a, b) => a.C - b.C)
    : [];
  const swap: Remedy = {
    values: stronger.map((_, i) => i),
    edits: (i) => [{ path: [...job.path, "supports", side, "bearing"], value: stronger[i].designation }],
    say: (i) => `Fit a ${stronger[i].designation}.`,
  };
  return [swap, ...thicken(shaft)];
}

function whyNoThicker({ size }: FittedShaft): string {
  return size >= LARGEST_JOURNALS
    ? "The bearing catalogue ends at Ø1000, so no thicker shaft can be chosen; share the torque between two gearboxes."
    : "The parts on it and its neighbours leave no room for a thicker shaft; use larger gears.";
}

/** The strength of a shaft, by the rules that its design states. */
export function checkStrength(
  findings: Findings,
  { design, line }: ShaftJob,
  { duty }: Conditions,
  input: Omit<ShaftInput, "rules">,
): void {
  const { method, marin, torqueCycle, loadFactor = duty.applicationFactor, peakFactor, twistLimit } = design;
  (input.shaft.material.plastic ? checkPlasticShaft : checkShaft)(findings, line.id, {
    rules: { method, marin, torqueCycle, loadFactor, peakFactor },
    life: duty.life,
    twistLimit,
    leastStatic: design.staticSafety,
    leastFatigue: design.fatigueSafety,
    ...input,
  });
}

/** A crank's own bearings and washers go on over its journals. */
function checkJournals(findings: Findings, { job, supports }: FittedShaft, remedies: () => Remedy[]): void {
  const { seat, stage } = job.stations[job.stations.length - 1];
  const { pilot } = stage.stage;
  if (job.build?.role !== "crank" || !pilot) return;
  const [front, { bore, outer, width }] = supports.map(({ bearing }) => bearing);
  const value = Math.max(
    front.bore - (seat.passes ?? Infinity),
    bore - pilot.bore,
    outer - pilot.outer,
    width - pilot.width,
  );
  const explain = (): string =>
    `The crank has room for a front journal of Ø${trimmed(seat.passes ?? 0, 1)}, and for a pilot bearing of ${trimmed(pilot.bore, 1)} × ${trimmed(pilot.outer, 1)} × ${pilot.width} mm. Use smaller bearings, or a larger drive.`;
  findings.check({
    subject: job.line.id,
    id: "room-for-the-journals",
    value,
    limit: 0,
    bound: "max",
    unit: "mm",
    explain,
    remedies,
  });
}

export function checkFitted(findings: Findings, shaft: FittedShaft, conditions: Conditions, oil: RunningOil): void {
  const { job, hubSeats, supports, notches } = shaft;
  const { design, line } = job;
  const cases = shaft.cases.flat();
  const because = design.steps?.length || design.size !== undefined ? undefined : whyNoThicker(shaft);
  const gears = hubSeats.flatMap((hubSeat) =>
    hubSeat.station?.seat.module === undefined
      ? []
      : [{ z: middleOf(hubSeat), limit: GEAR_DEFLECTION * Math.max(1, hubSeat.station.seat.module) }],
  );
  checkStrength(findings, job, conditions, {
    shaft: shaft.beam,
    cases,
    notches,
    because,
    gears,
    bearingTilt: [BEARING_TILT[supports[0].bearing.type], BEARING_TILT[supports[1].bearing.type]],
    masses: hubSeats.map((hubSeat) => ({ z: middleOf(hubSeat), mass: massOn(hubSeat) })),
    remedies: (notch) => thicken(shaft, notch),
  });
  const slopes = hubSeats.flatMap((hubSeat) => {
    const { module, guides } = hubSeat.station?.seat ?? {};
    if ((module ?? guides) === undefined) return [];
    const value = 1000 * greatest(cases, ({ solution }) => solution.tilt(middleOf(hubSeat)));
    return [{ value, limit: Math.min(GEAR_SLOPE, (1000 * GUIDED_GAP) / (guides ?? 0)) }];
  });
  // A plastic's teeth give way far more than its shaft tilts them.
  if (slopes.length > 0 && !shaft.material.plastic) {
    const { value, limit } = mostBy(slopes, (slope) => slope.value / slope.limit);
    findings.check({
      subject: line.id,
      id: "slope-at-gear",
      value,
      limit,
      bound: "max",
      unit: "mrad",
      severity: "warn",
      explain: () => "It tilts a gear, and so loads one end of the teeth. Thicken the shaft, or move a bearing nearer.",
      remedies: () => thicken(shaft),
    });
  }
  if (design.axle) {
    const journalAt = (shaft.steps[0].from + shaft.steps[shaft.steps.length - 1].to - design.axle.journalSpan) / 2;
    checkAxle(findings, line.id, { axle: design.axle, notches, journalAt, remedies: () => thicken(shaft) });
  }
  const service = bearingService(conditions, oil, design);
  bearingsOn(shaft).forEach(({ bearing, loads }, side) =>
    checkBearing(findings, `${line.id}.bearing${side + 1}`, {
      bearing,
      loads,
      service,
      remedies: () => otherBearings(shaft, side),
      because: job.bearings[side]
        ? undefined
        : "No standard bearing that fits this shaft and clears its neighbours does better; use larger gears, which set the shafts further apart and lighten the load.",
    }),
  );
  checkSeating(findings, shaft, () => thicken(shaft));
  const joints = jointService(shaft);
  for (const hubSeat of hubSeats)
    checkJoint(
      findings,
      jointSubject(shaft, hubSeat),
      hubSeat,
      joints,
      () => thicken(shaft),
      job.design[hubSeat.field] ? undefined : because,
    );
  checkSocket(findings, shaft, () => thicken(shaft));
  if (shaft.motorSeat) checkMotorSeat(findings, shaft.motorSeat, joints);
  checkFlange(findings, shaft, () => thicken(shaft));
  checkJournals(findings, shaft, () => thicken(shaft));
  checkFitUp(findings, shaft, () => thicken(shaft));
}
