/** The ways in which a pinion and a ring can foul each other outside the path of contact. Margins are in mm. */
import { clamp } from "../numeric.ts";
import type { Blank } from "./blank.ts";
import { involuteAngleAt } from "./blank.ts";
import type { FlankName, Gear } from "./gear-types.ts";

type Toothed = Blank | Gear;

/** Angles of the pinion's and the ring's tip corners from the line of centres, less what they are when the flanks touch. */
function cornerOffsets(pinion: Toothed, ring: Toothed, name: FlankName, centerDistance: number): [number, number] {
  const { teeth } = pinion.spec;
  const pinionWorking = (2 * centerDistance * teeth) / (ring.spec.teeth - teeth);
  const ringWorking = pinionWorking + 2 * centerDistance;
  return [
    involuteAngleAt(pinion[name], pinionWorking) - involuteAngleAt(pinion[name], pinion.tipDiameter),
    involuteAngleAt(ring[name], ringWorking) - involuteAngleAt(ring[name], ring.tipDiameter),
  ];
}

/** Arc by which the ring's tip corner is ahead of the pinion's when the two stand at the given angles from the line of centres. */
function cornerGap(pinion: Toothed, ring: Toothed, centerDistance: number, onPinion: number, onRing: number): number {
  const gaps = (["drive", "coast"] as const).map((name) => {
    const [pinionOffset, ringOffset] = cornerOffsets(pinion, ring, name, centerDistance);
    return ((onPinion + pinionOffset) * pinion.spec.teeth) / ring.spec.teeth - ringOffset - onRing;
  });
  return (Math.min(...gaps) * ring.tipDiameter) / 2;
}

/** Tip (trochoid) interference: the gap between tip corners where the tip circles cross, with the flanks in contact. */
export function tipMargin(pinion: Toothed, ring: Toothed, centerDistance: number): number {
  const inner = pinion.tipDiameter / 2;
  const outer = ring.tipDiameter / 2;
  // The pinion's tips never leave the ring's teeth, so they collide on the far side.
  if (inner - centerDistance >= outer) return outer + centerDistance - inner - pinion.spec.module;
  const onPinion = Math.acos(
    clamp((outer ** 2 - inner ** 2 - centerDistance ** 2) / (2 * centerDistance * inner), -1, 1),
  );
  const onRing = Math.acos(
    clamp((outer ** 2 - inner ** 2 + centerDistance ** 2) / (2 * centerDistance * outer), -1, 1),
  );
  return cornerGap(pinion, ring, centerDistance, onPinion, onRing);
}

/** Trimming interference: the least gap between tip corners while the pinion, or a shaper, is moved in radially. */
export function trimmingMargin(pinion: Toothed, ring: Toothed, centerDistance: number): number {
  const tipRatio = pinion.tipDiameter / ring.tipDiameter;
  if (tipRatio >= 1) return (ring.tipDiameter - pinion.tipDiameter) / 2 - pinion.spec.module;
  const toothRatio = pinion.spec.teeth / ring.spec.teeth;
  // The gap is least where the two corners, equally far from the line of centres, move sideways at the same speed.
  const sineSquared = (1 - (toothRatio / tipRatio) ** 2) / (1 - toothRatio ** 2);
  const onPinion = Math.asin(Math.sqrt(clamp(sineSquared, 0, 1)));
  return cornerGap(pinion, ring, centerDistance, onPinion, Math.asin(tipRatio * Math.sin(onPinion)));
}
