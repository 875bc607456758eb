/** Flank modifications (ISO 21771:2007, clause 6), all measured along the transverse line of action. */
import type { Flank, Gear, Modifications } from "./gear-types.ts";
import { rollLength } from "./involute.ts";

/** In base pitches, where the design gives no length. */
const USUAL_RELIEF_LENGTH = 0.3;
/** A relief leaves at least this share of the involute as it is. */
const UNTOUCHED_SHARE = 0.1;

export interface Relief {
  /** The roll length at which it starts. */
  readonly start: number;
  /** What is taken off the flank at a roll length. */
  readonly at: (roll: number) => number;
}

/** A tip relief that grows in proportion to the roll. */
export function reliefOf(gear: Gear, flank: Flank, { tipRelief = 0, reliefLength }: Modifications = {}): Relief {
  const [form, tip] = [flank.formDiameter, gear.tipDiameter].map((diameter) =>
    rollLength(diameter, flank.baseDiameter),
  );
  const wanted = reliefLength ?? (USUAL_RELIEF_LENGTH * Math.PI * flank.baseDiameter) / gear.spec.teeth;
  const length = Math.min(wanted, (1 - UNTOUCHED_SHARE) * Math.abs(tip - form));
  const start = tip - gear.sign * length;
  return { start, at: (roll) => tipRelief * Math.max(0, (gear.sign * (roll - start)) / length) };
}

/** The turn that a helix correction adds over the whole face, in radians. */
export function correctionTwist({ spec, drive }: Gear): number {
  return (2 * (spec.modifications?.helixCorrection ?? 0)) / drive.baseDiameter;
}

/** C_a of a pair for the rating, in µm: the mean of its gears'. There is none where neither gear states one. */
export function ratedTipRelief(gears: readonly [Gear, Gear]): number | undefined {
  const [first, second] = gears.map(({ spec }) => spec.modifications?.tipRelief);
  return first === undefined && second === undefined ? undefined : 500 * ((first ?? 0) + (second ?? 0));
}
