/** Patches of a part's surface, and the wrenches by which a support holds them. */
import { cellsOf, metalAt } from "../../../geometry/probe/cells.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { inverseOf, transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, difference, dot, unit } from "../../../geometry/shapes/vectors.ts";
import type { Wrench } from "../../machine/housing/reactions.ts";
import { wrenchAt } from "../../machine/housing/reactions.ts";
import type { Stretch } from "../../machine/stretch.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Region } from "./problem.ts";

/** A region that is given in the coordinates of `frame`. */
export function within(frame: Frame, region: Region): Region {
  const back = inverseOf(frame);
  return (point, normal) => region(transformPoint(back, point), transformVector(back, normal));
}

/** Of a diameter: how far a coarse mesh may lie from a cylinder. */
const ROUND = 0.04;

/** A cylinder about the z of `frame`, which looks outwards (1) or inwards (−1). Without a diameter, any such face. */
export const cylinderIn = (frame: Frame, { from, to }: Stretch, looks: 1 | -1, diameter?: number): Region =>
  within(frame, ([x, y, z], normal) => {
    const radius = Math.hypot(x, y);
    const facing = (looks * (x * normal[0] + y * normal[1])) / radius;
    return Number(z >= from && z <= to && facing > 0.7 && (!diameter || Math.abs((2 * radius) / diameter - 1) < ROUND));
  });

/** The faces within `reach` of a line of contact along `axis`, which look against a force on it. It fades to its edge. */
export const underContact =
  (at: Point3, axis: Point3, length: number, reach: number, looks: Point3): Region =>
  (point, normal) => {
    const arm = difference(point, at);
    const along = dot(arm, axis);
    return Math.abs(along) <= length / 2 && dot(normal, looks) > 0.3
      ? 1 - (dot(arm, arm) - along ** 2) / reach ** 2
      : 0;
  };

/** The flat faces round bolts whose axes are `normal`. */
export const roundBolts =
  (places: readonly Point3[], normal: Point3, radius: number): Region =>
  (point, own) =>
    Number(
      Math.abs(dot(own, normal)) > 0.9 &&
        places.some(
          (place) =>
            Math.hypot(...difference(point, place)) < radius &&
            Math.abs(dot(difference(point, place), normal)) < radius / 8,
        ),
    );

/** In mm: across a fit's play, and into a thin washer. */
const GAPS = [0.1, 0.35];

export function touching(others: readonly Instance[]): Region {
  const cells = others.map((one) => cellsOf(one.part.shape, placeOf(one)));
  return (point, normal) => Number(GAPS.some((gap) => cells.some((own) => metalAt(own, added(point, normal, gap)))));
}

export const EVERYWHERE: Region = () => 1;

export const couple = (moment: Point3): Wrench => ({ force: [0, 0, 0], moment });

/** Unit forces through a point along the axes of `frame`, and unit moments about them, by their indices. */
export function holding(
  frame: Frame,
  at: Point3,
  forces: readonly number[],
  moments: readonly number[] = [],
): Wrench[] {
  const axis = (k: number): Point3 => unit([frame[4 * k], frame[4 * k + 1], frame[4 * k + 2]]);
  return [...forces.map((k) => wrenchAt(at, axis(k))), ...moments.map((k) => couple(axis(k)))];
}

export const ALL = [0, 1, 2];
