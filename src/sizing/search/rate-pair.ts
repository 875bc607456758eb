/** One mesh outside any stage, made and rated by the code that `check` uses. */
import { makePair } from "../../../geometry/profiles/pair.ts";
import { oiledMesh, oilFor } from "../../checks/lubrication/check-oil.ts";
import { rateMesh } from "../../checks/rating/rate-mesh.ts";
import type { GearInput, MeshInput } from "../../checks/rating/types.ts";
import type { Conditions } from "../../design/conditions.ts";
import { DesignError } from "../../design/design-error.ts";
import type { Drive, StageContext } from "../../stages/stage.ts";
import type { ChainMesh } from "../../stages/teeth/gear-chain.ts";
import { resolveChain } from "../../stages/teeth/gear-chain.ts";
import { meanStressFactor } from "../../stages/teeth/strength-checks.ts";
import type { GearDesign, ToothedStageDesign } from "../../stages/teeth/tooth-fields.ts";

/** How far the shafts are taken to tilt the gears against each other, in radians, until the shafts are known. */
const USUAL_TILT = 1e-4;

/** The torque and the speed against the carrier are the first gear's. */
export interface PairService extends Drive, Pick<MeshInput, "planetary" | "K_gamma"> {
  /** For each gear: how often a flank is loaded in a turn. */
  readonly contacts: readonly [number, number];
  /** The second gear is a simple planet. */
  readonly idler?: boolean;
}

/** Undefined where the teeth cannot be made. */
export function meshOf(
  conditions: Conditions,
  form: ToothedStageDesign,
  gears: readonly GearDesign[],
  centerDistance?: number,
): ChainMesh | undefined {
  const context: StageContext = {
    id: "",
    title: "",
    path: [],
    conditions,
    inputs: [],
    motionsOf: () => [],
    heading: 0,
    choose: (_, pinned, automatic) => pinned ?? automatic(),
  };
  const members = gears.map((design) => ({
    id: "",
    name: "",
    body: "",
    field: [],
    design,
    internal: !!design.internal,
  }));
  const options = centerDistance === undefined ? {} : { centerDistance: { value: centerDistance, field: [] } };
  try {
    return resolveChain(form, members, context, options).meshes[0];
  } catch (error) {
    if (error instanceof DesignError) return undefined;
    throw error;
  }
}

/** By how much the load could grow, near enough, before the first safety falls to its limit. */
export function loadReserve(pitting: number, bending: number, { safety }: Conditions): number {
  return Math.min((pitting / safety.pitting) ** 2, bending / safety.bending);
}

/** The load reserve of a mesh at any face width. */
export function reserveOf(
  conditions: Conditions,
  form: ToothedStageDesign,
  { pair: made, members }: ChainMesh,
  service: PairService,
): (faceWidth: number) => number {
  const { duty, method, lubricant } = conditions;
  const { torque, speed, K_gamma } = service;
  const K_A = duty.applicationFactor;
  const inputOf = (side: 0 | 1): GearInput => ({
    material: members[side].material,
    cycles: (60 * speed * duty.life * service.contacts[side] * members[0].design.teeth) / members[side].design.teeth,
    Y_M: meanStressFactor(conditions, side === 1 && service.idler),
  });
  const gears = [inputOf(0), inputOf(1)] as const;
  const viscosity = lubricant.viscosity ?? oilFor([oiledMesh(made, torque, speed, K_A)], lubricant.ambient);
  return (faceWidth) => {
    const [first, second] = made.gears.map((gear) => ({ ...gear, spec: { ...gear.spec, faceWidth } }));
    const [one, other] = rateMesh({
      pair: makePair(first, second, made.centerDistance),
      flank: "drive",
      method,
      torque,
      speed,
      K_A,
      K_gamma,
      quality: form.quality,
      viscosity,
      roughness: form.roughness,
      leadCorrection: form.leadCorrection,
      planetary: service.planetary,
      misalignment: { f_sh: 1000 * faceWidth * K_A * K_gamma * USUAL_TILT },
      gears,
    }).gears;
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
