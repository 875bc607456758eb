/**
 * The efficiency of a set with three central members, in which more power may circulate than passes through (Müller,
 * Umlaufgetriebe). Seen from the carrier it is a plain train, so each mesh loses its share of the power that it sees there.
 */
import type { RunningOil } from "../../checks/lubrication/viscosity.ts";
import type { Efficiencies } from "../elements/back-driving.ts";
import { type Motion, wattsOf } from "../stage.ts";
import { GROUND, INPUT, OUTPUT } from "../stage.ts";
import { meshPowerLoss, pivotPowerLoss } from "../teeth/losses.ts";
import type { PlanetarySet } from "./parts.ts";

/** `etaOf` gives the efficiency between a central body and the planets, with the carrier held. */
export function threeShaftEfficiency(
  { input, output, speedOf }: Motion,
  carrier: string,
  etaOf: (body: string) => number,
): Efficiencies {
  const torques: Record<string, number> = {
    [INPUT]: input.torque,
    [OUTPUT]: -output.torque,
    [GROUND]: output.torque - input.torque,
  };
  const sense = Math.sign(input.torque * input.speed);
  /** Output power over input power, with the torques as they are for `way` 1, and all reversed for −1. */
  const passed = (way: number): number => {
    const [first, second, held] = [INPUT, OUTPUT, GROUND].map((body) => {
      const rolling = speedOf(body) - speedOf(carrier);
      return rolling && rolling * etaOf(body) ** Math.sign(way * sense * torques[body] * rolling);
    });
    return ((first - held) / (second - held)) * (output.speed / input.speed);
  };
  return { forward: passed(1), backward: 1 / passed(-1) };
}

/** Keeps the figures finite where idle drag takes all of a mesh's power. */
const LEAST_EFFICIENCY = 0.01;

/** The loss in the planets' bearings is charged to the last mesh. */
export function efficiencyOf({ set, loads, layout }: PlanetarySet, motion: Motion, oil: RunningOil): Efficiencies {
  const rolling = set.meshes.map((_, i) => wattsOf(loads.on(i, motion)));
  const etas = set.meshes.map((mesh, i) => {
    const ofBearings = i === set.meshes.length - 1 ? pivotPowerLoss(layout.bearings, motion, oil) : 0;
    return Math.max(LEAST_EFFICIENCY, 1 - (meshPowerLoss(mesh, loads.on(i, motion), oil) + ofBearings) / rolling[i]);
  });
  const meshOf = (body: string): number =>
    set.meshes.findIndex(({ members }) => members.some((one) => one.body === body));
  return threeShaftEfficiency(motion, set.carrier, (body) => etas[meshOf(body)]);
}
