/** A casting, face by face from its exact boundary. OpenCascade's own booleans take a hundred times as long over one. */
import type { Handle_Geom_Surface, TopoDS_Shape } from "opencascade.js";
import type { Edge } from "../boundary/edges.ts";
import type { Boundary } from "../boundary/faces.ts";
import type { Path, Surface } from "../boundary/surfaces.ts";
import { pointAlong, poleOf, chartOf } from "../boundary/surfaces.ts";
import { FIT_TOLERANCE } from "../brep/curves.ts";
import type { Point2, Point3 } from "../shapes/shape.ts";
import { fitSpline } from "../shapes/spline.ts";
import { cross, difference, dot, scaled } from "../shapes/vectors.ts";
import { lineCurve, splineOnSurface } from "./curves.ts";
import type { OpenCascade } from "./kernel.ts";
import type { Curve } from "./topology.ts";
import { direction, edgeOn, pointAt, solidOfFaces, TOLERANCE, vertexAt, wireOf } from "./topology.ts";

/** The parameter of an ellipse starts on its major axis. That of a line or a circle starts where the edge does. */
function curveOf(oc: OpenCascade, { path, from, to }: Edge): Curve {
  const { origin, along, across } = path;
  if (!across) return lineCurve(oc, pointAlong(path, from), pointAlong(path, to));
  const [major, minor] = [along, across].map((half) => Math.hypot(...half));
  const isCircle = major - minor < 1e-9;
  const start = isCircle ? difference(pointAlong(path, from), origin) : along;
  const axes = new oc.gp_Ax2_2(pointAt(oc, origin), direction(oc, cross(along, across)), direction(oc, start));
  const curve = isCircle ? new oc.Geom_Circle_2(axes, minor) : new oc.Geom_Ellipse_2(axes, major, minor);
  return { handle: new oc.Handle_Geom_Curve_2(curve), start: isCircle ? 0 : from, range: to - from };
}

function surfaceOf(oc: OpenCascade, surface: Surface): Handle_Geom_Surface {
  if (surface.kind === "plane") {
    const { normal, offset } = surface;
    return new oc.Handle_Geom_Surface_2(
      new oc.Geom_Plane_3(pointAt(oc, scaled(normal, offset)), direction(oc, normal)),
    );
  }
  const { center, axis, radius, middle } = surface;
  const axes = new oc.gp_Ax3_3(pointAt(oc, center), direction(oc, poleOf(surface)), direction(oc, scaled(middle, -1)));
  return new oc.Handle_Geom_Surface_2(
    axis ? new oc.Geom_CylindricalSurface_1(axes, radius) : new oc.Geom_SphericalSurface_1(axes, radius),
  );
}

export function boundarySolid(oc: OpenCascade, { corners, edges, faces }: Boundary): TopoDS_Shape {
  const [builder, here] = [new oc.BRep_Builder(), new oc.TopLoc_Location_1()];
  const vertices = corners.map((corner) => vertexAt(oc, corner));
  const curves = edges.map((edge) => curveOf(oc, edge));
  const made = edges.map(({ ends }, i) => edgeOn(oc, curves[i], here, vertices[ends[0]], vertices[ends[1]]));
  const sheets = faces.map(({ surface, outward, loops }) => {
    const [face, handle] = [new oc.TopoDS_Face(), surfaceOf(oc, surface)];
    builder.MakeFace_2(face, handle, TOLERANCE);
    if (surface.kind === "round") {
      const chart = chartOf(surface);
      for (const { edge } of loops.flat()) {
        const [{ path, from, to }, { range, start }] = [edges[edge], curves[edge]];
        const onSurface = (share: number): Point2 => chart(pointAlong(path, from + share * (to - from)));
        // On a cylinder only an ellipse bends, and only along the axis.
        const isStraight = surface.axis !== undefined && (!path.across || isSquare(path, surface.axis));
        const poles = isStraight
          ? [onSurface(0), onSurface(1)]
          : fitSpline(onSurface, FIT_TOLERANCE / (surface.axis ? 1 : surface.radius)).poles;
        builder.UpdateEdge_5(made[edge], splineOnSurface(oc, poles, range, start), handle, here, TOLERANCE);
      }
    }
    for (const loop of loops)
      builder.Add(
        face,
        wireOf(
          oc,
          loop.map(({ edge, forward }) => (forward ? made[edge] : made[edge].Reversed())),
        ),
      );
    return outward ? face : face.Reversed();
  });
  return solidOfFaces(oc, sheets);
}

const isSquare = ({ along }: Path, axis: Point3): boolean => Math.abs(dot(along, axis)) < 1e-7;
