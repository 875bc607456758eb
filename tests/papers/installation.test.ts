/** The installation drawing, and the outside loads that it allows. */
import { describe, expect, test } from "vitest";
import { previewMesh } from "../../geometry/preview/preview.ts";
import { placeMesh } from "../../geometry/shapes/meshes.ts";
import { USUAL } from "../../src/export/drawings/convention.ts";
import { centreOfGravity, installationSheet } from "../../src/export/drawings/installation.ts";
import { mountingFacesOf } from "../../src/export/drawings/mounting-faces.ts";
import { shaftEndsOf } from "../../src/export/drawings/shaft-ends.ts";
import { itemsOf } from "../../src/export/parts-list/items.ts";
import { applyEdits, readExample, solve } from "../../src/index.ts";
import { placeOf } from "../../src/stages/parts/movement.ts";
import { allowedLoads } from "../../src/train/allowed-loads.ts";
import { checksOf } from "../../src/train/examine.ts";
import { isMet } from "../../src/checks/findings.ts";
import { partsOf } from "../../src/train/parts.ts";
import { designOf, pairOf } from "../support/designs.ts";
import { trianglesOf } from "../support/meshes.ts";
import { wordsOn } from "../support/sheets.ts";

const meshOf = (instance) => placeMesh(previewMesh(instance.part.shape), placeOf(instance));
const solved = async (name) => solve(await readExample(name));

describe.each(["conveyor-reducer", "servo-gearhead", "bevel-helical"])("%s", async (name) => {
  const train = await solved(name);
  const items = itemsOf(train, 0);
  const [input, output] = shaftEndsOf(train);

  test("has a hole of the stated size at each place of each mounting face", () => {
    const points = partsOf(train, 0).instances.flatMap((one) =>
      one.part.role === "housing" ? [meshOf(one).positions] : [],
    );
    const faces = mountingFacesOf(train, input);
    expect(faces.length).toBeGreaterThan(0);
    for (const { places, normal, bolt, hole } of faces)
      for (const place of places) {
        let nearest = Infinity;
        for (const positions of points)
          for (let i = 0; i < positions.length; i += 3) {
            const arm = place.map((at, k) => positions[i + k] - at);
            if (Math.abs(arm.reduce((along, size, k) => along + size * normal[k], 0)) < 0.01)
              nearest = Math.min(nearest, Math.hypot(...arm));
          }
        expect(2 * nearest).toBeCloseTo(hole ?? bolt, 1);
      }
  });

  test("ties every foot hole to the output", () => {
    const words = wordsOn({ marks: installationSheet(train, items, USUAL).draw(1) }).map(Number);
    const feet = partsOf(train, 0).housings.flatMap(({ footHoles }) => footHoles);
    const places = mountingFacesOf(train, input).flatMap((face) => (face.name === "Feet" ? face.places : []));
    expect(places).toHaveLength(feet.length);
    for (const place of places)
      for (const axis of [0, 1, 2])
        expect(words).toContainEqual(expect.closeTo(Math.abs(place[axis] - output.tip[axis]), 2));
  });

  test("has its centre of gravity where the tetrahedra of its meshes put it", () => {
    const [moment, { at, mass }] = [[0, 0, 0], centreOfGravity(items)];
    let total = 0;
    for (const one of partsOf(train, 0).instances)
      for (const [a, b, c] of trianglesOf(meshOf(one))) {
        const volume =
          (a[0] * (b[1] * c[2] - b[2] * c[1]) -
            a[1] * (b[0] * c[2] - b[2] * c[0]) +
            a[2] * (b[0] * c[1] - b[1] * c[0])) /
          6;
        const weight = 1e-9 * one.part.material.density * volume;
        total += weight;
        for (const k of [0, 1, 2]) moment[k] += (weight * (a[k] + b[k] + c[k])) / 4;
      }
    const size = Math.hypot(...output.tip.map((end, k) => end - input.tip[k]));
    expect(Math.hypot(...at.map((place, k) => place - moment[k] / total)) / size).toBeLessThan(0.015);
    expect(mass / total).toBeCloseTo(1, 1);
  });
});

describe("the allowed outside loads", () => {
  const shaft = { size: 30, supports: [{ bearing: "6206" }, { bearing: "6206" }] };
  const design = designOf(pairOf({ teeth: 19 }, { teeth: 47 }), {
    format: 2,
    duty: { power: 3, speed: 1000 },
    shafts: [{}, shaft],
  });
  const { radial, axial } = allowedLoads(solve(design)).find(({ end }) => end === "output");
  const missedUnder = (...loads) =>
    checksOf(solve(applyEdits(design, [{ path: ["shafts", 1, "loads"], value: loads }])), "unproved")
      .filter((check) => !isMet(check) && check.id !== "bearing-minimum-load")
      .map(({ subject, id }) => `${subject} ${id}`);
  const before = missedUnder();
  const news = (loads) => loads.flatMap((load) => missedUnder(load)).filter((one) => !before.includes(one));
  const around = (force) => [0, 90, 180, 270].map((angle) => ({ radial: force, angle }));

  test("bring no new warning when the design states them", () => {
    expect(Math.min(radial, axial)).toBeGreaterThan(100);
    expect(news([...around(radial), { axial }, { axial: -axial }])).toEqual([]);
  });

  test("are not far too cautious", () => {
    expect(news(around(2 * radial))).not.toEqual([]);
    expect(news([{ axial: 2 * axial }, { axial: -2 * axial }])).not.toEqual([]);
  });

  test("are none on a shaft that already fails, and the plate says so", () => {
    const train = solve(applyEdits(design, [{ path: ["duty", "power"], value: 60 }]));
    expect(allowedLoads(train).at(-1)).toMatchObject({ radial: 0, axial: 0 });
    expect(JSON.stringify(installationSheet(train, itemsOf(train, 0), USUAL).tables[0].rows[0])).toContain("Not fit");
  });
});
