import { describe, expect, it } from "vitest";
import { ToothError } from "../../../geometry/profiles/tooth-error.ts";
import { MATERIALS } from "../../../src/catalog/materials.ts";
import { ratingNotes } from "../../../src/checks/rating/notes.ts";
import { rateMesh } from "../../../src/checks/rating/rate-mesh.ts";
import { gearSymbols, meshSymbols } from "../../../src/checks/rating/symbols.ts";
import { LEAD_CORRECTIONS, RATING_METHODS } from "../../../src/checks/rating/types.ts";
import { seeded } from "../../support/random.ts";
import { meshOf, pairOf } from "./meshes.ts";

function wildPair(random) {
  const module = random.logBetween(0.05, 100);
  const pressureAngle = random.pick([20, random.between(10, 38)]);
  const system = {
    module,
    pressureAngle,
    coastAngle: random.pick([pressureAngle, random.between(10, 40)]),
    helixAngle: random.pick([0, random.between(-45, 45)]),
    faceWidth: module * random.logBetween(0.5, 60),
    thinning: module * random.pick([0, random.between(0, 0.3)]),
    rack: {
      addendum: random.pick([1, random.between(0.4, 1.4)]),
      dedendum: random.pick([1.25, random.between(0.8, 1.7)]),
      tipRadius: random.pick([0, 0.38, random.between(0, 0.5)]),
    },
  };
  const count = () => Math.round(random.logBetween(5, random.pick([30, 2000])));
  const first = { teeth: count(), shift: random.between(-0.8, 1.2) };
  const second = random.chance(0.4)
    ? {
        teeth: first.teeth + random.pick([1, 2, count()]),
        shift: first.shift + random.between(-0.3, 1),
        internal: true,
      }
    : { teeth: count(), shift: random.between(-0.8, 1.2) };
  const tight = pairOf(system, first, second);
  const slack = random.pick([0, 0, random.between(0, 2.5)]) * module;
  return pairOf(system, first, second, tight.centerDistance + tight.gears[1].sign * slack);
}

function wildMeshes(seed, count) {
  const random = seeded(seed);
  const meshes = [];
  while (meshes.length < count) {
    let pair;
    try {
      pair = wildPair(random);
    } catch (error) {
      if (error instanceof ToothError) continue;
      throw error;
    }
    const gearInput = (gear) => ({
      material: random.pick(MATERIALS),
      cycles: random.pick([0, random.logBetween(1, 1e12)]),
      boreDiameter: random.pick([undefined, gear.rootDiameter * random.between(0, 1.1)]),
      webThickness: random.pick([undefined, pair.faceWidth * random.between(0.05, 1.5)]),
    });
    meshes.push(
      meshOf(pair, {
        method: random.pick(RATING_METHODS),
        flank: random.pick(["drive", "coast"]),
        torque: random.chance(0.03)
          ? 0
          : (random.logBetween(0.1, 5000) * pair.faceWidth * pair.gears[0].diameter) / 2000,
        speed: random.chance(0.03) ? 0 : random.logBetween(1e-6, 1e5),
        quality: random.integer(1, 12),
        viscosity: random.logBetween(5, 3000),
        roughness: { flank: random.between(0, 30), root: random.between(0, 100) },
        herringbone: random.chance(0.2),
        tipRelief: random.pick([undefined, 0, 30]),
        leadCorrection: random.pick(LEAD_CORRECTIONS),
        planetary: random.pick([undefined, { planets: 3, planet: 0 }]),
        gears: pair.gears.map(gearInput),
      }),
    );
  }
  return meshes;
}

