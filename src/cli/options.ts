import { InvalidArgumentError } from "commander";
import type { Problem } from "../design/design-error.ts";
import { DesignError } from "../design/design-error.ts";
import type { Unit } from "../design/fields.ts";
import { readTypedNumber } from "../design/typed-number.ts";

/** Parses a flag's value as a design file would: with a decimal comma, or a unit. */
export function numberIn(unit: Unit = ""): (text: string) => number {
  return (text) => {
    const number = readTypedNumber(text, unit) ?? { problem: "Give a number" };
    if ("problem" in number) throw new InvalidArgumentError(`${number.problem}.`);
    return number.value;
  };
}

/** Runs `work`, naming the flags in its errors and not the fields that they set. */
export function namingFlags<Result>(work: () => Result, flags: Readonly<Record<string, string>> = {}): Result {
  try {
    return work();
  } catch (error) {
    return blameFlags(error, flags);
  }
}

export function blameFlags(error: unknown, flags: Readonly<Record<string, string>> = {}): never {
  if (!(error instanceof DesignError)) throw error;
  const asFlag = ({ path, message }: Problem): Problem => {
    const field = String(path.at(-1) ?? "");
    const flag = flags[field] ?? field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return { path: field ? [`--${flag}`] : [], message };
  };
  throw new DesignError(error.problems.map(asFlag));
}
