/** A cylinder with keyways, face by face. As a boolean it takes fifty times as long, and every shaft has some. */
import type { TopoDS_Face, TopoDS_Shape } from "opencascade.js";
import { FIT_TOLERANCE } from "../brep/curves.ts";
import { wallSurfaces } from "../brep/wall-surfaces.ts";
import { isIdentity, transformPoint } from "../shapes/frame.ts";
import { prism } from "../shapes/primitives.ts";
import { circle, pointOn, rotateLoop } from "../shapes/segments.ts";
import type { Composite, Extrusion, Loop, Placed, Point2, Point3, Segment, Shape } from "../shapes/shape.ts";
import { fitSpline, splineThrough } from "../shapes/spline.ts";
import { lineCurve, pathOnSurface, segmentCurve, sheetSurface, splineCurve, splineOnSurface } from "./curves.ts";
import { extrusionSolid, sideFace } from "./extrusion.ts";
import type { OpenCascade } from "./kernel.ts";
import { edgeOn, levelFace, locationOf, solidOfFaces, subShapes, TOLERANCE, vertexAt, wireOf } from "./topology.ts";

/** In its own frame, x runs along the shaft and z outwards from the floor, which is `floor` from the axis. */
interface Keyway {
  readonly loop: Loop;
  readonly frame: Placed["frame"];
  readonly floor: number;
  /** 0 on +x, and 1 on −x. */
  readonly side: number;
}

interface KeyedCylinder {
  readonly radius: number;
  readonly height: number;
  readonly keyways: readonly Keyway[];
}

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1e-9;

const isPlainPrism = (shape: Shape): shape is Extrusion =>
  shape.kind === "extrusion" &&
  shape.holes.length === 0 &&
  !shape.outer.twist &&
  !shape.outer.slant &&
  !shape.outer.loop.repeat;

function radiusOf({ segments }: Loop): number | undefined {
  const radii = segments.map((one) => (one.kind === "arc" && Math.hypot(...one.center) === 0 ? one.radius : NaN));
  return radii.every((radius) => radius === radii[0]) ? radii[0] : undefined;
}

/** The tool as a keyway: it must stand square on the shaft, leave a wall all round, and cut right out of it. */
function keywayOf({ shape, frame }: Placed, radius: number, height: number): Keyway | undefined {
  const isSquare = isNear(frame[2], 1) && isNear(Math.abs(frame[8]), 1) && isNear(frame[13], 0);
  if (!isPlainPrism(shape) || !isSquare) return undefined;
  const { loop } = shape.outer;
  const floor = frame[12] * frame[8];
  const isInside = ([x, y]: Point2): boolean =>
    Math.hypot(floor, y) < 0.999 * radius && Math.abs(frame[14] + x - height / 2) < height / 2 - 100 * TOLERANCE;
  // Each arc is a half circle that points along the shaft, so these three points are its extremes.
  const isStadium = (one: Segment): boolean =>
    one.kind === "line"
      ? isNear(one.from[1], one.to[1])
      : one.kind === "arc" && isNear(one.sweep, Math.PI) && isNear(Math.cos(one.start), 0);
  const fits = loop.segments.every((one) => isStadium(one) && [0, 0.5, 1].every((t) => isInside(pointOn(one, t))));
  return fits && floor > 0 && floor + shape.height >= radius
    ? { loop, frame, floor, side: frame[8] > 0 ? 0 : 1 }
    : undefined;
}

/** Nothing unless the composite is a solid cylinder with a round-ended keyway on +x, on −x, or on both. */
export function asKeyedCylinder({ add, cut }: Composite): KeyedCylinder | undefined {
  const [{ shape, frame }] = add;
  if (add.length > 1 || !isPlainPrism(shape) || !isIdentity(frame)) return undefined;
  const radius = radiusOf(shape.outer.loop);
  if (radius === undefined) return undefined;
  const keyways = cut.flatMap((tool) => keywayOf(tool, radius, shape.height) ?? []);
  const sides = new Set(keyways.map(({ side }) => side));
  return sides.size === cut.length ? { radius, height: shape.height, keyways } : undefined;
}

