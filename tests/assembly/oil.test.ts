import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { assemble, readDesign, readExample, solve } from "../../src/index.ts";
import { checkTrain } from "../../src/train/check.ts";
import { LONG_PLANETARY } from "../compact/designs.ts";
import { designOf, lookUp, pairOf, resultsOf } from "../support/designs.ts";
import { fillWithOil, pointsInOil } from "../support/oil-judge.ts";
import { randomMachine } from "../support/random-designs.ts";
import { seeded } from "../support/random.ts";
import { SWEEPS, seedsOf } from "../support/sweeps.ts";

const PAIR = designOf(pairOf({ teeth: 20 }, { teeth: 60 }), { format: 2 });
const EXAMPLES = [
  "conveyor-reducer",
  "hub-planetary-mended",
  "metro-reducer",
  "eccentric-reducer",
  "eccentric-reducer-mended",
  "wind-increaser-mended",
];

const DESIGNS = {
  ...Object.fromEntries(EXAMPLES.slice(0, SWEEPS ? undefined : 2).map((name) => [name, readExample(name)])),
  ...Object.fromEntries(
    seedsOf(1, 6).map((seed) => [`seed ${seed}`, { ...randomMachine(seeded(seed)), format: 1 + (seed % 2) }]),
  ),
  "a compact drive, input down": { ...LONG_PLANETARY, format: 2, mounting: { position: "input down" } },
  "a hollow shaft, input up": { ...PAIR, mounting: { kind: "shaft", position: "input up" } },
  "format 1, input down": { ...PAIR, format: 1, mounting: { position: "input down" } },
};

test.each(Object.keys(DESIGNS))("the casing of %s is closed, and holds the oil that is stated", (name) => {
  const train = solve(DESIGNS[name]);
  const { value } = lookUp(checkTrain(train, { advice: false }));
  const surface = { up: train.banks[0].down.map((one) => -one), level: value("train", "h_oil") };
  const { closed, litres } = fillWithOil(assemble(train), pointsInOil(train), surface);
  expect(closed).not.toContain(false);
  expect(Math.abs(value("train", "V_oil") / litres - 1)).toBeLessThan(0.05);
});

test.each(["housing1.drain", "shaft1.seal1", "housing1.inspectionGasket"])("without %s it leaks", (id) => {
  const train = solve(readExample("helical-reducer"));
  const assembly = assemble(train);
  const kept = (_, i) => assembly.instances[i].id !== id;
  const opened = { ...assembly, instances: assembly.instances.filter(kept), pose: () => assembly.pose(0).filter(kept) };
  expect(opened.instances).toHaveLength(assembly.instances.length - 1);
  expect(fillWithOil(opened, pointsInOil(train)).closed).toEqual([false, false]);
});

test.each(["horizontal", "input up", "input down"])(
  "%s, the glass stands at the level, over the drain and under the breather",
  (position) => {
    const train = solve({ ...readExample("helical-reducer"), mounting: { position } });
    const level = lookUp(checkTrain(train, { advice: false })).value("train", "h_oil");
    const { instances } = assemble(train);
    const [drain, glass, breather, filler] = ["drain", "sightGlass", "breather", "filler"].map((key) => {
      const frame = instances.find(({ id }) => id === `housing1.${key}`).place(0);
      return -train.banks[0].down.reduce((total, one, k) => total + one * frame[12 + k], 0) - level;
    });
    expect(drain).toBeLessThan(-20);
    expect(Math.abs(glass)).toBeLessThan(1);
    expect(Math.min(breather, filler)).toBeGreaterThan(10);
  },
);

test("a labyrinth under the oil fails, and one above it saves the lip's friction", () => {
  const sealed = (sealType, position) => resultsOf({ ...PAIR, mounting: { position }, shafts: [{ sealType }] });
  expect(sealed("labyrinth", "input down").verdict("shaft1.seal1", "Labyrinth above the oil").status).toBe("fail");
  expect(sealed("labyrinth", "input up").verdict("shaft1.seal1", "Labyrinth above the oil").status).toBe("pass");
  const losses = ["labyrinth", "lip", "dust lip"].map((type) => sealed(type).value("train", "P_seals"));
  expect(losses[0] < losses[1] && losses[1] < losses[2]).toBe(true);
});

test("a shaft that leaves its casing without a seal fails", () => {
  const stored = readDesign(readFileSync("tests/fixtures/format-1/eccentric-reducer.json"));
  expect(resultsOf(stored).verdict("shaft2", "Seal seat").status).toBe("fail");
});
