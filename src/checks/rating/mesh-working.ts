/** The formulas that a rating took for its mesh, and their inputs. */
import { degrees } from "../../../geometry/numeric.ts";
import type { Material } from "../../catalog/materials.ts";
import { TREATMENTS } from "../../catalog/materials.ts";
import type { Known, Knowns, Ways, Working } from "../working.ts";
import { from, inMetric, limited } from "../working.ts";
import { STEEPEST_HELIX } from "./bending.ts";
import { massOf, reliefOf, RESONANCE_END, resonanceStart, SUPERCRITICAL } from "./dynamic-factor.ts";
import { afterHelixCorrection, circlingOf, crownedShare, GRINDING_STEP, LEFT_BY } from "./load-distribution.ts";
import { runningIn } from "./material-behaviour.ts";
import type { MeshState, Side } from "./mesh-state.ts";
import { meshStateOf, MOST_CONTACT_RATIO, rimThicknessOf, tolerancedDiameter, toothDepth } from "./mesh-state.ts";
import { flankRoughness, relativeRadius } from "./pitting-strength.ts";
import { handState, hasPlastic } from "./plastic.ts";
import { rateMesh } from "./rate-mesh.ts";
import { gradeFactors } from "./simplified.ts";
import { isRelieved, rackFactor, virtualTeeth } from "./stiffness.ts";
import { tolerances1995, tolerances2013 } from "./tolerances.ts";
import type { MeshFigures, MeshInput, MeshRating } from "./types.ts";

/** The subjects of a mesh and of its gears, in the pair's order. */
export interface MeshSubjects {
  readonly id: string;
  readonly gears: readonly string[];
}

export const stateOf = (input: MeshInput): MeshState => (hasPlastic(input) ? handState : meshStateOf)(input);

export const overlapTerm = ({ eps_beta }: MeshState): string => limited("eps_beta", eps_beta, 0, 1);
export const contactTerm = ({ eps_alpha }: MeshState): string => limited("eps_alpha", eps_alpha, 0, MOST_CONTACT_RATIO);

const LINE_LOAD = "w = F_t·K_A·K_gamma/b";
const MEAN_LOAD = "F_m = F_t·K_A·K_gamma·K_V";

/** Gear 1 is the pinion, as in the standard. */
function gearInputs(state: MeshState, side: Side, subject: string): Knowns {
  const { pair, flank, gears, torque, speed } = state.input;
  const [i, whose] = side === state.pinion ? [1, "the pinion"] : [2, "the wheel"];
  const [gear, { material, webThickness = NaN }] = [pair.gears[side], gears[side]];
  const ratio = gear.spec.teeth / pair.gears[0].spec.teeth;
  const own: Record<string, Known> = {
    T_: ["Torque in this mesh on", Math.abs(torque) * ratio, "N·m"],
    n_: ["Speed, against any carrier, of", Math.abs(speed) / ratio, "rpm"],
    d_: ["Reference diameter of", gear.diameter, "mm", subject, "d"],
    z_: ["Teeth of", gear.spec.teeth, "", subject, "z"],
    z_n: ["Virtual number of teeth of", virtualTeeth(gear, flank), "", subject, "z_n"],
    x_: ["Profile shift, as ISO 6336 signs it, of", gear.sign * gear.spec.shift + 0, "", subject, "x"],
    b_: ["Face width of", gear.spec.faceWidth, "mm", subject, "b"],
    b_s: ["Web thickness of", webThickness, "mm"],
    s_R: ["Rim thickness of", rimThicknessOf(state.input, side), "mm"],
    m_: ["Mass on the line of action, for a unit of width, of", massOf(state, side), "kg/mm"],
    E_: ["Elastic modulus of", material.elasticModulus, "MPa"],
    nu_: ["Poisson's ratio of", material.poissonRatio],
    sigma_Hlim: ["Endurance limit in contact of", material.sigma_Hlim, "MPa", subject, "sigma_Hlim"],
    Rz_: ["Flank roughness, as it counts, of", flankRoughness(state, side), "µm"],
  };
  return Object.fromEntries(
    Object.entries(own).map(([stem, [name, ...rest]]) => [`${stem}${i}`, [`${name} ${whose}`, ...rest]]),
  );
}

