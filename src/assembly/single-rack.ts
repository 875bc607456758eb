/** A rack along x from x = 0, with its back on y = 0, and its pinion over its middle. */
import type { RackPair } from "../../geometry/angular/rack-pair.ts";
import { makeRackPair } from "../../geometry/angular/rack-pair.ts";
import { rackSolid } from "../../geometry/angular/rack-solid.ts";
import { clamp, radians, trimmed } from "../../geometry/numeric.ts";
import type { Gear } from "../../geometry/profiles/gear-types.ts";
import { makeGear, STANDARD_RACK } from "../../geometry/profiles/gear.ts";
import { twistOver } from "../../geometry/profiles/outline.ts";
import { IDENTITY } from "../../geometry/shapes/frame.ts";
import type { Shape } from "../../geometry/shapes/shape.ts";
import { singleGearSchema } from "../design/single-gear.ts";
import type { RackPartDesign } from "../design/single-part.ts";
import { refuse } from "../inputs/design-error.ts";
import type { FieldPath } from "../inputs/edit.ts";
import { validate } from "../inputs/validate.ts";
import { orRefused } from "../stages/angular/refusals.ts";
import type { Instance } from "../stages/parts/part.ts";
import { roundSize } from "../stages/parts/pieces.ts";
import { fixedAt, spinning } from "../stages/parts/placement.ts";
import { usualBacklash } from "../stages/teeth/gear-chain.ts";
import { rackOf, toothSystem } from "../stages/teeth/gear-spec.ts";
import type { Bench, Made } from "./bench.ts";
import { choosingOn, piece, relocated } from "./bench.ts";
import { cylindricalGear, USUAL_WIDTH } from "./cylindrical-gear.ts";
import { reportRack, reportRackMesh } from "./rack-sizes.ts";

/** A longer rack is butted together from several, and as one solid would fill the memory. */
const MOST_TEETH = 2000;
/** In modules: the usual heights, and the least metal under the roots. */
const [LOWEST_USUAL, HIGHEST_USUAL, THINNEST_BACK] = [5, 10, 0.5];

type Form = Pick<RackPartDesign, "module" | "helixAngle" | "pressureAngle" | "rack"> & {
  readonly faceWidth: number;
  readonly thinning: number;
  readonly keepRoot: false;
};

function pinionOf({ pinion }: RackPartDesign, form: Form, bench: Bench): { gear: Gear; shape: Shape } | undefined {
  if (pinion?.teeth === undefined) {
    if (Object.values(pinion ?? {}).some(Boolean))
      refuse(["pinion", "teeth"], "is missing, though the pinion has other sizes; give its teeth, such as 20");
    return undefined;
  }
  const pathOf = (field: FieldPath): FieldPath =>
    field[0] === "thinning" ? ["backlash"] : field[0] in form ? field : ["pinion", ...field];
  return relocated(bench, pathOf, (own) => {
    const made = cylindricalGear(validate(singleGearSchema, { ...form, ...pinion }), "pinion", own);
    for (const field of ["thinning", "coastAngle"]) own.automatic.delete(field);
    return made;
  });
}

function barOf(design: RackPartDesign, form: Form, pinion: Gear | undefined, bench: Bench): RackPair {
  const { module, faceWidth, thinning } = form;
  const basic = rackOf(form, false);
  const depth = module * (basic.addendum + basic.dedendum);
  const height = choosingOn(bench).choose(["height"], design.height, () =>
    roundSize(Math.max(2.2 * depth, clamp(faceWidth, LOWEST_USUAL * module, HIGHEST_USUAL * module)), Math.ceil),
  );
  const lowest = depth + THINNEST_BACK * module;
  if (height < lowest)
    refuse(["height"], `${height} leaves no metal under the teeth; give at least ${trimmed(lowest)} mm`);
  const pitch = (Math.PI * module) / Math.cos(radians(form.helixAngle));
  // A length that was copied from a table, to a hundredth, must not gain a tooth.
  const teeth = Math.max(1, Math.ceil((design.length - 0.005) / pitch));
  if (teeth > MOST_TEETH)
    refuse(
      ["length"],
      `${design.length} needs ${teeth} teeth, and the most is ${MOST_TEETH}; give at most ${Math.floor(MOST_TEETH * pitch)} mm`,
    );
  // The bar takes only its module and its angles from its mate, so for a rack alone any will do.
  const standard = {
    teeth: 100,
    shift: 0,
    internal: false,
    thinning: 0,
    rack: { ...STANDARD_RACK, addendum: 0.5, dedendum: 0.6 },
  };
  const mate = pinion ?? makeGear({ ...toothSystem(form), ...standard, faceWidth });
  return makeRackPair(mate, { teeth, faceWidth, pitchHeight: height - module * basic.addendum, thinning }, basic);
}

function inMesh({ rack, pinion, centerDistance }: RackPair, bar: Shape, wheel: Shape): Instance[] {
  const x = rack.pitch * Math.floor(rack.teeth / 2);
  // At mid-face a tooth points down into a space.
  const start = -Math.PI / 2 - twistOver(pinion, rack.faceWidth) / 2;
  const reach = Math.sqrt(pinion.tipDiameter * (rack.addendum + rack.dedendum));
  const [travel, stroke] = [{ start: 0, ratio: pinion.diameter / 2 }, Math.max(rack.pitch, 2 * (x - reach))];
  return [
    piece("pinion", "pinion", wheel, spinning([x, centerDistance, 0], { start, ratio: 1 }, pinion.spec.teeth)),
    piece("rack", "rack", bar, { movement: { kind: "slide", frame: IDENTITY, travel, stroke } }),
  ];
}

export function rackAndPinion(design: RackPartDesign, bench: Bench): Made {
  const { module, helixAngle, pressureAngle, rack } = design;
  const [{ choose }, teeth] = [choosingOn(bench), design.pinion?.teeth];
  const faceWidth = choose(["faceWidth"], design.faceWidth, () => USUAL_WIDTH * module);
  const backlash = choose(["backlash"], design.backlash, () => (teeth ? usualBacklash(module, module * teeth) : 0));
  const thinning = backlash / ((teeth ? 2 : 1) * Math.cos(radians(pressureAngle)));
  const form: Form = { module, helixAngle, pressureAngle, rack, faceWidth, thinning, keepRoot: false };
  const pinion = pinionOf(design, form, bench);
  const pair = barOf(design, form, pinion?.gear, bench);
  const bar = orRefused(
    () => rackSolid(pair.rack, { id: "rack" }),
    () => (thinning > 0.2 * module ? [["backlash"], backlash] : [["pressureAngle"], pressureAngle]),
  );
  reportRack(bench.findings, pair.rack);
  const name = `Rack m${trimmed(module)} z${pair.rack.teeth}`;
  if (!pinion) return { name, instances: [piece("rack", "rack", bar, fixedAt(IDENTITY))] };
  reportRackMesh(bench.findings, pair);
  return { name: `${name} and pinion z${teeth}`, instances: inMesh(pair, bar, pinion.shape) };
}
