/** The two bevel gears as bodies: where they sit, their solids, and the tables on their sheets. */
import type { BevelPair } from "../../../geometry/angular/bevel-pair.ts";
import type { BevelBlank } from "../../../geometry/angular/bevel-solid.ts";
import { bevelBlank, bevelSolid } from "../../../geometry/angular/bevel-solid.ts";
import { clamp } from "../../../geometry/numeric.ts";
import type { Material } from "../../catalog/materials.ts";
import { thicknessToleranceAt } from "../../catalog/tooth-thickness.ts";
import { pitchToleranceOf } from "../../checks/bevel/load-factors.ts";
import { materialOf } from "../../inputs/material.ts";
import { SIDE_WAYS } from "../angular/corner.ts";
import type { Boss } from "../angular/hub.ts";
import { fitBoss, likelySeat } from "../angular/hub.ts";
import { orRefused } from "../angular/refusals.ts";
import {
  angleRow,
  backlashRows,
  handRow,
  lengthRow,
  plainRow,
  ratedTeeth,
  roughnessRow,
  thinningRow,
} from "../angular/tooth-data.ts";
import { hubStrengthOf } from "../parts/bore.ts";
import { boredLayers, boreLoops, stacked } from "../parts/layers.ts";
import type { Instance, ToothData } from "../parts/part.ts";
import { onePiece } from "../parts/pieces.ts";
import { offsetBy, spinning } from "../parts/placement.ts";
import { stockOf } from "../parts/stock.ts";
import type { Drive, PartContext, Seat, StageContext } from "../stage.ts";
import { INPUT, OUTPUT } from "../stage.ts";
import { rulingSection } from "../teeth/gear-seat.ts";
import type { BevelDesign } from "./schema.ts";
import { shiftField } from "./teeth.ts";

export interface BevelBody {
  readonly side: 0 | 1;
  readonly id: string;
  readonly material: Material;
  readonly blank: BevelBlank;
  readonly boss: Boss;
  /** The shaft that its torque is likely to need. */
  readonly likelySeat: number;
  /** From the back of its hub to the apex. */
  readonly mountingDistance: number;
  /** How far its tips overhang the flat at its toe, and how far a shaft's end with a circlip may. */
  readonly overhang: number;
  readonly tail: number;
}

/** What lies against a flat leaves this share of it bare, as the edges of two layers may not touch. */
const BARE = 0.03;

export function bevelBody(
  design: BevelDesign,
  pair: BevelPair,
  side: 0 | 1,
  drives: readonly Drive[],
  context: StageContext,
): BevelBody {
  const [own, blank] = [design.gears[side], bevelBlank(pair, side)];
  const seat = likelySeat(own, drives, context);
  const boss = fitBoss(
    own,
    {
      field: ["gears", side],
      seat,
      shortest: blank.height,
      widest: (1 - BARE) * blank.backDiameter,
      bored: blank.largestBore,
      usual: blank.largestBore > 1.2 * seat,
    },
    context,
  );
  return {
    side,
    id: `${context.id}.gear${side + 1}`,
    material: materialOf(own.material ?? design.material),
    blank,
    boss,
    likelySeat: seat,
    mountingDistance: blank.apex + boss.length - blank.height,
    overhang: Math.max(0, blank.reach - blank.height),
    tail: Math.min(clamp(0.2 * seat, 3, 15), 0.2 * (blank.apex - blank.height)),
  };
}

export function bevelSeat(pair: BevelPair, body: BevelBody, place: Pick<Seat, "z" | "reach">): Seat {
  const { side, blank, boss, material } = body;
  const underTeeth = 2 * blank.toeRoot[0];
  const hubDiameter = boss.standsOut ? Math.min(boss.diameter, underTeeth) : underTeeth;
  // Only an overhung gear can be cut on its shaft, since the cutter runs out towards the apex.
  const integralDiameter = place.reach === "through" ? undefined : boss.diameter;
  return {
    part: body.id,
    body: side === 0 ? INPUT : OUTPUT,
    length: boss.length,
    largestBore: boss.largestBore,
    integralDiameter,
    core: integralDiameter && Math.min(integralDiameter, blank.toeRoot[0] + blank.heelRoot[0]),
    outer: pair.gears[side].tipDiameter,
    module: pair.meanModule,
    material,
    tail: place.reach === "through" ? undefined : body.tail,
    bore: boss.bore,
    path: boss.path,
    hub: boss.hub,
    hubDiameter,
    hubStrength: hubStrengthOf(material, rulingSection({ hubDiameter, length: boss.length })),
    boss: boss.standsOut && boss.diameter <= underTeeth,
    ...place,
  };
}

export const toothFormOf = ({ spec }: BevelPair): string =>
  spec.cutterRadius === undefined ? "Straight" : spec.spiralAngle === 0 ? "Zerol" : "Spiral";

const PATTERNS: Record<BevelDesign["pattern"], string> = {
  "full load": "each pair, housed, at full load",
  "light load": "each pair, at light load",
  sample: "on a sample pair",
};

