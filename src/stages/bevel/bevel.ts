import type { BevelPair } from "../../../geometry/angular/bevel-pair.ts";
import { surfaceSpeed } from "../../../geometry/numeric.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, scaled } from "../../../geometry/shapes/vectors.ts";
import { bevelLossShare } from "../../checks/bevel/losses.ts";
import { virtualGearsOf } from "../../checks/bevel/virtual-gears.ts";
import type { OiledMesh } from "../../checks/lubrication/viscosity.ts";
import type { ToothForce } from "../angular/corner.ts";
import { cornerLoads, inOutlet, outletPlace, signOfSide, squared, withinTurn } from "../angular/corner.ts";
import { giveOf } from "../angular/give.ts";
import { ratioOfPair } from "../angular/ratio.ts";
import type { Motion, Outlet, Stage, StageContext, StageKind } from "../stage.ts";
import { INPUT, OUTPUT } from "../stage.ts";
import { scaledLength } from "../teeth/printed-teeth.ts";
import type { BevelBody } from "./bodies.ts";
import { bevelBody, bevelInstance, bevelSeat, toothFormOf } from "./bodies.ts";
import { checkBevel } from "./checks.ts";
import { enlargeBevel } from "./remedies.ts";
import type { BevelDesign } from "./schema.ts";
import { bevelSchema } from "./schema.ts";
import { BEVEL_SEARCH } from "./search.ts";
import { resolveBevel, SIDES } from "./teeth.ts";

/** In mean modules, between the first gear's toe and the shaft that passes it. */
const GAP = 0.5;

interface Mesh {
  readonly pitchPoint: Point3;
  readonly alongTeeth: Point3;
  readonly forceUnder: (torque: number) => ToothForce;
}

/** At the middle of the face, with the apex at z = `apex` and the second gear on the `side` of x (ISO 23509, annex D). */
function meshOf({ gears: [gear], meanCone, meanSpiral, spec }: BevelPair, apex: number, side: number): Mesh {
  const [sin, cos] = [Math.sin(gear.pitchAngle), Math.cos(gear.pitchAngle)];
  const [outwards, around, inwards]: Point3[] = [
    [side * sin, 0, -cos],
    [0, side, 0],
    [-side * cos, 0, -sin],
  ];
  const pitchPoint = added([0, 0, apex], outwards, meanCone);
  return {
    pitchPoint,
    alongTeeth: added(scaled(outwards, Math.cos(meanSpiral)), around, -gear.hand * Math.sin(meanSpiral)),
    forceUnder: (torque) => {
      const tangential = (-2000 * torque) / gear.meanDiameter;
      const inPitchPlane = added(scaled(around, tangential), outwards, tangential * gear.hand * Math.tan(meanSpiral));
      const apart = (Math.abs(tangential) * Math.tan(spec.pressureAngle)) / Math.cos(meanSpiral);
      return { at: pitchPoint, force: added(inPitchPlane, inwards, apart) };
    },
  };
}

/** `nose` is how far the first gear, with its shaft's end, stays from the apex. */
function outletOf(pair: BevelPair, wheel: BevelBody, nose: number, apex: number, side: number): Outlet {
  const { shaftAngle } = pair.spec;
  const passes = Math.min(2 * nose, wheel.blank.toeDiameter) - 2 * GAP * pair.meanModule;
  const through = Math.abs(shaftAngle - Math.PI / 2) < 1e-9 && passes >= wheel.likelySeat;
  const front = through ? wheel.overhang : Math.max(wheel.overhang, wheel.tail);
  const { blank, boss } = wheel;
  const [length, fromApex] = [front + boss.length, blank.apex - blank.height - front];
  const axis = squared([side * Math.sin(shaftAngle), 0, -Math.cos(shaftAngle)]);
  const start = -fromApex - pair.gears[0].tipDiameter / 2;
  const toothed = front + blank.height;
  return {
    length,
    shafts: [{ body: OUTPUT, axis: [0, 0] }],
    seats: [bevelSeat(pair, wheel, { z: front, reach: through ? "through" : "after" })],
    sweeps: [
      { center: [0, 0], diameter: pair.gears[1].tipDiameter, z: 0, length: toothed },
      ...(boss.standsOut
        ? [{ center: [0, 0] as const, diameter: boss.diameter, z: toothed, length: length - toothed }]
        : []),
    ],
    casing: "split",
    passages: through ? [{ body: OUTPUT, z: start, length: front - start, diameter: passes }] : undefined,
    ...outletPlace(added([0, 0, apex], axis, fromApex), axis),
  };
}

/** As a parallel pair of the virtual gears. */
function oiledBevel(pair: BevelPair, { torque, speed }: Motion["input"], K_A: number): OiledMesh {
  const { d_v } = virtualGearsOf(pair);
  const { meanDiameter } = pair.gears[0];
  return {
    F_t: (2000 * Math.abs(torque)) / meanDiameter,
    K_A,
    faceWidth: pair.spec.faceWidth,
    diameter: Math.min(...d_v),
    ratio: Math.max(...d_v) / Math.min(...d_v),
    speed: surfaceSpeed(meanDiameter, speed),
  };
}

