import { readFileSync } from "node:fs";
import { radians } from "../../geometry/numeric.ts";
import { tightCenterDistance } from "../../geometry/profiles/center-distance.ts";
import { makePair } from "../../geometry/profiles/pair.ts";
import { toothOf } from "../../src/analysis/fem/tooth-response.ts";
import { gearOf } from "../support/gears.ts";

export const STEEL = { elasticModulus: 206_000, poissonRatio: 0.3 };

export const example = (name) => JSON.parse(readFileSync(`public/examples/${name}.json`, "utf8"));

/** Two gears in line and without backlash, under `force` along the line of action. */
export function contactOf(first, second, common, force, more = {}) {
  const gears = [gearOf({ ...common, ...first }), gearOf({ ...common, ...second })];
  const [a, b] = gears.map(({ spec }) => spec);
  const sign = b.internal ? -1 : 1;
  const system = { ...a, helixAngle: radians(common.helixAngle ?? 0) };
  const pair = makePair(...gears, tightCenterDistance(system, b.teeth + sign * a.teeth, b.shift + sign * a.shift));
  const teeth = gears.map((gear) => toothOf(gear, "drive", STEEL));
  return {
    pair,
    flank: "drive",
    herringbone: false,
    teeth,
    force,
    sense: 1,
    misalignment: () => 0,
    modifications: [{}, {}],
    ...more,
  };
}