describe("any pair that can be made", () => {
  const rated = wildMeshes(6336, 12_000).map((input) => ({ input, rating: rateMesh(input) }));
  const contactOf = (input) => input.pair[input.flank];
  const describeMesh = ({ input }) =>
    JSON.stringify([input.method, input.flank, input.pair.gears.map((gear) => gear.spec)]);
  const expectNone = (isWrong) => expect(rated.filter(isWrong).slice(0, 2).map(describeMesh)).toEqual([]);

  it("is sampled in its awkward corners", () => {
    const count = (test) => rated.filter(({ input }) => test(input.pair, contactOf(input))).length;
    expect(count((_, contact) => contact.pathLength === 0)).toBeGreaterThan(50);
    expect(count((_, contact) => contact.transverseRatio > 2.5)).toBeGreaterThan(20);
    expect(count(({ gears }) => gears[0].drive.undercut && gears[0].spec.teeth <= 6)).toBeGreaterThan(50);
    expect(count(({ gears, internal }) => internal && gears[1].spec.teeth === gears[0].spec.teeth + 1)).toBeGreaterThan(
      50,
    );
  });

  it("has finite figures, each with an entry in its symbol table", () => {
    const sound = (figures, table) =>
      Object.entries(figures).every(
        ([symbol, value]) =>
          value === undefined || (symbol in table && Number.isFinite(value) && (value >= 0 || symbol === "alpha_Fen")),
      );
    expectNone(
      ({ input, rating }) =>
        !sound(rating.mesh, meshSymbols(input.method)) ||
        !rating.gears.every((gear) => sound(gear, gearSymbols(input.method))),
    );
  });

  it("has no load factor under 1", () => {
    expectNone(
      ({ rating: { mesh } }) => Math.min(mesh.K_V, mesh.K_Hbeta, mesh.K_Halpha, mesh.K_Fbeta, mesh.K_Falpha) < 1,
    );
  });

  it("is never rated below the Hertz pressure of its load shared evenly over all its lines of contact", () => {
    expectNone(({ input, rating }) => {
      const { pair, flank } = input;
      const { rootRoll, tipRoll, transverseRatio, pathLength } = contactOf(input);
      if (pathLength === 0) return false;
      // The curvature is least at one end of the path, or on an external pair where the two radii are equal.
      const middle = Math.min(tipRoll[0], Math.max(rootRoll[0], (rootRoll[0] + tipRoll[1]) / 2));
      const curvature = pair.internal
        ? 1 / tipRoll[0] - 1 / rootRoll[1]
        : 1 / middle + 1 / (rootRoll[0] + tipRoll[1] - middle);
      const { baseDiameter, baseHelixAngle } = pair.gears[0][flank];
      const lineLoad = (2000 * input.torque) / baseDiameter / (pair.faceWidth * Math.max(1, transverseRatio));
      const hertz = rating.mesh.Z_E * Math.sqrt(lineLoad * curvature * Math.cos(baseHelixAngle));
      return Math.max(...rating.gears.map((gear) => gear.sigma_H)) < 0.98 * hertz;
    });
  });

  it("is never rated below the plain shear of its load spread over every tooth in contact", () => {
    expectNone(({ input, rating }) =>
      rating.gears.some((gear, side) => {
        const { faceWidth, module } = input.pair.gears[side].spec;
        return gear.sigma_F < rating.mesh.F_t / (faceWidth * Math.PI * module);
      }),
    );
  });

  it("is marked out of range when its contact is interrupted, and has no safety when there is none", () => {
    expectNone(({ input, rating }) => {
      const { transverseRatio } = contactOf(input);
      const marked = ratingNotes(input, rating).gears.every(
        ({ S_H, S_F }) => S_H?.mark === "outOfRange" && S_F?.mark === "outOfRange",
      );
      return (
        (transverseRatio < 1 && !marked) ||
        (transverseRatio === 0 && rating.gears.some((gear) => gear.S_H + gear.S_F > 0))
      );
    });
  });
});

it("rates a pair alike whichever gear comes first", () => {
  const random = seeded(3);
  for (let i = 0; i < 200; i++) {
    const system = { module: 4, faceWidth: 40, helixAngle: random.pick([0, 8, 25]), coastAngle: random.pick([20, 26]) };
    const teeth = [random.integer(14, 30), random.integer(31, 120)];
    const specs = teeth.map((count) => ({ teeth: count, shift: random.between(0, 0.3) }));
    const gears = teeth.map(() => ({ material: random.pick(MATERIALS), cycles: random.logBetween(1e3, 1e10) }));
    const duty = {
      method: random.pick(RATING_METHODS),
      misalignment: { diameter: 40, span: 200, offset: 30, K_prime: 0.48 },
    };
    const ratio = teeth[1] / teeth[0];
    const forward = rateMesh(meshOf(pairOf(system, ...specs), { ...duty, gears }));
    const backward = rateMesh(
      meshOf(pairOf(system, ...specs.toReversed()), {
        ...duty,
        gears: gears.toReversed(),
        torque: -300 * ratio,
        speed: -1000 / ratio,
      }),
    );
    for (const side of [0, 1]) {
      expect(backward.gears[1 - side].S_H).toBeCloseTo(forward.gears[side].S_H, 8);
      expect(backward.gears[1 - side].S_F).toBeCloseTo(forward.gears[side].S_F, 8);
    }
  }
});
