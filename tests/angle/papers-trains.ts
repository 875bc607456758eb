/** Trains that turn a corner or end on a rack, for the tests of their papers and their kits. */
export const BEVEL = {
  kind: "bevel",
  module: 3,
  spiralAngle: 35,
  system: "Gleason",
  gears: [{ teeth: 17 }, { teeth: 43 }],
};
export const WORM = { kind: "worm", module: 4, worm: { starts: 2, diameter: 40 }, wheel: { teeth: 41 } };
export const CROSSED = { kind: "crossed", module: 3, faceWidth: 25, gears: [{ teeth: 15 }, { teeth: 29 }] };
export const RACK = { kind: "rack", module: 2, faceWidth: 20, pinion: { teeth: 21 }, stroke: 300 };
const SMALL_WORM = { kind: "worm", module: 2, worm: { starts: 2, diameter: 22 }, wheel: { teeth: 31 } };
const HELICAL = { kind: "parallel", module: 3, helixAngle: 12, faceWidth: 55, gears: [{ teeth: 21 }, { teeth: 74 }] };
const PLANETARY = {
  kind: "planetary",
  module: 1,
  faceWidth: 14,
  sun: { teeth: 21, shift: 0.2 },
  planet: { teeth: 30 },
  ring: { teeth: 81 },
};

export const trainOf = (power, ...stages) => ({ format: 2, duty: { power, speed: 1450 }, stages });

export const SINGLE = {
  bevel: trainOf(3, BEVEL),
  worm: trainOf(1, WORM),
  crossed: trainOf(0.3, CROSSED),
  rack: trainOf(0.5, { ...RACK, helixAngle: 15 }),
};

export const COMBINED = {
  "a pinion on its shaft, at 70° to the right": trainOf(3, {
    ...BEVEL,
    shaftAngle: 70,
    side: "right",
    gears: [{ teeth: 12 }, { teeth: 36 }],
  }),
  "bevel-helical": trainOf(3, BEVEL, HELICAL),
  "helical, and a worm above": trainOf(0.3, { ...HELICAL, module: 1.5, faceWidth: 22 }, { ...WORM, above: true }),
  "planetary and bevel": trainOf(0.7, PLANETARY, BEVEL),
  "two worms": trainOf(0.1, SMALL_WORM, WORM),
  "a gearhead on a rack": trainOf(0.3, PLANETARY, RACK),
};
