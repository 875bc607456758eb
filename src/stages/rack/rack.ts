import type { RackPair } from "../../../geometry/angular/rack-pair.ts";
import { rackSolid } from "../../../geometry/angular/rack-solid.ts";
import { radians } from "../../../geometry/numeric.ts";
import { frameAt } from "../../../geometry/shapes/frame.ts";
import { polar, rotate } from "../../../geometry/shapes/segments.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { refuse } from "../../inputs/design-error.ts";
import { carriedTo, squared } from "../angular/corner.ts";
import { giveOf } from "../angular/give.ts";
import { loneGear } from "../angular/lone-gear.ts";
import type { Row } from "../angular/tooth-data.ts";
import {
  angleRow,
  cylindricalData,
  handRow,
  lengthRow,
  plainRow,
  ratedTeeth,
  roughnessRow,
} from "../angular/tooth-data.ts";
import type { Instance, ToothData } from "../parts/part.ts";
import { onePiece } from "../parts/pieces.ts";
import { offsetBy } from "../parts/placement.ts";
import { stockOf } from "../parts/stock.ts";
import type { Motion, PartContext, Seat, StageContext, StageKind } from "../stage.ts";
import { INPUT, OUTPUT } from "../stage.ts";
import type { ChainGear } from "../teeth/gear-chain.ts";
import { meshPowerLoss, shareOfInput } from "../teeth/losses.ts";
import type { MeshLoad } from "../teeth/mesh-motion.ts";
import { printedForm, printedGear, scaledLength } from "../teeth/printed-teeth.ts";
import type { ToothedStage } from "../teeth/tooth-remedies.ts";
import { enlargeTeeth, widenFace } from "../teeth/tooth-remedies.ts";
import type { RackStage } from "./bar.ts";
import { checkRack, forceOnPinion, inTheOpen } from "./checks.ts";
import type { RackDesign } from "./schema.ts";
import { rackSchema } from "./schema.ts";
import type { RackTeeth } from "./teeth.ts";
import { resolveRack } from "./teeth.ts";

const meshRows = ({ centerDistance, backlash }: RackPair): Row[] => [
  lengthRow("Pinion's axis to rack's back", centerDistance, "a"),
  lengthRow("Backlash along the rack", backlash, "j_t"),
];

function rackData(pair: RackPair, { quality, roughness }: ChainGear): ToothData {
  const { rack } = pair;
  return {
    title: rack.helixAngle === 0 ? "Rack" : "Helical rack",
    rows: [
      plainRow("Teeth", rack.teeth, "z"),
      lengthRow("Normal module", rack.module, "m_n"),
      angleRow("Normal pressure angle", rack.pressureAngle, "alpha_n"),
      ...(rack.helixAngle === 0 ? [] : [angleRow("Helix angle", rack.helixAngle, "beta"), handRow(rack.helixAngle)]),
      lengthRow("Pitch along the rack", rack.pitch, "p_t"),
      lengthRow("Pitch line to back", rack.pitchHeight, "H"),
      lengthRow("Addendum", rack.addendum, "h_a"),
      lengthRow("Dedendum", rack.dedendum, "h_f"),
      lengthRow("Root radius", rack.rootRadius, "rho_f"),
      lengthRow("Normal thickness, as cut", rack.thickness * Math.cos(rack.helixAngle), "s_n"),
      plainRow("Quality, ISO 1328, as its pinion", quality),
      roughnessRow(roughness),
      plainRow("Pinion's teeth", pair.pinion.spec.teeth),
      ...meshRows(pair),
    ],
  };
}

/** `towards` is the direction from the pinion's axis to the rack, and `middle` the z of the middle of the teeth. */
function rackInstance(
  { pair, chain, stroke }: RackTeeth,
  { towards, middle }: { readonly towards: number; readonly middle: number },
  parts: PartContext,
  context: StageContext,
): Instance {
  const [{ rack, pinion }, member] = [pair, chain.gears[1]];
  const { start, ratio } = parts.turning(INPUT);
  const radius = pinion.diameter / 2;
  // A space lies under the pinion whenever a tooth points at it. Of those places, the one nearest to the middle.
  const offMiddle = radius * (start - towards) + rack.length / 2;
  const shift = offMiddle - rack.pitch * Math.round(offMiddle / rack.pitch);
  const back = offsetBy(parts.origin, polar(pair.centerDistance, towards), middle - rack.faceWidth / 2);
  return onePiece(
    context,
    {
      key: "rack",
      noun: "rack",
      type: "gear",
      shape: rackSolid(rack, { id: member.id }),
      material: stockOf(member.material),
      designPath: [...context.path, ...member.field],
      toothData: rackData(pair, member),
      rated: ratedTeeth(member.material, rack.module),
      notes: ["Its guides and fastenings belong to the driven machine, and are not drawn."],
    },
    {
      stands: true,
      ways: [[0, -1, 0]],
      movement: {
        kind: "slide",
        frame: frameAt(...back, towards + Math.PI / 2),
        travel: { start: shift - rack.length / 2, ratio: radius * ratio },
        stroke,
      },
    },
  );
}

