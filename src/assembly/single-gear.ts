import { verdicts } from "../checks/advice.ts";
import { Findings } from "../checks/findings.ts";
import type { FullSinglePart, SinglePartDesign } from "../design/single-part.ts";
import { partJsonSchemaOf, partSchemaOf } from "../design/single-part.ts";
import { leavesOf } from "../inputs/changes.ts";
import { DesignError, fieldName } from "../inputs/design-error.ts";
import { withSuggestion } from "../inputs/suggest.ts";
import { validate } from "../inputs/validate.ts";
import type { Results } from "../train/check.ts";
import type { Assembly } from "./assembly.ts";
import { assemblyOf } from "./assembly.ts";
import type { Bench, Made } from "./bench.ts";
import { gearAlone } from "./cylindrical-gear.ts";
import { bevelPair } from "./single-bevel.ts";
import { rackAndPinion } from "./single-rack.ts";
import { wormAndWheel } from "./single-worm.ts";

export interface SingleGear extends Pick<Results, "quantities" | "checks"> {
  readonly assembly: Assembly;
  /** What was chosen for each field that was left out. */
  readonly automatic: ReadonlyMap<string, number>;
}

function make(design: FullSinglePart, bench: Bench): Made {
  if (!("kind" in design)) return gearAlone(design, bench);
  if (design.kind === "bevel") return bevelPair(design, bench);
  return design.kind === "worm" ? wormAndWheel(design, bench) : rackAndPinion(design, bench);
}

function build(written: SinglePartDesign): SingleGear {
  const [findings, automatic] = [new Findings(), new Map<string, number>()];
  const { name, instances } = make(validate(partSchemaOf(written), written), { findings, automatic });
  for (const { path, value } of leavesOf(written, [])) if (value !== undefined) automatic.delete(fieldName(path));
  return {
    quantities: findings.quantities,
    checks: verdicts(findings.checks),
    assembly: assemblyOf(name, instances),
    automatic,
  };
}

/**
 * One gear on the z axis from z = 0, where a tooth (a ring's space) is centred on +x. With a `kind`, it is a bevel pair,
 * a worm with its wheel, or a rack with its pinion, in mesh. Throws a DesignError.
 */
export function singleGear(written: SinglePartDesign): SingleGear {
  validate(partSchemaOf(written), written);
  try {
    return build(written);
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    throw withSuggestion(error, written, { schema: () => partJsonSchemaOf(written), quick: build, whole: build });
  }
}
