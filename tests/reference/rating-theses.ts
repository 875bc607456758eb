import { findRoot, radians } from "../../geometry/numeric.ts";
import { findMaterial, withHardness } from "../../src/catalog/materials.ts";
import { rateMesh } from "../../src/checks/rating/rate-mesh.ts";
import { rootFormOf } from "../../src/checks/rating/root-form.ts";
import { meshOf, pairOf } from "../checks/rating/meshes.ts";
import { figures } from "./figures.ts";
import { bySubject } from "./rating-standards.ts";

const GEARS = ["gear1", "gear2"];
const torqueOf = (kilowatts, speed) => (30_000 * kilowatts) / (Math.PI * speed);
const within = (relative, origin = "derived") => ({ relative, origin });

/** Allowables of 1665 and 975 MPa. */
const METRO_STEEL = { ...findMaterial("42CrMo4"), sigma_Hlim: 1665, sigma_Flim: 975 / 2 };
const METRO_SOURCE = "À. Climent Motoso, BSc thesis, Universitat Politècnica de València, 2024";

function metro(speed, factors) {
  const at = (faceWidth) =>
    bySubject(
      meshOf(pairOf({ module: 10, helixAngle: 20, faceWidth }, { teeth: 17 }, { teeth: 35 }), {
        method: "simplified",
        torque: torqueOf(300, speed),
        speed,
        K_A: 1.5,
        both: { material: METRO_STEEL },
        factors,
      }),
    );
  return { ...at(94), sizing: { width: findRoot((width) => at(width).gear1.X_H - 1.5, 5, 150) } };
}

/** The stand-in for the thesis's lost spreadsheet: tip loading, Z_β = √cos β, and its own K_V and K_β. */
function windStage([large, small], module, faceWidth, speed) {
  const pair = pairOf(
    { module, helixAngle: 20, faceWidth, rack: { tipRadius: 0.25 } },
    { teeth: large },
    { teeth: small },
  );
  const material = withHardness(findMaterial("42CrMo4 nitrocarburised"), 420);
  const duty = { torque: torqueOf(670.4, speed), speed, K_A: 1.5, quality: 5, viscosity: 320, both: { material } };
  const { Z_L, Z_V, F_t, v } = rateMesh(meshOf(pair, duty)).mesh;
  const { Y_F, Y_S } = rootFormOf(pair.gears[1], "drive", "simplified");
  const u = large / small;
  const K_V = 1 + ((6.7 * faceWidth) / (1.5 * F_t) + 0.0087) * ((small * v) / 100) * (u / Math.hypot(1, u));
  const Y_eps = 0.25 + (0.75 * Math.cos(pair.gears[1].drive.baseHelixAngle) ** 2) / pair.drive.transverseRatio;
  const judgedBy = ({ diameter }) => {
    const K_beta = 1.1 + 0.18 * (faceWidth / diameter) ** 2 + 1.15e-4 * faceWidth;
    const Z_beta = Math.sqrt(Math.cos(radians(20)));
    const factors = { Z_L, Z_V, Z_beta, Y_F, Y_S, Y_eps, K_V, K_Hbeta: K_beta, K_Fbeta: K_beta };
    return rateMesh(meshOf(pair, { ...duty, method: "simplified", factors }));
  };
  const [byLarge, bySmall] = pair.gears.map(judgedBy);
  return { mesh: { ...bySmall.mesh, Z_LV: Z_L * Z_V }, byLarge: byLarge.gears[1], bySmall: bySmall.gears[1] };
}

const windCase = (stage, compute, [sigma_H0, sigma_F0, Z_LV, S_H, S_F]) => ({
  name: `Wind increaser, stage ${stage}`,
  source: "J. Hernández Poveda, BSc thesis, Universitat Politècnica de València, 2020",
  compute,
  figures: [
    ...figures("mesh", { sigma_H0, Z_LV }, within(0.01)),
    ...figures(["bySmall", "byLarge"], { sigma_F0, S_H, S_F }, within(0.01)),
  ],
});

const HUB_SYSTEM = { module: 0.95, rack: { dedendum: 1.4, tipRadius: 0.39 } };
const HUB_SOURCE = "A. S. Castellón, BSc thesis, Universitat Politècnica de Catalunya, 2021";

/** The thesis prints no load factors; `K` is the one product that returns all of a mesh's flank safeties. */
function hubMesh(pair, duty, K) {
  const factors = { K_V: 1, K_Hbeta: K, K_Fbeta: K, K_Halpha: 1 };
  const rate = (viscosity) => bySubject(meshOf(pair, { method: "ISO 6336:2006", ...duty, viscosity, factors }));
  const thin = rate(100);
  return { ...rate(220), gear1InVG100: thin.gear1, gear2InVG100: thin.gear2 };
}

function asymmetricStage(torque) {
  const system = { module: 3, faceWidth: 15, pressureAngle: 20, coastAngle: 30, rack: { tipRadius: 0.3 } };
  const pair = pairOf(system, { teeth: 50 }, { teeth: 17 });
  const on = (flank) => rateMesh(meshOf(pair, { torque, flank, factors: { Z_eps: 1 } })).mesh;
  return { at20: on("drive"), at30: on("coast") };
}

const asymmetricCase = (stage, torque, F_t, sigma_H0) => ({
  name: `Asymmetric wind drive, stage ${stage}`,
  source: "J. O. García Rivera, MSc thesis, Universidad Michoacana de San Nicolás de Hidalgo, 2012",
  compute: () => asymmetricStage(torque),
  figures: [...figures("at20", { F_t }), ...figures(["at20", "at30"], { sigma_H0 }, within(0))],
});

