/** The curves and spline surfaces of a body, from those of a shape. */
import { pointOn, polar } from "../shapes/segments.ts";
import type { Loop, Point2, Point3, Segment } from "../shapes/shape.ts";
import { fitSpline } from "../shapes/spline.ts";
import { cross, difference, unit } from "../shapes/vectors.ts";
import { TOLERANCE, type BodyCurve, type Knots, type SplineSurface } from "./body.ts";

/** Splines that stand for exact curves leave most of the tolerance unused. */
export const FIT_TOLERANCE = TOLERANCE / 4;

/** The loop, with its segment cut in two if it has only one: an edge must not close on itself. */
export function withOpenSegments(loop: Loop): Loop {
  const { segments, repeat = 1 } = loop;
  if (segments.length * repeat > 1) return loop;
  const [whole] = segments;
  const half = (from: number): Segment =>
    whole.kind === "arc"
      ? { ...whole, start: whole.start + from * whole.sweep, sweep: whole.sweep / 2 }
      : fitSpline((t) => pointOn(whole, from + t / 2), FIT_TOLERANCE);
  return { segments: [half(0), half(0.5)] };
}

/** Over `range` from `start`: by default cubic, or linear for two poles. */
export function uniformKnots(poles: number, range: number, start = 0, degree = poles === 2 ? 1 : 3): Knots {
  const spans = poles - degree;
  const values = Array.from({ length: spans + 1 }, (_, i) => start + range * (i / spans));
  return { degree, values, counts: values.map((_, i) => (i === 0 || i === spans ? degree + 1 : 1)) };
}

/** With u from 0 to `uRange` over the first index of `poles`, and v from 0 to `vRange` over the second. */
export const uniformSurface = (poles: SplineSurface["poles"], uRange: number, vRange: number): SplineSurface => ({
  kind: "spline",
  poles,
  u: uniformKnots(poles.length, uRange),
  v: uniformKnots(poles[0].length, vRange),
});

/** A line if there are two poles. */
export const curveOfPoles = (poles: readonly Point3[], knots = uniformKnots(poles.length, 1)): BodyCurve =>
  poles.length === 2
    ? { kind: "line", origin: poles[0], along: unit(difference(poles[1], poles[0])) }
    : { kind: "spline", poles, knots };

/** A segment as a true line, circle or spline, in the plane where the rigid move `place` puts it. */
export function curveOfSegment(segment: Segment, place: (point: Point2) => Point3): BodyCurve {
  if (segment.kind === "line") return curveOfPoles([place(segment.from), place(segment.to)]);
  if (segment.kind === "spline") return curveOfPoles(segment.poles.map(place));
  const heading = (angle: number): Point3 => difference(place(polar(1, angle)), place([0, 0]));
  const x = heading(segment.start);
  const z = unit(cross(x, heading(segment.start + Math.sign(segment.sweep))));
  return { kind: "circle", axes: { origin: place(segment.center), z, x }, sizes: [segment.radius] };
}
