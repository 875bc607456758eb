/** The shafts of the published gearboxes, each laid along z with its meshes in the plane y = 0. */
import { findMaterial } from "../../src/catalog/materials.ts";
import { solveShaft } from "../../src/checks/shafts/beam.ts";

export const steel = (name, figures) => ({ ...findMaterial(name), ...figures });

/** `steps` are [diameter, end] from `start`. */
export function shaftOf(material, supports, start, ...steps) {
  return {
    material,
    supports,
    steps: steps.map(([diameter, to], i) => ({ from: steps[i - 1]?.[1] ?? start, to, diameter })),
  };
}

export const forceAt = (z, x, y = 0, torque = 0) => ({ z, force: [x, y, 0], moment: [0, 0, torque] });

/** A mesh at x = `radius`, which pushes the gear away by `radial`. */
function meshAt(z, radius, radial, tangential, axial) {
  const moment = [0, (-radius * axial) / 1000, (radius * tangential) / 1000];
  return { z, force: [-Math.sign(radius) * radial, tangential, axial], moment };
}

const solved = (shaft, loads) => ({ shaft, solution: solveShaft(shaft, loads) });

const METRO_STEEL = steel("42CrMo4", { tensileStrength: 1120, yieldStrength: 1040, elasticModulus: 210_000 });

export function metroShaft(number, sense) {
  const [first, second] = [
    [9153.4, 3331.6],
    [16861.6, 6137.1],
  ].map((forces) => forces.map((force) => sense * force));
  if (number === 1) {
    const loads = [forceAt(-395, 0, 0, -sense * 827.97), meshAt(300, 90.455, 3545.4, ...first)];
    return solved(shaftOf(METRO_STEEL, [0, 390], -445, [75, 445]), loads);
  }
  const loads = [
    meshAt(300, -186.231, 3545.4, -first[0], -first[1]),
    meshAt(140.5, 101.097, 6531, -second[0], -second[1]),
  ];
  return solved(shaftOf(METRO_STEEL, [0, 390], -21.75, [120, 57], [112.5, 253], [105, 416.5]), loads);
}

const WIND_STEEL = steel("20MnCr5", { tensileStrength: 1100, yieldStrength: 750, elasticModulus: 210_000 });
const WIND_STAGES = [
  [482_033, 175_446, 186_705],
  [221_168, 80_499, 85_665],
  [111_018, 40_407, 43_000],
  [48_444, 17_632, 18_764],
];

/** The thesis takes F_r equal to F_a; `corrected` uses the right F_r. */
export function windShaft(number, corrected) {
  const gear = (stage, z, diameter, sense) => {
    const [F_t, F_a, F_r] = WIND_STAGES[stage - 1];
    return meshAt(z, diameter / 2, corrected ? F_r : F_a, sense * F_t, sense * F_a);
  };
  const [geometry, loads] = {
    1: [
      [[426, 1020], 0, [300, 1137]],
      [forceAt(0, 0, 0, 213_395), gear(1, 778.5, 885.4, -1)],
    ],
    2: [
      [[126, 1154], 0, [300, 140], [320, 190], [240, 1259]],
      [gear(1, 428.5, 332.02, 1), gear(2, 1014, 723.64, -1)],
    ],
    3: [
      [[77.61, 702.91], 0, [180, 762]],
      [gear(2, 211, 272.43, 1), gear(3, 617, 542.73, -1)],
    ],
    5: [
      [[51.2, 276.8], 0, [120, 628]],
      [gear(4, 96.5, 175.59, 1), forceAt(628, 0, 0, -4253.13)],
    ],
  }[number];
  return solved(shaftOf(WIND_STEEL, ...geometry), loads);
}

export function eccentricShaft(chainPull, end = 12) {
  const material = steel("C55E", { tensileStrength: 750, yieldStrength: 490 });
  const shaft = shaftOf(material, [5, 30.5], -5, [55, 17], [48, 25], [30, 46], [end, 71]);
  const notches = {
    F: { kind: "plain", z: 14.5, diameter: 55 },
    G: { kind: "shoulder", z: 20.4, diameter: 48, outer: 55 },
    H: { kind: "groove", z: 34, diameter: 28.8, outer: 30 },
    E: { kind: "shoulder", z: 46, diameter: end, outer: 30, radius: 0.5 },
    D: { kind: "keyway", z: 57, diameter: end },
  };
  return { ...solved(shaft, [forceAt(0, -822.14, -2258.82, 48.02), forceAt(57, chainPull, 0, -48.02)]), notches };
}

export const cut = (moment, torque) => ({ moment, torque, turningMoment: 0, axial: 0, shear: 0 });

export const METRO_AXLE = {
  journalSpan: 2000,
  wheelSpan: 1500,
  wheelRadius: 325,
  gravityHeight: 1000,
  mass: 2899.229,
  axleLoad: 3375,
  unsprung: [
    { mass: 469.674, at: 650 },
    { mass: 6.097, at: 1350 },
  ],
  brake: { at: 1350, radius: 162.5, adhesion: 0.165 },
  fatigueLimit: 80,
  safety: 1.5,
};
