/** The convex solids from which the halves are cast. */
import { boxRoundCells, cellsOf } from "../../../../geometry/probe/cells.ts";
import type { Box3 } from "../../../../geometry/shapes/box.ts";
import type { Frame } from "../../../../geometry/shapes/frame.ts";
import { compose, frameAt, frameFacing, frameOfAxes, IDENTITY } from "../../../../geometry/shapes/frame.ts";
import { prism } from "../../../../geometry/shapes/primitives.ts";
import { signedArea } from "../../../../geometry/shapes/rings.ts";
import { circle, polygon } from "../../../../geometry/shapes/segments.ts";
import type { Casting, CastingStep, Loop, Point2, Point3 } from "../../../../geometry/shapes/shape.ts";
import { added } from "../../../../geometry/shapes/vectors.ts";
import type { Stretch } from "../../stretch.ts";
import { roundedPolygon } from "../outlines.ts";

export const metal = (loop: Loop, height: number, frame: Frame): CastingStep => ({
  shape: prism(loop, height),
  frame,
  cut: false,
});

export const cutAway = ({ shape, frame }: Pick<CastingStep, "shape" | "frame">): CastingStep => ({
  shape,
  frame,
  cut: true,
});

export function rectangle(x: Stretch, y: Stretch, radius = 0): Loop {
  const corners: Point2[] = [
    [x.from, y.from],
    [x.to, y.from],
    [x.to, y.to],
    [x.from, y.to],
  ];
  return radius > 0
    ? roundedPolygon(corners, Math.min(radius, 0.45 * (x.to - x.from), 0.45 * (y.to - y.from)))
    : polygon(corners);
}

export const between = (a: number, b: number): Stretch => ({ from: Math.min(a, b), to: Math.max(a, b) });

/** A block between two levels, whose upright edges may be rounded. */
export const block = (x: Stretch, y: Stretch, z: Stretch, radius = 0): CastingStep =>
  metal(rectangle(x, z, radius), y.to - y.from, frameOfAxes([0, y.to, 0], [1, 0, 0], [0, -1, 0]));

/** A cylinder along z. */
export const barrel = (center: Point2, diameter: number, { from, to }: Stretch): CastingStep =>
  metal(circle(diameter), to - from, frameAt(...center, from));

/** A cylinder over a stretch of `normal`, measured from a point. */
export const stud = (at: Point3, normal: Point3, diameter: number, { from, to }: Stretch): CastingStep =>
  metal(circle(diameter), to - from, frameFacing(added(at, normal, from), normal));

export const drilled = (at: Point3, normal: Point3, diameter: number, stretch: Stretch): CastingStep => ({
  drilled: true,
  ...cutAway(stud(at, normal, diameter, stretch)),
});

/** A plate across x, from the corners of its convex section in (z, y), which may run either way round. */
export function plate(x: number, thickness: number, corners: readonly Point2[]): CastingStep {
  const section = polygon(signedArea(corners) > 0 ? corners : corners.toReversed());
  return metal(section, thickness, frameOfAxes([x + thickness / 2, 0, 0], [0, 0, 1], [-1, 0, 0]));
}

export const movedCasting = ({ steps }: Casting, frame: Frame): Casting => ({
  kind: "casting",
  steps: steps.map((step) => ({ ...step, frame: compose(frame, step.frame) })),
});

export const UP: Point3 = [0, 1, 0];

export const boxOfStep = (step: CastingStep): Box3 =>
  boxRoundCells(cellsOf({ kind: "casting", steps: [{ ...step, cut: false }] }, IDENTITY));

/** In mm: how far a tool runs on past the metal. */
export const OVERRUN = 1;
