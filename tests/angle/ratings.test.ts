import { describe, expect, test } from "vitest";
import { workingOf } from "../../src/export/text/working.ts";
import { applyEdits, solve } from "../../src/index.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { partsOf } from "../../src/train/parts.ts";
import { scaleOf, UNIT_SYSTEMS } from "../../src/units/units.ts";
import { evaluate } from "../figures/evaluate.ts";
import { checkUnproved, designOf, lookUp } from "../support/designs.ts";
import { seeded } from "../support/random.ts";
import { seedsOf } from "../support/sweeps.ts";
import { aloneOn, ANGLE_KINDS, randomAngleStage } from "./designs.ts";

const starter = (kind, more) => ({ ...STAGE_KINDS[kind].starter, ...more });
const inMachine = (stages, duty, more, options) =>
  lookUp(checkUnproved(designOf(stages, { format: 2, duty, ...more }), options));

function wrongFormulas(quantities) {
  return quantities.flatMap((figure) =>
    UNIT_SYSTEMS.flatMap((system) => {
      const { formula, units, remark } = workingOf(figure, system);
      const name = `${figure.subject} ${figure.symbol}`;
      if (!formula) return remark && Number.isFinite(figure.value) ? [] : `${name} has no origin or no value`;
      const shown = ({ value, unit }) => scaleOf(unit, units).show(value);
      const worked = evaluate(formula, new Map(figure.inputs.map((input) => [input.symbol, shown(input)])));
      const isRight = Math.abs(worked - shown(figure)) <= 1e-6 * Math.abs(shown(figure)) + 1e-8;
      return isRight ? [] : `${name}: ${formula} gives ${worked}, not ${shown(figure)}`;
    }),
  );
}

test.each(ANGLE_KINDS)("every figure of a seeded %s stage can be worked by hand, in any duty", (kind) => {
  for (const seed of seedsOf(10, 80)) {
    const random = seeded(seed);
    const { stage, duty } = randomAngleStage(kind, random);
    const { torque, speed } = duty;
    const row = (load, pace, share) => ({ torque: load * torque, speed: pace * speed, share });
    const varied = random.pick([
      { ...duty, life: random.pick([3, 300, 60_000]), speed: speed * random.pick([0.001, 0.1, 4, 12, 40]) },
      { torque: 3 * torque, speed, points: [{ torque: -4 * torque, speed }] },
      { spectrum: [row(1, 1, 3), row(0.4, 1.5, 6), row(-0.5, 1, 1), row(1.5, 0, 1), row(0, -1, 1)] },
      { spectrum: [row(1, 0, 1)] },
    ]);
    const lubricant = { kind: random.pick(["mineral", "PAO", "polyglycol", "grease"]) };
    const own = kind === "worm" ? { ...stage, standard: random.pick(["AGMA 6134", "AGMA 6034"]) } : stage;
    const { quantities, checks } = aloneOn(own, varied, { lubricant });
    expect(wrongFormulas(quantities), `seed ${seed}`).toEqual([]);
    expect(checks.filter(({ value, limit }) => !Number.isFinite(value + limit))).toEqual([]);
  }
});

describe.each([
  ["bevel", "gear1", "S_H", { torque: 60, speed: 1000 }],
  ["worm", "wheel", "S_W", { torque: 25, speed: 1000 }],
  ["rack", "pinion", "S_H", { torque: 30, speed: 100 }],
])("the rating of a %s stage counts", (kind, gear, flank, duty) => {
  const rated = (more, conditions) => aloneOn(starter(kind), { ...duty, ...more }, conditions);
  const plain = rated().figures[gear];

  test("shocks, peaks, reversals and a long life", () => {
    expect(rated({ applicationFactor: 1.5 }).figures[gear][flank]).toBeLessThan(0.95 * plain[flank]);
    expect(rated({ peakFactor: 4 }).figures[gear].S_Fst).toBeLessThan(0.7 * plain.S_Fst);
    expect(rated({ reversing: true }).figures[gear].S_F / plain.S_F).toBeCloseTo(0.7, 6);
    expect(rated({ life: 100_000 }).figures[gear][flank]).toBeLessThan(0.99 * plain[flank]);
  });

  test("a spectrum, between its heaviest case for all the life and that case alone", () => {
    const spectrum = (share) => ({
      torque: undefined,
      speed: undefined,
      spectrum: [
        { ...duty, share },
        { ...duty, torque: duty.torque / 4, share: 1 - share },
      ],
    });
    const [nearlyAll, tenth] = [0.999_999, 0.1].map((share) => rated(spectrum(share)).figures[gear][flank]);
    expect(nearlyAll / plain[flank]).toBeCloseTo(1, 4);
    expect(tenth).toBeGreaterThan(1.03 * plain[flank]);
  });

  test("the safeties that the design asks for", () => {
    const { checks } = rated({}, { safety: { pitting: 1.7, bending: 2.9 } });
    const limitOf = (symbol) => checks.find((one) => one.symbol === symbol && one.subject === `stage1.${gear}`).limit;
    expect([flank, "S_F", "S_Fst"].map(limitOf)).toEqual([1.7, 2.9, 2.9]);
  });
});

