import { rateAgma } from "../../src/checks/agma/rate.ts";
import { meshOf, pairOf } from "../checks/rating/meshes.ts";
import { checkUnproved } from "../support/designs.ts";
import { figures } from "./figures.ts";

const GEARS = ["gear1", "gear2"];
const PSI = 0.006894757;

function rated(pair, changes = {}) {
  const { mesh, gears } = rateAgma(meshOf(pair, { A_v: 6, enclosure: "commercial", corrected: false, ...changes }));
  return { mesh, gear1: gears[0], gear2: gears[1] };
}

/** As the tables of AGMA 908 have them: thinned by 0.024 modules, and helical ones with an axial contact ratio of 2. */
function tablePair([pressureAngle, helixAngle, shift], [dedendum, tipRadius], teeth, width) {
  const faceWidth = width ?? (helixAngle === 0 ? 10 : (2 * Math.PI) / Math.sin((helixAngle * Math.PI) / 180));
  const shared = { pressureAngle, helixAngle, faceWidth, thinning: 0.024, rack: { dedendum, tipRadius } };
  return pairOf(shared, { teeth: teeth[0], shift }, { teeth: teeth[1], shift: -shift });
}

const [HOB_20, HOB_14] = [
  [1.25, 0.25],
  [1.157, 0.157],
];

// prettier-ignore
const TABLES = [
  [[20, 0, 0], HOB_20, "21/21 0.078 0.33/0.33; 21/35 0.091 0.34/0.37; 35/135 0.120 0.41/0.45; 55/55 0.080 0.43/0.43; 135/135 0.080 0.49/0.49"],
  [[20, 0, 0.25], HOB_20, "17/17 0.080 0.36/0.24; 21/35 0.098 0.40/0.32; 55/55 0.080 0.47/0.39"],
  [[20, 30, 0.25], HOB_20, "12/12 0.115 0.42/0.30; 21/35 0.174 0.49/0.44; 135/135 0.151 0.57/0.55"],
  [[20, 30, 0.5], HOB_20, "12/12 0.098 0.47/0.24; 55/55 0.141 0.55/0.47"],
  [[14.5, 20, 0], HOB_14, "35/35 0.125 0.43/0.43; 135/135 0.146 0.53/0.53"],
  [[14.5, 20, 0.25], HOB_14, "21/21 0.104 0.40/0.32"],
];

/** Tighter than one in the last digit. */
const within = (tolerance, rows) => rows.map((row) => ({ ...row, tolerance }));

function tableCase([system, hob, text]) {
  const entries = text.split("; ").map((entry) => entry.split(" "));
  return {
    name: `I and J at ${system[0]}°, helix ${system[1]}°, shift ${system[2]}`,
    source: "AGMA 908-B89, tables",
    compute: () =>
      Object.fromEntries(
        entries.flatMap(([teeth]) =>
          Object.entries(rated(tablePair(system, hob, teeth.split("/").map(Number)))).map(([subject, values]) => [
            `${teeth} ${subject}`,
            values,
          ]),
        ),
      ),
    figures: entries.flatMap(([teeth, I, J]) => [
      ...within(0.0006, figures(`${teeth} mesh`, { I })),
      ...within(0.006, figures([`${teeth} gear1`, `${teeth} gear2`], { J })),
    ]),
  };
}

const DERIVED = { origin: "derived" };
const derivedCase = (name, pair, ofMesh, ofGears) => ({
  name,
  source: "AGMA 908-B89",
  compute: () => rated(pair()),
  figures: [...figures("mesh", ofMesh, DERIVED), ...figures(GEARS, ofGears, DERIVED)],
});

/** The figures of a whole design's first stage, with its stresses in psi too. */
function checked(design) {
  const subjects = {};
  for (const { subject, symbol, value, unit } of checkUnproved(design).quantities) {
    const own = (subjects[subject.replace("stage1.", "")] ??= {});
    own[symbol] = value;
    if (unit === "MPa") own[`${symbol}, psi`] = value / PSI;
  }
  return subjects;
}

