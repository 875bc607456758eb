/** Warns of each stated field of a single part that changes nothing. */
import { trimmed } from "../../geometry/numeric.ts";
import type { Findings } from "../checks/findings.ts";
import type { FullSingleGear } from "../design/single-gear.ts";
import type { Fixing } from "../design/single-part.ts";
import type { Joint } from "../stages/stage.ts";

type Unused = readonly [name: string, unused: boolean, why: string];

export const unusedOfFixing = (design: Fixing, joint: Joint): Unused[] => [
  ["bore's diameter", design.bore > joint.bore + 0.01, `the flats meet within it, on Ø${trimmed(joint.bore)}`],
  [
    "key standard",
    [design.keyStandard, design.keyWidth, design.keyDepth].every((one) => one !== undefined),
    "the keyway's width and depth are given",
  ],
];

export function checkUnusedFields(findings: Findings, id: string, design: FullSingleGear, joint: Joint): void {
  const { internal, hubLength, body = "solid" } = design;
  const reported = (symbol: string): boolean => findings.quantities.some((one) => one.symbol === symbol);
  checkUnused(findings, id, [
    [
      "hub diameter",
      design.hubDiameter !== undefined && hubLength === 0 && body === "solid",
      internal ? "a ring has no hub" : "the gear has no hub length and no web",
    ],
    ["outer diameter", design.outerDiameter !== undefined && !internal, "only a ring has one"],
    ["shaper's tooth count", design.cutterTeeth !== undefined && !internal, "only a ring is cut by a shaper"],
    ["kept root", design.keepRoot && !design.thinning, "the teeth are not thinned"],
    ["addendum", design.rack?.addendum !== undefined && design.tipDiameter !== undefined, "the tip diameter is given"],
    ["number of teeth spanned", design.spanTeeth !== undefined && !reported("W"), "these teeth have no span"],
    ...unusedOfFixing(design, joint),
  ]);
}

export function checkUnused(findings: Findings, subject: string, cases: readonly Unused[]): void {
  for (const [name, unused, why] of cases) {
    if (!unused) continue;
    findings.check({
      subject,
      id: "unused-gear-field",
      detail: `(${name})`,
      value: 1,
      limit: 0,
      bound: "max",
      severity: "warn",
      explain: () => `The ${name} has no effect, as ${why}. Leave it out.`,
    });
  }
}
