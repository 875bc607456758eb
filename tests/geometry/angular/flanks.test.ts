/** The flanks of the STL's mesh against closed forms, which are coded here and share nothing with the solids. */
import { describe, expect, test } from "vitest";
import { bevelBlank, bevelSolid } from "../../../geometry/angular/bevel-solid.ts";
import { rackSolid } from "../../../geometry/angular/rack-solid.ts";
import { wheelBlank, wheelSolid, wormSolid } from "../../../geometry/angular/worm-solid.ts";
import { findRoot, radians, range } from "../../../geometry/numeric.ts";
import { gearOutline } from "../../../geometry/profiles/outline.ts";
import { flattenLoop } from "../../../geometry/shapes/flatten.ts";
import { gearOf } from "../../support/gears.ts";
import { seedsOf } from "../../support/sweeps.ts";
import { distanceTo, treeOf } from "./judge.ts";
import { bevelOf, rackOf, randomBevel, randomWorm, STRAIGHT, wormOf } from "./pairs.ts";

const { sin, cos, tan, acos, atan, atan2, hypot, PI } = Math;

/** In modules. */
const TOLERANCE = 0.005;

const within = (angle) => (x, y) => Math.abs(atan2(y, x)) < angle;
const farthest = (tree, points) => Math.max(...points.map((point) => distanceTo(tree, point)));

/** Points of both flanks as a crown gear cuts them, each on a sphere about the apex. */
function crownEnvelope(pair, index) {
  const { pitchAngle, hand, meanThickness, meanAddendum } = pair.gears[index];
  const { pressureAngle, cutterRadius, faceWidth, module } = pair.spec;
  const { meanCone, meanSpiral } = pair;
  const { apex } = bevelBlank(pair, index);
  const cutter = cutterRadius && [meanCone - cutterRadius * sin(meanSpiral), -hand * cutterRadius * cos(meanSpiral)];
  const onFlank = (side, share, height) => {
    const along = (share * faceWidth) / cos(meanSpiral);
    const out = -height * tan(pressureAngle);
    if (!cutter) return { P: [meanCone + along, side * out, height], out: [0, side] };
    const heading = atan2(-cutter[1], meanCone - cutter[0]) - (hand * along) / cutterRadius;
    const radius = cutterRadius + side * hand * out;
    const P = [cutter[0] + radius * cos(heading), cutter[1] + radius * sin(heading), height];
    return { P, out: [side * hand * cos(heading), side * hand * sin(heading)] };
  };
  const deepest = Math.min(0.3 * module, 0.4 * pair.innerCone * tan(pitchAngle) * sin(pressureAngle) ** 2);
  return [-1, 1].flatMap((side) =>
    range(-0.3, 0.3, 0.1).flatMap((share) =>
      [-deepest, -deepest / 2, 0, 0.25 * meanAddendum, 0.5 * meanAddendum].map((height) => {
        const { P, out } = onFlank(side, share, height);
        const n = [out[0] * cos(pressureAngle), out[1] * cos(pressureAngle), sin(pressureAngle)];
        const turn = atan((P[1] * n[2] - P[2] * n[1]) / (P[2] * n[0] - P[0] * n[2]));
        const [x, y] = [P[0] * cos(turn) - P[1] * sin(turn), P[0] * sin(turn) + P[1] * cos(turn)];
        const outwards = x * sin(pitchAngle) + height * cos(pitchAngle);
        const half = meanThickness / cos(meanSpiral) / (2 * meanCone);
        const angle = atan2(y, outwards) + (side * half - turn) / sin(pitchAngle);
        const radius = hypot(outwards, y);
        return [radius * cos(angle), radius * sin(angle), apex - x * cos(pitchAngle) + height * sin(pitchAngle)];
      }),
    ),
  );
}

/** The upper flank of a right-hand thread is z = p·θ + f(r), where f is 0 on the reference cylinder. */
function wormForm({ spec: { module, starts, diameter, form, pressureAngle } }) {
  const [p, lead] = [(module * starts) / 2, atan((module * starts) / diameter)];
  const base = p / tan(acos(cos(lead) * cos(pressureAngle)));
  const onLine = (t) => {
    const v = (-PI * module * cos(lead)) / 4 - t * tan(pressureAngle);
    return [diameter / 2 + t, -v * sin(lead), v * cos(lead)];
  };
  const forms = {
    ZA: (r) => (-r * tan(pressureAngle)) / cos(lead),
    ZI: (r) => -p * (tan(acos(base / r)) - acos(base / r)),
    ZN: (r) => {
      const [x, y, z] = onLine(findRoot((t) => hypot(...onLine(t).slice(0, 2)) - r, -2 * module, 2 * module));
      return z - p * atan2(y, x);
    },
  };
  const start = forms[form](diameter / 2);
  return { p, least: form === "ZI" ? base : 0, f: (r) => forms[form](r) - start };
}