/** The example's Z_E of 190 is that of steel. Its bearings stand 331.72 apart, with the pinion 67.56 off their middle. */
export const ANNEX_B = {
  format: 2,
  method: "AGMA 2101",
  agma: { enclosure: "precision" },
  duty: { torque: 1494, speed: 1450, life: 10_000 },
  stages: [
    {
      kind: "parallel",
      module: 4.5,
      helixAngle: 11,
      faceWidth: 76.2,
      centerDistance: 182.88,
      material: "AGMA carburized grade 2",
      agma: { Av: 6 },
      leadCorrection: "crowning",
      factors: { I: 0.231, Z_E: 190 },
      gears: [
        { teeth: 15, factors: { J: 0.505 } },
        { teeth: 63, factors: { J: 0.521 } },
      ],
    },
  ],
  shafts: [{ supports: [{ position: -60.2 }, { position: 271.52 }] }],
};

const steel = (hardness) => ({ base: "AGMA through-hardened grade 1", hardness });

export const SHIGLEY = {
  format: 2,
  method: "AGMA 2101",
  agma: { reliability: 90 },
  duty: { torque: 15.824, speed: 1800, life: 1e8 / (60 * 1800) },
  stages: [
    {
      kind: "parallel",
      module: 2.54,
      faceWidth: 38.1,
      agma: { Qv: 6 },
      factors: { I: 0.1211, Z_E: 191 },
      gears: [
        { teeth: 17, shift: 0, material: steel(240), factors: { K_s: 1.043, J: 0.3 } },
        { teeth: 52, shift: 0, material: steel(200), factors: { K_s: 1.052, J: 0.4 } },
      ],
    },
  ],
};

export const AGMA_CASES = [
  ...TABLES.map(tableCase),
  derivedCase(
    "The spur pinion of 21/35",
    () => tablePair([20, 0, 0], HOB_20, [21, 35]),
    {},
    { s_F: "1.8783", h_F: "1.0265", rho_F: "0.3425", K_f: "1.8807", J: "0.3359" },
  ),
  derivedCase(
    "The helical pinion of 21/35",
    () => tablePair([20, 30, 0.25], HOB_20, [21, 35]),
    { m_N: "0.6682" },
    { s_F: "2.0788", h_F: "1.8915", K_f: "1.5901", J: "0.4885" },
  ),
  derivedCase(
    "21/35 at an axial contact ratio of 0.659",
    () => tablePair([20, 15, 0], HOB_20, [21, 35], 8),
    { C_psi: "1.2321", I: "0.1405" },
    { J: "0.4306/0.4702" },
  ),
  derivedCase(
    "The gears of Shigley's example 14-4",
    () => tablePair([20, 0, 0], HOB_20, [17, 52]),
    { I: "0.0986" },
    { J: "0.315/0.389" },
  ),
  {
    name: "Helical gears, as a whole design",
    source: "ANSI/AGMA 2101-E25, annex B",
    compute: () => checked(ANNEX_B),
    figures: [
      ...figures(
        "mesh1",
        { v: "5.3402", F_t: "42480.3", K_V: "1.078395", K_pf: "0.108324", K_ma: "0.105069", K_H: "1.17938" },
        { relative: 1e-4 },
      ),
      ...figures(
        GEARS,
        {
          d_w: "70.3385",
          Z_N: "0.902401/0.932688",
          Y_N: "0.93988/0.964201",
          sigma_H: "1255.11/1255.11",
          S_H: "1.11442/1.15182",
          sigma_F: "306.272/296.866",
          S_F: "1.38095/1.46157",
        },
        { relative: 1e-4 },
      ),
    ],
  },
  {
    name: "Spur gears by AGMA, as a whole design",
    source: "Shigley, 10th edition, example 14-4",
    compute: () => checked(SHIGLEY),
    figures: [
      ...figures("mesh1", { K_V: "1.377", K_H: "1.22" }, { relative: 0.003 }),
      ...figures(
        GEARS,
        {
          Z_W: "-/1.005",
          "sigma_F, psi": "6417/4854",
          S_F: "5.62/6.82",
          "sigma_H, psi": "70360/70660",
          S_H: "1.69/1.52",
        },
        { relative: 0.003 },
      ),
    ],
  },
];
