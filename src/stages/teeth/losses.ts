/** Power that a toothed stage loses, in W. */
import { bearingLoss } from "../../checks/bearings/life.ts";
import { meshLossShare } from "../../checks/lubrication/losses.ts";
import { USUAL_OIL_TEMPERATURE, viscosityAt } from "../../checks/lubrication/viscosity.ts";
import type { Motion } from "../stage.ts";
import type { ChainMesh } from "./gear-chain.ts";
import type { MeshLoad } from "./mesh-motion.ts";
import type { PlanetBearings } from "./planet-bearings.ts";

const running = (grade: number): number => viscosityAt(grade, USUAL_OIL_TEMPERATURE);

export function meshPowerLoss({ pair }: ChainMesh, { torque, speed, flank }: MeshLoad, viscosity: number): number {
  return meshLossShare(pair, { torque, speed, flank }, running(viscosity)) * Math.abs((torque * speed * Math.PI) / 30);
}

/** In both rows of one planet. */
export function pivotPowerLoss({ bearing, rows, loads }: PlanetBearings, motion: Motion, viscosity: number): number {
  const c = loads.findIndex(({ loadCase }) => loadCase === motion.loadCase);
  const speed = Math.abs(loads[c].speed);
  return rows[c].reduce(
    (loss, force) => loss + bearingLoss(bearing, { radial: Math.hypot(...force), axial: 0, speed }, running(viscosity)),
    0,
  );
}

export function shareOfInput(watts: number, { input }: Motion): number {
  return watts / Math.abs((input.torque * input.speed * Math.PI) / 30);
}
