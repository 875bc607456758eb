/** The worm and its wheel as bodies: where they sit, and their solids. */
import { wheelSolid, wormSolid } from "../../../geometry/angular/worm-solid.ts";
import { greatest, range } from "../../../geometry/numeric.ts";
import { frameAt } from "../../../geometry/shapes/frame.ts";
import { anglesRound, circle, polar } from "../../../geometry/shapes/segments.ts";
import { largestKeyedBore } from "../../catalog/keys.ts";
import type { Material } from "../../catalog/materials.ts";
import { refuse } from "../../inputs/design-error.ts";
import { materialOf } from "../../inputs/material.ts";
import { SIDE_WAYS } from "../angular/corner.ts";
import type { Boss } from "../angular/hub.ts";
import { fitBoss, likelySeat, usualBoss } from "../angular/hub.ts";
import { ratedTeeth } from "../angular/tooth-data.ts";
import { hubStrengthOf } from "../parts/bore.ts";
import { boredLayers, boreLoops, plainLayer, stacked } from "../parts/layers.ts";
import type { Instance } from "../parts/part.ts";
import { holesRound, manyPieces, onePiece } from "../parts/pieces.ts";
import { carried, offsetBy, spinning } from "../parts/placement.ts";
import { screwSpec } from "../parts/screws.ts";
import { stockOf } from "../parts/stock.ts";
import type { Motion, PartContext, Port, Seat, StageContext } from "../stage.ts";
import { INPUT, OUTPUT } from "../stage.ts";
import { rulingSection } from "../teeth/gear-seat.ts";
import type { Rim } from "./rim.ts";
import { fitRim, LEAST_SLIP_SAFETY, slipTorqueOf } from "./rim.ts";
import type { WormDesign } from "./schema.ts";
import type { WormTeeth } from "./teeth.ts";
import { wheelData, wormData } from "./tooth-data.ts";

const HUB_MATERIAL = "EN-GJS-600-3";
/** In modules: beside the thread, under it, and between a shaft and the other gear's tips. */
const [RELIEF, UNDER_THREAD, GAP] = [0.1, 1.25, 0.25];
/** In mm. Under this the screws would cost more than the bronze that they save. */
const SMALLEST_RIMMED = 80;
const PASSAGE_STEPS = 4;

export function wormPort(design: WormDesign, { pair, outsideDiameter }: WormTeeth, context: StageContext): Port {
  const { module, length } = pair.spec;
  const { rootDiameter, tipDiameter } = pair.worm;
  const material = materialOf(design.worm.material);
  const largestBore = largestKeyedBore(Math.max(0, rootDiameter - 2 * UNDER_THREAD * module));
  const path = [...context.path, "worm"];
  const { bore } = design.worm;
  if (bore !== undefined && bore > largestBore)
    refuse(
      [...path, "bore"],
      `${bore} is too large: with its keyway it leaves no wall under the thread. Give at most ${Math.floor(10 * largestBore) / 10} mm`,
    );
  const seat: Seat = {
    part: `${context.id}.worm`,
    body: INPUT,
    z: 0,
    length,
    reach: "through",
    largestBore,
    integralDiameter: rootDiameter - RELIEF * module,
    core: rootDiameter,
    outer: tipDiameter,
    module,
    material,
    bore,
    path,
    hubDiameter: rootDiameter,
    hubStrength: hubStrengthOf(material, rootDiameter),
  };
  // The wheel curves away from the shaft, which may thicken in steps.
  const [radius, half] = [outsideDiameter / 2, length / 2];
  const step = Math.max(0, radius - half) / PASSAGE_STEPS;
  const passages = range(0, step > 0 ? PASSAGE_STEPS - 1 : -1).flatMap((i) => {
    const from = half + i * step;
    const clear = 2 * (pair.centerDistance - Math.sqrt(radius ** 2 - from ** 2) - GAP * module);
    const diameter = Math.max(rootDiameter, clear);
    return [half + from, half - from - step].map((z) => ({ body: INPUT, z, length: step, diameter }));
  });
  return {
    length,
    shafts: [],
    seats: [seat],
    sweeps: [{ center: [0, 0], diameter: tipDiameter, z: 0, length }],
    casing: "split",
    passages,
  };
}

