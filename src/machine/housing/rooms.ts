/** Sorts a plan into closed rooms, and gives each bearing to a wall, to a room's inside or to the open. */
import { clamp } from "../../../geometry/numeric.ts";
import { distance } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Sweep } from "../../stages/stage.ts";
import type { Stretch } from "../stretch.ts";
import { middleOf, overlaps, spanOf } from "../stretch.ts";
import type { BearingSeat, HousedShaft } from "./housed-shaft.ts";
import type { Sign } from "./housing-parts.ts";
import type { Chamber, HousingPlan } from "./plan.ts";
import { LEAST_LENGTH, SHELL } from "./proportions.ts";

export interface Seat extends BearingSeat {
  readonly shaft: HousedShaft;
  /** Away from the shaft's other bearing. */
  readonly outward: Sign;
}

/** One end of a room. */
export interface End {
  /** z of its inner face. */
  readonly face: number;
  readonly sign: Sign;
  readonly seats: readonly Seat[];
  /** How far it reaches, where it runs on into the next room's end as one casting. */
  readonly depth?: number;
}

export interface Room extends Chamber {
  readonly ends: readonly [End, End];
  /** Bearings that stand among its gears. */
  readonly inner: readonly Seat[];
}

export const seatsOf = (shaft: HousedShaft): Seat[] =>
  shaft.seats.map((seat) => ({ ...seat, shaft, outward: seat.number === 1 ? -1 : 1 }));

export const stretchOf = ({ z, length }: Sweep): Stretch => ({ from: z, to: z + length });
export const coaxial = (a: Point2, b: Point2): boolean => distance(a, b) < 1e-3;

/** With the room that its circlip and its cover take. */
function withTail({ from, to, outward, retainer, cover }: Seat): Stretch {
  return outward > 0 ? { from, to: to + retainer + cover } : { from: from - retainer - cover, to };
}

type Draft = Chamber & Pick<Room, "inner">;

/** Takes in the bearings among its gears, and draws its faces back from those that stand close beside them. */
function settled(chamber: Chamber, seats: readonly Seat[]): Draft {
  let core = spanOf(chamber.sweeps.map(stretchOf));
  let inner: Seat[] = [];
  for (let count = -1; !chamber.anchor && count < inner.length;) {
    const within = core;
    count = inner.length;
    inner = seats.filter((seat) => overlaps(seat, within));
    core = spanOf([core, ...inner.map(({ from, to, retainer }) => ({ from: from - retainer, to: to + retainer }))]);
  }
  if (chamber.anchor)
    inner = seats.filter((seat) => suits(chamber, seat) && middleOf(seat) > core.from && middleOf(seat) < core.to);
  const gapTo = (sign: Sign): number => {
    const gaps = seats.map((seat) => (sign > 0 ? seat.from - core.to : core.from - seat.to));
    const nearest = Math.min(...gaps.filter((gap) => gap > -1e-6));
    return nearest > chamber.sideGap + SHELL.pastSideGap ? chamber.sideGap : SHELL.inTightGap * Math.max(0, nearest);
  };
  return { ...chamber, from: core.from - gapTo(-1), to: core.to + gapTo(1), inner };
}

const suits = ({ anchor }: Chamber, { shaft }: Seat): boolean => !anchor || coaxial(anchor.center, shaft.axis);

/** Shares out the bearings between two rooms, and finds where the one's end gives way to the other's. */
function partition(first: Draft, second: Draft, all: readonly Seat[]): { ends: [End, End]; fits: boolean } {
  const seats = all.filter((seat) => middleOf(seat) > first.to && middleOf(seat) < second.from);
  const span = ({ sweeps }: Chamber): number => Math.max(...sweeps.map(({ diameter }) => diameter));
  const goesFirst = (seat: Seat): boolean => {
    if (suits(first, seat) !== suits(second, seat)) return suits(first, seat);
    const inNeck = seats.some((other) => other !== seat && other.shaft === seat.shaft);
    return inNeck ? span(first) >= span(second) : seat.outward > 0;
  };
  const before = seats.filter((seat) => goesFirst(seat) && suits(first, seat));
  const after = seats.filter((seat) => !goesFirst(seat) && suits(second, seat));
  const gap = second.from - first.to;
  const least = Math.max(first.to + Math.min(first.wall, gap / 2), ...before.map((seat) => withTail(seat).to));
  const most = Math.min(second.from - Math.min(second.wall, gap / 2), ...after.map((seat) => withTail(seat).from));
  const share = before.length === 0 ? 0 : after.length === 0 ? 1 : 1 / 2;
  const plane = clamp(
    least + share * (most - least),
    first.to + Math.min(1, gap / 2),
    second.from - Math.min(1, gap / 2),
  );
  return {
    ends: [
      { face: first.to, sign: 1, seats: before, depth: Math.max(LEAST_LENGTH, plane - first.to) },
      { face: second.from, sign: -1, seats: after, depth: Math.max(LEAST_LENGTH, second.from - plane) },
    ],
    fits: least <= most + 1e-6 && gap >= first.wall,
  };
}

export function roomsOf({ chambers, shafts, construction }: HousingPlan): {
  rooms: Room[];
  free: Seat[];
  seats: Seat[];
} {
  const seats = shafts.flatMap(seatsOf);
  const open = chambers.filter(({ casing }) => casing === "none").map(({ sweeps }) => spanOf(sweeps.map(stretchOf)));
  const clearBetween = (a: number, b: number): boolean =>
    !open.some((stretch) => overlaps(stretch, { from: Math.min(a, b), to: Math.max(a, b) }));

  // Two chambers become one room where pinned positions leave no place for a partition, or halves that need none.
  const drafts: Draft[] = [];
  for (const chamber of chambers.filter(({ casing }) => casing !== "none").toSorted((a, b) => a.from - b.from)) {
    let draft = settled(chamber, seats);
    for (let last = drafts.at(-1); last && !last.anchor && !draft.anchor; last = drafts.at(-1)) {
      if (!clearBetween(last.to, draft.from) || (!construction.parting && partition(last, draft, seats).fits)) break;
      const [wall, sideGap] = [Math.max(last.wall, draft.wall), Math.max(last.sideGap, draft.sideGap)];
      draft = settled({ ...last, wall, sideGap, sweeps: [...last.sweeps, ...draft.sweeps] }, seats);
      drafts.pop();
    }
    drafts.push(draft);
  }

  const endOf = (draft: Draft, next: Draft | undefined, sign: Sign): End => {
    const face = sign > 0 ? draft.to : draft.from;
    if (next && clearBetween(face, sign > 0 ? next.from : next.to))
      return sign > 0 ? partition(draft, next, seats).ends[0] : partition(next, draft, seats).ends[1];
    // A bearing that begins within the wall has no room for a block of its own.
    const isHoused = ({ from, to }: Seat): boolean =>
      clearBetween(face, sign > 0 ? to : from) || sign * ((sign > 0 ? from : to) - face) < draft.wall;
    const own = seats.filter((seat) => sign * (middleOf(seat) - face) > 0 && suits(draft, seat) && isHoused(seat));
    return { face, sign, seats: own };
  };
  const rooms = drafts.map((draft, i): Room => ({
    ...draft,
    ends: [endOf(draft, drafts[i - 1], -1), endOf(draft, drafts[i + 1], 1)],
  }));
  const housed = new Set(rooms.flatMap(({ inner, ends }) => [...inner, ...ends.flatMap((end) => end.seats)]));
  const free = seats.filter((seat) => !housed.has(seat) && !rooms.some((room) => overlaps(room, seat)));
  return { rooms, free, seats };
}
