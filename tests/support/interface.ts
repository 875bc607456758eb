/** The names that programs can be written against. */
import * as library from "../../src/index.ts";
import { EXAMPLES } from "../../src/catalog/examples.ts";
import { gearwrightIn } from "./command.ts";

function fieldsOf(schema, path) {
  return [
    ...Object.entries(schema.properties ?? {}).flatMap(([key, field]) => [
      `${path}${key}`,
      ...fieldsOf(field, `${path}${key}.`),
    ]),
    ...[...(schema.anyOf ?? []), ...(schema.oneOf ?? []), ...(schema.items ? [schema.items] : [])].flatMap((form) =>
      fieldsOf(form, path),
    ),
  ];
}

/** Names that share all but their last word stand on one line. */
function grouped(pairs) {
  const groups = {};
  for (const [group, name] of pairs) (groups[group] ??= new Set()).add(name);
  return Object.fromEntries(Object.entries(groups).map(([group, names]) => [group, [...names].join(" ")]));
}

export async function currentInterface() {
  const gearwright = gearwrightIn(".");
  const commands = [...(await gearwright("--help")).stdout.split("Commands:")[1].matchAll(/^ {2}([a-z-]+)/gm)]
    .map(([, name]) => name)
    .filter((name) => name !== "help");
  const flags = await Promise.all(
    commands.map(async (command) =>
      (await gearwright(command, "--help")).stdout
        .match(/(?<=^ {2}(?:-\w, )?)--[a-z-]+/gm)
        .map((flag) => [`command ${command}`, flag]),
    ),
  );
  const results = EXAMPLES.map(({ name }) => library.check(library.readExample(name), { advice: false }));
  const general = (subject) => subject.replace(/\d+/g, "");
  return grouped([
    ...Object.keys(library).map((name) => ["library", name]),
    ...flags.flat(),
    ...fieldsOf(library.designJsonSchema(), "design.").map((field) => [
      field.slice(0, field.lastIndexOf(".")),
      field.slice(field.lastIndexOf(".") + 1),
    ]),
    ...results.flatMap(({ quantities }) =>
      quantities.map(({ subject, symbol }) => [`symbols of ${general(subject)}`, symbol]),
    ),
    ...["quantities", "checks"].flatMap((list) =>
      results.flatMap((result) => result[list].flatMap(Object.keys)).map((key) => [`fields of ${list}`, key]),
    ),
  ]);
}
