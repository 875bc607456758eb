// Rewrites the files that are made from the code: the JSON Schema, the kernel's guards and three pages of the manual.
import { writeFileSync } from "node:fs";
import { designJsonSchema } from "../src/design/json-schema.ts";
import { compileGuards } from "./guards.ts";
import { listFiles } from "./manual/lists.ts";
import { validationFiles } from "./manual/validation.ts";

const files = {
  "public/design.schema.json": `${JSON.stringify(designJsonSchema())}\n`,
  "geometry/occt/guards.json": await compileGuards(),
  ...listFiles(),
  ...(await validationFiles()),
};
for (const [path, content] of Object.entries(files)) writeFileSync(new URL(`../${path}`, import.meta.url), content);
