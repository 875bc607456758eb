/** The geometry factor for pitting resistance, I, by AGMA 908-B89, clause 4. */
import type { Gear, FlankName } from "../../../geometry/profiles/gear-types.ts";
import type { Side } from "../rating/mesh-state.ts";
import type { AgmaInput, PittingGeometry } from "./types.ts";

export type Mesh = Pick<AgmaInput, "pair" | "flank" | "herringbone" | "tipLoaded">;

/** In modules and in base pitches: floors that keep the figures of interfering teeth finite. */
const [LEAST_RADIUS, LEAST_PATH] = [0.01, 0.01];

export const pinionOf = ({ pair: { gears } }: Mesh): Side => (gears[0].spec.teeth <= gears[1].spec.teeth ? 0 : 1);

/** m_F, of one helix. Over 1 the standard calls the teeth conventional helical ones. */
export const axialRatio = ({ pair, herringbone }: Mesh): number => pair.overlapRatio / (herringbone ? 2 : 1);

const rollAt = (diameter: number, gear: Gear, flank: FlankName): number =>
  Math.sqrt(Math.max(0, diameter ** 2 - gear[flank].baseDiameter ** 2)) / 2;

/** m_p. The standard takes contact to run from tip to tip, whatever undercut there is. */
export function transverseRatio({ pair, flank }: Mesh): number {
  const [first, second] = pair.gears.map((gear) => rollAt(gear.tipDiameter, gear, flank));
  const { lineOfAction, basePitch } = pair[flank];
  return Math.max(LEAST_PATH, (first + pair.gears[1].sign * (second - lineOfAction)) / basePitch);
}

/** m_N: the face width over the least total length of the lines of contact. */
export function loadSharingRatio(mesh: Mesh, m_F: number): number {
  const m_p = transverseRatio(mesh);
  const [n_a, n_r] = [m_F % 1, m_p % 1];
  const lacking = Math.min(n_a * n_r, (1 - n_a) * (1 - n_r)) / m_F;
  return Math.cos(mesh.pair.gears[0][mesh.flank].baseHelixAngle) / (m_p - lacking);
}

/** The pinion's radii of curvature at the middle of the working depth, and at the lowest point of single contact. */
export function pinionRadii(mesh: Mesh): { readonly mean: number; readonly lowest: number; readonly floored: boolean } {
  const { pair, flank } = mesh;
  const [pinion, wheel] = [pair.gears[pinionOf(mesh)], pair.gears[1 - pinionOf(mesh)]];
  const { lineOfAction, basePitch } = pair[flank];
  const least = LEAST_RADIUS * pinion.spec.module;
  const most = pair.internal ? Infinity : lineOfAction - least;
  const middle = (pinion.tipDiameter + wheel.sign * (2 * pair.centerDistance - wheel.tipDiameter)) / 2;
  const exact = [rollAt(middle, pinion, flank), rollAt(pinion.tipDiameter, pinion, flank) - basePitch];
  const [mean, lowest] = exact.map((radius) => Math.max(least, Math.min(radius, most)));
  return { mean, lowest, floored: mean !== exact[0] || lowest !== exact[1] };
}

export function pittingGeometry(mesh: Mesh): PittingGeometry {
  const { pair, flank } = mesh;
  const { lineOfAction, basePitch, workingAngle } = pair[flank];
  const [{ spec }, { sign }] = pair.gears;
  const [m_F, { mean, lowest }] = [axialRatio(mesh), pinionRadii(mesh)];
  const mateOf = (radius: number): number => Math.max(LEAST_RADIUS * spec.module, lineOfAction - sign * radius);
  const rho_1 = m_F > 1 ? mean : lowest;
  const rho_2 = mateOf(rho_1);
  const m_N = m_F > 1 ? loadSharingRatio(mesh, m_F) : 1;
  const normalPitch = Math.PI * spec.module * Math.cos(pair.gears[0][flank].normalAngle);
  const gain = (mean * mateOf(mean) * transverseRatio(mesh) * basePitch) / (rho_1 * rho_2 * normalPitch);
  const C_psi = m_F > 1 ? 1 : Math.sqrt(1 - m_F * (1 - gain));
  const curvature = 1 / rho_1 + sign / rho_2;
  const I = (C_psi ** 2 * Math.cos(workingAngle)) / (curvature * pair.workingDiameter[pinionOf(mesh)] * m_N);
  return { rho_1, rho_2, m_N, C_psi, I };
}
