/** Split supports for bearings in the open: bought plummer blocks on stools, and bare stands where no cover has room. */
import { range } from "../../../geometry/numeric.ts";
import { boxRoundBoxes } from "../../../geometry/shapes/box.ts";
import { frameAt, frameFacing, IDENTITY, inverseOf } from "../../../geometry/shapes/frame.ts";
import type { Casting, CastingStep, Point3 } from "../../../geometry/shapes/shape.ts";
import { added } from "../../../geometry/shapes/vectors.ts";
import { boltUpTo } from "../../catalog/bolts.ts";
import type { PlummerBlock } from "../../catalog/plummer-blocks.ts";
import { plummerBlockFor } from "../../catalog/plummer-blocks.ts";
import { type Stretch, widened } from "../stretch.ts";
import { beyond, middleOf, overlaps, spanOf } from "../stretch.ts";
import { clearanceOver, stopsOn } from "./bores.ts";
import { fitShim } from "./covers.ts";
import type { Base } from "./feet.ts";
import type { Sign } from "./housing-parts.ts";
import { HousingParts } from "./housing-parts.ts";
import { RAIL } from "./in-plane/proportions.ts";
import { barrel, between, block, boxOfStep, cutAway, drilled, movedCasting, OVERRUN, UP } from "./in-plane/steps.ts";
import type { Support } from "./in-plane/supports.ts";
import { fitSupport } from "./in-plane/supports.ts";
import type { Disc } from "./outlines.ts";
import type { Obstacle } from "./pedestals.ts";
import { lipBoreOf } from "./pedestals.ts";
import { LEAST_LENGTH, THREAD_DEPTH } from "./proportions.ts";
import type { Seat } from "./rooms.ts";
import { coaxial } from "./rooms.ts";

/** In its centre height: a plummer block's sole. In its width: its cheeks beside the bearing. */
const [SOLE, BODY] = [0.4, 0.7];

export interface Plummer extends Stretch {
  readonly seat: Seat;
  readonly block: PlummerBlock;
}

const around = (middle: number, size: number): Stretch => widened(between(middle, middle), size / 2);

/** Whether a disc reaches into the upright strip that stands on the ground, up to `top`. */
const reachesInto = ({ center: [x, y], radius }: Disc, strip: Stretch, top: number): boolean =>
  Math.hypot(Math.max(0, strip.from - x, x - strip.to), Math.max(0, y - top)) < radius + LEAST_LENGTH;

/** Those of `seats` for which a block is made, and has room. */
export function plummersOf(seats: readonly Seat[], obstacles: readonly Obstacle[]): Plummer[] {
  const taken: Footprint[] = [];
  return seats.flatMap((seat) => {
    const block = seat.shaft.inPlummerBlocks ? plummerBlockFor(seat.bearing.outer) : undefined;
    if (!block) return [];
    const [[x, y], z] = [seat.shaft.axis, around(middleOf(seat), block.width)];
    const sole = around(x, block.length + 2 * RAIL.edge * block.bolt);
    const bars = (other: Obstacle): boolean =>
      coaxial(other.center, seat.shaft.axis)
        ? other.radius > block.seat / 2
        : reachesInto(other, sole, y + block.height - block.centreHeight);
    if (obstacles.some((other) => overlaps(other, z) && bars(other))) return [];
    if (taken.some((other) => overlaps(other, z) && overlaps(other.x, sole))) return [];
    taken.push({ x: sole, ...z });
    return [{ seat, block, ...z }];
  });
}

/** The bearing's seat, the lips that stop it, its seal's seat, and a running hole through the rest of `whole`. */
function boresThrough(seat: Seat, whole: Stretch): CastingStep[] {
  const { shaft, bearing, seal } = seat;
  const holeOver = (stretch: Stretch): number => clearanceOver(shaft.bodies, stretch) || bearing.bore;
  const sides = ([-1, 1] as const).flatMap((sign) => {
    const rest = sign < 0 ? between(whole.from - OVERRUN, seat.from) : between(seat.to, whole.to + OVERRUN);
    const room = beyond(seat, sign, Math.min(seat.retainer, rest.to - rest.from));
    const lip = stopsOn(seat, sign) ? lipBoreOf(seat, room) : bearing.outer;
    return [
      barrel(shaft.axis, lip, sign < 0 ? between(room.from, middleOf(seat)) : between(middleOf(seat), room.to)),
      ...(holeOver(rest) < lip && rest.to - rest.from > seat.retainer
        ? [barrel(shaft.axis, holeOver(rest), widened(rest, LEAST_LENGTH))]
        : []),
    ];
  });
  return [
    barrel(shaft.axis, bearing.outer, seat),
    ...sides,
    ...(seal && overlaps(seal, whole) ? [barrel(shaft.axis, seal.seal.outer, seal)] : []),
  ].map(cutAway);
}

