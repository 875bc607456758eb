import * as z from "zod";
import type { Material } from "../catalog/materials.ts";
import {
  AGMA_STEELS,
  BRONZES,
  findMaterial,
  MATERIALS,
  PLASTICS,
  TREATMENTS,
  withHardness,
} from "../catalog/materials.ts";
import type { Notation, Wording } from "./fields.ts";
import { count, group, number, quoted } from "./fields.ts";
import { nearestName } from "./nearest.ts";

const NAMES = [...MATERIALS, ...AGMA_STEELS, ...BRONZES, ...PLASTICS].map((material) => material.name);

function unknownMaterial({ input }: { input?: unknown }): string {
  if (typeof input !== "string")
    return `${input === undefined ? "is missing" : `${quoted(input)} is not allowed`}; give a catalogue name such as "${NAMES[0]}"`;
  return `${quoted(input)} is not in the catalogue; the nearest is "${nearestName(input, NAMES)}". The catalogue has ${NAMES.join(", ")}`;
}

const knownName = z
  .string({ error: unknownMaterial })
  .refine((name) => findMaterial(name) !== undefined, { error: unknownMaterial });

/** Aliases are accepted too, so the schema's list of names is a guide for forms and editors. */
const nameSchema = knownName.meta({
  title: "Catalogue material",
  description: "A material of the catalogue.",
  enum: NAMES,
});
const metalNameSchema = knownName
  .refine((name) => !findMaterial(name)?.plastic, {
    error: ({ input }) =>
      `${quoted(input)} is a plastic, which only gears and discs may be; give a metal such as "42CrMo4"`,
  })
  .meta({ ...nameSchema.meta(), enum: MATERIALS.map(({ name }) => name) });

const stress = (title: string, description: string): z.ZodOptional<z.ZodNumber> =>
  number({ title, description, unit: "MPa", min: 1, max: 5000 }).optional();

const rarely = (field: z.ZodNumber): z.ZodOptional<z.ZodNumber> =>
  field.meta({ ...field.meta(), rare: true }).optional();

const adjustments = {
  sigma_Hlim: stress(
    "Pitting limit",
    "σ_Hlim, the endurance limit for contact stress; of a plastic, for 10⁶ cycles at 20 °C.",
  ),
  sigma_Flim: stress(
    "Bending limit",
    "σ_Flim, the endurance limit for root stress; of a plastic, for 10⁶ cycles at 20 °C.",
  ),
  hardness: number({
    title: "Hardness",
    notation: "hardness",
    description: "HV of a hardened surface, otherwise HB. Both limits follow it. HRC may be typed.",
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
  agmaGrade: rarely(count("AGMA grade", "Metallurgical grade under AGMA 2101 (2, or 1 for plain carbon steel).", 1, 3)),
  sigma_HP: rarely(stress("AGMA contact allowable", "σ_HP, or s_ac, in place of the grade's.").unwrap()),
  sigma_FP: rarely(stress("AGMA bending allowable", "σ_FP, or s_at, in place of the grade's.").unwrap()),
};

const ADJUSTED = { title: "Adjusted material", description: "A catalogue material with some of its figures replaced." };
const adjustedSchema = group({ base: nameSchema, ...adjustments }, ADJUSTED);
const adjustedMetalSchema = group({ base: metalNameSchema, ...adjustments }, ADJUSTED);

export function materialField(wording: Wording): z.ZodUnion<readonly [typeof nameSchema, typeof adjustedSchema]> {
  return z.union([nameSchema, adjustedSchema]).meta({ ...wording });
}

export function metalField(wording: Wording): ReturnType<typeof materialField> {
  return z.union([metalNameSchema, adjustedMetalSchema]).meta({ ...wording });
}

/** Its figures cannot be adjusted, since a worm wheel is rated by how it is cast. */
export function bronzeField(wording: Wording): z.ZodString {
  const names = BRONZES.map(({ name }) => name);
  const error = ({ input }: { input?: unknown }): string =>
    `${quoted(input)} is not allowed; only bronze wheels can be rated, so give one of ${names.map(quoted).join(", ")}`;
  return z
    .string({ error })
    .refine((name) => findMaterial(name)?.casting !== undefined, { error })
    .meta({ enum: names, ...wording });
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

/** How a field is typed within `owner`. A hardness is read on the scale of its own steel. */
export function notationWithin(owner: unknown, notation: Notation | undefined): Notation | undefined {
  if (notation !== "hardness") return notation;
  const base = Object.entries(owner ?? {}).find(([key]) => key.trim().toLowerCase() === "base")?.[1];
  const steel = typeof base === "string" ? findMaterial(base) : undefined;
  if (!steel || steel.plastic) return notation;
  return TREATMENTS[steel.treatment].surfaceHardened ? "Vickers hardness" : "Brinell hardness";
}
