/** The room that the two shafts of a corner leave each other. */
import { greatest } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { axisOf, inverseOf, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import type { PlacedPort } from "../../gearing/banks.ts";
import type { Stretch } from "../stretch.ts";
import { OFF_PLANE, offsetOf } from "./units.ts";

export interface Corner {
  /** Where the axes cross as seen from above: z in the inlet, and in the outlet. */
  readonly crossing: readonly [number, number];
  /** Of the angle from the way back along the input to the way out along the output. */
  readonly cosine: number;
  readonly sine: number;
  /** The axes do not meet, as a worm's and its wheel's do not. */
  readonly skew: boolean;
  /** Of a box round the first gear, in the outlet's frame. */
  readonly firstGear: readonly Point3[];
}

export function cornerOf(inlet: PlacedPort, outlet: PlacedPort): Corner {
  const frame = outlet.frame as Frame;
  const [[x, , z], [alongX, , alongZ], back] = [originOf(frame), axisOf(frame), inverseOf(frame)];
  const onOutlet = -x / alongX;
  const firstGear = inlet.sweeps.flatMap((sweep) =>
    [sweep.z, sweep.z + sweep.length].flatMap((end) =>
      [-1, 1].flatMap((side) =>
        [-1, 1].map((height) =>
          transformPoint(back, [(side * sweep.diameter) / 2, (height * sweep.diameter) / 2, end]),
        ),
      ),
    ),
  );
  return {
    crossing: [z + onOutlet * alongZ, onOutlet],
    cosine: -alongZ,
    sine: Math.abs(alongX),
    skew: Math.abs(offsetOf(frame)) > OFF_PLANE,
    firstGear,
  };
}

/** How far the wheel reaches from the crossing: back along the input for 1, and onwards for −1. */
export const wheelReach = ({ crossing, cosine, sine }: Corner, { sweeps }: PlacedPort, way: number): number =>
  greatest(
    sweeps,
    ({ z, length, diameter }) =>
      greatest([z, z + length], (end) => way * (end - crossing[1]) * cosine) + (sine * diameter) / 2,
  );

/** How far from the crossing a sleeve of radius `own` must begin, to clear one of radius `other` on the other axis. */
export const standOff = ({ cosine, sine }: Corner, own: number, other: number): number => (own * cosine + other) / sine;

/** Along the outlet's z: the wheel with the first gear. */
export const laneOf = ({ firstGear }: Corner, { length }: PlacedPort): Stretch => ({
  from: -Math.ceil(
    Math.max(
      0,
      greatest(firstGear, ([, , z]) => -z),
    ),
  ),
  to: Math.max(
    length,
    greatest(firstGear, ([, , z]) => z),
  ),
});
