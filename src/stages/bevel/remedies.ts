/** The ways to stronger bevel teeth. The premiums are those of parallel gears. */
import type { BevelPair } from "../../../geometry/angular/bevel-pair.ts";
import type { Material } from "../../catalog/materials.ts";
import type { Remedy } from "../../checks/findings.ts";
import { setField, setTo, stepsBetween, together } from "../../checks/remedies.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { growModule } from "../angular/remedies.ts";
import { FINEST_QUALITY, HARDENED, PREMIUM } from "../teeth/strength-remedies.ts";
import type { BevelDesign } from "./schema.ts";
import { FACE, SIDES } from "./teeth.ts";

/** A wider face, and larger teeth. */
export function enlargeBevel(design: BevelDesign, pair: BevelPair, path: FieldPath): Remedy[] {
  const { faceWidth } = pair.spec;
  const widest = Math.max(faceWidth, FACE.sound * pair.outerCone);
  return [
    setField(
      [...path, "faceWidth"],
      stepsBetween(faceWidth, widest, faceWidth < 5 ? 0.1 : 1),
      "Widen the face to # mm.",
    ),
    growModule(path, design.module, [
      [["faceWidth"], design.faceWidth],
      [["cutterRadius"], design.cutterRadius],
      ...SIDES.flatMap((i) =>
        (["toolRadius", "hubLength"] as const).map((key) => [["gears", i, key], design.gears[i][key]] as const),
      ),
    ]),
  ];
}

/** Moves one gear's shift, and its mate's the other way. */
export function moveBevelShift(
  { gears }: BevelDesign,
  pair: BevelPair,
  path: FieldPath,
  side: 0 | 1,
  by: number,
): Remedy {
  const shift = side === 0 ? pair.spec.shift : -pair.spec.shift;
  const mateIsGiven = gears[1 - side].shift !== undefined;
  return {
    values: stepsBetween(shift, shift + by, 0.01),
    edits: (value) => [
      { path: [...path, "gears", side, "shift"], value },
      ...(mateIsGiven ? [{ path: [...path, "gears", 1 - side, "shift"], value: 0 - value }] : []),
    ],
    say: (value) =>
      `${by > 0 ? "Raise" : "Lower"} the shift of gear${side + 1} to ${value}${mateIsGiven ? `, and set its mate's to ${0 - value}` : ""}.`,
  };
}

export function strengthenBevel(
  design: BevelDesign,
  pair: BevelPair,
  path: FieldPath,
  materials: readonly Material[],
): Remedy[] {
  const [wider, larger] = enlargeBevel(design, pair, path);
  const quality = design.quality - 1;
  const edits = [
    { path: [...path, "material"], value: HARDENED },
    ...SIDES.flatMap((i) => (design.gears[i].material ? [{ path: [...path, "gears", i, "material"] }] : [])),
  ];
  const steel: Remedy[] = materials.every(({ treatment }) => treatment === "case-hardened")
    ? []
    : [{ values: [0], edits: () => edits, say: () => `Use case-hardened ${HARDENED}.`, premium: PREMIUM.steel }];
  return [
    wider,
    larger,
    ...(quality < FINEST_QUALITY || design.pitchError !== undefined
      ? []
      : [setTo([...path, "quality"], quality, `Make the teeth to quality ${quality}.`, PREMIUM.grade)]),
    ...(design.pattern === "full load"
      ? []
      : [
          setTo(
            [...path, "pattern"],
            "full load",
            "Check each pair's contact pattern in its housing at full load.",
            PREMIUM.grade,
          ),
        ]),
    ...steel,
    ...steel.map((first) => together(first, larger)),
  ];
}
