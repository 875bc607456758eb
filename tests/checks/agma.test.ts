import { describe, expect, test } from "vitest";
import { AGMA_STEELS } from "../../src/catalog/materials.ts";
import { rateAgma } from "../../src/checks/agma/rate.ts";
import { bendingCurve, cycleFactor, cyclesAt, pittingCurve } from "../../src/checks/agma/strength-factors.ts";
import { drawingSheets } from "../../src/export/drawings/drawings.ts";
import { wordsOn } from "../support/sheets.ts";
import { toothTable } from "../../src/export/drawings/tooth-table.ts";
import { sideBySide } from "../../src/export/report/side-by-side.ts";
import { applyEdits } from "../../src/inputs/edit.ts";
import { solve } from "../../src/index.ts";
import { briefOf } from "../../src/sizing/search/request.ts";
import { sizeGearbox } from "../../src/sizing/search/search.ts";
import { widthTable } from "../../src/sizing/sweep/width-table.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { checkUnproved, designOf, lookUp, pairOf, refusal, sample } from "../support/designs.ts";
import { seeded } from "../support/random.ts";
import { meshOf, pairOf as gearsOf } from "./rating/meshes.ts";

const [PINION, WHEEL, MESH] = ["stage1.gear1", "stage1.gear2", "stage1.mesh1"];
const method = "AGMA 2101";
const duty = { torque: 60, speed: 1000 };
const spur = (more = {}, pinion = {}, wheel = {}) => pairOf({ teeth: 21, ...pinion }, { teeth: 47, ...wheel }, more);
const design = (stage, more = {}) => designOf(stage, { method, duty, ...more });
const rated = (stage, more = {}) => lookUp(checkUnproved(design(stage, more)));
const said = ({ checks }, id) => checks.flatMap((one) => (one.id === id ? [one.advice] : [])).join(" ");
const plain = rated(spur());

