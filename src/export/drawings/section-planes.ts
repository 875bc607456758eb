/** The planes in which a gearbox is cut. Each lies along the shafts of one bank. */
import { inverseOf, transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { cross, difference, dot } from "../../../geometry/shapes/vectors.ts";
import type { Train } from "../../train/train.ts";
import { distinct, same, samePlace } from "./features.ts";

export interface Plane {
  readonly bank: number;
  readonly origin: Point2;
  readonly along: Point2;
  /** It is upright, and passes through the contact of an angle drive. */
  readonly upright?: boolean;
}

export const axesOf = ({ shafts }: Train, bank = 0): Point2[] =>
  distinct(
    shafts.flatMap((line) => (line.bank === bank ? [line.axis] : [])),
    samePlace,
  );

export const normalOf = ({ along }: Plane): Point3 => [-along[1], along[0], 0];

function towards(x: number, y: number): Point2 {
  const angle = Math.atan2(y, x);
  const way = Math.cos(angle) < -1e-9 ? -1 : 1;
  return [way * Math.cos(angle), way * Math.sin(angle)];
}

/** Through each shaft of an angle drive, and the point at which its teeth touch. */
const contactPlanes = ({ stages }: Train): Plane[] =>
  stages.flatMap(({ stage: { angleMesh }, ports }) =>
    (angleMesh ? ports : []).map(({ bank, axis, frame }) => {
      const { pitchPoint = [1, 0, 0] as const } = angleMesh ?? {};
      const [x, y] = frame ? transformPoint(inverseOf(frame), pitchPoint) : pitchPoint;
      return { bank, origin: axis, along: towards(x, y), upright: same(x, 0) };
    }),
  );

/** Whether a line of the assembly lies in the plane. */
export function holds({ machine: { frames } }: Train, plane: Plane, point: Point3, direction: Point3): boolean {
  const normal = transformVector(frames[plane.bank], normalOf(plane));
  const origin = transformPoint(frames[plane.bank], [...plane.origin, 0]);
  return Math.abs(dot(normal, direction)) < 1e-6 && same(dot(normal, difference(point, origin)), 0);
}

/** Planes through each shaft and the next. Shafts in one line share a plane, and so do those of a bevel pair. */
export function planesOf(train: Train): Plane[] {
  const { frames } = train.machine;
  const atContacts = contactPlanes(train);
  const all = train.banks.flatMap((_, bank): Plane[] => {
    const axes = axesOf(train, bank);
    const own = [
      ...axes.slice(1).map(([x, y], i) => ({ bank, origin: axes[i], along: towards(x - axes[i][0], y - axes[i][1]) })),
      ...atContacts.filter((plane) => plane.bank === bank),
    ];
    return own.length > 0 ? own : [{ bank, origin: axes[0], along: [1, 0] }];
  });
  const normalIn = (plane: Plane): Point3 => transformVector(frames[plane.bank], normalOf(plane));
  return distinct(
    all,
    (a, b) =>
      Math.hypot(...cross(normalIn(a), normalIn(b))) < 1e-6 &&
      holds(train, a, transformPoint(frames[b.bank], [...b.origin, 0]), [0, 0, 0]),
  );
}
