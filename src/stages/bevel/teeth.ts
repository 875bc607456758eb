/** A bevel stage's teeth: what the design leaves out is chosen, and what cannot be cut is refused. */
import type { BevelPair, BevelSpec } from "../../../geometry/angular/bevel-pair.ts";
import {
  makeBevelPair,
  outerConeDistance,
  pitchAngles,
  systemShift,
  toothLimits,
} from "../../../geometry/angular/bevel-pair.ts";
import { bevelSolid } from "../../../geometry/angular/bevel-solid.ts";
import { degrees, radians, trimmed } from "../../../geometry/numeric.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { orRefused, refuseFor, SLIGHT_UNDERCUT } from "../angular/refusals.ts";
import { roundSize } from "../parts/pieces.ts";
import type { Choosing } from "../stage.ts";
import { usualBacklash } from "../teeth/gear-chain.ts";
import type { BevelDesign } from "./schema.ts";

export const SIDES = [0, 1] as const;

/** A flatter gear is all but a crown gear, and has no back cone to turn. */
const FLATTEST = radians(85);
/** Of the cone distance: the usual face (ISO 23509, annex B), and the one at which the toe has teeth of half the size. */
export const FACE = { usual: 0.3, sound: 1 / 3, widest: 0.5, modules: 10 };
/** In mean normal modules. */
const [NARROWEST_LAND, SAFE_LAND] = [0.06, 0.25];
/** In outer modules. */
const USUAL_TOOL_RADIUS = 0.2;
/** The steepest that a tooth may run at either end. */
const STEEPEST_END = radians(60);

function faceWidthOf(design: BevelDesign, outerCone: number, { path, choose }: Choosing): number {
  const usual = roundSize(Math.min(FACE.usual * outerCone, FACE.modules * design.module), Math.floor);
  const width = choose(["faceWidth"], design.faceWidth, () => usual);
  if (width > FACE.widest * outerCone)
    refuse(
      [...path, "faceWidth"],
      `${width} is too long for a cone of ${trimmed(outerCone, 1)} mm, as the teeth shrink to nothing towards its apex; give at most ${roundSize(FACE.widest * outerCone, Math.floor)} mm, and usually ${usual} mm`,
    );
  return width;
}

/** The system's shift, and more where that leaves one gear undercut and its mate has some to spare. */
function soundShift(spec: BevelSpec): number {
  const usual = systemShift(spec);
  const pair = makeBevelPair({ ...spec, shift: usual });
  const [first, second] = SIDES.map((i) => toothLimits(pair, i).undercut);
  const [sign, lack, spare] = first > second ? [1, first, -second] : [-1, second, -first];
  if (lack <= 0 || spare <= 0) return usual;
  // Gleason's shifts count in outer modules, which are larger than the normal ones.
  const scale = spec.system === "Gleason" ? Math.cos(spec.spiralAngle) : 1;
  const share = lack > spare ? (lack + spare) / 2 : lack;
  return Number((usual + (sign * Math.ceil(100 * scale * Math.min(share, spare) + 0.5)) / 100).toFixed(6));
}

function shiftOf({ gears }: BevelDesign, spec: BevelSpec, { path, choose }: Choosing): number {
  const [first, second] = gears.map(({ shift }) => shift);
  if (first !== undefined && second !== undefined && Math.abs(first + second) > 1e-9)
    refuse(
      [...path, "gears", 1, "shift"],
      `${second} does not suit the mate's ${first}, as the shifts of bevel gears must cancel; give ${0 - first}`,
    );
  const shift = choose(["gears", 0, "shift"], first, () => (second === undefined ? soundShift(spec) : 0 - second));
  choose(["gears", 1, "shift"], second, () => 0 - shift);
  return shift;
}

/** The field behind the depth of one gear's teeth, with its value. */
export function shiftField({ gears }: BevelDesign, path: FieldPath, side: 0 | 1): readonly [FieldPath, number] {
  const stated = [side, 1 - side].find((i) => gears[i].shift !== undefined);
  const smaller = gears[0].teeth <= gears[1].teeth ? 0 : 1;
  return stated === undefined
    ? [[...path, "gears", smaller, "teeth"], gears[smaller].teeth]
    : [[...path, "gears", stated, "shift"], gears[stated].shift ?? 0];
}

