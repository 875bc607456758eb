/** Whether a shaft can be put together and stays so: room, order of assembly and axial location. */
import { greatest, leastBy, sum, trimmed } from "../../../geometry/numeric.ts";
import { circlipCapacity } from "../../catalog/circlips.ts";
import { splineDiameters } from "../../catalog/splines.ts";
import { peakOn } from "../../checks/bearings/life.ts";
import type { CheckId } from "../../checks/check-types.ts";
import type { CheckSpec, Findings, Remedy } from "../../checks/findings.ts";
import { sizeAcross } from "../../stages/parts/bore.ts";
import type { Station } from "../layout/shaft-jobs.ts";
import { hasLipSeal } from "../layout/slots.ts";
import type { FittedHubSeat, FittedShaft, Support } from "../shafts/fitted-shaft.ts";
import { bodiesOf, isPressed, stepAt, thickestOver } from "../shafts/fitted-shaft.ts";
import { TOUCHING } from "../shafts/fittings.ts";
import { jointService } from "../shafts/joints.ts";
import type { Stretch } from "../stretch.ts";
import { overlaps } from "../stretch.ts";

type Note = (
  spec: Pick<CheckSpec, "id" | "measure" | "value" | "limit" | "bound" | "unit" | "severity" | "explain">,
  subject?: string,
) => void;

function checkRoom(shaft: FittedShaft, note: Note): void {
  const seated = shaft.hubSeats.filter((hubSeat) => hubSeat.station);
  const clashes = [
    ...bodiesOf(shaft).flatMap((body) =>
      shaft.rooms
        .filter((room) => overlaps(room, body))
        .map((room) => ({ gap: (room.diameter - body.diameter) / 2, id: body.id, what: room.what })),
    ),
    ...shaft.supports.flatMap((support, i) =>
      seated
        .filter((hubSeat) => !hubSeat.integral && overlaps(hubSeat, support))
        .map((hubSeat) => ({
          gap: Math.max(hubSeat.from - support.to, support.from - hubSeat.to),
          id: `${shaft.job.line.id}.bearing${i + 1}`,
          what: hubSeat.station?.seat.part ?? "",
        })),
    ),
  ];
  if (clashes.length === 0) return;
  const { gap, id, what } = leastBy(clashes, (clash) => clash.gap);
  note({
    id: "clearance",
    value: gap,
    limit: 0,
    bound: "min",
    unit: "mm",
    explain: () => `${id} runs into ${what} by ${trimmed(-gap, 2)} mm. Move one of them, or make it smaller.`,
  });
}

const hasOwnFlats = ({ design }: FittedShaft["job"], { kind, field }: FittedHubSeat): boolean =>
  kind === "square" || design[field]?.acrossFlats !== undefined;

/** The steps may leave no place for a seal where the shaft leaves its housing. */
function checkSealSeats({ job, seals, supports }: FittedShaft, note: Note): void {
  const needed = supports.filter(({ bearing }, side) => hasLipSeal(job, bearing, side)).length;
  if (seals.length >= needed) return;
  const explain = (): string =>
    "The steps leave no plain stretch for a seal outside the bearing, so the oil would run out. Lengthen the shaft there, or shorten its end.";
  // In the open, a bearing with seals of its own would do.
  const severity = job.stations.some(({ port }) => port.casing !== "none") ? "fail" : "warn";
  note({ id: "seal-seat", value: seals.length, limit: needed, bound: "min", severity, explain });
}

