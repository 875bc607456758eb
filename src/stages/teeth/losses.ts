/** Power that a toothed stage loses, in W.  */
import { bearingLoss } from "../../checks/bearings/friction.ts";
import { meshLossShare } from "../../checks/lubrication/losses.ts";
import type { DippedGear } from "../../checks/lubrication/losses.ts";
import type { RunningOil } from "../../checks/lubrication/viscosity.ts";
import { type Motion, wattsOf } from "../stage.ts";
import type { ChainMesh } from "./gear-chain.ts";
import type { MeshLoad } from "./mesh-motion.ts";
import type { PlanetBearings } from "./planet-bearings.ts";

export function meshPowerLoss(mesh: ChainMesh, load: MeshLoad, { viscosity, kind }: RunningOil): number {
  const { torque, speed, flank } = load;
  return meshLossShare(mesh.pair, { torque, speed, flank, roughness: mesh.roughness }, viscosity, kind) * wattsOf(load);
}

/** In both rows of one planet. */
export function pivotPowerLoss(
  { bearing, rows, loads }: PlanetBearings,
  motion: Motion,
  { viscosity }: RunningOil,
): number {
  const c = motion.loadCase.index;
  const speed = Math.abs(loads[c].speed);
  return rows[c].reduce(
    (loss, force) => loss + bearingLoss(bearing, { radial: Math.hypot(...force), axial: 0, speed }, viscosity),
    0,
  );
}

export function shareOfInput(watts: number, { input }: Motion): number {
  return watts / wattsOf(input);
}

/** A round casing is filled to its axis, so that the oil reaches the planets and the bearings. */
export const halfSunk = (diameter: number, width: number, speed: number): DippedGear => ({
  diameter,
  width,
  speed,
  dip: 0.5,
});
