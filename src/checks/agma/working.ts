/** The formulas that an AGMA rating took, and their inputs. */
import { degrees, radians, trimmed } from "../../../geometry/numeric.ts";
import type { Material } from "../../catalog/materials.ts";
import { INCH } from "../../inputs/typed-number.ts";
import type { Side } from "../rating/mesh-state.ts";
import { isRack, rimThicknessOf, toothDepth } from "../rating/mesh-state.ts";
import type { MeshSubjects } from "../rating/mesh-working.ts";
import type { Known, Knowns, Way, Ways, Working } from "../working.ts";
import { figuresOf, from, limited } from "../working.ts";
import { allowableOf, brinellOf, gradeWords } from "./allowables.ts";
import { formFlank, isLoadedAtTip, LEAST_STRESS_TERM, normalWorkingAngle } from "./bending-geometry.ts";
import type { Quadratic } from "./load-factors.ts";
import { ALIGNMENT, backupRatio, FINEST_CURVE, OFF_CENTRE, proportionTerms, WIDEST_FIT } from "./load-factors.ts";
import { axialRatio, pinionOf, pinionRadii, transverseRatio } from "./pitting-geometry.ts";
import type { CycleCurve } from "./strength-factors.ts";
import {
  bendingCurve,
  hardeningOf,
  MOST_HARDENING_RATIO,
  pittingCurve,
  USUAL_RELIABILITY,
} from "./strength-factors.ts";
import { AGMA_FLANK_SYMBOLS, AGMA_MESH_SYMBOLS, AGMA_ROOT_SYMBOLS } from "./symbols.ts";
import type { AgmaInput, AgmaRating } from "./types.ts";

/** Turns a stress in MPa into ksi. */
const TO_KSI = "{|/6.894757293}";
const plain = (value: number): string => value.toFixed(13).replace(/\.?0+$/, "");

/** The terms of a fit over the face width, each with its sign. */
function termsOf(fit: Quadratic, b: number): string {
  const width = b > WIDEST_FIT ? `{${WIDEST_FIT}|(${WIDEST_FIT}/${INCH})}` : "b";
  const termOf = (factor: number, power: number): string => {
    const [metric, inch] = [1, INCH].map((unit) => plain(Math.abs(factor) * unit ** power));
    return ` ${factor < 0 ? "−" : "+"} ${power === 0 ? metric : `{${metric}|${inch}}·${width}${power > 1 ? "²" : ""}`}`;
  };
  return fit.map((factor, power) => (factor === 0 ? "" : termOf(factor, power))).join("");
}

/** Gear 1 is the pinion, as in the standard. */
function pairInputs(input: AgmaInput, { id, gears }: MeshSubjects): Knowns {
  const { pair, flank } = input;
  const [one, other] = [pinionOf(input), 1 - pinionOf(input)];
  const [pinion, wheel, owner] = [pair.gears[one], pair.gears[other], gears[one]];
  const ratio = pinion.spec.teeth / pair.gears[0].spec.teeth;
  const coast = flank === "coast" ? "_coast" : "";
  const elastic = (side: number, i: number, whose: string): Record<string, Known> => ({
    [`E_${i}`]: [`Elastic modulus of the ${whose}`, input.gears[side].material.elasticModulus, "MPa"],
    [`nu_${i}`]: [`Poisson's ratio of the ${whose}`, input.gears[side].material.poissonRatio],
  });
  return {
    T_1: ["Torque in this mesh on the pinion", Math.abs(input.torque) * ratio, "N·m"],
    n_1: ["Speed, against any carrier, of the pinion", Math.abs(input.speed) / ratio, "rpm"],
    d_1: ["Reference diameter of the pinion", pinion.diameter, "mm", owner, "d"],
    d_w1: ["Operating pitch diameter of the pinion", pair.workingDiameter[one], "mm", owner, "d_w"],
    d_b1: ["Base diameter of the pinion", pinion[flank].baseDiameter, "mm", owner, "d_b"],
    d_a1: ["Tip diameter of the pinion", pinion.tipDiameter, "mm", owner, "d_a"],
    d_a2: ["Tip diameter of the gear", wheel.tipDiameter, "mm", gears[other], "d_a"],
    a: ["Centre distance", pair.centerDistance, "mm", id],
    b: ["Net face width", pair.faceWidth, "mm", owner],
    m_n: ["Normal module", pinion.spec.module, "mm", owner],
    m_t: ["Transverse module", pinion.transverseModule, "mm", owner],
    u: ["Gear ratio", wheel.spec.teeth / pinion.spec.teeth, "", id],
    beta: ["Helix angle", degrees(Math.abs(pinion.spec.helixAngle)), "°", owner],
    beta_b: ["Base helix angle", degrees(pinion[flank].baseHelixAngle), "°", owner],
    alpha_wt: ["Operating pressure angle", degrees(pair[flank].workingAngle), "°", id, `alpha_wt${coast}`],
    p_bt: ["Transverse base pitch", pair[flank].basePitch, "mm"],
    m_p: ["Transverse contact ratio, from tip to tip", transverseRatio(input)],
    m_F: ["Axial contact ratio", axialRatio(input), "", id, "eps_beta"],
    rho_m: ["Radius of curvature of the pinion at the middle of the working depth", pinionRadii(input).mean, "mm"],
    ...elastic(one, 1, "pinion"),
    ...elastic(other, 2, "gear"),
  };
}

