/**
 * An extrusion, face by face, with no sweep, sewing or boolean. Each vertex and edge is made once and shared by its
 * neighbours, and every pitch uses the curves and surfaces of the first, turned by a location.
 */
import type {
  Handle_Geom2d_Curve,
  Handle_Geom_Surface,
  TopLoc_Location,
  TopoDS_Edge,
  TopoDS_Shape,
} from "opencascade.js";
import { withOpenSegments } from "../brep/curves.ts";
import { levelOf, wallSurfaces, type Strip } from "../brep/wall-surfaces.ts";
import { frameAt } from "../shapes/frame.ts";
import { pointOn, rotate } from "../shapes/segments.ts";
import type { Extrusion, Wall } from "../shapes/shape.ts";
import { splineThrough } from "../shapes/spline.ts";
import { lineCurve, pathOnSurface, segmentCurve, splineCurve, splineOnSurface, sheetSurface } from "./curves.ts";
import type { OpenCascade } from "./kernel.ts";
import { edgeOn, levelFace, locationOf, solidOfFaces, TOLERANCE, vertexAt, wireOf } from "./topology.ts";

/** The paths on a strip of its bottom, far, top and near edges. */
function borderOf(oc: OpenCascade, { uv, isBowed }: Strip, length: number, height: number): Handle_Geom2d_Curve[] {
  const across = (rise: number): Handle_Geom2d_Curve => pathOnSurface(oc, uv(0, rise), uv(1, rise), length);
  const upwards = (t: number): Handle_Geom2d_Curve =>
    isBowed
      ? splineOnSurface(
          oc,
          splineThrough((rise) => uv(t, rise), 1),
          height,
        )
      : pathOnSurface(oc, uv(t, 0), uv(t, 1), height);
  return [across(0), upwards(1), across(1), upwards(0)];
}

/** A face that looks out of the loop, between its bottom, far, top and near edges. */
export function sideFace(
  oc: OpenCascade,
  { surface, inward }: { surface: Handle_Geom_Surface; inward: boolean },
  location: TopLoc_Location,
  edges: readonly TopoDS_Edge[],
  border: readonly Handle_Geom2d_Curve[],
): TopoDS_Shape {
  const builder = new oc.BRep_Builder();
  const face = new oc.TopoDS_Face();
  builder.MakeFace_3(face, surface, location, TOLERANCE);
  edges.forEach((edge, i) => builder.UpdateEdge_5(edge, border[i], surface, location, TOLERANCE));
  const [bottom, far, top, near] = edges;
  const round = inward
    ? [near, top, far.Reversed(), bottom.Reversed()]
    : [bottom, far, top.Reversed(), near.Reversed()];
  builder.Add(face, wireOf(oc, round));
  return inward ? face.Reversed() : face;
}

export function buildWall(
  oc: OpenCascade,
  wall: Wall,
  height: number,
): { faces: TopoDS_Shape[]; bottom: TopoDS_Shape; top: TopoDS_Shape } {
  const loop = withOpenSegments(wall.loop);
  const { repeat = 1 } = loop;
  const surfaces = wallSurfaces({ ...wall, loop }, height);
  const { segments, bands } = surfaces;
  const angles = Array.from({ length: repeat }, (_, i) => (2 * Math.PI * i) / repeat);
  const locations = angles.map((angle) =>
    angle === 0 ? new oc.TopLoc_Location_1() : locationOf(oc, frameAt(0, 0, 0, angle)),
  );
  const count = repeat * segments.length;
  /** One item for each segment of each pitch, in order round the loop. */
  const around = <Item>(make: (segment: number, pitch: number, index: number) => Item): Item[] =>
    Array.from({ length: count }, (_, i) => make(i % segments.length, Math.floor(i / segments.length), i));

  const levels = Array.from({ length: bands.length + 1 }, (_, level) => {
    const { section, place } = levelOf(wall, surfaces, height, level);
    const starts = section.map((segment) => pointOn(segment, 0));
    const curves = section.map((segment) => segmentCurve(oc, segment, place));
    const vertices = around((segment, pitch) => vertexAt(oc, place(rotate(starts[segment], angles[pitch]))));
    const edges = around((segment, pitch, i) =>
      edgeOn(oc, curves[segment], locations[pitch], vertices[i], vertices[(i + 1) % count]),
    );
    return { curves, vertices, edges };
  });

  const faces = bands.flatMap((band, level) => {
    const [below, above] = [levels[level], levels[level + 1]];
    const paths = segments
      .map((segment, i) => band.path(pointOn(segment, 0), wall.crown?.turns[i][0]))
      .map((poles) =>
        poles.length === 2 ? lineCurve(oc, poles[0], poles[1]) : splineCurve(oc, poles, band.height, band.knots),
      );
    const risers = around((segment, pitch, i) =>
      edgeOn(oc, paths[segment], locations[pitch], below.vertices[i], above.vertices[i]),
    );
    const borders = band.strips.map((strip, segment) => borderOf(oc, strip, below.curves[segment].range, band.height));
    const sheets = band.strips.map(({ surface, inward }) => ({ surface: sheetSurface(oc, surface), inward }));
    return around((segment, pitch, i) => {
      const edges = [below.edges[i], risers[(i + 1) % count], above.edges[i], risers[i]];
      return sideFace(oc, sheets[segment], locations[pitch], edges, borders[segment]);
    });
  });
  return { faces, bottom: wireOf(oc, levels[0].edges), top: wireOf(oc, levels[bands.length].edges) };
}

export function extrusionSolid(oc: OpenCascade, { outer, holes, height }: Extrusion): TopoDS_Shape {
  if (!(height > TOLERANCE)) throw new Error(`an extrusion has a height of ${height}`);
  const walls = [outer, ...holes].map((wall) => buildWall(oc, wall, height));
  const facing = (shape: TopoDS_Shape, wall: number): TopoDS_Shape => (wall === 0 ? shape : shape.Reversed());
  return solidOfFaces(oc, [
    ...walls.flatMap(({ faces }, i) => faces.map((face) => facing(face, i))),
    levelFace(
      oc,
      0,
      walls.map(({ bottom }, i) => facing(bottom, i)),
    ).Reversed(),
    levelFace(
      oc,
      height,
      walls.map(({ top }, i) => facing(top, i)),
    ),
  ]);
}
