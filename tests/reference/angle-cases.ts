import { makeWormPair } from "../../geometry/angular/worm-pair.ts";
import { rateByDin } from "../../src/checks/worm/din3996.ts";
import { sumpTemperature } from "../../src/checks/lubrication/heat.ts";
import { aloneOn } from "../angle/designs.ts";
import { figures } from "./figures.ts";

const [INCH, POUND_FORCE, HORSEPOWER, FOOT_A_MINUTE] = [25.4, 4.4482216, 745.69987, 0.00508];
const GEARS = ["gear1", "gear2"];
const derived = (relative) => ({ relative, origin: "derived" });

const steel = (elasticModulus) => ({ base: "18CrNiMo7-6", sigma_Hlim: 1500, sigma_Flim: 480, elasticModulus });
const asInTheSample = { roughness: { flank: 8, root: 16 }, factors: { Z_NT: 1, Y_NT: 1 }, system: "ISO 23509" };
const THIN_OIL = { lubricant: { viscosity: 150 } };

/** The standard's thickness factor of 0.0915 is twice the shift. */
const spiralSample = () =>
  aloneOn(
    {
      kind: "bevel",
      gears: [
        { teeth: 14, toolRadius: 0.8 },
        { teeth: 39, toolRadius: 1.2 },
      ],
      module: 176.893 / 39,
      faceWidth: 25.4,
      spiralAngle: 35,
      cutterRadius: 114.3,
      taper: "constant slot",
      thicknessShift: 0.0915 / 2,
      backlash: 0.127,
      pitchError: 26,
      material: steel(210_000),
      ...asInTheSample,
    },
    { torque: 300, speed: 1200, applicationFactor: 1.1 },
    THIN_OIL,
  ).figures;