function pittingWays(input: AgmaInput): Ways {
  const { pair, flank } = input;
  const m_F = axialRatio(input);
  const [plus, minus] = pair.internal ? ["−", "+"] : ["+", "−"];
  const { floored } = pinionRadii(input);
  const searched = from(
    "model",
    `at the ${m_F > 1 ? "middle of the working depth" : "lowest point of single contact"}`,
  );
  const mean = `√(r_m² − d_b1²/4), with r_m = (d_a1 ${minus} d_a2)/4 ${plus} a/2`;
  const [n_a, n_r] = [`m_F − ${Math.floor(m_F)}`, `m_p − ${Math.floor(transverseRatio(input))}`];
  const endless = isRack(pair.gears[1]);
  return {
    rho_1: floored || (endless && m_F > 1) ? searched : m_F > 1 ? mean : "√(d_a1² − d_b1²)/2 − p_bt",
    rho_2: floored || pair[flank].lineOfAction <= 0 ? searched : `a·sin(alpha_wt) ${minus} rho_1`,
    m_N:
      m_F > 1
        ? `cos(beta_b)/(m_p − min(n_a·n_r, (1 − n_a)·(1 − n_r))/m_F), with n_a = ${n_a}, n_r = ${n_r}`
        : from("table", "1 up to an axial contact ratio of 1"),
    C_psi:
      m_F === 0 || m_F > 1
        ? from("table", "1 for spur teeth, and over an axial contact ratio of 1")
        : endless
          ? from("model", "from the spur value of I to the helical one, as the axial contact ratio grows to 1")
          : `√(1 − m_F·(1 − rho_m·(rho_2 ${plus} rho_1 ${minus} rho_m)·m_p/(rho_1·rho_2·cos(beta_b))))`,
    I: `C_psi²·cos(alpha_wt)/((1/rho_1 ${plus} 1/rho_2)·d_w1·m_N)`,
  };
}