/** What the formulas of the mesh and of its gears read, besides the rating's own figures. */
export function meshInputs(state: MeshState, { id, gears }: MeshSubjects): Knowns {
  const { pair, flank, viscosity } = state.input;
  const [pinion, wheel] = [pair.gears[state.pinion], pair.gears[state.wheel]];
  const [owner, side] = [gears[state.pinion], flank === "coast" ? "_coast" : ""];
  const { normalAngle, transverseAngle, baseHelixAngle } = pinion[flank];
  return {
    nu_40: ["Viscosity at 40 °C", viscosity, "mm²/s", "train", "VG"],
    ...gearInputs(state, 0, gears[0]),
    ...gearInputs(state, 1, gears[1]),
    b: ["Face width in contact", state.width, "mm", owner],
    b_B: ["Width of one helix", state.helixWidth, "mm"],
    h: ["Depth of the deeper teeth", Math.max(toothDepth(pinion), toothDepth(wheel)), "mm"],
    m_n: ["Normal module", state.module, "mm", owner],
    u: ["Gear ratio", wheel.spec.teeth / pinion.spec.teeth, "", id],
    beta: ["Helix angle", degrees(state.helixAngle), "°", owner],
    beta_b: ["Base helix angle", degrees(baseHelixAngle), "°", owner],
    alpha_n: ["Normal pressure angle of the loaded flank", degrees(normalAngle), "°", owner],
    alpha_t: ["Transverse pressure angle of the loaded flank", degrees(transverseAngle), "°", owner],
    alpha_wt: ["Working pressure angle", degrees(state.contact.workingAngle), "°", id, `alpha_wt${side}`],
    eps_alpha: ["Transverse contact ratio", state.eps_alpha, "", id, `eps_alpha${side}`],
    eps_beta: ["Overlap ratio", state.eps_beta, "", id],
    eps_gamma: ["Total contact ratio", state.eps_gamma, "", id],
    eps_alphan: ["Virtual contact ratio, eps_alpha/cos(beta_b)²", state.eps_alphan],
    rho_red: ["Relative radius of curvature at the pitch point", relativeRadius(state), "mm"],
  };
}

const SOFTER = "sigma = min(max(min(sigma_Hlim1, sigma_Hlim2), 850), 1200)";
const FILM_CONSTANT = `C = 0.83 + 0.08·(sigma − 850)/350, ${SOFTER}`;
export const FILM_WAYS = {
  Z_L: inMetric(`C + 4·(1 − C)/(1.2 + 134/nu_40)², with ${FILM_CONSTANT}`),
  Z_V: inMetric(`C + 0.02 + 2·(0.98 − C)/√(0.8 + 32/v), with ${FILM_CONSTANT}`),
  Z_R: inMetric(`(3/max(Rz_10, 1))^(0.32 − 0.0002·sigma), with Rz_10 = (Rz_1 + Rz_2)/2·(10/rho_red)^(1/3), ${SOFTER}`),
};

function commonWays(state: MeshState): Ways {
  const { input, helixAngle, eps_beta } = state;
  const [overlap, contact] = [overlapTerm(state), contactTerm(state)];
  const beta = helixAngle > STEEPEST_HELIX ? "30°" : "beta";
  const oblique = `1 − ${overlap}·${beta}/120°`;
  return {
    F_t: "{2000|24}·T_1/d_1",
    v: "π·d_1·n_1/{60000|12}",
    K_A: from("design", "the duty's application factor"),
    K_gamma: from("table", "1 for one path of power; for planets, by their number"),
    K_Fbeta: "K_Hbeta^(1/(1 + r + r²)), with r = min(h/b_B, 1/3)",
    Z_H: "√(2·cos(beta_b)/tan(alpha_wt))/cos(alpha_t)",
    Z_E: "1/√(π·((1 − nu_1²)/E_1 + (1 − nu_2²)/E_2))",
    Z_eps:
      eps_beta === 0
        ? `√((4 − ${contact})/3)`
        : eps_beta >= 1
          ? `√(1/${contact})`
          : `√((4 − ${contact})·(1 − eps_beta)/3 + eps_beta/${contact})`,
    Z_beta: "1/√(cos(beta))",
    sigma_H0: `Z_H·Z_E·Z_eps·Z_beta·√(F_t·(u ${input.pair.internal ? "−" : "+"} 1)/({|1000·}d_1·b·u))`,
    Y_beta: input.method === "ISO 6336:2019" ? `(${oblique})/cos(${beta})³` : oblique,
    ...FILM_WAYS,
  };
}

