/**
 * The automatic outline of a shaft, from one size: its journals. It is thickest in the middle, so that every part
 * slides on from an end. Where an overhung part is cut on the shaft, all slide on from the other end, up to a collar.
 */
import type { Bearing } from "../../catalog/bearings.ts";
import { shaftCirclip } from "../../catalog/circlips.ts";
import { LARGEST_KEYED } from "../../catalog/keys.ts";
import { lockNutFor, threadLength, threadRoot } from "../../catalog/lock-nuts.ts";
import { endLength, endsFrom, roundDiameterWithin, stepDown, stepUp } from "../../catalog/shaft-sizes.ts";
import { USUAL_SHARES } from "../../stages/parts/bore.ts";
import { SHRINK_DISC } from "../layout/hollow-bore.ts";
import { hasNut, isClamped, type ShaftJob, type Station } from "../layout/shaft-jobs.ts";
import { outboardOf } from "../layout/slots.ts";
import type { Stretch } from "../stretch.ts";
import { beside, middleOf, overlaps, spanOf } from "../stretch.ts";
import type { HubSeat, OutlineStep, Room } from "./fitted-shaft.ts";
import { roomOver } from "./fitted-shaft.ts";
import { clampedEnd } from "./motor-joint.ts";
import { seatOverCorners, statedSeat, statesKeyway } from "./stated-joint.ts";

export interface OutlineInput {
  readonly job: ShaftJob;
  readonly size: number;
  readonly journals: readonly (Stretch & { readonly bearing: Bearing })[];
  /** Of each of the job's stations. */
  readonly seats: readonly Stretch[];
  readonly rooms: readonly Room[];
  readonly faces: readonly [number, number];
  readonly motorFace?: number;
  readonly circlips: boolean;
  /** The side of a bearing that must be fixed in the housing before the gear goes on, or −1. */
  readonly hidden: number;
}

export interface Outline {
  readonly steps: OutlineStep[];
  /** In order of z. */
  readonly hubSeats: HubSeat[];
}

export function isIntegral({ seat, field }: Station, { design, hollow }: ShaftJob, neededBore: number): boolean {
  if (seat.largestBore === 0 && seat.core !== undefined) return true;
  if (hollow && seat.largestBore > 0 && design[field]?.kind === undefined) return false;
  const kind =
    design[field]?.kind ?? (design[field]?.splineModule ? "spline" : statesKeyway(design[field]) ? "key" : undefined);
  if (kind !== undefined && seat.largestBore > 0) return kind === "integral";
  return seat.integralDiameter !== undefined && seat.bore === undefined && seat.largestBore < neededBore;
}

/** A part is cut on its shaft once its bore would be this much thinner than the shaft could be. */
const THINNEST_OVERHANG = 0.85;

function hubSeatsOf({ job, size, journals, seats, rooms }: OutlineInput): { hubSeats: HubSeat[]; collared?: number } {
  const sideOf = (seat: Stretch): number | undefined =>
    middleOf(seat) < journals[0].from ? 0 : middleOf(seat) > journals[1].to ? 1 : undefined;
  const hubSeat = (i: number, wanted: number, needed: number): HubSeat => {
    const station = job.stations[i];
    const { bore, largestBore, integralDiameter, core } = station.seat;
    const integral = isIntegral(station, job, needed);
    const diameter = integral
      ? (core ?? integralDiameter ?? wanted)
      : (statedSeat(job.design[station.field], bore) ??
        (wanted <= largestBore ? wanted : roundDiameterWithin(largestBore)));
    return { station, field: station.field, diameter, integral, ...seats[i] };
  };
  const overhung = seats.map((seat, i) => {
    const side = sideOf(seat);
    if (side === undefined) return undefined;
    const way = side === 0 ? { from: seat.to, to: journals[0].from } : { from: journals[1].to, to: seat.from };
    const passed = hasNut(job, journals[side].bearing, side) ? threadRoot(lockNutFor(size)) : size;
    const wanted = stepDown(Math.min(passed, roomOver(rooms, way)));
    return hubSeat(i, wanted, THINNEST_OVERHANG * stepDown(size));
  });
  const blocking = overhung.find((one) => one?.integral && (one.station?.seat.outer ?? Infinity) >= size);
  const collared = blocking ? sideOf(blocking) : isClamped(job) ? 1 : undefined;
  const inner = blocking ? size : stepUp(size);
  // A square goes on over the journal, so its flats are that far apart. So does the flat of a seat too large for keys.
  const keyless = !blocking && inner > LARGEST_KEYED ? 10 * Math.ceil(size / USUAL_SHARES[1] / 10) : inner;
  const wantedAt = (i: number): number =>
    job.design[job.stations[i].field]?.kind === "square"
      ? seatOverCorners(4, size)
      : Math.max(inner, Math.min(keyless, job.stations[i].seat.largestBore));
  const hubSeats = seats.map((_, i) => overhung[i] ?? hubSeat(i, wantedAt(i), inner));
  return { hubSeats: hubSeats.sort((a, b) => a.from - b.from), collared };
}

