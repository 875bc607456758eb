/** The formulas that a rating took for one of its gears, and their inputs. */
import type { Knowns, Way, Ways, Working } from "../working.ts";
import { figuresOf, from, inMetric, limited } from "../working.ts";
import { backupRatio, rootWidth } from "./bending.ts";
import { innerPointRatio, pitchPointMisleads, worstPointRatio } from "./contact-stress.ts";
import type { LifeCurve } from "./material-behaviour.ts";
import { BEHAVIOURS, LAST_CYCLE } from "./material-behaviour.ts";
import type { MeshState, Side } from "./mesh-state.ts";
import { isRack, MOST_CONTACT_RATIO, rimThicknessOf, toothDepth } from "./mesh-state.ts";
import type { MeshSubjects } from "./mesh-working.ts";
import { contactTerm, meshInputs, overlapTerm, stateOf } from "./mesh-working.ts";
import { PLASTIC_GEAR_SYMBOLS, PLASTIC_MESH_SYMBOLS } from "./plastic-symbols.ts";
import { flankLength, frictionOf, hasPlastic, HEATING } from "./plastic.ts";
import { fitsFormCurves } from "./simplified.ts";
import { gearSymbols, meshSymbols } from "./symbols.ts";
import type { GearFigures, MeshInput, MeshRating } from "./types.ts";

const count = (cycles: number): string => cycles.toExponential().replace("e+", "·10^").replace(/^1·/, "");

/** How far `cycles` lie from the curve's knee towards its static end. */
export function shareTerm({ staticCycles, kneeCycles }: LifeCurve, cycles: number): string {
  const knee = count(kneeCycles);
  return cycles <= staticCycles ? "1" : `ln(${knee}/N_L)/ln(${knee}/${count(staticCycles)})`;
}

export function lifeFormula(life: LifeCurve, cycles: number): string {
  if (cycles < life.kneeCycles) return `${life.peak}^(${shareTerm(life, cycles)})`;
  const knee = `(${count(life.kneeCycles)})`;
  return `0.85^(ln(${cycles > LAST_CYCLE ? "10^10" : "N_L"}/${knee})/ln(10^10/${knee}))`;
}

function rimWay(input: MeshInput, side: Side, Y_B: number): string | Way {
  if (Y_B === 1) return from("table", "1 for a thick rim");
  const isRing = input.pair.gears[side].spec.internal;
  const backup = limited(isRing ? "s_R/m_n" : "s_R/h_t", backupRatio(input, side), 0.001);
  return isRing ? `1.15·ln(8.324/(${backup}))` : `1.6·ln(2.242/(${backup}))`;
}

function singleContactWay(state: MeshState, side: Side): string | Way {
  const { input, eps_beta } = state;
  const helical = input.method === "ISO 6336:2019" ? "√(f_ZCa)" : "1";
  if (pitchPointMisleads(state))
    return input.method === "ISO 6336:2019" ? `M_worst·(1 + ${overlapTerm(state)}·(${helical} − 1))` : "M_worst";
  if (input.pair.gears[side].spec.internal) return from("table", "1 for a ring");
  if (eps_beta >= 1) return helical;
  return eps_beta === 0 ? "max(M_B, 1)" : `M + eps_beta·(${helical} − M), with M = max(M_B, 1)`;
}

function byMethodB(state: MeshState, side: Side, { N_L, alpha_Fen = 0, q_s = 1, Z_W }: GearFigures): Ways {
  const { input, eps_alphan, eps_beta } = state;
  const { pittingLife, bendingLife } = BEHAVIOURS[input.gears[side].material.treatment];
  const overlap = overlapTerm(state);
  const load = limited("cos(alpha_Fen)", Math.cos((Math.PI * alpha_Fen) / 180), 0.1);
  const section = from("iteration", "the tangent at 30° to the generated fillet, or at 60° on a ring");
  return {
    Z_NT: lifeFormula(pittingLife, N_L),
    Z_LVR: N_L < pittingLife.kneeCycles ? `(Z_L·Z_V·Z_R)^(1 − ${shareTerm(pittingLife, N_L)})` : "Z_L·Z_V·Z_R",
    Z_W: from(
      "table",
      Z_W === 1 ? "1, as the mate does not harden this flank" : "the curves of hardness and roughness, at N_L",
    ),
    Z_X: from("table", "1 at every size"),
    z_n: "z/(cos(beta_b)²·cos(beta))",
    s_Fn: section,
    rho_F: section,
    h_Fe: from("iteration", "from the root chord to the load at the outer point of single contact"),
    alpha_Fen: from("model", "the involute's normal at the outer point of single contact"),
    q_s: "s_Fn/(2·rho_F)",
    f_eps:
      eps_beta === 0
        ? from("table", "spur teeth: 1 under a contact ratio of 2, and 0.7 from there")
        : `√((1 − ${overlap})${eps_alphan < 2 ? "" : "/2"} + ${overlap}/${limited("eps_alphan", eps_alphan, 0, MOST_CONTACT_RATIO)})`,
    Y_F: `${input.method === "ISO 6336:2019" ? "f_eps·" : ""}6·h_Fe·m_n·${load}/(s_Fn²·cos(alpha_n))`,
    Y_S: `(1.2 + 0.13·L)·${limited("q_s", q_s, 1)}^(1/(1.21 + 2.3/L)), with L = s_Fn/h_Fe`,
    sigma_F0: "F_t/({|1000·}b_F·m_n)·Y_F·Y_S·Y_beta·Y_B·Y_DT",
    Y_NT: lifeFormula(bendingLife, N_L),
    Y_deltarelT: from("table", "the material's curve at q_s, Y_S and N_L"),
    Y_RrelT: from("table", "the material's curve at the root's Rz and N_L"),
    Y_X: from("table", "the material's curve at m_n and N_L"),
  };
}

