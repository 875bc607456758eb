import { radians } from "../../geometry/numeric.ts";
import { tightCenterDistance } from "../../geometry/profiles/center-distance.ts";
import { makeGear, STANDARD_RACK } from "../../geometry/profiles/gear.ts";
import { makePair } from "../../geometry/profiles/pair.ts";
import { findMaterial } from "../../src/catalog/materials.ts";
import { rateMesh } from "../../src/checks/rating/rate-mesh.ts";
import { medianTime, row } from "./measure.ts";

const BATCH = 10_000;
const material = findMaterial("18CrNiMo7-6");

/** A different pair for each `i`, as a search would try them: spur and helical, some undercut. */
function makeAndRate(i) {
  const module = 1 + (i % 7);
  const helixAngle = radians((i % 4) * 8);
  const angle = radians(20);
  const specOf = (teeth, shift, hand) => ({
    teeth,
    module,
    helixAngle: hand * helixAngle,
    pressureAngle: angle,
    coastAngle: angle,
    shift,
    internal: false,
    faceWidth: 12 * module,
    rack: STANDARD_RACK,
    thinning: 0.02 * module,
  });
  const [first, second] = [specOf(15 + (i % 23), (i % 5) / 10, 1), specOf(40 + (i % 101), 0, -1)];
  const distance = tightCenterDistance(first, first.teeth + second.teeth, first.shift);
  return rateMesh({
    pair: makePair(makeGear(first), makeGear(second), distance),
    flank: "drive",
    method: "ISO 6336:2019",
    torque: 20 * module ** 3,
    speed: 1450,
    K_A: 1.25,
    K_gamma: 1,
    quality: 6,
    viscosity: 220,
    roughness: { flank: 4.8, root: 20 },
    misalignment: { diameter: 12 * module, span: 40 * module, offset: 5 * module, K_prime: 0.48 },
    gears: [
      { material, cycles: 1e9 },
      { material, cycles: 2e7 },
    ],
  });
}

export default async function measure() {
  let total = 0;
  const time = await medianTime(() => {
    for (let i = 0; i < BATCH; i++) total += makeAndRate(i).gears[0].S_F;
  });
  if (!(total > 0)) throw new Error("The ratings are not numbers");
  return [row("Gear pairs made and rated by ISO 6336:2019", (1000 * BATCH) / time, "/s", 50_000, "min")];
}
