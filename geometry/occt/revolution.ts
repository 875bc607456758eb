import type { TopoDS_Shape } from "opencascade.js";
import { withOpenSegments } from "../brep/curves.ts";
import { pointOn } from "../shapes/segments.ts";
import type { Point2, Point3, Revolution } from "../shapes/shape.ts";
import { segmentCurve } from "./curves.ts";
import type { OpenCascade } from "./kernel.ts";
import { direction, edgeOn, pointAt, TOLERANCE, vertexAt, wireOf } from "./topology.ts";

/** The section stands on −x, so the faces' seams are clear of keyways, which are on +x. */
const place = ([radius, z]: Point2): Point3 => [-radius, 0, z];

export function revolutionSolid(oc: OpenCascade, { profile }: Revolution): TopoDS_Shape {
  const { segments } = withOpenSegments(profile);
  if (segments.some((segment) => [0, 0.25, 0.5, 0.75].some((t) => pointOn(segment, t)[0] < -TOLERANCE))) {
    throw new Error("the profile of a revolution crosses its axis");
  }
  const vertices = segments.map((segment) => vertexAt(oc, place(pointOn(segment, 0))));
  const edges = segments.map((segment, i) =>
    edgeOn(
      oc,
      segmentCurve(oc, segment, place),
      new oc.TopLoc_Location_1(),
      vertices[i],
      vertices[(i + 1) % vertices.length],
    ),
  );
  const section = new oc.BRepBuilderAPI_MakeFace_15(wireOf(oc, edges), true).Face();
  const axis = new oc.gp_Ax1_2(pointAt(oc, [0, 0, 0]), direction(oc, [0, 0, 1]));
  return new oc.BRepPrimAPI_MakeRevol_2(section, axis, false).Shape();
}
