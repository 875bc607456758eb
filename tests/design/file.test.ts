import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, DesignError, designJsonSchema, readDesign, readExample, writeDesign } from "../../src/index.ts";
import { EXAMPLE_NAMES } from "../../src/catalog/examples.ts";
import { refusal } from "../support/designs.ts";

const CLEAN = `{
  "format": 1,
  "duty": { "power": 7.5, "speed": 1450 },
  "stages": [
    { "kind": "parallel", "module": 2.5, "faceWidth": 38.1, "material": "18CrNiMo7-6",
      "gears": [{ "teeth": 19 }, { "teeth": 74 }] }
  ]
}`;
const changed = (from, to) => CLEAN.replace(from, to);
const utf16 = (text, swap) =>
  swap ? Buffer.from(`\uFEFF${text}`, "utf16le").swap16() : Buffer.from(`\uFEFF${text}`, "utf16le");

test.each([
  ["a byte-order mark", Buffer.from(`\uFEFF${CLEAN}`)],
  ["UTF-16", utf16(CLEAN)],
  ["big-endian UTF-16", utf16(CLEAN, true)],
  ["Windows line ends", CLEAN.replaceAll("\n", "\r\n")],
  ["comments", changed('"duty"', '// the motor\n/* IEC 132 */ "duty"')],
  ["trailing commas", changed("74 }]", "74, },],")],
  ["keys in another case", changed("faceWidth", "FACEWIDTH").replace("duty", "Duty")],
  ["names in another case", changed("parallel", "Parallel")],
  ["stray spaces", changed('"module"', '" module "').replace('"parallel"', '"parallel "')],
  ["numbers in quotes", changed("1450", '"1450"')],
  ["a decimal comma with a unit", changed("7.5", '"7,5 kW"')],
  ["watts", changed("7.5", '"7500 W"')],
  ["inches", changed("38.1", '"1.5 in"')],
])("a file with %s reads like a clean one", (_name, source) => expect(readDesign(source)).toEqual(readDesign(CLEAN)));

test.each([
  [changed("1450", '"1,450"'), /line 3: duty\.speed: .*(ambiguous|could be|may mean)/],
  [changed("faceWidth", "faceWith"), /line 5: stages\[0\]\.faceWith: .*nearest is "faceWidth"/],
  [changed('"speed": 1450', '"speed": 1450, "speed": 900'), /line 3: duty\.speed: .*(twice|repeated)/],
  [changed("2.5", "250"), /line 5: stages\[0\]\.module: 250 is not allowed; give a number from 0\.05 to 100 mm/],
  [changed("74", "2001"), /line 6: stages\[0\]\.gears\[1\]\.teeth: 2001 .* 3 to 2000/],
  [changed("7.5", '"7.5 rpm"'), /line 3: duty\.power/],
  [changed("18CrNiMo7-6", "18CrNiMo7"), /nearest is "18CrNiMo7-6"/],
  [changed('"format": 1', '"format": 2'), /format: 2 is newer/],
  [changed("] }", "]"), /line \d/],
  ["", /empty/],
  [`{"notes": "${"x".repeat(1_100_000)}"}`, /1 MB/],
  ["[".repeat(100_000), /nested|32/],
])("bad input %# names its line, field and cause", (source, message) =>
  expect(refusal(() => readDesign(source))).toMatch(message),
);

test("too many stages or load cases are refused", () => {
  const design = JSON.parse(CLEAN);
  expect(refusal(() => check({ ...design, stages: Array(31).fill(design.stages[0]) }))).toMatch(/stages: .* 1 to 30/);
  expect(refusal(() => check({ ...design, duty: { points: Array(10_001).fill({ power: 1, speed: 1 }) } }))).toMatch(
    /points: .*10000/,
  );
});

test("every example survives writing and reading, and the schema names its fields", () => {
  const { properties } = designJsonSchema();
  for (const name of EXAMPLE_NAMES) {
    const design = readExample(name);
    expect(readDesign(writeDesign(design))).toEqual(design);
    expect(Object.keys(properties)).toEqual(expect.arrayContaining(Object.keys(design)));
  }
});

describe("whatever is typed is either checked with finite figures or refused", () => {
  const expectHandled = (source) => {
    try {
      const { quantities, checks } = check(readDesign(source), { advice: false });
      expect([...quantities, ...checks].filter(({ value }) => !Number.isFinite(value))).toEqual([]);
    } catch (error) {
      if (!(error instanceof DesignError)) throw error;
      expect(error.message).not.toMatch(/NaN|Infinity|undefined|\[object/);
    }
  };

  test("damaged text", () => {
    const damage = fc.tuple(fc.nat(CLEAN.length), fc.nat(6), fc.string({ maxLength: 4 }));
    fc.assert(
      fc.property(damage, ([at, cut, text]) => expectHandled(CLEAN.slice(0, at) + text + CLEAN.slice(at + cut))),
      { seed: 1, numRuns: 400 },
    );
  });

  test.each(EXAMPLE_NAMES)("any one number of %s scaled", (name) => {
    const text = JSON.stringify({ ...readExample(name), notes: undefined });
    const numbers = [...text.matchAll(/(?<=:)-?[\d.]+/g)];
    const scaled = fc.tuple(fc.constantFrom(...numbers), fc.constantFrom(0, -1, 0.01, 0.3, 0.8, 1.3, 3, 100));
    fc.assert(
      fc.property(scaled, ([{ index, 0: found }, factor]) => {
        const value = Number.isInteger(+found) ? Math.round(found * factor) : found * factor;
        expectHandled(text.slice(0, index) + value + text.slice(index + found.length));
      }),
      { seed: 2, numRuns: Number(process.env.FUZZ_RUNS ?? 40) },
    );
  });
});
