import type { Cutter, Flank, Gear, GearSpec } from "./gear-types.ts";
import { involute, rollLength } from "./involute.ts";

export type Involute = Pick<Flank, "normalAngle" | "transverseAngle" | "baseHelixAngle" | "baseDiameter" | "baseAngle">;

/** What is known of a gear before a cutter gives it a root. */
export interface Blank extends Omit<Gear, "cutter" | "drive" | "coast"> {
  /** s_n of the tooth as cut, or of a ring's space, which has the shape of an external tooth. */
  readonly normalThickness: number;
  readonly drive: Involute;
  readonly coast: Involute;
}

export interface Cut {
  readonly cutter: Cutter;
  readonly drive: Flank;
  readonly coast: Flank;
}

/** ISO 21771:2007, 4.2 to 4.7. The shift moves the tool by x·m_n, whatever the helix. */
export function blankOf(spec: GearSpec): Blank {
  const { teeth, module, helixAngle, shift, rack } = spec;
  const sign = spec.internal ? -1 : 1;
  const cosHelix = Math.cos(helixAngle);
  const diameter = (teeth * module) / cosHelix;
  const slopes = Math.tan(spec.pressureAngle) + Math.tan(spec.coastAngle);
  const generatingShift = shift - (sign * spec.thinning) / (module * slopes);
  const normalThickness = module * (Math.PI / 2 + generatingShift * slopes);
  const rootAt = (x: number): number => diameter + 2 * module * (x - sign * rack.dedendum);

  const involuteOf = (normalAngle: number): Involute => {
    const transverseAngle = Math.atan(Math.tan(normalAngle) / cosHelix);
    return {
      normalAngle,
      transverseAngle,
      baseHelixAngle: Math.asin(Math.abs(Math.sin(helixAngle)) * Math.cos(normalAngle)),
      baseDiameter: diameter * Math.cos(transverseAngle),
      baseAngle: normalThickness / (module * teeth) + involute(transverseAngle),
    };
  };
  const drive = involuteOf(spec.pressureAngle);
  const coast = spec.coastAngle === spec.pressureAngle ? drive : involuteOf(spec.coastAngle);
  const standardTip = diameter + 2 * module * (shift + sign * rack.addendum);
  return {
    spec,
    sign,
    transverseModule: module / cosHelix,
    diameter,
    // A ring has no involute inside its base circle, so its teeth stop there.
    tipDiameter:
      spec.tipDiameter ?? (spec.internal ? Math.max(standardTip, drive.baseDiameter, coast.baseDiameter) : standardTip),
    rootDiameter: rootAt(shift),
    generatingShift,
    cutRootDiameter: rootAt(spec.keepRoot ? shift : generatingShift),
    normalThickness,
    drive,
    coast,
  };
}

/** Angle from the centre line of the tooth (a ring's space) to the involute at `diameter`. */
export function involuteAngleAt(flank: Involute, diameter: number): number {
  const roll = (2 * rollLength(diameter, flank.baseDiameter)) / flank.baseDiameter;
  return flank.baseAngle - roll + Math.atan(roll);
}

/** Transverse arc thickness of the tooth, as cut, between its involutes at `diameter` (ISO 21771:2007, 4.7.1). */
export function thicknessAt(gear: Blank | Gear, diameter: number): number {
  const angle = involuteAngleAt(gear.drive, diameter) + involuteAngleAt(gear.coast, diameter);
  return (diameter / 2) * (gear.spec.internal ? (2 * Math.PI) / gear.spec.teeth - angle : angle);
}
