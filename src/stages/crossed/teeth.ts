/** The two gears of a crossed stage, and how they mesh. */
import type { CrossedPair } from "../../../geometry/angular/crossed-pair.ts";
import { makeCrossedPair } from "../../../geometry/angular/crossed-pair.ts";
import { degrees, radians, sum, trimmed } from "../../../geometry/numeric.ts";
import { STANDARD_RACK } from "../../../geometry/profiles/gear.ts";
import { materialOf } from "../../inputs/material.ts";
import { orRefused, refuseFor, SLIGHT_UNDERCUT } from "../angular/refusals.ts";
import type { StageContext } from "../stage.ts";
import { INPUT, OUTPUT } from "../stage.ts";
import type { ChainGear } from "../teeth/gear-chain.ts";
import { usualBacklash } from "../teeth/gear-chain.ts";
import { makeGearOrRefuse } from "../teeth/gear-spec.ts";
import { toothedStageFields } from "../teeth/tooth-fields.ts";
import type { CrossedDesign } from "./schema.ts";

/** Nearer to parallel than this, the shafts' bearings run into each other. */
const LEAST_SHAFT_ANGLE = radians(10);

export interface CrossedTeeth {
  readonly members: readonly [ChainGear, ChainGear];
  readonly pair: CrossedPair;
}

export function resolveCrossed(design: CrossedDesign, { id, path, choose }: StageContext): CrossedTeeth {
  const { module, gears, quality } = design;
  const pressureAngle = radians(design.pressureAngle);
  const apart = sum(gears.map(({ teeth, helixAngle }) => (module * teeth) / (2 * Math.cos(radians(helixAngle)))));
  const backlash = choose(["backlash"], design.backlash, () => usualBacklash(module, apart));
  const [first, second] = gears.map((own, i): ChainGear => {
    const field = ["gears", i];
    const shift = choose([...field, "shift"], own.shift, () => 0);
    const gear = makeGearOrRefuse(
      {
        teeth: own.teeth,
        module,
        helixAngle: radians(own.helixAngle),
        pressureAngle,
        coastAngle: pressureAngle,
        shift,
        internal: false,
        faceWidth: choose([...field, "faceWidth"], own.faceWidth, () => design.faceWidth),
        rack: {
          addendum: design.rack?.addendum ?? STANDARD_RACK.addendum,
          dedendum: design.rack?.dedendum ?? STANDARD_RACK.dedendum,
          tipRadius: design.rack?.tipRadius ?? STANDARD_RACK.tipRadius,
        },
        thinning: backlash / (2 * Math.cos(pressureAngle)),
      },
      (input) => {
        if (input === "thinning") return [...path, "backlash"];
        const isOwn = input === "teeth" || input === "shift" || (input === "faceWidth" && own.faceWidth !== undefined);
        return [...path, ...(isOwn ? field : []), input];
      },
    );
    if (gear.drive.leastShift - shift > SLIGHT_UNDERCUT) {
      const key = own.shift === undefined ? "teeth" : "shift";
      const cure = `it needs a shift of ${Math.ceil(100 * gear.drive.leastShift) / 100}, or more teeth`;
      refuseFor([...path, ...field, key], own.shift ?? own.teeth, `gear ${i + 1} is undercut`, cure);
    }
    return {
      id: `${id}.gear${i + 1}`,
      key: `gear${i + 1}`,
      noun: own.teeth < gears[1 - i].teeth || (own.teeth === gears[1 - i].teeth && i === 0) ? "pinion" : "wheel",
      body: i === 0 ? INPUT : OUTPUT,
      field,
      design: own,
      internal: false,
      gear,
      material: materialOf(own.material ?? design.material),
      roughness: toothedStageFields.roughness.parse({}),
      quality,
      herringbone: false,
      shiftSolved: false,
    };
  });
  const lower = first.gear.spec.shift <= second.gear.spec.shift ? first : second;
  const pair = orRefused(
    () => makeCrossedPair(first.gear, second.gear),
    () => [[...path, ...lower.field, "shift"], lower.gear.spec.shift],
  );
  if (Math.abs(pair.shaftAngle) < LEAST_SHAFT_ANGLE)
    refuseFor(
      [...path, "gears", 1, "helixAngle"],
      gears[1].helixAngle,
      `the shafts cross at only ${trimmed(degrees(Math.abs(pair.shaftAngle)), 1)}°, and the least is ${trimmed(degrees(LEAST_SHAFT_ANGLE))}°`,
      "give both gears the same hand",
    );
  return { members: [first, second], pair };
}
