/** The symbols of a bevel rating, the formulas that it took, and where it leaves the method's range. */
import { degrees, trimmed } from "../../../geometry/numeric.ts";
import { isUnlisted, TREATMENTS } from "../../catalog/materials.ts";
import type { Notes, SymbolInfo, SymbolTable } from "../findings.ts";
import { SHARPEST_NOTCH } from "../rating/bending.ts";
import { lifeFormula, shareTerm } from "../rating/gear-working.ts";
import { BEHAVIOURS, LAST_CYCLE } from "../rating/material-behaviour.ts";
import { dynamicTerms, FILM_WAYS } from "../rating/mesh-working.ts";
import type { Knowns, Way, Working } from "../working.ts";
import { figuresOf, from, inMetric } from "../working.ts";
import { RESONANCE } from "./load-factors.ts";
import { BEVEL_FACTOR, SMOOTHEST } from "./rate-bevel.ts";
import type { BevelInput, BevelMeshFigures, BevelRating, FlankFigures, RootFigures } from "./types.ts";
import { MOST_CONTACT_RATIO, PATTERN_SHARE, virtualGearsOf } from "./virtual-gears.ts";

export function iso10300(part: number, name: string, unit: string, way?: string | Way): SymbolInfo {
  return {
    name,
    unit,
    source: `ISO 10300-${part}:2023, method B1`,
    ...(typeof way === "string" ? { formula: way } : way),
  };
}

const MISFIT = "c_gamma·(f_pt − y_alpha)·b/(F_t·K_A)";
const LIMIT = from("table", "the material's class and hardness, unless the design gives it");
const TANGENT = from("iteration", "the tangent at 30° to the generated fillet");

export const MESH_SYMBOLS: SymbolTable<keyof BevelMeshFigures> = {
  F_t: iso10300(1, "Tangential force at the middle of the face", "N", "{2000|24}·T_1/d_m1"),
  v: iso10300(1, "Speed at the middle of the face", "m/s", "π·d_m1·n_1/{60000|12}"),
  K_A: iso10300(1, "Application factor", "", from("design", "the duty's application factor")),
  f_pt: iso10300(
    1,
    "Single pitch deviation of the larger gear",
    "µm",
    from("table", "its grade's tolerance in ISO 17485"),
  ),
  y_alpha: iso10300(1, "Running-in allowance", "µm", from("table", "the mean of the two materials' shares of f_pt")),
  c_gamma: iso10300(1, "Mesh stiffness", "N/(mm·µm)", inMetric(`20·min(F_t·K_A/(100·${PATTERN_SHARE}·b), 1)`)),
  m_red: iso10300(1, "Reduced mass", "kg/mm", inMetric("π/(8·10^9·cos(alpha_n)²·(1/(rho_1·d_m1²) + 1/(rho_2·d_m2²)))")),
  N: iso10300(1, "Resonance ratio", "", inMetric("n_1·π·z_1/(30000·√(c_gamma/m_red))")),
  K_V: iso10300(1, "Dynamic factor", ""),
  K_be: iso10300(
    1,
    "Mounting factor",
    "",
    from("table", "by the gears that are overhung, and how the pattern is checked"),
  ),
  K_Hbeta: iso10300(1, "Face load factor, contact", "", "1.5·K_be"),
  K_F0: iso10300(1, "Lengthwise curvature factor", ""),
  K_Fbeta: iso10300(1, "Face load factor, root", "", "K_Hbeta/K_F0"),
  K_Halpha: iso10300(1, "Transverse load factor, contact", ""),
  K_Falpha: iso10300(1, "Transverse load factor, root", "", "K_Halpha"),
  Z_E: iso10300(2, "Elasticity factor", "√MPa", "1/√(π·((1 − nu_1²)/E_1 + (1 − nu_2²)/E_2))"),
  sigma_H0: iso10300(
    2,
    "Nominal contact stress",
    "MPa",
    "Z_MB·Z_LS·Z_E·√(F_t/({|1000·}cos(alpha_n)·cos(beta_m)·l_bm·rho_red))",
  ),
  Z_L: iso10300(2, "Lubricant factor", "", FILM_WAYS.Z_L),
  Z_V: iso10300(2, "Speed factor", "", FILM_WAYS.Z_V),
  Z_R: iso10300(2, "Roughness factor", "", FILM_WAYS.Z_R),
};

