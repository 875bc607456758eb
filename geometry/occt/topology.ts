/** Small steps with OpenCascade's shapes. Like everything given an `oc`, they run inside `Kernel.run`. */
import type {
  gp_Dir,
  gp_Pnt,
  Handle_Geom_Curve,
  TopAbs_ShapeEnum,
  TopLoc_Location,
  TopoDS_Edge,
  TopoDS_Face,
  TopoDS_Shape,
  TopoDS_Wire,
} from "opencascade.js";
import { TOLERANCE } from "../brep/body.ts";
import type { Frame } from "../shapes/frame.ts";
import type { Point3 } from "../shapes/shape.ts";
import type { OpenCascade } from "./kernel.ts";

export { TOLERANCE };

export const pointAt = (oc: OpenCascade, [x, y, z]: Point3): gp_Pnt => new oc.gp_Pnt_3(x, y, z);
export const direction = (oc: OpenCascade, [x, y, z]: Point3): gp_Dir => new oc.gp_Dir_4(x, y, z);
export const coordinatesOf = (value: Pick<gp_Pnt, "X" | "Y" | "Z">): Point3 => [value.X(), value.Y(), value.Z()];

export function locationOf(oc: OpenCascade, frame: Frame): TopLoc_Location {
  const column = (i: number): Point3 => [frame[4 * i], frame[4 * i + 1], frame[4 * i + 2]];
  const axes = new oc.gp_Ax3_3(pointAt(oc, column(3)), direction(oc, column(2)), direction(oc, column(0)));
  const move = new oc.gp_Trsf_1();
  move.SetDisplacement(new oc.gp_Ax3_1(), axes);
  return new oc.TopLoc_Location_2(move);
}

/** Each once, facing the way it does in `shape`. */
export function subShapes(
  oc: OpenCascade,
  shape: TopoDS_Shape,
  kind: "SOLID" | "SHELL" | "FACE" | "WIRE" | "EDGE" | "VERTEX",
): TopoDS_Shape[] {
  const found = new oc.TopTools_IndexedMapOfShape_1();
  oc.TopExp.MapShapes_1(shape, oc.TopAbs_ShapeEnum[`TopAbs_${kind}`] as TopAbs_ShapeEnum, found);
  return Array.from({ length: found.Extent() }, (_, i) => found.FindKey(i + 1));
}

export function isReversed(oc: OpenCascade, shape: TopoDS_Shape): boolean {
  return shape.Orientation_1() === oc.TopAbs_Orientation.TopAbs_REVERSED;
}

export function compoundOf(oc: OpenCascade, shapes: readonly TopoDS_Shape[]): TopoDS_Shape {
  const builder = new oc.BRep_Builder();
  const compound = new oc.TopoDS_Compound();
  builder.MakeCompound(compound);
  for (const shape of shapes) builder.Add(compound, shape);
  return compound;
}

export function wireOf(oc: OpenCascade, edges: readonly TopoDS_Shape[]): TopoDS_Wire {
  const builder = new oc.BRep_Builder();
  const wire = new oc.TopoDS_Wire();
  builder.MakeWire(wire);
  for (const edge of edges) builder.Add(wire, edge);
  wire.Closed_2(true);
  return wire;
}

export function vertexAt(oc: OpenCascade, point: Point3): TopoDS_Shape {
  const vertex = new oc.TopoDS_Vertex();
  new oc.BRep_Builder().MakeVertex_2(vertex, pointAt(oc, point), TOLERANCE);
  return vertex;
}

/** A curve whose parameter runs over `range`, from 0 unless it has a `start`. */
export interface Curve {
  readonly handle: Handle_Geom_Curve;
  readonly range: number;
  readonly start?: number;
}

export function edgeOn(
  oc: OpenCascade,
  curve: Curve,
  location: TopLoc_Location,
  from: TopoDS_Shape,
  to: TopoDS_Shape,
): TopoDS_Edge {
  const builder = new oc.BRep_Builder();
  const edge = new oc.TopoDS_Edge();
  builder.MakeEdge_3(edge, curve.handle, location, TOLERANCE);
  builder.Add(edge, from);
  builder.Add(edge, to.Reversed());
  builder.Range_1(edge, curve.start ?? 0, (curve.start ?? 0) + curve.range, false);
  return edge;
}

/** A face at height `z` that looks up. Seen from above, its outer wire runs counter-clockwise and the others not. */
export function levelFace(oc: OpenCascade, z: number, wires: readonly TopoDS_Shape[]): TopoDS_Face {
  const builder = new oc.BRep_Builder();
  const face = new oc.TopoDS_Face();
  const plane = new oc.Geom_Plane_3(pointAt(oc, [0, 0, z]), direction(oc, [0, 0, 1]));
  builder.MakeFace_2(face, new oc.Handle_Geom_Surface_2(plane), TOLERANCE);
  for (const wire of wires) builder.Add(face, wire);
  return face;
}

/** The faces must already share their edges, and look outwards. */
export function solidOfFaces(oc: OpenCascade, faces: readonly TopoDS_Shape[]): TopoDS_Shape {
  const builder = new oc.BRep_Builder();
  const shell = new oc.TopoDS_Shell();
  builder.MakeShell(shell);
  for (const face of faces) builder.Add(shell, face);
  shell.Closed_2(true);
  const solid = new oc.TopoDS_Solid();
  builder.MakeSolid(solid);
  builder.Add(solid, shell);
  return solid;
}