/** Opens the keyway in `half`, a face whose angle runs from 0 to π across it, and returns the keyway's own faces. */
function cutKeyway(oc: OpenCascade, half: TopoDS_Face, radius: number, { loop, frame, floor }: Keyway): TopoDS_Shape[] {
  const [builder, here, place] = [new oc.BRep_Builder(), new oc.TopLoc_Location_1(), locationOf(oc, frame)];
  const { segments } = loop;
  const depthAt = ([, y]: Point2): number => Math.sqrt(radius ** 2 - y ** 2) - floor;
  const starts = segments.map((segment) => pointOn(segment, 0));
  const [feet, tops] = [0, 1].map((rise) => starts.map((start): Point3 => [...start, rise * depthAt(start)]));
  const [lower, upper] = [feet, tops].map((corners) => corners.map((corner) => vertexAt(oc, corner)));
  const risers = starts.map((_, i) => edgeOn(oc, lineCurve(oc, feet[i], tops[i]), here, lower[i], upper[i]));
  const [{ strips }] = wallSurfaces({ loop }, 1).bands;

  const walls = segments.map((segment, i) => {
    const next = (i + 1) % segments.length;
    const plan = (t: number): Point2 => pointOn(segment, t);
    const onWall = (t: number): Point2 => strips[i].uv(t, depthAt(plan(t)));
    const onShaft = (t: number): Point2 => {
      const [x, y, z] = transformPoint(frame, [...plan(t), depthAt(plan(t))]);
      return [Math.PI / 2 + Math.atan(y / x), z];
    };
    const spans = Math.max(...[plan, onWall].map((curve) => fitSpline(curve, FIT_TOLERANCE).poles.length - 3));
    const depths = splineThrough(onWall, spans);
    const poles = splineThrough(plan, spans).map((pole, k): Point3 => [...pole, depths[k][1]]);
    const edge = segment.kind === "line" ? lineCurve(oc, tops[i], tops[next]) : splineCurve(oc, poles, 1);
    const base = segmentCurve(oc, segment, (point) => [...point, 0]);
    const [bottom, rim] = [
      edgeOn(oc, base, here, lower[i], lower[next]),
      edgeOn(oc, edge, here, upper[i], upper[next]),
    ];
    const pathOf = (curve: (t: number) => Point2): ReturnType<typeof splineOnSurface> =>
      splineOnSurface(oc, segment.kind === "line" ? [curve(0), curve(1)] : splineThrough(curve, spans), edge.range);
    const { uv } = strips[i];
    const border = [
      pathOnSurface(oc, uv(0, 0), uv(1, 0), base.range),
      pathOnSurface(oc, uv(1, 0), onWall(1), tops[next][2]),
      pathOf(onWall),
      pathOnSurface(oc, uv(0, 0), onWall(0), tops[i][2]),
    ];
    const face = sideFace(
      oc,
      { ...strips[i], surface: sheetSurface(oc, strips[i].surface) },
      here,
      [bottom, risers[next], rim, risers[i]],
      border,
    );
    const placedRim = oc.TopoDS.Edge_1(rim.Moved(place, false));
    builder.UpdateEdge_3(placedRim, pathOf(onShaft), half, TOLERANCE);
    return { face: face.Reversed(), bottom, placedRim };
  });

  // A face that belongs to a shell is locked.
  half.Free_2(true);
  builder.Add(
    half,
    wireOf(
      oc,
      walls.map(({ placedRim }) => placedRim),
    ).Reversed(),
  );
  const floorFace = levelFace(oc, 0, [
    wireOf(
      oc,
      walls.map(({ bottom }) => bottom),
    ),
  ]);
  return [floorFace, ...walls.map(({ face }) => face)].map((face) => face.Moved(place, false));
}

export function keyedCylinderSolid(oc: OpenCascade, { radius, height, keyways }: KeyedCylinder): TopoDS_Shape {
  // Its two halves come first among the faces, and are centred on +x and −x.
  const plain = extrusionSolid(oc, prism(rotateLoop(circle(2 * radius), -Math.PI / 2), height));
  const faces = subShapes(oc, plain, "FACE");
  const pockets = keyways.flatMap((keyway) => cutKeyway(oc, oc.TopoDS.Face_1(faces[keyway.side]), radius, keyway));
  return solidOfFaces(oc, [...faces, ...pockets]);
}
