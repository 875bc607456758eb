/** How cut faces are told apart: neighbours differ in the slope and pitch of their hatching, and in shade. */
import type { Box3 } from "three";

/** The pitch is in pixels. A positive shade mixes white into the part's colour, and a negative one black. */
export const HATCHES = [
  { slope: 1, pitch: 10, shade: 0.1 },
  { slope: -1, pitch: 10, shade: 0.6 },
  { slope: -1, pitch: 6, shade: -0.35 },
  { slope: 1, pitch: 6, shade: 0.85 },
  { slope: -1, pitch: 15, shade: 0.3 },
  { slope: 1, pitch: 15, shade: -0.55 },
] as const;

/** In mm: parts that only touch have boxes that only touch. */
const NEAR = 0.5;

/** For each shape, given the boxes of its instances: the hatch that the fewest of its neighbours have. */
export function hatchesFor(shapes: readonly (readonly Box3[])[]): number[] {
  const chosen: number[] = [];
  for (const boxes of shapes) {
    const grown = boxes.map((box) => box.clone().expandByScalar(NEAR));
    const uses = HATCHES.map(() => 0);
    chosen.forEach((hatch, other) => {
      if (shapes[other].some((box) => grown.some((own) => own.intersectsBox(box)))) uses[hatch]++;
    });
    chosen.push(uses.indexOf(Math.min(...uses)));
  }
  return chosen;
}