/** Later layers lie over earlier ones. */
export function flattened(layers: readonly OutlineStep[]): OutlineStep[] {
  const cuts = new Float64Array(2 * layers.length);
  layers.forEach(({ from, to }, i) => {
    cuts[2 * i] = from;
    cuts[2 * i + 1] = to;
  });
  const steps: OutlineStep[] = [];
  let from = cuts.sort()[0];
  for (const to of cuts) {
    const middle = (from + to) / 2;
    const top = to - from > 1e-4 && layers.findLast((layer) => layer.from < middle && middle < layer.to);
    if (!top) continue;
    if (steps.at(-1)?.diameter === top.diameter) from = (steps.pop() as OutlineStep).from;
    steps.push({ from, to, diameter: top.diameter });
    from = to;
  }
  return steps;
}

/** Between the bearings: a body, each gear's own diameter out to the side that it slides on from, and a collar behind it. */
function innerLayers({ size, journals, hidden }: OutlineInput, inner: readonly HubSeat[]): OutlineStep[] {
  const [from, to] = [journals[0].to, journals[1].from];
  const layers: OutlineStep[] = [{ from, to, diameter: stepUp(size) }];
  inner.forEach((hubSeat, i) => {
    if (hubSeat.integral) return;
    const isNearer = hidden < 0 ? hubSeat.from - from <= to - hubSeat.to : hidden === 1;
    const fromStart = inner.length > 1 ? i < inner.length / 2 : isNearer;
    const [behind, way] = fromStart
      ? [(inner[i + 1]?.from ?? to) - hubSeat.to, hubSeat.from - from]
      : [hubSeat.from - (inner[i - 1]?.to ?? from), to - hubSeat.to];
    const width =
      inner.length > 1 && behind < hubSeat.diameter
        ? behind
        : Math.min(behind / 2, Math.ceil(0.15 * hubSeat.diameter + 1));
    // The journal runs on a little, so that the spacer and not the shoulder meets the bearing.
    const runOn = Math.min(way / 2, Math.ceil(0.05 * size));
    const collar = stepUp(Math.max(...inner.map((one) => (one.integral ? 0 : one.diameter))));
    // Behind another part, a spacer stands in for the collar, which that part could not pass.
    const isLast = fromStart ? i + 1 >= inner.length / 2 : i - 1 < inner.length / 2;
    const stretches = fromStart
      ? [
          [from, hubSeat.from],
          [from, from + runOn],
          [hubSeat.to, hubSeat.to + width],
        ]
      : [
          [hubSeat.to, to],
          [to - runOn, to],
          [hubSeat.from - width, hubSeat.from],
        ];
    stretches
      .slice(0, isLast ? 3 : 2)
      .forEach(([start, finish], k) =>
        layers.push({ from: start, to: finish, diameter: [hubSeat.diameter, size, collar][k] }),
      );
  });
  return layers;
}

/** In diameters: how far a keyed hollow shaft stands out. */
const SOCKET_STUB = 0.05;

/** From `root` outwards, on a shaft that is `next` thick there. */
export function shaftEnd({ design, hollow }: ShaftJob, side: number, next: number, root: number): HubSeat {
  const field = side === 0 ? "inputJoint" : "outputJoint";
  const { diameter: stated, length, thread } = design.end ?? {};
  const usual = hollow ? next : Math.max(stepDown(next), thread ? endsFrom(thread + 1)[0] : 0);
  const diameter = statedSeat(design[field], stated) ?? usual;
  const own = hollow
    ? Math.ceil((SOCKET_STUB + (hollow.key ? 0 : 2 * SOCKET_STUB + SHRINK_DISC.width)) * diameter)
    : endLength(diameter);
  return { field, diameter, integral: false, ...beside(root, side === 0 ? -1 : 1, length ?? own) };
}