function build(design: BevelDesign, context: StageContext): Stage {
  const pair = resolveBevel(design, context);
  const { teeth } = pair.spec;
  const constraints: Stage["constraints"] = () => [{ [INPUT]: teeth[0], [OUTPUT]: -teeth[1] }];
  const drives = [context.inputs, context.motionsOf(constraints).map(({ output }) => output)];
  const bodies = SIDES.map((i) => bevelBody(design, pair, i, drives[i], context));
  const [pinion, wheel] = bodies;
  const [side, apex] = [signOfSide(design.side), pinion.mountingDistance];
  const length = pinion.boss.length + Math.max(pinion.overhang, pinion.tail);
  const seat = bevelSeat(pair, pinion, { z: 0, reach: "before" });
  const outlet = outletOf(pair, wheel, apex - length, apex, side);
  const { pitchPoint, alongTeeth, forceUnder } = meshOf(pair, apex, side);
  const loads: Stage["loads"] = ({ input }) =>
    cornerLoads(seat, outlet.seats[0], outlet.frame, forceUnder(input.torque));
  const [id, gears] = [`${context.id}.mesh1`, [pinion.id, wheel.id] as const];
  const overhung = outlet.seats[0].reach === "through" ? 1 : 2;
  const lever = (pair.gears[1].meanDiameter / 2) * Math.cos(pair.spec.pressureAngle) * Math.cos(pair.meanSpiral);
  const meanBacklash =
    (pair.spec.backlash * pair.meanCone * Math.cos(pair.meanSpiral)) / (pair.outerCone * Math.cos(pair.outerSpiral));
  return {
    length,
    shafts: [],
    seats: [seat],
    sweeps: [{ center: [0, 0], diameter: pair.gears[0].tipDiameter, z: 0, length }],
    casing: "split",
    outlet,
    angleMesh: {
      id,
      gears,
      pitchPoint,
      alongTeeth,
      module: pair.meanModule,
      oiled: ({ input }) => oiledBevel(pair, input, context.conditions.duty.applicationFactor),
      basis: `${toothFormOf(pair).toLowerCase()} bevel teeth of ISO 17485 grade ${design.quality} and metal of quality MQ, rated to ISO 10300 B1 with the contact pattern checked as their sheets say. Scuffing and micropitting are not rated.`,
    },
    meshes: [],
    constraints,
    // The first gear turns a tooth to the pitch line, and the second a space.
    phases: () => [withinTurn((side > 0 ? 0 : Math.PI * (teeth[0] - teeth[1])) - Math.PI)],
    ratio: () => ratioOfPair(gears, teeth, 1),
    enlarge: () => enlargeBevel(design, pair, context.path),
    give: () =>
      giveOf(
        meanBacklash,
        lever,
        pair.spec.faceWidth,
        bodies.map(({ material }) => material),
      ),
    loss: ({ input }, oil) => bevelLossShare(pair, input, design.roughness.flank, oil),
    stirs: ({ input, output }) =>
      [input, output].map(({ speed }, i) => ({
        center: [0, 0],
        diameter: pair.gears[i].tipDiameter,
        width: bodies[i].blank.reach,
        speed,
      })),
    loads,
    check: (motions, mounting, findings) =>
      checkBevel(findings, { id, design, pair, bodies, overhung, context, loads }, motions, mounting),
    instances: (parts) => [
      bevelInstance(design, pair, pinion, seat, parts, context),
      ...inOutlet(parts, outlet.frame, (own) => [bevelInstance(design, pair, wheel, outlet.seats[0], own, context)]),
    ],
  };
}

export const bevel: StageKind<typeof bevelSchema> = {
  title: "Bevel gears",
  schema: bevelSchema,
  starter: { kind: "bevel", module: 3, spiralAngle: -35, system: "Gleason", gears: [{ teeth: 17 }, { teeth: 43 }] },
  build,
  unused: ({ gears }) =>
    gears.every(({ material }) => material) ? [{ key: "material", why: "each gear gives its own" }] : [],
  search: BEVEL_SEARCH,
  printing: {
    model: ({ kind, gears, module, faceWidth, cutterRadius, ...rest }, to) => {
      const { shaftAngle, spiralAngle, pressureAngle, system, taper, thicknessShift, side } = rest;
      return {
        kind,
        gears: gears.map(({ teeth, shift }) => ({ teeth, shift })),
        module: scaledLength(module, to),
        faceWidth: scaledLength(faceWidth, to),
        cutterRadius: scaledLength(cutterRadius, to),
        backlash: to.play,
        shaftAngle,
        spiralAngle,
        pressureAngle,
        system,
        taper,
        thicknessShift,
        side,
      };
    },
    // The teeth at the toe are the finest.
    module: ({ module, spiralAngle = 0 }) => 0.7 * module * Math.cos((Math.PI * spiralAngle) / 180),
  },
};
