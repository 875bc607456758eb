import type {
  Handle_Geom2d_Curve,
  Handle_Geom_Surface,
  TColStd_Array1OfInteger,
  TColStd_Array1OfReal,
} from "opencascade.js";
import { pointOn, polar } from "../shapes/segments.ts";
import type { Loop, Point2, Point3, Segment } from "../shapes/shape.ts";
import { fitSpline } from "../shapes/spline.ts";
import { cross, difference } from "../shapes/vectors.ts";
import type { OpenCascade } from "./kernel.ts";
import type { Curve } from "./topology.ts";
import { direction, pointAt, TOLERANCE } from "./topology.ts";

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

/** Clamped, uniform knots from 0 to `range`: cubic, or linear for two poles. */
function knotsFor(
  oc: OpenCascade,
  poles: number,
  range: number,
  start = 0,
): { knots: TColStd_Array1OfReal; counts: TColStd_Array1OfInteger; degree: number } {
  const degree = poles === 2 ? 1 : 3;
  const spans = poles - degree;
  const knots = new oc.TColStd_Array1OfReal_2(0, spans);
  const counts = new oc.TColStd_Array1OfInteger_2(0, spans);
  for (let i = 0; i <= spans; i++) {
    knots.SetValue(i, start + range * (i / spans));
    counts.SetValue(i, i === 0 || i === spans ? degree + 1 : 1);
  }
  return { knots, counts, degree };
}

export function splineCurve(oc: OpenCascade, poles: readonly Point3[], range: number): Curve {
  const points = new oc.TColgp_Array1OfPnt_2(1, poles.length);
  poles.forEach((pole, i) => points.SetValue(i + 1, pointAt(oc, pole)));
  const { knots, counts, degree } = knotsFor(oc, poles.length, range);
  return {
    handle: new oc.Handle_Geom_Curve_2(new oc.Geom_BSplineCurve_1(points, knots, counts, degree, false)),
    range,
  };
}

/** With u from 0 to `uRange` over the first index of `poles`, and v from 0 to `vRange` over the second. */
export function splineSurface(
  oc: OpenCascade,
  poles: readonly (readonly Point3[])[],
  uRange: number,
  vRange: number,
): Handle_Geom_Surface {
  const points = new oc.TColgp_Array2OfPnt_2(1, poles.length, 1, poles[0].length);
  poles.forEach((column, i) => column.forEach((pole, j) => points.SetValue(i + 1, j + 1, pointAt(oc, pole))));
  const [u, v] = [knotsFor(oc, poles.length, uRange), knotsFor(oc, poles[0].length, vRange)];
  return new oc.Handle_Geom_Surface_2(
    new oc.Geom_BSplineSurface_1(points, u.knots, v.knots, u.counts, v.counts, u.degree, v.degree, false, false),
  );
}

export function lineCurve(oc: OpenCascade, from: Point3, to: Point3): Curve {
  const along = difference(to, from);
  const line = new oc.Geom_Line_3(pointAt(oc, from), direction(oc, along));
  return { handle: new oc.Handle_Geom_Curve_2(line), range: Math.hypot(...along) };
}

/** A segment as a true line, circle or spline, in the plane where the rigid move `place` puts it. */
export function segmentCurve(oc: OpenCascade, segment: Segment, place: (point: Point2) => Point3): Curve {
  if (segment.kind === "line") return lineCurve(oc, place(segment.from), place(segment.to));
  if (segment.kind === "spline") return splineCurve(oc, segment.poles.map(place), 1);
  const heading = (angle: number): Point3 => difference(place(polar(1, angle)), place([0, 0]));
  const start = heading(segment.start);
  const axis = cross(start, heading(segment.start + Math.sign(segment.sweep)));
  const axes = new oc.gp_Ax2_2(pointAt(oc, place(segment.center)), direction(oc, axis), direction(oc, start));
  return {
    handle: new oc.Handle_Geom_Curve_2(new oc.Geom_Circle_2(axes, segment.radius)),
    range: Math.abs(segment.sweep),
  };
}

/** A path in a surface's (u, v) for an edge whose parameter runs over `range` from `start`. Two poles make it straight. */
export function splineOnSurface(
  oc: OpenCascade,
  poles: readonly Point2[],
  range: number,
  start = 0,
): Handle_Geom2d_Curve {
  const points = new oc.TColgp_Array1OfPnt2d_2(1, poles.length);
  poles.forEach((pole, i) => points.SetValue(i + 1, new oc.gp_Pnt2d_3(...pole)));
  const { knots, counts, degree } = knotsFor(oc, poles.length, range, start);
  return new oc.Handle_Geom2d_Curve_2(new oc.Geom2d_BSplineCurve_1(points, knots, counts, degree, false));
}

/** The straight path, as a true line where it can be. */
export function pathOnSurface(oc: OpenCascade, from: Point2, to: Point2, range: number): Handle_Geom2d_Curve {
  const [du, dv] = [to[0] - from[0], to[1] - from[1]];
  // A helix on a cylinder, which a line's unit speed would not keep pace with.
  if (du !== 0 && dv !== 0) return splineOnSurface(oc, [from, to], range);
  return new oc.Handle_Geom2d_Curve_2(new oc.Geom2d_Line_3(new oc.gp_Pnt2d_3(...from), new oc.gp_Dir2d_4(du, dv)));
}
