import type { GearSpec } from "./gear-types.ts";

/** A tooth that cannot exist. `input` names what to change, so that callers can point at their own field. */
export class ToothError extends Error {
  readonly input: keyof GearSpec | "centerDistance";

  constructor(input: ToothError["input"], message: string) {
    super(message);
    this.name = "ToothError";
    this.input = input;
  }
}
