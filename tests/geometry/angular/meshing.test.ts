import { describe, expect, test } from "vitest";
import { bevelBlank, bevelSolid } from "../../../geometry/angular/bevel-solid.ts";
import { rackSolid } from "../../../geometry/angular/rack-solid.ts";
import { wheelSolid, wormSolid } from "../../../geometry/angular/worm-solid.ts";
import { toothedLayers } from "../../../src/stages/teeth/gear-shape.ts";
import { seedsOf } from "../../support/sweeps.ts";
import { aboutX, aboutY, aboutZ, moved, overlap, product, treeOf } from "./judge.ts";
import { randomBevel, randomCrossed, randomRack, randomWorm } from "./pairs.ts";

const TURN = 2 * Math.PI;

/** In modules, square to the flanks: each mesh may stray by 0.002, and a flank from its true form by a little more. */
const SLACK = 0.005;

const helicalOf = (gear) => toothedLayers({ id: "gear", gear }, { driveSide: 1, loops: [] })[0].shape;

/** All that lies within `reach` of the plane that touches a radius on +x, or does so after a turn of up to `turn`. */
const facing = (radius, reach, turn) => {
  const widest = Math.acos(Math.max(-1, 1 - reach / radius)) + turn;
  return (x, y) => Math.abs(Math.atan2(y, x)) < widest;
};

/**
 * Each kind gives both meshes, its module, half its backlash square to the flanks, and the places of both when they
 * have rolled by `pitches` and the second has then been moved on so far that a gap closes by `closing`.
 */
const KINDS = {
  bevel(seed) {
    const pair = randomBevel(seed);
    const { teeth, shaftAngle, pressureAngle, backlash, module } = pair.spec;
    const arm = (pair.gears[1].outerDiameter / 2) * Math.cos(pressureAngle) * Math.cos(pair.outerSpiral);
    const apexes = [0, 1].map((i) => bevelBlank(pair, i).apex);
    // The second has its apex down, and so its back at the top.
    const below = bevelBlank(pair, 1).height - apexes[1];
    const near = (x, y) => Math.abs(Math.atan2(y, x)) < 0.5 * Math.PI;
    return {
      module,
      play: backlash / 2,
      trees: [
        treeOf(bevelSolid(pair, 0, { id: "first" }), near),
        treeOf(bevelSolid(pair, 1, { id: "second", apex: "down", phase: Math.PI / teeth[1] }), near),
      ],
      places: (pitches, closing) => [
        product(aboutZ((TURN * pitches) / teeth[0]), moved(0, 0, -apexes[0])),
        product(aboutY(Math.PI - shaftAngle), aboutZ((TURN * pitches) / teeth[1] + closing / arm), moved(0, 0, -below)),
      ],
    };
  },

  worm(seed) {
    const pair = randomWorm(seed);
    const { module, starts, teeth, hand, length, faceWidth, backlash, pressureAngle } = pair.spec;
    const square = Math.cos(pressureAngle) * Math.cos(pair.leadAngle);
    const wheel = wheelSolid(pair, { id: "wheel" });
    const outside = pair.wheel.outsideDiameter / 2;
    return {
      module,
      play: (backlash * square) / 2,
      trees: [
        treeOf(wheel, facing(outside, pair.worm.tipDiameter / 2, Math.PI / teeth)),
        treeOf(wormSolid(pair, { id: "worm", phase: Math.PI / starts }), facing(1, 0.8, Math.PI / starts)),
      ],
      places: (pitches, closing) => [
        product(aboutZ((TURN * pitches) / teeth), moved(0, 0, -faceWidth / 2)),
        product(
          moved(pair.centerDistance, closing / square, 0),
          aboutX(-Math.PI / 2),
          aboutZ(Math.PI - (hand * TURN * pitches) / starts),
          moved(0, 0, -length / 2),
        ),
      ],
    };
  },

  rack(seed) {
    const { pinion, rack, centerDistance, backlash } = randomRack(seed);
    const square = Math.cos(rack.pressureAngle) * Math.cos(rack.helixAngle);
    return {
      module: rack.module,
      play: (backlash * square) / 2,
      trees: [treeOf(helicalOf(pinion), (x) => x > 0), treeOf(rackSolid(rack, { id: "rack" }))],
      places: (pitches, closing) => [
        product(
          moved(4 * rack.pitch, centerDistance, -pinion.spec.faceWidth / 2),
          aboutZ((TURN * pitches) / pinion.spec.teeth - Math.PI / 2),
        ),
        moved(pitches * rack.pitch + closing / square, 0, -rack.faceWidth / 2),
      ],
    };
  },

  crossed(seed) {
    const { gears, centerDistance, shaftAngle, normalBacklash } = randomCrossed(seed);
    const [first, second] = gears.map(({ spec }) => spec);
    const arm = (gears[1].drive.baseDiameter / 2) * Math.cos(gears[1].drive.baseHelixAngle);
    const [own, mate] = gears.map((gear) => treeOf(helicalOf(gear), (x) => x > 0));
    return {
      module: first.module,
      play: normalBacklash / 2,
      trees: [own, mate],
      places: (pitches, closing) => [
        product(aboutZ((TURN * pitches) / first.teeth), moved(0, 0, -first.faceWidth / 2)),
        product(
          moved(centerDistance, 0, 0),
          aboutX(-shaftAngle),
          aboutZ(Math.PI + (TURN * (0.5 - pitches)) / second.teeth + closing / arm),
          moved(0, 0, -second.faceWidth / 2),
        ),
      ],
    };
  },
};

describe.each(Object.keys(KINDS))("%s pairs", (kind) => {
  test("turn freely within their backlash through a cycle, and overlap just past it on either flank", () => {
    for (const seed of seedsOf(6, 100)) {
      const { module, play, trees, places } = KINDS[kind](seed);
      // Three places in a pitch, which move on from seed to seed.
      for (const step of [0, 1, 2]) {
        const pitches = (step + ((seed * 0.618) % 1)) / 3 - 0.5;
        const overlaps = (closing) => [-1, 1].map((way) => overlap(trees, places(pitches, way * closing)));
        const where = `seed ${seed} at ${pitches} pitches`;
        expect.soft(overlaps(play - SLACK * module), where).toEqual([false, false]);
        expect.soft(overlaps(play + SLACK * module), where).toEqual([true, true]);
      }
    }
  });
});
