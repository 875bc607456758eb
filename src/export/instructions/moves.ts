/** How far from its seat a part is shown before it goes in, and from where that is best seen. */
import { greatest } from "../../../geometry/numeric.ts";
import { roughMesh } from "../../../geometry/preview/rough.ts";
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, difference, dot, scaled } from "../../../geometry/shapes/vectors.ts";
import type { Way } from "../../machine/assembly/ways.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { extentOf } from "../vector/viewpoint.ts";

export interface Move {
  readonly parts: readonly string[];
  /** Straight moves from its seat outwards, in mm. It has none where it cannot get in. */
  readonly legs: readonly Point3[];
}

const cornersOf = new WeakMap<Instance, Point3[]>();

/** Of the box round each. */
function corners(instances: readonly Instance[]): Point3[] {
  return instances.flatMap((instance) => {
    const known = cornersOf.get(instance);
    if (known) return known;
    const { left, right, top, bottom, near, far } = extentOf([roughMesh(instance.part.shape)]);
    const frame = placeOf(instance);
    const own = [left, right].flatMap((x) =>
      [top, bottom].flatMap((y) => [near, far].map((z) => transformPoint(frame, [x, y, z]))),
    );
    cornersOf.set(instance, own);
    return own;
  });
}

function reach(points: readonly Point3[], direction: Point3): [least: number, most: number] {
  return [-greatest(points, (point) => -dot(point, direction)), greatest(points, (point) => dot(point, direction))];
}

const AXES: readonly Point3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

function middleOf(points: readonly Point3[]): Point3 {
  const [x, y, z] = AXES.map((axis) => reach(points, axis)).map(([least, most]) => (least + most) / 2);
  return [x, y, z];
}

const sizeOf = (points: readonly Point3[]): number =>
  greatest(AXES, (axis) => reach(points, axis)[1] - reach(points, axis)[0]);

export const centreOf = (instances: readonly Instance[]): Point3 => middleOf(corners(instances));

/** In sizes of what is there. */
const GAP = 0.08;
const SMALL_PARTS = new Set(["screw", "plug", "dowel", "key"]);

/** A screw stands just out of its hole. Anything else stands clear of what is there; parts of the housing as `all` do together. */
export function moveOf(
  moved: readonly Instance[],
  all: readonly Instance[],
  there: readonly Instance[],
  way: Way = [],
): Move {
  const [own, rest] = [corners(moved), corners(there)];
  const size = sizeOf(rest);
  const isSmall = moved.length === 1 && SMALL_PARTS.has(moved[0].part.type);
  const isAlong = moved[0].part.role === "housing";
  const legs = way.map(({ direction, length }) => {
    const [least, most] = reach(own, direction);
    const clear = isSmall
      ? 1.5 * (most - least)
      : Math.max(0, reach(rest, direction)[1] - reach(corners(isAlong ? all : moved), direction)[0]);
    return scaled(direction, length ?? clear + GAP * size);
  });
  return { parts: moved.map(({ id }) => id), legs };
}

export const offsetOf = ({ legs }: Move): Point3 => legs.reduce((total, leg) => added(total, leg), [0, 0, 0]);

/** Towards the eye: on the side from which the parts come, and far enough across their way to show the gap. */
export function eyeFor(moves: readonly Move[], moved: readonly Instance[], there: readonly Instance[]): Point3 {
  const way = moves.map(offsetOf).reduce((total, one) => added(total, one), [0, 0, 0]);
  const along = scaled(way, 1 / (Math.hypot(...way) || 1));
  const offset = moved.length > 0 ? difference(centreOf(moved), centreOf(there)) : way;
  // What lies near the middle is seen from the usual side.
  const aside = scaled(offset, moved.length > 0 ? 3 / sizeOf(corners(there)) : 0);
  const side = (k: number): number => ((Math.abs(along[k]) > 0.3 ? along[k] : aside[k]) > 0.3 ? 1 : -1);
  const weight = (k: number): number => (Math.abs(along[k]) > 0.7 ? 0.6 : 0.85);
  return [side(0) * weight(0), along[1] < -0.3 ? -0.5 : Math.abs(along[1]) > 0.7 ? 0.75 : 0.55, side(2) * weight(2)];
}
