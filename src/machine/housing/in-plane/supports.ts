/** Bearings that stand among the gears: each lies in a web of the lower half, under a cap with two screws. */
import { frameAt, frameFacing } from "../../../../geometry/shapes/frame.ts";
import { distance } from "../../../../geometry/shapes/segments.ts";
import type { Point2, Point3 } from "../../../../geometry/shapes/shape.ts";
import type { Bolt } from "../../../catalog/bolts.ts";
import { boltUpTo } from "../../../catalog/bolts.ts";
import { byDiameter } from "../../layout/sizing-rules.ts";
import { type Stretch, widened } from "../../stretch.ts";
import { middleOf, overlaps, spanOf } from "../../stretch.ts";
import { stopsOn } from "../bores.ts";
import { fitShim } from "../covers.ts";
import type { HousingParts } from "../housing-parts.ts";
import type { Obstacle } from "../pedestals.ts";
import { lipBoreOf, pedestalsOf } from "../pedestals.ts";
import { COVER, LEAST_LENGTH, THREAD_DEPTH } from "../proportions.ts";
import type { Room, Seat } from "../rooms.ts";
import { coaxial } from "../rooms.ts";
import type { Half } from "./half.ts";
import { JOINT, SUPPORT } from "./proportions.ts";
import { barrel, between, block, cutAway, drilled, OVERRUN, UP } from "./steps.ts";

/** Its stretch takes in the lips that stop the bearing's outer ring. */
export interface Support extends Stretch {
  readonly seat: Seat;
  readonly center: Point2;
  /** Of the cap. */
  readonly radius: number;
  readonly bolt: Bolt;
  /** From the axis towards −x and +x: to the screws, and to the ends of their lugs. */
  readonly screws: readonly number[];
  readonly reach: readonly number[];
  /** Its screws have no proper room. */
  readonly cramped: boolean;
}

export function supportsOf(room: Pick<Room, "inner" | "wall">, obstacles: readonly Obstacle[]): Support[] {
  const eyes = pedestalsOf(room, obstacles);
  return eyes.map(({ seat, center, from, to }) => {
    const bore = seat.bearing.outer / 2;
    const beside = obstacles.filter((other) => overlaps(other, { from, to }) && !coaxial(other.center, center));
    // Another support beside it takes half of the room between them.
    const gaps = [-1, 1].map((side) =>
      Math.min(
        ...beside
          .filter((other) => side * (other.center[0] - center[0]) > 0)
          .map((other) => {
            const gap = distance(center, other.center) - other.radius - bore;
            const isShared = eyes.some((eye) => coaxial(eye.center, other.center) && overlaps(eye, { from, to }));
            return (isShared ? 1 / 2 : 1) * gap - Math.min(1, gap / 8);
          }),
      ),
    );
    const size = Math.min(byDiameter(SUPPORT.screw, 2 * bore), (to - from) / 2, Math.min(...gaps) / SUPPORT.lug / 1.4);
    const bolt = boltUpTo(size);
    const screw = bore + bolt.headDiameter / 2 + JOINT.besideHead * bolt.size;
    const reach = gaps.map((gap) =>
      Math.min(bore + Math.max(gap, LEAST_LENGTH), screw + bolt.headDiameter / 2 + JOINT.besideHead * bolt.size),
    );
    const radius = Math.min(
      bore + Math.max(room.wall, SUPPORT.eye * bore),
      ...reach.map((one) => bore + SUPPORT.inGap * (one - bore)),
    );
    // The smallest screw may be thicker than a tiny bearing is wide.
    const whole = widened({ from, to }, Math.max(0, (SUPPORT.width * bolt.hole - to + from) / 2));
    const cramped = whole.from < from || reach.some((one) => one < screw + bolt.headDiameter / 2);
    return { seat, center, radius, bolt, screws: [screw, screw], reach, cramped, ...whole };
  });
}

