/** The round faces and edges of a shape, read from its description, so that a measured diameter is exact. */
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, frameAt, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import { outlineOfLoft } from "../../../geometry/shapes/loft.ts";
import { allSegments, pointOn } from "../../../geometry/shapes/segments.ts";
import type { Shape, Wall } from "../../../geometry/shapes/shape.ts";

/** Part of a cylinder about the z axis of `frame`, from z = 0 to `height`. A round edge has no height. */
export interface Round {
  readonly frame: Frame;
  readonly radius: number;
  readonly height: number;
  readonly start: number;
  readonly sweep: number;
}

const FULL_TURN = { start: 0, sweep: 2 * Math.PI };

function roundsOfWall({ loop, twist, slant }: Wall, height: number, frame: Frame): Round[] {
  const concentric = loop.segments.flatMap((segment) => {
    if (segment.kind !== "arc" || Math.hypot(...segment.center) > 1e-9) return [];
    // The tips of all the teeth make one circle.
    return {
      frame,
      height,
      radius: segment.radius,
      ...(loop.repeat || twist ? FULL_TURN : { start: segment.start, sweep: segment.sweep }),
    };
  });
  if (slant || twist?.some((angle) => angle !== 0)) return concentric;
  const offCentre = allSegments(loop).flatMap((segment) => {
    if (segment.kind !== "arc" || Math.hypot(...segment.center) <= 1e-9) return [];
    const { center, radius, start, sweep } = segment;
    return { frame: compose(frame, frameAt(...center, 0)), height, radius, start, sweep };
  });
  return [...concentric, ...offCentre];
}

export function roundsOf(shape: Shape, frame: Frame = IDENTITY): Round[] {
  switch (shape.kind) {
    case "extrusion":
      return [shape.outer, ...shape.holes].flatMap((wall) => roundsOfWall(wall, shape.height, frame));
    case "revolution":
      return shape.profile.segments.flatMap((segment) => {
        const [[radius, z], [endRadius, endZ]] = [pointOn(segment, 0), pointOn(segment, 1)];
        if (radius < 1e-9) return [];
        const height = segment.kind === "line" && Math.abs(radius - endRadius) < 1e-9 ? endZ - z : 0;
        return {
          frame: compose(frame, frameAt(0, 0, Math.min(z, z + height))),
          radius,
          height: Math.abs(height),
          ...FULL_TURN,
        };
      });
    case "loft": {
      const segments = outlineOfLoft(shape, "tip");
      const rim = { frame: compose(frame, frameAt(0, 0, shape.height)), height: 0, ...FULL_TURN };
      return [
        ...roundsOf({ kind: "revolution", profile: { segments } }, frame),
        { radius: pointOn(segments[segments.length - 1], 1)[0], ...rim },
        ...shape.holes.flatMap((wall) => roundsOfWall(wall, shape.height, frame)),
      ];
    }
    case "stack":
      return shape.layers.flatMap((layer) => roundsOf(layer.shape, compose(frame, frameAt(0, 0, layer.z))));
    case "casting":
      return leavesOf(shape, frame).flatMap((leaf) => roundsOf(leaf.shape, leaf.frame));
    case "composite":
    case "group": {
      const members = shape.kind === "group" ? shape.members : [...shape.add, ...shape.cut];
      return members.flatMap((member) => roundsOf(member.shape, compose(frame, member.frame)));
    }
  }
}
