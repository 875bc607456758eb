/** Teeth as ISO 2203 draws them. */
import type { Gear } from "../../../geometry/profiles/gear-types.ts";
import { flattenLoop } from "../../../geometry/shapes/flatten.ts";
import { type Leaf } from "../../../geometry/shapes/leaves.ts";
import type { Loop, Wall } from "../../../geometry/shapes/shape.ts";
import { gearOfWall, type Toothing } from "../../train/toothless.ts";

export { gearOfWall, type Toothing, toothingsOf, toothless } from "../../train/toothless.ts";

export function radiiOf(loop: Loop): number[] {
  return flattenLoop({ segments: loop.segments }, 1e-4).map((point) => Math.hypot(...point));
}

export interface Band {
  readonly gear: Gear;
  readonly wall: Wall;
  readonly from: number;
  readonly to: number;
}

/** Where the teeth lie along the part. */
export function bandsOf(leaves: readonly Leaf[], toothings: readonly Toothing[]): Band[] {
  return leaves.flatMap(({ shape, frame }) =>
    shape.kind !== "extrusion"
      ? []
      : [shape.outer, ...shape.holes].flatMap((wall) => {
          const gear = gearOfWall(wall, toothings);
          return gear ? [{ gear, wall, from: frame[14], to: frame[14] + shape.height }] : [];
        }),
  );
}
