/** The solid elements against closed formulas, and against the elements round an axis. */
import { expect, test } from "vitest";
import { greatest } from "../../geometry/numeric.ts";
import { cylinder, prism } from "../../geometry/shapes/primitives.ts";
import { arc, circle, line, polygon } from "../../geometry/shapes/segments.ts";
import { notchConcentration } from "../../src/analysis/fem/notch.ts";
import { peaksOf } from "../../src/analysis/solid/figures.ts";
import { endAt, solveBody, STEEL } from "./bodies.ts";

const { elasticModulus: E, poissonRatio: nu } = STEEL;
const G = E / (2 + 2 * nu);
const rectangle = (x, y) =>
  polygon([
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ]);
const worst = (nodes, ratioOf) => greatest(nodes, (node) => Math.abs(ratioOf(node) - 1));
const onEnd = (z, force, moment = [0, 0, 0]) => ({
  ...endAt(z, 1),
  wrench: { force, moment: [moment[0] - z * force[1], moment[1] + z * force[0], moment[2]] },
});

test("the patch test: an even pull gives that stress at every node of an irregular mesh", () => {
  const { nodes } = solveBody(prism(rectangle(10, 7), 25), [onEnd(25, [0, 0, 100 * 20 * 14])], { tolerance: 1e-10 });
  expect(nodes.length).toBeGreaterThan(2000);
  expect(
    greatest(nodes, ({ tensor }) => greatest([0, 1, 2, 3, 4, 5], (k) => Math.abs(tensor[k] - (k === 2 ? 100 : 0)))),
  ).toBeLessThan(1e-4);
  const exact = ([x, y, z]) => [(-nu * 100 * x) / E, (-nu * 100 * y) / E, (100 * z) / E];
  expect(greatest(nodes, ({ at, moved }) => Math.hypot(...exact(at).map((size, k) => size - moved[k])))).toBeLessThan(
    1e-9,
  );
});

test("a cantilever bends as Timoshenko's beam does, within 1 %", () => {
  const [length, force, inertia] = [200, 500, (10 * 20 ** 3) / 12];
  const { nodes, solved } = solveBody(prism(rectangle(5, 10), length), [onEnd(length, [0, force, 0])]);
  const tip = (force * length ** 3) / (3 * E * inertia) + (1.2 * force * length) / (G * 200);
  expect(
    worst(
      nodes.filter(({ at }) => at[2] > length - 1e-6),
      ({ moved }) => moved[1] / tip,
    ),
  ).toBeLessThan(0.01);
  const outer = nodes.filter(({ at }) => at[1] < -9.999 && at[2] > 30 && at[2] < 120);
  expect(worst(outer, ({ at, tensor }) => tensor[2] / ((force * (length - at[2]) * 10) / inertia))).toBeLessThan(0.01);
  expect(solved.imbalance).toBeLessThan(1e-3);
  expect(solved.reactions[0].force[1]).toBeCloseTo(-force, 1);
});

test("a shaft twists as Saint-Venant's does, within 1 %", () => {
  const [torque, polar] = [1e5, (Math.PI * 20 ** 4) / 32];
  const { nodes } = solveBody(cylinder(20, 80), [onEnd(80, [0, 0, 0], [0, 0, torque])]);
  const skin = nodes.filter(({ at }) => Math.hypot(at[0], at[1]) > 9.9 && at[2] > 20);
  expect(
    worst(skin, ({ at, moved }) => Math.hypot(...moved) / ((torque * at[2] * Math.hypot(at[0], at[1])) / (G * polar))),
  ).toBeLessThan(0.01);
  expect(
    worst(skin, ({ at, stress }) => stress / ((Math.sqrt(3) * torque * Math.hypot(at[0], at[1])) / polar)),
  ).toBeLessThan(0.01);
});

