/** What a part is made of and how it is hardened, as the rating took it. */
import type { Material } from "../../catalog/materials.ts";
import { findMaterial, isUnlisted, TREATMENTS } from "../../catalog/materials.ts";
import { CASES, chosenCaseDepth, coreHardness, deepestCase } from "../../checks/rating/case-depth.ts";
import { agmaDemands } from "../../train/agma-basis.ts";
import type { Train } from "../../train/train.ts";
import { wordsOf } from "../text/words.ts";
import type { AngleTeeth } from "./angle-teeth.ts";
import { sizeIn } from "./angle-teeth.ts";
import type { Convention } from "./convention.ts";
import { isSeat } from "./datums.ts";
import { ratedFigure } from "./figures.ts";
import type { Hardened } from "./length-view.ts";
import type { Study } from "./study.ts";
import type { Toothing } from "./teeth.ts";

const QUALITY = "Material quality MQ to ISO 6336-5";
/** The rated hardness and depth are the least. The heat treater has this much above them: in HV, and as factors. */
const HARDNESS_BAND = 100;
/** The same in HB, for steel that is quenched and tempered. */
const TEMPER_BAND = 50;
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

function treatmentOf(
  material: Material,
  { faces, module, depth, graded, quality = QUALITY }: Hardening,
  convention: Convention,
): string {
  const { name, treatment } = material;
  if (treatment === "thermoplastic")
    return `Material: ${name}, solid throughout. Sizes hold at 23 °C; the fits are those for metal, and may need easing.`;
  const [hardness, layer] = [Math.round(material.hardness), CASES[treatment]];
  // A bronze goes by the way it is cast, and the last of its names is the alloy to order.
  const alloy =
    material.casting && material.aliases.length > 0 ? `${material.aliases.at(-1)} to EN 1982 (${name})` : name;
  if (isUnlisted(material))
    return `Material: ${alloy}, at least ${hardness} ${TREATMENTS[treatment].surfaceHardened ? "HV, hardened through" : "HB"}.`;
  const tempered = treatment.startsWith("through-hardened")
    ? ` Quench and temper it, to no more than ${hardness + TEMPER_BAND} HB.`
    : "";
  if (!layer) return `${graded ? quality : "Material"}: ${treatment}, at least ${hardness} HB.${tempered}`;
  const least = depth ?? chosenCaseDepth(material, module, 0);
  const most = Math.max(
    DEPTH_BAND.narrowest * least,
    Math.min(DEPTH_BAND.usual * least, deepestCase(material, module)),
  );
  return [
    ...(graded ? [`${quality}.`] : []),
    `${faces} ${treatment}: surface ${hardness} to ${hardness + HARDNESS_BAND} HV,`,
    `${layer.symbol} ${convention.length(least, 4)} to ${convention.length(most, least < 0.2 ? 3 : 2)} ${convention.units === "metric" ? "mm" : "in"} when finished${depth === undefined ? " (proposed)" : ""},`,
    `core at least ${coreHardness(material)} HV. The chain line marks the extent; other faces may be hard too.`,
  ].join(" ");
}

