/** The boss on which a bevel gear or a worm wheel sits. */
import type * as z from "zod";
import { trimmed } from "../../../geometry/numeric.ts";
import { largestKeyedBore } from "../../catalog/keys.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { hubFields, peakTorque, shaftFor } from "../elements/hub.ts";
import { roundSize } from "../parts/pieces.ts";
import type { Drive, Seat, StageContext } from "../stage.ts";
import { bodyFields } from "../teeth/gear-body-fields.ts";

export const bossFields = {
  ...hubFields,
  hubDiameter: bodyFields.hubDiameter
    .unwrap()
    .meta({ ...bodyFields.hubDiameter.unwrap().meta(), description: "Of the boss round the bore." })
    .optional(),
};

export type BossDesign = z.output<z.ZodObject<typeof bossFields>>;

/** Our proportions: a seat over the shaft that its torque alone needs, and a hub's diameter and length in seats. */
const HUB = { seat: 1.35, smallestSeat: 8, diameter: 1.6, length: 1.1, keyed: 0.88 };

/** The seat that a gear is likely to get. */
export const likelySeat = ({ bore }: BossDesign, drives: readonly Drive[], context: StageContext): number =>
  bore ?? Math.max(HUB.smallestSeat, HUB.seat * shaftFor(peakTorque(drives, context)));

export const usualBoss = (seat: number): number => roundSize(HUB.diameter * seat, Math.ceil);

export interface BossRoom {
  /** Of the gear within its stage. */
  readonly field: FieldPath;
  readonly seat: number;
  /** The length of the body that it stands out from, and the largest diameter that fits on that. */
  readonly shortest: number;
  readonly widest: number;
  /** The circle within which the body can be bored and keyed. */
  readonly bored: number;
  /** Left out, the boss is as wide as it can be, and is only there where the design or its key asks for it. */
  readonly usual?: boolean;
  /** `shortest` already holds a little of it. */
  readonly always?: boolean;
}

export interface Boss extends Pick<Seat, "largestBore" | "bore" | "path" | "hub"> {
  readonly diameter: number;
  /** With the body. */
  readonly length: number;
  readonly standsOut: boolean;
}

const downToTenth = (size: number): number => Math.floor(10 * size + 1e-9) / 10;

export function fitBoss(design: BossDesign, room: BossRoom, context: StageContext): Boss {
  const { field, seat, shortest, usual } = room;
  const [path, widest] = [[...context.path, ...field], downToTenth(room.widest) || room.widest];
  const wanted = usual && HUB.length * seat > shortest + 1 ? Math.ceil(HUB.length * seat) : shortest;
  const length = context.choose([...field, "hubLength"], design.hubLength, () => wanted);
  if (length < shortest - 1e-9)
    refuse([...path, "hubLength"], `${length} is shorter than the gear; give at least ${Math.ceil(shortest)} mm`);
  const standsOut = room.always || length > shortest + 1e-6;
  if (!standsOut && design.hubDiameter !== undefined && design.hubLength === undefined)
    refuse(
      [...path, "hubDiameter"],
      `${design.hubDiameter} is given, but no hub stands out from this gear; give a hubLength over ${Math.ceil(shortest)} mm`,
    );
  const diameter = standsOut
    ? context.choose([...field, "hubDiameter"], design.hubDiameter, () =>
        usual ? Math.min(widest, usualBoss(seat)) : widest,
      )
    : widest;
  if (diameter > widest)
    refuse([...path, "hubDiameter"], `${diameter} does not fit under the teeth; give at most ${trimmed(widest)} mm`);
  const largestBore = largestKeyedBore(standsOut ? Math.min(room.bored, HUB.keyed * diameter) : room.bored);
  if (design.bore !== undefined && design.bore > largestBore)
    refuse(
      [...path, "bore"],
      `${design.bore} is too large: with its keyway it leaves no wall. Give at most ${downToTenth(largestBore)} mm`,
    );
  return {
    diameter,
    length,
    standsOut,
    largestBore,
    bore: design.bore,
    path,
    hub: { pinned: design.hubLength !== undefined, widest: design.hubDiameter === undefined ? widest : undefined },
  };
}
