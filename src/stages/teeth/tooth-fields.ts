/** The design fields that every toothed stage and every gear share. */
import type * as z from "zod";
import { STANDARD_RACK } from "../../../geometry/profiles/gear.ts";
import { AGMA_FACTORS } from "../../checks/agma/factors.ts";
import type { FactorSymbol, GearFactors } from "../../checks/rating/factors.ts";
import { FACTOR_SYMBOLS } from "../../checks/rating/factors.ts";
import { LEAD_CORRECTIONS } from "../../checks/rating/types.ts";
import { agmaTeethField } from "../../inputs/agma.ts";
import type { Wording } from "../../inputs/fields.ts";
import { choice, flag, group, length, number } from "../../inputs/fields.ts";
import { materialField } from "../../inputs/material.ts";
import { bodyFields } from "./gear-body-fields.ts";

const MOST_TEETH = 2000;
/** In modules. Stock shapers have corners of 0.1 to 0.2, far sharper than a hob's. */
export const SHAPER_CORNER = 0.15;
export const WIDEST_FACE = 5000;
/** µm */
export const MOST_MODIFICATION = 2000;

type FactorName = FactorSymbol | keyof typeof AGMA_FACTORS;
type FactorFields<Symbol extends string> = Record<Symbol, z.ZodOptional<z.ZodNumber>>;

function factorFields<Symbol extends FactorName>(levels: readonly string[]): FactorFields<Symbol> {
  const entries = Object.entries({ ...FACTOR_SYMBOLS, ...AGMA_FACTORS })
    .filter(([, { level }]) => levels.includes(level))
    .map(([symbol, { min, max }]) => [
      symbol,
      number({ title: symbol, description: `Replaces the computed ${symbol}.`, min, max }).optional(),
    ]);
  return Object.fromEntries(entries) as FactorFields<Symbol>;
}

const FACTORS = { title: "Given factors", description: "Rating factors that replace the computed ones.", rare: true };

const meshFactorsField = group(factorFields<FactorName>(["mesh", "gear"]), FACTORS);

export const rackField = group(
  {
    addendum: number({
      title: "Addendum",
      description: `Height of the tooth over the reference line, in modules (${STANDARD_RACK.addendum}).`,
      min: 0.3,
      max: 2,
    }).optional(),
    dedendum: number({
      title: "Dedendum",
      description: `Depth of the root under the reference line, in modules (${STANDARD_RACK.dedendum}).`,
      min: 0.4,
      max: 2.5,
    }).optional(),
    tipRadius: number({
      title: "Cutter tip radius",
      description: `Forms the root fillet; in modules (${STANDARD_RACK.tipRadius}, or ${SHAPER_CORNER} on a ring), and reduced to what fits.`,
      min: 0,
      max: 0.7,
    }).optional(),
  },
  { title: "Basic rack", description: "The tooth's proportions; ISO 53 profile A unless stated.", rare: true },
);

const faceWidth = length("Face width", "Length of the teeth along the axis.", { min: 0.1, max: WIDEST_FACE });
const pressureAngle = { unit: "°", min: 10, max: 45 } as const;

export const toothFormFields = {
  module: length("Module", "Size of the teeth: the normal pitch over π.", {
    min: 0.05,
    max: 100,
    notation: "diametral pitch",
  }),
  faceWidth,
  helixAngle: number({
    title: "Helix angle",
    description: "0 for spur teeth. Positive makes the first gear right-hand.",
    unit: "°",
    min: -45,
    max: 45,
  }).default(0),
  pressureAngle: number({
    title: "Pressure angle",
    description: "Of the loaded flank, in the normal section.",
    ...pressureAngle,
  }).default(20),
  coastAngle: number({
    title: "Coast angle",
    description: "Pressure angle of the unloaded flank. A different one makes the teeth asymmetric.",
    ...pressureAngle,
  }).optional(),
  rack: rackField.optional(),
  keepRoot: flag({
    title: "Keep the root",
    description: "Thin the teeth with a thicker cutter, so that the root circle stays nominal.",
    rare: true,
  }).default(false),
};

const roughnessField = group(
  {
    flank: number({
      title: "Flank Rz",
      description: "Mean peak-to-valley height on the flank.",
      unit: "µm",
      min: 0.05,
      max: 100,
    }).default(4.8),
    root: number({
      title: "Root Rz",
      description: "Mean peak-to-valley height in the fillet.",
      unit: "µm",
      min: 0.05,
      max: 100,
    }).default(20),
  },
  { title: "Roughness", description: "Of the finished teeth.", rare: true },
);

const microns = (title: string, description: string, min = 0): z.ZodOptional<z.ZodNumber> =>
  number({ title, description, unit: "µm", min, max: MOST_MODIFICATION }).optional();
