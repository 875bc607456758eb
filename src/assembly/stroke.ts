/** A train that ends in a rack cannot turn for ever, so it runs to and fro. Angles are degrees of the input. */
import { degrees } from "../../geometry/numeric.ts";
import type { Instance } from "../stages/parts/part.ts";

/** How far the input may turn either way from 0 before a sliding part ends its stroke. Endless without one. */
export function swingOf(instances: readonly Pick<Instance, "movement">[]): number {
  let swing = Infinity;
  for (const { movement } of instances)
    if (movement.kind === "slide")
      swing = Math.min(swing, degrees(movement.stroke / 2 / Math.abs(movement.travel.ratio)));
  return swing;
}

/** Where the input stands once it has run through `run`, turning back at each end of the swing, and which way it goes. */
export function toAndFro(run: number, swing: number): { angle: number; sense: 1 | -1 } {
  if (Math.abs(run) <= swing) return { angle: run, sense: 1 };
  const turnedBack = Math.round(run / (2 * swing));
  const sense = turnedBack % 2 === 0 ? 1 : -1;
  return { angle: sense * (run - 2 * swing * turnedBack), sense };
}

export const standingAngle = (
  { instances }: { readonly instances: readonly Pick<Instance, "movement">[] },
  run: number,
): number => toAndFro(run, swingOf(instances)).angle;
