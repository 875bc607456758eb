/** Fields that a design states but that change nothing in it. Earlier releases accepted them, so they only warn. */
import { trimmed } from "../../geometry/numeric.ts";
import { Findings } from "../checks/findings.ts";
import { CASES } from "../checks/rating/case-depth.ts";
import type { MovingStage } from "../gearing/gearing.ts";
import { fieldName } from "../inputs/design-error.ts";
import type { FieldPath } from "../inputs/edit.ts";
import { valueAt } from "../inputs/edit.ts";
import { isCasting } from "../machine/housing/housing.ts";
import { isCased } from "../machine/oil.ts";
import type { FittedShaft } from "../machine/shafts/fitted-shaft.ts";
import { kindOf } from "../stages/any-stage.ts";
import { gearsOf, GROUND } from "../stages/stage.ts";
import type { ChainGear } from "../stages/teeth/gear-chain.ts";
import { unusedByMethod } from "./agma-basis.ts";
import type { Train } from "./train.ts";

interface Unused {
  readonly path: FieldPath;
  readonly why: string;
}

/** Those of `keys` that the design states at `path`. */
function stated({ written }: Train, path: FieldPath, keys: readonly string[], why: string): Unused[] {
  return keys.flatMap((key) => (valueAt(written, [...path, key]) === undefined ? [] : [{ path: [...path, key], why }]));
}

const BY_LIMITS = "teeth are rated by their hardness, or by their pitting and bending limits";

function ofStage(train: Train, { path, stage }: MovingStage, index: number): Unused[] {
  const own = train.design.stages[index];
  const gears = gearsOf(stage);
  const hasCase = ({ material }: ChainGear): boolean => CASES[material.treatment] !== undefined;
  const isRelieved = ({ gear }: ChainGear): boolean => Boolean(gear.spec.modifications?.tipRelief);
  const givesShaftItsSteel = ({ id }: ChainGear): boolean =>
    train.machine.shafts.some(
      ({ job, hubSeats }) =>
        !job.material && hubSeats.some(({ integral, station }) => integral && station?.seat.part === id),
    );
  const needsStrength = (one: ChainGear): boolean => hasCase(one) || givesShaftItsSteel(one);
  const eachGives = (key: keyof ChainGear["design"], besides?: unknown): boolean =>
    gears.length > 0 &&
    gears.every(({ design }) => design[key] !== undefined && JSON.stringify(design[key]) !== JSON.stringify(besides));
  const unless = (used: boolean, at: FieldPath, keys: readonly string[], why: string): Unused[] =>
    used ? [] : stated(train, [...path, ...at], keys, why);
  return [
    ...gears.flatMap((one) => [
      ...unless(one.internal, one.field, ["cutterTeeth", "outerDiameter"], "only a ring has one"),
      ...unless(!one.internal || one.body !== GROUND, one.field, ["bore"], "a fixed ring sits on no shaft"),
      ...unless(
        one.body !== GROUND || (one.design.outerDiameter ?? 0) >= (stage.anchor?.diameter ?? 0) || !one.internal,
        one.field,
        ["outerDiameter"],
        `the ring's bolts need Ø${trimmed(stage.anchor?.diameter ?? 0)}; give that or more, or smaller bolts`,
      ),
      ...unless(hasCase(one), one.field, ["caseDepth"], `${one.material.name} has no hardened case`),
      ...unless(needsStrength(one), [...one.field, "material"], ["tensileStrength"], BY_LIMITS),
      ...unless(isRelieved(one), [...one.field, "modifications"], ["reliefLength"], "there is no tip relief"),
    ]),
    ...(stage.unused ?? []).flatMap(({ key, why }) => stated(train, path, [key], why)),
    ...unless(!eachGives("thinning"), [], ["backlash"], "each gear gives its own thinning"),
    ...(["material", "faceWidth", "roughness"] as const).flatMap((key) =>
      unless(!eachGives(key, valueAt(own, [key])), [], [key], "each gear gives another"),
    ),
    ...unless(gears.some(hasCase), [], ["caseDepth"], "no gear has a hardened case"),
    ...unless(gears.length === 0 || gears.some(needsStrength), ["material"], ["tensileStrength"], BY_LIMITS),
    ...unless(gears.some(isRelieved), ["modifications"], ["reliefLength"], "there is no tip relief"),
    ...unless(
      !("axisAngle" in own) || own.axisAngle === undefined,
      [],
      ["layout"],
      "the axis angle is given, and takes its place",
    ),
    ...(kindOf(own).unused?.(own) ?? []).flatMap(({ key, why }) => stated(train, path, [key], why)),
  ];
}

