/**
 * The stepped bores through one end of a casing. Lengths run outwards from its inner face. A bearing goes in from
 * the open end, or else from its room; a shoulder stops it on the one side, and a cover or a ring on the other.
 */
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { boltUpTo } from "../../catalog/bolts.ts";
import { byDiameter } from "../layout/sizing-rules.ts";
import type { Stretch } from "../stretch.ts";
import { beyond, measuredFrom, middleOf, overlaps, spanOf } from "../stretch.ts";
import type { Sign } from "./housing-parts.ts";
import { slicesAt } from "./housing-parts.ts";
import { COVER, RETAINING_RING, RUNNING, SHOULDER, THINNEST_RING } from "./proportions.ts";
import type { End, Seat } from "./rooms.ts";
import { coaxial } from "./rooms.ts";

type Round = Stretch & { readonly diameter: number };

/** A seat as its wall sees it. */
interface SeatInWall extends Stretch {
  readonly seat: Seat;
  readonly seal?: Round;
}

/** Where a cover closes a bore. */
export interface Opening extends SeatInWall {
  /** Outwards or inwards, from the bearing. */
  readonly way: Sign;
  readonly diameter: number;
  readonly bolt: Bolt;
  readonly adapter?: Seat["adapter"];
  /** It takes a link in place of a cover. */
  readonly linked: boolean;
  readonly screwRadius: number;
  readonly radius: number;
}

export interface Bore {
  readonly axis: Point2;
  /** End to end through the wall, with a diameter of 0 where it is blind. */
  readonly steps: readonly Round[];
  /** What turns in it. */
  readonly bodies: readonly Round[];
  readonly openings: readonly Opening[];
  /** Retaining rings and seal carriers. */
  readonly rings: readonly (Round & {
    readonly seat: Seat;
    readonly key: string;
    readonly noun: string;
    readonly bore: number;
    /** Of a retaining ring: the bore through which it is pushed to its groove. */
    readonly sprung?: number;
  })[];
}

/** It covers the outer ring's face, and clears the rolling elements. */
export const shoulderOf = ({ outer, bore }: Bearing): number => outer - SHOULDER * (outer - bore);

export const stopsOn = ({ outward, stopOutside, stopInside }: Seat, sign: number): boolean =>
  sign === outward ? stopOutside : stopInside;

function widestOver(rounds: readonly Round[], stretch: Stretch): number {
  return rounds.reduce((most, round) => (overlaps(round, stretch) ? Math.max(most, round.diameter) : most), 0);
}

/** The hole that lets these turn, or 0 where there are none. */
export function clearanceOver(bodies: readonly Round[], { from, to }: Stretch): number {
  const diameter = widestOver(bodies, { from: from - RUNNING.along, to: to + RUNNING.along });
  return diameter && byDiameter(RUNNING.hole, diameter);
}

function openingOf(inWall: SeatInWall, way: Sign, sign: Sign): Opening {
  const { bearing, retainer, cover, outward, link, sleeve = 0 } = inWall.seat;
  const linked = link !== undefined && way * sign !== outward;
  const adapter = way * sign === outward ? inWall.seat.adapter : undefined;
  const diameter = Math.max(bearing.outer, byDiameter(COVER.roundSeal, inWall.seal?.diameter ?? 0));
  // The flange and the screw's head share the room that is left outside the bearing.
  const usual = boltUpTo(Math.min(byDiameter(COVER.screw, diameter), (retainer + cover) / (1 + COVER.flange)));
  const bolt = linked ? link : (adapter?.bolt ?? usual);
  const rounded = (radius: number): number => (diameter < COVER.wholeFrom ? radius : Math.round(2 * radius) / 2);
  const screwRadius = rounded(
    diameter / 2 + Math.max(bolt.headDiameter / 2, sleeve + bolt.size / 2) + COVER.insideHead * bolt.size,
  );
  return {
    ...inWall,
    way,
    adapter,
    linked,
    diameter,
    bolt,
    screwRadius,
    radius: rounded(screwRadius + bolt.headDiameter / 2 + COVER.outsideHead * bolt.size),
  };
}

