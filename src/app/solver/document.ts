import type { Design } from "../../design/design.ts";
import { parseDesign } from "../../design/design.ts";
import { designJsonSchema } from "../../design/json-schema.ts";
import type { SinglePartDesign } from "../../design/single-part.ts";
import { partJsonSchemaOf, partSchemaOf } from "../../design/single-part.ts";
import type { Problem } from "../../inputs/design-error.ts";
import { DesignError } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { valueAt } from "../../inputs/edit.ts";
import type { FieldSchema } from "../../inputs/field-schema.ts";
import { schemaAt } from "../../inputs/field-schema.ts";
import { validate } from "../../inputs/validate.ts";

/** What is open, as the user wrote it. While it is being edited it need not be valid. */
export type Document =
  { readonly kind: "gearbox"; readonly design: Design } | { readonly kind: "gear"; readonly design: SinglePartDesign };

export function schemaOf({ kind, design }: Document): FieldSchema {
  return kind === "gearbox" ? designJsonSchema() : partJsonSchemaOf(design);
}

function partTitle(design: SinglePartDesign): string {
  if (!("kind" in design)) return `Gear of ${design.teeth} teeth`;
  // A draft may lack any field.
  const teeth = (...path: FieldPath): unknown => valueAt(design, [...path, "teeth"]) ?? "?";
  if (design.kind === "bevel") return `Bevel pair of ${teeth("gears", 0)} and ${teeth("gears", 1)} teeth`;
  if (design.kind === "worm") return `Worm and wheel of ${teeth("wheel")} teeth`;
  return design.pinion?.teeth ? `Rack and pinion of ${teeth("pinion")} teeth` : "Rack";
}

export function titleOf(document: Document): string {
  if (document.kind === "gear") return partTitle(document.design);
  return String(document.design.name ?? "Gearbox");
}

/** Tests only that `value` is a document of a known kind. */
export function asDraft(value: unknown): Document {
  const { kind, design } = (value ?? {}) as Partial<Record<string, unknown>>;
  if ((kind !== "gearbox" && kind !== "gear") || typeof design !== "object" || design === null) {
    throw new Error("it holds neither a gearbox nor a gear");
  }
  // Without a known kind of part there would be no form to show.
  if (kind === "gear") partSchemaOf(design);
  return { kind, design } as Document;
}

/** Tests every field too. */
export function parseDocument(value: unknown): Document {
  const draft = asDraft(value);
  if (draft.kind === "gearbox") return { kind: draft.kind, design: parseDesign(draft.design) };
  validate(partSchemaOf(draft.design), draft.design);
  return draft;
}

/** Also lets through what the form can show and mend, such as a value out of range. An unknown field it cannot. */
export function parseMendable(value: unknown): Document {
  const draft = asDraft(value);
  try {
    return parseDocument(draft);
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    const isInForm = ({ path }: Problem): boolean => {
      const field = schemaAt(schemaOf(draft), draft.design, path);
      const isFrame = path[0] === "format" || (path[0] === "stages" && path.length < 3);
      const isAbsent = path.length === 1 && valueAt(draft.design, path) === undefined && field.type === "object";
      return field.type !== undefined && field.const === undefined && !isFrame && !isAbsent;
    };
    const hasStages = draft.kind === "gear" || Array.isArray(draft.design.stages);
    if (hasStages && error.problems.every(isInForm)) return draft;
    throw error;
  }
}
