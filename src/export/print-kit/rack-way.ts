/** How far a model's rack can travel. After a corner, the crank or another stage may stand in its way. */
import { greatest } from "../../../geometry/numeric.ts";
import { roughMesh } from "../../../geometry/preview/rough.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { axisOf, compose, inverseOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { extentOf } from "../vector/viewpoint.ts";

/** In mm, round the rack: room for its guide's cheeks, and to spare. */
const CLEAR = 4;

/** The corners of a box round all that a part sweeps, in the rack's frame. Corner k and corner k + 2^n share an edge. */
function boxOf(one: Instance, toRack: Frame): Point3[] {
  const mesh = roughMesh(one.part.shape);
  const { left, right, top, bottom, near, far } = extentOf([mesh]);
  const { movement } = one;
  const reach = greatest([left, right, top, bottom], Math.abs) + (movement.kind === "orbit" ? movement.radius : 0);
  const turns = movement.kind !== "fixed" && !movement.seat;
  const [xs, ys] = turns
    ? [
        [-reach, reach],
        [-reach, reach],
      ]
    : [
        [left, right],
        [top, bottom],
      ];
  const frame = compose(toRack, turns ? movement.frame : placeOf(one));
  return xs.flatMap((x) => ys.flatMap((y) => [near, far].map((z) => transformPoint(frame, [x, y, z]))));
}

/** How near to the pinion, along the rack, a box comes within the rack's lane. */
function nearestIn(corners: readonly Point3[], [from, to]: readonly number[]): number {
  const places = corners.flatMap(([x, , z], k) => [
    ...(from <= z && z <= to ? [x] : []),
    ...[1, 2, 4].flatMap((bit) => {
      const [nextX, , nextZ] = corners[k | bit];
      const crossed = [from, to].filter((edge) => (z - edge) * (nextZ - edge) < 0);
      return crossed.map((edge) => x + ((nextX - x) * (edge - z)) / (nextZ - z));
    }),
  ]);
  return Math.min(...places) < 0 && Math.max(...places) > 0 ? 0 : Math.min(...places.map(Math.abs));
}

/** The longest stroke that keeps the rack clear, where its own is longer. */
export function clearStroke(instances: readonly Instance[]): number | undefined {
  const rack = instances.find(({ movement }) => movement.kind === "slide");
  if (rack?.movement.kind !== "slide") return undefined;
  const { frame, stroke, travel } = rack.movement;
  const { left, right, bottom: height, near, far } = extentOf([roughMesh(rack.part.shape)]);
  const toRack = inverseOf(frame);
  // What lies along the pinion's axis is laid out beside the rack already.
  const isAskew = ({ movement }: Instance): boolean => axisOf(compose(toRack, movement.frame))[2] < 1 - 1e-9;
  const boxes = instances
    .filter((one) => one.part.type !== "base" && one.id !== "stand.guide" && isAskew(one))
    .map((one) => boxOf(one, toRack))
    .filter((corners) => corners.some(([, y]) => y < height + CLEAR));
  const free = Math.min(...boxes.map((corners) => nearestIn(corners, [near - CLEAR, far + CLEAR]))) - CLEAR;
  const reach = greatest([left, right], (end) => Math.abs(end + travel.start)) + stroke / 2;
  // A shorter stroke shortens the bar too, by whole teeth.
  return reach > free ? Math.floor(stroke - (reach - free)) : undefined;
}
