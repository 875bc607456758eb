/** OpenCascade's curves and surfaces as plain data. */
import type { Adaptor3d_Curve, BRepAdaptor_Surface, Geom_BSplineSurface, gp_Ax2, gp_Ax3 } from "opencascade.js";
import type { Axes, BodyCurve, BodySurface, Knots } from "../brep/body.ts";
import { added, cross, difference, dot, scaled } from "../shapes/vectors.ts";
import type { OpenCascade } from "./kernel.ts";
import { coordinatesOf } from "./topology.ts";

/** OpenCascade counts from 1. */
const counted = <Item>(length: number, at: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, i) => at(i + 1));

const axesOf = (axes: gp_Ax2 | gp_Ax3): Axes => ({
  origin: coordinatesOf(axes.Location()),
  z: coordinatesOf(axes.Direction()),
  x: coordinatesOf(axes.XDirection()),
});

const knotsOf = (degree: number, length: number, value: (i: number) => number, count: typeof value): Knots => ({
  degree,
  values: counted(length, value),
  counts: counted(length, count),
});

export function readCurve(oc: OpenCascade, curve: Adaptor3d_Curve): BodyCurve {
  const types = oc.GeomAbs_CurveType;
  switch (curve.GetType()) {
    case types.GeomAbs_Line: {
      const line = curve.Line();
      return { kind: "line", origin: coordinatesOf(line.Location()), along: coordinatesOf(line.Direction()) };
    }
    case types.GeomAbs_Circle: {
      const circle = curve.Circle();
      return { kind: "circle", axes: axesOf(circle.Position()), sizes: [circle.Radius()] };
    }
    case types.GeomAbs_Ellipse: {
      const conic = curve.Ellipse();
      return { kind: "ellipse", axes: axesOf(conic.Position()), sizes: [conic.MajorRadius(), conic.MinorRadius()] };
    }
    case types.GeomAbs_Hyperbola: {
      const conic = curve.Hyperbola();
      return { kind: "hyperbola", axes: axesOf(conic.Position()), sizes: [conic.MajorRadius(), conic.MinorRadius()] };
    }
    case types.GeomAbs_Parabola: {
      const conic = curve.Parabola();
      return { kind: "parabola", axes: axesOf(conic.Position()), sizes: [conic.Focal()] };
    }
    case types.GeomAbs_BSplineCurve: {
      const spline = curve.BSpline().get();
      if (spline.IsPeriodic()) spline.SetNotPeriodic();
      return {
        kind: "spline",
        poles: counted(spline.NbPoles(), (i) => coordinatesOf(spline.Pole(i))),
        knots: knotsOf(spline.Degree(), spline.NbKnots(), spline.Knot.bind(spline), spline.Multiplicity.bind(spline)),
        weights: spline.IsRational() ? counted(spline.NbPoles(), (i) => spline.Weight(i)) : undefined,
      };
    }
    default:
      throw new Error("an edge has a curve of an unknown kind");
  }
}

/** All of ours are neither rational nor periodic, and booleans make no new surfaces. */
const splineSurface = (spline: Geom_BSplineSurface): BodySurface => ({
  kind: "spline",
  poles: counted(spline.NbUPoles(), (i) => counted(spline.NbVPoles(), (j) => coordinatesOf(spline.Pole(i, j)))),
  u: knotsOf(spline.UDegree(), spline.NbUKnots(), spline.UKnot.bind(spline), spline.UMultiplicity.bind(spline)),
  v: knotsOf(spline.VDegree(), spline.NbVKnots(), spline.VKnot.bind(spline), spline.VMultiplicity.bind(spline)),
});

/** A surface, and whether its normal is that of the kernel's, whose axes may be left-handed. */
interface Reading {
  readonly surface: BodySurface;
  readonly sameSense: boolean;
}

/** STEP's cone is one nappe that opens along its axis, so it is drawn through the middle of the face. */
function coneOf(oc: OpenCascade, face: BRepAdaptor_Surface): Reading {
  const cone = face.Cone();
  const { z, x } = axesOf(cone.Position());
  const [point, alongU, alongV] = [new oc.gp_Pnt_1(), new oc.gp_Vec_1(), new oc.gp_Vec_1()];
  face.D1(0, (face.FirstVParameter() + face.LastVParameter()) / 2, point, alongU, alongV);
  const apex = coordinatesOf(cone.Apex());
  const height = dot(difference(coordinatesOf(point), apex), z);
  const origin = added(apex, z, height);
  const radial = difference(coordinatesOf(point), origin);
  const axes = { origin, z: scaled(z, Math.sign(height)), x: scaled(x, Math.sign(dot(radial, x))) };
  return {
    surface: { kind: "cone", axes, sizes: [Math.hypot(...radial), Math.abs(cone.SemiAngle())] },
    sameSense: dot(cross(coordinatesOf(alongU), coordinatesOf(alongV)), radial) > 0,
  };
}

/** STEP's torus must have a hole, so one without is written as a revolved circle. */
function torusOf(axes: Axes, major: number, minor: number): BodySurface {
  if (major > minor) return { kind: "torus", axes, sizes: [major, minor] };
  const { origin, z, x } = axes;
  const section = { origin: added(origin, x, major), z: cross(x, z), x };
  return { kind: "revolved", curve: { kind: "circle", axes: section, sizes: [minor] }, origin, axis: z };
}

export function readSurface(oc: OpenCascade, face: BRepAdaptor_Surface): Reading {
  const types = oc.GeomAbs_SurfaceType;
  const elementary = (kind: "plane" | "cylinder" | "sphere", position: gp_Ax3, ...sizes: number[]): Reading => ({
    surface: { kind, axes: axesOf(position), sizes },
    sameSense: position.Direct(),
  });
  switch (face.GetType()) {
    case types.GeomAbs_Plane:
      return elementary("plane", face.Plane().Position());
    case types.GeomAbs_Cylinder:
      return elementary("cylinder", face.Cylinder().Position(), face.Cylinder().Radius());
    case types.GeomAbs_Sphere:
      return elementary("sphere", face.Sphere().Position(), face.Sphere().Radius());
    case types.GeomAbs_Cone:
      return coneOf(oc, face);
    case types.GeomAbs_Torus: {
      const torus = face.Torus();
      const surface = torusOf(axesOf(torus.Position()), torus.MajorRadius(), torus.MinorRadius());
      return { surface, sameSense: torus.Position().Direct() };
    }
    case types.GeomAbs_BSplineSurface:
      return { surface: splineSurface(face.BSpline().get()), sameSense: true };
    case types.GeomAbs_SurfaceOfRevolution: {
      const about = face.AxeOfRevolution();
      const [origin, axis] = [about.Location(), about.Direction()].map(coordinatesOf);
      const curve = readCurve(oc, face.BasisCurve().get());
      return { surface: { kind: "revolved", curve, origin, axis }, sameSense: true };
    }
    default:
      throw new Error("a face has a surface of an unknown kind");
  }
}
