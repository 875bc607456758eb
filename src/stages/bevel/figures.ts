/** The sizes of a bevel pair and the forces on it, as they are reported. */
import type { BevelPair } from "../../../geometry/angular/bevel-pair.ts";
import { toothLimits } from "../../../geometry/angular/bevel-pair.ts";
import { degrees, mostBy, sum } from "../../../geometry/numeric.ts";
import { MOST_CONTACT_RATIO, PATTERN_SHARE, virtualGearsOf } from "../../checks/bevel/virtual-gears.ts";
import { iso10300 } from "../../checks/bevel/working.ts";
import type { Findings, SymbolInfo } from "../../checks/findings.ts";
import type { Knowns, Way } from "../../checks/working.ts";
import { figuresOf, from } from "../../checks/working.ts";
import { signOfSide } from "../angular/corner.ts";
import type { Motion } from "../stage.ts";
import type { BevelBody } from "./bodies.ts";
import type { BuiltBevel } from "./checks.ts";
import { SIDES } from "./teeth.ts";

function iso23509(name: string, unit: string, way?: string | Way): SymbolInfo {
  return { name, unit, source: "ISO 23509:2016, method 0", ...(typeof way === "string" ? { formula: way } : way) };
}

const DESIGN = from("design");
const BY_SYSTEM = from("table", "the tooth system's proportions, with the shift");
const BY_TAPER = from("table", "by the taper and the tooth system");
const LINES = from("model", "the three lines of contact within the pattern");
const onArc = (cone: string): string => `asin((2·R_m·r_c0·sin(beta_m) − R_m² + R²)/(2·R·r_c0)), with R = ${cone}`;
const COUNTED = `e = min(eps_alpha, ${MOST_CONTACT_RATIO})`;

const PAIR_SYMBOLS = {
  Sigma: iso23509("Shaft angle", "°", DESIGN),
  u: iso23509("Gear ratio, larger over smaller", "", "max(z_1, z_2)/min(z_1, z_2)"),
  m_et: iso23509("Outer transverse module", "mm", DESIGN),
  b: iso23509("Face width", "mm", DESIGN),
  alpha_n: iso23509("Normal pressure angle", "°", DESIGN),
  R_e: iso23509("Outer cone distance", "mm", "m_et·z_1/(2·sin(delta_1))"),
  R_m: iso23509("Mean cone distance", "mm", "R_e − b/2"),
  beta_m: iso23509("Mean spiral angle", "°", DESIGN),
  r_c0: iso23509("Cutter radius", "mm", DESIGN),
  beta_e: iso23509("Outer spiral angle", "°", onArc("R_e")),
  beta_i: iso23509("Inner spiral angle", "°", onArc("R_e − b")),
  m_mn: iso23509("Mean normal module", "mm", "m_et·cos(beta_m)·R_m/R_e"),
  j_en: iso23509("Outer normal backlash", "mm", DESIGN),
  alpha_vt: iso10300(1, "Transverse pressure angle of the virtual gears", "°", "atan(tan(alpha_n)/cos(beta_m))"),
  beta_vb: iso10300(1, "Base helix angle of the virtual gears", "°", "asin(sin(beta_m)·cos(alpha_n))"),
  g_valpha: iso10300(1, "Length of the path of contact", "mm", from("model", "between the tips of the virtual gears")),
  eps_alpha: iso10300(1, "Transverse contact ratio", "", "max(g_valpha·cos(beta_m)/(π·m_mn·cos(alpha_vt)), 0.1)"),
  eps_beta: iso10300(1, "Overlap ratio, within the contact pattern", "", `${PATTERN_SHARE}·b·sin(beta_m)/(π·m_mn)`),
  eps_gamma: iso10300(1, "Total contact ratio", "", "eps_alpha + eps_beta"),
  rho_rel: iso10300(1, "Relative radius of curvature", "mm", "d_v1·d_v2·sin(alpha_vt)/(2·(d_v1 + d_v2)·cos(beta_vb))"),
  l_bm: iso10300(1, "Length of the middle line of contact", "mm", LINES),
  Z_LS: iso10300(2, "Load sharing factor", "", LINES),
  Z_MB: iso10300(2, "Mid-zone factor", "", from("model", "the virtual flanks' radii at the point that decides")),
  Y_eps: iso10300(
    3,
    "Contact ratio factor, root",
    "",
    `0.25 + 0.75/e − min(eps_beta, 1)·(0.75/e − 0.375), with ${COUNTED}`,
  ),
};