test("a rack's pinion is rated as it is against an ever larger wheel", () => {
  const duty = { torque: 30, speed: 100 };
  const factors = { K_V: 1.1, K_Hbeta: 1.3, K_Halpha: 1.05 };
  const form = { module: 2, faceWidth: 20, helixAngle: 15, backlash: 0.1, factors };
  const { pinion } = aloneOn({ kind: "rack", pinion: { teeth: 21 }, ...form }, duty).figures;
  const off = [200, 2000].map((teeth) => {
    const { gear1 } = aloneOn({ kind: "parallel", gears: [{ teeth: 21 }, { teeth }], ...form }, duty).figures;
    return Math.max(Math.abs(gear1.S_H / pinion.S_H - 1), Math.abs(gear1.S_F / pinion.S_F - 1));
  });
  expect(off[1]).toBeLessThan(0.01);
  expect(off[1]).toBeLessThan(off[0] / 5);
});

test("a rack's teeth are loaded once in each pass, so a short stroke wears them sooner", () => {
  const { rack } = aloneOn(starter("rack", { stroke: 250 }), { torque: 10, speed: 100, life: 1000 }).figures;
  expect(rack.N_L / ((1000 * 3600) / rack.t_stroke)).toBeCloseTo(1, 9);
});

test("a bevel pair has the same safeties whichever gear drives", () => {
  const pair = (teeth) => ({
    kind: "bevel",
    module: 3,
    spiralAngle: 20,
    system: "Gleason",
    gears: teeth.map((z) => ({ teeth: z })),
  });
  const reducing = aloneOn({ ...pair([18, 45]), pattern: "full load" }, { torque: 40, speed: 1000 }).figures;
  const raising = aloneOn({ ...pair([45, 18]), pattern: "full load" }, { torque: 100, speed: 400 }).figures;
  for (const symbol of ["S_H", "S_F", "d_ae"]) {
    expect(raising.gear2[symbol]).toBeCloseTo(reducing.gear1[symbol], 9);
    expect(raising.gear1[symbol]).toBeCloseTo(reducing.gear2[symbol], 9);
  }
});

