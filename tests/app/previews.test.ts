import { expect, it } from "vitest";
import { shapeKey } from "../../geometry/shapes/hash.ts";
import { solving } from "../../src/app/solver/solving.ts";

const gearbox = (thinning) => ({
  kind: "gearbox",
  design: {
    duty: { power: 1, speed: 900 },
    stages: [{ kind: "parallel", module: 2, faceWidth: 20, gears: [{ teeth: 20 }, { teeth: 41, thinning }] }],
  },
});
const keysOf = ({ assembly }) => new Set(assembly.parts.map(({ shape }) => shapeKey(shape)));

it("sends the page every preview at first, and after an edit only that of the changed part", () => {
  const { model: first } = solving.model(gearbox(0.05), 0, false, new Set());
  expect(new Set(first.previews.keys())).toEqual(keysOf(first));

  const { model: second } = solving.model(gearbox(0.08), 0, false, keysOf(first));
  const wheel = second.assembly.instances.find(({ id }) => id === "stage1.gear2");
  expect([...second.previews.keys()]).toEqual([shapeKey(wheel.part.shape)]);
});