const GEAR_SYMBOLS = {
  z: iso23509("Teeth", "", DESIGN),
  delta: iso23509("Pitch angle", "°", "atan(sin(Sigma)/(z_m/z + cos(Sigma)))"),
  d_e: iso23509("Outer pitch diameter", "mm", "m_et·z"),
  d_m: iso23509("Mean pitch diameter", "mm", "2·R_m·sin(delta)"),
  h_am: iso23509("Mean addendum", "mm", BY_SYSTEM),
  h_fm: iso23509("Mean dedendum", "mm", BY_SYSTEM),
  theta_a: iso23509("Addendum angle", "°", BY_TAPER),
  theta_f: iso23509("Dedendum angle", "°", BY_TAPER),
  delta_a: iso23509("Face angle", "°", "delta + theta_a"),
  delta_f: iso23509("Root angle", "°", "delta − theta_f"),
  h_ae: iso23509("Outer addendum", "mm", "h_am + b/2·tan(theta_a)"),
  h_fe: iso23509("Outer dedendum", "mm", "h_fm + b/2·tan(theta_f)"),
  d_ae: iso23509("Tip diameter", "mm", "d_e + 2·h_ae·cos(delta)"),
  d_fe: iso23509("Outer root diameter", "mm", "d_e − 2·h_fe·cos(delta)"),
  t_xo: iso23509("Apex to crown", "mm", "R_e·cos(delta) − h_ae·sin(delta)"),
  t_B: iso23509("Mounting distance", "mm", from("solids", "from the apex to the back of the hub")),
  x_hm: iso23509("Mean profile shift", "", "(h_am − h_m)/(2·m_mn)"),
  x_sm: iso23509(
    "Thickness shift, with the backlash",
    "",
    "x_smn − j_en·R_m·cos(beta_m)/(4·m_mn·cos(alpha_n)·R_e·cos(beta_e))",
  ),
  s_mn: iso23509("Mean normal tooth thickness, as cut", "mm", "m_mn·(π/2 + 2·x_sm + 2·x_hm·tan(alpha_n))"),
  s_a: iso23509(
    "Least normal tip thickness",
    "mm",
    from("model", "on the virtual gears of the toe, the middle and the heel"),
  ),
  rho_a0: iso23509("Tool tip radius", "mm", DESIGN),
  d_v: iso10300(1, "Diameter of the virtual gear", "mm", "d_m/cos(delta)"),
  z_v: iso10300(1, "Teeth of the virtual gear", "", "z/cos(delta)"),
  z_vn: iso10300(1, "Teeth of the virtual gear in the normal section", "", "z_v/(cos(beta_vb)²·cos(beta_m))"),
};

function pairValues(pair: BevelPair): Partial<Record<keyof typeof PAIR_SYMBOLS, number>> {
  const { spec } = pair;
  const { alpha_vt, beta_vb, tipPaths, ...virtual } = virtualGearsOf(pair);
  const { eps_alpha, eps_beta, eps_gamma, rho_rel, l_bm, Z_LS, Z_MB, Y_eps } = virtual;
  return {
    Sigma: degrees(spec.shaftAngle),
    u: Math.max(...spec.teeth) / Math.min(...spec.teeth),
    m_et: spec.module,
    b: spec.faceWidth,
    alpha_n: degrees(spec.pressureAngle),
    R_e: pair.outerCone,
    R_m: pair.meanCone,
    beta_m: degrees(pair.meanSpiral),
    r_c0: spec.cutterRadius,
    beta_e: spec.cutterRadius && degrees(pair.outerSpiral),
    beta_i: spec.cutterRadius && degrees(pair.innerSpiral),
    m_mn: pair.meanModule,
    j_en: spec.backlash,
    alpha_vt: degrees(alpha_vt),
    beta_vb: degrees(beta_vb),
    g_valpha: sum(tipPaths),
    eps_alpha,
    eps_beta,
    eps_gamma,
    rho_rel,
    l_bm,
    Z_LS,
    Z_MB,
    Y_eps,
  };
}

interface SizedBevel extends Pick<BuiltBevel, "id" | "pair"> {
  readonly bodies: readonly Pick<BevelBody, "id" | "mountingDistance">[];
}

