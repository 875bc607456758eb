/** Whatever the rating gives credit for must be on the sheet from which the part is made. */
import { describe, expect, test } from "vitest";
import { isUnlisted, findMaterial, MATERIALS } from "../../src/catalog/materials.ts";
import { reportHtml } from "../../src/export/documents.ts";
import { outsideSheet } from "../../src/export/drawings/assembly-sheets.ts";
import { matesOf } from "../../src/export/drawings/fits.ts";
import { partSheet } from "../../src/export/drawings/part-sheet.ts";
import { sheetOf } from "../../src/export/drawings/sheet.ts";
import { idsOf, itemsOf } from "../../src/export/parts-list/items.ts";
import { unlessRefused } from "../../src/inputs/design-error.ts";
import { readExample } from "../../src/node/package-files.ts";
import { checkTrain } from "../../src/train/check.ts";
import { ratingsOf } from "../../src/train/refinements.ts";
import { solve } from "../../src/train/train.ts";
import { designOf, pairOf } from "../support/designs.ts";
import { randomMachine } from "../support/random-designs.ts";
import { seeded } from "../support/random.ts";

const DESIGNS = 16;
const DEPTH_SYMBOLS = { "case-hardened": "CHD", "induction-hardened": "SHD", nitrided: "NHD", nitrocarburised: "NHD" };
// Those that ISO 6336-5 does not list have no quality MQ.
const METALS = MATERIALS.filter((one) => !one.plastic && !isUnlisted(one)).map(({ name }) => name);

function withCredits(random) {
  const design = randomMachine(random, [0.5, 300]);
  const stages = design.stages.map((stage) =>
    ["parallel", "planetary", "stepped"].includes(stage.kind)
      ? {
          ...stage,
          material: random.pick(METALS),
          quality: random.integer(4, 8),
          roughness: { flank: random.pick([1.5, 3, 6]), root: random.pick([4, 10, 20]) },
          leadCorrection: random.pick(["none", "crowning", "helix correction", "both"]),
          ...(random.chance(0.4) && { modifications: { tipRelief: random.integer(2, 9) } }),
        }
      : stage,
  );
  const kind = random.pick(["mineral", "PAO", "polyglycol", "grease"]);
  const pumped = (chance) => kind !== "grease" && random.chance(chance);
  return {
    ...design,
    stages,
    lubricant: { kind, viscosity: random.pick([undefined, 150, 320, 460]), filtered: pumped(0.5), spray: pumped(0.3) },
    cooling: { fan: random.chance(0.4), cooler: pumped(0.4) ? random.integer(1, 9) : undefined },
    shafts: [{}, { inputJoint: { kind: random.pick(["key", "press fit"]) } }],
  };
}

/** The words that are printed, in their order. */
const textOf = (plan) =>
  sheetOf("", plan, "1")
    .marks.flatMap(({ kind, text }) => (kind === "text" ? [text] : []))
    .join(" ");

/** Each sheet's text by the ID of its part, with the views left out, as they take seconds. */
function sheetsOf(train) {
  const items = itemsOf(train);
  const mates = matesOf(
    train,
    items.flatMap(({ instances }) => instances),
  );
  const bare = (plan) => textOf({ ...plan, draw: () => [] });
  const texts = new Map();
  return (id) => {
    const item = items.find((one) => idsOf(one).includes(id));
    if (!texts.has(item ?? id))
      texts.set(item ?? id, bare(id === "assembly" ? outsideSheet(train, items) : partSheet(train, item, mates)));
    return texts.get(item ?? id);
  };
}

const mm = (size) => Number(Math.abs(size).toFixed(4));

/** Finds a window of temperatures that holds the rated one, rounded up, or the warning that the hub cannot bear it. */
const heatingTo = (rated) => ({
  test: (text) =>
    [...text.matchAll(/heat the hub to (?:between (\d+) and )?(\d+) °C/g)].some(
      ([, from, to]) => Number(from ?? to) <= 5 * Math.ceil(rated / 5) && rated <= Number(to),
    ),
});

