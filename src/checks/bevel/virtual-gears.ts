/** The cylindrical gears that stand for a bevel pair, and their lines of contact (ISO 10300-1:2023, annex A, method B1). */
import type { BevelPair } from "../../../geometry/angular/bevel-pair.ts";
import { clamp, degrees, sum } from "../../../geometry/numeric.ts";
import { involute, rollLength } from "../../../geometry/profiles/involute.ts";
import { rackFilletPoint } from "../rating/critical-section.ts";
import type { RootForm } from "./types.ts";

/** Lists follow the pair's gears. Angles are in radians. */
export interface VirtualGears {
  readonly d_v: readonly number[];
  readonly z_v: readonly number[];
  readonly z_vn: readonly number[];
  readonly alpha_vt: number;
  readonly beta_vb: number;
  readonly p_vet: number;
  /** From the pitch point to where each gear's tip leaves the path of contact. */
  readonly tipPaths: readonly number[];
  readonly eps_alpha: number;
  readonly eps_beta: number;
  readonly eps_gamma: number;
  readonly rho_rel: number;
  readonly l_bm: number;
  readonly Z_LS: number;
  readonly Z_MB: number;
  readonly Y_eps: number;
  readonly roots: readonly RootForm[];
}

/** The share of the face that the contact pattern covers. */
export const PATTERN_SHARE = 0.85;
/** The method ends here. More earns nothing. */
export const MOST_CONTACT_RATIO = 2;
/** Of the load along the path of contact, for the low profile crowning of industrial gears. */
const LOAD_EXPONENT = 3;
/** Floors for teeth that barely meet, or do so at the base circle. */
const [LEAST_CONTACT_RATIO, LEAST_ROLL] = [0.1, 0.01];

type Path = Pick<VirtualGears, "p_vet" | "beta_vb" | "eps_alpha" | "eps_beta">;

/** l_bm, and Z_LS: the root of the middle line's share of the load. */
function contactLines(
  { p_vet, beta_vb, eps_alpha, eps_beta }: Path,
  faceWidth: number,
): { l_bm: number; Z_LS: number } {
  const [cos, tan, width] = [Math.cos(beta_vb), Math.tan(beta_vb), PATTERN_SHARE * faceWidth];
  const path = eps_alpha * p_vet;
  const farthest = ((path + width * tan) * cos) / 2;
  const lengthAt = (f: number): number => {
    if (Math.abs(f) >= farthest) return 0;
    const end = (side: number): number => clamp(width / 2 + (f / cos + (side * path) / 2) / tan, 0, width);
    const straight = tan === 0 ? width : (end(1) - end(-1)) / cos;
    return straight * (1 - Math.sqrt(1 - (f / farthest) ** 2) * (1 - Math.sqrt(PATTERN_SHARE)));
  };
  // Where one pair parts before the next has met, the middle line stays within the field of contact.
  const middle = -p_vet * (1 - clamp(eps_alpha, 1, MOST_CONTACT_RATIO) / 2) * (1 - Math.min(eps_beta, 1)) * cos;
  const own = Math.max(middle, -0.99 * farthest);
  const loads = [own, own - p_vet * cos, own + p_vet * cos].map(
    (f) => lengthAt(f) * (1 - Math.abs(f / farthest) ** LOAD_EXPONENT),
  );
  return { l_bm: lengthAt(own), Z_LS: Math.sqrt(loads[0] / sum(loads)) };
}

/** Y_BS (ISO 10300-3:2023, 6.4.4): the root bears unevenly under an oblique line of contact. */
function spiralFactor({ spec, meanSpiral }: BevelPair, depth: number, projected: number): number {
  if (meanSpiral === 0) return 1;
  // The fit turns over for very long or very short teeth.
  const X = clamp(spec.faceWidth / (depth * Math.cos(meanSpiral)), 1, 15);
  const A = -0.0182 * X * X + 0.4736 * X - 0.32;
  const B = -0.0032 * X * X + 0.0526 * X + 0.712;
  const C = -0.005 * X * X + 0.085 * X + 0.54;
  return 1 + (A / C) * (projected / spec.faceWidth - 1.05 * B) ** 2;
}

