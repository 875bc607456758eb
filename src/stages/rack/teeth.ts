/** A pinion and its rack. To the rating, the rack is a gear of so many teeth that its flanks are straight. */
import type { RackPair } from "../../../geometry/angular/rack-pair.ts";
import { makeRackPair } from "../../../geometry/angular/rack-pair.ts";
import { radians, trimmed } from "../../../geometry/numeric.ts";
import { RACK_TEETH } from "../../checks/rating/mesh-state.ts";
import { refuse } from "../../inputs/design-error.ts";
import { refuseFor } from "../angular/refusals.ts";
import { roundSize } from "../parts/pieces.ts";
import type { StageContext } from "../stage.ts";
import { INPUT, OUTPUT } from "../stage.ts";
import type { GearChain, Member } from "../teeth/gear-chain.ts";
import { resolveChain, usualBacklash } from "../teeth/gear-chain.ts";
import { rackOf } from "../teeth/gear-spec.ts";
import type { RackDesign } from "./schema.ts";

/** A longer rack is butted together from several, and as one solid would fill the memory. */
const MOST_TEETH = 2000;
/** In modules: the usual least height, which leaves a rim that ISO 6336-3 counts as solid, and the least metal under the roots. */
const [USUAL_HEIGHT, THINNEST_BACK] = [5, 0.5];

export interface RackTeeth {
  readonly chain: GearChain;
  readonly pair: RackPair;
  readonly stroke: number;
}

/** The flanks of a steep basic rack meet within its depth. */
function requireLands(design: RackDesign, backlash: number, { path }: StageContext): void {
  const { addendum, dedendum } = rackOf(design, false);
  const angle = radians(design.pressureAngle);
  const thinning = backlash / (2 * design.module * Math.cos(angle));
  const land = Math.PI / 2 - Math.max(2 * addendum * Math.tan(angle) + thinning, 2 * dedendum * Math.tan(angle));
  if (land < 0.05)
    refuseFor([...path, "pressureAngle"], design.pressureAngle, "the rack's teeth or its spaces are pointed");
}

export function resolveRack(design: RackDesign, context: StageContext): RackTeeth {
  const { id, path, choose } = context;
  const { module, bar = {}, pinion: own } = design;
  const backlash = choose(["backlash"], design.backlash, () => usualBacklash(module, module * own.teeth));
  requireLands(design, backlash, context);
  const members: Member[] = [
    { id: `${id}.pinion`, key: "pinion", noun: "pinion", body: INPUT, field: ["pinion"], design: own, internal: false },
    {
      id: `${id}.rack`,
      key: "rack",
      noun: "rack",
      body: OUTPUT,
      field: ["bar"],
      design: { teeth: RACK_TEETH, faceWidth: bar.faceWidth, material: bar.material },
      internal: false,
    },
  ];
  // Of what is chosen for a gear, a rack has a field only for its width.
  const isField = ([first, second]: readonly unknown[]): boolean =>
    first === "bar" ? second === "faceWidth" : first !== "coastAngle";
  const resolved = resolveChain({ ...design, backlash }, members, {
    ...context,
    choose: (field, pinned, automatic) => (isField(field) ? choose(field, pinned, automatic) : (pinned ?? automatic())),
  });
  const [pinion, endless] = [resolved.gears[0], { ...resolved.gears[1], shiftSolved: true }];
  const chain = {
    design,
    gears: [pinion, endless],
    meshes: [{ ...resolved.meshes[0], members: [pinion, endless] as const }],
  };

  const { gear } = pinion;
  const { faceWidth, thinning, rack: basic } = endless.gear.spec;
  const depth = module * (basic.addendum + basic.dedendum);
  const height = choose(["bar", "height"], bar.height, () =>
    roundSize(Math.max(USUAL_HEIGHT * module, 2.2 * depth, Math.min(faceWidth, 10 * module)), Math.ceil),
  );
  if (height < depth + THINNEST_BACK * module)
    refuse(
      [...path, "bar", "height"],
      `${height} leaves no metal under the teeth; give at least ${trimmed(depth + THINNEST_BACK * module)} mm`,
    );
  const stroke = choose(["stroke"], design.stroke, () => roundSize(Math.PI * gear.diameter));
  // At either end of the stroke, all teeth that the pinion's tips pass over are whole.
  const pitch = Math.PI * gear.transverseModule;
  const reach = Math.sqrt(gear.tipDiameter * depth) + (faceWidth * Math.abs(Math.tan(gear.spec.helixAngle))) / 2;
  const teeth = Math.ceil((stroke + 2 * reach) / pitch) + 1;
  if (teeth > MOST_TEETH)
    refuseFor(
      [...path, "stroke"],
      stroke,
      `the rack needs ${teeth} teeth, and the most is ${MOST_TEETH}`,
      `give at most ${roundSize((MOST_TEETH - 2) * pitch - 2 * reach, Math.floor)} mm`,
    );
  const pitchHeight = height - module * basic.addendum;
  return { chain, stroke, pair: makeRackPair(gear, { teeth, faceWidth, pitchHeight, thinning }, basic) };
}
