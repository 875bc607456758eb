/** The preview, the probe and the plain body of each kind, and what cannot be made. */
import { describe, expect, test } from "vitest";
import { bevelBlank, bevelSolid } from "../../../geometry/angular/bevel-solid.ts";
import { rackSolid } from "../../../geometry/angular/rack-solid.ts";
import { wheelBlank, wheelSolid, wormSolid } from "../../../geometry/angular/worm-solid.ts";
import { radians } from "../../../geometry/numeric.ts";
import { previewMesh } from "../../../geometry/preview/preview.ts";
import { boxRoundCells, cellsOf, followRay, metalAt } from "../../../geometry/probe/cells.ts";
import { IDENTITY } from "../../../geometry/shapes/frame.ts";
import { massProperties } from "../../../geometry/shapes/mass.ts";
import { circle } from "../../../geometry/shapes/segments.ts";
import { toothless } from "../../../src/export/drawings/teeth.ts";
import { boundsOf, foldedShare, leaksOf, volumeOf } from "../../support/meshes.ts";
import { seeded } from "../../support/random.ts";
import { scoped, solidsWithin } from "../../support/shrunk-solids.ts";
import { bevelOf, rackOf, STRAIGHT, wormOf } from "./pairs.ts";
import { PARTS } from "./parts.ts";

const id = "gear";

describe.each(Object.entries(PARTS))("a %s", (_name, shape) => {
  const [tips, roots] = ["tipDiameter", "cutRootDiameter"].map((level) => toothless(shape, [], level));
  const volume = massProperties(shape).volume;

  test("has a closed preview, and so have its plain bodies, which lie on either side of it", () => {
    for (const one of [shape, tips, roots]) {
      const mesh = previewMesh(one);
      expect(leaksOf(mesh)).toBe(0);
      expect(foldedShare(mesh)).toBeLessThan(1e-3);
      expect(Math.abs(volumeOf(mesh) / massProperties(one).volume - 1)).toBeLessThan(0.004);
    }
    const [least, most] = [roots, tips].map((one) => massProperties(one).volume);
    expect(Math.abs((volume - least) / (most - least) - 0.5)).toBeLessThan(0.15);
  });

  test("is probed as its root body, with a band of teeth that fills its blank", () => {
    const cells = cellsOf(shape, IDENTITY);
    const { low, high } = boxRoundCells(cells);
    boundsOf(previewMesh(tips)).forEach((bound, k) => expect(Math.abs(bound - [...low, ...high][k])).toBeLessThan(0.1));
    // Rays along x through the box, each of which stands for an equal share of it.
    const [count, length, random] = [50, high[0] - low[0] + 2, seeded(1)];
    const area = ((high[1] - low[1]) * (high[2] - low[2])) / count ** 2;
    const found = { body: 0, teeth: 0 };
    for (let i = 0; i < count ** 2; i++) {
      const shares = [i % count, Math.floor(i / count)].map((k) => (k + random.between(0, 1)) / count);
      const from = [low[0] - 1, ...shares.map((share, k) => low[k + 1] + share * (high[k + 1] - low[k + 1]))];
      followRay(cells, from, [1, 0, 0], length, (start, end, { body }) => {
        found[body.teeth === id ? "teeth" : "body"] += (end - start) * area;
        return false;
      });
    }
    const [least, most] = [roots, tips].map((one) => massProperties(one).volume);
    expect(found.body / least).toBeCloseTo(1, 1);
    expect(found.teeth / (most - least)).toBeCloseTo(1, 1);
  });
});

test("the probe follows the slant of a helical rack, but not in its holes", () => {
  const cells = cellsOf(PARTS["helical rack with holes"], IDENTITY);
  const isMetal = (point) => metalAt(cells, point) !== undefined;
  expect([1, 19].map((z) => isMetal([0, 5, z]))).toEqual([true, false]);
  expect([1, 19].flatMap((z) => [22.9, 23.1].map((x) => isMetal([x, 8, z])))).toEqual([false, true, false, true]);
});

