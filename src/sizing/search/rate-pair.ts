/** One mesh outside any stage, made and rated by the code that `check` uses. */
import type { ToothSystem } from "../../../geometry/profiles/center-distance.ts";
import {
  shiftForCenterDistance,
  shortenedTip,
  tightCenterDistance,
} from "../../../geometry/profiles/center-distance.ts";
import type { Gear, Pair } from "../../../geometry/profiles/gear-types.ts";
import { makeGear, STANDARD_RACK } from "../../../geometry/profiles/gear.ts";
import { makePair } from "../../../geometry/profiles/pair.ts";
import { ToothError } from "../../../geometry/profiles/tooth-error.ts";
import type { Material } from "../../catalog/materials.ts";
import { rateAgma } from "../../checks/agma/rate.ts";
import type { AgmaInput } from "../../checks/agma/types.ts";
import { oiledMesh, oilFor } from "../../checks/lubrication/check-oil.ts";
import { rateMesh } from "../../checks/rating/rate-mesh.ts";
import type { GearInput, MeshInput } from "../../checks/rating/types.ts";
import { AGMA } from "../../inputs/agma.ts";
import type { Conditions } from "../../inputs/conditions.ts";
import type { PairService } from "../../stages/search.ts";
import { isoMethodOf } from "../../stages/teeth/agma-rating.ts";
import { usualBacklash } from "../../stages/teeth/gear-chain.ts";
import { RING_RACK } from "../../stages/teeth/gear-spec.ts";
import { meanStressFactor } from "../../stages/teeth/rated-meshes.ts";
import { toothedStageFields } from "../../stages/teeth/tooth-fields.ts";
import type { Brief } from "./request.ts";

const USUAL_ROUGHNESS = toothedStageFields.roughness.parse({});
/** How far the shafts are taken to tilt the gears against each other, in radians, until the shafts are known. */
const USUAL_TILT = 2e-4;

/**
 * Two gears with the usual backlash and tips, as a stage would make them but several times faster. Given a centre
 * distance, the second is a ring, shifted to suit. Undefined where the teeth cannot be made.
 */
export function pairOf(
  system: ToothSystem,
  teeth: readonly number[],
  shifts: readonly number[],
  ringDistance?: number,
): Pair | undefined {
  const { module, helixAngle, pressureAngle, coastAngle } = system;
  const internal = ringDistance !== undefined;
  const [count, total] = [teeth[0] + teeth[1], shifts[0] + shifts[1]];
  const distance = ringDistance ?? tightCenterDistance(system, count, total);
  if (distance === undefined) return undefined;
  const second = internal ? shifts[0] + shiftForCenterDistance(system, teeth[1] - teeth[0], distance) : shifts[1];
  const thinning = usualBacklash(module, distance) / (2 * Math.cos(pressureAngle));
  const gearOf = (side: number, shift: number): Gear =>
    makeGear({
      module,
      helixAngle: side === 0 || internal ? helixAngle : -helixAngle,
      pressureAngle,
      coastAngle,
      teeth: teeth[side],
      shift,
      internal: internal && side === 1,
      faceWidth: 10 * module,
      rack: internal && side === 1 ? RING_RACK : STANDARD_RACK,
      thinning,
      keepRoot: false,
      tipDiameter: shortenedTip(
        system,
        { teeth: teeth[side], shift, addendum: STANDARD_RACK.addendum },
        internal ? [] : [{ teeth: teeth[1 - side], shift: shifts[1 - side], distance }],
      ),
    });
  try {
    return makePair(gearOf(0, shifts[0]), gearOf(1, second), distance);
  } catch (error) {
    if (error instanceof ToothError) return undefined;
    throw error;
  }
}

/** By how much the load could grow, near enough, before the first safety falls to its limit. */
export function loadReserve(pitting: number, bending: number, { safety }: Conditions): number {
  return Math.min((pitting / safety.pitting) ** 2, bending / safety.bending);
}

/** Until the shafts are known, the pinion counts as off centre. */
function agmaInputOf(input: MeshInput, { agma = {} }: Conditions): AgmaInput {
  const { enclosure = "commercial", reliability, criticalService } = agma;
  const corrected = input.leadCorrection !== "none";
  return Object.assign({ A_v: input.quality, enclosure, corrected, reliability, criticalService }, input);
}

/** The load reserve of a mesh at any face width. */
export function reserveOf(
  conditions: Brief,
  material: Material,
  made: Pair,
  service: PairService,
): (faceWidth: number) => number {
  const { duty, method, lubricant } = conditions;
  const { torque, speed, K_gamma } = service;
  const K_A = duty.applicationFactor;
  const inputOf = (side: 0 | 1): GearInput => ({
    material,
    cycles:
      (60 * speed * conditions.hours * service.contacts[side] * made.gears[0].spec.teeth) / made.gears[side].spec.teeth,
    Y_M: meanStressFactor(side === 1 && service.idler ? 1 : conditions.opposed),
  });
  const gears = [inputOf(0), inputOf(1)] as const;
  const viscosity = lubricant.viscosity ?? oilFor([oiledMesh(made, torque, speed, K_A)], lubricant.ambient);
  return (faceWidth) => {
    // No one else holds these gears, and their teeth do not depend on the width.
    for (const { spec } of made.gears) Object.assign(spec, { faceWidth });
    const input: MeshInput = {
      pair: makePair(made.gears[0], made.gears[1], made.centerDistance),
      flank: "drive",
      method: isoMethodOf(method),
      torque,
      speed,
      K_A,
      K_gamma,
      quality: conditions.quality,
      viscosity,
      roughness: USUAL_ROUGHNESS,
      leadCorrection:
        conditions.opposed > 0 && conditions.leadCorrection !== "none" ? "crowning" : conditions.leadCorrection,
      planetary: service.planetary,
      misalignment: { f_sh: 1000 * faceWidth * K_A * K_gamma * USUAL_TILT },
      gears,
    };
    const [one, other] = (
      method === AGMA && !material.plastic ? rateAgma(agmaInputOf(input, conditions)) : rateMesh(input)
    ).gears;
    return loadReserve(Math.min(one.S_H, other.S_H), Math.min(one.S_F, other.S_F), conditions);
  };
}

/** The narrowest face between two widths that carries the load. Where none does, the widest, with a reserve below 1. */
export function narrowestFace(
  reserveAt: (faceWidth: number) => number,
  least: number,
  most: number,
): { readonly width: number; readonly reserve: number } {
  const grain = most < 20 ? 0.5 : most < 200 ? 1 : 5;
  let [failing, passing] = [Math.ceil(least / grain) - 1, Math.max(1, Math.floor(most / grain))];
  let reserve = reserveAt(passing * grain);
  let [last, atLast] = [passing, reserve];
  while (reserve >= 1 && passing - failing > 1) {
    // Capacity grows a little more slowly than the width.
    last = Math.min(passing - 1, Math.max(failing + 1, Math.round(last * atLast ** -1.3)));
    atLast = reserveAt(last * grain);
    if (atLast >= 1) [passing, reserve] = [last, atLast];
    else failing = last;
  }
  return { width: passing * grain, reserve };
}