function requireCuttable(design: BevelDesign, pair: BevelPair, path: FieldPath): void {
  const { cutterRadius, crowning = 0 } = pair.spec;
  if (Math.max(Math.abs(pair.outerSpiral), Math.abs(pair.innerSpiral)) > STEEPEST_END)
    refuse(
      [...path, "cutterRadius"],
      `${cutterRadius} is so small that the teeth curl round within the face; give about ${roundSize(pair.meanCone)} mm`,
    );
  const narrowest = NARROWEST_LAND * pair.meanModule;
  for (const side of SIDES) {
    const { tipLand, slotWidth, undercut } = toothLimits(pair, side);
    const [blamed, gear] = [shiftField(design, path, side), `gear ${side + 1}`];
    const { meanAddendum, dedendumAngle } = pair.gears[side];
    if (meanAddendum <= narrowest) refuseFor(...blamed, `${gear} has no addendum`);
    if (dedendumAngle < 0)
      refuseFor([...path, "cutterRadius"], cutterRadius ?? 0, "a constant slot would be deepest at the toe");
    if (undercut > SLIGHT_UNDERCUT)
      refuseFor(...blamed, `${gear} is undercut`, `it needs ${trimmed(undercut, 2)} more shift, or more teeth`);
    if (!(tipLand >= narrowest)) refuseFor(...blamed, `the teeth of ${gear} are pointed`);
    if (slotWidth < narrowest)
      refuseFor([...path, "pressureAngle"], design.pressureAngle, `the slots of ${gear} close before their root`);
    if (side === 0 && tipLand - 2 * crowning < narrowest)
      refuse(
        [...path, "crowning"],
        `${design.crowning} µm would bring the tips to a point; give at most ${Math.floor(500 * (tipLand - narrowest))} µm`,
      );
  }
}

/** The virtual gears are only near the true teeth, so those that come close to a limit are generated to make sure. */
function requireGenerated(design: BevelDesign, pair: BevelPair, side: 0 | 1, path: FieldPath): void {
  const { tipLand, slotWidth, undercut } = toothLimits(pair, side);
  const narrowest = Math.min(tipLand - 2 * pair.gears[side].crowning, slotWidth);
  if (undercut <= 0 && narrowest > SAFE_LAND * pair.meanModule) return;
  orRefused(
    () => bevelSolid(pair, side, { id: "" }),
    () => shiftField(design, path, side),
  );
}

function toolRadiusOf(design: BevelDesign, pair: BevelPair, side: 0 | 1, { path, choose }: Choosing): number {
  const largest = toothLimits(pair, side).largestToolRadius;
  const field = ["gears", side, "toolRadius"];
  const radius = choose(field, design.gears[side].toolRadius, () =>
    Math.min(Number((USUAL_TOOL_RADIUS * design.module).toPrecision(9)), roundSize(0.9 * largest, Math.floor)),
  );
  if (radius > largest)
    refuse(
      [...path, ...field],
      `${radius} does not fit in the slot under the mate's tips; give at most ${roundSize(largest, Math.floor)} mm`,
    );
  return radius;
}

export function resolveBevel(design: BevelDesign, context: Choosing): BevelPair {
  const { path, choose } = context;
  const { module, system, taper, thicknessShift, gears } = design;
  const cones = { teeth: [gears[0].teeth, gears[1].teeth] as const, module, shaftAngle: radians(design.shaftAngle) };
  const angles = pitchAngles(cones);
  const flat = SIDES.find((side) => angles[side] > FLATTEST);
  if (flat !== undefined) {
    const cause = `gear ${flat + 1} has a pitch angle of ${trimmed(degrees(angles[flat]), 1)}°, and the most is ${trimmed(degrees(FLATTEST))}°`;
    if (design.shaftAngle > 90) refuseFor([...path, "shaftAngle"], design.shaftAngle, cause);
    refuseFor([...path, "gears", flat, "teeth"], gears[flat].teeth, cause);
  }
  const outerCone = outerConeDistance(cones);
  const faceWidth = faceWidthOf(design, outerCone, context);
  const unshifted: BevelSpec = {
    faceWidth,
    spiralAngle: radians(design.spiralAngle),
    pressureAngle: radians(design.pressureAngle),
    cutterRadius:
      design.spiralAngle === 0
        ? design.cutterRadius
        : choose(["cutterRadius"], design.cutterRadius, () => roundSize(outerCone - faceWidth / 2)),
    system,
    taper,
    shift: 0,
    thicknessShift,
    backlash: choose(["backlash"], design.backlash, () => usualBacklash(module, outerCone)),
    toolTipRadius: [0, 0],
    crowning: design.crowning / 1000,
    ...cones,
  };
  const sharp = makeBevelPair({ ...unshifted, shift: shiftOf(design, unshifted, context) });
  requireCuttable(design, sharp, path);
  const [first, second] = SIDES.map((side) => toolRadiusOf(design, sharp, side, context));
  const pair = makeBevelPair({ ...sharp.spec, toolTipRadius: [first, second] });
  for (const side of SIDES) requireGenerated(design, pair, side, path);
  return pair;
}