function byHand(state: MeshState): Working {
  const { input, lineLoad } = state;
  const [spur, helical] = gradeFactors(input.quality);
  const overlap = overlapTerm(state);
  const even = hasPlastic(input) ? from("table", "1, since soft teeth even out the load") : undefined;
  return {
    inputs: { K_1s: ["K_1 of the grade, spur teeth", spur], K_1h: ["K_1 of the grade, helical teeth", helical] },
    ways: {
      K_V:
        even ??
        inMetric(
          `1 + ((K_1s/w + 0.0193)·(1 − ${overlap}) + (K_1h/w + 0.0087)·${overlap})·s·K_3, ` +
            "with w = max(F_t·K_A·K_gamma/b, 100), s = v·z_1/100·u/√(1 + u²), K_3 = min(max(2.071 − 0.357·s, 1), 2)",
        ),
      K_Hbeta: even ?? "1.05 + {0.00016|0.004064}·b + 0.26·(b/d_1)²",
      K_Halpha:
        even ??
        (input.quality <= 6 && lineLoad >= 100
          ? from("table", "1 at grade 6 or better and 100 N/mm or more")
          : "max(1/Z_eps², 1)"),
      K_Falpha: "K_Halpha",
      H_V: from("model", "Ohlendorf's sliding along the path of contact"),
      theta_0: from("iteration", "the sump's heat balance, unless the design gives the temperature"),
      lambda: "7.5·K_gamma·F_t·(1/E_1 + 1/E_2)/({|1000·}b·cos(beta))",
    },
  };
}

/** The mean of what the two materials wear off `deviation`, which is of the helix or of the profile. */
function wearTerm({ input, pinion, wheel, v }: MeshState, deviation: string, ofHelix: boolean): string {
  const twice = ofHelix ? 2 : 1;
  const wearable = v > 5 ? `min(${deviation}, ${v > 10 ? 40 : 80})` : deviation;
  const termOf = ({ treatment }: Material, i: number): string => {
    if (treatment === "grey iron") return `${0.275 * twice}·${wearable}`;
    if (TREATMENTS[treatment].surfaceHardened) return `min(${0.075 * twice}·${deviation}, ${3 * twice})`;
    return `min(${160 * twice}/sigma_Hlim${i + 1}, 1)·${wearable}`;
  };
  const [first, second] = [pinion, wheel].map((side, i) => termOf(input.gears[side].material, i));
  return first === second ? first : `(${first} + ${second})/2`;
}

function stiffnessWays(state: MeshState): Ways {
  const { input, pinion, wheel, lineLoad, eps_alpha } = state;
  const { planetary, pair } = input;
  const [small, large] = [pair.gears[pinion], pair.gears[wheel]];
  const x1 = limited("x_1", small.spec.shift, -1, 1.5);
  const x2 = limited("x_2", large.sign * large.spec.shift, -1.5, 1.5);
  const ofWheel = large.spec.internal ? "" : ` + (0.25791 − 0.24188·${x2})/z_n2`;
  const webs = [pinion, wheel].flatMap((side, index) => {
    const [{ webThickness }, i] = [input.gears[side], index + 1];
    if (webThickness === undefined || rimThicknessOf(input, side) === Infinity) return [];
    const web = limited(`b_s${i}/b_${i}`, webThickness / pair.gears[side].spec.faceWidth, 0.2, 1.2);
    return [`(1 + ln(${web})/(5·exp(max(s_R${i}/m_n, 1)/5)))`];
  });
  const numberOf = (side: number): number => (side === pinion ? 1 : 2);
  return {
    c_th: inMetric(
      `1/max(q, 0.03), with q = 0.04723 + (0.15551 − 0.11654·${x1})/z_n1${ofWheel}` +
        ` + (0.00529·${x1} − 0.00635)·${x1} + (0.00182·${x2} − 0.00193)·${x2}`,
    ),
    C_R: webs.join("·") || from("table", "1 for solid discs"),
    c_prime: inMetric(
      `0.8·c_th·C_R·C_B·cos(beta)·E/206000${lineLoad < 100 ? "·(w/100)^0.25" : ""}, ` +
        `with E = 2/(1/E_1 + 1/E_2)${lineLoad < 100 ? `, ${LINE_LOAD}` : ""}`,
    ),
    c_gamma_alpha: `c_prime·(0.75·${limited("eps_alpha", eps_alpha, 1, MOST_CONTACT_RATIO)} + 0.25)`,
    c_gamma_beta: "0.85·c_gamma_alpha",
    m_red: !planetary
      ? "1/(1/m_1 + 1/m_2)"
      : pair.internal
        ? `m_${numberOf(0)}`
        : `1/(planets/m_${numberOf(1 - planetary.planet)} + 1/m_${numberOf(planetary.planet)})`,
    n_E1: inMetric("30000/(π·z_1)·√(c_gamma_alpha/m_red)"),
    N: "n_1/n_E1",
  };
}

