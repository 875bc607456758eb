import { trimmed } from "../../../geometry/numeric.ts";
import { AGMA_FACTOR_NAMES } from "../../checks/agma/factors.ts";
import type { Findings } from "../../checks/findings.ts";
import { isRack } from "../../checks/rating/mesh-state.ts";
import { factorsOf } from "../../checks/rating/symbols.ts";
import { AGMA } from "../../inputs/agma.ts";
import { checkAgmaScope } from "./agma-checks.ts";
import { checkFlanks } from "./flank-checks.ts";
import { checkGearForm, checkMeshForm } from "./form-checks.ts";
import type { ChainGear } from "./gear-chain.ts";
import { reportGear, reportPair } from "./geometry-figures.ts";
import type { ToothService } from "./rated-meshes.ts";
import { rateMeshes } from "./rated-meshes.ts";
import { checkRunning } from "./running-checks.ts";
import { checkStrength } from "./strength-checks.ts";
import type { ToothedStage } from "./tooth-remedies.ts";
import { moveShift, moveTip } from "./tooth-remedies.ts";

/** Every figure and check of a stage's gears and meshes. */
export function checkTeeth(findings: Findings, stage: ToothedStage, service: ToothService): void {
  for (const member of stage.chains.flatMap((chain) => chain.gears)) {
    // A rack's stage reports its sizes, and those of its mesh.
    if (isRack(member.gear)) continue;
    reportGear(findings, member.id, member.gear, { herringbone: service.herringbone });
    checkGearForm(findings, member.id, member.gear, {
      raiseShift: () =>
        moveShift(
          stage,
          member,
          Math.max(member.gear.drive.leastShift, member.gear.coast.leastShift) - member.gear.spec.shift + 0.03,
        ),
      thickenTip: () => [moveTip(stage, member, -0.6)],
    });
    noteTrimmedTip(findings, member);
  }
  for (const { mesh, loads } of service.meshes) {
    if (!isRack(mesh.pair.gears[1])) reportPair(findings, mesh, service.herringbone);
    checkMeshForm(findings, stage, mesh, new Set(loads.map((load) => load.flank)), service.herringbone);
  }
  const ratings = rateMeshes(stage, service);
  checkStrength(findings, stage, service, ratings);
  for (const { cases } of ratings) checkRunning(findings, stage, cases);
  for (const { cases } of ratings) checkFlanks(findings, stage, service, cases);
  if (service.conditions.method === AGMA) for (const { cases } of ratings) checkAgmaScope(findings, stage, cases);
  checkGivenFactors(findings, stage, service);
}

function noteTrimmedTip(findings: Findings, { id: subject, gear, untrimmed }: ChainGear): void {
  if (untrimmed === undefined) return;
  findings.check({
    subject,
    id: "trimmed-tip",
    measure: "tip thickness at full height, negative past the point",
    symbol: "d_a",
    value: untrimmed,
    limit: 0,
    bound: "min",
    unit: "mm",
    severity: "warn",
    explain: () =>
      `The shift of ${trimmed(gear.spec.shift)} that the centre distance needs would make the tooth pointed, so its tip is cut back to Ø${trimmed(gear.tipDiameter)}. Give the mate some of the shift.`,
  });
}

function checkGivenFactors(findings: Findings, stage: ToothedStage, { conditions, meshes }: ToothService): void {
  for (const { mesh, factors } of meshes) {
    const given = [stage.design.factors, factors, ...mesh.members.map((member) => member.design.factors)];
    const method = mesh.members.some(({ material }) => material.plastic) ? "simplified" : conditions.method;
    const known: readonly string[] = method === AGMA ? AGMA_FACTOR_NAMES : factorsOf(method);
    const unused = [...new Set(given.flatMap((own) => Object.keys(own ?? {})))].filter(
      (symbol) => !known.includes(symbol),
    );
    if (unused.length === 0) continue;
    findings.check({
      subject: mesh.id,
      id: "unused-factors",
      value: unused.length,
      limit: 0,
      bound: "max",
      severity: "warn",
      explain: () => `The method "${method}" has no ${unused.join(" or ")}, so what is given changes nothing.`,
    });
  }
}