test("a thick ring swells as Lamé's does, within 1 %", () => {
  const [a, b, height, pressure] = [20, 40, 12, 50];
  // A pressure has no resultant, so it is given as the pushes on the two halves of each of two diameters.
  const inBore = (point) => Math.hypot(point[0], point[1]) < 1.01 * a;
  const loads = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ].map(([x, y]) => {
    const force = [x, y, 0].map((part) => part * pressure * a * height * (4 / 3));
    return {
      name: "Pressure",
      at: [0, 0, height / 2],
      pressed: true,
      // With the cosine of a pressed load, these weights add up to an even pressure.
      region: (point, normal) =>
        Number(inBore(point) && Math.abs(normal[2]) < 0.1) * Math.max(0, -(x * normal[0] + y * normal[1])),
      wrench: { force, moment: [(-height / 2) * force[1], (height / 2) * force[0], 0] },
    };
  });
  const { nodes } = solveBody(prism(circle(2 * b), height, [circle(2 * a)]), loads, { fineness: 1.5 });
  const factor = (pressure * a ** 2) / (b ** 2 - a ** 2);
  const radiusOf = ({ at }) => Math.hypot(at[0], at[1]);
  const swelling = (r) => (factor * ((1 - nu) * r + ((1 + nu) * b ** 2) / r)) / E;
  expect(worst(nodes, (node) => Math.hypot(node.moved[0], node.moved[1]) / swelling(radiusOf(node)))).toBeLessThan(
    0.01,
  );
  const bore = nodes.filter((node) => radiusOf(node) < 1.001 * a);
  const hoop = ({ at: [x, y], tensor }) =>
    (tensor[0] * y * y + tensor[1] * x * x - 2 * tensor[3] * x * y) / (x * x + y * y);
  expect(
    bore.reduce((total, node) => total + hoop(node), 0) / bore.length / (factor * (1 + b ** 2 / a ** 2)),
  ).toBeCloseTo(1, 1.7);
});

test.each([
  [30, 40, 2],
  [50, 60, 1],
  [20, 24, 0.4],
])("a shoulder from Ø%d to Ø%d with R%d peaks within 5 % of the elements round its axis", (diameter, outer, radius) => {
  const [small, large] = [diameter / 2, outer / 2];
  const [from, to] = [-1.5 * outer, 2 * diameter];
  const corners = [
    [small, to],
    [0, to],
    [0, from],
    [large, from],
    [large, 0],
    [small + radius, 0],
  ];
  const fillet = arc(radius, 1.5 * Math.PI, Math.PI, [small + radius, radius]);
  const segments = [
    ...corners.slice(1).map((corner, i) => line(corners[i], corner)),
    fillet,
    line([small, radius], corners[0]),
  ];
  const modulus = (Math.PI * diameter ** 3) / 32;
  const [bending, torsion] = notchConcentration({ kind: "shoulder", z: 0, diameter, outer, radius }, STEEL);
  const under = (moment) =>
    solveBody({ kind: "revolution", profile: { segments } }, [onEnd(to, [0, 0, 0], moment)], { from });
  const twisted = peaksOf(under([0, 0, 2 * modulus]).solved);
  expect(twisted.peak.doubt).toBe("none");
  expect(Math.abs(twisted.peak.stress / (Math.sqrt(3) * torsion) - 1)).toBeLessThan(0.05);
  // The factor of bending is that of the first principal stress, which lies in the plane through the axis.
  const bent = under([modulus, 0, 0]);
  const principal = ({ at: [x, y], tensor: [xx, yy, zz, xy, yz, zx] }) => {
    const [cos, sin] = [x, y].map((size) => size / Math.hypot(x, y));
    const [radial, shear] = [xx * cos * cos + yy * sin * sin + 2 * xy * cos * sin, zx * cos + yz * sin];
    return Math.abs(radial + zz) / 2 + Math.hypot((radial - zz) / 2, shear);
  };
  const { at } = peaksOf(bent.solved).peak;
  const near = bent.nodes.filter((node) => Math.hypot(...node.at.map((size, k) => size - at[k])) < radius / 2);
  expect(Math.abs(greatest(near, principal) / bending - 1)).toBeLessThan(0.05);
});

test("a sharp shoulder's peak is marked, and the clear one is lower", () => {
  const layers = [
    { shape: cylinder(40, 30), z: 0 },
    { shape: cylinder(20, 40), z: 30 },
  ];
  const { peak, clear } = peaksOf(solveBody({ kind: "stack", layers }, [onEnd(70, [0, 0, 0], [1e5, 0, 0])]).solved);
  expect([peak.doubt, clear.doubt]).toEqual(["sharp corner", "none"]);
  expect(Math.abs(peak.at[2] - 30)).toBeLessThan(1);
  expect(clear.stress).toBeLessThan(peak.stress);
});