test.each(["spiral pinion with a keyway", "bored ZN worm of five starts", "helical rack with holes"])(
  "the judge of clashes shrinks a %s by its margin",
  (name) => {
    scoped((keep) => {
      const [outer, inner] = [0.015, 0.045].map((margin) => solidsWithin(margin, keep)(PARTS[name]));
      expect((outer.volume() - inner.volume()) / (0.03 * outer.surfaceArea())).toBeCloseTo(1, 1);
    });
  },
);

test("a bevel blank has the crown, the apex and the flats that it reports", () => {
  const pair = bevelOf();
  // ISO 23509:2016, annex F.2: d_ae and t_xo.
  [
    [75.324, 86.324],
    [178.288, 29.808],
  ].forEach(([diameter, toCrown], index) => {
    const blank = bevelBlank(pair, index);
    const { positions } = previewMesh(bevelSolid(pair, index, { id }));
    const points = Array.from({ length: positions.length / 3 }, (_, i) => ({
      diameter: 2 * Math.hypot(positions[3 * i], positions[3 * i + 1]),
      z: positions[3 * i + 2],
    })).sort((a, b) => b.diameter - a.diameter);
    expect(points[0].diameter).toBeCloseTo(diameter, 2);
    expect(blank.apex - points[0].z).toBeCloseTo(toCrown, 2);
    expect(points.find(({ z }) => z === 0).diameter).toBeCloseTo(blank.backDiameter, 3);
    expect(points.find(({ z }) => z === Math.fround(blank.height)).diameter).toBeCloseTo(blank.toeDiameter, 3);
    expect(points.reduce((most, { z }) => Math.max(most, z), 0)).toBeCloseTo(blank.reach, 3);
    expect(leaksOf(previewMesh(bevelSolid(pair, index, { id, holes: [circle(blank.largestBore)] })))).toBe(0);
  });
});

describe("what cannot be made is refused", () => {
  const refusal = (input) => expect.objectContaining({ name: "ToothError", input });

  test("teeth that come to a point, and slots that close", () => {
    const pointed = bevelOf({ ...STRAIGHT, teeth: [8, 30], faceWidth: 15, shift: 0.9 });
    expect(() => bevelSolid(pointed, 0, { id })).toThrow(refusal("shift"));
    const steep = { pressureAngle: radians(36) };
    expect(() => bevelSolid(bevelOf({ ...STRAIGHT, ...steep }), 1, { id })).toThrow(refusal("pressureAngle"));
    expect(() => wormSolid(wormOf(steep), { id })).toThrow(refusal("pressureAngle"));
    expect(() => wheelSolid(wormOf({ teeth: 10, shift: 1 }), { id })).toThrow(refusal("shift"));
    expect(() => rackSolid(rackOf({}, { thinning: 1.8 }).rack, { id })).toThrow(refusal("pressureAngle"));
  });

  test("a wheel that is wider than its hob can cut, with a width that works", () => {
    const { widestFace } = wheelBlank(wormOf());
    expect(() => wheelSolid(wormOf({ faceWidth: widestFace + 0.01 }), { id })).toThrow(refusal("faceWidth"));
    expect(leaksOf(previewMesh(wheelSolid(wormOf({ faceWidth: widestFace - 0.01 }), { id })))).toBe(0);
  });

  test("pointed horns at a stated outside diameter; an automatic one is turned down", () => {
    const horned = { teeth: 14, shift: 0.5, starts: 4 };
    const pair = wormOf(horned);
    const { outsideDiameter } = wheelBlank(pair);
    expect(outsideDiameter).toBeLessThan(pair.wheel.outsideDiameter);
    expect(wheelBlank(wormOf({ ...horned, outsideDiameter })).outsideDiameter).toBe(outsideDiameter);
    const stated = wormOf({ ...horned, outsideDiameter: pair.wheel.outsideDiameter });
    expect(() => wheelBlank(stated)).toThrow(refusal("tipDiameter"));
  });

  test("holes that break out", () => {
    const holes = [circle(bevelBlank(bevelOf(), 0).toeDiameter + 0.01)];
    expect(() => bevelSolid(bevelOf(), 0, { id, holes })).toThrow("must lie within");
    expect(() => wormSolid(wormOf(), { id, holes: [circle(27)] })).toThrow("must lie within Ø26.4");
    expect(() => rackSolid(rackOf().rack, { id, holes: [circle(6, [20, 13])] })).toThrow(
      "between its back and its roots",
    );
  });
});
