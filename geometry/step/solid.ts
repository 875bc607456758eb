/** A body as the geometry and topology of ISO 10303-42. Readers project the edges onto the faces themselves. */
import type { Axes, BodyCurve, BodyFace, BodySurface, EdgeLoop, Knots, PlacedBody } from "../brep/body.ts";
import { reversedFace } from "../brep/body.ts";
import { compose, transformPoint, transformVector, type Frame } from "../shapes/frame.ts";
import type { Point3 } from "../shapes/shape.ts";
import { length, list, real, type Records } from "./records.ts";

const ENTITIES = {
  circle: "CIRCLE",
  ellipse: "ELLIPSE",
  hyperbola: "HYPERBOLA",
  parabola: "PARABOLA",
  plane: "PLANE",
  cylinder: "CYLINDRICAL_SURFACE",
  cone: "CONICAL_SURFACE",
  sphere: "SPHERICAL_SURFACE",
  torus: "TOROIDAL_SURFACE",
} as const;

const logical = (value: boolean): string => (value ? ".T." : ".F.");

/** No record names a parameter, so knots may be scaled: uniform ones become whole numbers. */
function knotValues({ values }: Knots): string {
  const span = (values[values.length - 1] - values[0]) / (values.length - 1);
  return list(values.map((value) => real((value - values[0]) / span)));
}

/** The ends of an edge's curve, and of a surface's first and last rows, lie on vertices. */
const polesOf = (out: Records, poles: readonly Point3[], frame: Frame, endsOnVertices = true): string =>
  list(
    poles.map((pole, i) => {
      const point = transformPoint(frame, pole);
      return endsOnVertices && (i === 0 || i === poles.length - 1) ? out.point(point) : out.pole(point);
    }),
  );

function elementary(
  out: Records,
  { kind, axes, sizes }: { kind: keyof typeof ENTITIES; axes: Axes; sizes: readonly number[] },
  frame: Frame,
): string {
  const placement = out.placement({
    origin: transformPoint(frame, axes.origin),
    z: transformVector(frame, axes.z),
    x: transformVector(frame, axes.x),
  });
  // A cone's second size is an angle.
  const numbers = sizes.map((size, i) => (kind === "cone" && i === 1 ? real(size) : length(size)));
  return out.shared(`${ENTITIES[kind]}${list(["''", out.shared(placement), ...numbers])}`);
}

function writeCurve(out: Records, curve: BodyCurve, frame: Frame): string {
  if (curve.kind === "line") {
    const vector = out.shared(`VECTOR('',${out.direction(transformVector(frame, curve.along))},1.)`);
    return out.add(`LINE('',${out.point(transformPoint(frame, curve.origin))},${vector})`);
  }
  if (curve.kind !== "spline") return elementary(out, curve, frame);
  const { poles, knots, weights } = curve;
  const shape = `${knots.degree},${polesOf(out, poles, frame)},.UNSPECIFIED.,.F.,.F.`;
  const spacing = `${list(knots.counts)},${knotValues(knots)},.UNSPECIFIED.`;
  return out.add(
    weights
      ? `(BOUNDED_CURVE()B_SPLINE_CURVE(${shape})B_SPLINE_CURVE_WITH_KNOTS(${spacing})CURVE()\n` +
          `GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE(${list(weights.map(real))})REPRESENTATION_ITEM(''))`
      : `B_SPLINE_CURVE_WITH_KNOTS('',${shape},${spacing})`,
  );
}

function writeSurface(out: Records, surface: BodySurface, frame: Frame): string {
  if (surface.kind === "revolved") {
    const origin = out.point(transformPoint(frame, surface.origin));
    const axis = out.shared(`AXIS1_PLACEMENT('',${origin},${out.direction(transformVector(frame, surface.axis))})`);
    return out.add(`SURFACE_OF_REVOLUTION('',${writeCurve(out, surface.curve, frame)},${axis})`);
  }
  if (surface.kind !== "spline") return elementary(out, surface, frame);
  const { poles, u, v } = surface;
  const grid = poles.map((row, i) => polesOf(out, row, frame, i === 0 || i === poles.length - 1)).join(",\n");
  return out.add(
    `B_SPLINE_SURFACE_WITH_KNOTS('',${u.degree},${v.degree},(${grid}),.UNSPECIFIED.,.F.,.F.,.F.,\n` +
      `${list(u.counts)},${list(v.counts)},${knotValues(u)},${knotValues(v)},.UNSPECIFIED.)`,
  );
}

export function writeSolid(out: Records, { body, frame }: PlacedBody): string {
  const within = (inner?: Frame): Frame => (inner ? compose(frame, inner) : frame);
  const vertices = body.vertices.map((point) => out.add(`VERTEX_POINT('',${out.point(transformPoint(frame, point))})`));
  const edges: string[] = [];
  const edgeAt = (index: number): string => {
    const { curve, frame: inner, from, to } = body.edges[index];
    return (edges[index] ??= out.add(
      `EDGE_CURVE('',${vertices[from]},${vertices[to]},${writeCurve(out, curve, within(inner))},.T.)`,
    ));
  };
  const writeLoop = (loop: EdgeLoop): string => {
    const uses = loop.map((use) =>
      out.add(`ORIENTED_EDGE('',*,*,${edgeAt(use < 0 ? ~use : use)},${logical(use >= 0)})`),
    );
    return out.add(`EDGE_LOOP('',${list(uses)})`);
  };
  const writeFace = ({ surface, frame: inner, outward, loops }: BodyFace): string => {
    const [first] = loops;
    // A whole ball has no boundary but its seam, and STEP bounds it by a point.
    const isBall = surface.kind === "sphere" && loops.length === 1 && first.length === 2 && first[0] === ~first[1];
    const borders = isBall
      ? [out.add(`VERTEX_LOOP('',${vertices[body.edges[Math.max(...first)].from]})`)]
      : loops.map(writeLoop);
    const bounds = borders.map((border) => out.add(`FACE_BOUND('',${border},.T.)`));
    return out.add(
      `ADVANCED_FACE('',${list(bounds)},${writeSurface(out, surface, within(inner))},${logical(outward)})`,
    );
  };
  const writeShell = (faces: readonly BodyFace[]): string => out.add(`CLOSED_SHELL('',${list(faces.map(writeFace))})`);

  const [faces, ...hollows] = body.shells;
  const outer = writeShell(faces);
  const voids = hollows.map((one) => out.add(`ORIENTED_CLOSED_SHELL('',*,${writeShell(one.map(reversedFace))},.F.)`));
  out.forget();
  return out.add(voids.length > 0 ? `BREP_WITH_VOIDS('',${outer},${list(voids)})` : `MANIFOLD_SOLID_BREP('',${outer})`);
}
