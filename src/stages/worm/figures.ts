/** The sizes of a worm and its wheel, and the symbols of their rating. */
import { degrees } from "../../../geometry/numeric.ts";
import type { Findings, SymbolInfo, SymbolTable } from "../../checks/findings.ts";
import type { Knowns, Way, Working } from "../../checks/working.ts";
import { from, inMetric } from "../../checks/working.ts";
import type { WormInput, WormRating, WormStandard } from "../../checks/worm/agma.ts";
import { CASTINGS, FEET_A_MINUTE, oilFactors, ROOT_STRENGTH } from "../../checks/worm/agma.ts";
import type { BuiltWorm } from "./checks.ts";

const by =
  (source: string) =>
  (name: string, unit: string, way?: string | Way): SymbolInfo => ({
    name,
    unit,
    source,
    ...(typeof way === "string" ? { formula: way } : way),
  });
const din = by("DIN 3975");
const DESIGN = from("design");

const PAIR_SYMBOLS = {
  a: din("Centre distance", "mm", "(d_1 + d_2)/2 + x_2·m_x"),
  u: din("Gear ratio", "", "z_2/z_1"),
  m_x: din("Axial module", "mm", DESIGN),
  q: din("Diameter factor", "", "d_1/m_x"),
  gamma: din("Lead angle", "°", "atan(z_1/q)"),
  gamma_w: din("Lead angle on the working diameter", "°", "atan(z_1/(q + 2·x_2))"),
  m_n: din("Normal module", "mm", "m_x·cos(gamma)"),
  alpha_n: din("Normal pressure angle", "°", DESIGN),
  alpha_x: din("Axial pressure angle", "°", "atan(tan(alpha_n)/cos(gamma))"),
  eps_alpha: din("Contact ratio in the middle plane", "", from("model", "the wheel with the worm's section as a rack")),
  j_n: din("Normal backlash", "mm", DESIGN),
};

const WORM_SYMBOLS = {
  z: din("Starts", "", DESIGN),
  d: din("Reference diameter", "mm", DESIGN),
  d_w: din("Working diameter", "mm", "d + 2·x_2·m_x"),
  d_a: din("Tip diameter", "mm", "d + 2·h_aP·m_x"),
  d_f: din("Root diameter", "mm", "d − 2·h_fP·m_x"),
  p_z: din("Lead", "mm", "π·m_x·z"),
  b: din("Length of the thread", "mm", DESIGN),
  s_a: din("Axial thickness of the tip", "mm", from("model", "between the flanks of its form, as cut")),
};

const WHEEL_SYMBOLS = {
  z: din("Teeth", "", DESIGN),
  x: din("Profile shift", "", DESIGN),
  x_min: din("Least shift without undercut in the middle plane", "", "h_aP − z·sin(alpha_x)²/2"),
  d: din("Reference diameter", "mm", "m_x·z"),
  d_a: din("Throat diameter", "mm", "d + 2·m_x·(h_aP + x)"),
  d_f: din("Root diameter", "mm", "d − 2·m_x·(h_fP − x)"),
  d_e: din(
    "Outside diameter",
    "mm",
    from("solids", "a module over the throat, or less where the horns would be pointed"),
  ),
  r_k: din("Throat radius", "mm", "d_1/2 − h_aP·m_x"),
  b: din("Face width", "mm", DESIGN),
  s_a: din("Normal tip thickness in the throat", "mm", from("model", "between the flanks in the middle plane")),
};

type SizedWorm = Pick<BuiltWorm, "id" | "gears" | "teeth">;

function sizeInputs({ id, gears, teeth: { pair } }: SizedWorm): Knowns {
  const { spec, worm, wheel } = pair;
  return {
    a: ["Centre distance", pair.centerDistance, "mm", id],
    u: ["Gear ratio", spec.teeth / spec.starts, "", id],
    m_x: ["Axial module", spec.module, "mm", id],
    m_n: ["Normal module", pair.normalModule, "mm", id],
    alpha_x: ["Axial pressure angle", degrees(pair.axialAngle), "°", id],
    z_1: ["Starts", spec.starts, "", gears[0], "z"],
    d_1: ["Reference diameter of the worm", spec.diameter, "mm", gears[0], "d"],
    d_w1: ["Working diameter of the worm", worm.workingDiameter, "mm", gears[0], "d_w"],
    z_2: ["Teeth of the wheel", spec.teeth, "", gears[1], "z"],
    x_2: ["Profile shift of the wheel", spec.shift, "", gears[1], "x"],
    d_2: ["Reference diameter of the wheel", wheel.diameter, "mm", gears[1], "d"],
    d_f2: ["Root diameter of the wheel", wheel.rootDiameter, "mm", gears[1], "d_f"],
    b_2: ["Face width of the wheel", spec.faceWidth, "mm", gears[1], "b"],
    h_aP: ["Addendum, in modules", spec.rack.addendum],
    h_fP: ["Dedendum, in modules", spec.rack.dedendum],
  };
}

