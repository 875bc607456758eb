import type { BevelPair } from "../../../geometry/angular/bevel-pair.ts";
import { surfaceSpeed } from "../../../geometry/numeric.ts";
import { contactFriction } from "../lubrication/losses.ts";
import type { RunningOil } from "../lubrication/viscosity.ts";
import { virtualGearsOf } from "./virtual-gears.ts";

/** The share of the power that friction takes: ISO/TR 14179-2 with Ohlendorf's H_V, both on the virtual gears. */
export function bevelLossShare(
  pair: BevelPair,
  { torque, speed }: { readonly torque: number; readonly speed: number },
  roughness: number,
  { viscosity, kind }: RunningOil,
): number {
  const { z_v, alpha_vt, beta_vb, p_vet, tipPaths, eps_alpha, rho_rel } = virtualGearsOf(pair);
  const { meanDiameter } = pair.gears[0];
  const contact = {
    lineLoad: (2000 * Math.abs(torque)) / (meanDiameter * Math.cos(alpha_vt) * pair.spec.faceWidth),
    speed: surfaceSpeed(meanDiameter, speed),
    workingAngle: alpha_vt,
    radius: rho_rel,
    roughness,
  };
  const [recess, approach] = tipPaths.map((path) => path / p_vet);
  const sliding = (Math.PI * (1 / z_v[0] + 1 / z_v[1])) / Math.cos(beta_vb);
  return contactFriction(contact, viscosity, kind) * sliding * (1 - eps_alpha + recess ** 2 + approach ** 2);
}