/** C_v2, C_v3, C_v4 and C_v6 of ISO 6336-1 as they are written, which ISO 10300-1 shares. */
export const dynamicTerms = (eps_gamma: number): string[] =>
  eps_gamma > 2
    ? [
        "0.57/(eps_gamma − 0.3)",
        "0.096/(eps_gamma − 1.56)",
        "max(0.57 − 0.05·eps_gamma, 0)/(eps_gamma − 1.44)",
        "0.12/(eps_gamma − 1.74)",
      ]
    : ["0.34", "0.23", "0.9", "0.47"];

function dynamicFormula({ input, lineLoad, eps_gamma }: MeshState, N: number): string {
  const [C_v2, C_v3, C_v4, C_v6] = dynamicTerms(eps_gamma);
  const errors = "B_p = c_prime·(f_pb − y_alpha)/w, B_f = c_prime·(f_falpha − y_f)/w";
  const relief = `B_k = ${input.quality > 5 ? "1" : "abs(1 − c_prime·C_a/w)"}`;
  const terms = `${errors}, ${relief}, ${LINE_LOAD}`;
  if (N <= resonanceStart(lineLoad)) return `1 + N·(0.32·B_p + ${C_v2}·B_f + ${C_v3}·B_k), with ${terms}`;
  const resonant = `1 + 0.32·B_p + ${C_v2}·B_f + ${C_v4}·B_k`;
  const beyond = `0.47·B_p + ${C_v6}·B_f + 0.875 + 0.125·sin(180°·(${limited("eps_gamma", eps_gamma, 1.5, 2.5)} − 2))`;
  if (N <= RESONANCE_END) return `${resonant}, with ${terms}`;
  if (N >= SUPERCRITICAL) return `max(${beyond}, 1), with ${errors}, ${LINE_LOAD}`;
  return `max(K_s + (K_r − K_s)·(1.5 − N)/0.35, 1), with K_r = ${resonant}, K_s = ${beyond}, ${terms}`;
}

function faceWorking(state: MeshState, { f_sh = 0, f_ma = 0, K_V, K_Hbeta }: MeshFigures): Working {
  const { herringbone, planetary, pair, misalignment, lead, leadCorrection = "none" } = state.input;
  const f_circling = Math.min(f_sh, circlingOf(state.input));
  const gap = "f_sh" in misalignment ? Math.abs(misalignment.f_sh) : 0;
  const give = (constant: number, gear: number): string =>
    `${constant}·${herringbone ? "3·F_m/b·(b_B" : "F_m/b·(b"}/d_${gear})²`;
  const sun = planetary && !pair.internal ? (planetary.planet === state.pinion ? 2 : 1) : undefined;
  const elastic = [
    give(0.023, 1),
    sun && `(planets − 1)·${give(0.016, sun)}`,
    gap > 0 && "K_V·f_tilt",
    f_circling > 0 && "f_c",
  ];
  const [B_1, B_2] = LEFT_BY[leadCorrection];
  const sized = lead && !lead.unsized ? lead : undefined;
  const [stays, rest] = sized ? afterHelixCorrection(sized, { f_sh, f_ma, K_V, f_circling }) : [0, 0];
  const crowned = `min(C_beta, ${Number(crownedShare(leadCorrection).toFixed(9))}·f_rest)`;
  const [initial, more] = !sized
    ? [f_circling > 0 ? "1.33·B_1·(f_sh − f_c) + B_2·(1.33·f_c + f_ma)" : "1.33·B_1·f_sh + B_2·f_ma", ""]
    : Math.abs(sized.helix) < GRINDING_STEP
      ? [`f_rest − ${crowned}`, "f_rest = 1.33·f_sh + f_ma, "]
      : [`f_stays + f_rest − ${crowned}`, ""];
  return {
    inputs: {
      f_tilt: ["Gap across the face from the shafts' slopes, under K_A·K_gamma", gap, "µm"],
      f_c: ["Gap across the face that goes round with the carrier", f_circling, "µm"],
      B_1: ["Share of the elastic misalignment that the lead correction leaves", B_1],
      B_2: ["Share of the made misalignment that the lead correction leaves", B_2],
      C_beta: ["Crowning of both gears together", sized?.crowning ?? 0, "µm"],
      f_stays: ["Misalignment that outlasts the helix correction and the crowning", stays, "µm"],
      f_rest: ["Further misalignment after the helix correction", rest, "µm"],
    },
    ways: {
      f_sh:
        "f_sh" in misalignment
          ? inMetric(`${elastic.filter(Boolean).join(" + ")}, with ${MEAN_LOAD}`)
          : from("table", "the standard's arrangements of a pinion on its shaft"),
      f_ma: "√(f_Hbeta1² + f_Hbeta2²)",
      F_betax: inMetric(`max(${initial}, 0.005·F_m/b, 0.5·max(f_Hbeta1, f_Hbeta2)), with ${more}${MEAN_LOAD}`),
      F_betay: inMetric(`F_betax − ${wearTerm(state, "F_betax", true)}`),
      K_Hbeta: `${K_Hbeta < 2 ? "1 + F_betay·c_gamma_beta·b/(2·F_m)" : "√(2·F_betay·c_gamma_beta·b/F_m)"}, with ${MEAN_LOAD}`,
    },
  };
}