describe("a worm's friction", () => {
  const duty = { power: 1.5, speed: 1450 };

  test("lowers the torque of what follows, and the train counts that loss once", () => {
    const { value } = inMachine(starter("worm"), duty);
    const eta = value("stage1.mesh1", "eta_mesh");
    expect(value("shaft2", "T") / value("shaft1", "T")).toBeCloseTo(20.5 * eta, 9);
    expect(value("stage1", "eta")).toBeCloseTo(eta, 12);
    expect(value("train", "P_stages") / (1500 * (1 - eta))).toBeCloseTo(1, 1);
    const followed = aloneOn([starter("worm"), starter("parallel")], duty).gearing.stages[1].motions[0];
    expect(Math.abs(followed.input.torque)).toBeCloseTo(value("shaft2", "T"), 9);
  });

  test("raises it where the load drives, and all that it takes is heat", () => {
    const steep = starter("worm", { friction: 0.14 });
    const { value, quantities } = inMachine(steep, { points: [{ power: -0.1, speed: 500 }] });
    const back = value("stage1.mesh1", "eta_back");
    expect(back).toBeLessThan(0.3);
    expect(value("shaft2", "T") / value("shaft1", "T")).toBeCloseTo(20.5 / back, 9);
    expect(value("stage1", "eta")).toBeCloseTo(back, 12);
    expect(value("train", "P_stages")).toBeGreaterThan(100 / back - 100);
    expect(wrongFormulas(quantities)).toEqual([]);
  });

  test("may lock it at rest and not while it runs, and it is never called a brake", () => {
    const { figures, quantities } = aloneOn(starter("worm", { worm: { starts: 1, diameter: 50 } }), duty);
    expect([figures.mesh1.self_locking_rest, figures.mesh1.self_locking]).toEqual([1, 0]);
    for (const { name } of quantities.filter(({ symbol }) => symbol.startsWith("self_locking")))
      expect(name).toContain("no brake");
  });

  test("falls in synthetic oil, which also lets the bronze carry more", () => {
    const [mineral, glycol] = ["mineral", "polyglycol"].map(
      (kind) => aloneOn(starter("worm"), duty, { lubricant: { kind } }).figures.mesh1,
    );
    expect([glycol.mu / mineral.mu, glycol.F_w / mineral.F_w].map((one) => one.toFixed(6))).toEqual([
      "0.650000",
      "1.210000",
    ]);
  });
});

test("a soft worm, or one in grease, is marked as outside its method", () => {
  const soft = starter("worm", { worm: { starts: 2, diameter: 50, material: "C45" } });
  for (const [stage, more] of [[soft], [starter("worm"), { lubricant: { kind: "grease" } }]]) {
    const { checks, quantities } = aloneOn(stage, { torque: 5, speed: 500 }, more);
    expect(checks.map(({ id }) => id)).toContain("outside-the-method");
    expect(quantities.find(({ symbol }) => symbol === "S_W").mark).toBe("outOfRange");
  }
});

test("crossed gears say in the verdict that they are not rated, and show no safety", () => {
  const { checks, quantities, assumptions } = inMachine(starter("crossed"), { power: 0.2, speed: 1000 });
  expect(checks.find(({ id }) => id === "not-rated")).toMatchObject({ status: "warn", subject: "stage1.mesh1" });
  expect(assumptions.join(" ")).toContain("flanks are not rated");
  expect(quantities.filter(({ subject, symbol }) => subject.startsWith("stage1.") && symbol.startsWith("S_"))).toEqual(
    [],
  );
});

test.each([
  ["bevel", { torque: 150, speed: 1000 }, "pitting"],
  ["worm", { torque: 150, speed: 100 }, "tooth-wear"],
  ["rack", { torque: 90, speed: 100 }, "pitting"],
])("the advice mends an overloaded %s stage", (kind, duty, id) => {
  const design = designOf(starter(kind), { format: 2, duty });
  const missed = checkUnproved(design, { advice: true }).checks.find((one) => one.id === id && one.status === "fail");
  const after = checkUnproved(applyEdits(design, missed.fix)).checks;
  expect(after.find((one) => one.id === id && one.subject === missed.subject).status).toBe("pass");
});

test("a worm gets a thick oil, and a slender one bends too far", () => {
  const duty = { torque: 40, speed: 300 };
  const [stout, slender] = [60, 32].map((diameter) =>
    inMachine(starter("worm", { worm: { starts: 2, diameter } }), duty),
  );
  expect(stout.value("train", "VG")).toBe(460);
  expect([stout, slender].map(({ verdict }) => verdict("stage1.worm", "Worm deflection").status)).toEqual([
    "pass",
    "fail",
  ]);
});

test("a crowning that a rack stage names is ground into its pinion, and is on its sheet", () => {
  const design = designOf(starter("rack", { leadCorrection: "crowning" }), {
    format: 2,
    duty: { torque: 30, speed: 100 },
  });
  const [pinion] = partsOf(solve(design), 0).ofStages;
  const drawn = pinion.part.toothData.rows.find(({ symbol }) => symbol === "C_beta").value;
  expect(drawn).toBeGreaterThan(0);
  expect(lookUp(checkUnproved(design)).value("stage1.pinion", "C_beta")).toBeCloseTo(1000 * drawn, 9);
});
