import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EXAMPLE_NAMES } from "../../src/catalog/examples.ts";
import { workingOf } from "../../src/export/text/working.ts";
import { analyze, check, readDesign, readExample } from "../../src/index.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { METRIC_UNITS, scaleOf, UNIT_SYSTEMS } from "../../src/units/units.ts";
import { checkUnproved, designOf, pairOf, resultsOf, sample } from "../support/designs.ts";
import { randomMachine } from "../support/random-designs.ts";
import { seeded } from "../support/random.ts";
import { evaluate } from "./evaluate.ts";

/** Those that are the same in inch mode. */
const COMMON_UNITS = ["", "°", "rpm", "h", "%", "mrad", "arcmin", "s"];
/** Rounding, and the token loads that keep an idle part's figures finite. */
const [RELATIVE, ABSOLUTE] = [1e-6, 1e-8];

function faultOf(figure, system) {
  const { formula, units, remark } = workingOf(figure, system);
  if (![...COMMON_UNITS, ...METRIC_UNITS].includes(figure.unit)) return `${figure.unit} has no inch unit`;
  if (!formula) return remark && !figure.inputs ? undefined : "has neither a formula nor an origin";
  if (units !== system && !remark) return "changes its units without a word";
  const strange = figure.inputs.find(({ unit }) => ![...COMMON_UNITS, ...METRIC_UNITS].includes(unit));
  if (strange && !figure.metricOnly) return `${strange.unit} has no inch unit`;
  const shown = ({ value, unit }) => scaleOf(unit, units).show(value);
  try {
    const worked = evaluate(formula, new Map(figure.inputs.map((input) => [input.symbol, shown(input)])));
    const isRight = Math.abs(worked - shown(figure)) <= RELATIVE * Math.abs(shown(figure)) + ABSOLUTE;
    return isRight ? undefined : `${formula} gives ${worked}, not ${shown(figure)}`;
  } catch (error) {
    return `${formula}: ${error.message}`;
  }
}

function faultsOf(quantities) {
  const figures = new Map(quantities.map((one) => [`${one.subject} ${one.symbol}`, one]));
  const leadsAstray = ({ subject, symbol, figure = symbol, value, unit }) => {
    const found = figures.get(`${subject} ${figure}`);
    return subject && !(found?.unit === unit && Math.abs(found.value - value) <= 1e-9 * Math.abs(value));
  };
  return quantities.flatMap((figure) =>
    [
      ...UNIT_SYSTEMS.map((system) => faultOf(figure, system)?.concat(` (${system})`)),
      ...(figure.inputs ?? []).filter(leadsAstray).map(({ symbol }) => `${symbol} leads to another figure`),
    ].flatMap((fault) => (fault ? [`${figure.subject} ${figure.symbol}: ${fault}`] : [])),
  );
}

const FOLDER = "tests/fixtures/format-1";
const helical = (more = {}, first = {}) => pairOf({ teeth: 20, ...first }, { teeth: 41 }, { helixAngle: 12, ...more });
const running = (power, speed, more = {}) => ({ duty: { power, speed, ...more } });
const spectrum = [
  { torque: 40, speed: 900, share: 0.3 },
  { torque: 15, speed: 1400, share: 0.6 },
  { torque: -25, speed: 300, share: 0.1 },
];
const points = [
  { name: "starting", power: 2.5, speed: 300 },
  { name: "racing", power: 4, speed: 5000 },
];
const planetary = (input, fixed) => designOf({ ...STAGE_KINDS.planetary.starter, input, fixed });

const byAgma = (stages, more = {}) => designOf(stages, { method: "AGMA 2101", ...more });
const { rack, eccentric } = STAGE_KINDS;
const AGMA_DESIGNS = {
  "a low overlap": byAgma(helical(), running(8, 1000)),
  "spur and short-lived": byAgma(
    helical({ helixAngle: 0, material: "C45" }, { material: "34CrNiMo6" }),
    running(1, 5, { life: 2 }),
  ),
  "steep, wide and fine": byAgma(
    helical({ helixAngle: 35, faceWidth: 45, quality: 4, material: "42CrMo4" }, { material: "31CrMoV9" }),
    { agma: { reliability: 99.9, criticalService: true, enclosure: "precision" } },
  ),
  "asymmetric and reversing": byAgma(helical({ coastAngle: 28 }), running(3, 1000, { reversing: true })),
  "a spectrum, on a press fit": byAgma(helical(), {
    duty: { spectrum },
    shafts: [{}, { inputJoint: { kind: "press fit" } }],
  }),
  "given factors": byAgma(helical({ factors: { I: 0.15, K_H: 1.3, K_A: 1.2 } }, { factors: { J: 0.4, K_s: 1.1 } })),
  "planets and a rack": byAgma([
    { ...STAGE_KINDS.planetary.starter, helixAngle: 8 },
    { ...rack.starter, helixAngle: 19.5 },
  ]),
  "an eccentric stage": byAgma(eccentric.starter),
};

