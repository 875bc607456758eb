/** The figures and checks of a crossed stage. No standard rates a point contact, and the verdict says so. */
import type { CrossedPair } from "../../../geometry/angular/crossed-pair.ts";
import { degrees, greatest, mostBy } from "../../../geometry/numeric.ts";
import type { Findings, Remedy, SymbolTable } from "../../checks/findings.ts";
import { setField, stepsBetween } from "../../checks/remedies.ts";
import type { Knowns } from "../../checks/working.ts";
import { from } from "../../checks/working.ts";
import { restingFriction } from "../../checks/worm/agma.ts";
import { whileRunning } from "../../inputs/load-cases.ts";
import { checkContactRatio, checkPlay } from "../angular/form-checks.ts";
import { reportScrewMesh } from "../angular/screw-figures.ts";
import type { ScrewMesh, ScrewRunning } from "../angular/screw-mesh.ts";
import type { Motion, StageContext } from "../stage.ts";
import { checkGearForm } from "../teeth/form-checks.ts";
import { type ChainGear, usualBacklash } from "../teeth/gear-chain.ts";
import { reportGear } from "../teeth/geometry-figures.ts";
import type { CrossedDesign } from "./schema.ts";

export const NOT_RATED =
  "The flanks are not rated, and nor are the roots: the teeth touch in a point, which no standard covers.";

/** In modules. */
const LEAST_CLEARANCE = 0.1;

const SOURCE = "Involute helicoids that mesh with one common rack";
const PAIR_SYMBOLS = {
  alpha_wn: {
    name: "Working normal pressure angle",
    unit: "°",
    source: SOURCE,
    ...from("iteration", "the angle at which the shifted teeth mesh without backlash"),
  },
  a: { name: "Centre distance", unit: "mm", source: SOURCE, formula: "(d_w1 + d_w2)/2" },
  Sigma: { name: "Shaft angle", unit: "°", source: SOURCE, formula: "abs(beta_w1 + beta_w2)" },
  eps_gamma: {
    name: "Contact ratio",
    unit: "",
    source: SOURCE,
    ...from("model", "the path of the point of contact, within the involutes and the faces"),
  },
  j_n: { name: "Normal backlash", unit: "mm", source: SOURCE, ...from("design") },
  c: { name: "Least tip clearance", unit: "mm", source: SOURCE, ...from("solids", "along the common normal") },
} satisfies SymbolTable;

const GEAR_SYMBOLS = {
  beta_w: {
    name: "Working helix angle",
    unit: "°",
    source: SOURCE,
    formula: "asin(sin(beta)·cos(alpha_n)/cos(alpha_wn))",
  },
  d_w: {
    name: "Working pitch diameter",
    unit: "mm",
    source: SOURCE,
    formula: "z·m_n·cos(alpha_n)/(cos(alpha_wn)·cos(beta_w))",
  },
  b_used: {
    name: "Face width that the point of contact needs",
    unit: "mm",
    source: SOURCE,
    ...from("model", "its path, seen along the axis"),
  },
} satisfies SymbolTable;

export interface BuiltCrossed extends Pick<ScrewRunning, "loadOf"> {
  /** Of the mesh. */
  readonly id: string;
  readonly design: CrossedDesign;
  readonly members: readonly ChainGear[];
  readonly pair: CrossedPair;
  readonly mesh: ScrewMesh;
  readonly context: StageContext;
}