export const FLANK_SYMBOLS: SymbolTable<keyof FlankFigures> = {
  N_L: iso10300(2, "Load cycles", "", "60·n·L_h"),
  sigma_H: iso10300(2, "Contact stress", "MPa", "sigma_H0·√(K_A·K_V·K_Hbeta·K_Halpha)"),
  sigma_Hlim: { name: "Endurance limit, contact", unit: "MPa", source: "ISO 6336-5", ...LIMIT },
  Z_NT: iso10300(2, "Life factor, contact", ""),
  Z_LVR: iso10300(2, "Oil film factor at this life", ""),
  sigma_HG: iso10300(
    2,
    "Pitting stress limit, with the bevel gear factor",
    "MPa",
    `${BEVEL_FACTOR}·sigma_Hlim·Z_NT·Z_LVR`,
  ),
  S_H: iso10300(2, "Safety against pitting", "", "sigma_HG/sigma_H"),
};

const ROOT_LIMIT = "2·sigma_Flim·Y_M·Y_NT·Y_deltarelT·Y_RrelT·Y_X";

export const ROOT_SYMBOLS: SymbolTable<keyof RootFigures> = {
  s_Fn: iso10300(3, "Root chord", "mm", TANGENT),
  rho_F: iso10300(3, "Fillet radius", "mm", TANGENT),
  h_Fa: iso10300(3, "Bending arm", "mm", from("iteration", "from the root chord to the load at the tip")),
  alpha_Fan: iso10300(3, "Load angle", "°", from("model", "the involute's normal at the tip")),
  q_s: iso10300(3, "Notch parameter", "", "s_Fn/(2·rho_F)"),
  Y_Fa: iso10300(3, "Form factor", "", "6·h_Fa·m_mn·cos(alpha_Fan)/(s_Fn²·cos(alpha_n))"),
  Y_Sa: iso10300(
    3,
    "Stress correction factor",
    "",
    "(1.2 + 0.13·L)·max(q_s, 1)^(1/(1.21 + 2.3/L)), with L = s_Fn/h_Fa",
  ),
  Y_BS: iso10300(
    3,
    "Spiral angle factor",
    "",
    "1 + A/C·(l_bm·cos(beta_vb)/b − 1.05·B)², with A = −0.0182·X² + 0.4736·X − 0.32, " +
      "B = −0.0032·X² + 0.0526·X + 0.712, C = −0.005·X² + 0.085·X + 0.54, X = min(max(b/(h_m·cos(beta_m)), 1), 15)",
  ),
  sigma_F0: iso10300(3, "Nominal root stress", "MPa", "F_t/({|1000·}b·m_mn)·Y_Fa·Y_Sa·Y_eps·Y_BS·Z_LS²"),
  sigma_F: iso10300(3, "Root stress", "MPa", "sigma_F0·K_A·K_V·K_Fbeta·K_Falpha"),
  sigma_Flim: { name: "Endurance limit, bending", unit: "MPa", source: "ISO 6336-5", ...LIMIT },
  Y_M: {
    name: "Mean stress factor",
    unit: "",
    source: "ISO 6336-3, annex B",
    ...from("table", "1 for a load one way, falling to 0.7 as the load on the other flank grows to match it"),
  },
  Y_NT: iso10300(3, "Life factor, root", ""),
  Y_deltarelT: iso10300(
    3,
    "Relative notch sensitivity factor",
    "",
    from("table", "the material's curve at q_s, Y_Sa and N_L"),
  ),
  Y_RrelT: iso10300(3, "Relative surface factor", "", from("table", "the material's curve at the root's Rz and N_L")),
  Y_X: iso10300(3, "Size factor, root", "", from("table", "the material's curve at m_mn and N_L")),
  sigma_FG: iso10300(3, "Root stress limit", "MPa", ROOT_LIMIT),
  S_F: iso10300(3, "Safety against tooth breakage", "", "sigma_FG/sigma_F"),
};

/** The subjects of the mesh and of its gears. */
export interface Subjects {
  readonly id: string;
  readonly gears: readonly string[];
}

