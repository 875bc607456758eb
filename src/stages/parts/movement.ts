/** How a part moves as the train's input turns, as plain data. Angles are in radians. */
import { sum } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, frameAt, isIdentity } from "../../../geometry/shapes/frame.ts";
import { distance, pointOn, polar } from "../../../geometry/shapes/segments.ts";
import type { Arc, Line, Point2 } from "../../../geometry/shapes/shape.ts";

/** An angle that is `start + ratio · inputAngle`, where the input is that of the whole train. */
export interface Turning {
  readonly start: number;
  readonly ratio: number;
}

export const STILL: Turning = { start: 0, ratio: 0 };

export const angleAt = ({ start, ratio }: Turning, inputAngle: number): number => start + ratio * inputAngle;

export const advanced = ({ start, ratio }: Turning, angle: number): Turning => ({ start: start + angle, ratio });

/** Counter-clockwise: round the input wheel, out along a span, round the output wheel, and back. */
export type Course = readonly [Arc, Arc | Line, Arc, Arc | Line];

interface Framed {
  /** Where the motion takes place: about its z axis, or in its xy plane. */
  readonly frame: Frame;
  /** Where the part sits on that which moves. */
  readonly seat?: Frame;
}

interface Fixed extends Framed {
  readonly kind: "fixed";
}

interface Spin extends Framed {
  readonly kind: "spin";
  readonly turning: Turning;
}

/** It turns by `turning`, while `orbit` carries its axis round at `radius`. */
interface Orbit extends Framed {
  readonly kind: "orbit";
  readonly radius: number;
  readonly orbit: Turning;
  readonly turning: Turning;
}

/** It rides round a course, with its x ahead. */
interface Path extends Framed {
  readonly kind: "path";
  readonly course: Course;
  /** Of each leg, in the unit of `travel`. */
  readonly measures: readonly number[];
  readonly travel: Turning;
  /** Of a chain's link, which spans from `travel` to one unit further on. */
  readonly pitch?: number;
}

/** It slides along the x of its frame, by `travel` in mm. At the input angle 0 it is in the middle of its `stroke`. */
interface Slide extends Framed {
  readonly kind: "slide";
  readonly travel: Turning;
  readonly stroke: number;
}

export type Movement = Fixed | Spin | Orbit | Path | Slide;

/** The point and direction of travel at `position` round a course whose legs measure `measures`, in any unit. */
export function alongCourse(
  course: Course,
  measures: readonly number[],
  position: number,
): { at: Point2; angle: number } {
  const whole = sum(measures);
  let rest = position - whole * Math.floor(position / whole);
  let i = 0;
  for (; i < 3 && rest > measures[i]; i++) rest -= measures[i];
  const [leg, share] = [course[i], rest / measures[i]];
  const angle =
    leg.kind === "arc"
      ? leg.start + share * leg.sweep + Math.PI / 2
      : Math.atan2(leg.to[1] - leg.from[1], leg.to[0] - leg.from[0]);
  return { at: pointOn(leg, share), angle };
}

function linkAt({ course, measures }: Path, position: number, pitch: number): Frame {
  const [from, to] = [position, position + 1].map((roller) => alongCourse(course, measures, roller).at);
  const lifted = (roller: Point2): number =>
    1e-9 + Math.abs(Math.min(...[course[0], course[2]].map(({ center, radius }) => distance(roller, center) - radius)));
  // The two points are not exactly a pitch apart. The roller that is further from its seat takes the difference.
  const spare = distance(from, to) - pitch;
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const [x, y] = polar(pitch / 2 + (spare * lifted(from)) / (lifted(from) + lifted(to)), angle);
  return frameAt(from[0] + x, from[1] + y, 0, angle);
}

function withinFrame(movement: Exclude<Movement, Fixed>, inputAngle: number): Frame {
  switch (movement.kind) {
    case "spin":
      return frameAt(0, 0, 0, angleAt(movement.turning, inputAngle));
    case "orbit":
      return frameAt(
        ...polar(movement.radius, angleAt(movement.orbit, inputAngle)),
        0,
        angleAt(movement.turning, inputAngle),
      );
    case "slide":
      return frameAt(angleAt(movement.travel, inputAngle), 0, 0);
    case "path": {
      const position = angleAt(movement.travel, inputAngle);
      if (movement.pitch) return linkAt(movement, position, movement.pitch);
      const { at, angle } = alongCourse(movement.course, movement.measures, position);
      return frameAt(...at, 0, angle);
    }
  }
}

/** Where something stands once the input has turned through `inputAngle`. */
export function placeOf({ movement }: { readonly movement: Movement }, inputAngle = 0): Frame {
  const moved = movement.kind === "fixed" ? movement.frame : compose(movement.frame, withinFrame(movement, inputAngle));
  return movement.seat ? compose(moved, movement.seat) : moved;
}

/** The same thing, with its whole motion placed within `outer`. */
export function placedIn<Moving extends { readonly movement: Movement }>(outer: Frame, moving: Moving): Moving {
  const { movement } = moving;
  return isIdentity(outer) ? moving : { ...moving, movement: { ...movement, frame: compose(outer, movement.frame) } };
}

/** The same thing, moved by `inner` within its own frame. */
export function reseated<Moving extends { readonly movement: Movement }>(moving: Moving, inner: Frame): Moving {
  const { movement } = moving;
  return { ...moving, movement: { ...movement, seat: movement.seat ? compose(movement.seat, inner) : inner } };
}
