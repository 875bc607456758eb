/** A print kit keeps what its design pins, or says what it replaced. */
import { expect, test } from "vitest";
import { printKit } from "../../src/export/print-kit/kit.ts";
import { assemblySheet } from "../../src/export/print-kit/sheet.ts";
import { solve } from "../../src/index.ts";
import { clashesOf } from "../support/assembly-clash.ts";
import { designOf, pairOf } from "../support/designs.ts";

const on = (bearing) => [{ bearing }, { bearing }];
const CYCLOID = solve({
  duty: { torque: 0.25, speed: 600, life: 500 },
  stages: [
    {
      kind: "cycloidal",
      pins: 21,
      pinCircleDiameter: 64,
      pinDiameter: 5,
      eccentricity: 1,
      discWidth: 7,
      material: "PLA",
      bearing: "61803",
      outputPins: 6,
      bolts: { size: 3, count: 6 },
    },
  ],
  shafts: [{ end: { diameter: 5 }, supports: on("61800") }, { supports: on("61805") }],
});

test("pinned bolts and the motor's end stay, and bushes are announced", () => {
  const kit = printKit(CYCLOID);
  expect(kit.train.written.stages[0].bolts).toEqual({ size: 3, count: 6 });
  expect(kit.train.written.shafts[0].end.diameter).toBe(5);
  const sheet = assemblySheet(kit, new Map());
  expect(sheet).toMatch(/<td>6<\/td><td>Buy: ISO 4762 M3×\d+</);
  for (const bearing of ["61803", "61800", "61805"]) expect(sheet).toMatch(new RegExp(`${bearing}.*printed bushes`));
});

test("with ball bearings, the pinned ones are bought", () => {
  const { assembly, replaced } = printKit(CYCLOID, { bearings: "ball" });
  expect(new Set(assembly.parts.flatMap(({ designation }) => designation ?? []))).toEqual(
    new Set(["61803", "61800", "61805"]),
  );
  expect(replaced.join()).not.toContain("618");
  expect(clashesOf(assembly)).toEqual([]);
});

test("a ring's outside is kept at full size, and named at another", () => {
  const train = solve(
    designOf({
      kind: "planetary",
      module: 1.5,
      faceWidth: 10,
      planets: 3,
      sun: { teeth: 18 },
      planet: { teeth: 18 },
      ring: { teeth: 54, outerDiameter: 130 },
    }),
  );
  expect(printKit(train, { scale: 1 }).train.written.stages[0].ring.outerDiameter).toBe(130);
  expect(printKit(train, { scale: 1.2 }).replaced.join()).toMatch(
    /module \(1.5 mm, now 1.8 mm\).*outer diameter \(130 mm/,
  );
});

test("facts that it cannot keep are named", () => {
  const shafts = [{}, { loads: [{ radial: 500 }], inputJoint: { kind: "hexagonal" } }];
  const { replaced } = printKit(solve(designOf(pairOf({ teeth: 20 }, { teeth: 40 }), { shafts })));
  expect(replaced.join("\n")).toMatch(/duty[^]*Shaft 2.*500 N[^]*hexagonal, now D-shaped/);
});
