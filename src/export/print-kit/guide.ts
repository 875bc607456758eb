/** The channel in which a model's rack slides. */
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { frameOfAxes } from "../../../geometry/shapes/frame.ts";
import { prism } from "../../../geometry/shapes/primitives.ts";
import { pointOn, polygon } from "../../../geometry/shapes/segments.ts";
import type { Shape } from "../../../geometry/shapes/shape.ts";
import type { Rectangle } from "./base.ts";

/** In mm: the thickness of a cheek, and how far the guide runs on past the rack's middle at each end of the stroke. */
const [CHEEK, OVERRUN] = [2.5, 6];
/** Of the bar under the teeth, which keeps the cheeks clear of a wider pinion. */
const CHEEK_HEIGHT = 0.7;

export interface Guide {
  readonly shape: Shape;
  /** Within the frame in which the rack slides, and its foot in that frame's (x, z). */
  readonly frame: Frame;
  readonly foot: Rectangle;
}

/** `depth` is from the rack's back down to the guide's foot. Its own x is upwards, as a long part is printed. */
export function guideOf(rack: Shape, stroke: number, depth: number, play: number): Guide {
  if (rack.kind !== "extrusion" || !rack.outer.plain) throw new Error("a rack is a toothed bar");
  const bar = Math.max(...rack.outer.plain.root.segments.map((side) => pointOn(side, 0)[1]));
  const [near, far, rim] = [-play / 2, rack.height + play / 2, CHEEK_HEIGHT * bar];
  const half = stroke / 2 + OVERRUN;
  // prettier-ignore
  const section = polygon([
    [-depth, near - CHEEK], [rim, near - CHEEK], [rim, near], [0, near],
    [0, far], [rim, far], [rim, far + CHEEK], [-depth, far + CHEEK],
  ]);
  return {
    shape: prism(section, 2 * half),
    frame: frameOfAxes([-half, 0, 0], [0, 1, 0], [1, 0, 0]),
    foot: [
      [-half, half],
      [near - CHEEK, far + CHEEK],
    ],
  };
}
