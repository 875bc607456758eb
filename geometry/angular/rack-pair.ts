/** A pinion on a rack. It rolls on its reference circle whatever its shift. Lengths are in mm and angles in radians. */
import type { Gear } from "../profiles/gear-types.ts";
import { rollLength } from "../profiles/involute.ts";

export interface RackSpec {
  /** Whole pitches: the bar is this many transverse pitches long, and ends in the middle of a space at mid-face. */
  readonly teeth: number;
  readonly faceWidth: number;
  /** H: from its back to its pitch line, where a tooth without thinning is as thick as a space. */
  readonly pitchHeight: number;
  /** Taken off the normal tooth thickness to give backlash. */
  readonly thinning: number;
}

export interface RackBar extends RackSpec {
  /** m_n, α_n and α_t */
  readonly module: number;
  readonly pressureAngle: number;
  readonly transverseAngle: number;
  /** Positive is right-hand, as on a gear of endless radius. It is opposite to the pinion's. */
  readonly helixAngle: number;
  /** p_t, along the bar. */
  readonly pitch: number;
  readonly length: number;
  /** Above and below the pitch line. */
  readonly addendum: number;
  readonly dedendum: number;
  /** From its back to its tips. */
  readonly height: number;
  /** s_t on the pitch line, along the bar, as cut. */
  readonly thickness: number;
  /** ρ_f in the normal section. */
  readonly rootRadius: number;
}

export interface RackPair {
  readonly pinion: Gear;
  readonly rack: RackBar;
  /** From the pinion's axis to the rack's pitch line, and (a) to its back. */
  readonly pitchDistance: number;
  readonly centerDistance: number;
  /** In one turn of the pinion. */
  readonly travel: number;
  /** The width over which the teeth touch. */
  readonly faceWidth: number;
  /** Along the line of action, from the pitch point to where the pinion's tip and the rack's tip leave it. */
  readonly tipPath: readonly [pinion: number, rack: number];
  /** ε_α and ε_β */
  readonly transverseRatio: number;
  readonly overlapRatio: number;
  /** j_t, along the bar. */
  readonly backlash: number;
  /** c: from the pinion's tip, and from the rack's, to the other's root. */
  readonly tipClearance: readonly [pinion: number, rack: number];
}

/** `basic` is the rack's own profile. */
export function makeRackPair(pinion: Gear, spec: RackSpec, basic = pinion.spec.rack): RackPair {
  const { module, helixAngle, pressureAngle, shift } = pinion.spec;
  const { transverseAngle, baseDiameter, formDiameter } = pinion.drive;
  const pitch = Math.PI * pinion.transverseModule;
  const [addendum, dedendum] = [module * basic.addendum, module * basic.dedendum];
  const slot = (Math.PI * module) / 2 + spec.thinning - 2 * dedendum * Math.tan(pressureAngle);
  const fullRadius = ((slot / 2) * Math.cos(pressureAngle)) / (1 - Math.sin(pressureAngle));
  const pitchDistance = pinion.diameter / 2 + shift * module;
  const pitchRoll = (pinion.diameter / 2) * Math.sin(transverseAngle);
  const tipPath = [
    rollLength(pinion.tipDiameter, baseDiameter) - pitchRoll,
    Math.min(
      (addendum - shift * module) / Math.sin(transverseAngle),
      pitchRoll - rollLength(formDiameter, baseDiameter),
    ),
  ] as const;
  const faceWidth = Math.min(pinion.spec.faceWidth, spec.faceWidth);
  return {
    pinion,
    rack: {
      module,
      pressureAngle,
      transverseAngle,
      helixAngle: -helixAngle,
      pitch,
      length: spec.teeth * pitch,
      addendum,
      dedendum,
      height: spec.pitchHeight + addendum,
      thickness: pitch / 2 - spec.thinning / Math.cos(helixAngle),
      rootRadius: Math.max(0, Math.min(module * basic.tipRadius, fullRadius)),
      ...spec,
    },
    pitchDistance,
    centerDistance: pitchDistance + spec.pitchHeight,
    travel: Math.PI * pinion.diameter,
    faceWidth,
    tipPath,
    transverseRatio: (tipPath[0] + tipPath[1]) / (pitch * Math.cos(transverseAngle)),
    overlapRatio: (faceWidth * Math.abs(Math.sin(helixAngle))) / (Math.PI * module),
    backlash: (pinion.spec.thinning + spec.thinning) / Math.cos(helixAngle),
    tipClearance: [
      pitchDistance + dedendum - pinion.tipDiameter / 2,
      pitchDistance - addendum - pinion.cutRootDiameter / 2,
    ],
  };
}
