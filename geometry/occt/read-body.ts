/** One of OpenCascade's solids as plain data. */
import type { TopoDS_Edge, TopoDS_Face, TopoDS_Shape, TopoDS_Vertex } from "opencascade.js";
import type { Body, BodyEdge, BodyFace, EdgeLoop } from "../brep/body.ts";
import { reversedFace } from "../brep/body.ts";
import type { Point3 } from "../shapes/shape.ts";
import type { OpenCascade } from "./kernel.ts";
import { readCurve, readSurface } from "./read-surface.ts";
import { coordinatesOf, isReversed, subShapes } from "./topology.ts";

export function readBody(oc: OpenCascade, solid: TopoDS_Shape): Body {
  const vertices: Point3[] = [];
  const edges: BodyEdge[] = [];
  const [knownVertices, knownEdges] = [new oc.TopTools_IndexedMapOfShape_1(), new oc.TopTools_IndexedMapOfShape_1()];
  // Nothing is freed before the job ends, so these large objects serve every edge and face.
  const [curve, sheet] = [new oc.BRepAdaptor_Curve_1(), new oc.BRepAdaptor_Surface_1()];
  const walk = new oc.BRepTools_WireExplorer_1();

  const vertexIndex = (vertex: TopoDS_Vertex): number => {
    const index = knownVertices.Add(vertex) - 1;
    vertices[index] ??= coordinatesOf(oc.BRep_Tool.Pnt(vertex));
    return index;
  };
  const edgeIndex = (edge: TopoDS_Edge): number => {
    const index = knownEdges.Add(edge) - 1;
    if (index === edges.length) {
      curve.Initialize_1(edge);
      const [from, to] = [oc.TopExp.FirstVertex(edge, false), oc.TopExp.LastVertex(edge, false)].map(vertexIndex);
      edges.push({ curve: readCurve(oc, curve), from, to });
    }
    return index;
  };
  const loopOf = (wire: TopoDS_Shape, face: TopoDS_Face): EdgeLoop => {
    const loop: number[] = [];
    let unvisited = wire.NbChildren();
    for (walk.Init_2(oc.TopoDS.Wire_1(wire), face); walk.More(); walk.Next(), unvisited--) {
      const edge = walk.Current();
      // An apex or a pole is an edge only to OpenCascade.
      if (!oc.BRep_Tool.Degenerated(edge)) loop.push(isReversed(oc, edge) ? ~edgeIndex(edge) : edgeIndex(edge));
    }
    if (unvisited !== 0) throw new Error("the edges of a face do not form a loop");
    return loop;
  };
  const faceOf = (shape: TopoDS_Shape): BodyFace => {
    const isInward = isReversed(oc, shape);
    const face = oc.TopoDS.Face_1(isInward ? shape.Reversed() : shape);
    sheet.Initialize(face, false);
    // Only a cone needs the face's extent, which is slow to find.
    if (sheet.GetType() === oc.GeomAbs_SurfaceType.GeomAbs_Cone) sheet.Initialize(face, true);
    const { surface, sameSense } = readSurface(oc, sheet);
    const loops = subShapes(oc, face, "WIRE").map((wire) => loopOf(wire, face));
    const forward = { surface, outward: sameSense, loops: loops.filter((loop) => loop.length > 0) };
    return isInward ? reversedFace(forward) : forward;
  };

  const shells = subShapes(oc, solid, "SHELL");
  if (shells.length > 1) {
    const outer = oc.BRepClass3d.OuterShell(oc.TopoDS.Solid_1(solid));
    shells.sort((a, b) => Number(b.IsSame(outer)) - Number(a.IsSame(outer)));
  }
  return { vertices, edges, shells: shells.map((shell) => subShapes(oc, shell, "FACE").map(faceOf)) };
}
