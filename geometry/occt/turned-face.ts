/** A turned face whose edges may be splines, such as the land of a tooth or the cone on which teeth end. */
import type { Handle_Geom2d_Curve, TopLoc_Location, TopoDS_Edge, TopoDS_Shape } from "opencascade.js";
import { range } from "../numeric.ts";
import { radiusOf, turnBetween, turnedAboutZ } from "../shapes/patch.ts";
import { distance, polar } from "../shapes/segments.ts";
import type { Meridian, Point2, Point3 } from "../shapes/shape.ts";
import { polesThrough, splinePoint } from "../shapes/spline.ts";
import { splineOnSurface } from "./curves.ts";
import type { OpenCascade } from "./kernel.ts";
import type { Curve } from "./topology.ts";
import { TOLERANCE, wireOf } from "./topology.ts";
import type { TurnedSurface } from "./turned-surface.ts";
import { turnedSurface } from "./turned-surface.ts";

/** A curve, with the point at each share of its range. */
export interface Track {
  readonly curve: Curve;
  readonly at: (t: number) => Point3;
  /** Of a spline. Lines and circles have none, and are straight in the (u, v) of a turned face. */
  readonly spans?: number;
}

/** An edge as a face runs along it. Its track is that of the first pitch, which `turn` takes to its own. */
export interface Step {
  readonly edge: TopoDS_Edge;
  readonly track: Track;
  readonly turn: number;
  readonly backwards?: boolean;
}

export const back = (steps: readonly Step[]): Step[] =>
  steps.map((step) => ({ ...step, backwards: !step.backwards })).reverse();

export const wireAlong = (oc: OpenCascade, steps: readonly Step[]): TopoDS_Shape =>
  wireOf(
    oc,
    steps.map(({ edge, backwards }) => (backwards ? edge.Reversed() : edge)),
  );

/** How far a point in (radius, z) lies from the line or the circle of a piece. */
function offPiece(piece: Meridian, point: Point2): number {
  if (piece.kind === "arc") return Math.abs(distance(point, piece.center) - piece.radius);
  const { from, to } = piece;
  const twice = (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
  return Math.abs(twice) / distance(from, to);
}

/** The paths in (u, v) of a closed round of steps, and the direction of a seam that they keep clear of. */
function unrolled(steps: readonly Step[]): { seam: number; points: (readonly [angle: number, at: Point2])[][] } {
  let [last, angle, least] = [[1, 0, 0] as Point3, 0, Infinity];
  const points = steps.map(({ track, turn, backwards }) => {
    const count = Math.max(4, 2 * (track.spans ?? 0));
    const own = range(0, count).map((i) => {
      const point = turnedAboutZ(track.at(backwards ? 1 - i / count : i / count), turn);
      angle += turnBetween(last, point);
      [last, least] = [point, Math.min(least, angle)];
      return [angle, [radiusOf(point), point[2]]] as const;
    });
    return backwards ? own.reverse() : own;
  });
  return { seam: least - 0.01, points };
}

interface TurnedFace extends TurnedSurface {
  readonly paths: readonly Handle_Geom2d_Curve[];
  /** For each edge: a spline lies on the face only as nearly as it was fitted. */
  readonly tolerances: readonly number[];
}

export function planTurned(oc: OpenCascade, piece: Meridian, steps: readonly Step[]): TurnedFace {
  const { seam, points } = unrolled(steps);
  const turned = turnedSurface(oc, piece, seam);
  const strays = new Map<Track, number>();
  const tolerances = steps.map(({ track }) => {
    const count = 6 * (track.spans ?? 1);
    const off = (i: number): number => offPiece(piece, [radiusOf(track.at(i / count)), track.at(i / count)[2]]);
    if (!strays.has(track)) strays.set(track, TOLERANCE + 2 * Math.max(...range(0, count).map(off)));
    return strays.get(track) as number;
  });
  const { v } = turned;
  if (!v) return { paths: [], tolerances, ...turned };
  const paths = steps.map(({ track: { spans, curve, at } }, i) => {
    const [us, vs] = [points[i].map(([angle]) => angle - seam), points[i].map(([, point]) => v(point))];
    if (!spans)
      return splineOnSurface(
        oc,
        [0, us.length - 1].map((k): Point2 => [us[k], vs[k]]),
        curve.range,
      );
    const [alongU, alongV] = [polesThrough(us), polesThrough(vs)];
    const poles = alongU.map((u, k): Point2 => [u, alongV[k]]);
    // The path strays along the face as well, between the points that it was fitted to.
    for (let k = 1; k < us.length; k++) {
      const t = (k - 0.5) / (us.length - 1);
      const [[u, height], point] = [splinePoint(poles, t), turnedAboutZ(at(t), steps[i].turn)];
      const round = radiusOf(point) * turnBetween([...polar(1, u + seam), 0], point);
      const up = (height - v([radiusOf(point), point[2]])) * (piece.kind === "arc" ? piece.radius : 1);
      tolerances[i] = Math.max(tolerances[i], 3 * Math.hypot(round, up));
    }
    return splineOnSurface(oc, poles, 1);
  });
  return { paths, tolerances, ...turned };
}

/** The steps run counter-clockwise round it, as seen from outside. */
export function turnedFace(
  oc: OpenCascade,
  plan: TurnedFace,
  location: TopLoc_Location,
  steps: readonly Step[],
): TopoDS_Shape {
  const { surface, inward, paths, tolerances } = plan;
  const builder = new oc.BRep_Builder();
  const face = new oc.TopoDS_Face();
  builder.MakeFace_3(face, surface, location, TOLERANCE);
  steps.forEach(({ edge }, i) => {
    if (paths[i]) builder.UpdateEdge_5(edge, paths[i], surface, location, tolerances[i]);
    else builder.UpdateEdge_19(edge, tolerances[i]);
    for (const end of [oc.TopExp.FirstVertex(edge, false), oc.TopExp.LastVertex(edge, false)])
      builder.UpdateVertex_6(end, tolerances[i]);
  });
  builder.Add(face, wireAlong(oc, inward ? back(steps) : steps));
  return inward ? face.Reversed() : face;
}
