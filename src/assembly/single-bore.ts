/** The bore of a single part, from the fields that describe its shaft. */
import { trimmed } from "../../geometry/numeric.ts";
import { keySectionOf, keyStandardOf, WIDEST_KEY } from "../catalog/keys.ts";
import type { Findings } from "../checks/findings.ts";
import type { Fixing } from "../design/single-part.ts";
import { refuse } from "../inputs/design-error.ts";
import {
  acrossCorners,
  boreReach,
  checkHubWall,
  flatsAcross,
  hubWithWall,
  reportBore,
  sizeAcross,
  USUAL_SHARES,
} from "../stages/parts/bore.ts";
import type { FlatCount, Joint } from "../stages/stage.ts";

const KEY_FIELDS = ["keyWidth", "keyDepth", "keyStandard"] as const;
/** In bores. A hub's wall warns below this, since its load is not known. */
const SOUND_WALL = 0.15;

/** The radius that a bore must stay within, and the diameter that it would otherwise break through. */
interface Room {
  readonly reach: number;
  readonly root: number;
}

function flatted({ bore, acrossFlats }: Fixing, count: FlatCount): Joint {
  if (count === 1) {
    if (bore === 0) refuse(["bore"], "is missing; a D needs the diameter of its shaft");
    const across = acrossFlats ?? sizeAcross({ count, share: USUAL_SHARES[1] }, bore);
    if (across <= bore / 2 || across >= bore)
      refuse(
        ["acrossFlats"],
        `${across} makes no D of a Ø${bore} bore; from the flat to the far side, give more than ${bore / 2} and less than ${bore} mm`,
      );
    return { bore, flats: flatsAcross(count, across, bore) };
  }
  // Bar is named by its flats. A bore that is given besides them rounds the corners.
  const across = acrossFlats ?? bore;
  if (across === 0) refuse(["acrossFlats"], "is missing; give the size of the bar across its flats");
  if (bore > 0 && bore < across - 1e-9)
    refuse(["bore"], `${bore} is less than the ${across} mm across the flats; leave it out for sharp corners`);
  const corners = acrossCorners(count, across);
  const diameter = bore > across + 1e-9 ? Math.min(bore, corners) : corners;
  return { bore: diameter, flats: flatsAcross(count, across, diameter) };
}

function keyed({ bore, keyWidth, keyDepth, keyStandard }: Fixing): Joint {
  if (bore === 0) refuse(["bore"], "is missing; a keyway needs the diameter of its shaft");
  if (keyWidth !== undefined && keyWidth > WIDEST_KEY * bore)
    refuse(["keyWidth"], `${keyWidth} is too wide for a Ø${bore} bore; give at most ${trimmed(WIDEST_KEY * bore)} mm`);
  const standard = keyStandard ?? keyStandardOf(keyWidth);
  const { width, hubDepth } =
    keySectionOf(bore, standard, keyWidth, keyDepth) ??
    refuse(["keyWidth"], `is missing, and ${standard} has no key for Ø${bore}; give the keyway's width, or no keyway`);
  return { bore, keyway: { width, depth: hubDepth } };
}

/** Refuses the field that takes the bore through the root. */
function requireRoom(design: Fixing, { reach, root }: Room, joint: Joint): void {
  const over = 2 * (boreReach(joint) - reach);
  if (joint.bore === 0 || over < 0) return;
  const { flats, keyway } = joint;
  const cornered = flats !== undefined && flats.count > 1;
  const roomForBore = joint.bore < 2 * reach;
  const field =
    cornered && design.acrossFlats !== undefined
      ? "acrossFlats"
      : design.keyDepth !== undefined && roomForBore
        ? "keyDepth"
        : "bore";
  const what = keyway
    ? "with its keyway the bore breaks"
    : cornered
      ? `the corners, on Ø${trimmed(joint.bore)}, break`
      : "it breaks";
  refuse([field], `${design[field]} is too large: ${what} through the root Ø${trimmed(root)}`);
}

/** Notes the sizes that it has chosen in `automatic`. */
export function boreOf(
  design: Fixing & { readonly internal?: boolean },
  room: Room,
  automatic: Map<string, number>,
): Joint {
  const { bore, boreShape = "round", acrossFlats } = design;
  const keyField = KEY_FIELDS.find((field) => design[field] !== undefined) ?? (design.keyway ? "keyway" : undefined);
  if (design.internal) {
    const stated = (["bore", "hubLength", "acrossFlats"] as const).find((field) => design[field]) ?? keyField;
    const field = stated ?? (boreShape === "round" ? undefined : "boreShape");
    if (field) refuse([field], `${design[field]} is given, but a ring has no bore or hub`);
  }
  const count = ({ round: undefined, D: 1, square: 4, hexagon: 6 } as const)[boreShape];
  if (count && keyField) refuse(["boreShape"], `"${boreShape}" drives by its flats, and takes no keyway`);
  if (!count && acrossFlats !== undefined)
    refuse(
      ["acrossFlats"],
      `${acrossFlats} is given, but the bore is round; give it the shape "D", "square" or "hexagon"`,
    );
  const joint = count ? flatted(design, count) : keyField ? keyed(design) : { bore };
  requireRoom(design, room, joint);
  if (joint.flats) automatic.set("acrossFlats", sizeAcross(joint.flats, joint.bore));
  if (joint.keyway) automatic.set("keyWidth", joint.keyway.width).set("keyDepth", joint.keyway.depth);
  return joint;
}

/** It stays within `root`, unless that would leave its wall thin. */
export const usualHub = (joint: Joint, root: number): number =>
  Math.max(Math.min(root, Math.max(1.8 * joint.bore, 0.4 * root)), hubWithWall(joint, SOUND_WALL * joint.bore));

export function checkBore(findings: Findings, id: string, joint: Joint, root: number, hubDiameter = Infinity): void {
  if (joint.bore === 0) return;
  reportBore(findings, id, joint);
  // Under the teeth, their roots are the outside of the wall.
  const diameter = Math.min(hubDiameter, root);
  checkHubWall(findings, id, joint, { diameter, soundWall: diameter === hubDiameter ? SOUND_WALL * joint.bore : 0 });
}