export function agmaMeshWorking(input: AgmaInput, { mesh }: AgmaRating, subjects: MeshSubjects): Working {
  const { straddle } = input.gears[pinionOf(input)];
  const b = input.pair.faceWidth;
  const place = straddle ? `; the pinion is ${trimmed(straddle.offset / straddle.span, 3)} off` : "";
  return {
    inputs: { ...pairInputs(input, subjects), ...figuresOf(subjects.id, AGMA_MESH_SYMBOLS, mesh) },
    ways: {
      F_t: "{2000|24}·T_1/d_w1",
      v: "π·d_w1·n_1/{60000|12}",
      K_o: from("design", "the duty's application factor"),
      K_gamma: from("table", "1 for one path of power; for planets, by their number"),
      A_v: from("design", "the stage's Av, or 17 less its Qv, or else its quality"),
      K_V: `(1 + √({196.85·|}v)/C)^B, with C = 50 + 56·(1 − B), B = 0.25·(${limited("A_v", mesh.A_v, FINEST_CURVE)} − 5)^0.667`,
      K_mc: from("table", "0.8 where a crowning or a lead correction takes up a fifth of the misalignment, or else 1"),
      K_pf: `max(b/(10·d_w1), 0.05)${termsOf(proportionTerms(b), b)}`,
      K_pm: from("table", `1 within ${OFF_CENTRE} of the span from its middle, or else 1.1${place}`),
      K_ma: termsOf(ALIGNMENT[input.enclosure], b).slice(" + ".length),
      K_e: from("table", "0.8 for a mesh that is adjusted at assembly or lapped, or else 1"),
      K_H: "1 + K_mc·(K_pf·K_pm + K_ma·K_e)",
      Z_E: "1/√(π·((1 − nu_1²)/E_1 + (1 − nu_2²)/E_2))",
      Y_Z: from("table", `for a reliability of ${input.reliability ?? USUAL_RELIABILITY} %`),
      ...pittingWays(input),
    },
  };
}

function cycleFormula({ first, knee, short, long }: CycleCurve, cycles: number): string {
  const [factor, exponent] = cycles > knee ? long : short;
  return `${factor}·${limited("N_L", cycles, first)}^(−${exponent})`;
}

function allowableWay(material: Material, mode: "contact" | "bending"): string | Way {
  const { line, HB, share } = allowableOf(material, mode) ?? { line: [0, 0], HB: 0, share: 1 };
  if (line[0] === 0 || share < 1) return from("table", `for ${gradeWords(material)}`);
  return `{|(}${line[0]}·${limited("HB", brinellOf(material), 0, HB)} + ${line[1]}{|)}${TO_KSI}`;
}

function hardeningWorking(input: AgmaInput, side: Side): Working {
  const hardening = hardeningOf(input, side);
  if (hardening.by === "nothing") return { ways: { Z_W: from("table", "1, as the mate does not harden this flank") } };
  if (hardening.by === "case")
    return {
      inputs: { Ra_1: ["Roughness of the pinion's flanks, as Rz/6", hardening.Ra, "µm"] },
      ways: { Z_W: "1 + 0.00075·(450 − HB)·exp(−{0.448|0.0113792}·Ra_1)" },
    };
  const [own, mate] = [side, 1 - side].map((one) => input.pair.gears[one].spec.teeth);
  const u = limited("u", own / mate, 0, MOST_HARDENING_RATIO);
  return {
    inputs: { HB_1: ["Brinell hardness of the pinion", input.gears[1 - side].material.hardness] },
    ways: { Z_W: `1 + (0.00898·${limited("HB_1/HB", hardening.ratio, 0, 1.7)} − 0.00829)·(${u} − 1)` },
  };
}

function formWorking(input: AgmaInput, side: Side, { s_F, h_F, alpha_L, C_h }: AgmaRating["gears"][number]): Working {
  const [gear, flank] = [input.pair.gears[side], formFlank(input)];
  const oblique = C_h > 1;
  const straight = from("table", "1 up to an axial contact ratio of 1");
  const section = from("iteration", "where the Lewis parabola from the load touches the fillet");
  const load = radians(alpha_L);
  const term = gear.spec.module * Math.cos(load) * ((6 * h_F) / (s_F ** 2 * C_h) - Math.tan(load) / s_F);
  const workingHelix = Math.atan(Math.tan(gear[flank].baseHelixAngle) / Math.cos(input.pair[flank].workingAngle));
  return {
    inputs: {
      alpha_n: ["Normal pressure angle", degrees(gear[flank].normalAngle), "°"],
      alpha_wn: ["Operating normal pressure angle", degrees(normalWorkingAngle(input)), "°"],
      beta_w: ["Operating helix angle", degrees(workingHelix), "°"],
    },
    ways: {
      alpha_L: from(
        "model",
        `with the load at the ${isLoadedAtTip(input, oblique) ? "tip" : "highest point of single contact"}`,
      ),
      s_F: section,
      h_F: section,
      rho_F: from("model", "as the cutter's corner generates it"),
      K_f: "0.331 − 0.436·p + (s_F/rho_F)^(0.324 − 0.492·p)·(s_F/h_F)^(0.261 + 0.545·p), with p = π·alpha_n/180°",
      C_h: oblique ? "1/(1 − √(w·(1 − w))), with w = atan(tan(beta)·sin(alpha_n))/100°" : straight,
      K_psi: oblique ? "cos(beta_w)·cos(beta)" : straight,
      Y: `K_psi·cos(alpha_wn)/(${limited("m_n·cos(alpha_L)·(6·h_F/(s_F²·C_h) − tan(alpha_L)/s_F)", term, LEAST_STRESS_TERM)})`,
      // Under an axial contact ratio of 1, an oblique form means that the J of a whole overlap was the smaller.
      J: oblique && axialRatio(input) <= 1 ? "Y·m_p/(K_f·cos(beta_b))" : "Y·C_psi/(K_f·m_N)",
    },
  };
}