/** Where the hob's point (r, θ) touches the wheel, with the hob on z and the wheel's axis along y. */
function wheelPoint(pair, { p, f }, r, theta, offset) {
  const [a, rolling] = [pair.centerDistance, pair.wheel.diameter / 2];
  const x = r * cos(theta);
  const slope = ((f(r + 1e-5 * r) - f(r - 1e-5 * r)) / (2e-5 * r)) * cos(theta) - (p * sin(theta)) / r;
  const z = (a - rolling - x) / slope;
  const turn = (z - (p * theta + f(r) + offset)) / rolling;
  return [(x - a) * cos(turn) - z * sin(turn), r * sin(theta), (x - a) * sin(turn) + z * cos(turn)];
}

/** Points of the wheel's flank that are within its blank, and that the hob does not cut away at another time. */
function wheelEnvelope(pair) {
  const { module, faceWidth, diameter, hand } = pair.spec;
  const [form, a, rolling] = [wormForm(pair), pair.centerDistance, pair.wheel.diameter / 2];
  const outside = wheelBlank(pair).outsideDiameter / 2;
  const offset = (-PI * module) / 4;
  const isLeft = ([X, y, Z]) =>
    range(-0.7, 0.7, 0.02).every((turn) => {
      const [x, z] = [a + X * cos(turn) + Z * sin(turn), Z * cos(turn) - X * sin(turn)];
      const r = Math.max(form.least, hypot(x, y));
      if (r > pair.hob.tipDiameter / 2) return true;
      return z - rolling * turn > form.p * atan2(y, x) + form.f(r) + offset - 1e-6 * module;
    });
  const inBlank = ([X, y, Z]) =>
    Math.abs(y) < faceWidth / 2 && hypot(X, Z) < outside && hypot(a - hypot(X, Z), y) > pair.wheel.throatRadius;
  return range(-0.9, 0.9, 0.15)
    .map((height) => diameter / 2 + height * module)
    .filter((r) => r > 1.001 * form.least)
    .flatMap((r) => range(-0.9, 0.9, 0.1).map((theta) => wheelPoint(pair, form, r, theta, offset)))
    .filter((point) => inBlank(point) && isLeft(point))
    .flatMap(([X, y, Z]) => [-1, 1].map((side) => [-X, side * Z, faceWidth / 2 + side * hand * y]));
}

describe("bevel flanks", () => {
  test("are the envelope of their crown gear", () => {
    for (const seed of seedsOf(6, 100)) {
      const pair = randomBevel(seed);
      for (const index of [0, 1]) {
        const tree = treeOf(bevelSolid(pair, index, { id: "gear" }), within(1.2));
        expect
          .soft(farthest(tree, crownEnvelope(pair, index)) / pair.meanModule, `seed ${seed}`)
          .toBeLessThan(TOLERANCE);
      }
    }
  });

  test("of straight teeth are as near as an octoid is to the spherical involute", () => {
    const pair = bevelOf({ ...STRAIGHT, module: 3, teeth: [20, 40], faceWidth: 20, backlash: 0 });
    const pitch = pair.gears[0].pitchAngle;
    const base = Math.asin(sin(pitch) * cos(radians(20)));
    const azimuth = (polar) => acos(cos(polar) / cos(base)) / sin(base) - acos(tan(base) / tan(polar));
    expect(azimuth(radians(29.12569)) - azimuth(pitch)).toBeCloseTo(radians(2.63338), 6);
    const { apex } = bevelBlank(pair, 0);
    const points = range(48, 66, 3).flatMap((cone) =>
      range(radians(25.3), radians(29), 0.004).flatMap((polar) =>
        [-1, 1].map((side) => {
          const angle = side * (PI / 40 + azimuth(pitch) - azimuth(polar));
          return [cone * sin(polar) * cos(angle), cone * sin(polar) * sin(angle), apex - cone * cos(polar)];
        }),
      ),
    );
    expect(farthest(treeOf(bevelSolid(pair, 0, { id: "gear" })), points)).toBeLessThan(TOLERANCE * 3);
  });

  test.each([0, 30])(
    "on a slender cone at %i° have the fillet and the undercut of a cylindrical gear",
    (helixAngle) => {
      const spiralAngle = radians(helixAngle);
      const [teeth, shaftAngle, cutterRadius] = [[8, 8], 2e-4, helixAngle ? 1e5 : undefined];
      const changes = { teeth, shaftAngle, spiralAngle, cutterRadius, module: 1 / cos(spiralAngle), faceWidth: 2 };
      const pair = bevelOf({ ...STRAIGHT, ...changes, backlash: 0, toolTipRadius: [0.3, 0.3] });
      const gear = gearOf({ teeth: 8, helixAngle, rack: { tipRadius: 0.3 } });
      expect(gear.drive.undercut).toBe(true);
      const points = flattenLoop(gearOutline(gear), 5e-4).map((point) => [...point, 1]);
      expect(farthest(treeOf(bevelSolid(pair, 0, { id: "gear" })), points)).toBeLessThan(TOLERANCE);
    },
  );

  test("are eased by their crowning at the ends and the tips, and not at the middle", () => {
    const plain = bevelOf();
    const points = crownEnvelope(plain, 0);
    const at = (share, height) => [points[5 * share + height], points[35 + 5 * share + height]];
    const lengthwise = treeOf(bevelSolid(bevelOf({ crowning: 0.2 }), 0, { id: "gear" }));
    expect(farthest(lengthwise, at(3, 2))).toBeLessThan(TOLERANCE * plain.meanModule);
    for (const point of [...at(0, 2), ...at(6, 2)])
      expect(distanceTo(lengthwise, point)).toBeCloseTo(0.2 * 0.6 ** 2, 2);
    const profile = treeOf(bevelSolid(plain, 0, { id: "gear", profileCrowning: 0.2 }));
    expect(farthest(profile, at(3, 2))).toBeLessThan(TOLERANCE * plain.meanModule);
    for (const point of at(3, 4)) expect(distanceTo(profile, point)).toBeGreaterThan(0.2 * 0.5 ** 2);
  });
});

