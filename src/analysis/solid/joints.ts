/** How a force and a torque pass between a shaft and a hub. */
import { sum } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { axisOf, originOf, transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import { added, cross, difference, dot } from "../../../geometry/shapes/vectors.ts";
import type { Wrench } from "../../machine/housing/reactions.ts";
import { wrenchAt } from "../../machine/housing/reactions.ts";
import type { Stretch } from "../../machine/stretch.ts";
import { middleOf, widened } from "../../machine/stretch.ts";
import type { Load, Patch, Support } from "./problem.ts";
import { ALL, couple, cylinderIn, holding, within } from "./regions.ts";

/** A seat about the z of `frame`, whose first keyway lies on +x. */
export interface JointFace extends Stretch {
  readonly name: string;
  readonly frame: Frame;
  /** Left out where it is no plain cylinder, as under a spline or flats. */
  readonly diameter?: number;
  /** 1 on a shaft, and −1 in a hub. */
  readonly looks: 1 | -1;
  readonly keyway?: { readonly width: number; readonly depth: number; readonly count?: number };
}

/** Of a seat's length: each end carries nothing, as a hub's or a ring's edge is chamfered and a shoulder undercut. */
const IDLE_END = 0.12;

export const torqueAbout = (frame: Frame, { force, moment }: Wrench): number =>
  dot(axisOf(frame), difference(moment, cross(originOf(frame), force)));

export function seatPatch(face: JointFace): Patch {
  const { name, frame, from, to, looks, diameter } = face;
  const bearing = widened(face, -IDLE_END * (to - from));
  const region = diameter
    ? cylinderIn(frame, bearing, looks, diameter)
    : within(frame, ([, , z], normal) => Number(z >= bearing.from && z <= bearing.to && Math.abs(normal[2]) < 0.5));
  return { name, region, at: transformPoint(frame, [0, 0, middleOf(face)]) };
}

/** The flanks that take a torque of this sign, and what they take of each N·mm of it. */
function flankOf(face: JointFace, sign: number): (Patch & { wrench: Wrench }) | undefined {
  const { name, frame, from, to, looks, diameter, keyway } = face;
  if (!keyway || !diameter) return undefined;
  const { width, depth, count = 1 } = keyway;
  const radius = diameter / 2 - (looks * depth) / 2;
  const at = transformPoint(frame, [radius, (sign * width) / 2, middleOf(face)]);
  const region = within(frame, ([x, y, z], normal) =>
    Number(
      z > from &&
        z < to &&
        Math.abs(Math.abs(y) - width / 2) < width / 8 &&
        Math.abs((count > 1 ? Math.abs(x) : x) - radius) < depth &&
        -sign * Math.sign(x) * normal[1] > 0.9,
    ),
  );
  const wrench = count > 1 ? couple(axisOf(frame)) : wrenchAt(at, transformVector(frame, [0, 1 / radius, 0]));
  // In a hub the keyway's corner is the notch. On a shaft that is its round end, which is found as any fillet is.
  const corner = transformPoint(frame, [diameter / 2 + depth, (sign * width) / 2, middleOf(face)]);
  const detail = looks < 0 ? { at: corner, radius: depth / 2, size: depth / 4 } : undefined;
  return { name: `${name}, key`, at, region, wrench, detail };
}

const plus = (a: Wrench, b: Wrench, times: number): Wrench => ({
  force: added(a.force, b.force, times),
  moment: added(a.moment, b.moment, times),
});

/** A key takes all the torque on its flank, and the seat the rest. */
export function jointLoads(face: JointFace, wrench: Wrench): Load[] {
  const torque = torqueAbout(face.frame, wrench);
  const flank = Math.abs(torque) > 1e-6 ? flankOf(face, Math.sign(torque)) : undefined;
  const seat = { ...seatPatch(face), pressed: face.diameter !== undefined };
  if (!flank) return [{ ...seat, wrench }];
  return [
    { ...flank, wrench: plus(couple([0, 0, 0]), flank.wrench, torque) },
    { ...seat, wrench: plus(wrench, flank.wrench, -torque) },
  ];
}

/** The same as supports, of a part under these loads. */
export function jointSupports(face: JointFace, loads: readonly Load[]): Support[] {
  const torque = sum(loads.map(({ wrench }) => torqueAbout(face.frame, wrench)));
  const [flank, seat] = [flankOf(face, torque > 0 ? -1 : 1), seatPatch(face)];
  return [
    { ...seat, pressed: face.diameter !== undefined, holds: holding(face.frame, seat.at, ALL, flank ? [0, 1] : ALL) },
    ...(flank
      ? [{ name: flank.name, at: flank.at, region: flank.region, detail: flank.detail, holds: [flank.wrench] }]
      : []),
  ];
}
