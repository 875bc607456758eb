/** One shaft of a given size on given bearings, placed, fitted out and solved. */
import { trimmed } from "../../../geometry/numeric.ts";
import { distance } from "../../../geometry/shapes/segments.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { circlipCapacity, shaftCirclip } from "../../catalog/circlips.ts";
import { lockNutFor } from "../../catalog/lock-nuts.ts";
import { inSection } from "../../catalog/materials.ts";
import { stepDown, stepUp } from "../../catalog/shaft-sizes.ts";
import type { Arrangement } from "../../checks/bearings/thrust.ts";
import { sweepsOf } from "../../gearing/banks.ts";
import { refuse } from "../../inputs/design-error.ts";
import { materialOf } from "../../inputs/material.ts";
import type { OutsideLoad } from "../../inputs/shafts.ts";
import { NECK, SLOTS } from "../layout/compartments.ts";
import { isPartedInPlane } from "../layout/construction.ts";
import type { Layout, Site } from "../layout/layout.ts";
import { layOut } from "../layout/layout.ts";
import { type Build, isClamped, type ShaftJob, wormOn } from "../layout/shaft-jobs.ts";
import { isCrossed } from "../layout/shaft-jobs.ts";
import { isLinked } from "../layout/units.ts";
import type { Stretch } from "../stretch.ts";
import { middleOf, spanOf } from "../stretch.ts";
import type { FittedShaft, Room } from "./fitted-shaft.ts";
import { fittingsOf, notchesOf } from "./fittings.ts";
import { givenOutline } from "./given-outline.ts";
import { withSocket } from "./hollow.ts";
import { fitJoint, jointService } from "./joints.ts";
import { motorSeatOf, withMotorBore } from "./motor-joint.ts";
import type { Outline, OutlineInput } from "./outline.ts";
import { automaticOutline } from "./outline.ts";
import { arborOutline, flangeOutline } from "./short-outlines.ts";
import { withSplines } from "./splined.ts";
import { bearingLoads, pilotLoads, shaftLoads, solveCases } from "./statics.ts";

const USUAL_STEEL = materialOf("42CrMo4");

export interface Choice {
  readonly size: number;
  readonly bearings: readonly [Bearing, Bearing];
  /** The bearings stand face to face whatever their kind, so that the shaft needs no circlip grooves. */
  readonly faced?: boolean;
}

export function layoutWith(site: Site, choices: readonly Choice[]): Layout {
  return (site.layOut ?? layOut)(
    site,
    choices.map(({ bearings }) => bearings),
  );
}

/** Whether a circlip or a nut on this journal holds the shaft's thrust. Face to face, bearings need none. */
export function circlipHolds(job: ShaftJob, bore: number, thrust = job.peakThrust): boolean {
  if (job.design.lockNuts || isClamped(job)) return thrust <= lockNutFor(bore).capacity;
  return thrust <= circlipCapacity(bore, inSection(job.material ?? USUAL_STEEL, bore).yieldStrength);
}

/** For each bearing, whether it lies in a pocket of a partition, where no cover gives access to it. */
function pocketsOf(site: Site, job: ShaftJob): boolean[] {
  const { bearingPositions, compartments, gearing } = site;
  if (job.build || job.linked || isPartedInPlane(site, job.stations[0].port.index)) return [false, false];
  return bearingPositions[job.index].slots.map((slot) => {
    const gap = Math.floor(slot / SLOTS);
    const isCased = (c: number): boolean =>
      c in compartments && gearing.ports[compartments[c].ports[0]].casing !== "none";
    return slot % SLOTS !== NECK && isCased(gap - 1) && isCased(gap) && !isLinked(gearing, compartments[gap].ports[0]);
  });
}