const DESIGNS = {
  ...Object.fromEntries(Object.entries(AGMA_DESIGNS).map(([name, design]) => [`AGMA, ${name}`, design])),
  ...Object.fromEntries(EXAMPLE_NAMES.map((name) => [name, readExample(name)])),
  ...Object.fromEntries(readdirSync(FOLDER).map((name) => [name, readDesign(readFileSync(`${FOLDER}/${name}`))])),
  ...Object.fromEntries(Object.entries(STAGE_KINDS).map(([kind, { starter }]) => [kind, designOf(starter)])),
  ...Object.fromEntries(
    ["ISO 6336:2019", "ISO 6336:2006", "simplified"].flatMap((method) => [
      [`${method}, helical`, designOf(helical(), { method, ...running(8, 1000) })],
      [
        `${method}, spur and short-lived`,
        designOf(helical({ helixAngle: 0 }), { method, ...running(8, 500, { life: 20 }) }),
      ],
      [`${method}, steep and wide`, designOf(helical({ helixAngle: 35, faceWidth: 45, quality: 4 }), { method })],
    ]),
  ),
  ...Object.fromEntries(
    [30_000, 42_000, 55_000, 90_000].map((speed) => [`at ${speed} rpm`, designOf(helical(), running(100, speed))]),
  ),
  ...Object.fromEntries(
    ["42CrMo4", "EN-GJL-200", "31CrMoV9", "POM"].map((material) => [
      material,
      designOf(helical({}, { material }), running(0.2, 3000)),
    ]),
  ),
  ...Object.fromEntries(
    ["Goodman", "Soderberg", "ASME"].map((method) => [method, designOf(helical(), { shafts: [{ method }] })]),
  ),
  "dry plastic on plastic": designOf(helical({ material: "POM" }), {
    ...running(0.05, 500),
    lubricant: { kind: "none" },
  }),
  "a spectrum": designOf(helical(), { duty: { spectrum } }),
  "several points, reversing": designOf(
    [helical(), STAGE_KINDS.planetary.starter],
    running(3, 1450, { points, reversing: true }),
  ),
  "given factors": designOf(helical({ factors: { K_V: 1.1, K_Halpha: 1.2, Z_L: 0.95, Y_NT: 0.9, Z_B: 1.05 } })),
  "planets by hand": designOf(STAGE_KINDS.planetary.starter, { method: "simplified" }),
  "a held sun": planetary("ring", "sun"),
  "a held sun, raising": planetary("carrier", "sun"),
};

test.each(Object.keys(DESIGNS))("every figure of %s can be worked by hand, or says where it comes from", (name) => {
  expect(faultsOf(checkUnproved(DESIGNS[name]).quantities)).toEqual([]);
});

test("so can those of random machines", () => {
  const random = seeded(14);
  const results = sample(Number(process.env.FIGURE_SAMPLES ?? 12), () =>
    check(randomMachine(random), { advice: false }),
  );
  expect(results.flatMap(({ quantities }) => faultsOf(quantities))).toEqual([]);
});

test("and those of an analysis", () => {
  expect(faultsOf(analyze(designOf(helical({ helixAngle: 0 })), { advice: false }).quantities)).toEqual([]);
});

const { quantity, quantities } = resultsOf(designOf(helical()));

test.each([
  ["stage1.mesh1", "F_t", "T_1 d_1"],
  ["stage1.mesh1", "v", "d_1 n_1"],
  ["stage1.mesh1", "K_Hbeta", "F_betay c_gamma_beta F_t K_V b"],
  ["stage1.mesh1", "K_V", "N c_prime f_pb y_alpha F_t b"],
  ["stage1.mesh1", "Z_E", "E_1 E_2 nu_1 nu_2"],
  ["shaft1.bearing1", "P", "X Y F_r F_a"],
  ["train", "i", "i_1"],
  ["stage1", "i", "z_1 z_2"],
  ["train", "eta", "P P_stages P_bearings"],
  ["shaft1", "S_static", "sigma_bmax tau_tmax"],
])("%s %s shows its inputs", (subject, symbol, inputs) => {
  expect(quantity(subject, symbol).inputs.map((input) => input.symbol)).toEqual(
    expect.arrayContaining(inputs.split(" ")),
  );
});

test("an input that is a figure names it", () => {
  expect(quantity("stage1.mesh1", "F_t").inputs[1]).toMatchObject({ subject: "stage1.gear1", figure: "d" });
});

test("a wrong constant, a metric constant in inches, a missing input and a missing origin are all found", () => {
  const force = quantity("stage1.mesh1", "F_t");
  const spoilt = (change) => faultsOf(quantities.map((one) => (one === force ? { ...one, ...change } : one))).join();
  expect(spoilt({})).toBe("");
  expect(spoilt({ formula: "2001·T_1/d_1" })).toMatch(/gives .*\(metric\)$/);
  expect(spoilt({ inchFormula: undefined })).toMatch(/gives .*\(inch\)$/);
  expect(spoilt({ inputs: force.inputs.slice(1) })).toContain('"T_1" is not given');
  expect(spoilt({ formula: undefined, inchFormula: undefined })).toContain("neither");
});
