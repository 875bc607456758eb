import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check, readDesign, solve, writeDesign } from "../../src/index.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { currentInterface } from "../support/interface.ts";
import { fieldsOf } from "../support/train-fields.ts";

const stored = ["format-1", "format-2"].flatMap((folder) =>
  readdirSync(`tests/fixtures/${folder}`).map((name) => [
    `${folder}/${name}`,
    readFileSync(`tests/fixtures/${folder}/${name}`, "utf8"),
  ]),
);

test.each(stored)("the stored design %s opens whole", (_name, text) => {
  const design = readDesign(text);
  expect(JSON.parse(writeDesign(design))).toEqual(JSON.parse(text));
  expect(check(design, { advice: false }).checks.length).toBeGreaterThan(0);
});

test("every kind of stage has a stored design", () => {
  const kinds = stored.flatMap(([, text]) => JSON.parse(text).stages.map(({ kind }) => kind));
  expect(kinds).toEqual(expect.arrayContaining(Object.keys(STAGE_KINDS)));
});

test("every released export, flag, field and symbol is still there", async () => {
  const current = await currentInterface();
  const released = readdirSync("tests/fixtures")
    .filter((name) => name.startsWith("interface"))
    .flatMap((name) => Object.entries(JSON.parse(readFileSync(`tests/fixtures/${name}`, "utf8"))));
  const lost = released.flatMap(([group, names]) =>
    names
      .split(" ")
      .filter((name) => !current[group]?.split(" ").includes(name))
      .map((name) => `${group}: ${name}`),
  );
  expect(lost).toEqual([]);
});

test("every released field of a train is still there", () => {
  const current = stored.flatMap(([, text]) => fieldsOf(solve(readDesign(text)), 3));
  const released = JSON.parse(readFileSync("tests/fixtures/train-fields.json", "utf8"));
  expect(released.filter((field) => !current.includes(field))).toEqual([]);
});