/** A part goes on from either end, over everything that lies between. */
function checkAssembly({ job, steps, hubSeats, supports, nuts }: FittedShaft, note: Note): void {
  const cut = hubSeats.filter((hubSeat) => hubSeat.integral);
  const obstacleIn = (way: Stretch, own: Stretch): number =>
    Math.max(
      thickestOver(steps, way),
      ...hubSeats.map(({ spline, ...seat }) =>
        spline && overlaps(seat, way) && !overlaps(seat, own) ? splineDiameters(spline).shaftTip : 0,
      ),
      ...cut
        .filter((hubSeat) => overlaps(hubSeat, way))
        .map(({ station, diameter }) => station?.seat.outer ?? 2 * diameter),
    );
  // Flats run along their own step. Beyond it, a square or stated flats pass only what fits between them.
  const opening = (hubSeat: FittedHubSeat): Stretch & { diameter: number } => {
    if (hubSeat.spline) return { ...hubSeat, diameter: splineDiameters(hubSeat.spline).hubTip };
    if (!hubSeat.flats || !hasOwnFlats(job, hubSeat)) return hubSeat;
    const { from, to } = stepAt(steps, hubSeat) ?? hubSeat;
    return { from: to, to: from, diameter: hubSeat.flats.share * hubSeat.diameter + 1e-9 };
  };
  const riders = [
    ...hubSeats.flatMap((hubSeat) =>
      hubSeat.station && !hubSeat.integral ? [{ ...opening(hubSeat), id: hubSeat.station.seat.part }] : [],
    ),
    ...nuts.map(({ from, to, nut }, i) => ({ from, to, diameter: nut.thread, id: `${job.line.id}.nut${i + 1}` })),
    ...supports.map((support, i) => ({
      ...support,
      diameter: support.bearing.bore,
      id: `${job.line.id}.bearing${i + 1}`,
    })),
  ];
  const excess = riders.map(
    ({ from, to, diameter }) =>
      Math.min(obstacleIn({ from: -Infinity, to }, { from, to }), obstacleIn({ from, to: Infinity }, { from, to })) -
      diameter,
  );
  const worst = excess.indexOf(Math.max(...excess));
  note({
    id: "assembly",
    value: excess[worst],
    limit: 0,
    bound: "max",
    unit: "mm",
    explain: () =>
      `${riders[worst].id} cannot be slid on, as the shaft is thicker than its bore on both sides. Make the shaft in two pieces, or change its steps.`,
  });
}

/** Between the bearings a part needs a stop on both sides. An overhung one needs a shoulder, and is drawn up against it. */
function checkLocation({ steps, hubSeats, supports, spacers, circlips }: FittedShaft, note: Note): void {
  for (const hubSeat of hubSeats) {
    if (!hubSeat.station || hubSeat.integral || isPressed(hubSeat)) continue;
    const stops = [
      ...steps.filter((step) => step.diameter > hubSeat.diameter),
      ...hubSeats.filter((other) => other !== hubSeat),
      ...supports,
      ...spacers,
      ...circlips,
    ];
    const held = [
      stops.some(({ to }) => Math.abs(to - hubSeat.from) <= TOUCHING),
      stops.some(({ from }) => Math.abs(from - hubSeat.to) <= TOUCHING),
    ];
    const limit = hubSeat.to <= supports[0].from || hubSeat.from >= supports[1].to ? 1 : 2;
    const explain = (): string =>
      "Nothing holds it along the shaft. Add a shoulder or a spacer, or give it a press fit.";
    note(
      { id: "axial-location", value: sum(held.map(Number)), limit, bound: "min", explain },
      hubSeat.station.seat.part,
    );
  }
}

function checkThrust({ hubSeats, supports, arrangement, job }: FittedShaft, note: Note): void {
  const thrusts = hubSeats.flatMap(({ station }) =>
    station ? [sum(station.loads[0].map(({ force }) => force[2]))] : [],
  );
  if (thrusts.length === 2 && thrusts[0] * thrusts[1] > 1e-6) {
    const explain = (): string =>
      "The two gears push the same way. Reverse the helix of one stage, and their thrusts oppose.";
    note({
      id: "thrusts-add",
      value: Math.abs(sum(thrusts)),
      limit: Math.max(...thrusts.map(Math.abs)),
      bound: "max",
      unit: "N",
      severity: "warn",
      explain,
    });
  }
  const holding = supports.map(({ bearing }) => bearing.thrust);
  if (job.design.arrangement === "X" && supports.every(({ bearing }) => bearing.paired)) {
    const explain = (): string => "Both pairs hold the shaft lengthwise, so they fight as it warms. Let one float.";
    note({ id: "locating-bearings", value: 2, limit: 1, bound: "max", severity: "warn", explain });
  }
  const isHeld = (): boolean => {
    if (arrangement === "first" || arrangement === "second")
      return holding[arrangement === "first" ? 0 : 1] === "both ways";
    if (arrangement !== "floating") return !holding.includes("none");
    return hubSeats.some(({ station }) => station?.seat.selfCentring) && thrusts.every((thrust) => thrust === 0);
  };
  if (!isHeld()) {
    const explain = (): string =>
      "No bearing holds the shaft lengthwise both ways. Use a locating bearing, or two opposed ones.";
    note({ id: "locating-bearings", value: 0, limit: 1, bound: "min", explain });
  }
}

/** The moment on crossed rollers lifts one side of their ring. */
const pushOn = ({ bearing, loads }: Support, i: number): number =>
  loads[i].axial + (bearing.type === "crossed" ? loads[i].radial / 2 : 0);

