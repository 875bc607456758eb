/** Stands for package-files.ts in the library for browsers, which holds the examples itself. */
import type { Design } from "../design/design.ts";
import { readDesign } from "../design/file.ts";
import { requireExample } from "./example-name.ts";

const TEXTS = import.meta.glob<string>("../../public/examples/*.json", {
  eager: true,
  query: "?raw",
  import: "default",
});

export function readExample(name: string): Design {
  return readDesign(TEXTS[`../../public/examples/${requireExample(name)}.json`]);
}