export function reportSizes(findings: Findings, built: SizedWorm): void {
  const { id, gears, teeth } = built;
  const { pair } = teeth;
  const { spec, worm, wheel } = pair;
  const work = (): Working => ({ inputs: sizeInputs(built) });
  const ofPair = {
    a: pair.centerDistance,
    u: spec.teeth / spec.starts,
    m_x: spec.module,
    q: pair.diameterFactor,
    gamma: degrees(pair.leadAngle),
    gamma_w: degrees(Math.atan((spec.starts * spec.module) / worm.workingDiameter)),
    m_n: pair.normalModule,
    alpha_n: degrees(spec.pressureAngle),
    alpha_x: degrees(pair.axialAngle),
    eps_alpha: pair.contactRatio,
    j_n: teeth.backlash,
  };
  const ofWorm = {
    z: spec.starts,
    d: spec.diameter,
    d_w: worm.workingDiameter,
    d_a: worm.tipDiameter,
    d_f: worm.rootDiameter,
    p_z: pair.lead,
    b: spec.length,
    s_a: teeth.tipLand,
  };
  const ofWheel = {
    z: spec.teeth,
    x: spec.shift,
    x_min: wheel.leastShift,
    d: wheel.diameter,
    d_a: wheel.throatDiameter,
    d_f: wheel.rootDiameter,
    d_e: teeth.outsideDiameter,
    r_k: wheel.throatRadius,
    b: spec.faceWidth,
    s_a: wheel.tipLand,
  };
  findings.report(id, PAIR_SYMBOLS, ofPair, {}, work);
  findings.report(gears[0], WORM_SYMBOLS, ofWorm, {}, work);
  findings.report(gears[1], WHEEL_SYMBOLS, ofWheel, {}, work);
}

/** The older standard has no rating for bending, and takes the newer one's. */
export function ratingSymbols(standard: WormStandard): SymbolTable<keyof WormRating> {
  const [wear, bending] = [by(standard), by("AGMA 6134")];
  return {
    b_e: wear("Effective face width", "mm", "min(b_2, 2·d_w1/3)"),
    K_s: wear("Materials factor", ""),
    K_m: wear("Ratio correction factor", ""),
    K_v: wear("Velocity factor", ""),
    Z_w: wear("Lubricant factor", "", from("table", "by the kind of oil")),
    F_w: wear(
      "Tangential force that the wheel bears against wear",
      "N",
      inMetric("K_s·K_m·K_v·b_e·Z_w·d_2^0.8/75.948"),
    ),
    l_f: bending("Length of the tooth's root", "mm", "c·asin(b_e/c)·π/180°, with c = 2·a − d_f2"),
    K_n: bending("Speed factor for bending", ""),
    F_B: bending(
      "Tangential force that the wheel bears against bending",
      "N",
      inMetric(`3.6·${ROOT_STRENGTH}·K_n·m_n·l_f`),
    ),
  };
}

function ratioFormula(standard: WormStandard, ratio: number): string {
  if (ratio > 76) return "max(1.1483 − 0.00658·u, 0.1)";
  if (ratio > 20) return "0.0107·√(5145 + 56·u − u²)";
  const u = ratio < 3 ? "3" : "u";
  return standard === "AGMA 6034"
    ? `0.46 + 0.02·√(40·${u} − ${u}² − 76)`
    : `0.303 − 33/${u}^6 − 0.0112·${u} + 0.2475·ln(${u})`;
}

export function ratingWorking(built: BuiltWorm, { pair, standard, casting, v_g, n_2 }: WormInput): Working {
  const [A, B] = CASTINGS[casting];
  return {
    inputs: {
      v_g: ["Sliding speed", v_g, "m/s", built.id],
      n_2: ["Speed of the wheel", n_2, "rpm"],
      b_e: ["Effective face width", Math.min(pair.spec.faceWidth, (2 * pair.worm.workingDiameter) / 3), "mm"],
      ...sizeInputs(built),
    },
    ways: {
      K_s: inMetric(`max(min(1000, 720 + a³/1580.24, ${A} − ${B}·log10(d_2)), 1)`),
      K_m: ratioFormula(standard, pair.spec.teeth / pair.spec.starts),
      K_v: inMetric(
        v_g <= 3.556 ? "0.659·exp(−0.21654·v_g)" : v_g <= 15.24 ? "0.652·v_g^(−0.571)" : "1.0983·v_g^(−0.774)",
      ),
      K_n:
        n_2 < 1
          ? "0.626 + 0.2863·exp(−2.4726·n_2)"
          : `1/(${n_2 <= 200 ? "1.3776 + 0.163·n_2^0.4003" : "1.9236 + 0.05128·n_2^0.5123"})`,
    },
  };
}

export function frictionWay({ standard, oil, v_g }: WormInput): Way {
  if (oil === "none") return from("table", "0.2 for dry teeth");
  const { Z_mu } = oilFactors(standard, oil);
  if (standard === "AGMA 6134") return inMetric(`${Z_mu}·(0.01087 + 0.13528·exp(−1.43941·v_g^0.3475))`);
  const curve = FEET_A_MINUTE * v_g <= 10 ? "0.124·exp(−0.074·V^0.645)" : "0.012 + 0.103·exp(−0.11·V^0.45)";
  return inMetric(`${Z_mu}·(${curve}), with V = ${FEET_A_MINUTE}·v_g`);
}