const BEVEL_CASES = [
  {
    name: "Spiral bevel geometry",
    source: "ISO 23509:2016, annex F.2",
    compute: spiralSample,
    figures: [
      ...figures(GEARS, {
        delta: "19.747/70.253",
        delta_a: "26.240/72.387",
        delta_f: "17.613/63.760",
        theta_a: "6.493/2.134",
        x_sm: "0.037/-0.055",
      }),
      ...figures("mesh1", { beta_e: "36.846", beta_i: "33.946" }),
      ...figures("mesh1", { R_e: "93.973", R_m: "81.273", m_mn: "3.213" }, { absolute: 0.003 }),
      ...figures(
        GEARS,
        {
          d_m: "54.918/152.987",
          h_am: "4.836/1.591",
          h_fm: "2.394/5.639",
          h_ae: "6.281/2.064",
          h_fe: "2.867/7.085",
          d_ae: "75.324/178.288",
          d_fe: "58.102/172.106",
          t_xo: "86.324/29.808",
          s_mn: "6.465/3.511",
        },
        { absolute: 0.003 },
      ),
    ],
  },
  {
    name: "Spiral bevel rating",
    source: "ISO/TR 10300-30:2024, sample 1",
    compute: spiralSample,
    figures: [
      ...figures(
        "mesh1",
        {
          alpha_vt: "23.957",
          beta_vb: "32.615",
          g_valpha: "13.120",
          eps_alpha: "1.165",
          eps_beta: "1.227",
          rho_rel: "12.459",
          l_bm: "22.442",
          F_t: "10925.3",
          K_V: "1.020",
          K_Hbeta: "1.650",
          K_F0: "1.000",
          K_Halpha: "1.161",
          Z_MB: "0.916",
          Z_LS: "0.935",
          Z_L: "0.992",
          Z_V: "0.974",
          Z_R: "0.930",
          sigma_H0: "1168.5",
          Y_eps: "0.625",
        },
        { relative: 0.001 },
      ),
      ...figures(
        GEARS,
        {
          d_v: "58.350/452.804",
          z_v: "14.875/115.431",
          z_vn: "25.594/198.613",
          sigma_H: "1712.8/1712.8",
          sigma_HG: "1617.8/1617.8",
          S_H: "0.944/0.944",
          s_Fn: "7.423",
          rho_F: "1.023",
          h_Fa: "6.405",
          Y_Fa: "2.033/2.480",
          Y_Sa: "2.022/1.706",
          Y_BS: "1.054/1.054",
          sigma_F0: "316.5/325.9",
          sigma_F: "680.1/700.1",
          sigma_FG: "942.0/929.8",
          S_F: "1.385/1.328",
        },
        { relative: 0.001 },
      ),
    ],
  },
  {
    name: "Straight bevel rating",
    source: "ISO 10300:2023, method B1",
    compute: () =>
      aloneOn(
        {
          kind: "bevel",
          gears: [
            { teeth: 20, shift: 0.3, toolRadius: 0.6 },
            { teeth: 40, toolRadius: 0.6 },
          ],
          module: 3,
          faceWidth: 20,
          backlash: 0.1,
          pitchError: 16,
          material: steel(206_000),
          ...asInTheSample,
        },
        { torque: 80, speed: 1000, applicationFactor: 1.25 },
        THIN_OIL,
      ).figures,
    figures: [
      ...figures(
        "mesh1",
        { eps_alpha: "1.644", l_bm: "15.705", Z_LS: "1.000", K_V: "1.037", K_Halpha: "1.030" },
        derived(0.003),
      ),
      ...figures(
        GEARS,
        { sigma_H: "1474.9", S_H: "1.078", sigma_F: "425.4/410.1", S_F: "2.199/2.275" },
        derived(0.003),
      ),
    ],
  },
  {
    name: "Gleason straight bevel geometry",
    source: "KHK Gear Technical Reference",
    compute: () =>
      aloneOn(
        { kind: "bevel", gears: [{ teeth: 20 }, { teeth: 40 }], module: 3, faceWidth: 22, system: "Gleason" },
        { torque: 10, speed: 100 },
      ).figures,
    figures: [
      ...figures("mesh1", { R_e: "67.08204" }),
      ...figures(GEARS, {
        delta: "26.56505/63.43495",
        h_ae: "4.035/1.965",
        h_fe: "2.529/4.599",
        theta_f: "2.15903/3.92194",
        d_ae: "67.2180/121.7575",
        t_xo: "58.1955/28.2425",
      }),
    ],
  },
  {
    name: "Straight bevel forces, in lbf",
    source: "Shigley, example 13-8",
    compute() {
      // 5 teeth to the inch, with the face that gives the mean radius of 1.293 in.
      const faceWidth = 2 * INCH * (1.5 - 1.293) * Math.sqrt(10);
      const { mesh1, gear2 } = aloneOn(
        { kind: "bevel", gears: [{ teeth: 15 }, { teeth: 45 }], module: INCH / 5, faceWidth },
        { power: (5 * HORSEPOWER) / 1000, speed: 600 },
      ).figures;
      return { wheel: { F_t: mesh1.F_t / POUND_FORCE, F_r: gear2.F_r / POUND_FORCE, F_a: gear2.F_a / POUND_FORCE } };
    },
    figures: figures("wheel", { F_t: "406", F_r: "46.6", F_a: "140" }, { relative: 0.004 }),
  },
  {
    name: "Spiral bevel forces on both flanks",
    source: "KHK Gear Technical Reference",
    compute() {
      const { mesh1, gear1 } = aloneOn(
        { kind: "bevel", gears: [{ teeth: 20 }, { teeth: 40 }], module: 3, spiralAngle: 35 },
        { torque: 10, speed: 100, clockwise: true, reversing: true },
      ).figures;
      const per100 = (force) => (100 * force) / mesh1.F_t;
      return {
        concave: { F_a: per100(gear1.F_a), F_r: per100(gear1.F_r) },
        convex: { F_a: per100(gear1.F_a_coast), F_r: per100(gear1.F_r_coast) },
      };
    },
    figures: figures(["concave", "convex"], { F_a: "82.5/-42.8", F_r: "8.4/71.1" }, derived(0)),
  },
];

