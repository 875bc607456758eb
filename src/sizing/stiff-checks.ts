import type { CheckSpec } from "../checks/findings.ts";
import { Findings } from "../checks/findings.ts";
import type { Design } from "../design/design.ts";
import { withDefaults } from "../design/design.ts";
import { chooseOil } from "../machine/oil.ts";
import { solveGearing } from "../train/gearing.ts";

/** The stages' own checks on stiff shafts, which spares sizing those. Throws a DesignError. */
export function stiffChecks(design: Design): CheckSpec[] {
  const gearing = solveGearing(withDefaults(design));
  const findings = new Findings({ quantities: false });
  const viscosity = chooseOil(gearing);
  for (const { stage, motions } of gearing.stages)
    stage.check(motions, { joint: () => ({ bore: 0 }), slope: () => [0, 0], viscosity }, findings);
  return findings.checks;
}

/** The least safeties of the stage at `index`; infinite where it has no teeth. */
export function toothSafeties(checks: readonly CheckSpec[], index: number): [pitting: number, bending: number] {
  const own = checks.filter(({ subject }) => subject.startsWith(`stage${index + 1}.`));
  const least = (mode: string): number =>
    Math.min(...own.filter(({ name }) => name === mode).map(({ value }) => value));
  return [least("Pitting"), least("Bending")];
}
