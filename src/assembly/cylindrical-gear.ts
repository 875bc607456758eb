/** A spur, helical or herringbone gear, or a ring, on the z axis from z = 0. */
import { radians, trimmed } from "../../geometry/numeric.ts";
import type { Gear } from "../../geometry/profiles/gear-types.ts";
import { twistOver } from "../../geometry/profiles/outline.ts";
import { circle } from "../../geometry/shapes/segments.ts";
import type { Shape } from "../../geometry/shapes/shape.ts";
import type { FullSingleGear } from "../design/single-gear.ts";
import { refuse } from "../inputs/design-error.ts";
import type { Layer } from "../stages/parts/layers.ts";
import { boreLoops, stacked } from "../stages/parts/layers.ts";
import { spinning } from "../stages/parts/placement.ts";
import type { Joint } from "../stages/stage.ts";
import { checkGearForm } from "../stages/teeth/form-checks.ts";
import type { BodyContext } from "../stages/teeth/gear-body.ts";
import { fitWeb, hubLayers, requireHub, webbed } from "../stages/teeth/gear-body.ts";
import { widestReach } from "../stages/teeth/gear-seat.ts";
import { reliefDiameter, toothedLayers } from "../stages/teeth/gear-shape.ts";
import { makeGearOrRefuse, rackOf, ringOuterDiameter, toothSystem } from "../stages/teeth/gear-spec.ts";
import { reportGear } from "../stages/teeth/geometry-figures.ts";
import type { Bench, Made } from "./bench.ts";
import { piece } from "./bench.ts";
import { boreOf, checkBore, usualHub } from "./single-bore.ts";
import { checkUnusedFields } from "./unused-fields.ts";

/** In modules. */
export const USUAL_WIDTH = 10;

function withBody(
  teeth: readonly Layer[],
  design: FullSingleGear,
  gear: Gear,
  joint: Joint,
  automatic: Map<string, number>,
): { layers: Layer[]; hubDiameter?: number } {
  const choose: BodyContext["choose"] = (field, value) => {
    automatic.set(field, value);
    return design[field] ?? value;
  };
  const { hubLength: length, setScrew, body = "solid" } = design;
  if (design.internal && body !== "solid") refuse(["body"], `"${body}" is given, but a ring has no web`);
  const hasHub = length > 0 || body !== "solid";
  const diameter = hasHub ? choose("hubDiameter", usualHub(joint, reliefDiameter(gear))) : 0;
  if (hasHub) requireHub(diameter, gear, joint, []);
  const web = fitWeb(design, gear, diameter, { path: [], choose });
  const layers = [...webbed(teeth, web, joint), ...hubLayers({ diameter, length, setScrew }, gear, joint, [])];
  return { layers, hubDiameter: hasHub ? diameter : undefined };
}

export function cylindricalGear(
  design: FullSingleGear,
  id: string,
  { findings, automatic }: Bench,
): { gear: Gear; shape: Shape } {
  const {
    teeth,
    module,
    shift = 0,
    internal = false,
    thinning = 0,
    faceWidth = USUAL_WIDTH * module,
    keepRoot,
    tipDiameter,
    cutterTeeth,
  } = design;
  const form = { ...design, faceWidth };
  if (design.herringbone && design.helixAngle === 0)
    refuse(["helixAngle"], "0 is not allowed on a herringbone; give an angle, usually 20 to 40°");
  const spec = {
    ...toothSystem(form),
    teeth,
    shift,
    internal,
    faceWidth,
    rack: rackOf(form, form.internal ?? false),
    thinning,
    keepRoot,
    tipDiameter,
    cutterTeeth,
  };
  const gear = makeGearOrRefuse(spec, (input) => [input]);
  const chosen = {
    faceWidth,
    shift,
    thinning,
    tipDiameter: gear.tipDiameter,
    coastAngle: spec.coastAngle / radians(1),
  };
  for (const [field, value] of Object.entries(chosen)) automatic.set(field, value);
  const joint = boreOf(design, { reach: widestReach(gear), root: gear.cutRootDiameter }, automatic);
  if (internal) automatic.set("outerDiameter", ringOuterDiameter(gear, design.outerDiameter, ["outerDiameter"]));
  const loops = internal ? [circle(automatic.get("outerDiameter") ?? 0)] : boreLoops(joint);
  const band = {
    driveSide: 1,
    loops,
    gap: design.herringbone ? 0 : undefined,
    phase: twistOver(gear, faceWidth) / 2,
  } as const;
  const { layers, hubDiameter } = withBody(toothedLayers({ id, gear }, band), design, gear, joint, automatic);
  reportGear(findings, id, gear, design);
  checkGearForm(findings, id, gear);
  checkBore(findings, id, joint, gear.cutRootDiameter, hubDiameter);
  checkUnusedFields(findings, id, design, joint);
  return { gear, shape: stacked(layers) };
}

export function gearAlone(design: FullSingleGear, bench: Bench): Made {
  const { internal, module, teeth } = design;
  const name = `${internal ? "Ring" : "Gear"} m${trimmed(module)} z${teeth}`;
  const { shape } = cylindricalGear(design, "gear", bench);
  return { name, instances: [piece("gear", name, shape, spinning([0, 0, 0], { start: 0, ratio: 1 }, teeth))] };
}