/** The steps, less all that lies above the plane y = `level`, or with `sign` −1 below it. */
function halved(steps: readonly CastingStep[], level: number, sign: Sign): Casting {
  const { low, high } = boxRoundBoxes(steps.map(boxOfStep));
  const [x, y, z] = [0, 1, 2].map((k) => widened({ from: low[k], to: high[k] }, OVERRUN));
  return { kind: "casting", steps: [...steps, cutAway(block(x, between(level, sign > 0 ? y.to : y.from), z))] };
}

/** From the ground up to `top`: a sole with two foundation bolts, and a web. */
function footUnder(
  { level, top: sole, bolt, holes }: Base,
  x: Stretch,
  z: Stretch,
  web: Stretch,
  top: number,
): CastingStep[] {
  const places = [x.from - RAIL.fromWall * bolt.size, x.to + RAIL.fromWall * bolt.size].map((at): Point3 => [
    at,
    level,
    middleOf(z),
  ]);
  holes.push(...places.map((at) => ({ at, diameter: bolt.hole })));
  return [
    block(widened(x, (RAIL.fromWall + RAIL.edge) * bolt.size), between(level, sole), z, bolt.size / 2),
    block(x, between(sole - OVERRUN, top), web),
    ...places.map((at) => drilled(at, UP, bolt.hole, between(-OVERRUN, sole - level + OVERRUN))),
  ];
}

/** Under a block, its stool has a plate that takes the whole thread. */
export const stoolPlate = ({ bolt }: PlummerBlock): number => THREAD_DEPTH * bolt;

export function fitPlummer(parts: HousingParts, plummer: Plummer, base: Base): void {
  const { seat, block: size } = plummer;
  const { shaft, number } = seat;
  const [[x, y], bolt] = [shaft.axis, boltUpTo(size.bolt)];
  const [underside, radius] = [
    y - size.centreHeight,
    Math.min(size.height - size.centreHeight, size.centreHeight - 2 * OVERRUN),
  ];
  const [sole, body] = [Math.round(SOLE * size.centreHeight), around(middleOf(seat), BODY * size.width)];
  const places = [-1, 1].map((side): Point3 => [x + (side * size.pitch) / 2, underside, middleOf(seat)]);
  const plate = between(underside - stoolPlate(size), underside);
  const stool = parts.add(
    shaft,
    {
      key: `stool${number}`,
      noun: "stool",
      type: "bearing block",
      material: parts.stock,
      shape: {
        kind: "casting",
        steps: [
          ...footUnder(
            base,
            around(x, size.length - OVERRUN),
            body,
            around(middleOf(seat), size.bolt),
            plate.from + OVERRUN,
          ),
          block(around(x, size.length), plate, widened(body, -OVERRUN)),
          ...places.map((at) => drilled(at, UP, bolt.size, between(OVERRUN - stoolPlate(size), OVERRUN))),
        ],
      },
    },
    IDENTITY,
    { stands: true, ways: [[0, -1, 0]] },
  );
  const round = [
    barrel(shaft.axis, 2 * radius, widened(body, -OVERRUN)),
    barrel(shaft.axis, radius + size.seat / 2, plummer),
    block(around(x, 2 * radius + 2 * size.bolt), between(underside + OVERRUN, y + sole), widened(body, -2 * OVERRUN)),
  ];
  const bores = boresThrough(seat, plummer);
  const foot = [
    block(around(x, size.length), between(underside, underside + sole), body, size.bolt),
    ...places.map((at) => drilled(at, UP, bolt.hole, between(-OVERRUN, sole + OVERRUN))),
  ];
  const bought = { type: "bearing block", material: parts.stock } as const;
  const own = frameAt(x, y, middleOf(seat));
  const shapeOf = (steps: readonly CastingStep[], sign: Sign): Casting =>
    movedCasting(halved(steps, y, sign), inverseOf(own));
  // Blocks of one size differ in their seals and locating rings, so none shares its part with another.
  const id = parts.addOwn(
    shaft,
    {
      key: `block${number}`,
      noun: "plummer block",
      designation: size.designation,
      half: -1,
      shape: shapeOf([...round, ...foot, ...bores], 1),
      ...bought,
    },
    own,
    { ways: [[0, -1, 0], UP] },
  );
  parts.addOwn(
    shaft,
    {
      key: `cap${number}`,
      noun: "cap of the plummer block",
      designation: `Comes with ${size.designation}`,
      half: 1,
      shape: shapeOf([...round, ...bores], -1),
      ...bought,
    },
    own,
    { ways: [UP], fixedTo: id },
  );
  const heads = places.map((at) => frameFacing(added(at, UP, sole), UP));
  parts.screws(shaft, `block${number}Screw`, bolt, sole + stoolPlate(size) - 2 * OVERRUN, heads, stool);
  fitShim(parts, seat);
  if (seat.seal) parts.sealHolders.set(seat.seal.id, id);
}

