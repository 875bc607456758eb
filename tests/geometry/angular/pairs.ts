/** Pairs of each kind: one sample of each, and seeded ones that can be cut. */
import {
  makeBevelPair,
  outerConeDistance,
  pitchAngles,
  systemShift,
  toothLimits,
} from "../../../geometry/angular/bevel-pair.ts";
import { makeCrossedPair } from "../../../geometry/angular/crossed-pair.ts";
import { makeRackPair } from "../../../geometry/angular/rack-pair.ts";
import { makeWormPair } from "../../../geometry/angular/worm-pair.ts";
import { radians } from "../../../geometry/numeric.ts";
import { gearOf } from "../../support/gears.ts";
import { seeded } from "../../support/random.ts";

/** The pair of ISO 23509:2016, annex F.2, unless changed. */
export const bevelOf = (changes = {}) =>
  makeBevelPair({
    teeth: [14, 39],
    module: 176.893 / 39,
    faceWidth: 25.4,
    shaftAngle: radians(90),
    spiralAngle: radians(35),
    pressureAngle: radians(20),
    cutterRadius: 114.3,
    system: "ISO 23509",
    taper: "constant slot",
    shift: 0.505,
    backlash: 0.127,
    toolTipRadius: [0.8, 1.2],
    ...changes,
  });

export const STRAIGHT = { spiralAngle: 0, cutterRadius: undefined, system: "standard", taper: "standard", shift: 0 };

export const wormOf = (changes = {}) =>
  makeWormPair({
    module: 4,
    starts: 2,
    diameter: 36,
    form: "ZI",
    hand: 1,
    pressureAngle: radians(20),
    length: 60,
    teeth: 41,
    shift: 0,
    faceWidth: 31,
    rack: { addendum: 1, dedendum: 1.2, tipRadius: 0.3 },
    backlash: 0.1,
    ...changes,
  });

export const rackOf = (pinion = {}, bar = {}) =>
  makeRackPair(gearOf({ teeth: 20, module: 2, faceWidth: 20, ...pinion }), {
    teeth: 12,
    faceWidth: 20,
    pitchHeight: 18,
    thinning: 0.05,
    ...bar,
  });

/** Straight, zerol and spiral in turn. It is drawn again until the pair's own limits say that it can be cut. */
export function randomBevel(seed) {
  const random = seeded(seed);
  for (;;) {
    const module = random.logBetween(0.5, 12);
    const spiralAngle = seed % 3 === 2 ? radians(random.pick([-1, 1]) * random.between(10, 42)) : 0;
    const cones = {
      module,
      spiralAngle,
      teeth: [random.integer(10, 30), random.integer(14, 60)],
      shaftAngle: radians(random.chance(0.4) ? 90 : random.between(25, 140)),
      system: random.pick(["standard", "Gleason", "ISO 23509"]),
    };
    const outer = outerConeDistance(cones);
    const pair = makeBevelPair({
      ...cones,
      faceWidth: random.between(0.6, 1) * Math.min(0.3 * outer, 10 * module),
      pressureAngle: radians(random.pick([17.5, 20, 20, 22.5, 25])),
      cutterRadius: seed % 3 === 0 ? undefined : random.between(0.65, 1.3) * outer,
      taper: random.pick(["standard", "uniform", "constant slot"]),
      shift: systemShift(cones),
      backlash: random.between(0.04, 0.1) * module,
      toolTipRadius: [0, 1].map(() => random.between(0.08, 0.25) * module),
    });
    const canBeCut = (index) => {
      const { tipLand, largestToolRadius, undercut } = toothLimits(pair, index);
      return tipLand > 0.15 * module && largestToolRadius > pair.gears[index].toolTipRadius && undercut < 0.25;
    };
    if (Math.max(...pitchAngles(cones)) < radians(89) && canBeCut(0) && canBeCut(1)) return pair;
  }
}

/** Every form with every number of starts within 18 seeds. */
export function randomWorm(seed) {
  const random = seeded(seed);
  const module = random.logBetween(0.5, 12);
  const starts = 1 + (((seed % 3) * 2 + Math.floor(seed / 3)) % 6);
  const factor = random.between(Math.max(7, 1.6 * starts), 17);
  return wormOf({
    module,
    starts,
    diameter: factor * module,
    form: ["ZI", "ZA", "ZN"][seed % 3],
    hand: random.pick([-1, 1]),
    pressureAngle: radians(random.pick([17.5, 20, 20, 22.5])),
    length: random.between(11, 14) * module,
    teeth: random.integer(22, 60),
    shift: random.between(-0.3, 0.5),
    faceWidth: random.between(1.4, 2.3) * module * Math.sqrt(factor + 1),
    backlash: random.between(0.04, 0.1) * module,
  });
}

export function randomRack(seed) {
  const random = seeded(seed);
  const module = random.logBetween(0.5, 12);
  const pinion = {
    module,
    teeth: random.integer(13, 40),
    shift: random.between(0, 0.5),
    helixAngle: seed % 2 ? random.pick([-1, 1]) * random.between(5, 35) : 0,
    pressureAngle: random.pick([17.5, 20, 25]),
    faceWidth: random.between(5, 10) * module,
    thinning: random.between(0.02, 0.05) * module,
  };
  const [faceWidth, thinning] = [random.between(5, 10) * module, random.between(0.02, 0.05) * module];
  return rackOf(pinion, { teeth: 9, faceWidth, thinning, pitchHeight: 6 * module });
}

export function randomCrossed(seed) {
  const random = seeded(seed);
  const [module, hand] = [random.logBetween(0.5, 12), random.pick([-1, 1])];
  const helices = [random.between(20, 55), random.chance(0.75) ? random.between(15, 55) : random.between(-12, 0)];
  const gears = helices.map((helix) =>
    gearOf({
      module,
      teeth: random.integer(15, 30),
      helixAngle: hand * helix,
      shift: random.between(0, 0.3),
      faceWidth: 6 * module,
      thinning: random.between(0.02, 0.05) * module,
    }),
  );
  return makeCrossedPair(...gears);
}