function byHand(state: MeshState, side: Side): Ways {
  const atTip = fitsFormCurves(state.input.pair.gears[side])
    ? undefined
    : from("iteration", "the root section of ISO 6336-3, loaded at the tip");
  return {
    z_n: "z/cos(beta)³",
    Y_F: atTip ?? "38.18·z_n^(−1.29) + 2.11",
    Y_S: atTip ?? "0.96 + 0.54·log10(z_n)",
    Y_eps: `0.25 + 0.75/${contactTerm(state)}`,
    sigma_F0: "F_t/({|1000·}b·m_n)·Y_F·Y_S·Y_eps·Y_beta·Y_B",
    X_H: "S_H²",
    X_F: "S_F",
  };
}

function ofPlastic(state: MeshState, side: Side): Working {
  const { input } = state;
  const { material, meshes = 1 } = input.gears[side];
  const [root, flank] = HEATING[input.gears[1 - side].material.plastic ? "onPlastic" : "onMetal"];
  const heated = (k: number): Way => inMetric(`theta_0 + ${k}·meshes·K_gamma·F_t·mu·H_V·v^0.25/(b·z·m_n^0.75)`);
  return {
    inputs: {
      meshes: ["Meshes that heat this gear", meshes],
      mu: ["Coefficient of friction", frictionOf(input)],
      k_W: ["Wear coefficient", material.plastic?.wear ?? 0, "mm³/(N·m)"],
      l_Fl: ["Length of the active flank", flankLength(state, side), "mm"],
    },
    ways: {
      theta_root: heated(root),
      theta_flank: heated(flank),
      sigma_Hlim: from("table", "the plastic's curve at theta_flank and N_L"),
      sigma_Flim: from("table", "the plastic's curve at theta_root and N_L"),
      W_m: inMetric("2·π·T·N_L·H_V·k_W/(b·z·l_Fl), with T = K_gamma·F_t·d/2000"),
    },
  };
}

/** `life` is in hours. */
export function gearWorking(
  input: MeshInput,
  rating: MeshRating,
  side: Side,
  subjects: MeshSubjects,
  life: number,
): Working {
  const state = stateOf(input);
  const [{ method }, figures, gear] = [state.input, rating.gears[side], input.pair.gears[side]];
  const isPlastic = input.gears[side].material.plastic !== undefined;
  const subject = subjects.gears[side];
  const rated: Knowns = {
    ...figuresOf(subjects.id, hasPlastic(input) ? PLASTIC_MESH_SYMBOLS : meshSymbols(method), rating.mesh),
    ...figuresOf(subject, isPlastic ? PLASTIC_GEAR_SYMBOLS : gearSymbols(method), figures),
  };
  /** The product of those factors that the method has, or that are given. */
  const product = (symbols: string): string =>
    symbols
      .split(" ")
      .filter((symbol) => rated[symbol])
      .join("·");
  const film = method === "simplified" ? "Z_L Z_V Z_R" : "Z_LVR";
  const root = `${isPlastic ? "" : "2·"}${product("sigma_Flim Y_M Y_NT Y_deltarelT Y_RrelT Y_X")}`;
  const apart = state.contact.pathLength > 0 ? undefined : from("solids", "the teeth never touch");
  const speed = Math.abs(input.speed * input.pair.gears[0].spec.teeth) / gear.spec.teeth;
  const plastic = isPlastic ? ofPlastic(state, side) : {};
  const limit = from("table", "the material's class and hardness, unless the design gives it");
  const pressure = "Pressure at the inner point of single contact over that at the pitch point";
  return {
    inputs: {
      M_worst: [`${pressure}, on the worse gear`, worstPointRatio(state)],
      ...meshInputs(state, subjects),
      ...rated,
      ...plastic.inputs,
      z: ["Teeth", gear.spec.teeth],
      d: ["Reference diameter", gear.diameter, "mm"],
      n_rel: ["Speed against any carrier", speed, "rpm"],
      L_h: ["Life", life, "h"],
      mates: ["Loads on a flank in each turn", Math.round(figures.N_L / (60 * speed * life)) || 1],
      b_F: ["Width of the root that carries", rootWidth(state, side), "mm"],
      s_R: ["Rim thickness", rimThicknessOf(input, side), "mm"],
      h_t: ["Tooth depth", toothDepth(gear), "mm"],
      M_B: [pressure, innerPointRatio(state, side)],
    },
    ways: {
      N_L: isRack(gear) ? from("model", "once for each stroke's length that the rack travels") : "60·n_rel·L_h·mates",
      Z_B: singleContactWay(state, side),
      sigma_H: `${product("Z_B sigma_H0")}·√(K_A·K_gamma·K_V·K_Hbeta·K_Halpha)`,
      sigma_Hlim: limit,
      sigma_HG: product(`sigma_Hlim Z_NT ${film} Z_W Z_X`),
      S_H: apart ?? "sigma_HG/sigma_H",
      Y_B: rimWay(input, side, figures.Y_B),
      sigma_F: "sigma_F0·K_A·K_gamma·K_V·K_Fbeta·K_Falpha",
      sigma_Flim: limit,
      Y_M: from("table", "1 for a load one way, falling to 0.7 as the load on the other flank grows to match it"),
      sigma_fit: from("model", "Lamé's thick ring from the bore to the root circle, under the fit's p_max"),
      sigma_FG: figures.sigma_fit ? `max(sigma − 0.57·Y_S·sigma_fit, 0.01·sigma), with sigma = ${root}` : root,
      S_F: apart ?? "sigma_FG/sigma_F",
      ...(method === "simplified" ? byHand(state, side) : byMethodB(state, side, figures)),
      ...plastic.ways,
    },
  };
}
