import * as z from "zod";
import { BEVEL_SYSTEMS, BEVEL_TAPERS } from "../../../geometry/angular/bevel-pair.ts";
import { PATTERN_CHECKS } from "../../checks/bevel/types.ts";
import { choice, group, length, list, number } from "../../inputs/fields.ts";
import { metalField } from "../../inputs/material.ts";
import { sideField } from "../angular/corner.ts";
import { bossFields } from "../angular/hub.ts";
import { positionField } from "../elements/layout-fields.ts";
import { gearFormFields, toothedStageFields, WIDEST_FACE } from "../teeth/tooth-fields.ts";

const gearSchema = group(
  {
    teeth: number({ title: "Teeth", description: "Number of teeth.", min: 5, max: 500, integer: true }),
    shift: gearFormFields.shift
      .unwrap()
      .meta({
        ...gearFormFields.shift.unwrap().meta(),
        description: "In modules; the mate has the opposite. Left out, the system's, or what avoids undercut.",
      })
      .optional(),
    material: metalField({ title: "Material", description: "In place of the stage's.", rare: true }).optional(),
    toolRadius: length("Tool tip radius", "Forms the root fillet. Left out, 0.2 modules, or what fits.", {
      min: 0,
      max: 100,
      rare: true,
    }).optional(),
    ...bossFields,
  },
  { title: "Gear", description: "One bevel gear." },
);

const factors = toothedStageFields.factors.unwrap();
const { K_A, K_V, K_Hbeta, K_Halpha, K_Fbeta, K_Falpha, Z_L, Z_V, Z_R, Z_NT, Y_NT } = factors.shape;

export const bevelSchema = group(
  {
    kind: z.literal("bevel"),
    gears: list(gearSchema, 2, 2, { title: "Gears", description: "Driver first." }),
    module: length("Module", "Size of the teeth at their outer end: the transverse pitch over π.", {
      min: 0.2,
      max: 50,
      notation: "diametral pitch",
    }),
    faceWidth: length("Face width", "Along the cone. Left out, 0.3 of the cone distance and at most 10 modules.", {
      min: 0.1,
      max: WIDEST_FACE,
    }).optional(),
    shaftAngle: number({
      title: "Shaft angle",
      description: "Between the two axes, from the apex outwards.",
      unit: "°",
      min: 10,
      max: 170,
    }).default(90),
    spiralAngle: number({
      title: "Spiral angle",
      description:
        "At the middle of the face; 0 for straight or zerol teeth. Positive makes the first gear right-hand.",
      unit: "°",
      min: -45,
      max: 45,
    }).default(0),
    cutterRadius: length("Cutter radius", "Of the face mill. With a spiral angle of 0 it makes zerol teeth.", {
      min: 1,
    }).optional(),
    pressureAngle: number({
      title: "Pressure angle",
      description: "In the normal section.",
      unit: "°",
      min: 14,
      max: 30,
    }).default(20),
    system: choice(BEVEL_SYSTEMS, {
      title: "Tooth system",
      description: "Sets the depths of the teeth, and the usual shift.",
    }).default("standard"),
    taper: choice(BEVEL_TAPERS, {
      title: "Taper",
      description: "How the depth changes along the face.",
      rare: true,
    }).default("standard"),
    thicknessShift: number({
      title: "Thickness shift",
      description: "Added to each flank of the first gear, and taken from the second; in mean normal modules.",
      min: -0.3,
      max: 0.3,
      rare: true,
    }).default(0),
    ...sideField,
    material: metalField({ title: "Material", description: "Of each gear that names none." }).default("18CrNiMo7-6"),
    quality: number({
      title: "Quality",
      description: "ISO 17485 grade: 5 or 6 ground, 7 or 8 cut and lapped.",
      min: 2,
      max: 11,
      integer: true,
    }).default(6),
    pitchError: number({
      title: "Pitch deviation",
      description: "The larger gear's f_pt, in place of its grade's tolerance.",
      unit: "µm",
      min: 0.5,
      max: 500,
      rare: true,
    }).optional(),
    pattern: choice(PATTERN_CHECKS, {
      title: "Contact pattern",
      description: "How it is checked: on each pair in its housing at full or at light load, or on a sample only.",
      rare: true,
    }).default("light load"),
    backlash: length("Backlash", "Play normal to the flanks at the outer end, shared equally.", {
      min: 0,
      max: 50,
      rare: true,
    }).optional(),
    crowning: number({
      title: "Crowning",
      description: "Taken off the first gear's flanks at each end of the face.",
      unit: "µm",
      min: 0,
      max: 2000,
      rare: true,
    }).default(0),
    roughness: toothedStageFields.roughness,
    factors: group(
      { K_A, K_V, K_Hbeta, K_Halpha, K_Fbeta, K_Falpha, Z_L, Z_V, Z_R, Z_NT, Y_NT },
      { title: "Given factors", description: "Rating factors that replace the computed ones.", rare: true },
    ).optional(),
    ...positionField,
  },
  { title: "Bevel gears", description: "Straight, zerol or spiral gears on shafts that meet." },
);

export type BevelDesign = z.output<typeof bevelSchema>;
