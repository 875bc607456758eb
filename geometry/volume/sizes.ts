/** How long the edges of a mesh are to be, from place to place. */
import type { Point3 } from "../shapes/shape.ts";
import { gapBetween } from "./point-tree.ts";

/** Within `radius` of `at`, edges are `size` long. */
export interface Refinement {
  readonly at: Point3;
  readonly radius: number;
  readonly size: number;
}

export interface Sizes {
  readonly usual: number;
  /** Two edges of the part that lie closer than this are meshed as one. It shrinks with the size. */
  readonly finest: number;
  readonly refinements: readonly Refinement[];
}

/** By how much the size may grow in each mm. */
export const GROWTH = 0.5;
/** In radians: the most that a curved face may turn over one element. */
export const TURN = 0.55;

export function sizeAt({ usual, refinements }: Sizes, point: Point3): number {
  let least = usual;
  for (const { at, radius, size } of refinements)
    least = Math.min(least, size + GROWTH * Math.max(0, gapBetween(at, point) - radius));
  return least;
}

/** Of the size there: what `finest` is at most. */
export const FINEST_SHARE = 0.12;

export const finestAt = (sizes: Sizes, point: Point3): number =>
  Math.min(sizes.finest, FINEST_SHARE * sizeAt(sizes, point));

/** The same part always gets the same mesh. */
export function randomNumbers(): () => number {
  let state = 1;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}