/** What lies at the start of the shaft is loaded when the shaft is pushed towards +z, past what it holds. */
function peakThrustOn({ job, supports, arrangement, cases }: FittedShaft, side: number, station?: Station): number {
  const sign = side === 0 ? 1 : -1;
  const locates = arrangement === (side === 0 ? "first" : "second");
  if (!station && !locates && arrangement !== "O") return 0;
  return greatest([...cases.keys()], (c) => {
    const [{ solution, loadCase }] = cases[c];
    const thrust = station
      ? -sign * sum(station.loads[c].map(({ force }) => force[2]))
      : locates
        ? sign * solution.thrust
        : pushOn(supports[side], c * cases[c].length);
    return peakOn({ loadCase }, { peak: job.design.peakFactor }) * thrust;
  });
}

function checkRetainers(shaft: FittedShaft, note: Note): void {
  const { job, circlips, nuts } = shaft;
  const { yieldStrength } = jointService(shaft).material;
  const hold = (id: CheckId, key: string, value: number, limit: number, fault: string): void => {
    const explain = (): string =>
      `The peak thrust would ${fault}. Set the bearings face to face, or lessen the thrust.`;
    if (value >= 1e-6)
      note(
        { id, measure: "at the peak load", value, limit, bound: "max", unit: "N", explain },
        `${job.line.id}.${key}`,
      );
  };
  circlips.forEach(({ side, station, diameter }, i) => {
    const limit = circlipCapacity(diameter, yieldStrength, station && "sharp");
    hold(
      "circlip-thrust",
      `circlip${i + 1}`,
      peakThrustOn(shaft, side, station),
      limit,
      "dish the ring or shear its groove",
    );
  });
  const outside =
    (job.design.peakFactor ?? job.peak) * Math.abs(sum((job.design.loads ?? []).map(({ axial = 0 }) => axial)));
  nuts.forEach(({ side, nut, onEnd }, i) =>
    hold("lock-nut-thrust", `nut${i + 1}`, onEnd ? outside : peakThrustOn(shaft, side), nut.capacity, "strip the nut"),
  );
}

/** Whole millimetres above Ø20, or sixteenths of an inch where they are asked for. */
function isStockSize({ diameter, key, station }: FittedHubSeat): boolean {
  const sixteenths = diameter / (25.4 / 16);
  const isInch =
    (key?.standard === "ANSI B17.1" || station?.seat.bore !== undefined) &&
    Math.abs(sixteenths - Math.round(sixteenths)) < 1e-3;
  return diameter <= 20 || Number.isInteger(diameter) || isInch;
}

/** Bar is named by its flats, but a joint with no size across them takes a stated bore as its corners. */
function checkBarSize({ job, hubSeats }: FittedShaft, note: Note): void {
  for (const { flats, diameter, field, station } of hubSeats) {
    if (!flats || flats.count === 1 || station?.seat.bore === undefined) continue;
    if (job.design[field]?.acrossFlats !== undefined) continue;
    const across = sizeAcross(flats, diameter);
    const explain = (): string =>
      `The bore of Ø${trimmed(diameter)} is taken over the corners, which leaves ${trimmed(across, 2)} mm across the flats. For bar of a stated size, give the joint its size across the flats.`;
    note(
      { id: "size-across-flats", value: across, limit: diameter, bound: "min", unit: "mm", severity: "warn", explain },
      station.seat.part,
    );
  }
}

export function checkFitUp(findings: Findings, shaft: FittedShaft, remedies: () => Remedy[]): void {
  const { line } = shaft.job;
  const note: Note = (spec, subject = line.id) =>
    findings.check(Object.assign(spec, { subject, remedies: spec.severity === "warn" ? undefined : remedies }));
  checkRoom(shaft, note);
  checkAssembly(shaft, note);
  checkLocation(shaft, note);
  checkThrust(shaft, note);
  checkRetainers(shaft, note);
  checkSealSeats(shaft, note);
  checkBarSize(shaft, note);
  const odd = shaft.hubSeats.find(
    (hubSeat) =>
      hubSeat.station &&
      !hubSeat.integral &&
      !hubSeat.spline &&
      !hasOwnFlats(shaft.job, hubSeat) &&
      !isStockSize(hubSeat),
  );
  if (odd) {
    const explain = (): string =>
      `Ø${odd.diameter} needs special gauges and reamers. Use Ø${Math.floor(odd.diameter)} or Ø${Math.ceil(odd.diameter)}.`;
    note({
      id: "standard-seat",
      value: odd.diameter % 1,
      limit: 0,
      bound: "max",
      unit: "mm",
      severity: "warn",
      explain,
    });
  }
}
