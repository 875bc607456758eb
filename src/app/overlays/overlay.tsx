/** Marks that are drawn over the picture in screen space, so that they stay crisp and in front. */
import type { ReactNode } from "react";
import { Vector3, type Vector2 } from "three";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { toScreen, useFrameCount, useStage, type Stage } from "../viewer/stage.ts";

/** The stage, in a component that renders again with every frame. */
export function useLiveStage(): Stage | null {
  useFrameCount();
  return useStage(({ stage, borrowed }) => (borrowed ? null : stage));
}

/** Where a point of the assembly is seen, allowing for a ride. */
export function seenAt(stage: Stage, point: Point3): Vector2 {
  return toScreen(stage, new Vector3(...point).applyMatrix4(stage.assembly.viewpoint));
}

export function pathThrough(points: readonly { x: number; y: number }[]): string {
  return `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
}

/** A line through `points`, with a head at the last. */
export function Arrow({ points, className }: { points: readonly Vector2[]; className: string }): ReactNode {
  const [before, tip] = points.slice(-2);
  const back = before.clone().sub(tip);
  back.setLength(points.length > 2 ? 8 : Math.min(9, 0.6 * back.length()));
  const barbs = [-0.42, 0.42].map((turn) => tip.clone().add(back).rotateAround(tip, turn));
  return (
    <g className={`arrow ${className}`}>
      <path d={pathThrough(points)} />
      <path className="head" d={`${pathThrough([tip, ...barbs])}z`} />
    </g>
  );
}

export function Tag({ at, children }: { at: Vector2; children: string }): ReactNode {
  return (
    <text className="mark-label" x={at.x} y={at.y - 9}>
      {children}
    </text>
  );
}
