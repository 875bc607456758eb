/** The live view, for what works on it from outside the canvas: overlays, picking, pictures and videos. */
import { Vector2, type Scene, type Vector3, type WebGLRenderer } from "three";
import { create } from "zustand";
import type { AssemblyScene } from "./assembly-scene.ts";
import type { ViewCamera } from "./shot.ts";

export interface Stage {
  readonly renderer: WebGLRenderer;
  readonly scene: Scene;
  readonly assembly: AssemblyScene;
  readonly camera: ViewCamera;
  /** What the camera orbits. */
  readonly target: Vector3;
  /** In CSS pixels. */
  readonly size: { readonly width: number; readonly height: number };
  readonly redraw: () => void;
}

/** `stage` is null without WebGL. While `borrowed`, a recording draws the frames. */
export const useStage = create<{ stage: Stage | null; borrowed: boolean }>(() => ({ stage: null, borrowed: false }));

/** Counts drawn frames: an overlay that watches it follows the picture. */
export const useFrameCount = create<number>(() => 0);

export function toScreen({ camera, size }: Stage, point: Vector3): Vector2 {
  const { x, y } = point.clone().project(camera);
  return new Vector2(((1 + x) * size.width) / 2, ((1 - y) * size.height) / 2);
}
