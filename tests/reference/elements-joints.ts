import { keySectionFor } from "../../src/catalog/keys.ts";
import { rateKey } from "../../src/checks/joints/key.ts";
import { oiledMesh } from "../../src/checks/lubrication/check-oil.ts";
import { toothLossFactor } from "../../src/checks/lubrication/losses.ts";
import { loadIntensity, neededViscosity } from "../../src/checks/lubrication/viscosity.ts";
import { pairOf } from "../checks/rating/meshes.ts";
import { figures } from "./figures.ts";

const key = (diameter, length, torque, standard, more) =>
  rateKey({ diameter, length, torque, section: keySectionFor(diameter, standard), strength: 430, ...more });

function oil([module, faceWidth, first, second, torque, speed]) {
  const mesh = oiledMesh(
    pairOf({ module, faceWidth, helixAngle: 20 }, { teeth: first }, { teeth: second }),
    torque,
    speed,
    1.5,
  );
  return { k: loadIntensity(mesh), v: mesh.speed, nu: neededViscosity(mesh) };
}

export const JOINT_AND_OIL_CASES = [
  {
    name: "Keys",
    source: "Climent Motoso 2024; Hernández Poveda 2020; Bou Crespo 2019",
    compute: () => ({
      "metro pinion 1": key(75, 90, 827.97, "ISO 2491"),
      "metro wheel 1": key(105, 90, 1704.65, "ISO 2491"),
      "metro pinion 2": key(112.5, 140, 1704.65, "ISO 2491"),
      "wind gear 1": key(300, 400, 213_395, "DIN 6885", { squareEnds: true }),
      "wind gear 2": key(240, 320, 80_023, "DIN 6885", { squareEnds: true }),
      "wind gear 3": key(240, 320, 80_023, "DIN 6885", { squareEnds: true, hubLength: 250 }),
      eccentric: key(12, 20, 48.02, "DIN 6885", { squareEnds: true }),
    }),
    figures: figures(
      ["metro pinion 1", "metro wheel 1", "metro pinion 2", "wind gear 1", "wind gear 2", "wind gear 3", "eccentric"],
      { tau: "15.8/18.7/8.8/-/-/-/100.0", p: "105.1/130.9/70.2/254/174/222", F_key: "-/-/-/-/-/-/8003.33" },
      { relative: 0.005, origin: "derived" },
    ),
  },
  {
    name: "Metro reducer oil",
    source: "Climent Motoso 2024",
    compute: () => ({
      "slow 1": oil([10, 94, 17, 35, 7906.6, 362.33]),
      "slow 2": oil([10, 167, 19, 39, (7906.6 * 35) / 17, (362.33 * 17) / 35]),
      "true 1": oil([10, 94, 17, 35, 827.97, 3460]),
      "true 2": oil([10, 167, 19, 39, 1704.65, 1680.57]),
    }),
    figures: figures(["slow 1", "slow 2", "true 1", "true 2"], { nu: "665.14/821.51/72.8/112.7" }, { relative: 0.001 }),
  },
  {
    name: "Wind increaser oil",
    source: "Hernández Poveda 2020",
    compute: () =>
      [
        [8, 477, 104, 39, 213_395, 30],
        [8, 250, 85, 32, 80_023, 80],
        [6, 162, 85, 32, 30_126, 212.5],
        [5, 77, 88, 33, 11_342, 564.45],
      ].map(oil),
    figures: figures(
      ["0", "1", "2", "3"],
      { k: "6.278/6.705/6.925/7.390", v: "1.391/3.031/6.039/13.839", nu: "750.79/560.03/417.87/292.67" },
      { relative: 0.005 },
    ),
  },
  {
    name: "Wheel hub loss factors",
    source: "Castellón 2021",
    compute() {
      const factor = (first, second) => ({
        H_V: toothLossFactor(pairOf({ module: 0.95, rack: { dedendum: 1.4, rootRadius: 0.39 } }, first, second)),
      });
      return {
        sun: factor({ teeth: 18, shift: 0.4 }, { teeth: 51, shift: -0.4 }),
        ring: factor({ teeth: 21, shift: 0.169 }, { teeth: 90, shift: 0.169, internal: true }),
      };
    },
    figures: figures(["sun", "ring"], { H_V: "0.179/0.093" }, { relative: 0.01, origin: "derived" }),
  },
];
