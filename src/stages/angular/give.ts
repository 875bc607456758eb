import { sum } from "../../../geometry/numeric.ts";
import type { Material } from "../../catalog/materials.ts";
import { STEEL_MODULUS } from "../../catalog/materials.ts";

/** c_γ of ISO 6336-1, 9.3.2, for steel, in N/mm for each mm of contact. */
const MESH_STIFFNESS = 20_000;

/**
 * The play and the compliance of a mesh at its output, in radians and radians for each N·m. `lever` is the arm of the
 * normal force about the output's axis, and `width` the length of the contact.
 */
export function giveOf(
  normalBacklash: number,
  lever: number,
  width: number,
  materials: readonly Material[],
): { backlash: number; compliance: number } {
  const softness = sum(materials.map(({ elasticModulus }) => STEEL_MODULUS / elasticModulus)) / materials.length;
  return { backlash: normalBacklash / lever, compliance: (1000 * softness) / (MESH_STIFFNESS * width * lever ** 2) };
}
