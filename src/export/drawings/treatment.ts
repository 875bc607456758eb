/** What a part is made of and how it is hardened, as the rating took it. */
import type { Material } from "../../catalog/materials.ts";
import { findMaterial, isUnlisted, TREATMENTS } from "../../catalog/materials.ts";
import { CASES, chosenCaseDepth, coreHardness, deepestCase } from "../../checks/rating/case-depth.ts";
import type { FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { agmaDemands } from "../../train/agma-basis.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { AngleTeeth } from "./angle-teeth.ts";
import { ratedFigure } from "./figures.ts";
import type { Toothing } from "./teeth.ts";

const QUALITY = "Material quality MQ to ISO 6336-5";
/** The rated hardness and depth are the least. The heat treater has this much above them: in HV, and as factors. */
const HARDNESS_BAND = 100;
const DEPTH_BAND = { usual: 1.4, narrowest: 1.1 };
/** A plain round part is hardened as deep as a gear of this module for each mm of its diameter. */
const MODULE_PER_DIAMETER = 0.1;

interface Hardening {
  /** What is hardened. */
  readonly faces: string;
  /** The module, or what stands for it. */
  readonly module: number;
  /** In mm, where it is rated. */
  readonly depth?: number;
  /** The part is rated with the endurance limits of ISO 6336-5. */
  readonly graded: boolean;
  /** What another standard asks in place of that quality. */
  readonly quality?: string;
}

function treatmentOf(material: Material, { faces, module, depth, graded, quality = QUALITY }: Hardening): string {
  const { name, treatment } = material;
  if (treatment === "thermoplastic")
    return `Material: ${name}, solid throughout. Sizes hold at 23 °C; the fits are those for metal, and may need easing.`;
  const [hardness, layer] = [Math.round(material.hardness), CASES[treatment]];
  if (isUnlisted(material))
    return `Material: ${name}, at least ${hardness} ${TREATMENTS[treatment].surfaceHardened ? "HV, hardened through" : "HB"}.`;
  if (!layer) return `${graded ? quality : "Material"}: ${treatment}, at least ${hardness} HB.`;
  const least = depth ?? chosenCaseDepth(material, module, 0);
  const most = Math.max(
    DEPTH_BAND.narrowest * least,
    Math.min(DEPTH_BAND.usual * least, deepestCase(material, module)),
  );
  return [
    ...(graded ? [`${quality}.`] : []),
    `${faces} ${treatment}: surface ${hardness} to ${hardness + HARDNESS_BAND} HV,`,
    `${layer.symbol} ${decimal(least, 4)} to ${decimal(most, least < 0.2 ? 3 : 2)} mm when finished${depth === undefined ? " (proposed)" : ""},`,
    `core at least ${coreHardness(material)} HV.`,
  ].join(" ");
}

function toothNotes(train: Train, toothings: readonly Toothing[]): string[] {
  const rows = toothings.map(({ id, gear, material, roughness }) => {
    const treatment = treatmentOf(material, {
      faces: "Flanks and roots",
      module: gear.spec.module,
      depth: ratedFigure(train, id, "CHD"),
      graded: true,
      quality: agmaDemands(train, id).material,
    });
    return { id, notes: [treatment, `Tooth flanks Rz ${roughness.flank}, roots Rz ${roughness.root}.`] };
  });
  // Where rows of teeth differ, each note says which it is for.
  const holdsForAll = (note: string): boolean => rows.every(({ notes }) => notes.includes(note));
  return [
    ...new Set(
      rows.flatMap(({ id, notes }) => notes.map((note) => (holdsForAll(note) ? note : `${wordsOf(id)}: ${note}`))),
    ),
    ...(toothings.length > 1
      ? ["The rows of teeth keep the angle to each other that they have in the STEP file."]
      : []),
  ];
}

export function angleToothNotes(train: Train, { gear: { id, part } }: AngleTeeth): string[] {
  if (!part.rated) return [];
  const [depth, quality] = [ratedFigure(train, id, "CHD"), agmaDemands(train, id).material];
  return [treatmentOf(part.rated.material, { ...part.rated, depth, graded: true, quality })];
}

export function materialNotes(
  train: Train,
  { part }: Item,
  toothings: readonly Toothing[],
  shaft: FittedShaft | undefined,
  diameter: number,
): string[] {
  if (toothings.length > 0) return toothNotes(train, toothings);
  const round = { faces: "Running faces", module: MODULE_PER_DIAMETER * diameter, graded: false };
  if (shaft) return [treatmentOf(shaft.material, round)];
  if (part.role !== "gear" && part.role !== "pin") return [];
  if (part.rated) return [treatmentOf(part.rated.material, { ...part.rated, graded: true })];
  const material = findMaterial(part.material.name);
  return material ? [treatmentOf(material, round)] : [];
}
