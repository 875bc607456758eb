/** The numbers of a cylindrical worm and its throated wheel, on axes at 90°. Lengths are in mm, angles in radians. */
import type { Rack } from "../profiles/gear-types.ts";
import { involute, rollLength } from "../profiles/involute.ts";

/** Involute, straight in the axial section, and straight in the section normal to the gap. */
export const WORM_FORMS = ["ZI", "ZA", "ZN"] as const;
export type WormForm = (typeof WORM_FORMS)[number];

export interface WormSpec {
  /** m_x */
  readonly module: number;
  /** z_1 and d_1 */
  readonly starts: number;
  readonly diameter: number;
  readonly form: WormForm;
  /** 1 is right-hand. Worm and wheel have the same hand. */
  readonly hand: 1 | -1;
  /** α_n */
  readonly pressureAngle: number;
  /** b_1: the length of the thread. */
  readonly length: number;
  /** z_2, x_2 and b_2 */
  readonly teeth: number;
  readonly shift: number;
  readonly faceWidth: number;
  /** In axial modules, for both. Its tip radius rounds the hob's tip and the worm's root. */
  readonly rack: Rack;
  /** j_x: along the worm's axis. All of it is taken off the worm's thread, so the hob has the full thickness. */
  readonly backlash: number;
  /** d_e2: the cylinder that cuts off the horns of the throat. Left out, it is one module over the throat's diameter. */
  readonly outsideDiameter?: number;
}

export interface WormPair {
  readonly spec: WormSpec;
  /** a */
  readonly centerDistance: number;
  /** q */
  readonly diameterFactor: number;
  /** γ on d_1, unsigned. */
  readonly leadAngle: number;
  /** p_z: how far the thread advances in a turn, unsigned. */
  readonly lead: number;
  /** m_n and α_x */
  readonly normalModule: number;
  readonly axialAngle: number;
  readonly worm: {
    /** d_a1 and d_f1 */
    readonly tipDiameter: number;
    readonly rootDiameter: number;
    /** The cylinder on which it rolls with the wheel's reference circle. */
    readonly workingDiameter: number;
    /** s_x1 on d_1, as cut. */
    readonly axialThickness: number;
    /** d_b1 and γ_b, which only the form ZI has. */
    readonly baseDiameter: number;
    readonly baseLeadAngle: number;
  };
  /** The worm at its full thickness, with its tip raised by the clearance. */
  readonly hob: { readonly tipDiameter: number; readonly axialThickness: number; readonly tipRadius: number };
  readonly wheel: {
    /** d_2, on which it rolls whatever its shift. */
    readonly diameter: number;
    /** d_t and d_f2, in the middle plane. */
    readonly throatDiameter: number;
    readonly rootDiameter: number;
    /** d_e2 */
    readonly outsideDiameter: number;
    /** Of the hollow in its tips, about the worm's axis. */
    readonly throatRadius: number;
    /** In the middle plane, where the worm is taken as a straight rack: the tip's normal thickness. */
    readonly tipLand: number;
    /** The least shift at which the worm's tip does not undercut it there. */
    readonly leastShift: number;
  };
  /** ε_α in the middle plane. */
  readonly contactRatio: number;
}

export function makeWormPair(spec: WormSpec): WormPair {
  const { module, starts, diameter, teeth, shift, rack, pressureAngle } = spec;
  const leadAngle = Math.atan((starts * module) / diameter);
  const axialAngle = Math.atan(Math.tan(pressureAngle) / Math.cos(leadAngle));
  const baseLeadAngle = Math.acos(Math.cos(leadAngle) * Math.cos(pressureAngle));
  const reference = module * teeth;
  const throatDiameter = reference + 2 * module * (rack.addendum + shift);
  const base = reference * Math.cos(axialAngle);
  const atTip = Math.acos(Math.min(1, base / throatDiameter));
  const halfAngle = (Math.PI / 2 + 2 * shift * Math.tan(axialAngle)) / teeth + involute(axialAngle) - involute(atTip);
  const pitchRoll = (reference / 2) * Math.sin(axialAngle);
  const approach = Math.min(pitchRoll, (module * (rack.addendum - shift)) / Math.sin(axialAngle));
  const hobPoint = module * (Math.PI / 2 - 2 * rack.dedendum * Math.tan(axialAngle));
  const fullRadius = ((hobPoint / 2) * Math.cos(axialAngle)) / (1 - Math.sin(axialAngle));
  return {
    spec,
    centerDistance: (diameter + reference) / 2 + shift * module,
    diameterFactor: diameter / module,
    leadAngle,
    lead: Math.PI * module * starts,
    normalModule: module * Math.cos(leadAngle),
    axialAngle,
    worm: {
      tipDiameter: diameter + 2 * module * rack.addendum,
      rootDiameter: diameter - 2 * module * rack.dedendum,
      workingDiameter: diameter + 2 * module * shift,
      axialThickness: (Math.PI * module) / 2 - spec.backlash,
      baseDiameter: (module * starts) / Math.tan(baseLeadAngle),
      baseLeadAngle,
    },
    hob: {
      tipDiameter: diameter + 2 * module * rack.dedendum,
      axialThickness: (Math.PI * module) / 2,
      tipRadius: Math.max(0, Math.min(rack.tipRadius * module, fullRadius)),
    },
    wheel: {
      diameter: reference,
      throatDiameter,
      rootDiameter: reference - 2 * module * (rack.dedendum - shift),
      outsideDiameter: spec.outsideDiameter ?? throatDiameter + module,
      throatRadius: diameter / 2 - module * rack.addendum,
      tipLand: throatDiameter * halfAngle * Math.cos(leadAngle),
      leastShift: rack.addendum - (teeth * Math.sin(axialAngle) ** 2) / 2,
    },
    contactRatio: (rollLength(throatDiameter, base) - pitchRoll + approach) / (Math.PI * module * Math.cos(axialAngle)),
  };
}
