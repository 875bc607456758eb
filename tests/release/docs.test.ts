import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { EXAMPLE_NAMES } from "../../src/catalog/examples.ts";
import { CHECKS } from "../../src/checks/check-types.ts";
import * as library from "../../src/index.ts";
import { gearwrightIn, scratchFolder } from "../support/command.ts";
import { designOf, pairOf } from "../support/designs.ts";
import { blocksOf } from "../support/docs.ts";
import { commandFlags } from "../support/interface.ts";
import { THOROUGH } from "../support/thorough.ts";

const { check, designJsonSchema, readDesign } = library;
const gearwright = gearwrightIn(scratchFolder());

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const blocks = (language) => PAGES.flatMap((page) => blocksOf(page, language).map((text) => [page, text.trim()]));
const isWhole = ([, text]) => /"duty"/.test(text) && /"stages"/.test(text);

test.each(blocks("json").filter(isWhole))("a design in %s fails no check", (_page, text) => {
  expect(check(readDesign(text), { advice: false }).checks.filter(({ status }) => status === "fail")).toEqual([]);
});

/** A design round some of its fields, some stages, a gear, a material or a stage's fields. */
function designAround(text) {
  const piece = JSON.parse(text.startsWith('"') ? `{${text}}` : text);
  const pair = (gear, more) => pairOf({ teeth: 20, ...gear }, { teeth: 41 }, more);
  if (Array.isArray(piece) || piece.kind) return designOf(piece);
  if (piece.teeth) return designOf(pair(piece));
  if (piece.base) return designOf(pair({ material: piece }));
  return Object.keys(piece)[0] in designJsonSchema().properties ? designOf(pair(), piece) : designOf(pair({}, piece));
}

test.each(blocks("json").filter((block) => !isWhole(block)))("a piece of a design in %s is solved", (_page, text) =>
  expect(check(designAround(text), { advice: false }).checks.length).toBeGreaterThan(0),
);

const commandLines = blocks("sh").flatMap(([, text]) => text.match(/(?<=^npx gearwright )[^#\n]*[^#\s]/gm) ?? []);

test.each(commandLines)("gearwright %s", async (line) => {
  const [command, ...rest] = line.split(/ +/);
  expect((await commandFlags())[command]).toEqual(expect.arrayContaining(rest.filter((word) => word.startsWith("--"))));
  if (!rest[0].startsWith("--")) expect(library.readExample(rest[0]).stages).toBeDefined();
  // Those that search or write take up to a minute each.
  if (THOROUGH || !rest.includes("--out")) expect(await gearwright(command, ...rest)).toMatchObject({ status: 0 });
});

test("the manual names every flag and every export of the library", async () => {
  const words = new Set(readFileSync("docs/commands.md", "utf8").match(/[\w-]+/g));
  const names = [...Object.entries(await commandFlags()).flat(2), ...Object.keys(library)];
  expect(names.filter((name) => !words.has(name))).toEqual([]);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const targets = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test("the published JSON Schema is the current one", () => {
  expect(
    readFileSync("public/design.schema.json", "utf8").trim() === JSON.stringify(designJsonSchema()),
    "run `npm run generate`",
  ).toBe(true);
});

test("the manual lists every example and every check", () => {
  const listed = (page) => readFileSync(`docs/${page}.md`, "utf8").match(/(?<=`)[\w-]+(?=`)/g);
  expect(listed("examples"), "run `npm run generate`").toEqual(expect.arrayContaining([...EXAMPLE_NAMES]));
  expect(listed("checks"), "run `npm run generate`").toEqual(expect.arrayContaining(Object.keys(CHECKS)));
});
