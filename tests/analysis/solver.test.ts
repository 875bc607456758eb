import { expect, test } from "vitest";
import { circular, straight } from "../../src/analysis/fem/boundary.ts";
import { plane } from "../../src/analysis/fem/elasticity.ts";
import { meshRegion, nodesOn } from "../../src/analysis/fem/mesh.ts";
import { notchConcentration } from "../../src/analysis/fem/notch.ts";
import { solverFor, tractionOn } from "../../src/analysis/fem/solver.ts";
import { STEEL } from "./models.ts";

const { elasticModulus: E, poissonRatio: nu } = STEEL;
const thin = plane(STEEL, "stress");
const off = (value, expected) => Math.abs(value / expected - 1);

function rectangle(width, height, sizes) {
  const corners = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  const tags = ["bottom", "right", "top", "left"];
  return meshRegion(
    corners.map((corner, i) => ({ at: straight(corner, corners[(i + 1) % 4]), size: sizes[i], tag: tags[i] })),
  );
}
const nodeAt = ({ nodes }, x, y) => nodes.findIndex((node) => Math.hypot(node[0] - x, node[1] - y) < 1e-9);

test("a patch of uneven elements carries a uniform stress exactly", () => {
  const mesh = rectangle(3, 2, [0.2, 0.9, 0.5, 0.33]);
  const [origin, corner] = [nodeAt(mesh, 0, 0), nodeAt(mesh, 3, 0)];
  const { solve, stressAt } = solverFor(
    mesh,
    thin,
    (node, freedom) => node === origin || (node === corner && freedom === 1),
  );
  const tractions = { right: [70, 30], left: [-70, -30], top: [30, -20], bottom: [-30, 20] };
  const moved = solve(
    Object.entries(tractions)
      .map(([tag, traction]) => tractionOn(mesh, thin, tag, () => traction))
      .reduce((total, forces) => total.map((force, i) => force + forces[i])),
  );
  const errors = mesh.nodes.flatMap((_, node) =>
    stressAt(moved, node).map((stress, i) => Math.abs(stress - [70, -20, 30][i])),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-7);
  expect(moved[2 * corner]).toBeCloseTo((3 * (70 + 20 * nu)) / E, 12);
});

test("a model that is not held is refused", () => {
  const mesh = rectangle(1, 1, [1, 1, 1, 1]);
  expect(() => solverFor({ ...mesh, nodes: mesh.nodes.map(([x, y]) => [-x, y]) }, thin, () => true)).toThrow(
    "inside out",
  );
  expect(() => solverFor(mesh, { ...thin, moduli: thin.moduli.map((row) => row.map(() => 0)) }, () => false)).toThrow(
    "not held",
  );
});

test("a cantilever bends as Timoshenko's beam does", () => {
  const mesh = rectangle(20, 2, [0.5, 0.5, 0.5, 0.5]);
  const held = new Set(nodesOn(mesh, "left"));
  const { solve, stressAt } = solverFor(mesh, thin, (node) => held.has(node));
  const moved = solve(tractionOn(mesh, thin, "right", ([, y]) => [0, 0.75 * y * (2 - y)]));
  const deflection = 20 ** 3 / (2 * E) + (1.2 * 20 * (1 + nu)) / E;
  expect(off(moved[2 * nodeAt(mesh, 20, 0) + 1], deflection)).toBeLessThan(0.01);
  const node = nodesOn(mesh, "bottom").find((other) => mesh.nodes[other][0] >= 10);
  expect(off(stressAt(moved, node)[0], 1.5 * (20 - mesh.nodes[node][0]))).toBeLessThan(0.01);
});

test("a hole in a wide plate triples the stress, as Kirsch found", () => {
  const line = (from, to, tag) => ({ at: straight(from, to), size: 10, tag });
  const mesh = meshRegion([
    line([1, 0], [60, 0], "bottom"),
    line([60, 0], [60, 60], "right"),
    line([60, 60], [0, 60]),
    line([0, 60], [0, 1], "left"),
    { at: circular([0, 0], 1, Math.PI / 2, 0), size: 0.05 },
  ]);
  const held = ["left", "bottom"].map((tag) => new Set(nodesOn(mesh, tag)));
  const { solve, stressAt } = solverFor(mesh, thin, (node, freedom) => held[freedom].has(node));
  const moved = solve(tractionOn(mesh, thin, "right", () => [1, 0]));
  expect(off(stressAt(moved, nodeAt(mesh, 0, 1))[0], 3)).toBeLessThan(0.01);
  expect(off(stressAt(moved, nodeAt(mesh, 1, 0))[1], -1)).toBeLessThan(0.01);
});

test.each([
  ["DIN 743 Beiblatt 1", { diameter: 42, outer: 50, radius: 5 }, [1.557, 1.283]],
  ["Shigley's example 7-1", { diameter: 27.94, outer: 41.91, radius: 2.794 }, [1.68, 1.42]],
])("the shoulder of %s has the published factors within a tenth", (_, sizes, published) => {
  const factors = notchConcentration({ kind: "shoulder", z: 0, ...sizes }, STEEL);
  factors.forEach((factor, i) => expect(off(factor, published[i])).toBeLessThan(0.1));
});

test("a shallow groove acts as a notch in a half plane: 3.065 in bending, and 2 in torsion", () => {
  const [bending, torsion] = notchConcentration(
    { kind: "groove", z: 0, diameter: 100, outer: 100.2, radius: 0.1 },
    STEEL,
  );
  expect(off(bending, 3.065)).toBeLessThan(0.02);
  expect(off(torsion, 2)).toBeLessThan(0.02);
});
