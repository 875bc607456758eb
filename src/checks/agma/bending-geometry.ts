/**
 * The geometry factor for bending strength, J, by AGMA 908-B89, clause 5, for teeth cut by a rack without protuberance.
 * Lengths are in normal modules until they are reported.
 */
import { degrees, findRoot, mostBy, range } from "../../../geometry/numeric.ts";
import type { FlankName, Gear } from "../../../geometry/profiles/gear-types.ts";
import type { Side } from "../rating/mesh-state.ts";
import { RACK_TEETH } from "../rating/mesh-state.ts";
import type { Mesh } from "./pitting-geometry.ts";
import { axialRatio, loadSharingRatio } from "./pitting-geometry.ts";
import type { BendingGeometry, PittingGeometry } from "./types.ts";

/** The virtual spur gear, and its cutter. */
interface Tooth {
  readonly teeth: number;
  readonly angle: number;
  readonly baseRadius: number;
  readonly tipRadius: number;
  /** x_g, which counts the thinning. */
  readonly shift: number;
  /** From the reference circle to the root as cut. */
  readonly depth: number;
  readonly corner: number;
}

/** Floors that keep the figures of freak teeth finite: on a length, and on the term that Y is the inverse of. */
const LEAST_LENGTH = 0.01;
export const LEAST_STRESS_TERM = 0.1;
/** The angles of the fillet's normal at which the Lewis parabola is first looked for. */
const SCAN = range(0, 1.55, 0.05);

/** The standard has no J for a ring, so a rack with its thickness, depth and corner stands in. That root is narrower. */
function toothOf(gear: Gear, flank: FlankName): Tooth {
  const { spec, sign, diameter } = gear;
  const teeth = spec.internal ? RACK_TEETH : spec.teeth / Math.cos(spec.helixAngle) ** 3;
  const angle = gear[flank].normalAngle;
  const above = (other: number): number => (sign * (other - diameter)) / (2 * spec.module);
  return {
    teeth,
    angle,
    baseRadius: (teeth / 2) * Math.cos(angle),
    tipRadius: teeth / 2 + above(gear.tipDiameter),
    shift: sign * gear.generatingShift,
    depth: -above(gear.cutRootDiameter),
    corner: gear.cutter.tipRadius / spec.module,
  };
}

const rollAt = ({ baseRadius }: Tooth, radius: number): number => Math.sqrt(Math.max(0, radius ** 2 - baseRadius ** 2));

/** An asymmetric tooth counts as a symmetric one of its smaller angle, whose root is the narrower. */
export function formFlank({ pair, flank }: Mesh): FlankName {
  const other = flank === "drive" ? "coast" : "drive";
  return pair.gears[0][other].normalAngle < pair.gears[0][flank].normalAngle ? other : flank;
}

/** φ_nr */
export function normalWorkingAngle(mesh: Mesh): number {
  const flank = formFlank(mesh);
  return Math.asin(Math.cos(mesh.pair.gears[0][flank].baseHelixAngle) * Math.sin(mesh.pair[flank].workingAngle));
}

/** The roll at the highest point of single contact. */
function singleContactRoll(mesh: Mesh, side: Side, tooth: Tooth): number {
  const { pair } = mesh;
  const flank = formFlank(mesh);
  const gear = pair.gears[side];
  if (!pair.internal) {
    const mate = toothOf(pair.gears[1 - side], flank);
    const line = (tooth.baseRadius + mate.baseRadius) * Math.tan(normalWorkingAngle(mesh));
    return line - rollAt(mate, mate.tipRadius) + Math.PI * Math.cos(tooth.angle);
  }
  // In an internal pair the point lies as far under the tip as it does on the real tooth.
  const { rootRoll, basePitch } = pair[flank];
  const radius = Math.hypot(rootRoll[side] + gear.sign * basePitch, gear[flank].baseDiameter / 2);
  return rollAt(tooth, tooth.tipRadius - (gear.sign * (gear.tipDiameter / 2 - radius)) / gear.spec.module);
}

