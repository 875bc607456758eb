import type { Finding } from "../checks/findings.ts";
import { checksFrom, Findings } from "../checks/findings.ts";
import { checkLubrication } from "../machine/checks/check-lubrication.ts";
import { checkMachine } from "../machine/checks/check-machine.ts";
import { agmaGears, checkOtherMethods } from "./agma-basis.ts";
import { checkAssemblyPlan } from "./assembly-plan.ts";
import { checkBuilt } from "./built-checks.ts";
import { reportMasses } from "./masses.ts";
import { reportMotion } from "./motion-figures.ts";
import { partsOf } from "./parts.ts";
import { reportPlay } from "./play.ts";
import type { Train } from "./train.ts";
import { checkUnusedFields } from "./unused-fields.ts";

/** Whether to make the checks that need every part's solid. "unproved" leaves out the assembly plan's. */
export type SolidChecks = boolean | "unproved";

/** Every figure and check of a train, before any advice is worked out. */
export function examine(
  train: Train,
  findings = new Findings(),
  built: SolidChecks = findings.wantsQuantities,
): Findings {
  reportMotion(train, findings);
  train.stages.forEach(({ stage, motions }, index) =>
    findings.of({ kind: "stage", index }, () => stage.check(motions, train.machine, findings)),
  );
  checkOtherMethods(findings, train);
  checkMachine(findings, train.machine);
  reportPlay(findings, train);
  checkUnusedFields(findings, train);
  checkLubrication(findings, train, train.machine);
  // The solids take longer than all the checks, so a search asks for them only once it has a finalist.
  if (findings.wantsQuantities) reportMasses(findings, partsOf(train, 0), agmaGears(train));
  if (built) checkBuilt(findings, train);
  if (built === true) checkAssemblyPlan(findings, train);
  return findings;
}

/** The checks alone, as a search needs them. Those that need the solids are made only where `built` asks. */
export const checksOf = (train: Train, built: SolidChecks = false): Finding[] =>
  checksFrom((findings) => examine(train, findings, built));
