/** Joins solids that lie end to end, by replacing the two faces that meet with the ledges left between their wires. */
import type { gp_Circ, gp_Pnt, TopoDS_Shape } from "opencascade.js";
import { arcSteps } from "../shapes/flatten.ts";
import { meet, signedArea, type Ring } from "../shapes/rings.ts";
import { polar } from "../shapes/segments.ts";
import type { Point2 } from "../shapes/shape.ts";
import type { OpenCascade } from "./kernel.ts";
import { isReversed, levelFace, solidOfFaces, subShapes, TOLERANCE } from "./topology.ts";

/** Wires nearer to each other than this, in mm, are the same boundary. */
const RING_TOLERANCE = 2e-4;
/** Enough to tell inside from outside, and two equal splines are sampled alike. */
const SPLINE_STEPS = 8;

interface WireRing extends Ring {
  readonly wire: TopoDS_Shape;
}

const flat = (value: Pick<gp_Pnt, "X" | "Y">): Point2 => [value.X(), value.Y()];

/** A circle takes hundreds of points, too many to ask the kernel for each. */
function alongCircle(circle: gp_Circ): (angle: number) => Point2 {
  const axes = circle.Position();
  const [center, x, y] = [axes.Location(), axes.XDirection(), axes.YDirection()].map(flat);
  const radius = circle.Radius();
  return (angle) => {
    const [along, across] = polar(radius, angle);
    return [center[0] + along * x[0] + across * y[0], center[1] + along * x[1] + across * y[1]];
  };
}

function ringOf(oc: OpenCascade, wire: TopoDS_Shape): WireRing {
  const points: Point2[] = [];
  const { GeomAbs_Line: line, GeomAbs_Circle: circle } = oc.GeomAbs_CurveType;
  for (const walk = new oc.BRepTools_WireExplorer_2(oc.TopoDS.Wire_1(wire)); walk.More(); walk.Next()) {
    const curve = new oc.BRepAdaptor_Curve_2(walk.Current());
    const ends = [curve.FirstParameter(), curve.LastParameter()];
    const [from, to] = isReversed(oc, walk.Current()) ? ends.reverse() : ends;
    const kind = curve.GetType();
    const round = kind === circle ? curve.Circle() : undefined;
    const pointAt = round ? alongCircle(round) : (t: number): Point2 => flat(curve.Value(t));
    const steps = round ? arcSteps(round.Radius(), to - from, RING_TOLERANCE) : kind === line ? 1 : SPLINE_STEPS;
    for (let i = 0; i < steps; i++) points.push(pointAt(from + ((to - from) * i) / steps));
  }
  return { wire, points, tolerance: RING_TOLERANCE };
}

/** The level faces, each with its height. */
function levelsOf(oc: OpenCascade, faces: readonly TopoDS_Shape[]): { face: TopoDS_Shape; z: number }[] {
  return faces.flatMap((face) => {
    const surface = new oc.BRepAdaptor_Surface_2(oc.TopoDS.Face_1(face), false);
    if (surface.GetType() !== oc.GeomAbs_SurfaceType.GeomAbs_Plane) return [];
    const plane = surface.Plane();
    return Math.abs(plane.Axis().Direction().Z()) > 1 - 1e-12 ? [{ face, z: plane.Location().Z() }] : [];
  });
}

/** Makes the faces on both sides of coinciding wires share their edges. Sewing is slow, so it gets only those faces. */
function sewAlong(oc: OpenCascade, faces: readonly TopoDS_Shape[], wires: readonly TopoDS_Shape[]): TopoDS_Shape[] {
  const seam = new oc.TopTools_IndexedMapOfShape_1();
  for (const wire of wires) for (const vertex of subShapes(oc, wire, "VERTEX")) seam.Add(vertex);
  const touching = new Set(
    faces.filter((face) => subShapes(oc, face, "VERTEX").some((vertex) => seam.Contains(vertex))),
  );
  const sewing = new oc.BRepBuilderAPI_Sewing(2 * RING_TOLERANCE, true, false, true, false);
  for (const face of touching) sewing.Add(face);
  sewing.Perform(new oc.Message_ProgressRange_1());
  return [...faces.filter((face) => !touching.has(face)), ...subShapes(oc, sewing.SewedShape(), "FACE")];
}

export function stackSolid(oc: OpenCascade, layers: readonly TopoDS_Shape[]): TopoDS_Shape {
  const layerFaces = layers.map((layer) => subShapes(oc, layer, "FACE"));
  const levels = layerFaces.map((faces) => levelsOf(oc, faces));
  const covered = new Set<TopoDS_Shape>();
  const ledgeFaces: TopoDS_Shape[] = [];
  const seams: TopoDS_Shape[] = [];

  for (let i = 1; i < layers.length; i++) {
    // Not simply the highest of the lower layer, as the flat lands of a crown gear stand above its face.
    const common = levels[i - 1].filter((low) => levels[i].some((high) => Math.abs(high.z - low.z) < TOLERANCE));
    const z = Math.max(...common.map((level) => level.z));
    const [below, above] = [levels[i - 1], levels[i]].map((level) => {
      const faces = level.filter((end) => Math.abs(end.z - z) < TOLERANCE).map((end) => end.face);
      if (faces.length === 0) throw new Error(`layers ${i} and ${i + 1} of a stack do not meet in a flat face`);
      for (const face of faces) covered.add(face);
      return faces.flatMap((face) => subShapes(oc, face, "WIRE")).map((wire) => ringOf(oc, wire));
    });
    const { shared, ledges } = meet(below, above);
    seams.push(...shared.flat().map((ring) => ring.wire));
    for (const { outer, holes, facesUp } of ledges) {
      const wires = [outer, ...holes].map((ring) =>
        signedArea(ring.points) > 0 === (ring === outer) ? ring.wire : ring.wire.Reversed(),
      );
      const face = levelFace(oc, z, wires);
      ledgeFaces.push(facesUp ? face : face.Reversed());
    }
  }

  const faces = [...layerFaces.flat().filter((face) => !covered.has(face)), ...ledgeFaces];
  const solid = solidOfFaces(oc, seams.length > 0 ? sewAlong(oc, faces, seams) : faces);
  const shell = new oc.TopoDS_Iterator_2(solid, true, true).Value();
  if (!oc.BRep_Tool.IsClosed_1(shell)) throw new Error("the layers of a stack did not join into a closed solid");
  return solid;
}