function toothDataOf(design: BevelDesign, pair: BevelPair, body: BevelBody): ToothData {
  const { side, mountingDistance, boss } = body;
  const [gear, mate, { spec }] = [pair.gears[side], pair.gears[1 - side], pair];
  // On the virtual spur gear of the mean normal section.
  const virtual = gear.meanDiameter / (Math.cos(gear.pitchAngle) * Math.cos(pair.meanSpiral) ** 2);
  const halfAngle = gear.meanThickness / virtual;
  const tolerances = pair.gears.map(({ meanDiameter }) => thicknessToleranceAt(meanDiameter, pair.meanModule));
  const curved = [
    angleRow("Mean spiral angle", spec.spiralAngle, "beta_m"),
    handRow(gear.hand),
    lengthRow("Cutter radius", spec.cutterRadius ?? 0, "r_c0"),
  ];
  const isWheel = gear.teeth > mate.teeth || (gear.teeth === mate.teeth && side === 1);
  const pitchError = (isWheel ? design.pitchError : undefined) ?? pitchToleranceOf(pair, side, design.quality);
  return {
    title: `${toothFormOf(pair)} bevel gear`,
    rows: [
      plainRow("Teeth", gear.teeth, "z"),
      lengthRow("Outer transverse module", spec.module, "m_et"),
      angleRow("Normal pressure angle", spec.pressureAngle, "alpha_n"),
      ...(spec.cutterRadius === undefined ? [] : curved),
      plainRow("System, taper", `${spec.system}, ${spec.taper}`),
      lengthRow("Outer pitch diameter", gear.outerDiameter, "d_e"),
      lengthRow("Outer cone distance", pair.outerCone, "R_e"),
      lengthRow("Face width", spec.faceWidth, "b"),
      angleRow("Pitch angle", gear.pitchAngle, "delta"),
      angleRow("Face angle", gear.faceAngle, "delta_a"),
      angleRow("Root angle", gear.rootAngle, "delta_f"),
      lengthRow("Outer addendum", gear.outerAddendum, "h_ae"),
      lengthRow("Outer dedendum", gear.outerDedendum, "h_fe"),
      lengthRow("Tip diameter", gear.tipDiameter, "d_ae"),
      lengthRow("Apex to crown", gear.apexToCrown, "t_xo"),
      lengthRow("Mounting distance", mountingDistance, "t_B"),
      lengthRow("Mean normal chordal thickness", virtual * Math.sin(halfAngle), "s_mnc"),
      thinningRow(tolerances[side]),
      lengthRow("Mean chordal addendum", gear.meanAddendum + (virtual / 2) * (1 - Math.cos(halfAngle)), "h_amc"),
      lengthRow("Tool tip radius", gear.toolTipRadius, "rho_a0"),
      ...(gear.crowning > 0 ? [lengthRow("Crowning", gear.crowning, "C_beta")] : []),
      plainRow("Quality, ISO 17485", design.quality),
      plainRow("Single pitch tolerance", `${Number(pitchError.toPrecision(3))} µm`, "f_pt"),
      roughnessRow(design.roughness),
      plainRow("Mate's teeth", mate.teeth),
      angleRow("Shaft angle", spec.shaftAngle, "Sigma"),
      ...backlashRows("Outer normal backlash", "j_en", spec.backlash, tolerances, spec.pressureAngle),
      plainRow("Pattern over 85 % of the face", PATTERNS[design.pattern]),
    ],
    mounting:
      side === 0 ? { apex: mountingDistance, face: 0 } : { apex: boss.length - mountingDistance, face: boss.length },
  };
}

/** The first gear has its back at its z = 0, and the second its toe. `z` is that of the seat in its port. */
export function bevelInstance(
  design: BevelDesign,
  pair: BevelPair,
  body: BevelBody,
  { part, body: turns, z }: Seat,
  parts: PartContext,
  context: StageContext,
): Instance {
  const { side, blank, boss, material } = body;
  const [joint, { teeth }] = [parts.joint(part), pair.gears[side]];
  const toothed = orRefused(
    () => bevelSolid(pair, side, { id: part, holes: boreLoops(joint), apex: side === 0 ? "up" : "down" }),
    () => shiftField(design, context.path, side),
  );
  const layers = [
    ...boredLayers(boss.diameter, boss.length - blank.height, joint),
    { shape: toothed, length: blank.height },
  ];
  const isPinion = teeth < pair.gears[1 - side].teeth || (teeth === pair.gears[1 - side].teeth && side === 0);
  return onePiece(
    context,
    {
      key: `gear${side + 1}`,
      noun: isPinion ? "bevel pinion" : "bevel wheel",
      type: "gear",
      shape: stacked(side === 0 ? layers : layers.toReversed()),
      material: stockOf(material),
      designPath: boss.path,
      toothData: toothDataOf(design, pair, body),
      rated: ratedTeeth(material, pair.meanModule),
    },
    { ways: SIDE_WAYS, ...spinning(offsetBy(parts.origin, [0, 0], z), parts.turning(turns), teeth) },
  );
}
