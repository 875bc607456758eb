import * as z from "zod";
import type { Material } from "../catalog/materials.ts";
import { findMaterial, MATERIALS, withHardness } from "../catalog/materials.ts";
import type { Wording } from "./fields.ts";
import { group, number, quoted } from "./fields.ts";
import { nearestName } from "./nearest.ts";

const NAMES = MATERIALS.map((material) => material.name);

function unknownMaterial({ input }: { input?: unknown }): string {
  if (typeof input !== "string")
    return `${input === undefined ? "is missing" : `${quoted(input)} is not allowed`}; give a catalogue name such as "${NAMES[0]}"`;
  return `${quoted(input)} is not in the catalogue; the nearest is "${nearestName(input, NAMES)}". The catalogue has ${NAMES.join(", ")}`;
}

/** Aliases are accepted too, so the schema's list of names is a guide for forms and editors. */
const nameSchema = z
  .string({ error: unknownMaterial })
  .refine((name) => findMaterial(name) !== undefined, { error: unknownMaterial })
  .meta({ title: "Catalogue material", description: "A material of the catalogue.", enum: NAMES });

const stress = (title: string, description: string): z.ZodOptional<z.ZodNumber> =>
  number({ title, description, unit: "MPa", min: 1, max: 5000 }).optional();

const adjustedSchema = group(
  {
    base: nameSchema,
    sigma_Hlim: stress("Pitting limit", "σ_Hlim, the endurance limit for contact stress."),
    sigma_Flim: stress("Bending limit", "σ_Flim, the endurance limit for root stress."),
    hardness: number({
      title: "Hardness",
      description: "HV of a hardened surface, otherwise HB. Both limits follow it.",
      min: 50,
      max: 1000,
    }).optional(),
    tensileStrength: stress("Tensile strength", "Of a Ø16 bar."),
    yieldStrength: stress("Yield strength", "Of a Ø16 bar."),
    elasticModulus: number({
      title: "Elastic modulus",
      description: "Young's modulus.",
      unit: "MPa",
      min: 100,
      max: 700_000,
      rare: true,
    }).optional(),
    poissonRatio: number({
      title: "Poisson's ratio",
      description: "Lateral over axial strain.",
      min: 0,
      max: 0.49,
      rare: true,
    }).optional(),
    density: number({
      title: "Density",
      description: "For masses and inertias.",
      unit: "kg/m³",
      min: 100,
      max: 25_000,
      rare: true,
    }).optional(),
  },
  { title: "Adjusted material", description: "A catalogue material with some of its figures replaced." },
);

export function materialField(wording: Wording): z.ZodUnion<readonly [typeof nameSchema, typeof adjustedSchema]> {
  return z.union([nameSchema, adjustedSchema]).meta({ ...wording });
}

export type MaterialDesign = z.output<ReturnType<typeof materialField>>;

/** The catalogue's entry that a validated design names, before its adjustments. */
export function baseMaterial(design: MaterialDesign): Material {
  const name = typeof design === "string" ? design : design.base;
  const material = findMaterial(name);
  if (!material) throw new Error(`No material is named ${name}`);
  return material;
}

export function materialOf(design: MaterialDesign): Material {
  const base = baseMaterial(design);
  if (typeof design === "string") return base;
  const { base: _name, ...figures } = design;
  const given = Object.entries(figures).filter(([, value]) => value !== undefined);
  return {
    ...(design.hardness === undefined ? base : withHardness(base, design.hardness)),
    ...Object.fromEntries(given),
  };
}