export const THESIS_CASES = [
  {
    name: "Metro reducer, stage 1 at its true speed",
    source: METRO_SOURCE,
    compute: () => metro(3460),
    figures: [
      ...figures("mesh", { v: "32.775", F_t: "9153.4", Z_H: "2.3713", Z_E: "189.81", Z_eps: "0.82328" }, within(0.001)),
      ...figures("mesh", { K_V: "1.49995", K_Hbeta: "1.13523", K_Fbeta: "1.10276" }, within(0.001)),
      ...figures(GEARS, { Y_F: "2.8863/2.4158", Y_S: "1.6682/1.8376" }, within(0.001, "published")),
      ...figures(GEARS, { Y_eps: "0.75834", sigma_H: "546.3", X_H: "9.288" }, within(0.001)),
      ...figures(GEARS, { sigma_F: "73.51/67.78", X_F: "13.26/14.39" }, within(0.001)),
      ...figures("sizing", { width: "13.15" }, within(0.001)),
    ],
  },
  {
    // The thesis takes the speed in rad/s for rpm, and a contact ratio of 1.557, which enters through two factors.
    name: "Metro reducer, stage 1 as printed",
    source: METRO_SOURCE,
    compute: () => metro(362.33, { Z_eps: 0.80142, Y_eps: 0.73171 }),
    figures: [
      ...figures("mesh", { v: "3.4322", F_t: "87409", K_V: "1.01803" }, within(0.001, "published")),
      ...figures(GEARS, { sigma_F: "459.73/423.86", X_F: "2.121/2.300" }, within(0.001, "published")),
      ...figures("sizing", { width: "93.11" }, within(0.001, "published")),
      ...figures(GEARS, { sigma_H: "1353.9", X_H: "1.512" }, within(0.001)),
    ],
  },
  windCase(1, () => windStage([104, 39], 8, 477, 30), ["700.5", "299.2", "0.995", "0.857/0.963", "1.068/1.350"]),
  windCase(2, () => windStage([85, 32], 8, 250, 80), ["729.8", "266.9", "1.022", "0.919/0.970", "1.419/1.580"]),
  windCase(4, () => windStage([88, 33], 5, 77, 564.45), ["765.1", "302.6", "1.101", "0.973/0.986", "1.329/1.365"]),
  {
    name: "Wheel hub, sun and large planet",
    source: HUB_SOURCE,
    compute: () =>
      hubMesh(
        pairOf({ ...HUB_SYSTEM, faceWidth: 10 }, { teeth: 18, shift: 0.4 }, { teeth: 51, shift: -0.4 }),
        { torque: 10, speed: 16_630.43, gears: [{ cycles: 74.84e6, boreDiameter: 10 }, { cycles: 8.804e6 }] },
        1.4013,
      ),
    figures: [
      ...figures("mesh", { F_t: "1169.6", v: "14.890", c_prime: "12.080" }, within(0.001)),
      ...figures("mesh", { Z_eps: "0.9023", Z_V: "1.0115", Z_R: "0.9245", sigma_H0: "1299.6" }, within(0.01)),
      ...figures(GEARS, { S_H: "0.9186/1.0747" }, within(0.005, "published")),
      ...figures(["gear1InVG100", "gear2InVG100"], { S_H: "0.8698/1.0333" }, within(0.005, "published")),
      ...figures(GEARS, { Y_F: "1.378/1.849", Y_S: "2.017/1.641", Y_B: "1.082/1.000" }, within(0.01)),
      ...figures(GEARS, { Y_NT: "0.938/0.979", Y_deltarelT: "0.997/0.990", sigma_FG: "769/797" }, within(0.01)),
      ...figures(GEARS, { S_F: "1.4117/1.4893" }, within(0.06, "published")),
    ],
  },
  {
    name: "Wheel hub, small planet and ring",
    source: HUB_SOURCE,
    compute: () =>
      hubMesh(
        pairOf(
          { ...HUB_SYSTEM, faceWidth: 15 },
          { teeth: 21, shift: 0.169 },
          { teeth: 90, shift: 0.169, internal: true },
        ),
        { torque: (10 * 51) / 18, speed: 5869.57, gears: [{ cycles: 8.804e6, boreDiameter: 12 }, { cycles: 6.163e6 }] },
        1.5702,
      ),
    figures: [
      ...figures("mesh", { F_t: "2840.4", v: "6.131", c_prime: "13.546" }, within(0.001)),
      ...figures("mesh", { Z_eps: "0.8592", Z_V: "0.9871", Z_R: "0.9425", sigma_H0: "1097.4" }, within(0.01)),
      ...figures(GEARS, { Z_B: "1.0575/1.000", Y_F: "1.309", Y_S: "1.954", Y_NT: "0.979/0.986" }, within(0.01)),
      ...figures(GEARS, { S_H: "1.1326/1.2343" }, within(0.005, "published")),
      ...figures(["gear1InVG100", "gear2InVG100"], { S_H: "1.0889/1.1904" }, within(0.005, "published")),
      ...figures("gear1", { S_F: "0.9976" }, within(0.06, "published")),
      // The thesis does not name the ring's cutter.
      ...figures("gear2", { S_F: "0.9862" }, within(0.2, "published")),
    ],
  },
  asymmetricCase(1, 698.26, "9310", "1912/1647"),
  asymmetricCase(2, 237.42, "3166", "1115/961"),
];