function byMethodB(state: MeshState, mesh: MeshFigures): Working {
  const { input, given, module, helixWidth, eps_gamma, eps_beta, v } = state;
  const { pair, gears, quality, method, planetary } = input;
  const [first, second] = [state.pinion, state.wheel].map((side) =>
    (method === "ISO 6336:2019" ? tolerances2013 : tolerances1995)(
      quality,
      module,
      tolerancedDiameter(input, side),
      helixWidth,
    ),
  );
  const y_f = runningIn("profileRunningIn", gears[0].material, gears[1].material, mesh.f_falpha ?? 0, v);
  const face = faceWorking(state, mesh);
  const shared = eps_gamma <= 2 ? "eps_gamma/2·(0.9 + 0.4·q)" : "0.9 + 0.4·q·√(2·(eps_gamma − 1)/eps_gamma)";
  const transverse = (most: string): string =>
    `max(min(${shared}, eps_gamma/(${most})), 1), ` +
    `with q = c_gamma_alpha·max(f_pb − y_alpha, f_falpha − y_f)·b/(K_Hbeta·F_m), ${MEAN_LOAD}`;
  return {
    inputs: {
      y_f: ["Running-in allowance of the profile, as y_alpha from f_falpha", y_f, "µm"],
      ...face.inputs,
      planets: planetary && ["Planets", planetary.planets],
      C_B: ["Basic rack factor, the mean of both gears", (rackFactor(pair.gears[0]) + rackFactor(pair.gears[1])) / 2],
      C_a: ["Tip relief, as made or as worn in", reliefOf(input), "µm"],
      f_pt: [`Larger single pitch tolerance of grade ${quality}`, Math.max(first.pitch, second.pitch), "µm"],
      f_Hbeta1: ["Helix slope tolerance of the pinion", first.helixSlope, "µm"],
      f_Hbeta2: ["Helix slope tolerance of the wheel", second.helixSlope, "µm"],
    },
    ways: {
      ...stiffnessWays(state),
      ...face.ways,
      f_pb: "f_pt·cos(alpha_t)",
      f_falpha: from("table", `the larger tolerance of grade ${quality} in ISO 1328-1`),
      y_alpha: inMetric(wearTerm(state, "f_pb", false)),
      K_V: dynamicFormula(state, mesh.N ?? 0),
      K_Halpha: transverse("eps_alpha·Z_eps²"),
      K_Falpha: given.K_Halpha === undefined ? transverse("0.25·eps_alpha + 0.75") : "K_Halpha",
      f_ZCa: from(
        "table",
        eps_beta === 0 ? "1 for spur teeth" : `helical flanks ${isRelieved(state) ? "with" : "without"} a tip relief`,
      ),
      Y_DT:
        mesh.Y_DT === 1
          ? from("table", "1, except for deep, relieved teeth of grade 4 or better")
          : "max(2.366 − 0.666·eps_alphan, 0.7)",
    },
  };
}

export function meshWorking(input: MeshInput, { mesh }: MeshRating, subjects: MeshSubjects): Working {
  const state = stateOf(input);
  const own = state.input.method === "simplified" ? byHand(state) : byMethodB(state, mesh);
  // Meshes that share a planet all take the largest of their dynamic factors.
  const borrowed = input.planetary !== undefined && rateMesh(input).mesh.K_V !== mesh.K_V;
  return {
    inputs: {
      K_Vmate: ["Dynamic factor of the planet's other mesh, which is the larger", mesh.K_V],
      ...meshInputs(state, subjects),
      ...own.inputs,
    },
    ways: { ...commonWays(state), ...own.ways, ...(borrowed && { K_V: "K_Vmate" }) },
  };
}
