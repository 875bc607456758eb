/** The ways to a stronger worm stage. The premiums are our own rough figures. */
import type { WormPair } from "../../../geometry/angular/worm-pair.ts";
import type { LubricantKind } from "../../catalog/lubricants.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import { TREATMENTS } from "../../catalog/materials.ts";
import type { Remedy } from "../../checks/findings.ts";
import { roundValuesBetween, setField, setTo, stepsBetween } from "../../checks/remedies.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { materialOf } from "../../inputs/material.ts";
import { growModule } from "../angular/remedies.ts";
import type { WormDesign } from "./schema.ts";

const PREMIUM = { PAO: 1.04, polyglycol: 1.05, bronze: 1.06, steel: 1.05 };

export const thickenWorm = ({ spec }: WormPair, path: FieldPath): Remedy =>
  setField(
    [...path, "worm", "diameter"],
    roundValuesBetween(spec.diameter, 2 * spec.diameter),
    "Thicken the worm to Ø#.",
  );

export const hardenWorm = (path: FieldPath): Remedy =>
  setTo([...path, "worm", "material"], "16MnCr5", "Use a case-hardened worm of 16MnCr5.", PREMIUM.steel);

/** Larger teeth, and a thicker worm. */
export function enlargeWorm(design: WormDesign, pair: WormPair, path: FieldPath): Remedy[] {
  const { worm, wheel, centerDistance } = design;
  const larger = growModule(path, design.module, [
    [["worm", "diameter"], worm.diameter],
    [["worm", "length"], worm.length],
    [["wheel", "faceWidth"], wheel.faceWidth],
    [["wheel", "hubLength"], wheel.hubLength],
    [["centerDistance"], centerDistance],
  ]);
  return [larger, thickenWorm(pair, path)];
}

/** Synthetic oils have less friction, and let the bronze carry more. */
export function betterOils(kind: LubricantKind): Remedy[] {
  if (kind === "polyglycol") return [];
  const better = kind === "PAO" ? (["polyglycol"] as const) : (["PAO", "polyglycol"] as const);
  return better.map((one) => setTo(["lubricant", "kind"], one, `Use ${LUBRICANTS[one].title}.`, PREMIUM[one]));
}

export function strengthenWorm(design: WormDesign, pair: WormPair, path: FieldPath, kind: LubricantKind): Remedy[] {
  const { faceWidth, diameter } = pair.spec;
  const counted = Math.max(faceWidth, Math.ceil((2 * diameter) / 3));
  const casting = materialOf(design.wheel.material).casting;
  const bronzes = ["chill-cast bronze", "centrifugal bronze"].slice(
    ["sand", "chill", "centrifugal"].indexOf(casting ?? "sand"),
  );
  return [
    setField([...path, "wheel", "faceWidth"], stepsBetween(faceWidth, counted, 1), "Widen the wheel to # mm."),
    ...enlargeWorm(design, pair, path),
    ...betterOils(kind),
    ...(TREATMENTS[materialOf(design.worm.material).treatment].surfaceHardened ? [] : [hardenWorm(path)]),
    ...bronzes.map((name) => setTo([...path, "wheel", "material"], name, `Make the wheel of ${name}.`, PREMIUM.bronze)),
  ];
}