/** Single rows oppose each other: back to back in a neck, where that widens their base. Otherwise one bearing locates. */
export function arrangementOf(
  site: Site,
  job: ShaftJob,
  [first, second]: Choice["bearings"],
  faced?: boolean,
): Arrangement {
  if (job.design.arrangement) return job.design.arrangement;
  if (job.build) return job.build.arrangement;
  if (wormOn(job) && first.paired !== second.paired) return first.paired ? "first" : "second";
  // A worm goes in through a bore, which then has no shoulder.
  if (faced || wormOn(job)) return "X";
  if (job.floats && first.thrust !== "one way" && second.thrust !== "one way") return "floating";
  if (first.thrust === "one way" && second.thrust === "one way")
    return (job.linked || site.bearingPositions[job.index].slots[0] % SLOTS === NECK) && circlipHolds(job, first.bore)
      ? "O"
      : "X";
  if (first.thrust !== "both ways" && second.thrust === "both ways") return "second";
  const [front, rear] = pocketsOf(site, job);
  // Its retaining ring goes in from the gear's side, which takes a gear that can be put on afterwards.
  const seats = job.stations.flatMap(({ seat, port }) =>
    seat.reach === "through" && port.casing === "split" ? seat : [],
  );
  const isCutOn = job.stations.some(
    ({ seat }) => seat.reach !== "through" && seat.largestBore < stepDown(first.bore) && seat.integralDiameter,
  );
  // The circlip behind a crank's bearings goes on through the casing before, which may be too narrow for it.
  const mouth = job.stations[0].port.anchor?.bore ?? Infinity;
  if (isCutOn && job.stations.length > 1 && mouth < first.bore + 2 * shaftCirclip(first.bore).radialWidth) return "X";
  const isHidden =
    (isCutOn && seats.length > 0) ||
    seats.length > 1 ||
    seats.some((seat) => seat.largestBore < stepUp(first.bore) || seat.selfCentring);
  if (isHidden && front && rear) return "X";
  if (isHidden && front !== rear && (front ? second : first).thrust === "both ways") return front ? "second" : "first";
  // The bearing away from the shaft's end or overhang usually has the lighter radial load.
  return second.thrust === "both ways" && job.sealed[0] && !job.sealed[1] ? "second" : "first";
}

/** What the stages leave of the shaft's way. Its own parts and a ring round it do not count. */
function roomsOf({ gearing }: Site, job: ShaftJob, { starts }: Layout, seats: readonly Stretch[]): Room[] {
  const rooms: Room[] = [];
  for (const port of gearing.ports.filter(({ bank }) => bank === job.line.bank)) {
    const start = starts[port.index];
    const own = job.stations.flatMap((station, i) => (station.port.index === port.index ? [i] : []));
    const seat = job.stations[own[0]]?.seat;
    for (const { body, z, length, diameter } of port.passages ?? []) {
      if (body === seat?.body) rooms.push({ from: start + z, to: start + z + length, diameter, what: port.id });
    }
    if (seat && port.casing !== "split") continue;
    const seated = spanOf(own.map((i) => seats[i]));
    for (const { center, diameter, z, length } of sweepsOf(port, start)) {
      const room = 2 * distance(center, job.line.axis) - diameter;
      if (seat && room <= 0) continue;
      const stretches = seat
        ? [
            { from: z, to: seated.from },
            { from: seated.to, to: z + length },
          ]
        : [{ from: z, to: z + length }];
      for (const { from, to } of stretches)
        if (to > from) rooms.push({ from, to, diameter: Math.max(0, 0.98 * room), what: port.id });
    }
  }
  return rooms;
}

/** The cutter runs out beside teeth that are cut on the shaft. */
function runOuts(site: Site, job: ShaftJob, seats: readonly Stretch[]): Room[] {
  return job.stations.flatMap(({ seat, port }, i) => {
    if (
      seat.integralDiameter === undefined ||
      seat.bore !== undefined ||
      (job.build && (job.build.role !== "neck" || seat.largestBore === 0))
    )
      return [];
    const length =
      site.sideGaps[site.compartments.findIndex((compartment) => compartment.ports.includes(port.index))] / 2;
    const room = { diameter: seat.integralDiameter, what: seat.part };
    return [
      { from: seats[i].from - length, to: seats[i].from, ...room },
      { from: seats[i].to, to: seats[i].to + length, ...room },
    ];
  });
}

const OUTLINES: Record<Build["role"], (input: OutlineInput) => Outline> = {
  neck: automaticOutline,
  crank: (input) => withMotorBore(automaticOutline(input), input),
  flange: flangeOutline,
  straddled: flangeOutline,
  arbor: arborOutline,
};

function casesOf(
  site: Site,
  layout: Layout,
  { job, hubSeats, beam, arrangement }: Pick<FittedShaft, "job" | "hubSeats" | "beam" | "arrangement">,
): FittedShaft["cases"] {
  const { banks, loadCases } = site.gearing;
  const loads = shaftLoads(job, hubSeats, beam, banks[job.line.bank].down, pilotLoads(site, job, layout));
  return solveCases(job, beam, loads, arrangement, loadCases);
}

