/**
 * Where a root fillet's tangent lies at 30° to the tooth's centre line, or 60° on a ring (ISO 6336-3, clause 6).
 * All is in the normal section of the virtual spur gear, in modules.
 */
import { clamp, findRoot } from "../../../geometry/numeric.ts";
import type { Cutter, Gear } from "../../../geometry/profiles/gear-types.ts";
import { involute } from "../../../geometry/profiles/involute.ts";

export interface VirtualTooth {
  readonly gear: Gear;
  /** z_n, negative for a ring, whose radii are then negative too and grow towards its tips. */
  readonly teeth: number;
  /** Half of s_n on the reference circle. */
  readonly halfThickness: number;
  /** From the reference circle to the root circle; negative when the root lies under it. */
  readonly rootHeight: number;
}

export interface FilletPoint {
  /** From the tooth's centre line, and along it from the gear's axis. */
  readonly across: number;
  readonly along: number;
  /** ρ_F */
  readonly radius: number;
}

type Shaper = NonNullable<Cutter["shaper"]>;

/** Angles between the centre line and the fillet's normal. */
const EXTERNAL_NORMAL = Math.PI / 3;
const INTERNAL_NORMAL = Math.PI / 6;

/** θ = slope·tan θ − H, by Newton's method. A fillet that never gets so steep is rated at its end, `last`. */
function solveTheta(slope: number, H: number, last: number): number {
  if (last - slope * Math.tan(last) + H <= 0) return last;
  let theta = clamp(-H, 0, last);
  for (let step = 0; step < 30; step++) {
    const tan = Math.tan(theta);
    const change = (theta - slope * tan + H) / (1 - slope * (1 + tan * tan));
    theta = clamp(theta - change, 0, last);
    if (Math.abs(change) < 1e-7) break;
  }
  return theta;
}

/** On the fillet that a rack's corner of radius `corner` generates: the standard's θ, G and H. */
export function rackFilletPoint(tooth: Omit<VirtualTooth, "gear">, pressureAngle: number, corner: number): FilletPoint {
  const { teeth } = tooth;
  const G = tooth.rootHeight + corner;
  const center = tooth.halfThickness - G * Math.tan(pressureAngle) + corner / Math.cos(pressureAngle);
  const normal = teeth > 0 ? EXTERNAL_NORMAL : INTERNAL_NORMAL;
  const theta = solveTheta((2 * G) / teeth, (2 * center) / teeth - normal, Math.PI / 2 - pressureAngle);
  const turn = (2 * (center - G * Math.tan(theta))) / teeth;
  const cosTheta = Math.cos(theta);
  const fromPitchPoint = G / cosTheta - corner;
  const rolling = cosTheta * (Math.abs(teeth) * cosTheta * cosTheta - 2 * G);
  return {
    across: (teeth / 2) * Math.sin(turn) + fromPitchPoint * Math.sin(turn + theta),
    along: (teeth / 2) * Math.cos(turn) + fromPitchPoint * Math.cos(turn + theta),
    radius: corner + (rolling > 0 ? (2 * G * G) / rolling : 0),
  };
}

/** ρ_fPv: the corner of the rack that stands in for a ring's shaper in ISO 6336-3:2006. */
export function substituteCorner(gear: Gear, shaper: Shaper): number {
  const corner = gear.cutter.tipRadius / gear.spec.module;
  const centerHeight = Math.max(0, shaper.shift + gear.spec.rack.dedendum - corner);
  return corner + centerHeight ** 1.95 / (3.156 * 1.036 ** shaper.teeth);
}

/** On the fillet that the shaper itself generates, as in ISO 6336-3:2019. */
export function shaperFilletPoint(tooth: VirtualTooth, pressureAngle: number, shaper: Shaper): FilletPoint {
  const { spec, cutter } = tooth.gear;
  const ringTeeth = -tooth.teeth;
  const toolTeeth = (shaper.teeth * ringTeeth) / spec.teeth;
  const difference = ringTeeth - toolTeeth;
  const corner = cutter.tipRadius / spec.module;
  const spread = shaper.centerDistance / spec.module - (spec.teeth - shaper.teeth) / (2 * Math.cos(spec.helixAngle));
  const distance = difference / 2 + spread;
  const rollingRadius = (distance * toolTeeth) / difference;
  const toolBase = (toolTeeth / 2) * Math.cos(pressureAngle);
  const centerRadius = ringTeeth / 2 - tooth.rootHeight - distance - corner;
  const workingAngle = Math.acos(Math.min(1, toolBase / rollingRadius));
  const centerAngle = Math.acos(Math.min(1, toolBase / centerRadius));

  // The shaper's tooth fills the ring's space on their rolling circles, which places its corner.
  const halfSpace = (Math.PI - 2 * tooth.halfThickness) / ringTeeth + involute(pressureAngle) - involute(workingAngle);
  const center =
    (halfSpace * ringTeeth) / toolTeeth + involute(workingAngle) - involute(centerAngle) - corner / toolBase;
  const toolTurnAt = (lean: number): number =>
    lean - Math.asin(clamp((rollingRadius * Math.sin(lean)) / centerRadius, -1, 1));
  const centerLineAt = (lean: number): number => (Math.PI + (toolTurnAt(lean) - center) * toolTeeth) / ringTeeth;
  const excess = (lean: number): number => lean - centerLineAt(lean) - INTERNAL_NORMAL;
  const lastLean = Math.PI / 2 - workingAngle;
  const lean = excess(lastLean) <= 0 ? lastLean : findRoot(excess, 0, lastLean);

  const centerLine = centerLineAt(lean);
  const ringRadius = distance + rollingRadius;
  const toCenter = centerRadius * Math.cos(lean - toolTurnAt(lean)) - rollingRadius * Math.cos(lean);
  // Euler and Savary give the curvature of the path of the corner's centre.
  const rolling = toCenter + (Math.cos(lean) * rollingRadius * ringRadius) / distance;
  return {
    across: ringRadius * Math.sin(centerLine) - (toCenter + corner) * Math.sin(lean - centerLine),
    along: -(ringRadius * Math.cos(centerLine) + (toCenter + corner) * Math.cos(lean - centerLine)),
    radius: corner + (rolling > 0 ? (toCenter * toCenter) / rolling : 0),
  };
}
