/** A worm stage's teeth: what the design leaves out is chosen, and what cannot be cut is refused. */
import type { WormPair, WormSpec } from "../../../geometry/angular/worm-pair.ts";
import { makeWormPair } from "../../../geometry/angular/worm-pair.ts";
import { wheelBlank } from "../../../geometry/angular/worm-solid.ts";
import { cornerOf, threadOf } from "../../../geometry/angular/worm-thread.ts";
import { degrees, radians, trimmed } from "../../../geometry/numeric.ts";
import { STANDARD_RACK } from "../../../geometry/profiles/gear.ts";
import type { LubricantKind } from "../../catalog/lubricants.ts";
import { wormFriction } from "../../checks/worm/agma.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { orRefused, refuseFor, SLIGHT_UNDERCUT } from "../angular/refusals.ts";
import type { ScrewMesh } from "../angular/screw-mesh.ts";
import { roundSize } from "../parts/pieces.ts";
import type { Choosing } from "../stage.ts";
import { usualBacklash } from "../teeth/gear-chain.ts";
import type { WormDesign } from "./schema.ts";

/** In modules. */
const [THINNEST_CORE, SLIMMEST_USUAL, NARROWEST_LAND, LARGEST_SHIFT] = [2, 8, 0.05, 1.5];
const STEEPEST_LEAD = radians(45);

/** Near the middle of AGMA 6134's range of 0.5 to 0.935 times a^0.875, and with a lead angle of 30° at most. */
function usualDiameter({ module, worm, wheel, centerDistance }: WormDesign): number {
  if (centerDistance !== undefined && (wheel.shift !== undefined || centerDistance <= (module * wheel.teeth) / 2))
    return Number((2 * centerDistance - module * (wheel.teeth + 2 * (wheel.shift ?? 0))).toPrecision(12));
  const least = module * Math.max(SLIMMEST_USUAL, worm.starts * Math.sqrt(3));
  if (centerDistance !== undefined) return Math.max(least, 2 * centerDistance - module * wheel.teeth);
  return roundSize(Math.max(least, 0.7 * ((module * (wheel.teeth + 10)) / 2) ** 0.875), Math.ceil);
}

/** The field behind the depth of the wheel's teeth, with its value. */
export function shiftField({ wheel, centerDistance }: WormDesign, path: FieldPath): readonly [FieldPath, number] {
  if (wheel.shift !== undefined) return [[...path, "wheel", "shift"], wheel.shift];
  return centerDistance === undefined
    ? [[...path, "wheel", "teeth"], wheel.teeth]
    : [[...path, "centerDistance"], centerDistance];
}

function shiftOf(design: WormDesign, unshifted: WormPair, { path, choose }: Choosing): number {
  const { centerDistance, module, wheel } = design;
  const needed =
    centerDistance === undefined
      ? undefined
      : Number(((centerDistance - unshifted.centerDistance) / module).toFixed(9));
  const shift = choose(
    ["wheel", "shift"],
    wheel.shift,
    () => needed ?? Math.max(0, Math.ceil(100 * unshifted.wheel.leastShift) / 100),
  );
  if (needed !== undefined && (Math.abs(needed - shift) > 1e-6 || Math.abs(shift) > LARGEST_SHIFT))
    refuseFor(
      [...path, "centerDistance"],
      centerDistance ?? 0,
      `the worm does not meet its wheel, which ${wheel.shift === undefined ? "without shift" : "with its shift"} wants ${trimmed(unshifted.centerDistance + module * (wheel.shift ?? 0), 6)} mm`,
    );
  return shift;
}

function requireThread(design: WormDesign, pair: WormPair, path: FieldPath): void {
  const { module, diameter, rack } = pair.spec;
  const [field, value] =
    design.worm.diameter === undefined && design.centerDistance !== undefined
      ? [["centerDistance"], design.centerDistance]
      : [["worm", "diameter"], diameter];
  const least = module * Math.max(THINNEST_CORE + 2 * rack.dedendum, design.worm.starts / Math.tan(STEEPEST_LEAD));
  const cure = `the worm needs a diameter of at least ${trimmed(least)} mm`;
  if (pair.worm.rootDiameter < THINNEST_CORE * module)
    refuseFor([...path, ...field], value, "the thread leaves the worm no core", cure);
  if (pair.leadAngle > STEEPEST_LEAD)
    refuseFor([...path, ...field], value, `the lead angle is ${trimmed(degrees(pair.leadAngle), 1)}°`, cure);
  if (rack.dedendum < rack.addendum + NARROWEST_LAND)
    refuse(
      [...path, "rack", design.rack?.dedendum === undefined ? "addendum" : "dedendum"],
      `the tips would strike the roots; give a dedendum that is at least ${NARROWEST_LAND} more than the addendum`,
    );
}

