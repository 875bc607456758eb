import { ToothError } from "../../../geometry/profiles/tooth-error.ts";

/** Returns the error where a part has no model: some gears that can be drawn cannot be meshed or loaded. */
export function attempt<Result>(work: () => Result): Result | Error {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError || error instanceof ToothError) return error;
    throw error;
  }
}
