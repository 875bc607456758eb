/** What the stages that turn a corner share: the side that they turn to, their outlet's frame, and their loads. */
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, frameAt, frameOfAxes, originOf } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { cross, difference, dot, scaled } from "../../../geometry/shapes/vectors.ts";
import { choice, flag, number } from "../../inputs/fields.ts";
import { placedIn } from "../parts/movement.ts";
import type { Instance } from "../parts/part.ts";
import type { Outlet, PartContext, Seat, SeatLoad } from "../stage.ts";

export const sideField = {
  side: choice(["left", "right"], {
    title: "Side",
    description: "Where the output leaves, as seen from the input. Left is +x.",
  }).default("left"),
};

export const aboveField = (noun: string) => ({
  above: flag({ title: "Above", description: `The ${noun} lies above its wheel, and not below.` }).default(false),
});

export const frictionField = {
  friction: number({
    title: "Friction",
    description: "A measured coefficient of the teeth while they run, in place of the computed one.",
    min: 0,
    max: 0.5,
    rare: true,
    fact: true,
  }).optional(),
};

/** The sign of x on that side. */
export const signOfSide = (side: "left" | "right"): 1 | -1 => (side === "left" ? 1 : -1);

/** A gear that turns a corner cannot slide into its mate, and is brought up to it from one side or another. */
export const SIDE_WAYS: readonly Point3[] = [
  [0, 1, 0],
  [0, -1, 0],
  [1, 0, 0],
  [-1, 0, 0],
];

/** Without the rounding that would leave a right angle a trace out of square. */
export const squared = ([x, y, z]: Point3): Point3 => {
  const clean = (value: number): number => (Math.abs(value) < 1e-12 ? 0 : value);
  return [clean(x), clean(y), clean(z)];
};

export const withinTurn = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/** The place of an outlet whose shaft leaves along the level unit vector `axis`. */
export function outletPlace(origin: Point3, axis: Point3): Pick<Outlet, "frame" | "heading"> {
  const across = squared([axis[2], 0, -axis[0]]);
  return { frame: frameOfAxes(origin, across, axis), heading: across[2] > 0 ? 0 : Math.PI };
}

/** Both in the stage's frame. */
export interface ToothForce {
  readonly at: Point3;
  /** On the first gear. */
  readonly force: Point3;
}

/** A force at a point, carried to the middle of a seat on its port's axis. */
export function carriedTo(seat: Seat, { at, force }: ToothForce): SeatLoad {
  const arm = scaled(difference(at, [0, 0, seat.z + seat.length / 2]), 1 / 1000);
  return { part: seat.part, force, moment: cross(arm, force) };
}

/** The force on the first gear and its reaction on the second, each in the frame of its own port. */
export function cornerLoads(first: Seat, second: Seat, frame: Frame, tooth: ToothForce): SeatLoad[] {
  const along = (vector: Point3, column: number): number =>
    dot(vector, [frame[4 * column], frame[4 * column + 1], frame[4 * column + 2]]);
  const seen = (vector: Point3): Point3 => [along(vector, 0), along(vector, 1), along(vector, 2)];
  const reaction = { at: seen(difference(tooth.at, originOf(frame))), force: seen(scaled(tooth.force, -1)) };
  return [carriedTo(first, tooth), carriedTo(second, reaction)];
}

/** Parts that `make` sets in the outlet's own frame, moved to their place in the stage's frame. They belong to the next bank. */
export function inOutlet(parts: PartContext, frame: Frame, make: (parts: PartContext) => Instance[]): Instance[] {
  const place = compose(frameAt(...parts.origin), frame);
  return make({ ...parts, origin: [0, 0, 0] }).map((instance) => placedIn(place, { bank: 1, ...instance }));
}