export interface WormTeeth {
  readonly pair: WormPair;
  /** Of the wheel as it is turned. */
  readonly outsideDiameter: number;
  /** j_n, and the axial width of the worm's tip. */
  readonly backlash: number;
  readonly tipLand: number;
}

export function resolveWorm(design: WormDesign, context: Choosing): WormTeeth {
  const { path, choose } = context;
  const { module, worm, wheel } = design;
  const diameter = choose(["worm", "diameter"], worm.diameter, () => usualDiameter(design));
  const bare: WormSpec = {
    module,
    starts: worm.starts,
    diameter,
    form: worm.form,
    hand: worm.hand === "right" ? 1 : -1,
    pressureAngle: radians(design.pressureAngle),
    teeth: wheel.teeth,
    shift: 0,
    rack: {
      addendum: design.rack?.addendum ?? STANDARD_RACK.addendum,
      dedendum: design.rack?.dedendum ?? STANDARD_RACK.dedendum,
      tipRadius: design.rack?.tipRadius ?? STANDARD_RACK.tipRadius,
    },
    backlash: 0,
    length: 0,
    faceWidth: 0,
  };
  const unshifted = makeWormPair(bare);
  requireThread(design, unshifted, path);
  const backlash = choose(["backlash"], design.backlash, () => usualBacklash(module, unshifted.centerDistance));
  const pair = makeWormPair({
    ...bare,
    shift: shiftOf(design, unshifted, context),
    backlash: backlash / (Math.cos(unshifted.leadAngle) * Math.cos(bare.pressureAngle)),
    // The usual length after Niemann and Winter, and the face that BS 721 counts.
    length: choose(["worm", "length"], worm.length, () =>
      roundSize(2.5 * module * Math.sqrt(wheel.teeth + 1), Math.ceil),
    ),
    faceWidth: choose(["wheel", "faceWidth"], wheel.faceWidth, () =>
      roundSize(Math.max(2 * module * Math.sqrt(diameter / module + 1), (2 * diameter) / 3), Math.ceil),
    ),
  });
  choose(["centerDistance"], design.centerDistance, () => pair.centerDistance);

  const { leastShift } = pair.wheel;
  if (leastShift - pair.spec.shift > SLIGHT_UNDERCUT)
    refuseFor(
      ...shiftField(design, path),
      "the wheel is undercut",
      `it needs a shift of ${Math.ceil(100 * leastShift) / 100}, or more teeth`,
    );
  const thread = threadOf(pair, pair.worm.axialThickness);
  const tipLand = 2 * thread(pair.worm.tipDiameter / 2);
  if (tipLand < NARROWEST_LAND * module)
    refuseFor(
      [...path, backlash > 0.2 * module ? "backlash" : "pressureAngle"],
      backlash > 0.2 * module ? backlash : design.pressureAngle,
      "the worm's thread is pointed",
    );
  const { outsideDiameter } = orRefused(
    () => {
      cornerOf(pair, (depth) => (Math.PI * module) / 2 - thread(pair.worm.rootDiameter / 2 + depth), "the worm's root");
      return wheelBlank(pair);
    },
    (input) => {
      if (input === "faceWidth") return [[...path, "wheel", "faceWidth"], pair.spec.faceWidth];
      return input === "shift" ? shiftField(design, path) : [[...path, "pressureAngle"], design.pressureAngle];
    },
  );
  return { pair, outsideDiameter, backlash, tipLand };
}

/** On the cylinders that roll on each other, which a shifted wheel moves off the worm's reference diameter. */
export function screwMeshOf(design: WormDesign, { spec, worm, wheel }: WormPair, kind: LubricantKind): ScrewMesh {
  const lead = Math.atan((spec.starts * spec.module) / worm.workingDiameter);
  return {
    teeth: [spec.starts, spec.teeth],
    diameters: [worm.workingDiameter, wheel.diameter],
    helices: [spec.hand * (Math.PI / 2 - lead), spec.hand * lead],
    pressureAngle: spec.pressureAngle,
    friction: (speed) => design.friction ?? wormFriction(design.standard, kind, speed),
  };
}