const KEY_FIELDS = ["standard", "length", "count"];
const ROLLING_FIELDS = ["C", "Pu", "e", "X", "Y", "Y1", "Y0", "f0", "a_ISO"];

function ofShaft(train: Train, { job, hubSeats, supports, seals, nuts }: FittedShaft): Unused[] {
  const { path, design } = job;
  const joints = (["inputJoint", "outputJoint"] as const).flatMap((field) => {
    const hubSeat = hubSeats.find((one) => one.field === field);
    const at = [...path, field];
    if (!hubSeat) return stated(train, path, [field], "an idler's shaft has one joint, its input joint");
    const why = `the joint is ${hubSeat.kind === "key" ? "a key" : `"${hubSeat.kind}"`}`;
    return [
      ...(hubSeat.kind === "key" ? [] : stated(train, at, KEY_FIELDS, why)),
      ...(hubSeat.kind === "press fit"
        ? []
        : stated(train, at, hubSeat.kind === "key" ? ["cooled"] : ["fit", "cooled"], why)),
    ];
  });
  const bearings = supports.flatMap(({ bearing, loads }, side) => {
    const at = [...path, "supports", side, "bearing"];
    if (bearing.type === "bush") return stated(train, at, ROLLING_FIELDS, "a bush is rated by its pressure");
    const pushed = loads.some(({ axial }) => axial > 0);
    const radial = bearing.type !== "tapered" && bearing.type !== "angular";
    return [
      ...stated(train, at, ["pvLimit"], "only a bush has one"),
      ...(pushed || !radial
        ? []
        : stated(train, at, ["e", "X", "Y", "Y1", "Y0", "f0"], "the bearing carries no thrust").filter(
            () => typeof valueAt(train.written, [...at, "base"]) === "string",
          )),
    ];
  });
  return [
    ...joints,
    ...bearings,
    ...((design.method ?? "DIN 743") === "DIN 743"
      ? stated(train, path, ["marin"], "DIN 743 has no such options")
      : []),
    ...(hubSeats.some(({ integral }) => integral)
      ? stated(train, [...path, "material"], ["hardness"], "the shaft is hardened as the teeth that are cut on it")
      : []),
    ...(seals.length === 0 ? stated(train, path, ["seal", "sealType"], "this shaft has no seal") : []),
    ...(seals[0]?.type === "labyrinth" ? stated(train, path, ["seal"], "a labyrinth has no lip") : []),
    ...(design.lockNuts && nuts.every(({ onEnd }) => onEnd)
      ? stated(train, path, ["lockNuts"], "the steps leave no room for a nut beside a bearing")
      : []),
    ...(design.end?.thread && !nuts.some(({ onEnd }) => onEnd)
      ? stated(train, [...path, "end"], ["thread"], "its step is too short for a nut")
      : []),
    ...stated(
      train,
      [...path, "material"],
      ["sigma_Hlim", "sigma_Flim"],
      "these limits are those of teeth, which take their stage's material",
    ),
  ];
}

function unusedFields(train: Train): Unused[] {
  const reverses = train.loadCases.some(({ opposed }) => opposed > 0);
  return [
    ...(reverses ? [] : stated(train, ["duty"], ["reversals"], "the torque never changes its sense")),
    ...(isCased(train)
      ? []
      : [
          ...stated(train, [], ["cooling"], "no stage runs in a casing"),
          ...stated(train, ["lubricant"], ["spray", "ambient"], "no stage runs in a casing"),
        ]),
    ...(train.machine.housings
      .filter(isCasting)
      .some(({ blocks, plummers }) => (train.design.housing?.blocks === "bought" ? plummers : blocks).length > 0)
      ? []
      : stated(train, ["housing"], ["blocks"], "no bearing stands in the open with room for such a block")),
    ...train.stages.flatMap((stage, i) => ofStage(train, stage, i)),
    ...unusedByMethod(train),
    ...train.machine.shafts.flatMap((shaft) => ofShaft(train, shaft)),
  ];
}

export function checkUnusedFields(findings: Findings, train: Train): void {
  const unused = unusedFields(train);
  if (unused.length === 0) return;
  findings.check({
    subject: "train",
    id: "unused-fields",
    value: unused.length,
    limit: 0,
    bound: "max",
    severity: "warn",
    explain: () => unused.map(({ path, why }) => `${fieldName(path)} changes nothing: ${why}.`).join(" "),
  });
}