/** Where the Lewis parabola from the load touches the fillet. On large gears that is past the fillet's end, as in the standard. */
function criticalSection(tooth: Tooth, loadRadius: number): { s_F: number; h_F: number; rho_F: number } {
  const { teeth, angle, corner, depth, shift } = tooth;
  const land = Math.PI / 4 - (depth + shift) * Math.tan(angle) - (corner * (1 - Math.sin(angle))) / Math.cos(angle);
  const centre = corner - depth;
  const at = (normal: number): { s_F: number; h_F: number; miss: number } => {
    const turn = (Math.PI - 2 * land - 2 * centre * Math.tan(normal)) / teeth;
    const reach = centre / Math.cos(normal) - corner;
    const [sin, cos] = [Math.sin(turn + normal), Math.cos(turn + normal)];
    const s_F = teeth * Math.sin(turn) + 2 * reach * sin;
    const h_F = loadRadius - (teeth / 2) * Math.cos(turn) - reach * cos;
    return { s_F, h_F, miss: s_F * sin - 4 * h_F * cos };
  };
  const past = SCAN.findIndex((normal) => at(normal).miss >= 0);
  const { s_F, h_F } =
    past > 0
      ? at(findRoot((normal) => at(normal).miss, SCAN[past - 1], SCAN[past]))
      : mostBy(SCAN.map(at), (one) => one.h_F / one.s_F ** 2);
  const rho_F = corner + centre ** 2 / (teeth / 2 - centre);
  return { s_F: Math.max(s_F, LEAST_LENGTH), h_F: Math.max(h_F, LEAST_LENGTH), rho_F: Math.max(rho_F, LEAST_LENGTH) };
}

/** All but J itself. `oblique` teeth are conventional helical ones. */
function formOf(mesh: Mesh, side: Side, oblique: boolean): Omit<BendingGeometry, "J"> {
  const { pair } = mesh;
  const flank = formFlank(mesh);
  const gear = pair.gears[side];
  const [tooth, helix, { module }] = [toothOf(gear, flank), Math.abs(gear.spec.helixAngle), gear.spec];
  const { angle, baseRadius } = tooth;
  const tip = rollAt(tooth, tooth.tipRadius);
  const roll = isLoadedAtTip(mesh, oblique) ? tip : Math.min(tip, Math.max(0, singleContactRoll(mesh, side, tooth)));
  const halfTooth = Math.tan(angle) - angle + (Math.PI / 2 + 2 * tooth.shift * Math.tan(angle)) / tooth.teeth;
  const load = roll / baseRadius - halfTooth;
  const { s_F, h_F, rho_F } = criticalSection(tooth, baseRadius / Math.cos(load));
  // Dolan and Broghamer.
  const K_f = 0.331 - 0.436 * angle + (s_F / rho_F) ** (0.324 - 0.492 * angle) * (s_F / h_F) ** (0.261 + 0.545 * angle);
  const slant = degrees(Math.atan(Math.tan(helix) * Math.sin(angle))) / 100;
  const C_h = oblique ? 1 / (1 - Math.sqrt(slant * (1 - slant))) : 1;
  const workingHelix = Math.atan(Math.tan(gear[flank].baseHelixAngle) / Math.cos(pair[flank].workingAngle));
  const K_psi = oblique ? Math.cos(workingHelix) * Math.cos(helix) : 1;
  const term = Math.cos(load) * ((6 * h_F) / (s_F ** 2 * C_h) - Math.tan(load) / s_F);
  const Y = (K_psi * Math.cos(normalWorkingAngle(mesh))) / Math.max(term, LEAST_STRESS_TERM);
  return { s_F: s_F * module, h_F: h_F * module, rho_F: rho_F * module, alpha_L: degrees(load), K_f, C_h, K_psi, Y };
}

export const isLoadedAtTip = ({ pair, flank, tipLoaded }: Mesh, oblique: boolean): boolean =>
  oblique || tipLoaded === true || pair[flank].transverseRatio < 1;

export function bendingGeometry(mesh: Mesh, side: Side, { C_psi, m_N }: PittingGeometry): BendingGeometry {
  const m_F = axialRatio(mesh);
  const own = formOf(mesh, side, m_F > 1);
  const J = (own.Y * C_psi) / (own.K_f * m_N);
  if (m_F === 0 || m_F > 1) return { J, ...own };
  // Teeth that overlap by less than a pitch are no stronger than they would be at a whole one.
  const whole = formOf(mesh, side, true);
  const most = whole.Y / (whole.K_f * loadSharingRatio(mesh, 1));
  return most < J ? { J: most, ...whole } : { J, ...own };
}