function build(design: RackDesign, context: StageContext): RackStage {
  const teeth = resolveRack(design, context);
  const { pair, chain } = teeth;
  const [[pinion, bar], [mesh], { module }] = [chain.gears, chain.meshes, design];
  const towards = radians(design.axisAngle);
  const body = loneGear(pinion, design.pinion, context, 1, [squared([...polar(-1, towards), 0])]);
  // A wider rack must pass the bearing behind the pinion too, and the shaft's end holds a circlip.
  const widest = Math.max(body.length, pair.rack.faceWidth);
  const [middle, tail] = [widest / 2, Math.max(3, 0.1 * pair.pinion.diameter)];
  const from = middle - body.length / 2;
  const seat: Seat = { ...body.seat, z: from, reach: "before", tail };
  const hub = body.sweeps[1]?.diameter ?? 0;
  const clear = 2 * (pair.pitchDistance - pair.rack.addendum);
  requireClearHub(hub, clear, pair, seat);
  const pitchPoint = squared([...polar(pair.pinion.diameter / 2, towards), middle]);
  const helix = pair.pinion.spec.helixAngle;
  const alongTeeth: Point3 = squared([...rotate([0, Math.sin(helix)], towards), Math.cos(helix)]);
  const loadOf = (motion: Motion): MeshLoad => ({
    motion,
    torque: -motion.input.torque,
    speed: motion.input.speed,
    flank: motion.input.torque * context.forward > 0 ? "drive" : "coast",
  });
  const toothed: ToothedStage = {
    path: context.path,
    design,
    chains: [chain],
    lengths: [[["bar", "height"], design.bar?.height]],
  };
  const { baseDiameter, baseHelixAngle, transverseAngle } = pair.pinion.drive;
  return {
    length: widest + tail,
    shafts: [],
    seats: [seat],
    sweeps: body.sweeps.map((sweep) => ({ ...sweep, z: sweep.z + from })),
    casing: "none",
    passages: from > 0 ? [{ body: INPUT, z: 0, length: from, diameter: clear - 0.2 * module }] : undefined,
    slides: true,
    bar: {
      id: bar.id,
      towards,
      tips: clear / 2,
      back: pair.centerDistance,
      from: middle - pair.rack.faceWidth / 2,
      to: middle + pair.rack.faceWidth / 2,
      // Its middle may lie half a pitch beside the pinion's.
      reach: (pair.rack.length + teeth.stroke + pair.rack.pitch) / 2,
    },
    angleMesh: {
      id: mesh.id,
      gears: mesh.gears,
      pitchPoint,
      alongTeeth,
      module,
      members: mesh.members,
      basis: `a pinion and a rack of ISO 1328 grade ${design.quality}, rated as if the rack were a gear of endless radius. They run in the open, ${context.conditions.lubricant.kind === "none" ? "dry" : "on grease"}, and the rack's guides are taken to be rigid.`,
    },
    meshes: [],
    constraints: () => [{ [INPUT]: 1, [OUTPUT]: -1 }],
    ratio: () => ({ ways: { i: { origin: "design", how: "1, as the pinion's shaft is the last" } } }),
    enlarge: () => [widenFace(toothed, mesh, false), enlargeTeeth(toothed)],
    give: () =>
      giveOf(
        pair.backlash * Math.cos(transverseAngle) * Math.cos(baseHelixAngle),
        (baseDiameter / 2) * Math.cos(baseHelixAngle),
        pair.faceWidth,
        [pinion.material, bar.material],
      ),
    loss: (motion, oil) => shareOfInput(meshPowerLoss(mesh, loadOf(motion), inTheOpen(oil)), motion),
    loads: ({ input }) => [carriedTo(seat, { at: pitchPoint, force: forceOnPinion(pair, input.torque, towards) })],
    check: (motions, mounting, findings) =>
      checkRack(findings, { toothed, teeth, towards, body, loads: motions.map(loadOf), context }, mounting),
    instances: (parts) => [
      body.instance(
        { ...parts, origin: offsetBy(parts.origin, [0, 0], from) },
        { toothData: cylindricalData(pinion, meshRows(pair)), rated: ratedTeeth(pinion.material, module) },
      ),
      rackInstance(teeth, { towards, middle }, parts, context),
    ],
  };
}

/** A hub that is larger than the roots must pass beside the rack. */
function requireClearHub(hub: number, clear: number, { pinion, rack }: RackPair, { path }: Seat): void {
  if (hub >= clear && rack.faceWidth >= pinion.spec.faceWidth)
    refuse([...path, "hubDiameter"], `${hub} runs into the rack; give at most ${Math.floor(clear - 0.1)} mm`);
}

export const rack: StageKind<typeof rackSchema> = {
  title: "Rack and pinion",
  schema: rackSchema,
  starter: { kind: "rack", module: 2, faceWidth: 20, pinion: { teeth: 21 }, stroke: 300 },
  build,
  endsTrain: true,
  gearPlaces: () => [{ field: ["pinion"], noun: "pinion", internal: false, hand: 1 }],
  printing: {
    model: ({ kind, pinion, stroke, axisAngle, ...form }, to) => {
      const [{ coastAngle: _coast, ...printed }, { internal: _internal, ...gear }] = [
        printedForm(form, to),
        printedGear(pinion, to),
      ];
      // One turn of the pinion shows all that a model can.
      const turn = Math.PI * printed.module * pinion.teeth;
      return {
        kind,
        ...printed,
        pinion: gear,
        stroke: stroke && Math.min(scaledLength(stroke, to), Math.ceil(turn)),
        axisAngle,
      };
    },
    module: ({ module }) => module,
    faceModules: ({ faceWidth, module }) => faceWidth / module,
  },
};
