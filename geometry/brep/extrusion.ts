/** An extrusion's body, with no kernel. It has the faces that `occt/extrusion.ts` gives to booleans and stacks. */
import { frameAt } from "../shapes/frame.ts";
import { pointOn, rotate } from "../shapes/segments.ts";
import type { Extrusion, Point3, Wall } from "../shapes/shape.ts";
import type { Body, BodyEdge, BodyFace, EdgeLoop } from "./body.ts";
import { reversedFace, reversedLoop, TOLERANCE } from "./body.ts";
import { curveOfPoles, curveOfSegment, withOpenSegments } from "./curves.ts";
import { levelOf, wallSurfaces } from "./wall-surfaces.ts";

/** Adds a wall's vertices and edges to the lists. Its faces look out of its loop. */
function addWall(
  vertices: Point3[],
  edges: BodyEdge[],
  wall: Wall,
  height: number,
): { faces: BodyFace[]; bottom: EdgeLoop; top: EdgeLoop } {
  const loop = withOpenSegments(wall.loop);
  const { repeat = 1 } = loop;
  const surfaces = wallSurfaces({ ...wall, loop }, height);
  const { segments, bands } = surfaces;
  const angles = Array.from({ length: repeat }, (_, i) => (2 * Math.PI * i) / repeat);
  const frames = angles.map((angle) => frameAt(0, 0, 0, angle));
  const count = repeat * segments.length;
  const around = <Item>(make: (segment: number, pitch: number, index: number) => Item): Item[] =>
    Array.from({ length: count }, (_, i) => make(i % segments.length, Math.floor(i / segments.length), i));
  const addEdge = (edge: BodyEdge): number => edges.push(edge) - 1;

  const levels = Array.from({ length: bands.length + 1 }, (_, level) => {
    const { section, place } = levelOf(wall, surfaces, height, level);
    const starts = section.map((segment) => pointOn(segment, 0));
    const curves = section.map((segment) => curveOfSegment(segment, place));
    const corners = around((segment, pitch) => vertices.push(place(rotate(starts[segment], angles[pitch]))) - 1);
    const rim = around((segment, pitch, i) =>
      addEdge({ curve: curves[segment], frame: frames[pitch], from: corners[i], to: corners[(i + 1) % count] }),
    );
    return { corners, rim };
  });

  const faces = bands.flatMap((band, level) => {
    const [below, above] = [levels[level], levels[level + 1]];
    const paths = segments.map((segment, i) =>
      curveOfPoles(band.path(pointOn(segment, 0), wall.crown?.turns[i][0]), band.knots),
    );
    const risers = around((segment, pitch, i) =>
      addEdge({ curve: paths[segment], frame: frames[pitch], from: below.corners[i], to: above.corners[i] }),
    );
    return around((segment, pitch, i) => ({
      surface: band.strips[segment].surface,
      frame: frames[pitch],
      outward: !band.strips[segment].inward,
      loops: [[below.rim[i], risers[(i + 1) % count], ~above.rim[i], ~risers[i]]],
    }));
  });
  return { faces, bottom: levels[0].rim, top: levels[bands.length].rim };
}

export function extrusionBody({ outer, holes, height }: Extrusion): Body {
  if (!(height > TOLERANCE)) throw new Error(`an extrusion has a height of ${height}`);
  const vertices: Point3[] = [];
  const edges: BodyEdge[] = [];
  const walls = [outer, ...holes].map((wall) => addWall(vertices, edges, wall, height));
  const end = (z: number, side: "bottom" | "top"): BodyFace => ({
    surface: { kind: "plane", axes: { origin: [0, 0, z], z: [0, 0, 1], x: [1, 0, 0] }, sizes: [] },
    outward: true,
    loops: walls.map((wall, i) => (i === 0 ? wall[side] : reversedLoop(wall[side]))),
  });
  const sides = walls.flatMap(({ faces }, i) => (i === 0 ? faces : faces.map(reversedFace)));
  return { vertices, edges, shells: [[...sides, reversedFace(end(0, "bottom")), end(height, "top")]] };
}
