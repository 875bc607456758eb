/** The figures and checks that need every part's solid: the size, the oil and the mounting. */
import { mostBy } from "../../geometry/numeric.ts";
import { compose, inverseOf, originOf } from "../../geometry/shapes/frame.ts";
import { dot } from "../../geometry/shapes/vectors.ts";
import { BOLTS } from "../catalog/bolts.ts";
import type { Findings, Remedy, SymbolTable } from "../checks/findings.ts";
import { releaseField, setField } from "../checks/remedies.ts";
import { FACE_FRICTION, LEAST_CLAMPING } from "../machine/housing/bolted-face.ts";
import type { Housing } from "../machine/housing/housing.ts";
import { plugPiece } from "../machine/housing/oil-fittings.ts";
import { ARM_STRESS } from "../machine/housing/torque-arm.ts";
import { extentOf } from "./extent.ts";
import { oilVolume } from "./oil-fill.ts";
import { partsOf } from "./parts.ts";
import { checkRackClearance } from "./rack-clearance.ts";
import type { Train } from "./train.ts";

const BOX = { unit: "mm", source: "The box round the housing, without shaft ends", origin: "solids" } as const;
const SYMBOLS = {
  length: { name: "Length, along z", ...BOX },
  width: { name: "Width, along x", ...BOX },
  height: { name: "Height, along y", ...BOX },
  V_oil: {
    name: "Oil to fill in",
    unit: "l",
    source: "The housing's rooms up to the level, less the parts in them",
    origin: "solids",
  },
  h_oil: {
    name: "Oil level at rest, above the input's axis or, on end, above z = 0",
    unit: "mm",
    source: "Our rule",
    origin: "model",
    how: "the depth at which every stage dips",
  },
} satisfies SymbolTable;

const RIGID = { source: "VDI 2230-1, R1 and R2, for a rigid base", mark: "estimate" } as const;
const FACE_SYMBOLS = {
  F_A: {
    name: "Force that lifts the worst mounting bolt",
    unit: "N",
    ...RIGID,
    origin: "model",
    how: "the peak torque, the outside loads and the weight, shared by the bolts' distances",
  },
  F_Q: {
    name: "Force that slides the face there",
    unit: "N",
    ...RIGID,
    origin: "model",
    how: "the same loads, shared evenly",
  },
  F_erf: { name: "Preload that it needs", unit: "N", ...RIGID, formula: "F_A + F_Q/mu" },
  F_V: {
    name: "Preload of one bolt",
    unit: "N",
    source: "ISO 898-1 stress area, class 8.8 at 70 % of yield",
    origin: "table",
  },
} satisfies SymbolTable;

const ARM_SYMBOLS = {
  F_arm: {
    name: "Force in the arm at the peak load",
    unit: "N",
    source: "Balance of torques",
    origin: "model",
    how: "the housing's reaction over the arm's length, and half its weight",
  },
  l_arm: { name: "Length of the arm, from the output's axis", unit: "mm", source: "The model", origin: "solids" },
} satisfies SymbolTable;

const largerBolts = (size: number): Remedy[] => [
  setField(
    ["mounting", "bolt"],
    BOLTS.flatMap((bolt) => (bolt.size > size ? bolt.size : [])),
    "Mount it with size #.",
  ),
];

function checkMounting(findings: Findings, { faces, arm }: Housing): void {
  if (faces.length > 0) {
    const { subject, name, bolt, places, F_A, F_Q, F_erf, F_V } = mostBy(faces, (face) => face.F_erf / face.F_V);
    findings.report(subject, FACE_SYMBOLS, { F_A, F_Q, F_erf, F_V }, {}, () => ({
      inputs: { mu: ["Coefficient of friction", FACE_FRICTION] },
    }));
    findings.check({
      subject,
      id: "mounting-bolts",
      measure: "preload that the worst bolt needs",
      symbol: "F_erf",
      value: F_erf,
      limit: F_V / LEAST_CLAMPING,
      bound: "max",
      unit: "N",
      explain: () =>
        `At the peak load the ${places.length} M${bolt.size} bolts ${name} would let it slip or lift. Use larger bolts, or add stops.`,
      remedies: () => largerBolts(bolt.size),
    });
  }
  if (!arm) return;
  findings.report(arm.subject, ARM_SYMBOLS, { F_arm: arm.force, l_arm: arm.length });
  findings.check({
    subject: arm.subject,
    id: "torque-arm-pin",
    measure: "bending stress at the peak load",
    value: arm.stress,
    limit: ARM_STRESS.pin,
    bound: "max",
    unit: "MPa",
    explain: () => "The pin would bend. Use a thicker pin.",
    remedies: () => largerBolts(arm.pin),
  });
  findings.check({
    subject: arm.subject,
    id: "torque-arm-lug",
    measure: "bending stress at the peak load",
    value: arm.lugStress,
    limit: ARM_STRESS.lug,
    bound: "max",
    unit: "MPa",
    explain: () => "The housing's lug would break. Use a shorter arm, or a thicker pin, with which the lug grows.",
    remedies: () => largerBolts(arm.pin),
  });
}

/** A small housing does without some plugs, but one that is stated must find room. */
function checkPlugs(findings: Findings, { design }: Train, housings: readonly Housing[]): void {
  const size = design.housing?.plugs;
  if (size === undefined) return;
  const missing = housings.flatMap((housing) => housing.missing).map((key) => plugPiece(key, size, size).noun);
  findings.check({
    subject: "train",
    id: "room-for-plugs",
    measure: "plugs left out",
    value: missing.length,
    limit: 0,
    bound: "max",
    explain: () =>
      `The housing has no room for M${size} as its ${[...new Set(missing)].join(" or ")}. Give a smaller thread.`,
    remedies: () => [releaseField(["housing", "plugs"], "Let the plugs be chosen automatically.")],
  });
}

export function checkBuilt(findings: Findings, train: Train): void {
  const { housings } = partsOf(train, 0);
  if (findings.wantsQuantities) {
    const V_oil = oilVolume(train);
    const { plan, frame } =
      train.machine.housings[
        Math.max(
          0,
          housings.findIndex(({ cavities }) => cavities.length > 0),
        )
      ];
    const origin = originOf(
      compose(compose(inverseOf(train.machine.frames[0]), train.machine.frames[plan.bank ?? 0]), frame),
    );
    const h_oil = V_oil === undefined ? undefined : (plan.level ?? 0) - dot(origin, train.banks[0].down);
    findings.report("train", SYMBOLS, { V_oil, h_oil, ...extentOf(train) });
  }
  for (const housing of housings) checkMounting(findings, housing);
  checkPlugs(findings, train, housings);
  checkRackClearance(findings, train);
}
