import type { Problem } from "./design-error.ts";
import { DesignError } from "./design-error.ts";
import type { Design } from "./design.ts";
import { FORMAT, parseDesign } from "./design.ts";
import { MOST_PROBLEMS } from "./fields.ts";
import { designJsonSchema } from "./json-schema.ts";
import { readJson } from "./json-text.ts";
import { tidy } from "./tidy.ts";

function parseAsTyped(value: unknown): Design {
  try {
    return parseDesign(value);
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
  }
  const problems: Problem[] = [];
  const tidied = tidy(designJsonSchema(), value, problems);
  if (problems.length > 0) throw new DesignError(problems.slice(0, MOST_PROBLEMS));
  return parseDesign(tidied);
}

/** Reads a design file and runs `work` on it. Any DesignError, from reading or from `work`, gains its line numbers. */
export function usingDesign<Result>(source: string | Uint8Array, work: (design: Design) => Result): Result {
  const { value, lineOf } = readJson(source);
  try {
    return work(parseAsTyped(value));
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    throw new DesignError(error.problems.map((problem) => ({ line: lineOf(problem.path), ...problem })));
  }
}

/** The design in a file's text or bytes. Throws a DesignError that gives line and field. */
export function readDesign(source: string | Uint8Array): Design {
  return usingDesign(source, (design) => design);
}

export function writeDesign(design: Design): string {
  return `${JSON.stringify({ format: FORMAT, ...design }, null, 2)}\n`;
}
