/** The axial section of a worm's thread, and of its hob's. */
import { trimmed } from "../numeric.ts";
import { involute } from "../profiles/involute.ts";
import { ToothError } from "../profiles/tooth-error.ts";
import { LEAST_LAND } from "./toothed-part.ts";
import type { WormPair } from "./worm-pair.ts";

/** Half the axial thickness of the thread at a radius. */
export type HalfThickness = (radius: number) => number;

/** How far along the axis a flank has fallen back at a radius, from any fixed start. The forms are DIN 3975's. */
function fallOf({ spec, worm, lead, leadAngle, axialAngle, normalModule }: WormPair): (radius: number) => number {
  const screw = lead / (2 * Math.PI);
  if (spec.form === "ZA") return (radius) => radius * Math.tan(axialAngle);
  // Within its base cylinder, where there is no involute, the flank runs straight on towards the axis.
  if (spec.form === "ZI") return (radius) => screw * involute(Math.acos(Math.min(1, worm.baseDiameter / 2 / radius)));

  // The edge of a tool that stands square to the helix in the middle of the gap, `rise` above the reference cylinder.
  const [sin, cos, slope] = [Math.sin(leadAngle), Math.cos(leadAngle), Math.tan(spec.pressureAngle)];
  const [reference, halfGap] = [spec.diameter / 2, (Math.PI * normalModule) / 4];
  const [a, halfB] = [1 + (slope * sin) ** 2, reference + halfGap * slope * sin ** 2];
  return (radius) => {
    const c = reference ** 2 + (halfGap * sin) ** 2 - radius ** 2;
    const rise = (Math.sqrt(Math.max(0, halfB * halfB - a * c)) - halfB) / a;
    const aside = halfGap + rise * slope;
    return aside * cos + screw * Math.atan2(aside * sin, reference + rise);
  };
}

/** With sharp corners, and the given axial thickness on the reference cylinder. */
export function threadOf(pair: WormPair, thickness: number): HalfThickness {
  const fall = fallOf(pair);
  const start = thickness / 2 + fall(pair.spec.diameter / 2);
  return (radius) => start - fall(radius);
}

/** An arc in the axial section, between a flank and the land of a root or a tip. */
export interface ThreadCorner {
  readonly radius: number;
  /** From the land to where it meets the flank: radially, and as an angle of the arc. */
  readonly depth: number;
  readonly sweep: number;
  /** Half the axial width of the land that it leaves. */
  readonly halfLand: number;
}

/**
 * `halfWidth` is that of the gap (or of the hob's thread) at a distance from its land. The corner is as large as the
 * pair's tip radius, but stays within the clearance and leaves a land.
 */
export function cornerOf(pair: WormPair, halfWidth: (depth: number) => number, name: string): ThreadCorner {
  const { module, rack } = pair.spec;
  const least = LEAST_LAND * module;
  const clearance = module * (rack.dedendum - rack.addendum);
  const step = 1e-5 * module;
  for (let depth = Math.max(least, clearance); ; depth *= 0.97) {
    const sweep = Math.atan2(2 * step, halfWidth(depth + step) - halfWidth(depth - step));
    const radius = depth / (1 - Math.cos(sweep));
    const halfLand = halfWidth(depth) - radius * Math.sin(sweep);
    if (radius <= Math.max(least, pair.hob.tipRadius) * (1 + 1e-6) && halfLand >= least / 2)
      return { radius, depth, sweep, halfLand };
    if (depth < least / 4) {
      const width = trimmed(2 * halfWidth(0));
      throw new ToothError("pressureAngle", `the flanks meet too soon: ${name} would be ${width} mm wide`);
    }
  }
}

/** The hob's thread, with its rounded tip. */
export function hobThread(pair: WormPair): HalfThickness {
  const sharp = threadOf(pair, pair.hob.axialThickness);
  const tip = pair.hob.tipDiameter / 2;
  const corner = cornerOf(pair, (depth) => sharp(tip - depth), "the hob's tip");
  return (radius) => {
    const depth = Math.max(0, tip - radius);
    return depth < corner.depth ? corner.halfLand + Math.sqrt(depth * (2 * corner.radius - depth)) : sharp(radius);
  };
}