describe("the service", () => {
  test("the verdict is AGMA's, under the usual IDs, and J is no inertia", () => {
    const check = (id) => plain.checks.find((one) => one.id === id && one.subject === PINION).value;
    expect([check("pitting"), check("bending")]).toEqual([plain.value(PINION, "S_H"), plain.value(PINION, "S_F")]);
    expect(plain.quantity(PINION, "S_H").source).toContain("AGMA 2101");
    expect([plain.quantity(WHEEL, "J").unit, plain.quantity(WHEEL, "J_mass").unit]).toEqual(["", "kg·m²"]);
    expect(said(plain, "outside-the-method") + said(plain, "unused-fields")).toBe("");
    expect(plain.assumptions.join()).toContain("18CrNiMo7-6 taken as carburized steel of grade 2");
  });

  test.each([
    [{}, { agma: { reliability: 99.9 } }, MESH, "Y_Z", 1.25],
    [{}, { agma: { criticalService: true } }, PINION, "Z_N", 2.466 * 1.2e9 ** -0.056],
    [{}, { agma: { enclosure: "extra precision" } }, MESH, "K_ma", 0.038 + 0.402e-3 * 20 - 1.27e-7 * 400],
    [{ open: true }, { lubricant: { kind: "grease" } }, MESH, "K_ma", 0.247 + 0.657e-3 * 20 - 1.186e-7 * 400],
    [{ agma: { adjusted: true } }, {}, MESH, "K_e", 0.8],
    [{ agma: { Qv: 8 } }, {}, MESH, "A_v", 9],
    [{ leadCorrection: "end relief" }, {}, MESH, "K_mc", 0.8],
    [{ modifications: { crowning: 0.2 } }, {}, MESH, "K_mc", 1],
    [{ modifications: { crowning: 100 } }, {}, MESH, "K_mc", 1],
    [{ material: "C45" }, {}, PINION, "sigma_HP", 2.22 * 200 + 200],
    [{ material: { base: "42CrMo4", hardness: 450 } }, {}, PINION, "sigma_FP", 0.703 * 400 + 113],
    [{ material: { base: "20MnCr5", agmaGrade: 3 } }, {}, PINION, "sigma_HP", 1895],
    [{ material: { base: "GG-25", sigma_HP: 450, sigma_FP: 60 } }, {}, PINION, "sigma_FP", 60],
    [{}, { duty: { ...duty, reversing: true } }, PINION, "Y_M", 0.7],
  ])("%j with %j gives %s %s", (stage, more, subject, symbol, expected) => {
    expect(rated(spur(stage), more).value(subject, symbol)).toBeCloseTo(expected, 9);
  });

  test("too high a crowning, and teeth too coarse to share the load, are marked", () => {
    const noteOf = ({ quantities }, symbol) => quantities.find((one) => one.symbol === symbol).note ?? "";
    expect(noteOf(rated(spur({ modifications: { crowning: 100 } })), "K_H")).toContain("gathers the load");
    expect(noteOf(rated(spur({ quality: 11 })), "J")).toContain("tipLoaded");
    expect(noteOf(rated(spur({ quality: 11, agma: { tipLoaded: true } })), "J")).toBe("");
    expect(noteOf(rated(spur({ quality: 4 }), { duty: { torque: 300, speed: 1000 } }), "J")).toBe("");
  });

  test("the pinion's place in its span comes from the machine", () => {
    const shafts = [{ supports: [{ position: -25 }, { position: 120 }] }];
    expect([plain, rated(spur(), { shafts })].map(({ value }) => value(MESH, "K_pm"))).toEqual([1, 1.1]);
  });

  test("a tooth that cannot share its load is weaker", () => {
    const tipped = rated(spur({ agma: { tipLoaded: true } }));
    expect(tipped.value(PINION, "J")).toBeLessThan(0.8 * plain.value(PINION, "J"));
  });

  test("planets are bent both ways, and share the load unevenly", () => {
    const { value } = rated(STAGE_KINDS.planetary.starter);
    expect(["stage1.sun", "stage1.planet1"].map((gear) => value(gear, "Y_M"))).toEqual([1, 0.7]);
    const iso = rated(STAGE_KINDS.planetary.starter, { method: "ISO 6336:2019" });
    expect(value(MESH, "K_gamma")).toBe(iso.value(MESH, "K_gamma"));
    expect(value("stage1.sun", "N_L")).toBe(iso.value("stage1.sun", "N_L"));
  });

  test("the peak is held against the tops of the curves", () => {
    const { value, quantity } = rated(spur(), { duty: { ...duty, peakFactor: 3 } });
    expect(value(PINION, "S_Fst")).toBeCloseTo((450 * 6.1514 * 1e3 ** -0.1192) / (3 * value(PINION, "sigma_F")), 9);
    expect(value(PINION, "sigma_Hst")).toBeCloseTo(Math.sqrt(3) * value(PINION, "sigma_H"), 9);
    expect(quantity(PINION, "S_Hst").mark).toBe("estimate");
  });

  test("a spectrum is summed by Miner's rule", () => {
    const under = (...torques) =>
      rated(spur(), { duty: { spectrum: torques.map((torque) => ({ torque, speed: 1000, share: 0.5 })) } });
    for (const symbol of ["S_H", "S_F"])
      expect(under(60, 60).value(PINION, symbol)).toBeCloseTo(plain.value(PINION, symbol), 9);
    // On one straight line of the curve, the mean of the stresses to the power of its slope does the same damage.
    const gain = (0.5 + 0.5 * (58 / 60) ** (1 / 0.0178)) ** -0.0178;
    expect(under(60, 58).value(PINION, "S_F")).toBeCloseTo(gain * plain.value(PINION, "S_F"), 9);
  });
});