/** ISO 10300-3:2023, 6.4.1 and 6.4.2: the 30° tangent of a generated tooth, loaded at its tip. */
function rootFormOf(pair: BevelPair, side: number, teeth: number, projected: number): RootForm {
  const { meanModule: module, spec } = pair;
  const gear = pair.gears[side];
  const halfThickness = gear.meanThickness / (2 * module);
  const tooth = { teeth, halfThickness, rootHeight: -gear.meanDedendum / module };
  const fillet = rackFilletPoint(tooth, spec.pressureAngle, gear.toolTipRadius / module);
  const base = (teeth / 2) * Math.cos(spec.pressureAngle);
  const roll = rollLength(teeth + (2 * gear.meanAddendum) / module, 2 * base);
  const loadAngle = roll / base - (2 * halfThickness) / teeth - involute(spec.pressureAngle);
  const [thickness, arm] = [2 * fillet.across, base / Math.cos(loadAngle) - fillet.along];
  const radius = Math.max(0.01, fillet.radius);
  const [q_s, L] = [thickness / (2 * radius), thickness / arm];
  return {
    s_Fn: thickness * module,
    rho_F: radius * module,
    h_Fa: arm * module,
    alpha_Fan: degrees(loadAngle),
    q_s,
    Y_Fa: (6 * arm * Math.cos(loadAngle)) / (thickness ** 2 * Math.cos(spec.pressureAngle)),
    Y_Sa: (1.2 + 0.13 * L) * Math.max(1, q_s) ** (1 / (1.21 + 2.3 / L)),
    Y_BS: spiralFactor(pair, gear.meanAddendum + gear.meanDedendum, projected),
  };
}

function makeVirtualGears(pair: BevelPair): VirtualGears {
  const { gears, meanModule, meanSpiral, spec } = pair;
  const cosSpiral = Math.cos(meanSpiral);
  const d_v = gears.map(({ meanDiameter, pitchAngle }) => meanDiameter / Math.cos(pitchAngle));
  const z_v = d_v.map((diameter) => (diameter * cosSpiral) / meanModule);
  const alpha_vt = Math.atan(Math.tan(spec.pressureAngle) / cosSpiral);
  const beta_vb = Math.asin(Math.sin(meanSpiral) * Math.cos(spec.pressureAngle));
  const p_vet = (Math.PI * meanModule * Math.cos(alpha_vt)) / cosSpiral;
  const bases = d_v.map((diameter) => diameter * Math.cos(alpha_vt));
  const tipRolls = d_v.map((diameter, i) => rollLength(diameter + 2 * gears[i].meanAddendum, bases[i]));
  const tipPaths = tipRolls.map((roll, i) => roll - (d_v[i] / 2) * Math.sin(alpha_vt));
  const eps_alpha = Math.max(LEAST_CONTACT_RATIO, sum(tipPaths) / p_vet);
  const eps_beta = (PATTERN_SHARE * spec.faceWidth * Math.sin(meanSpiral)) / (Math.PI * meanModule);
  const { l_bm, Z_LS } = contactLines({ p_vet, beta_vb, eps_alpha, eps_beta }, spec.faceWidth);
  const [overlap, counted] = [Math.min(eps_beta, 1), Math.min(eps_alpha, MOST_CONTACT_RATIO)];

  // ISO 10300-2:2023, 6.4.1: from the pinion's inner point of single contact to the middle of the path.
  const pinion = gears[0].teeth <= gears[1].teeth ? 0 : 1;
  const rolls = tipRolls.map((roll, i) => {
    const F = i === pinion ? 2 + (counted - 2) * overlap : 2 * counted - 2 + (2 - counted) * overlap;
    return Math.max(LEAST_ROLL, (2 * roll) / bases[i] - (F * Math.PI) / z_v[i]);
  });
  const z_vn = z_v.map((teeth) => teeth / (Math.cos(beta_vb) ** 2 * cosSpiral));
  return {
    d_v,
    z_v,
    z_vn,
    alpha_vt,
    beta_vb,
    p_vet,
    tipPaths,
    eps_alpha,
    eps_beta,
    eps_gamma: eps_alpha + eps_beta,
    rho_rel: (d_v[0] * d_v[1] * Math.sin(alpha_vt)) / (2 * (d_v[0] + d_v[1]) * Math.cos(beta_vb)),
    l_bm,
    Z_LS,
    Z_MB: Math.tan(alpha_vt) / Math.sqrt(rolls[0] * rolls[1]),
    Y_eps: 0.25 + 0.75 / counted - overlap * (0.75 / counted - 0.375),
    roots: z_vn.map((teeth, i) => rootFormOf(pair, i, teeth, l_bm * Math.cos(beta_vb))),
  };
}

const known = new WeakMap<BevelPair, VirtualGears>();

export function virtualGearsOf(pair: BevelPair): VirtualGears {
  const virtual = known.get(pair) ?? makeVirtualGears(pair);
  known.set(pair, virtual);
  return virtual;
}
