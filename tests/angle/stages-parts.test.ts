import { expect, test } from "vitest";
import { compose, frameAt } from "../../geometry/shapes/frame.ts";
import { degrees } from "../../geometry/numeric.ts";
import { solve } from "../../src/index.ts";
import { sizeGearbox } from "../../src/sizing/search/search.ts";
import { placeOf } from "../../src/stages/parts/movement.ts";
import { partsOf } from "../../src/train/parts.ts";
import { clashesOf } from "../support/assembly-clash.ts";
import { checkUnproved } from "../support/designs.ts";
import { seeded } from "../support/random.ts";
import { seedsOf } from "../support/sweeps.ts";
import { ANGLE_KINDS, randomAngleStage } from "./designs.ts";

/** A stage's own parts. `ahead` turns its first gear on by that many radians, and leaves the others. */
function partsAlone(train, ahead = 0) {
  const instances = partsOf(train, 0).ofStages;
  const pose = (angle) =>
    instances.map((one, i) => compose(placeOf(one, (angle * Math.PI) / 180), frameAt(0, 0, 0, i === 0 ? ahead : 0)));
  return { instances, pose };
}

test.each(ANGLE_KINDS)(
  "the parts of a seeded %s stage are in phase: clear as they turn, and not when one leads",
  (kind) => {
    for (const seed of seedsOf(1, 6)) {
      const random = seeded(seed + 40);
      const { stage, duty } = randomAngleStage(kind, random);
      const train = solve({ format: 2, duty, stages: [stage] });
      const { module, gears } = train.stages[0].stage.angleMesh;
      const pitch = (2 * Math.PI) / partsOf(train, 0).ofStages[0].spin.symmetry;
      const [angle, tolerance] = [degrees(pitch) * random.between(0.2, 2), 0.01 * module];
      expect(clashesOf(partsAlone(train), angle, { tolerance }), `seed ${seed}`).toEqual([]);
      const only = ({ id }) => gears.includes(id);
      expect(clashesOf(partsAlone(train, 0.08 * pitch), angle, { tolerance, only })).toHaveLength(1);
    }
  },
);

test.each([
  [["bevel"], 3, 11],
  [["worm"], 30, 1.5],
])("a search for %s gives gearboxes that turn that corner and pass", async (kinds, ratio, power) => {
  const { designs } = await sizeGearbox({ duty: { power, speed: 1450 }, ratio, kinds });
  expect(designs.length).toBeGreaterThan(0);
  for (const { design, ratio: found } of designs) {
    expect(design.stages.map(({ kind }) => kind)).toEqual(kinds);
    expect(Math.abs(Math.abs(found) / ratio - 1)).toBeLessThanOrEqual(0.02);
    expect(checkUnproved(design).checks.filter(({ status }) => status === "fail")).toEqual([]);
  }
});