/** The room that a stand's sole takes on the ground. */
type Footprint = Stretch & { readonly x: Stretch };

/** A bare stand under a cap. Where another part or stand lies below it, it reaches out sideways to its column. */
function fitStand(
  parts: HousingParts,
  own: Support,
  base: Base,
  obstacles: readonly Obstacle[],
  taken: Footprint[],
): void {
  const { seat, center, radius, reach } = own;
  const support = { ...own, ...spanOf([own, ...(seat.seal ? [seat.seal] : [])]) };
  const [[x, y], top] = [center, between(center[0] - reach[0], center[0] + reach[1])];
  const below = obstacles.filter(
    (other) => overlaps(other, support) && other.center[1] < y && !coaxial(other.center, center),
  );
  const lower = { id: `${seat.shaft.id}.block${seat.number}`, inside: [], machined: [] };
  fitSupport(parts, support, lower, radius);
  const step = (top.to - top.from) / 4;
  const shifts = range(0, FARTHEST_COLUMN).flatMap((k) => [-k * step, k * step]);
  const soleAt = (by: number): Stretch =>
    widened(around(x + by, 4 * step), (RAIL.fromWall + RAIL.edge) * base.bolt.size);
  const isFree = (by: number): boolean =>
    below.every((other) => !reachesInto(other, around(x + by, 4 * step), y)) &&
    taken.every((other) => !overlaps(other, support) || !overlaps(other.x, soleAt(by)));
  const shift = shifts.find(isFree) ?? 0;
  taken.push({ x: soleAt(shift), from: support.from, to: support.to });
  const [column, web] = [around(x + shift, 4 * step - OVERRUN), widened(support, -(support.to - support.from) / 5)];
  const arm =
    shift === 0
      ? []
      : [
          block(
            spanOf([column, widened(top, -OVERRUN)]),
            between(OVERRUN - radius, -OVERRUN),
            widened(web, LEAST_LENGTH),
          ),
        ];
  const up = frameAt(0, y, 0);
  const foot = footUnder(base, column, widened(support, -LEAST_LENGTH), web, y - radius + 2 * OVERRUN);
  const head = movedCasting({ kind: "casting", steps: [...lower.inside, ...arm, ...lower.machined] }, up);
  const shape = movedCasting(halved([...foot, ...head.steps], y, 1), inverseOf(up));
  const piece = { key: `block${seat.number}`, noun: "bearing stand", type: "bearing block", half: -1, shape } as const;
  parts.add(seat.shaft, { material: parts.stock, ...piece }, up, { stands: true, ways: [[0, -1, 0]] });
}

/** From the lowest and largest, which have least choice. */
export function fitStands(
  parts: HousingParts,
  stands: readonly Support[],
  base: Base,
  obstacles: readonly Obstacle[],
): void {
  const taken: Footprint[] = [];
  for (const stand of stands.toSorted((a, b) => a.center[1] - a.radius - b.center[1] + b.radius))
    fitStand(parts, stand, base, obstacles, taken);
}

/** In quarters of a stand's width. */
const FARTHEST_COLUMN = 12;