export function reportSizes(findings: Findings, { id, pair, bodies }: SizedBevel): void {
  const [values, { d_v, z_v, z_vn }] = [pairValues(pair), virtualGearsOf(pair)];
  const ofGear = (i: number): Knowns => ({
    [`z_${i + 1}`]: [`Teeth of gear ${i + 1}`, pair.gears[i].teeth, "", bodies[i].id, "z"],
    [`delta_${i + 1}`]: [`Pitch angle of gear ${i + 1}`, degrees(pair.gears[i].pitchAngle), "°", bodies[i].id, "delta"],
    [`d_v${i + 1}`]: [`Diameter of virtual gear ${i + 1}`, d_v[i], "mm", bodies[i].id, "d_v"],
  });
  findings.report(id, PAIR_SYMBOLS, values, {}, () => ({ inputs: { ...ofGear(0), ...ofGear(1) } }));
  for (const side of SIDES) {
    const [gear, mate] = [pair.gears[side], pair.gears[1 - side]];
    const own = {
      z: gear.teeth,
      delta: degrees(gear.pitchAngle),
      d_e: gear.outerDiameter,
      d_m: gear.meanDiameter,
      h_am: gear.meanAddendum,
      h_fm: gear.meanDedendum,
      theta_a: degrees(gear.addendumAngle),
      theta_f: degrees(gear.dedendumAngle),
      delta_a: degrees(gear.faceAngle),
      delta_f: degrees(gear.rootAngle),
      h_ae: gear.outerAddendum,
      h_fe: gear.outerDedendum,
      d_ae: gear.tipDiameter,
      d_fe: gear.rootDiameter,
      t_xo: gear.apexToCrown,
      t_B: bodies[side].mountingDistance,
      x_hm: gear.meanShift,
      x_sm: gear.thicknessShift,
      s_mn: gear.meanThickness,
      s_a: toothLimits(pair, side).tipLand,
      rho_a0: gear.toolTipRadius,
      d_v: d_v[side],
      z_v: z_v[side],
      z_vn: z_vn[side],
    };
    findings.report(bodies[side].id, GEAR_SYMBOLS, own, {}, () => ({
      inputs: {
        beta_e: ["Outer spiral angle", degrees(pair.outerSpiral), "°", id],
        z_m: ["Teeth of the mate", mate.teeth, "", bodies[1 - side].id, "z"],
        h_m: ["Mean addendum of the mate", mate.meanAddendum, "mm", bodies[1 - side].id, "h_am"],
        x_smn: ["Thickness shift", (side === 0 ? 1 : -1) * (pair.spec.thicknessShift ?? 0) + 0],
        ...figuresOf(id, PAIR_SYMBOLS, values),
      },
    }));
  }
}

const STATICS = "ISO 23509:2016, annex D";
const FORCE_SYMBOLS = {
  F_r: { name: "Radial force, positive towards its axis", unit: "N", source: STATICS },
  F_a: { name: "Axial force, positive away from the apex", unit: "N", source: STATICS },
  F_r_coast: { name: "Radial force with the other flank loaded", unit: "N", source: STATICS },
  F_a_coast: { name: "Axial force with the other flank loaded", unit: "N", source: STATICS },
};

/** On each flank that the duty loads, in its heaviest case. */
export function reportForces(findings: Findings, built: BuiltBevel, motions: readonly Motion[]): void {
  const { id, pair, bodies, design, loads } = built;
  const flanks = [true, false]
    .map((driving) => motions.filter(({ loadCase }) => loadCase.driving === driving))
    .filter((own) => own.length > 0);
  flanks.forEach((own, k) => {
    const motion = mostBy(own, ({ input }) => Math.abs(input.torque));
    const [radial, axial] = k === 0 ? (["F_r", "F_a"] as const) : (["F_r_coast", "F_a_coast"] as const);
    loads(motion).forEach(({ force }, side) => {
      const concave = motion.input.torque * pair.gears[side].hand < 0;
      const [plus, minus] = concave ? "+−" : "−+";
      const values = { [radial]: -signOfSide(design.side) * force[0], [axial]: side === 0 ? -force[2] : force[2] };
      findings.report(bodies[side].id, FORCE_SYMBOLS, values, {}, () => ({
        loadCase: motion.loadCase.name,
        inputs: {
          F_t: ["Tangential force", (2000 * Math.abs(motion.input.torque)) / pair.gears[0].meanDiameter, "N", id],
          alpha_n: ["Normal pressure angle", degrees(pair.spec.pressureAngle), "°", id],
          beta_m: ["Mean spiral angle", degrees(pair.meanSpiral), "°", id],
          delta: ["Pitch angle", degrees(pair.gears[side].pitchAngle), "°"],
        },
        ways: {
          [radial]: `F_t·(tan(alpha_n)·cos(delta) ${minus} sin(beta_m)·sin(delta))/cos(beta_m)`,
          [axial]: `F_t·(tan(alpha_n)·sin(delta) ${plus} sin(beta_m)·cos(delta))/cos(beta_m)`,
        },
      }));
    });
  });
}