export function fitShaft(site: Site, job: ShaftJob, { size, bearings, faced }: Choice, layout: Layout): FittedShaft {
  const arrangement = arrangementOf(site, job, bearings, faced);
  const [first, second] = bearings.map((bearing, side) => {
    const from = layout.supports[job.index][side];
    const flipped = (arrangement === "O") === (side === 0);
    return {
      bearing,
      from,
      to: from + bearing.width,
      flipped,
      at: from + (flipped ? bearing.width - bearing.pressureCentre : bearing.pressureCentre),
    };
  });
  if (job.design.supports?.some((support) => support.position !== undefined) && second.from < first.to - 1e-9) {
    refuse(
      [...job.path, "supports", 1, "position"],
      `the second bearing must lie beyond the first, which ends at ${trimmed(first.to)} mm`,
    );
  }
  const journals = [first, second];
  const seats = job.stations.map(({ seat, port: { index } }) => ({
    from: layout.starts[index] + seat.z,
    to: layout.starts[index] + seat.z + seat.length,
  }));
  const rooms = roomsOf(site, job, layout, seats);
  const circlips =
    job.design.circlips ??
    (!job.design.lockNuts &&
      arrangement !== "X" &&
      (job.build !== undefined || bearings.every(({ type }) => type !== "bush")));
  const input = {
    job,
    size,
    journals,
    seats,
    rooms: [...rooms, ...runOuts(site, job, seats)],
    faces: layout.bankFaces?.[job.line.bank] ?? layout.faces,
    motorFace: layout.motor?.face,
    // A worm's shaft is pushed in from the front, through a gear that waits in the box.
    hidden: wormOn(job)
      ? 0
      : pocketsOf(site, job).findIndex(
          (isPocket, side) => isPocket && arrangement === (side === 0 ? "first" : "second"),
        ),
    circlips,
  };
  const plain = job.design.steps?.length ? givenOutline(input) : OUTLINES[job.build?.role ?? "neck"](input);
  const outline = withSplines(withSocket(plain, input), input);
  const { steps } = outline;
  const material =
    job.material ??
    outline.hubSeats.find((hubSeat) => hubSeat.integral && hubSeat.station?.seat.material)?.station?.seat.material ??
    USUAL_STEEL;
  const service = jointService({ job, material, steps });
  const hubSeats = outline.hubSeats.map((hubSeat) => fitJoint(hubSeat, service));
  const fitting = { job, steps, hubSeats, journals, rooms, circlips, arrangement };
  const fittings = fittingsOf(fitting);

  // Face to face and close together, two pressure centres can pass each other; the rings then bear at their middles.
  const middles = [middleOf(first), middleOf(second)] as const;
  // One crossed-roller bearing stands for both, and takes the moment as a couple on its two halves.
  const halves = [-1, 1].map((sign) => middles[0] + (sign * bearings[0].width) / 4);
  const centres = isCrossed(job, bearings)
    ? ([halves[0], halves[1]] as const)
    : second.at - first.at > 0.1 * size
      ? ([first.at, second.at] as const)
      : middles;
  const beam = { steps, supports: centres, material };
  const cases = casesOf(site, layout, { job, hubSeats, beam, arrangement });
  const loads = bearingLoads(job, cases.flat(), arrangement, bearings);
  return {
    job,
    size,
    material,
    steps,
    hubSeats,
    supports: [
      { loads: loads[0], ...first },
      { loads: loads[1], ...second },
    ],
    arrangement,
    rooms,
    motorSeat: job.build?.motor && motorSeatOf(job.build.motor, layout.motor?.face ?? 0, size, job, material),
    beam,
    notches: notchesOf(fitting, fittings),
    cases,
    ...fittings,
  };
}

/** The same shaft, bearings and fittings under one more outside load. */
export function withOutsideLoad(site: Site, layout: Layout, shaft: FittedShaft, load: OutsideLoad): FittedShaft {
  const { job: before, hubSeats, beam, arrangement, supports } = shaft;
  const job = {
    ...before,
    design: { ...before.design, loads: [...(before.design.loads ?? []), load] },
    peakThrust: before.peakThrust + before.peak * Math.abs(load.axial ?? 0),
  };
  const cases = casesOf(site, layout, { job, hubSeats, beam, arrangement });
  const loads = bearingLoads(job, cases.flat(), arrangement, [supports[0].bearing, supports[1].bearing]);
  return {
    ...shaft,
    job,
    cases,
    supports: [
      { ...supports[0], loads: loads[0] },
      { ...supports[1], loads: loads[1] },
    ],
  };
}