function toothNotes(train: Train, toothings: readonly Toothing[], convention: Convention): string[] {
  const rows = toothings.map(({ id, gear, material, roughness }) => {
    const treatment = treatmentOf(
      material,
      {
        faces: "Flanks and roots",
        module: gear.spec.module,
        depth: ratedFigure(train, id, "CHD"),
        graded: true,
        quality: agmaDemands(train, id).material,
      },
      convention,
    );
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

export function angleToothNotes(train: Train, { gear: { id, part } }: AngleTeeth, convention: Convention): string[] {
  if (!part.rated) return [];
  const [depth, quality] = [ratedFigure(train, id, "CHD"), agmaDemands(train, id).material];
  return [treatmentOf(part.rated.material, { ...part.rated, depth, graded: true, quality }, convention)];
}

/** In HV, which is 58 HRC (ISO 18265). A bearing's rating assumes it of a raceway. */
const RACEWAY = 655;

/** Rollers need a harder face than some materials have. This says how it is got, with no second hardness for one face. */
function racewayNote(material: Material | undefined, diameter: number, convention: Convention): string {
  const { treatment, hardness = 0 } = material ?? {};
  if (treatment && TREATMENTS[treatment].surfaceHardened && hardness >= RACEWAY)
    return CASES[treatment] ? "The raceways have the same case, as rollers run on them." : "Rollers run on it.";
  if (!treatment?.startsWith("through-hardened"))
    return `Rollers run on the raceways, and their rating assumes ${RACEWAY} HV, which this material does not reach. Fit a hardened sleeve, or choose another.`;
  const depth = Math.max(0.5, (CASES["induction-hardened"]?.usual ?? 0) * MODULE_PER_DIAMETER * diameter);
  const depths = [depth, DEPTH_BAND.usual * depth].map((one) => convention.length(one, 2)).join(" to ");
  return `Then induction-harden the raceways alone, along the chain line: surface ${RACEWAY} to ${RACEWAY + HARDNESS_BAND} HV, SHD ${depths} (proposed). Ask the heat treater whether this steel reaches that.`;
}

function toothTips(teeth: AngleTeeth): Hardened {
  if (teeth.kind !== "bevel")
    return {
      from: teeth.from,
      to: teeth.to,
      hole: false,
      diameter: sizeIn(teeth.data, teeth.kind === "worm" ? "d_a1" : "d_e2"),
    };
  const [, crown, toe] = teeth.corners;
  return { from: crown[1], to: toe[1], hole: false, diameter: 2 * crown[0], endDiameter: 2 * toe[0] };
}

/** The notes on the material, and the stretches that the chain line of ISO 15787 marks as hardened. */
export function treatmentsOf(train: Train, study: Study): { notes: string[]; hardened: Hardened[] } {
  const { part, toothings, angular, shaft, central, bands, convention } = study;
  const diameter = Math.max(1, ...central.map((face) => face.diameter));
  const rated = toothings[0]?.material ?? angular[0]?.gear.part.rated?.material ?? part.rated?.material;
  const material = rated ?? shaft?.material ?? findMaterial(part.material.name);
  const raceways = central.filter(({ use }) => use === "raceway");
  const isWorking = ["gear", "pin", "shaft"].includes(part.role) || raceways.length > 0;
  const round = { faces: "Running faces", module: MODULE_PER_DIAMETER * diameter, graded: false };
  const own = (): string[] => {
    if (toothings.length > 0) return toothNotes(train, toothings, convention);
    if (angular.length > 0) return [];
    if (part.rated) return [treatmentOf(part.rated.material, { ...part.rated, graded: true }, convention)];
    return material && isWorking ? [treatmentOf(material, round, convention)] : [];
  };
  const notes = [
    ...angular.flatMap((teeth) => angleToothNotes(train, teeth, convention)),
    ...own(),
    ...(raceways.length > 0 ? [racewayNote(material, raceways[0].diameter, convention)] : []),
  ];
  const hasCase = material !== undefined && CASES[material.treatment] !== undefined && !isUnlisted(material);
  const teeth = [
    ...bands.map(({ gear, from, to }) => ({ from, to, diameter: gear.tipDiameter, hole: gear.spec.internal })),
    ...angular.map(toothTips),
    ...(part.rated
      ? study.outlines.map(({ from, to, hole, reach }) => ({ from, to, hole, diameter: 2 * reach[hole ? 0 : 1] }))
      : []),
  ];
  const seats = central.filter(isSeat);
  const cased = !hasCase || !isWorking ? [] : teeth.length > 0 ? teeth : seats.length > 0 ? seats : central;
  const isLocal = hasCase || material?.treatment.startsWith("through-hardened");
  return { notes: [...new Set(notes)], hardened: [...cased, ...(isLocal ? raceways : [])] };
}
