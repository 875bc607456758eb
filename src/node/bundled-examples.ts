/** Stands for package-files.ts in the library for browsers, which holds the examples itself. */
import { EXAMPLE_NAMES } from "../catalog/examples.ts";
import type { Design } from "../design/design.ts";
import { readDesign } from "../design/file.ts";
import { refuse } from "../inputs/design-error.ts";
import { spelledAs } from "../inputs/tidy.ts";

const TEXTS = import.meta.glob<string>("../../public/examples/*.json", {
  eager: true,
  query: "?raw",
  import: "default",
});

export function readExample(name: string): Design {
  const example =
    spelledAs(String(name), EXAMPLE_NAMES) ??
    refuse([], `${JSON.stringify(name)} is not an example; they are ${EXAMPLE_NAMES.join(", ")}`);
  return readDesign(TEXTS[`../../public/examples/${example}.json`]);
}