/** `floor` is how far below the bearing's axis the web may reach. The steps of `lower` have that axis in y = 0. */
export function fitSupport(
  parts: HousingParts,
  support: Support,
  lower: Pick<Half, "id" | "inside" | "machined">,
  floor: number,
): void {
  const { seat, radius, bolt, screws, reach } = support;
  const [center, frame] = [[support.center[0], 0] as const, frameAt(0, support.center[1], 0)];
  const { bearing, shaft, number } = seat;
  const x = { from: center[0] - reach[0], to: center[0] + reach[1] };
  // A lip ends at the seal, whose own bore runs on to the support's face.
  const seal = seat.seal && overlaps(seat.seal, support) ? seat.seal : undefined;
  const isSealFirst = seal !== undefined && middleOf(seal) < middleOf(seat);
  const lips = [
    { from: seal && isSealFirst ? seal.to : support.from, to: seat.from },
    { from: seat.to, to: seal && !isSealFirst ? seal.from : support.to },
  ].filter(({ from, to }) => to - from > LEAST_LENGTH);
  const sealSeat = seal && (isSealFirst ? between(support.from, seal.to) : between(seal.from, support.to));
  const bores = [
    barrel(center, bearing.outer, {
      from: seat.from - (support.from < seat.from - LEAST_LENGTH ? 0 : OVERRUN),
      to: seat.to + (support.to > seat.to + LEAST_LENGTH ? 0 : OVERRUN),
    }),
    ...lips.map((lip) =>
      barrel(
        center,
        stopsOn(seat, lip.from < seat.from ? -1 : 1) ? lipBoreOf(seat, lip) : bearing.outer,
        widened(lip, LEAST_LENGTH / 2),
      ),
    ),
    ...(seal && sealSeat ? [barrel(center, seal.seal.outer, widened(spanOf([seal, sealSeat]), LEAST_LENGTH))] : []),
  ].map(cutAway);
  const places = [-1, 1].map((side, i): Point3 => [center[0] + side * screws[i], 0, middleOf(support)]);
  const clear = Math.sqrt(Math.max(0, radius ** 2 - (bearing.outer / 2) ** 2));
  const [height, tapped] = [Math.ceil(Math.max(clear, SUPPORT.lugHeight * radius)), THREAD_DEPTH * bolt.size];
  const seatDepth = Math.min(floor, Math.max(radius, tapped + bolt.size));
  const web = widened(between(middleOf(support), middleOf(support)), (SUPPORT.web * (support.to - support.from)) / 2);
  lower.inside.push(block(x, between(-seatDepth, OVERRUN), support));
  if (floor > seatDepth) lower.inside.push(block(widened(x, -LEAST_LENGTH), between(-floor, OVERRUN - seatDepth), web));
  lower.machined.push(...bores, ...places.map((at) => drilled(at, UP, bolt.size, between(OVERRUN / 2, -tapped))));
  const steps = [
    barrel(center, 2 * radius, support),
    block(x, between(-OVERRUN, height), support),
    ...bores,
    ...places.map((at) => drilled(at, UP, bolt.hole, between(-OVERRUN / 2, height + OVERRUN / 2))),
    cutAway(block(widened(x, OVERRUN), between(-radius - OVERRUN, 0), widened(support, 2 * OVERRUN))),
  ];
  const piece = {
    key: `cap${number}`,
    noun: "bearing cap",
    type: "bearing block",
    half: 1,
    material: parts.stock,
  } as const;
  parts.add(shaft, { shape: { kind: "casting", steps }, ...piece }, frame, { ways: [UP] });
  const heads = places.map(([at, , z]) => frameFacing([at, support.center[1] + height, z], UP));
  parts.screws(shaft, `cap${number}Screw`, bolt, height + tapped - COVER.underScrew, heads, lower.id);
  fitShim(parts, seat);
  if (seat.seal) parts.sealHolders.set(seat.seal.id, lower.id);
}