/** `open` says which ends are open to the outside: the inner one only on a block that stands alone. */
function boreOf(
  axis: Point2,
  seated: readonly SeatInWall[],
  bodies: readonly Round[],
  { sign, length, open }: { sign: Sign; length: number; open: readonly Sign[] },
): Bore {
  const last = (way: Sign): SeatInWall | undefined => (way > 0 ? seated.at(-1) : seated[0]);
  const openings = open.flatMap((way) =>
    seated.filter((one) => one === last(way)).map((one) => openingOf(one, way, sign)),
  );
  const covered = ({ seat }: SeatInWall, way: Sign): boolean =>
    openings.some((one) => one.seat === seat && one.way === way);
  const needs: Round[] = openings.map((opening) => ({
    ...beyond(opening, opening.way, length),
    diameter: opening.diameter,
  }));
  for (const inWall of seated) {
    const { seat, seal } = inWall;
    // A cartridge is loaded from both ends before it goes in.
    const ends = seat.sleeve ? 2 : open.length;
    const usual: Sign = ends === 1 || (ends === 2 && inWall === last(1)) ? 1 : -1;
    const barred = seated.some(
      (other) => usual * (other.from - inWall.from) > 0 && other.seat.bearing.outer < seat.bearing.outer,
    );
    const [entry, back]: Sign[] = usual > 0 === barred ? [-1, 1] : [1, -1];
    const next = seated[seated.indexOf(inWall) + back];
    const reach = next
      ? Math.abs(middleOf(next) - middleOf(inWall))
      : sign * back === seat.outward
        ? seat.retainer
        : length;
    needs.push(
      { ...beyond(inWall, entry, length), diameter: seat.bearing.outer },
      {
        ...beyond(inWall, back, next ? Math.max(0, reach - (inWall.to - inWall.from) / 2) : reach),
        diameter: stopsOn(seat, sign * back) || next ? shoulderOf(seat.bearing) : seat.bearing.outer,
      },
      ...(seal ? [seal] : []),
    );
  }
  const diameterOver = (slice: Stretch): number =>
    seated.find((inWall) => overlaps(inWall, slice))?.seat.bearing.outer ??
    Math.max(widestOver(needs, slice), clearanceOver(bodies, slice));

  const rings: Bore["rings"][number][] = [];
  for (const inWall of seated) {
    const { seat, seal } = inWall;
    const { outer } = seat.bearing;
    for (const way of [-1, 1] as const) {
      const room = way > 0 ? length - inWall.to : inWall.from;
      const groove = beyond(
        inWall,
        way,
        Math.min(
          byDiameter(RETAINING_RING.width, outer),
          RETAINING_RING.inRoom * room,
          RETAINING_RING.inRetainer * seat.retainer,
        ),
      );
      if (
        room < RETAINING_RING.leastRoom ||
        covered(inWall, way) ||
        !stopsOn(seat, sign * way) ||
        diameterOver(groove) < outer
      )
        continue;
      const bore = Math.max(shoulderOf(seat.bearing), clearanceOver(bodies, groove));
      if (bore > THINNEST_RING * outer || seated.some((other) => overlaps(other, groove))) continue;
      const sprung = diameterOver(groove);
      const ring = { ...groove, diameter: byDiameter(RETAINING_RING.groove, sprung) };
      needs.push(ring);
      rings.push({
        ...ring,
        seat,
        key: `bearing${seat.number}Ring${sign * way < 0 ? 1 : 2}`,
        noun: "retaining ring",
        sprung,
        bore,
      });
    }
    if (!seal || covered(inWall, sign === seat.outward ? 1 : -1) || seal.from < 0 || seal.to > length + 1e-6) continue;
    const carrier = { ...seal, diameter: diameterOver(seal) };
    needs.push(carrier);
    if (carrier.diameter > seal.diameter + 1e-6)
      rings.push({
        ...carrier,
        seat,
        key: `bearing${seat.number}SealCarrier`,
        noun: "seal carrier",
        bore: seal.diameter,
      });
  }

  const turning = spanOf(bodies);
  const cuts = [...seated, ...needs, { from: turning.from - 1, to: turning.to + 1 }].flatMap(({ from, to }) => [
    from,
    to,
  ]);
  const steps: Round[] = [];
  for (const slice of slicesAt([0, length, ...cuts.filter((cut) => cut > 1e-3 && cut < length - 1e-3)])) {
    const diameter = diameterOver(slice);
    const from = steps.at(-1)?.diameter === diameter ? (steps.pop() as Round).from : slice.from;
    steps.push({ from, to: slice.to, diameter });
  }
  return { axis, steps, bodies, openings, rings };
}

/** One for each axis on which something lies within `length` of the face. */
export function boresOf(
  { face, sign, seats }: End,
  all: readonly Seat[],
  length: number,
  open: readonly Sign[],
): Bore[] {
  const local = <Item extends Stretch>(item: Item): Item => measuredFrom(face, sign, item);
  const axes = all.map(({ shaft }) => shaft.axis);
  return axes
    .filter((axis, i) => axes.findIndex((other) => coaxial(axis, other)) === i)
    .flatMap((axis) => {
      const onAxis = all.filter(({ shaft }) => coaxial(shaft.axis, axis));
      const sealOf = ({ seal }: Seat): Round[] =>
        seal ? [local({ from: seal.from, to: seal.to, diameter: seal.seal.outer })] : [];
      const seated = onAxis
        .filter((seat) => seats.includes(seat))
        .map((seat): SeatInWall => local({ from: seat.from, to: seat.to, seat, seal: sealOf(seat)[0] }))
        .sort((a, b) => a.from - b.from);
      const reach = {
        from: 0,
        to: length + (open.length > 0 ? Math.max(0, ...seats.map((s) => s.retainer + s.cover)) : 0),
      };
      const bodies = [
        ...[...new Set(onAxis.map(({ shaft }) => shaft))].flatMap((shaft) => shaft.bodies.map(local)),
        ...onAxis
          .filter((seat) => !seats.includes(seat))
          .flatMap((seat) => [local({ from: seat.from, to: seat.to, diameter: seat.bearing.outer }), ...sealOf(seat)])
          .filter((other) => overlaps(other, reach)),
      ];
      const present = seated.length > 0 || bodies.some((body) => overlaps(body, reach));
      return present ? [boreOf(axis, seated, bodies, { sign, length, open })] : [];
    });
}
