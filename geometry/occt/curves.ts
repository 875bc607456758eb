import type {
  Handle_Geom2d_Curve,
  Handle_Geom_Surface,
  TColStd_Array1OfInteger,
  TColStd_Array1OfReal,
} from "opencascade.js";
import type { Knots } from "../brep/body.ts";
import { uniformKnots, uniformSurface } from "../brep/curves.ts";
import type { WallSheet } from "../brep/wall-surfaces.ts";
import { polar } from "../shapes/segments.ts";
import type { Point2, Point3, Segment } from "../shapes/shape.ts";
import { cross, difference } from "../shapes/vectors.ts";
import type { OpenCascade } from "./kernel.ts";
import type { Curve } from "./topology.ts";
import { direction, pointAt } from "./topology.ts";

function knotsFor(
  oc: OpenCascade,
  { degree, values, counts: times }: Knots,
): { knots: TColStd_Array1OfReal; counts: TColStd_Array1OfInteger; degree: number } {
  const knots = new oc.TColStd_Array1OfReal_2(0, values.length - 1);
  const counts = new oc.TColStd_Array1OfInteger_2(0, values.length - 1);
  values.forEach((value, i) => {
    knots.SetValue(i, value);
    counts.SetValue(i, times[i]);
  });
  return { knots, counts, degree };
}

export function splineCurve(
  oc: OpenCascade,
  poles: readonly Point3[],
  range: number,
  spacing = uniformKnots(poles.length, range),
): Curve {
  const points = new oc.TColgp_Array1OfPnt_2(1, poles.length);
  poles.forEach((pole, i) => points.SetValue(i + 1, pointAt(oc, pole)));
  const { knots, counts, degree } = knotsFor(oc, spacing);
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
  return sheetSurface(oc, uniformSurface(poles, uRange, vRange));
}

export function sheetSurface(oc: OpenCascade, sheet: WallSheet): Handle_Geom_Surface {
  if (sheet.kind !== "spline") {
    const { origin, z, x } = sheet.axes;
    const axes = new oc.gp_Ax3_3(pointAt(oc, origin), direction(oc, z), direction(oc, x));
    return new oc.Handle_Geom_Surface_2(
      sheet.kind === "plane" ? new oc.Geom_Plane_1(axes) : new oc.Geom_CylindricalSurface_1(axes, sheet.sizes[0]),
    );
  }
  const { poles } = sheet;
  const points = new oc.TColgp_Array2OfPnt_2(1, poles.length, 1, poles[0].length);
  poles.forEach((column, i) => column.forEach((pole, j) => points.SetValue(i + 1, j + 1, pointAt(oc, pole))));
  const [u, v] = [knotsFor(oc, sheet.u), knotsFor(oc, sheet.v)];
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
  const { knots, counts, degree } = knotsFor(oc, uniformKnots(poles.length, range, start));
  return new oc.Handle_Geom2d_Curve_2(new oc.Geom2d_BSplineCurve_1(points, knots, counts, degree, false));
}

/** The straight path, as a true line where it can be. */
export function pathOnSurface(oc: OpenCascade, from: Point2, to: Point2, range: number): Handle_Geom2d_Curve {
  const [du, dv] = [to[0] - from[0], to[1] - from[1]];
  // A helix on a cylinder, which a line's unit speed would not keep pace with.
  if (du !== 0 && dv !== 0) return splineOnSurface(oc, [from, to], range);
  return new oc.Handle_Geom2d_Curve_2(new oc.Geom2d_Line_3(new oc.gp_Pnt2d_3(...from), new oc.gp_Dir2d_4(du, dv)));
}