describe("worm flanks", () => {
  test.each([
    ["ZA", 1.4914, -1.4914, 1.2671],
    ["ZI", 1.4127, -1.5386, 1.2537],
    ["ZN", 1.4663, -1.4483, 1.2873],
  ])("the closed form of %s gives its worked figures", (form, low, high, height) => {
    const pair = wormOf({ form });
    const closed = wormForm(pair);
    const found = [closed.f(14), closed.f(22), ...wheelPoint(pair, closed, 20, 0.5, 0)];
    [low, high, -82.445, 9.589, height].forEach((value, i) => expect(Math.abs(found[i] - value)).toBeLessThan(0.001));
  });

  const threadPoints = (pair) => {
    const { module, diameter, hand, length, backlash } = pair.spec;
    const { p, f, least } = wormForm(pair);
    const radii = range(-0.95, 0.95, 0.19).map((height) => diameter / 2 + height * module);
    return radii
      .filter((r) => r > least)
      .flatMap((r) =>
        range(-0.8, 0.8, 0.37).flatMap((theta) =>
          [-1, 1].map((side) => {
            const z = hand * p * theta + side * ((PI * module) / 4 - backlash / 2 + f(r));
            return [r * cos(theta), r * sin(theta), length / 2 + z];
          }),
        ),
      );
  };
  const threadTree = (pair) => treeOf(wormSolid(pair, { id: "worm" }), within(1));
  const wheelTree = (pair) => treeOf(wheelSolid(pair, { id: "wheel" }), within(0.6));

  test("of the worm and of its wheel follow their closed forms", () => {
    for (const seed of seedsOf(6, 100)) {
      const pair = randomWorm(seed);
      const { module } = pair.spec;
      const points = wheelEnvelope(pair);
      expect(points.length).toBeGreaterThan(50);
      expect.soft(farthest(threadTree(pair), threadPoints(pair)) / module, `worm ${seed}`).toBeLessThan(TOLERANCE);
      expect.soft(farthest(wheelTree(pair), points) / module, `wheel ${seed}`).toBeLessThan(TOLERANCE);
    }
  });

  test("of one form are told from those of another", () => {
    const [own, other] = ["ZI", "ZA"].map((form) => wormOf({ form, starts: 3 }));
    expect(farthest(threadTree(own), threadPoints(other))).toBeGreaterThan(2 * TOLERANCE * 4);
    expect(farthest(wheelTree(own), wheelEnvelope(other))).toBeGreaterThan(2 * TOLERANCE * 4);
  });

  test.each([12, 41])("of a ZA wheel of %i teeth are a spur gear's in the middle plane, root and all", (teeth) => {
    const rack = { addendum: 1, dedendum: 1.2, tipRadius: 0.25 };
    const pair = wormOf({ form: "ZA", teeth, rack });
    const gear = gearOf({ teeth, module: 4, pressureAngle: (pair.axialAngle * 180) / PI, rack });
    const points = flattenLoop({ segments: gearOutline(gear).segments }, 1e-4).map((point) => [...point, 15.5]);
    expect(farthest(treeOf(wheelSolid(pair, { id: "wheel" }), within(0.6)), points)).toBeLessThan(TOLERANCE * 4);
  });
});

test.each([0, 25])("a rack at %i° has the basic profile, with its round fillet, square to its teeth", (helixAngle) => {
  const { rack } = rackOf({ helixAngle }, { thinning: 0 });
  const [alpha, beta, radius] = [radians(20), radians(-helixAngle), 0.38 * 2];
  const foot = PI / 2 + 2.5 * tan(alpha) + (radius * (1 - sin(alpha))) / cos(alpha);
  const profile = [
    ...range(-1.9, 2, 0.3).map((height) => [PI / 2 - height * tan(alpha), height]),
    ...range(0, PI / 2 - alpha, 0.1).map((lean) => [foot - radius * sin(lean), radius * (1 - cos(lean)) - 2.5]),
  ];
  const points = profile.flatMap(([across, height]) =>
    [-across, across].map((aside) => [
      (5.5 * 2 * PI) / cos(beta) + aside * cos(beta),
      18 + height,
      10 + aside * sin(beta),
    ]),
  );
  expect(farthest(treeOf(rackSolid(rack, { id: "rack" })), points)).toBeLessThan(TOLERANCE * 2);
});