/** `life` is in hours. */
export function agmaGearWorking(
  input: AgmaInput,
  rating: AgmaRating,
  side: Side,
  subjects: MeshSubjects,
  life: number,
): Working {
  const [gear, { material }, figures] = [input.pair.gears[side], input.gears[side], rating.gears[side]];
  const speed = Math.abs(input.speed * input.pair.gears[0].spec.teeth) / gear.spec.teeth;
  const apart = input.pair[input.flank].pathLength > 0 ? undefined : from("solids", "the teeth never touch");
  const [form, hardening] = [formWorking(input, side, figures), hardeningWorking(input, side)];
  const [load, root] = ["F_t·K_o·K_gamma·K_V·K_s·K_H", "sigma_FP·Y_M·Y_N/Y_Z"];
  return {
    inputs: {
      ...agmaMeshWorking(input, rating, subjects).inputs,
      ...figuresOf(subjects.gears[side], { ...AGMA_FLANK_SYMBOLS, ...AGMA_ROOT_SYMBOLS }, figures),
      ...form.inputs,
      ...hardening.inputs,
      HB: [`Brinell hardness within ${gradeWords(material)}`, brinellOf(material)],
      n_rel: ["Speed against any carrier", speed, "rpm"],
      L_h: ["Life", life, "h"],
      q: ["Loads on a flank in each turn", Math.round(figures.N_L / (60 * speed * life)) || 1],
      t_R: ["Rim thickness", rimThicknessOf(input, side), "mm"],
      h_t: ["Whole depth", toothDepth(gear), "mm"],
    },
    ways: {
      N_L: isRack(gear) ? from("model", "once for each stroke's length that the rack travels") : "60·n_rel·L_h·q",
      K_s: from("table", "1 unless the design gives it"),
      sigma_H: `Z_E·√(${load}/({|1000·}d_w1·b·I))`,
      sigma_HP: allowableWay(material, "contact"),
      Z_N: cycleFormula(pittingCurve(material, input.criticalService), figures.N_L),
      ...hardening.ways,
      sigma_HG: "sigma_HP·Z_N·Z_W/Y_Z",
      S_H: apart ?? "sigma_HG/sigma_H",
      ...form.ways,
      K_B:
        figures.K_B === 1
          ? from("table", "1 for a rim of 1.2 whole depths or more")
          : `1.6·ln(2.242/(${limited("t_R/h_t", backupRatio(input, side), 0.001)}))`,
      sigma_F: `${load}·K_B/({|1000·}b·m_t·J)`,
      sigma_FP: allowableWay(material, "bending"),
      Y_M: from("table", "1 for a load one way, falling to 0.7 as the load on the other flank grows to match it"),
      Y_N: cycleFormula(bendingCurve(material, input.criticalService), figures.N_L),
      sigma_fit: from("model", "Lamé's thick ring from the bore to the root circle, under the fit's p_max"),
      sigma_FG: figures.sigma_fit ? `max(sigma − 0.57·K_f·sigma_fit, 0.01·sigma), with sigma = ${root}` : root,
      S_F: apart ?? "sigma_FG/sigma_F",
    },
  };
}