/** Gear 1 is the pair's first. */
function inputsOf(input: BevelInput, { mesh }: BevelRating, { id, gears }: Subjects): Knowns {
  const { pair } = input;
  const virtual = virtualGearsOf(pair);
  const ofGears = input.gears.flatMap(({ material }, i): Knowns[] => {
    const [n, whose] = [i + 1, `of gear ${i + 1}`];
    return [
      {
        [`d_m${n}`]: [`Mean pitch diameter ${whose}`, pair.gears[i].meanDiameter, "mm", gears[i], "d_m"],
        [`E_${n}`]: [`Elastic modulus ${whose}`, material.elasticModulus, "MPa"],
        [`nu_${n}`]: [`Poisson's ratio ${whose}`, material.poissonRatio],
        [`rho_${n}`]: [`Density ${whose}`, material.density, "kg/m³"],
        [`sigma_Hlim${n}`]: [`Endurance limit in contact ${whose}`, material.sigma_Hlim, "MPa", gears[i], "sigma_Hlim"],
        [`Rz_${n}`]: [`Flank roughness ${whose}`, Math.max(SMOOTHEST, input.roughness.flank), "µm"],
      },
    ];
  });
  return {
    T_1: ["Torque on gear 1", Math.abs(input.torque), "N·m"],
    n_1: ["Speed of gear 1", Math.abs(input.speed), "rpm"],
    z_1: ["Teeth of gear 1", pair.gears[0].teeth, "", gears[0], "z"],
    b: ["Face width", pair.spec.faceWidth, "mm", id],
    m_mn: ["Mean normal module", pair.meanModule, "mm", id],
    R_m: ["Mean cone distance", pair.meanCone, "mm", id],
    r_c0: ["Cutter radius", pair.spec.cutterRadius ?? 0, "mm", id],
    alpha_n: ["Normal pressure angle", degrees(pair.spec.pressureAngle), "°", id],
    beta_m: ["Mean spiral angle", degrees(pair.meanSpiral), "°", id],
    beta_vb: ["Base helix angle of the virtual gears", degrees(virtual.beta_vb), "°", id],
    eps_gamma: ["Total contact ratio", virtual.eps_gamma, "", id],
    l_bm: ["Length of the middle line of contact", virtual.l_bm, "mm", id],
    rho_red: ["Relative radius of curvature", virtual.rho_rel, "mm", id, "rho_rel"],
    Z_MB: ["Mid-zone factor", virtual.Z_MB, "", id],
    Z_LS: ["Load sharing factor", virtual.Z_LS, "", id],
    Y_eps: ["Contact ratio factor, root", virtual.Y_eps, "", id],
    nu_40: ["Viscosity at 40 °C", input.viscosity, "mm²/s", "train", "VG"],
    ...ofGears[0],
    ...ofGears[1],
    ...figuresOf(id, MESH_SYMBOLS, mesh),
  };
}

function dynamicFormula(N: number, eps_gamma: number): string {
  const [C_v2, C_v3, C_v4, C_v6] = dynamicTerms(eps_gamma);
  const errors = `B = 0.7·${MISFIT}`;
  if (N <= RESONANCE.start) return `1 + N·(B·(0.32 + ${C_v2}) + ${C_v3}), with ${errors}`;
  const resonant = `1 + B·(0.32 + ${C_v2}) + ${C_v4}`;
  const beyond = `B·(0.47 + ${C_v6}) + 0.875 + 0.125·sin(180°·(min(max(eps_gamma, 1.5), 2.5) − 2))`;
  if (N <= RESONANCE.end) return `${resonant}, with ${errors}`;
  if (N >= RESONANCE.beyond) return `max(${beyond}, 1), with ${errors}`;
  return `max(K_s + (K_r − K_s)·(1.5 − N)/0.25, 1), with K_r = ${resonant}, K_s = ${beyond}, ${errors}`;
}

export function meshWorking(input: BevelInput, rating: BevelRating, subjects: Subjects): Working {
  const { eps_gamma } = virtualGearsOf(input.pair);
  const shared = eps_gamma > 2 ? "0.9 + 0.4·Q·√(2·(eps_gamma − 1)/eps_gamma)" : "eps_gamma/2·(0.9 + 0.4·Q)";
  return {
    inputs: inputsOf(input, rating, subjects),
    ways: {
      K_V: dynamicFormula(rating.mesh.N, eps_gamma),
      K_F0:
        input.pair.meanSpiral === 0
          ? from("table", "1 for straight and zerol teeth")
          : "min(max(0.211·(r_c0/R_m)^(0.279/log10(sin(beta_m))) + 0.789, 1), 1.15)",
      K_Halpha: `max(${shared}, 1), with Q = ${MISFIT}/(K_V·K_Hbeta)`,
    },
  };
}