function annexC() {
  const cos = Math.cos((6 * Math.PI) / 180);
  const { mesh1, worm, wheel } = aloneOn(
    {
      kind: "worm",
      module: 4 / cos,
      worm: { diameter: 4 / Math.sin((6 * Math.PI) / 180) },
      wheel: { teeth: 30, faceWidth: 27.94, material: "centrifugal bronze" },
      // Its teeth are as deep as its normal module says.
      rack: { addendum: cos, dedendum: 1.25 * cos },
    },
    { torque: 5, speed: 1750 },
    { lubricant: { kind: "PAO" } },
  ).figures;
  const T_2 = (mesh1.F_w * wheel.d) / 2000;
  return { worm, wheel, mesh1: { ...mesh1, T_2, P_2: (T_2 * Math.PI * 1750) / 30 / 30_000 } };
}

function shigleyWorm() {
  const stage = {
    kind: "worm",
    module: 6.35,
    worm: { diameter: 76.2 },
    wheel: { teeth: 24, shift: 0, faceWidth: 50.8, material: "chill-cast bronze" },
    pressureAngle: 14.5,
    standard: "AGMA 6034",
  };
  const torque = (1284 * POUND_FORCE) / aloneOn(stage, { torque: 1, speed: 1800 }).figures.wheel.F_t;
  const { figures: ours, stage: built, motions, oil } = aloneOn(stage, { torque, speed: 1800 });
  const watts = built.loss(motions[0], oil) * torque * 60 * Math.PI;
  // The book's own coefficient for a housing with a fan, on its 600 in² in air of 70 °F.
  const housing = { area: 600 * (INCH / 1000) ** 2, transfer: 63.05 * (0.13 + 1800 / 3939), cooler: 0 };
  const sump = sumpTemperature({ lossAt: () => watts, ambient: (70 - 32) / 1.8, ...housing });
  return {
    mesh1: {
      ...ours.mesh1,
      v_g: ours.mesh1.v_g / FOOT_A_MINUTE,
      F_w: ours.mesh1.F_w / POUND_FORCE,
      F_t1: ours.worm.F_t / POUND_FORCE,
      P_loss: watts / HORSEPOWER,
      theta_oil: 32 + 1.8 * sump,
    },
  };
}

const WORM_CASES = [
  {
    name: "Worm geometry",
    source: "KHK Gear Technical Reference, table 4.23",
    compute: () =>
      aloneOn(
        { kind: "worm", module: 3, worm: { starts: 2, diameter: 44 }, wheel: { teeth: 30 } },
        { torque: 2, speed: 1000 },
      ).figures,
    figures: [
      ...figures("mesh1", { gamma: "7.76517", a: "67.000" }),
      ...figures(["worm", "wheel"], {
        d: "44.000/90.000",
        d_a: "50.000/96.000",
        d_f: "36.500/82.500",
        r_k: "-/19.000",
      }),
    ],
  },
  {
    name: "Worm rating",
    source: "AGMA 6134-C21, annex C",
    compute: annexC,
    figures: [
      ...figures(["worm", "wheel"], { d: "38.267/120.661", d_f: "-/110.66" }),
      ...figures(
        "mesh1",
        {
          a: "79.46",
          b_e: "25.51",
          l_f: "26.88",
          K_s: "1000",
          K_m: "0.82362",
          K_v: "0.30713",
          K_n: "0.45298",
          F_w: "4324.3",
          T_2: "260.9",
          P_2: "1.594",
          F_B: "12097.8",
        },
        { relative: 0.001 },
      ),
      // The annex rounds the sliding speed from 3.526 to 3.5 m/s.
      ...figures("mesh1", { mu: "0.02169", eta_mesh: "0.818", eta_back: "0.778" }, { relative: 0.005 }),
    ],
  },
  {
    name: "Worm rating to DIN 3996",
    source: "A separate calculation from two transcriptions of the standard",
    compute: () => ({
      mesh1: rateByDin({
        pair: makeWormPair({
          module: 4,
          starts: 2,
          teeth: 41,
          diameter: 36,
          shift: 0,
          faceWidth: 31,
          form: "ZI",
          hand: 1,
          length: 60,
          backlash: 0,
          pressureAngle: Math.PI / 9,
          rack: { addendum: 1, dedendum: 1.2, tipRadius: 0.2 },
        }),
        alloy: { sigma_Hlim: 520, tau_Flim: 100, Y_W: 0.95, elasticModulus: 98_100 },
        elasticModulus: 210_000,
        oil: "polyglycol",
        n_1: 1500,
        T_2: (4500 * 30 * 20.5) / (Math.PI * 1500),
        K_A: 1,
        life: 25_000,
      }),
    }),
    figures: figures(
      "mesh1",
      {
        mu_zm: "0.0239",
        eta_z: "0.898",
        P_V0: "152.8",
        P_VLP: "128.0",
        P_VD: "45.8",
        p_m: "0.947",
        sigma_Hm: "368.5",
        S_Hm: "1.201",
        tau_F: "32.83",
      },
      derived(0.003),
    ),
  },
  {
    name: "Worm rating to AGMA 6034, in inch units",
    source: "Shigley, example 15-3",
    compute: shigleyWorm,
    figures: figures(
      "mesh1",
      {
        gamma: "4.764",
        v_g: "1419",
        mu: "0.0178",
        eta_mesh: "0.818",
        F_t1: "131",
        P_loss: "1.02",
        K_s: "1000",
        K_m: "0.823",
        K_v: "0.211",
        F_w: "1456",
        theta_oil: "166",
      },
      { relative: 0.004 },
    ),
  },
];

