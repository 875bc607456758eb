/**
 * Where the input of a corner enters its box: a cartridge in a nose for a pinion, or a bore at either end for a worm.
 * Walls lie in the inlet's own frame, and the halves in the unit's.
 */
import { greatest } from "../../../../geometry/numeric.ts";
import { axisOf, originOf, transformPoint } from "../../../../geometry/shapes/frame.ts";
import type { Point2, Point3 } from "../../../../geometry/shapes/shape.ts";
import { flangeWidth, partingBolt } from "../../layout/sizing-rules.ts";
import { type Stretch, widened } from "../../stretch.ts";
import { beside } from "../../stretch.ts";
import { screwPlaces, widestStepOf } from "../covers.ts";
import type { Sign } from "../housing-parts.ts";
import type { InletPlan } from "../inlet-plan.ts";
import { BOSS, COVER, THREAD_DEPTH } from "../proportions.ts";
import type { Seat } from "../rooms.ts";
import { seatsOf } from "../rooms.ts";
import type { Wall } from "../wall.ts";
import { wallOf } from "../wall.ts";
import { CARTRIDGE, JOINT } from "./proportions.ts";
import type { Shell } from "./shell.ts";
import { between } from "./steps.ts";

export interface Inlet extends InletPlan {
  /** The one towards the input first. One with a `depth` is a blind pocket within the box. */
  readonly walls: readonly Wall[];
  /** From the crossing to the least place of each open wall's face. */
  readonly reaches: readonly number[];
}

type Plan = Record<"x" | "z", Stretch>;

/** How far along `way` a rectangle reaches from a point, within `half` of that line. */
function reachOver({ x, z }: Plan, from: Point2, way: Point2, half: number): number {
  const corners = [
    [x.from, z.from],
    [x.to, z.from],
    [x.to, z.to],
    [x.from, z.to],
  ].map(([u, v]) => [(u - from[0]) * way[0] + (v - from[1]) * way[1], (u - from[0]) * way[1] - (v - from[1]) * way[0]]);
  return greatest(
    corners.flatMap(([along, aside], i) => {
      const [nextAlong, nextAside] = corners[(i + 1) % corners.length];
      const edges = [-half, half].filter((edge) => (aside - edge) * (nextAside - edge) < 0);
      return [
        ...(Math.abs(aside) <= half ? [along] : []),
        ...edges.map((edge) => along + ((nextAlong - along) * (edge - aside)) / (nextAside - aside)),
      ];
    }),
    (along) => along,
  );
}

/** Whether a boss of this radius reaches the flange between the halves. */
export const meetsFlange = ({ frame }: InletPlan, radius: number, wall: number): boolean =>
  originOf(frame)[1] + radius > -Math.ceil(JOINT.tappedFlange * partingBolt(wall).size) - 1;

/** In plan, all that a cover of this radius must clear: the wall or its flange, and the other bosses with their covers. */
function outlinesOf(plan: InletPlan, { across, along, room, walls }: Shell, radius: number): Plan[] {
  const ledge = meetsFlange(plan, radius, room.wall) ? flangeWidth(room.wall) : room.wall;
  const bosses = walls.flatMap(({ bosses: own, face, sign, length, seats }) =>
    own
      .filter((boss) => boss.radius + radius > Math.abs(originOf(plan.frame)[1]))
      .map(({ center: [x], radius: reach }) => ({
        x: widened(between(x, x), reach),
        z: beside(face, sign, length + greatest(seats, ({ retainer, cover }) => retainer + cover)),
      })),
  );
  return [{ x: widened(across, ledge), z: widened(along, ledge) }, ...bosses];
}

/** A worm whose first bearing lies in the unit before passes through a plain bore, which takes the link. */
function glandFor(seat: Seat, face: number): Seat {
  const stretch = beside(face, -1, seat.bearing.width / 2);
  return { ...seat, ...stretch, stopInside: false, stopOutside: false, shim: undefined, seal: undefined };
}

export function inletOf(plan: InletPlan, shell: Shell): Inlet {
  const { shaft, faces, crossing, frame, skew, shared } = plan;
  const { wall } = shell.room;
  const seats = seatsOf(shaft);
  const far = skew ? seats[seats.length - 1] : undefined;
  const near = seats.filter((seat) => seat !== far);
  const [[x, , z], [alongX, , alongZ]] = [transformPoint(frame, [0, 0, crossing]), axisOf(frame)];
  const reaches: number[] = [];
  const openWall = (face: number, sign: Sign, own: readonly Seat[]): Wall => {
    const end = { face, sign, seats: own };
    const { bosses, covers } = wallOf(end, own, wall, { parted: 0 });
    const [{ radius }] = bosses;
    const loose = skew ? 0 : Math.ceil(CARTRIDGE.flange * covers[0].opening.bolt.size) + CARTRIDGE.shim;
    const outside = greatest(outlinesOf(plan, shell, radius), (one) =>
      reachOver(one, [x, z], [sign * alongX, sign * alongZ], radius),
    );
    const threads = (THREAD_DEPTH * covers[0].opening.bolt.size) / COVER.tapped;
    const least = Math.max(
      outside + JOINT.proud,
      Math.abs(face - crossing) + Math.max(BOSS.leastLength * wall, threads),
    );
    reaches.push(least + loose);
    const whole = wallOf(end, own, wall, { parted: least + loose - Math.abs(face - crossing) });
    // No screw may stand in the plane in which the halves meet.
    const clear = whole.covers.map((cover) => ({
      ...cover,
      screws: cover.screws.filter(
        (_, i) => Math.abs(screwPlaces(cover)[i][1] + originOf(frame)[1]) > cover.opening.bolt.size,
      ),
    }));
    return { ...whole, covers: clear, loose };
  };
  const walls = [openWall(faces.from, -1, near.length > 0 ? near : [glandFor(far as Seat, faces.from)])];
  if (far) {
    const own = [{ ...far, link: undefined }];
    const depth = far.to + far.retainer + wall - faces.to;
    walls.push(shared ? wallOf({ face: faces.to, sign: 1, seats: own, depth }, own, wall) : openWall(faces.to, 1, own));
  }
  return { ...plan, walls, reaches };
}

/** The outside of a cartridge. */
export const sleeveOf = ({ bores: [bore], seats: [{ sleeve = 0 }] }: Wall): number =>
  Math.floor(Math.max(widestStepOf(bore) + sleeve, bore.openings[0].diameter + 2 * sleeve));

/** Along the inlet's z: a stretch that is measured outwards from a wall's inner face. */
export const alongInlet = ({ face, sign }: Wall, { from, to }: Stretch): Stretch =>
  between(face + sign * from, face + sign * to);

/** In the inlet's frame: how far a point of the unit lies beside its axis, and along it. */
export function seenFromInlet({ frame }: InletPlan, [x, , z]: Point3): { aside: number; along: number } {
  const [[originX, , originZ], [alongX, , alongZ]] = [originOf(frame), axisOf(frame)];
  return {
    aside: (x - originX) * alongZ - (z - originZ) * alongX,
    along: (x - originX) * alongX + (z - originZ) * alongZ,
  };
}
