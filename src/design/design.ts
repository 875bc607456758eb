import * as z from "zod";
import { AGMA, statedAccuracy } from "../inputs/agma.ts";
import { conditionFields, requireLiquid } from "../inputs/conditions.ts";
import { costField, requireSoundCost } from "../inputs/cost.ts";
import { refuse } from "../inputs/design-error.ts";
import { group, list, quoted, text } from "../inputs/fields.ts";
import { housingField } from "../inputs/housing.ts";
import { operatingPoints } from "../inputs/load-cases.ts";
import { motorField, mountingField } from "../inputs/mounting.ts";
import { shaftsField } from "../inputs/shafts.ts";
import { validate } from "../inputs/validate.ts";
import { kindOf, stageSchemas } from "../stages/any-stage.ts";
import { STAGE_KINDS } from "../stages/kinds.ts";

/** The newest, which new designs get. A design that states none is of format 1. */
export const FORMAT = 2;
const MOST_STAGES = 30;

const stageSchema = z.discriminatedUnion("kind", stageSchemas, {
  error: ({ input }) => {
    const kinds = Object.keys(STAGE_KINDS).map((kind) => `"${kind}"`);
    const given = typeof input === "object" && input !== null ? (input as { kind?: unknown }).kind : input;
    return `${given === undefined ? "is missing" : `${quoted(given)} is not allowed`}; give a stage whose kind is one of ${kinds.join(", ")}`;
  },
});

export const designSchema = group(
  {
    format: z
      .literal([1, FORMAT], { error: ({ input }) => `${quoted(input)} is not allowed; give 1 or ${FORMAT}` })
      .optional(),
    $schema: text(
      { title: "Schema", description: "Where an editor finds the JSON Schema.", rare: true },
      2000,
    ).optional(),
    name: text({ title: "Name", description: "Names the assembly and its files.", fact: true }, 200).default("Gearbox"),
    notes: text(
      { title: "Notes", description: "Free text that stays with the design.", rare: true, fact: true },
      10_000,
    ).optional(),
    ...conditionFields,
    stages: list(stageSchema, 1, MOST_STAGES, { title: "Stages", description: "From input to output." }),
    shafts: shaftsField.optional(),
    housing: housingField.optional(),
    mounting: mountingField.optional(),
    motor: motorField.optional(),
    cost: costField.optional(),
  },
  { title: "Gearwright design", description: "A gearbox. Whatever it leaves out is chosen automatically." },
);

/** A design as the user wrote it. */
export type Design = z.input<typeof designSchema>;
/** A design with its fixed defaults filled in. */
export type FullDesign = z.output<typeof designSchema>;
export type StageDesign = Design["stages"][number];

/** Comes before any other test, since a newer format may break them all. */
export function requireKnownFormat(value: unknown): void {
  const format = (value as { format?: unknown } | null | undefined)?.format;
  if (typeof format === "number" && format > FORMAT) {
    refuse(
      ["format"],
      `${format} is newer than this Gearwright, which reads formats up to ${FORMAT}. Open the file with a newer release`,
    );
  }
}

function requireEndsLast({ stages }: FullDesign): void {
  const early = stages.slice(0, -1).findIndex((stage) => kindOf(stage).endsTrain);
  if (early < 0) return;
  refuse(
    ["stages", early, "kind"],
    `"${stages[early].kind}" has no output shaft for another stage; move it to the end, as stages[${stages.length - 1}], or give a kind such as "parallel"`,
  );
}

/** Under AGMA, a stage's stated accuracy is its quality, for the drawings and every other check too. */
export function withStatedAccuracy(design: FullDesign): FullDesign {
  if (design.method !== AGMA) return design;
  const stages = design.stages.map((stage, i) => {
    if (!("agma" in stage) || !stage.agma) return stage;
    return { ...stage, quality: statedAccuracy(stage.agma, ["stages", i, "agma"]) ?? stage.quality };
  });
  return { ...design, stages };
}

export function withDefaults(value: unknown): FullDesign {
  requireKnownFormat(value);
  const design = validate(designSchema, value);
  operatingPoints(design.duty);
  requireLiquid(design);
  requireEndsLast(design);
  requireSoundCost(design.cost);
  return withStatedAccuracy(design);
}

/** Checks every field of `value`, and returns it as written. Throws a DesignError. */
export function parseDesign(value: unknown): Design {
  withDefaults(value);
  return { format: 1, ...(value as Design) };
}
