import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { previewMesh } from "../../geometry/preview/preview.ts";
import { cylinder } from "../../geometry/shapes/primitives.ts";
import { FIT_TEST, fitTestMesh, shaved } from "../../src/export/print-kit/fits.ts";
import { printKit } from "../../src/export/print-kit/kit.ts";
import { ratedTorque } from "../../src/export/print-kit/rated-torque.ts";
import { exportPrintKit, readExample, solve } from "../../src/index.ts";
import { run, scratchFolder } from "../support/command.ts";
import { refusal, resultsOf } from "../support/designs.ts";
import { requireProgram } from "../support/freecad.ts";
import { boundsOf, leaksOf, readStl, volumeOf } from "../support/meshes.ts";
import { SWEEPS } from "../support/sweeps.ts";
import { PRINTED_CYCLOID } from "./designs.ts";

const folder = scratchFolder();
const design = readExample("printed-actuator");
const train = solve(design);
const boughtIn = ({ assembly }) => assembly.parts.flatMap(({ designation }) => designation ?? []);

test("a design with a printed housing gives the drive itself, with a list to buy", () => {
  const kit = printKit(train);
  expect([kit.options.build, kit.scale, kit.warnings, kit.replaced]).toEqual(["actuator", 1, [], []]);
  expect(boughtIn(kit).join("\n")).toMatch(/Dowel ISO 8734 6×\d+[^]*Heat-set insert M3[^]*ISO 4762 M3×\d+/);
  expect(kit.assembly.parts.filter(({ designation, material }) => !designation && material.metallic)).toEqual([]);
  expect(printKit(train, { build: "model" }).assembly.parts.map(({ id }) => id)).toContain("stand.crank");
});

test("an older design becomes an actuator round its own bearings, and says what it loses", () => {
  const kit = printKit(solve(PRINTED_CYCLOID), { motor: "NEMA 17" });
  expect(boughtIn(kit)).toEqual(expect.arrayContaining(["61800", "61803", "61805"]));
  expect(kit.replaced).toEqual(["shafts[0].end is not kept: the motor's shaft is the input."]);
  expect(kit.warnings.join()).not.toMatch(/Way in|Held in place/i);
});

test("what cannot be an actuator is refused by its option", () => {
  const helical = solve(readExample("helical-reducer"));
  expect(refusal(() => printKit(helical, { build: "actuator" }))).toMatch(/^motor: is needed/);
  expect(refusal(() => printKit(helical, { motor: "NEMA 17" }))).toMatch(/^build: .*not possible/);
  expect(refusal(() => printKit(train, { build: "actuator", scale: 2 }))).toMatch(/^scale: .*full size/);
  expect(refusal(() => printKit(train, { material: "POM" }))).toMatch(/^material: /);
});

test("with a printer's play it passes at the torque that it is said to hold, and fails a little above", () => {
  const { input, output, limit } = ratedTorque(train);
  const clearance = train.automatic.get("stages[0].clearance") + 0.05;
  const failing = (torque) =>
    resultsOf({
      ...design,
      stages: [{ ...design.stages[0], clearance }],
      duty: { ...design.duty, torque },
    }).checks.flatMap(({ status, id }) => (status === "fail" ? id : []));
  expect(failing(input)).toEqual([]);
  expect(failing(1.05 * input)).toContain(limit.id);
  expect(input).toBeGreaterThanOrEqual(design.duty.torque);
  expect(output / input).toBeLessThan(0.9 * 20);
});

test("the play widens holes and thins walls by the same amount, and keeps heights", () => {
  const ring = previewMesh(cylinder(20, 5, 10));
  const thinned = shaved(ring, 0.1);
  expect(volumeOf(thinned) / volumeOf(ring)).toBeCloseTo((19.8 ** 2 - 10.2 ** 2) / (20 ** 2 - 10 ** 2), 3);
  expect(boundsOf(thinned)[5]).toBe(5);
  expect(leaksOf(thinned)).toBe(0);
});

test("the test print is watertight, with holes of the stated sizes", () => {
  const { peg, plays, pitch, thickness } = FIT_TEST;
  const disc = (diameter) => (Math.PI / 4) * diameter ** 2;
  const bar =
    (pitch * plays.length + 2) * pitch - pitch ** 2 / 32 - plays.reduce((all, play) => all + disc(peg + play), 0);
  expect(leaksOf(fitTestMesh())).toBe(0);
  expect(volumeOf(fitTestMesh()) / (thickness * (bar + 3 * disc(peg)))).toBeCloseTo(1, 2.5);
});

test("its files are watertight, and PrusaSlicer keeps them and its default skirt on the bed", async (context) => {
  requireProgram(context, "prusa-slicer");
  const bed = 180;
  const { files } = await exportPrintKit(train, { bed, play: 0.4 });
  for (const { name, bytes } of files) if (name.endsWith(".stl")) expect(leaksOf(readStl(bytes)), name).toBe(0);
  const sheet = new TextDecoder().decode(files.find(({ name }) => name === "assembly.html").bytes);
  for (const words of [
    /0\.4 mm of play/,
    /should hold about [\d.]+ N·m at the output/,
    /small holes of all discs in line/,
    /Screw for the motor/,
  ])
    expect(sheet).toMatch(words);
  mkdirSync(join(folder, "settings"));
  const plates = files.filter(({ name }) => name.endsWith(".3mf"));
  for (const { name, bytes } of SWEEPS ? plates : plates.slice(-1)) {
    writeFileSync(join(folder, name), bytes);
    // Thick, hollow layers keep it quick.
    const settings = `--datadir settings --bed-shape 0x0,${bed}x0,${bed}x${bed},0x${bed} --dont-arrange --nozzle-diameter 0.8 --layer-height 0.6
      --perimeter-generator classic --perimeters 1 --fill-density 0 --top-solid-layers 0 --bottom-solid-layers 1 --export-gcode --output plate.gcode`;
    const { status, stderr } = await run("prusa-slicer", [...settings.split(/\s+/), name], folder);
    expect(status, stderr).toBe(0);
    const code = readFileSync(join(folder, "plate.gcode"), "utf8");
    expect(code).toMatch(/;TYPE:Skirt/);
    const moves = [...code.matchAll(/^G1 X([-\d.]+) Y([-\d.]+) E/gm)];
    for (const axis of [1, 2]) {
      const places = moves.map((move) => Number(move[axis])).sort((a, b) => a - b);
      expect(places[0], name).toBeGreaterThan(0);
      expect(Math.abs(places[0] + places.at(-1) - bed), name).toBeLessThan(2);
    }
  }
});