const crossed = (first, second, more) =>
  aloneOn({ kind: "crossed", module: 3, faceWidth: 25, gears: [first, second], ...more }, { torque: 10, speed: 1200 })
    .figures;

const OTHER_CASES = [
  {
    name: "Shifted crossed helical gears",
    source: "KHK Gear Technical Reference, solved exactly",
    compute: () => crossed({ teeth: 15, helixAngle: 20, shift: 0.4 }, { teeth: 24, helixAngle: 30, shift: 0.2 }),
    figures: [
      ...figures(GEARS, { d: "47.8880/83.1384" }, derived(0)),
      ...figures("mesh1", { alpha_wn: "22.9126", a: "67.1931", Sigma: "51.0915" }, derived(0)),
    ],
  },
  {
    name: "Crossed helical forces",
    source: "Statics with friction",
    compute: () => crossed({ teeth: 15 }, { teeth: 30 }, { friction: 0.05 }),
    figures: [
      ...figures("mesh1", { a: "95.459", eps_gamma: "1.785", eta_mesh: "0.899", v_g: "5.655" }, derived(0.001)),
      ...figures(GEARS, { F_t: "314.3/282.5", F_r: "153.6/153.6" }, derived(0.001)),
    ],
  },
  {
    name: "Spur rack",
    source: "KHK Gear Technical Reference",
    compute: () =>
      aloneOn(
        { kind: "rack", module: 3, faceWidth: 30, pinion: { teeth: 12, shift: 0.6 }, bar: { height: 35 } },
        { torque: 10, speed: 100 },
      ).figures,
    figures: [
      ...figures("mesh1", { a: "51.800", eps_alpha: "1.427" }, derived(0)),
      ...figures("pinion", { d_b: "33.829", d_a: "45.600", d_f: "32.100" }, derived(0)),
    ],
  },
  {
    name: "Rack speed, in inch units",
    source: "Mott, example 8-9",
    compute() {
      const { rack } = aloneOn(
        { kind: "rack", module: INCH / 6, faceWidth: 40, pinion: { teeth: 24 }, stroke: 240 * INCH },
        { torque: 10, speed: 125 },
      ).figures;
      return { rack: { v: rack.v / FOOT_A_MINUTE, t_stroke: rack.t_stroke } };
    },
    figures: figures("rack", { v: "130.9", t_stroke: "9.167" }),
  },
];

export const ANGLE_CASES = [...BEVEL_CASES, ...WORM_CASES, ...OTHER_CASES];