export function automaticOutline(input: OutlineInput): Outline {
  const { job, size, journals, rooms, faces } = input;
  const { hubSeats, collared } = hubSeatsOf(input);
  const outboard = journals.map(({ bearing }, side) => outboardOf(bearing, job, side));
  const fixed: OutlineStep[] = [];
  const soft: OutlineStep[] = [];
  const reaches = journals.map(({ from, to, bearing }, side) => {
    const sign = side === 0 ? -1 : 1;
    const face = side === 0 ? from : to;
    const stretch = (start: number, length: number): Stretch => beside(start, sign, length);
    const { retainer, cover } = outboard[side];
    const tailOn = (diameter: number): number => shaftCirclip(diameter).grooveWidth + shaftCirclip(diameter).land;
    const overhung = hubSeats.filter((hubSeat) => sign * (middleOf(hubSeat) - face) > 0);
    const coupled = job.end === (side === 0 ? "start" : "finish");
    const leaves = overhung.length > 0 || coupled || (job.hollow?.through ?? false);
    const nutted = hasNut(job, bearing, side) && collared !== side;
    const tail = nutted ? retainer - 1 : input.circlips ? tailOn(bearing.bore) : 0;
    const beyond = leaves ? retainer + cover : tail;
    fixed.push({ from, to, diameter: bearing.bore }, { diameter: bearing.bore, ...stretch(face, beyond) });
    // A nut passes over all that lies beyond its thread.
    const passed = nutted ? roundDiameterWithin(threadRoot(lockNutFor(bearing.bore))) : Math.min(size, bearing.bore);
    const ending = (tip: number): number => {
      if (nutted && leaves) fixed.unshift({ diameter: passed, ...stretch(face, sign * (tip - face)) });
      if (nutted && leaves) fixed.push({ diameter: passed, ...stretch(face + sign * tail, beyond - tail) });
      return tip;
    };
    // A seal could not pass the collar, so it runs on it.
    if (collared === side)
      fixed.push({
        diameter: stepUp(bearing.bore),
        ...stretch(face, job.sealed[side] ? beyond : retainer - (job.build ? 0 : 1)),
      });
    // In a compact drive it runs on to a carrier, however far off that stands.
    const carrier = overhung.find(({ integral, station }) => job.build && integral && station?.seat.largestBore === 0);
    if (carrier && collared === side)
      fixed.push({ diameter: stepUp(bearing.bore), ...spanOf([stretch(face, 0), carrier]) });
    let reach = face + sign * beyond;
    for (const hubSeat of overhung) {
      const [tip, clip] = [side === 0 ? hubSeat.from : hubSeat.to, tailOn(hubSeat.diameter)];
      const clipped = !hubSeat.integral && (hubSeat.station?.seat.tail ?? 0) >= clip;
      if (clipped) fixed.push({ diameter: hubSeat.diameter, ...stretch(tip, clip) });
      reach = sign * Math.max(sign * reach, sign * tip);
    }
    const pinned = job.design.supports?.[side]?.position !== undefined;
    const outside = sign * Math.max(sign * reach, pinned ? -Infinity : sign * faces[side]);
    if (!coupled) return ending(job.hollow?.through ? outside + sign : reach);
    const end = job.build?.motor
      ? clampedEnd(job.build.motor, input, face - beyond)
      : shaftEnd(job, side, passed, outside + sign * (job.hollow || job.build ? 1 : cover));
    hubSeats.push(end);
    const tip = side === 0 ? end.from : end.to;
    const { thread } = job.design.end ?? {};
    if (thread === undefined) return ending(tip);
    const threaded = stretch(tip, threadLength(lockNutFor(thread)));
    fixed.push({ diameter: thread, ...threaded });
    return ending(side === 0 ? threaded.from : threaded.to);
  });
  hubSeats.sort((a, b) => a.from - b.from);
  soft.push({ from: reaches[0], to: reaches[1], diameter: size });
  const inner = hubSeats.filter(
    (hubSeat) => middleOf(hubSeat) > journals[0].to && middleOf(hubSeat) < journals[1].from,
  );
  // A crank's own bearings go on over both its journals, so spacers stand in for shoulders.
  if (job.build?.role === "crank")
    soft.push({ from: inner[0].to, to: journals[1].to, diameter: journals[1].bearing.bore });
  else if (collared === undefined) soft.push(...innerLayers(input, inner));

  const free = flattened(soft);
  const narrowed = rooms
    .flatMap((room) =>
      free
        .filter((step) => overlaps(step, room) && step.diameter > room.diameter && room.diameter > 0)
        .map((step) => ({
          from: Math.max(step.from, room.from),
          to: Math.min(step.to, room.to),
          diameter: roundDiameterWithin(room.diameter),
        })),
    )
    .sort((a, b) => b.diameter - a.diameter);
  return { steps: flattened([...free, ...narrowed, ...fixed, ...hubSeats]), hubSeats };
}
