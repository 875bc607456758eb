/** Checks on the form of teeth that the angle drives share. */
import type { Findings, Remedy } from "../../checks/findings.ts";
import { releaseField } from "../../checks/remedies.ts";
import type { FieldPath } from "../../inputs/edit.ts";

export function checkContactRatio(
  findings: Findings,
  subject: string,
  symbol: string,
  value: number,
  advice: string,
  remedies: () => Remedy[],
): void {
  const continuous = value >= 1;
  findings.check({
    subject,
    id: "contact-ratio",
    symbol,
    value,
    limit: continuous ? 1.1 : 1,
    bound: "min",
    severity: continuous ? "warn" : "fail",
    explain: () =>
      `${continuous ? "Little overlap is left for errors and wear." : "One pair of teeth parts before the next has met."} ${advice}`,
    remedies,
  });
}

/** In modules. */
const THINNEST_TIP = 0.2;

/** `lacking` is the shift that would end the undercut, and `tipLand` the thickness of the tip in mm. */
export function checkToothEnds(
  findings: Findings,
  subject: string,
  { shift, lacking, tipLand, module }: Readonly<Record<"shift" | "lacking" | "tipLand" | "module", number>>,
  moveShift: (by: number) => Remedy,
): void {
  findings.check({
    subject,
    id: "undercut",
    measure: "profile shift",
    value: shift,
    limit: shift + lacking,
    bound: "min",
    severity: "warn",
    explain: () =>
      "The cutter undercuts the root, which weakens the tooth. More shift avoids it, and so do more teeth.",
    remedies: () => [moveShift(lacking + 0.1)],
  });
  findings.check({
    subject,
    id: "tip-thickness",
    symbol: "s_a",
    value: tipLand,
    limit: THINNEST_TIP * module,
    bound: "min",
    unit: "mm",
    severity: "warn",
    explain: () => "So thin a tip chips, above all when it is hardened. Lower the shift, or use more teeth.",
    remedies: () => [moveShift(-0.5)],
  });
}

/** Of the usual backlash, and of the module. */
const [LEAST_PLAY, MOST_PLAY] = [0.25, 0.25];

/** A stated backlash that is far from the `usual` one. */
export function checkPlay(
  findings: Findings,
  subject: string,
  path: FieldPath,
  { backlash, usual, module }: { readonly backlash?: number } & Readonly<Record<"usual" | "module", number>>,
): void {
  if (backlash === undefined) return;
  const common = {
    subject,
    measure: "normal backlash",
    value: backlash,
    unit: "mm",
    severity: "warn",
    remedies: () => [releaseField([...path, "backlash"], "Let the backlash be chosen automatically.")],
  } as const;
  findings.check({
    id: "backlash",
    limit: LEAST_PLAY * usual,
    bound: "min",
    explain: () =>
      "So little leaves no room for errors of pitch and run-out, or for the gears to warm up, and they may bind.",
    ...common,
  });
  findings.check({
    id: "loose-mesh",
    limit: MOST_PLAY * module,
    bound: "max",
    explain: () => "So much thins the teeth, and lets them hammer when the load changes.",
    ...common,
  });
}
