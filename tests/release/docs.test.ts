import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { check, designJsonSchema, readDesign } from "../../src/index.ts";
import { blocksOf } from "../support/docs.ts";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const designs = PAGES.flatMap((page) =>
  blocksOf(page, "json")
    .filter((text) => /"duty"/.test(text) && /"stages"/.test(text))
    .map((text) => [page, text]),
);

test.each(designs)("a design in %s fails no check", (_page, text) => {
  expect(check(readDesign(text), { advice: false }).checks.filter(({ status }) => status === "fail")).toEqual([]);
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