describe("where it does not apply", () => {
  test.each([
    ["the J of a ring", STAGE_KINDS.planetary.starter, {}, "stage1.ring", "J"],
    ["asymmetric teeth", spur({ coastAngle: 25 }), {}, PINION, "J"],
    ["over 2 pinion diameters", spur({ faceWidth: 90 }), {}, MESH, "K_H"],
    ["an overhung pinion", STAGE_KINDS.rack.starter, {}, MESH, "K_H"],
    ["contact ratio over 2", spur({ rack: { addendum: 1.3, dedendum: 1.55 } }, { teeth: 40 }), {}, MESH, "I"],
    ["undercut teeth", spur({}, { teeth: 12, shift: 0 }), {}, PINION, "S_F"],
    ["pitch line velocity", spur({ quality: 11 }), { duty: { torque: 5, speed: 12_000 } }, MESH, "K_V"],
    ["oil over 120 °C", spur(), { lubricant: { temperature: 130 } }, PINION, "S_H"],
  ])("%s", (words, stage, more, subject, symbol) => {
    const results = rated(stage, more);
    expect(said(results, "outside-the-method")).toContain(words);
    expect(results.quantity(subject, symbol)).toMatchObject({
      mark: "outOfRange",
      note: expect.stringContaining(words),
    });
  });

  test("a given factor makes it good", () => {
    expect(said(rated(spur({ faceWidth: 90, factors: { K_H: 1.9 } })), "outside-the-method")).toBe("");
  });

  test.each([
    ["bevel gears", STAGE_KINDS.bevel.starter],
    ["cycloids", STAGE_KINDS.cycloidal.starter],
    ["plastics", spur({ material: "POM" })],
  ])("%s keep their own method", (words, stage) => {
    const [own, iso] = [method, "ISO 6336:2019"].map((one) =>
      rated(stage, { method: one, duty: { torque: 2, speed: 500 } }),
    );
    expect(said(own, "outside-the-method")).toContain(words);
    expect(own.quantities).toEqual(iso.quantities);
  });

  test.each([
    [spur({}, {}, { material: "GG-25" }), "stages[0].gears[1].material"],
    [spur({ material: { base: "42CrMo4", agmaGrade: 3 } }), "stages[0].material.agmaGrade"],
    [spur({ agma: { Av: 8, Qv: 8 } }), "stages[0].agma.Qv"],
  ])("refuses by field, case %#", (stage, field) => {
    expect(refusal(() => rated(stage))).toContain(`${field}:`);
  });

  test("what a method does not read is named, and changes no safety", () => {
    const material = { base: "18CrNiMo7-6", sigma_Hlim: 1600 };
    const agma = rated(spur({ material, quality: 8, agma: { Av: 6 }, factors: { K_Hbeta: 2 } }));
    expect(said(agma, "unused-fields")).toMatch(/material\.sigma_Hlim changes.*quality changes/);
    expect(said(agma, "unused-factors")).toContain("K_Hbeta");
    expect(agma.value(PINION, "S_H")).toBe(plain.value(PINION, "S_H"));
    const stage = spur({ material: { base: "18CrNiMo7-6", agmaGrade: 1 }, agma: { Av: 9 }, factors: { J: 0.2 } });
    const iso = rated(stage, { method: "ISO 6336:2019", agma: { reliability: 90 } });
    expect(said(iso, "unused-fields")).toMatch(/agma\.reliability changes.*agmaGrade changes.*agma\.Av changes/);
    expect(said(iso, "unused-factors")).toContain("no J");
    expect(iso.quantities).toEqual(rated(spur(), { method: "ISO 6336:2019" }).quantities);
  });
});

describe("the formulas", () => {
  test("each stress cycle curve is whole at its knee, and is inverted", () => {
    for (const steel of AGMA_STEELS)
      for (const curve of [pittingCurve, bendingCurve].flatMap((of) => [of(steel), of(steel, true)])) {
        expect(cycleFactor(curve, curve.knee + 1)).toBeCloseTo(cycleFactor(curve, curve.knee), 3);
        for (const cycles of [2e4, 1e6, 5e7, 1e11])
          expect(cyclesAt(curve, cycleFactor(curve, cycles)) / cycles).toBeCloseTo(1, 9);
      }
  });

  test("a large ring and a large gear meet the rack from either side", () => {
    const [outer, inner] = [false, true].map((internal) => {
      const pair = gearsOf({ faceWidth: 10, rack: { tipRadius: 0.25 } }, { teeth: 25 }, { teeth: 20_000, internal });
      return rateAgma(meshOf(pair, { A_v: 6, enclosure: "open" }));
    });
    expect(inner.mesh.I).toBeGreaterThan(outer.mesh.I);
    expect(inner.mesh.I / outer.mesh.I).toBeCloseTo(1, 2);
    for (const side of [0, 1]) expect(inner.gears[side].J / outer.gears[side].J).toBeCloseTo(1, 1.7);
  });

  test("every figure of any pair is finite, and the order of its gears does not matter", () => {
    const random = seeded(908);
    const made = () => {
      const shared = {
        pressureAngle: random.integer(12, 30),
        helixAngle: random.pick([0, 5, 20, 44]),
        faceWidth: random.logBetween(1, 60),
      };
      const gears = [0, 1].map((i) => ({ teeth: 2 * random.integer(4, 60) + i, shift: random.integer(-4, 8) / 10 }));
      try {
        return [gearsOf(shared, gears[0], gears[1]), gearsOf(shared, gears[1], gears[0])];
      } catch {
        return undefined;
      }
    };
    for (const pairs of sample(150, made)) {
      const [one, other] = pairs.map((pair) => rateAgma(meshOf(pair, { A_v: 8, enclosure: "open" })));
      const values = [one.mesh, ...one.gears].flatMap(Object.values).filter((value) => value !== undefined);
      expect(values.every(Number.isFinite)).toBe(true);
      expect(Math.min(one.mesh.I, one.gears[0].J, one.gears[1].J)).toBeGreaterThan(0);
      expect(
        [one.mesh.I - other.mesh.I, one.gears[0].J - other.gears[1].J].map(Math.abs).every((gap) => gap < 1e-9),
      ).toBe(true);
    }
  });
});

