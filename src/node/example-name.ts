import { EXAMPLE_NAMES } from "../catalog/examples.ts";
import { refuse } from "../inputs/design-error.ts";
import { spelledAs } from "../inputs/tidy.ts";

/** The name as the example's file spells it. */
export const exampleNamed = (name: string): string | undefined => spelledAs(String(name), EXAMPLE_NAMES);

export const requireExample = (name: string): string =>
  exampleNamed(name) ?? refuse([], `${JSON.stringify(name)} is not an example; they are ${EXAMPLE_NAMES.join(", ")}`);