function reportSizes(findings: Findings, { id, members, pair }: BuiltCrossed): void {
  const alpha_wn = degrees(pair.workingAngle);
  const working = members.map((member, i): Knowns => {
    const { teeth, module, pressureAngle, helixAngle } = member.gear.spec;
    const own = { beta_w: degrees(pair.workingHelix[i]), d_w: pair.workingDiameter[i], b_used: pair.usedWidth[i] };
    reportGear(findings, member.id, member.gear);
    findings.report(member.id, GEAR_SYMBOLS, own, {}, () => ({
      inputs: {
        z: ["Teeth", teeth],
        m_n: ["Normal module", module, "mm"],
        alpha_n: ["Normal pressure angle", degrees(pressureAngle), "°"],
        beta: ["Helix angle", degrees(helixAngle), "°"],
        alpha_wn: ["Working normal pressure angle", alpha_wn, "°", id],
      },
    }));
    return {
      [`d_w${i + 1}`]: [`Working pitch diameter of gear ${i + 1}`, own.d_w, "mm", member.id, "d_w"],
      [`beta_w${i + 1}`]: [`Working helix angle of gear ${i + 1}`, own.beta_w, "°", member.id, "beta_w"],
    };
  });
  const values = {
    alpha_wn,
    a: pair.centerDistance,
    Sigma: degrees(Math.abs(pair.shaftAngle)),
    eps_gamma: pair.contactRatio,
    j_n: pair.normalBacklash,
    c: Math.min(...pair.tipClearance),
  };
  findings.report(id, PAIR_SYMBOLS, values, {}, () => ({ inputs: { ...working[0], ...working[1] } }));
}

export function checkCrossed(findings: Findings, built: BuiltCrossed, motions: readonly Motion[]): void {
  const { id, design, members, pair, mesh, loadOf, context } = built;
  const { path, conditions } = context;
  if (findings.wantsQuantities) reportSizes(findings, built);
  const motion = mostBy(whileRunning(motions), ({ input }) => Math.abs(input.torque));
  reportScrewMesh(findings, {
    id,
    gears: members.map((member) => member.id),
    mesh,
    isWorm: false,
    motion,
    load: loadOf(motion),
    resting: restingFriction(conditions.lubricant.kind ?? "mineral"),
    friction: {
      source: "Our estimate for a point contact",
      way: from("table", "0.05 in mineral oil, or AGMA's curve for worms where that gives more; 0.2 dry"),
      note: { mark: design.friction === undefined ? "estimate" : "given" },
    },
  });

  const moveShift = ({ field, key, gear }: ChainGear, by: number): Remedy[] => [
    setField(
      [...path, ...field, "shift"],
      stepsBetween(gear.spec.shift, gear.spec.shift + by, 0.01),
      `${by > 0 ? "Raise" : "Lower"} the shift of ${key} to #.`,
    ),
  ];
  for (const member of members)
    checkGearForm(findings, member.id, member.gear, {
      raiseShift: () => moveShift(member, 0.5),
      thickenTip: () => moveShift(member, -0.6),
    });
  const widths = stepsBetween(design.faceWidth, Math.max(design.faceWidth, Math.ceil(Math.max(...pair.usedWidth))), 1);
  checkContactRatio(findings, id, "eps_gamma", pair.contactRatio, "Use wider faces, more teeth or less shift.", () => [
    setField([...path, "faceWidth"], widths, "Widen the face to # mm."),
  ]);
  checkPlay(findings, id, path, {
    backlash: design.backlash,
    usual: usualBacklash(design.module, pair.centerDistance),
    module: design.module,
  });
  const clearance = Math.min(...pair.tipClearance);
  findings.check({
    subject: id,
    id: "tip-clearance",
    symbol: "c",
    value: clearance,
    limit: LEAST_CLEARANCE * design.module,
    bound: "min",
    unit: "mm",
    severity: clearance < 0 ? "fail" : "warn",
    explain: () =>
      `The tips ${clearance < 0 ? "strike" : "come close to"} the mate's root. Use less shift, or a deeper dedendum.`,
    remedies: () => members.flatMap((member) => moveShift(member, -member.gear.spec.shift)),
  });
  findings.check({
    subject: id,
    id: "not-rated",
    measure: "normal force that no rating covers",
    symbol: "F_n",
    value: greatest(motions, (one) => loadOf(one).F_n),
    limit: 0,
    bound: "max",
    unit: "N",
    severity: "warn",
    explain: () => `${NOT_RATED} They suit light loads only. Prove them by test, or use bevel or worm gears.`,
  });
}
