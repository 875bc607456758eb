import { findRoot } from "../../geometry/numeric.ts";
import { rateAxle } from "../../src/checks/shafts/axle.ts";
import { solveShaft } from "../../src/checks/shafts/beam.ts";
import { rateNotch, rateSection } from "../../src/checks/shafts/rate-notch.ts";
import { cut, eccentricShaft, forceAt, METRO_AXLE, metroShaft, shaftOf, steel, windShaft } from "./elements-models.ts";
import { figures } from "./figures.ts";

const HALF_PERCENT = { relative: 0.005 };
const DERIVED = { relative: 0.005, origin: "derived" };
const mapped = (table, make) => Object.fromEntries(Object.entries(table).map(([key, value]) => [key, make(value)]));

const METRO_RULES = {
  method: "Goodman",
  marin: { surface: "ground", size: "power", shear: "ignored", notchOnMean: false },
};

function metro(sense) {
  const [first, second] = [1, 2].map((number) => metroShaft(number, sense));
  const safety = ({ shaft, solution }, notch, rules = METRO_RULES) =>
    rateNotch(shaft, solution, notch, rules).S_fatigue;
  const least = (model, z) => findRoot((diameter) => safety(model, { kind: "keyway", z, diameter }) - 8, 40, 200);
  const [[R_Ay, R_Az], [R_Cy, R_Cz]] = first.solution.reactions.map((pair) => pair.map(Math.abs));
  const keyway = { kind: "keyway", z: 300, diameter: 75 };
  const { shaft, solution } = first;
  const withTorque = rateSection(shaft, cut(solution.section(300, true).moment, 827.97), keyway, {
    ...METRO_RULES,
    marin: { ...METRO_RULES.marin, shear: "von Mises" },
  });
  return {
    R_Ay,
    R_Az,
    R_Cy,
    R_Cz,
    M_before: solution.section(300, true).moment,
    M_after: solution.section(300).moment,
    d_pinion1: least(first, 300),
    d_pinion2: least(second, 140.5),
    X_57: safety(second, { kind: "shoulder", z: 57, diameter: 112.5, outer: 120, radius: 3.75, K_t: [2.2, 1] }),
    X_253: safety(second, { kind: "shoulder", z: 253, diameter: 105, outer: 112.5, radius: 2, K_t: [2.4, 1] }),
    X_1: safety(first, keyway),
    X_1_torque: withTorque.S_fatigue,
    w_pinion1: 1000 * solution.deflection(300),
    w_pinion2: 1000 * second.solution.deflection(140.5),
    w_wheel1: 1000 * second.solution.deflection(300),
    slope_1: 1e6 * solution.tilt(390),
    slope_2: 1e6 * second.solution.tilt(390),
  };
}

const WIND_GEARS = {
  1: [1, 778.5, 300],
  2: [2, 428.5, 240],
  3: [2, 1014, 240],
  4: [3, 211, 180],
  5: [3, 617, 180],
  8: [5, 96.5, 120],
};

function windGear([number, z, diameter], corrected) {
  const { shaft, solution } = windShaft(number, corrected);
  const rules = { method: "ASME", marin: { size: "linear", shear: "Tresca", notchOnMean: false } };
  const { figures: rated } = rateNotch(shaft, solution, { kind: "keyway", z, diameter }, rules);
  const [M_before, M_after] = [true, false].map((before) => solution.section(z, before).moment);
  return {
    M_before,
    M_after,
    S_e: rated.S_e / rated.K_f,
    X: rated.S_fatigue,
    w: 1000 * solution.deflection(z),
    slope: 1000 * solution.tilt(z),
  };
}

function eccentric(pull, end) {
  const { shaft, solution, notches } = eccentricShaft(pull, end);
  const rate = (notch, marin) =>
    rateNotch(shaft, solution, notch, { method: "ASME", marin: { notchOnMean: false, ...marin } });
  const [[B_r, B_t], [C_r, C_t]] = solution.reactions;
  return {
    B_r,
    B_t,
    C_r,
    C_t,
    bush: solution.radial[0],
    ball: solution.radial[1],
    ...Object.fromEntries(
      Object.entries(notches).flatMap(([name, notch]) => [
        [`M_${name}`, rate(notch).section.moment],
        [`n_${name}`, rate(notch).S_static],
      ]),
    ),
    sigma_v: rate(notches.E).figures.sigma_v,
    fatigue: rate({ ...notches.E, K_f: [1.032, 1] }, { enduranceLimit: 316.1 }).S_fatigue,
  };
}

