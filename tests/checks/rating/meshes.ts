import { radians } from "../../../geometry/numeric.ts";
import { tightCenterDistance } from "../../../geometry/profiles/center-distance.ts";
import { makePair } from "../../../geometry/profiles/pair.ts";
import { findMaterial } from "../../../src/catalog/materials.ts";
import { gearOf } from "../../support/gears.ts";

export const CASE_HARDENED = findMaterial("18CrNiMo7-6");

/** A pair from what its gears share and what each has of its own; without backlash unless a distance is given. */
export function pairOf(shared, first, second, centerDistance) {
  const { helixAngle = 0, pressureAngle = 20, coastAngle = pressureAngle, module = 1 } = shared;
  const sign = second.internal ? -1 : 1;
  const system = {
    module,
    helixAngle: radians(helixAngle),
    pressureAngle: radians(pressureAngle),
    coastAngle: radians(coastAngle),
  };
  const shift = (second.shift ?? 0) + sign * (first.shift ?? 0);
  return makePair(
    gearOf({ ...shared, ...first }),
    gearOf({ ...shared, helixAngle: -sign * helixAngle, ...second }),
    centerDistance ?? tightCenterDistance(system, second.teeth + sign * first.teeth, shift),
  );
}

/** An ordinary duty for `pair`. `both` and `gears` change both gears' inputs, and each one's. */
export function meshOf(pair, { both = {}, gears = [{}, {}], ...changes } = {}) {
  return {
    pair,
    flank: "drive",
    method: "ISO 6336:2019",
    torque: 300,
    speed: 1000,
    K_A: 1,
    K_gamma: 1,
    quality: 6,
    viscosity: 220,
    roughness: { flank: 4.8, root: 20 },
    misalignment: { f_sh: 0 },
    gears: gears.map((own) => ({ material: CASE_HARDENED, cycles: 1e8, ...both, ...own })),
    ...changes,
  };
}