/** `life` is in hours. */
export function gearWorking(
  input: BevelInput,
  rating: BevelRating,
  side: number,
  subjects: Subjects,
  life: number,
): Working {
  const { material, cycles, fitStress } = input.gears[side];
  const { pittingLife, bendingLife } = BEHAVIOURS[material.treatment];
  const gear = input.pair.gears[side];
  return {
    inputs: {
      n: ["Speed", (Math.abs(input.speed) * input.pair.gears[0].teeth) / gear.teeth, "rpm"],
      L_h: ["Life", life, "h"],
      N_L: ["Load cycles", cycles],
      h_m: ["Mean depth of the teeth", gear.meanAddendum + gear.meanDedendum, "mm"],
      sigma_fit: ["Hoop stress at the root from the press fit", fitStress ?? 0, "MPa"],
      ...inputsOf(input, rating, subjects),
    },
    ways: {
      Z_NT: lifeFormula(pittingLife, cycles),
      Z_LVR: cycles < pittingLife.kneeCycles ? `(Z_L·Z_V·Z_R)^(1 − ${shareTerm(pittingLife, cycles)})` : "Z_L·Z_V·Z_R",
      Y_BS: input.pair.meanSpiral === 0 ? from("table", "1 for straight and zerol teeth") : undefined,
      Y_NT: lifeFormula(bendingLife, cycles),
      sigma_FG: fitStress ? `max(sigma − 0.57·Y_Sa·sigma_fit, 0.01·sigma), with sigma = ${ROOT_LIMIT}` : undefined,
    },
  };
}

const outOfRange = (note: string | false): Notes[string] => (note ? { mark: "outOfRange", note } : undefined);

const givenNotes = ({ factors = {} }: BevelInput): Notes =>
  Object.fromEntries(
    Object.entries(factors).flatMap(([symbol, value]) => (value ? [[symbol, { mark: "given" }]] : [])),
  );

function outsideScope({ pair }: BevelInput): string | false {
  const { eps_alpha, eps_gamma } = virtualGearsOf(pair);
  if (eps_gamma < 1) return `The contact ratio is ${trimmed(eps_gamma, 2)}; ISO 10300 begins at 1.`;
  return (
    eps_alpha >= MOST_CONTACT_RATIO && `The transverse contact ratio is ${trimmed(eps_alpha, 2)}; ISO 10300 ends at 2.`
  );
}

export function meshNotes(input: BevelInput, { mesh }: BevelRating): Notes {
  const resonance = mesh.N > RESONANCE.start && mesh.N < RESONANCE.beyond && "The mesh runs near its main resonance.";
  return {
    K_V: outOfRange(resonance),
    sigma_H0: outOfRange(outsideScope(input)),
    Z_L: outOfRange(
      (input.viscosity < 10 || input.viscosity > 500) &&
        "The standard's curve covers viscosities from 10 to 500 mm²/s.",
    ),
    Z_V:
      mesh.v < 0.5
        ? { mark: "estimate", note: "Below 0.5 m/s wear, which is not rated, often limits the life." }
        : undefined,
    ...givenNotes(input),
  };
}

/** In mean normal modules: the least metal under the roots that ISO 10300-3 covers. */
const THINNEST_RIM = 3.5;

/** `rim` is the metal between the roots and the bore, at the middle of the face. */
export function gearNotes(input: BevelInput, rating: BevelRating, side: number, rim: number): Notes {
  const [{ q_s, N_L }, { material }] = [rating.gears[side], input.gears[side]];
  const [softest, hardest] = TREATMENTS[material.treatment].hardnessRange;
  const notch = (q_s < 1 || q_s >= SHARPEST_NOTCH) && `The notch parameter is ${trimmed(q_s, 2)}; the range is 1 to 8.`;
  const modules = rim / input.pair.meanModule;
  const thin =
    modules < THINNEST_RIM &&
    `The bore leaves ${trimmed(modules, 1)} modules under the roots; the method asks for 3.5.`;
  const late = outOfRange(N_L > LAST_CYCLE && "The life curves end at 10¹⁰ cycles; the factor is held at 0.85.");
  const limits: Notes[string] = isUnlisted(material)
    ? { mark: "estimate", note: "ISO 6336-5 does not list this metal, so its limits are typical ones." }
    : outOfRange(
        (material.hardness < softest || material.hardness > hardest) &&
          `ISO 6336-5 covers a hardness of ${softest} to ${hardest} for this class.`,
      );
  return {
    sigma_Hlim: limits,
    sigma_Flim: limits,
    Z_NT: late,
    Y_NT: late,
    Y_Sa: outOfRange(notch),
    Y_RrelT: outOfRange(input.roughness.root > 40 && "The standard's curves end at Rz 40 µm."),
    S_H: outOfRange(outsideScope(input)) ?? limits,
    S_F: outOfRange(outsideScope(input) || notch || thin) ?? limits,
    ...givenNotes(input),
  };
}