export const SHAFT_CASES = [
  {
    name: "Metro reducer shafts",
    source: "Climent Motoso 2024",
    compute: () => ({ forward: metro(1), reverse: metro(-1) }),
    figures: [
      ...figures(
        ["forward", "reverse"],
        {
          R_Ay: "45.5/1590.9",
          R_Az: "2112.3/2112.3",
          R_Cy: "3499.9/1954.5",
          R_Cz: "7041.1/7041.1",
          M_before: "633.85/793.32",
          M_after: "707.67/657.66",
          d_pinion1: "71.385/74.254",
          d_pinion2: "99.85/104.149",
        },
        { relative: 0.001 },
      ),
      ...figures(
        ["forward", "reverse"],
        { X_57: "25.61/25.61", X_253: "10.13/9.51", X_1: "-/8.24", X_1_torque: "-/7.31" },
        DERIVED,
      ),
      ...figures(
        ["forward", "reverse"],
        {
          w_pinion1: "17.64/20.79",
          w_pinion2: "15.12/16.45",
          w_wheel1: "11.68/12.42",
          slope_1: "227/260",
          slope_2: "144/151",
        },
        { ...DERIVED, relative: 0.02 },
      ),
    ],
  },
  {
    name: "Metro axle",
    source: "Climent Motoso 2024",
    compute: () => ({
      ...mapped({ near: 200, far: 1800 }, (z) =>
        rateAxle(METRO_AXLE, { kind: "shoulder", z, diameter: 125, outer: 150, radius: 12.5 }),
      ),
      seat: rateAxle(METRO_AXLE, { kind: "plain", z: 900, diameter: 150 }),
    }),
    figures: [
      ...figures("near", { P_1: "20264.5", P_2: "15287.3", Y_1: "9954.5" }, HALF_PERCENT),
      ...figures(
        ["near", "far", "seat"],
        {
          Q_1: "19556",
          Q_2: "11329",
          M_x: "4052.9/3057.5",
          M_xb: "437.0/1748.1",
          M_zb: "546.3/546.3",
          M_yb: "-/-/1614.1",
          MR: "4523.1/4836.5/10871",
          K_axle: "1.112",
          sigma_axle: "26.23/28.05/32.8",
        },
        DERIVED,
      ),
    ],
  },
  {
    name: "Wind increaser shafts, at their gears",
    source: "Hernández Poveda 2020",
    compute: () =>
      mapped(WIND_GEARS, (gear) => ({
        ...windGear(gear, false),
        X_right: windGear(gear, true).X,
        w_right: windGear(gear, true).w,
      })),
    figures: [
      ...figures(
        Object.keys(WIND_GEARS),
        {
          M_before: "99231/102249/46602/23081/15989/1784",
          M_after: "69381/116952/18306/29231/6116/2568",
          S_e: "95.45/103.38/103.38/111.30/111.30/119.23",
          X: "2.46/1.19/2.93/2.16/3.84/7.62",
        },
        HALF_PERCENT,
      ),
      ...figures(
        Object.keys(WIND_GEARS),
        { w: "27.1/238/104/58.5/33.5/2.99", slope: "0.07/0.51/0.73/0.36/0.38/0.06" },
        { relative: 0.01 },
      ),
      ...figures(
        Object.keys(WIND_GEARS),
        { X_right: "2.433/1.178/2.867/2.126/3.778/7.535", w_right: "27.4/242.4/106.3/59.6/34.3/3.03" },
        DERIVED,
      ),
    ],
  },
  {
    name: "Eccentric reducer output shaft",
    source: "Bou Crespo 2019",
    compute: () => ({
      coupling: eccentric(0),
      chain: eccentric(1068),
      newChain: eccentric(1390),
      thicker: eccentric(1068, 15),
    }),
    figures: [
      ...figures(
        ["coupling", "chain"],
        { B_r: "983.3/2093.23", C_r: "-161.2/-2339.09", B_t: "2701.7", C_t: "-442.9", sigma_v: "245.14/254.73" },
        HALF_PERCENT,
      ),
      ...figures(
        ["coupling", "chain", "newChain", "thicker"],
        {
          bush: "-/3418",
          ball: "-/2381",
          M_F: "7.54/10.66",
          M_G: "4.76/16.10",
          M_H: "-/24.56",
          M_E: "-/11.748",
          n_F: "189/186",
          n_G: "127/119",
          n_H: "27.6/23.8",
          n_D: "2.00/2.00",
          n_E: "1.999/1.924/1.88/3.76",
          fatigue: "2.00/1.82/1.72/3.56",
        },
        DERIVED,
      ),
    ],
  },
  {
    name: "Small wind turbine reactions",
    source: "García Rivera 2012",
    compute() {
      const radial = (span, ...loads) => ({
        ...solveShaft(shaftOf(steel("4340"), [0, span], -100, [35, span]), loads).radial,
      });
      return {
        1: radial(81, forceAt(-67.5, 980)),
        2: radial(1000, forceAt(529, 9908)),
        3: radial(1000, forceAt(193, -9311, 3389), forceAt(807, -1918, 2769)),
        4: radial(1000, forceAt(411, 3368)),
      };
    },
    figures: figures(
      ["1", "2", "3", "4"],
      { 0: "1796.67/4671/8536/1985", 1: "816.67/5237/4417/1383" },
      { relative: 0.01 },
    ),
  },
];