describe("the tools follow the method", () => {
  test("advice edits the accuracy on the scale that the design uses, and its cures hold", () => {
    const failing = design(spur({ agma: { Qv: 6 } }), { duty: { torque: 52, speed: 3000 }, safety: { bending: 1 } });
    const miss = checkUnproved(failing, {}).checks.find(({ id, subject }) => id === "pitting" && subject === PINION);
    const cures = [miss, ...miss.alternatives];
    expect(cures.map(({ advice }) => advice).join()).toContain("which is Qv");
    for (const { fix } of cures)
      expect(lookUp(checkUnproved(applyEdits(failing, fix))).value(PINION, "S_H")).toBeGreaterThanOrEqual(1.1);
  });

  test("a search sizes for AGMA's safeties", async () => {
    const request = { method, agma: { reliability: 99.99 }, duty, ratio: 3, kinds: ["parallel"], mostStages: 1 };
    const [best] = (await sizeGearbox(request)).designs;
    expect(best.design).toMatchObject({ method, agma: request.agma });
    const reserves = checkUnproved(best.design).checks.flatMap(({ id, value, limit }) =>
      id === "pitting" || id === "bending" ? [value / limit] : [],
    );
    expect(Math.min(...reserves)).toBeGreaterThanOrEqual(1);
    expect(Math.min(...reserves)).toBeLessThan(1.15);
    expect(refusal(() => briefOf({ ...request, materials: ["GG-25"] }))).toContain("materials[0]");
  });

  test("the table of widths tries AGMA's steels", () => {
    const cells = widthTable(design(spur()), 0, { modules: [2] }).flat();
    const { material, faceWidth } = cells.at(-1);
    expect(material).toBe("AGMA carburized grade 2");
    expect(rated(spur({ material, faceWidth })).value(PINION, "S_H")).toBeCloseTo(1.1, 2);
  });

  test("the sheet asks for the grade and the accuracy that were rated", () => {
    const train = solve(design(spur({ material: "AGMA carburized grade 3", agma: { Qv: 9 } })));
    const [, wheel] = train.meshes[0].members;
    expect(wordsOn(drawingSheets(train).find(({ id }) => id === wheel.id)).join()).toMatch(
      /Material grade 3 to ANSI\/AGMA 2101/,
    );
    expect(toothTable(train, wheel, []).rows.join("\n")).toMatch(
      /8, ISO 1328-1\nTransmission accuracy, AGMA 2101,A_v,8,/,
    );
  });

  test("the report sets both standards side by side, whichever the design names", () => {
    const tableOf = (one) => sideBySide(solve(one), checkUnproved(one), "metric").find(({ kind }) => kind === "table");
    const iso = design(spur(), { method: "ISO 6336:2019" });
    const { rows } = tableOf(iso);
    expect(tableOf(design(spur())).rows).toEqual(rows);
    const shown = rows[2].slice(2).map(({ text }) => Number(text));
    expect(shown[0]).toBeCloseTo(lookUp(checkUnproved(iso)).value(PINION, "S_H"), 2);
    expect(shown[1]).toBeCloseTo(plain.value(PINION, "S_H"), 2);
    const iron = design(spur({ material: "GG-25" }), { method: "ISO 6336:2019" });
    expect(sideBySide(solve(iron), checkUnproved(iron), "metric")[1].text).toContain("cannot rate this design");
  });
});