export function wormInstance(
  design: WormDesign,
  teeth: WormTeeth,
  parts: PartContext,
  context: StageContext,
): Instance {
  const { pair } = teeth;
  const [id, material] = [`${context.id}.worm`, materialOf(design.worm.material)];
  return onePiece(
    context,
    {
      key: "worm",
      noun: "worm",
      type: "gear",
      shape: wormSolid(pair, { id, holes: boreLoops(parts.joint(id)) }),
      material: stockOf(material),
      designPath: [...context.path, "worm"],
      toothData: wormData(design, teeth),
      rated: ratedTeeth(material, pair.normalModule),
    },
    { ways: SIDE_WAYS, ...spinning(parts.origin, parts.turning(INPUT), pair.spec.starts) },
  );
}

export interface Wheel {
  readonly bronze: Material;
  readonly rim?: Rim;
  readonly boss: Boss;
  /** The teeth lie in its middle. */
  readonly port: Port;
}

/** In N·m: the largest torque on the wheel, at a peak. */
export const peakOnWheel = (motions: readonly Motion[]): number =>
  greatest(motions, ({ output, loadCase }) => Math.abs(output.torque) * loadCase.peak);

function rimOf(
  design: WormDesign,
  teeth: WormTeeth,
  boss: number,
  torque: number,
  context: StageContext,
): Rim | undefined {
  const { pair } = teeth;
  const rim = fitRim(pair, materialOf(design.wheel.material), boss, torque);
  const wanted = context.choose(
    ["wheel", "rim"],
    design.wheel.rim,
    () =>
      rim !== undefined &&
      pair.wheel.rootDiameter >= SMALLEST_RIMMED &&
      slipTorqueOf(rim) >= LEAST_SLIP_SAFETY * torque,
  );
  if (wanted && !rim)
    refuse([...context.path, "wheel", "rim"], `true leaves no room for screws round the Ø${boss} hub; give false`);
  return wanted ? rim : undefined;
}

export function fitWheel(
  design: WormDesign,
  teeth: WormTeeth,
  motions: readonly Motion[],
  context: StageContext,
): Wheel {
  const { pair, outsideDiameter } = teeth;
  const { module, faceWidth } = pair.spec;
  const drives = motions.map(({ output }) => output);
  const seat = likelySeat(design.wheel, drives, context);
  const rim = rimOf(design, teeth, design.wheel.hubDiameter ?? usualBoss(seat), peakOnWheel(motions), context);
  const bronze = materialOf(design.wheel.material);
  const solid = pair.wheel.rootDiameter - 2 * UNDER_THREAD * module;
  // The flange stands out on one side, and the screws' heads on the other.
  const body = rim ? faceWidth + 2 * Math.max(rim.flangeWidth, rim.bolt.size) : faceWidth;
  const boss = fitBoss(
    design.wheel,
    {
      field: ["wheel"],
      seat,
      shortest: rim ? body + 1 : body,
      widest: rim ? rim.bore : solid,
      bored: rim ? 0.88 * rim.bore : solid - 2 * module,
      usual: true,
      always: rim !== undefined,
    },
    context,
  );
  const material = rim ? materialOf(HUB_MATERIAL) : bronze;
  const { length, diameter: hubDiameter } = boss;
  const center = [0, 0] as const;
  const centred = (diameter: number, width: number) => ({ center, diameter, z: (length - width) / 2, length: width });
  const { tipDiameter } = pair.worm;
  const port: Port = {
    length,
    shafts: [{ body: OUTPUT, axis: center }],
    seats: [
      {
        part: `${context.id}.${rim ? "hub" : "wheel"}`,
        body: OUTPUT,
        z: 0,
        length,
        reach: "through",
        largestBore: boss.largestBore,
        outer: outsideDiameter,
        material,
        bore: boss.bore,
        path: boss.path,
        hub: boss.hub,
        hubDiameter,
        hubStrength: hubStrengthOf(material, rulingSection({ hubDiameter, length })),
        boss: boss.standsOut,
      },
    ],
    sweeps: [
      centred(outsideDiameter, faceWidth),
      ...(rim ? [centred(rim.flangeDiameter, body)] : []),
      ...(boss.standsOut ? [centred(hubDiameter, length)] : []),
    ],
    casing: "split",
    passages: [
      {
        body: OUTPUT,
        z: (length - tipDiameter) / 2,
        length: tipDiameter,
        diameter: 2 * (pair.centerDistance - GAP * module) - tipDiameter,
      },
    ],
  };
  return { bronze, rim, boss, port };
}

