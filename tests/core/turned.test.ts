/** Nothing may take an axis to be z, or down to be −y. */
import { readFileSync } from "node:fs";
import { mat4 } from "gl-matrix";
import { describe, expect, test } from "vitest";
import { compose, transformPoint, transformVector } from "../../geometry/shapes/frame.ts";
import { stageForces, toothForce } from "../../src/analysis/meshing/forces.ts";
import { meshSites } from "../../src/analysis/meshing/site.ts";
import { withDefaults } from "../../src/design/design.ts";
import { drawingSheets } from "../../src/export/documents.ts";
import { EXAMPLE_NAMES } from "../../src/catalog/examples.ts";
import { assemble, poseOf, readDesign, readExample, solve } from "../../src/index.ts";
import { extentOf } from "../../src/train/extent.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { checkTrain } from "../../src/train/check.ts";
import { solveFull } from "../../src/train/train.ts";
import { clashesOf } from "../support/assembly-clash.ts";
import { designOf } from "../support/designs.ts";
import { wordsOn } from "../support/sheets.ts";
import { SWEEPS } from "../support/sweeps.ts";
import { THOROUGH } from "../support/thorough.ts";

const FRAME = mat4.rotate([], mat4.fromTranslation([], [31, -207, 55]), 2.2, [0.3, -0.8, 0.5]);
const DOWN = [0, -1, 0];

const turned = (design, gravity = transformVector(FRAME, DOWN)) =>
  solveFull(withDefaults(design), design, { frame: FRAME, gravity });
const figuresOf = (train) => {
  const { quantities, checks } = checkTrain(train, { advice: false });
  return [...quantities, ...checks].map(({ subject, symbol, value }) => [
    subject,
    symbol,
    Number(value.toPrecision(11)),
  ]);
};
const near = (values) => values.map((value) => expect.closeTo(value, 6));

describe.each(Object.entries(STAGE_KINDS))("a %s gearbox, turned together with gravity,", (kind, { starter }) => {
  const design = designOf(starter, { duty: { power: 2, speed: 1200 } });
  const [upright, askew] = [solve(design), turned(design)];

  test("gives the same figures", () => {
    // The figures that are read from the solids are rounded in another frame, and the oil is sounded by other rays.
    expect(figuresOf(askew)).toEqual(
      figuresOf(upright).map(([subject, symbol, value]) => [
        subject,
        symbol,
        expect.closeTo(value, symbol === "V_oil" ? 2 : 6),
      ]),
    );
    expect(Object.values(extentOf(askew))).toEqual(near(Object.values(extentOf(upright))));
  });

  test("has every part and force turned with it", () => {
    const [before, after] = [upright, askew].map((train) => {
      const assembly = assemble(train);
      const teeth = meshSites(train, assembly, 0).map((site) => toothForce(site, 1));
      return { frames: assembly.pose(77), forces: [...teeth, ...stageForces(train, 0, 1)] };
    });
    expect(after.frames).toEqual(before.frames.map((frame) => near(compose(FRAME, frame))));
    expect(after.forces.map(({ at, force }) => [at, force])).toEqual(
      before.forces.map(({ at, force }) => [near(transformPoint(FRAME, at)), near(transformVector(FRAME, force))]),
    );
  });

  test.runIf(THOROUGH || (SWEEPS && ["parallel", "planetary", "belt"].includes(kind)))(
    "has no clash, and the same drawings",
    () => {
      expect(clashesOf(assemble(askew), 77)).toEqual([]);
      expect(drawingSheets(askew).map(wordsOn)).toEqual(drawingSheets(upright).map(wordsOn));
    },
  );
});

test("turned against gravity, a carrier's weight comes to bear along its shaft", () => {
  const design = designOf(STAGE_KINDS.planetary.starter);
  const thrust = (train) => Math.max(...train.machine.shafts[1].supports.map(({ loads }) => loads[0].axial));
  expect(thrust(turned(design))).toBe(0);
  expect(thrust(turned(design, transformVector(FRAME, [0, 0, 1])))).toBeGreaterThan(10);
});

test("the search for clashes finds a key that is too high for its keyway, and a plug that is sunk into its wall", () => {
  const assembly = assemble(turned(designOf(STAGE_KINDS.parallel.starter)));
  const shifted = (id, by) => {
    const frames = assembly
      .pose(0)
      .map((frame, i) => (assembly.instances[i].id === id ? mat4.translate([], frame, [0, 0, by]) : frame));
    return clashesOf({ ...assembly, pose: () => frames }, 0, { between: (...ids) => ids.includes(id) }).map(({ ids }) =>
      ids.toSorted(),
    );
  };
  expect(shifted("shaft2.key1", 1)).toEqual([["shaft2.key1", "stage1.gear2"]]);
  expect(shifted("housing1.drain", -0.2)).toEqual([["housing1.drain", expect.stringMatching(/front|rear/)]]);
});

test.each(["metro-reducer", "eccentric-reducer-chain", "belt"])(
  "the results and the assembly of %s survive a clone",
  (name) => {
    const train = solve(readDesign(readFileSync(`tests/fixtures/format-1/${name}.json`)));
    const [assembly, results] = [assemble(train), checkTrain(train, { advice: false })];
    expect(poseOf(structuredClone(assembly), 123)).toEqual(assembly.pose(123));
    expect(structuredClone([results, results.plots])).toEqual([results, results.plots]);
  },
);

test.each(EXAMPLE_NAMES)("the assembly of the example %s can be sent to the page", (name) => {
  const assembly = assemble(solve(readExample(name)));
  expect(poseOf(structuredClone(assembly), 123)).toEqual(assembly.pose(123));
});