/** What the rating was given, as [what it is, the sheets of which one must say it, the words]. */
function creditsOf(train) {
  const { quantities } = checkTrain(train, { advice: false });
  const figure = (subject, symbol) => quantities.find((one) => one.subject === subject && one.symbol === symbol)?.value;
  const credits = [];
  const credit = (what, ids, words) => credits.push([what, [ids].flat(), words]);
  for (const { worst } of train.stages.flatMap((stage) => ratingsOf(stage, train.machine))) {
    const { input, mesh } = worst;
    if (input.leadCorrection && input.leadCorrection !== "none")
      credit("lead correction", mesh.gears, /(Crowning, at|Helix correction over).*? 0\.\d*[1-9]/);
    mesh.gears.forEach((id, side) => {
      const { material, roughness = input.roughness } = input.gears[side];
      const { tipRelief, crowning, helixCorrection } = input.pair.gears[side].spec.modifications ?? {};
      credit("material quality", id, "Material quality MQ to ISO 6336-5");
      credit("accuracy", id, `Accuracy grade ${input.quality}, ISO 1328-1`);
      credit("roughness", id, `flanks Rz ${roughness.flank}, roots Rz ${roughness.root}.`);
      if (tipRelief) credit("tip relief", id, `C a ${mm(tipRelief)}, linear`);
      if (crowning) credit("crowning", id, `C β ${mm(crowning)} `);
      if (helixCorrection)
        credit("helix correction", id, `${mm(helixCorrection)}, ${helixCorrection > 0 ? "right" : "left"}-hand`);
      const symbol = DEPTH_SYMBOLS[material.treatment];
      if (!symbol) return credit("hardness", id, `${material.treatment}, at least ${Math.round(material.hardness)} HB`);
      credit("hard roots", id, `Flanks and roots ${material.treatment}: surface ${Math.round(material.hardness)} to`);
      credit("case depth", id, `${symbol} ${figure(id, "CHD")} to`);
      credit("core", id, /core at least \d{3} HV/);
    });
  }
  for (const { job, hubSeats } of train.machine.shafts) {
    hubSeats.forEach(({ kind, station, cooled }, i) => {
      if (kind !== "press fit") return;
      const words = heatingTo(figure(`${job.line.id}.joint${i + 1}`, "theta_A"));
      credit("fitting", "assembly", words);
      if (station) credit("fitting the hub", station.seat.part, words);
      if (cooled) credit("cooled shaft", "assembly", "Cool the shaft to −78 °C");
    });
  }
  const { lubricant, cooling } = train.design;
  credit(
    "lubricant",
    "assembly",
    new RegExp(`${lubricant.kind ?? "mineral"}( oil)? ISO VG ${figure("train", "VG")} `, "i"),
  );
  if (lubricant.filtered) credit("filter", "assembly", ", filtered");
  if (lubricant.spray) credit("spray", "assembly", "sprayed");
  if (cooling?.fan) credit("fan", "assembly", "a fan with a cowl");
  if (cooling?.cooler) credit("cooler", "assembly", `cooler of ${cooling.cooler} kW`);
  return credits;
}

const says = (text, words) => (typeof words === "string" ? text.includes(words) : words.test(text));
const undrawn = (credits, sheet) => credits.filter(([, ids, words]) => !ids.some((id) => says(sheet(id), words)));

describe("what raises a safety is on a sheet", () => {
  const met = new Set();

  test.each(Array.from({ length: DESIGNS }, (_, seed) => seed))("in random design %i", (seed) => {
    const random = seeded(1300 + seed);
    const train = [1, 2, 3].reduce((found) => found ?? unlessRefused(() => solve(withCredits(random))), undefined);
    const credits = creditsOf(train);
    for (const [what] of credits) met.add(what);
    expect(undrawn(credits, sheetsOf(train))).toEqual([]);
  });

  test("and those designs earn every kind of credit", () => {
    const kinds =
      "lead correction,tip relief,crowning,helix correction,hardness,hard roots,case depth,fitting,fitting the hub,filter,spray,fan,cooler";
    expect(kinds.split(",").filter((what) => !met.has(what))).toEqual([]);
  });

  test("but not on the sheets of a plainer gearbox", () => {
    const plain = designOf(pairOf({ teeth: 20 }, { teeth: 61 }));
    const stages = [{ ...plain.stages[0], leadCorrection: "crowning", quality: 4, caseDepth: 0.55 }];
    const better = { ...plain, stages, lubricant: { kind: "PAO", filtered: true }, cooling: { fan: true } };
    const missing = undrawn(creditsOf(solve(better)), sheetsOf(solve(plain))).map(([what]) => what);
    expect(missing).toEqual(
      expect.arrayContaining(["lead correction", "crowning", "accuracy", "case depth", "lubricant", "filter", "fan"]),
    );
  });
});

test("a cycloidal disc's sheet says how it is hardened", () => {
  const design = readExample("cycloidal-drive");
  const { treatment } = findMaterial(solve(design).design.stages[0].material);
  expect(sheetsOf(solve(design))("stage1.disc1")).toMatch(
    new RegExp(`Lobes and holes ${treatment}: surface \\d+ to \\d+ HV, .HD [\\d.]+ to [\\d.]+ mm`),
  );
});

test("a long spectrum leaves the assembly sheet legible, and the report lists its shares", () => {
  const spectrum = Array.from({ length: 40 }, (_, i) => ({
    torque: (i % 5 ? 1 : -1) * (50 - i),
    speed: 40 * i,
    share: 1,
  }));
  const train = solve(designOf(pairOf({ teeth: 20 }, { teeth: 61 }), { duty: { spectrum } }));
  const plan = outsideSheet(train, itemsOf(train));
  expect(plan.tables[0].rows).toHaveLength(8);
  expect(plan.tables[0].rows[0]).toEqual(["spectrum case 1", "2.5", "0", "50", "0", "152.5"]);
  expect(textOf(plan)).toContain("leaves out the 32 lightest of 40 loads");
  const report = reportHtml(train);
  expect(report).toContain("Share of the life, %");
  expect(report.indexOf("reversals of the torque")).toBeGreaterThan(0);
  expect(report.indexOf("reversals of the torque")).toBeLessThan(report.indexOf("Operating point, at the input"));
});