/** In the outlet's frame. */
export function wheelInstances(
  design: WormDesign,
  teeth: WormTeeth,
  { bronze, rim, boss, port }: Wheel,
  parts: PartContext,
  context: StageContext,
): Instance[] {
  const { pair } = teeth;
  const { faceWidth } = pair.spec;
  const [id, hubId] = [`${context.id}.wheel`, port.seats[0].part];
  const [joint, turning, beside] = [parts.joint(hubId), parts.turning(OUTPUT), (boss.length - faceWidth) / 2];
  const piece = {
    key: "wheel",
    type: "gear",
    material: stockOf(bronze),
    designPath: boss.path,
    toothData: wheelData(design, teeth),
    rated: ratedTeeth(bronze, pair.normalModule),
  } as const;
  const at = (z: number, symmetry: number) => spinning(offsetBy(parts.origin, [0, 0], z), turning, symmetry);
  if (!rim) {
    const stub = boredLayers(boss.diameter, beside, joint);
    const toothed = { shape: wheelSolid(pair, { id, holes: boreLoops(joint) }), length: faceWidth };
    const shape = stacked([...stub, toothed, ...stub]);
    return [onePiece(context, { noun: "worm wheel", shape, ...piece }, { ways: SIDE_WAYS, ...at(0, pair.spec.teeth) })];
  }
  const { bolt, count, boltCircle, flangeWidth } = rim;
  const hub = stacked([
    ...boredLayers(boss.diameter, beside - flangeWidth, joint),
    plainLayer(circle(rim.flangeDiameter), flangeWidth, [
      ...boreLoops(joint),
      ...holesRound(count, bolt.size, boltCircle / 2),
    ]),
    ...boredLayers(rim.bore, faceWidth, joint),
    ...boredLayers(boss.diameter, beside, joint),
  ]);
  const holes = [circle(rim.bore), ...holesRound(count, bolt.hole, boltCircle / 2)];
  const tightened = `Tighten its ${count} screws of class 8.8 to ${Number((rim.preload / 1000).toPrecision(2))} kN each, on dry faces.`;
  return [
    onePiece(
      context,
      {
        noun: "worm wheel rim",
        shape: wheelSolid(pair, { id, holes }),
        notes: ["Hob the teeth with the rim on its hub.", tightened],
        ...piece,
      },
      { unit: hubId, ways: SIDE_WAYS, ...at(beside, pair.spec.teeth) },
    ),
    onePiece(
      context,
      {
        key: "hub",
        noun: "worm wheel hub",
        type: "carrier",
        shape: hub,
        material: stockOf(materialOf(HUB_MATERIAL)),
        designPath: boss.path,
      },
      { ways: SIDE_WAYS, ...at(0, 1) },
    ),
    ...manyPieces(
      context,
      { key: "screw", ...screwSpec(bolt, rim.screwLength) },
      anglesRound(count).map((angle) => ({
        fixedTo: hubId,
        unit: hubId,
        ...carried(parts.origin, turning, frameAt(...polar(boltCircle / 2, angle), beside + faceWidth)),
      })),
    ),
  ];
}