const flankFields = {
  tipRelief: microns("Tip relief", "Taken off both flanks at the tip, along the line of action."),
  reliefLength: length("Relief length", "The roll from the tip over which the relief runs out (0.3 base pitches).", {
    min: 0.01,
    max: 1000,
  }).optional(),
  crowning: microns("Crowning", "Taken off both flanks at each end of the face, as a parabola."),
};
const helixCorrection = microns("Helix correction", "Twist added over the face. Positive is right-hand.", -2000);
const caseDepth = length("Case depth", "Of a hardened surface, after grinding. Left out, what the load needs.", {
  min: 0.005,
  max: 30,
  rare: true,
}).optional();
const MODIFICATIONS = { title: "Flank modifications", description: "They even out the load on the teeth.", rare: true };

export const toothedStageFields = {
  ...toothFormFields,
  material: materialField({ title: "Material", description: "Of every gear that names none." }).default("18CrNiMo7-6"),
  quality: number({
    title: "Quality",
    description: "ISO 1328 grade: 5 or 6 ground, 7 or 8 hobbed.",
    min: 1,
    max: 12,
    integer: true,
  }).default(6),
  backlash: length("Backlash", "Play normal to the flanks, shared equally between the two gears.", {
    min: 0,
    max: 50,
    rare: true,
  }).optional(),
  roughness: roughnessField.prefault({}),
  leadCorrection: choice(LEAD_CORRECTIONS, {
    title: "Lead correction",
    description: "Ground into the smaller gear, in the size that suits its load, unless the modifications give one.",
    rare: true,
  }).default("none"),
  modifications: group(flankFields, MODIFICATIONS).optional(),
  caseDepth,
  agma: agmaTeethField.optional(),
  factors: meshFactorsField.optional(),
};

export const gearFormFields = {
  teeth: number({ title: "Teeth", description: "Number of teeth.", min: 3, max: MOST_TEETH, integer: true }),
  shift: number({
    title: "Profile shift",
    description: "In modules. Positive moves the profile away from the gear's axis, on rings too.",
    min: -5,
    max: 5,
  }).optional(),
  internal: flag({ title: "Internal", description: "A ring with its teeth inside.", rare: true }).optional(),
  tipDiameter: length("Tip diameter", "Left out, it is shortened only to keep the clearance.", {
    max: 300_000,
    rare: true,
  }).optional(),
  thinning: length("Thinning", "Taken off the normal tooth thickness, in place of this gear's share of the backlash.", {
    min: 0,
    max: 50,
    rare: true,
  }).optional(),
  cutterTeeth: number({
    title: "Shaper teeth",
    description: "Of the cutter that makes a ring.",
    min: 5,
    max: 300,
    integer: true,
    rare: true,
  }).optional(),
  outerDiameter: length("Outer diameter", "Of a ring.", { max: 300_000, rare: true }).optional(),
};

export const gearSchema = group(
  {
    ...gearFormFields,
    measured: flag({
      title: "Measured",
      description: "The gear exists already, so no advice or design tool changes it or its stage's teeth.",
      rare: true,
      fact: true,
    }).optional(),
    faceWidth: faceWidth.meta({ ...faceWidth.meta(), rare: true }).optional(),
    material: materialField({ title: "Material", description: "In place of the stage's.", rare: true }).optional(),
    bore: length("Bore", "Diameter of the gear's seat on its shaft or pin.", { rare: true }).optional(),
    hubLength: length("Hub length", "Of the gear's seat on its shaft, where that is longer than the teeth.", {
      rare: true,
    }).optional(),
    rack: rackField.optional(),
    roughness: roughnessField.optional(),
    modifications: group({ ...flankFields, helixCorrection }, MODIFICATIONS).optional(),
    caseDepth,
    factors: group(
      factorFields<keyof GearFactors | Exclude<keyof typeof AGMA_FACTORS, "I" | "K_H">>(["gear"]),
      FACTORS,
    ).optional(),
  },
  { title: "Gear", description: "One gear." },
);

/** A gear on a shaft of its own, which may have a hub and a web. */
export const wheelSchema = group({ ...gearSchema.shape, ...bodyFields }, { title: "Gear", description: "One gear." });

/** The gear schema under the name that it has in a stage. */
export function gearField(title: string, description: string): typeof gearSchema {
  return gearSchema.meta({ title, description });
}

const meshFields = { factors: meshFactorsField.optional() };
const stepFields = {
  module: toothFormFields.module.optional(),
  helixAngle: toothFormFields.helixAngle.unwrap().optional(),
  ...meshFields,
};
const meshWording = (title: string): Wording => ({ title, description: "What differs from the stage.", rare: true });

/** What one mesh of a coaxial stage has of its own. The second step of a planet may also have other teeth. */
export const firstMeshField = (title: string): z.ZodObject<typeof meshFields, z.core.$strict> =>
  group(meshFields, meshWording(title));
export const secondMeshField = (title: string): z.ZodObject<typeof stepFields, z.core.$strict> =>
  group(stepFields, meshWording(title));

export type ToothForm = z.output<z.ZodObject<typeof toothFormFields>>;
export type ToothedStageDesign = z.output<z.ZodObject<typeof toothedStageFields>>;
export type GearDesign = z.output<typeof gearSchema>;
