/** The small features of a shaft's half section, in (radius, z). */
import { arc, line, pointOn } from "../../../geometry/shapes/segments.ts";
import type { Point2, Segment } from "../../../geometry/shapes/shape.ts";
import {
  type CentreHole,
  centreHoleFor,
  heightOfUndercut,
  RUN_OUT,
  type Undercut,
} from "../../catalog/shaft-corners.ts";
import type { FittedShaft, Shoulder } from "../shafts/fitted-shaft.ts";
import { beside, type Stretch, widened } from "../stretch.ts";
import { overlaps } from "../stretch.ts";

function undercutOf({ z, small, rising }: Shoulder, undercut: Undercut): Segment[] {
  const { radius, t_1, t_2, width } = undercut;
  const [seat, sign] = [small / 2, rising ? 1 : -1];
  const center: Point2 = [seat - t_1 + radius, z + sign * (t_2 - radius)];
  const ends = [Math.PI, sign * (Math.PI / 2 - RUN_OUT.shoulder) + (rising ? 0 : 2 * Math.PI)];
  const round = rising ? arc(radius, ends[0], ends[1], center) : arc(radius, ends[1], ends[0], center);
  const start = z - sign * (width - t_2);
  const onSeat: Point2[] = [
    [seat, start],
    [seat - t_1, start + (sign * t_1) / Math.tan(RUN_OUT.seat)],
    [seat - t_1, center[1]],
  ];
  const top: Point2 = [seat + heightOfUndercut(undercut), z];
  const lines = (points: readonly Point2[]): Segment[] => points.slice(1).map((point, i) => line(points[i], point));
  return rising
    ? [...lines(onSeat), round, line(pointOn(round, 1), top)]
    : [line(top, pointOn(round, 0)), round, ...lines(onSeat.toReversed())];
}

/** A shoulder's fillet, relief or undercut, in the direction of +z along the outline. */
export function cornerOf(shoulder: Shoulder): Segment[] {
  const { z, small, rising, radius, relieved, undercut } = shoulder;
  if (undercut) return undercutOf(shoulder, undercut);
  const offset = relieved ? radius * Math.SQRT1_2 : radius;
  const center: Point2 = [small / 2 + offset, z + (rising ? -offset : offset)];
  const [middle, half] = [(rising ? 0.75 : 1.25) * Math.PI, relieved ? Math.PI / 2 : Math.PI / 4];
  return [arc(radius, middle + half, middle - half, center)];
}

/** How far a shoulder's corner runs along its seat. */
export const cornerWidth = ({ radius, undercut }: Shoulder): number => undercut?.width ?? 1.5 * radius;

export interface PlacedCentreHole extends CentreHole, Stretch {
  /** 0 in the first end face, and 1 in the last. */
  readonly side: number;
}

/** A solid shaft of metal is turned and ground between centres. An end that has teeth, a spline or a bore gets none. */
export function centreHolesOf({
  job,
  steps,
  hubSeats,
}: Pick<FittedShaft, "job" | "steps" | "hubSeats">): PlacedCentreHole[] {
  if (!job.standardCorners || job.build?.role === "arbor") return [];
  return [steps[0], steps[steps.length - 1]].flatMap((step, side) => {
    const hole = centreHoleFor(step.diameter);
    const stretch = hole && beside(side === 0 ? step.from : step.to, side === 0 ? 1 : -1, hole.depth);
    if (!stretch || step.bore || stretch.to - stretch.from > step.to - step.from - 1) return [];
    const isTaken = hubSeats.some(
      (one) => (one.integral || one.spline || one.flats) && overlaps(one, widened(stretch, 1)),
    );
    return isTaken ? [] : [{ side, ...hole, ...stretch }];
  });
}

/** From the end face inwards, to the axis. The drill's point is left out. */
export function centreHoleProfile({ side, from, to, pilot, mouth }: PlacedCentreHole): Point2[] {
  const [face, bottom, inwards] = side === 0 ? [from, to, 1] : [to, from, -1];
  return [
    [mouth / 2, face],
    [pilot / 2, face + (inwards * (mouth - pilot)) / (2 * Math.tan(Math.PI / 6))],
    [pilot / 2, bottom],
    [0, bottom],
  ];
}
